//! Whether the lemmas hold in a game, read from the footprint of every card that is or could be in it.
//!
//! This shares nothing with the solver's guards but the footprints. Each test says what is harmless,
//! and a word that declares nothing touches everything, so it switches the lemmas off.

use netmate_rules::meaning::{Footprint, Occurrence, Outline, Part, Unit};
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Counter, Face, Side, State, Uses, What};
use std::collections::BTreeSet;

/// Each field is the title of a card that is in the way, if there is one.
pub struct Guard {
    /// The opponent may be unable to copy, with more credits, what they could do with fewer.
    pub against_poorer: Option<&'static str>,
    /// Spending in a run can set off an ability.
    pub hears_spending: Option<&'static str>,
    /// More can happen in an encounter's window than boosts and breaks for plain credits.
    pub stirs_encounters: Option<&'static str>,
}

impl Guard {
    pub fn of(start: &State) -> Guard {
        let unseen = Side::BOTH.into_iter().flat_map(|side| start.unseen(side)).map(|entry| entry.0);
        let known = start.cards().iter().copied().chain(start.cards_at_work());
        let faces: BTreeSet<Face> = known.map(|id| start.card(id).face).chain(unseen).collect();
        let opponent = start.asker().other();
        let mut guard = Guard { against_poorer: None, hears_spending: None, stirs_encounters: None };
        for def in faces.into_iter().map(|face| start.pool().def(face)) {
            for unit in def.units() {
                let footprint = unit.footprint();
                let blame = |field: &mut Option<_>, harmless: bool| {
                    *field = field.or((!harmless).then_some(def.title))
                };
                let ignores_spending = !footprint.hears.iter().any(|heard| is_spending(heard, opponent));
                let is_for_runs = opponent == Side::Runner && is_for_runs(&unit);
                blame(&mut guard.against_poorer, ignores_wealth(def, &unit, &footprint, opponent));
                blame(&mut guard.against_poorer, ignores_spending || is_for_runs);
                if opponent == Side::Runner {
                    blame(&mut guard.hears_spending, ignores_spending);
                    blame(&mut guard.stirs_encounters, leaves_encounters_plain(&unit, &footprint));
                }
            }
        }
        guard
    }

    pub fn obstacle(&self) -> Option<&'static str> {
        self.against_poorer.or(self.hears_spending).or(self.stirs_encounters)
    }
}

/// Whether it does the same, and obliges `side` to do no more, when they have more to spend.
fn ignores_wealth(def: &CardDef, unit: &Unit, footprint: &Footprint, side: Side) -> bool {
    let is_purse = def.side == Some(side) && def.hooks.has(Uses::Credits);
    let counts_a_purse = unit.any(|outline, scene| {
        matches!(*outline, Outline::CountsCounters(card, Counter::Credit) if is_purse || !scene.cards(card).own)
    });
    let hears_a_loss = |heard: &Occurrence| {
        heard.is(What::CreditsLost) && heard.may_be_by(side)
            || heard.is(What::CountersRemoved) && (is_purse || !heard.subjects.own)
    };
    !footprint.minds.contains(Part::pool(side))
        && !counts_a_purse
        && !footprint.hears.iter().any(hears_a_loss)
}

fn is_spending(heard: &Occurrence, side: Side) -> bool {
    heard.is(What::CreditsSpent | What::Used) && heard.may_be_by(side)
}

fn is_for_runs(unit: &Unit) -> bool {
    let waits_for = unit.ability().and_then(Ability::waits_for);
    waits_for.is_some_and(|on| on.given.demands(&|cond| *cond == Cond::DuringRun))
}

fn is_plain(cost: Cost) -> bool {
    matches!(
        cost,
        Cost { clicks: 0, credits: _, stealth_only: false, counters: None, once_per_turn: false, deed: None }
    )
}

fn leaves_encounters_plain(unit: &Unit, footprint: &Footprint) -> bool {
    let is_plain_kind = |ability: Ability| match ability.kind {
        Kind::Boost { cost, .. } => is_plain(cost),
        Kind::Break(breaker @ Breaker { cost, reach, after, .. }) => {
            is_plain(cost) && !breaker.has_x() && reach != Reach::AllButOne && after.is_none()
        }
        Kind::Paid { timing, .. } => timing != Timing::Window,
        Kind::Weaken { .. } => false,
        // Strength and credits, which are all else that boosts and breaks change, have tests of their own.
        Kind::Watch { .. } => !footprint.reads.contains(Part::Encounter),
        _ => true,
    };
    let is_creation_plain =
        !unit.any(|outline, _| matches!(*outline, Outline::Creates(made, _) if !is_plain_kind(made)));
    unit.ability().is_none_or(is_plain_kind)
        && is_creation_plain
        && !footprint.hears_of(What::Broken | What::RunStopped)
        && !footprint.rules_on(What::RunStopped)
        && !footprint.minds.contains(Part::Strength)
        && !footprint.writes().contains(Part::LastingBoosts)
}
