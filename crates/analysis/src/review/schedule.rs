//! Shares a game's time among its turns: cheap questions first, then mistakes, then the rest.

use super::{Finding, Game, Review, SkippedTurn, TurnReview};
use crate::Options;
use std::time::Duration;

/// In the order of their priority.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Glance,
    /// For a turn with a forced win.
    Win,
    /// For the turn before one.
    Defence,
    SecondLook,
    LongerDefence,
    Chance,
    LastLook,
}

const TASKS: [Task; 7] = [
    Task::Glance,
    Task::Win,
    Task::Defence,
    Task::SecondLook,
    Task::LongerDefence,
    Task::Chance,
    Task::LastLook,
];

const GLANCE: Duration = Duration::from_millis(20);
/// The bounds on a chance move little after this.
const MOST_FOR_A_CHANCE: Duration = Duration::from_secs(1);
/// Of the game's time. A win that turns up late is worth running over for.
const LEAST_FOR_A_MISTAKE: f64 = 0.08;

/// One task on one turn.
pub struct Job {
    pub index: usize,
    pub(super) task: Task,
    pub(super) time: Duration,
    pub(super) so_far: Option<TurnReview>,
    pub(super) next_finding: Option<Finding>,
}

#[derive(Default)]
struct Entry {
    result: Option<Result<TurnReview, SkippedTurn>>,
    in_hand: Option<Task>,
    /// For each task that has been given out, its time.
    given: [Option<Duration>; TASKS.len()],
}

impl Entry {
    fn review(&self) -> Option<&TurnReview> {
        self.result.as_ref()?.as_ref().ok()
    }
}

pub struct Schedule<'a> {
    game: &'a Game<'a>,
    entries: Vec<Entry>,
    /// For each task that has begun, when its share of the time ends.
    deadlines: [Option<Duration>; TASKS.len()],
}

impl<'a> Schedule<'a> {
    pub fn new(game: &'a Game<'a>) -> Schedule<'a> {
        Schedule {
            game,
            entries: game.turns.iter().map(|_| Entry::default()).collect(),
            deadlines: Default::default(),
        }
    }

    /// The most urgent job that can be begun, `now` after the start. More may come of those in hand.
    pub fn next(&mut self, now: Duration) -> Option<Job> {
        loop {
            let (task, index) = TASKS.into_iter().find_map(|task| {
                let is_ready =
                    |&index: &usize| self.entries[index].in_hand.is_none() && self.is_due(index, task);
                (0..self.entries.len()).find(is_ready).map(|index| (task, index))
            })?;
            let time = self.time_for(index, task, now);
            let next_finding = self.entries.get(index + 1).and_then(Entry::review).map(|next| next.finding);
            let entry = &mut self.entries[index];
            entry.given[task as usize] = Some(time);
            // A search begins afresh, so with little more time than before it would get no further.
            let had = match task {
                Task::LastLook => entry.given[Task::SecondLook as usize],
                Task::LongerDefence => entry.given[Task::Defence as usize].map(|time| scaled(time, 1.5)),
                _ => None,
            };
            if task == Task::Glance || time > had.unwrap_or_default() {
                entry.in_hand = Some(task);
                return Some(Job { index, task, time, so_far: entry.review().cloned(), next_finding });
            }
        }
    }

    /// Takes what [`Game::work`] made of the job on this turn.
    pub fn finish(&mut self, index: usize, result: Result<TurnReview, SkippedTurn>) {
        (self.entries[index].result, self.entries[index].in_hand) = (Some(result), None);
    }

    pub fn has_jobs_in_hand(&self) -> bool {
        self.entries.iter().any(|entry| entry.in_hand.is_some())
    }

    /// The turn as it stands, unless it is skipped or not yet begun.
    pub fn turn(&self, index: usize) -> Option<&TurnReview> {
        self.entries.get(index)?.review()
    }

    /// Whether nothing more will be learnt of this turn.
    pub fn is_finished(&self, index: usize) -> bool {
        let is_idle = |index: usize| {
            self.entries[index].in_hand.is_none() && TASKS.into_iter().all(|task| !self.is_due(index, task))
        };
        // It may yet prove to have left the opponent a win.
        let is_next_open = index + 1 < self.entries.len()
            && self.turn(index + 1).is_none_or(|next| next.finding != Finding::NoWin)
            && !is_idle(index + 1);
        is_idle(index) && !is_next_open
    }

    pub fn into_review(self) -> Review {
        let (mut turns, mut skipped) = (Vec::new(), Vec::new());
        for result in self.entries.into_iter().filter_map(|entry| entry.result) {
            match result {
                Ok(turn) => turns.push(turn),
                Err(turn) => skipped.push(turn),
            }
        }
        self.game.report(turns, skipped)
    }

    fn is_due(&self, index: usize, task: Task) -> bool {
        let (entry, options) = (&self.entries[index], &self.game.options);
        let Some(turn) = entry.review() else { return task == Task::Glance && entry.given[0].is_none() };
        let is_cancelled = options.control.is_cancelled();
        let is_wanted = match task {
            Task::Glance => false,
            Task::Win => turn.finding.is_win(),
            Task::Defence => {
                // The saving line may be the player's own win, so that is settled first.
                let is_settled = turn.finding != Finding::Unknown
                    || is_cancelled
                    || entry.given[Task::SecondLook as usize].is_some();
                let is_lost = self.turn(index + 1).is_some_and(|next| next.finding.is_win());
                is_settled && (is_lost || self.game.is_lost_straight_after(index))
            }
            // The tasks above are quick once cancelled, and leave word of what they could not settle.
            _ if is_cancelled => false,
            Task::LongerDefence => turn.defence_unknown,
            Task::Chance => options.odds || width(turn) > Options::DEFAULT_PRECISION,
            Task::SecondLook | Task::LastLook => turn.finding == Finding::Unknown,
        };
        is_wanted && entry.given[task as usize].is_none()
    }

    fn time_for(&mut self, index: usize, task: Task, now: Duration) -> Duration {
        let options = &self.game.options;
        let most = match task {
            Task::Glance => return GLANCE.min(options.time_limit),
            Task::Chance if !options.odds => MOST_FOR_A_CHANCE.min(options.time_limit),
            Task::Chance | Task::LastLook => options.time_limit,
            // These ask several questions.
            Task::SecondLook | Task::Win | Task::Defence | Task::LongerDefence => {
                options.time_limit.saturating_mul(2)
            }
        };
        if options.game_time == Duration::MAX {
            return most;
        }
        let indices = 0..self.entries.len();
        let is_last = !indices.clone().any(|index| self.is_due(index, Task::LastLook));
        // A chance that is nearly known has little to gain.
        let claim =
            |index| self.turn(index).filter(|_| task == Task::Chance).map_or(1.0, |turn| 1.0 + width(turn));
        let claims: f64 = indices.filter(|&index| self.is_due(index, task)).map(claim).sum();
        let part_of_the_span = (options.threads as f64 * claim(index) / claims).min(1.0);
        let left = options.game_time.saturating_sub(now);
        let part = match task {
            Task::Win => 0.2,
            Task::Defence => 0.2,
            Task::LongerDefence => 0.4,
            Task::SecondLook => 0.45,
            Task::Chance if !is_last => 0.35,
            _ => 1.0,
        };
        let deadline = self.deadlines[task as usize].get_or_insert(now.saturating_add(scaled(left, part)));
        let span = if part == 1.0 { left } else { deadline.saturating_sub(now) };
        let share = scaled(span, part_of_the_span);
        match task {
            Task::Win | Task::Defence => share.max(scaled(options.game_time, LEAST_FOR_A_MISTAKE)),
            _ => share,
        }
        .min(most)
    }
}

/// Of the bounds on its chance, in percentage points.
fn width(turn: &TurnReview) -> f64 {
    turn.chance.high_percent - turn.chance.low_percent
}

/// Unlike `mul_f64`, this cannot overflow.
fn scaled(time: Duration, part: f64) -> Duration {
    Duration::try_from_secs_f64(time.as_secs_f64() * part).unwrap_or(time)
}
