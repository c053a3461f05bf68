//! Looks for a turn that leaves the opponent no forced win, against every reply and random outcome.
//!
//! The solver's own refutation of a mate will not do for that: it may need a lucky access or draw.
//! This search is sound and not complete. It tries few actions of note before many, and fills the
//! turn up with credits.

use super::threat::Threat;
use crate::Options;
use crate::handover::{self, Handover};
use netmate_files::notation;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Face, Luck, Move, Outcome, Prompt, Setup, Side, State, Status, Step, Types};
use netmate_solver::{Settings, Solver};
use std::collections::HashMap;
use std::time::{Duration, Instant};

/// A line that needs more is given up, which bounds the stack.
const MOST_STEPS: usize = 150;
/// With more replies than this, a moment is not taken to be safe.
const MOST_REPLIES: usize = 200;
/// Of a longer range, the player tries only these and the greatest.
const AMOUNTS_TRIED: usize = 4;
/// The parts of the time that one position may take, so that a hard one leaves time for others.
const HASTY_SHARE: u32 = 16;
const PATIENT_SHARE: u32 = 3;
/// The same win again is found in few, if at all.
const NODES_FOR_THE_THREAT: u64 = 2000;
/// Bounds the memory.
const MOST_REMEMBERED: usize = 200_000;

/// Which actions the player may still take.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Leeway<'a> {
    /// So many of note. A credit is not of note, nor is doing the same again.
    Actions(u8),
    /// Just these, which are in the move notation.
    Only(&'a [String]),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Intent<'a> {
    leeway: Leeway<'a>,
    last_action: Option<Move>,
}

/// Whether the moves there are the turn's outline: an action, or a rez or the like between two.
pub fn is_between_actions(state: &State) -> bool {
    state.is_between_actions() && matches!(state.prompt(), Prompt::Action | Prompt::Window { .. })
}

/// The steps of the opponent or of chance, up to one too many. The most natural come first: to rez
/// ice, and then to do nothing.
pub fn replies(state: &State) -> Vec<Step> {
    let mut steps = Vec::new();
    state.each_step(|step| {
        steps.push(step);
        steps.len() <= MOST_REPLIES
    });
    steps.sort_by_key(|step| match *step {
        Step::Move(Move::Rez(card)) if state.def(card).is(Types::ICE) => 0,
        Step::Move(Move::Pass) => 1,
        _ => 2,
    });
    steps
}

pub struct Defence<'a> {
    side: Side,
    options: Options,
    began: Instant,
    threat: Threat,
    share: u32,
    /// The positions that were too hard for that share.
    unsettled: Vec<Key>,
    /// What is made of the table at the end of the turn before it is judged.
    view: fn(Setup) -> Setup,
    /// Whether the rest of the turn can be made safe. The steps cannot be kept, as states with the
    /// same key may have other handles.
    holding: HashMap<(Key, Intent<'a>), bool, Mixing>,
    safe: HashMap<Key, bool, Mixing>,
}

impl<'a> Defence<'a> {
    /// The time limit in `options` is for all that is asked of it.
    pub fn new(side: Side, options: Options, view: fn(Setup) -> Setup) -> Defence<'a> {
        Defence {
            side,
            options,
            began: Instant::now(),
            threat: Threat::default(),
            share: PATIENT_SHARE,
            unsettled: Vec::new(),
            view,
            holding: HashMap::default(),
            safe: HashMap::default(),
        }
    }

    /// For trying many turns. It begins by passing over any that is hard to judge.
    pub fn against(self, threat: Threat) -> Defence<'a> {
        Defence { threat, share: HASTY_SHARE, ..self }
    }

    /// Gives what was passed over more time, if it is asked again. False if nothing was.
    pub fn be_patient(&mut self) -> bool {
        let has_passed_over = !self.unsettled.is_empty();
        self.unsettled.drain(..).for_each(|key| _ = self.safe.remove(&key));
        self.holding.retain(|_, holds| *holds || !has_passed_over);
        self.share = PATIENT_SHARE;
        has_passed_over
    }

    /// Whether more time might have found more.
    pub fn was_cut_short(&self) -> bool {
        !self.unsettled.is_empty() || self.time_left().is_zero() || self.options.control.is_cancelled()
    }

    fn time_left(&self) -> Duration {
        self.options.time_limit.saturating_sub(self.began.elapsed())
    }

    fn can_go_on(&self) -> bool {
        !self.time_left().is_zero()
            && !self.options.control.is_cancelled()
            && self.holding.len() < MOST_REMEMBERED
    }

    /// The most natural branch of a safe rest of the turn. A card that the player draws in it is
    /// [`Luck::PassedOver`], and is never used.
    pub fn find(&mut self, state: &State, leeway: Leeway<'a>) -> Option<Vec<Step>> {
        let (mut state, mut intent) = (state.clone(), Intent { leeway, last_action: None });
        self.holds(&state, &intent, 0).then_some(())?;
        let mut line = Vec::new();
        while line.len() <= MOST_STEPS {
            let (step, next) = self.onward(&state, &intent, line.len())?;
            let is_over =
                handover::take(&mut state, &step).is_some() || matches!(state.status(), Status::Over(_));
            line.push(step);
            if is_over {
                return Some(line);
            }
            intent = next;
        }
        None
    }

    /// Whether there is such a rest of the turn after this step.
    pub fn holds_after(&mut self, state: &State, step: &Step, leeway: Leeway<'a>) -> bool {
        self.holds_on(state, step, &Intent { leeway, last_action: None }, 0)
    }

    fn holds(&mut self, state: &State, intent: &Intent<'a>, depth: usize) -> bool {
        if let Status::Over(outcome) = state.status() {
            return matches!(outcome, Outcome::Won(side, _) if side == self.side);
        }
        let key = (state.exact_key(), intent.clone());
        if let Some(&known) = self.holding.get(&key) {
            return known;
        }
        if depth > MOST_STEPS || !self.can_go_on() {
            return false;
        }
        let holds = self.onward(state, intent, depth).is_some();
        self.holding.insert(key, holds);
        holds
    }

    fn holds_on(&mut self, state: &State, step: &Step, intent: &Intent<'a>, depth: usize) -> bool {
        let mut next = Box::new(state.clone());
        match handover::take(&mut next, step) {
            Some(handover) => self.is_safe(handover),
            None => self.holds(&next, intent, depth + 1),
        }
    }

    /// The player's first safe move, or the first reply if all are safe.
    fn onward(&mut self, state: &State, intent: &Intent<'a>, depth: usize) -> Option<(Step, Intent<'a>)> {
        if state.status() == Status::Decision(self.side) {
            let acts = matches!(state.prompt(), Prompt::Action);
            let tries = self.tries(state, intent.leeway, intent.last_action.as_ref());
            return tries.into_iter().find_map(|(mv, leeway)| {
                let last_action = if acts { Some(mv.clone()) } else { intent.last_action.clone() };
                let (step, intent) = (Step::Move(mv), Intent { leeway, last_action });
                self.holds_on(state, &step, &intent, depth).then_some((step, intent))
            });
        }
        let is_own = |card| state.card(card).owner() == self.side;
        let draws = state.can_pass_over() && state.being_dealt().is_some_and(is_own);
        let replies = if draws { vec![Step::Luck(Luck::PassedOver)] } else { replies(state) };
        let all_hold = replies.len() <= MOST_REPLIES
            && replies.iter().all(|step| self.holds_on(state, step, intent, depth));
        replies.into_iter().next().filter(|_| all_hold).map(|step| (step, intent.clone()))
    }

    /// The player's moves, each with the leeway that it leaves.
    fn tries(&self, state: &State, leeway: Leeway<'a>, last: Option<&Move>) -> Vec<(Move, Leeway<'a>)> {
        let mut moves: Vec<Move> = Vec::new();
        for choice in &state.choices().list {
            moves.extend(choice.moves().take(AMOUNTS_TRIED));
            moves.extend(choice.moves().next_back().filter(|greatest| moves.last() != Some(greatest)));
        }
        let is_unread = |card| state.card(card).is_unknown() && state.card(card).owner() == self.side;
        moves.retain(|mv| !mv.subject().is_some_and(is_unread));
        moves.sort_by_key(|mv| (!matches!(mv, Move::Pass | Move::Credit), !self.threat.is_met_by(state, mv)));
        if !is_between_actions(state) {
            return moves.into_iter().map(|mv| (mv, leeway)).collect();
        }
        let after = |mv: Move| match leeway {
            _ if mv == Move::Pass => Some((mv, leeway)),
            Leeway::Actions(_) if matches!(mv, Move::Credit | Move::Score(_)) || Some(&mv) == last => {
                Some((mv, leeway))
            }
            Leeway::Actions(left) => Some((mv, Leeway::Actions(left.checked_sub(1)?))),
            Leeway::Only(texts) => {
                let (text, rest) = texts.split_first()?;
                (notation::read(state, text) == Ok(Step::Move(mv.clone())))
                    .then_some((mv, Leeway::Only(rest)))
            }
        };
        moves.into_iter().filter_map(after).collect()
    }

    fn is_safe(&mut self, Handover { setup, key }: Handover) -> bool {
        if let Some(&known) = self.safe.get(&key) {
            return known;
        }
        if !self.can_go_on() {
            return false;
        }
        let setup = (self.view)(setup);
        // The opponent has no forced win if even one draw would stop it, so useless ones must do too.
        let mut unlucky = setup.clone();
        let drawn = unlucky.players[self.side].hand.iter_mut().filter(|card| card.face == Face::UNKNOWN);
        drawn.for_each(|card| card.face = Face::BLANK);
        let safe = (unlucky == setup || self.has_no_mate(&unlucky, key)) && self.has_no_mate(&setup, key);
        self.safe.insert(key, safe);
        safe
    }

    fn has_no_mate(&mut self, setup: &Setup, key: Key) -> bool {
        let Ok(start) = setup.start(netmate_cards::pool(), setup.turn, Some(1)) else { return false };
        let time_limit = self.time_left().min(self.options.time_limit / self.share);
        let options = Options { time_limit, ..self.options.clone() };
        let wins = |settings| Solver::new(&start, settings).wins(std::slice::from_ref(&start));
        let by_the_threat = |script| {
            wins(Settings { script: Some(script), nodes: NODES_FOR_THE_THREAT, ..options.settings() })
        };
        if self.threat.moves.boxed().map(by_the_threat) == Some(Ok(true)) {
            return false;
        }
        let won = wins(options.settings());
        self.unsettled.extend(won.is_err().then_some(key));
        won == Ok(false)
    }
}
