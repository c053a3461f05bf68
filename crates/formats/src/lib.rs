//! Everything that netmate reads or writes as text.
//!
//! Internal to netmate: anything here may change in any release.

pub mod narration;
pub mod notation;

pub mod spelling;

pub mod board;
pub mod decklist;
pub mod input;
pub mod numbers;
pub mod position;
pub mod replay;
pub mod titles;
pub mod wording;
