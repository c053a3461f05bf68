//! 128-bit keys that are equal for states that differ only in bookkeeping.

use crate::board::{Board, Counted};
use crate::*;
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

/// The key of each server, and of each card on the table.
struct Parts<'a> {
    state: &'a State,
    /// In the order of [`State::cards`].
    table: SmallVec<[Key; 48]>,
    servers: SmallVec<[(Server, Key); 12]>,
    total: Key,
    /// By handle, where its counters begin. Empty unless there are so many that searching is slow.
    first_counters: Vec<u32>,
}

const FEW_COUNTERS: usize = 16;

fn first_counters(board: &Board) -> Vec<u32> {
    if board.counters().len() <= FEW_COUNTERS {
        return Vec::new();
    }
    let mut firsts = vec![0; board.len()];
    (0..board.counters().len())
        .rev()
        .for_each(|index| firsts[board.counters()[index].card.index()] = index as u32);
    firsts
}

/// All that tells most cards apart.
fn word(card: &Card, place: u64) -> u64 {
    let flags = u64::from((card.flags - Flags::COUNTED).bits());
    u64::from(card.face.0) | (card.zone as u64) << 16 | flags << 22 | place << 44
}

fn depth_in(board: &Board, deck: Zone, id: CardId) -> u64 {
    board
        .zone(deck)
        .iter()
        .take_while(|&&above| above != id)
        .filter(|&&above| !board[above].is(Flags::SHUFFLED))
        .count() as u64
}

impl<'a> Parts<'a> {
    /// The cards of the `ignored` zones are left out.
    fn new(state: &'a State, places: Places, ignored: Zones) -> Parts<'a> {
        let first_counters = first_counters(&state.board);
        let mut parts =
            Parts { state, table: SmallVec::new(), servers: SmallVec::new(), total: Key(0), first_counters };
        parts.add_table(places);
        for zone in &Zone::ALL[Zone::Installing as usize..Zone::Removed as usize] {
            if !ignored.has(*zone) {
                parts.add_pile(*zone, places);
            }
        }
        for (server, key) in &mut parts.servers {
            let name = if places == Places::Fixed { server.0 } else { server.0.min(3) };
            *key = Key::of((*key, name));
            parts.total += *key;
        }
        parts
    }

    #[inline(always)]
    fn counters_on(&self, id: CardId) -> impl Iterator<Item = &'a Counted> {
        let board = &self.state.board;
        let from = self.first_counters.get(id.index()).map(|&first| &board.counters()[first as usize..]);
        from.unwrap_or_else(|| board.counters_on(id)).iter().take_while(move |entry| entry.card == id)
    }

    #[inline(always)]
    fn own_key(&self, id: CardId, card: &Card, place: u64, places: Places) -> Key {
        self.own_mixer(id, card, place, places).key()
    }

    #[inline(always)]
    fn own_mixer(&self, id: CardId, card: &Card, place: u64, places: Places) -> Mixer {
        let mut mixer = Mixer::default();
        mixer.write_u64(word(card, place));
        if card.is_unknown() {
            (card.fit, card.group).hash(&mut mixer);
        }
        // A named card in an unordered pile has no counters but its number of copies.
        let ordered_deck = card.zone.is_deck() && !card.is(Flags::SHUFFLED);
        if card.is(Flags::COUNTED) && (card.zone.is_on_table() || card.is_unknown() || ordered_deck) {
            for entry in self.counters_on(id) {
                let ignored = match entry.counter {
                    Counter::ExtraCopies => !ordered_deck,
                    Counter::Slot => places == Places::Interchangeable,
                    _ => false,
                };
                if !ignored {
                    (entry.counter, entry.count).hash(&mut mixer);
                }
            }
        }
        mixer
    }

    fn add_pile(&mut self, zone: Zone, places: Places) {
        let (board, mut depth) = (&self.state.board, 0);
        let cards = board.cards();
        for &id in board.zone(zone) {
            let card = &cards[id.index()];
            let key = self.own_key(id, card, depth, places);
            self.total += if card.is(Flags::COUNTED) { key.times(board.copies(id)) } else { key };
            depth += u64::from(zone.is_deck() && !card.is(Flags::SHUFFLED));
        }
    }

    /// A card's key with those of the cards that it hosts folded in.
    fn with_guests(&self, id: CardId, own: Key, places: Places) -> Key {
        let board = &self.state.board;
        let guest = |guest: CardId| {
            let place = if places == Places::Fixed && board[guest].zone == Zone::Rig {
                board.position(guest) as u64
            } else {
                0
            };
            let own = self.own_key(guest, &board[guest], place, places);
            let key = if board[guest].zone == Zone::Rig { self.with_guests(guest, own, places) } else { own };
            key.times(board.copies(guest))
        };
        let others = board.zone(Zone::Rig).iter().chain(board.zone(Zone::Stored));
        match others.filter(|&&other| board[other].host == id).map(|&other| guest(other)).sum() {
            Key(0) => own,
            guests => Key::of((own, guests)),
        }
    }

    /// Empty if there are none.
    fn conditions_by_host(&self, places: Places) -> Vec<Key> {
        let (board, conditions) = (&self.state.board, self.state.board.zone(Zone::Condition));
        let mut sums = vec![Key(0); conditions.last().map_or(0, |&last| board[last].host.index() + 1)];
        for &id in conditions {
            let extra = self.counters_on(id).find(|entry| entry.counter == Counter::ExtraCopies);
            let copies = extra.map_or(1, |entry| entry.count + 1);
            sums[board[id].host.index()] += self.own_key(id, &board[id], 0, places).times(copies);
        }
        sums
    }

    fn add_table(&mut self, places: Places) {
        let board = &self.state.board;
        let cards = board.cards();
        let guests =
            board.zone(Zone::Rig).iter().chain(board.zone(Zone::Stored)).map(|id| cards[id.index()].host);
        let hosts: SmallVec<[CardId; 8]> = guests.filter(|host| host.is_some()).collect();
        let conditions = self.conditions_by_host(places);
        let (mut place, mut row) = (0, (Zone::Identity, Server::HQ));
        for &id in board.through(Zone::Ice) {
            let card = &cards[id.index()];
            let here = (card.zone, if card.in_server() { card.server } else { Server::HQ });
            place = if std::mem::replace(&mut row, here) == here { place + 1 } else { 0 };
            let ordered = card.zone == Zone::Ice || places == Places::Fixed;
            let mut mixer = self.own_mixer(id, card, if ordered { place } else { 0 }, places);
            if let Some(sum) = conditions.get(id.index()).filter(|sum| sum.0 != 0) {
                sum.hash(&mut mixer);
            }
            let mut key = mixer.key();
            if hosts.contains(&id) {
                key = self.with_guests(id, key, places);
            }
            self.table.push(key);
            if !card.in_server() {
                self.total += key;
            } else if let Some(entry) = self.servers.iter_mut().rev().find(|entry| entry.0 == card.server) {
                entry.1 += key;
            } else {
                self.servers.push((card.server, key));
            }
        }
    }

    fn key_of(&self, id: CardId, places: Places) -> Key {
        let board = &self.state.board;
        match (board.through(Zone::Ice).iter().position(|&other| other == id), board[id].zone) {
            (Some(index), _) => self.table[index],
            (None, zone) => self.own_key(
                id,
                &board[id],
                if zone.is_deck() { depth_in(board, zone, id) } else { 0 },
                places,
            ),
        }
    }
}

/// Hashes work in progress, with each handle and server replaced by its key and by the order in
/// which it first comes up. The order tells "the same card again" from "an alike card".
struct Renamer<'a> {
    parts: &'a Parts<'a>,
    places: Places,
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
            self.parts.key_of(id, self.places).hash(&mut self.mixer);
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
        let mut renamer = Renamer { parts: &parts, places, mixer: Mixer::default(), met: SmallVec::new() };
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
