//! What the Runner can pay tolls with besides the pool: hosted credits, and counters that weaken ice.

use crate::cards::Knowledge;
use netmate_rules::meaning::Part;
use netmate_rules::vocab::{Amount, Cost, Filter, Kind};
use netmate_rules::{CardId, Choice, Counter, Move, Side, State, Uses};
use smallvec::SmallVec;

#[derive(PartialEq, Eq)]
pub struct Purses(SmallVec<[(CardId, Counter); 4]>);

/// The counter of which one takes one point off any ice, at no other cost.
fn weakening_counter(kind: &Kind) -> Option<Counter> {
    let Kind::Weaken { cost, amount: 1, on: Filter::Any | Filter::Rezzed } = *kind else { return None };
    match cost {
        Cost {
            clicks: 0,
            credits: Amount::Fixed(0),
            counters: Some((counter, 1)),
            once_per_turn: false,
            deed: None,
            ..
        } => Some(counter),
        _ => None,
    }
}

impl Purses {
    /// `None` if there is any other way to pay or to weaken ice, or a purse's counters are of any other use.
    pub fn of(state: &State, knowledge: &Knowledge) -> Option<Purses> {
        if state.lingering().any(|(it, _)| matches!(it.kind, Kind::Credits(_) | Kind::Weaken { .. })) {
            return None;
        }
        let mut purses = SmallVec::new();
        let on_table = state.cards().iter().copied().take_while(|&card| state.card(card).zone.is_on_table());
        for card in on_table.filter(|&card| state.card(card).owner() == Side::Runner) {
            let (def, dossier) = (state.def(card), knowledge.dossier(state.card(card).face));
            let is_weakening = |kind: &Kind| matches!(kind, Kind::Weaken { .. });
            let weakenings = def.abilities.iter().map(|it| &it.get().kind).filter(|kind| is_weakening(kind));
            let credits = def.hooks.has(Uses::Credits).then_some(Some(Counter::Credit));
            for counter in weakenings.map(weakening_counter).chain(credits) {
                let (counter, part) = (counter?, Part::counter(counter?));
                let pays = |kind: &Kind| is_weakening(kind) || matches!(kind, Kind::Credits(_));
                let mut others = dossier.entries.iter().filter(|it| !it.kind().is_some_and(pays));
                if !dossier.keeps_only_as_stock(part) || others.any(|it| it.footprint.lowers.contains(part)) {
                    return None;
                }
                purses.push((card, counter));
            }
        }
        Some(Purses(purses))
    }

    /// What each of those that weaken ice holds, if anything.
    pub fn weakenings(&self, state: &State) -> impl Iterator<Item = u64> {
        let weakening = self.0.iter().filter(|&&(card, _)| state.def(card).hooks.has(Uses::Encounter));
        weakening.map(|&(card, counter)| state.counter(card, counter)).filter(|&held| held > 0)
    }

    pub fn total(&self, state: &State) -> u128 {
        self.0.iter().map(|&(card, counter)| u128::from(state.counter(card, counter))).sum()
    }

    /// At the Runner's decision in an encounter: whether any of them could pay for it.
    pub fn can_help(state: &State) -> bool {
        state.spendable(Side::Runner) > state.credits(Side::Runner)
            || state.choices().list.iter().any(|choice| weakens(state, choice))
    }
}

pub fn weakens(state: &State, choice: &Choice) -> bool {
    matches!(choice.first, Move::Use { card, ability, .. }
        if matches!(state.def(card).abilities[usize::from(ability)].kind, Kind::Weaken { .. }))
}
