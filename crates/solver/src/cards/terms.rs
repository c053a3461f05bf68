//! The terms in which `relaxed` says what an ability can bring, and which `bounds` works out.

use enumset::{EnumSet, EnumSetType};
use netmate_rules::vocab::{ANY_NUMBER, Amount, Cond, Filter};
use netmate_rules::{Counter, Servers, Side, Types};

/// What the bounds count.
#[derive(Debug, EnumSetType)]
pub enum Gauge {
    /// Something that the bounds cannot follow.
    Wild,
    Clicks,
    /// The same, less what the actions that give them cost.
    SpareClicks,
    /// For the Corp: clicks, advancement counters and installed agendas. For the Runner: clicks,
    /// runs, and accesses without one.
    Work,
    /// Work that scoring an agenda gives back.
    Refund,
    Advancements,
    /// Agenda points that take no scoring or stealing.
    Points,
    /// Cards that leave the asker's score area, and ones that can be scored again.
    Sheds,
    Reclaims,
    /// The same for the Corp, where a card only takes itself out of the Runner's score area.
    Returns,
    /// Cards that are put in the opponent's score area.
    Gifts,
    /// How far down the asker's deck is reached.
    Draws,
    /// Searches of it, which reach just the cards that they look for.
    Searches,
    Shuffles,
    /// The asker's cards that are installed, derezzed or put in another server, and those that are played.
    Brings,
    Plays,
    /// Installations by either player's abilities, and times that damage is done.
    Installs,
    Hits,
    /// The asker's cards that come back, and can be used over again.
    Lives,
    OwnCounters,
    OtherCounters,
    /// Ice that is met more often than once a run, and that is met or resolves without one.
    Repeats,
    Forced,

    Damage,
    /// Cards taken from the grip in other ways.
    Discards,
    Tags,
    TagsByTrace,
    LowerRequirements,
    LowerOwnRequirement,
    /// Towards a trace: its base strength, the Corp's gains and the Runner's losses.
    Swing,
    /// The same for each advancement counter of a card that is trashed for it: gains, and losses.
    Sale,
    Drain,
    /// The Runner's cards, with their link and credits, are taken away.
    Wrecks,

    /// In one breach.
    HqAccesses,
    RdAccesses,
    /// Accessed cards that are got out of the way, though they have no trash cost.
    Clears,
    /// Hosted agendas become the Runner's.
    Stash,
    /// Installed or hosted Corp cards change place, or are accessed outside a breach.
    Uproots,
    /// So do those of the Corp's piles.
    Shifts,
    /// Some of them leave HQ.
    HqLosses,
    Redirects,
    /// The Corp must draw.
    CorpDraws,
    RdShuffles,
    /// How far down R&D cards are taken away, reordered or accessed, outside a breach.
    RdDepth,
}

pub(super) const CORP_ONLY: EnumSet<Gauge> = enumset::enum_set!(
    Gauge::Damage
        | Gauge::Discards
        | Gauge::Tags
        | Gauge::TagsByTrace
        | Gauge::LowerRequirements
        | Gauge::LowerOwnRequirement
        | Gauge::Swing
        | Gauge::Sale
        | Gauge::Drain
        | Gauge::Wrecks
);
pub(super) const RUNNER_ONLY: EnumSet<Gauge> = enumset::enum_set!(
    Gauge::HqAccesses
        | Gauge::RdAccesses
        | Gauge::Clears
        | Gauge::Stash
        | Gauge::Uproots
        | Gauge::Shifts
        | Gauge::HqLosses
        | Gauge::RdShuffles
        | Gauge::Redirects
        | Gauge::CorpDraws
        | Gauge::RdDepth
);

impl Gauge {
    pub const COUNT: usize = EnumSet::<Gauge>::variant_count() as usize;
    /// What can win for the Runner, or bring a win nearer than preparing for a run does.
    pub const RAIDING: EnumSet<Gauge> = enumset::enum_set!(
        Gauge::Wild | Gauge::Points | Gauge::Sheds | Gauge::Work | Gauge::Stash | Gauge::CorpDraws
    );
}

/// How often something can happen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rate {
    Never,
    Once,
    /// Once for each time that the card is in play.
    EachLife,
    /// As the card is installed or rezzed.
    Arrival,
    /// As the card is scored, and as it is scored or stolen.
    Reward,
    Prize,
    /// Once, if the card is in the asker's score area now, and worth less than is printed on it.
    IfScored,
    /// In each of one player's turns, or of either's.
    EachTurn(u64),
    /// As a turn of that player's begins, or of either's.
    EachTurnStart(Option<Side>),
    EachAction,
    /// As an action is finished that has been taken just so many times this turn.
    EachNthAction(u64),
    EachInstall,
    EachHit,
    /// As an agenda is scored, and as one is scored or stolen.
    EachScore,
    EachTaking,
    EachRun,
    /// Any number of times, where there is a run or a part of one.
    InRuns,
    /// Once in each run, and once for each of [`Gauge::Repeats`] and [`Gauge::Forced`].
    EachEncounter,
    /// As often as the card has so many of these counters.
    Counters(Counter, u64),
    Freely,
}

#[derive(Clone, Debug)]
pub enum Term {
    Gain(Gauge, Amount),
    Sum(Vec<Term>),
    Best(Vec<Term>),
    If(Cond, Box<[Term; 2]>),
    Times(Amount, Box<Term>),
    Noting(Amount, Box<Term>),
    /// As often as the lesser of two rates allows.
    Whenever([Rate; 2], Box<Term>),
}

pub(super) const NOTHING: Term = Term::Sum(Vec::new());

impl Term {
    pub(super) fn is_nothing(&self) -> bool {
        matches!(self, Term::Sum(parts) if parts.is_empty())
    }

    pub(super) fn joined(parts: impl IntoIterator<Item = Term>, join: fn(Vec<Term>) -> Term) -> Term {
        let mut parts: Vec<Term> = parts.into_iter().filter(|part| !part.is_nothing()).collect();
        match parts.len() {
            0 => NOTHING,
            1 => parts.remove(0),
            _ => join(parts),
        }
    }

    pub(super) fn within(self, wrap: impl FnOnce(Box<Term>) -> Term) -> Term {
        if self.is_nothing() { self } else { wrap(Box::new(self)) }
    }

    /// The part that brings one gauge.
    pub(super) fn only(&self, gauge: Gauge) -> Term {
        let each = |parts: &[Term], join| Term::joined(parts.iter().map(|part| part.only(gauge)), join);
        match self {
            Term::Gain(gained, _) if *gained == gauge => self.clone(),
            Term::Gain(..) => NOTHING,
            Term::Sum(parts) => each(parts, Term::Sum),
            Term::Best(parts) => each(parts, Term::Best),
            Term::If(cond, pair) => Term::branches(*cond, [pair[0].only(gauge), pair[1].only(gauge)]),
            Term::Times(times, each) => each.only(gauge).within(|each| Term::Times(*times, each)),
            Term::Noting(noted, inner) => match inner.only(gauge) {
                fixed @ Term::Gain(_, Amount::Fixed(_)) => fixed,
                inner => inner.within(|inner| Term::Noting(*noted, inner)),
            },
            Term::Whenever(rates, inner) => inner.only(gauge).within(|inner| Term::Whenever(*rates, inner)),
        }
    }

    /// With no condition, and any number for each amount that is not fixed.
    pub(super) fn whatever_the_board(&self) -> Term {
        let each = |parts: &[Term]| parts.iter().map(Term::whatever_the_board).collect();
        let most = |amount: &Amount| amount.fixed().map_or(ANY_NUMBER, Amount::Fixed);
        match self {
            Term::Gain(gauge, amount) => Term::Gain(*gauge, most(amount)),
            Term::Sum(parts) => Term::Sum(each(parts)),
            Term::Best(parts) => Term::Best(each(parts)),
            Term::If(_, pair) => Term::Best(each(&pair[..])),
            Term::Times(times, inner) => Term::Times(most(times), inner.whatever_the_board().into()),
            Term::Noting(_, inner) => inner.whatever_the_board(),
            Term::Whenever(rates, inner) => Term::Whenever(*rates, inner.whatever_the_board().into()),
        }
    }

    pub(super) fn branches(cond: Cond, [then, otherwise]: [Term; 2]) -> Term {
        match cond {
            Cond::Always => then,
            _ if then.is_nothing() && otherwise.is_nothing() => NOTHING,
            _ => Term::If(cond, Box::new([then, otherwise])),
        }
    }

    /// Whether some of it waits for an agenda to be scored or stolen.
    pub(super) fn follows_taking(&self) -> bool {
        match self {
            Term::Gain(..) => false,
            Term::Sum(parts) | Term::Best(parts) => parts.iter().any(Term::follows_taking),
            Term::If(_, pair) => pair.iter().any(Term::follows_taking),
            Term::Times(_, inner) | Term::Noting(_, inner) => inner.follows_taking(),
            Term::Whenever(rates, inner) => rates.contains(&Rate::EachTaking) || inner.follows_taking(),
        }
    }

    pub fn gauges(&self) -> EnumSet<Gauge> {
        match self {
            Term::Gain(gauge, _) => (*gauge).into(),
            Term::Sum(parts) | Term::Best(parts) => parts.iter().flat_map(Term::gauges).collect(),
            Term::If(_, pair) => pair[0].gauges() | pair[1].gauges(),
            Term::Times(_, inner) | Term::Noting(_, inner) | Term::Whenever(_, inner) => inner.gauges(),
        }
    }
}

/// What must happen to a card, each time that it comes into play, for an ability of it to work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    Played,
    Installed,
    /// From elsewhere than HQ, and so not by the basic action.
    InstalledByAbility,
    Other,
}

/// What one ability can bring.
#[derive(Clone, Debug)]
pub struct Yield {
    /// Unless this holds, it brings nothing.
    pub only_if: Cond,
    /// For each use.
    pub terms: Vec<(Gauge, Term)>,
    pub gauges: EnumSet<Gauge>,
    pub rates: [Rate; 2],
    /// For an action of the asker's, the least that it costs; else 0.
    pub clicks: u64,
    /// It cannot come about until the asker has taken an action.
    pub takes_an_action: bool,
    pub follows_taking: bool,
    /// It is for something that happens once in a turn, or for its first time, however often its card returns.
    pub is_once_for_all: bool,
    /// The kinds of counter that it places, a bit for each.
    pub counters: u16,
    /// Of the cards that it installs, and of those that it gives new lives.
    pub brings: Types,
    pub revives: Types,
    /// What it searches the asker's deck for.
    pub finds: Vec<Filter>,
    pub works_in_piles: bool,
    pub occasion: Occasion,
    /// It is an agenda's, and works only once that is scored.
    pub needs_scoring: bool,
    pub reads_tags: bool,
    /// The kinds of server that it can run on.
    pub servers: Servers,
}

impl Yield {
    /// Whether it is the same for every copy of its card.
    pub(super) fn is_impersonal(&self) -> bool {
        self.only_if == Cond::Always
            && matches!(self.rates, [Rate::EachLife | Rate::Freely, Rate::Freely])
            && self.terms.iter().all(|entry| matches!(entry.1, Term::Gain(_, Amount::Fixed(_))))
    }

    /// An action that surely gives back the clicks that it costs, so that they set it no limit.
    pub fn pays_for_itself(&self) -> bool {
        let gives_enough = |entry: &(Gauge, Term)| matches!(entry.1, Term::Gain(Gauge::Clicks, Amount::Fixed(gain)) if gain >= self.clicks);
        self.gauges.contains(Gauge::Clicks) && self.terms.iter().any(gives_enough)
    }

    /// Keeps only these gauges, and says whether any is left.
    pub(super) fn narrow(&mut self, wanted: EnumSet<Gauge>) -> bool {
        self.terms.retain(|entry| wanted.contains(entry.0));
        self.gauges &= wanted;
        !self.terms.is_empty()
    }
}
