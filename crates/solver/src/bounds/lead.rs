//! The clicks that a card takes to get into play. With few clicks left, that rules out most of a
//! hand and all of a deck.

use super::means::{Source, Standing};
use crate::cards::{Gauge, Yield};
use netmate_rules::Types;

/// The ways that there are to get cards into play without a basic action.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Conveyance {
    pub revives: Types,
    brings: Types,
    /// The kinds of counter that are put on other cards, a bit for each.
    pub counters: u16,
    draws: bool,
    /// The same, with no click spent.
    revives_for_free: Types,
    brings_for_free: Types,
    draws_for_free: bool,
    plays: bool,
}

/// Clicks that are spent, with nothing of them given back, before a card's abilities can work.
#[derive(Clone, Copy, Default)]
pub struct Lead {
    pub for_actions: u64,
    /// The others can work within the action that brings the card.
    pub for_others: u64,
    /// 1 if a basic action has to install it.
    pub installing: u64,
}

impl Conveyance {
    /// Where a card is about to be drawn, which can set off anything.
    pub const FREE: Conveyance = Conveyance {
        revives: Types::empty(),
        brings: Types::empty(),
        counters: 0,
        draws: true,
        revives_for_free: Types::all(),
        brings_for_free: Types::empty(),
        draws_for_free: true,
        plays: false,
    };

    /// `it` can bring some of this gauge.
    #[inline]
    pub fn note(&mut self, it: &Yield, gauge: Gauge, all_is_free: bool) {
        let is_free = all_is_free || !it.takes_an_action;
        let if_free = |types| if is_free { types } else { Types::empty() };
        match gauge {
            Gauge::Lives => {
                self.revives |= it.revives;
                self.revives_for_free |= if_free(it.revives);
            }
            Gauge::Reclaims | Gauge::Returns => self.revives_for_free = Types::all(),
            Gauge::Brings => {
                self.brings |= it.brings;
                self.brings_for_free |= if_free(it.brings);
            }
            Gauge::Draws => (self.draws, self.draws_for_free) = (true, self.draws_for_free || is_free),
            Gauge::OtherCounters => self.counters |= it.counters,
            Gauge::Plays => self.plays = true,
            _ => {}
        }
    }

    pub fn lead(&self, source: &Source) -> Lead {
        // To get it to hand: in an action that does nothing else, and in one that may.
        let (fetching, fetching_apart) = match source.standing {
            Standing::InPlay | Standing::Lurking | Standing::Lingering => return Lead::default(),
            Standing::InHand => (0, 0),
            Standing::InDeck => (u64::from(!self.draws_for_free), u64::from(!self.draws)),
            Standing::Spent => (u64::from(!self.revives_for_free.intersects(source.kind)), 0),
        };
        // Those of an agenda work in the score area, and it can get there without being installed.
        if source.kind.intersects(Types::EVENT | Types::OPERATION | Types::AGENDA) {
            let for_actions = if self.plays { 0 } else { fetching };
            Lead { for_actions, ..Lead::default() }
        } else if self.brings_for_free.intersects(source.kind) {
            Lead { for_actions: fetching, for_others: fetching_apart, installing: 0 }
        } else if self.brings.intersects(source.kind) {
            Lead { for_actions: 1, for_others: fetching_apart, installing: 0 }
        } else {
            Lead { for_actions: fetching + 1, for_others: fetching + 1, installing: 1 }
        }
    }
}
