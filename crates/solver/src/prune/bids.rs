//! The bids in a trace that can matter.

use super::narrow;
use crate::cards::{Need, Reach};
use netmate_rules::{Choice, Choices, Move, Side, State};

/// Guard: the bidder gains nothing by spending.
///
/// Then the Runner pays just enough or nothing. The Corp bids nothing rather than too little to
/// beat the link, and no more than the least that the Runner cannot match.
pub(super) fn prune(state: &State, side: Side, strength: u64, reach: Reach, choices: &mut Choices) {
    if !reach.thrift_pays(side)
        || !reach.meets(Need::SpendingIsUnrewarded)
        || !reach.meets(Need::SourcesAreAlike) && side == Side::Corp
    {
        return;
    }
    let (mut bids, link) = (choices.list[0].clone(), state.link());
    let worthwhile = match side {
        Side::Runner => strength > link && narrow(&mut bids, strength - link),
        Side::Corp => {
            bids = Choice {
                first: Move::Number((link + 1).saturating_sub(strength).max(1)),
                most: bids.most.min(unmatchable_bid(state, strength)),
            };
            bids.least() <= bids.most
        }
    };
    choices.list.clear();
    choices.list.extend(worthwhile.then_some(bids));
    choices.list.push(Choice { first: Move::Number(0), most: 0 });
}

/// The Corp's least bid that the Runner cannot match.
pub fn unmatchable_bid(state: &State, strength: u64) -> u64 {
    state.link().saturating_add(state.spendable(Side::Runner)).saturating_add(1).saturating_sub(strength)
}
