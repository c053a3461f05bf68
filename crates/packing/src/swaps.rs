//! Local search: a greedy packing, then swaps for as long as they reduce the excess over the caps.

use crate::budget::{Budget, GaveUp};
use crate::problem::{Packing, Problem};

/// Every bin gets its number of items, but some may stay over their caps.
/// The caps must be below 2^127.
pub fn descend(problem: &Problem, budget: &mut Budget) -> Result<Packing, GaveUp> {
    let weights = &problem.weights;
    budget.spend(4 * weights.len() * problem.bins.len())?;
    let (mut packing, mut room) = greedy(problem);
    loop {
        let mut improved = false;
        for bin in 0..room.len() {
            if room[bin] >= 0 {
                continue;
            }
            budget.spend(100 + 20 * weights.len())?;
            if let Some((leaving, entering)) = best_swap(weights, &packing, &room, bin) {
                let moved = (weights[leaving] - weights[entering]) as i128;
                room[bin] += moved;
                room[packing[entering]] -= moved;
                packing.swap(leaving, entering);
                improved = true;
            }
        }
        if !improved {
            return Ok(packing);
        }
    }
}

/// Heaviest first, each item goes to the bin with the most room for each free place.
fn greedy(problem: &Problem) -> (Packing, Vec<i128>) {
    let share = |room: i128, places: usize| match places {
        0 => f64::NEG_INFINITY,
        _ => room as f64 / places as f64,
    };
    let mut room: Vec<i128> = problem.bins.iter().map(|bin| bin.cap as i128).collect();
    let mut places: Vec<usize> = problem.bins.iter().map(|bin| bin.size).collect();
    let mut shares: Vec<f64> = room.iter().zip(&places).map(|(&r, &p)| share(r, p)).collect();
    let mut packing = vec![0; problem.weights.len()];
    for (item, &weight) in problem.weights.iter().enumerate().rev() {
        let bin =
            (0..shares.len()).max_by(|&a, &b| shares[a].total_cmp(&shares[b])).expect("an item has a place");
        packing[item] = bin;
        room[bin] -= weight as i128;
        places[bin] -= 1;
        shares[bin] = share(room[bin], places[bin]);
    }
    (packing, room)
}

/// The item to leave the overfull `bin` and the item to enter it, if any swap helps.
fn best_swap(weights: &[u128], packing: &[usize], room: &[i128], bin: usize) -> Option<(usize, usize)> {
    let excess = -room[bin];
    let members: Vec<usize> = (0..weights.len()).filter(|&item| packing[item] == bin).collect();
    let mut best = None;
    let mut best_gain = 0;
    for (entering, &weight) in weights.iter().enumerate() {
        let other_room = room[packing[entering]];
        let ideal = excess.min(other_room);
        if ideal <= best_gain {
            continue;
        }
        let above = members.partition_point(|&item| weights[item] < weight + ideal as u128);
        for &leaving in members[above.saturating_sub(1)..].iter().take(2) {
            let moved = weights[leaving] as i128 - weight as i128;
            let gain = moved.min(excess) - (moved - other_room).max(0);
            if gain > best_gain {
                (best, best_gain) = (Some((leaving, entering)), gain);
            }
        }
    }
    best
}
