//! What a user can ask of a review.

use crate::{Control, Options};
use std::time::Duration;

/// How to review a game. Start from [`ReviewOptions::default`] and set the fields that you want.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReviewOptions {
    /// Look for wins within this many of the player's turns; 1 by default.
    pub within: u32,
    /// Narrow each turn's chance for as long as the limits allow, and give the plan for it.
    pub odds: bool,
    /// About how long the whole game may take; 9 seconds by default. With [`Duration::MAX`], each
    /// question has all of `time_limit`.
    pub game_time: Duration,
    /// For any one question; 5 seconds by default.
    pub time_limit: Duration,
    /// Use the reference search, which tries every legal move.
    pub plain: bool,
    /// Treat cards that netmate lacks as having no abilities, instead of refusing the game.
    pub blank_unsupported: bool,
    /// In bytes, for all threads together; 2 GiB by default.
    pub memory_limit: usize,
    /// As many as the machine has, by default.
    pub threads: usize,
    /// Keep a clone of this to cancel the review from another thread.
    pub control: Control,
}

impl Default for ReviewOptions {
    fn default() -> ReviewOptions {
        let Options { memory_limit, threads, control, .. } = Options::default();
        ReviewOptions {
            within: 1,
            odds: false,
            game_time: Duration::from_secs(9),
            time_limit: Duration::from_secs(5),
            plain: false,
            blank_unsupported: false,
            memory_limit,
            threads,
            control,
        }
    }
}

impl ReviewOptions {
    /// Sets `game_time`, and raises `time_limit` to where one hard question can have half of it.
    #[doc(hidden)]
    pub fn set_game_time(&mut self, time: Duration) {
        (self.game_time, self.time_limit) = (time, self.time_limit.max(time / 2));
    }

    /// For one question, on one of the threads.
    pub(super) fn question(&self, time: Duration) -> Options {
        Options {
            side: None,
            within: None,
            odds: false,
            precision: None,
            whole_plan: false,
            all: false,
            after: None,
            plain: self.plain,
            blank_unsupported: self.blank_unsupported,
            time_limit: time.min(self.time_limit),
            least_check_time: Options::LEAST_CHECK_TIME,
            odds_time: Duration::MAX,
            memory_limit: self.memory_limit / self.threads.max(1),
            threads: 1,
            control: self.control.clone(),
        }
    }
}
