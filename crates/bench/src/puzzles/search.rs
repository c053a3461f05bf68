//! Searches that end after a count of nodes.

use netmate_files::position::{self, Position};
use netmate_rules::{State, Step};
use netmate_solver::{Settings, Solver};
use std::time::Duration;

/// For sifting the moments of a game.
pub const GLANCE: u64 = 300;
/// For all that is asked about one puzzle, which must be quick to play on any machine.
pub const ONE_TURN: u64 = 6_000;
pub const TWO_TURNS: u64 = 50_000;

pub struct Search {
    pub start: State,
    solver: Solver,
}

impl Search {
    pub fn new(position: &Position, nodes: u64) -> Option<Search> {
        let start = position.start().ok()?;
        let solver = Solver::new(&start, Settings { nodes, time: Duration::MAX, ..Settings::default() });
        Some(Search { start, solver })
    }

    pub fn wins(&self, state: &State) -> Option<bool> {
        self.solver.wins(std::slice::from_ref(state)).ok()
    }

    /// For a state that wins.
    pub fn line(&self, state: &State) -> Option<Vec<Step>> {
        self.solver.line(state, true).ok()
    }
}

/// `None` if the nodes ran out.
pub fn is_mate(position: &Position, nodes: u64) -> Option<bool> {
    let search = Search::new(position, nodes)?;
    search.wins(&search.start)
}

/// The position as its file will be read, unless that has a warning.
pub fn as_written(position: &Position) -> Option<Position> {
    position::read("puzzle", position.to_toml().as_bytes()).ok().filter(|read| read.slips().is_empty())
}
