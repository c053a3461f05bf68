//! Shrinks the numbers and places every item that needs no search.

use crate::Bin;
use crate::budget::{Answer, Budget};
use crate::problem::{Packing, Problem};
use crate::sorted::{Sums, classes, first_failing};

/// A problem with some items placed. It can be packed exactly if `rest` can.
pub struct Normal {
    /// Its bins are sorted, none is empty, and their caps sum to at least the total weight.
    pub rest: Problem,
    original_items: Vec<usize>,
    original_bins: Vec<usize>,
    packing: Packing,
}

struct Placement {
    item: usize,
    bin: usize,
}

/// A rule gives `None` if it refutes the problem.
type Rule = fn(&Problem, &Sums) -> Option<Vec<Placement>>;
const RULES: [Rule; 3] = [dominant_filling, unavoidable_light_items, crowded_out_heavy_items];

pub fn normalise(problem: Problem, budget: &mut Budget) -> Answer<Normal> {
    let mut original_bins: Vec<usize> = (0..problem.bins.len()).collect();
    original_bins.sort_by_key(|&bin| (problem.bins[bin].size, problem.bins[bin].cap));
    let mut normal = Normal {
        original_items: (0..problem.weights.len()).collect(),
        packing: vec![0; problem.weights.len()],
        rest: Problem {
            weights: problem.weights,
            bins: original_bins.iter().map(|&bin| problem.bins[bin]).collect(),
        },
        original_bins,
    };
    loop {
        budget.spend(200 + 15 * normal.rest.weights.len() + 50 * normal.rest.bins.len())?;
        match normal.simplify() {
            None => return Ok(None),
            Some(0) => return Ok(Some(normal)),
            Some(_) => {}
        }
    }
}

impl Normal {
    /// Extends a packing of `rest` to the original problem.
    pub fn complete(mut self, packing_of_rest: &[usize]) -> Packing {
        for (&item, &bin) in self.original_items.iter().zip(packing_of_rest) {
            self.packing[item] = self.original_bins[bin];
        }
        self.packing
    }

    /// Applies the first rule that places items, and counts them. `None` refutes the problem.
    fn simplify(&mut self) -> Option<usize> {
        self.tidy_bins();
        if self.rest.bins.is_empty() {
            return Some(0);
        }
        rescale(&mut self.rest)?;
        let sums = Sums::new(&self.rest.weights);
        let mut room = 0;
        for bin in &mut self.rest.bins {
            if sums.lightest(bin.size) > bin.cap {
                return None;
            }
            bin.cap = bin.cap.min(sums.heaviest(bin.size));
            room += bin.cap;
        }
        if room < sums.total() {
            return None;
        }
        for rule in RULES {
            let placements = rule(&self.rest, &sums)?;
            if !placements.is_empty() {
                self.place(&placements)?;
                return Some(placements.len());
            }
        }
        Some(0)
    }

    /// Drops the full bins and sorts the others, so that equal problems look equal.
    fn tidy_bins(&mut self) {
        let bins = &self.rest.bins;
        let order = |bin: &Bin| (bin.size, bin.cap);
        if bins.is_sorted_by_key(order) && bins.first().is_none_or(|bin| bin.size > 0) {
            return;
        }
        let mut open: Vec<(Bin, usize)> = (bins.iter().copied())
            .zip(self.original_bins.iter().copied())
            .filter(|(bin, _)| bin.size > 0)
            .collect();
        open.sort_by_key(|(bin, _)| order(bin));
        (self.rest.bins, self.original_bins) = open.into_iter().unzip();
    }

    fn place(&mut self, placements: &[Placement]) -> Option<()> {
        let mut placed = vec![false; self.rest.weights.len()];
        for &Placement { item, bin } in placements {
            let Bin { size, cap } = &mut self.rest.bins[bin];
            *size = size.checked_sub(1)?;
            *cap = cap.checked_sub(self.rest.weights[item])?;
            self.packing[self.original_items[item]] = self.original_bins[bin];
            placed[item] = true;
        }
        remove_marked(&mut self.rest.weights, &placed);
        remove_marked(&mut self.original_items, &placed);
        Some(())
    }
}

fn remove_marked<T>(values: &mut Vec<T>, marks: &[bool]) {
    let mut marks = marks.iter();
    values.retain(|_| marks.next() == Some(&false));
}

/// Sizes are fixed, so the least weight can be subtracted before dividing by the common factor.
fn rescale(Problem { weights, bins }: &mut Problem) -> Option<()> {
    let least = weights[0];
    let mut factor = 0;
    for weight in weights.iter_mut() {
        *weight -= least;
        if factor != 1 {
            factor = gcd(*weight, factor);
        }
    }
    for bin in bins.iter_mut() {
        bin.cap = bin.cap.checked_sub(least * bin.size as u128)?;
    }
    if factor > 1 {
        weights.iter_mut().for_each(|weight| *weight /= factor);
        bins.iter_mut().for_each(|bin| bin.cap /= factor);
    }
    Some(())
}

fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// If one filling of a bin is, item for item, as heavy as any other that fits, the bin takes it:
/// swapping it in only lightens the other bins. A bin whose cap cannot bind is the usual case.
fn dominant_filling(problem: &Problem, sums: &Sums) -> Option<Vec<Placement>> {
    let mut placements = Vec::new();
    for (bin, &Bin { size, cap }) in problem.bins.iter().enumerate() {
        let mut end = problem.weights.len();
        let mut sum = 0;
        for rank in 1..=size {
            // The heaviest item that can have `rank - 1` items above it in this bin.
            let below = size - rank;
            let fits = |item| sums.lightest(below) + sums.of(item..item + rank) <= cap;
            let item = if fits(end - 1) { end - 1 } else { first_failing(below..end, fits) - 1 };
            sum += problem.weights[item];
            if sum + sums.lightest(below) > cap {
                break;
            }
            placements.push(Placement { item, bin });
            end = item;
        }
        if placements.len() == size {
            break;
        }
        placements.clear();
    }
    Some(placements)
}

/// A bin takes as many items of a weight as even its lightest filling cannot do without.
fn unavoidable_light_items(problem: &Problem, sums: &Sums) -> Option<Vec<Placement>> {
    let mut placements = Vec::new();
    let mut start = 0;
    for class in problem.weights.chunk_by(|a, b| a == b) {
        let end = start + class.len();
        let mut unclaimed = start..end;
        for (bin, &Bin { size, cap }) in problem.bins.iter().enumerate() {
            let too_few = |last: usize| {
                let replacements = end..end + size - last;
                replacements.end > problem.weights.len() || sums.lightest(last) + sums.of(replacements) > cap
            };
            for _ in (start..end.min(size)).take_while(|&last| too_few(last)) {
                placements.push(Placement { item: unclaimed.next()?, bin });
            }
        }
        if unclaimed.start == start {
            break;
        }
        start = end;
    }
    Some(placements)
}

/// A bin takes the items of a weight for which all other bins together have no room.
fn crowded_out_heavy_items(problem: &Problem, sums: &Sums) -> Option<Vec<Placement>> {
    let mut placements = Vec::new();
    for class in classes(&problem.weights).into_iter().rev() {
        let most = |bin: &Bin| {
            let fits = |count| {
                let taken = class.start..class.start + count;
                sums.of(taken) + sums.lightest(bin.size - count) <= bin.cap
            };
            first_failing(1..bin.size.min(class.len()) + 1, fits) - 1
        };
        let spare = problem.bins.iter().map(most).sum::<usize>().checked_sub(class.len())?;
        let mut unclaimed = class.clone();
        for (bin, limits) in problem.bins.iter().enumerate() {
            for _ in spare..most(limits) {
                placements.push(Placement { item: unclaimed.next()?, bin });
            }
        }
        if unclaimed == class {
            break;
        }
    }
    Some(placements)
}
