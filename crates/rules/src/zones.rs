//! Sets of zones.

use crate::Zone;
use std::ops::{BitAnd, BitOr};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Zones(u32);

impl Zones {
    pub const NONE: Zones = Zones(0);
    pub const ALL: Zones = Zones::of(&Zone::ALL);
    pub const INSTALLED: Zones = Zones::of(&[Zone::Rig, Zone::Root, Zone::Ice]);
    /// Where counters and hosted cards can lie on a card.
    pub const TABLE: Zones = Zones((2 << Zone::Ice as u32) - 1);
    pub const ACCESSIBLE: Zones =
        Zones::of(&[Zone::Root, Zone::SetAside, Zone::Hq, Zone::Rd, Zone::Archives]);

    pub const fn of(zones: &[Zone]) -> Zones {
        match zones {
            [] => Zones::NONE,
            [first, rest @ ..] => Zones(1 << *first as u32 | Zones::of(rest).0),
        }
    }

    pub fn has(self, zone: Zone) -> bool {
        self.meets(zone.into())
    }

    pub fn meets(self, other: Zones) -> bool {
        self.0 & other.0 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Zone> {
        let rests = std::iter::successors(Some(self.0), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(|rest| Zone::ALL[rest.trailing_zeros() as usize])
    }
}

impl From<Zone> for Zones {
    fn from(zone: Zone) -> Zones {
        Zones(1 << zone as u32)
    }
}

impl FromIterator<Zone> for Zones {
    fn from_iter<I: IntoIterator<Item = Zone>>(zones: I) -> Zones {
        zones.into_iter().fold(Zones::NONE, BitOr::bitor)
    }
}

impl<T: Into<Zones>> BitOr<T> for Zones {
    type Output = Zones;
    fn bitor(self, other: T) -> Zones {
        Zones(self.0 | other.into().0)
    }
}

impl<T: Into<Zones>> BitOr<T> for Zone {
    type Output = Zones;
    fn bitor(self, other: T) -> Zones {
        Zones::from(self) | other
    }
}

impl BitAnd for Zones {
    type Output = Zones;
    fn bitand(self, other: Zones) -> Zones {
        Zones(self.0 & other.0)
    }
}
