//! Elevation.

mod agendas;
mod assets;
mod events;
mod hardware;
mod ice;
mod identities;
mod interactions;
mod operations;
mod programs;
mod resources;
mod upgrades;

use crate::table::{Table, runner_turn};

/// The Runner's turn, with this ice on Server 1 before a 2-point agenda that shows if they got in.
#[track_caller]
pub fn guarded_agenda(ice: &str, toml: &str) -> Table {
    let ice = if ice.contains('"') { ice.into() } else { format!("{ice:?}") };
    runner_turn(&format!("corp.remote = [{{ ice = [{ice}], root = ['Offworld Office'] }}]\n{toml}"))
}
