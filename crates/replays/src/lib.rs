//! jinteki.net replays, which `docs/replays.md` describes.
//!
//! [`read`] goes through the states once and keeps each table, with the turn's history and what
//! each player knew. It keeps no text of the file's. [`Replay::follow`] finds the moves between them.

mod board;
mod clues;
mod deck_top;
mod entry;
mod file;
mod film;
mod follow;
mod knowledge;
mod memory;
mod patch;
pub mod record;
mod runs;
mod scan;
mod table;
mod unseen;

use board::Board;
use film::Film;
use follow::Progress;
pub use follow::{FollowedTurn, Line};
use netmate_cards::pool;
use netmate_files::decklist::Decklist;
use netmate_files::input::{self, InputError};
use netmate_files::position::Position;
use netmate_rules::{PerSide, Side};
pub use runs::Run;
use scan::{Moment, Scan};
use std::collections::BTreeSet;
use std::fmt;
use unseen::{Counts, Evidence};

/// The largest replay file.
pub const MAX_BYTES: u64 = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    /// Every card that the replay shows is named.
    Open,
    /// Only what the player whose turn it is had seen.
    Player,
}

/// Decklists from the user, which come before any in the replay.
#[derive(Clone, Debug, Default)]
pub struct Decks {
    pub corp: Option<Decklist>,
    pub runner: Option<Decklist>,
}

impl Decks {
    fn of(&self, side: Side) -> Option<&Decklist> {
        if side == Side::Corp { &self.corp } else { &self.runner }.as_ref()
    }
}

/// The Runner's turn has the number of the Corp's before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Turn {
    pub number: u32,
    pub side: Side,
}

impl fmt::Display for Turn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}'s turn {}", self.side, self.number)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ending {
    pub winner: Option<Side>,
    /// `agenda points`, `flatline`, `empty R&D`, `concession`, `tie` or `other`.
    pub reason: String,
    /// The turn during which the game ended, which may have had no action phase.
    pub turn: Turn,
}

impl Ending {
    fn is_by_the_rules(&self) -> bool {
        ["agenda points", "flatline", "empty R&D"].contains(&self.reason.as_str())
    }
}

#[derive(Clone, Debug)]
pub struct Replay {
    name: String,
    action_phases: Vec<Moment>,
    film: Film,
    progress: Progress,
    evidence: PerSide<Evidence>,
    ending: Option<Ending>,
}

/// Reads a replay, which may hold unsupported cards. Errors call the file `name`.
pub fn read(name: &str, bytes: &[u8]) -> Result<Replay, InputError> {
    let text = input::decode_within(name, bytes, MAX_BYTES)?;
    let mut scan = Scan::default();
    let metadata = file::each_state(&text, &mut |state, log_only_grew| scan.look(state, log_only_grew))
        .map_err(|fault| InputError::new(name, fault.cause).with_fix(fault.fix))?;
    let ending = scan.ending.take().or_else(|| scan::ending(&metadata, scan.last_turn()?));
    Ok(Replay {
        name: name.to_owned(),
        action_phases: scan.action_phases,
        film: scan.film,
        progress: Progress::default(),
        evidence: scan.evidence,
        ending,
    })
}

impl Replay {
    /// Each turn that reached its action phase, in order.
    pub fn turns(&self) -> Vec<Turn> {
        self.action_phases.iter().map(|moment| moment.table.turn).collect()
    }

    /// `None` for a game that was left unfinished.
    pub fn ending(&self) -> Option<Ending> {
        self.ending.clone()
    }

    /// The sorted titles of the game's cards whose abilities netmate lacks.
    pub fn unsupported(&self) -> Vec<&'static str> {
        let defs = self.evidence.0.iter().flat_map(Evidence::faces).map(|face| pool().def(face));
        let titles: BTreeSet<_> = defs.filter(|def| !def.supported).map(|def| def.title).collect();
        titles.into_iter().collect()
    }

    /// The start of this turn's action phase, asking whether its player wins within the turn.
    pub fn position(&self, turn: Turn, view: View, decks: &Decks) -> Result<Position, InputError> {
        self.position_after(turn, 0, view, decks)
    }

    /// The same, after so many actions of the turn.
    pub fn position_after(
        &self,
        turn: Turn,
        actions: usize,
        view: View,
        decks: &Decks,
    ) -> Result<Position, InputError> {
        let phase = self.phase_of(turn)?;
        let (cards, mut assumptions) = self.decks(decks)?;
        let mut recall = self.recall_at(phase, &cards);
        assumptions.extend(self.gap_before(phase, recall.as_ref()));
        let mut moment = &self.action_phases[phase];
        if actions > 0 {
            let (later, recalled) = self.recall_after(phase, actions, &cards).map_err(|cause| {
                InputError::new(
                    &self.name,
                    format!("the {turn} has no position after action {actions}: {cause}"),
                )
                .with_fix("`netmate follow` shows the actions of each turn")
            })?;
            (moment, recall) = (later, Some(recalled));
        }
        let board = Board::new(moment, view, recall.as_ref());
        assumptions.extend(board.assumptions());
        let setup = board.setup(cards);
        if let Err(fault) = setup.lay_out(pool(), turn.side, Some(1)) {
            return Err(InputError::new(
                &self.name,
                format!("the board of the {turn} is not legal: {fault}"),
            )
            .with_fix("players can edit the board by hand on jinteki.net; try another turn"));
        }
        let mut position = Position::new(setup);
        let when = if actions == 0 { turn.to_string() } else { format!("{turn} after action {actions}") };
        position.title = Some(match view {
            View::Open => format!("{when}, with open cards"),
            View::Player => format!("{when}, as the {} saw it", turn.side),
        });
        position.notes = board.renumbering();
        position.assumptions = assumptions;
        Ok(position)
    }

    /// The runs of the last turn that the Runner finished before this one.
    pub fn runs_before(&self, turn: Turn) -> Result<&[Run], InputError> {
        Ok(&self.action_phases[self.phase_of(turn)?].memory.last_runs)
    }

    /// Each side's agenda points as this turn ends, or as the game does.
    pub fn points_after(&self, turn: Turn) -> Result<PerSide<i64>, InputError> {
        let phase = self.phase_of(turn)?;
        let tables = self.film.phase(phase).into_iter().flatten().map(|frame| &frame.moment.table);
        let has_next = phase + 1 < self.action_phases.len();
        let last = tables.rev().find(|table| table.turn == turn || !has_next);
        Ok(PerSide(last.unwrap_or(&self.action_phases[phase].table).players.0.map(|player| player.points)))
    }

    /// The sides whose decks have to be guessed from the cards that turn up.
    pub fn guessed_decks(&self, decks: &Decks) -> Vec<Side> {
        let is_guessed =
            |&side: &Side| decks.of(side).is_none() && self.evidence[side].fitting_list().is_none();
        Side::BOTH.into_iter().filter(is_guessed).collect()
    }

    fn phase_of(&self, turn: Turn) -> Result<usize, InputError> {
        self.action_phases
            .iter()
            .position(|moment| moment.table.turn == turn)
            .ok_or_else(|| self.no_such(turn))
    }

    /// Refuses a decklist that cannot have been played in this game.
    pub fn check_decks(&self, decks: &Decks) -> Result<(), InputError> {
        self.decks(decks).map(drop)
    }

    fn decks(&self, decks: &Decks) -> Result<(PerSide<Counts>, Vec<String>), InputError> {
        let (corp, runner) = (self.deck(Side::Corp, decks)?, self.deck(Side::Runner, decks)?);
        Ok((PerSide([corp.0, runner.0]), vec![corp.1, runner.1]))
    }

    /// A side's cards, and what was assumed to know them.
    fn deck(&self, side: Side, decks: &Decks) -> Result<(Counts, String), InputError> {
        self.evidence[side].deck(side, decks.of(side)).map_err(|cause| {
            InputError::new(&self.name, format!("the {side}'s decklist does not match this game: {cause}"))
                .with_fix("give the list as it was played, or none")
        })
    }

    fn no_such(&self, turn: Turn) -> InputError {
        let numbers =
            self.turns().into_iter().filter(|other| other.side == turn.side).map(|turn| turn.number);
        let has = match numbers.clone().min().zip(numbers.max()) {
            Some((first, last)) => format!("the {} has one in turns {first} to {last}", turn.side),
            None => format!("the {} never has one", turn.side),
        };
        InputError::new(&self.name, format!("the game has no action phase in the {turn}: {has}"))
    }
}
