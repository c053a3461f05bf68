//! Seeded Startup and Standard games, the positions that come up in them, and the benchmark.
//!
//! Internal to netmate: anything here may change in any release.

mod bot;
mod decks;
mod engine_speed;
pub mod games;
mod measure;
pub mod numbers;
pub mod puzzles;
mod real_games;
mod reductions;
mod suite;

pub use measure::Row;
pub use suite::{Part, Plan, run};
