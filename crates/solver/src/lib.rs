//! The searches for mate and for odds. They work from the rules and the cards' data alone.
//!
//! Internal to netmate: anything here may change in any release.

// Each module uses only those above it, as a test checks. They are set apart to keep their order.

mod headroom;

mod budget;
mod game;
mod script;
mod shortcuts;
mod table;

mod estimates;

// What cards can do.
mod cards;

// Bounds and pruning.
mod bounds;
mod prune;

mod ordering;
mod spread;
mod survey;
mod tolls;

// The searches.
mod plain;
mod shared;

mod mate;
mod odds;
mod solver;

mod branches;

pub use branches::{Branch, Branches, Then};
pub use budget::{Res, Signals, Stop};
pub use headroom::Headroom;
pub use odds::{Goal, Odds, Place, Plan, Risk, Way};
pub use script::{Script, Unscripted, unscripted};
pub use shared::Chance;
pub use shortcuts::Shortcuts;
pub use solver::{Settings, Solver};
