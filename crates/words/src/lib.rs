//! What netmate shows people: cards and moves in English, and pictures of the board.
//!
//! Internal to netmate: anything here may change in any release.

pub mod board;
pub mod narration;
pub mod wording;
