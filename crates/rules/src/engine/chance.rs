//! Chance nodes: the face of a `?`, the next card of a shuffled deck, a random card of a hand.

use super::*;
use dashu_int::UBig;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Luck {
    Face(Face),
    /// Never listed: a search takes it for this face and others of the same [`Fit`] that are alike
    /// in a pile. Any of them may still turn up. A line in which the card comes into play is unknown.
    Like(Face),
    /// Never listed either: the card is drawn or accessed as a `?`, and is dealt if a rule needs more.
    /// In Archives it loses its name, so that the order in which cards turn up there does not show.
    PassedOver,
    /// This card, or one alike.
    Card(CardId),
    /// The mark.
    Server(Server),
}

/// Tells quickly that a face has not come up before, which spares most searches for an alike card.
#[derive(Default)]
pub(super) struct FacesMet([u64; 4]);

impl FacesMet {
    #[inline]
    pub fn may_repeat(&mut self, Face(face): Face) -> bool {
        let (word, bit) = (&mut self.0[usize::from(face / 64 % 4)], 1 << (face % 64));
        std::mem::replace(word, *word | bit) & bit != 0
    }
}

impl State {
    /// The cards that chance picks from.
    #[inline]
    fn entrants(&self) -> impl Iterator<Item = CardId> + '_ {
        let (zone, wanted, unwanted) = match self.frames.last() {
            Some(Frame::Settle { deck, .. }) => (Zone::deck(*deck), Flags::SHUFFLED, Flags::empty()),
            Some(Frame::Random { hand, purpose: RandomUse::Access }) => {
                (Zone::hand(*hand), Flags::empty(), Flags::CHOSEN)
            }
            Some(Frame::Random { hand, .. }) => (Zone::hand(*hand), Flags::empty(), Flags::empty()),
            // No identity is shuffled, so there are none.
            _ => (Zone::Identity, Flags::SHUFFLED, Flags::empty()),
        };
        let sampler = match self.frames.last() {
            Some(&Frame::Random { purpose: RandomUse::Sample(source), .. }) => Some(source),
            _ => None,
        };
        let cards = self.board.cards();
        self.zone(zone)
            .iter()
            .copied()
            .filter(move |id| cards[id.index()].flags & (wanted | unwanted) == wanted)
            .filter(move |&id| sampler.is_none_or(|source| !self.is_member(source, id)))
    }

    /// Once its owner has seen a `?`, what they did may have turned on which one it is.
    fn is_same_lot(&self, a: CardId, b: CardId) -> bool {
        self.board.alike(a, b)
            && (!self.board[a].is(Flags::SEEN)
                || self.counter(a, Counter::Slot) == self.counter(b, Counter::Slot))
    }

    /// One entrant of each kind. `join` is given each entrant, with the index of its kind.
    #[inline(always)]
    fn kinds(&self, mut join: impl FnMut(usize, CardId)) -> SmallVec<[Luck; 24]> {
        let (mut kinds, mut faces) = (SmallVec::new(), FacesMet::default());
        for id in self.entrants() {
            let face = self.board[id].face;
            let is_alike = |kind: &Luck| matches!(*kind, Luck::Card(first) if self.board[first].face == face && self.is_same_lot(first, id));
            match faces.may_repeat(face).then(|| kinds.iter().position(is_alike)).flatten() {
                Some(index) => join(index, id),
                None => {
                    join(kinds.len(), id);
                    kinds.push(Luck::Card(id));
                }
            }
        }
        kinds
    }

    /// The same, with how many there are of each.
    fn lots(&self) -> SmallVec<[(CardId, u64); 24]> {
        let mut lots = SmallVec::<[(CardId, u64); 24]>::new();
        self.kinds(|index, id| match lots.get_mut(index) {
            Some(lot) => lot.1 += self.copies(id),
            None => lots.push((id, self.copies(id))),
        });
        lots
    }

    /// The outcome of a chance node that has only one.
    pub(crate) fn certainty(&self) -> Option<Luck> {
        if self.being_dealt().is_some() {
            return match self.chances()[..] {
                [only] => Some(only),
                _ => None,
            };
        }
        let mut entrants = self.entrants();
        entrants.next().filter(|&first| entrants.all(|id| self.is_same_lot(first, id))).map(Luck::Card)
    }

    /// The `?` whose face this chance node gives.
    pub fn being_dealt(&self) -> Option<CardId> {
        match self.frames.last() {
            Some(&Frame::Deal { card, .. }) => Some(card),
            _ => None,
        }
    }

    /// Whether that `?` is dealt only because it is drawn, accessed in HQ or R&D, or turned faceup in a breach.
    pub fn can_pass_over(&self) -> bool {
        match self.frames[..] {
            [.., Frame::Access(..), Frame::Deal { card, .. }] => {
                matches!(self.board[card].zone, Zone::Hq | Zone::Rd)
            }
            [.., Frame::Draw { .. } | Frame::BeginBreach(_), Frame::Deal { .. }] => true,
            _ => false,
        }
    }

    fn is_marking(&self) -> bool {
        matches!(self.frames.last(), Some(Frame::Mark))
    }

    /// The outcomes of a chance node. Each has a chance above 0.
    pub fn chances(&self) -> SmallVec<[Luck; 24]> {
        match self.being_dealt() {
            Some(card) => self.possible_faces(card).into_iter().map(Luck::Face).collect(),
            None if self.is_marking() => Server::CENTRALS.map(Luck::Server).into_iter().collect(),
            None => self.kinds(|_, _| {}),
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
            None if self.is_marking() => {
                Server::CENTRALS.map(|server| (Luck::Server(server), UBig::ONE)).into()
            }
            None => self.lots().into_iter().map(|(id, count)| (Luck::Card(id), count.into())).collect(),
        }
    }

    /// Whether the asker is about to see which outcome this chance node had.
    pub fn is_public_chance(&self) -> bool {
        let shown = match self.frames.last() {
            Some(&Frame::Deal { public, .. }) => return public,
            Some(Frame::Mark) => return true,
            Some(&Frame::Settle { public, .. }) => public,
            Some(&Frame::Random { hand, purpose }) => {
                hand == self.game.asker || !matches!(purpose, RandomUse::Effect(..) | RandomUse::Sample(_))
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
    pub(crate) fn apply_luck(&mut self, luck: Luck) {
        match (self.frames.pop(), luck) {
            (Some(Frame::Deal { card, .. }), Luck::Face(face)) => self.assume(card, face),
            (Some(Frame::Deal { card, .. }), Luck::Like(face)) => self.stand_in(card, face),
            (Some(Frame::Deal { card, .. }), Luck::PassedOver) => {
                self.board.isolate(card);
                self.board[card].flags |= Flags::STAND_IN;
                if self.board[card].zone == Zone::Archives {
                    self.board[card].flags -= Flags::SEEN;
                    self.board.set_counter(card, Counter::Slot, 0);
                }
            }
            (Some(Frame::Settle { deck, .. }), Luck::Card(id)) => {
                self.board.isolate(id);
                let front =
                    self.zone(Zone::deck(deck)).iter().position(|&card| self.board[card].is(Flags::SHUFFLED));
                self.board.shift(id, front, |card| card.flags -= Flags::SHUFFLED);
            }
            (Some(Frame::Random { purpose, .. }), Luck::Card(id)) => {
                self.board.isolate(id);
                match purpose {
                    RandomUse::Access => self.access(id),
                    RandomUse::Sample(source) => self.add_to_sample(id, source),
                    RandomUse::Effect(effect, ctx) => self.push(Frame::Do(effect, ctx.about(id))),
                    RandomUse::Damage(damage) => self.trash_for_damage(id, damage),
                }
            }
            (Some(Frame::Mark), Luck::Server(server)) => {
                self.mark = Some(server);
                self.tell(Event::Marked(server));
            }
            (frame, _) => unreachable!("{luck:?} is no outcome of {frame:?}"),
        }
    }

    /// If the card is a `?`, has chance deal it and then `retry` run, and returns true.
    pub(crate) fn deal_first(&mut self, card: CardId, public: bool, retry: Frame) -> bool {
        let unknown = self.board[card].is_unknown();
        if unknown {
            self.push(retry);
            self.push(Frame::Deal { card, public });
        }
        unknown
    }

    /// The same for the first `?` of a zone. The order of a pile is never seen, so it is not public.
    pub(crate) fn deal_zone_first(&mut self, zone: Zone, retry: Frame) -> bool {
        let unknown = self.zone(zone).iter().copied().find(|&id| self.board[id].is_unknown());
        unknown.is_some_and(|id| self.deal_first(id, false, retry))
    }

    /// The card at this depth of a deck that is deep enough. `None` if chance must settle the order
    /// first, after which `retry` runs.
    pub(crate) fn card_at(&mut self, deck: Side, depth: usize, public: bool, retry: Frame) -> Option<CardId> {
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
