//! A row of tolls is paid for whole or not at all.

use super::classify::{Class, Price, Rig};
use crate::cards::{Need, Reach};
use crate::prune::Pruner;
use crate::shortcuts::Shortcuts;
use netmate_rules::{Move, Prompt, Side, State, Status, Step};

/// Guard: no card in reach meddles with ice or encounters, or rewards spending.
///
/// Then stopping part of the way along a row of tolls comes to the same as stopping at the first,
/// but poorer. So the Runner has two ways on: let this toll end the run, or pay for them all.
pub struct Corridor {
    rig: Rig,
    reach: Reach,
    pub affordable: bool,
}

fn price_here(rig: &Rig, state: &State, reach: Reach) -> Option<Price> {
    match rig.classify(state, state.encounter()?.ice, reach) {
        Class::Toll(price) => Some(price),
        _ => None,
    }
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
        let rig = applies.then(|| Rig::of(state)).filter(|rig| !rig.weakens)?;
        if state.ice(run.server).get(usize::from(run.position?)) != state.encounter().map(|it| &it.ice) {
            return None;
        }
        let mut total = price_here(&rig, state, reach)?.credits;
        for &ice in state.ice(run.server)[..usize::from(run.position?)].iter().rev() {
            let Class::Toll(price) = rig.classify(state, ice, reach) else { break };
            total += price.credits;
        }
        Some(Corridor { rig, reach, affordable: total <= u128::from(state.spendable(Side::Runner)) })
    }

    /// Pays until the tolls end or someone has a real choice, and tells each step.
    pub fn walk(&self, pruner: &Pruner, state: &mut State, mut taken: impl FnMut(&Step)) {
        while let Some(step) = self.next_step(pruner, state) {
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

    fn next_step(&self, pruner: &Pruner, state: &State) -> Option<Step> {
        let run = state.run().filter(|_| matches!(state.status(), Status::Decision(_)))?;
        let runner = state.status() == Status::Decision(Side::Runner);
        let mv = match (state.prompt(), price_here(&self.rig, state, self.reach)) {
            (Prompt::Window { .. }, Some(Price { breaker, boosts, .. })) if runner => {
                let choices = state.choices();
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
            (Prompt::JackOut, _) => {
                let next = state.ice(run.server)[usize::from(run.position?.checked_sub(1)?)];
                matches!(self.rig.classify(state, next, self.reach), Class::Toll(_)).then_some(Move::Pass)?
            }
            _ => return pruner.plies(state, self.reach).forced().map(|ply| ply.step.clone()),
        };
        Some(Step::Move(mv))
    }
}
