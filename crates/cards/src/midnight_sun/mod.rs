//! Midnight Sun.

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

/// rule_charge
fn chargeable() -> Filter {
    installed(Runner) & such_that(Amount::Counters(It, Power).at_least(1))
}

/// rule_charge_targets
fn charge_one() -> Pick {
    pick(Runner, chargeable(), place_on_it(Power, 1))
}

fn trash_another_installed() -> Cost {
    deed(trash_one(Corp, installed(Corp) & !Filter::Is(This)).into())
}
