//! Judges each first move. With odds no move is likely to be finished with, so they take turns.

use crate::after::After;
use crate::referee::{OwnFault, Referee};
use crate::{FirstMove, Odds, Verdict};
use netmate_rules::State;
use netmate_solver::{Chance, Goal, Odds as Bounds, Res, Stop};
use std::slice::from_ref;
use std::time::Duration;

/// Each move's first turn. Each round doubles it.
const FIRST_TURN: Duration = Duration::from_millis(10);
const SHORTEST_TURN: Duration = Duration::from_millis(1);

/// What is known so far of one first move.
pub struct Trial<'a> {
    /// In notation and in words.
    pub candidate: &'a (String, String),
    pub won: Res<bool>,
    pub odds: Option<Bounds>,
    is_over: bool,
}

/// What the trials are of.
pub struct Setting<'a> {
    pub start: &'a State,
    pub after: &'a After,
    pub goal: Option<Goal>,
}

impl<'a> Trial<'a> {
    pub fn new(candidate: &'a (String, String), won: Res<bool>, odds: Option<Bounds>) -> Trial<'a> {
        Trial { candidate, won, odds, is_over: false }
    }

    pub fn stopped(&self) -> Option<Stop> {
        self.won.err().or(self.odds.as_ref().and_then(|odds| odds.stopped))
    }

    fn go_on(&mut self, referee: &mut Referee, setting: &Setting, time: Duration) -> Result<(), OwnFault> {
        referee.solver.set_script(setting.after.then_asker(&self.candidate.0).boxed());
        if self.won == Err(Stop::Time) {
            self.won = referee.for_at_most(time / 2, |referee| referee.wins(from_ref(setting.start)));
        }
        if let Some((known, goal)) = self.odds.take().zip(setting.goal) {
            let narrow = |referee: &mut Referee| referee.odds(setting.start, self.won, known, goal);
            let odds =
                if self.won == Ok(true) { Bounds::certain() } else { referee.for_at_most(time, narrow)? };
            if odds.high < Chance::ONE {
                self.won = Ok(false);
            } else if odds.low == Chance::ONE && self.won == Err(Stop::Time) {
                self.won = referee.wins(from_ref(setting.start));
            }
            self.odds = Some(odds);
        }
        self.is_over = self.stopped() != Some(Stop::Time) || !referee.has_time();
        Ok(())
    }

    pub fn into_first_move(self) -> FirstMove {
        let (notation, label) = self.candidate.clone();
        let odds = self.odds.map(|odds| Odds::between(&odds.low, &odds.high));
        FirstMove { notation, label, verdict: Verdict::of(self.won), verified: None, odds }
    }
}

/// Until each is settled or the time is up. Leaves them with the best first.
pub fn hold(trials: &mut [Trial], referee: &mut Referee, setting: &Setting) -> Result<(), OwnFault> {
    let take_turns = setting.goal.is_some() && !referee.solver.is_plain();
    let mut turn = FIRST_TURN;
    while let open @ 1.. = trials.iter().filter(|trial| !trial.is_over).count() {
        let share = (referee.time_left() / open as u32).clamp(SHORTEST_TURN, turn);
        for trial in trials.iter_mut().filter(|trial| !trial.is_over) {
            trial.go_on(referee, setting, if take_turns { share } else { Duration::MAX })?;
        }
        turn = turn.saturating_mul(2);
    }
    trials.sort_by_cached_key(|trial| {
        let odds = trial.odds.as_ref().map(|odds| (-odds.low.clone(), -odds.high.clone()));
        (trial.won != Ok(true), odds, trial.won.is_ok())
    });
    Ok(())
}
