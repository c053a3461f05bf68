//! Goes through a finished game: each turn's chance of a win, the wins that were missed, and the
//! blunders. `docs/replays.md` says what each finding means.
//!
//! [`Game::work`] does one [`Job`] on one turn, and needs nothing from any other. A [`Schedule`]
//! shares the game's time among the jobs, and has no clock or thread of its own. [`review`] joins
//! the two.

mod blunder;
mod defence;
mod foresight;
mod game;
mod guesswork;
mod headline;
mod missed;
mod options;
mod played;
mod report;
mod retry;
mod schedule;
mod threat;
mod variation;
mod verdicts;
mod workers;

pub use game::{Game, require_supported};
pub use options::ReviewOptions;
pub use report::{Blunder, Finding, LeftWin, MissedWin, Points, Review, SkippedTurn, Slip, TurnReview};
pub use retry::{Retry, Tried};
pub use schedule::{Job, Schedule};
pub use variation::{Moment, Variation, Variations};
pub use workers::{News, review};
