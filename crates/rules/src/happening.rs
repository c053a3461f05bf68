//! Something that happens, is about to, or that a player might do.

use crate::vocab::{Harm, Place, Resource};
use crate::{CardId, Counter, Ctx, Server, Side, Zone};
use enumset::{EnumSet, EnumSetType};

/// The kinds of happening. One that takes a card away from where it lies is heard just before the
/// card moves, so a pattern sees the card as it was (rule_instruction_requirements_past_state).
#[derive(Debug, Hash, EnumSetType)]
pub enum What {
    /// History has this only in the first turn.
    GameBegins,
    TurnBegins,
    ActionFinished,
    ActionPhaseEnds,
    /// With the discard phase.
    TurnEnds,

    /// The amount is the credits spent.
    Installed,
    Played,
    Rezzed,
    Derezzed,
    Advanced,
    /// An event or operation, or an action of the subject, has finished resolving.
    Resolved,
    /// A paid ability of the subject. For an action, the amount says which of the card's it is.
    Used,
    /// Its owner takes an optional part of an ability of the subject (rule_using).
    OptedIn,
    Scored,
    Stolen,
    Forfeited,
    Trashed,
    /// Down to the maximum hand size.
    Discarded,
    /// An upgrade moves to another root.
    Relocated,
    /// A card is added to a zone in a way that has no other name.
    Moved,
    Drawn,
    Revealed,
    /// Facedown cards in Archives.
    TurnedFaceup,
    Flipped,
    CountersRemoved,
    Purged,

    CreditsGained,
    CreditsLost,
    /// Once for a payment.
    CreditsSpent,
    /// Credits that are hosted on the subject.
    SpentFrom,
    /// Once for each ability that a payment is made for, through that ability's card.
    Charged,
    ClicksSpent,
    ClicksGained,
    ClicksLost,
    TagsTaken,
    TagsRemoved,
    BadPublicityTaken,
    BadPublicityRemoved,
    /// By whoever is responsible for it (rule_suffer_or_take_damage).
    Damage,
    BidsRevealed,
    /// Only ever imminent. The amount is the base strength.
    TraceBegins,
    RunBegins,
    Approached,
    Encountered,
    /// Only ever imminent: such an ability of the subject resolves (rule_when_encountered).
    WhenEncountered,
    /// Subroutines of the subject, through the card that breaks them.
    Broken,
    FullyBroken,
    Bypassed,
    SubroutineResolves,
    EncounterEnds,
    Passed,
    AllIcePassed,
    ServerApproached,
    Successful,
    Breached,
    Accessed,
    /// An ability ends the run.
    RunStopped,
    RunEnds,
}

impl What {
    pub(crate) const WITHOUT_SUBJECT: EnumSet<What> = {
        use What::*;
        enumset::enum_set!(
            GameBegins
                | Charged
                | ClicksSpent
                | TraceBegins
                | TurnBegins
                | ActionFinished
                | ActionPhaseEnds
                | TurnEnds
                | Drawn
                | TurnedFaceup
                | Purged
                | CreditsGained
                | CreditsLost
                | CreditsSpent
                | ClicksGained
                | ClicksLost
                | TagsTaken
                | TagsRemoved
                | BadPublicityTaken
                | BadPublicityRemoved
                | Damage
                | BidsRevealed
                | RunBegins
                | AllIcePassed
                | ServerApproached
                | Successful
                | Breached
                | RunStopped
                | RunEnds
        )
    };

    /// Those that the rules go on to by themselves, whatever the cards say.
    pub fn leads_to(self) -> EnumSet<What> {
        use What::*;
        let access = Accessed | Stolen | Trashed | CreditsSpent | SpentFrom | Charged;
        let encounter =
            Encountered | WhenEncountered | Broken | FullyBroken | SubroutineResolves | EncounterEnds;
        let approach = Approached | Rezzed | Passed | AllIcePassed | ServerApproached;
        match self {
            RunBegins => approach | encounter | Successful | Breached | TurnedFaceup | access | RunEnds,
            Encountered => encounter,
            Breached => TurnedFaceup | access,
            Accessed => access,
            Installed => Trashed | CreditsSpent | SpentFrom | EncounterEnds,
            Rezzed => Trashed | CreditsSpent | SpentFrom | Revealed,
            Played => CreditsSpent | SpentFrom | Trashed | Resolved,
            Used => Resolved.into(),
            CreditsSpent => SpentFrom | Charged,
            Damage | Forfeited | Scored | Stolen => Trashed.into(),
            Moved => Trashed | EncounterEnds,
            Trashed | Derezzed | Bypassed | RunStopped => EncounterEnds.into(),
            _ => EnumSet::empty(),
        }
    }

    /// The one player who can do such a thing, if only one can.
    pub fn doer(self) -> Option<Side> {
        use What::*;
        match self {
            Rezzed | Advanced | Scored | Relocated | WhenEncountered | SubroutineResolves
            | BadPublicityTaken | BadPublicityRemoved => Some(Side::Corp),
            Stolen | TagsTaken | RunBegins | Approached | Encountered | Broken | FullyBroken | Bypassed
            | EncounterEnds | Passed | AllIcePassed | ServerApproached | Successful | Breached | Accessed
            | RunEnds => Some(Side::Runner),
            _ => None,
        }
    }

    pub(crate) fn takes_card_away(self) -> bool {
        use What::*;
        matches!(self, Scored | Stolen | Forfeited | Trashed | Discarded | Moved)
    }
}

/// The manner of a happening.
#[derive(Debug, Hash, EnumSetType)]
pub enum How {
    /// Damage of that kind, or a card that it trashes.
    Net,
    Meat,
    Core,
    /// By a basic action.
    Basic,
    AsCost,
    /// By paying the trash cost.
    TrashCost,
    /// A like card, to make way for an installation.
    WhileInstalling,
    /// The card is shown as it is trashed.
    Revealed,
    /// Where credits are lost or spent from.
    Pool,
    OutsidePool,
    Stealth,
    /// When a paid ability is used.
    Action,
    Window,
    MidAccess,
    Interrupt,
    /// Damage that a subroutine does, or a card that this trashes.
    Subroutine,
    /// A printed subroutine.
    Printed,
    /// Passing ice that has just been fully broken.
    AfterBreaking,
    /// The kind of counters that are removed.
    Advancements,
    Viruses,
    PowerCounters,
    AgendaCounters,
    HostedCredits,
    HostedBadPublicity,
}

impl How {
    pub fn of_counter(counter: Counter) -> EnumSet<How> {
        match counter {
            Counter::Advancement => How::Advancements.into(),
            Counter::Virus => How::Viruses.into(),
            Counter::Power => How::PowerCounters.into(),
            Counter::Agenda => How::AgendaCounters.into(),
            Counter::Credit => How::HostedCredits.into(),
            Counter::BadPublicity => How::HostedBadPublicity.into(),
            Counter::Boost | Counter::ExtraCopies | Counter::Slot => EnumSet::empty(),
        }
    }
}

impl From<Harm> for How {
    fn from(harm: Harm) -> How {
        [How::Net, How::Meat, How::Core][harm as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Happening {
    pub what: What,
    /// `None` if it is a rule's doing.
    pub by: Option<Side>,
    pub subject: CardId,
    /// The card whose ability does it.
    pub through: CardId,
    pub from: Option<Zone>,
    pub to: Option<Place>,
    /// The server of a run or a breach. Where there is none, it happens in its subject's.
    pub at: Option<Server>,
    pub how: EnumSet<How>,
    pub amount: u64,
}

impl Happening {
    #[inline]
    pub fn new(what: What, by: impl Into<Option<Side>>) -> Happening {
        Happening {
            what,
            by: by.into(),
            subject: CardId::NONE,
            through: CardId::NONE,
            from: None,
            to: None,
            at: None,
            how: EnumSet::empty(),
            amount: 1,
        }
    }

    #[inline]
    pub fn of(self, subject: CardId) -> Happening {
        Happening { subject, ..self }
    }

    #[inline]
    pub fn at(self, server: Server) -> Happening {
        Happening { at: Some(server), ..self }
    }

    #[inline]
    pub fn from(self, zone: Zone) -> Happening {
        Happening { from: Some(zone), ..self }
    }

    #[inline]
    pub fn how(self, how: impl Into<EnumSet<How>>) -> Happening {
        Happening { how: self.how | how.into(), ..self }
    }

    #[inline]
    pub fn amount(self, amount: u64) -> Happening {
        Happening { amount, ..self }
    }

    /// As the doing of the ability that is resolving.
    #[inline]
    pub fn through(self, ctx: Ctx) -> Happening {
        let how = if ctx.as_cost { self.how | How::AsCost } else { self.how };
        Happening { through: ctx.this, how, ..self }
    }
}

impl Resource {
    /// The kind of happening in which it is gained or lost, and by whom. Tags are removed by
    /// whoever's ability it is.
    pub(crate) fn change(self, gained: bool) -> Option<(What, Option<Side>)> {
        let (kinds, side) = match self {
            Resource::Credits(side) => ([What::CreditsLost, What::CreditsGained], Some(side)),
            Resource::Clicks(side) => ([What::ClicksLost, What::ClicksGained], Some(side)),
            Resource::Tags => ([What::TagsRemoved, What::TagsTaken], gained.then_some(Side::Runner)),
            Resource::BadPublicity => {
                ([What::BadPublicityRemoved, What::BadPublicityTaken], Some(Side::Corp))
            }
            Resource::NextClicks(_) => return None,
        };
        Some((kinds[usize::from(gained)], side))
    }
}
