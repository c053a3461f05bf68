//! Work in progress, as plain data, so that any moment can be copied, hashed and resumed.

use crate::history::Count;
use crate::vocab::{Ability, Effect, Price, Tally, Until};
use crate::{CardId, Ctx, Happening, How, Server, Servers, Side, What};
use enumset::EnumSet;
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
    /// Once the encounter, if there is one, is over.
    Pass,
    MovementWindow,
    JackOut,
    MovedInward,
    MovedToServer,
    Succeed,
    Breach,
    Breaching,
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
    /// The card that has broken them all so far, where a card asks (rule_object_fully_break).
    pub(crate) sole_breaker: CardId,
    /// Boosts and weakenings, which end with it. Sorted.
    pub(crate) strengths: SmallVec<[(CardId, i64); 2]>,
    /// How many subroutines the ice has gained for this encounter.
    pub(crate) added: u8,
    /// All that the ice had when last asked, in a game where that can change.
    pub(crate) had: Vec<Subroutine>,
    /// It has ended, and waits only for its frame to come up.
    pub(crate) over: bool,
    pub(crate) outer: Option<Box<Outer>>,
}

/// What belongs to the encounter that a forced one has interrupted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Outer {
    pub lingering: Vec<Lingering>,
    pub history: Vec<Count>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    pub(crate) targets: Servers,
    pub(crate) fully_broke: bool,
    /// It has not reached the success phase, nor ended with its server gone.
    pub(crate) can_fail: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lingering {
    pub ability: Ability,
    pub ctx: Ctx,
    pub until: Until,
}

/// Windows are numbered by how many are open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Waiting {
    ForCheckpoint,
    /// For the checkpoint after the instruction that this interrupt window belongs to.
    Behind(u8),
    In(u8),
}

/// A conditional ability that has met its condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pending {
    pub ability: Ability,
    pub ctx: Ctx,
    pub waiting: Waiting,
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
    /// The deed that it pays for, and that deed's subject.
    pub purpose: Option<What>,
    pub subject: CardId,
    pub how: EnumSet<How>,
    pub stealth_only: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Installation {
    pub card: CardId,
    pub price: Price,
    pub from: crate::Zone,
    /// The instruction that installs it, if it is not the basic action.
    pub by: Option<Effect>,
    pub ctx: Ctx,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum RandomUse {
    Damage(Happening),
    Access,
    Effect(Effect, Ctx),
    /// It joins this card's group.
    Sample(CardId),
}

/// rule_interrupt_window_priority
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Imminent {
    pub happening: Happening,
    pub window: u8,
    pub priority: Side,
    /// A pass now closes it.
    pub closing: bool,
}

/// An event or operation on its way to being played.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Playing {
    pub card: CardId,
    pub from: crate::Zone,
    pub price: Price,
    /// 1 for the basic action.
    pub action_clicks: u8,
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
    /// Part of the instruction in hand.
    Do(Effect, Ctx),
    /// The next instruction.
    Next(Effect, Ctx),
    Checkpoint,
    /// `ctx` gathers the happenings of this kind that its source causes.
    ThisWay {
        what: What,
        then: Effect,
        ctx: Ctx,
    },
    Propose(Happening),
    Imminent(Imminent),
    /// Past its interrupts.
    Perform(Happening),
    Repeat {
        effect: Effect,
        ctx: Ctx,
        left: u64,
    },
    Modes {
        effect: Effect,
        ctx: Ctx,
        taken: u32,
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
    /// Ends a stretch of things that happen at once.
    Release,
    /// Lies under cards that are trashed at once, so that all are heard of before any moves.
    Batch,
    /// A card of a batch goes to its discard pile, faceup or not.
    Land(Happening, bool),
    /// Lies under an action, in a game that tells actions apart. A basic one has its tally.
    FinishAction {
        tally: Option<Tally>,
        times: u16,
    },
    /// Lies under an action of this card.
    Resolved(CardId),
    /// Ends a look at hidden cards.
    Hide,
    /// `source` counts the credit sources that have had their say.
    Pay {
        bill: Bill,
        source: u16,
        how: EnumSet<How>,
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
    },

    /// Chance: the mark.
    Mark,
    Show(CardId),
    Draw {
        side: Side,
        left: u64,
        /// They wait in the set-aside zone for a checkpoint (step_draw_checkpoint).
        aside: bool,
    },
    TakeDrawn {
        side: Side,
        cards: u64,
    },
    /// The damage that has yet to trash a card.
    Hurt(Happening),
    Discard {
        side: Side,
        left: u64,
    },
    FreeMemory,
    ClearLikeCards(Installation),
    /// How much of a total discount goes on the install cost.
    Divide(Installation),
    Install {
        installation: Installation,
        spent: u64,
        kept_discount: u64,
    },
    ChooseX(Playing),
    Play {
        playing: Playing,
        x: u64,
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
    /// Once its additional costs are paid. `by` is the instruction, if it is not the basic action.
    BeginRun {
        server: Server,
        by: Option<Effect>,
        ctx: Ctx,
    },
    Run,
    /// `true` once its paid ability window has opened.
    Encounter(bool),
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
    BeginBreach(Server),
    AccessNextInRd,
    Breach {
        server: Server,
        random_left: u64,
    },
    Access(CardId, AccessStep),
    /// Goes back to an access that another has interrupted, if the card still lies there.
    ResumeAccess(CardId, crate::Zone),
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
    /// The outcomes are for bids that differ, and for equal ones.
    Psi {
        outcomes: (Effect, Option<Effect>),
        ctx: Ctx,
        first_bid: Option<u64>,
    },
    PsiResult {
        outcome: Option<Effect>,
        ctx: Ctx,
    },
}

impl Frame {
    /// Whether a checkpoint comes before it: it begins an instruction or a step of a timing
    /// structure, gives priority, or follows the payment of a cost (rule_instruction_pause).
    pub fn follows_checkpoint(&self) -> bool {
        use Frame::*;
        matches!(
            self,
            Next(..)
                | Checkpoint
                | Imminent(_)
                | Window(_)
                | React { .. }
                | TakeDrawn { .. }
                | Install { .. }
                | Play { .. }
                | FinishPlay { .. }
                | FinishAction { .. }
                | Resolved(_)
                | Rez(_)
                | BeginRun { .. }
                | Run
                | Encounter(_)
                | Break { .. }
                | BreakAllBut { .. }
                | Boost { .. }
                | Weaken(_)
                | BeginBreach(_)
                | Breach { .. }
                | Access(..)
                | Trace { .. }
                | TraceResult { .. }
                | PsiResult { .. }
        )
    }
}
