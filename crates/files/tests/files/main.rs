//! Positions, decklists and number lists, as people type and save them.

mod decklists;
mod errors;
mod numbers;
mod positions;
mod round_trip;
mod slips;
mod text;

use netmate_cards::pool;
use netmate_files::position::{self, Position};
use netmate_rules::Face;

const EVERY_KEY: &str = include_str!("../format-1/every-key.toml");
const EVERY_KEY_JSON: &str = include_str!("../format-1/every-key.json");

fn read(text: &str) -> Position {
    position::read("test", text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn face(title: &str) -> Face {
    pool().titled(title).unwrap()
}
