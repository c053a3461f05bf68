//! The thrift lemma: the boosts, breaks and bids that a plan need not answer.

use crate::guard::Guard;
use netmate_rules::vocab::{Kind, Op, Reach};
use netmate_rules::{CardId, Choice, Choices, Ctx, Encounter, Move, Prompt, Side, State, Status, Uses};

/// At the opponent's decision: their choices without the wasteful ones, if the lemma leaves any out.
pub fn choices(state: &State, guard: &Guard) -> Option<Choices> {
    let Status::Decision(side) = state.status() else { return None };
    let all = state.choices();
    if guard.against_poorer.is_some() || !all.open.is_empty() || all.rearrange {
        return None;
    }
    let spending_is_heard = guard.hears_spending.is_some() && state.run().is_some();
    let list = match (state.prompt(), side, state.encounter()) {
        _ if spending_is_heard => return None,
        (Prompt::Trace { strength }, Side::Runner, _) => {
            let enough = Some(strength.saturating_sub(state.link())).filter(|&bid| bid > 0);
            [Some(0), enough].into_iter().filter_map(|bid| only(&all.list[0], bid?)).collect()
        }
        (Prompt::Trace { strength }, Side::Corp, _) => {
            let matchable = state.link().saturating_add(state.spendable(Side::Runner));
            let most = all.list[0].most.min(matchable.saturating_add(1).saturating_sub(strength));
            std::iter::once(Choice { first: Move::Number(0), most }).collect()
        }
        (Prompt::Window { .. }, Side::Runner, Some(encounter)) if guard.stirs_encounters.is_none() => {
            all.list.iter().filter_map(|choice| in_encounter(state, encounter, choice)).collect()
        }
        _ => return None,
    };
    Some(Choices { list, ..Choices::default() }).filter(|thrifty| thrifty.list != all.list)
}

/// One amount of a range, if the range has it.
fn only(choice: &Choice, amount: u64) -> Option<Choice> {
    let first = choice.first.with_amount(amount);
    choice.contains(&first).then_some(Choice { first, most: amount })
}

fn in_encounter(state: &State, encounter: &Encounter, choice: &Choice) -> Option<Choice> {
    match choice.first {
        Move::Use { card, .. } => match only_boost(state, card) {
            Some(each) => {
                let lacking = state.strength(encounter.ice).saturating_sub(state.strength(card));
                only(choice, u64::try_from(lacking).ok()?.div_ceil(each))
            }
            None => Some(choice.clone()),
        },
        Move::Break { group, .. } => {
            let subroutines = encounter.subroutines[usize::from(group)];
            if matches!(*subroutines.effect, Op::EndRun) && sharing_saves_nothing(state, encounter.ice) {
                only(choice, subroutines.left)
            } else {
                Some(choice.clone())
            }
        }
        _ => Some(choice.clone()),
    }
}

/// The strength that the card's boost gives, if it has just one.
fn only_boost(state: &State, card: CardId) -> Option<u64> {
    let mut boosts = state.def(card).abilities.iter().filter_map(|ability| match ability.kind {
        Kind::Boost { amount, .. } => Some(state.amount(amount, Ctx::of(card))),
        _ => None,
    });
    boosts.next().filter(|&each| each > 0 && boosts.next().is_none())
}

/// Whether alike subroutines are broken as cheaply by one ability as by several.
fn sharing_saves_nothing(state: &State, ice: CardId) -> bool {
    let on_table = state.cards().iter().take_while(|&&card| state.card(card).zone.is_on_table());
    let reaches: Vec<Reach> = on_table
        .filter(|&&card| state.def(card).hooks.has(Uses::Encounter))
        .flat_map(|&card| {
            state.def(card).abilities.iter().filter_map(move |ability| match &ability.kind {
                Kind::Break(breaker) if state.matches(ice, &breaker.on, Ctx::of(card)) => Some(breaker.reach),
                _ => None,
            })
        })
        .collect();
    reaches.len() == 1 || reaches.iter().all(|&reach| reach == Reach::UpTo(1))
}
