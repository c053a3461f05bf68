//! What the engine tells whoever listens. With no listener it costs a branch.

use crate::vocab::{Effect, Harm, Resource};
use crate::{CardId, Counter, Happening, Move, Server, Side, Source, State, What, Zone};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Movement {
    Drawn,
    Installed,
    Played,
    /// An event or operation that has resolved.
    Spent,
    Trashed,
    Discarded,
    Scored,
    Stolen,
    Forfeited,
    Put,
}

/// An event names its cards by handle; [`State::sight`] says how much of one a player sees.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// Before the move is made, whether it was chosen or `forced`.
    Chose {
        side: Side,
        mv: &'a Move,
        forced: bool,
    },
    Leaving(CardId),
    Arrived(CardId, Movement),
    /// To one player, or to both.
    Shown(CardId, Option<Side>),
    ZoneShown(Zone, Option<Side>),
    Accessed(CardId),
    Rezzed(CardId),
    Derezzed(CardId),
    Flipped(CardId),
    Marked(Server),
    Swapped(CardId, CardId),
    Shuffled(Side),
    Gained(Resource, u64),
    Lost(Resource, u64),
    Paid {
        side: Side,
        credits: u64,
        from: Source,
    },
    Placed(CardId, Counter, u64),
    Damaged(Harm, u64),
    /// A card has chosen something to remember, in the open or in secret.
    Remembered(CardId),
    /// As abilities hear it.
    Happened(&'a Happening),
    Triggered(CardId, Effect),
    Subroutine(CardId, Effect),
    Traced {
        successful: bool,
    },
    /// An interrupt has lessened what was imminent by this much.
    Prevented(What, u64),
    TurnBegan(Side),
    ActionFinished(Side),
    RunBegan(Server),
    Encountered(CardId),
    RunEnded {
        successful: bool,
    },
}

pub trait Log {
    fn event(&mut self, state: &State, event: Event);

    /// Before each piece of the engine's work.
    fn working(&mut self, _state: &State) {}
}

impl<F: FnMut(&State, Event)> Log for F {
    fn event(&mut self, state: &State, event: Event) {
        self(state, event);
    }
}
