//! The older cards.

mod corp;
mod interactions;
mod runner;
