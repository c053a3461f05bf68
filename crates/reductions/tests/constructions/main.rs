//! The solver against the constructions.

mod boards;
mod direct;
mod errors;
mod traps;
mod verdicts;

use netmate_reductions::Construction;
use netmate_rules::State;
use netmate_solver::{Settings, Shortcuts, Solver};
use std::time::Duration;

fn construction(name: &str) -> &'static Construction {
    netmate_reductions::named(name).unwrap()
}

/// The verdict, and the solver that knows the line.
fn solve(start: &State, shortcuts: Shortcuts) -> (bool, Solver) {
    let solver = Solver::new(start, Settings { shortcuts, time: Duration::MAX, ..Settings::default() });
    (solver.wins(std::slice::from_ref(start)).unwrap(), solver)
}
