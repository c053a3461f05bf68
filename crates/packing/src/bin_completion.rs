//! For three bins or more: fill one bin in every undominated way, and solve what is left.

use std::collections::HashSet;

use crate::budget::{Answer, Budget, GaveUp};
use crate::problem::{Packing, Problem};
use crate::selections::{Order, Selections};
use crate::split::Split;
use crate::{Bin, is_packing, swaps};

/// What counting the fillings of one bin may cost when choosing where to branch.
const COUNTING_STEPS: f64 = 30_000.0;
/// Bins of up to this size have so few fillings that a relaxation does not pay.
const SMALL_BIN: usize = 4;
const RELAXATION_STEPS: f64 = 1e8;

/// `problem` must be normalised.
pub fn solve(problem: &Problem, budget: &mut Budget) -> Answer<Packing> {
    let descent = budget.trial(budget.steps_left() / 2.0, |budget| swaps::descend(problem, budget))?;
    if let Some(packing) = descent
        && is_packing(&problem.weights, &problem.bins, &packing)
    {
        return Ok(Some(packing));
    }
    if some_bin_cannot_be_filled(problem, budget)? {
        return Ok(None);
    }
    search(problem, budget)
}

/// Relaxes the problem to two bins, one of them all the others merged.
fn some_bin_cannot_be_filled(problem: &Problem, budget: &mut Budget) -> Result<bool, GaveUp> {
    let steps = RELAXATION_STEPS.min(budget.steps_left() / 4.0) / problem.bins.len() as f64;
    for bin in distinct_bins(problem).filter(|&bin| problem.bins[bin].size > SMALL_BIN) {
        let relaxed = fillings_of(problem, bin).to_problem();
        if budget.trial(steps, |budget| relaxed.solve(budget))? == Some(None) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The exact search alone. `problem` must be normalised.
pub fn search(problem: &Problem, budget: &mut Budget) -> Answer<Packing> {
    let memory = budget.memory;
    let mut failures = Failures { known: HashSet::new(), bytes: 0, most_bytes: memory / 2 };
    budget.memory = memory / 2;
    let answer = complete(problem, &mut failures, budget);
    budget.memory = memory;
    answer
}

struct Failures {
    known: HashSet<Problem>,
    bytes: usize,
    most_bytes: usize,
}

impl Failures {
    fn remember(&mut self, problem: &Problem) {
        // The set's slots count several times: it is sparse, and is copied when it grows.
        let bytes = 4 * size_of::<Problem>() + size_of_val(&*problem.weights) + size_of_val(&*problem.bins);
        self.bytes += bytes;
        if self.bytes > self.most_bytes {
            self.known.clear();
            self.bytes = bytes;
        }
        self.known.insert(problem.clone());
    }
}

/// A bin to fill, perhaps around the heaviest item.
#[derive(Clone, Copy)]
struct Branch {
    bin: usize,
    with_heaviest: bool,
}

fn complete(problem: &Problem, failures: &mut Failures, budget: &mut Budget) -> Answer<Packing> {
    budget.spend(300 + 20 * problem.weights.len())?;
    if failures.known.contains(problem) {
        return Ok(None);
    }
    for branch in narrowest_branches(problem, budget)? {
        let Some(mut fillings) = Fillings::new(problem, branch) else {
            continue;
        };
        while let Some(items) = fillings.next(budget)? {
            let mut packing = vec![None; problem.weights.len()];
            items.into_iter().for_each(|item| packing[item] = Some(branch.bin));
            let mut rest = problem.clone();
            let mut places = packing.iter();
            rest.weights.retain(|_| places.next() == Some(&None));
            rest.bins[branch.bin].size = 0;
            if let Some(others) = rest.solve_with(budget, |rest, budget| complete(rest, failures, budget))? {
                let mut others = others.into_iter();
                return Ok(packing.into_iter().map(|bin| bin.or_else(|| others.next())).collect());
            }
        }
    }
    failures.remember(problem);
    Ok(None)
}

/// Branches that cover every packing: all places for the heaviest item, or all fillings of the
/// first or the last bin, whichever are fewest.
fn narrowest_branches(problem: &Problem, budget: &mut Budget) -> Result<Vec<Branch>, GaveUp> {
    let by_item: Vec<Branch> =
        distinct_bins(problem).map(|bin| Branch { bin, with_heaviest: true }).collect();
    if by_item.len() == 1 {
        return Ok(by_item);
    }
    let by_bin = |bin| vec![Branch { bin, with_heaviest: false }];
    let (mut narrowest, mut fewest) = (by_bin(0), usize::MAX);
    for branches in [by_bin(0), by_bin(problem.bins.len() - 1), by_item] {
        let count =
            budget.trial(COUNTING_STEPS, |budget| count_fillings(problem, &branches, fewest, budget))?;
        if let Some(count) = count
            && count < fewest
        {
            (narrowest, fewest) = (branches, count);
        }
        if fewest <= 1 {
            break;
        }
    }
    Ok(narrowest)
}

fn count_fillings(
    problem: &Problem,
    branches: &[Branch],
    enough: usize,
    budget: &mut Budget,
) -> Result<usize, GaveUp> {
    let mut count = 0;
    for mut fillings in branches.iter().filter_map(|&branch| Fillings::new(problem, branch)) {
        while count < enough && fillings.next(budget)?.is_some() {
            count += 1;
        }
    }
    Ok(count)
}

/// The first of each run of equal bins.
fn distinct_bins(problem: &Problem) -> impl Iterator<Item = usize> {
    let bins = &problem.bins;
    (0..bins.len()).filter(|&bin| bin == 0 || bins[bin] != bins[bin - 1])
}

/// A bin cannot waste more room than all the bins have to spare.
fn fillings_of(problem: &Problem, bin: usize) -> Split<'_> {
    let room: u128 = problem.bins.iter().map(|bin| bin.cap).sum();
    let slack = room - problem.weights.iter().sum::<u128>();
    let Bin { size, cap } = problem.bins[bin];
    Split { weights: &problem.weights, size, low: cap.saturating_sub(slack), high: cap }
}

/// The undominated fillings of a branch.
struct Fillings<'a> {
    /// What is left to choose beside `heaviest`.
    split: Split<'a>,
    heaviest: Option<usize>,
    selections: Selections<'a>,
}

impl<'a> Fillings<'a> {
    fn new(problem: &'a Problem, branch: Branch) -> Option<Self> {
        let mut split = fillings_of(problem, branch.bin);
        let mut heaviest = None;
        if branch.with_heaviest {
            let (&weight, weights) = split.weights.split_last()?;
            heaviest = Some(weights.len());
            split = Split {
                weights,
                size: split.size - 1,
                low: split.low.saturating_sub(weight),
                high: split.high.checked_sub(weight)?,
            };
        }
        Some(Fillings { split, heaviest, selections: Selections::new(split, usize::MAX, Order::Greedy) })
    }

    fn next(&mut self, budget: &mut Budget) -> Answer<Vec<usize>> {
        while self.selections.advance(budget)? {
            budget.spend(50 + 2 * self.split.weights.len())?;
            if !self.is_dominated() {
                return Ok(Some(self.selections.items().chain(self.heaviest).collect()));
            }
        }
        Ok(None)
    }

    /// Whether an item could be swapped for a heavier one, which only lightens another bin.
    fn is_dominated(&self) -> bool {
        let weights = self.split.weights;
        let room = self.split.high - self.selections.sum;
        let mut previous = weights.len();
        self.selections.items().any(|item| {
            let next_is_free = item + 1 < std::mem::replace(&mut previous, item);
            next_is_free && weights[item + 1] - weights[item] <= room
        })
    }
}
