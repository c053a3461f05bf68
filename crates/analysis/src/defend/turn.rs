//! The defender's turn, which stops where the attacker's would begin.

use crate::handover;
use netmate_files::position::Position;
use netmate_rules::{Setup, State, Status, Step};

#[derive(Clone)]
pub struct Turn {
    /// The defender is its asker.
    pub state: State,
    /// The table as the turn left it, once it has ended.
    pub left: Option<Setup>,
}

impl Turn {
    /// The player whose turn it is defends, whatever the position asks.
    pub fn new(position: &Position) -> Result<Turn, netmate_files::input::InputError> {
        let (setup, defender) = (&position.setup, position.setup.turn);
        position.check_question(defender.other(), 1)?;
        let state =
            setup.start(netmate_cards::pool(), defender, None).map_err(|fault| position.explain(fault))?;
        Ok(Turn { state, left: None })
    }

    pub fn is_going(&self) -> bool {
        self.left.is_none() && !matches!(self.state.status(), Status::Over(_))
    }

    pub fn is_defenders_move(&self) -> bool {
        self.is_going() && self.state.status() == Status::Decision(self.state.asker())
    }

    pub fn after(&self, step: &Step) -> Turn {
        let mut state = self.state.clone();
        let left = handover::take(&mut state, step).map(|handover| handover.setup);
        Turn { state, left }
    }

    /// Asks whether the attacker wins in the turn that follows.
    pub fn attack(&self) -> Option<Position> {
        self.left.clone().map(Position::new)
    }
}
