//! The Corp wins by advancing agendas far enough or by doing enough damage.

use super::deck::Worth;
use super::{Bound, MOST_CLICKS, Prospect};
use crate::cards::{Outlook, Potential, Purse, Traits, UNBOUNDED};
use netmate_rules::vocab::{Amount, Cond, Stat};
use netmate_rules::{CardId, Counter, Ctx, Face, Move, Servers, Side, Tally, TurnStep, Types, Zone};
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
    remote_clicks: u64,
    damage: Stock,
    /// From operations that need a tag which only a trace could give.
    damage_after_trace: Stock,
    discards: Stock,
    purse: Purse,
    places_counters: bool,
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
        self.remote_clicks = self.remote_clicks.max(potential.remote_clicks);
        self.purse = self.purse.plus(potential.purse, times);
        self.places_counters |=
            potential.works && potential.clicks == 0 || potential.effort > potential.clicks;
        self.discards.add(potential.discards, times, operation);
        self.damage_by_scoring =
            (self.damage_by_scoring + potential.damage_by_scoring * times).min(UNBOUNDED);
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
            tight @ Prospect::Tight(_) if free && !means.works_and_draws => tight,
            _ => Prospect::Open,
        }
    }

    fn judge(&self, means: &Means, clicks: u64, needed: u64, replays: bool) -> Prospect {
        let state = self.state;
        let plays = means.plays(clicks, replays).min(UNBOUNDED);
        let effort =
            clicks + means.effort.total(plays, replays) + self.effort_by_remotes(means, plays, replays);
        if effort >= UNBOUNDED || needed == 0 || needed as usize > MOST_POINTS {
            return Prospect::Open;
        }
        let least_effort = least_efforts(&means.agendas, needed as usize);
        let reachable = least_effort.iter().rposition(|&least| least <= effort).unwrap_or(0) as u64;
        let scored = state.history().get(Tally::PrintedPointsScored) + reachable;
        let after_trace = means.damage_after_trace.total(plays, replays);
        let traced = after_trace > 0 && (means.places_counters || self.could_win_a_trace(means.purse, plays));
        let damage = means.damage.total(plays, replays)
            + if traced { after_trace } else { 0 }
            + means.damage_per_point.total(plays, replays) * scored
            + if reachable > 0 { means.damage_by_scoring } else { 0 };
        let damage = damage + if damage > 0 { means.discards.total(plays, replays) } else { 0 };
        // Points may be lost again, so there is no telling how many are scored once it is enough.
        let unsure = reachable == needed && means.damage_per_point.total(plays, replays) > 0;
        if unsure || damage >= UNBOUNDED || damage as i64 > self.smallest_grip() {
            return Prospect::Open;
        }
        Prospect::from_spare(effort.checked_sub(least_effort[needed as usize]), Servers::ANY)
    }

    fn effort_by_remotes(&self, means: &Means, plays: u64, replays: bool) -> u64 {
        let uses = means.effort_per_remote.total(plays / means.remote_clicks.max(1), replays);
        if uses == 0 {
            return 0;
        }
        // Each other action can guard one more remote; an ability that installs, any number.
        let more = if self.reach.any(Traits::CORP_INSTALLS) {
            3 * plays
        } else {
            plays.saturating_sub(means.remote_clicks)
        };
        let remotes = (self.state.amount(Stat::GuardedRemotes.into(), Ctx::NONE) + more).min(UNBOUNDED);
        uses * remotes.saturating_sub(means.remote_clicks)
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
        let potential = profile.potential(self.corp_outlook());
        let (copies, operation) = (copies.min(MOST_CLICKS), def.is(Types::OPERATION));
        if operation {
            let tagged_by =
                |sources: Traits| !profile.needs_tag || state.tags() > 0 || self.reach.any(sources);
            if !tagged_by(Traits::GIVES_TAGS | Traits::TRACES_FOR_TAGS)
                || def.play_only_if.as_ref().is_some_and(|cond| !self.could_hold(cond))
            {
                return;
            }
            if !tagged_by(Traits::GIVES_TAGS)
                && *potential == (Potential { damage: potential.damage, ..Potential::default() })
            {
                return means.damage_after_trace.add(potential.damage, copies, true);
            }
        }
        if !profile.is_inert(self.corp_outlook()) {
            means.add(potential, copies * if operation { 1 } else { turns }, operation);
        }
        let zone = id.map(|id| state.card(id).zone);
        let scorable = match zone {
            Some(Zone::CorpScore) => false,
            Some(Zone::RunnerScore) => self.reach.any(Traits::TAKES_STOLEN),
            _ => true,
        };
        let (points, effort) = match (def.points, def.as_agenda) {
            _ if !scorable => return,
            (Some(points), _) => {
                let placed = id.map_or(0, |id| state.counter(id, Counter::Advancement));
                let lowered = self.reach.any(Traits::LOWERS_REQUIREMENTS);
                let requirement =
                    if lowered { self.lowest_requirement(face) } else { def.requirement.unwrap_or(0) };
                (points, requirement.saturating_sub(placed) + u64::from(zone != Some(Zone::Root)))
            }
            // Its click may be one that is of no use for scoring.
            (None, Some(agenda)) if agenda.points > 0 => (agenda.points, 0),
            _ => return,
        };
        // What scoring it gives back counts only if it is scored.
        let reward = profile.when_scored(self.corp_outlook());
        means.add(&Potential { effort: reward.effort.saturating_sub(effort), ..*reward }, copies, false);
        let agenda = (points.max(0) as u64, effort.saturating_sub(reward.effort));
        means.agendas.extend(std::iter::repeat_n(agenda, (copies as usize).min(MOST_POINTS)));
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
        let happened = |tally| self.state.history().get(tally) > 0;
        let is_agenda = |&card: &CardId| self.state.def(card).is(Types::AGENDA);
        match cond {
            Cond::Both(pair) => pair.iter().all(|part| self.could_hold(part)),
            Cond::AtLeast([Amount::Tally(Tally::SuccessesLastTurn), Amount::Fixed(1)]) => {
                happened(Tally::SuccessesLastTurn) || happened(Tally::Successes)
            }
            Cond::AtLeast([Amount::Tally(Tally::OldAgendasScored), Amount::Fixed(1)])
                if self.is_last_turn() =>
            {
                happened(Tally::OldAgendasScored) || self.state.zone(Zone::Root).iter().any(is_agenda)
            }
            _ => true,
        }
    }

    fn worth_to_corp(&self, face: Face, occasions: u64) -> Worth {
        let (def, potential) =
            (self.profiles.pool.def(face), self.profiles[face].potential(self.corp_outlook()));
        let once = potential.draws[Side::Corp]
            + self.profiles[face].when_scored(self.corp_outlook()).draws[Side::Corp];
        let draws = (once * occasions.min(self.state.turns_left().unwrap_or(1).into())
            + potential.repeated_draws[Side::Corp] * occasions)
            .min(UNBOUNDED);
        let helps = potential.works
            || potential.damage + potential.damage_per_point + potential.damage_by_scoring > 0
            || def.as_agenda.is_some();
        let rank = match def.requirement {
            _ if helps => 20,
            Some(requirement) => 10 - requirement.min(8) as u8,
            None => 0,
        };
        // One that brings clicks, or can be played again, could draw more than was allowed for.
        let open_ended = potential.clicks > 0
            || self.profiles[face].when_scored(self.corp_outlook()).clicks > 0
            || draws > 0 && self.reach.any(Traits::USES_ARCHIVES);
        Worth { rank: rank + 9 * u8::from(draws > 0), draws: if open_ended { UNBOUNDED } else { draws } }
    }

    pub(super) fn helps_score(&self, action: &Move) -> bool {
        match *action {
            Move::Advance(card) => self.state.def(card).is(Types::AGENDA),
            Move::Install { card, .. } => self.state.def(card).is(Types::AGENDA),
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
