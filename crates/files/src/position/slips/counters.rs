//! Counters that nothing puts there, and loaded cards with none.

use super::definitions::{self, Cards};
use super::{Placed, Slip};
use crate::position::keys::COUNTERS;
use netmate_cards::pool;
use netmate_rules::{CardDef, Counter, Face, Setup, Side, Types, Zone};
use std::cell::OnceCell;
use std::collections::{BTreeSet, HashMap};

/// The cards that one card puts a counter on, and the side that they are limited to.
type Targets = (Cards, Option<Side>);

/// Knows which counters could have got onto which cards in one game.
pub struct Counters<'a> {
    setup: &'a Setup,
    /// Every card that the position names, in `unseen` too.
    named: BTreeSet<Face>,
    /// For each of [`COUNTERS`].
    named_targets: [OnceCell<Vec<Targets>>; COUNTERS.len()],
    played_targets: [OnceCell<Vec<Targets>>; COUNTERS.len()],
    judged: HashMap<(Face, Zone, usize), bool>,
}

fn noun(counter: Counter, key: &str) -> String {
    if counter == Counter::Credit { key.to_owned() } else { format!("{} counters", key.replace('_', " ")) }
}

/// Advancement counters go when a card leaves its server, and agenda counters come when it is scored.
fn can_lie_in(zone: Zone, counter: Counter) -> bool {
    match counter {
        Counter::Advancement => zone.is_installed(),
        Counter::Agenda => matches!(zone, Zone::CorpScore | Zone::RunnerScore),
        _ => true,
    }
}

impl<'a> Counters<'a> {
    pub fn new(setup: &'a Setup, cards: &[Placed]) -> Counters<'a> {
        let named = cards.iter().map(|placed| placed.card.face).collect();
        Counters {
            setup,
            named,
            named_targets: Default::default(),
            played_targets: Default::default(),
            judged: HashMap::new(),
        }
    }

    /// One at most, as the wrong kind of counter is also why the right kind is missing.
    pub fn slip(&mut self, placed: &Placed) -> Option<Slip> {
        self.stray(placed).or_else(|| unloaded(placed))
    }

    fn stray(&mut self, placed: &Placed) -> Option<Slip> {
        let (def, zone) = (placed.def(), placed.zone);
        let (kind, count) = (0..COUNTERS.len())
            .map(|kind| (kind, placed.count_of(COUNTERS[kind].1)))
            .find(|&(kind, count)| count > 0 && !self.may_hold(placed.card.face, zone, kind))?;
        let (key, counter) = COUNTERS[kind];
        let meant = COUNTERS.iter().find(|&&(_, other)| {
            let is_usual = match placed.card.face {
                Face::UNKNOWN => other == Counter::Advancement,
                _ => definitions::gathers(def, other),
            };
            is_usual && can_lie_in(zone, other) && placed.count_of(other) == 0
        });
        let cause = format!("{} has {}, which nothing puts there", placed.name(), noun(counter, key));
        Some(placed.slip(
            cause,
            match meant {
                Some((meant, _)) => format!("write `{meant} = {count}` in place of `{key} = {count}`"),
                None => format!("remove `{key} = {count}`"),
            },
        ))
    }

    fn may_hold(&mut self, face: Face, zone: Zone, kind: usize) -> bool {
        if let Some(&judged) = self.judged.get(&(face, zone, kind)) {
            return judged;
        }
        let counter = COUNTERS[kind].1;
        let any_face = |explains: &dyn Fn(&CardDef) -> bool| {
            let mut unseen = self.setup.players.0.iter().flat_map(|player| &player.unseen);
            can_lie_in(zone, counter)
                && match face {
                    Face::UNKNOWN => unseen.any(|card| explains(pool().def(card.face))),
                    _ => explains(pool().def(face)),
                }
        };
        // There is no telling what an unsupported card has done. The last test reads the whole pool,
        // which takes longer than most solves.
        let judged = self.named.iter().any(|&face| !pool().def(face).supported)
            || any_face(&|def| definitions::gathers(def, counter))
            || any_face(&|def| is_target(self.named_targets(kind), def))
            || any_face(&|def| is_target(self.played_targets(kind), def));
        self.judged.insert((face, zone, kind), judged);
        judged
    }

    fn named_targets(&self, kind: usize) -> &[Targets] {
        let targets = |&face: &Face| (definitions::counter_targets(pool().def(face), COUNTERS[kind].1), None);
        self.named_targets[kind].get_or_init(|| self.named.iter().map(targets).collect())
    }

    /// An operation or an event counts though the file leaves it out, as discard piles often are. It
    /// is then taken to have helped its own side.
    fn played_targets(&self, kind: usize) -> &[Targets] {
        self.played_targets[kind].get_or_init(|| {
            let defs = pool().cards().map(|card| card.1);
            let played = defs.filter(|def| def.supported && def.is(Types::OPERATION | Types::EVENT));
            played.map(|def| (definitions::counter_targets(def, COUNTERS[kind].1), def.side)).collect()
        })
    }
}

fn is_target(targets: &[Targets], def: &CardDef) -> bool {
    def.side.is_some()
        && targets.iter().any(|(cards, side)| (side.is_none() || *side == def.side) && cards.may_include(def))
}

fn unloaded(placed: &Placed) -> Option<Slip> {
    let (counter, full) = placed.is_active().then(|| definitions::load(placed.def()))??;
    let (key, _) = COUNTERS.iter().find(|entry| entry.1 == counter && placed.count_of(counter) == 0)?;
    let cause =
        format!("{} has no {} on it, but is trashed when it is empty", placed.name(), noun(counter, key));
    let unrezzed = if placed.zone == Zone::Rig { "" } else { ", or `rezzed = false`" };
    Some(placed.slip(cause, format!("give it `{key} = {full}`, or as many as are left{unrezzed}")))
}
