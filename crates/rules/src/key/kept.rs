//! The keys of zones and of rows of ice, handed down from state to state until a move changes them.

use super::{Key, Places};
use crate::{Zone, Zones};
use std::hash::{Hash, Hasher};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU32, AtomicU64};
use std::sync::{Arc, OnceLock};

/// For the servers that have ice, in order.
pub(super) type Rows = Arc<[Key]>;

/// A card's key takes in what it hosts.
const GUESTS: Zones = Zones::of(&[Zone::Rig, Zone::Condition, Zone::Stored]);
const HOSTS: u32 = (2 << Zone::Rig as u32) - 1;

/// It takes no part in comparing states. Threads that share a state can only ever store the same keys.
#[derive(Debug, Default)]
pub(crate) struct KeptKeys {
    /// By [`Places`].
    rows: [OnceLock<Rows>; 2],
    /// A bit for each of the `zones` that is known.
    known: AtomicU32,
    /// With interchangeable places.
    zones: [[AtomicU64; 2]; Zone::ALL.len()],
}

impl KeptKeys {
    #[inline]
    pub(super) fn rows(&self, places: Places, make: impl FnOnce() -> Rows) -> &Rows {
        self.rows[places as usize].get_or_init(make)
    }

    #[inline(always)]
    pub(super) fn zone(&self, zone: Zone, make: impl FnOnce() -> Key) -> Key {
        let ([low, high], bit) = (&self.zones[zone as usize], 1 << zone as u32);
        let known = self.known.load(Acquire);
        if known & bit != 0 {
            return Key(u128::from(high.load(Relaxed)) << 64 | u128::from(low.load(Relaxed)));
        }
        let key = make();
        low.store(key.0 as u64, Relaxed);
        high.store((key.0 >> 64) as u64, Relaxed);
        // This may lose another thread's bit, which costs less than a lock would.
        self.known.store(known | bit, Release);
        key
    }

    /// Must come with any change to a card that lies there.
    #[inline]
    pub fn forget(&mut self, zone: Zone) {
        *self.known.get_mut() &= if GUESTS.has(zone) { !HOSTS } else { !(1 << zone as u32) };
        if matches!(zone, Zone::Ice | Zone::Condition) {
            self.forget_rows();
        }
    }

    #[inline(never)]
    fn forget_rows(&mut self) {
        self.rows = Default::default();
    }
}

impl Clone for KeptKeys {
    fn clone(&self) -> KeptKeys {
        let mut copy = KeptKeys::default();
        copy.clone_from(self);
        copy
    }

    fn clone_from(&mut self, source: &KeptKeys) {
        // A copy is nearly always made over a state with the same ice, and a shared count is slow.
        for (own, other) in self.rows.iter_mut().zip(&source.rows) {
            if own.get().map(Arc::as_ptr) != other.get().map(Arc::as_ptr) {
                *own = other.get().cloned().map_or_else(OnceLock::new, OnceLock::from);
            }
        }
        *self.known.get_mut() = source.known.load(Acquire);
        for (own, other) in self.zones.as_flattened_mut().iter_mut().zip(source.zones.as_flattened()) {
            *own.get_mut() = other.load(Relaxed);
        }
    }
}

impl PartialEq for KeptKeys {
    fn eq(&self, _: &KeptKeys) -> bool {
        true
    }
}

impl Eq for KeptKeys {}

impl Hash for KeptKeys {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
