//! Finds close values in two streams of sums, one cache-sized slab of values at a time.

use std::ops::Range;

use super::Word;
use crate::budget::{Answer, Budget};

/// Filter bits for each marked value. About one stranger in this many gets through.
const FILTER_SPARSITY: usize = 32;
/// A slab this many times larger than intended is cut down before it is searched.
pub const OVERFLOW: usize = 4;

/// The ascending values `base + rest[i]`.
#[derive(Clone, Copy)]
pub struct Run<'a, W> {
    pub base: W,
    pub rest: &'a [W],
}

impl<W: Word> Run<'_, W> {
    /// Drops the values below `start`, and returns the greatest of them.
    fn seek(&mut self, start: W) -> Option<W> {
        let (below, rest) = self.rest.split_at(self.rest.partition_point(|&sum| self.base + sum < start));
        self.rest = rest;
        below.last().map(|&sum| self.base + sum)
    }
}

/// The least and the greatest value.
pub fn bounds<W: Word>(runs: &[Run<W>]) -> Option<(u128, u128)> {
    let least = runs.iter().filter_map(|run| Some(run.base + *run.rest.first()?)).min()?;
    let greatest = runs.iter().filter_map(|run| Some(run.base + *run.rest.last()?)).max()?;
    Some((least.into(), greatest.into()))
}

/// The number of values a slab should hold, so that visiting every run costs little beside them.
pub fn slab_size(runs: usize) -> usize {
    (runs * 32).max(256)
}

/// A left value in `range` and a right value that is at most `width` below it.
pub fn sweep<'a, W: Word>(
    mut left_runs: Vec<Run<'a, W>>,
    mut right_runs: Vec<Run<'a, W>>,
    range: Range<u128>,
    width: W,
    abandoned: &dyn Fn() -> bool,
    budget: &mut Budget,
) -> Answer<(W, W)> {
    let runs = left_runs.len() + right_runs.len();
    let intended = slab_size(runs);
    let mut start = range.start;
    for run in &mut left_runs {
        run.seek(W::narrow(start));
    }
    // Of the right values in earlier slabs, only the greatest can matter.
    let mut carried = right_runs.iter_mut().filter_map(|run| run.seek(W::narrow(start))).max();
    let values: usize = left_runs.iter().chain(&right_runs).map(|run| run.rest.len()).sum();
    let mut span = (range.end - start).div_ceil((values / intended).max(1) as u128);
    budget.spend(30 * runs)?;

    let (mut left, mut right) = (Slab::default(), Slab::default());
    let mut filter = Filter::default();
    while start < range.end && !abandoned() {
        let end = range.end.min(start + span);
        let fits = left.fill(&left_runs, W::narrow(end), OVERFLOW * intended)
            && right.fill(&right_runs, W::narrow(end), OVERFLOW * intended);
        let size = left.values.len() + right.values.len();
        budget.spend(100 + 8 * runs + 4 * size)?;
        if !fits {
            // This ends: a span of 1 holds at most one value of each run.
            span = (end - start).div_ceil(4);
            continue;
        }
        left.consume(&mut left_runs);
        let greatest = right.consume(&mut right_runs);
        right.values.extend(carried);
        carried = greatest.or(carried);
        if let Some(pair) = close_pair(&mut left.values, &mut right.values, width, &mut filter) {
            return Ok(Some(pair));
        }
        budget.spend(20 * (left.values.len() + right.values.len()))?;
        start = end;
        if size < intended / 2 {
            span *= 2;
        } else if size > intended * 3 / 2 {
            span = span.div_ceil(2);
        }
    }
    Ok(None)
}

#[derive(Default)]
struct Slab<W> {
    values: Vec<W>,
    /// How many values came from each run.
    lengths: Vec<usize>,
}

impl<W: Word> Slab<W> {
    /// Copies the values below `end`, unless there are more than `most`.
    fn fill(&mut self, runs: &[Run<W>], end: W, most: usize) -> bool {
        self.values.clear();
        self.lengths.clear();
        for &Run { base, rest } in runs {
            let length = rest.iter().take_while(|&&sum| base + sum < end).count();
            if self.values.len() + length > most {
                return false;
            }
            self.values.extend(rest[..length].iter().map(|&sum| base + sum));
            self.lengths.push(length);
        }
        true
    }

    /// Moves the runs past this slab, and returns its greatest value.
    fn consume(&self, runs: &mut [Run<W>]) -> Option<W> {
        let mut greatest = None;
        for (run, &length) in runs.iter_mut().zip(&self.lengths) {
            let (taken, rest) = run.rest.split_at(length);
            greatest = greatest.max(taken.last().map(|&sum| run.base + sum));
            run.rest = rest;
        }
        greatest
    }
}

/// Each side filters the other, so that few values are left to sort.
fn close_pair<W: Word>(
    left: &mut Vec<W>,
    right: &mut Vec<W>,
    width: W,
    filter: &mut Filter,
) -> Option<(W, W)> {
    let zero = W::default();
    if left.len() < right.len() {
        filter.keep_near(right, width, left, width);
    }
    filter.keep_near(left, zero, right, width);
    filter.keep_near(right, width, left, width);
    left.sort_unstable();
    right.sort_unstable();
    let mut candidates = right.iter().copied().peekable();
    left.iter().find_map(|&value| {
        while candidates.next_if(|&other| other + width < value).is_some() {}
        candidates.peek().filter(|&&other| other <= value).map(|&other| (value, other))
    })
}

/// A Bloom filter with one hash.
#[derive(Default)]
struct Filter(Vec<u64>);

impl Filter {
    /// Keeps every value for which `value + lift` is in `mark..=mark + width` for some mark,
    /// and a few others.
    fn keep_near<W: Word>(&mut self, values: &mut Vec<W>, lift: W, marks: &[W], width: W) {
        let bits = (marks.len() * FILTER_SPARSITY).next_power_of_two().max(64);
        self.0.clear();
        self.0.resize(bits / 64, 0);
        let words = self.0.as_mut_slice();
        // Cells are wider than `width`, so an interval touches only those of its two ends.
        let cell_shift = u128::BITS - width.into().leading_zeros();
        let hash_shift = u64::BITS - bits.ilog2();
        let bit_of = |value: W| ((value >> cell_shift).hash() >> hash_shift) as usize;
        let mut set = |bit: usize| words[bit / 64] |= 1 << (bit % 64);
        marks.iter().for_each(|&mark| set(bit_of(mark)));
        if cell_shift > 0 {
            marks.iter().for_each(|&mark| set(bit_of(mark + width)));
        }
        values.retain(|&value| {
            let bit = bit_of(value + lift);
            words[bit / 64] >> (bit % 64) & 1 == 1
        });
    }
}
