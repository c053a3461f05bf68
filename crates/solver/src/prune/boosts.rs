//! How much strength is of use, and the ways to waste credits on more.

use super::narrow;
use super::payment::purses;
use crate::cards::{Need::*, Reach};
use netmate_rules::vocab::{Amount, Breaker, Cond, Kind, Modifier};
use netmate_rules::{CardId, Choice, Choices, Ctx, Move, Side, State, What};

/// A longer range would make too deep a search, taken one at a time.
const MOST_SINGLE_STEPS: u64 = 64;

pub(super) fn breakers(state: &State, card: CardId, ice: CardId) -> impl Iterator<Item = &'static Breaker> {
    state.def(card).abilities.iter().filter_map(move |ability| match &ability.get().kind {
        Kind::Break(breaker) if state.matches(ice, &breaker.on, Ctx::of(card)) => Some(breaker),
        _ => None,
    })
}

/// The strength that a card lacks to break something, if strength is of any use to it here.
pub(super) fn shortfall(state: &State, card: CardId, ice: CardId) -> Option<u64> {
    let useful =
        breakers(state, card, ice).any(|breaker| breaker.interface) && state.breakable(card).next().is_some();
    useful.then(|| state.strength(ice).saturating_sub(state.strength(card)).max(0) as u64)
}

/// How often such a boost must be used to reach the ice; `None` if strength is of no use here.
pub fn boosts_needed(state: &State, card: CardId, amount: Amount) -> Option<u64> {
    let lacking = shortfall(state, card, state.encounter()?.ice)?;
    Some(lacking.div_ceil(state.amount(amount, Ctx::of(card)).max(1)))
}

/// Leaves what the card lacks against this ice, and says whether that is anything.
pub(super) fn narrow_boost(state: &State, card: CardId, amount: Amount, choice: &mut Choice) -> bool {
    let boosts =
        state.def(card).abilities.iter().filter(|ability| matches!(ability.kind, Kind::Boost { .. }));
    match boosts_needed(state, card, amount) {
        None | Some(0) => false,
        // Two ways to boost can be mixed.
        Some(_) if boosts.count() > 1 => true,
        Some(needed) => narrow(choice, needed),
    }
}

/// Whether a boost that the card gets now could be there for a later encounter.
pub(super) fn may_outlast(state: &State, reach: Reach, card: CardId) -> bool {
    let may_change = || state.encounter().is_some() && !reach.meets(LastingIsSettled);
    !reach.meets(BoostsEndWithTheEncounter)
        && (state.run().is_some() && state.modifier(Modifier::LastingBoosts, card) > 0 || may_change())
}

/// A boost that costs so many credits, and nothing else.
#[derive(Clone, Copy)]
struct Plain {
    card: CardId,
    amount: Amount,
    credits: u64,
    stealth_only: bool,
}

fn plain(state: &State, choice: &Choice) -> Option<Plain> {
    let Move::Use { card, ability, .. } = choice.first else { return None };
    let ability = state.def(card).abilities[usize::from(ability)].get();
    let Kind::Boost { cost, amount } = &ability.kind else { return None };
    let is_plain = cost.clicks == 0 && cost.deed.is_none() && cost.counters.is_none() && !cost.once_per_turn;
    let credits = cost.credits.fixed().filter(|&credits| credits > 0 && is_plain)?;
    let boost = Plain { card, amount: *amount, credits, stealth_only: cost.stealth_only };
    matches!(ability.only_if, Cond::Always).then_some(boost)
}

fn have_same_purses(state: &State, card: CardId, other: CardId) -> bool {
    purses(state, Side::Runner).all(|purse| {
        state.def(purse).abilities.iter().all(|ability| match &ability.kind {
            Kind::Credits(Some(deeds)) if deeds.what.contains(What::Used) => {
                let pays = |card| deeds.of.is_none_or(|of| state.matches(card, &of, Ctx::of(purse)));
                deeds.given == Cond::Always && pays(card) == pays(other)
            }
            _ => true,
        })
    })
}

/// Guard: nothing tells one boost from another that costs the same.
///
/// Then, where it may pay to be rid of credits, the cheapest boost can waste all that a dearer one can.
pub(super) fn waste_in_one_way(state: &State, reach: Reach, choices: &mut Choices) {
    let boosts = choices.list.iter().filter_map(|choice| Some((choice.first.clone(), plain(state, choice)?)));
    let cheapest = boosts.filter(|entry| !entry.1.stealth_only).min_by_key(|entry| entry.1.credits);
    if let Some((kept, waster)) = cheapest.filter(|_| reach.meets(BoostsOnlyCost | RigIsSettled)) {
        let is_covered = |boost: &Plain| {
            boost.credits.is_multiple_of(waster.credits)
                && have_same_purses(state, boost.card, waster.card)
                && !may_outlast(state, reach, boost.card)
        };
        choices.list.retain(|choice| match plain(state, choice).filter(is_covered) {
            Some(boost) if choice.first != kept => narrow_boost(state, boost.card, boost.amount, choice),
            _ => true,
        });
    }
    step_by_step(state, reach, choices);
}

/// Under the same guard, single boosts add up to any amount of a range.
pub(super) fn step_by_step(state: &State, reach: Reach, choices: &mut Choices) {
    for index in (0..choices.list.len()).filter(|_| reach.meets(BoostsOnlyCost)) {
        let choice = &choices.list[index];
        let is_range = choice.least() == 1 && (2..=MOST_SINGLE_STEPS).contains(&choice.most);
        let Some(boost) = is_range.then(|| plain(state, choice)).flatten() else { continue };
        let needed =
            boosts_needed(state, boost.card, boost.amount).filter(|it| (2..=choice.most).contains(it));
        let at_once = needed.map(|times| Choice { first: choice.first.with_amount(times), most: times });
        choices.list[index].most = 1;
        choices.list.extend(at_once);
    }
}
