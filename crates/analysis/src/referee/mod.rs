//! Stands between a search and the user. The proof checker plays every mate before it is reported,
//! and a search that is caught in a fault is replaced by the plain one.

#[cfg(test)]
pub mod faults;

use crate::Options;
use crate::after::After;
use netmate_proof::Fault;
use netmate_rules::{Move, Outcome, State, Status, Step};
use netmate_solver::{Chance, Goal, Headroom, Odds, Res, Solver, Stop};
use std::time::{Duration, Instant};

/// Of a longer line to a fault, the rest is left out.
const STEPS_SHOWN: usize = 40;

/// The claims that are not taken on trust. Tests put false ones in their place.
#[derive(Clone, Copy)]
pub struct Search {
    pub wins: fn(&Solver, &[State]) -> Res<bool>,
    pub winning_move: fn(&Solver, &[State]) -> Res<Option<Move>>,
    pub odds: fn(&Solver, &State, Odds, Goal) -> Odds,
}

pub const SOLVER: Search =
    Search { wins: Solver::wins, winning_move: Solver::winning_move, odds: Solver::narrow_odds };

/// What a search got wrong, in words.
pub struct OwnFault(String);

pub struct Referee {
    pub solver: Solver,
    pub search: Search,
    /// For after a fault; `None` once the search is the plain one.
    pub second_search: Option<Search>,
    /// What to tell the user, if there was a fault.
    pub fault: Option<String>,
    start: State,
    options: Options,
    began: Instant,
    earlier_nodes: u64,
}

impl Referee {
    /// Later questions may be about any state that `start` leads to.
    pub fn new(start: &State, options: &Options) -> Referee {
        Referee {
            solver: Solver::new(start, options.settings()),
            search: SOLVER,
            second_search: (!options.plain).then_some(SOLVER),
            fault: None,
            start: start.clone(),
            options: options.clone(),
            began: Instant::now(),
            earlier_nodes: 0,
        }
    }

    pub fn nodes(&self) -> u64 {
        self.earlier_nodes + self.solver.nodes()
    }

    pub fn elapsed(&self) -> Duration {
        self.began.elapsed()
    }

    pub fn time_left(&self) -> Duration {
        self.options.time_limit.saturating_sub(self.elapsed())
    }

    pub fn has_time(&self) -> bool {
        self.solver.has_time()
    }

    /// Has the searches of `work` stop after `time`, if the time limit does not come first.
    pub fn for_at_most<T>(&mut self, time: Duration, work: impl FnOnce(&mut Referee) -> T) -> T {
        let usual = self.solver.replace_deadline(None);
        self.solver.replace_deadline([usual, Instant::now().checked_add(time)].into_iter().flatten().min());
        let done = work(self);
        self.solver.replace_deadline(usual);
        done
    }

    /// What `work` finds with no fault, if need be on a second try. `None` if no search is left to trust.
    pub fn settle<T>(&mut self, mut work: impl FnMut(&mut Referee) -> Result<T, OwnFault>) -> Option<T> {
        loop {
            let OwnFault(what) = match work(self) {
                Ok(found) => return Some(found),
                Err(fault) => fault,
            };
            let next = self.second_search.take();
            let sequel = match next {
                Some(_) => "It dropped that result, and searched again without shortcuts.",
                None => "The search had no shortcuts to drop, so there is no answer.",
            };
            self.fault = Some(format!("netmate found a fault of its own: {what}. {sequel}"));
            self.search = next?;
            self.earlier_nodes = self.nodes();
            let time_limit = self.options.time_limit.saturating_sub(self.elapsed());
            let plain = Options { plain: true, time_limit, ..self.options.clone() };
            self.solver = Solver::new(&self.start, plain.settings());
        }
    }

    pub fn wins(&self, states: &[State]) -> Res<bool> {
        (self.search.wins)(&self.solver, states)
    }

    /// For a state that is not known to be a mate. `won` is what [`Referee::wins`] said of it.
    pub fn odds(&self, state: &State, won: Res<bool>, known: Odds, goal: Goal) -> Result<Odds, OwnFault> {
        let odds = (self.search.odds)(&self.solver, state, known, Goal { seeks_mate: won.is_err(), ..goal });
        if odds.low > odds.high {
            Err(OwnFault(format!(
                "its search put the odds at {} or more and {} or less",
                odds.low, odds.high
            )))
        } else if odds.low == Chance::ONE && won == Ok(false) {
            Err(OwnFault("its search found no mate, and then a plan that cannot fail".into()))
        } else {
            Ok(odds)
        }
    }

    /// How long to check what took `searched` to find.
    pub fn time_to_check(&self, searched: Duration) -> Duration {
        searched.max(self.options.least_check_time)
    }

    /// Plays the mate that was claimed for `states`, with the user's moves first, and says whether
    /// that finished in `time` and within the limits. The solver must have those moves as its script.
    pub fn check(&mut self, states: &[State], after: &After, time: Duration) -> Result<bool, OwnFault> {
        let time = time.min(self.options.time_limit.saturating_sub(self.elapsed()));
        let (deadline, headroom) = (Instant::now().checked_add(time), Headroom::now());
        let usual_deadline = self.solver.replace_deadline(deadline);
        let interrupted = || {
            deadline.is_some_and(|deadline| Instant::now() >= deadline)
                || self.options.control.is_cancelled()
                || headroom.is_spent()
        };
        let mut gave_up = false;
        let mut policy = |states: &[State]| {
            let found = self.move_in(states, after);
            gave_up = found.is_err();
            found.ok().flatten()
        };
        // The other half is for the searches that name the moves.
        let memory = self.solver.free_memory() / 2;
        let played =
            netmate_proof::check(states, &|state| after.cue(state), &mut policy, memory, &interrupted);
        self.solver.replace_deadline(usual_deadline);
        let Err(failure) = played else { return Ok(true) };
        let why = match failure.fault {
            _ if gave_up => return Ok(false),
            Fault::Interrupted | Fault::TooLarge(_) | Fault::NotWon(Outcome::TooLarge) => return Ok(false),
            Fault::NoMove => "it has no winning move".to_owned(),
            fault => fault.to_string(),
        };
        Err(OwnFault(format!("its search claimed a mate, but {why}{}", after_line(&failure.line))))
    }

    fn move_in(&self, states: &[State], after: &After) -> Res<Option<Move>> {
        // The user's moves have reached different points, unseen, so they name no one move.
        if states.iter().any(|state| state.bookmark() != states[0].bookmark()) {
            return Err(Stop::TooLarge);
        }
        match after.cue(&states[0]).and_then(|cue| cue.step) {
            Some(Step::Move(mv)) => Ok(Some(mv)),
            _ => (self.search.winning_move)(&self.solver, states),
        }
    }
}

/// The one line of a mate that is shown must win, even where there is no time to play them all.
pub fn check_ending(end: &State) -> Result<(), OwnFault> {
    match end.status() {
        Status::Over(Outcome::Won(side, _)) if side == end.asker() => Ok(()),
        Status::Over(outcome) => Err(OwnFault(format!(
            "its search claimed a mate, but in its own line {}",
            Fault::NotWon(outcome)
        ))),
        _ => Ok(()),
    }
}

fn after_line(steps: &[String]) -> String {
    match steps.len() {
        0 => String::new(),
        1..=STEPS_SHOWN => format!(" after `{}`", steps.join("; ")),
        _ => format!(" after `{}; …`", steps[..STEPS_SHOWN].join("; ")),
    }
}
