//! Games on netmate's engine, written as replays.

use netmate_cards::sets::Format;
use netmate_replays::Decks;

#[test]
fn the_bots_games_can_be_followed_from_their_replays() {
    for seed in 1..4 {
        let file = netmate_bench::games::replay(Format::Startup, seed);
        let replay = netmate_replays::read("game", file.as_bytes()).unwrap();
        let turns = replay.follow(&Decks::default()).unwrap();
        assert!(turns.len() > 10 && replay.guessed_decks(&Decks::default()).is_empty());
        assert!(replay.ending().is_some_and(|ending| ending.winner.is_some()));
        turns.iter().for_each(|turn| assert!(turn.line.is_ok(), "seed {seed}: {turn:?}"));
    }
}
