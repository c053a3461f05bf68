//! Words that no supported card uses yet, played with made-up cards.

mod abilities;
mod corners;
mod deeds;
mod durations;
mod encounters;
mod history;
mod interrupts;

use crate::table::Table;
use netmate_cards::builder::*;
use netmate_rules::{CardDef, Pool, Printed, Setup, Side};

/// Each made-up card costs nothing, and takes the place in the pool of a real one of its type.
#[track_caller]
fn inventing(turn: Side, cards: impl IntoIterator<Item = (Types, Card)>, toml: &str) -> Table {
    inventing_with(turn, cards, toml, |_| {})
}

#[track_caller]
fn inventing_with(
    turn: Side,
    cards: impl IntoIterator<Item = (Types, Card)>,
    toml: &str,
    adjust: impl FnOnce(&mut Setup),
) -> Table {
    let mut defs: Vec<CardDef> = netmate_cards::pool().cards().map(|(_, def)| def.clone()).collect();
    let mut text = toml.to_owned();
    for (kind, Card(invented)) in cards {
        let is_plain =
            |def: &CardDef| def.title.chars().all(|letter| letter.is_ascii_alphabetic() || letter == ' ');
        let is_free = |def: &&mut CardDef| {
            def.supported
                && def.is(kind)
                && !def.id.is_empty()
                && is_plain(def)
                && !def.unique
                && !toml.contains(def.title)
        };
        let real = defs.iter_mut().find(is_free).expect("there are real cards of each type");
        text = text.replace(invented.title, real.title);
        let printed = Printed { side: real.side, kind, cost: Some(0), ..invented.printed.clone() };
        *real = CardDef { printed, ..*invented };
    }
    Table::with_pool(Box::leak(Box::new(Pool::new(defs))), turn, turn, &text, adjust)
}

/// A resource called Gadget.
fn gadget(abilities: impl IntoIterator<Item = Ability>) -> [(Types, Card); 1] {
    [(Types::RESOURCE, abilities.into_iter().fold(card("Gadget"), Card::with))]
}

/// An upgrade called Bureau.
fn bureau(abilities: impl IntoIterator<Item = Ability>) -> [(Types, Card); 1] {
    [(Types::UPGRADE, abilities.into_iter().fold(card("Bureau"), Card::with))]
}

fn action(effect: impl Into<Effect>) -> Ability {
    paid(clicks(1), effect)
}
