//! A packing problem, and the route that every problem and subproblem takes.

use crate::budget::{Answer, Budget};
use crate::normalise::normalise;
use crate::split::Split;
use crate::{Bin, bin_completion};

/// The bin of each item.
pub type Packing = Vec<usize>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    /// Ascending.
    pub weights: Vec<u128>,
    pub bins: Vec<Bin>,
}

impl Problem {
    pub fn solve(self, budget: &mut Budget) -> Answer<Packing> {
        self.solve_with(budget, bin_completion::solve)
    }

    /// Normalises, and hands what remains to `many_bins` if it has more than two bins.
    pub fn solve_with(
        self,
        budget: &mut Budget,
        many_bins: impl FnOnce(&Problem, &mut Budget) -> Answer<Packing>,
    ) -> Answer<Packing> {
        let Some(normal) = normalise(self, budget)? else {
            return Ok(None);
        };
        let rest = &normal.rest;
        let packing = match rest.bins.len() {
            0 => Some(Vec::new()),
            2 => Split::of_first_bin(rest)
                .solve(budget)?
                .map(|chosen| chosen.into_iter().map(|chosen| usize::from(!chosen)).collect()),
            _ => many_bins(rest, budget)?,
        };
        Ok(packing.map(|packing| normal.complete(&packing)))
    }
}
