//! Every method against brute force, on seeded random instances.

use std::sync::atomic::{AtomicUsize, Ordering};

use fastrand::Rng;

use crate::branching::Outliers;
use crate::budget::{Answer, Budget};
use crate::normalise::normalise;
use crate::problem::Problem;
use crate::split::{Chosen, Split};
use crate::*;

const FULL: Limits = Limits { effort: Effort::Full, memory: 64 << 20, threads: 1, stop: &|| false };
const QUICK: Limits = Limits { effort: Effort::Quick, ..FULL };
const ANY_BITS: [u32; 9] = [1, 2, 4, 7, 12, 30, 58, 62, 90];

fn can_pack(weights: &[u128], bins: &mut [Bin]) -> bool {
    let Some((&weight, rest)) = weights.split_last() else {
        return true;
    };
    (0..bins.len()).any(|index| {
        let bin = bins[index];
        if bin.size == 0 || bin.cap < weight {
            return false;
        }
        bins[index] = Bin { size: bin.size - 1, cap: bin.cap - weight };
        let packed = can_pack(rest, bins);
        bins[index] = bin;
        packed
    })
}

/// Plain, repeated, with a common factor, or with stops; and half of the time mirrored.
fn random_weights(rng: &mut Rng, items: usize, bits: &[u32]) -> Vec<u128> {
    let top = 1 << bits[rng.usize(..bits.len())];
    let mut weights: Vec<u128> = (0..items).map(|_| rng.u128(..top)).collect();
    match rng.u8(..6) {
        0 => weights = (0..items).map(|_| weights[rng.usize(..items.min(4))]).collect(),
        1 => weights.iter_mut().for_each(|weight| *weight = *weight * 3 + 1),
        2 => {
            weights.truncate(rng.usize(..=items));
            weights.resize(items, weights.iter().sum::<u128>() + 1);
        }
        _ => {}
    }
    if rng.bool() {
        let top = weights.iter().copied().max().unwrap_or(0);
        weights.iter_mut().for_each(|weight| *weight = top - *weight);
    }
    weights.sort_unstable();
    weights
}

/// Caps near those of a planted packing, so that both answers are common.
fn random_problem(rng: &mut Rng, items: usize, bins: usize, bits: &[u32]) -> Problem {
    let mut weights = random_weights(rng, items, bits);
    let total: u128 = weights.iter().sum();
    let mut bins = vec![Bin { size: 0, cap: 0 }; bins];
    let (count, even) = (bins.len(), rng.bool());
    rng.shuffle(&mut weights);
    for (item, weight) in weights.iter().enumerate() {
        let bin = &mut bins[if even { item % count } else { rng.usize(..count) }];
        bin.size += 1;
        bin.cap += weight;
    }
    weights.sort_unstable();
    if even && rng.bool() {
        let cap = total.div_ceil(count as u128) + rng.u128(..2);
        bins.iter_mut().for_each(|bin| bin.cap = cap);
    }
    for _ in 0..rng.u8(..3) {
        let (from, to) = (rng.usize(..count), rng.usize(..count));
        let moved = rng.u128(..=bins[from].cap) >> rng.u32(..8);
        bins[from].cap -= moved;
        bins[to].cap += moved;
    }
    for bin in &mut bins {
        match rng.u8(..12) {
            0 => bin.cap = u128::MAX,
            1 => bin.cap += rng.u128(..=total) >> rng.u32(..16),
            _ => {}
        }
    }
    Problem { weights, bins }
}

fn assert_settles(problem: &Problem, limits: &Limits, expected: bool) {
    match pack(&problem.weights, &problem.bins, limits) {
        Outcome::Packed(_) => assert!(expected, "{problem:?}"),
        Outcome::Impossible => assert!(!expected, "{problem:?}"),
        Outcome::GaveUp => panic!("gave up on {problem:?}"),
    }
}

fn assert_solves(split: Split, chosen: &[bool]) {
    let taken = || split.weights.iter().zip(chosen).filter(|(_, c)| **c).map(|(w, _)| w);
    assert_eq!((chosen.len(), taken().count()), (split.weights.len(), split.size), "{split:?}");
    assert!((split.low..=split.high).contains(&taken().sum()), "{split:?}");
}

fn for_random_splits(bits: &[u32], mut check: impl FnMut(Split, bool)) {
    let mut rng = Rng::with_seed(1);
    for _ in 0..4000 {
        let items = rng.usize(1..=17);
        let mut problem = random_problem(&mut rng, items, 2, bits);
        let expected = can_pack(&problem.weights, &mut problem.bins);
        let mut split = Split::of_first_bin(&problem);
        split.high = split.high.min(split.total());
        if split.low <= split.high {
            check(split, expected);
        }
    }
}

fn assert_exact(bits: &[u32], mut method: impl FnMut(Split, &mut Budget) -> Answer<Chosen>) {
    for_random_splits(bits, |split, expected| {
        let chosen = method(split, &mut Budget::new(&FULL)).unwrap();
        assert_eq!(chosen.is_some(), expected, "{split:?}");
        chosen.inspect(|chosen| assert_solves(split, chosen));
    });
}

fn halves(weights: Vec<u128>) -> Problem {
    let bin = Bin { size: weights.len() / 2, cap: weights.iter().sum::<u128>() / 2 };
    Problem { weights, bins: vec![bin; 2] }
}

#[test]
fn pack_agrees_with_brute_force() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let (items, bins) = (rng.usize(..=12), rng.usize(1..=5));
        let mut problem = random_problem(&mut rng, items, bins, &ANY_BITS);
        let expected = can_pack(&problem.weights, &mut problem.bins);
        rng.shuffle(&mut problem.weights);
        for limits in [FULL, QUICK, Limits { memory: 0, threads: 0, ..FULL }] {
            assert_settles(&problem, &limits, expected);
        }
    }
}

#[test]
fn no_bins_hold_no_items() {
    assert_eq!(pack(&[], &[], &QUICK), Outcome::Packed(Vec::new()));
}

#[test]
fn table_agrees_with_brute_force() {
    assert_exact(&[1, 2, 4, 7, 10], table::solve);
}

#[test]
fn meet_in_the_middle_agrees_with_brute_force() {
    assert_exact(&ANY_BITS, meet_in_the_middle::solve);
}

#[test]
fn branching_agrees_with_brute_force() {
    let mut rng = Rng::with_seed(3);
    assert_exact(&ANY_BITS, |split, budget| {
        let outliers = Outliers { light: rng.usize(1..8), heavy: rng.usize(..3) * 3, steps: 0.0 };
        branching::solve(split, outliers, budget)
    });
}

#[test]
fn swaps_and_differencing_find_only_solutions_and_most_of_them() {
    let (mut solvable, mut solved) = (0, 0);
    for_random_splits(&[2, 4, 6], |split, expected| {
        let budget = &mut Budget::new(&FULL);
        let packing = swaps::descend(&split.to_problem(), budget).unwrap();
        let start: Chosen = packing.iter().map(|&bin| bin == 0).collect();
        solvable += usize::from(expected);
        if let Some(chosen) = differencing::search(split, &start, budget).unwrap() {
            assert_solves(split, &chosen);
            solved += 1;
        }
    });
    assert!(solved * 2 > solvable, "{solved} of {solvable}");
}

#[test]
fn bin_completion_agrees_with_brute_force() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..6000 {
        let (items, bins) = (rng.usize(8..=14), rng.usize(3..=5));
        let mut problem = random_problem(&mut rng, items, bins, &[3, 4, 5, 7, 90]);
        let expected = can_pack(&problem.weights, &mut problem.bins);
        let packing = problem.clone().solve_with(&mut Budget::new(&FULL), bin_completion::search).unwrap();
        assert_eq!(packing.is_some(), expected, "{problem:?}");
        assert!(packing.is_none_or(|packing| is_packing(&problem.weights, &problem.bins, &packing)));
    }
}

/// Large enough for many slabs, several threads and guessing, which brute force cannot reach.
#[test]
fn methods_agree_with_each_other_on_larger_splits() {
    let mut rng = Rng::with_seed(5);
    for round in 0..300 {
        let items = if round % 20 == 0 { 38 } else { rng.usize(20..=28) };
        let problem = random_problem(&mut rng, items, 2, &[14, 22, 26, 40, 90]);
        let split = Split::of_first_bin(&problem);
        let chosen =
            meet_in_the_middle::solve(split, &mut Budget::new(&Limits { threads: 3, ..FULL })).unwrap();
        chosen.as_ref().inspect(|chosen| assert_solves(split, chosen));
        let memory = if items < 30 { 100_000 } else { 1 << 20 };
        assert_settles(&problem, &FULL, chosen.is_some());
        assert_settles(&problem, &Limits { memory, ..FULL }, chosen.is_some());
    }
}

#[test]
fn a_planted_sum_is_found_at_either_end_of_a_range() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..400 {
        let weights = random_weights(&mut rng, 26, &[50, 90]);
        let planted: Vec<u128> = weights.iter().copied().filter(|_| rng.bool()).collect();
        let (sum, width) = (planted.iter().sum::<u128>(), rng.u128(..1 << 30) >> rng.u32(..32));
        let low = if rng.bool() { sum } else { sum.saturating_sub(width) };
        let split = Split { weights: &weights, size: planted.len(), low, high: low + width };
        let chosen = meet_in_the_middle::solve(split, &mut Budget::new(&FULL)).unwrap();
        assert_solves(split, &chosen.unwrap());
    }
}

#[test]
fn stops_and_slack_bins_are_normalised_away() {
    let (tolls, stop) = ([3, 5, 8, 9, 11, 14], 51);
    let mirrored_weights = tolls.iter().rev().map(|toll| stop - toll);
    let plain = Problem {
        weights: tolls.into_iter().chain([stop; 4]).collect(),
        bins: vec![
            Bin { size: 4, cap: stop + 25 },
            Bin { size: 4, cap: stop + 25 },
            Bin { size: 2, cap: u128::MAX },
        ],
    };
    let floor = |size, floor| Bin { size, cap: size as u128 * stop - floor };
    let mirrored = Problem {
        weights: [0; 4].into_iter().chain(mirrored_weights).collect(),
        bins: vec![floor(4, stop + 25), floor(4, stop + 25), floor(1, stop), floor(1, stop)],
    };
    for problem in [plain, mirrored] {
        let rest = normalise(problem, &mut Budget::new(&FULL)).unwrap().unwrap().rest;
        assert!(rest.weights.len() <= tolls.len(), "{rest:?}");
    }
}

#[test]
fn structured_refusals_are_proved() {
    let mut rng = Rng::with_seed(7);
    // Half the total ends in 5, and no subset's sum does.
    let mut tens: Vec<u128> = (0..198).map(|_| 10 * rng.u128(1..100)).collect();
    tens[0] += tens.iter().sum::<u128>() % 20;
    tens.extend([3, 7]);
    assert_settles(&halves(tens), &FULL, false);

    let mut outliers: Vec<u128> = (0..195).map(|_| 2 * rng.u128(..500)).collect();
    outliers.extend([10, 11, 13, 17, 22].map(|large| large << 70));
    let mirrored = outliers.iter().map(|weight| (1 << 80) - weight).collect();
    assert_settles(&halves(outliers), &FULL, false);
    assert_settles(&halves(mirrored), &FULL, false);
}

#[test]
fn quick_splits_many_small_numbers() {
    let mut rng = Rng::with_seed(8);
    for items in [50, 200, 1000, 3000] {
        let mut weights: Vec<u128> = (0..items).map(|_| rng.u128(1..1000)).collect();
        weights[0] += weights.iter().sum::<u128>() % 2;
        assert_settles(&halves(weights), &QUICK, true);
    }
}

#[test]
fn hard_problems_give_up_when_told() {
    let mut rng = Rng::with_seed(9);
    for (items, threads) in [(56, 1), (56, 2), (120, 1)] {
        let mut weights: Vec<u128> = (0..items).map(|_| rng.u128(..1 << 99)).collect();
        weights[0] += weights.iter().sum::<u128>() % 2;
        let Problem { weights, bins } = halves(weights);
        let polls = AtomicUsize::new(0);
        let stop = || polls.fetch_add(1, Ordering::Relaxed) > 50;
        assert_eq!(pack(&weights, &bins, &QUICK), Outcome::GaveUp);
        assert_eq!(pack(&weights, &bins, &Limits { threads, stop: &stop, ..FULL }), Outcome::GaveUp);
    }
}
