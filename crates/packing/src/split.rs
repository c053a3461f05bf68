//! Two bins as a subset problem, and the choice of a method for it.

use crate::branching::Outliers;
use crate::budget::{Answer, Budget, GaveUp};
use crate::problem::Problem;
use crate::{Bin, branching, differencing, meet_in_the_middle, swaps, table};

/// Below this many steps an exact method is not worth avoiding.
const TRIVIAL_STEPS: f64 = 30_000.0;
/// Guessing gets this share of what the exact method is expected to cost.
const GUESSING_SHARE: f64 = 0.125;
const MOST_GUESSING_STEPS: f64 = 1e9;
/// A method expected to cost this many times what is left is not started.
const HOPELESS_OVERRUN: f64 = 2.0;

/// Whether each item is in the subset.
pub type Chosen = Vec<bool>;

/// Asks for exactly `size` items with a sum in `low..=high`.
#[derive(Clone, Copy, Debug)]
pub struct Split<'a> {
    /// Ascending.
    pub weights: &'a [u128],
    pub size: usize,
    pub low: u128,
    pub high: u128,
}

impl<'a> Split<'a> {
    pub fn of_first_bin(problem: &'a Problem) -> Self {
        let total: u128 = problem.weights.iter().sum();
        Split {
            weights: &problem.weights,
            size: problem.bins[0].size,
            low: total.saturating_sub(problem.bins[1].cap),
            high: problem.bins[0].cap,
        }
    }

    /// The same question with the subset as bin 0. `low` must not exceed the total.
    pub fn to_problem(self) -> Problem {
        let others = Bin { size: self.weights.len() - self.size, cap: self.total() - self.low };
        Problem {
            weights: self.weights.to_vec(),
            bins: vec![Bin { size: self.size, cap: self.high }, others],
        }
    }

    pub fn total(self) -> u128 {
        self.weights.iter().sum()
    }

    pub fn solve(self, budget: &mut Budget) -> Answer<Chosen> {
        let table_steps = table::steps(self, budget.memory);
        let meeting_steps = meet_in_the_middle::steps(self.weights, budget.memory);
        let direct_steps = table_steps.min(meeting_steps);
        let direct = if table_steps < meeting_steps { table::solve } else { meet_in_the_middle::solve };
        if direct_steps < TRIVIAL_STEPS {
            return direct(self, budget);
        }

        let outliers = Outliers::cheapest(self, budget.memory);
        let steps = direct_steps.min(outliers.steps);
        let branch = outliers.steps < direct_steps || direct_steps.is_infinite();
        // Pruning often makes branching far cheaper than estimated, so the two take turns.
        let mut turn = 10.0 * TRIVIAL_STEPS;
        let guessing_steps = (steps * GUESSING_SHARE).min(MOST_GUESSING_STEPS);
        loop {
            let guess = budget.trial(turn.min(guessing_steps), |budget| self.guess(budget))?;
            if let Some(Some(chosen)) = guess {
                return Ok(Some(chosen));
            }
            if turn >= guessing_steps.min(budget.steps_left()) {
                break;
            }
            if branch
                && let Some(answer) = budget.trial(turn, |budget| branching::solve(self, outliers, budget))?
            {
                return Ok(answer);
            }
            turn *= 8.0;
        }
        if branch {
            branching::solve(self, outliers, budget)
        } else if direct_steps > HOPELESS_OVERRUN * budget.steps_left() {
            Err(GaveUp)
        } else {
            direct(self, budget)
        }
    }

    /// Looks for a subset. Finding none proves nothing.
    fn guess(self, budget: &mut Budget) -> Answer<Chosen> {
        let problem = self.to_problem();
        let packing = swaps::descend(&problem, budget)?;
        let start: Chosen = packing.iter().map(|&bin| bin == 0).collect();
        if crate::is_packing(&problem.weights, &problem.bins, &packing) {
            return Ok(Some(start));
        }
        differencing::search(self, &start, budget)
    }
}
