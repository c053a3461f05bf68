//! Looks for a turn that leaves the opponent no forced win, against every reply and random outcome.
//!
//! The solver's own refutation of a mate will not do for that: it may need a lucky access or draw.
//! This search is sound and not complete. It tries few actions of note before many, and fills the
//! turn up with credits.

use super::handover::{self, Handover};
use crate::Options;
use netmate_files::notation;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Face, Luck, Move, Outcome, Prompt, Setup, Side, State, Status, Step};
use netmate_solver::Solver;
use std::collections::HashMap;
use std::time::{Duration, Instant};

/// A line that needs more is given up, which bounds the stack.
const MOST_STEPS: usize = 150;
/// With more replies than this, a moment is not taken to be safe.
const MOST_REPLIES: usize = 200;
/// Of a longer range, the player tries only these and the greatest.
const AMOUNTS_TRIED: usize = 4;
/// So that one position that is hard to refute leaves time for others.
const SHARE_FOR_A_POSITION: u32 = 3;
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

/// A step of a safe line, what is intended after it, and how many steps the line has from there.
type Onward<'a> = (Step, Intent<'a>, usize);

/// Whether the moves there are the turn's outline: an action, or a rez or the like between two.
pub fn is_between_actions(state: &State) -> bool {
    state.is_between_actions() && matches!(state.prompt(), Prompt::Action | Prompt::Window { .. })
}

pub struct Defence<'a> {
    side: Side,
    options: Options,
    began: Instant,
    /// What is made of the table at the end of the turn before it is judged.
    view: fn(Setup) -> Setup,
    /// The steps in the longest branch of a safe rest of the turn. The steps themselves cannot be
    /// kept, as states with the same key may have other handles.
    lengths: HashMap<(Key, Intent<'a>), Option<usize>, Mixing>,
    safe: HashMap<Key, bool, Mixing>,
}

impl<'a> Defence<'a> {
    /// The time limit in `options` is for all that is asked of it.
    pub fn new(side: Side, options: Options, view: fn(Setup) -> Setup) -> Defence<'a> {
        Defence {
            side,
            options,
            began: Instant::now(),
            view,
            lengths: HashMap::default(),
            safe: HashMap::default(),
        }
    }

    fn time_left(&self) -> Duration {
        self.options.time_limit.saturating_sub(self.began.elapsed())
    }

    fn can_go_on(&self) -> bool {
        !self.time_left().is_zero()
            && !self.options.control.is_cancelled()
            && self.lengths.len() < MOST_REMEMBERED
    }

    /// The longest branch of a safe rest of the turn. A card that the player draws in it is
    /// [`Luck::PassedOver`], and is never used.
    pub fn find(&mut self, state: &State, leeway: Leeway<'a>) -> Option<Vec<Step>> {
        let (mut state, mut intent) = (state.clone(), Intent { leeway, last_action: None });
        self.length(&state, &intent, 0)?;
        let mut line = Vec::new();
        while line.len() <= MOST_STEPS {
            let (step, next, _) = self.onward(&state, &intent, line.len())?;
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
        self.length_after(state, step, &Intent { leeway, last_action: None }, 0).is_some()
    }

    fn length(&mut self, state: &State, intent: &Intent<'a>, depth: usize) -> Option<usize> {
        if let Status::Over(outcome) = state.status() {
            return matches!(outcome, Outcome::Won(side, _) if side == self.side).then_some(0);
        }
        let key = (state.exact_key(), intent.clone());
        if let Some(&known) = self.lengths.get(&key) {
            return known;
        }
        if depth > MOST_STEPS || !self.can_go_on() {
            return None;
        }
        let length = self.onward(state, intent, depth).map(|onward| onward.2 + 1);
        self.lengths.insert(key, length);
        length
    }

    fn length_after(
        &mut self,
        state: &State,
        step: &Step,
        intent: &Intent<'a>,
        depth: usize,
    ) -> Option<usize> {
        let mut next = Box::new(state.clone());
        match handover::take(&mut next, step) {
            Some(handover) => self.is_safe(handover).then_some(0),
            None => self.length(&next, intent, depth + 1),
        }
    }

    /// The player's first safe move, or the most testing reply if all are safe.
    fn onward(&mut self, state: &State, intent: &Intent<'a>, depth: usize) -> Option<Onward<'a>> {
        if state.status() == Status::Decision(self.side) {
            let acts = matches!(state.prompt(), Prompt::Action);
            let tries = self.tries(state, intent.leeway, intent.last_action.as_ref());
            return tries.into_iter().find_map(|(mv, leeway)| {
                let last_action = if acts { Some(mv.clone()) } else { intent.last_action.clone() };
                let (step, intent) = (Step::Move(mv), Intent { leeway, last_action });
                self.length_after(state, &step, &intent, depth).map(|length| (step, intent, length))
            });
        }
        let replies = self.replies(state)?.into_iter();
        let each =
            replies.map(|step| self.length_after(state, &step, intent, depth).map(|length| (step, length)));
        let (step, length) =
            each.collect::<Option<Vec<_>>>()?.into_iter().rev().max_by_key(|entry| entry.1)?;
        Some((step, intent.clone(), length))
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
        moves.sort_by_key(|mv| !matches!(mv, Move::Pass | Move::Credit));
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

    /// Every step of the opponent's or of chance, unless there are too many.
    fn replies(&self, state: &State) -> Option<Vec<Step>> {
        let is_own = |card| state.card(card).owner() == self.side;
        if state.can_pass_over() && state.being_dealt().is_some_and(is_own) {
            return Some(vec![Step::Luck(Luck::PassedOver)]);
        }
        let mut steps = Vec::new();
        let is_all = state.each_step(|step| {
            steps.push(step);
            steps.len() <= MOST_REPLIES
        });
        is_all.then_some(steps)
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
        let safe = (unlucky == setup || self.has_no_mate(&unlucky)) && self.has_no_mate(&setup);
        self.safe.insert(key, safe);
        safe
    }

    fn has_no_mate(&self, setup: &Setup) -> bool {
        let time_limit = self.time_left().min(self.options.time_limit / SHARE_FOR_A_POSITION);
        let settings = Options { time_limit, ..self.options.clone() }.settings();
        let start = setup.start(netmate_cards::pool(), setup.turn, Some(1));
        start.is_ok_and(|start| Solver::new(&start, settings).wins(&[start]) == Ok(false))
    }
}
