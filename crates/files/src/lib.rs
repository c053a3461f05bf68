//! The text that people give netmate: positions, decklists, numbers, titles and moves.
//!
//! Internal to netmate: anything here may change in any release.

pub mod decklist;
pub mod input;
pub mod notation;
pub mod numbers;
pub mod position;
pub mod sets;
pub mod spelling;
mod syntax;
pub mod titles;
