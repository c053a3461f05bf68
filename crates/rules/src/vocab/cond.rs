//! Questions about the game.

use super::{Amount, Filter, Stat, Which, count, keep, stat};
use crate::{Servers, Side, Tally};
use std::ops::{BitAnd, BitOr, Not};

#[derive(Clone, Copy, Debug)]
pub enum Cond {
    Always,
    AtLeast(&'static [Amount; 2]),
    Odd(&'static Amount),
    Is(Which, &'static Filter),
    TurnOf(Side),
    DuringRun,
    /// The run, or the run that has just ended, is against such a server.
    Attacking(Servers),
    /// The attacked server is still one that the run could have begun on.
    OnTarget,
    Successful,
    Not(&'static Cond),
    Both(&'static [Cond; 2]),
    Either(&'static [Cond; 2]),
}

impl Which {
    pub fn is(self, filter: Filter) -> Cond {
        Cond::Is(self, keep(filter))
    }
}

impl Cond {
    /// `amount` while this holds, else 0.
    pub fn then(self, amount: impl Into<Amount>) -> Amount {
        Amount::While(keep(self), keep(amount.into()))
    }
}

pub fn odd(amount: Amount) -> Cond {
    Cond::Odd(keep(amount))
}

pub fn exists(filter: Filter) -> Cond {
    count(filter).at_least(1)
}

pub fn tagged() -> Cond {
    stat(Stat::Tags).at_least(1)
}

pub fn threat(level: u64) -> Cond {
    stat(Stat::Threat).at_least(level)
}

pub fn happened(tally: Tally) -> Cond {
    stat(tally).at_least(1)
}

/// For a trigger, which comes after its event is counted.
pub fn first_time(tally: Tally) -> Cond {
    stat(tally).at_most(1)
}

pub fn against_this_server() -> Cond {
    Which::This.is(Filter::InAttackedServer)
}

impl BitAnd for Cond {
    type Output = Cond;
    fn bitand(self, other: Cond) -> Cond {
        match self {
            Cond::Always => other,
            _ => Cond::Both(keep([self, other])),
        }
    }
}

impl BitOr for Cond {
    type Output = Cond;
    fn bitor(self, other: Cond) -> Cond {
        Cond::Either(keep([self, other]))
    }
}

impl Not for Cond {
    type Output = Cond;
    fn not(self) -> Cond {
        Cond::Not(keep(self))
    }
}
