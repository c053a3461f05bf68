//! How much the Corp's work can score.

use super::UNBOUNDED;
use super::means::{Means, Source, Standing};
use crate::cards::{Gauge, Yield};
use netmate_rules::{Counter, Side, TurnStep, Types, Zone};
use smallvec::SmallVec;

const MOST_POINTS: u64 = 16;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Scoring {
    /// With what the agendas that can be scored give back.
    pub work: u64,
    /// The most agendas, and the most points, short of a win.
    pub scores: u64,
    pub points: u64,
    /// The work that is left over from a win on points, if there can be one.
    pub spare: Option<u64>,
}

impl Means<'_> {
    pub fn requirement(&self, agenda: &Source) -> u64 {
        let printed = self.bound.state.pool().def(agenda.face).requirement.unwrap_or(0);
        printed
            .saturating_sub(self.total(Gauge::LowerRequirements))
            .saturating_sub(agenda.own.lower_requirement)
    }

    /// The work that it still takes, if it is an agenda that could yet be installed or advanced.
    fn work_for(&self, source: &Source) -> Option<u64> {
        if source.kind != Types::AGENDA {
            return None;
        }
        let state = self.bound.state;
        let zone = source.card.map(|id| state.card(id).zone);
        let is_available = match zone {
            Some(Zone::CorpScore) => false,
            Some(Zone::RunnerScore) => self.reclaims(source) > 0,
            _ => source.standing != Standing::Lingering && self.lives(source) > 0,
        };
        let is_installed = zone == Some(Zone::Root) || zone.is_some() && source.card == self.bound.installed;
        let placed = source.card.map_or(0, |id| state.counter(id, Counter::Advancement));
        is_available.then(|| self.requirement(source).saturating_sub(placed) + u64::from(!is_installed))
    }

    /// With the game going on afterwards, so that its abilities count.
    pub fn can_be_scored(&self, source: &Source) -> bool {
        self.work_for(source).is_some_and(|work| work <= self.ceilings.scoring.work)
            && self.least_worth(source) <= self.room()
    }

    fn least_worth(&self, agenda: &Source) -> u64 {
        let points = self.bound.state.pool().def(agenda.face).points.unwrap_or(0).max(0) as u64;
        if self.bound.view.of(agenda.face).may_be_worth_less { 0 } else { points }
    }

    /// The most points that the Corp can score and not yet have won.
    fn room(&self) -> u64 {
        let may_fall = self.bound.view.prospectus.corp_points_may_fall
            || self.total(Gauge::Sheds) > 0
            || self.total(Gauge::Points) > 0;
        if may_fall || self.bound.state.asker() != Side::Corp {
            return u64::MAX;
        }
        self.bound.points_needed(false).saturating_sub(1)
    }

    /// The most agendas that fit in that room.
    fn scores_short_of_a_win(&self) -> u64 {
        let scorable = self.sources.iter().filter(|source| self.work_for(source).is_some());
        let least = scorable.map(|source| self.least_worth(source)).min().unwrap_or(u64::MAX);
        match self.room() {
            u64::MAX => u64::MAX,
            room => room.checked_div(least).unwrap_or(u64::MAX),
        }
    }

    pub fn may_be_in_score_area(&self, source: &Source) -> bool {
        source.card.is_some_and(|id| self.bound.state.card(id).zone == Zone::CorpScore)
            || self.can_be_scored(source)
    }

    /// After the last action phase only an ability can score, and such a one counts towards points.
    fn may_still_score(&self) -> bool {
        let scores = |it: &Yield| {
            it.gauges.contains(Gauge::Plays) || it.clicks == 0 && it.gauges.contains(Gauge::Points)
        };
        !self.bound.is_last_turn()
            || self.bound.state.step() <= TurnStep::ActionFinished
            || self.yields().any(scores)
    }

    pub fn scoring(&self) -> Scoring {
        let own = (self.clicks - self.bound.wasted.min(self.clicks)).saturating_add(self.total(Gauge::Work));
        let refunds = self.sources.iter().map(|source| source.own.refund.saturating_mul(source.copies));
        let work = refunds.fold(own, u64::saturating_add);
        let needed = self.bound.points_needed(true).saturating_sub(self.total(Gauge::Points));
        let comes_round = self.total(Gauge::Reclaims) > 0 && self.total(Gauge::Sheds) > 0;
        if needed > 0 && !self.may_still_score() {
            return Scoring::default();
        }
        if work >= UNBOUNDED || needed == 0 || needed > MOST_POINTS || comes_round {
            return Scoring {
                work: u64::MAX,
                scores: self.scores_short_of_a_win(),
                points: self.room(),
                spare: Some(u64::MAX),
            };
        }
        // For each number of points, the least work that scores at least so many.
        let mut least = SmallVec::<[u64; MOST_POINTS as usize + 1]>::from_elem(u64::MAX, needed as usize + 1);
        let (mut budget, mut costs) = (own, SmallVec::<[(u64, u64); 12]>::new());
        least[0] = 0;
        for source in &self.sources {
            let Some(takes) = self.work_for(source).filter(|&takes| takes <= work) else { continue };
            let points = self.bound.state.pool().def(source.face).points.unwrap_or(0).max(0) as usize;
            // What scoring it gives back counts only if it is scored.
            let net = takes.saturating_sub(source.own.refund);
            budget += source.own.refund.saturating_sub(takes) * source.copies;
            costs.push((net, source.copies));
            for total in (0..source.copies.min(needed)).flat_map(|_| (1..=needed as usize).rev()) {
                least[total] = least[total].min(least[total.saturating_sub(points)].saturating_add(net));
            }
        }
        costs.sort_unstable();
        let (mut scores, mut left) = (0u64, budget);
        for (net, copies) in costs {
            let taken = copies.min(left.checked_div(net).unwrap_or(copies));
            (scores, left) = (scores.saturating_add(taken), left - taken * net);
        }
        let spare = budget.checked_sub(least[needed as usize]);
        // Points may be lost again, so there is no telling how many are scored once it is enough.
        let points = if spare.is_some() {
            self.room()
        } else {
            least.iter().rposition(|&least| least <= budget).unwrap_or(0) as u64
        };
        Scoring { work, scores: scores.min(self.scores_short_of_a_win()), points, spare }
    }
}
