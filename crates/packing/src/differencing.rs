//! Karmarkar-Karp differencing down to a window of numbers, which is then split exactly.
//!
//! Each chosen item is paired with an unchosen neighbour, so any orientation of the pairs keeps
//! the size. The two greatest differences are then repeatedly put on opposite sides.

use std::collections::BinaryHeap;

use crate::budget::{Answer, Budget};
use crate::meet_in_the_middle;
use crate::split::{Chosen, Split};

const SMALLEST_WINDOW: usize = 8;
const WINDOW_GROWTH: usize = 4;
/// Zeros added to a window, so that its sides need not be equal in number.
const PADDING: usize = 4;

struct Pair {
    light: usize,
    heavy: usize,
}

/// Tries ever larger windows around `start`, a subset of the right size. Failing proves nothing.
pub fn search(split: Split, start: &[bool], budget: &mut Budget) -> Answer<Chosen> {
    let Split { weights, low, high, .. } = split;
    let pairs = pair_neighbours(start);
    let paired: u128 = pairs.iter().map(|pair| weights[pair.light] + weights[pair.heavy]).sum();
    let mut chosen = start.to_vec();
    for pair in &pairs {
        (chosen[pair.light], chosen[pair.heavy]) = (false, false);
    }
    let unpaired: u128 = weights.iter().zip(&chosen).filter(|(_, c)| **c).map(|(w, _)| w).sum();

    // Twice the subset's sum is `centre` plus or minus each difference. One more number stands
    // for the distance from there to the target, so the goal is two sides of equal sum.
    let centre = paired + 2 * unpaired;
    let mut numbers: Vec<u128> = pairs.iter().map(|pair| weights[pair.heavy] - weights[pair.light]).collect();
    numbers.push(centre.abs_diff(low + high));

    for window in (SMALLEST_WINDOW..).step_by(WINDOW_GROWTH) {
        if let Some(sides) = balance(&numbers, high - low, window, budget)? {
            let heavy_side = sides[pairs.len()] == (centre > low + high);
            for (pair, &side) in pairs.iter().zip(&sides) {
                chosen[if side == heavy_side { pair.heavy } else { pair.light }] = true;
            }
            return Ok(Some(chosen));
        }
        if window >= numbers.len() {
            break;
        }
    }
    Ok(None)
}

fn pair_neighbours(chosen: &[bool]) -> Vec<Pair> {
    let mut pairs = Vec::new();
    let mut waiting: Vec<usize> = Vec::new();
    for heavy in 0..chosen.len() {
        match waiting.pop_if(|light| chosen[*light] != chosen[heavy]) {
            Some(light) => pairs.push(Pair { light, heavy }),
            None => waiting.push(heavy),
        }
    }
    pairs
}

/// A side for each number, such that the sums of the sides differ by at most `tolerance`.
fn balance(numbers: &[u128], tolerance: u128, window: usize, budget: &mut Budget) -> Answer<Vec<bool>> {
    budget.spend(60 * numbers.len())?;
    let mut heap: BinaryHeap<(u128, usize)> = numbers.iter().copied().zip(0..).collect();
    let mut opposites = Vec::new();
    while heap.len() > window
        && let (Some((greatest, kept)), Some((second, absorbed))) = (heap.pop(), heap.pop())
    {
        opposites.push((kept, absorbed));
        heap.push((greatest - second, kept));
    }

    let survivors = heap.into_sorted_vec();
    let mut weights = vec![0; PADDING];
    weights.extend(survivors.iter().map(|&(number, _)| number));
    let total: u128 = weights.iter().sum();
    let split = Split {
        weights: &weights,
        size: weights.len() / 2,
        low: total.saturating_sub(tolerance).div_ceil(2),
        high: total.min(total.midpoint(tolerance)),
    };
    if split.low > split.high || meet_in_the_middle::steps(&weights, budget.memory).is_infinite() {
        return Ok(None);
    }
    Ok(meet_in_the_middle::solve(split, budget)?.map(|chosen| {
        let mut sides = vec![false; numbers.len()];
        for (&(_, number), &side) in survivors.iter().zip(&chosen[PADDING..]) {
            sides[number] = side;
        }
        for &(kept, absorbed) in opposites.iter().rev() {
            sides[absorbed] = !sides[kept];
        }
        sides
    }))
}
