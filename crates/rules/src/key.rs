//! 128-bit keys that are equal for states that differ only in bookkeeping.

mod kept;
mod parts;

use crate::*;
pub(crate) use kept::KeptKeys;
use parts::Parts;
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(pub u128);

impl Hash for Key {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0 as u64);
        hasher.write_u64((self.0 >> 64) as u64);
    }
}

impl Key {
    pub fn of(value: impl Hash) -> Key {
        let mut mixer = Mixer::default();
        value.hash(&mut mixer);
        mixer.key()
    }

    /// The sum of this many copies.
    pub fn times(self, copies: u64) -> Key {
        Key(self.0.wrapping_mul(u128::from(copies)))
    }
}

/// Adding keys makes the key of an unordered collection.
impl std::ops::AddAssign for Key {
    fn add_assign(&mut self, other: Key) {
        self.0 = self.0.wrapping_add(other.0);
    }
}

impl std::iter::Sum for Key {
    fn sum<I: Iterator<Item = Key>>(keys: I) -> Key {
        Key(keys.fold(0, |total, key| total.wrapping_add(key.0)))
    }
}

/// Two independent 64-bit lanes of multiply-and-fold. Streaming hashers cost several times as much
/// on the two or three words that a card takes.
#[derive(Clone, Copy, Debug)]
pub struct Mixer(u64, u64);

impl Default for Mixer {
    fn default() -> Mixer {
        Mixer(0x243f_6a88_85a3_08d3, 0x1319_8a2e_0370_7344)
    }
}

fn fold(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    product as u64 ^ (product >> 64) as u64
}

impl Mixer {
    #[inline]
    pub fn key(mut self) -> Key {
        self.write_u64(0xa409_3822_299f_31d0);
        Key(u128::from(self.0) << 64 | u128::from(self.1))
    }
}

macro_rules! write_as_word {
    ($($method:ident: $int:ty),*) => {$(
        #[inline]
        fn $method(&mut self, value: $int) {
            self.write_u64(value as u64);
        }
    )*};
}

macro_rules! write_by_words {
    () => {
        write_as_word!(write_u8: u8, write_u16: u16, write_u32: u32, write_usize: usize, write_i64: i64, write_isize: isize);

        fn write(&mut self, bytes: &[u8]) {
            for chunk in bytes.chunks(8) {
                let mut word = [0; 8];
                word[..chunk.len()].copy_from_slice(chunk);
                self.write_u64(u64::from_le_bytes(word));
            }
        }
    };
}

impl Hasher for Mixer {
    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.0 = fold(self.0 ^ word, 0x9e37_79b9_7f4a_7c15);
        self.1 = fold(self.1.wrapping_add(word), 0xd6e8_feb8_6659_fd93);
    }

    write_by_words!();

    fn finish(&self) -> u64 {
        self.key().0 as u64
    }
}

/// For hash maps whose keys are [`Key`]s.
pub type Mixing = std::hash::BuildHasherDefault<Mixer>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Places {
    /// Remotes, and the cards of a root or the rig, are told apart by where they lie.
    Fixed,
    Interchangeable,
}

/// Hashes work in progress, with each handle and server replaced by its key and by the order in
/// which it first comes up. The order tells "the same card again" from "an alike card".
struct Renamer<'a> {
    parts: &'a Parts<'a>,
    mixer: Mixer,
    met: SmallVec<[i32; 16]>,
}

impl Renamer<'_> {
    fn is_new(&mut self, name: i32) -> bool {
        let order = self.met.iter().position(|&met| met == name);
        self.mixer.write_usize(order.unwrap_or(self.met.len()));
        if order.is_none() {
            self.met.push(name);
        }
        order.is_none()
    }
}

impl Hasher for Renamer<'_> {
    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.mixer.write_u64(word);
    }

    write_by_words!();

    fn write_i16(&mut self, handle: i16) {
        let id = CardId(handle as u16);
        if !id.is_some() {
            self.mixer.write_u64(u64::MAX);
        } else if self.is_new(i32::from(id.0)) {
            let card = self.parts.state.board[id];
            self.parts.key_of(id).hash(&mut self.mixer);
            (card.host, card.server).hash(self);
        }
    }

    fn write_i32(&mut self, server: i32) {
        if self.is_new(-1 - server) {
            let found = self.parts.servers.iter().find(|entry| i32::from(entry.0.0) == server);
            (server.min(3) as u8, found.map(|entry| entry.1)).hash(&mut self.mixer);
        }
    }

    fn finish(&self) -> u64 {
        self.mixer.finish()
    }
}

impl State {
    /// Equal for states that differ only in handles and in the order of unordered piles.
    pub fn exact_key(&self) -> Key {
        self.key(Places::Fixed, None, Zones::NONE)
    }

    /// Also equal when remotes, or the cards of a root or the rig, have changed places. One
    /// player's credit pool can be left out.
    pub fn symmetric_key(&self, without_pool: Option<Side>) -> Key {
        self.key(Places::Interchangeable, without_pool, Zones::NONE)
    }

    /// The same, and also equal whatever lies in some piles.
    pub fn symmetric_key_ignoring(&self, without_pool: Option<Side>, piles: Zones) -> Key {
        self.key(Places::Interchangeable, without_pool, piles)
    }

    fn key(&self, places: Places, without_pool: Option<Side>, ignored: Zones) -> Key {
        let parts = Parts::new(self, places, ignored);
        let mut players = self.players;
        if let Some(side) = without_pool {
            players[side].credits = 0;
        }
        let total = parts.total;
        let mut renamer = Renamer { parts: &parts, mixer: Mixer::default(), met: SmallVec::new() };
        (total, players, self.tags, self.core_damage, self.bad_publicity).hash(&mut renamer);
        (self.turn, self.step, self.turns_left, &self.history, self.status, self.bookmark).hash(&mut renamer);
        (&self.dealt, &self.run, self.accessing, &self.frames, &self.pending, &self.lingering)
            .hash(&mut renamer);
        // Most states have none of these, and an empty list would cost a word of its own.
        if !self.encounters.is_empty()
            || !self.remembered.is_empty()
            || self.extra_accesses != [0; 2]
            || self.mark.is_some()
        {
            (&self.encounters, &self.remembered, self.extra_accesses, self.mark).hash(&mut renamer);
        }
        if !self.groups.is_empty() {
            self.groups.hash(&mut renamer);
        }
        // One that is due waits for the end of the instruction in hand.
        if self.checkpoint_due {
            renamer.write_u8(1);
        }
        renamer.mixer.key()
    }
}
