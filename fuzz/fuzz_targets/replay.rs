#![no_main]

use netmate_fuzz::{accepted, assert_printable, assert_round_trips};
use netmate_replays::{Decks, View};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(replay) = accepted(netmate_replays::read("fuzz", bytes)) else { return };
    replay.ending().iter().for_each(|ending| assert_printable(&ending.reason));
    for turn in replay.turns() {
        for view in [View::Player, View::Open] {
            accepted(replay.position(turn, view, &Decks::default())).iter().for_each(assert_round_trips);
        }
    }
});
