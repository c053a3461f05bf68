//! Which credits to spend first.

use super::narrow;
use crate::cards::{Knowledge, Need, Reach};
use netmate_rules::vocab::{Cond, Kind};
use netmate_rules::{CardId, Choices, Counter, Side, Source, State, Uses, Zone};

/// The player's cards on the table that can hold credits to spend.
pub(super) fn purses(state: &State, side: Side) -> impl Iterator<Item = CardId> {
    use Zone::*;
    let zones: &[Zone] = match side {
        _ if !state.hooks().has(Uses::Credits) => &[],
        Side::Corp => &[Identity, Playing, CorpScore, RunnerScore, Root, Ice],
        Side::Runner => &[Identity, Playing, CorpScore, RunnerScore, Rig],
    };
    let cards = zones.iter().flat_map(|&zone| state.zone(zone)).copied();
    cards.filter(move |&card| state.card(card).owner() == side && state.def(card).hooks.has(Uses::Credits))
}

/// Whether a card's credits are good for anything that comes up.
fn is_general(state: &State, card: CardId) -> bool {
    let mut abilities = state.def(card).abilities.iter();
    abilities.any(|ability| {
        matches!((ability.kind, ability.only_if), (Kind::Credits(None), Cond::Always | Cond::DuringRun))
    })
}

/// Guard: the pool cannot be drained, and nothing cares where credits come from.
///
/// Then pool credits can do all that others can, and last longer, so they go last. The bad
/// publicity fund, which ends with the run, goes before any that are as good as it for the run.
pub(super) fn prune(
    state: &State,
    knowledge: &Knowledge,
    side: Side,
    source: Source,
    reach: Reach,
    choices: &mut Choices,
) {
    if !reach.thrift_pays(side) || !reach.meets(Need::pool_is_safe(side) | Need::SourcesAreAlike) {
        return;
    }
    let mut purses = purses(state, side).filter(|&card| state.counter(card, Counter::Credit) > 0);
    let is_stock = |card| !knowledge.under(reach.outlook).of(state.card(card).face).heeds_its_credits;
    let goes_first = match source {
        Source::BadPublicity => purses.all(|card| is_general(state, card) && is_stock(card)),
        // Sources are asked in this order, so only the pool is left after the last card.
        Source::Card(card) => purses.last() == Some(card) && is_stock(card),
        Source::Pool => false,
    };
    if goes_first {
        let most = choices.list[0].most;
        narrow(&mut choices.list[0], most);
    }
}
