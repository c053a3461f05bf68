//! For large sums: Schroeppel and Shamir's meet in the middle.
//!
//! Only the sums of four quarters are stored. Those of the two halves are generated in slabs of
//! neighbouring values, count by count. Slabs, unlike residues, also serve a range of sums.

mod quarter;
mod sweep;

use std::ops::{Add, Range, Shr};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use crate::budget::{Answer, Budget, GaveUp};
use crate::sorted::classes;
use crate::split::{Chosen, Split};
use quarter::Quarter;
use sweep::{OVERFLOW, Run, bounds, slab_size, sweep};

/// Keeps recipes within 32 bits, and the sorting between two polls short.
const MOST_QUARTER_SUMS: f64 = (1 << 21) as f64;
/// Keeps a slab short enough to poll between slabs.
const MOST_RUNS: f64 = (1 << 14) as f64;
const STEPS_WORTH_A_THREAD: f64 = 2e6;

/// Sums are `u64` where they fit, which halves the memory traffic.
trait Word:
    Copy + Default + Ord + Send + Sync + Into<u128> + Add<Output = Self> + Shr<u32, Output = Self>
{
    fn narrow(value: u128) -> Self;
    /// Only the high bits are well mixed.
    fn hash(self) -> u64;
}

impl Word for u64 {
    fn narrow(value: u128) -> Self {
        value as u64
    }

    fn hash(self) -> u64 {
        self.wrapping_mul(0x9e37_79b9_7f4a_7c15)
    }
}

impl Word for u128 {
    fn narrow(value: u128) -> Self {
        value
    }

    fn hash(self) -> u64 {
        (self as u64 ^ ((self >> 64) as u64).hash()).hash()
    }
}

/// The classes of equal weights in each half's short and long quarter.
struct Layout {
    classes: Vec<Range<usize>>,
    halves: [[Range<usize>; 2]; 2],
}

impl Layout {
    fn new(weights: &[u128]) -> Self {
        let mut layout = Layout { classes: classes(weights), halves: Default::default() };
        let all = 0..layout.classes.len();
        let middle = layout.cut(all.clone(), layout.subsets(all.clone()).sqrt());
        layout.halves = [0..middle, middle..all.end].map(|half| {
            // Unequal quarters make fewer and longer runs, as long as the longer one stays in cache.
            let subsets = layout.subsets(half.clone());
            let cut = layout.cut(half.clone(), subsets.cbrt().max(subsets / MOST_QUARTER_SUMS * 4.0));
            [half.start..cut, cut..half.end]
        });
        layout
    }

    fn subsets(&self, classes: Range<usize>) -> f64 {
        self.classes[classes].iter().map(|class| (class.len() + 1) as f64).product()
    }

    /// The end of the first of `classes` that have about this many subsets.
    fn cut(&self, mut classes: Range<usize>, subsets: f64) -> usize {
        let (end, mut so_far) = (classes.end, 1.0);
        let overshoots = |&class: &usize| {
            let before = so_far;
            so_far *= (self.classes[class].len() + 1) as f64;
            before * so_far > subsets * subsets
        };
        classes.find(overshoots).unwrap_or(end)
    }

    fn sizes(&self) -> [[f64; 2]; 2] {
        self.halves.clone().map(|half| half.map(|quarter| self.subsets(quarter)))
    }

    fn steps(&self) -> f64 {
        let items = self.classes.last().map_or(0, |class| class.end) as f64;
        let half = |[short, long]: [f64; 2]| short * (3.0 * long + 20.0 * items) + 25.0 * long;
        self.sizes().map(half).iter().sum::<f64>() + 400.0 * items
    }

    fn threads_that_fit(&self, memory: usize) -> usize {
        let [[left_short, left_long], [right_short, right_long]] = self.sizes();
        let runs = left_short + right_short;
        if runs > MOST_RUNS || left_long.max(right_long) > MOST_QUARTER_SUMS {
            return 0;
        }
        // For 128-bit sums, in vectors that may be half empty.
        let shared = 80.0 * (runs + left_long + right_long);
        let each = 80.0 * (OVERFLOW * slab_size(runs as usize)) as f64;
        ((memory as f64 - shared) / each) as usize
    }
}

/// The estimated cost, infinite if the quarters do not fit in `memory`.
pub fn steps(weights: &[u128], memory: usize) -> f64 {
    let layout = Layout::new(weights);
    if layout.threads_that_fit(memory) == 0 { f64::INFINITY } else { layout.steps() }
}

pub fn solve(mut split: Split, budget: &mut Budget) -> Answer<Chosen> {
    let (items, total) = (split.weights.len(), split.total());
    split.high = split.high.min(total);
    if split.low > split.high {
        return Ok(None);
    }
    // If the complement of a solution is one too, some solution leaves out the last item.
    if items > 0 && 2 * split.size == items && split.low + split.high == total {
        split.weights = &split.weights[..items - 1];
    }
    // Values reach twice the total, and the sweep adds the width of the range to them.
    let chosen = if total < 1 << 62 { meet::<u64>(split, budget) } else { meet::<u128>(split, budget) }?;
    Ok(chosen.map(|mut chosen| {
        chosen.resize(items, false);
        chosen
    }))
}

struct Half<W> {
    short: Quarter<W>,
    long: Quarter<W>,
}

impl<W: Word> Half<W> {
    /// The counts of the short and the long quarter that make `count`.
    fn shares(&self, count: usize) -> impl Iterator<Item = (usize, usize)> {
        (0..self.short.sums.len().min(count + 1))
            .map(move |short| (short, count - short))
            .filter(|&(_, long)| long < self.long.sums.len())
    }

    fn runs(&self, count: usize) -> Vec<Run<'_, W>> {
        let runs = self.shares(count).flat_map(|(short, long)| {
            let rest = self.long.sums[long].as_slice();
            self.short.sums[short].iter().map(move |&base| Run { base, rest })
        });
        runs.collect()
    }

    /// The `count` items that make `value`.
    fn items(&self, count: usize, value: W) -> impl Iterator<Item = usize> {
        let items = self.shares(count).find_map(|(short, long)| {
            self.short.sums[short].iter().enumerate().find_map(|(index, &base)| {
                let found = self.long.sums[long].binary_search_by_key(&value, |&sum| base + sum).ok()?;
                Some(self.short.items(short, index).chain(self.long.items(long, found)))
            })
        });
        items.expect("the sweep met this value")
    }
}

/// A part of the values of one pair of counts.
struct Task {
    left_count: usize,
    right_count: usize,
    range: Range<u128>,
}

/// The left half lists the items taken and the right half those left out, so that both ascend
/// together: `taken + right_total - (left_out + low)` must be in `0..=high - low`.
fn meet<W: Word>(split: Split, budget: &mut Budget) -> Answer<Chosen> {
    let Split { weights, size, low, high } = split;
    let layout = Layout::new(weights);
    let middle = layout.classes.get(layout.halves[1][0].start).map_or(weights.len(), |class| class.start);
    let mut half = |side: usize, offset| {
        let [short, long] = layout.halves[side].clone();
        Ok(Half::<W> {
            short: Quarter::new(weights, &layout.classes[short], offset, budget)?,
            long: Quarter::new(weights, &layout.classes[long], 0, budget)?,
        })
    };
    let (left, right) = (half(0, weights[middle..].iter().sum())?, half(1, low)?);

    // Threads count their steps apart, so a limited budget gets only one.
    let worthwhile =
        if budget.steps_left().is_infinite() { layout.steps() / STEPS_WORTH_A_THREAD } else { 0.0 };
    let threads =
        (budget.threads.min(worthwhile as usize).min(layout.threads_that_fit(budget.memory))).max(1);
    let parts = if layout.steps() < STEPS_WORTH_A_THREAD { 1 } else { 4 * threads as u128 + 1 };

    let right_items = weights.len() - middle;
    let mut tasks = Vec::new();
    for left_count in size.saturating_sub(right_items)..=size.min(middle) {
        let right_count = right_items - (size - left_count);
        let (left_runs, right_runs) = (left.runs(left_count), right.runs(right_count));
        budget.spend(100 + 10 * (left_runs.len() + right_runs.len()))?;
        if let (Some(left), Some(right)) = (bounds(&left_runs), bounds(&right_runs)) {
            let (start, end) = (left.0.max(right.0), left.1.min(right.1 + (high - low)) + 1);
            let length = end.saturating_sub(start).div_ceil(parts);
            let ranges = (0..parts).map(|part| start + part * length..end.min(start + (part + 1) * length));
            for range in ranges.filter(|range| !range.is_empty()) {
                let here = range.start.midpoint(range.end);
                let remoteness =
                    here.abs_diff(left.0.midpoint(left.1)) + here.abs_diff(right.0.midpoint(right.1));
                tasks.push((remoteness, Task { left_count, right_count, range }));
            }
        }
    }
    // Solutions are densest where both halves are near their average.
    tasks.sort_by_key(|&(remoteness, _)| remoteness);

    let (next_task, ending) = (AtomicUsize::new(0), OnceLock::new());
    let work = |budget: &mut Budget| {
        let ended = || ending.get().is_some();
        while !ended()
            && let Some((_, task)) = tasks.get(next_task.fetch_add(1, Ordering::Relaxed))
        {
            let (left_runs, right_runs) = (left.runs(task.left_count), right.runs(task.right_count));
            let answer =
                sweep(left_runs, right_runs, task.range.clone(), W::narrow(high - low), &ended, budget);
            if let Some(result) = answer.transpose() {
                ending.get_or_init(|| result.map(|values| (task, values)));
            }
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            let mut budget = budget.clone();
            // If the system refuses a thread, the others take its tasks.
            let _ = thread::Builder::new().spawn_scoped(scope, move || work(&mut budget));
        }
        work(budget);
    });

    let found: Result<_, GaveUp> = ending.into_inner().transpose();
    Ok(found?.map(|(task, (left_value, right_value))| {
        let mut chosen: Chosen = (0..weights.len()).map(|item| item >= middle).collect();
        left.items(task.left_count, left_value).for_each(|item| chosen[item] = true);
        right.items(task.right_count, right_value).for_each(|item| chosen[item] = false);
        chosen
    }))
}
