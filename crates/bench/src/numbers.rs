//! Seeded instances of the number problems.

use fastrand::Rng;

fn random(rng: &mut Rng, count: usize, most: u64) -> Vec<u64> {
    (0..count).map(|_| rng.u64(1..=most)).collect()
}

/// Two halves of equal size and sum, shuffled together.
pub fn planted_halves(seed: u64, count: usize, most: u64) -> Vec<u64> {
    let mut rng = Rng::with_seed(seed);
    loop {
        let mut numbers = random(&mut rng, count - 1, most);
        let (full, short) = numbers.split_at(count / 2);
        let last = full.iter().sum::<u64>().checked_sub(short.iter().sum());
        if let Some(last) = last.filter(|last| (1..=most).contains(last)) {
            numbers.push(last);
            rng.shuffle(&mut numbers);
            return numbers;
        }
    }
}

/// An even sum, so parity settles nothing. With more bits than numbers there is seldom a split.
pub fn even_sum(seed: u64, count: usize, most: u64) -> Vec<u64> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(|| random(&mut rng, count, most))
        .find(|numbers| numbers.iter().sum::<u64>() % 2 == 0)
        .expect("it never ends")
}

/// Many small numbers nearly always split. These have an even sum and no common factor, and do not:
/// all are multiples of 10 but two, which end in 1 and 3.
pub fn small_without_split(seed: u64, count: usize, most: u64) -> Vec<u64> {
    let mut rng = Rng::with_seed(seed);
    let mut numbers: Vec<u64> =
        random(&mut rng, count, most / 10 - 1).iter().map(|number| number * 10).collect();
    (numbers[0], numbers[1]) = (numbers[0] + 1, numbers[1] + 3);
    rng.shuffle(&mut numbers);
    numbers
}

/// Triples of equal sum, shuffled together. `spoilt` moves units between numbers, which keeps the
/// total and nearly always leaves no solution.
pub fn triples(seed: u64, count: usize, most: u64, spoilt: bool) -> Vec<u64> {
    let mut rng = Rng::with_seed(seed);
    let target = most * 3 / 2;
    let triple = || {
        let pairs = std::iter::repeat_with(|| [rng.u64(1..=most), rng.u64(1..=most)]);
        let mut complete = pairs
            .filter_map(|[a, b]| Some([a, b, target.checked_sub(a + b).filter(|c| (1..=most).contains(c))?]));
        complete.next().expect("it never ends")
    };
    let mut numbers: Vec<u64> = std::iter::repeat_with(triple).take(count).flatten().collect();
    for _ in (0..4 * count).filter(|_| spoilt) {
        let (from, to) = (rng.usize(..numbers.len()), rng.usize(..numbers.len()));
        let moved = rng.u64(..=(numbers[from] - 1).min(most - numbers[to]).min(9));
        numbers[from] -= moved;
        numbers[to] += moved;
    }
    rng.shuffle(&mut numbers);
    numbers
}
