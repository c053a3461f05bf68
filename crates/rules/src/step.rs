//! One edge of the game tree, whoever or whatever takes it.

use crate::{CardId, Face, Log, Luck, Move, State, Status};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    Move(Move),
    /// A move that the player has because a `?` of theirs has this face.
    Claim {
        card: CardId,
        face: Face,
        mv: Move,
    },
    Luck(Luck),
}

impl Step {
    pub fn as_move(&self) -> Option<&Move> {
        match self {
            Step::Move(mv) | Step::Claim { mv, .. } => Some(mv),
            Step::Luck(_) => None,
        }
    }
}

impl State {
    pub fn take(&mut self, step: &Step) {
        self.assume_claim(step);
        match step {
            Step::Move(mv) | Step::Claim { mv, .. } => self.play(mv),
            Step::Luck(luck) => self.resolve(*luck),
        }
    }

    pub fn take_logged(&mut self, step: &Step, log: &mut dyn Log) {
        self.assume_claim(step);
        match step {
            Step::Move(mv) | Step::Claim { mv, .. } => self.play_logged(mv, log),
            Step::Luck(luck) => self.resolve_logged(*luck, log),
        }
    }

    pub fn after(&self, step: &Step) -> State {
        let mut next = self.clone();
        next.take(step);
        next
    }

    fn assume_claim(&mut self, step: &Step) {
        if let Step::Claim { card, face, .. } = *step {
            self.assume(card, face);
        }
    }

    /// Visits every step from here, ranges and arrangements spelt out, until `visit` returns false.
    /// Returns whether it got through them all.
    pub fn each_step(&self, mut visit: impl FnMut(Step) -> bool) -> bool {
        if self.status() == Status::Chance {
            return self.chances().into_iter().map(Step::Luck).all(visit);
        }
        let choices = self.choices();
        let mut going = choices.moves().map(Step::Move).all(&mut visit);
        for &card in &choices.open {
            going = going
                && self.possible_faces(card).into_iter().all(|face| {
                    self.claims(card, face).1.moves().all(|mv| visit(Step::Claim { card, face, mv }))
                });
        }
        if going && choices.rearrange {
            // Pieces that differ in nothing, not even in what is hosted on them, need not be swapped.
            let classes = self.ice_classes();
            self.each_arrangement(&classes, |mv| {
                going = visit(Step::Move(mv));
                going
            });
        }
        going
    }
}
