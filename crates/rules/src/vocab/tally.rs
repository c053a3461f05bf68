//! History, as cards ask about it: a pattern, counted over a span of the game.

use super::*;
use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Span {
    Encounter,
    /// The run in progress, or the one that has just ended.
    Run,
    Turn,
    /// That player's last finished turn.
    LastTurn(Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TallyDef {
    pub pattern: Pattern,
    pub span: Span,
    /// What each happening adds, with its subject as `It` and its amount as `N`.
    pub worth: Amount,
}

/// Equal definitions are the same word, so cards that ask the same question share a counter.
pub type Tally = Word<TallyDef>;

/// The most that a tally counts up to.
pub const MOST_COUNTED: u16 = u16::MAX;

impl From<TallyDef> for Tally {
    fn from(def: TallyDef) -> Tally {
        static MADE: LazyLock<Mutex<HashMap<TallyDef, Tally>>> = LazyLock::new(Mutex::default);
        *MADE.lock().unwrap_or_else(PoisonError::into_inner).entry(def).or_insert_with(|| Word::new(def))
    }
}

impl Tally {
    /// The same count over another span.
    pub fn over(self, span: Span) -> Tally {
        TallyDef { span, ..*self }.into()
    }

    pub fn total(self) -> Amount {
        Amount::Past(self, MOST_COUNTED)
    }

    pub fn any(self) -> Cond {
        Amount::Past(self, 1).at_least(1)
    }

    /// Whether each card that asks has a count of its own, as the pattern is about that card.
    pub fn is_per_card(self) -> bool {
        self.pattern.outline().mentions_source()
    }
}

impl Pattern {
    pub fn times(self, span: Span) -> Tally {
        self.adding_up(1, span)
    }

    pub fn adding_up(self, worth: impl Into<Amount>, span: Span) -> Tally {
        TallyDef { pattern: self, span, worth: worth.into() }.into()
    }
}

pub fn this_turn(pattern: impl Into<Pattern>) -> Cond {
    pattern.into().times(Span::Turn).any()
}

pub fn this_run(pattern: impl Into<Pattern>) -> Cond {
    pattern.into().times(Span::Run).any()
}

pub fn last_turn(side: Side, pattern: impl Into<Pattern>) -> Cond {
    pattern.into().times(Span::LastTurn(side)).any()
}

/// For a trigger, which is heard after its happening is counted.
pub fn first_each(span: Span, pattern: impl Into<Pattern>) -> Pattern {
    let pattern = pattern.into();
    pattern.given(Amount::Past(pattern.times(span), 2).at_most(1))
}

/// The same for this server, whichever cards were in it at the time.
pub fn first_here(span: Span, pattern: Pattern) -> Pattern {
    pattern.at(HERE).given(Amount::PastAt(Which::This, pattern.at(Site::Each).times(span), 2).at_most(1))
}

pub fn first_each_turn(pattern: impl Into<Pattern>) -> Pattern {
    first_each(Span::Turn, pattern)
}

/// For an interrupt, a ban or a cost, which apply before their happening is counted.
pub fn not_yet_this_turn(pattern: Pattern) -> Pattern {
    pattern.given(!this_turn(pattern))
}
