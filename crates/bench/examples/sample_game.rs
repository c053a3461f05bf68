//! Finds the sample game among the seeded Startup games, and prints it as a replay.
//!
//! `cargo run --release -p netmate-bench --example sample_game [SEED] > examples/sample-game.json`
//!
//! It is the first short game in which every turn is followed and decided, and a player misses a win
//! that they could see, and another turn is a blunder. With a seed, it is that game.

use netmate_analysis::review::{Finding, Game, Review, ReviewOptions, review};
use netmate_bench::games;
use netmate_cards::sets::Format;
use netmate_replays::Decks;
use std::time::Duration;

const TURNS: std::ops::RangeInclusive<usize> = 12..=24;

fn is_instructive(review: &Review) -> bool {
    let turns = || review.turns.iter();
    let has_slip =
        turns().filter_map(|turn| turn.missed_win.as_ref()).any(|win| !win.hindsight && win.slip.is_some());
    let has_blunder = turns().filter_map(|turn| turn.blunder.as_ref()).any(|blunder| !blunder.wins);
    has_slip && has_blunder && turns().all(|turn| turn.finding != Finding::Unknown)
}

fn serves(file: &str) -> bool {
    let (replay, decks) =
        (netmate_replays::read("game", file.as_bytes()).expect("netmate wrote it"), Decks::default());
    let is_followed = || replay.follow(&decks).is_ok_and(|turns| turns.iter().all(|turn| turn.line.is_ok()));
    let mut options = ReviewOptions::default();
    // A first visit should not have to wait for the mistakes.
    (options.game_time, options.threads) = (Duration::from_secs(2), 1);
    TURNS.contains(&replay.turns().len())
        && is_followed()
        && Game::new("game", &replay, &decks, &options)
            .is_ok_and(|game| is_instructive(&review(&game, |_| {})))
}

fn main() {
    let given = std::env::args().nth(1).map(|seed| seed.parse::<u64>().expect("a seed is a number"));
    let seed = given.or_else(|| (0..).find(|&seed| serves(&games::replay(Format::Startup, seed))));
    let seed = seed.expect("there is no end to the seeds");
    eprintln!("seed {seed}");
    print!("{}", games::replay(Format::Startup, seed));
}
