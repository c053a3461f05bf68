//! Descriptions of cards.

use super::{Cond, Which, keep};
use crate::{Flags, Servers, Side, Subtypes, Types, Zone};
use std::ops::{BitAnd, BitOr, Not};

#[derive(Clone, Copy, Debug)]
pub enum Filter {
    Any,
    In(Zone),
    /// Has any of these types.
    Type(Types),
    /// Has any of these subtypes, printed or gained.
    Has(Subtypes),
    Unique,
    Marked(Flags),
    Rezzed,
    Advanceable,
    /// The Corp could pay to rez it, with this discount.
    Rezzable(u64),
    Forfeitable,
    TrashableByRunner,
    /// Stored on a card that lets it be played or installed as if from the grip.
    AsIfInGrip,
    Is(Which),
    CopyOf(Which),
    /// Has a copy in Archives that was accessed during this run.
    CopyAccessedInArchives,
    HostedOn(Which),
    SameServerAs(Which),
    InAttackedServer,
    InServer(Servers),
    /// The condition holds with this card as `It`.
    Where(&'static Cond),
    Not(&'static Filter),
    Both(&'static [Filter; 2]),
    Either(&'static [Filter; 2]),
}

impl Filter {
    /// The zones, as bits, outside which nothing matches.
    pub fn zones(&self) -> u32 {
        const INSTALLED_CORP: u32 = Zone::Root.bit() | Zone::Ice.bit();
        match self {
            Filter::In(zone) => zone.bit(),
            Filter::Rezzed | Filter::Advanceable | Filter::Rezzable(_) => INSTALLED_CORP,
            Filter::Forfeitable => Zone::CorpScore.bit() | Zone::RunnerScore.bit(),
            Filter::AsIfInGrip => Zone::Stored.bit(),
            Filter::HostedOn(_) => Zone::Stored.bit() | Zone::Rig.bit(),
            Filter::Both([a, b]) => a.zones() & b.zones(),
            Filter::Either([a, b]) => a.zones() | b.zones(),
            _ => u32::MAX,
        }
    }
}

pub fn in_hand(side: Side) -> Filter {
    Filter::In(Zone::hand(side))
}

pub fn in_deck(side: Side) -> Filter {
    Filter::In(Zone::deck(side))
}

pub fn in_discard(side: Side) -> Filter {
    Filter::In(Zone::discard(side))
}

/// What the Runner can play or install "from the grip".
pub fn at_hand() -> Filter {
    Filter::In(Zone::Grip) | Filter::AsIfInGrip
}

pub fn installed(side: Side) -> Filter {
    match side {
        Side::Corp => Filter::In(Zone::Root) | Filter::In(Zone::Ice),
        Side::Runner => Filter::In(Zone::Rig),
    }
}

pub fn installed_ice() -> Filter {
    Filter::In(Zone::Ice)
}

pub fn in_rig(types: Types) -> Filter {
    Filter::In(Zone::Rig) & Filter::Type(types)
}

/// The cards of a deck that its owner is looking at.
pub fn looked_at(side: Side) -> Filter {
    in_deck(side) & Filter::Marked(Flags::shown_to(side))
}

pub fn such_that(cond: Cond) -> Filter {
    Filter::Where(keep(cond))
}

impl BitAnd for Filter {
    type Output = Filter;
    fn bitand(self, other: Filter) -> Filter {
        Filter::Both(keep([self, other]))
    }
}

impl BitOr for Filter {
    type Output = Filter;
    fn bitor(self, other: Filter) -> Filter {
        Filter::Either(keep([self, other]))
    }
}

impl Not for Filter {
    type Output = Filter;
    fn not(self) -> Filter {
        Filter::Not(keep(self))
    }
}
