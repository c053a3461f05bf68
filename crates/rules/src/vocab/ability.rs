//! The kinds of ability, and when each is active.

use super::*;
use crate::meaning::Part;
use crate::{How, Subtypes, What};
use enumset::EnumSetType;

/// A number that static abilities raise and lower.
#[derive(Debug, Hash, EnumSetType)]
pub enum Modifier {
    Strength,
    CorpHandSize,
    RunnerHandSize,
    Memory,
    Link,
    /// Allotted for each turn.
    RunnerClicks,
    Requirement,
    Points,
    /// Above 0, the card's boosts last until the run ends. This replaces a duration, which no
    /// happening stands for.
    LastingBoosts,
    /// The agenda points that the Corp needs to win.
    CorpGoal,
    /// Above 0, the most remote servers that there can be (rule_limit_remote_servers).
    RemoteLimit,
}

impl Modifier {
    pub fn part(self) -> Part {
        match self {
            Modifier::Strength => Part::Strength,
            Modifier::CorpHandSize => Part::CorpHandSize,
            Modifier::RunnerHandSize => Part::RunnerHandSize,
            Modifier::Memory => Part::Memory,
            Modifier::Link => Part::Link,
            Modifier::RunnerClicks => Part::RunnerClicks,
            Modifier::Requirement => Part::Requirement,
            Modifier::Points => Part::Points,
            Modifier::CorpGoal => Part::Goal,
            Modifier::RemoteLimit => Part::Rules,
            Modifier::LastingBoosts => Part::LastingBoosts,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Shift {
    Up(Amount),
    Down(Amount),
}

/// What an ability does to the cost of a deed (rule_cost_calculation).
#[derive(Clone, Copy, Debug)]
pub enum Charge {
    Credits(Shift),
    FewerClicks(u64),
    /// An additional cost.
    Also(Cost),
    /// An additional cost in clicks and credits, so many times over.
    ForEach(Amount, Cost),
}

/// What a card can gain.
#[derive(Clone, Copy, Debug)]
pub enum Gift {
    Subtypes(Subtypes),
    /// So many of them, before its other subroutines or after.
    Subroutines {
        effect: Effect,
        count: Amount,
        first: bool,
    },
    /// A conditional or static ability.
    Ability(Ability),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    Action,
    Window,
    MidAccess,
    /// While such a happening is imminent.
    Interrupt(&'static Pattern),
}

impl Timing {
    pub fn how(self) -> How {
        match self {
            Timing::Action => How::Action,
            Timing::Window => How::Window,
            Timing::MidAccess => How::MidAccess,
            Timing::Interrupt(_) => How::Interrupt,
        }
    }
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
    /// The next instruction of each use, with the source as `It`.
    pub after: Option<Effect>,
}

impl Breaker {
    /// It costs X credits, written as `N`, and breaks X subroutines.
    pub fn has_x(&self) -> bool {
        self.cost.credits == Amount::N
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// A conditional ability. `noted` is read as it triggers, and becomes `N`.
    Triggered {
        on: Pattern,
        noted: Amount,
        effect: Effect,
    },
    /// A conditional interrupt or a replacement effect. It resolves while the happening is imminent.
    Interrupt {
        on: Pattern,
        effect: Effect,
    },
    /// A conditional ability with a static condition (rule_conditional_ability_with_static_condition).
    Watch {
        cond: Cond,
        effect: Effect,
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
    /// Applies to the cards that match `on`, where the modifier is about a card.
    Static {
        modifier: Modifier,
        on: Filter,
        shift: Shift,
    },
    /// "Cannot".
    Forbids(Pattern),
    Costs(Pattern, Charge),
    /// Hosted credits can pay for such deeds, or with no pattern for anything.
    Credits(Option<Pattern>),
    Gains(Filter, Gift),
    /// The cards lose all their abilities but their printed subroutines.
    Blanks(Filter),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// While the card is active.
    Active,
    /// Only when the card itself is the subject, and then even if it is inactive.
    Itself,
    EitherScoreArea,
    Hand,
    /// Or the heap.
    Archives,
}

#[derive(Clone, Copy, Debug)]
pub struct AbilityDef {
    pub kind: Kind,
    pub scope: Scope,
    /// The card has the ability, or it can be used, only while this holds.
    pub only_if: Cond,
    /// Outlasts its card for the run, if the Runner trashes that while accessing it.
    pub persistent: bool,
    /// As a lingering effect, it ends once it has triggered.
    pub only_once: bool,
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
            only_once: false,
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

    /// About the card itself.
    pub fn own(self) -> Ability {
        self.scoped(Scope::Itself)
    }

    pub fn persisting(self) -> Ability {
        Word::new(AbilityDef { persistent: true, ..*self })
    }

    pub fn once(self) -> Ability {
        Word::new(AbilityDef { only_once: true, ..*self })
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

    /// rule_trash_ability
    pub fn has_trash_symbol(self) -> bool {
        fn trashes_itself(deed: Effect) -> bool {
            match *deed {
                Op::AtOnce(parts) => parts.iter().copied().any(trashes_itself),
                _ => matches!(*deed, Op::Trash(Which::This, _)),
            }
        }
        self.cost().and_then(|cost| cost.deed).is_some_and(trashes_itself)
    }

    /// The happenings that a conditional ability waits for.
    pub fn waits_for(self) -> Option<&'static Pattern> {
        match &self.get().kind {
            Kind::Triggered { on, .. } | Kind::Interrupt { on, .. } => Some(on),
            _ => None,
        }
    }

    /// What a conditional ability does.
    pub fn reaction(self) -> Option<Effect> {
        match self.kind {
            Kind::Triggered { effect, .. } | Kind::Interrupt { effect, .. } | Kind::Watch { effect, .. } => {
                Some(effect)
            }
            _ => None,
        }
    }
}

pub fn when(on: impl Into<Pattern>, effect: impl Into<Effect>) -> Ability {
    when_noting(on, Amount::N, effect)
}

pub fn when_noting(on: impl Into<Pattern>, noted: Amount, effect: impl Into<Effect>) -> Ability {
    Kind::Triggered { on: on.into(), noted, effect: effect.into() }.into()
}

pub fn would(on: impl Into<Pattern>, effect: impl Into<Effect>) -> Ability {
    Kind::Interrupt { on: on.into(), effect: effect.into() }.into()
}

pub fn whenever_true(cond: Cond, effect: impl Into<Effect>) -> Ability {
    Kind::Watch { cond, effect: effect.into() }.into()
}

/// rule_if_successful_tied_to_server
pub fn if_successful(effect: impl Into<Effect>) -> Ability {
    when(on(What::Successful).at(Site::Targeted), effect)
}

pub fn raises(modifier: Modifier, on: Filter, amount: impl Into<Amount>) -> Ability {
    Kind::Static { modifier, on, shift: Shift::Up(amount.into()) }.into()
}

pub fn lowers(modifier: Modifier, on: Filter, amount: impl Into<Amount>) -> Ability {
    Kind::Static { modifier, on, shift: Shift::Down(amount.into()) }.into()
}

pub fn forbids(deed: impl Into<Pattern>) -> Ability {
    Kind::Forbids(deed.into()).into()
}

pub fn costs_more(deed: impl Into<Pattern>, credits: impl Into<Amount>) -> Ability {
    Kind::Costs(deed.into(), Charge::Credits(Shift::Up(credits.into()))).into()
}

pub fn costs_less(deed: impl Into<Pattern>, credits: impl Into<Amount>) -> Ability {
    Kind::Costs(deed.into(), Charge::Credits(Shift::Down(credits.into()))).into()
}

pub fn costs_also(deed: impl Into<Pattern>, cost: Cost) -> Ability {
    Kind::Costs(deed.into(), Charge::Also(cost)).into()
}

pub fn spendable(deed: impl Into<Pattern>) -> Ability {
    Kind::Credits(Some(deed.into())).into()
}

/// An action if the cost has clicks (rule_action), else for a paid ability window.
pub fn paid(cost: Cost, effect: impl Into<Effect>) -> Ability {
    paid_noting(cost, 0.into(), effect)
}

pub fn paid_noting(cost: Cost, noted: Amount, effect: impl Into<Effect>) -> Ability {
    let timing = if cost.clicks > 0 { Timing::Action } else { Timing::Window };
    Kind::Paid { timing, cost, noted, effect: effect.into() }.into()
}

pub fn mid_access(cost: Cost, effect: Effect) -> Ability {
    Kind::Paid { timing: Timing::MidAccess, cost, noted: 0.into(), effect }.into()
}

pub fn paid_interrupt(on: Pattern, cost: Cost, effect: Effect) -> Ability {
    Kind::Paid { timing: Timing::Interrupt(keep(on)), cost, noted: 0.into(), effect }.into()
}

pub fn breaks(cost: Cost, up_to: u64, on: Filter) -> Breaker {
    Breaker { cost, reach: Reach::UpTo(up_to), on, interface: false, after: None }
}

pub fn interface(cost: Cost, up_to: u64, subtype: Subtypes) -> Ability {
    Kind::Break(Breaker { interface: true, ..breaks(cost, up_to, Filter::Has(subtype)) }).into()
}

/// For X credits and this cost, X subroutines.
pub fn interface_x(cost: Cost, subtype: Subtypes) -> Ability {
    interface(credits(Amount::N) + cost, u64::MAX, subtype)
}

/// Ice that lets the Runner pay to break its own subroutines.
pub fn runner_may_break(cost: Cost, up_to: u64) -> Ability {
    Ability::from(Kind::Break(breaks(cost, up_to, Filter::Any))).own().used_by(Side::Runner)
}

pub fn boost(cost: Cost, amount: impl Into<Amount>) -> Ability {
    Kind::Boost { cost, amount: amount.into() }.into()
}

pub fn weaken(cost: Cost, amount: u64, on: Filter) -> Ability {
    Kind::Weaken { cost, amount, on }.into()
}

/// The trash symbol.
pub fn self_trash() -> Cost {
    deed(trash_this())
}
