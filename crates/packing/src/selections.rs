//! Lists how many items of each weight a subset can take, heaviest weight first.
//!
//! Equal items are counted, not told apart, and a count is skipped if the lighter items cannot
//! bring the sum into range.

use std::ops::Range;

use crate::budget::{Budget, GaveUp};
use crate::sorted::{Sums, classes, first_failing};
use crate::split::Split;

#[derive(Clone, Copy, Debug)]
pub enum Order {
    /// Fills the subset as full as it can first.
    Greedy,
    /// First leaves the lighter items a sum near their average, which most of their subsets have.
    Balanced,
}

struct Choice {
    counts: Range<usize>,
    count: usize,
    untried: usize,
}

pub struct Selections<'a> {
    split: Split<'a>,
    order: Order,
    sums: Sums,
    /// The classes to decide, heaviest first.
    classes: Vec<Range<usize>>,
    path: Vec<Choice>,
    started: bool,
    /// The number of items taken.
    pub count: usize,
    /// Their weight.
    pub sum: u128,
}

impl<'a> Selections<'a> {
    /// Decides the `depth` heaviest classes, or all if there are fewer.
    pub fn new(split: Split<'a>, depth: usize, order: Order) -> Self {
        let mut classes = classes(split.weights);
        classes.reverse();
        classes.truncate(depth);
        Selections {
            split,
            order,
            sums: Sums::new(split.weights),
            path: Vec::with_capacity(classes.len()),
            classes,
            started: false,
            count: 0,
            sum: 0,
        }
    }

    /// The number of lightest items that no selection decides.
    pub fn undecided(&self) -> usize {
        self.classes.last().map_or(self.split.weights.len(), |class| class.start)
    }

    /// The items taken, heaviest first. Of equal items, the last ones are taken.
    pub fn items(&self) -> impl Iterator<Item = usize> {
        (self.classes.iter().zip(&self.path))
            .flat_map(|(class, choice)| class.clone().rev().take(choice.count))
    }

    /// Moves to the next selection, if there is one.
    pub fn advance(&mut self, budget: &mut Budget) -> Result<bool, GaveUp> {
        if std::mem::replace(&mut self.started, true) && !self.backtrack() {
            return Ok(false);
        }
        loop {
            budget.spend(25)?;
            if self.count == self.split.size || self.path.len() == self.classes.len() {
                let wanted = self.split.size - self.count;
                if self.is_light_enough(self.sum, wanted)
                    && self.is_heavy_enough(self.sum, wanted, self.undecided())
                {
                    return Ok(true);
                }
            } else if let Some(choice) = self.next_choice() {
                self.push(choice);
                continue;
            }
            if !self.backtrack() {
                return Ok(false);
            }
        }
    }

    fn is_light_enough(&self, sum: u128, wanted: usize) -> bool {
        sum + self.sums.lightest(wanted) <= self.split.high
    }

    fn is_heavy_enough(&self, sum: u128, wanted: usize, available: usize) -> bool {
        wanted <= available && sum + self.sums.of(available - wanted..available) >= self.split.low
    }

    fn next_choice(&self) -> Option<Choice> {
        let class = &self.classes[self.path.len()];
        let wanted = self.split.size - self.count;
        let sum_with = |count| self.sum + self.sums.of(class.start..class.start + count);
        let end = wanted.min(class.len()) + 1;
        let start = first_failing(0..end, |count| {
            !self.is_heavy_enough(sum_with(count), wanted - count, class.start)
        });
        let end = first_failing(start..end, |count| self.is_light_enough(sum_with(count), wanted - count));
        if start == end {
            return None;
        }
        let count = match self.order {
            Order::Greedy => end - 1,
            Order::Balanced => {
                let mean = self.sums.lightest(class.start) as f64 / class.start.max(1) as f64;
                let target = self.split.low.midpoint(self.split.high) as f64 - self.sum as f64;
                let gain = self.split.weights[class.start] as f64 - mean;
                (((target - wanted as f64 * mean) / gain).round() as usize).clamp(start, end - 1)
            }
        };
        Some(Choice { counts: start..end, count, untried: end - start - 1 })
    }

    fn weight_of(&self, choice: &Choice) -> u128 {
        let start = self.classes[self.path.len()].start;
        self.sums.of(start..start + choice.count)
    }

    fn push(&mut self, choice: Choice) {
        self.count += choice.count;
        self.sum += self.weight_of(&choice);
        self.path.push(choice);
    }

    fn backtrack(&mut self) -> bool {
        while let Some(mut choice) = self.path.pop() {
            self.count -= choice.count;
            self.sum -= self.weight_of(&choice);
            if choice.untried > 0 {
                choice.untried -= 1;
                if choice.count == choice.counts.start {
                    choice.count = choice.counts.end;
                }
                choice.count -= 1;
                self.push(choice);
                return true;
            }
        }
        false
    }
}
