//! Chance nodes: the face of a `?`, the next card of a shuffled deck, a random card of a hand.

use super::*;
use dashu_int::UBig;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Luck {
    Face(Face),
    /// This card, or one alike.
    Card(CardId),
}

impl State {
    /// The cards that chance picks from, one of each kind, with how many there are of it.
    fn lots(&self) -> SmallVec<[(CardId, u64); 24]> {
        let (zone, wanted, unwanted) = match self.frames.last() {
            Some(Frame::Settle { deck, .. }) => (Zone::deck(*deck), Flags::SHUFFLED, Flags::empty()),
            Some(Frame::Random { hand, purpose: RandomUse::Access, .. }) => {
                (Zone::hand(*hand), Flags::empty(), Flags::CHOSEN)
            }
            Some(Frame::Random { hand, .. }) => (Zone::hand(*hand), Flags::empty(), Flags::empty()),
            _ => return SmallVec::new(),
        };
        let mut lots = SmallVec::<[(CardId, u64); 24]>::new();
        for &id in self.zone(zone) {
            if self.board[id].flags.contains(wanted) && !self.board[id].is(unwanted) {
                match lots.iter_mut().find(|lot| self.board.alike(lot.0, id)) {
                    Some(lot) => lot.1 += self.copies(id),
                    None => lots.push((id, self.copies(id))),
                }
            }
        }
        lots
    }

    /// The `?` whose face this chance node gives.
    pub fn being_dealt(&self) -> Option<CardId> {
        match self.frames.last() {
            Some(&Frame::Deal { card, .. }) => Some(card),
            _ => None,
        }
    }

    /// The outcomes of a chance node. Each has a chance above 0.
    pub fn chances(&self) -> SmallVec<[Luck; 24]> {
        match self.being_dealt() {
            Some(card) => self.possible_faces(card).into_iter().map(Luck::Face).collect(),
            None => self.lots().into_iter().map(|lot| Luck::Card(lot.0)).collect(),
        }
    }

    /// The same outcomes, with weights in proportion to their chances.
    pub fn weighted_chances(&self) -> Vec<(Luck, UBig)> {
        match self.being_dealt() {
            Some(card) => self
                .weighted_faces(card)
                .into_iter()
                .map(|(face, weight)| (Luck::Face(face), weight))
                .collect(),
            None => self.lots().into_iter().map(|(id, count)| (Luck::Card(id), count.into())).collect(),
        }
    }

    /// Whether the asker is about to see which outcome this chance node had.
    pub fn is_public_chance(&self) -> bool {
        let shown = match self.frames.last() {
            Some(&Frame::Deal { public, .. }) => return public,
            Some(&Frame::Settle { public, .. }) => public,
            Some(&Frame::Random { hand, purpose, .. }) => {
                hand == self.game.asker || !matches!(purpose, RandomUse::Effect(_))
            }
            _ => false,
        };
        // A `?` may turn out to be a copy of a named card, and then looks like it.
        let faces: SmallVec<[Face; 24]> = self.lots().iter().map(|lot| self.board[lot.0].face).collect();
        shown
            && faces
                .iter()
                .enumerate()
                .all(|(index, face)| *face != Face::UNKNOWN && !faces[..index].contains(face))
    }
}

impl Engine<'_> {
    pub(super) fn apply_luck(&mut self, luck: Luck) {
        match (self.frames.pop(), luck) {
            (Some(Frame::Deal { card, .. }), Luck::Face(face)) => self.assume(card, face),
            (Some(Frame::Settle { deck, .. }), Luck::Card(id)) => {
                self.board.isolate(id);
                let front =
                    self.zone(Zone::deck(deck)).iter().position(|&card| self.board[card].is(Flags::SHUFFLED));
                self.board.shift(id, front, |card| card.flags -= Flags::SHUFFLED);
            }
            (Some(Frame::Random { purpose, ctx, .. }), Luck::Card(id)) => {
                self.board.isolate(id);
                match purpose {
                    RandomUse::Access => self.access(id),
                    RandomUse::Effect(effect) => self.push(Frame::Do(effect, ctx.about(id))),
                    RandomUse::Damage { by, then } => {
                        self.push_effect(then, ctx.about(id));
                        self.push(Frame::Trash(id, Trashing::By(by)));
                    }
                }
            }
            (frame, _) => unreachable!("{luck:?} is no outcome of {frame:?}"),
        }
    }

    /// If the card is a `?`, has chance deal it and then `retry` run, and returns true.
    pub(super) fn deal_first(&mut self, card: CardId, public: bool, retry: Frame) -> bool {
        let unknown = self.board[card].is_unknown();
        if unknown {
            self.push(retry);
            self.push(Frame::Deal { card, public });
        }
        unknown
    }

    /// The same for the first `?` of a zone. The order of a pile is never seen, so it is not public.
    pub(super) fn deal_zone_first(&mut self, zone: Zone, retry: Frame) -> bool {
        let unknown = self.zone(zone).iter().copied().find(|&id| self.board[id].is_unknown());
        unknown.is_some_and(|id| self.deal_first(id, false, retry))
    }

    /// The card at this depth of a deck that is deep enough. `None` if chance must settle the order
    /// first, after which `retry` runs.
    pub(super) fn card_at(&mut self, deck: Side, depth: usize, public: bool, retry: Frame) -> Option<CardId> {
        for index in 0..=depth {
            let id = self.zone(Zone::deck(deck))[index];
            if self.board[id].is(Flags::SHUFFLED) {
                self.push(retry);
                self.push(Frame::Settle { deck, public });
                return None;
            }
            self.board.isolate(id);
        }
        Some(self.zone(Zone::deck(deck))[depth])
    }
}
