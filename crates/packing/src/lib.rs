//! Fills bins of fixed sizes under caps on their sums.
//!
//! This crate is internal to netmate and makes no stability promise.
//!
//! ```
//! use netmate_packing::{Bin, Effort, Limits, Outcome, pack};
//!
//! let limits = Limits { effort: Effort::Full, memory: 1 << 20, threads: 1, stop: &|| false };
//! let bins = [Bin { size: 2, cap: 5 }, Bin { size: 2, cap: 5 }];
//! assert!(matches!(pack(&[1, 2, 3, 4], &bins, &limits), Outcome::Packed(_)));
//! assert_eq!(pack(&[1, 3, 3, 3], &bins, &limits), Outcome::Impossible);
//! ```
//!
//! `normalise` settles what needs no search. Two bins are then a `split`, which picks among the
//! two-bin methods by estimated cost; more bins go to `bin_completion`.

mod bin_completion;
mod branching;
mod budget;
mod differencing;
mod meet_in_the_middle;
mod normalise;
mod problem;
mod selections;
mod sorted;
mod split;
mod swaps;
mod table;
#[cfg(test)]
mod tests;

use budget::{Budget, GaveUp};
use problem::Problem;

/// Takes exactly `size` items whose weights sum to at most `cap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bin {
    pub size: usize,
    pub cap: u128,
}

/// What [`pack`] found out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The bin of each item.
    Packed(Vec<usize>),
    /// It is proved that no packing exists.
    Impossible,
    /// The limits ended the search first.
    GaveUp,
}

/// How hard to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// A millisecond or two, counted in steps, so the outcome is deterministic.
    Quick,
    /// Until the question is settled or [`Limits::stop`] says so.
    Full,
}

/// What one call of [`pack`] may use.
pub struct Limits<'a> {
    pub effort: Effort,
    /// Bytes for tables, beyond working copies of the input. Less memory means slower methods.
    pub memory: usize,
    pub threads: usize,
    /// Polled every few milliseconds; `true` ends the search.
    pub stop: &'a (dyn Fn() -> bool + Sync),
}

/// Puts every item in a bin. Weights must be below 2^100.
///
/// # Panics
/// If the sizes of the bins do not sum to the number of items.
pub fn pack(weights: &[u128], bins: &[Bin], limits: &Limits) -> Outcome {
    let places: usize = bins.iter().map(|bin| bin.size).sum();
    assert_eq!(places, weights.len(), "the bins must have one place for each item");

    let mut lightest_first: Vec<usize> = (0..weights.len()).collect();
    lightest_first.sort_by_key(|&item| weights[item]);
    let problem =
        Problem { weights: lightest_first.iter().map(|&item| weights[item]).collect(), bins: bins.to_vec() };
    match problem.solve(&mut Budget::new(limits)) {
        Ok(Some(sorted_packing)) => {
            let mut packing = vec![0; weights.len()];
            for (item, bin) in lightest_first.into_iter().zip(sorted_packing) {
                packing[item] = bin;
            }
            assert!(is_packing(weights, bins, &packing), "a method returned an invalid packing");
            Outcome::Packed(packing)
        }
        Ok(None) => Outcome::Impossible,
        Err(GaveUp) => Outcome::GaveUp,
    }
}

fn is_packing(weights: &[u128], bins: &[Bin], packing: &[usize]) -> bool {
    let mut contents = vec![(0, 0); bins.len()];
    for (&weight, &bin) in weights.iter().zip(packing) {
        contents[bin].0 += 1;
        contents[bin].1 += weight;
    }
    (bins.iter().zip(contents)).all(|(bin, (count, sum))| count == bin.size && sum <= bin.cap)
}
