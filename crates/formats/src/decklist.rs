//! Decklists.
