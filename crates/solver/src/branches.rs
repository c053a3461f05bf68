//! Walks a plan for showing it.

use crate::bounds::Fortune;
use crate::budget::Res;
use crate::odds::{Arrival, Course, Place, Plan, Risk, Way, risk};
use crate::solver::Solver;
use crate::survey::{ANY_ACTIONS, Limits};
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Outcome, State, Status, Step, Witness};
use std::collections::{BTreeMap, HashSet};

/// A reply other than the first counts as so much less likely.
const RESISTANCE: f64 = 0.5;

/// One thing that the asker may see next.
pub struct Branch {
    /// One way in which it comes about. It begins with the asker's move, if they have one.
    pub steps: Vec<Step>,
    /// Its chance, if the opponent passes wherever they can and it `is_unopposed`. Else a rough weight.
    pub likelihood: f64,
    pub is_unopposed: bool,
    pub then: Then,
}

pub enum Then {
    Won,
    /// The opponent has won.
    Lost,
    /// The plan counts on no win from here.
    Stopped,
    Continue(Box<Place>),
}

#[derive(Default)]
pub struct Branches {
    pub list: Vec<Branch>,
    /// The least likely have been left out.
    pub is_cut_short: bool,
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

    /// The outcomes of chance or the opponent's replies, as this part of a plan tells them apart.
    pub fn ways(&self, state: &State, plan: &Plan) -> Vec<Way> {
        let course = Course::from(&self.shared.pruner, state, plan.dealing);
        course.and_then(|course| course.ways(state).ok()).unwrap_or_default()
    }

    /// Takes the steps that it plays off `allowance`.
    pub fn branches(&self, place: &Place, allowance: &mut u64) -> Branches {
        let Place { state, plan } = place;
        let mut found = Branches::default();
        let Some(course) = Course::from(&self.shared.pruner, state, plan.dealing) else { return found };
        let start = Branch { steps: Vec::new(), likelihood: 1.0, is_unopposed: true, then: Then::Stopped };
        // The bits of positive numbers are in the same order as they are.
        let mut open = BTreeMap::from([((true, 0, 0), (start, state.clone(), Witness::new(state.asker())))]);
        let mut met = HashSet::<Key, Mixing>::default();
        while let Some((_, (so_far, state, witness))) = open.pop_last() {
            let own = plan.ply_in(&state).filter(|_| so_far.steps.is_empty());
            let ways = own.map_or_else(|| course.ways(&state).unwrap_or_default(), |ply| vec![ply.into()]);
            for (index, way) in ways.into_iter().enumerate() {
                let Some(left) = allowance.checked_sub(1) else {
                    return Branches { is_cut_short: true, ..found };
                };
                *allowance = left;
                let (mut next, mut witness) = (state.clone(), witness.clone());
                let (arrival, _) = course.take(&state, &way.ply, &mut next, &mut witness);
                let resists = index > 0 && state.status() != Status::Chance;
                let mut branch = Branch {
                    steps: [&so_far.steps[..], &[way.ply.step]].concat(),
                    likelihood: so_far.likelihood * way.likelihood * if resists { RESISTANCE } else { 1.0 },
                    is_unopposed: so_far.is_unopposed && !resists,
                    then: Then::Stopped,
                };
                if !met.insert(Key::of((next.exact_key(), witness.digest()))) && !branch.is_unopposed {
                    continue;
                }
                branch.then = match (arrival, next.status()) {
                    (Arrival::UnderWay, _) => {
                        let order = (branch.is_unopposed, branch.likelihood.to_bits(), left);
                        open.insert(order, (branch, next, witness));
                        continue;
                    }
                    (Arrival::Over { won: true }, _) => Then::Won,
                    (Arrival::Over { .. }, Status::Over(Outcome::Won(..))) => Then::Lost,
                    (Arrival::Junction, _) => match plan.after(witness.digest()) {
                        Some(plan) if plan.goes_on_in(&next) => {
                            Then::Continue(Box::new(Place { state: next, plan: plan.clone() }))
                        }
                        _ => Then::Stopped,
                    },
                    _ => Then::Stopped,
                };
                found.list.push(branch);
            }
        }
        found
    }

    /// `None` if the plan is too large to tell.
    pub fn risk(&self, place: &Place) -> Option<Risk> {
        risk(&self.shared.pruner, &self.unhurried, place)
    }
}
