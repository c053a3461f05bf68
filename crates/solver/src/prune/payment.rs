//! Which credits to spend first.

use super::narrow;
use crate::cards::{Reach, Traits};
use netmate_rules::vocab::{Filter, Kind, Trigger};
use netmate_rules::{CardId, Choices, Counter, Side, Source, State, Uses, Zone};

/// Whether a card's credits are good for anything that comes up in this run.
fn is_general(state: &State, card: CardId, reach: Reach) -> bool {
    !reach.any(Traits::REDIRECTS)
        && state.def(card).abilities.iter().all(|ability| match ability.kind {
            Kind::Credits { purposes, on } => purposes.is_all() && matches!(on, Filter::Any),
            _ => true,
        })
}

/// Guard: the pool cannot be drained, and nothing cares where credits come from.
///
/// Then pool credits can do all that others can, and last longer, so they go last. The bad
/// publicity fund, which ends with the run, goes before any that are as good as it for the run.
pub(super) fn prune(state: &State, side: Side, source: Source, reach: Reach, choices: &mut Choices) {
    if !reach.thrift_pays(side) || reach.any(Traits::drains(side) | Traits::SOURCES_MATTER) {
        return;
    }
    let zones = [Zone::Playing, Zone::Rig, Zone::Root].into_iter().flat_map(|zone| state.zone(zone)).copied();
    let mut purses = zones.filter(|&card| {
        state.def(card).hooks.has(Uses::CREDITS)
            && state.card(card).owner() == side
            && state.counter(card, Counter::Credit) > 0
    });
    let goes_first = match source {
        Source::BadPublicity => purses.all(|card| is_general(state, card, reach)),
        // Sources are asked in this order, so only the pool is left after the last card.
        Source::Card(card) => {
            purses.next_back() == Some(card) && !state.def(card).hooks.hears(Trigger::CountersRemoved)
        }
        Source::Pool => false,
    };
    if goes_first {
        let most = choices.list[0].most;
        narrow(&mut choices.list[0], most);
    }
}
