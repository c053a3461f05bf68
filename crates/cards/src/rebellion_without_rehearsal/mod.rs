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

fn any_installed() -> Filter {
    installed(Corp) | installed(Runner)
}

fn advancement_on_any_card() -> Pick {
    pick(Corp, any_installed(), place_on_it(Advancement, 1))
}

fn trash_from_hq() -> Effect {
    trash_one(Corp, in_hand(Corp)).into()
}

fn archives_to_hq() -> Pick {
    pick(Corp, in_discard(Corp), put(Place::Hand))
}
