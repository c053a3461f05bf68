#![no_main]

use netmate_files::position;
use netmate_fuzz::{accepted, assert_printable, assert_round_trips};
use netmate_words::board;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(position) = accepted(position::read("fuzz", bytes)) else { return };
    assert_round_trips(&position);
    let view = board::view(&position.lay_out().unwrap());
    assert_printable(&board::text(&view, position.title.as_deref(), false));
    accepted(position.start());
});
