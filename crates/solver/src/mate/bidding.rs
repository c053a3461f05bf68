//! Settles a whole range of amounts at once: the asker's bids in a trace, or the opponent's ways to pay.

use super::Searcher;
use crate::budget::Res;
use crate::cards::Need;
use crate::prune::unmatchable_bid;
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use netmate_rules::{Move, Prompt, Side, State, Status, Step};

/// A shorter range is as quick to list.
const WIDE_RANGE: u64 = 4;

impl Searcher<'_> {
    /// The opponent can split a large payment in thousands of ways. One refutation is enough, so one
    /// split is tried before the rest are listed.
    pub fn first_split_refutes(&mut self, state: &State, limits: Limits) -> Res<bool> {
        let opponent = state.asker().other();
        let applies = state.status() == Status::Decision(opponent)
            && matches!(state.prompt(), Prompt::Pay { .. })
            && self.pruner.uses(Shortcuts::PAYMENTS)
            && !self.pruner.is_scripted(state);
        if !applies {
            return Ok(false);
        }
        let mut choices = state.choices();
        self.pruner.prune(state, opponent, limits.reach, &mut choices);
        let wide = choices.list.iter().find(|choice| choice.most - choice.least() >= WIDE_RANGE);
        let Some(choice) = wide else { return Ok(false) };
        Ok(!self.wins(state.after(&Step::Move(choice.first.with_amount(choice.most))), limits)?)
    }

    /// Guard: the Corp asks, bids from its pool alone, and wealth hurts neither player.
    ///
    /// Then making the highest bid of a range for the price of the lowest is at least as good as
    /// any bid in it, so if that loses they all do.
    pub fn bids_by_halves(&self, state: &State, limits: Limits) -> bool {
        state.status() == Status::Decision(Side::Corp)
            && state.asker() == Side::Corp
            && matches!(state.prompt(), Prompt::Trace { .. })
            && self.pruner.guarded(Shortcuts::BIDS, limits.reach).is_some_and(|reach| {
                Side::BOTH.iter().all(|&side| reach.thrift_pays(side)) && reach.meets(Need::SourcesAreAlike)
            })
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
