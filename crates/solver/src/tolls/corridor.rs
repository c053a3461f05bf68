//! A row of tolls is paid for whole or not at all.

use super::classify::{Class, Price, Rig};
use super::purses::{Purses, weakens};
use super::world::stays_as_it_is;
use crate::cards::{Need, Reach};
use crate::prune::Pruner;
use crate::shortcuts::Shortcuts;
use netmate_rules::{Move, Prompt, Side, Source, State, Status, Step, Zone};

/// Guard: no card in reach meddles with ice or encounters, or rewards spending.
///
/// Then stopping part of the way along a row of tolls comes to the same as stopping at the first,
/// but poorer. So the Runner has two ways on: let this toll end the run, or pay for them all.
pub struct Corridor {
    rig: Rig,
    reach: Reach,
    /// If not, it certainly cannot be paid for.
    pub affordable: bool,
}

fn price_here(rig: &Rig, state: &State, reach: Reach) -> Option<Price> {
    match rig.classify(state, state.encounter()?.ice, reach) {
        Class::Toll(price) => Some(price),
        _ => None,
    }
}

/// Guard: one breaker is the only way through any ice, now or later; one card's counters each take off
/// the point that a boost would add; and the boost would be paid from a pool that is safe.
///
/// Then a counter is never worth more than the credits that it saves here, so counters go first.
/// Gives the most credits that they can save.
fn worth_of_counters(pruner: &Pruner, state: &State, rig: &Rig, reach: Reach) -> Option<u128> {
    let price = rig.price_of_a_point()?;
    let goes_first = reach.meets(Need::RunnerPoolIsSafe | Need::BreaksAreUnheard)
        && state.spendable(Side::Runner) == state.credits(Side::Runner)
        && stays_as_it_is(state, reach)
        && state.zone(Zone::Ice).iter().all(|&ice| rig.classify(state, ice, reach) != Class::Other);
    let purses = goes_first.then(|| Purses::of(state, &pruner.knowledge))??;
    let mut held = purses.weakenings(state);
    let counters = held.next().unwrap_or(0);
    held.next().is_none().then(|| u128::from(counters) * u128::from(price))
}

impl Corridor {
    pub fn at(pruner: &Pruner, state: &State, reach: Reach) -> Option<Corridor> {
        let run = state.encounter().and(state.run())?;
        let reach = pruner.guarded(Shortcuts::CORRIDORS, reach)?;
        let applies = reach.meets(
            Need::EncountersAreUnheard
                | Need::SourcesAreAlike
                | Need::SpendingIsUnrewarded
                | Need::RunnerWealthIsHarmless,
        ) && state.status() == Status::Decision(Side::Runner)
            && matches!(state.prompt(), Prompt::Window { .. })
            && !pruner.is_scripted(state);
        let rig = applies.then(|| Rig::of(state))?;
        if state.ice(run.server).get(usize::from(run.position?)) != state.encounter().map(|it| &it.ice) {
            return None;
        }
        let mut total = price_here(&rig, state, reach)?.credits;
        for &ice in state.ice(run.server)[..usize::from(run.position?)].iter().rev() {
            let Class::Toll(price) = rig.classify(state, ice, reach) else { break };
            total += price.credits;
        }
        let saved = if rig.weakens { worth_of_counters(pruner, state, &rig, reach)? } else { 0 };
        let affordable = total.saturating_sub(saved) <= state.spendable(Side::Runner).into();
        Some(Corridor { rig, reach, affordable })
    }

    /// Pays until the tolls end or someone has a real choice, and tells each step.
    pub fn walk(&self, pruner: &Pruner, state: &mut State, mut taken: impl FnMut(&Step)) {
        let mut goes_first = None;
        while let Some(step) = self.next_step(pruner, state, &mut goes_first) {
            taken(&step);
            state.take(&step);
        }
    }

    /// What a Runner who cannot get their way would try: paying, if they can.
    pub fn best_try(&self, pruner: &Pruner, state: &State) -> Vec<Step> {
        let mut steps = Vec::new();
        if self.affordable {
            self.walk(pruner, &mut state.clone(), |step| steps.push(step.clone()));
        }
        if steps.is_empty() { vec![Step::Move(Move::Pass)] } else { steps }
    }

    /// `goes_first` is a source that has been found to be spent first, as it is all along the row.
    fn next_step(&self, pruner: &Pruner, state: &State, goes_first: &mut Option<Source>) -> Option<Step> {
        let run = state.run().filter(|_| matches!(state.status(), Status::Decision(_)))?;
        let runner = state.status() == Status::Decision(Side::Runner);
        let prompt = state.prompt();
        let is_window = runner && matches!(prompt, Prompt::Window { .. });
        let mv = match (prompt, is_window.then(|| price_here(&self.rig, state, self.reach)).flatten()) {
            (_, Some(Price { breaker, boosts, .. })) => {
                let choices = state.choices();
                if let Some(choice) = choices.list.iter().find(|choice| boosts > 0 && weakens(state, choice))
                {
                    return Some(Step::Move(choice.first.with_amount(boosts.min(choice.most))));
                }
                let wanted = |mv: &Move| match *mv {
                    Move::Use { card, .. } => card == breaker && boosts > 0,
                    Move::Break { card, .. } => card == breaker,
                    _ => false,
                };
                let choice = choices.list.iter().find(|choice| wanted(&choice.first))?;
                let amount = if boosts > 0 { boosts } else { choice.most };
                Some(choice.first.with_amount(amount)).filter(|mv| choice.contains(mv))?
            }
            (Prompt::SpareBreaks, _) => {
                let choice = state.choices().list.swap_remove(0);
                choice.first.with_amount(choice.most)
            }
            (Prompt::Pay { source, .. }, _) if runner => {
                let all = Move::Spend(state.choices().list[0].most);
                let is_forced = || {
                    pruner
                        .plies(state, self.reach)
                        .forced()
                        .is_some_and(|ply| ply.step.as_move() == Some(&all))
                };
                *goes_first = Some(source).filter(|_| *goes_first == Some(source) || is_forced());
                goes_first.and(Some(all))?
            }
            (Prompt::JackOut, _) => {
                let next = state.ice(run.server)[usize::from(run.position?.checked_sub(1)?)];
                matches!(self.rig.classify(state, next, self.reach), Class::Toll(_)).then_some(Move::Pass)?
            }
            _ => return pruner.plies(state, self.reach).forced().map(|ply| ply.step.clone()),
        };
        Some(Step::Move(mv))
    }
}
