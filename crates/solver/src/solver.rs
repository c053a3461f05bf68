//! Puts the searches together, on one thread or several.

use crate::budget::{Budget, Meter, Res, Signals, Stop};
use crate::cards::Knowledge;
use crate::mate::Searcher;
use crate::odds::{Goal, Odds, close_in};
use crate::plain::Plain;
use crate::prune::Pruner;
use crate::script::Script;
use crate::shared::Shared;
use crate::shortcuts::Shortcuts;
use crate::survey::ANY_ACTIONS;
use netmate_rules::{Move, State, Step};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// Other threads join in only after this many nodes, as most searches are over sooner.
const NODES_ALONE: u64 = 2000;
/// The least work that may go into making a line short.
const NODES_FOR_POLISH: u64 = 50_000;

pub struct Settings {
    /// With none, the search is the plain one.
    pub shortcuts: Shortcuts,
    /// These apply whether or not their guards hold. Only for testing the tests.
    pub unguarded: Shortcuts,
    pub time: Duration,
    /// A time limit that is the same on every machine, for tests and the node total.
    pub nodes: u64,
    pub memory: usize,
    pub threads: usize,
    pub signals: Arc<Signals>,
    pub script: Option<Box<dyn Script>>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            shortcuts: Shortcuts::all(),
            unguarded: Shortcuts::empty(),
            time: Duration::from_secs(60),
            nodes: u64::MAX,
            memory: 2 << 30,
            threads: 1,
            signals: Arc::default(),
            script: None,
        }
    }
}

/// Answers questions about the states of one game, within one budget, and remembers its work.
pub struct Solver {
    pub(crate) shared: Shared,
    /// For showing what has been found, which must work when the time is up.
    pub(crate) unhurried: Budget,
}

impl Solver {
    /// Later questions may be about any state that `state` leads to.
    pub fn new(state: &State, settings: Settings) -> Solver {
        let Settings { shortcuts, unguarded, time, nodes, memory, threads, signals, script } = settings;
        let mut budget = Budget::new(time, memory, signals);
        budget.most_nodes = nodes;
        let shared = Shared {
            pruner: Pruner { knowledge: Knowledge::new(state), shortcuts, unguarded, script, scripts: 0 },
            threads: budget.headroom.threads(threads),
            budget,
            table: Default::default(),
            busy: Default::default(),
            packings: Default::default(),
            good_packings: Default::default(),
            way: Default::default(),
            estimates: Default::default(),
        };
        Solver { shared, unhurried: Budget::new(Duration::MAX, memory, Arc::default()) }
    }

    /// What is known of the states beyond a script's end is kept.
    pub fn set_script(&mut self, script: Option<Box<dyn Script>>) {
        self.shared.pruner.script = script;
        self.shared.pruner.scripts += 1;
        self.shared.way = Default::default();
    }

    pub fn nodes(&self) -> u64 {
        self.shared.budget.nodes.load(Relaxed)
    }

    /// Gives the deadline that there was.
    pub fn replace_deadline(&mut self, deadline: Option<Instant>) -> Option<Instant> {
        std::mem::replace(&mut self.shared.budget.deadline, deadline)
    }

    pub fn free_memory(&self) -> usize {
        self.shared.budget.free()
    }

    pub fn has_time(&self) -> bool {
        self.shared.budget.check().is_ok()
    }

    pub fn is_plain(&self) -> bool {
        self.shared.pruner.shortcuts.is_empty()
    }

    fn plain(&self) -> Plain<'_> {
        Plain::new(&self.shared.pruner, Meter::new(&self.shared.budget))
    }

    /// Runs `work` alone for a while, then on every thread at once; they share the tables and keep
    /// out of each other's way, and the first answer ends it.
    fn together<T: Send>(
        &self,
        states: &[State],
        work: impl Fn(&[State], Option<&AtomicBool>) -> Res<T> + Sync,
    ) -> Res<T> {
        let budget = &self.shared.budget;
        if self.shared.threads == 1 {
            return work(states, None);
        }
        budget.allowance.store(self.nodes() + NODES_ALONE, Relaxed);
        let alone = work(states, None);
        budget.allowance.store(u64::MAX, Relaxed);
        if !matches!(alone, Err(Stop::Enough)) {
            return alone;
        }
        let finished = AtomicBool::new(false);
        let run = || {
            let outcome = work(&states.iter().map(State::unshared).collect::<Vec<_>>(), Some(&finished));
            finished.store(true, Relaxed);
            outcome
        };
        std::thread::scope(|scope| {
            let helpers: Vec<_> = (1..self.shared.threads)
                .filter_map(|_| std::thread::Builder::new().spawn_scoped(scope, run).ok())
                .collect();
            let own = run();
            let others = helpers
                .into_iter()
                .map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            let rank = |outcome: &Res<T>| {
                outcome.as_ref().map_or_else(|stop| 1 + u8::from(*stop == Stop::Enough), |_| 0)
            };
            others.chain([own]).min_by_key(rank).expect("this thread has run")
        })
    }

    fn search(&self, states: &[State]) -> Res<bool> {
        self.together(states, |states, finished| {
            let mut searcher = Searcher::new(&self.shared);
            searcher.finished = finished;
            // A short win is found soonest with few actions allowed, and that costs little if there is none.
            let short = states[0].turn() == states[0].asker() && states[0].turns_left() == Some(1);
            for actions in 1..if short { states[0].clicks(states[0].asker()).min(4) as u16 } else { 0 } {
                match searcher.wins_all(states, searcher.limits(states, actions)) {
                    Ok(false) | Err(Stop::TooLarge) => {}
                    settled => return settled,
                }
            }
            searcher.wins_all(states, searcher.limits(states, ANY_ACTIONS))
        })
    }

    /// Whether one plan wins in all these states, which must look the same to the asker.
    pub fn wins(&self, states: &[State]) -> Res<bool> {
        if self.is_plain() { self.plain().wins(states) } else { self.search(states) }
    }

    /// At the asker's decision: a move, as it is in the first state, that keeps the win in all.
    pub fn winning_move(&self, states: &[State]) -> Res<Option<Move>> {
        if let [only] = states
            && let Some(mv) = self.shared.way.lock().next_move(only)
        {
            return Ok(Some(mv));
        }
        let mut searcher = Searcher::new(&self.shared);
        // A plan that wastes no action is smaller, and is the one that `search` found.
        let short = states[0].turn() == states[0].asker() && states[0].turns_left() == Some(1);
        for actions in 0..if short { states[0].clicks(states[0].asker()).min(4) as u16 } else { 0 } {
            match searcher.winning_move(states, searcher.limits(states, actions)) {
                Ok(None) | Err(Stop::TooLarge) => {}
                found => return Ok(found?.and_then(|ply| ply.step.as_move().cloned())),
            }
        }
        let ply = searcher.winning_move(states, searcher.limits(states, ANY_ACTIONS))?;
        Ok(ply.and_then(|ply| ply.step.as_move().cloned()))
    }

    /// For a mate, a shortest win against the stoutest defence; else a try and its refutation.
    /// `won` is what [`Solver::wins`] said of the state.
    pub fn line(&self, state: &State, won: bool) -> Res<Vec<Step>> {
        let mut searcher = Searcher::new(&self.shared);
        searcher.polish_until = 2 * self.nodes() + NODES_FOR_POLISH;
        searcher.line(state, won)
    }

    /// The exact odds, as far as the budget goes, for a state that is not known to be a mate.
    pub fn odds(&self, state: &State) -> Odds {
        self.narrow_odds(state, Odds::default(), Goal::default())
    }

    /// Goes on from bounds that are known for this state, under the same script.
    pub fn narrow_odds(&self, state: &State, known: Odds, goal: Goal) -> Odds {
        close_in(&self.shared, state, known, goal)
    }
}
