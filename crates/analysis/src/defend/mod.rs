//! A person plays the rest of a turn so as not to lose in the next, and netmate plays the opponent
//! and chance. The opponent then sees every card outside the decks.

mod guard;
mod turn;

pub use guard::Guard;
pub use turn::Turn;

use crate::Options;
use netmate_rules::{Move, Step};

/// Ice can make a run go round for ever.
const MOST_REPLIES: usize = 1000;

pub struct Defence {
    turn: Turn,
    steps: Vec<Step>,
    guard: Guard,
}

impl Defence {
    pub fn new(turn: Turn, options: &Options) -> Defence {
        Defence { turn, steps: Vec::new(), guard: Guard::new(options, u64::MAX) }
    }

    pub fn turn(&self) -> &Turn {
        &self.turn
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Whether the person can still be sure to leave no forced win, or has left none.
    pub fn holds(&mut self) -> Option<bool> {
        self.guard.holds(&self.turn)
    }

    pub fn hint(&mut self) -> Option<Move> {
        self.turn.is_defenders_move().then(|| self.guard.step_to(&self.turn, true))??.as_move().cloned()
    }

    /// The step must be legal. Once the turn is over it is ignored.
    pub fn take(&mut self, step: &Step) {
        if self.turn.is_going() {
            self.turn = self.turn.after(step);
            self.steps.push(step.clone());
        }
    }

    /// Makes the person's move, which must be legal, and replies until they decide again.
    pub fn play(&mut self, mv: &Move) {
        self.take(&Step::Move(mv.clone()));
        self.reply();
    }

    /// As [`Defence::play`], unless that would give the defence away. Says whether the move was made.
    pub fn play_unless_it_loses(&mut self, mv: &Move) -> bool {
        let after = self.turn.after(&Step::Move(mv.clone()));
        let loses = self.guard.holds(&after) != Some(true) && self.holds() == Some(true);
        if !loses {
            self.play(mv);
        }
        !loses
    }

    /// Takes the steps of the opponent and of chance, breaking the defence if any can.
    pub fn reply(&mut self) {
        self.go_on_while(|turn| !turn.is_defenders_move());
    }

    /// Ends a turn that cannot be saved, as quietly as it can be.
    pub fn give_up(&mut self) {
        self.go_on_while(|_| true);
    }

    fn go_on_while(&mut self, goes_on: impl Fn(&Turn) -> bool) {
        for _ in 0..MOST_REPLIES {
            if !self.turn.is_going() || !goes_on(&self.turn) {
                return;
            }
            let breaking = self.guard.step_to(&self.turn, false);
            let Some(step) = breaking.or_else(|| guard::steps(&self.turn).0.into_iter().next()) else {
                return;
            };
            self.take(&step);
        }
    }
}
