//! Rebellion Without Rehearsal.

mod agendas;
mod assets;
mod events;
mod hardware;
mod ice;
mod identities;
mod operations;
mod programs;
mod resources;
mod upgrades;

use crate::table::{Table, corp_turn};

/// The Corp's turn, before it has begun.
#[track_caller]
fn corp_start(toml: &str) -> Table {
    corp_turn(&format!("phase = 'start'\n{toml}"))
}
