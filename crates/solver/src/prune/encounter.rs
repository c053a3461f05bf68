//! The uses of breakers that can matter.

use super::boosts::{breakers, may_outlast, narrow_boost, shortfall, step_by_step, waste_in_one_way};
use super::narrow;
use crate::cards::{Knowledge, Need::*, Reach};
use netmate_rules::meaning::Part;
use netmate_rules::vocab::{Breaker, Kind, Op, Reach as Breaks};
use netmate_rules::{CardId, Choice, Choices, Encounter, Move, Side, State, Uses, Zone};

const LONG_RANGE: u64 = 64;

/// Whether two different abilities could share the breaking of one group of subroutines.
fn has_rival_breakers(state: &State, ice: CardId) -> bool {
    let cards = state.zone(Zone::Rig).iter().copied().chain([ice]);
    let able = cards.filter(|&card| state.def(card).hooks.has(Uses::Encounter));
    let mut ways = able.flat_map(|card| breakers(state, card, ice));
    let Some(breaker) = ways.next() else { return false };
    let interchangeable =
        breaker.reach == Breaks::UpTo(1) && breaker.cost.counters.is_none() && breaker.after.is_none();
    ways.any(|other| !interchangeable || !std::ptr::eq(other, breaker))
}

/// Whether using the ability does no more than to boost, weaken or break, and to use up credits or
/// counters that are good for nothing else.
fn is_plain(state: &State, knowledge: &Knowledge, reach: Reach, card: CardId, ability: u8) -> bool {
    let ability = state.def(card).abilities[usize::from(ability)];
    let is_stock = |(counter, _)| {
        reach.meets(StocksAreUncounted)
            && knowledge.dossier(state.card(card).face).keeps_only_as_stock(Part::counter(counter))
    };
    ability
        .cost()
        .is_some_and(|cost| cost.clicks == 0 && cost.deed.is_none() && cost.counters.is_none_or(is_stock))
        && !matches!(ability.kind, Kind::Break(Breaker { after: Some(_), .. }))
}

/// Guard: the Runner gains nothing by spending, nor by spending early.
///
/// Then strength is worth buying only up to what the ice has. And a run is ended as surely by one
/// "end the run" as by many, so a lone breaker breaks all of them or none.
pub(super) fn prune(state: &State, knowledge: &Knowledge, reach: Reach, choices: &mut Choices) {
    if !reach.meets(PayingIsUnrecorded) {
        return;
    }
    if !reach.thrift_pays(Side::Runner) || !reach.meets_for_now(PayingIsUnrewarded, state, knowledge) {
        return waste_in_one_way(state, reach, choices);
    }
    let (encounter, settled) = (state.encounter(), reach.meets(BreaksAreUnheard | RigIsSettled));
    choices.list.retain(|choice| match (&choice.first, encounter) {
        (&(Move::Use { card, ability, .. } | Move::Break { card, ability, .. }), _)
            if !is_plain(state, knowledge, reach, card, ability) =>
        {
            true
        }
        (&Move::Use { card, ability, .. }, _) => {
            match (state.def(card).abilities[usize::from(ability)].kind, encounter) {
                (Kind::Boost { .. }, _) if may_outlast(state, reach, card) && !reach.meets(BoostsCanWait) => {
                    true
                }
                (Kind::Boost { .. }, None) => false,
                (Kind::Boost { amount, .. }, Some(_)) => narrow_boost(state, card, amount, choice),
                (Kind::Weaken { amount, .. }, Some(&Encounter { ice, .. })) if settled => {
                    let lacking = state
                        .zone(Zone::Rig)
                        .iter()
                        .filter_map(|&card| shortfall(state, card, ice))
                        .max()
                        .unwrap_or(0);
                    choice.most = choice.most.min(lacking.div_ceil(amount));
                    choice.most > 0
                }
                _ => true,
            }
        }
        (&Move::Break { group, .. }, Some(encounter)) if settled => {
            let subroutines = encounter.subroutines[usize::from(group)];
            let all_or_none = subroutines.left > 1 && matches!(*subroutines.effect, Op::EndRun);
            !all_or_none || has_rival_breakers(state, encounter.ice) || narrow(choice, subroutines.left)
        }
        _ => true,
    });
    shorten_weakenings(state, knowledge, reach, choices);
    step_by_step(state, reach, choices);
}

/// A weakening can be used again at once, so powers of two add up to any amount of a long range.
fn shorten_weakenings(state: &State, knowledge: &Knowledge, reach: Reach, choices: &mut Choices) {
    for index in 0..choices.list.len() {
        let Choice { first: Move::Use { card, ability, .. }, most: most @ LONG_RANGE.. } =
            choices.list[index]
        else {
            continue;
        };
        let weakens = matches!(state.def(card).abilities[usize::from(ability)].kind, Kind::Weaken { .. });
        if weakens && is_plain(state, knowledge, reach, card, ability) {
            let only = |times| Choice { first: Move::Use { card, ability, times }, most: times };
            choices.list[index] = only(most);
            choices.list.extend((0..=(most - 1).ilog2()).rev().map(|power| only(1 << power)));
        }
    }
}
