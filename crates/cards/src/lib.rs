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
    static POOL: LazyLock<Pool> = LazyLock::new(build);
    &POOL
}

fn build() -> Pool {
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
    let mut defined: HashMap<&str, Box<CardDef>> =
        sets.into_iter().flatten().map(|card| (card.0.title, card.0)).collect();
    let pool = Pool::new(printed::all().map(|printed| match defined.remove(printed.title) {
        Some(def) => CardDef { printed, ..*def },
        None => CardDef { printed, ..CardDef::default() },
    }));
    assert!(defined.is_empty(), "no printed card has these titles: {:?}", defined.keys());
    pool
}
