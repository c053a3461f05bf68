//! Where every card lies, in what order, and with what counters.

use crate::{Card, CardId, Counter, Flags, Server, Zone};
use smallvec::SmallVec;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Counted {
    pub card: CardId,
    pub counter: Counter,
    pub count: u64,
}

#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Board {
    cards: Vec<Card>,
    /// Every handle, zone after zone.
    layout: Vec<CardId>,
    /// Where each zone ends in `layout`.
    ends: [u16; Zone::ALL.len()],
    /// Sorted, and never zero.
    counters: Vec<Counted>,
}

impl Clone for Board {
    fn clone(&self) -> Board {
        Board {
            cards: with_room(&self.cards),
            layout: with_room(&self.layout),
            ends: self.ends,
            counters: with_room(&self.counters),
        }
    }

    fn clone_from(&mut self, source: &Board) {
        self.cards.clone_from(&source.cards);
        self.layout.clone_from(&source.layout);
        self.ends = source.ends;
        self.counters.clone_from(&source.counters);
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
    fn index_mut(&mut self, id: CardId) -> &mut Card {
        &mut self.cards[id.index()]
    }
}

impl Board {
    pub fn len(&self) -> usize {
        self.cards.len()
    }

    /// By handle.
    pub fn cards(&self) -> &[Card] {
        &self.cards
    }

    fn span(&self, zone: Zone) -> Range<usize> {
        let index = zone as usize;
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        usize::from(start)..usize::from(self.ends[index])
    }

    pub fn zone(&self, zone: Zone) -> &[CardId] {
        &self.layout[self.span(zone)]
    }

    pub fn zone_mut(&mut self, zone: Zone) -> &mut [CardId] {
        let span = self.span(zone);
        &mut self.layout[span]
    }

    /// The cards of all zones up to and including `last`.
    pub fn through(&self, last: Zone) -> &[CardId] {
        &self.layout[..self.span(last).end]
    }

    /// Where a server's cards are within the root or ice zone.
    pub fn server_span(&self, zone: Zone, server: Server) -> Range<usize> {
        let (ids, cards) = (self.zone(zone), self.cards());
        let start = count_leading(ids, |id| cards[id.index()].server < server);
        start..start + count_leading(&ids[start..], |id| cards[id.index()].server == server)
    }

    pub fn in_server(&self, zone: Zone, server: Server) -> &[CardId] {
        &self.zone(zone)[self.server_span(zone, server)]
    }

    pub fn conditions_on(&self, host: CardId) -> &[CardId] {
        let (all, cards) = (self.zone(Zone::Condition), self.cards());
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
        self.move_ends(card.zone, 1);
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
        let zone = self[id].zone;
        self.layout.remove(self.span(zone).start + self.position(id));
        self.move_ends(zone, -1);
        change(&mut self[id]);
        self.insert(id, index);
    }

    /// Goes over all of them, which the processor does at once.
    #[inline]
    fn move_ends(&mut self, first: Zone, by: i16) {
        for (zone, end) in (0u16..).zip(&mut self.ends) {
            *end = end.wrapping_add_signed(if zone >= first as u16 { by } else { 0 });
        }
    }

    /// Drops cards for good. The handles of the others stay valid.
    pub fn retain(&mut self, keep: impl Fn(&Card) -> bool) {
        let cards = &self.cards;
        self.layout.retain(|id| keep(&cards[id.index()]));
        self.counters.retain(|entry| keep(&cards[entry.card.index()]));
        for (zone, end) in Zone::ALL.into_iter().zip(&mut self.ends) {
            *end = self.layout.partition_point(|id| cards[id.index()].zone <= zone) as u16;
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
        if !self[card].is(Flags::COUNTED) {
            return 0;
        }
        self.find_counter(card, counter).map_or(0, |index| self.counters[index].count)
    }

    pub fn counters(&self) -> &[Counted] {
        &self.counters
    }

    pub fn counters_on(&self, card: CardId) -> &[Counted] {
        if !self[card].is(Flags::COUNTED) {
            return &[];
        }
        let rest = &self.counters[count_leading(&self.counters, |entry| entry.card < card)..];
        &rest[..rest.iter().take_while(|entry| entry.card == card).count()]
    }

    pub fn set_counter(&mut self, card: CardId, counter: Counter, count: u64) {
        if counter == Counter::ExtraCopies {
            self[card].extra_copies = u16::try_from(count).unwrap_or(u16::MAX);
        }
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
        self.cards.iter_mut().for_each(|card| card.flags -= flags);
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
        self.counter(id, Counter::ExtraCopies) + 1
    }

    pub fn size(&self, zone: Zone) -> u64 {
        let cards = self.cards();
        self.zone(zone).iter().fold(0, |size, &id| match cards[id.index()].extra_copies {
            u16::MAX => size.saturating_add(self.copies(id)),
            extra => size.saturating_add(u64::from(extra) + 1),
        })
    }

    /// Makes the handle stand for one card. Its other copies follow it under a new handle.
    pub fn isolate(&mut self, id: CardId) {
        let others = self.copies(id) - 1;
        if others == 0 {
            return;
        }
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
