//! Settles a whole range of the asker's bids in a trace at once.

use crate::Shortcuts;
use crate::budget::Res;
use crate::mate::Searcher;
use crate::node::Limits;
use crate::prune::unmatchable_bid;
use netmate_rules::{Move, Prompt, Side, State, Status};

impl Searcher<'_> {
    /// Guard: the Corp asks, bids from its pool alone, and wealth hurts neither player.
    ///
    /// Then making the highest bid of a range for the price of the lowest is at least as good as
    /// any bid in it, so if that loses they all do.
    pub fn bids_by_halves(&self, state: &State, limits: Limits) -> bool {
        state.status() == Status::Decision(Side::Corp)
            && state.asker() == Side::Corp
            && matches!(state.prompt(), Prompt::Trace { .. })
            && self.pruner.uses(Shortcuts::BIDS)
            && Side::BOTH.iter().all(|&side| limits.reach.thrift_pays(side))
            && state.spendable(Side::Corp) == state.credits(Side::Corp)
            && state.run().is_none()
            && !self.pruner.is_scripted(state)
    }

    pub fn winning_bid(&mut self, state: &State, limits: Limits) -> Res<Option<Move>> {
        let Prompt::Trace { strength } = state.prompt() else { return Ok(None) };
        let mut ranges = vec![(0, state.credits(Side::Corp).min(unmatchable_bid(state, strength)))];
        while let Some((low, high)) = ranges.pop() {
            let mut favoured = state.clone();
            favoured.set_credits(Side::Corp, state.credits(Side::Corp) + (high - low));
            favoured.play(&Move::Number(high));
            match self.wins(favoured, limits)? {
                true if low == high => return Ok(Some(Move::Number(low))),
                true => ranges.extend([(low, low.midpoint(high)), (low.midpoint(high) + 1, high)]),
                false => {}
            }
        }
        Ok(None)
    }
}
