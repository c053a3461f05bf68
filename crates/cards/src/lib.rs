//! The cards: one definition a card, in a module for each set and card type.
//!
//! Internal to netmate: anything here may change in any release.

pub mod builder;
mod classic;
mod downfall;
mod elevation;
mod gateway;
pub mod history;
mod midnight_sun;
mod parhelion;
mod printed;
pub mod random;
mod rebellion_without_rehearsal;
pub mod sets;
mod the_automata_initiative;
mod uprising;
mod vantage_point;

use netmate_rules::{CardDef, Pool};
use std::collections::HashMap;
use std::sync::LazyLock;

/// Every Netrunner card. Those that netmate does not support have their numbers and no abilities.
pub fn pool() -> &'static Pool {
    static POOL: LazyLock<Pool> = LazyLock::new(|| {
        // Words are numbered as they are made, so all are made at once, in one order.
        LazyLock::force(&WRITTEN);
        Pool::on_demand(printed::titles(), define)
    });
    &POOL
}

fn define(index: usize) -> CardDef {
    let printed = printed::card(index);
    let written = WRITTEN.get(printed.title).map(|card| CardDef::clone(&card.0));
    CardDef { printed, ..written.unwrap_or_default() }
}

/// The supported cards, by title.
static WRITTEN: LazyLock<HashMap<&str, builder::Card>> = LazyLock::new(|| {
    let sets = [
        classic::cards(),
        downfall::cards(),
        uprising::cards(),
        gateway::cards(),
        midnight_sun::cards(),
        parhelion::cards(),
        the_automata_initiative::cards(),
        rebellion_without_rehearsal::cards(),
        elevation::cards(),
        vantage_point::cards(),
    ];
    sets.into_iter().flatten().map(|card| (card.0.title, card)).collect()
});

#[test]
fn every_written_card_is_printed() {
    let strays: Vec<_> = WRITTEN.keys().filter(|title| pool().titled(title).is_none()).collect();
    assert!(strays.is_empty(), "no printed card has these titles: {strays:?}");
}
