//! A card in play: where it lies and how.

use crate::{Face, Server, Side};
use std::hash::{Hash, Hasher};

/// A handle on one card, or on several alike cards that lie together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CardId(pub(crate) u16);

impl CardId {
    pub const NONE: CardId = CardId(u16::MAX);

    pub fn is_some(self) -> bool {
        self != CardId::NONE
    }

    pub fn get(self) -> Option<CardId> {
        self.is_some().then_some(self)
    }

    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

impl Hash for CardId {
    /// `write_i16` is kept for handles, so that [`crate::key`] can rename them.
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_i16(self.0 as i16);
    }
}

/// The zones, in storage order. Those whose cards can be active come first, as one slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Zone {
    Identity,
    /// An event or operation that is resolving, or that stays in play.
    Playing,
    CorpScore,
    RunnerScore,
    Rig,
    /// Ordered by server, then by arrival.
    Root,
    /// Ordered by server, then from the innermost outward.
    Ice,
    /// Condition counters, ordered by host.
    Condition,
    /// Hosted but not installed.
    Stored,
    /// A Runner card that is being installed.
    Installing,
    SetAside,
    Hq,
    Grip,
    /// Top first, as is the stack.
    Rd,
    Stack,
    Archives,
    Heap,
    Removed,
}

impl Zone {
    pub const ALL: [Zone; 18] = {
        use Zone::*;
        [
            Identity,
            Playing,
            CorpScore,
            RunnerScore,
            Rig,
            Root,
            Ice,
            Condition,
            Stored,
            Installing,
            SetAside,
            Hq,
            Grip,
            Rd,
            Stack,
            Archives,
            Heap,
            Removed,
        ]
    };

    pub fn hand(side: Side) -> Zone {
        [Zone::Hq, Zone::Grip][side as usize]
    }

    pub fn deck(side: Side) -> Zone {
        [Zone::Rd, Zone::Stack][side as usize]
    }

    pub fn discard(side: Side) -> Zone {
        [Zone::Archives, Zone::Heap][side as usize]
    }

    pub fn score(side: Side) -> Zone {
        [Zone::CorpScore, Zone::RunnerScore][side as usize]
    }

    pub fn is_installed(self) -> bool {
        matches!(self, Zone::Rig | Zone::Root | Zone::Ice)
    }

    pub fn is_deck(self) -> bool {
        matches!(self, Zone::Rd | Zone::Stack)
    }

    /// Whether cards lie here out of play. So does an agenda that has been stolen.
    pub fn is_pile(self) -> bool {
        self == Zone::RunnerScore || self >= Zone::Stored && self != Zone::Installing
    }

    /// Whether counters and hosted cards can lie on a card here.
    pub fn is_on_table(self) -> bool {
        self <= Zone::Ice
    }
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u32 {
        const RUNNER_OWNED = 1;
        /// Open to both players. An installed asset, upgrade or piece of ice is then rezzed.
        const FACEUP = 1 << 1;
        /// In the part of a deck whose order chance has yet to settle.
        const SHUFFLED = 1 << 2;
        /// A `?` that its owner has seen.
        const SEEN = 1 << 3;
        /// Installed, or scored, this turn. A Runner card has it only where one asks.
        const THIS_TURN = 1 << 4;
        /// Its once-per-turn ability is spent.
        const USED = 1 << 5;
        /// Its static condition has been met, and the ability is pending or has just resolved.
        const ALERTED = 1 << 6;
        /// Chosen for an instruction that is still collecting its targets.
        const PICKED = 1 << 7;
        /// No longer a candidate in this breach.
        const CHOSEN = 1 << 8;
        /// Accessed during this run, wherever it has gone since.
        const ACCESSED = 1 << 9;
        /// Came into the root during the breach, so the Runner may leave it.
        const LATE = 1 << 10;
        /// Being installed or played, and not yet paid for.
        const ENTERING = 1 << 11;
        const SHOWN_TO_CORP = 1 << 12;
        const SHOWN_TO_RUNNER = 1 << 13;
        const FLIPPED = 1 << 14;
        /// Discarded in this discard step.
        const DISCARDED = 1 << 15;
        /// Has entries in the counter table.
        const COUNTED = 1 << 16;
        /// Its second once-per-turn ability is spent.
        const SECOND_USED = 1 << 17;
        const USED_THIS_RUN = 1 << 18;
        const USED_THIS_BREACH = 1 << 19;
        /// Its face stands for any of a class ([`crate::Luck::Like`]), or it has been [passed over](crate::Luck::PassedOver).
        const STAND_IN = 1 << 20;
    }
}

impl Flags {
    pub fn shown_to(side: Side) -> Flags {
        [Flags::SHOWN_TO_CORP, Flags::SHOWN_TO_RUNNER][side as usize]
    }
}

/// The numbers that can be attached to a card.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Counter {
    Advancement,
    Virus,
    Power,
    Agenda,
    Credit,
    BadPublicity,
    /// Strength that has outlasted its encounter.
    Boost,
    /// How many more alike cards this handle stands for.
    ExtraCopies,
    /// A name for a `?` that lasts across lines of play. See [`crate::State::name_unknowns`].
    Slot,
}

bitflags::bitflags! {
    /// Classes of card, by where they can lie facedown. A `?` holds those that it may be.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Fit: u8 {
        const ICE = 1;
        const AGENDA_OR_ASSET = 2;
        const UPGRADE = 4;
        const REGION = 8;
        const CENTRAL_UPGRADE = 16;
        const HQ_OR_RD_UPGRADE = 32;
        const OTHER = 64;
        const REMOTE_REGION = 128;
    }
}

impl Fit {
    const REGIONS: Fit = Fit::REGION.union(Fit::REMOTE_REGION);

    /// The classes that cannot share a root with one of these.
    pub fn rivals(self) -> Fit {
        (self & Fit::AGENDA_OR_ASSET)
            | if self.intersects(Fit::REGIONS) { Fit::REGIONS } else { Fit::empty() }
    }

    pub fn root_of(server: Server) -> Fit {
        Fit::UPGRADE
            | Fit::REGION
            | match server {
                Server::HQ | Server::RD => Fit::CENTRAL_UPGRADE | Fit::HQ_OR_RD_UPGRADE,
                Server::ARCHIVES => Fit::CENTRAL_UPGRADE,
                _ => Fit::AGENDA_OR_ASSET | Fit::REMOTE_REGION,
            }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Card {
    pub face: Face,
    pub zone: Zone,
    pub flags: Flags,
    /// The server that it is in, or last left.
    pub server: Server,
    pub host: CardId,
    /// For a `?`: what it may be.
    pub fit: Fit,
    /// For a `?`: the same non-zero number as each other `?` that began in its root.
    pub group: u16,
    /// [`Counter::ExtraCopies`] as far as it fits. At the largest value, the counter table has it.
    pub(crate) extra_copies: u16,
}

impl Card {
    pub fn new(face: Face, owner: Side, zone: Zone) -> Card {
        Card {
            face,
            zone,
            flags: [Flags::empty(), Flags::RUNNER_OWNED][owner as usize],
            server: Server::HQ,
            host: CardId::NONE,
            fit: Fit::all(),
            group: 0,
            extra_copies: 0,
        }
    }

    pub fn owner(&self) -> Side {
        if self.is(Flags::RUNNER_OWNED) { Side::Runner } else { Side::Corp }
    }

    pub fn is(&self, flags: Flags) -> bool {
        self.flags.intersects(flags)
    }

    pub fn is_faceup(&self) -> bool {
        self.is(Flags::FACEUP)
    }

    pub fn is_unknown(&self) -> bool {
        self.face == Face::UNKNOWN
    }

    pub fn is_passed_over(&self) -> bool {
        self.is_unknown() && self.is(Flags::STAND_IN)
    }

    pub fn in_server(&self) -> bool {
        matches!(self.zone, Zone::Root | Zone::Ice)
    }
}
