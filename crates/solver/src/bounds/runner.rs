//! The Runner wins by stealing, which takes a run for each server, or by R&D running out.

use super::hoard::Hoard;
use super::means::Means;
use super::{Bound, Prospect, UNBOUNDED};
use crate::cards::Gauge;
use netmate_rules::{Move, Server, Servers, Zone};
use smallvec::SmallVec;

const MOST_RUNS_ON_A_CENTRAL: u64 = 12;

impl Bound<'_> {
    pub(super) fn runner_prospect(&self, means: &mut Means) -> Prospect {
        means.add_drawable(0);
        let mut to_the_first = Prospect::Open;
        if !means.may_steal && means.yields().any(|it| it.follows_taking) {
            to_the_first = self.raid(means, self.points_needed(true).min(1));
            if to_the_first == Prospect::Hopeless {
                return to_the_first;
            }
            means.may_steal = true;
            means.remove_drawn();
            means.settle();
            means.add_drawable(0);
        }
        match self.raid(means, self.points_needed(means.total(Gauge::Sheds) > 0)) {
            Prospect::Hopeless => Prospect::Hopeless,
            in_all if to_the_first == Prospect::Open => in_all,
            _ => to_the_first,
        }
    }

    /// Whether so many points can be had.
    pub(super) fn raid(&self, means: &Means, points: u64) -> Prospect {
        use Gauge::*;
        let total = |gauge| means.total(gauge).min(UNBOUNDED);
        let needed = points.saturating_sub(total(Points));
        let is_vast = self.state.size(Zone::Rd).max(self.state.size(Zone::Hq)) >= UNBOUNDED;
        let is_endless = || {
            (Work | HqAccesses | RdAccesses | RdDepth | Clears).iter().any(|gauge| total(gauge) == UNBOUNDED)
        };
        if means.is_wild() || needed == 0 || total(Reclaims) > 0 || is_vast && is_endless() {
            return Prospect::Open;
        }
        let raid = Raid {
            bound: self,
            means,
            hoard: Hoard::new(self),
            needed,
            runs: means.clicks + total(Work),
            each_run: [HqAccesses, RdAccesses].map(|gauge| 1 + total(gauge)),
        };
        if total(Uproots) + total(Shifts) + total(Stash) > 0 || !self.is_last_turn() {
            raid.where_cards_move()
        } else {
            raid.server_by_server()
        }
    }

    /// With all of `targets` left in, there is no telling which servers are of no use.
    pub fn is_worth_running(&self, server: Server, targets: Servers) -> bool {
        let has_points = || Hoard::new(self).worth_of_all(self.state.root(server)) > 0;
        targets == Servers::ANY || targets.admits(server) && (!server.is_remote() || has_points())
    }

    pub(super) fn helps_steal(&self, action: &Move, targets: Servers) -> bool {
        match *action {
            Move::Run(server) => self.is_worth_running(server, targets),
            Move::Play(card) | Move::Use { card, .. } => {
                let mut yields = self.view.of(self.state.card(card).face).yields.iter();
                let goes_there = |servers: Servers| servers.is_empty() || servers.intersects(targets);
                yields.any(|it| it.clicks > 0 && it.gauges.contains(Gauge::Work) && goes_there(it.servers))
            }
            _ => false,
        }
    }
}

struct Raid<'a, 'm> {
    bound: &'a Bound<'a>,
    means: &'a Means<'m>,
    hoard: Hoard<'a>,
    needed: u64,
    runs: u64,
    /// The most cards that one breach reaches in HQ, and in R&D.
    each_run: [u64; 2],
}

impl Raid<'_, '_> {
    fn total(&self, gauge: Gauge) -> u64 {
        self.means.total(gauge).min(UNBOUNDED)
    }

    /// Where one click makes two runs, or a run can change server, the first need not take anything.
    fn runs_are_alone(&self) -> bool {
        self.total(Gauge::Redirects) == 0 && (self.total(Gauge::Work) == 0 || self.bound.wasted > 0)
    }

    /// With `spare` runs more than a win takes.
    fn prospect(&self, spare: Option<u64>, targets: Servers) -> Prospect {
        match Prospect::from_spare(spare, targets) {
            Prospect::Tight(targets) if self.bound.wasted > 0 => Prospect::Pressing(targets),
            prospect => prospect,
        }
    }

    /// Any agenda that is not out of reach in HQ or R&D may be brought to wherever the Runner is.
    fn where_cards_move(&self) -> Prospect {
        use Gauge::*;
        let (state, hoard, is_last_turn) = (self.bound.state, &self.hoard, self.bound.is_last_turn());
        let stirred = self.total(RdDepth) + self.means.turns - u64::from(is_last_turn);
        let depth = (self.each_run[1] * self.runs + stirred).min(UNBOUNDED);
        let in_rd = |depth, blockers| {
            let is_shuffled = self.total(RdShuffles) > 0;
            hoard.rd_points(depth, blockers)
                + if is_shuffled { hoard.points_after_shuffling(depth, blockers) } else { 0 }
        };
        let blockers = self.each_run[1] + stirred + self.total(Clears);
        let shields = self.each_run[0] + self.total(Clears);
        let is_hq_safe = self.total(HqLosses) == 0
            && hoard.hq_is_shielded(shields)
            && (is_last_turn
                || hoard.hq_has_room_for(shields)
                    && in_rd(depth, blockers) == 0
                    && self.total(Uproots) + self.total(Shifts) == 0);
        let places = [Zone::Root, Zone::Stored, Zone::SetAside, Zone::Archives].into_iter();
        let outside: u64 = places
            .chain((!is_hq_safe).then_some(Zone::Hq))
            .map(|zone| hoard.worth_of_all(state.zone(zone)))
            .sum();
        let can_be_emptied = depth > state.size(Zone::Rd) && !hoard.rd_outlasts(blockers);
        if can_be_emptied && (self.total(CorpDraws) > 0 || !is_last_turn) {
            Prospect::Open
        } else if outside + in_rd(depth, blockers) < self.needed {
            Prospect::Hopeless
        } else if self.total(Stash) > 0 || self.runs >= UNBOUNDED {
            Prospect::Open
        } else {
            let is_all_in_rd =
                outside == 0 && stirred == 0 && self.total(Clears) == 0 && self.runs_are_alone();
            self.prospect(self.runs.checked_sub(1), if is_all_in_rd { Servers::RD } else { Servers::ANY })
        }
    }

    fn server_by_server(&self) -> Prospect {
        let (state, hoard, runs, [on_hq, on_rd]) = (self.bound.state, &self.hoard, self.runs, self.each_run);
        let remotes = state.servers().into_iter().filter(|server| server.is_remote());
        let piles = remotes.map(|server| state.root(server)).chain([state.zone(Zone::Archives)]);
        let mut single: SmallVec<[u64; 12]> = piles.map(|cards| hoard.worth_of_all(cards)).collect();
        single.sort_unstable_by(|a, b| b.cmp(a));
        let central = |points: &dyn Fn(u64) -> u64| -> SmallVec<[u64; 8]> {
            // The last entry stands for any number of runs from there up.
            let last = runs.min(MOST_RUNS_ON_A_CENTRAL);
            (0..=last)
                .map(|used| if used == 0 { 0 } else { points(if used == last { runs } else { used }) })
                .collect()
        };
        let clears = self.total(Gauge::Clears);
        let is_hq_safe = hoard.hq_is_shielded(on_hq + clears);
        let hq = central(&|used| if is_hq_safe { 0 } else { hoard.hq_points(on_hq * used) });
        let rd = central(&|used| hoard.rd_points(on_rd * used, on_rd + clears));
        let mut targets = Servers::ANY;
        if self.runs_are_alone() {
            targets.set(Servers::HQ, hq.last() > Some(&0));
            targets.set(Servers::RD, rd.last() > Some(&0));
            targets.set(Servers::ARCHIVES, hoard.worth_of_all(state.zone(Zone::Archives)) > 0);
        }
        self.prospect(
            fewest_runs(self.needed, &hq, &rd, &single).and_then(|fewest| runs.checked_sub(fewest)),
            targets,
        )
    }
}

/// `hq` and `rd` give the points for each number of runs; `single`, best first, for one run each.
fn fewest_runs(needed: u64, hq: &[u64], rd: &[u64], single: &[u64]) -> Option<u64> {
    let rises = |points: &[u64], runs: usize| runs == 0 || points[runs] > points[runs - 1];
    let mut fewest = None::<usize>;
    for on_hq in (0..hq.len()).filter(|&runs| rises(hq, runs)) {
        for on_rd in (0..rd.len()).filter(|&runs| rises(rd, runs)) {
            let totals = std::iter::once(&0).chain(single).scan(hq[on_hq] + rd[on_rd], |total, points| {
                *total += points;
                Some(*total)
            });
            let runs =
                totals.into_iter().position(|total| total >= needed).map(|others| on_hq + on_rd + others);
            fewest = [fewest, runs].into_iter().flatten().min();
        }
    }
    fewest.map(|runs| runs as u64)
}
