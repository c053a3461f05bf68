//! The rest of a winning way through a junction, kept for whoever asks for its moves one by one.
//! To work each out afresh would walk a long row of tolls once for every step along it.

use crate::game::is_askers;
use netmate_rules::{Move, State, Step};

#[derive(Default)]
pub struct Way {
    /// Where the steps that are left begin.
    state: Option<State>,
    steps: std::vec::IntoIter<Step>,
}

impl Way {
    /// `steps` must keep the win from `state`, where the asker decides and knows all. Gives the first.
    pub fn set_out(&mut self, state: &State, steps: Vec<Step>) -> Option<Move> {
        *self = Way { state: Some(state.clone()), steps: steps.into_iter() };
        self.next_move(state)
    }

    /// The asker's move, if this is their next decision on the way.
    pub fn next_move(&mut self, state: &State) -> Option<Move> {
        // A key leaves out the handles, by which the moves name cards.
        let is_same = |here: &State| here.cards() == state.cards() && here.exact_key() == state.exact_key();
        let here = self.state.as_mut().filter(|here| is_same(here))?;
        let step = self.steps.next()?;
        here.take(&step);
        while !is_askers(here)
            && let Some(reply) = self.steps.next()
        {
            here.take(&reply);
        }
        step.as_move().cloned()
    }
}
