//! Sums and classes of weights in ascending order.

use std::ops::Range;

/// The sum of any run of neighbouring weights, in constant time.
pub struct Sums(Vec<u128>);

impl Sums {
    pub fn new(weights: &[u128]) -> Self {
        let mut sums = Vec::with_capacity(weights.len() + 1);
        let mut sum = 0;
        sums.push(sum);
        sums.extend(weights.iter().map(|weight| {
            sum += weight;
            sum
        }));
        Sums(sums)
    }

    pub fn of(&self, items: Range<usize>) -> u128 {
        self.0[items.end] - self.0[items.start]
    }

    pub fn lightest(&self, count: usize) -> u128 {
        self.0[count]
    }

    pub fn heaviest(&self, count: usize) -> u128 {
        let end = self.0.len() - 1;
        self.of(end - count..end)
    }

    pub fn total(&self) -> u128 {
        self.0[self.0.len() - 1]
    }
}

/// The runs of equal weights, lightest first.
pub fn classes(weights: &[u128]) -> Vec<Range<usize>> {
    let mut classes = Vec::with_capacity(weights.len());
    let mut start = 0;
    for class in weights.chunk_by(|a, b| a == b) {
        classes.push(start..start + class.len());
        start += class.len();
    }
    classes
}

/// The first number in `range` that fails `holds`, or its end. All that hold must come first.
pub fn first_failing(mut range: Range<usize>, holds: impl Fn(usize) -> bool) -> usize {
    while range.start < range.end {
        let middle = range.start.midpoint(range.end);
        if holds(middle) {
            range.start = middle + 1;
        } else {
            range.end = middle;
        }
    }
    range.start
}
