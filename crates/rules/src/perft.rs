//! Counts lines of play, to show whether a change has altered what is legal.

use crate::{State, Status};

/// The number of sequences of `depth` listed moves and chance outcomes, or fewer to the game's end.
pub fn perft(state: &State, depth: u32) -> u64 {
    let after = |change: &dyn Fn(&mut State)| {
        let mut next = state.clone();
        change(&mut next);
        perft(&next, depth - 1)
    };
    match state.status() {
        _ if depth == 0 => 1,
        Status::Over(_) => 1,
        Status::Chance => state.chances().into_iter().map(|luck| after(&|next| next.resolve(luck))).sum(),
        Status::Decision(_) => state.choices().moves().map(|mv| after(&|next| next.play(&mv))).sum(),
    }
}
