//! The action that a plan begins with.

use netmate_files::notation;
use netmate_rules::{Move, Prompt, Step};
use netmate_solver::{Place, Solver, Then};

const MOST_STEPS: u64 = 5000;

/// In notation, if the plan does nothing else first in any line that it counts on.
pub fn opening(solver: &Solver, start: &Place) -> Option<String> {
    let (mut open, mut found, mut allowance) = (vec![start.clone()], None, MOST_STEPS);
    while let Some(place) = open.pop() {
        let is_action = matches!(place.state.prompt(), Prompt::Action);
        match place.plan.move_in(&place.state) {
            Some(step) if is_action => {
                let text = notation::write(&place.state, &step);
                if *found.get_or_insert_with(|| text.clone()) != text {
                    return None;
                }
            }
            None | Some(Step::Move(Move::Pass)) if place.state.is_between_actions() && !is_action => {
                let branches = solver.branches(&place, &mut allowance);
                if branches.is_cut_short || branches.list.iter().any(|it| matches!(it.then, Then::Won)) {
                    return None;
                }
                open.extend(branches.list.into_iter().filter_map(|branch| match branch.then {
                    Then::Continue(next) => Some(*next),
                    _ => None,
                }));
            }
            _ => return None,
        }
    }
    found
}
