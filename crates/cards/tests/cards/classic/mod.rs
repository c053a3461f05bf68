//! The older cards.

mod corp;
mod runner;
