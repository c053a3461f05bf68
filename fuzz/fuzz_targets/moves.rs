//! The first byte picks a board. The rest is moves; one that is refused picks a legal step instead.

#![no_main]

use netmate_files::{notation, position};
use netmate_rules::{State, Status};
use std::sync::LazyLock;

static BOARDS: LazyLock<[State; 4]> = LazyLock::new(|| {
    [
        include_str!("../../examples/theorem-1.toml"),
        include_str!("../../examples/theorem-2.toml"),
        include_str!("../../examples/tutorial-hidden.toml"),
        include_str!("../../examples/odds.toml"),
    ]
    .map(|text| position::read("board", text.as_bytes()).unwrap().start().unwrap())
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&board, script)) = bytes.split_first() else { return };
    let mut state = BOARDS[usize::from(board) % BOARDS.len()].clone();
    for text in notation::split(&String::from_utf8_lossy(script)) {
        let read = notation::read(&state, text);
        if matches!(state.status(), Status::Over(_)) {
            return assert!(read.is_err(), "`{text}` is read after the end");
        }
        let step = read.unwrap_or_else(|_| {
            let mut steps = Vec::new();
            state.each_step(|step| {
                steps.push(step);
                steps.len() < 32
            });
            steps.swap_remove(usize::from(text.as_bytes()[0]) % steps.len())
        });
        let written = notation::write(&state, &step);
        assert_eq!(notation::read(&state, &written).as_ref(), Ok(&step), "`{text}` as `{written}`");
        state.take(&step);
    }
});
