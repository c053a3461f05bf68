//! Closes in on the odds from both sides. The searches take turns, each going on from where it was
//! stopped, so that both bounds move all the time.

use super::certifier::Certifier;
use super::exact::Exact;
use super::optimist::{Aim, Defence, HAIR, Optimist, Terms};
use super::sorties::sorties;
use super::{Chance, Odds};
use crate::budget::{Meter, Metered, Res, Stop};
use crate::mate::Searcher;
use crate::prune::Dealing;
use crate::shared::Shared;
use crate::shortcuts::Shortcuts;
use crate::survey::{ANY_ACTIONS, Limits};
use crate::table::Padded;
use netmate_rules::{Servers, Side, State};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The nodes of each search's first turn. Later turns are a share of all that it has had.
const FIRST_TURN: u64 = 4000;
const TURNS_TO_DOUBLE: u64 = 4;
/// Other threads join in only after this many nodes, as most questions are settled sooner.
const NODES_ALONE: u64 = 8000;
/// The exact search has had so many nodes before a position is taken not to be small.
const NODES_FOR_EXACT: u64 = 300_000;

/// The first sorties that are not over run side by side, so that a large one holds up no other. Each
/// gets this much less than the one before, and less again once it has had many nodes.
const SORTIES_AT_ONCE: usize = 8;
const LATER_SORTIE: f64 = 0.6;
const NODES_FOR_A_SORTIE: f64 = 40_000.0;

/// When to stop, short of the exact odds.
#[derive(Clone, Copy, Debug, Default)]
pub struct Goal {
    /// The bounds are this close.
    pub precision: f64,
    /// But a small position gets its exact odds all the same.
    pub exact_if_small: bool,
    /// There may be a mate, which is then looked for too.
    pub seeks_mate: bool,
    /// Whoever watches the solve is told of each new bound.
    pub is_watched: bool,
    /// Leaves out the exact search, which would hide the others' faults from a test.
    pub bounds_alone: bool,
}

/// How far the searches have got, so that they can be taken up again.
#[derive(Clone, Debug, Default)]
pub struct Stage {
    /// A bit for each that is over.
    sorties: u64,
    provers: u8,
}

/// For the upper bound. Each game is closer to the real one, and larger.
const PROVERS: [Terms; 4] = [
    proving(Defence::Idle, Dealing::Classes),
    proving(Defence::Eager, Dealing::Classes),
    proving(Defence::Free, Dealing::Classes),
    proving(Defence::Free, Dealing::Faces),
];

const fn proving(defence: Defence, dealing: Dealing) -> Terms {
    Terms { defence, dealing, scouts: None, targets: Servers::ANY, is_shy: false }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Task {
    /// By its index among the sorties.
    Floor(usize),
    /// By its index among the provers.
    Ceiling(usize),
    Exact,
    Mate,
}

pub struct Closing<'a> {
    shared: &'a Shared,
    goal: Goal,
    odds: Padded<Odds>,
    finished: AtomicBool,
}

/// One thread's searches.
struct Worker<'a> {
    closing: &'a Closing<'a>,
    state: State,
    /// With the nodes that each has had, and how near its next turn is.
    tasks: Vec<(Task, u64, f64)>,
    certifiers: Vec<Option<Certifier<'a>>>,
    prover: Optimist<'a>,
    exact: Option<Exact<'a>>,
}

fn length_of_turn(had: u64) -> u64 {
    FIRST_TURN + had / TURNS_TO_DOUBLE
}

fn float(chance: &Chance) -> f64 {
    chance.to_f64().value()
}

pub fn close_in(shared: &Shared, state: &State, odds: Odds, goal: Goal) -> Odds {
    let closing = Closing { shared, goal, odds: Padded::default(), finished: AtomicBool::new(false) };
    *closing.odds.lock() = odds;
    let mut tasks = Vec::from_iter((!goal.bounds_alone).then_some(Task::Exact));
    if shared.pruner.uses(Shortcuts::SANDWICH) {
        tasks.splice(..0, closing.open_provers());
        let is_open = |index: &usize| closing.odds.lock().stage.sorties >> index & 1 == 0;
        tasks.extend((0..sorties(state).len()).filter(is_open).map(Task::Floor));
        tasks.extend(goal.seeks_mate.then_some(Task::Mate));
    }
    let mut worker = Worker::new(&closing, state, &tasks);
    let is_alone = shared.threads == 1 || tasks.len() == 1;
    let mut outcome = worker.work(if is_alone { u64::MAX } else { NODES_ALONE });
    if outcome == Err(Stop::Enough) && !is_alone {
        std::thread::scope(|scope| {
            let help = || {
                let mut helper = Worker::new(&closing, &state.unshared(), &closing.open_provers());
                helper.prover.shares = true;
                _ = helper.work(u64::MAX);
            };
            let helpers = (1..shared.threads).map(|_| std::thread::Builder::new().spawn_scoped(scope, help));
            worker.prover.shares = helpers.flatten().count() > 0;
            outcome = worker.work(u64::MAX);
            closing.finished.store(true, Relaxed);
        });
    }
    let odds = closing.odds.lock().clone();
    Odds { stopped: outcome.err().filter(|_| odds.low < odds.high && !closing.is_close(&odds)), ..odds }
}

impl Closing<'_> {
    fn is_close(&self, odds: &Odds) -> bool {
        odds.low >= odds.high
            || self.goal.precision > 0.0 && float(&(&odds.high - &odds.low)) <= self.goal.precision
    }

    fn open_provers(&self) -> Vec<Task> {
        let spent = self.odds.lock().stage.provers;
        (0..PROVERS.len()).filter(|index| spent >> index & 1 == 0).map(Task::Ceiling).collect()
    }

    fn update(&self, change: impl FnOnce(&mut Odds)) {
        let mut odds = self.odds.lock();
        change(&mut odds);
        if self.goal.is_watched {
            self.shared.budget.signals.tell(&odds.low, &odds.high);
        }
        if odds.low >= odds.high || self.is_close(&odds) && !self.goal.exact_if_small {
            self.finished.store(true, Relaxed);
        }
    }
}

impl<'a> Worker<'a> {
    fn new(closing: &'a Closing<'a>, state: &State, tasks: &[Task]) -> Worker<'a> {
        Worker {
            closing,
            state: state.clone(),
            tasks: tasks.iter().map(|&task| (task, 0, 0.0)).collect(),
            certifiers: sorties(state).iter().map(|_| None).collect(),
            prover: Optimist::new(closing.shared, PROVERS[0]),
            exact: None,
        }
    }

    /// How much of the work a task gets, beside the others. With none it waits.
    fn weight(&self, task: Task, odds: &Odds) -> f64 {
        let is_close = self.closing.is_close(odds);
        let had = self.tasks.iter().find(|entry| entry.0 == task).map_or(0, |entry| entry.1);
        match task {
            Task::Exact if is_close => f64::from(self.closing.goal.exact_if_small && had < NODES_FOR_EXACT),
            _ if is_close => 0.0,
            Task::Floor(_) => {
                let sorties = self.tasks.iter().filter(|entry| matches!(entry.0, Task::Floor(_)));
                let claim = |(rank, entry): (i32, &(Task, u64, f64))| {
                    (entry.0, LATER_SORTIE.powi(rank) / (NODES_FOR_A_SORTIE + entry.1 as f64))
                };
                let claims = (0..).zip(sorties.take(SORTIES_AT_ONCE)).map(claim);
                let own = claims.clone().find(|claim| claim.0 == task);
                own.map_or(0.0, |own| 1.3 * own.1 / claims.map(|claim| claim.1).sum::<f64>())
            }
            Task::Ceiling(index) => {
                let is_left_to_others =
                    self.prover.shares && self.tasks.iter().any(|it| matches!(it.0, Task::Floor(_)));
                let is_due = (1..index).all(|earlier| odds.stage.provers >> earlier & 1 == 1);
                let share = if is_left_to_others { 0.05 } else { 1.0 };
                // A Runner has no ice to rez.
                let is_repeat = index == 0 && self.state.asker() == Side::Corp;
                share * f64::from(is_due && !is_repeat) * 0.7
            }
            Task::Exact if had < NODES_FOR_EXACT => 0.1,
            Task::Exact => 0.01,
            Task::Mate => f64::from(odds.high.is_one()),
        }
    }

    /// Most sorties are over in a few nodes. So once there is a ceiling, the first need not wait its turn.
    fn untried_first_sortie(&self) -> Option<usize> {
        let first = self.tasks.iter().position(|entry| matches!(entry.0, Task::Floor(_)))?;
        (self.tasks[first].1 == 0 && self.tasks.iter().any(|entry| entry.1 > 0)).then_some(first)
    }

    fn work(&mut self, nodes: u64) -> Res<()> {
        let mut stopped = Ok(());
        loop {
            let odds = self.closing.odds.lock().clone();
            let weights: Vec<f64> = self.tasks.iter().map(|entry| self.weight(entry.0, &odds)).collect();
            let wait = |index: usize| {
                let (_, had, credit) = self.tasks[index];
                let credit =
                    if Some(index) == self.untried_first_sortie() { FIRST_TURN as f64 } else { credit };
                (index, (length_of_turn(had) as f64 - credit) / weights[index])
            };
            let due = (0..weights.len())
                .filter(|&index| weights[index] > 0.0)
                .map(wait)
                .min_by(|a, b| a.1.total_cmp(&b.1));
            let Some((index, wait)) =
                due.filter(|_| odds.low < odds.high && !self.closing.finished.load(Relaxed))
            else {
                return stopped;
            };
            if self.tasks.iter().map(|entry| entry.1).sum::<u64>() >= nodes {
                return Err(Stop::Enough);
            }
            self.tasks.iter_mut().zip(weights).for_each(|(entry, weight)| entry.2 += wait * weight);
            let (task, had, _) = self.tasks[index];
            let turn = if self.tasks.len() == 1 { u64::MAX } else { length_of_turn(had) };
            let outcome = self.take_turn(task, turn);
            self.tasks[index] = (task, had.saturating_add(turn), 0.0);
            match outcome {
                Err(Stop::Enough) => self.closing.shared.budget.check()?,
                Ok(()) | Err(Stop::TooLarge | Stop::Memory) => {
                    stopped = stopped.and(outcome);
                    self.tasks.remove(index);
                    match task {
                        Task::Floor(index) => self.certifiers[index] = None,
                        Task::Exact => self.exact = None,
                        Task::Ceiling(_) | Task::Mate => {}
                    }
                }
                Err(stop) => return Err(stop),
            }
        }
    }

    /// `Ok` if the task has no more to do.
    fn take_turn(&mut self, task: Task, nodes: u64) -> Res<()> {
        let (closing, state) = (self.closing, &self.state);
        let allow =
            |meter: &mut Meter<'a>| (meter.allowance, meter.finished) = (nodes, Some(&closing.finished));
        match task {
            Task::Floor(index) => self.raise_floor(index, nodes),
            Task::Ceiling(index) => {
                allow(&mut self.prover.meter);
                self.lower_ceiling(index)
            }
            Task::Exact => {
                let exact = self.exact.get_or_insert_with(|| Exact::new(closing.shared));
                allow(exact.meter());
                let (chance, plan) = exact.odds(state)?;
                closing.update(|odds| {
                    odds.lower(chance.clone());
                    odds.raise(chance, plan, state);
                });
                Ok(())
            }
            Task::Mate => {
                let mut searcher = Searcher::new(closing.shared);
                allow(&mut searcher.meter);
                let states = std::slice::from_ref(state);
                if searcher.wins_all(states, searcher.limits(states, ANY_ACTIONS))? {
                    closing.update(|odds| (odds.low, odds.plan) = (Chance::ONE, None));
                }
                Ok(())
            }
        }
    }

    fn raise_floor(&mut self, index: usize, nodes: u64) -> Res<()> {
        let (closing, sortie, mut start) = (self.closing, sorties(&self.state)[index], self.state.clone());
        if sortie.is_for_this_turn {
            start.set_turns_left(Some(1));
        }
        let certifier =
            self.certifiers[index].get_or_insert_with(|| Certifier::new(closing.shared, &start, sortie));
        (certifier.meter().allowance, certifier.meter().finished) = (nodes, Some(&closing.finished));
        let low = float(&closing.odds.lock().low);
        let certified = certifier.certify(low)?;
        closing.update(|odds| {
            certified.into_iter().for_each(|certified| odds.raise(certified.chance, certified.plan, &start));
            odds.stage.sorties |= 1 << index;
        });
        Ok(())
    }

    fn lower_ceiling(&mut self, index: usize) -> Res<()> {
        let closing = self.closing;
        let limits = Limits::new(std::slice::from_ref(&self.state), &closing.shared.pruner, ANY_ACTIONS);
        let mut known = None;
        loop {
            let odds = closing.odds.lock().clone();
            if odds.stage.provers >> index != 0 {
                return Ok(());
            }
            if closing.is_close(&odds) || closing.finished.load(Relaxed) {
                return Err(Stop::Enough);
            }
            self.prover.terms = PROVERS[index];
            let (low, high) = (float(&odds.low), float(&odds.high));
            let floor = known.map_or(low, |known: f64| known.max(low));
            let gap = high - floor;
            let aim = match known {
                None if odds.high.is_one() => Aim { enough: 1.0, slack: 0.0 },
                None => Aim { enough: high, slack: 0.0 },
                _ if gap < 0.002 => Aim { enough: floor, slack: 0.0 },
                _ => Aim { enough: high - gap * 0.11, slack: gap * 0.05 },
            };
            let found = self.prover.estimate(&self.state, limits, aim)?;
            let is_spent =
                found.low >= high.min(found.high.float()) - HAIR || known.is_some() && aim.slack == 0.0;
            known = Some(found.low).filter(|_| !is_spent);
            closing.update(|now| {
                now.lower(Chance::from_parts(found.high.numerator.into(), found.high.denominator.into()));
                now.stage.provers |= u8::from(is_spent) << index;
            });
        }
    }
}
