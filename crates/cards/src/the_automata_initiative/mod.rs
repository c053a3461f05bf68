//! The Automata Initiative.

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

use crate::builder::*;

pub fn cards() -> Vec<Card> {
    [
        agendas::cards(),
        assets::cards(),
        events::cards(),
        hardware::cards(),
        ice::cards(),
        identities::cards(),
        operations::cards(),
        programs::cards(),
        resources::cards(),
        upgrades::cards(),
    ]
    .into_iter()
    .flatten()
    .collect()
}
