//! The Runner wins by stealing, which takes a run for each server, or by R&D running out.

use super::means::Means;
use super::{Bound, Fortune, Prospect, UNBOUNDED};
use crate::cards::Gauge;
use netmate_rules::{CardId, Face, Fit, Flags, Move, Server, Servers, Side, Types, Zone};
use smallvec::SmallVec;

const MOST_RUNS_ON_A_CENTRAL: u64 = 12;

/// What the `?` cards of the Corp can be made to be.
struct Unknowns {
    /// The most points that one can be worth.
    best: u64,
    total: u64,
    /// How many more than those outside R&D can be other than agendas; `None` if not even those.
    spare_misses: Option<u64>,
    roots_can_miss: bool,
    /// An accessed card with no trash cost can be got out of the way.
    can_be_cleared: bool,
}

impl Bound<'_> {
    fn points_of(&self, face: Face) -> u64 {
        self.view.knowledge.pool.def(face).points.unwrap_or(0).max(0) as u64
    }

    fn corp_unknowns(&self, can_be_cleared: bool) -> Unknowns {
        let state = self.state;
        let (mut best, mut total, mut misses, mut assets, mut upgrades) = (0, 0u64, 0u64, 0u64, 0u64);
        for (face, copies) in state.unseen(Side::Corp) {
            let (def, points) = (self.view.knowledge.pool.def(face), self.points_of(face));
            best = best.max(points);
            total = total.saturating_add(points * copies);
            misses += if points == 0 { copies } else { 0 };
            assets += if def.is(Types::ASSET) { copies } else { 0 };
            upgrades += if def.fit() == Fit::UPGRADE { copies } else { 0 };
        }
        let (mut outside, mut in_roots, mut groups) = (0u64, 0u64, SmallVec::<[u16; 8]>::new());
        let mut constrained_in_rd = false;
        for id in state.unknowns().filter(|&id| state.card(id).owner() == Side::Corp) {
            let card = state.card(id);
            let from_root = !card.fit.is_all() && card.fit != Fit::ICE;
            constrained_in_rd |= card.zone == Zone::Rd && !card.fit.is_all();
            outside += if card.zone == Zone::Rd { 0 } else { state.copies(id) };
            in_roots += u64::from(from_root);
            if from_root
                && card.fit.contains(Fit::AGENDA_OR_ASSET)
                && (card.group == 0 || !groups.contains(&card.group))
            {
                groups.push(card.group);
            }
        }
        let bad = self.fortune == Fortune::Bad && !constrained_in_rd;
        let spare_misses = misses.checked_sub(outside).filter(|_| bad);
        let roots_can_miss = spare_misses.is_some() && assets.min(groups.len() as u64) + upgrades >= in_roots;
        Unknowns { best, total, spare_misses, roots_can_miss, can_be_cleared }
    }

    /// The most that one card outside R&D is worth.
    fn worth_outside(&self, id: CardId, unknowns: &Unknowns) -> u64 {
        let card = self.state.card(id);
        let can_miss =
            if card.fit.is_all() { unknowns.spare_misses.is_some() } else { unknowns.roots_can_miss };
        match card.face {
            Face::UNKNOWN if can_miss || !card.fit.contains(Fit::AGENDA_OR_ASSET) => 0,
            Face::UNKNOWN => unknowns.best,
            face => self.points_of(face),
        }
    }

    fn worth_of_all(&self, cards: &[CardId], unknowns: &Unknowns) -> u64 {
        cards.iter().map(|&id| self.worth_outside(id, unknowns) * self.state.copies(id).min(UNBOUNDED)).sum()
    }

    /// A card that an access leaves where it is.
    fn stays_put(&self, id: CardId, unknowns: &Unknowns) -> bool {
        let def = self.state.def(id);
        !self.state.card(id).is_unknown()
            && def.points.is_none()
            && def.trash_cost.is_none()
            && !self.view.of(self.state.card(id).face).roams
            && !unknowns.can_be_cleared
    }

    fn hq_points(&self, each_run: u64, runs: u64, unknowns: &Unknowns) -> u64 {
        let hq = self.state.zone(Zone::Hq);
        let count = |wanted: &dyn Fn(CardId) -> bool| -> u64 {
            let cards = hq.iter().filter(|&&id| self.fortune == Fortune::Bad && wanted(id));
            cards.map(|&id| self.state.copies(id)).sum()
        };
        if count(&|id| self.stays_put(id, unknowns)) >= each_run {
            return 0;
        }
        let hits = (each_run * runs).saturating_sub(count(&|id| self.worth_outside(id, unknowns) == 0));
        let best = hq.iter().map(|&id| self.worth_outside(id, unknowns)).max().unwrap_or(0);
        (hits * best).min(self.worth_of_all(hq, unknowns))
    }

    /// The points in the top `depth` cards, down to where `blockers` cards that stay put are met.
    fn rd_points(&self, depth: u64, mut blockers: u64, unknowns: &Unknowns) -> u64 {
        let (state, rd) = (self.state, self.state.zone(Zone::Rd));
        let (mut left, mut points, mut misses) = (depth, 0, unknowns.spare_misses.unwrap_or(0));
        for (index, &id) in rd.iter().enumerate() {
            let (card, copies) = (state.card(id), state.copies(id).min(left));
            if left == 0 || blockers == 0 {
                break;
            } else if card.is(Flags::SHUFFLED) {
                return points + self.shuffled_points(&rd[index..], left, Some(misses), unknowns);
            } else if card.is_unknown() {
                points += (copies.saturating_sub(misses) * unknowns.best).min(unknowns.total);
                misses = misses.saturating_sub(copies);
            } else {
                points += copies * self.points_of(card.face);
                blockers = blockers.saturating_sub(if self.stays_put(id, unknowns) { copies } else { 0 });
            }
            left -= copies;
        }
        points
    }

    /// `unknown_misses` is how many more `?` can be other than agendas; `None` if the cards have yet to be shuffled.
    fn shuffled_points(
        &self,
        cards: &[CardId],
        depth: u64,
        unknown_misses: Option<u64>,
        unknowns: &Unknowns,
    ) -> u64 {
        let (mut misses, mut unknown, mut best, mut total) = (0u64, 0u64, 0, 0u64);
        for &id in cards {
            let (card, copies) = (self.state.card(id), self.state.copies(id).min(UNBOUNDED));
            let points = if card.is_unknown() { unknowns.best } else { self.points_of(card.face) };
            (best, total) = (best.max(points), total + points * copies);
            let tally = if card.is_unknown() { &mut unknown } else { &mut misses };
            let is_loose = card.is(Flags::SHUFFLED) || unknown_misses.is_none();
            *tally += if is_loose && (card.is_unknown() || points == 0) { copies } else { 0 };
        }
        let unknown_misses = unknown_misses.or(unknowns.spare_misses).unwrap_or(0);
        let misses = if self.fortune == Fortune::Bad { misses + unknown.min(unknown_misses) } else { 0 };
        (depth.saturating_sub(misses) * best).min(total)
    }

    pub(super) fn runner_prospect(&self, clicks: u64, turns: u64) -> Prospect {
        let mut means = Means::in_play(self, clicks, turns);
        means.add_drawable(0);
        let mut to_the_first = Prospect::Open;
        if !means.may_steal && means.yields().any(|it| it.follows_taking) {
            to_the_first = self.raid(&means, self.points_needed(true).min(1));
            if to_the_first == Prospect::Hopeless {
                return to_the_first;
            }
            means.may_steal = true;
            means.remove_drawn();
            means.settle();
            means.add_drawable(0);
        }
        match self.raid(&means, self.points_needed(means.total(Gauge::Sheds) > 0)) {
            Prospect::Hopeless => Prospect::Hopeless,
            in_all if to_the_first == Prospect::Open => in_all,
            _ => to_the_first,
        }
    }

    /// With `spare` runs more than a win takes.
    fn prospect_with(&self, spare: Option<u64>, targets: Servers) -> Prospect {
        match Prospect::from_spare(spare, targets) {
            Prospect::Tight(targets) if self.wasted > 0 => Prospect::Pressing(targets),
            prospect => prospect,
        }
    }

    /// Whether so many points can be had.
    fn raid(&self, means: &Means, points: u64) -> Prospect {
        let (state, turns) = (self.state, means.turns);
        let total = |gauge| means.total(gauge).min(UNBOUNDED);
        let (needed, runs) = (points.saturating_sub(total(Gauge::Points)), means.clicks + total(Gauge::Work));
        let is_vast = state.size(Zone::Rd).max(state.size(Zone::Hq)) >= UNBOUNDED;
        let is_endless = || {
            (Gauge::Work | Gauge::HqAccesses | Gauge::RdAccesses | Gauge::RdDepth)
                .iter()
                .any(|gauge| total(gauge) == UNBOUNDED)
        };
        if means.is_wild() || needed == 0 || total(Gauge::Reclaims) > 0 || is_vast && is_endless() {
            return Prospect::Open;
        }
        let unknowns = self.corp_unknowns(total(Gauge::Clears) > 0);
        // Where one click makes two runs, or a run can change server, the first need not take anything.
        let runs_are_alone = total(Gauge::Redirects) == 0 && (total(Gauge::Work) == 0 || self.wasted > 0);
        let each_run = [Gauge::HqAccesses, Gauge::RdAccesses].map(|gauge| 1 + total(gauge));

        if total(Gauge::Shifts) + total(Gauge::Stash) > 0 || !self.is_last_turn() {
            let drawn = total(Gauge::CorpDraws);
            let depth = (each_run[1] * runs + total(Gauge::RdDepth) + turns).min(UNBOUNDED);
            let outside = [Zone::Root, Zone::Stored, Zone::SetAside, Zone::Hq, Zone::Archives]
                .map(|zone| self.worth_of_all(state.zone(zone), &unknowns));
            let after_shuffling = match total(Gauge::RdShuffles) {
                0 => 0,
                _ => self.shuffled_points(state.zone(Zone::Rd), depth, None, &unknowns),
            };
            let points =
                outside.iter().sum::<u64>() + self.rd_points(depth, UNBOUNDED, &unknowns) + after_shuffling;
            let may_run_out = depth > state.size(Zone::Rd) && (drawn > 0 || !self.is_last_turn());
            return match runs {
                _ if may_run_out => Prospect::Open,
                _ if points < needed => Prospect::Hopeless,
                _ if total(Gauge::Stash) > 0 || runs >= UNBOUNDED => Prospect::Open,
                _ => {
                    let stirred =
                        self.rd_points(total(Gauge::RdDepth), UNBOUNDED, &unknowns) + after_shuffling;
                    let is_all_in_rd = outside == [0; 5] && stirred == 0 && runs_are_alone;
                    self.prospect_with(
                        runs.checked_sub(1),
                        if is_all_in_rd { Servers::RD } else { Servers::ANY },
                    )
                }
            };
        }

        let remotes = state.servers().into_iter().filter(|server| server.is_remote());
        let piles = remotes.map(|server| state.root(server)).chain([state.zone(Zone::Archives)]);
        let mut single: SmallVec<[u64; 12]> =
            piles.map(|cards| self.worth_of_all(cards, &unknowns)).collect();
        single.sort_unstable_by(|a, b| b.cmp(a));
        let central = |points: &dyn Fn(u64) -> u64| -> SmallVec<[u64; 8]> {
            // The last entry stands for any number of runs from there up.
            let last = runs.min(MOST_RUNS_ON_A_CENTRAL);
            (0..=last)
                .map(|used| if used == 0 { 0 } else { points(if used == last { runs } else { used }) })
                .collect()
        };
        let hq = central(&|used| self.hq_points(each_run[0], used, &unknowns));
        let rd = central(&|used| self.rd_points(each_run[1] * used, each_run[1], &unknowns));
        let mut targets = Servers::ANY;
        if runs_are_alone {
            targets.set(Servers::HQ, hq.last() > Some(&0));
            targets.set(Servers::RD, rd.last() > Some(&0));
            targets.set(Servers::ARCHIVES, self.worth_of_all(state.zone(Zone::Archives), &unknowns) > 0);
        }
        self.prospect_with(
            fewest_runs(needed, &hq, &rd, &single).and_then(|fewest| runs.checked_sub(fewest)),
            targets,
        )
    }

    /// With all of `targets` left in, there is no telling which servers are of no use.
    pub fn is_worth_running(&self, server: Server, targets: Servers) -> bool {
        let has_points = || self.worth_of_all(self.state.root(server), &self.corp_unknowns(true)) > 0;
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
