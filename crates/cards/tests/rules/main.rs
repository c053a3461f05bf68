//! The rules themselves, played with real cards.

#[path = "../cards/table.rs"]
mod table;

mod actions;
mod breaches;
mod deals;
mod endings;
mod games;
mod installing;
mod keys;
mod notation;
mod paying;
mod perft;
mod timing;
mod witness;
