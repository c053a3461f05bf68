//! Optimistic bounds: whether the asker could win even if credits and ice were no obstacle and the
//! opponent did nothing. If not, the opponent has a defence, namely to do nothing.

mod corp;
mod deck;
mod means;
mod ranges;
mod runner;
mod scoring;
mod trace;

use crate::cards::{Outlook, View};
use netmate_rules::{Move, Servers, Side, State, TurnStep};

/// Whose side chance and the deal are on. A mate must survive bad luck; odds must not assume it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fortune {
    Bad,
    Good,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prospect {
    Hopeless,
    /// There is no click to spare: every action must bring the win nearer. For the Runner, only
    /// runs on these kinds of server can.
    Tight(Servers),
    Open,
}

impl Prospect {
    fn from_spare(spare: Option<u64>, targets: Servers) -> Prospect {
        match spare {
            None => Prospect::Hopeless,
            Some(0) => Prospect::Tight(targets),
            Some(_) => Prospect::Open,
        }
    }
}

pub struct Bound<'a> {
    pub state: &'a State,
    pub view: View<'a>,
    pub outlook: Outlook,
    /// Takes no account of abilities, which is wrong, so that a test can be seen to notice.
    pub is_blind: bool,
    pub fortune: Fortune,
    /// An action takes at least a click, so a limit on actions counts as one on clicks.
    pub actions: u16,
}

/// More clicks or turns than this and the bounds do not try.
const MOST_CLICKS: u64 = 1000;
/// Where sums could overflow, this stands for any number.
const UNBOUNDED: u64 = 1 << 24;

impl Bound<'_> {
    /// Nothing may be in progress but the turn.
    pub fn prospect(&self) -> Prospect {
        let (state, asker) = (self.state, self.state.asker());
        let Some(turns) = state.turns_left().map(u64::from) else { return Prospect::Open };
        let later_turns = turns - u64::from(state.turn() == asker);
        let bonus = if later_turns > 0 { state.next_clicks(asker).max(0) as u64 } else { 0 };
        let now = if state.turn() == asker && state.step() <= TurnStep::ActionFinished {
            state.clicks(asker)
        } else {
            0
        };
        let clicks = now.saturating_add(later_turns * asker.allotted_clicks()).saturating_add(bonus);
        let clicks = clicks.min(self.actions.into());
        if clicks > MOST_CLICKS {
            return Prospect::Open;
        }
        let prospect = match asker {
            Side::Corp => self.corp_prospect(clicks, turns),
            Side::Runner => self.runner_prospect(clicks, turns),
        };
        // Clicks may be spare in this turn even if there are none over all.
        if matches!(prospect, Prospect::Tight(_)) && !self.is_last_turn() { Prospect::Open } else { prospect }
    }

    fn is_last_turn(&self) -> bool {
        self.outlook != Outlook::Everything
    }

    /// Whether an action can be part of a win when the prospect is tight.
    pub fn is_productive(&self, action: &Move, targets: Servers) -> bool {
        match self.state.asker() {
            Side::Corp => self.helps_score(action),
            Side::Runner => self.helps_steal(action, targets),
        }
    }

    /// How many points the asker lacks.
    fn points_needed(&self, can_forfeit: bool) -> u64 {
        let (state, asker) = (self.state, self.state.asker());
        let scored = state.zone(netmate_rules::Zone::score(asker)).iter();
        let shed: i64 = if can_forfeit { scored.map(|&id| state.worth(id).min(0)).sum() } else { 0 };
        state.points_to_win().saturating_sub(state.points(asker)).saturating_add(shed).max(0) as u64
    }
}
