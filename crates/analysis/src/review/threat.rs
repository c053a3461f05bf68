//! One way in which the opponent wins. It only guides the search for a defence.

use super::played::written;
use crate::Solved;
use crate::after::After;
use netmate_rules::{Destination, Move, Server, State, Status, Step};

#[derive(Clone, Default)]
pub struct Threat {
    /// The winner's own moves, which will often win after a poor defence too.
    pub moves: After,
    /// Those that they run on, or have a card in that they use.
    servers: Vec<Server>,
}

impl Threat {
    pub fn of(win: &Solved) -> Threat {
        let (mut moves, mut servers) = (Vec::new(), Vec::new());
        for (state, step, text) in written(&win.start, &win.steps) {
            servers.extend(state.run().map(|run| run.server));
            if state.status() == Status::Decision(state.asker()) && *step != Step::Move(Move::Pass) {
                servers.extend(step.as_move().and_then(|mv| target(&state, mv)));
                moves.push(text);
            }
        }
        Threat { moves: After::new(&moves.join(";")).unwrap_or_default(), servers }
    }

    pub fn is_met_by(&self, state: &State, mv: &Move) -> bool {
        target(state, mv).is_some_and(|server| self.servers.contains(&server))
    }
}

fn target(state: &State, mv: &Move) -> Option<Server> {
    match *mv {
        Move::Run(server)
        | Move::Install { to: Destination::Ice(server) | Destination::Root(server), .. } => Some(server),
        _ => {
            mv.subject().map(|card| state.card(card)).filter(|card| card.in_server()).map(|card| card.server)
        }
    }
}
