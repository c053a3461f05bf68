//! An upper bound on the odds that takes no search.
//!
//! Guard: it is the asker's last turn, and the gauges follow all that is in reach. Then the
//! opponent can do nothing, and still win wherever the cards that the asker gets to are not enough.

use super::dig::{Supply, best_chance};
use crate::bounds::{Bound, Exposure, Fortune};
use crate::cards::Outlook;
use crate::prune::Pruner;
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Move, Side, State};
use std::collections::HashMap;

const MOST_REMEMBERED: usize = 1 << 16;
/// How many hands that could be drawn one ceiling may read the bounds for.
const FEWEST_HANDS: u64 = 24;
const MOST_HANDS: u64 = 4000;
const NODES_FOR_A_HAND: u64 = 2;

#[derive(Default)]
pub struct Ceilings {
    digs: HashMap<Key, f64, Mixing>,
    hands_read: u64,
}

pub fn bound<'a>(pruner: &'a Pruner, state: &'a State, limits: Limits) -> Bound<'a> {
    pruner.bound(Shortcuts::CEILING, state, limits, Fortune::Good)
}

pub fn applies(pruner: &Pruner, state: &State, limits: Limits) -> bool {
    pruner.uses(Shortcuts::CEILING)
        && limits.reach.outlook != Outlook::Everything
        && !pruner.is_scripted(state)
}

impl Ceilings {
    /// The chance that the Corp's cards hold enough points. With `most_runs`, and then no draws, it
    /// proves nothing.
    pub fn of_finding(
        &mut self,
        pruner: &Pruner,
        state: &State,
        limits: Limits,
        most_runs: Option<u16>,
    ) -> f64 {
        if state.asker() == Side::Corp {
            return 1.0;
        }
        if self.digs.len() >= MOST_REMEMBERED {
            self.digs.clear();
        }
        let supply = Supply::of(state);
        let chance = |mut exposure: Exposure| {
            exposure.pace.runs = exposure.pace.runs.min(most_runs.map_or(u64::MAX, u64::from));
            *self.digs.entry(Key::of((&exposure, supply))).or_insert_with(|| best_chance(&exposure, supply))
        };
        let exposures = bound(pruner, state, limits).exposures(most_runs.is_none());
        exposures.into_iter().flatten().map(chance).fold(1.0, f64::min)
    }
}

impl Ceilings {
    /// The chance that the asker's deck brings enough, after so many `idle` clicks. Over a search of so
    /// many `nodes` this takes no more than a share of the time.
    pub fn of_drawing(&mut self, bound: Bound, idle: u64, enough: f64, nodes: u64) -> f64 {
        let earned = (MOST_HANDS + nodes / NODES_FOR_A_HAND).saturating_sub(self.hands_read);
        let allowed = earned.clamp(FEWEST_HANDS, MOST_HANDS);
        let mut effort = allowed;
        let chance = bound.chance_of_drawing(idle, enough, &mut effort);
        self.hands_read += allowed - effort;
        chance
    }
}

/// Whether an action is one of those idle clicks.
pub fn is_idle(pruner: &Pruner, state: &State, limits: Limits, action: &Move) -> bool {
    *action != Move::Draw && bound(pruner, state, limits).brings_nothing(action)
}
