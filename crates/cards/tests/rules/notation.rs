//! Every step can be written and read back.

use crate::games::{play_mixed_games, some_steps};
use netmate_files::notation::{read, write};
use netmate_rules::{State, Step};

fn check(state: &State, step: &Step) {
    let text = write(state, step);
    assert_eq!(read(state, &text).as_ref(), Ok(step), "`{text}`");
}

#[test]
fn the_steps_of_random_games_are_read_as_they_were_written() {
    let mut claims = 0;
    play_mixed_games(12, |state, step, rng| {
        check(state, step);
        claims += u64::from(matches!(step, Step::Claim { .. }));
        if rng.u8(..32) == 0 {
            some_steps(state, 60).iter().for_each(|other| check(state, other));
        }
    });
    assert!(claims > 0);
}
