//! The kinds of ability, and when each is active.

use super::{Amount, Cond, Cost, Effect, Filter, Purposes, Word, deed, trash_this};
use crate::{Side, Subtypes};

/// Something that happens. Its subject becomes `It`, and its number `N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Trigger {
    CorpTurnBegins,
    RunnerTurnBegins,
    CorpActionPhaseEnds,
    RunnerActionPhaseEnds,
    CorpTurnEnds,
    RunnerTurnEnds,
    /// `N` is the credits spent.
    Installed,
    InstalledFromHeap,
    /// A rezzed card left play. `N` is the bad publicity that it hosted.
    Uninstalled,
    Rezzed,
    Played,
    /// `N` is the advancement counters that it had.
    Advanced,
    /// `N` is the advancement counters beyond its requirement.
    Scored,
    /// Scored, and not installed this turn.
    OldAgendaScored,
    Stolen,
    ScoredOrStolen,
    Forfeited,
    Flipped,
    CountersRemoved,
    RunBegins,
    Approached,
    Encountered,
    EncounterEnds,
    /// A subroutine was broken on ice whose strength was 0 or less.
    WeakIceBroken,
    FullyBroken,
    Bypassed,
    Passed,
    /// Outermost ice was passed after being fully broken.
    OutermostBrokenPassed,
    AllIcePassed,
    WouldApproachServer,
    ServerApproached,
    RunSuccessful,
    Breached,
    /// `N` is how many.
    ArchivesTurnedFaceup,
    Accessed,
    /// `N` is the accesses made during it.
    RunEnds,
    TrashedByRunner,
    AccessedCardTrashed,
    /// A Corp card, by the Runner. `N` is 1 if it was rezzed.
    InstalledCardTrashed,
    RunnerStoleOrTrashed,
    /// By the Corp; once for cards that go together.
    TrashedFromHq,
    /// The Runner discarded down to their hand size.
    RunnerDiscarded,
    CorpDidDamage,
    TagTaken,
    TagRemoved,
    BadPublicityTaken,
    /// The Corp gained credits through an agenda or an operation.
    CardIncome,
    /// By the Runner, during a run; once for a payment.
    SpentOutsidePool,
    /// During a run; once for a payment.
    StealthSpent,
    BidsRevealed,
}

impl Trigger {
    pub const fn bit(self) -> u64 {
        1 << self as u64
    }

    pub fn turn_begins(side: Side) -> Trigger {
        [Trigger::CorpTurnBegins, Trigger::RunnerTurnBegins][side as usize]
    }

    pub fn action_phase_ends(side: Side) -> Trigger {
        [Trigger::CorpActionPhaseEnds, Trigger::RunnerActionPhaseEnds][side as usize]
    }

    pub fn turn_ends(side: Side) -> Trigger {
        [Trigger::CorpTurnEnds, Trigger::RunnerTurnEnds][side as usize]
    }
}

/// A number that static abilities add up. For a permission or a ban, any total above 0 counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Modifier {
    StrengthUp,
    StrengthDown,
    BoostsLastTheRun,
    CorpHandSize,
    RunnerHandSize,
    Memory,
    InstallDiscount,
    PlayDiscount,
    PlayClickDiscount,
    RezSurcharge,
    RezDiscount,
    TrashSurcharge,
    StealClicks,
    StealCredits,
    RequirementDown,
    PointsDown,
    ExtraBasicDraws,
    CannotScore,
    CannotStealOrTrash,
    RunnerCannotTrash,
    CannotSucceed,
    /// The Runner can access only one card other than the source during the run.
    OneOtherAccess,
    /// Of the Runner's paid abilities, only mid-access ones and icebreakers' can be used.
    OnlyIcebreakers,
    /// The Runner cannot spend or lose credits from their pool.
    PoolLocked,
}

impl Modifier {
    pub const fn bit(self) -> u32 {
        1 << self as u32
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    Action,
    Window,
    MidAccess,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    UpTo(u64),
    AllButOne,
}

#[derive(Clone, Copy, Debug)]
pub struct Breaker {
    pub cost: Cost,
    pub reach: Reach,
    /// The ice that it works on.
    pub on: Filter,
    /// Needs strength to match the ice.
    pub interface: bool,
    /// Resolves after each use, with the source as `It`.
    pub after: Option<Effect>,
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Triggered {
        trigger: Trigger,
        effect: Effect,
    },
    /// Applies to the cards that match `on`, where the modifier is about a card.
    Static {
        modifier: Modifier,
        on: Filter,
        amount: Amount,
    },
    /// `noted` is read before the cost is paid, and becomes `N`.
    Paid {
        timing: Timing,
        cost: Cost,
        noted: Amount,
        effect: Effect,
    },
    Break(Breaker),
    Boost {
        cost: Cost,
        amount: Amount,
    },
    /// Lowers the encountered ice's strength, if it matches `on`.
    Weaken {
        cost: Cost,
        amount: u64,
        on: Filter,
    },
    /// Hosted credits can pay for these purposes, on cards that match `on`.
    Credits {
        purposes: Purposes,
        on: Filter,
    },
    GrantsSubtypes {
        on: Filter,
        subtypes: Subtypes,
    },
    ScoreCost {
        on: Filter,
        deed: Effect,
    },
    /// As a lingering effect: replaces the next time that the Corp would end the run.
    InsteadOfEndingRun(Effect),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// While the card is active.
    Active,
    /// Only when the card itself is the subject, and then even if it is inactive.
    Itself,
    EitherScoreArea,
    Hand,
    Archives,
}

#[derive(Clone, Copy, Debug)]
pub struct AbilityDef {
    pub kind: Kind,
    pub scope: Scope,
    pub only_if: Cond,
    /// Outlasts its card for the run, if the Runner trashes that while accessing it.
    pub persistent: bool,
    /// Who uses it, if not the card's owner.
    pub user: Option<Side>,
}

pub type Ability = Word<AbilityDef>;

impl From<Kind> for Ability {
    fn from(kind: Kind) -> Ability {
        Word::new(AbilityDef {
            kind,
            scope: Scope::Active,
            only_if: Cond::Always,
            persistent: false,
            user: None,
        })
    }
}

impl Ability {
    pub fn provided(self, cond: Cond) -> Ability {
        Word::new(AbilityDef { only_if: self.only_if & cond, ..*self })
    }

    pub fn scoped(self, scope: Scope) -> Ability {
        Word::new(AbilityDef { scope, ..*self })
    }

    pub fn persisting(self) -> Ability {
        Word::new(AbilityDef { persistent: true, ..*self })
    }

    pub fn used_by(self, side: Side) -> Ability {
        Word::new(AbilityDef { user: Some(side), ..*self })
    }

    /// The cost of an ability that a player triggers at will.
    pub fn cost(self) -> Option<&'static Cost> {
        match &self.get().kind {
            Kind::Paid { cost, .. }
            | Kind::Boost { cost, .. }
            | Kind::Weaken { cost, .. }
            | Kind::Break(Breaker { cost, .. }) => Some(cost),
            _ => None,
        }
    }
}

pub fn when(trigger: Trigger, effect: Effect) -> Ability {
    Kind::Triggered { trigger, effect }.into()
}

pub fn when_this(trigger: Trigger, effect: Effect) -> Ability {
    when(trigger, effect).scoped(Scope::Itself)
}

/// rule_if_successful_tied_to_server
pub fn if_successful(effect: Effect) -> Ability {
    when(Trigger::RunSuccessful, effect).provided(Cond::OnTarget)
}

pub fn modify(modifier: Modifier, on: Filter, amount: impl Into<Amount>) -> Ability {
    Kind::Static { modifier, on, amount: amount.into() }.into()
}

/// A modifier that is about no card, or about every card.
pub fn grant(modifier: Modifier, amount: u64) -> Ability {
    modify(modifier, Filter::Any, amount)
}

pub fn own(modifier: Modifier, amount: impl Into<Amount>) -> Ability {
    modify(modifier, Filter::Any, amount).scoped(Scope::Itself)
}

/// An action if the cost has clicks (rule_action), else for a paid ability window.
pub fn paid(cost: Cost, effect: Effect) -> Ability {
    paid_noting(cost, 0.into(), effect)
}

pub fn paid_noting(cost: Cost, noted: Amount, effect: Effect) -> Ability {
    let timing = if cost.clicks > 0 { Timing::Action } else { Timing::Window };
    Kind::Paid { timing, cost, noted, effect }.into()
}

pub fn mid_access(cost: Cost, effect: Effect) -> Ability {
    Kind::Paid { timing: Timing::MidAccess, cost, noted: 0.into(), effect }.into()
}

pub fn breaks(cost: Cost, up_to: u64, on: Filter) -> Breaker {
    Breaker { cost, reach: Reach::UpTo(up_to), on, interface: false, after: None }
}

pub fn interface(cost: Cost, up_to: u64, subtype: Subtypes) -> Ability {
    Kind::Break(Breaker { interface: true, ..breaks(cost, up_to, Filter::Has(subtype)) }).into()
}

/// Ice that lets the Runner pay to break its own subroutines.
pub fn runner_may_break(cost: Cost, up_to: u64) -> Ability {
    Ability::from(Kind::Break(breaks(cost, up_to, Filter::Any))).scoped(Scope::Itself).used_by(Side::Runner)
}

pub fn boost(cost: Cost, amount: impl Into<Amount>) -> Ability {
    Kind::Boost { cost, amount: amount.into() }.into()
}

pub fn weaken(cost: Cost, amount: u64, on: Filter) -> Ability {
    Kind::Weaken { cost, amount, on }.into()
}

pub fn spendable(purposes: Purposes, on: Filter) -> Ability {
    Kind::Credits { purposes, on }.into()
}

/// The trash symbol.
pub fn self_trash() -> Cost {
    deed(trash_this())
}
