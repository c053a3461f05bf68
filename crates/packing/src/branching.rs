//! Tries every way to split the outlying weights, and solves the rest as a problem of its own.
//!
//! It brings "a few large and many small" within reach of the table, and is the method of last
//! resort because it needs no memory to speak of.

use std::ops::Range;

use crate::budget::{Answer, Budget};
use crate::selections::{Order, Selections};
use crate::sorted::{classes, first_failing};
use crate::split::{Chosen, Split};
use crate::{meet_in_the_middle, table};

const MOST_OUTLIERS_AT_AN_END: usize = 32;
const MOST_CLASSES_TO_MEET: usize = 80;

/// How many classes of equal weights to branch on. The heavy end goes first.
#[derive(Clone, Copy, Debug)]
pub struct Outliers {
    pub light: usize,
    pub heavy: usize,
    /// The estimated cost, without pruning.
    pub steps: f64,
}

impl Outliers {
    /// Those that leave the cheapest tables, or few enough items to meet in the middle.
    pub fn cheapest(split: Split, memory: usize) -> Self {
        let classes = classes(split.weights);
        let mut best = Self::for_meeting(split, &classes, memory);
        let light_ways = ways(classes.iter());
        let heavy_ways = ways(classes.iter().rev());
        for (light, light_ways) in light_ways.into_iter().enumerate() {
            for (heavy, heavy_ways) in heavy_ways.iter().enumerate().take(classes.len() - light) {
                let core = &split.weights[classes[light].start..classes[classes.len() - 1 - heavy].end];
                let ways = light_ways * heavy_ways;
                if ways * 1000.0 > best.steps {
                    break;
                }
                let spread = (core[core.len() - 1] - core[0]) as f64;
                let steps = ways * (1000.0 + table::rough_steps(core.len(), split.size, spread, memory));
                if light + heavy > 0 && steps < best.steps {
                    best = Outliers { light, heavy, steps };
                }
            }
        }
        best
    }

    /// The fewest heavy classes without which meeting in the middle fits in `memory`.
    fn for_meeting(split: Split, classes: &[Range<usize>], memory: usize) -> Self {
        let core_steps =
            |kept: usize| meet_in_the_middle::steps(&split.weights[..classes[kept].start], memory);
        let kept =
            first_failing(1..classes.len().min(MOST_CLASSES_TO_MEET), |kept| core_steps(kept).is_finite())
                - 1;
        let ways: f64 = classes[kept..].iter().map(|class| (class.len() + 1) as f64).product();
        Outliers { light: 0, heavy: classes.len() - kept, steps: ways * core_steps(kept) }
    }
}

/// The number of ways to split the first 0, 1, 2... of `classes`.
fn ways<'a>(classes: impl Iterator<Item = &'a Range<usize>>) -> Vec<f64> {
    let mut ways = vec![1.0];
    for class in classes.take(MOST_OUTLIERS_AT_AN_END) {
        ways.push(ways[ways.len() - 1] * (class.len() + 1) as f64);
    }
    ways
}

pub fn solve(split: Split, outliers: Outliers, budget: &mut Budget) -> Answer<Chosen> {
    if outliers.heavy > 0 {
        return branch_on_heaviest(split, outliers.heavy, budget);
    }
    let top = split.weights[split.weights.len() - 1];
    let weights: Vec<u128> = split.weights.iter().rev().map(|weight| top - weight).collect();
    let full = top * split.size as u128;
    let Some(high) = full.checked_sub(split.low) else {
        return Ok(None);
    };
    let mirrored = Split { weights: &weights, size: split.size, low: full.saturating_sub(split.high), high };
    let chosen = branch_on_heaviest(mirrored, outliers.light, budget)?;
    Ok(chosen.map(|chosen| chosen.into_iter().rev().collect()))
}

fn branch_on_heaviest(split: Split, depth: usize, budget: &mut Budget) -> Answer<Chosen> {
    let mut selections = Selections::new(split, depth, Order::Balanced);
    while selections.advance(budget)? {
        let core = Split {
            weights: &split.weights[..selections.undecided()],
            size: split.size - selections.count,
            low: split.low.saturating_sub(selections.sum),
            high: split.high - selections.sum,
        };
        if let Some(packing) = core.to_problem().solve(budget)? {
            let mut chosen: Chosen = packing.into_iter().map(|bin| bin == 0).collect();
            chosen.resize(split.weights.len(), false);
            selections.items().for_each(|item| chosen[item] = true);
            return Ok(Some(chosen));
        }
    }
    Ok(None)
}
