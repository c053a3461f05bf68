//! Finds a packing whose bin totals are good, where lighter is never worse, with few questions
//! about totals and few calls to the packer.
//!
//! Each bad vector is widened to a box of totals that are all bad. What lies outside all such
//! boxes is a union of cap vectors, each of which is a packing problem.

use crate::budget::{Res, Stop};
use netmate_packing::{Effort, Outcome};

/// A box is widened roughly where it has several sides, since the next round corrects it.
const ROUGH_HALVINGS: u32 = 2;

type Totals = Vec<u128>;

fn within(a: &[u128], b: &[u128]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

pub struct Frontier<'a> {
    weights: &'a [u128],
    sizes: &'a [usize],
    /// Sums of the lightest 0, 1, 2, … items.
    lightest: Vec<u128>,
    /// For each bin: totals outside this range count as its nearer end.
    ranges: Vec<(u128, u128)>,
    judge: &'a mut dyn FnMut(&[u128]) -> Res<bool>,
    good: Vec<Totals>,
    bad: Vec<Totals>,
}

impl<'a> Frontier<'a> {
    pub fn new(
        weights: &'a [u128],
        sizes: &'a [usize],
        ranges: &[(u128, u128)],
        judge: &'a mut dyn FnMut(&[u128]) -> Res<bool>,
    ) -> Frontier<'a> {
        let mut sorted = weights.to_vec();
        sorted.sort_unstable();
        let mut lightest = vec![0];
        sorted.iter().for_each(|weight| lightest.push(lightest[lightest.len() - 1] + weight));
        let narrowed = |(&size, &(low, high)): (&usize, &(u128, u128))| {
            let heaviest = lightest[weights.len()] - lightest[weights.len() - size];
            (lightest[size].clamp(low, high), heaviest.clamp(low, high))
        };
        let ranges = sizes.iter().zip(ranges).map(narrowed).collect();
        Frontier { weights, sizes, lightest, ranges, judge, good: Vec::new(), bad: Vec::new() }
    }

    fn clamped(&self, totals: &[u128]) -> Totals {
        totals.iter().zip(&self.ranges).map(|(&total, &(low, high))| total.clamp(low, high)).collect()
    }

    fn is_good(&mut self, totals: &[u128]) -> Res<bool> {
        let totals = self.clamped(totals);
        if self.bad.iter().any(|bad| within(bad, &totals)) {
            return Ok(false);
        }
        let good = self.good.iter().any(|good| within(&totals, good)) || (self.judge)(&totals)?;
        if good {
            self.good.push(totals);
        }
        Ok(good)
    }

    fn totals_of(&self, bin_of: &[usize]) -> Totals {
        let mut totals = vec![0; self.sizes.len()];
        bin_of.iter().zip(self.weights).for_each(|(&bin, weight)| totals[bin] += weight);
        totals
    }

    /// The bin of each item in a good packing, if there is one.
    pub fn search(&mut self, pack: &dyn Fn(&[u128], Effort) -> Res<Outcome>) -> Res<Option<Vec<usize>>> {
        let lightest: Totals = self.ranges.iter().map(|range| range.0).collect();
        if !self.is_good(&lightest)? {
            return Ok(None);
        }
        let mut open = vec![vec![u128::MAX; self.sizes.len()]];
        let mut unpackable: Vec<Totals> = Vec::new();
        'open: while let Some(caps) = open.pop() {
            if unpackable.iter().chain(&open).any(|wider| within(&caps, wider)) {
                continue;
            }
            if let Some(bad) = self.bad.iter().find(|bad| within(bad, &self.clamped(&caps))) {
                for bin in (0..caps.len()).filter(|&bin| bad[bin] > self.ranges[bin].0) {
                    let mut below = caps.clone();
                    below[bin] = bad[bin] - 1;
                    open.push(below);
                }
                continue;
            }
            for effort in [Effort::Quick, Effort::Full] {
                let (samples, packing) = match pack(&caps, effort)? {
                    Outcome::Impossible => break,
                    Outcome::Packed(bin_of) => (vec![self.totals_of(&bin_of)], Some(bin_of)),
                    // Before the hard packing, see whether totals like its would be any good.
                    Outcome::GaveUp if effort == Effort::Quick => (self.likely_totals(&caps), None),
                    Outcome::GaveUp => return Err(Stop::Time),
                };
                for sample in samples {
                    if self.refute(&sample, &caps)? {
                        open.push(caps);
                        continue 'open;
                    }
                }
                if packing.is_some() {
                    return Ok(packing);
                }
            }
            unpackable.push(caps);
        }
        Ok(None)
    }

    /// The bins whose caps bind, and by how much their caps exceed the least that they must hold.
    fn slack(&self, caps: &[u128]) -> (Vec<usize>, u128) {
        let bound: Vec<usize> = (0..caps.len()).filter(|&bin| caps[bin] < self.ranges[bin].1).collect();
        let items: usize = bound.iter().map(|&bin| self.sizes[bin]).sum();
        let slack = bound.iter().map(|&bin| caps[bin]).sum::<u128>().saturating_sub(self.lightest[items]);
        (bound, slack)
    }

    /// Totals within the caps that have the right sum: the middle, then each end.
    fn likely_totals(&self, caps: &[u128]) -> Vec<Totals> {
        let (bound, slack) = self.slack(caps);
        let less = |share: &dyn Fn(usize) -> u128| {
            let mut totals = caps.to_vec();
            bound.iter().for_each(|&bin| totals[bin] = totals[bin].saturating_sub(share(bin)));
            totals
        };
        let ends = bound.iter().map(|&end| less(&|bin| if bin == end { slack } else { 0 }));
        [less(&|_| slack / bound.len() as u128)].into_iter().chain(ends).collect()
    }

    /// If these totals are bad, notes a box around them and returns true.
    fn refute(&mut self, totals: &[u128], caps: &[u128]) -> Res<bool> {
        let (bound, slack) = self.slack(caps);
        // Mostly the bins that are not bound make no difference, and one question shows it.
        let mut corner = self.clamped(totals);
        (0..corner.len()).filter(|bin| !bound.contains(bin)).for_each(|bin| corner[bin] = self.ranges[bin].0);
        if self.is_good(&corner)? {
            corner = self.clamped(totals);
            if self.is_good(&corner)? {
                return Ok(false);
            }
        }
        let mut sides = Vec::new();
        for bin in 0..corner.len() {
            let before = std::mem::replace(&mut corner[bin], self.ranges[bin].0);
            if before > corner[bin] && self.is_good(&corner)? {
                corner[bin] = before;
                sides.push(bin);
            }
        }
        let rough = sides.len() > 1 && sides.iter().all(|side| bound.contains(side));
        for &bin in &sides {
            // Below its cap less the slack, a bin cannot go anyway.
            let floor = if rough { caps[bin].saturating_sub(slack) } else { 0 };
            self.lower_side(&mut corner, bin, floor, if rough { ROUGH_HALVINGS } else { u32::MAX })?;
        }
        self.bad.push(corner);
        Ok(true)
    }

    /// Moves one side of a bad box down towards `floor`, as far as it stays bad.
    fn lower_side(&mut self, corner: &mut Totals, bin: usize, floor: u128, halvings: u32) -> Res<()> {
        let mut high = corner[bin];
        let mut low = floor.clamp(self.ranges[bin].0, high);
        corner[bin] = low;
        if low == high || !self.is_good(corner)? {
            return Ok(());
        }
        for _ in 0..halvings {
            if high - low <= 1 {
                break;
            }
            corner[bin] = low.midpoint(high);
            *(if self.is_good(corner)? { &mut low } else { &mut high }) = corner[bin];
        }
        corner[bin] = high;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use netmate_packing::{Bin, Limits, pack};

    fn any_good(
        weights: &[u128],
        room: &mut [usize],
        totals: &mut [u128],
        judge: &dyn Fn(&[u128]) -> bool,
    ) -> bool {
        let Some((&weight, rest)) = weights.split_first() else { return judge(totals) };
        (0..room.len()).any(|bin| {
            room[bin] > 0 && {
                (room[bin], totals[bin]) = (room[bin] - 1, totals[bin] + weight);
                let found = any_good(rest, room, totals, judge);
                (room[bin], totals[bin]) = (room[bin] + 1, totals[bin] - weight);
                found
            }
        })
    }

    #[test]
    fn agrees_with_trying_every_packing() {
        let (mut rng, mut found) = (fastrand::Rng::with_seed(1), 0);
        for round in 0..600 {
            let mut sizes: Vec<usize> = (0..rng.usize(1..4)).map(|_| rng.usize(1..4)).collect();
            let weights: Vec<u128> = (0..sizes.iter().sum()).map(|_| rng.u128(0..40)).collect();
            let rule = |rng: &mut fastrand::Rng| {
                (sizes.iter().map(|_| rng.u128(0..3)).collect::<Vec<_>>(), rng.u128(20..140))
            };
            let rules = [rule(&mut rng), rule(&mut rng), rule(&mut rng)];
            let judge = |totals: &[u128]| {
                let holds = |(rates, most): &(Vec<u128>, u128)| {
                    rates.iter().zip(totals).map(|(rate, total)| rate * total).sum::<u128>() <= *most
                };
                holds(&rules[0]) && holds(&rules[1]) || holds(&rules[2]) && round % 3 == 0
            };
            let packer = |caps: &[u128], effort| {
                let bins: Vec<Bin> = sizes.iter().zip(caps).map(|(&size, &cap)| Bin { size, cap }).collect();
                let limits = Limits { effort, memory: 1 << 26, threads: 1, stop: &|| false };
                // Every other round stands for numbers too large for a quick answer.
                Ok(if effort == Effort::Quick && round % 2 == 0 {
                    Outcome::GaveUp
                } else {
                    pack(&weights, &bins, &limits)
                })
            };
            let ranges = vec![(0, u128::MAX); sizes.len()];
            let packing = Frontier::new(&weights, &sizes, &ranges, &mut |totals| Ok(judge(totals)))
                .search(&packer)
                .unwrap();
            let mut totals = vec![0; sizes.len()];
            assert_eq!(
                packing.is_some(),
                any_good(&weights, &mut sizes, &mut totals, &judge),
                "round {round}"
            );
            found += usize::from(packing.is_some());
        }
        assert!((150..450).contains(&found), "{found}");
    }
}
