//! Questions about the game.

use super::*;
use crate::RunStep;
use crate::meaning::{Outline, Outline::*, Part};
use std::ops::{BitAnd, BitOr, Not};

words! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Cond;
    fn holds(state: &State, ctx: Ctx) -> bool;

    Always => true, touches All(vec![]);
    AtLeast(pair: &'static [Amount; 2]) => state.amount(pair[0], ctx) >= state.amount(pair[1], ctx),
        touches both(pair);
    Odd(amount: &'static Amount) => state.amount(*amount, ctx) % 2 == 1, touches amount.outline();
    Is(card: Which, filter: &'static Filter) =>
        state.which(card, ctx).is_some_and(|card| state.matches(card, filter, ctx)),
        touches Tests(card, *filter);
    TurnOf(side: Side) => state.turn == side, touches Reads(Part::Turn);
    DuringRun => state.run().is_some(), touches Reads(Part::Run);
    /// The run, or the run that has just ended, is against such a server.
    Attacking(site: Site) => state.run.as_ref().is_some_and(|run| site.admits(state, run.server, ctx)),
        touches All(vec![Reads(Part::Run), Reads(Part::Attacked), site.outline()]);
    /// The run, or the run that has just ended, has been declared successful.
    Successful => state.run.as_ref().is_some_and(|run| run.successful), touches Reads(Part::Run);
    /// The run that has just ended was declared unsuccessful (rule_unsuccessful_run).
    Unsuccessful => state.run.as_ref().is_some_and(|run| run.step == RunStep::Over && run.can_fail),
        touches All(vec![Reads(Part::Run), Reads(Part::Servers)]);
    DuringEncounter => state.encounter().is_some(),
        touches All(vec![Reads(Part::Run), Reads(Part::Encounter)]);
    /// The source is as strong as the encountered ice (rule_icebreaker_interface_strength).
    Interfaces => state.encounter().is_some_and(|it| state.strength(ctx.this) >= state.strength(it.ice)),
        touches All(vec![Cond::DuringEncounter.outline(), Amount::Strength(Which::This).outline(), Amount::Strength(Which::CurrentIce).outline()]);
    ActionPhaseOf(side: Side) => state.is_action_phase(side), touches Reads(Part::Turn);
    /// That player has taken no action twice this turn.
    ActionsDiffer(side: Side) => state.actions_differ(side, ctx.this), touches Outline::different_actions(side);
    Not(cond: &'static Cond) => !cond.holds(state, ctx), touches cond.outline();
    Both(pair: &'static [Cond; 2]) => pair.iter().all(|cond| cond.holds(state, ctx)),
        touches All(pair.iter().map(Cond::outline).collect());
    Either(pair: &'static [Cond; 2]) => pair.iter().any(|cond| cond.holds(state, ctx)),
        touches All(pair.iter().map(Cond::outline).collect());
}

impl State {
    #[inline]
    pub fn holds(&self, cond: &Cond, ctx: Ctx) -> bool {
        matches!(cond, Cond::Always) || cond.holds(self, ctx)
    }
}

impl Which {
    pub fn is(self, filter: Filter) -> Cond {
        Cond::Is(self, keep(filter))
    }
}

impl Cond {
    /// `amount` while this holds, else 0.
    pub fn then(self, amount: impl Into<Amount>) -> Amount {
        Amount::While(keep(self), keep(amount.into()))
    }

    /// Then it can be told of a `?`.
    pub(super) fn reads_only_counters(&self) -> bool {
        match self {
            Cond::AtLeast(pair) => pair
                .iter()
                .all(|amount| matches!(amount, Amount::Fixed(_) | Amount::N | Amount::Counters(..))),
            Cond::Not(cond) => cond.reads_only_counters(),
            Cond::Both(pair) | Cond::Either(pair) => pair.iter().all(Cond::reads_only_counters),
            _ => false,
        }
    }

    /// Whether `part` is true of one of the conditions that must all hold for this to.
    pub fn demands(&self, part: &impl Fn(&Cond) -> bool) -> bool {
        match self {
            Cond::Both(pair) => pair.iter().any(|cond| cond.demands(part)),
            _ => part(self),
        }
    }
}

pub fn odd(amount: Amount) -> Cond {
    Cond::Odd(keep(amount))
}

pub fn exists(filter: Filter) -> Cond {
    count(filter).at_least(1)
}

pub fn tagged() -> Cond {
    stat(Stat::Tags).at_least(1)
}

pub fn threat(level: u64) -> Cond {
    stat(Stat::Threat).at_least(level)
}

pub fn attacking(site: impl Into<Site>) -> Cond {
    Cond::Attacking(site.into())
}

impl BitAnd for Cond {
    type Output = Cond;
    fn bitand(self, other: Cond) -> Cond {
        match self {
            Cond::Always => other,
            _ => Cond::Both(keep([self, other])),
        }
    }
}

impl BitOr for Cond {
    type Output = Cond;
    fn bitor(self, other: Cond) -> Cond {
        Cond::Either(keep([self, other]))
    }
}

impl Not for Cond {
    type Output = Cond;
    fn not(self) -> Cond {
        Cond::Not(keep(self))
    }
}
