//! Finds puzzles in seeded games. `docs/puzzles.md` describes them.
//!
//! Every search has a cap on its nodes and none on its time, so any machine finds the same ones.

mod attack;
mod collection;
mod deeds;
mod defence;
mod edits;
mod hints;
mod label;
mod moments;
pub mod obvious;
mod search;
mod ways;

pub use collection::{Collection, FIRST_RELEASE, relabel};
pub use hints::is_solved_on_hints;
pub use label::{Grade, Label, Theme};
pub use ways::ways_in;

use netmate_files::position::Position;
use netmate_rules::Side;

/// A position that has passed every test of its theme.
struct Puzzle {
    position: Position,
    theme: Theme,
    /// The card or action that it turns on, so that no trick is in too many.
    idea: String,
    /// Only for ranking the puzzles of one theme.
    difficulty: usize,
}

/// Whether a puzzle of this theme, for this player, is still wanted.
type Wanted<'a> = &'a dyn Fn(Theme, Side) -> bool;
