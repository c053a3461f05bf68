//! The rules themselves, played with real cards.

#[path = "../cards/table.rs"]
mod table;

mod actions;
mod audit;
mod boosts;
mod breaches;
mod deals;
mod endings;
mod games;
mod installing;
mod instructions;
mod invented;
mod keys;
mod memory;
mod notation;
mod paying;
mod perft;
mod timing;
mod witness;
