//! What the optimist has found out about the odds of each state.

use crate::budget::Budget;
use crate::table::{SHARDS, Sharded};
use dashu_int::ops::Gcd;
use netmate_rules::key::{Key, Mixing};
use smallvec::SmallVec;
use std::collections::HashMap;

/// Allows for the table's spare room, and for its copy as it grows.
const ENTRY_BYTES: usize = 200;
/// What does not fit is rounded up to a multiple of one in so many.
const GRID: u64 = 1 << 30;

/// An upper bound on a chance. It is exact for as long as its terms fit.
#[derive(Clone, Copy, Debug)]
pub struct Ceiling {
    pub numerator: u64,
    pub denominator: u64,
}

impl Ceiling {
    pub const ZERO: Ceiling = Ceiling { numerator: 0, denominator: 1 };
    pub const ONE: Ceiling = Ceiling { numerator: 1, denominator: 1 };

    /// Above a chance that has been worked out in floating point, whatever was lost in rounding.
    pub fn above(chance: f64) -> Ceiling {
        match (chance * GRID as f64).ceil() as u64 {
            0 => Ceiling::ZERO,
            steps if steps + 1 >= GRID => Ceiling::ONE,
            steps => Ceiling { numerator: steps + 1, denominator: GRID },
        }
    }

    pub fn float(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The weights' sum must fit, and be above 0.
    pub fn mean(terms: impl Iterator<Item = (u64, Ceiling)> + Clone) -> Ceiling {
        let total: u64 = terms.clone().map(|term| term.0).sum();
        let exact = || {
            let (mut sum, mut common) = (0u64, 1u64);
            for (weight, value) in terms.clone().filter(|term| term.1.numerator > 0) {
                if common % value.denominator != 0 {
                    let factor = value.denominator / value.denominator.gcd(common);
                    (sum, common) = (sum.checked_mul(factor)?, common.checked_mul(factor)?);
                }
                let scaled = value.numerator.checked_mul(common / value.denominator)?;
                sum = sum.checked_add(scaled.checked_mul(weight)?)?;
            }
            let denominator = common.checked_mul(total)?;
            let factor = sum.gcd(denominator);
            Some(Ceiling { numerator: sum / factor, denominator: denominator / factor })
        };
        exact().unwrap_or_else(|| {
            let sum: f64 = terms.clone().map(|(weight, value)| weight as f64 * value.float()).sum();
            Ceiling::above(sum / total as f64)
        })
    }
}

impl Ord for Ceiling {
    fn cmp(&self, other: &Ceiling) -> std::cmp::Ordering {
        let cross = |a: &Ceiling, b: &Ceiling| u128::from(a.numerator) * u128::from(b.denominator);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Ceiling {
    fn partial_cmp(&self, other: &Ceiling) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ceiling {
    fn eq(&self, other: &Ceiling) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ceiling {}

/// `high` is proved. `low` is what the optimist's own play gets, and only ever steers a search.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub low: f64,
    pub high: Ceiling,
}

impl Estimate {
    pub const LOST: Estimate = Estimate { low: 0.0, high: Ceiling::ZERO };
    pub const WON: Estimate = Estimate { low: 1.0, high: Ceiling::ONE };
    pub const OPEN: Estimate = Estimate { low: 0.0, high: Ceiling::ONE };

    pub fn and(self, other: Estimate) -> Estimate {
        Estimate { low: self.low.max(other.low), high: self.high.min(other.high) }
    }
}

/// For one size of the asker's credit pool.
struct Entry {
    estimate: Estimate,
    credits: u32,
    /// The logarithm of the nodes that it took.
    work: u8,
}

#[derive(Default)]
pub struct Estimates(Sharded<HashMap<Key, SmallVec<[Entry; 1]>, Mixing>>);

impl Estimates {
    /// With what follows from the same state with more, or fewer, credits.
    pub fn get(&self, key: Key, credits: u32) -> Option<Estimate> {
        let narrow = |known: Estimate, entry: &Entry| Estimate {
            low: if entry.credits <= credits { known.low.max(entry.estimate.low) } else { known.low },
            high: if entry.credits >= credits { known.high.min(entry.estimate.high) } else { known.high },
        };
        let shard = self.0.of(key);
        let entries = shard.get(&key)?;
        entries
            .iter()
            .any(|entry| entry.credits >= credits)
            .then(|| entries.iter().fold(Estimate::OPEN, narrow))
    }

    /// It grows to half the memory limit, and then forgets the half that took least work.
    pub fn put(&self, key: Key, credits: u32, estimate: Estimate, nodes: u64, budget: &Budget) {
        let work = (u64::BITS - nodes.leading_zeros()) as u8;
        let mut shard = self.0.of(key);
        if let Some(entries) = shard.get_mut(&key) {
            match entries.iter_mut().find(|entry| entry.credits == credits) {
                Some(entry) => {
                    (entry.estimate, entry.work) = (entry.estimate.and(estimate), entry.work.max(work))
                }
                None if budget.reserve(ENTRY_BYTES).is_ok() => {
                    entries.push(Entry { estimate, credits, work })
                }
                None => {}
            }
            return;
        }
        if shard.len() * ENTRY_BYTES > budget.memory / 2 / SHARDS {
            let most = |entries: &[Entry]| entries.iter().map(|entry| entry.work).max();
            let mut works: Vec<_> = shard.values().map(|entries| most(entries)).collect();
            let middle = *works.select_nth_unstable(shard.len() / 2).1;
            shard.retain(|_, entries| {
                let stays = most(entries) > middle;
                budget.release(if stays { 0 } else { entries.len() * ENTRY_BYTES });
                stays
            });
        }
        if budget.reserve(ENTRY_BYTES).is_ok() {
            shard.insert(key, [Entry { estimate, credits, work }].into());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fraction(numerator: u64, denominator: u64) -> Ceiling {
        Ceiling { numerator, denominator }
    }

    #[test]
    fn a_mean_is_exact_while_it_fits_and_rounds_up_after() {
        let mean = Ceiling::mean([(1, fraction(1, 3)), (2, fraction(1, 4)), (1, Ceiling::ZERO)].into_iter());
        assert_eq!((mean.numerator, mean.denominator), (5, 24));
        let (a, b) = ((1 << 61) - 1, (1 << 59) - 55);
        let mean = Ceiling::mean([(1, fraction(a / 2 + 1, a)), (1, fraction(b / 2 + 1, b))].into_iter());
        assert!(mean > fraction(b / 2 + 1, b) && mean.float() < 0.500_001);
    }

    #[test]
    fn a_richer_state_bounds_from_above_and_a_poorer_from_below() {
        let budget = Budget::new(std::time::Duration::MAX, 1 << 20, Default::default());
        let (table, key) = (Estimates::default(), Key::of(1));
        table.put(key, 3, Estimate { low: 0.25, high: fraction(1, 3) }, 1, &budget);
        table.put(key, 7, Estimate { low: 0.5, high: fraction(1, 2) }, 1, &budget);
        let known = |credits| table.get(key, credits).map(|it| (it.low, it.high));
        assert_eq!(known(2), Some((0.0, fraction(1, 3))));
        assert_eq!(known(5), Some((0.25, fraction(1, 2))));
        assert_eq!(known(8), None);
    }
}
