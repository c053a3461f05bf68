//! What a `?` can be, and how likely each face is.
//!
//! Every deal that fits the board is equally likely, so a face's weight is the number of deals
//! that give it. Cards of one [`Fit`] class are alike in this count, and only the `?` cards that
//! began in a root compete for classes, so the count is small however large the deck is.

use crate::*;
use dashu_int::UBig;
use smallvec::SmallVec;
use std::collections::HashMap;

const CLASSES: usize = 8;
type Supply = [u64; CLASSES];

fn class_of(fit: Fit) -> usize {
    fit.bits().trailing_zeros() as usize
}

/// Counts the ways to fill the `?` cards that began in roots.
struct RootDeals {
    /// Group and fit, sorted by group.
    slots: SmallVec<[(u16, Fit); 8]>,
    /// Stop at the first way found.
    any_will_do: bool,
    known: HashMap<(usize, Supply, Fit), UBig>,
}

impl RootDeals {
    /// `taken` is what the root of `slots[next]` already holds.
    fn count(&mut self, next: usize, mut supply: Supply, taken: Fit) -> UBig {
        let Some(&(group, fit)) = self.slots.get(next) else { return UBig::ONE };
        if !self.known.is_empty()
            && let Some(ways) = self.known.get(&(next, supply, taken))
        {
            return ways.clone();
        }
        let shares_root = group != 0 && self.slots.get(next + 1).is_some_and(|slot| slot.0 == group);
        let mut ways = UBig::ZERO;
        for class in (fit - taken).iter() {
            let cards = supply[class_of(class)];
            if cards == 0 {
                continue;
            }
            supply[class_of(class)] -= 1;
            let now_taken = if shares_root { taken | class.rivals() } else { Fit::empty() };
            ways += self.count(next + 1, supply, now_taken) * cards;
            supply[class_of(class)] += 1;
            if self.any_will_do && !ways.is_zero() {
                return ways;
            }
        }
        if self.slots.len() - next > 3 {
            self.known.insert((next, supply, taken), ways.clone());
        }
        ways
    }
}

impl State {
    /// The cards that this side's `?` cards can still be.
    pub fn unseen(&self, side: Side) -> impl Iterator<Item = (Face, u64)> + '_ {
        self.game.fixed.unseen[side].iter().filter_map(move |&(face, count)| {
            let dealt = self.dealt.iter().find(|entry| (entry.0, entry.1) == (side, face));
            let left = count - dealt.map_or(0, |entry| entry.2);
            (left > 0).then_some((face, left))
        })
    }

    pub fn unknowns(&self) -> impl Iterator<Item = CardId> + '_ {
        let cards = if self.game.has_unseen { self.cards() } else { &[] };
        cards.iter().copied().filter(|&id| self.board[id].is_unknown())
    }

    /// Each has been taken from [`State::unseen`], which does not say so, as it may be another face.
    pub fn stand_ins(&self, side: Side) -> impl Iterator<Item = Face> + '_ {
        let cards = self.cards().iter().map(|&id| &self.board[id]);
        cards
            .filter(move |card| card.is(Flags::STAND_IN) && !card.is_unknown() && card.owner() == side)
            .map(|card| card.face)
    }

    /// The supply by class, how many `?` must be ice, and the root slots, leaving out one card.
    fn demands(&self, side: Side, without: CardId, any_will_do: bool) -> (Supply, u64, RootDeals) {
        let mut supply = Supply::default();
        for (face, count) in self.unseen(side) {
            supply[class_of(self.game.pool.def(face).fit())] += count;
        }
        for face in self.stand_ins(side) {
            let left = &mut supply[class_of(self.game.pool.def(face).fit())];
            *left = left.saturating_sub(1);
        }
        let (mut ice, mut slots) = (0, SmallVec::<[(u16, Fit); 8]>::new());
        for id in self.unknowns().filter(|&id| id != without && self.board[id].owner() == side) {
            match self.board[id].fit {
                Fit::ICE => ice += 1,
                fit if fit.is_all() => {}
                fit => slots.push((self.board[id].group, fit)),
            }
        }
        slots.sort_by_key(|slot| slot.0);
        (supply, ice, RootDeals { slots, any_will_do, known: HashMap::new() })
    }

    pub(crate) fn can_deal_board(&self, side: Side) -> bool {
        let (supply, ice, mut roots) = self.demands(side, CardId::NONE, true);
        supply[class_of(Fit::ICE)] >= ice && !roots.count(0, supply, Fit::empty()).is_zero()
    }

    /// For each class, the weight of giving this `?` one particular card of it.
    fn class_weights(&self, id: CardId, any_will_do: bool) -> [UBig; CLASSES] {
        let card = self.board[id];
        let (supply, ice_wanted, mut roots) = self.demands(card.owner(), id, any_will_do);
        let ice = supply[class_of(Fit::ICE)];
        let slots = roots.slots.clone();
        std::array::from_fn(|index| {
            let class = Fit::from_bits_retain(1 << index);
            if !card.fit.contains(class) || supply[index] == 0 {
                return UBig::ZERO;
            }
            let mut supply = supply;
            supply[index] -= 1;
            if card.group != 0 {
                let barred = |group| if group == card.group { class.rivals() } else { Fit::empty() };
                roots.slots = slots.iter().map(|&(group, fit)| (group, fit - barred(group))).collect();
                roots.known.clear();
            }
            // With one ice fewer, the ways to fill the ice slots shrink in this ratio.
            let ice_factor = if class == Fit::ICE { ice.saturating_sub(ice_wanted) } else { ice.max(1) };
            roots.count(0, supply, Fit::empty()) * ice_factor
        })
    }

    /// The faces that a `?` has in at least one deal.
    pub fn possible_faces(&self, id: CardId) -> SmallVec<[Face; 24]> {
        let classes = self.class_weights(id, true);
        let faces = self.unseen(self.board[id].owner()).map(|(face, _)| face);
        faces.filter(|&face| !classes[class_of(self.game.pool.def(face).fit())].is_zero()).collect()
    }

    /// The possible faces, in the same order, with weights in proportion to their chances.
    pub fn weighted_faces(&self, id: CardId) -> Vec<(Face, UBig)> {
        let classes = self.class_weights(id, false);
        self.unseen(self.board[id].owner())
            .map(|(face, count)| (face, &classes[class_of(self.game.pool.def(face).fit())] * count))
            .filter(|(_, weight)| !weight.is_zero())
            .collect()
    }

    /// Gives a `?` one of its possible faces, unobserved. The handle then stands for that one card.
    pub fn assume(&mut self, id: CardId, face: Face) {
        self.board.isolate(id);
        let card = self.board[id];
        if card.group != 0 {
            let taken = self.game.pool.def(face).fit().rivals();
            let siblings: SmallVec<[CardId; 4]> =
                self.unknowns().filter(|&other| self.board[other].group == card.group).collect();
            siblings.into_iter().for_each(|other| self.board[other].fit -= taken);
        }
        self.give_face(id, face, 1);
        if card.is_faceup() {
            self.note_change(id);
        }
    }

    /// For a `?` that can be any card.
    pub(crate) fn stand_in(&mut self, id: CardId, face: Face) {
        self.board.isolate(id);
        let card = &mut self.board[id];
        (card.face, card.flags) = (face, (card.flags - Flags::SEEN) | Flags::STAND_IN);
        self.board.set_counter(id, Counter::Slot, 0);
    }

    fn give_face(&mut self, id: CardId, face: Face, copies: u64) {
        let card = &mut self.board[id];
        (card.face, card.fit, card.group) = (face, Fit::all(), 0);
        card.flags -= Flags::SEEN | Flags::STAND_IN;
        let side = card.owner();
        self.board.set_counter(id, Counter::Slot, 0);
        self.board.set_counter(id, Counter::ExtraCopies, copies - 1);
        self.note_dealt(side, face, copies);
    }

    fn note_dealt(&mut self, side: Side, face: Face, copies: u64) {
        match self.dealt.binary_search_by_key(&(side, face), |entry| (entry.0, entry.1)) {
            Ok(index) => self.dealt[index].2 += copies,
            Err(index) => self.dealt.insert(index, (side, face, copies)),
        }
    }

    /// Where a shuffled deck holds all that is unseen, there is only one deal: makes it.
    pub(crate) fn deal_whole_deck(&mut self, side: Side) {
        let unknowns: Vec<CardId> = self.unknowns().filter(|&id| self.board[id].owner() == side).collect();
        let unseen: Vec<(Face, u64)> = self.unseen(side).collect();
        let in_deck = |&id: &CardId| self.board[id].is(Flags::SHUFFLED) && self.board[id].fit.is_all();
        let wanted: u64 = unknowns.iter().map(|&id| self.copies(id)).sum();
        if self.stand_ins(side).next().is_some()
            || !unknowns.iter().all(in_deck)
            || wanted != unseen.iter().map(|entry| entry.1).sum()
        {
            return;
        }
        let mut faces = unseen.into_iter();
        let mut current = faces.next();
        for mut id in unknowns {
            let (mut blank, mut left) = (self.board[id], self.copies(id));
            blank.flags -= Flags::COUNTED;
            while let Some((face, supply)) = current.filter(|_| left > 0) {
                let copies = supply.min(left);
                self.give_face(id, face, copies);
                left -= copies;
                current = if supply > copies { Some((face, supply - copies)) } else { faces.next() };
                if left > 0 {
                    id = self.board.add(blank, None);
                }
            }
        }
    }

    /// The moves that the decider has only if a `?` of theirs has a certain face. Each comes with
    /// the state in which it does.
    pub fn claims(&self, id: CardId, face: Face) -> (State, Choices) {
        let mut assumed = self.clone();
        assumed.assume(id, face);
        let mut choices = assumed.choices();
        choices.list.retain(|choice| choice.first.subject() == Some(id));
        choices.open.clear();
        (assumed, choices)
    }

    /// A `?` that the asker's opponent has seen or, knowing all outside the decks, could.
    pub fn unknown_to_asker_alone(&self) -> Option<CardId> {
        self.unknowns().find(|&id| !self.board[id].zone.is_deck() || self.board[id].is(Flags::SEEN))
    }

    /// Gives each `?` a [`Counter::Slot`] that stays its own in every line of play from here.
    pub fn name_unknowns(&mut self) {
        let unknowns: Vec<CardId> = self.unknowns().collect();
        for (index, id) in (1u64..).zip(unknowns) {
            self.board.set_counter(id, Counter::Slot, index << 32);
        }
    }

    /// Gives the `?` that has this name a handle of its own.
    pub fn isolate_slot(&mut self, slot: u64) -> CardId {
        loop {
            let holds = |&id: &CardId| {
                let first = self.counter(id, Counter::Slot);
                first >> 32 == slot >> 32
                    && slot.checked_sub(first).is_some_and(|offset| offset < self.copies(id))
            };
            let id = self.unknowns().find(holds).expect("the name was given in this state");
            self.board.isolate(id);
            if self.counter(id, Counter::Slot) == slot {
                return id;
            }
        }
    }

    /// A copy in which each `?` that its owner has seen has a handle of its own, unless there are
    /// too many.
    pub fn separate_unknowns(&self) -> Option<State> {
        let mut state = self.clone();
        let together = |state: &State| {
            state.unknowns().find(|&id| state.board[id].is(Flags::SEEN) && state.copies(id) > 1)
        };
        while let Some(id) = together(&state) {
            if state.copies(id) > 100 {
                return None;
            }
            state.board.isolate(id);
        }
        Some(state)
    }
}
