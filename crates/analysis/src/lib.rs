//! Turns a user's question into searches, and what they find into an answer in words.
//!
//! Internal to netmate: anything here may change in any release, except what the `netmate` crate
//! exports.

mod after;
mod answer;
pub mod defend;
mod first_moves;
mod handover;
mod lookalikes;
mod options;
mod plan;
pub mod play;
mod referee;
pub mod review;
mod solve;
mod trials;

pub use answer::{Answer, FirstMove, Limit, Odds, Player, Stats, Verdict};
pub use options::{Control, Options};
pub use plan::{Plan, PlanCase, PlanEnd, PlanPart, Risk};
pub use solve::{Solved, solve};
