//! For small sums: a bitset of the reachable sums for each count.
//!
//! The light and the heavy half get a table each. A half spans less weight as well as fewer
//! items, so this is far cheaper than one table, and solving each half again for its share
//! recovers the subset with no stored history.

use std::ops::RangeInclusive;

use crate::budget::{Answer, Budget, GaveUp};
use crate::sorted::Sums;
use crate::split::{Chosen, Split};

/// The estimated cost, infinite if the tables do not fit in `memory`.
pub fn steps(split: Split, memory: usize) -> f64 {
    let (light, heavy) = split.weights.split_at(split.weights.len() / 2);
    let (mut bits, mut rows) = (0u128, 0);
    for half in [light, heavy] {
        let mut width = 0;
        for (low, high) in half.iter().zip(half.iter().rev()).take(split.size) {
            width = width + high - low;
            bits = bits.saturating_add(width);
            rows += 1;
        }
    }
    steps_for(bits as f64, rows as f64, split.weights.len(), memory)
}

/// Like [`steps`], for `items` weights spread evenly over `spread`.
pub fn rough_steps(items: usize, size: usize, spread: f64, memory: usize) -> f64 {
    let rows = (2 * size).min(items) as f64;
    steps_for(rows * items as f64 * spread / 24.0, rows, items, memory)
}

fn steps_for(bits: f64, rows: f64, items: usize, memory: usize) -> f64 {
    if bits / 8.0 + rows * 64.0 > memory as f64 {
        return f64::INFINITY;
    }
    let items = items as f64;
    bits / 64.0 * (4.0 + items / 16.0) + rows * (300.0 + 3.0 * items)
}

pub fn solve(split: Split, budget: &mut Budget) -> Answer<Chosen> {
    let Split { weights, size, low, high } = split;
    if size == 0 || size == weights.len() || weights.first() == weights.last() {
        let fits = (low..=high).contains(&weights[..size].iter().sum());
        return Ok(fits.then(|| (0..weights.len()).map(|item| item < size).collect()));
    }
    let Some(shares) = share_between_halves(split, budget)? else {
        return Ok(None);
    };
    let mut chosen = Vec::with_capacity(weights.len());
    for share in shares {
        chosen.extend(solve(share, budget)?.expect("the table reached this sum"));
    }
    Ok(Some(chosen))
}

fn share_between_halves<'a>(split: Split<'a>, budget: &mut Budget) -> Answer<[Split<'a>; 2]> {
    let Split { weights, size, low, high } = split;
    let (light, heavy) = weights.split_at(weights.len() / 2);
    let counts = |half: &[u128], other: &[u128]| size.saturating_sub(other.len())..=size.min(half.len());
    let light_rows = build(light, counts(light, heavy), budget)?;
    let heavy_rows = build(heavy, counts(heavy, light), budget)?;
    for count in counts(light, heavy) {
        let (light_row, heavy_row) = (&light_rows[count], &heavy_rows[size - count]);
        let least = light_row.least + heavy_row.least;
        let widest = (light_row.width + heavy_row.width) as u128;
        if high < least || low > least + widest {
            continue;
        }
        let (low, high) = (low.saturating_sub(least) as usize, (high - least).min(widest) as usize);
        if let Some((light_bit, heavy_bit)) = leapfrog(light_row, heavy_row, low, high, budget)? {
            let exactly = |weights, size, sum| Split { weights, size, low: sum, high: sum };
            return Ok(Some([
                exactly(light, count, light_row.least + light_bit as u128),
                exactly(heavy, size - count, heavy_row.least + heavy_bit as u128),
            ]));
        }
    }
    Ok(None)
}

/// A set bit of each row, such that their positions sum to within `low..=high`.
fn leapfrog(
    rising: &Row,
    falling: &Row,
    low: usize,
    high: usize,
    budget: &mut Budget,
) -> Answer<(usize, usize)> {
    let mut from = low.saturating_sub(falling.width);
    while let Some(up) = rising.first_from(from)
        && let Some(down) = high.checked_sub(up).and_then(|bit| falling.last_up_to(bit))
    {
        if up + down >= low {
            return Ok(Some((up, down)));
        }
        from = low - down;
        budget.spend(8)?;
    }
    Ok(None)
}

/// The sums of one count of items: bit `b` stands for `least + b`, up to `least + width`.
struct Row {
    least: u128,
    width: usize,
    words: Vec<u64>,
}

impl Row {
    fn first_from(&self, bit: usize) -> Option<usize> {
        let mut index = bit / 64;
        let mut word = self.words.get(index)? & (u64::MAX << (bit % 64));
        while word == 0 {
            index += 1;
            word = *self.words.get(index)?;
        }
        Some(index * 64 + word.trailing_zeros() as usize)
    }

    fn last_up_to(&self, bit: usize) -> Option<usize> {
        let bit = bit.min(self.width);
        let mut index = bit / 64;
        let mut word = self.words[index] & (u64::MAX >> (63 - bit % 64));
        while word == 0 {
            index = index.checked_sub(1)?;
            word = self.words[index];
        }
        Some(index * 64 + word.ilog2() as usize)
    }
}

/// Rows by count. Only those in `counts` are complete.
fn build(weights: &[u128], counts: RangeInclusive<usize>, budget: &mut Budget) -> Result<Vec<Row>, GaveUp> {
    let sums = Sums::new(weights);
    let mut rows = Vec::with_capacity(counts.end() + 1);
    for count in 0..=*counts.end() {
        let least = sums.lightest(count);
        let width = (sums.heaviest(count) - least) as usize;
        budget.spend(40 + width / 256)?;
        // The spare word takes the carry of a shift.
        rows.push(Row { least, width, words: vec![0; width / 64 + 2] });
    }
    rows[0].words[0] = 1;
    for (item, &weight) in weights.iter().enumerate() {
        let fewest = counts.start().saturating_sub(weights.len() - item);
        for count in (fewest..(item + 1).min(*counts.end())).rev() {
            let (lower, upper) = rows.split_at_mut(count + 1);
            let reached = (sums.of(item - count..item) - sums.lightest(count)) as usize;
            let source = &lower[count].words[..reached / 64 + 2];
            let shift = (weight - weights[count]) as usize;
            budget.spend(10 + source.len() / 3)?;
            or_shifted(&mut upper[0].words[shift / 64..], source, (shift % 64) as u32);
        }
    }
    Ok(rows)
}

fn or_shifted(target: &mut [u64], source: &[u64], shift: u32) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2(target: &mut [u64], source: &[u64], shift: u32) {
            or_shifted_portably(target, source, shift);
        }
        // SAFETY: the processor has just been seen to support AVX2.
        return unsafe { with_avx2(target, source, shift) };
    }
    or_shifted_portably(target, source, shift);
}

/// Inlined so that each caller vectorises it with its own instructions.
#[inline(always)]
fn or_shifted_portably(target: &mut [u64], source: &[u64], shift: u32) {
    target[0] |= source[0] << shift;
    for ((target, word), below) in target[1..].iter_mut().zip(&source[1..]).zip(source) {
        *target |= (word << shift) | (below >> 1 >> (63 - shift));
    }
}
