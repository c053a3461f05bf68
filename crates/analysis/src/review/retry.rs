//! A person plays a blundered turn again, and netmate plays the opponent and chance.

use super::defence::{Defence, Leeway, replies};
use super::played::told;
use crate::handover::{self, Handover};
use crate::{Answer, Options, solve};
use netmate_files::input::InputError;
use netmate_rules::{State, Status, Step};
use std::convert::identity;
use std::time::Duration;

/// For choosing all the replies to one move.
const TIME_TO_REPLY: Duration = Duration::from_secs(2);

pub struct Retry {
    start: State,
    state: State,
    steps: Vec<Step>,
    handover: Option<Handover>,
}

/// How the turn stands.
pub enum Tried {
    Going,
    /// The game ended within it.
    Over,
    /// It is over, and this says whether the opponent has a forced win in theirs.
    Left(Box<Answer>),
}

impl Retry {
    /// `start` is the turn's open position, and `steps` are legal from there.
    pub fn resume(start: &State, steps: &[Step]) -> Retry {
        let mut start = start.clone();
        start.set_turns_left(None);
        let mut retry = Retry { state: start.clone(), start, steps: Vec::new(), handover: None };
        steps.iter().for_each(|step| retry.take(step));
        retry
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The turn so far in words, a click at a time.
    pub fn story(&self) -> Vec<String> {
        told(&self.start, &self.steps).into_iter().map(|passage| passage.text).collect()
    }

    pub fn is_going(&self) -> bool {
        self.handover.is_none() && !matches!(self.state.status(), Status::Over(_))
    }

    /// The step must be legal. Once the turn is over it is ignored.
    pub fn take(&mut self, step: &Step) {
        if self.is_going() {
            self.handover = handover::take(&mut self.state, step);
            self.steps.push(step.clone());
        }
    }

    /// Takes the steps of the opponent and of chance, choosing those against which no defence is found.
    pub fn reply(&mut self, options: &Options) {
        let options = Options { time_limit: options.time_limit.min(TIME_TO_REPLY), ..options.clone() };
        let mut defence = Defence::new(self.start.turn(), options, identity);
        while self.is_going() && self.state.status() != Status::Decision(self.start.turn()) {
            let replies = replies(&self.state);
            let is_testing = |step: &&Step| {
                replies.len() == 1 || !defence.holds_after(&self.state, step, Leeway::Actions(1))
            };
            let Some(reply) = replies.iter().find(is_testing).or(replies.first()).cloned() else { return };
            self.take(&reply);
        }
    }

    pub fn standing(&self, options: &Options) -> Result<Tried, InputError> {
        Ok(match &self.handover {
            Some(_) if matches!(self.state.status(), Status::Over(_)) => Tried::Over,
            Some(handover) => Tried::Left(Box::new(solve(&handover.position(), options)?.answer)),
            None if self.is_going() => Tried::Going,
            None => Tried::Over,
        })
    }
}
