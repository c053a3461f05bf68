//! Whether a turn can be ended so that the opponent has no forced win in theirs.
//!
//! A "no mate" from the solver may rest on a lucky draw or access. A defence holds against those too.

use super::Turn;
use crate::Options;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Move, Outcome, Status, Step};
use netmate_solver::{Settings, Solver};
use std::collections::HashMap;
use std::time::Instant;

/// Bounds the stack.
const MOST_STEPS: usize = 150;
/// With more steps than this to choose from, a moment is left unsettled.
const MOST_CHOICES: usize = 500;
/// Bounds the memory.
const MOST_REMEMBERED: usize = 200_000;

pub struct Guard {
    options: Options,
    began: Instant,
    nodes_left: u64,
    known: HashMap<Key, Option<bool>, Mixing>,
}

impl Guard {
    /// The time limit and the nodes are for all that is asked of it.
    pub fn new(options: &Options, nodes: u64) -> Guard {
        Guard {
            options: options.clone(),
            began: Instant::now(),
            nodes_left: nodes,
            known: HashMap::default(),
        }
    }

    /// `None` if a limit was reached.
    pub fn holds(&mut self, turn: &Turn) -> Option<bool> {
        self.search(turn, 0)
    }

    /// The first step after which it is proved to hold, or to fail.
    pub fn step_to(&mut self, turn: &Turn, holds: bool) -> Option<Step> {
        steps(turn).0.into_iter().find(|step| self.holds(&turn.after(step)) == Some(holds))
    }

    fn search(&mut self, turn: &Turn, depth: usize) -> Option<bool> {
        let state = &turn.state;
        if turn.left.is_none()
            && let Status::Over(outcome) = state.status()
        {
            let is_lost = matches!(outcome, Outcome::Won(side, _) if side != state.asker());
            return (outcome != Outcome::TooLarge).then_some(!is_lost);
        }
        let key = state.exact_key();
        if let Some(&known) = self.known.get(&key) {
            return known;
        }
        let is_spent = self.began.elapsed() >= self.options.time_limit || self.options.control.is_cancelled();
        if is_spent || depth > MOST_STEPS || self.known.len() > MOST_REMEMBERED {
            return None;
        }
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        let holds = if turn.is_going() { self.branch(turn, depth) } else { self.attack_fails(turn) };
        self.known.insert(key, holds);
        holds
    }

    /// The defender needs one step that holds, and the opponent or chance one that does not.
    fn branch(&mut self, turn: &Turn, depth: usize) -> Option<bool> {
        let wanted = turn.is_defenders_move();
        let (steps, mut is_settled) = steps(turn);
        for step in steps {
            match self.search(&turn.after(&step), depth + 1) {
                Some(holds) if holds == wanted => return Some(wanted),
                found => is_settled &= found.is_some(),
            }
        }
        is_settled.then_some(!wanted)
    }

    fn attack_fails(&mut self, turn: &Turn) -> Option<bool> {
        let start = turn.attack()?.start().ok()?;
        let time = self.options.time_limit.saturating_sub(self.began.elapsed());
        let solver =
            Solver::new(&start, Settings { time, nodes: self.nodes_left, ..self.options.settings() });
        let wins = solver.wins(&[start]).ok();
        self.nodes_left = self.nodes_left.saturating_sub(solver.nodes());
        wins.map(|wins| !wins)
    }
}

/// The quietest come first. The flag says that they are all there.
pub fn steps(turn: &Turn) -> (Vec<Step>, bool) {
    let mut steps = Vec::new();
    let is_all = turn.state.each_step(|step| {
        steps.push(step);
        steps.len() < MOST_CHOICES
    });
    steps.sort_by_key(|step| !matches!(step, Step::Move(Move::Pass | Move::Credit)));
    let may_rearrange = turn.state.status() != Status::Chance && turn.state.choices().rearrange;
    (steps, is_all && !may_rearrange)
}
