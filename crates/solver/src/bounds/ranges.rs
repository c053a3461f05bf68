//! Reads a relaxed term against the ceilings: each amount as the range that it can ever be in, and
//! each condition as what it can ever be. `u64::MAX` stands for any number.

use super::means::{AT_ONE_TIME, Means, Source};
use crate::cards::{Gauge, Rate, Relaxer, Term};
use netmate_rules::vocab::*;
use netmate_rules::{CardId, Counter, Ctx, Flags, Side, State, TurnStep, Types, What, Zone, Zones};

const ANY: u64 = u64::MAX;

#[derive(Clone, Copy)]
struct Range {
    least: u64,
    most: u64,
}

fn up_to(most: u64) -> Range {
    Range { least: 0, most }
}

fn exactly(number: u64) -> Range {
    Range { least: number, most: number }
}

/// Where in an ability a term is read.
#[derive(Clone, Copy)]
struct Moment {
    /// The most that `N` can be.
    n: u64,
    /// So many of the runs that there can be are not yet made.
    runs_to_come: u64,
}

impl Moment {
    const ANY: Moment = Moment { n: ANY, runs_to_come: 0 };
}

fn less(total: u64, gone: u64) -> u64 {
    if total == ANY { ANY } else { total.saturating_sub(gone) }
}

pub struct Reader<'r, 'a> {
    pub means: &'r Means<'a>,
    pub source: &'r Source<'r>,
    /// The clicks that were gone before the card could work, and those that the action being read has cost.
    pub lead: u64,
    pub spent: u64,
}

impl Reader<'_, '_> {
    fn state(&self) -> &State {
        self.means.bound.state
    }

    /// For one use.
    #[inline]
    pub fn most(&self, term: &Term, gauge: Gauge) -> u64 {
        match term {
            Term::Gain(_, Amount::Fixed(number)) => *number,
            _ => self.most_with(term, gauge, Moment::ANY),
        }
    }

    /// Whether the condition can hold as an action of so many clicks begins.
    pub fn allows(&self, cond: &Cond, clicks: u64) -> bool {
        matches!(cond, Cond::Always)
            || self.truth(cond, Moment { n: ANY, runs_to_come: clicks }) != Some(false)
    }

    fn most_with(&self, term: &Term, gauge: Gauge, at: Moment) -> u64 {
        let most = |term: &Term| self.most_with(term, gauge, at);
        let scaled =
            |each: u64, times: &dyn Fn() -> u64| if each == 0 { 0 } else { each.saturating_mul(times()) };
        match term {
            Term::Gain(_, amount) => self.range(*amount, at).most,
            Term::Sum(parts) => parts.iter().map(most).fold(0, u64::saturating_add),
            Term::Best(parts) => parts.iter().map(most).max().unwrap_or(0),
            Term::If(cond, pair) => match [most(&pair[0]), most(&pair[1])] {
                [then, otherwise] if then > otherwise && self.truth(cond, at) != Some(false) => then,
                [then, otherwise] if then < otherwise && self.truth(cond, at) == Some(true) => then,
                [_, otherwise] => otherwise,
            },
            Term::Times(times, each) => scaled(most(each), &|| self.range(*times, at).most),
            Term::Noting(noted, inner) => {
                self.most_with(inner, gauge, Moment { n: self.range(*noted, at).most, ..at })
            }
            Term::Whenever(rates, inner) => {
                let in_one_run =
                    if AT_ONE_TIME.contains(gauge) && rates.contains(&Rate::EachRun) { 1 } else { ANY };
                match self.times(*rates).min(in_one_run) {
                    0 => 0,
                    times => self.most_with(inner, gauge, Moment::ANY).saturating_mul(times),
                }
            }
        }
    }

    /// In one life of the card.
    pub fn times(&self, rates: [Rate; 2]) -> u64 {
        self.count(rates[0], self.lead).min(self.count(rates[1], self.lead))
    }

    /// Without what `missed` clicks can have brought.
    fn count(&self, rate: Rate, missed: u64) -> u64 {
        let (means, ceilings) = (self.means, &self.means.ceilings);
        let has_runs = || ceilings.runs > 0 || means.total(Gauge::Forced) > 0;
        match rate {
            Rate::Never => 0,
            Rate::Once | Rate::EachLife => 1,
            Rate::Arrival => {
                let has_arrived = |id| self.state().card(id).zone == Zone::Rig || self.state().is_rezzed(id);
                u64::from(!self.source.card.is_some_and(has_arrived) || means.new_lives(self.source) > 0)
            }
            Rate::IfScored => {
                let (state, area) = (self.state(), Zone::score(self.state().asker()));
                let is_lowered = |id| state.def(id).points.is_none_or(|printed| state.worth(id) < printed);
                u64::from(self.source.card.is_some_and(|id| state.card(id).zone == area && is_lowered(id)))
            }
            Rate::Reward => u64::from(means.can_be_scored(self.source)),
            Rate::EachTurn(_) if means.bound.is_last_turn() => 1,
            Rate::EachTurn(each) => each * means.turns,
            Rate::EachTurnStart(Some(side)) => self.turn_starts(side),
            Rate::EachTurnStart(None) => self.turn_starts(Side::Corp) + self.turn_starts(Side::Runner),
            Rate::EachAction => ceilings.actions,
            Rate::EachNthAction(nth) if means.bound.is_last_turn() && ceilings.actions < ANY => {
                // The one in hand may have been counted as its nth already.
                let in_hand = u64::from(
                    means.bound.remainder.is_some() || self.state().step() == TurnStep::ActionFinished,
                );
                in_hand
                    + ceilings.actions.saturating_add(self.state().actions_towards(nth, self.state().asker()))
                        / nth
            }
            Rate::EachInstall => ceilings.actions.saturating_add(means.total(Gauge::Installs)),
            Rate::EachHit => means.total(Gauge::Hits),
            Rate::EachScore => ceilings.scoring.scores,
            Rate::EachTaking if !means.may_steal => 0,
            Rate::EachTaking if !has_runs() => ceilings.scoring.scores,
            Rate::Prize => u64::from(has_runs() || means.can_be_scored(self.source)),
            Rate::EachRun | Rate::InRuns | Rate::EachEncounter if !has_runs() => 0,
            Rate::EachRun if self.state().asker() == Side::Runner => less(ceilings.runs, missed),
            Rate::EachEncounter => ceilings
                .runs
                .saturating_add(means.total(Gauge::Forced))
                .saturating_add(means.total(Gauge::Repeats)),
            Rate::Counters(counter, each) => match self.own_counters(counter) {
                ANY => ANY,
                counters => counters / each.max(1),
            },
            Rate::EachTaking | Rate::EachRun | Rate::InRuns | Rate::EachNthAction(_) | Rate::Freely => ANY,
        }
    }

    fn turn_starts(&self, side: Side) -> u64 {
        let state = self.state();
        let is_past =
            if state.turn() == side { state.step() > TurnStep::Begin } else { side != state.asker() };
        self.means.turns - u64::from(is_past)
    }

    /// All that can be put on any one card from elsewhere.
    fn placed(&self, counter: Counter) -> u64 {
        match (counter, self.state().asker()) {
            (Counter::Advancement, Side::Corp) => {
                self.actions_left().saturating_add(self.means.total(Gauge::Advancements))
            }
            _ if self.means.ceilings.conveyance.counters & 1 << counter as u16 == 0 => {
                self.source.own.counters
            }
            _ => self.means.total(Gauge::OtherCounters).saturating_add(self.source.own.counters),
        }
    }

    fn own_counters(&self, counter: Counter) -> u64 {
        self.source
            .card
            .map_or(0, |id| self.state().counter(id, counter))
            .saturating_add(self.placed(counter))
    }

    fn actions_left(&self) -> u64 {
        less(self.means.ceilings.plain_actions, self.spent)
    }

    fn range(&self, amount: Amount, at: Moment) -> Range {
        let (state, is_corp) = (self.state(), self.state().asker() == Side::Corp);
        let knowledge = self.means.bound.view.knowledge;
        let both = |pair: &[Amount; 2]| pair.map(|amount| self.range(amount, at));
        let joined = |pair, join: fn(u64, u64) -> u64| {
            let [a, b] = both(pair);
            Range { least: join(a.least, b.least), most: join(a.most, b.most) }
        };
        match amount {
            Amount::Fixed(number) => exactly(number),
            Amount::N => up_to(at.n),
            Amount::Count(cards) if cards.demands(&|part| *part == Filter::CopyOf(Which::This)) => {
                // Those of the asker's that have an ability to read are all among the sources, or out of reach.
                let alike = self.means.sources.iter().filter(|other| other.face == self.source.face);
                let in_reach = alike.fold(0u64, |all, other| all.saturating_add(other.copies));
                let is_listed = state.pool().def(self.source.face).side == Some(state.asker())
                    && Zones::TABLE & cards.zones() == cards.zones();
                up_to(knowledge.copies(self.source.face).min(if is_listed { in_reach } else { ANY }))
            }
            Amount::Count(cards) => up_to(knowledge.copies_of_type(cards.types())),
            Amount::Stat(Stat::CoreDamage) if is_corp && self.means.total(Gauge::Hits) == 0 => {
                exactly(state.core_damage())
            }
            Amount::Stat(Stat::Clicks(side)) if side == state.asker() => up_to(self.means.ceilings.actions),
            Amount::Stat(Stat::Tags) => up_to(self.means.ceilings.tags),
            Amount::Counters(Which::This, counter) => up_to(self.own_counters(counter)),
            Amount::Counters(_, counter @ Counter::Advancement) if is_corp => {
                let installed = state.zone(Zone::Root).iter().chain(state.zone(Zone::Ice));
                up_to(
                    installed
                        .map(|&id| state.counter(id, counter))
                        .max()
                        .unwrap_or(0)
                        .saturating_add(self.placed(counter)),
                )
            }
            Amount::Servers(site) if is_corp => up_to(self.servers(site)),
            Amount::Past(tally, most) => {
                // A count that is no card's own only grows until the turn is over.
                let lasts =
                    self.means.bound.is_last_turn() && !matches!(tally.span, Span::Run | Span::Encounter);
                let least = if lasts { state.past(tally, CardId::NONE) } else { 0 };
                Range {
                    least: least.min(most.into()),
                    most: self.past(tally, at.runs_to_come).min(most.into()),
                }
            }
            Amount::Requirement(Which::This) if is_corp => {
                Range { least: self.means.requirement(self.source), most: ANY }
            }
            Amount::Sum(pair) => joined(pair, u64::saturating_add),
            Amount::Product(pair) => joined(pair, u64::saturating_mul),
            Amount::Least(pair) => joined(pair, u64::min),
            Amount::Difference(pair) => match both(pair) {
                [a, b] if a.most < ANY => {
                    Range { least: a.least.saturating_sub(b.most), most: a.most.saturating_sub(b.least) }
                }
                _ => up_to(ANY),
            },
            Amount::While(cond, _) if self.truth(cond, at) == Some(false) => exactly(0),
            Amount::While(_, amount) => up_to(self.range(*amount, at).most),
            _ => up_to(ANY),
        }
    }

    /// Each action, and each card that an ability brings, changes one server.
    fn servers(&self, site: &Site) -> u64 {
        fn only_grows(site: &Site) -> bool {
            match site {
                Site::Both(pair) => pair.iter().all(only_grows),
                _ => matches!(site, Site::Kind(_) | Site::Iced | Site::Occupied),
            }
        }
        let fits = |&server: &_| !only_grows(site) || site.admits(self.state(), server, Ctx::NONE);
        let now = self.state().servers().into_iter().filter(fits).count() as u64;
        now.saturating_add(self.actions_left()).saturating_add(self.means.total(Gauge::Brings))
    }

    fn past(&self, tally: Tally, runs_to_come: u64) -> u64 {
        let (state, means, on) = (self.state(), self.means, &tally.get().pattern);
        let so_far = |tally| state.past(tally, self.source.card.unwrap_or(CardId::NONE));
        let is_old = |part: &Filter| matches!(part, Filter::Not(Filter::Marked(Flags::THIS_TURN)));
        let is_old_agenda =
            |&id: &CardId| state.def(id).is(Types::AGENDA) && !state.card(id).is(Flags::THIS_TURN);
        let to_come = || match Relaxer::rate_of(&means.bound.view.prospectus.idle, on, false, None) {
            Rate::EachScore if tally.worth == Amount::PrintedPoints(Which::It) => {
                means.ceilings.scoring.points
            }
            Rate::EachScore
                if on.what == What::Scored
                    && means.bound.is_last_turn()
                    && on.of.is_some_and(|of| of.demands(&is_old))
                    && !state.zone(Zone::Root).iter().any(is_old_agenda) =>
            {
                0
            }
            Rate::EachTaking => ANY,
            rate => self.count(rate, runs_to_come).saturating_mul(tally.worth.fixed().unwrap_or(ANY)),
        };
        match tally.span {
            Span::LastTurn(_) if means.bound.is_last_turn() => so_far(tally),
            Span::LastTurn(_) => {
                let this_turn = state.past_this_turn(tally, self.source.card.unwrap_or(CardId::NONE));
                so_far(tally).max(this_turn.saturating_add(to_come()))
            }
            _ => so_far(tally).saturating_add(to_come()),
        }
    }

    /// `None` if it can be either.
    fn truth(&self, cond: &Cond, at: Moment) -> Option<bool> {
        let either = |pair: &[Cond; 2], decisive: bool| match pair.map(|cond| self.truth(&cond, at)) {
            truths if truths.contains(&Some(decisive)) => Some(decisive),
            [first, second] => first.and(second),
        };
        match cond {
            Cond::Always => Some(true),
            Cond::AtLeast(pair) => match pair.map(|amount| self.range(amount, at)) {
                [a, b] if a.most < b.least => Some(false),
                [a, b] => (a.least >= b.most).then_some(true),
            },
            Cond::TurnOf(side) if self.means.bound.is_last_turn() => Some(*side == self.state().asker()),
            Cond::Is(Which::This, Filter::In(Zone::RunnerScore)) if self.state().asker() == Side::Corp => {
                let is_there =
                    self.source.card.is_some_and(|id| self.state().card(id).zone == Zone::RunnerScore);
                (!is_there && self.means.total(Gauge::Gifts).max(self.means.total(Gauge::Forced)) == 0)
                    .then_some(false)
            }
            Cond::Not(cond) => self.truth(cond, at).map(|truth| !truth),
            Cond::Both(pair) => either(pair, false),
            Cond::Either(pair) => either(pair, true),
            _ => None,
        }
    }
}
