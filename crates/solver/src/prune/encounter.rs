//! Boosts and breaks that can matter.

use super::narrow;
use crate::cards::{Reach, Traits};
use netmate_rules::vocab::{Breaker, Kind, Modifier, Op, Reach as Breaks};
use netmate_rules::{CardId, Choices, Ctx, Encounter, Move, Side, State, Uses, Zone};

fn breakers(state: &State, card: CardId, ice: CardId) -> impl Iterator<Item = &'static Breaker> {
    state.def(card).abilities.iter().filter_map(move |ability| match &ability.get().kind {
        Kind::Break(breaker) if state.matches(ice, &breaker.on, Ctx::of(card)) => Some(breaker),
        _ => None,
    })
}

/// The strength that a card lacks to break something, if strength is of any use to it here.
fn shortfall(state: &State, card: CardId, ice: CardId) -> Option<u64> {
    let useful =
        breakers(state, card, ice).any(|breaker| breaker.interface) && state.breakable(card).next().is_some();
    useful.then(|| state.strength(ice).saturating_sub(state.strength(card)).max(0) as u64)
}

/// Whether two different cards could share the breaking of one group of subroutines.
fn has_rival_breakers(state: &State, ice: CardId) -> bool {
    let cards = state.zone(Zone::Rig).iter().copied().chain([ice]);
    let able = cards.filter(|&card| state.def(card).hooks.has(Uses::ENCOUNTER));
    let mut ways = able.flat_map(|card| breakers(state, card, ice).map(move |breaker| (card, breaker)));
    let Some((first, breaker)) = ways.next() else { return false };
    let interchangeable =
        breaker.reach == Breaks::UpTo(1) && breaker.cost.counters.is_none() && breaker.after.is_none();
    ways.any(|(card, _)| !interchangeable || state.card(card).face != state.card(first).face)
}

/// Guard: the Runner gains nothing by spending, nor by spending early.
///
/// Then strength is worth buying only up to what the ice has. And a run is ended as surely by one
/// "end the run" as by many, so a lone breaker breaks all of them or none.
pub(super) fn prune(state: &State, reach: Reach, choices: &mut Choices) {
    let early_pays = reach.any(Traits::LASTING_BOOSTS) && reach.any(Traits::DRAINS_RUNNER | Traits::DISRUPTS);
    // A breaker that is not yet installed could arrive in this very window.
    let rig_may_grow =
        |card: &CardId| state.def(*card).hooks.has(Uses::WINDOW) && state.guests(*card).next().is_some();
    if !reach.thrift_pays(Side::Runner) || reach.any(Traits::SPENDING_PAYS) {
        return;
    }
    let encounter = state.encounter();
    let settled = !reach.any(Traits::BREAKS_MATTER) && !state.zone(Zone::Rig).iter().any(rig_may_grow);
    choices.list.retain(|choice| match (&choice.first, encounter) {
        (&Move::Use { card, ability, .. }, _) => {
            match (state.def(card).abilities[usize::from(ability)].kind, encounter) {
                (Kind::Boost { .. }, _)
                    if early_pays && state.modifier(Modifier::BoostsLastTheRun, card) > 0 =>
                {
                    true
                }
                (Kind::Boost { .. }, None) => false,
                (Kind::Boost { amount, .. }, Some(&Encounter { ice, .. })) => {
                    let each = state.amount(amount, Ctx::of(card)).max(1);
                    let is_only_boost = state
                        .def(card)
                        .abilities
                        .iter()
                        .filter(|a| matches!(a.kind, Kind::Boost { .. }))
                        .count()
                        == 1;
                    !is_only_boost
                        || shortfall(state, card, ice)
                            .is_some_and(|lacking| narrow(choice, lacking.div_ceil(each)))
                }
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
}
