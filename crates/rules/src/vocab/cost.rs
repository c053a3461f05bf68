//! What a player pays.

use super::{Amount, Effect, Limit, Op, Which};
use crate::meaning::{Outline, Part, Scene};
use crate::{Counter, Side};
use std::ops::Add;

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub clicks: u64,
    pub credits: Amount,
    pub stealth_only: bool,
    /// Removed from the source.
    pub counters: Option<(Counter, u64)>,
    pub once_per_turn: bool,
    /// An effect that must be resolved in full.
    pub deed: Option<Effect>,
}

pub const FREE: Cost = Cost {
    clicks: 0,
    credits: Amount::Fixed(0),
    stealth_only: false,
    counters: None,
    once_per_turn: false,
    deed: None,
};

pub const ONCE_PER_TURN: Cost = Cost { once_per_turn: true, ..FREE };

pub fn clicks(clicks: u64) -> Cost {
    Cost { clicks, ..FREE }
}

pub fn credits(credits: impl Into<Amount>) -> Cost {
    Cost { credits: credits.into(), ..FREE }
}

pub fn stealth_credits(amount: impl Into<Amount>) -> Cost {
    Cost { stealth_only: true, ..credits(amount) }
}

pub fn counters(counter: Counter, count: u64) -> Cost {
    Cost { counters: Some((counter, count)), ..FREE }
}

pub fn once(limit: Limit) -> Cost {
    deed(Op::UseUp(limit).into())
}

pub fn deed(effect: Effect) -> Cost {
    Cost { deed: Some(effect), ..FREE }
}

impl Add for Cost {
    type Output = Cost;

    /// The two costs must be of different kinds.
    fn add(self, other: Cost) -> Cost {
        Cost {
            clicks: self.clicks.max(other.clicks),
            credits: if self.credits.fixed() == Some(0) { other.credits } else { self.credits },
            stealth_only: self.stealth_only || other.stealth_only,
            counters: self.counters.or(other.counters),
            once_per_turn: self.once_per_turn || other.once_per_turn,
            deed: self.deed.or(other.deed),
        }
    }
}

impl Cost {
    /// What paying it reads and changes.
    pub fn outline(&self, payer: Side) -> Outline {
        let some = |amount: Amount| Some(amount).filter(|amount| amount.fixed() != Some(0));
        let parts = [
            some(self.clicks.into()).map(|clicks| Outline::Takes(Part::clicks(payer), clicks)),
            some(self.credits).map(|credits| Outline::Pays(payer, credits)),
            self.stealth_only.then_some(Outline::Reads(Part::Sources)),
            self.counters.map(|(counter, count)| Outline::removes(Which::This, counter, count.into())),
            self.once_per_turn.then_some(Outline::Alters(Part::Flags)),
            self.deed.map(|deed| deed.outline()),
        ];
        let changes: Vec<_> = parts.into_iter().flatten().collect();
        // It cannot be paid without what it takes.
        let mut needs = Vec::from_iter(self.once_per_turn.then_some(Outline::Offers(Part::Flags)));
        Outline::All(changes.clone()).walk(&Scene::VAGUE, &mut |outline, _| match *outline {
            Outline::Takes(part, _) => needs.push(Outline::Offers(part)),
            Outline::Removes(_, counter, _) => needs.push(Outline::Offers(Part::counter(counter))),
            _ => {}
        });
        Outline::All([changes, needs].concat())
    }
}
