//! The moment between two turns, at which the engine never stops by itself.

use netmate_files::position::Position;
use netmate_rules::key::Key;
use netmate_rules::{Event, Log, Setup, Side, State, Step, TurnStep};

/// The table as one turn leaves it, before the next player gains clicks or draws.
pub struct Handover {
    pub setup: Setup,
    pub key: Key,
}

impl Handover {
    /// Asks whether the next player can win in their turn.
    pub fn position(&self) -> Position {
        Position::new(self.setup.clone())
    }
}

struct Watch {
    turn: Side,
    seen: Option<Handover>,
}

impl Log for Watch {
    fn event(&mut self, _: &State, _: Event) {}

    fn working(&mut self, state: &State) {
        if self.seen.is_none() && state.turn() != self.turn && state.step() == TurnStep::GainClicks {
            self.seen = Some(Handover { setup: state.snapshot(), key: state.exact_key() });
        }
    }
}

/// Takes a step, which may end the turn.
pub fn take(state: &mut State, step: &Step) -> Option<Handover> {
    let mut watch = Watch { turn: state.turn(), seen: None };
    state.take_logged(step, &mut watch);
    watch.seen
}

/// The game from a position, with no end to the turns, so that it reaches a handover.
pub fn open_ended(position: &Position) -> Option<State> {
    position.setup.start(netmate_cards::pool(), position.setup.turn, None).ok()
}
