//! The transposition table. It grows as it fills, up to its share of the memory limit, and from
//! then on gives up the entries that took least work.

use crate::budget::Budget;
use netmate_rules::key::Key;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub const SHARDS: usize = 64;
const WAYS: usize = 4;
const BUSY_SLOTS: usize = 1024;

/// What is known of a state, for every size of the asker's credit pool.
#[derive(Clone, Copy, Default)]
struct Entry {
    high: u64,
    /// The key's low byte is replaced by the logarithm of the work; 0 marks an empty entry.
    low: u64,
    /// Won with at least this many credits, less 1; 0 if that is not known of any.
    won_from: u32,
    /// Lost with fewer credits than this.
    lost_below: u32,
    notes: u64,
}

/// What the table has on a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Known {
    Won,
    /// With some bits of the search's own. An entry keeps every bit that any of its losses had.
    Lost(u64),
}

impl Entry {
    fn holds(&self, key: Key) -> bool {
        self.high == (key.0 >> 64) as u64 && self.low >> 8 == key.0 as u64 >> 8 && self.work() > 0
    }

    fn work(&self) -> u8 {
        self.low as u8
    }
}

#[derive(Default)]
struct Shard {
    buckets: Vec<[Entry; WAYS]>,
    filled: usize,
}

impl Shard {
    fn bucket(&mut self, high: u64) -> Option<&mut [Entry; WAYS]> {
        let index = high as usize & self.buckets.len().checked_sub(1)?;
        Some(&mut self.buckets[index])
    }

    fn grow(&mut self, budget: &Budget) {
        let size = (self.buckets.len() * 2).max(8);
        let bytes = size * size_of::<[Entry; WAYS]>();
        if bytes > budget.memory / 2 / SHARDS || budget.reserve(bytes).is_err() {
            return;
        }
        let mut larger = Vec::new();
        if larger.try_reserve_exact(size).is_err() {
            return budget.release(bytes);
        }
        larger.resize(size, [Entry::default(); WAYS]);
        let old = std::mem::replace(&mut self.buckets, larger);
        for entry in old.iter().flatten().filter(|entry| entry.work() > 0) {
            // A bucket splits in two, so there is always room.
            let free =
                self.bucket(entry.high).and_then(|bucket| bucket.iter_mut().find(|slot| slot.work() == 0));
            free.into_iter().for_each(|slot| *slot = *entry);
        }
        budget.release(size_of_val(&old[..]));
    }
}

/// Keeps each shard's lock on a cache line of its own.
#[derive(Default)]
#[repr(align(64))]
pub struct Padded<T>(Mutex<T>);

impl<T> Padded<T> {
    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Sharded<T>(Vec<Padded<T>>);

impl<T: Default> Default for Sharded<T> {
    fn default() -> Self {
        Sharded((0..SHARDS).map(|_| Padded::default()).collect())
    }
}

impl<T> Sharded<T> {
    pub fn of(&self, key: Key) -> MutexGuard<'_, T> {
        self.0[(key.0 >> 122) as usize % SHARDS].lock()
    }
}

#[derive(Default)]
pub struct Table(Sharded<Shard>);

impl Table {
    /// The most credits that an entry can tell apart.
    pub const MAX_CREDITS: u64 = u32::MAX as u64 - 1;

    pub fn get(&self, key: Key, credits: u32) -> Option<Known> {
        let mut shard = self.0.of(key);
        let entry = shard.bucket((key.0 >> 64) as u64)?.iter().find(|entry| entry.holds(key))?;
        if entry.won_from > 0 && credits + 1 >= entry.won_from {
            Some(Known::Won)
        } else {
            (credits < entry.lost_below).then_some(Known::Lost(entry.notes))
        }
    }

    pub fn put(&self, key: Key, credits: u32, known: Known, nodes: u64, budget: &Budget) {
        let high = (key.0 >> 64) as u64;
        let mut shard = self.0.of(key);
        if shard.filled * 2 >= shard.buckets.len() * WAYS {
            shard.grow(budget);
        }
        let Some(bucket) = shard.bucket(high) else { return };
        let slot = bucket
            .iter_mut()
            .min_by_key(|entry| (!entry.holds(key), entry.work()))
            .expect("a bucket has ways");
        let was_empty = slot.work() == 0;
        if !slot.holds(key) {
            *slot = Entry { high, ..Entry::default() };
        }
        let work = slot.work().max(nodes.max(1).ilog2() as u8 + 1);
        slot.low = key.0 as u64 & !0xff | u64::from(work);
        match known {
            Known::Won if slot.won_from == 0 => slot.won_from = credits + 1,
            Known::Won => slot.won_from = slot.won_from.min(credits + 1),
            Known::Lost(notes) => {
                (slot.lost_below, slot.notes) = (slot.lost_below.max(credits + 1), slot.notes | notes)
            }
        }
        shard.filled += usize::from(was_empty);
    }
}

/// The nodes that threads are working on, so that others take a different one first. A lost mark
/// only costs work.
pub struct Busy(Vec<AtomicU64>);

impl Default for Busy {
    fn default() -> Busy {
        Busy((0..BUSY_SLOTS).map(|_| AtomicU64::new(0)).collect())
    }
}

impl Busy {
    fn slot(&self, key: Key) -> &AtomicU64 {
        &self.0[(key.0 >> 64) as usize % BUSY_SLOTS]
    }

    pub fn contains(&self, key: Key) -> bool {
        self.slot(key).load(Relaxed) == key.0 as u64
    }

    pub fn during<T>(&self, key: Key, work: impl FnOnce() -> T) -> T {
        self.slot(key).store(key.0 as u64, Relaxed);
        let result = work();
        self.slot(key).store(0, Relaxed);
        result
    }
}

#[cfg(test)]
mod tests {
    use super::Known::*;
    use super::*;
    use std::time::Duration;

    fn budget(memory: usize) -> Budget {
        Budget::new(Duration::MAX, memory, Default::default())
    }

    #[test]
    fn an_entry_settles_richer_wins_and_poorer_losses() {
        let (table, budget, key) = (Table::default(), budget(1 << 20), Key::of(1));
        table.put(key, 7, Won, 1, &budget);
        table.put(key, 1, Lost(1), 1, &budget);
        table.put(key, 3, Lost(4), 1, &budget);
        let known = [0, 3, 4, 6, 7, 90].map(|credits| table.get(key, credits));
        assert_eq!(known, [Some(Lost(5)), Some(Lost(5)), None, None, Some(Won), Some(Won)]);
        assert_eq!(table.get(Key::of(2), 7), None);
    }

    #[test]
    fn a_full_table_replaces_entries_within_its_memory_and_never_lies() {
        let (table, budget) = (Table::default(), budget(1 << 20));
        let value = |n: u64| if n.is_multiple_of(2) { Won } else { Lost(n) };
        table.put(Key::of(u64::MAX), 0, Won, 1 << 40, &budget);
        (0..200_000u64).for_each(|n| table.put(Key::of(n), 0, value(n), 1, &budget));
        assert!(budget.free() >= 1 << 19);
        let kept: Vec<_> = (0..200_000u64).filter_map(|n| Some((n, table.get(Key::of(n), 0)?))).collect();
        assert!((10_000..100_000).contains(&kept.len()));
        assert!(kept.iter().all(|&(n, known)| known == value(n)));
        assert_eq!(table.get(Key::of(u64::MAX), 0), Some(Won), "the costly entry stays");
    }
}
