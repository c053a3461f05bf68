//! Looks for a parry: a turn of the opponent's after which the asker has lost, or is hopeless by
//! the bounds alone. One that does nothing is quicker to find, but may leave a whole turn to refute.

use super::Searcher;
use crate::budget::{Metered, Res, Stop};
use crate::prune::Plies;
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use netmate_rules::State;

const FEWEST_NODES: u64 = 48;
const GROWTH: u64 = 4;

/// Which of the two searches settled the opponent's last turn, and in how many nodes.
#[derive(Clone, Copy, Default)]
pub struct Precedent {
    was_parried: bool,
    nodes: u64,
}

impl Searcher<'_> {
    pub(super) fn may_parry(&self, state: &State, limits: Limits) -> bool {
        state.turn() != state.asker()
            && !limits.is_contested
            && !self.wants_parry
            && self.world.is_none()
            && self.pruner.uses(Shortcuts::PARRIES)
    }

    /// The search for a parry and the full one take turns, each time with more nodes. A parry is a
    /// refutation like any other, so this needs no guard.
    pub(super) fn contest(&mut self, state: &State, plies: &Plies, mut limits: Limits) -> Res<bool> {
        limits.is_contested = true;
        let (mut parries, mut nodes) = (self.precedent.was_parried, FEWEST_NODES + 2 * self.precedent.nodes);
        for round in 0.. {
            let before = self.meter.ticks();
            let outcome = self.for_at_most(nodes, |searcher| searcher.attempt(state, plies, limits, parries));
            match outcome {
                Ok(Some(true)) | Err(Stop::TooLarge) if parries => break,
                Ok(Some(won)) => {
                    self.precedent = Precedent { was_parried: parries, nodes: self.meter.ticks() - before };
                    return Ok(won);
                }
                Ok(None) => {}
                Err(stop) => return Err(stop),
            }
            (parries, nodes) = (!parries, if round % 2 == 1 { nodes.saturating_mul(GROWTH) } else { nodes });
        }
        self.precedent.was_parried = false;
        self.attempt(state, plies, limits, false)
    }

    fn attempt(&mut self, state: &State, plies: &Plies, limits: Limits, parries: bool) -> Res<bool> {
        if !parries {
            return self.expand(state, &mut plies.clone(), limits);
        }
        self.wants_parry = true;
        std::mem::swap(&mut self.ordering, &mut self.other_ordering);
        let outcome = self.expand(state, &mut plies.clone(), limits);
        std::mem::swap(&mut self.ordering, &mut self.other_ordering);
        self.wants_parry = false;
        outcome
    }
}
