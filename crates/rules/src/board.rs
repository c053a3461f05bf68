//! Where every card lies, in what order, and with what counters.

use crate::key::KeptKeys;
use crate::{Card, CardId, Counter, Flags, Server, Zone};
use smallvec::SmallVec;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Counted {
    pub card: CardId,
    pub counter: Counter,
    pub count: u64,
}

/// A server, and where its cards end within the root zone and within the ice zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Column {
    server: Server,
    ends: [u16; 2],
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Board {
    cards: Vec<Card>,
    /// Every handle, zone after zone.
    layout: Vec<CardId>,
    /// Where each zone begins in `layout`, and where the last ends.
    bounds: [u16; Zone::ALL.len() + 1],
    /// The centrals, then the remotes that have a card, in order.
    columns: Vec<Column>,
    /// Sorted, and never zero. Copies are here only if they are too many for the card to hold.
    counters: Vec<Counted>,
    /// Forgotten by every method that can change a card.
    keys: KeptKeys,
}

impl Default for Board {
    fn default() -> Board {
        let columns = Server::CENTRALS.map(|server| Column { server, ends: [0; 2] }).into();
        Board {
            cards: Vec::new(),
            layout: Vec::new(),
            bounds: Default::default(),
            columns,
            counters: Vec::new(),
            keys: KeptKeys::default(),
        }
    }
}

impl Clone for Board {
    fn clone(&self) -> Board {
        Board {
            cards: with_room(&self.cards),
            layout: with_room(&self.layout),
            bounds: self.bounds,
            columns: self.columns.clone(),
            counters: with_room(&self.counters),
            keys: self.keys.clone(),
        }
    }

    fn clone_from(&mut self, source: &Board) {
        self.cards.clone_from(&source.cards);
        self.layout.clone_from(&source.layout);
        self.bounds = source.bounds;
        self.columns.clone_from(&source.columns);
        self.counters.clone_from(&source.counters);
        self.keys.clone_from(&source.keys);
    }
}

/// A copy that the next move can add to without growing it.
fn with_room<T: Copy>(items: &[T]) -> Vec<T> {
    let mut copy = Vec::with_capacity(items.len() + 4);
    copy.extend_from_slice(items);
    copy
}

pub(crate) fn copy_into<T: Copy, const N: usize>(target: &mut SmallVec<[T; N]>, source: &[T]) {
    target.clear();
    if !source.is_empty() {
        target.extend_from_slice(source);
    }
}

/// As `partition_point`. On a real board the lists are so short that counting is quicker than halving.
#[inline]
pub(crate) fn count_leading<T>(items: &[T], leads: impl Fn(&T) -> bool) -> usize {
    if items.len() > 16 {
        items.partition_point(leads)
    } else {
        items.iter().take_while(|item| leads(item)).count()
    }
}

impl std::ops::Index<CardId> for Board {
    type Output = Card;
    fn index(&self, id: CardId) -> &Card {
        &self.cards[id.index()]
    }
}

impl std::ops::IndexMut<CardId> for Board {
    #[inline]
    fn index_mut(&mut self, id: CardId) -> &mut Card {
        self.keys.forget(self[id].zone);
        &mut self.cards[id.index()]
    }
}

impl Board {
    pub fn len(&self) -> usize {
        self.cards.len()
    }

    pub fn keys(&self) -> &KeptKeys {
        &self.keys
    }

    pub fn forget_keys(&mut self) {
        self.keys = KeptKeys::default();
    }

    /// By handle.
    pub fn cards(&self) -> &[Card] {
        &self.cards
    }

    #[inline]
    fn span(&self, zone: Zone) -> Range<usize> {
        usize::from(self.bounds[zone as usize])..usize::from(self.bounds[zone as usize + 1])
    }

    #[inline]
    pub fn zone(&self, zone: Zone) -> &[CardId] {
        &self.layout[self.span(zone)]
    }

    pub fn zone_mut(&mut self, zone: Zone) -> &mut [CardId] {
        self.keys.forget(zone);
        let span = self.span(zone);
        &mut self.layout[span]
    }

    /// The cards of all zones up to and including `last`.
    pub fn through(&self, last: Zone) -> &[CardId] {
        &self.layout[..self.span(last).end]
    }

    pub fn servers(&self) -> impl ExactSizeIterator<Item = Server> + DoubleEndedIterator + Clone {
        self.columns.iter().map(|column| column.server)
    }

    /// Each server, with its root and its ice.
    pub fn columns(&self) -> impl Iterator<Item = (Server, &[CardId], &[CardId])> {
        let (roots, ice, mut starts) = (self.zone(Zone::Root), self.zone(Zone::Ice), [0; 2]);
        self.columns.iter().map(move |column| {
            let ends = column.ends.map(usize::from);
            let starts = std::mem::replace(&mut starts, ends);
            (column.server, &roots[starts[0]..ends[0]], &ice[starts[1]..ends[1]])
        })
    }

    #[inline]
    pub fn has_server(&self, server: Server) -> bool {
        self.find_column(server).is_ok()
    }

    #[inline]
    fn find_column(&self, server: Server) -> Result<usize, usize> {
        // Unless a remote has gone, a server's number is its index.
        match self.columns.get(usize::from(server.0)) {
            Some(column) if column.server == server => Ok(usize::from(server.0)),
            _ => self.columns.binary_search_by_key(&server, |column| column.server),
        }
    }

    fn ends_before(&self, column: usize) -> [u16; 2] {
        column.checked_sub(1).map_or([0; 2], |before| self.columns[before].ends)
    }

    /// Where a server's cards are within the root or ice zone.
    #[inline]
    pub fn server_span(&self, zone: Zone, server: Server) -> Range<usize> {
        let end = |column| usize::from(self.ends_before(column)[usize::from(zone == Zone::Ice)]);
        match self.find_column(server) {
            Ok(column) => end(column)..end(column + 1),
            Err(column) => end(column)..end(column),
        }
    }

    #[inline]
    pub fn in_server(&self, zone: Zone, server: Server) -> &[CardId] {
        &self.zone(zone)[self.server_span(zone, server)]
    }

    /// Counts a card into its server, or out of it.
    fn count_in_server(&mut self, card: &Card, change: i16) {
        let index = self.find_column(card.server).unwrap_or_else(|index| {
            self.columns.insert(index, Column { server: card.server, ends: self.ends_before(index) });
            index
        });
        for column in &mut self.columns[index..] {
            let end = &mut column.ends[usize::from(card.zone == Zone::Ice)];
            *end = end.wrapping_add_signed(change);
        }
        if card.server.is_remote() && self.columns[index].ends == self.ends_before(index) {
            self.columns.remove(index);
        }
    }

    #[inline(always)]
    pub fn conditions_on(&self, host: CardId) -> &[CardId] {
        if self.span(Zone::Condition).is_empty() { &[] } else { self.find_conditions(host) }
    }

    fn find_conditions(&self, host: CardId) -> &[CardId] {
        let (all, cards) = (self.zone(Zone::Condition), self.cards());
        if all.first().is_none_or(|first| cards[first.index()].host > host) {
            return &[];
        }
        let rest = &all[all.partition_point(|id| cards[id.index()].host < host)..];
        &rest[..rest.iter().take_while(|id| cards[id.index()].host == host).count()]
    }

    /// Its index within its zone.
    pub fn position(&self, id: CardId) -> usize {
        let zone = self.zone(self[id].zone);
        zone.iter().position(|&other| other == id).expect("every card is in its zone")
    }

    /// The index at which a card comes last among those that it is ordered with.
    fn last_index(&self, card: &Card) -> usize {
        match card.zone {
            Zone::Root | Zone::Ice => self.server_span(card.zone, card.server).end,
            Zone::Condition => self.zone(card.zone).partition_point(|&id| self[id].host <= card.host),
            zone => self.span(zone).len(),
        }
    }

    fn insert(&mut self, id: CardId, index: Option<usize>) {
        let card = self[id];
        let index = index.unwrap_or_else(|| self.last_index(&card));
        self.layout.insert(self.span(card.zone).start + index, id);
        self.count_in(&card, 1);
    }

    /// Adds a card at an index of its zone, or last.
    pub fn add(&mut self, card: Card, index: Option<usize>) -> CardId {
        let id = CardId(self.cards.len() as u16);
        self.cards.push(Card { extra_copies: 0, ..card });
        self.insert(id, index);
        id
    }

    /// Takes a card out of the order, lets `change` say where it lies now, and puts it back.
    pub fn shift(&mut self, id: CardId, index: Option<usize>, change: impl FnOnce(&mut Card)) {
        let card = self[id];
        self.layout.remove(self.span(card.zone).start + self.position(id));
        self.count_in(&card, -1);
        change(&mut self[id]);
        self.insert(id, index);
    }

    /// Counts a card into its place, or out of it.
    #[inline]
    fn count_in(&mut self, card: &Card, change: i16) {
        self.keys.forget(card.zone);
        for end in &mut self.bounds[card.zone as usize + 1..] {
            *end = end.wrapping_add_signed(change);
        }
        if card.in_server() {
            self.count_in_server(card, change);
        }
    }

    /// Drops cards for good. The handles of the others stay valid.
    pub fn retain(&mut self, keep: impl Fn(&Card) -> bool) {
        self.forget_keys();
        let cards = &self.cards;
        self.layout.retain(|id| keep(&cards[id.index()]));
        self.counters.retain(|entry| keep(&cards[entry.card.index()]));
        for (zone, end) in Zone::ALL.into_iter().zip(&mut self.bounds[1..]) {
            *end = self.layout.partition_point(|id| cards[id.index()].zone <= zone) as u16;
        }
        self.columns = Board::default().columns;
        for index in self.span(Zone::Root).start..self.span(Zone::Ice).end {
            let card = self[self.layout[index]];
            self.count_in_server(&card, 1);
        }
        // Ice is set up last, so this gives back nearly all the room that it took.
        self.cards.truncate(self.layout.iter().map(|id| id.index() + 1).max().unwrap_or(0));
    }

    fn find_counter(&self, card: CardId, counter: Counter) -> Result<usize, usize> {
        // One number compares without a branch, and a pair does not.
        let order = |card: CardId, counter: Counter| u32::from(card.0) << 8 | counter as u32;
        self.counters.binary_search_by_key(&order(card, counter), |entry| order(entry.card, entry.counter))
    }

    #[inline]
    pub fn counter(&self, card: CardId, counter: Counter) -> u64 {
        match counter {
            Counter::ExtraCopies => self.copies(card) - 1,
            _ if self[card].is(Flags::COUNTED) => self.listed(card, counter),
            _ => 0,
        }
    }

    fn listed(&self, card: CardId, counter: Counter) -> u64 {
        self.find_counter(card, counter).map_or(0, |index| self.counters[index].count)
    }

    pub fn counters_on(&self, card: CardId) -> &[Counted] {
        if !self[card].is(Flags::COUNTED) {
            return &[];
        }
        let rest = &self.counters[count_leading(&self.counters, |entry| entry.card < card)..];
        &rest[..rest.iter().take_while(|entry| entry.card == card).count()]
    }

    pub fn set_counter(&mut self, card: CardId, counter: Counter, count: u64) {
        if counter != Counter::ExtraCopies {
            return self.list(card, counter, count);
        }
        let held = u16::try_from(count).unwrap_or(u16::MAX);
        if std::mem::replace(&mut self[card].extra_copies, held) == u16::MAX || held == u16::MAX {
            self.list(card, counter, if held == u16::MAX { count } else { 0 });
        }
    }

    fn list(&mut self, card: CardId, counter: Counter, count: u64) {
        self.keys.forget(self[card].zone);
        match (self.find_counter(card, counter), count) {
            (Err(_), 0) => {}
            (Ok(index), 0) => {
                self.counters.remove(index);
                if self.counters_on(card).is_empty() {
                    self[card].flags -= Flags::COUNTED;
                }
            }
            (Ok(index), _) => self.counters[index].count = count,
            (Err(index), _) => {
                self.counters.insert(index, Counted { card, counter, count });
                self[card].flags |= Flags::COUNTED;
            }
        }
    }

    pub fn clear_counters(&mut self, unwanted: impl Fn(&Counted) -> bool) {
        let mut index = 0;
        while let Some(&entry) = self.counters.get(index) {
            if unwanted(&entry) {
                self.set_counter(entry.card, entry.counter, 0);
            } else {
                index += 1;
            }
        }
    }

    pub fn clear_flags(&mut self, flags: Flags) {
        for card in self.cards.iter_mut().filter(|card| card.is(flags)) {
            card.flags -= flags;
            self.keys.forget(card.zone);
        }
    }

    #[inline(always)]
    pub fn copies(&self, id: CardId) -> u64 {
        match self[id].extra_copies {
            u16::MAX => self.many_copies(id),
            extra => u64::from(extra) + 1,
        }
    }

    #[cold]
    fn many_copies(&self, id: CardId) -> u64 {
        self.listed(id, Counter::ExtraCopies) + 1
    }

    pub fn size(&self, zone: Zone) -> u64 {
        let cards = self.cards();
        self.zone(zone).iter().fold(0, |size, &id| match cards[id.index()].extra_copies {
            u16::MAX => size.saturating_add(self.copies(id)),
            extra => size.saturating_add(u64::from(extra) + 1),
        })
    }

    /// Makes the handle stand for one card. Its other copies follow it under a new handle.
    #[inline]
    pub fn isolate(&mut self, id: CardId) {
        if self[id].extra_copies > 0 {
            self.split_off_copies(id);
        }
    }

    fn split_off_copies(&mut self, id: CardId) {
        let others = self.copies(id) - 1;
        let mut copy = self[id];
        copy.flags -= Flags::COUNTED;
        let rest = self.add(copy, Some(self.position(id) + 1));
        self.set_counter(id, Counter::ExtraCopies, 0);
        self.set_counter(rest, Counter::ExtraCopies, others - 1);
        if let slot @ 1.. = self.counter(id, Counter::Slot) {
            self.set_counter(rest, Counter::Slot, slot + 1);
        }
    }

    /// Whether two cards of a pile differ in nothing but their handles and names as unknowns.
    #[inline]
    pub fn alike(&self, a: CardId, b: CardId) -> bool {
        let (a, b) = (&self[a], &self[b]);
        if a.face != b.face {
            return false;
        }
        let unordered = a.zone > Zone::Ice && (!a.zone.is_deck() || a.is(Flags::SHUFFLED));
        let flags = (a.flags ^ b.flags) - Flags::COUNTED - Flags::ACCESSED;
        unordered && (a.zone, a.host, a.fit, a.group) == (b.zone, b.host, b.fit, b.group) && flags.is_empty()
    }
}
