//! Which parts of the rules a card hooks into, so that absent cards cost a game nothing.

use crate::vocab::*;
use crate::{CardDef, Side, Tally, Types};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Uses: u16 {
        /// A paid ability for any paid ability window.
        const WINDOW = 1;
        const ACTION = 1 << 1;
        const MID_ACCESS = 1 << 2;
        /// Breaks subroutines or changes strength, for a cost.
        const ENCOUNTER = 1 << 3;
        const CREDITS = 1 << 4;
        const GRANTS_SUBTYPES = 1 << 5;
        const REPLACES = 1 << 6;
        /// Ice with an ability that reaches beyond its own encounter.
        const BUSY_ICE = 1 << 7;
        const FROM_HAND = 1 << 8;
        const FROM_ARCHIVES = 1 << 9;
        /// Gives a reason to boost a breaker outside an encounter.
        const IDLE_BOOSTS = 1 << 10;
        const RECURRING = 1 << 11;
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hooks {
    pub triggers: u64,
    pub tallies: u64,
    pub modifiers: u32,
    pub uses: Uses,
}

impl Hooks {
    pub(crate) fn of(def: &CardDef) -> Hooks {
        let mut hooks = Hooks::default();
        def.walk(&mut |part| hooks.note(def, part));
        let acts_at_large = |ability: &Ability| ability.scope == Scope::Active;
        hooks.uses.set(Uses::BUSY_ICE, def.is(Types::ICE) && def.abilities.iter().any(acts_at_large));
        hooks.uses.set(Uses::RECURRING, def.recurring.is_some());
        if hooks.tallies & Tally::SuccessesLastTurn.bit() != 0 {
            hooks.tallies |= Tally::Successes.bit();
        }
        if hooks.tallies & Tally::SuccessesAfterSubroutine.bit() != 0 {
            hooks.tallies |= Tally::RunSubroutines.bit();
        }
        hooks
    }

    fn note(&mut self, def: &CardDef, part: Part) {
        match part {
            Part::Ability(ability) => self.note_ability(ability),
            Part::Amount(Amount::Tally(tally)) => self.tallies |= tally.bit(),
            Part::Op(Op::Run { limit: RunLimit::NotYetRun, .. }) => {
                self.tallies |= Tally::RunsOnHq.bit() | Tally::RunsOnRd.bit() | Tally::RunsOnArchives.bit();
            }
            // The Corp takes what the Runner has, so the Runner may prefer to spend it.
            Part::Op(Op::With(amount, _))
                if def.side == Some(Side::Corp) && amount.reads(Stat::Credits(Side::Runner)) =>
            {
                self.uses |= Uses::IDLE_BOOSTS;
            }
            _ => {}
        }
    }

    fn note_ability(&mut self, ability: Ability) {
        match ability.kind {
            Kind::Triggered { trigger, .. } => {
                self.triggers |= trigger.bit();
                match trigger {
                    Trigger::StealthSpent => self.uses |= Uses::IDLE_BOOSTS,
                    Trigger::RunEnds => self.tallies |= Tally::RunAccesses.bit(),
                    _ => {}
                }
            }
            Kind::Static { modifier, .. } => {
                self.modifiers |= modifier.bit();
                match modifier {
                    Modifier::BoostsLastTheRun => self.uses |= Uses::IDLE_BOOSTS,
                    Modifier::OneOtherAccess => self.tallies |= Tally::RunAccesses.bit(),
                    _ => {}
                }
            }
            Kind::Paid { timing: Timing::Window, .. } => self.uses |= Uses::WINDOW,
            Kind::Paid { timing: Timing::Action, .. } => self.uses |= Uses::ACTION,
            Kind::Paid { timing: Timing::MidAccess, .. } => self.uses |= Uses::MID_ACCESS,
            Kind::Break(_) | Kind::Boost { .. } | Kind::Weaken { .. } => self.uses |= Uses::ENCOUNTER,
            Kind::Credits { .. } => self.uses |= Uses::CREDITS,
            Kind::GrantsSubtypes { .. } => self.uses |= Uses::GRANTS_SUBTYPES,
            Kind::ScoreCost { .. } | Kind::InsteadOfEndingRun(_) => self.uses |= Uses::REPLACES,
        }
        match ability.scope {
            Scope::Hand => self.uses |= Uses::FROM_HAND,
            Scope::Archives => self.uses |= Uses::FROM_ARCHIVES,
            _ => {}
        }
    }

    pub fn merge(&mut self, other: Hooks) {
        self.triggers |= other.triggers;
        self.tallies |= other.tallies;
        self.modifiers |= other.modifiers;
        self.uses |= other.uses;
    }

    pub fn hears(&self, trigger: Trigger) -> bool {
        self.triggers & trigger.bit() != 0
    }

    pub fn modifies(&self, modifier: Modifier) -> bool {
        self.modifiers & modifier.bit() != 0
    }

    pub fn has(&self, uses: Uses) -> bool {
        self.uses.intersects(uses)
    }
}
