//! The instructions that abilities are made of.

use super::{Ability, Amount, Cond, Cost, Filter, Which, Word};
use crate::{Counter, Flags, Server, Servers, Side};

pub type Effect = Word<Op>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Credits(Side),
    Clicks(Side),
    /// Allotted clicks for that player's next turn.
    NextClicks(Side),
    Tags,
    BadPublicity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Harm {
    Net,
    Meat,
    Core,
}

/// Where a card is put, on its owner's side unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Hand,
    DeckTop,
    DeckBottom,
    Removed,
    ScoreArea(Side),
    /// Hosted on the source, not installed.
    StoredFaceup,
    StoredFacedown,
    /// Hosted on `It` as a condition counter.
    ConditionOnIt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Until {
    RunEnds,
    TurnEnds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunLimit {
    None,
    NotYetRun,
    ProtectedByIce,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Anywhere,
    RemoteRoot,
    /// Directly inward from the source.
    Inward,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Price {
    Less(u64),
    /// Ignoring all costs.
    Free,
}

pub const FULL_PRICE: Price = Price::Less(0);

#[derive(Clone, Copy, Debug)]
pub struct Install {
    pub side: Side,
    pub from: Filter,
    pub price: Price,
    pub spot: Spot,
    pub optional: bool,
    /// With the card as `It`, and the unused part of the discount as `N`.
    pub then: Option<Effect>,
    pub otherwise: Option<Effect>,
    /// A conditional ability that waits for this installation, and so joins its reaction window.
    pub when_installed: Option<Ability>,
}

#[derive(Clone, Copy, Debug)]
pub struct Pick {
    pub chooser: Side,
    pub from: Filter,
    /// Fewer only if there are no more.
    pub least: Amount,
    pub most: Amount,
    /// For each card, as `It`.
    pub each: Effect,
    /// With how many were picked as `N`.
    pub after: Option<Effect>,
}

#[derive(Clone, Copy, Debug)]
pub struct Mode {
    pub only_if: Cond,
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug)]
pub enum Op {
    Seq(&'static [Effect]),
    /// One instruction, with no checkpoint inside it.
    AtOnce(Effect),
    If(Cond, Effect, Option<Effect>),
    /// Notes an amount as `N`.
    With(Amount, Effect),
    Repeat(Amount, Effect),
    May(Side, Effect),
    /// Resolves `picks` different modes, one after the other.
    Choose {
        chooser: Side,
        modes: &'static [Mode],
        picks: u8,
        secret: bool,
    },
    /// The payer may pay any one of the costs.
    Offer {
        payer: Side,
        costs: &'static [Cost],
        paid: Option<Effect>,
        unpaid: Option<Effect>,
    },
    /// Chooses `N`, from 0 up.
    Number {
        chooser: Side,
        most: Amount,
        then: Effect,
    },
    Pick(Pick),
    /// For each matching card, as `It`, all at once.
    Each(Filter, Effect),
    /// With a random card of that hand as `It`.
    Random(Side, Effect),
    /// With the top card of that deck as `It`, unseen.
    Top(Side, Effect),

    Gain(Resource, Amount),
    Lose(Resource, Amount),
    Spend(Side, Amount),
    Draw(Side, Amount),
    /// `then` has the trashed card as `It`. The Corp does it, unless the Runner `suffers` it.
    Damage {
        harm: Harm,
        amount: Amount,
        suffers: bool,
        then: Option<Effect>,
    },
    Trace {
        base: u64,
        success: Effect,
    },
    /// Each player bids up to 2 in secret; the effect resolves if the bids differ.
    Psi(Effect),

    Place(Which, Counter, Amount),
    Remove(Which, Counter, Amount),
    SetSecretly(u64),
    Mark(Flags),
    Flip,
    Purge,

    Put(Which, Place),
    /// `by` is the source's owner if not given.
    Trash {
        card: Which,
        by: Option<Side>,
        revealed: bool,
    },
    Forfeit(Which),
    Reveal(Which),
    /// Shows a player the top cards of a deck for as long as `then` resolves.
    Look {
        viewer: Side,
        deck: Side,
        cards: u64,
        then: Effect,
    },
    /// Reveals a hand for as long as the effect resolves.
    RevealHand(Side, Effect),
    /// A player sees what their deck holds, as for a search.
    Browse(Side),
    Shuffle(Side),

    Install(Install),
    /// `N` is 1 while a card resolves that was not played from hand.
    Play {
        side: Side,
        from: Filter,
        price: Price,
        optional: bool,
        then_remove: bool,
    },
    /// Rezzes `It`, if the Corp can pay. `None` ignores all costs.
    Rez {
        discount: Option<Amount>,
        then: Option<Effect>,
    },
    Derez(Which),
    TurnFaceup(Which),
    /// At least the first is installed ice.
    Swap(Which, Which),
    RearrangeIce,
    /// Hosts the installed source on `It`.
    HostOnIt,
    /// Moves an upgrade to the root of that card's server, or of one that the Corp chooses.
    Relocate {
        upgrade: Which,
        beside: Option<Which>,
    },

    /// The riders last for the run.
    Run {
        servers: Servers,
        limit: RunLimit,
        riders: &'static [Ability],
    },
    EndRun,
    /// The Runner ends the run.
    JackOut,
    Bypass,
    MoveToOutermost(Server),
    ChangeAttackedServer(Server),
    InsteadOfBreach(Effect),
    ExtraAccesses(Amount),
    Access(Which),
    /// The encountered ice gains this subroutine first, for the encounter.
    AddSubroutine(Effect),
    /// The Corp resolves one subroutine of `It`.
    ResolveSubroutine,
    Linger(Ability, Until),
}
