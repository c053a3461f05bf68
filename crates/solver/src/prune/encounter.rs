//! Boosts and breaks that can matter.

use super::narrow;
use super::payment::purses;
use crate::cards::{Knowledge, Need::*, Reach};
use netmate_rules::meaning::Part;
use netmate_rules::vocab::{Amount, Breaker, Cond, Kind, Op, Reach as Breaks};
use netmate_rules::{CardId, Choice, Choices, Ctx, Encounter, Move, Side, State, Uses, What, Zone};

const LONG_RANGE: u64 = 64;

fn breakers(state: &State, card: CardId, ice: CardId) -> impl Iterator<Item = &'static Breaker> {
    state.def(card).abilities.iter().filter_map(move |ability| match &ability.get().kind {
        Kind::Break(breaker) if state.matches(ice, &breaker.on, Ctx::of(card)) => Some(breaker),
        _ => None,
    })
}

/// The strength that a card lacks to break something, if strength is of any use to it here.
pub fn shortfall(state: &State, card: CardId, ice: CardId) -> Option<u64> {
    let useful =
        breakers(state, card, ice).any(|breaker| breaker.interface) && state.breakable(card).next().is_some();
    useful.then(|| state.strength(ice).saturating_sub(state.strength(card)).max(0) as u64)
}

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

/// Leaves what the card lacks against this ice, and says whether that is anything.
fn narrow_boost(state: &State, card: CardId, amount: Amount, choice: &mut Choice) -> bool {
    let lacking = state.encounter().and_then(|encounter| shortfall(state, card, encounter.ice));
    let boosts =
        state.def(card).abilities.iter().filter(|ability| matches!(ability.kind, Kind::Boost { .. }));
    match lacking {
        None | Some(0) => false,
        // Two ways to boost can be mixed.
        Some(_) if boosts.count() > 1 => true,
        Some(lacking) => narrow(choice, lacking.div_ceil(state.amount(amount, Ctx::of(card)).max(1))),
    }
}

/// Where it may pay to be rid of credits, the cheapest boost can waste all that a dearer one can.
fn waste_in_one_way(state: &State, choices: &mut Choices) {
    let boost = |choice: &Choice| {
        let Move::Use { card, ability, .. } = choice.first else { return None };
        let ability = state.def(card).abilities[usize::from(ability)];
        let Kind::Boost { cost, amount } = ability.kind else { return None };
        let is_plain =
            cost.clicks == 0 && cost.deed.is_none() && cost.counters.is_none() && !cost.once_per_turn;
        let credits = cost.credits.fixed().filter(|&credits| credits > 0 && is_plain)?;
        matches!(ability.only_if, Cond::Always).then_some((credits, cost.stealth_only, card, amount))
    };
    let general = choices.list.iter().filter_map(|choice| Some((choice.first.clone(), boost(choice)?)));
    let Some((kept, (least, _, waster, _))) =
        general.filter(|entry| !entry.1.1).min_by_key(|entry| entry.1.0)
    else {
        return;
    };
    let has_same_purses = |card| {
        purses(state, Side::Runner).all(|purse| {
            state.def(purse).abilities.iter().all(|ability| match &ability.kind {
                Kind::Credits(Some(deeds)) if deeds.what.contains(What::Used) => {
                    let pays = |card| deeds.of.is_none_or(|of| state.matches(card, &of, Ctx::of(purse)));
                    deeds.given == Cond::Always && pays(card) == pays(waster)
                }
                _ => true,
            })
        })
    };
    choices.list.retain(|choice| match boost(choice).filter(|_| choice.first != kept) {
        Some((credits, _, card, amount)) if credits % least == 0 && has_same_purses(card) => {
            narrow_boost(state, card, amount, choice)
        }
        _ => true,
    });
}

/// Guard: the Runner gains nothing by spending, nor by spending early.
///
/// Then strength is worth buying only up to what the ice has. And a run is ended as surely by one
/// "end the run" as by many, so a lone breaker breaks all of them or none.
pub(super) fn prune(state: &State, knowledge: &Knowledge, reach: Reach, choices: &mut Choices) {
    let early_pays = !reach.meets(BoostsEndWithTheEncounter) && !reach.meets(BoostsCanWait);
    if !reach.meets(PayingIsUnrecorded) {
        return;
    }
    if !reach.thrift_pays(Side::Runner) || !reach.meets_for_now(PayingIsUnrewarded, state, knowledge) {
        if reach.meets(BoostsEndWithTheEncounter | BoostsOnlyCost | RigIsSettled) {
            waste_in_one_way(state, choices);
        }
        return;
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
                (Kind::Boost { .. }, _) if early_pays => true,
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
