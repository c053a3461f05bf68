//! Counts work in steps of roughly a nanosecond, and polls the caller's `stop`.

use crate::{Effort, Limits};

const QUICK_STEPS: u64 = 1_200_000;
const STEPS_BETWEEN_POLLS: u64 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GaveUp;

/// `Ok(None)` is a proof that there is no solution.
pub type Answer<T> = Result<Option<T>, GaveUp>;

#[derive(Clone)]
pub struct Budget<'a> {
    pub memory: usize,
    pub threads: usize,
    stop: &'a (dyn Fn() -> bool + Sync),
    stopped: bool,
    spent: u64,
    limit: u64,
    next_poll: u64,
}

impl<'a> Budget<'a> {
    pub fn new(limits: &Limits<'a>) -> Self {
        let (limit, threads) = match limits.effort {
            Effort::Quick => (QUICK_STEPS, 1),
            Effort::Full => (u64::MAX, limits.threads.max(1)),
        };
        Budget {
            memory: limits.memory,
            threads,
            stop: limits.stop,
            stopped: false,
            spent: 0,
            limit,
            next_poll: STEPS_BETWEEN_POLLS,
        }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), GaveUp> {
        self.spent = self.spent.saturating_add(steps as u64);
        if self.spent >= self.next_poll {
            self.next_poll = self.spent.saturating_add(STEPS_BETWEEN_POLLS);
            self.stopped = self.stopped || (self.stop)();
        }
        if self.stopped || self.spent > self.limit { Err(GaveUp) } else { Ok(()) }
    }

    pub fn steps_left(&self) -> f64 {
        if self.limit == u64::MAX { f64::INFINITY } else { self.limit.saturating_sub(self.spent) as f64 }
    }

    /// Runs `attempt` for at most `steps`. `Ok(None)` means that those ran out but the budget did not.
    pub fn trial<T>(
        &mut self,
        steps: f64,
        attempt: impl FnOnce(&mut Self) -> Result<T, GaveUp>,
    ) -> Result<Option<T>, GaveUp> {
        let limit = self.limit;
        self.limit = limit.min(self.spent.saturating_add(steps as u64));
        let result = attempt(self);
        self.limit = limit;
        match result {
            Ok(value) => Ok(Some(value)),
            Err(GaveUp) => self.spend(0).map(|()| None),
        }
    }
}
