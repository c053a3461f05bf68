//! Parhelion.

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
