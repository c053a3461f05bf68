//! Work in progress, as plain data, so that any moment can be copied, hashed and resumed.

use crate::vocab::{Ability, Effect, Price, Purposes, Until};
use crate::{CardId, Ctx, Server, Servers, Side};
use smallvec::SmallVec;

/// The next step of the turn (sec_steps_corp_turn, sec_steps_runner_turn).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum TurnStep {
    GainClicks,
    Begin,
    MandatoryDraw,
    ActionWindow,
    Action,
    ActionFinished,
    ActionPhaseEnds,
    Discard,
    DiscardWindow,
    End,
    Handover,
}

/// The next step of the run (sec_steps_of_a_run).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum RunStep {
    TakePosition,
    Initiated,
    Approach,
    ApproachWindow,
    Approached,
    EncounterWindow,
    Subroutines,
    Pass,
    MovementWindow,
    JackOut,
    MovedInward,
    MovedToServer,
    ApproachServer,
    Succeed,
    Breach,
    End,
    /// Complete, and kept only for the abilities that ask about it.
    Over,
}

/// Alike subroutines in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subroutine {
    pub effect: Effect,
    /// Neither broken nor resolved.
    pub left: u64,
    pub printed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Encounter {
    pub ice: CardId,
    pub subroutines: SmallVec<[Subroutine; 5]>,
    pub any_broken: bool,
    pub weakened: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Run {
    pub server: Server,
    pub step: RunStep,
    /// How many pieces of ice are inward of the Runner's position, if they have one.
    pub position: Option<u16>,
    /// The ice has left that position (rule_destroy_position).
    pub vacant: bool,
    pub successful: bool,
    /// The bad publicity fund.
    pub fund: u64,
    pub encounter: Option<Encounter>,
    pub(crate) targets: Servers,
    pub(crate) fully_broke: bool,
    pub(crate) breaching: bool,
    pub(crate) extra_accesses: u64,
    pub(crate) instead_of_breach: Option<(Effect, Ctx)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lingering {
    pub ability: Ability,
    pub ctx: Ctx,
    pub until: Until,
}

/// A conditional ability that has met its condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pending {
    pub ability: Ability,
    pub ctx: Ctx,
    /// Its reaction window, from 1; 0 until the next checkpoint.
    pub window: u8,
    /// It resolves even if its source leaves play.
    pub independent: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Window {
    pub may_rez: bool,
    pub may_score: bool,
    pub priority: Side,
    /// A pass now closes it.
    pub closing: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Bill {
    pub payer: Side,
    pub credits: u64,
    pub purpose: Purposes,
    pub stealth_only: bool,
    /// The card that is being paid for.
    pub subject: CardId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Installation {
    pub card: CardId,
    pub price: Price,
    pub from_heap: bool,
    /// The instruction that installs it, if it is not the basic action.
    pub by: Option<Effect>,
    pub ctx: Ctx,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Trashing {
    By(Side),
    Revealed(Side),
    /// By a rule, which is neither player's doing.
    ByRule,
    Discard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum RandomUse {
    Damage { by: Side, then: Option<Effect> },
    Access,
    Effect(Effect),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum AccessStep {
    Begin,
    MidAccess,
    Steal,
    Stolen,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Frame {
    Do(Effect, Ctx),
    Repeat {
        effect: Effect,
        ctx: Ctx,
        left: u64,
    },
    Modes {
        effect: Effect,
        ctx: Ctx,
        taken: u8,
    },
    Picking {
        effect: Effect,
        ctx: Ctx,
        picked: u64,
    },
    Window(Window),
    React {
        window: u8,
    },
    /// Ends a stretch without checkpoints.
    Release,
    /// Ends a look at hidden cards.
    Hide,
    /// `source` counts the credit sources that have had their say.
    Pay {
        bill: Bill,
        source: u16,
        outside: bool,
        stealth: bool,
    },

    /// Chance: the face of a `?`.
    Deal {
        card: CardId,
        public: bool,
    },
    /// Chance: which shuffled card comes next.
    Settle {
        deck: Side,
        public: bool,
    },
    /// Chance: a card from a hand.
    Random {
        hand: Side,
        purpose: RandomUse,
        ctx: Ctx,
    },

    Show(CardId),
    Draw {
        side: Side,
        left: u64,
    },
    Hurt {
        left: u64,
        purpose: RandomUse,
        ctx: Ctx,
    },
    Trash(CardId, Trashing),
    Discard {
        side: Side,
        left: u64,
    },
    FreeMemory,
    ClearLikeCards(Installation),
    Install {
        installation: Installation,
        spent: u64,
        unused_discount: u64,
    },
    Play {
        card: CardId,
        from_hand: bool,
    },
    FinishPlay {
        card: CardId,
        remove: bool,
    },
    PayToRez {
        card: CardId,
        discount: u64,
        may_decline: bool,
        then: Option<(Effect, Ctx)>,
    },
    Rez(CardId),
    Score(CardId),
    Run,
    /// `count` subroutines of a group are paid for, and `spare` more of any.
    Break {
        group: u8,
        count: u64,
        spare: u64,
        source: CardId,
    },
    BreakSpare {
        spare: u64,
        source: CardId,
    },
    BreakAllBut {
        keep: Option<u8>,
        source: CardId,
    },
    Boost {
        card: CardId,
        amount: u64,
    },
    Weaken(u64),
    /// Lies under a subroutine, so that a chain of them cannot come back to it.
    Resolving {
        card: CardId,
        group: u8,
    },
    BeginBreach,
    AccessNextInRd,
    Breach {
        random_left: u64,
    },
    Access(CardId, AccessStep),
    /// The Corp bids first; `strength` then includes its bid.
    Trace {
        success: Effect,
        ctx: Ctx,
        strength: u64,
        bidder: Side,
    },
    TraceResult {
        success: Effect,
        ctx: Ctx,
        successful: bool,
    },
    Psi {
        differ: Effect,
        ctx: Ctx,
        first_bid: Option<u64>,
    },
    PsiResult {
        differ: Effect,
        ctx: Ctx,
        differed: bool,
    },
}
