//! What a piece of ice amounts to against the rig as it is.

use crate::cards::{Need, Reach};
use netmate_rules::vocab::{
    Amount, Breaker, Cond, Cost, Effect, Kind, Modifier, Op, Reach as Breaks, Resource, Scope, Shift, Which,
};
use netmate_rules::{CardDef, CardId, Counter, Ctx, Face, Side, State, Subroutine, Uses, Zone};
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// The run ends unless the Runner pays, and nothing else happens.
    Toll(Price),
    /// It cannot be passed, and running into it only harms the Runner.
    Stop,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Price {
    pub credits: u128,
    pub breaker: CardId,
    /// The strength that the breaker lacks, and how many boosts make it up.
    pub shortfall: u64,
    pub boosts: u64,
    pub subroutines: u64,
}

/// An icebreaker that costs a fixed number of credits to use, and does nothing else.
pub struct Simple {
    pub card: CardId,
    pub breaker: &'static Breaker,
    pub price: u64,
    pub each: u64,
    /// The price of one boost, and its strength.
    pub boost: Option<(u64, u64)>,
}

pub struct Rig {
    pub simple: SmallVec<[Simple; 4]>,
    /// Breaking abilities of any other kind.
    pub tricks: SmallVec<[(CardId, &'static Breaker); 2]>,
    pub weakens: bool,
}

fn fixed_price(cost: &Cost) -> Option<u64> {
    let plain = cost.clicks == 0
        && cost.counters.is_none()
        && cost.deed.is_none()
        && !cost.once_per_turn
        && !cost.stealth_only;
    cost.credits.fixed().filter(|_| plain)
}

pub fn is_simple(def: &'static CardDef) -> bool {
    simple(def, CardId::NONE).is_some()
}

fn simple(def: &'static CardDef, card: CardId) -> Option<Simple> {
    let (mut found, mut boost) = (None, None);
    for ability in &def.abilities {
        match &ability.get().kind {
            _ if ability.only_if != Cond::Always => return None,
            Kind::Break(
                breaker @ Breaker { reach: Breaks::UpTo(each), interface: true, after: None, .. },
            ) if found.is_none() => {
                found = Some((breaker, fixed_price(&breaker.cost)?, *each));
            }
            Kind::Boost { cost, amount: Amount::Fixed(amount) } if boost.is_none() => {
                boost = Some((fixed_price(cost)?, *amount))
            }
            _ => return None,
        }
    }
    found.map(|(breaker, price, each)| Simple { card, breaker, price, each, boost })
}

impl Rig {
    pub fn of(state: &State) -> Rig {
        let mut rig = Rig { simple: SmallVec::new(), tricks: SmallVec::new(), weakens: false };
        for &card in state.zone(Zone::Rig).iter().filter(|&&card| state.def(card).hooks.has(Uses::Encounter))
        {
            if let Some(simple) = simple(state.def(card), card) {
                rig.simple.push(simple);
                continue;
            }
            for ability in &state.def(card).abilities {
                match &ability.get().kind {
                    Kind::Break(breaker) => rig.tricks.push((card, breaker)),
                    Kind::Weaken { .. } => rig.weakens = true,
                    _ => {}
                }
            }
        }
        rig
    }

    /// If the one way through any ice is a breaker that is boosted a point at a time: what a point costs.
    pub fn price_of_a_point(&self) -> Option<u64> {
        match (&self.simple[..], &self.tricks[..]) {
            ([Simple { boost: Some((price, 1)), .. }], []) => Some(*price),
            _ => None,
        }
    }

    /// Leaves weakening out of account. In an encounter with this ice, it is what is left of it.
    pub fn classify(&self, state: &State, ice: CardId, reach: Reach) -> Class {
        // Merged ice is closed by an agenda counter, and asks for as many credits as it hosts.
        let is_merged = state.card(ice).face == Face::TOLL;
        if is_merged && state.counter(ice, Counter::Agenda) > 0 {
            return Class::Stop;
        }
        let is_plain = match is_merged {
            true => state.counter(ice, Counter::Credit) == 0,
            false => state.def(ice).abilities.iter().all(|&ability| is_own_strength(ability)),
        };
        if !state.is_rezzed(ice) || !is_plain {
            return Class::Other;
        }
        let subroutines: SmallVec<[Subroutine; 5]> =
            match state.encounter().filter(|encounter| encounter.ice == ice) {
                Some(encounter) => encounter.subroutines.iter().filter(|sub| sub.left > 0).copied().collect(),
                None => state.subroutines(ice),
            };
        let count = subroutines.iter().fold(0u64, |count, sub| count.saturating_add(sub.left));
        let works = |card, breaker: &Breaker| state.matches(ice, &breaker.on, Ctx::of(card));
        // "All but one" of one unbroken subroutine is none, and only costs the Runner a card.
        let untouched =
            state.encounter().is_none_or(|encounter| encounter.ice != ice || !encounter.any_broken);
        let idle = |breaker: &Breaker| {
            breaker.reach == Breaks::AllButOne
                && count == 1
                && untouched
                && reach.meets(Need::ProgramsAreAssets)
        };
        if count == 0 || self.tricks.iter().any(|&(card, breaker)| works(card, breaker) && !idle(breaker)) {
            return Class::Other;
        }
        let able = self.simple.iter().filter(|simple| works(simple.card, simple.breaker));
        let prices: SmallVec<[(Price, u64); 4]> =
            able.filter_map(|simple| Some((price(state, simple, ice, &subroutines)?, simple.each))).collect();
        let ends_run = |sub: &Subroutine| matches!(*sub.effect, Op::EndRun);
        // Breakers of one subroutine a use charge in proportion, so the cheapest alone is best.
        let could_share = count > 1 && prices.len() > 1 && prices.iter().any(|entry| entry.1 > 1);
        match prices.iter().map(|entry| entry.0).min_by_key(|price| price.credits) {
            Some(price) if subroutines.iter().all(ends_run) && !could_share => Class::Toll(price),
            None if subroutines.iter().any(ends_run)
                && subroutines.iter().all(|sub| only_harms(sub.effect, reach)) =>
            {
                Class::Stop
            }
            _ => Class::Other,
        }
    }
}

fn price(state: &State, simple: &Simple, ice: CardId, subroutines: &[Subroutine]) -> Option<Price> {
    let shortfall = state.strength(ice).saturating_sub(state.strength(simple.card)).max(0) as u64;
    let (boost_price, boosts) = match simple.boost {
        _ if shortfall == 0 => (0, 0),
        Some((price, amount)) => (price, shortfall.div_ceil(amount)),
        None => return None,
    };
    let count = subroutines.iter().fold(0u64, |count, sub| count.saturating_add(sub.left));
    let credits = u128::from(boost_price) * u128::from(boosts)
        + u128::from(simple.price) * u128::from(count.div_ceil(simple.each));
    Some(Price { credits, breaker: simple.card, shortfall, boosts, subroutines: count })
}

/// Strength from its own counters, which is the same wherever it lies.
fn is_own_strength(ability: netmate_rules::vocab::Ability) -> bool {
    ability.scope == Scope::Itself
        && matches!(ability.only_if, Cond::Always)
        && matches!(
            ability.kind,
            Kind::Static {
                modifier: Modifier::Strength,
                shift: Shift::Up(Amount::Counters(Which::This, _)),
                ..
            }
        )
}

fn only_harms(effect: Effect, reach: Reach) -> bool {
    match *effect {
        Op::EndRun | Op::Lose(Resource::Clicks(Side::Runner) | Resource::Credits(Side::Runner), _) => true,
        Op::Gain(Resource::Credits(Side::Corp), _) => reach.thrift_pays(Side::Corp),
        Op::Pick(pick) => {
            pick.chooser == Side::Corp
                && pick.from.zones() == Zone::Rig.into()
                && matches!(*pick.each, Op::Trash(..))
                && reach.meets(Need::ProgramsAreAssets)
        }
        _ => false,
    }
}
