//! For each shortcut that has a guard, a file in `guards/` that it gets wrong without it. Where the
//! shortcut shares table entries, the file has two positions, which one solver is asked in turn.

use crate::{exact_odds, mate, read, settings};
use netmate_files::position::Position;
use netmate_solver::{Settings, Shortcuts, Solver};

const NODES: u64 = 1_000_000;
/// These are right in every position.
const WITHOUT_GUARD: Shortcuts = Shortcuts::WORLDS_ALONE.union(Shortcuts::SANDWICH).union(Shortcuts::PARRIES);

fn is_right(positions: &[Position], shortcuts: Shortcuts, unguarded: Shortcuts) -> bool {
    let states: Vec<_> = positions.iter().map(|position| position.start().unwrap()).collect();
    let solver = Solver::new(states.last().unwrap(), Settings { unguarded, ..settings(shortcuts, NODES) });
    positions.iter().zip(states).all(|(position, state)| {
        let is_mate = position.answer.as_ref().unwrap().mate.unwrap();
        let has_its_odds = || {
            let (found, odds) =
                (solver.odds(&state), exact_odds(position, settings(Shortcuts::empty(), NODES)).unwrap());
            found.low <= odds && odds <= found.high
        };
        solver.wins(std::slice::from_ref(&state)) == Ok(is_mate) && (is_mate || has_its_odds())
    })
}

#[test]
fn no_guard_can_be_removed() {
    let mut faults = Vec::new();
    for (name, shortcut) in (Shortcuts::all() - WITHOUT_GUARD).iter_names() {
        let file = name.to_lowercase().replace('_', "-");
        let text =
            std::fs::read_to_string(format!("{}/tests/guards/{file}.toml", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
        let positions: Vec<Position> = text.split("# Then:").map(read).collect();
        let has_its_answer = |position: &Position| {
            mate(position, settings(Shortcuts::empty(), NODES)) == position.answer.as_ref().unwrap().mate
        };
        let checks = [
            (positions.iter().all(has_its_answer), "the plain search gives another answer"),
            (is_right(&positions, Shortcuts::all(), crate::unguarded()), "wrong with its guard"),
            (!is_right(&positions, Shortcuts::all(), shortcut), "right without its guard"),
        ];
        faults
            .extend(checks.into_iter().filter(|check| !check.0).map(|check| format!("{name}: {}", check.1)));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
