//! Importing jinteki.net replays.

mod choices;
mod errors;
mod example;
mod follow;
mod history;
mod import;
mod insight;
mod recorder;
mod shared;
mod views;

use netmate_cards::pool;
use netmate_files::position::Position;
use netmate_replays::{Decks, Replay, Turn, View};
use netmate_rules::{CardSetup, Side};

fn corp_turn(number: u32) -> Turn {
    Turn { number, side: Side::Corp }
}

fn runner_turn(number: u32) -> Turn {
    Turn { number, side: Side::Runner }
}

fn position(replay: &Replay, turn: Turn, view: View) -> Position {
    replay.position(turn, view, &Decks::default()).unwrap()
}

/// As in a position file: `2x Carmen, ?`.
fn titles(cards: &[CardSetup]) -> String {
    let title = |card: &CardSetup| match (card.count, pool().def(card.face).title) {
        (1, title) => title.to_owned(),
        (count, title) => format!("{count}x {title}"),
    };
    cards.iter().map(title).collect::<Vec<_>>().join(", ")
}
