//! Everything that netmate reads or writes as text.
//!
//! Internal to netmate: anything here may change in any release.

pub mod notation;

pub mod spelling;
