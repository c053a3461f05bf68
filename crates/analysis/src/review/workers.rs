//! Runs a review's jobs on threads.

use super::{Game, Review, Schedule, TurnReview};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::Instant;

/// What a job has brought.
pub struct News<'a> {
    /// Its turn as that now stands, which is not always the last word on it.
    pub changed: Option<&'a TurnReview>,
    /// Turns that are now finished, with all before them. Each comes once, in the order of the game.
    pub finished: Vec<&'a TurnReview>,
    /// How many turns are finished, in any order.
    pub done: usize,
}

struct Shared<'a, F> {
    schedule: Schedule<'a>,
    hear: F,
    /// How many turns have been told of as finished.
    told: usize,
    has_panicked: bool,
}

impl<F: FnMut(News)> Shared<'_, F> {
    fn tell(&mut self, changed: Option<usize>, turns: usize) {
        let schedule = &self.schedule;
        let ready = (self.told..turns).find(|&index| !schedule.is_finished(index)).unwrap_or(turns);
        (self.hear)(News {
            changed: changed.and_then(|index| schedule.turn(index)),
            finished: (self.told..ready).filter_map(|index| schedule.turn(index)).collect(),
            done: (0..turns).filter(|&index| schedule.is_finished(index)).count(),
        });
        self.told = ready;
    }
}

/// Wakes the other threads when one leaves, so that none waits for a job that a panic has ended.
struct Leaving<'a, 'b, F>(&'a Mutex<Shared<'b, F>>, &'a Condvar);

impl<F> Drop for Leaving<'_, '_, F> {
    fn drop(&mut self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).has_panicked |= std::thread::panicking();
        self.1.notify_all();
    }
}

/// `hear` is told the news after each job.
pub fn review(game: &Game, hear: impl FnMut(News) + Send) -> Review {
    let (began, turns) = (Instant::now(), game.turns.len());
    let shared = Mutex::new(Shared { schedule: Schedule::new(game), hear, told: 0, has_panicked: false });
    let job_done = Condvar::new();
    let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
    let work = || {
        let _leaving = Leaving(&shared, &job_done);
        let mut held = lock();
        while !held.has_panicked {
            match held.schedule.next(began.elapsed()) {
                Some(job) => {
                    drop(held);
                    let (index, result) = (job.index, game.work(job));
                    held = lock();
                    held.schedule.finish(index, result);
                    held.tell(Some(index), turns);
                    job_done.notify_all();
                }
                None if held.schedule.has_jobs_in_hand() => {
                    held = job_done.wait(held).unwrap_or_else(PoisonError::into_inner);
                }
                None => break,
            }
        }
    };
    std::thread::scope(|scope| {
        // If the system refuses a thread, the others take its jobs.
        (1..game.options.threads).for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, work));
        work();
    });
    let mut shared = shared.into_inner().unwrap_or_else(PoisonError::into_inner);
    shared.tell(None, turns);
    shared.schedule.into_review()
}
