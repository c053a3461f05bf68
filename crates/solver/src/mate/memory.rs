//! How the search files its results in the table.

use super::Searcher;
use crate::cards::{Needs, Reach};
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use crate::table::{Known, Table};
use netmate_rules::key::Key;
use netmate_rules::{Side, State};

/// A state's place in the table.
#[derive(Clone, Copy)]
pub struct Entry {
    pub key: Key,
    /// The asker's, which the key leaves out; or else 0.
    credits: u32,
    asker: Side,
    reach: Reach,
    /// Every result holds for a range of credits.
    is_ranged: bool,
}

impl Entry {
    /// For a result that holds with just these credits.
    fn pinned(self) -> (Key, u32) {
        (Key::of((self.key, self.credits)), 0)
    }
}

impl Searcher<'_> {
    /// Guard: no card in reach punishes the asker's wealth. Then they can play a poorer state's
    /// winning plan with credits left over. For a loss, the cards of its refutation are all that count.
    pub(super) fn entry_for(&self, state: &State, limits: Limits) -> Entry {
        let (asker, pruner) = (state.asker(), self.pruner);
        let has_range = state.credits(asker) <= Table::MAX_CREDITS && !pruner.is_scripted(state);
        let Some(reach) = pruner.guarded(Shortcuts::RICHER_IS_NO_WORSE, limits.reach).filter(|_| has_range)
        else {
            return self.exact_entry(pruner.key(state, limits.reach, None), limits);
        };
        Entry {
            key: self.salted(pruner.key(state, limits.reach, Some(asker)), limits, true),
            credits: state.credits(asker) as u32,
            asker,
            reach,
            is_ranged: reach.thrift_pays(asker),
        }
    }

    pub(super) fn exact_entry(&self, key: Key, limits: Limits) -> Entry {
        let key = self.salted(key, limits, false);
        Entry { key, credits: 0, asker: Side::Corp, reach: limits.reach, is_ranged: true }
    }

    fn salted(&self, key: Key, limits: Limits, without_pool: bool) -> Key {
        let world = self.world.as_ref().map(|world| world.key);
        Key::of((key, limits.actions, without_pool, world))
    }

    pub(super) fn recall(&mut self, entry: Entry) -> Option<bool> {
        let table = &self.shared.table;
        let get = |(key, credits): (Key, u32)| {
            table.get(key, credits).or_else(|| self.wants_parry.then(|| table.get(Key::of(key), credits))?)
        };
        match get((entry.key, entry.credits))
            .or_else(|| (!entry.is_ranged).then(|| get(entry.pinned()))?)?
        {
            Known::Won => Some(true),
            Known::Lost(stirred) => {
                self.stirred |= Needs::from_repr(stirred);
                Some(false)
            }
        }
    }

    pub(super) fn record(&self, entry: Entry, won: bool, stirred: Needs, nodes: u64) {
        let refutes_the_poorer = !won
            && entry.asker == Side::Runner
            && self.pruner.uses(Shortcuts::DEFERRING)
            && Reach { unmet: stirred, ..entry.reach }.thrift_pays(Side::Runner);
        let (key, credits) =
            if entry.is_ranged || refutes_the_poorer { (entry.key, entry.credits) } else { entry.pinned() };
        // A state that has no parry may yet be lost, so it has an entry of its own.
        let key = if won && self.wants_parry { Key::of(key) } else { key };
        let known = if won { Known::Won } else { Known::Lost(stirred.as_repr()) };
        self.shared.table.put(key, credits, known, nodes, &self.shared.budget);
    }
}
