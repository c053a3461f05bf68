//! Puts off the Runner's moves that only a card which is not yet in play could make worth trying.
//!
//! Nearly every deck holds one card for which it might pay to waste a credit or to trash a program.
//! A refutation seldom lets that card into play. So each comes with the needs that its own cards do
//! not meet, and a move that the guards would prune given just those is lost in the same way: until
//! another card comes into play, the play after it can be copied from the refutation, where none does.

use super::Searcher;
use crate::budget::{Res, Stop};
use crate::cards::{Needs, Reach};
use crate::prune::{Plies, Ply};
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use netmate_rules::{Prompt, Side, State, Status};

/// Longer lists take too long to compare.
const MOST_PLIES: usize = 512;

impl Searcher<'_> {
    pub(super) fn may_defer(&self, state: &State, plies: &Plies, limits: Limits) -> bool {
        limits.is_deferring()
            && state.status() == Status::Decision(Side::Runner)
            && plies.list.len() <= MOST_PLIES
            && matches!(
                state.prompt(),
                Prompt::Window { .. } | Prompt::Pay { .. } | Prompt::Trace { .. } | Prompt::LikeCards(_)
            )
    }

    pub(super) fn try_likely_plies(&mut self, state: &State, limits: Limits) -> Res<bool> {
        let (mut unmet, mut tried, mut outcome) = (limits.near(), Vec::<Ply>::new(), Ok(false));
        loop {
            let mut plies = self.pruner.plies(state, Reach { unmet, ..limits.reach });
            plies.list.retain(|ply| !tried.contains(ply));
            self.sort(state, limits, &mut plies.list);
            match self.try_plies(state, &plies, true, limits) {
                Ok(false) => {}
                Err(Stop::TooLarge) => (outcome, self.stirred) = (Err(Stop::TooLarge), Needs::all()),
                settled => return settled,
            }
            let wider = unmet | self.stirred & limits.reach.unmet;
            if wider == unmet || self.pruner.unguarded.contains(Shortcuts::DEFERRING) {
                return outcome;
            }
            unmet = wider;
            tried.extend(plies.list);
        }
    }
}
