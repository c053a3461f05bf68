//! The tuned search against the plain one, and the odds against their meaning.
//!
//! `NETMATE_ROUNDS` multiplies the number of random positions, and `NETMATE_SEED` moves them on.

mod boards;
mod bounds;
mod differential;
mod gambles;
mod guards;
mod known;
mod layout;
mod limits;
mod lines;
mod odds;
mod pairs;
mod plans;
mod stages;
mod tolls;

use netmate_files::position::Position;
use netmate_solver::{Chance, Settings, Shortcuts, Solver};
use std::time::Duration;

fn seeds(count: u64) -> std::ops::Range<u64> {
    let number = |name, default| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let first: u64 = number("NETMATE_SEED", 0);
    first..first + count * number("NETMATE_ROUNDS", 1)
}

fn settings(shortcuts: Shortcuts, nodes: u64) -> Settings {
    Settings { shortcuts, nodes, time: Duration::MAX, ..Settings::default() }
}

fn mate(position: &Position, settings: Settings) -> Option<bool> {
    let state = position.start().unwrap();
    Solver::new(&state, settings).wins(&[state]).ok()
}

fn bounds(position: &Position, settings: Settings) -> (Chance, Chance) {
    let state = position.start().unwrap();
    let odds = Solver::new(&state, settings).odds(&state);
    (odds.low, odds.high)
}

fn exact_odds(position: &Position, settings: Settings) -> Option<Chance> {
    let (low, high) = bounds(position, settings);
    (low == high).then_some(low)
}

fn read(text: &str) -> Position {
    netmate_files::position::read("test", text.as_bytes()).unwrap()
}

/// The shortcuts whose guards `NETMATE_UNGUARDED` removes, to see whether the pair tests notice.
fn unguarded() -> Shortcuts {
    std::env::var("NETMATE_UNGUARDED").map_or(Shortcuts::empty(), |name| Shortcuts::from_name(&name).unwrap())
}
