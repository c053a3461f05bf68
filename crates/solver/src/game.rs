//! A state, as the asker's question sees it.

use crate::budget::{Res, Stop};
use netmate_rules::{Outcome, Prompt, State, Status};

/// `Some(won)` if the game is over.
pub fn verdict(state: &State) -> Res<Option<bool>> {
    match state.status() {
        Status::Over(Outcome::TooLarge) => Err(Stop::TooLarge),
        Status::Over(outcome) => Ok(Some(matches!(outcome, Outcome::Won(side, _) if side == state.asker()))),
        _ => Ok(None),
    }
}

pub fn is_askers(state: &State) -> bool {
    state.status() == Status::Decision(state.asker())
}

pub fn is_askers_action(state: &State) -> bool {
    is_askers(state) && matches!(state.prompt(), Prompt::Action)
}
