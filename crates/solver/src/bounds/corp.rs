//! The Corp wins by advancing agendas far enough or by doing enough damage.

use super::deck::Worth;
use super::{Bound, Prospect};
use crate::cards::{Outlook, Potential, Traits, UNBOUNDED};
use netmate_rules::vocab::{Amount, Cond, Stat};
use netmate_rules::{CardId, Counter, Face, Move, Side, Tally, TurnStep, Types, Zone};
use smallvec::SmallVec;

const MOST_POINTS: usize = 16;

/// A quantity that operations add to. Each takes a click, and some cards bring them back.
#[derive(Default)]
struct Stock {
    lasting: u64,
    of_operations: u64,
    best_operation: u64,
}

impl Stock {
    fn add(&mut self, amount: u64, times: u64, operation: bool) {
        let total = if operation { &mut self.of_operations } else { &mut self.lasting };
        *total = (*total + amount * times).min(UNBOUNDED);
        self.best_operation = self.best_operation.max(if operation { amount } else { 0 });
    }

    fn total(&self, plays: u64, replays: bool) -> u64 {
        let each_the_best = self.best_operation * plays;
        (self.lasting + if replays { each_the_best } else { each_the_best.min(self.of_operations) })
            .min(UNBOUNDED)
    }
}

#[derive(Default)]
struct Means {
    clicks: Stock,
    effort: Stock,
    effort_per_remote: Stock,
    damage: Stock,
    damage_per_point: Stock,
    damage_by_scoring: u64,
    draws: Stock,
    repeated_draws: u64,
    /// An action can both draw and get agendas further.
    works_and_draws: bool,
    /// The points of each agenda, and the effort that it still takes.
    agendas: SmallVec<[(u64, u64); 12]>,
}

impl Means {
    fn add(&mut self, potential: &Potential, times: u64, operation: bool) {
        self.clicks.add(potential.clicks, times, operation);
        self.effort.add(potential.effort, times, operation);
        self.effort_per_remote.add(potential.effort_per_remote, times, operation);
        self.damage.add(potential.damage, times, operation);
        self.damage_per_point.add(potential.damage_per_point, times, operation);
        self.works_and_draws |= potential.works && potential.draws[Side::Corp] > 0;
        self.draws.add(potential.draws[Side::Corp], times, operation);
        self.repeated_draws =
            (self.repeated_draws + potential.repeated_draws[Side::Corp] * times).min(UNBOUNDED);
    }

    fn plays(&self, clicks: u64, replays: bool) -> u64 {
        clicks + self.clicks.total(UNBOUNDED, replays)
    }
}

impl Bound<'_> {
    fn corp_outlook(&self) -> Outlook {
        if self.is_last_turn() { Outlook::RestOfCorpTurn } else { Outlook::IdleRunner }
    }

    pub(super) fn corp_prospect(&self, clicks: u64, turns: u64) -> Prospect {
        let state = self.state;
        let needed = self.points_needed(true);
        let replays = self.reach.any(Traits::USES_ARCHIVES);
        let mut means = Means::default();
        let zones = [
            Zone::Identity,
            Zone::CorpScore,
            Zone::RunnerScore,
            Zone::Rig,
            Zone::Root,
            Zone::Ice,
            Zone::Stored,
            Zone::Hq,
        ];
        for &id in
            zones.into_iter().chain(replays.then_some(Zone::Archives)).flat_map(|zone| state.zone(zone))
        {
            let card = state.card(id);
            if card.is_unknown() && card.owner() == Side::Corp {
                return Prospect::Open;
            }
            self.gather(&mut means, card.face, state.copies(id), Some(id), turns);
        }
        let from_hand = self.judge(&means, clicks, needed, replays);
        if from_hand == Prospect::Open {
            return from_hand;
        }
        let plays = means.plays(clicks, replays).min(UNBOUNDED);
        let mandatory =
            turns - u64::from(state.turn() == Side::Corp && state.step() > TurnStep::MandatoryDraw);
        let free = mandatory > 0 || self.reach.any(Traits::CORP_DRAWS_FREELY) || means.works_and_draws;
        // A card that comes with the last click comes too late, unless an ability installs it.
        let useful = plays.saturating_sub(u64::from(!self.reach.any(Traits::CORP_INSTALLS)));
        let by_operations = means.draws.total(if free { plays } else { useful }, replays);
        let draws = useful + mandatory + by_operations + means.repeated_draws * (plays + turns);
        let drawable = self.drawable(draws, &|face| self.worth_to_corp(face, plays + turns));
        // Unless cards come free, an action goes on drawing.
        let Some(clicks) = clicks.checked_sub(u64::from(!free)).filter(|_| !drawable.is_empty()) else {
            return from_hand;
        };
        drawable.into_iter().for_each(|(face, copies)| self.gather(&mut means, face, copies, None, turns));
        match self.judge(&means, clicks, needed, replays) {
            Prospect::Hopeless => from_hand,
            Prospect::Tight if free && !means.works_and_draws => Prospect::Tight,
            _ => Prospect::Open,
        }
    }

    fn judge(&self, means: &Means, clicks: u64, needed: u64, replays: bool) -> Prospect {
        let state = self.state;
        let plays = means.plays(clicks, replays).min(UNBOUNDED);
        let remotes = (state.servers().len() as u64 - 3 + plays).min(UNBOUNDED);
        let effort = clicks
            + means.effort.total(plays, replays)
            + means.effort_per_remote.total(plays, replays) * remotes;
        if effort >= UNBOUNDED || needed == 0 || needed as usize > MOST_POINTS {
            return Prospect::Open;
        }
        let least_effort = least_efforts(&means.agendas, needed as usize);
        let reachable = least_effort.iter().rposition(|&least| least <= effort).unwrap_or(0) as u64;
        let scored = state.history().get(Tally::PrintedPointsScored) + reachable;
        let damage = means.damage.total(plays, replays)
            + means.damage_per_point.total(plays, replays) * scored
            + if reachable > 0 { means.damage_by_scoring } else { 0 };
        // Points may be lost again, so there is no telling how many are scored once it is enough.
        let unsure = reachable == needed && means.damage_per_point.total(plays, replays) > 0;
        if unsure || damage >= UNBOUNDED || damage as i64 > self.smallest_grip() {
            return Prospect::Open;
        }
        Prospect::from_spare(effort.checked_sub(least_effort[needed as usize]))
    }

    /// The Runner need not play a card, but must discard; with a hand size below 0 they flatline.
    fn smallest_grip(&self) -> i64 {
        let grip = self.state.size(Zone::Grip).min(UNBOUNDED) as i64;
        if self.is_last_turn() {
            return grip;
        }
        let unaided = 5 - self.state.core_damage().min(UNBOUNDED) as i64;
        grip.min(self.state.hand_size(Side::Runner)).min(unaided)
    }

    fn gather(&self, means: &mut Means, face: Face, copies: u64, id: Option<CardId>, turns: u64) {
        let (state, profile, def) = (self.state, &self.profiles[face], self.profiles.pool.def(face));
        let (copies, operation) = (copies.min(MOST_POINTS as u64 * 64), def.is(Types::OPERATION));
        let zone = id.map(|id| state.card(id).zone);
        if def.play_only_if.as_ref().is_some_and(|cond| !self.could_hold(cond)) {
            return;
        }
        means.add(
            profile.potential(self.corp_outlook()),
            copies * if operation { 1 } else { turns },
            operation,
        );
        let scorable = match zone {
            Some(Zone::CorpScore) => false,
            Some(Zone::RunnerScore) => self.reach.any(Traits::TAKES_STOLEN),
            _ => true,
        };
        let agenda = match (def.points, def.as_agenda) {
            (Some(points), _) => {
                let placed = id.map_or(0, |id| state.counter(id, Counter::Advancement));
                let requirement = if self.reach.any(Traits::LOWERS_REQUIREMENTS) {
                    self.lowest_requirement(face)
                } else {
                    def.requirement.unwrap_or(0)
                };
                let install = zone != Some(Zone::Root) && !self.reach.any(Traits::CORP_INSTALLS);
                (points, requirement.saturating_sub(placed) + u64::from(install))
            }
            (None, Some(agenda)) => (agenda.points, 0),
            (None, None) => return,
        };
        if scorable && agenda.0 >= 0 {
            means.add(&Potential { damage: 0, ..profile.when_scored }, copies, false);
            means.damage_by_scoring =
                (means.damage_by_scoring + profile.when_scored.damage * copies).min(UNBOUNDED);
            means
                .agendas
                .extend(std::iter::repeat_n((agenda.0 as u64, agenda.1), (copies as usize).min(MOST_POINTS)));
        }
    }

    /// Each card that lowers requirements is taken to lower them all, by 1.
    fn lowest_requirement(&self, face: Face) -> u64 {
        let lowers = |face: Face| {
            self.profiles[face].traits(Outlook::Everything).contains(Traits::LOWERS_REQUIREMENTS)
        };
        let named = self.state.cards().iter().map(|&id| (self.state.card(id).face, self.state.copies(id)));
        let cards = named.chain(self.state.unseen(Side::Corp)).filter(|entry| lowers(entry.0));
        cards.fold(self.profiles.pool.def(face).requirement.unwrap_or(0), |left, entry| {
            left.saturating_sub(entry.1)
        })
    }

    /// False only for what stays false while the Runner is idle.
    fn could_hold(&self, cond: &Cond) -> bool {
        match cond {
            Cond::Both(pair) => pair.iter().all(|part| self.could_hold(part)),
            Cond::AtLeast([Amount::Stat(Stat::Tags), Amount::Fixed(tags)]) => {
                self.state.tags() >= *tags || self.reach.any(Traits::GIVES_TAGS)
            }
            Cond::AtLeast([Amount::Tally(Tally::SuccessesLastTurn), Amount::Fixed(1)]) => {
                [Tally::SuccessesLastTurn, Tally::Successes]
                    .iter()
                    .any(|&tally| self.state.history().get(tally) > 0)
            }
            _ => true,
        }
    }

    fn worth_to_corp(&self, face: Face, occasions: u64) -> Worth {
        let (def, potential) =
            (self.profiles.pool.def(face), self.profiles[face].potential(self.corp_outlook()));
        let once = potential.draws[Side::Corp] + self.profiles[face].when_scored.draws[Side::Corp];
        let draws = (once * occasions.min(self.state.turns_left().unwrap_or(1).into())
            + potential.repeated_draws[Side::Corp] * occasions)
            .min(UNBOUNDED);
        let helps =
            potential.works || potential.damage + potential.damage_per_point > 0 || def.as_agenda.is_some();
        let rank = match def.requirement {
            _ if helps => 20,
            Some(requirement) => 10 - requirement.min(8) as u8,
            None => 0,
        };
        // One that brings clicks, or can be played again, could draw more than was allowed for.
        let open_ended = potential.clicks > 0
            || self.profiles[face].when_scored.clicks > 0
            || draws > 0 && self.reach.any(Traits::USES_ARCHIVES);
        Worth { rank: rank + 9 * u8::from(draws > 0), draws: if open_ended { UNBOUNDED } else { draws } }
    }

    pub(super) fn helps_score(&self, action: &Move) -> bool {
        match *action {
            Move::Advance(card) => self.state.def(card).is(Types::AGENDA),
            Move::Install { card, .. } => {
                self.state.def(card).is(Types::AGENDA) && !self.reach.any(Traits::CORP_INSTALLS)
            }
            Move::Play(card) | Move::Use { card, .. } => {
                let face = self.state.card(card).face;
                self.profiles[face].potential(self.corp_outlook()).works
                    || self.state.def(card).as_agenda.is_some()
            }
            _ => false,
        }
    }
}

/// For each number of points up to `needed`, the least effort that scores at least so many.
fn least_efforts(agendas: &[(u64, u64)], needed: usize) -> SmallVec<[u64; MOST_POINTS + 1]> {
    let mut least = SmallVec::<[u64; MOST_POINTS + 1]>::from_elem(UNBOUNDED, needed + 1);
    least[0] = 0;
    for &(points, effort) in agendas {
        for total in (1..=needed).rev() {
            least[total] = least[total].min(least[total.saturating_sub(points as usize)] + effort);
        }
    }
    least
}
