//! Finds a packing whose bin totals are good, where lighter is never worse, with few questions
//! about totals and few calls to the packer.
//!
//! Each bad vector is widened to a box of totals that are all bad. What lies outside all such
//! boxes is a union of cap vectors, each of which is a packing problem. Where the judge has
//! proved cuts, they rule out most totals, and widen their boxes, with no further question.

use super::cuts::{Cut, Cuts};
use crate::budget::{Res, Stop};
use netmate_packing::{Effort, Outcome};

/// A box is widened roughly where it has several sides, since the next round corrects it.
const ROUGH_HALVINGS: u32 = 2;
/// The steps away from a guess that are tried before it is taken to be far off.
const STRIDES: [u128; 4] = [1, 2, 4, 16];
/// For each bin: so many boxes may come from cuts before the packer has had its say.
const BOXES_AHEAD_OF_PACKING: usize = 128;

type Totals = Vec<u128>;
type Span = (u128, u128);

fn within(a: &[u128], b: &[u128]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

pub trait Judge {
    fn is_good(&mut self, totals: &[u128]) -> Res<bool>;
    /// They must allow all good totals.
    fn cuts(&mut self) -> Res<Cuts>;
    /// About where this bin's total, taken alone, turns from good to bad.
    fn guess(&self, bin: usize) -> u128;
}

/// Who says whether totals are good. The cuts alone may be wrong to say yes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ask {
    Cuts,
    Judge,
}

pub struct Frontier<'a> {
    weights: &'a [u128],
    sizes: &'a [usize],
    lightest_first: Vec<usize>,
    /// Sums of the lightest 0, 1, 2, … items.
    lightest: Vec<u128>,
    /// For each bin: totals outside this range count as its nearer end.
    ranges: Vec<(u128, u128)>,
    judge: &'a mut dyn Judge,
    cuts: Cuts,
    /// The last good total of the bin that was last searched alone, and its size.
    last_edge: Option<(u128, usize)>,
    good: Vec<Totals>,
    bad: Vec<Totals>,
}

impl<'a> Frontier<'a> {
    pub fn new(
        weights: &'a [u128],
        sizes: &'a [usize],
        ranges: &[(u128, u128)],
        judge: &'a mut dyn Judge,
    ) -> Frontier<'a> {
        let mut lightest_first: Vec<usize> = (0..weights.len()).collect();
        lightest_first.sort_by_key(|&item| weights[item]);
        let mut lightest = vec![0];
        lightest_first.iter().for_each(|&item| lightest.push(lightest[lightest.len() - 1] + weights[item]));
        let narrowed = |(&size, &(low, high)): (&usize, &(u128, u128))| {
            let heaviest = lightest[weights.len()] - lightest[weights.len() - size];
            (lightest[size].clamp(low, high), heaviest.clamp(low, high))
        };
        let ranges = sizes.iter().zip(ranges).map(narrowed).collect();
        let (cuts, good, bad) = (Cuts::anything(), Vec::new(), Vec::new());
        Frontier { weights, sizes, lightest_first, lightest, ranges, judge, cuts, last_edge: None, good, bad }
    }

    fn clamped(&self, totals: &[u128]) -> Totals {
        totals.iter().zip(&self.ranges).map(|(&total, &(low, high))| total.clamp(low, high)).collect()
    }

    fn is_good(&mut self, totals: &[u128], ask: Ask) -> Res<bool> {
        let totals = self.clamped(totals);
        let may_be_good = self.cuts.allow(&totals) && !self.bad.iter().any(|bad| within(bad, &totals));
        if !may_be_good || ask == Ask::Cuts {
            return Ok(may_be_good);
        }
        if self.good.iter().any(|good| within(&totals, good)) {
            return Ok(true);
        }
        let good = self.judge.is_good(&totals)?;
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

    /// No packing has a smaller weighted sum than the one with the lightest items at the highest rate.
    fn best_for(&self, cut: &Cut) -> Vec<usize> {
        let mut bins: Vec<usize> = (0..self.sizes.len()).collect();
        bins.sort_by_key(|&bin| std::cmp::Reverse(cut.rates[bin]));
        let places = bins.into_iter().flat_map(|bin| std::iter::repeat_n(bin, self.sizes[bin]));
        let mut bin_of = vec![0; self.weights.len()];
        self.lightest_first.iter().zip(places).for_each(|(&item, bin)| bin_of[item] = bin);
        bin_of
    }

    /// Where one cut is all that binds, boxes would be as many as its splits. The packing that
    /// suits it best settles that case: it is good, or the cut's plan is hopeless.
    fn learn_cuts(&mut self) -> Res<Option<Vec<usize>>> {
        let mut cuts = self.judge.cuts()?;
        cuts.drop_hopeless(|cut| self.totals_of(&self.best_for(cut)));
        let packings: Vec<Vec<usize>> = cuts.all().map(|cut| self.best_for(cut)).collect();
        self.cuts = cuts;
        for bin_of in packings {
            let totals = self.clamped(&self.totals_of(&bin_of));
            if self.is_good(&totals, Ask::Judge)? {
                return Ok(Some(bin_of));
            }
            self.bad.extend(self.cuts.allow(&totals).then_some(totals));
        }
        Ok(None)
    }

    /// Narrows the caps by the cuts alone, if totals that a packing might have fail them.
    fn cut_down(&mut self, caps: &[u128]) -> Res<bool> {
        if self.bad.len() >= BOXES_AHEAD_OF_PACKING * caps.len() || self.slack(caps).1.is_none() {
            return Ok(false);
        }
        let cut_off = self.likely_totals(caps).into_iter().find(|it| !self.cuts.allow(&self.clamped(it)));
        cut_off.map_or(Ok(false), |totals| self.refute(&totals, caps))
    }

    /// As `search`, but tries a likely packing first.
    pub fn search_from(
        &mut self,
        likely: Option<Vec<usize>>,
        pack: &dyn Fn(&[u128], Effort) -> Res<Outcome>,
    ) -> Res<Option<Vec<usize>>> {
        match likely {
            Some(bin_of) if self.is_good(&self.totals_of(&bin_of), Ask::Judge)? => Ok(Some(bin_of)),
            _ => self.search(pack),
        }
    }

    /// The bin of each item in a good packing, if there is one.
    fn search(&mut self, pack: &dyn Fn(&[u128], Effort) -> Res<Outcome>) -> Res<Option<Vec<usize>>> {
        let lightest: Totals = self.ranges.iter().map(|range| range.0).collect();
        if !self.is_good(&lightest, Ask::Judge)? {
            return Ok(None);
        }
        if let Some(bin_of) = self.learn_cuts()? {
            return Ok(Some(bin_of));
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
            if self.cut_down(&caps)? {
                open.push(caps);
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
    fn slack(&self, caps: &[u128]) -> (Vec<usize>, Option<u128>) {
        let bound: Vec<usize> = (0..caps.len()).filter(|&bin| caps[bin] < self.ranges[bin].1).collect();
        let items: usize = bound.iter().map(|&bin| self.sizes[bin]).sum();
        let slack = bound.iter().map(|&bin| caps[bin]).sum::<u128>().checked_sub(self.lightest[items]);
        (bound, slack)
    }

    /// Totals within the caps that have the right sum: the middle, then each end.
    fn likely_totals(&self, caps: &[u128]) -> Vec<Totals> {
        let (bound, slack) = self.slack(caps);
        let slack = slack.unwrap_or(0);
        let less = |share: &dyn Fn(usize) -> u128| {
            let mut totals = caps.to_vec();
            bound.iter().for_each(|&bin| totals[bin] = totals[bin].saturating_sub(share(bin)));
            totals
        };
        let ends = bound.iter().map(|&end| less(&|bin| if bin == end { slack } else { 0 }));
        [less(&|_| slack / bound.len() as u128)].into_iter().chain(ends).collect()
    }

    /// If the corner is bad: some bins that are enough to make it so. The others become their lightest.
    fn sides(&mut self, corner: &mut Totals, bound: &[usize], ask: Ask) -> Res<Option<Vec<usize>>> {
        let only = |bins: &[usize]| -> Totals {
            let totals = corner.iter().zip(&self.ranges).enumerate();
            totals.map(|(bin, (&total, range))| if bins.contains(&bin) { total } else { range.0 }).collect()
        };
        // Mostly one bin is enough, or else those that are bound; and light bins are quick to judge.
        let singles = (0..corner.len()).filter(|bin| !bound.contains(bin)).map(|bin| only(&[bin]));
        for totals in singles.chain([only(bound), corner.clone()]).collect::<Vec<_>>() {
            if self.is_good(&totals, ask)? {
                continue;
            }
            *corner = totals;
            let mut sides = Vec::new();
            for bin in 0..corner.len() {
                let before = std::mem::replace(&mut corner[bin], self.ranges[bin].0);
                if before > corner[bin] && self.is_good(corner, ask)? {
                    corner[bin] = before;
                    sides.push(bin);
                }
            }
            return Ok(Some(sides));
        }
        Ok(None)
    }

    /// If these totals are bad, notes a box around them and returns true.
    fn refute(&mut self, totals: &[u128], caps: &[u128]) -> Res<bool> {
        let (bound, slack) = self.slack(caps);
        let mut corner = self.clamped(totals);
        let ask = if self.cuts.allow(&corner) { Ask::Judge } else { Ask::Cuts };
        let Some(sides) = self.sides(&mut corner, &bound, ask)? else { return Ok(false) };
        let rough = sides.len() > 1 && sides.iter().all(|side| bound.contains(side));
        let halvings = if rough && ask == Ask::Judge { ROUGH_HALVINGS } else { u32::MAX };
        for &bin in &sides {
            // Below its cap less the slack, a bin cannot go anyway.
            let floor = if rough { caps[bin].saturating_sub(slack.unwrap_or(0)) } else { 0 };
            let mut side = (floor.clamp(self.ranges[bin].0, corner[bin]), corner[bin]);
            if sides.len() == 1 && ask == Ask::Judge {
                self.try_guesses(&corner, bin, &mut side)?;
            } else {
                self.probe(&corner, bin, side.0, &mut side, ask)?;
            }
            for _ in 0..halvings {
                if side.1 - side.0 <= 1 {
                    break;
                }
                self.probe(&corner, bin, side.0.midpoint(side.1), &mut side, ask)?;
            }
            corner[bin] = side.1;
        }
        if let ([bin], Ask::Judge) = (&sides[..], ask) {
            self.last_edge = Some((corner[*bin].saturating_sub(1), self.sizes[*bin]));
        }
        self.bad.push(corner);
        Ok(true)
    }

    /// Narrows the range in which one side of a bad box lies. Its upper end is always bad.
    fn probe(&mut self, corner: &[u128], bin: usize, at: u128, side: &mut Span, ask: Ask) -> Res<bool> {
        let mut totals = corner.to_vec();
        totals[bin] = at;
        let good = self.is_good(&totals, ask)?;
        *(if good { &mut side.0 } else { &mut side.1 }) = at;
        Ok(good)
    }

    /// A bin that is bad alone mostly turns bad where the last one did, or near the judge's guess.
    fn try_guesses(&mut self, corner: &[u128], bin: usize, side: &mut Span) -> Res<()> {
        let like_the_last = self.last_edge.filter(|edge| edge.1 == self.sizes[bin]).map(|edge| edge.0);
        let guess = like_the_last.unwrap_or_else(|| self.judge.guess(bin)).clamp(side.0, side.1);
        let upwards = guess < side.1 && self.probe(corner, bin, guess, side, Ask::Judge)?;
        for stride in STRIDES {
            let at = if upwards { side.0 + stride } else { side.1.saturating_sub(stride) };
            if at <= side.0 || at >= side.1 || self.probe(corner, bin, at, side, Ask::Judge)? != upwards {
                break;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use netmate_packing::{Bin, Limits, pack};

    /// The totals, each times its rate, may sum to so much.
    type Rule = (Vec<u128>, u128);

    /// Totals are good if they keep all the rules of some plan.
    struct Rules {
        plans: Vec<Vec<Rule>>,
        /// By how much the cuts are looser than the rules; `None` for no cuts.
        looseness: Option<u128>,
        guess: u128,
        questions: usize,
    }

    impl Rules {
        fn hold(&self, totals: &[u128]) -> bool {
            let holds = |(rates, most): &Rule| {
                rates.iter().zip(totals).map(|(rate, total)| rate * total).sum::<u128>() <= *most
            };
            self.plans.iter().any(|rules| rules.iter().all(holds))
        }
    }

    impl Judge for Rules {
        fn is_good(&mut self, totals: &[u128]) -> Res<bool> {
            self.questions += 1;
            if self.questions > 100_000 { Err(Stop::Time) } else { Ok(self.hold(totals)) }
        }

        fn cuts(&mut self) -> Res<Cuts> {
            let Some(looseness) = self.looseness else { return Ok(Cuts::anything()) };
            let cut = |(rates, most): &Rule| {
                let mut cuts = Cuts::anything();
                cuts.hold(rates.len(), most + looseness, 0);
                for (bin, &rate) in rates.iter().enumerate() {
                    (0..rate).for_each(|_| cuts.charge(bin, 0, false));
                }
                cuts
            };
            let plans =
                self.plans.iter().map(|rules| rules.iter().map(cut).fold(Cuts::anything(), Cuts::and));
            Ok(plans.fold(Cuts::NOTHING, Cuts::or))
        }

        fn guess(&self, _: usize) -> u128 {
            self.guess
        }
    }

    fn search(weights: &[u128], sizes: &[usize], rules: &mut Rules, is_quick: bool) -> Option<Vec<usize>> {
        let packer = |caps: &[u128], effort| {
            let bins: Vec<Bin> = sizes.iter().zip(caps).map(|(&size, &cap)| Bin { size, cap }).collect();
            let limits = Limits { effort, memory: 1 << 26, threads: 1, stop: &|| false };
            Ok(if effort == Effort::Quick && !is_quick {
                Outcome::GaveUp
            } else {
                pack(weights, &bins, &limits)
            })
        };
        let ranges = vec![(0, u128::MAX); sizes.len()];
        Frontier::new(weights, sizes, &ranges, rules).search(&packer).unwrap()
    }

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
            let mut plans = vec![vec![rule(&mut rng), rule(&mut rng)], vec![rule(&mut rng)]];
            plans.truncate(if round % 3 == 0 { 2 } else { 1 });
            let looseness = [None, Some(0), None, Some(0), Some(7)][round % 5];
            let mut rules = Rules { plans, looseness, guess: round as u128 % 97, questions: 0 };
            // Every other round stands for numbers too large for a quick answer.
            let packing = search(&weights, &sizes, &mut rules, round % 2 == 1);
            let mut totals = vec![0; sizes.len()];
            let exists = any_good(&weights, &mut sizes, &mut totals, &|totals| rules.hold(totals));
            assert_eq!(packing.is_some(), exists, "round {round}");
            if let Some(bin_of) = packing {
                bin_of.iter().zip(&weights).for_each(|(&bin, weight)| totals[bin] += weight);
                assert!(rules.hold(&totals), "round {round}");
                found += 1;
            }
        }
        assert!((150..450).contains(&found), "{found}");
    }

    #[test]
    fn cuts_spare_a_question_for_each_bit() {
        let mut rng = fastrand::Rng::with_seed(2);
        let weights: Vec<u128> = (0..16).map(|_| 2 * rng.u128(..1 << 40)).collect();
        let half = weights.iter().sum::<u128>() / 2;
        let plans = vec![vec![(vec![2, 1], 3 * half), (vec![0, 1], half)]];
        let mut rules = Rules { plans, looseness: Some(0), guess: 0, questions: 0 };
        assert_eq!(search(&weights, &[8, 8], &mut rules, true), None);
        assert_eq!(rules.questions, 1);
    }
}
