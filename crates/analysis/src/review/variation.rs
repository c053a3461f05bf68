//! A review's lines in the form that a board needs to step through them.

use super::TurnReview;
use super::played::told;
use crate::Solved;
use netmate_files::position::Position;
use netmate_rules::{State, Step};
use netmate_words::narration::{Passage, narrate};

/// One action of a line.
#[derive(Clone, Debug)]
pub struct Moment {
    pub text: String,
    /// How many of the line's moves lead to its end.
    pub at: usize,
    /// The board there, where the moves leave a drawn card open and so lead to no one board.
    pub board: Option<Position>,
}

#[derive(Clone, Debug)]
pub struct Variation {
    pub start: Position,
    /// Every step from `start`, in the move notation.
    pub moves: Vec<String>,
    /// How many of them come before the first moment.
    pub from: usize,
    pub moments: Vec<Moment>,
}

impl Variation {
    pub(super) fn of_mate(solved: &Solved) -> Variation {
        Variation {
            start: solved.position.clone(),
            moves: solved.answer.moves.clone(),
            from: 0,
            moments: moments(narrate(&solved.start, &solved.steps), 0),
        }
    }

    /// The turn's own part of `steps`, which come after `from` of the moves and begin in `state`.
    pub(super) fn of_turn(
        start: Position,
        moves: Vec<String>,
        from: usize,
        state: &State,
        steps: &[Step],
    ) -> Variation {
        Variation { start, moves, from, moments: moments(told(state, steps), from) }
    }

    pub(super) fn words(&self) -> Vec<String> {
        self.moments.iter().map(|moment| moment.text.clone()).collect()
    }
}

fn moments(passages: Vec<Passage>, mut at: usize) -> Vec<Moment> {
    let moment = |passage: Passage| {
        at += passage.steps;
        Moment { text: passage.text, at, board: None }
    };
    passages.into_iter().map(moment).collect()
}

#[derive(Clone, Debug, Default)]
pub struct Variations {
    pub played: Option<Variation>,
    /// From the last moment at which the win is known to have been there.
    pub win: Option<Variation>,
    /// The opponent's, after the turn.
    pub threat: Option<Variation>,
    pub saving: Option<Variation>,
}

impl Variations {
    pub fn of(turn: &TurnReview) -> &Variations {
        &turn.variations
    }
}
