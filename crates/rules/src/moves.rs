//! What a player can decide.

use crate::{CardId, Face, Server};
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Destination {
    /// The outermost position. The server may be a new one.
    Ice(Server),
    Root(Server),
    /// Directly inward from this ice.
    Inward(CardId),
    Rig,
    On(CardId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    /// Passes, declines, stops picking, or goes on with the run.
    Pass,
    Credit,
    Draw,
    Install {
        card: CardId,
        to: Destination,
    },
    Play(CardId),
    Run(Server),
    Advance(CardId),
    TrashResource(CardId),
    RemoveTag,
    Purge,
    Rez(CardId),
    Score(CardId),
    /// A paid ability, by its index on the card. For one that breaks X subroutines, `times` is X.
    Use {
        card: CardId,
        ability: u8,
        times: u64,
    },
    /// Breaks `count` subroutines of one group, using the ability as often as that takes.
    Break {
        card: CardId,
        ability: u8,
        group: u8,
        count: u64,
    },
    /// `None` spares a subroutine that is already broken.
    BreakAllBut {
        card: CardId,
        ability: u8,
        keep: Option<u8>,
    },
    /// Further subroutines for an ability that is paid for, or the one to resolve.
    Subroutines {
        group: u8,
        count: u64,
    },
    JackOut,
    Access(CardId),
    /// The next card of HQ or R&D.
    AccessNext,
    /// Pays the trash cost of the accessed card.
    TrashAccessed,
    Steal,
    Pick(CardId),
    /// Resolves a pending ability next. `nth` tells those of one card apart.
    Trigger {
        card: CardId,
        nth: u8,
    },
    /// Takes an offer, a mode or a way to pay, by its index.
    Option(u8),
    Number(u64),
    /// Credits from the source that is being asked about.
    Spend(u64),
    Server(Server),
    /// Names a card. [`Face::UNKNOWN`] stands for every title that is not in the game.
    Name(Face),
    /// For each position, the old position of the ice that goes there. Positions count through
    /// the servers in order, each from the innermost outward.
    Arrange(Arc<[u16]>),
}

impl Move {
    /// The number in a move that comes as a range.
    #[inline]
    pub fn amount(&self) -> Option<u64> {
        match *self {
            Move::Use { times: amount, .. }
            | Move::Break { count: amount, .. }
            | Move::Subroutines { count: amount, .. }
            | Move::Number(amount)
            | Move::Spend(amount) => Some(amount),
            _ => None,
        }
    }

    pub fn with_amount(&self, amount: u64) -> Move {
        let mut changed = self.clone();
        if let Some(slot) = changed.amount_mut() {
            *slot = amount;
        }
        changed
    }

    fn amount_mut(&mut self) -> Option<&mut u64> {
        match self {
            Move::Use { times: amount, .. }
            | Move::Break { count: amount, .. }
            | Move::Subroutines { count: amount, .. }
            | Move::Number(amount)
            | Move::Spend(amount) => Some(amount),
            _ => None,
        }
    }

    /// The card that the move is about.
    pub fn subject(&self) -> Option<CardId> {
        match *self {
            Move::Install { card, .. }
            | Move::Play(card)
            | Move::Advance(card)
            | Move::TrashResource(card)
            | Move::Rez(card)
            | Move::Score(card)
            | Move::Use { card, .. }
            | Move::Break { card, .. }
            | Move::BreakAllBut { card, .. }
            | Move::Access(card)
            | Move::Pick(card)
            | Move::Trigger { card, .. } => Some(card),
            _ => None,
        }
    }
}

/// A move, or the range of moves from its amount up to `most`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub first: Move,
    pub most: u64,
}

impl Choice {
    pub fn least(&self) -> u64 {
        self.first.amount().unwrap_or(0)
    }

    pub fn moves(&self) -> impl DoubleEndedIterator<Item = Move> + '_ {
        (self.least()..=self.most).map(|amount| self.first.with_amount(amount))
    }

    pub fn contains(&self, candidate: &Move) -> bool {
        let amount = candidate.amount().unwrap_or(0);
        (self.least()..=self.most).contains(&amount) && self.first.with_amount(amount) == *candidate
    }
}

/// Everything that the deciding player can do.
#[derive(Clone, Debug, Default)]
pub struct Choices {
    /// Legal whatever the `?` cards are.
    pub list: SmallVec<[Choice; 16]>,
    /// The decider's own `?` cards whose faces may allow more. See [`crate::State::claims`].
    pub open: SmallVec<[CardId; 4]>,
    /// Any [`Move::Arrange`] is legal too.
    pub rearrange: bool,
}

impl Choices {
    #[inline]
    pub(crate) fn add(&mut self, first: Move) {
        let most = first.amount().unwrap_or(0);
        self.list.push(Choice { first, most });
    }

    /// Adds nothing if the range is empty.
    pub(crate) fn add_range(&mut self, first: Move, most: u64) {
        if first.amount() <= Some(most) {
            self.list.push(Choice { first, most });
        }
    }

    pub(crate) fn add_open(&mut self, card: CardId) {
        if !self.open.contains(&card) {
            self.open.push(card);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty() && self.open.is_empty()
    }

    /// The only move, if there is no real choice.
    pub fn forced(&self) -> Option<&Move> {
        match &self.list[..] {
            [only] if only.least() == only.most && self.open.is_empty() && !self.rearrange => {
                Some(&only.first)
            }
            _ => None,
        }
    }

    /// The listed moves, with ranges spelt out.
    pub fn moves(&self) -> impl Iterator<Item = Move> + '_ {
        self.list.iter().flat_map(Choice::moves)
    }

    pub fn contains(&self, candidate: &Move) -> bool {
        self.list.iter().any(|choice| choice.contains(candidate))
    }
}
