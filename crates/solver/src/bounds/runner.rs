//! The Runner wins by stealing, which takes a run for each server, or by R&D running out.

use super::deck::Worth;
use super::{Bound, Fortune, Prospect};
use crate::cards::{Outlook, Traits, UNBOUNDED};
use netmate_rules::{CardId, Counter, Face, Fit, Flags, Move, Server, Servers, Side, Types, Zone};
use smallvec::SmallVec;

const MOST_RUNS_ON_A_CENTRAL: u64 = 12;

/// What the Runner's cards allow.
#[derive(Default)]
struct Means {
    runs: u64,
    /// Further accesses in a breach of HQ and of R&D: from installed cards, and from the best event.
    lasting: [u64; 2],
    by_event: [u64; 2],
    viruses: u64,
    per_virus: u64,
    draws: u64,
    repeated_draws: u64,
    draws_per_click: u64,
    shifts: bool,
    double_runs: bool,
    forced_draws: u64,
}

/// What the `?` cards of the Corp can be made to be.
struct Unknowns {
    /// The most points that one can be worth.
    best: u64,
    total: u64,
    /// How many more than those outside R&D can be other than agendas; `None` if not even those.
    spare_misses: Option<u64>,
    roots_can_miss: bool,
}

impl Bound<'_> {
    fn runner_outlook(&self) -> Outlook {
        if self.is_last_turn() { Outlook::RestOfRunnerTurn } else { Outlook::IdleCorp }
    }

    fn points_of(&self, face: Face) -> u64 {
        self.profiles.pool.def(face).points.unwrap_or(0).max(0) as u64
    }

    fn add_card(&self, means: &mut Means, face: Face, copies: u64, turns: u64) {
        if self.profiles[face].is_inert(self.runner_outlook()) {
            return;
        }
        let potential = self.profiles[face].potential(self.runner_outlook());
        let (event, copies) = (self.profiles.pool.def(face).is(Types::EVENT), copies.min(1 << 12));
        let grow = |total: &mut u64, each: u64| *total = (*total + each * copies).min(UNBOUNDED);
        grow(&mut means.runs, potential.runs * turns);
        for server in 0..2 {
            if event {
                means.by_event[server] = means.by_event[server].max(potential.accesses[server]);
            } else {
                grow(&mut means.lasting[server], potential.accesses[server]);
            }
        }
        means.per_virus = means.per_virus.max(potential.accesses_per_virus);
        grow(&mut means.draws, potential.draws[Side::Runner] * turns);
        grow(&mut means.repeated_draws, potential.repeated_draws[Side::Runner]);
        grow(&mut means.draws_per_click, potential.draws_per_click[Side::Runner]);
        grow(&mut means.forced_draws, potential.forced_draws);
        means.double_runs |= event && potential.runs > 0 || potential.runs >= UNBOUNDED;
        means.shifts |= potential.shifts;
    }

    fn runner_means(&self, clicks: u64, turns: u64) -> Option<Means> {
        let state = self.state;
        let mut means = Means { runs: clicks, ..Means::default() };
        let zones =
            [Zone::Identity, Zone::CorpScore, Zone::Rig, Zone::Root, Zone::Ice, Zone::Stored, Zone::Grip];
        let heap = self.reach.any(Traits::USES_HEAP).then_some(Zone::Heap);
        let mut facedown = false;
        for &id in zones.into_iter().chain(heap).flat_map(|zone| state.zone(zone)) {
            let card = state.card(id);
            // A Corp that does nothing rezzes nothing.
            if card.in_server() && !card.is_faceup() {
                continue;
            }
            facedown |= card.is_unknown();
            self.add_card(&mut means, card.face, state.copies(id), turns);
            means.viruses = means.viruses.max(state.counter(id, Counter::Virus).min(UNBOUNDED));
        }
        let runs = means.runs.min(UNBOUNDED);
        // The last click's cards come too late. Within a run, each encounter and access may draw.
        let occasions = (runs * (4 + state.zone(Zone::Ice).len() as u64) + turns).min(UNBOUNDED);
        let a_click = 1 + u64::from(self.reach.any(Traits::EXTRA_BASIC_DRAWS));
        let by_cards = means.draws + means.draws_per_click * runs + means.repeated_draws * occasions;
        let draws =
            a_click * runs.saturating_sub(1) + by_cards + u64::from(self.reach.any(Traits::SEARCHES_STACK));
        let usable = runs > 1 || self.reach.any(Traits::RUNNER_INSTALLS);
        let worth = |face: Face| {
            let potential = self.profiles[face].potential(self.runner_outlook());
            let [once, per_click, repeated] =
                [potential.draws, potential.draws_per_click, potential.repeated_draws]
                    .map(|draws| draws[Side::Runner]);
            let draws = if potential.runs > 0 {
                UNBOUNDED
            } else {
                (once * turns + per_click * runs + repeated * occasions).min(UNBOUNDED)
            };
            let helps = potential.accesses != [0, 0] || potential.accesses_per_virus > 0 || potential.shifts;
            Worth { rank: 10 * u8::from(helps) + draws.min(9) as u8, draws }
        };
        for (face, copies) in self.drawable(if usable { draws.min(UNBOUNDED) } else { 0 }, &worth) {
            self.add_card(&mut means, face, copies, turns);
        }
        (!facedown && means.runs < UNBOUNDED).then_some(means)
    }

    fn corp_unknowns(&self) -> Unknowns {
        let state = self.state;
        let (mut best, mut total, mut misses, mut assets, mut upgrades) = (0, 0u64, 0u64, 0u64, 0u64);
        for (face, copies) in state.unseen(Side::Corp) {
            let (def, points) = (self.profiles.pool.def(face), self.points_of(face));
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
        Unknowns { best, total, spare_misses, roots_can_miss }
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
    fn stays_put(&self, id: CardId) -> bool {
        let def = self.state.def(id);
        !self.state.card(id).is_unknown()
            && def.points.is_none()
            && def.trash_cost.is_none()
            && def.as_agenda.is_none()
            && !self.reach.any(Traits::TRASHES_ANYTHING)
    }

    fn hq_points(&self, each_run: u64, runs: u64, unknowns: &Unknowns) -> u64 {
        let hq = self.state.zone(Zone::Hq);
        let count = |wanted: &dyn Fn(CardId) -> bool| -> u64 {
            let cards = hq.iter().filter(|&&id| self.fortune == Fortune::Bad && wanted(id));
            cards.map(|&id| self.state.copies(id)).sum()
        };
        if count(&|id| self.stays_put(id)) >= each_run {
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
                return points + self.shuffled_points(&rd[index..], left, misses, unknowns);
            } else if card.is_unknown() {
                points += (copies.saturating_sub(misses) * unknowns.best).min(unknowns.total);
                misses = misses.saturating_sub(copies);
            } else {
                points += copies * self.points_of(card.face);
                blockers = blockers.saturating_sub(if self.stays_put(id) { copies } else { 0 });
            }
            left -= copies;
        }
        points
    }

    fn shuffled_points(&self, cards: &[CardId], depth: u64, unknown_misses: u64, unknowns: &Unknowns) -> u64 {
        let (mut misses, mut unknown, mut best, mut total) = (0u64, 0u64, 0, 0u64);
        for &id in cards {
            let (card, copies) = (self.state.card(id), self.state.copies(id).min(UNBOUNDED));
            let points = if card.is_unknown() { unknowns.best } else { self.points_of(card.face) };
            (best, total) = (best.max(points), total + points * copies);
            let tally = if card.is_unknown() { &mut unknown } else { &mut misses };
            *tally += if card.is(Flags::SHUFFLED) && (card.is_unknown() || points == 0) { copies } else { 0 };
        }
        let misses = if self.fortune == Fortune::Bad { misses + unknown.min(unknown_misses) } else { 0 };
        (depth.saturating_sub(misses) * best).min(total)
    }

    pub(super) fn runner_prospect(&self, clicks: u64, turns: u64) -> Prospect {
        let state = self.state;
        let needed = self.points_needed(self.reach.any(Traits::RUNNER_FORFEITS));
        let Some(means) = self.runner_means(clicks, turns).filter(|_| needed > 0) else {
            return Prospect::Open;
        };
        let (runs, unknowns) = (means.runs, self.corp_unknowns());
        // A virus program gains at most a counter a run, and one when it is installed.
        let by_viruses = means.per_virus * (means.viruses + runs + 1);
        let each_run = [0, 1].map(|server| {
            (1 + means.lasting[server] + means.by_event[server].max(by_viruses)).min(UNBOUNDED)
        });

        if means.shifts || !self.is_last_turn() {
            let passes = if self.reach.any(Traits::REDIRECTS) { 3 } else { 1 };
            let depth =
                (each_run[1] * runs + (means.forced_draws * passes).min(UNBOUNDED) * (runs + turns) + turns)
                    .min(UNBOUNDED);
            let outside = [Zone::Root, Zone::Stored, Zone::Hq, Zone::Archives]
                .map(|zone| self.worth_of_all(state.zone(zone), &unknowns));
            let points = outside.iter().sum::<u64>() + self.rd_points(depth, UNBOUNDED, &unknowns);
            let may_run_out =
                depth > state.size(Zone::Rd) && (means.forced_draws > 0 || !self.is_last_turn());
            return match runs {
                _ if may_run_out => Prospect::Open,
                _ if points < needed => Prospect::Hopeless,
                _ => Prospect::from_spare(runs.checked_sub(1), Servers::ANY),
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
        // Where a card makes two runs, the first need not take anything.
        if !means.double_runs {
            targets.set(Servers::HQ, hq.last() > Some(&0));
            targets.set(Servers::RD, rd.last() > Some(&0));
            targets.set(Servers::ARCHIVES, self.worth_of_all(state.zone(Zone::Archives), &unknowns) > 0);
        }
        Prospect::from_spare(
            fewest_runs(needed, &hq, &rd, &single).and_then(|fewest| runs.checked_sub(fewest)),
            targets,
        )
    }

    /// With all of `targets` left in, there is no telling which servers are of no use.
    pub fn is_worth_running(&self, server: Server, targets: Servers) -> bool {
        let has_points = || self.worth_of_all(self.state.root(server), &self.corp_unknowns()) > 0;
        targets == Servers::ANY || targets.admits(server) && (!server.is_remote() || has_points())
    }

    pub(super) fn helps_steal(&self, action: &Move, targets: Servers) -> bool {
        match *action {
            Move::Run(server) => self.is_worth_running(server, targets),
            Move::Play(card) | Move::Use { card, .. } => {
                let potential = self.profiles[self.state.card(card).face].potential(self.runner_outlook());
                potential.raids && potential.only_on.is_none_or(|servers| servers.intersects(targets))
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
