//! Position files: TOML, or JSON with the same keys. `docs/positions.md` describes them.

mod cards;
mod choices;
mod history;
mod keys;
mod lingering;
mod output;
mod reader;
mod slips;
mod source;
mod terms;
pub(crate) mod tree;
mod writer;

pub use choices::kind_named;

use crate::input::{self, InputError};
use crate::syntax;
use netmate_cards::pool;
use netmate_rules::{CardSetup, Face, Flags, Phase, Setup, SetupError, Side, State};
use source::Source;
use std::sync::Arc;

/// The largest position file.
pub const MAX_BYTES: u64 = 4 << 20;
/// The most turns that a question can span.
pub const MAX_WITHIN: u32 = 1000;
/// The format that is written, and the newest that is read.
pub const FORMAT: u64 = 1;

/// A board, and the question asked about it.
#[derive(Clone, Debug)]
pub struct Position {
    pub title: Option<String>,
    pub notes: Option<String>,
    /// What the author had to assume. Repeated with every answer.
    pub assumptions: Vec<String>,
    pub setup: Setup,
    pub side: Side,
    pub within: u32,
    pub answer: Option<Answer>,
    source: Arc<Source>,
    rd_given: bool,
}

/// The author's answer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    pub mate: Option<bool>,
    /// Once read, digits on both sides of a `/`, not always in lowest terms.
    pub odds: Option<String>,
}

/// Reads and checks a position, which may hold unsupported cards. Errors call the file `name`.
pub fn read(name: &str, bytes: &[u8]) -> Result<Position, InputError> {
    let text = input::decode_within(name, bytes, MAX_BYTES)?;
    let mut source = Source { name: input::printable(name), text, root: None };
    let root = syntax::parse(&source.text).map_err(|fault| source.error(fault))?;
    let position = reader::position(source.root.insert(root)).map_err(|fault| source.error(fault))?;
    let position = Position { source: Arc::new(source), ..position };
    match position.lay_out() {
        Ok(_) => Ok(position),
        Err(error) => {
            Some(position.with_runners_guests()).filter(|other| other.lay_out().is_ok()).ok_or(error)
        }
    }
}

impl Position {
    /// Asks whether the player whose turn it is can win this turn. An empty R&D is an empty deck.
    pub fn new(setup: Setup) -> Position {
        Position {
            title: None,
            notes: None,
            assumptions: Vec::new(),
            side: setup.turn,
            within: 1,
            answer: None,
            setup,
            source: Arc::new(Source { name: "position".to_owned(), text: String::new(), root: None }),
            rd_given: true,
        }
    }

    /// In 0.1 every hosted `"?"` was the Runner's, so a file may list its faces only in their `unseen`.
    fn with_runners_guests(mut self) -> Position {
        let mut hosts: Vec<&mut CardSetup> = self.setup.rig.iter_mut().collect();
        while let Some(host) = hosts.pop() {
            for guest in &mut host.hosted {
                guest.flags.set(Flags::RUNNER_OWNED, guest.face == Face::UNKNOWN);
                hosts.push(guest);
            }
        }
        self
    }

    /// What errors call its file.
    pub fn name(&self) -> &str {
        &self.source.name
    }

    /// The sorted titles of the cards, unseen ones included, whose abilities netmate lacks.
    pub fn unsupported(&self) -> Vec<&'static str> {
        let titles: std::collections::BTreeSet<_> =
            self.unsupported_cards().map(|(face, _)| pool().def(face).title).collect();
        titles.into_iter().collect()
    }

    pub fn require_supported(&self) -> Result<(), InputError> {
        let Some(first) = self.unsupported_cards().map(|(_, tag)| tag).min() else { return Ok(()) };
        let titles: Vec<String> = self.unsupported().iter().map(|title| format!("\"{title}\"")).collect();
        let error = InputError::new(self.name(), format!("netmate does not support {}", titles.join(", ")))
            .with_fix("pass --blank-unsupported to play such cards without their abilities; `netmate cards` lists the supported ones");
        Err(self.source.point(error, self.source.card(first)))
    }

    fn unsupported_cards(&self) -> impl Iterator<Item = (Face, usize)> {
        self.faces().into_iter().filter(|&(face, _)| !pool().def(face).supported)
    }

    /// Every card, and the source of each lingering effect, with its tag.
    fn faces(&self) -> Vec<(Face, usize)> {
        let Setup { players, rig, servers, lingering, .. } = &self.setup;
        let piles = players.0.iter().flat_map(|player| {
            let piles = [&player.scored, &player.hand, &player.deck, &player.discard, &player.unseen];
            piles.into_iter().flatten().chain(&player.play_area).chain(&player.identity)
        });
        let installed = servers.iter().flat_map(|server| server.ice.iter().chain(&server.root)).chain(rig);
        let mut pending: Vec<&CardSetup> = piles.chain(installed).collect();
        let mut found: Vec<_> = lingering.iter().map(|effect| (effect.source, effect.tag)).collect();
        while let Some(card) = pending.pop() {
            pending.extend(&card.hosted);
            found.push((card.face, card.tag));
        }
        found
    }

    /// Whether the file says enough to ask if `side` wins `within` so many turns.
    pub fn check_question(&self, side: Side, within: u32) -> Result<(), InputError> {
        if !(1..=MAX_WITHIN).contains(&within) {
            let cause = format!("a question spans from 1 to {MAX_WITHIN} turns, not {within}");
            return Err(InputError::new(self.name(), cause));
        }
        let corp_draws = within > 1
            || self.setup.phase == Phase::Opening
            || match self.setup.turn {
                Side::Corp => self.setup.phase == Phase::Start,
                Side::Runner => side == Side::Corp,
            };
        if corp_draws && !self.rd_given && self.setup.players[Side::Corp].deck.is_empty() {
            let error =
                InputError::new(self.name(), "the Corp must draw within this question, but R&D is left out")
                    .with_fix(
                        "under [corp.rd] write `cards = [\"10x Blank\"]`, or `cards = []` if R&D is empty",
                    );
            return Err(self.source.point(error, self.source.key(&["corp", "rd"])));
        }
        Ok(())
    }

    /// The game at its first decision, for the position's own question.
    pub fn start(&self) -> Result<State, InputError> {
        self.check_question(self.side, self.within)?;
        self.setup.start(pool(), self.side, Some(self.within)).map_err(|error| self.explain(error))
    }

    /// The table exactly as described, for looking at.
    pub fn lay_out(&self) -> Result<State, InputError> {
        self.setup.lay_out(pool(), self.side, Some(self.within)).map_err(|error| self.explain(error))
    }

    /// Points a fault in [`Position::setup`] at its place in the file.
    pub fn explain(&self, fault: SetupError) -> InputError {
        let span = match (fault.card, fault.side.and_then(|side| keys::word(&keys::SIDES, side))) {
            (Some(tag), _) => self.source.card(tag),
            (_, Some(side)) if fault.cause.contains("\"?\"") => self.source.key(&[side, "unseen"]),
            (_, Some(side)) => {
                let places = ["scored", "points"].map(|key| self.source.key(&[side, key]));
                places.into_iter().flatten().max_by_key(|span| span.start)
            }
            _ => self.source.key(&["corp", "remote"]),
        };
        let error = self.source.point(InputError::new(self.name(), fault.cause), span);
        fault.fix.into_iter().fold(error, InputError::with_fix)
    }

    /// The position as a tidy file, without what is true by default.
    pub fn to_toml(&self) -> String {
        output::toml(writer::document(self))
    }

    /// The same keys, with every card as a table and numbers above 2^53 as decimal strings.
    pub fn to_json(&self) -> serde_json::Value {
        output::json(writer::document(self))
    }
}
