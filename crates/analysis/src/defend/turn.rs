//! The defender's turn, which stops where the attacker's would begin.

use netmate_files::position::Position;
use netmate_rules::{Event, Log, Setup, Side, State, Status, Step, TurnStep};

#[derive(Clone)]
pub struct Turn {
    /// The defender is its asker.
    pub state: State,
    /// The table as the turn left it, once it has ended.
    pub left: Option<Setup>,
}

struct Watch {
    defender: Side,
    left: Option<Setup>,
}

impl Log for Watch {
    fn event(&mut self, _: &State, _: Event) {}

    fn working(&mut self, state: &State) {
        if self.left.is_none() && state.turn() != self.defender && state.step() == TurnStep::GainClicks {
            self.left = Some(state.snapshot());
        }
    }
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
        let (mut state, mut watch) = (self.state.clone(), Watch { defender: self.state.asker(), left: None });
        state.take_logged(step, &mut watch);
        Turn { state, left: watch.left }
    }

    /// Asks whether the attacker wins in the turn that follows.
    pub fn attack(&self) -> Option<Position> {
        self.left.clone().map(Position::new)
    }
}
