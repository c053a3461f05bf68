//! The sorted subset sums of a part of the items.

use std::ops::Range;

use super::Word;
use crate::budget::{Budget, GaveUp};

pub struct Quarter<W> {
    classes: Vec<Range<usize>>,
    /// By count: the distinct sums, ascending.
    pub sums: Vec<Vec<W>>,
    /// Beside each sum: how many items of each class make it, as digits of a mixed radix.
    recipes: Vec<Vec<u32>>,
}

impl<W: Word> Quarter<W> {
    /// Every sum includes `offset`.
    pub fn new(
        weights: &[u128],
        classes: &[Range<usize>],
        offset: u128,
        budget: &mut Budget,
    ) -> Result<Self, GaveUp> {
        let mut rows = vec![vec![(W::narrow(offset), 0)]];
        let mut radix = 1;
        for class in classes {
            rows.resize(rows.len() + class.len(), Vec::new());
            for count in (1..rows.len()).rev() {
                let (lower, upper) = rows.split_at_mut(count);
                let row = &mut upper[0];
                for (source, taken) in lower.iter().rev().zip(1..=class.len() as u32) {
                    let added = W::narrow(weights[class.start] * u128::from(taken));
                    row.extend(source.iter().map(|&(sum, recipe)| (sum + added, recipe + taken * radix)));
                }
                budget.spend(40 + 2 * class.len() + 12 * row.len())?;
                // The stable sort finds the runs and merges them.
                row.sort_by_key(|&(sum, _)| sum);
                row.dedup_by_key(|&mut (sum, _)| sum);
            }
            radix *= class.len() as u32 + 1;
        }
        let (sums, recipes) = rows.into_iter().map(|row| row.into_iter().unzip()).unzip();
        Ok(Quarter { classes: classes.to_vec(), sums, recipes })
    }

    /// The items of `self.sums[count][index]`.
    pub fn items(&self, count: usize, index: usize) -> impl Iterator<Item = usize> {
        let mut recipe = self.recipes[count][index] as usize;
        self.classes.iter().flat_map(move |class| {
            let taken = recipe % (class.len() + 1);
            recipe /= class.len() + 1;
            class.clone().take(taken)
        })
    }
}
