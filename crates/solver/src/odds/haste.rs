//! The moves that a scout leaves out. A search for a bound may leave out only the opponent's.

use crate::game::is_askers;
use crate::ordering::Ordering;
use crate::prune::{Plies, Ply};
use netmate_rules::{Move, Prompt, State, Status, Step, Types};

/// Those that no plan of a raid makes, with so many more `runs` to begin.
pub fn leave_out_idle_moves(state: &State, runs: u16, plies: &mut Plies) {
    let is_idle = |mv: &Move| match mv {
        Move::Draw => true,
        Move::JackOut | Move::TrashAccessed => runs == 0,
        _ => false,
    };
    if plies.list.len() > 1 {
        plies.list.retain(|ply| !ply.step.as_move().is_some_and(is_idle));
    }
    // The largest amount comes first, and the pool last.
    if matches!(state.prompt(), Prompt::Pay { .. }) {
        plies.list.truncate(1);
    }
}

/// In looking ahead, a few of either player's small choices stand for all.
pub fn leave_out_details(state: &State, plies: &mut Plies) {
    let is_pick = |ply: &Ply| matches!(ply.step, Step::Move(Move::Pick(_)));
    let most = match state.prompt() {
        Prompt::TriggerOrder | Prompt::SpareBreaks => 1,
        Prompt::Candidate => {
            let is_prize = |card| state.card(card).is_unknown() || state.def(card).is(Types::AGENDA);
            plies.list.sort_by_key(|ply| {
                ply.step.as_move().and_then(Move::subject).is_some_and(|it| !is_prize(it))
            });
            1
        }
        Prompt::Window { .. } if is_askers(state) && state.encounter().is_some() => {
            Ordering::by_promise(state, &mut plies.list);
            4
        }
        Prompt::Action | Prompt::Window { .. } => return,
        _ if is_askers(state) && state.run().is_none() => return,
        _ if is_askers(state) => 3,
        _ if plies.list.iter().any(is_pick) => 1,
        _ => 2,
    };
    // Declining is the one choice that is sure to differ from the rest.
    if let Some(pass) = plies.list.iter().position(|ply| ply.step == Step::Move(Move::Pass))
        && (most > 1 || plies.list.iter().any(is_pick))
    {
        plies.list[..=pass].rotate_right(1);
    }
    plies.list.truncate(most);
    plies.rearrange &= plies.list.is_empty();
}

pub fn is_wide_open(state: &State, plies: &Plies) -> bool {
    const MANY: usize = 16;
    plies.list.len() > MANY
        && state.status() == Status::Decision(state.asker().other())
        && matches!(state.prompt(), Prompt::Effect(..))
}

/// Whether the last run of a plan has found a good enough way past the ice.
#[derive(Default)]
pub struct WaysIn {
    found: u8,
}

impl WaysIn {
    const MOST: u8 = 3;
    const ENOUGH: f64 = 0.9;

    /// The best move so far gets `best`, and the last got to a breach that was worth `prize`, if to any.
    pub fn is_settled(&mut self, best: f64, prize: Option<f64>) -> bool {
        self.found += u8::from(prize.is_some());
        prize.is_some_and(|prize| best >= WaysIn::ENOUGH * prize) || self.found >= WaysIn::MOST
    }
}
