//! What a user can ask for.

use crate::{Odds, Player};
use netmate_solver::{Goal, Settings, Shortcuts, Signals};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

/// How to solve. Start from [`Options::default`] and set the fields that you want.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Who is to win, if not as the position says.
    pub side: Option<Player>,
    /// Within how many of their own turns, if not as the position says.
    pub within: Option<u32>,
    /// Work out the best chance too.
    pub odds: bool,
    /// Stop once the bounds on the odds are this many percentage points apart. By default that is
    /// [`Options::DEFAULT_PRECISION`], but a small position gets its exact odds.
    pub precision: Option<f64>,
    /// Give every branch of the plan for the odds, besides its summary.
    pub whole_plan: bool,
    /// Judge every first move.
    pub all: bool,
    /// Moves to play first, separated by semicolons.
    pub after: Option<String>,
    /// Use the reference search, which tries every legal move.
    pub plain: bool,
    /// Treat cards that netmate lacks as having no abilities, instead of refusing the position.
    pub blank_unsupported: bool,
    /// 60 seconds by default.
    pub time_limit: Duration,
    /// The check of a mate may take as long as its search did, or this long.
    #[doc(hidden)]
    pub least_check_time: Duration,
    /// Within the time limit, the odds are narrowed for at most this long, and those of the first
    /// moves for twice that. There is no such limit by default.
    pub odds_time: Duration,
    /// In bytes; 2 GiB by default.
    pub memory_limit: usize,
    /// As many as the machine has, by default.
    pub threads: usize,
    /// Keep a clone of this to watch or cancel the solve from another thread.
    pub control: Control,
}

impl Default for Options {
    fn default() -> Options {
        let Settings { time, memory, .. } = Settings::default();
        Options {
            side: None,
            within: None,
            odds: false,
            precision: None,
            whole_plan: false,
            all: false,
            after: None,
            plain: false,
            blank_unsupported: false,
            time_limit: time,
            least_check_time: Options::LEAST_CHECK_TIME,
            odds_time: Duration::MAX,
            memory_limit: memory,
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            control: Control::default(),
        }
    }
}

impl Options {
    /// In percentage points.
    pub const DEFAULT_PRECISION: f64 = 2.0;

    pub(crate) const LEAST_CHECK_TIME: Duration = Duration::from_millis(200);

    pub(crate) fn goal(&self) -> Goal {
        Goal {
            precision: self.precision.unwrap_or(Options::DEFAULT_PRECISION) / 100.0,
            exact_if_small: self.precision.is_none(),
            ..Goal::default()
        }
    }

    #[doc(hidden)]
    pub fn settings(&self) -> Settings {
        Settings {
            shortcuts: if self.plain { Shortcuts::empty() } else { Shortcuts::all() },
            time: self.time_limit,
            memory: self.memory_limit,
            threads: self.threads,
            signals: self.control.0.clone(),
            ..Settings::default()
        }
    }
}

/// A handle on the solves that have it, or a clone of it, in their [`Options`].
#[derive(Clone, Debug, Default)]
pub struct Control(Arc<Signals>);

impl Control {
    /// Makes them return soon, with the best answer so far.
    pub fn cancel(&self) {
        self.0.cancel.store(true, Relaxed);
    }

    /// Whether [`Control::cancel`] has been called.
    pub fn is_cancelled(&self) -> bool {
        self.0.cancel.load(Relaxed)
    }

    /// The bounds on the odds so far, from the solve that last had news of them.
    pub fn odds(&self) -> Option<Odds> {
        self.0.odds().map(|(low, high)| Odds::between(&low, &high))
    }

    /// How many nodes they have searched.
    pub fn nodes(&self) -> u64 {
        self.0.nodes.load(Relaxed)
    }
}
