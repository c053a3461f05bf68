//! Positions, decklists and number lists, as people type and save them.

mod decklists;
mod errors;
mod history;
mod memory;
mod notation;
mod numbers;
mod positions;
mod round_trip;
mod slips;
mod text;

use netmate_cards::pool;
use netmate_files::position::{self, Position};
use netmate_rules::vocab::{Pattern, Span, Tally};
use netmate_rules::{CardDef, CardId, CardSetup, Face, Setup, Types};

const EVERY_KEY: &str = include_str!("../format-1/every-key.toml");
const EVERY_KEY_JSON: &str = include_str!("../format-1/every-key.json");
const MEMORY: &str = include_str!("../samples/memory.toml");
const MEMORY_JSON: &str = include_str!("../samples/memory.json");

fn read(text: &str) -> Position {
    position::read("test", text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn this_turn(pattern: impl Into<Pattern>) -> Tally {
    pattern.into().times(Span::Turn)
}

/// Adds the card that counts the tally furthest, as a game keeps no other.
fn with_asker(setup: &Setup, tally: Tally) -> Setup {
    let mut setup = setup.clone();
    let most = |def: &CardDef| def.tallies.iter().filter(|asked| asked.0 == tally).map(|asked| asked.1).max();
    let (face, def) =
        pool().cards().filter(|card| most(card.1).is_some()).max_by_key(|card| most(card.1)).unwrap();
    let player = &mut setup.players[def.side.unwrap()];
    if def.is(Types::IDENTITY) {
        player.identity = Some(CardSetup::new(face));
    } else {
        player.unseen.push(CardSetup::new(face));
    }
    setup
}

fn count(setup: &Setup, tally: Tally) -> u64 {
    with_asker(setup, tally).lay_out(pool(), setup.turn, None).unwrap().past(tally, CardId::NONE)
}

fn face(title: &str) -> Face {
    pool().titled(title).unwrap()
}
