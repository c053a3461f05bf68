//! The parts of a state that a word can read or write.

use crate::{Counter, Side, Zone, Zones};
use enumset::{EnumSet, EnumSetType};

#[derive(Debug, Hash, EnumSetType)]
pub enum Part {
    CorpPool,
    RunnerPool,
    /// Where a payment's credits come from.
    Sources,
    /// With those allotted for the next turn.
    CorpClicks,
    RunnerClicks,
    Tags,
    BadPublicity,
    CoreDamage,

    // Which cards a zone holds.
    Identities,
    PlayArea,
    CorpScore,
    RunnerScore,
    Rig,
    Roots,
    Ice,
    /// Cards that are hosted and not installed.
    Hosted,
    SetAside,
    Hq,
    Grip,
    Rd,
    Stack,
    Archives,
    Heap,
    Removed,

    RdOrder,
    StackOrder,
    /// The server, position and host of each installed card.
    Places,
    /// Which servers there are, and whether each has ice and a card in its root.
    Servers,
    IceFacing,
    RootFacing,
    /// What is noted on a card: flipped, used, accessed, installed this turn.
    Flags,
    /// What cards remember, and the mark.
    Choices,

    Advancement,
    Virus,
    Power,
    AgendaCounters,
    HostedCredits,
    HostedBadPublicity,

    Strength,
    LastingBoosts,
    Subtypes,
    Subroutines,
    Abilities,
    Requirement,
    Points,
    /// The points that the Corp needs.
    Goal,
    CorpHandSize,
    RunnerHandSize,
    Memory,
    Link,
    /// What is forbidden, and what deeds cost.
    Rules,

    Turn,
    /// Whether there is a run, and how far it has got.
    Run,
    Attacked,
    Position,
    /// Whether the encounter goes on, and which subroutines are left.
    Encounter,
    HqAccesses,
    RdAccesses,
    /// The amount of the happening that is imminent.
    Imminent,
    Lingering,
    /// The cards that an ability keeps track of.
    Group,
    // These three say which records the engine must keep.
    Actions,
    OthersHistory,
    LastIce,
}

pub type Parts = EnumSet<Part>;

impl Part {
    pub fn pool(side: Side) -> Part {
        [Part::CorpPool, Part::RunnerPool][side as usize]
    }

    pub fn clicks(side: Side) -> Part {
        [Part::CorpClicks, Part::RunnerClicks][side as usize]
    }

    pub fn order(side: Side) -> Part {
        [Part::RdOrder, Part::StackOrder][side as usize]
    }

    pub fn zone(zone: Zone) -> Part {
        match zone {
            Zone::Identity => Part::Identities,
            Zone::Playing => Part::PlayArea,
            Zone::CorpScore => Part::CorpScore,
            Zone::RunnerScore => Part::RunnerScore,
            Zone::Rig | Zone::Installing => Part::Rig,
            Zone::Root => Part::Roots,
            Zone::Ice => Part::Ice,
            Zone::Condition | Zone::Stored => Part::Hosted,
            Zone::SetAside => Part::SetAside,
            Zone::Hq => Part::Hq,
            Zone::Grip => Part::Grip,
            Zone::Rd => Part::Rd,
            Zone::Stack => Part::Stack,
            Zone::Archives => Part::Archives,
            Zone::Heap => Part::Heap,
            Zone::Removed => Part::Removed,
        }
    }

    pub fn zones(zones: Zones) -> Parts {
        zones.iter().map(Part::zone).collect()
    }

    /// Which way up the cards of these zones lie.
    pub fn facing(zones: Zones) -> Parts {
        let of = |zone| match zone {
            Zone::Ice => Part::IceFacing,
            Zone::Root => Part::RootFacing,
            _ => Part::Flags,
        };
        zones.iter().map(of).collect()
    }

    pub fn counter(counter: Counter) -> Part {
        match counter {
            Counter::Advancement => Part::Advancement,
            Counter::Virus => Part::Virus,
            Counter::Power => Part::Power,
            Counter::Agenda => Part::AgendaCounters,
            Counter::Credit => Part::HostedCredits,
            Counter::BadPublicity => Part::HostedBadPublicity,
            Counter::Boost => Part::Strength,
            Counter::ExtraCopies | Counter::Slot => Part::Flags,
        }
    }
}
