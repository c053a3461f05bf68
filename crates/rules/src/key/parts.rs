//! The keys of the cards: of each server, and of all together.

use super::kept::Rows;
use super::{Key, Mixer, Places};
use crate::board::Board;
use crate::*;
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};

pub(super) struct Parts<'a> {
    pub state: &'a State,
    /// Of those that have a card.
    pub servers: SmallVec<[(Server, Key); 12]>,
    pub total: Key,
    places: Places,
    /// The cards that host a program or a stored card.
    hosts: SmallVec<[CardId; 8]>,
}

// What the words that follow are about. Each kind of counter is its own, smaller, number.
const CARD: u64 = 1 << 63;
const CONDITIONS: u64 = 1 << 62;
const GUESTS: u64 = 1 << 61;

/// All that tells most cards apart.
#[inline(always)]
fn word(card: &Card, place: usize) -> u64 {
    let flags = u64::from((card.flags - Flags::COUNTED).bits());
    CARD | u64::from(card.face.0) | (card.zone as u64) << 16 | flags << 22 | (place as u64) << 44
}

fn depth_in(board: &Board, deck: Zone, id: CardId) -> usize {
    let above = board.zone(deck).iter().take_while(|&&above| above != id);
    above.filter(|&&above| !board[above].is(Flags::SHUFFLED)).count()
}

impl<'a> Parts<'a> {
    /// The cards of the `ignored` zones are left out.
    #[inline(always)]
    pub fn new(state: &'a State, places: Places, ignored: Zones) -> Parts<'a> {
        let board = &state.board;
        let mut parts =
            Parts { state, servers: SmallVec::new(), total: Key(0), places, hosts: SmallVec::new() };
        for guests in [board.zone(Zone::Rig), board.zone(Zone::Stored)] {
            guests.iter().filter_map(|&id| board[id].host.get()).for_each(|host| parts.hosts.push(host));
        }
        for zones in
            [&Zone::ALL[..=Zone::Rig as usize], &Zone::ALL[Zone::Installing as usize..Zone::Removed as usize]]
        {
            for &zone in zones {
                if !ignored.has(zone) {
                    parts.total += parts.kept_zone(zone);
                }
            }
        }
        parts.add_servers();
        parts
    }

    #[inline(always)]
    fn kept_zone(&self, zone: Zone) -> Key {
        let board = &self.state.board;
        if self.places == Places::Fixed {
            return if board.zone(zone).is_empty() { Key(0) } else { self.zone(zone) };
        }
        let kept = board.keys().zone(zone, || self.zone(zone));
        debug_assert!(board.len() > 300 || kept == self.zone(zone));
        kept
    }

    #[inline(never)]
    fn zone(&self, zone: Zone) -> Key {
        if zone.is_on_table() { self.sum_of(self.state.board.zone(zone)) } else { self.pile(zone) }
    }

    pub fn key_of(&self, id: CardId) -> Key {
        let board = &self.state.board;
        let card = &board[id];
        let place = match card.zone {
            Zone::Rd | Zone::Stack => depth_in(board, card.zone, id),
            zone if !zone.is_on_table() => 0,
            zone if zone != Zone::Ice && self.places == Places::Interchangeable => 0,
            zone if card.in_server() => {
                board.in_server(zone, card.server).iter().take_while(|&&other| other != id).count()
            }
            _ => board.position(id),
        };
        self.key_at(id, place)
    }

    #[inline(always)]
    fn key_at(&self, id: CardId, place: usize) -> Key {
        let mut mixer = Mixer::default();
        self.write(id, place, &mut mixer);
        mixer.key()
    }

    /// A card, with all that lies on it.
    #[inline(always)]
    fn write(&self, id: CardId, place: usize, mixer: &mut Mixer) {
        let (board, card) = (&self.state.board, &self.state.board[id]);
        mixer.write_u64(word(card, place));
        let is_bare = !card.is_unknown()
            && !card.is(Flags::COUNTED)
            && !card.zone.is_deck()
            && board.conditions_on(id).is_empty()
            && (self.hosts.is_empty() || !self.hosts.contains(&id));
        if !is_bare {
            *mixer = self.with_details(id, *mixer);
        }
    }

    #[inline(never)]
    fn with_details(&self, id: CardId, mut mixer: Mixer) -> Mixer {
        let (board, card) = (&self.state.board, &self.state.board[id]);
        if card.is_unknown() {
            mixer.write_u64(u64::from(card.fit.bits()) | u64::from(card.group) << 8);
        }
        // Elsewhere a card has no order among its copies, so the sum counts them.
        let is_in_order = card.zone.is_deck() && !card.is(Flags::SHUFFLED);
        if is_in_order {
            mixer.write_u64(board.copies(id));
        }
        // A named card in an unordered pile has no counters but its number of copies.
        if card.zone.is_on_table() || card.is_unknown() || is_in_order {
            for entry in board.counters_on(id) {
                let is_ignored = entry.counter == Counter::ExtraCopies
                    || entry.counter == Counter::Slot && self.places == Places::Interchangeable;
                if !is_ignored {
                    (entry.counter as u8, entry.count).hash(&mut mixer);
                }
            }
        }
        let copies_of = |&id: &CardId| self.key_of(id).times(board.copies(id));
        if let conditions @ [_, ..] = board.conditions_on(id) {
            (CONDITIONS, conditions.iter().map(copies_of).sum::<Key>()).hash(&mut mixer);
        }
        if self.hosts.contains(&id) {
            let others = board.zone(Zone::Rig).iter().chain(board.zone(Zone::Stored));
            let guests = others.filter(|&&other| board[other].host == id);
            (GUESTS, guests.map(copies_of).sum::<Key>()).hash(&mut mixer);
        }
        mixer
    }

    /// Of a root, or of a zone that lies in no server.
    #[inline(always)]
    fn sum_of(&self, cards: &[CardId]) -> Key {
        let step = usize::from(self.places == Places::Fixed);
        let mut sum = Key(0);
        for (index, &id) in cards.iter().enumerate() {
            sum += self.key_at(id, index * step);
        }
        sum
    }

    fn ice_rows(&self) -> Rows {
        let row = |(_, _, ice): (Server, &[CardId], &[CardId])| {
            let mut mixer = Mixer::default();
            ice.iter().for_each(|&id| self.write(id, 0, &mut mixer));
            (!ice.is_empty()).then(|| mixer.key())
        };
        Rows::from(&self.state.board.columns().filter_map(row).collect::<SmallVec<[_; 12]>>()[..])
    }

    fn add_servers(&mut self) {
        let board = &self.state.board;
        // What is kept knows nothing of a card that ice hosts, which can change while the ice does not.
        let fresh;
        let mut rows =
            if self.hosts.iter().any(|&host| matches!(board[host].zone, Zone::Ice | Zone::Condition)) {
                fresh = self.ice_rows();
                fresh.iter()
            } else {
                let kept = board.keys().rows(self.places, || self.ice_rows());
                debug_assert!(board.len() > 300 || *kept == self.ice_rows());
                kept.iter()
            };
        for (server, root, ice) in board.columns().filter(|column| column.1.len() + column.2.len() > 0) {
            let mut row =
                if ice.is_empty() { Key(0) } else { rows.next().expect("each row has a key").to_owned() };
            let name = if self.places == Places::Fixed { server.0 } else { server.0.min(3) };
            // A card's zone is part of its key, so the row cannot pass for a card of the root.
            row += self.sum_of(root);
            let key = Key::of((name, row));
            self.servers.push((server, key));
            self.total += key;
        }
    }

    /// A named card with no place of its own counts as its face's key times an odd key of how it lies.
    /// Cards in a row nearly always lie alike, so most cost only an addition.
    fn pile(&self, zone: Zone) -> Key {
        let (board, face_keys) = (&self.state.board, self.state.pool().face_keys());
        let scaled = |faces: Key, flags: Flags, depth: usize| {
            let lie = Card { flags, ..Card::new(Face::UNKNOWN, Side::Corp, zone) };
            Key(faces.0.wrapping_mul(Key::of(word(&lie, depth)).0 | 1))
        };
        let unordered = if zone.is_deck() { Flags::SHUFFLED } else { Flags::empty() };
        let (mut total, mut depth, mut rest) = (Key(0), 0, board.zone(zone));
        while let Some(&first) = rest.first() {
            let flags = board[first].flags;
            if board[first].is_unknown() || !flags.contains(unordered) {
                total += self.key_at(first, depth).times(board.copies(first));
                depth += usize::from(!flags.contains(unordered));
                rest = &rest[1..];
                continue;
            }
            let mut faces = Key(0);
            while let [id, later @ ..] = rest
                && let card = &board[*id]
                && card.flags == flags
                && !card.is_unknown()
            {
                faces += face_keys[usize::from(card.face.0)].times(board.copies(*id));
                rest = later;
            }
            total += scaled(faces, flags, depth);
        }
        total
    }
}
