//! Walks a plan for showing it.

use crate::bounds::Fortune;
use crate::budget::{Meter, Res};
use crate::odds::Plan;
use crate::solver::Solver;
use crate::spread::{Trail, Wants, every_step, same_move, spread};
use crate::survey::{ANY_ACTIONS, Limits};
use netmate_rules::{State, Step};
use std::sync::Arc;

/// Part of a plan, with the states that the asker may be in there.
pub struct Place {
    pub states: Vec<State>,
    pub plan: Arc<Plan>,
}

/// One thing that the asker may see next.
pub struct Branch {
    /// One way in which it comes about, from one of the place's states. It begins with the asker's
    /// move, if they have one.
    pub origin: usize,
    pub steps: Vec<Step>,
    pub then: Then,
}

pub enum Then {
    Won,
    /// The game is lost, or the plan counts on no win from here.
    Failed,
    Continue(Place),
}

impl Solver {
    /// The steps that the search tries from a state. No other is better for whoever takes it.
    pub fn steps(&self, state: &State) -> Res<Vec<Step>> {
        let pruner = &self.shared.pruner;
        let plies =
            pruner.plies(state, crate::cards::Reach::of(state, &pruner.knowledge)).spelt_out(state)?;
        Ok(plies.into_iter().map(|ply| ply.step).collect())
    }

    /// Those of them that the bounds leave, with luck on the asker's side.
    pub fn hopeful_steps(&self, state: &State) -> Res<Vec<Step>> {
        let pruner = &self.shared.pruner;
        let mut limits = Limits::new(std::slice::from_ref(state), pruner, ANY_ACTIONS);
        let plies = pruner.survey(state, &mut limits, Fortune::Good).unwrap_or_default().spelt_out(state)?;
        Ok(plies.into_iter().map(|ply| ply.step).collect())
    }

    pub fn branches(&self, place: &Place) -> Res<Vec<Branch>> {
        let states = &place.states;
        let starts =
            place.plan.ply_in(&states[0]).map_or_else(|| every_step(states), |ply| same_move(states, &ply));
        let mut meter = Meter::new(&self.unhurried);
        let next = spread(
            &self.shared.pruner,
            &mut meter,
            states,
            &starts,
            Wants { trails: true, ..Wants::default() },
        )?;
        let branch = |Trail { origin, steps }, then| Branch { origin, steps, then };
        let forks = next.forks.into_iter().map(|mut fork| {
            let plan = place.plan.after(fork.digest).filter(|plan| !plan.gives_up());
            let then = plan.map_or(Then::Failed, |plan| {
                Then::Continue(Place { states: fork.states, plan: plan.clone() })
            });
            branch(fork.trails.swap_remove(0), then)
        });
        let endings = next
            .endings
            .into_iter()
            .map(|(won, trail)| branch(trail, if won { Then::Won } else { Then::Failed }));
        Ok(endings.chain(forks).collect())
    }
}
