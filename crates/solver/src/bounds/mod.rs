//! Optimistic bounds: whether the asker could win even if credits and ice were no obstacle and the
//! opponent did nothing. If not, the opponent has a defence, namely to do nothing.

mod corp;
mod deck;
mod exposure;
mod hands;
mod hoard;
mod lead;
mod lives;
mod means;
mod ranges;
mod runner;
mod scoring;
mod sums;
mod trace;

pub use exposure::{Exposure, Haul, Pace};

use crate::cards::{Outlook, Relaxer, View, Yield};
use crate::game::is_askers_action;
use means::Means;
use netmate_rules::{CardId, Face, Move, Servers, Side, State, TurnStep, Types};
use std::ops::Range;

/// Whose side chance and the deal are on. A mate must survive bad luck; odds must not assume it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fortune {
    Bad,
    Good,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prospect {
    Hopeless,
    /// Hopeless after a dull action. A basic run is one, unless it is on such a server.
    Pressing(Servers),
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

#[derive(Clone, Copy)]
pub struct Bound<'a> {
    pub state: &'a State,
    pub view: View<'a>,
    pub outlook: Outlook,
    /// Takes no account of abilities, which is wrong, so that a test can be seen to notice.
    pub is_blind: bool,
    pub fortune: Fortune,
    /// An action takes at least a click, so a limit on actions counts as one on clicks.
    pub actions: u16,
    /// 1 if the next action is taken to be a [dull](Bound::is_dull) one, else 0.
    pub wasted: u64,
    /// The card that it installs.
    pub installed: Option<CardId>,
    /// In the middle of an action or an ability: what the rest of it can bring, by source.
    pub remainder: Option<&'a [(CardId, Yield)]>,
}

/// More clicks or turns than this and the bounds do not try.
const MOST_CLICKS: u64 = 1000;
/// Where sums could overflow, this stands for any number.
const UNBOUNDED: u64 = 1 << 24;
/// With so many actions it seldom pays to ask about one fewer. Any number may come down to none.
const TOO_MANY_TO_MISS_ONE: Range<u64> = 6..UNBOUNDED;

impl Bound<'_> {
    /// Nothing may be in progress but the turn.
    pub fn prospect(&self) -> Prospect {
        match self.estimate() {
            (Prospect::Open, actions)
                if !TOO_MANY_TO_MISS_ONE.contains(&actions)
                    && self.is_last_turn()
                    && is_askers_action(self.state) =>
            {
                match (Bound { wasted: 1, ..*self }).estimate().0 {
                    Prospect::Hopeless => Prospect::Pressing(Servers::ANY),
                    pressing @ Prospect::Pressing(_) => pressing,
                    _ => Prospect::Open,
                }
            }
            (prospect, _) => prospect,
        }
    }

    /// Reads the bounds in a window, or part of the way through an action or an ability, in the
    /// asker's last action phase. `None` if they cannot follow what is left of it.
    pub fn midway<T>(&self, read: impl FnOnce(Bound) -> T) -> Option<T> {
        let (state, idle) = (self.state, &self.view.prospectus.idle);
        if !self.is_last_turn() || !(TurnStep::Action..=TurnStep::ActionFinished).contains(&state.step()) {
            return None;
        }
        let mut remainder = Vec::new();
        for (source, outline) in state.work_ahead()? {
            let face = Some(state.card(source).face).filter(|&face| face != Face::UNKNOWN)?;
            let relaxer =
                Relaxer { scenario: idle, asker: state.asker(), card: self.view.knowledge.dossier(face) };
            remainder.extend(relaxer.remainder(&outline).ok()?.map(|left| (source, left)));
        }
        Some(read(Bound { remainder: Some(&remainder), ..*self }))
    }

    pub fn is_hopeless(&self) -> bool {
        self.estimate().0 == Prospect::Hopeless
    }

    /// Also gives the most actions that there can be.
    fn estimate(&self) -> (Prospect, u64) {
        let (state, asker) = (self.state, self.state.asker());
        let Some(turns) = state.turns_left().map(u64::from) else { return (Prospect::Open, MOST_CLICKS) };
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
            return (Prospect::Open, clicks);
        }
        let mut means = Means::in_play(self, clicks, turns);
        let prospect = match asker {
            Side::Corp => self.corp_prospect(&mut means),
            Side::Runner => self.runner_prospect(&mut means),
        };
        // Clicks may be spare in this turn even if there are none over all.
        let is_loose = matches!(prospect, Prospect::Tight(_)) && !self.is_last_turn();
        (if is_loose { Prospect::Open } else { prospect }, means.ceilings.plain_actions)
    }

    fn is_last_turn(&self) -> bool {
        self.outlook != Outlook::Everything
    }

    /// How many cards the Corp has yet to draw by the rules, in its `turns`.
    fn mandatory_draws(&self, turns: u64) -> u64 {
        let state = self.state;
        match state.asker() {
            Side::Corp => {
                turns - u64::from(state.turn() == Side::Corp && state.step() > TurnStep::MandatoryDraw)
            }
            Side::Runner => 0,
        }
    }

    /// Whether an action can be part of a win when the prospect is tight.
    pub fn is_productive(&self, action: &Move, targets: Servers) -> bool {
        match self.state.asker() {
            Side::Corp => self.helps_score(action),
            Side::Runner => self.helps_steal(action, targets),
        }
    }

    /// Nothing that is counted, but for a drawn card and what it sets off.
    pub fn brings_nothing(&self, action: &Move) -> bool {
        let is_agenda = |card| self.state.def(card).is(Types::AGENDA);
        let yields = |card| self.view.of(self.state.card(card).face).yields.iter();
        match *action {
            Move::Credit | Move::Draw | Move::Purge | Move::RemoveTag | Move::TrashResource(_) => true,
            Move::Advance(card) => !is_agenda(card),
            Move::Install { card, .. } => !is_agenda(card) && yields(card).all(|it| it.works_in_piles),
            Move::Play(card) => yields(card).next().is_none(),
            Move::Use { card, .. } => yields(card).all(|it| it.clicks == 0),
            _ => false,
        }
    }

    /// It brings nothing, or too little.
    pub fn is_dull(&self, action: &Move, targets: Servers) -> bool {
        match *action {
            _ if self.brings_nothing(action) => true,
            Move::Install { card, .. } => {
                (Bound { wasted: 1, installed: Some(card), ..*self }).is_hopeless_off_target()
            }
            Move::Run(server) => !self.is_worth_running(server, targets),
            _ => false,
        }
    }

    fn is_hopeless_off_target(&self) -> bool {
        matches!(self.estimate().0, Prospect::Hopeless | Prospect::Pressing(_))
    }

    /// How many points the asker lacks.
    fn points_needed(&self, can_forfeit: bool) -> u64 {
        let (state, asker) = (self.state, self.state.asker());
        let scored = state.zone(netmate_rules::Zone::score(asker)).iter();
        let shed: i64 = if can_forfeit { scored.map(|&id| state.worth(id).min(0)).sum() } else { 0 };
        state.points_to_win().saturating_sub(state.points(asker)).saturating_add(shed).max(0) as u64
    }
}
