//! Time, memory and cancellation, shared by all threads of a solve.

use crate::headroom::{self, Headroom};
use dashu_ratio::RBig;
use netmate_rules::State;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Why a search ended without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Time,
    Memory,
    Cancelled,
    /// A number, or a range of moves, was too large. Other branches may still settle the question.
    TooLarge,
    /// The allowance for this part of the work is spent, or another thread has finished it.
    Enough,
    /// Another thread is on this node.
    Busy,
}

pub type Res<T> = Result<T, Stop>;

/// Lets another thread watch a solve and stop it.
#[derive(Debug, Default)]
pub struct Signals {
    pub cancel: AtomicBool,
    pub nodes: AtomicU64,
    /// The bounds on the odds so far.
    odds: Mutex<Option<(RBig, RBig)>>,
}

impl Signals {
    pub fn tell(&self, low: &RBig, high: &RBig) {
        *self.odds.lock().unwrap_or_else(PoisonError::into_inner) = Some((low.clone(), high.clone()));
    }

    pub fn odds(&self) -> Option<(RBig, RBig)> {
        self.odds.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

pub struct Budget {
    pub(crate) deadline: Option<Instant>,
    pub memory: usize,
    pub(crate) headroom: Headroom,
    /// Counts as the time limit, but is the same on every machine.
    pub most_nodes: u64,
    used: AtomicUsize,
    pub signals: Arc<Signals>,
    pub(crate) nodes: AtomicU64,
    /// The node count at which optional work gives up.
    pub(crate) allowance: AtomicU64,
}

impl Budget {
    pub fn new(time: Duration, memory: usize, signals: Arc<Signals>) -> Budget {
        let headroom = Headroom::now();
        Budget {
            deadline: Instant::now().checked_add(time),
            memory: headroom.bytes(memory),
            headroom,
            most_nodes: u64::MAX,
            used: AtomicUsize::new(0),
            signals,
            nodes: AtomicU64::new(0),
            allowance: AtomicU64::new(u64::MAX),
        }
    }

    pub fn check(&self) -> Res<()> {
        if self.signals.cancel.load(Relaxed) {
            Err(Stop::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
            || self.nodes.load(Relaxed) >= self.most_nodes
        {
            Err(Stop::Time)
        } else if self.headroom.is_spent() {
            Err(Stop::Memory)
        } else if self.nodes.load(Relaxed) >= self.allowance.load(Relaxed) {
            Err(Stop::Enough)
        } else {
            Ok(())
        }
    }

    pub fn free(&self) -> usize {
        self.memory.saturating_sub(self.used.load(Relaxed))
    }

    pub(crate) fn lease(&self) -> Lease<'_> {
        Lease { budget: self, bytes: 0 }
    }

    pub(crate) fn reserve(&self, bytes: usize) -> Res<()> {
        if self.used.fetch_add(bytes, Relaxed) + bytes > self.memory {
            self.release(bytes);
            return Err(Stop::Memory);
        }
        Ok(())
    }

    pub(crate) fn release(&self, bytes: usize) {
        self.used.fetch_sub(bytes, Relaxed);
    }
}

/// Memory that counts against the budget until this is dropped.
pub struct Lease<'a> {
    budget: &'a Budget,
    bytes: usize,
}

impl Lease<'_> {
    pub fn grow(&mut self, bytes: usize) -> Res<()> {
        self.budget.reserve(bytes)?;
        self.bytes += bytes;
        Ok(())
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        self.budget.release(self.bytes);
    }
}

const NODES_PER_CHECK: u64 = 64;
/// A generous figure for the stack that one level of a search takes, with its states.
const LEVEL_BYTES: usize = 32 << 10;
const LEVELS_PER_LEASE: usize = 64;
/// With less stack than this left, the search goes on in a new piece.
const STACK_TO_SPARE: usize = 512 << 10;
const STACK_PIECE: usize = 4 << 20;

/// One thread's count of its work.
pub struct Meter<'a> {
    pub budget: &'a Budget,
    /// The work is [`Stop::Enough`] once it has taken so many more nodes, or once this is set.
    pub allowance: u64,
    pub finished: Option<&'a AtomicBool>,
    ticks: u64,
    reported: u64,
    /// The count at which the work in hand is given up.
    most_ticks: u64,
    depth: usize,
    deepest: usize,
    stack: Lease<'a>,
    /// States to copy into, which is quicker than making new ones.
    #[expect(clippy::vec_box, reason = "a state is too large to move")]
    spare: Vec<Box<State>>,
}

impl<'a> Meter<'a> {
    pub fn new(budget: &'a Budget) -> Meter<'a> {
        let (stack, spare) = (budget.lease(), Vec::new());
        Meter {
            budget,
            allowance: u64::MAX,
            finished: None,
            ticks: 0,
            reported: 0,
            most_ticks: u64::MAX,
            depth: 0,
            deepest: 0,
            stack,
            spare,
        }
    }

    pub fn ticks(&self) -> u64 {
        self.ticks
    }

    #[inline]
    pub fn tick(&mut self) -> Res<()> {
        self.ticks += 1;
        if self.ticks > self.most_ticks {
            return Err(Stop::Enough);
        }
        if self.ticks - self.reported < NODES_PER_CHECK {
            return Ok(());
        }
        self.report();
        self.budget.check()?;
        self.allowance = self.allowance.saturating_sub(NODES_PER_CHECK);
        let is_over = self.allowance == 0 || self.finished.is_some_and(|finished| finished.load(Relaxed));
        if is_over { Err(Stop::Enough) } else { Ok(()) }
    }

    fn report(&mut self) {
        let nodes = self.ticks - std::mem::replace(&mut self.reported, self.ticks);
        self.budget.nodes.fetch_add(nodes, Relaxed);
        self.budget.signals.nodes.fetch_add(nodes, Relaxed);
    }
}

impl Drop for Meter<'_> {
    fn drop(&mut self) {
        self.report();
    }
}

/// A recursive search, whose stack grows on the heap and counts as memory.
pub trait Metered<'a>: Sized {
    fn meter(&mut self) -> &mut Meter<'a>;

    /// Goes deeper with a copy of the state to change.
    fn with_copy<T>(&mut self, state: &State, work: impl FnOnce(&mut Self, &mut State) -> Res<T>) -> Res<T> {
        let mut copy = self.meter().spare.pop().unwrap_or_else(|| Box::new(state.clone()));
        copy.copy_from(state);
        let result = self.deeper(|search| work(search, &mut copy));
        self.meter().spare.push(copy);
        result
    }

    /// `None` if the work takes more of this thread's nodes.
    fn for_at_most<T>(&mut self, nodes: u64, work: impl FnOnce(&mut Self) -> Res<T>) -> Res<Option<T>> {
        let meter = self.meter();
        let outer = meter.most_ticks;
        meter.most_ticks = outer.min(meter.ticks.saturating_add(nodes));
        let outcome = work(self);
        let meter = self.meter();
        let is_spent = meter.ticks > std::mem::replace(&mut meter.most_ticks, outer) && meter.ticks <= outer;
        match outcome {
            Err(Stop::Enough) if is_spent => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Res<T>) -> Res<T> {
        let meter = self.meter();
        meter.tick()?;
        if meter.depth == meter.deepest + LEVELS_PER_LEASE {
            meter.stack.grow(LEVELS_PER_LEASE * LEVEL_BYTES)?;
            meter.deepest = meter.depth;
        }
        let has_stack = stacker::remaining_stack().is_some_and(|left| left >= STACK_TO_SPARE);
        // A piece that is refused is a panic, and other threads may be asking too.
        if !has_stack && headroom::left().is_some_and(|left| left < 4 * STACK_PIECE) {
            return Err(Stop::Memory);
        }
        meter.depth += 1;
        let result = if has_stack { work(self) } else { stacker::grow(STACK_PIECE, || work(self)) };
        self.meter().depth -= 1;
        result
    }
}
