//! Numbers that are read off the game.

use super::*;
use crate::meaning::{Facet, Outline, Outline::*, Part};
use crate::{Counter, Zone};

words! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Stat;
    fn value(state: &State) -> u64;

    /// The credit pool.
    Credits(side: Side) => state.credits(side), touches Reads(Part::pool(side));
    Clicks(side: Side) => state.clicks(side), touches Reads(Part::clicks(side));
    Tags => state.tags, touches Reads(Part::Tags);
    BadPublicity => state.bad_publicity, touches Reads(Part::BadPublicity);
    CoreDamage => state.core_damage, touches Reads(Part::CoreDamage);
    Link => state.link(), touches Reads(Part::Link);
    /// Never below 0.
    Points(side: Side) => at_least_0(state.points(side)),
        touches All(vec![Reads(Part::zone(Zone::score(side))), Reads(Part::Points)]);
    /// rule_threat_level
    Threat => state.points(Side::Corp).max(state.points(Side::Runner)).max(0) as u64,
        touches All(vec![Reads(Part::CorpScore), Reads(Part::RunnerScore), Reads(Part::Points)]);
    FreeMemory => state.memory_limit().saturating_sub(state.memory_used()),
        touches All(vec![Reads(Part::Rig), Reads(Part::Memory)]);
}

words! {
    /// Amounts saturate; whatever stores one checks its size.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Amount;
    fn value(state: &State, ctx: Ctx) -> u64;

    Fixed(number: u64) => number, touches All(vec![]);
    /// The number that the trigger gave, or that was last chosen or noted.
    N => ctx.n, touches All(vec![]);
    Stat(stat: Stat) => stat.value(state), touches stat.outline();
    Counters(card: Which, counter: Counter) => of(state, card, ctx, |card| state.counter(card, counter)),
        touches CountsCounters(card, counter);
    Count(cards: &'static Filter) => state.count(cards, ctx), touches Counts(*cards);
    Servers(site: &'static Site) =>
        state.servers().into_iter().filter(|&server| site.admits(state, server, ctx)).count() as u64,
        touches All(vec![Reads(Part::Servers), site.outline()]);
    /// A tally, up to `most`. Counting no further than a card asks lets more states be equal.
    Past(tally: Tally, most: u16) => state.past(tally, ctx.this).min(most.into()), touches Recalls(tally, most);

    /// That card's own count of what has happened to it.
    PastOf(card: Which, tally: Tally, most: u16) => of(state, card, ctx, |card| state.past(tally, card).min(most.into())),
        touches All(vec![Names(card), Outline::past_of(tally, most)]);
    /// The count, at [`Site::Each`], of that card's server.
    PastAt(card: Which, tally: Tally, most: u16) =>
        of(state, card, ctx, |card| state.past_at(tally, state.server_of(card)).min(most.into())),
        touches All(vec![Site::Of(card).outline(), Recalls(tally, most)]);
    /// How often that player has taken the action in hand this turn, up to 4.
    SameActions(side: Side) => state.same_actions(), touches Outline::same_actions(side);
    /// The amount of the happening that is imminent.
    Imminent => state.imminent().map_or(0, |happening| happening.amount), touches Reads(Part::Imminent);
    /// For the breach of R&D that is beginning (rule_random_access_limit).
    RdAccessLimit => state.extra_accesses[1].saturating_add(1), touches Reads(Part::RdAccesses);
    PrintedCost(card: Which) => of(state, card, ctx, |card| state.def(card).cost.unwrap_or(0)),
        touches Inspects(card, Facet::Cost);
    PrintedPoints(card: Which) => of(state, card, ctx, |card| at_least_0(state.def(card).points.unwrap_or(0))),
        touches Inspects(card, Facet::Points);
    /// Never below 0.
    Strength(card: Which) => of(state, card, ctx, |card| at_least_0(state.strength(card))),
        touches All(vec![Inspects(card, Facet::Title), Reads(Part::Strength)]);
    Requirement(card: Which) => of(state, card, ctx, |card| state.requirement(card)),
        touches All(vec![Inspects(card, Facet::Title), Reads(Part::Requirement)]);
    /// Broken or not.
    Subroutines(ice: Which) => of(state, ice, ctx, |ice| state.subroutine_count(ice)),
        touches All(vec![Inspects(ice, Facet::Title), Reads(Part::Subroutines)]);

    Sum(pair: &'static [Amount; 2]) => join(pair, state, ctx, u64::saturating_add), touches both(pair);
    /// Never below 0.
    Difference(pair: &'static [Amount; 2]) => join(pair, state, ctx, u64::saturating_sub), touches both(pair);
    Product(pair: &'static [Amount; 2]) => join(pair, state, ctx, u64::saturating_mul), touches both(pair);
    Least(pair: &'static [Amount; 2]) => join(pair, state, ctx, u64::min), touches both(pair);
    /// The amount while the condition holds, else 0.
    While(cond: &'static Cond, amount: &'static Amount) =>
        if state.holds(cond, ctx) { amount.value(state, ctx) } else { 0 },
        touches All(vec![cond.outline(), amount.outline()]);
}

fn of(state: &State, card: Which, ctx: Ctx, read: impl Fn(CardId) -> u64) -> u64 {
    state.which(card, ctx).map_or(0, read)
}

fn at_least_0(number: i64) -> u64 {
    number.max(0) as u64
}

fn join([a, b]: &[Amount; 2], state: &State, ctx: Ctx, join: fn(u64, u64) -> u64) -> u64 {
    join(a.value(state, ctx), b.value(state, ctx))
}

pub(super) fn both(pair: &[Amount; 2]) -> Outline {
    All(pair.iter().map(Amount::outline).collect())
}

impl State {
    #[inline]
    pub fn amount(&self, amount: Amount, ctx: Ctx) -> u64 {
        amount.fixed().unwrap_or_else(|| amount.value(self, ctx))
    }
}

/// As many as there are.
pub const ANY_NUMBER: Amount = Amount::Fixed(u64::MAX);

impl From<u64> for Amount {
    fn from(number: u64) -> Amount {
        Amount::Fixed(number)
    }
}

impl From<Stat> for Amount {
    fn from(stat: Stat) -> Amount {
        Amount::Stat(stat)
    }
}

pub fn hosted(counter: Counter) -> Amount {
    Amount::Counters(Which::This, counter)
}

pub fn count(filter: Filter) -> Amount {
    Amount::Count(keep(filter))
}

pub fn servers(site: Site) -> Amount {
    Amount::Servers(keep(site))
}

pub fn stat(stat: impl Into<Amount>) -> Amount {
    stat.into()
}

impl Amount {
    pub fn plus(self, other: impl Into<Amount>) -> Amount {
        Amount::Sum(keep([self, other.into()]))
    }

    pub fn minus(self, other: impl Into<Amount>) -> Amount {
        Amount::Difference(keep([self, other.into()]))
    }

    pub fn times(self, other: impl Into<Amount>) -> Amount {
        Amount::Product(keep([self, other.into()]))
    }

    pub fn capped_at(self, other: impl Into<Amount>) -> Amount {
        Amount::Least(keep([self, other.into()]))
    }

    pub fn at_least(self, other: impl Into<Amount>) -> Cond {
        Cond::AtLeast(keep([self, other.into()]))
    }

    pub fn at_most(self, other: impl Into<Amount>) -> Cond {
        other.into().at_least(self)
    }

    pub fn equals(self, other: impl Into<Amount>) -> Cond {
        let other = other.into();
        self.at_least(other) & self.at_most(other)
    }

    pub fn fixed(self) -> Option<u64> {
        match self {
            Amount::Fixed(number) => Some(number),
            _ => None,
        }
    }
}
