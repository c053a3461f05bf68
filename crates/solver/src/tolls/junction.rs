//! The decisions at which a few rows of steps stand for the whole list of moves.

use super::corridor::Corridor;
use super::swaps::Swaps;
use crate::cards::Reach;
use crate::prune::Pruner;
use netmate_rules::{State, Step};

#[expect(clippy::large_enum_variant, reason = "one is made at a time, and never kept")]
pub enum Junction {
    Corridor(Corridor),
    Swaps(Swaps),
}

impl Junction {
    #[inline]
    pub fn at(pruner: &Pruner, state: &State, reach: Reach) -> Option<Junction> {
        match state.encounter() {
            Some(_) => Corridor::at(pruner, state, reach).map(Junction::Corridor),
            None => Swaps::at(pruner, state, reach).map(Junction::Swaps),
        }
    }

    /// What a player who cannot get their way would try.
    pub fn best_try(&self, pruner: &Pruner, state: &State) -> Vec<Step> {
        match self {
            Junction::Corridor(corridor) => corridor.best_try(pruner, state),
            Junction::Swaps(swaps) => swaps.list(pruner, state).pop().expect("a decision has a move").0,
        }
    }
}
