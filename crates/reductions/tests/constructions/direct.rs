//! The number problems by brute force, and instances of them.

use fastrand::Rng;
use netmate_reductions::Problem;

pub fn has_solution(problem: Problem, numbers: &[u64]) -> bool {
    let total: u64 = numbers.iter().sum();
    let halves = (0u32..1 << numbers.len()).filter(|subset| {
        let chosen = numbers.iter().enumerate().filter(|(index, _)| subset >> index & 1 == 1);
        2 * chosen.map(|(_, number)| number).sum::<u64>() == total
    });
    match problem {
        Problem::Partition => halves.count() > 0,
        Problem::EqualHalves => halves.map(u32::count_ones).any(|size| 2 * size as usize == numbers.len()),
        Problem::Triples => splits_into_triples(numbers, total, numbers.len() as u64 / 3),
    }
}

fn splits_into_triples(left: &[u64], total: u64, triples: u64) -> bool {
    let [first, rest @ ..] = left else { return true };
    (0..rest.len()).flat_map(|high| (0..high).map(move |low| (low, high))).any(|(low, high)| {
        let others = [&rest[..low], &rest[low + 1..high], &rest[high + 1..]].concat();
        (first + rest[low] + rest[high]) * triples == total && splits_into_triples(&others, total, triples)
    })
}

/// Every multiset of `count` numbers from 1 to `largest`.
pub fn multisets(count: usize, largest: u64) -> Vec<Vec<u64>> {
    if count == 0 {
        return vec![Vec::new()];
    }
    let ending_in =
        |last| multisets(count - 1, last).into_iter().map(move |rest| [rest, vec![last]].concat());
    (1..=largest).flat_map(ending_in).collect()
}

/// Parts of equal sum, shuffled. Mostly one unit is then moved, or added: the near misses
/// are what a wrong count of credits lets through.
pub fn instance(rng: &mut Rng, problem: Problem, count: usize, largest: u64) -> Vec<u64> {
    let sizes = match problem {
        Problem::EqualHalves => vec![count / 2; 2],
        Problem::Triples => vec![3; count / 3],
        Problem::Partition => {
            let size = rng.usize(1..count);
            vec![size, count - size]
        }
    };
    let mut parts: Vec<Vec<u64>> =
        sizes.iter().map(|&size| (0..size).map(|_| rng.u64(1..=largest)).collect()).collect();
    let target: u64 = parts.iter().map(|part| part.iter().sum()).max().unwrap();
    for part in &mut parts {
        part[0] += target - part.iter().sum::<u64>();
    }
    let mut numbers = parts.concat();
    rng.shuffle(&mut numbers);
    if rng.u8(..3) > 0 {
        numbers[0] += 1;
        numbers[1] -= u64::from(numbers[1] > 1 && rng.u8(..3) > 0);
    }
    numbers
}
