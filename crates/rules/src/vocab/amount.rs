//! Numbers that are read off the game.

use super::{Cond, Filter, Part, Which, keep};
use crate::{Counter, Side, Tally};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stat {
    /// The credit pool.
    Credits(Side),
    Clicks(Side),
    Tags,
    BadPublicity,
    Threat,
    FreeMemory,
    /// Remotes with both ice and a card in the root.
    GuardedRemotes,
}

#[derive(Clone, Copy, Debug)]
pub enum Amount {
    Fixed(u64),
    /// The number that the trigger gave, or that was last chosen or noted.
    N,
    Counters(Which, Counter),
    Count(&'static Filter),
    Stat(Stat),
    Tally(Tally),
    PrintedCost(Which),
    PrintedPoints(Which),
    Sum(&'static [Amount; 2]),
    /// Never below 0.
    Difference(&'static [Amount; 2]),
    Product(&'static [Amount; 2]),
    Least(&'static [Amount; 2]),
    /// The amount while the condition holds, else 0.
    While(&'static Cond, &'static Amount),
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

impl From<Tally> for Amount {
    fn from(tally: Tally) -> Amount {
        Amount::Tally(tally)
    }
}

pub fn hosted(counter: Counter) -> Amount {
    Amount::Counters(Which::This, counter)
}

pub fn count(filter: Filter) -> Amount {
    Amount::Count(keep(filter))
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

    pub fn reads(self, stat: Stat) -> bool {
        let mut found = false;
        self.walk(&mut |part| found |= matches!(part, Part::Amount(Amount::Stat(s)) if s == stat));
        found
    }
}
