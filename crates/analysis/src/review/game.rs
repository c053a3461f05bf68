//! A game under review, and the work on one of its turns.

use super::played::Played;
use super::schedule::{Job, Task};
use super::{Review, ReviewOptions, SkippedTurn, TurnReview, blunder, headline, missed, verdicts};
use crate::{Options, Solved, solve};
use netmate_files::input::InputError;
use netmate_files::position::{MAX_WITHIN, Position};
use netmate_replays::{Decks, Replay, Turn, View};
use netmate_rules::Side;
use std::time::{Duration, Instant};

/// Refuses a replay with cards that netmate lacks, naming them all.
pub fn require_supported(name: &str, replay: &Replay) -> Result<(), InputError> {
    match replay.unsupported().join(", ") {
        cards if cards.is_empty() => Ok(()),
        cards => Err(InputError::new(name, format!("netmate does not support these cards: {cards}"))
            .with_fix(
                "with --blank-unsupported they have no abilities, and the answer is conditional on that",
            )),
    }
}

pub struct Game<'a> {
    pub(super) replay: &'a Replay,
    pub(super) decks: &'a Decks,
    pub(super) options: ReviewOptions,
    pub(super) turns: Vec<Turn>,
    pub(super) guessed_decks: Vec<Side>,
}

impl<'a> Game<'a> {
    /// Errors call the replay `name`.
    pub fn new(
        name: &str,
        replay: &'a Replay,
        decks: &'a Decks,
        options: &ReviewOptions,
    ) -> Result<Game<'a>, InputError> {
        if !options.blank_unsupported {
            require_supported(name, replay)?;
        }
        if !(1..=MAX_WITHIN).contains(&options.within) {
            let cause = format!("a question spans from 1 to {MAX_WITHIN} turns, not {}", options.within);
            return Err(InputError::new(name, cause));
        }
        replay.check_decks(decks)?;
        let turns = replay.turns();
        let threads = netmate_solver::Headroom::now().threads(options.threads.min(turns.len())).max(1);
        let options = ReviewOptions { threads, ..options.clone() };
        Ok(Game { replay, decks, options, turns, guessed_decks: replay.guessed_decks(decks) })
    }

    /// The job's turn, with what the job adds to it.
    pub fn work(&self, job: Job) -> Result<TurnReview, SkippedTurn> {
        let turn = self.turns[job.index];
        let study = Study { game: self, turn, began: Instant::now(), time: job.time };
        let skipped = |error: InputError| SkippedTurn {
            turn: turn.number,
            side: turn.side.into(),
            cause: error.cause().to_owned(),
        };
        let mut review = match job.so_far {
            Some(review) => review,
            None => verdicts::glance(&study).map_err(skipped)?,
        };
        match job.task {
            Task::Glance => Ok(()),
            Task::SecondLook | Task::LastLook => verdicts::look_again(&study, &mut review),
            Task::Chance => verdicts::narrow_chance(&study, &mut review),
            Task::Win => missed::examine(&study, &mut review),
            Task::Defence | Task::LongerDefence => blunder::examine(&study, &mut review, job.next_finding),
        }
        .map_err(skipped)?;
        review.headline = headline::of(&review, !self.replay.unsupported().is_empty());
        Ok(review)
    }

    /// Whether the opponent won after this turn, before they could take an action.
    pub(super) fn is_lost_straight_after(&self, index: usize) -> bool {
        let turn = self.turns[index];
        let is_lost =
            |ending: netmate_replays::Ending| ending.winner == Some(turn.side.other()) && ending.turn > turn;
        index + 1 == self.turns.len() && self.replay.ending().is_some_and(is_lost)
    }

    pub(super) fn report(&self, turns: Vec<TurnReview>, skipped: Vec<SkippedTurn>) -> Review {
        let mut assumptions: Vec<String> = Vec::new();
        for assumption in turns.iter().flat_map(|turn| &turn.player_view.assumptions) {
            if !assumptions.contains(assumption) {
                assumptions.push(assumption.clone());
            }
        }
        let ending = self.replay.ending();
        Review {
            winner: ending.as_ref().and_then(|ending| ending.winner).map(Into::into),
            reason: ending.map(|ending| ending.reason),
            turns,
            skipped,
            guessed_decks: self.guessed_decks.iter().map(|&side| side.into()).collect(),
            conditional_on: self.replay.unsupported().into_iter().map(str::to_owned).collect(),
            assumptions,
        }
    }
}

/// One job's turn and time.
pub(super) struct Study<'a> {
    pub game: &'a Game<'a>,
    pub turn: Turn,
    began: Instant,
    pub time: Duration,
}

impl Study<'_> {
    pub fn time_left(&self) -> Duration {
        self.time.saturating_sub(self.began.elapsed())
    }

    /// After so many actions, asking for a win within the turns that the review does.
    pub fn position(&self, actions: usize, view: View) -> Result<Position, InputError> {
        let mut position = self.game.replay.position_after(self.turn, actions, view, self.game.decks)?;
        position.within = self.game.options.within;
        Ok(position)
    }

    /// The inner error is why the turn could not be followed.
    pub fn played(&self) -> Result<Result<Played, String>, InputError> {
        Ok(self.game.replay.follow_turn(self.turn, self.game.decks)?.line.map(|line| Played::new(&line)))
    }

    pub fn options(&self, time: Duration) -> Options {
        self.game.options.question(time)
    }

    pub fn solve(&self, position: &Position, time: Duration) -> Result<Solved, InputError> {
        solve(position, &self.options(time))
    }
}
