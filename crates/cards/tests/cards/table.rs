//! A game on a table, for tests that read like play.
//!
//! A position is a position file without its `turn`. An empty deck gets ten blanks. Steps are in
//! the move notation, for both sides; passes go without saying. The table derefs to the [`State`].
//! All that is played on it is audited against its footprint.

#![allow(dead_code, unused_imports, reason = "each test binary uses a part")]

pub use netmate_rules::{Counter::*, Side::*, Victory::*, Zone::*};
pub use netmate_rules::{Flags, Outcome, Server, Status, Subtypes, Zone};

use netmate_files::notation::{self, follow, legal_steps, place_of};
use netmate_files::{position, spelling::fold};
use netmate_rules::key::Key;
use netmate_rules::meaning::Audit;
use netmate_rules::*;

const DECK_OF_BLANKS: u64 = 10;

#[derive(Clone)]
pub struct Table {
    state: State,
    onlookers: Onlookers,
}

/// The Corp's turn, as the Corp knows it.
#[track_caller]
pub fn corp_turn(toml: &str) -> Table {
    Table::new(Corp, Corp, toml, |_| {})
}

/// The Runner's turn, as the Runner knows it.
#[track_caller]
pub fn runner_turn(toml: &str) -> Table {
    Table::new(Runner, Runner, toml, |_| {})
}

/// The Runner's turn, with this card or these cards protecting HQ.
#[track_caller]
pub fn facing(ice: &str, toml: &str) -> Table {
    let ice = if ice.starts_with(['"', '{']) { ice.to_owned() } else { format!("{ice:?}") };
    runner_turn(&format!("corp.hq.ice = [{ice}]\n{toml}"))
}

/// The Corp's turn, just after scoring this agenda from Server 1.
#[track_caller]
pub fn scoring(agenda: &str, toml: &str) -> Table {
    let pool = netmate_cards::pool();
    let needed = pool.def(pool.titled(agenda).expect("the exact title")).requirement.unwrap();
    let root = format!("{{ card = {agenda:?}, advancement = {needed} }}");
    let mut table = corp_turn(&format!("corp.remote = [{{ root = [{root}] }}]\n{toml}"));
    table.begin(&format!("score {agenda}"));
    table
}

impl std::ops::Deref for Table {
    type Target = State;
    fn deref(&self) -> &State {
        &self.state
    }
}

impl Table {
    /// `adjust` makes the changes that a position file cannot.
    #[track_caller]
    pub fn new(turn: Side, asker: Side, toml: &str, adjust: impl FnOnce(&mut Setup)) -> Table {
        Table::with_pool(netmate_cards::pool(), turn, asker, toml, adjust)
    }

    /// The pool must have the real one's faces.
    #[track_caller]
    pub fn with_pool(
        pool: &'static Pool,
        turn: Side,
        asker: Side,
        toml: &str,
        adjust: impl FnOnce(&mut Setup),
    ) -> Table {
        let text = format!("turn = \"{}\"\n{toml}", turn.to_string().to_lowercase());
        let mut setup = position::read("test", text.as_bytes()).unwrap().setup;
        for player in setup.players.0.iter_mut().filter(|player| player.deck.is_empty()) {
            player.deck.push(CardSetup::new(Face::BLANK).times(DECK_OF_BLANKS));
        }
        adjust(&mut setup);
        let players = Side::BOTH.map(|side| (Witness::new(side), Vec::new()));
        let mut onlookers =
            Onlookers { players, runs: Vec::new(), accessed: Vec::new(), audit: Audit::default() };
        let state = setup.start_logged(pool, asker, None, &mut onlookers).unwrap();
        Table { state, onlookers }
    }

    /// Takes the steps, and stops right after the last.
    #[track_caller]
    pub fn begin(&mut self, script: &str) -> &mut Table {
        if let Err(fault) = follow(&mut self.state, script, &mut self.onlookers) {
            panic!("{fault}");
        }
        self
    }

    /// Takes the steps, then settles.
    #[track_caller]
    pub fn play(&mut self, script: &str) -> &mut Table {
        self.begin(script).settle()
    }

    /// Declines everything up to the window before the next action, a choice that cannot be
    /// declined, a chance node or the end.
    pub fn settle(&mut self) -> &mut Table {
        while !(self.is_between_actions() && self.step() == TurnStep::Action)
            && let Some(mv) = notation::unspoken(&self.state)
        {
            self.state.play_logged(&mv, &mut self.onlookers);
        }
        self
    }

    /// Passes until ice is encountered, for a step that would be legal sooner than it is meant.
    #[track_caller]
    pub fn meet_ice(&mut self) -> &mut Table {
        while self.encounter().is_none() {
            self.begin("pass");
        }
        self
    }

    /// Wastes the clicks that are left, and stops at the first decision after the last.
    #[track_caller]
    pub fn waste_clicks(&mut self) -> &mut Table {
        let side = self.turn();
        for _ in 0..self.clicks(side) {
            self.begin("credit");
            self.state.set_credits(side, self.credits(side) - 1);
            self.onlookers.audit.restart();
        }
        self
    }

    /// Wastes the clicks that are left, and settles in the next turn.
    #[track_caller]
    pub fn end_turn(&mut self) -> &mut Table {
        self.waste_clicks();
        notation::settle(&mut self.state, &mut self.onlookers);
        self
    }

    /// A copy on which the steps have been played.
    #[track_caller]
    pub fn then(&self, script: &str) -> Table {
        let mut copy = self.clone();
        copy.play(script);
        copy
    }

    /// Whether the last step can be taken, after any passes. Those before it must be legal.
    #[track_caller]
    pub fn can(&self, script: &str) -> bool {
        let (before, last) = script.rsplit_once(';').unwrap_or(("", script));
        let mut copy = self.clone();
        copy.begin(before);
        match follow(&mut copy.state, last, &mut copy.onlookers) {
            Err(fault) if fault.contains("could be") => panic!("{fault}"),
            followed => followed.is_ok(),
        }
    }

    /// The steps that can be taken at once.
    pub fn legal(&self) -> Vec<String> {
        legal_steps(&self.state)
    }

    pub fn decider(&self) -> Option<Side> {
        match self.status() {
            Status::Decision(side) => Some(side),
            _ => None,
        }
    }

    pub fn winner(&self) -> Option<(Side, Victory)> {
        match self.status() {
            Status::Over(Outcome::Won(side, victory)) => Some((side, victory)),
            _ => None,
        }
    }

    /// The first card with this title, installed ones before those in piles, or at this place.
    #[track_caller]
    pub fn find(&self, name: &str) -> CardId {
        let named = |&&id: &&CardId| fold(self.def(id).title) == fold(name) || place_of(self, id) == name;
        *self.cards().iter().find(named).expect("no such card is in the game")
    }

    #[track_caller]
    pub fn zone_of(&self, name: &str) -> Zone {
        self.card(self.find(name)).zone
    }

    /// Such as `s1.ice2`.
    #[track_caller]
    pub fn place(&self, name: &str) -> String {
        place_of(self, self.find(name))
    }

    #[track_caller]
    pub fn counters(&self, name: &str, counter: Counter) -> u64 {
        self.counter(self.find(name), counter)
    }

    #[track_caller]
    pub fn strength_of(&self, name: &str) -> i64 {
        self.strength(self.find(name))
    }

    /// Faceup, which for an installed card other than an agenda is rezzed.
    #[track_caller]
    pub fn faceup(&self, name: &str) -> bool {
        self.card(self.find(name)).is_faceup()
    }

    /// A title for each card of a zone: a deck top first, the others in alphabetical order.
    pub fn titles(&self, zone: Zone) -> Vec<&'static str> {
        let copies = |&id: &CardId| std::iter::repeat_n(self.def(id).title, self.copies(id) as usize);
        let mut titles: Vec<_> = self.zone(zone).iter().flat_map(copies).collect();
        if !zone.is_deck() {
            titles.sort_unstable();
        }
        titles
    }

    /// Outermost first.
    pub fn ice_titles(&self, server: Server) -> Vec<&'static str> {
        self.ice(server).iter().rev().map(|&id| self.def(id).title).collect()
    }

    /// Whether no card of the deck has a settled place.
    pub fn is_shuffled(&self, deck: Zone) -> bool {
        self.zone(deck).iter().all(|&id| self.card(id).is(Flags::SHUFFLED))
    }

    /// Whether the player has been shown, has accessed, or has seen move a card with this title.
    #[track_caller]
    pub fn saw(&self, side: Side, title: &str) -> bool {
        self.onlookers.players[side as usize].1.contains(&self.card(self.find(title)).face)
    }

    /// Whether the last run to end was successful.
    #[track_caller]
    pub fn got_in(&self) -> bool {
        *self.onlookers.runs.last().expect("no run has ended")
    }

    /// The titles accessed so far, in order. Harmless cards in Archives are not listed.
    pub fn accessed(&self) -> &[&'static str] {
        &self.onlookers.accessed
    }

    /// Of all that the player has seen happen.
    pub fn digest(&self, side: Side) -> Key {
        self.onlookers.players[side as usize].0.digest()
    }
}

#[derive(Clone)]
struct Onlookers {
    /// Each player's witness, and the faces that they have seen.
    players: [(Witness, Vec<Face>); 2],
    runs: Vec<bool>,
    accessed: Vec<&'static str>,
    audit: Audit,
}

/// With this set, a table prints each part of a card that resolves on it.
pub const TELL_PARTS: &str = "NETMATE_TELL_PARTS";
static TELLS_PARTS: std::sync::LazyLock<bool> =
    std::sync::LazyLock::new(|| std::env::var_os(TELL_PARTS).is_some());

/// Named as in `carmen: ability 2`, `enigma: subroutine 1` and `sure_gamble: play`.
pub fn parts_resolving(state: &State, event: Event) -> Vec<String> {
    let name = |card, kind: &str, index: usize| format!("{}: {kind} {}", state.def(card).id, index + 1);
    match event {
        Event::Triggered(card, effect) => {
            let abilities = state.def(card).abilities.iter().enumerate();
            let fitting = abilities.filter(|(_, ability)| ability.reaction() == Some(effect));
            fitting.map(|(index, _)| name(card, "ability", index)).collect()
        }
        Event::Subroutine(card, effect) => {
            let fitting = state.def(card).subroutines.iter().enumerate().filter(|(_, it)| it.0 == effect);
            fitting.map(|(index, _)| name(card, "subroutine", index)).collect()
        }
        Event::Chose {
            mv:
                &(Move::Use { card, ability, .. }
                | Move::Break { card, ability, .. }
                | Move::BreakAllBut { card, ability, .. }),
            ..
        } => vec![name(card, "ability", ability.into())],
        Event::Arrived(card, Movement::Played) => vec![format!("{}: play", state.def(card).id)],
        _ => Vec::new(),
    }
}

impl Log for Onlookers {
    fn working(&mut self, state: &State) {
        self.audit.working(state);
        assert!(self.audit.faults.is_empty(), "{:#?}", self.audit.faults);
    }

    fn event(&mut self, state: &State, event: Event) {
        self.audit.event(state, event);
        if *TELLS_PARTS {
            parts_resolving(state, event).iter().for_each(|part| println!("\n{part}"));
        }
        match event {
            Event::RunEnded { successful } => self.runs.push(successful),
            Event::Accessed(id) => self.accessed.push(state.def(id).title),
            _ => {}
        }
        for (side, (witness, faces)) in Side::BOTH.into_iter().zip(&mut self.players) {
            witness.event(state, event);
            match event {
                Event::Shown(id, to) if to != Some(side.other()) => faces.push(state.card(id).face),
                Event::ZoneShown(zone, to) if to != Some(side.other()) => {
                    faces.extend(state.zone(zone).iter().map(|&id| state.card(id).face));
                }
                Event::Leaving(id) | Event::Arrived(id, _) | Event::Accessed(id) | Event::Rezzed(id) => {
                    faces.extend(state.sight(side, id).face);
                }
                _ => {}
            }
        }
    }
}

/// Checks that `boost; break` gets a lone breaker past the ice at this strength and cost, that the
/// boost is needed and does not last, and that it is no use against another kind of ice.
#[track_caller]
pub fn check_breaker(breaker: &str, ice: &str, script: &str, strength: i64, cost: u64) {
    let rig = format!("runner = {{ credits = 50, rig = [{breaker:?}] }}");
    let (boost, breaks) = script.rsplit_once(';').expect("a boost and a break");
    let mut t = facing(ice, &rig);
    let printed = t.strength_of(breaker);
    assert!(!t.can(&format!("run hq; break 1 with {breaker}")));
    assert_eq!(t.begin("run hq").begin(boost).strength_of(breaker), strength);
    t.play(breaks);
    assert_eq!((t.got_in(), 50 - t.credits(Runner), t.strength_of(breaker)), (true, cost, printed));
    let other = if t.def(t.find(ice)).has(Subtypes::BARRIER) { "Whitespace" } else { "Ice Wall" };
    assert!(!facing(other, &rig).can(&format!("run hq; break 1 with {breaker}")));
}
