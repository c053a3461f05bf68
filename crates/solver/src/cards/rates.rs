//! How often an ability can be used or set off.

use super::dossier::Entry;
use super::relaxed::Relaxer;
use super::scenario::Scenario;
use super::terms::Rate;
use enumset::EnumSet;
use netmate_rules::meaning::{Outline, Scene, Source};
use netmate_rules::vocab::*;
use netmate_rules::{Counter, What};

/// These happen only in a run, or in an encounter, breach or access that an ability makes.
const IN_RUNS: EnumSet<What> = {
    use What::*;
    enumset::enum_set!(
        RunBegins
            | Approached
            | Encountered
            | Broken
            | FullyBroken
            | Bypassed
            | SubroutineResolves
            | EncounterEnds
            | Passed
            | AllIcePassed
            | ServerApproached
            | Successful
            | Breached
            | Accessed
            | RunStopped
            | RunEnds
    )
};

impl Relaxer<'_> {
    /// A conditional ability's are in its term.
    pub(super) fn rates(&self, entry: &Entry) -> [Rate; 2] {
        let uses_itself_up = |effect: Effect| {
            matches!(
                *effect,
                Op::Trash(Which::This, _)
                    | Op::RevealAndTrash(Which::This, _)
                    | Op::Put(Which::This, Place::Removed)
            )
        };
        // Unlike a cost, an effect can be prevented.
        let can_go = !entry.unit.scene.this.may_lie_in(self.scenario.sheltered);
        let rate = match (entry.unit.source, entry.kind(), entry.unit.ability().and_then(Ability::cost)) {
            (Source::Play, ..) => Rate::EachLife,
            (Source::Subroutine, ..) => Rate::EachEncounter,
            (Source::Rez, ..) => Rate::Arrival,
            (_, Some(Kind::Watch { effect, .. }), _) => match **effect {
                Op::AtOnce(parts) if can_go && parts.iter().copied().any(uses_itself_up) => Rate::EachLife,
                _ => Rate::Freely,
            },
            (_, _, None) => Rate::Once,
            (_, _, Some(cost)) if cost.deed.is_some_and(uses_itself_up) => Rate::EachLife,
            (_, _, Some(cost)) if cost.once_per_turn => Rate::EachTurn(if entry.is_action() { 1 } else { 2 }),
            // Credits can be recurring ones.
            (_, _, Some(&Cost { counters: Some((counter, count)), .. })) if counter != Counter::Credit => {
                Rate::Counters(counter, count)
            }
            _ => Rate::Freely,
        };
        // A card that can bring itself back has any number of lives.
        let returns = |outline: &Outline, scene: &Scene| matches!(*outline, Outline::Moves(card, to) if scene.cards(card).own && self.is_new_life(scene.cards(card), to));
        let has_lives =
            rate == Rate::EachLife && self.card.entries.iter().any(|entry| entry.unit.any(returns));
        [if has_lives { Rate::Freely } else { rate }, Rate::Freely]
    }

    pub fn rate_of(scenario: &Scenario, on: &Pattern, own: bool, lasts: Option<Until>) -> Rate {
        use What::*;
        let once_a_run = RunBegins | Successful | Breached | RunEnds;
        match on.what {
            what if !scenario.allows(what, on.by) => Rate::Never,
            what if own && (Scored | Stolen).is_superset(what) => {
                if scenario.allows(what - Scored, None) {
                    Rate::Prize
                } else {
                    Rate::Reward
                }
            }
            what if own && (what == Installed || what == Rezzed) => Rate::Arrival,
            what if own && (Trashed | Forfeited | Played).is_superset(what) => Rate::EachLife,
            what if (Scored | Stolen).is_superset(what) && scenario.allows(what - Scored, None) => {
                Rate::EachTaking
            }
            what if what.len() > 1 && IN_RUNS.is_superset(what) => Rate::InRuns,
            what if what.len() > 1 && scenario.allows(what - Scored, None) => Rate::Freely,
            what if what.contains(Scored) => Rate::EachScore,
            what if what == TurnBegins => Rate::EachTurnStart(on.by),
            what if (TurnBegins | ActionPhaseEnds | TurnEnds).is_superset(what) => {
                Rate::EachTurn(1 + u64::from(on.by.is_none()))
            }
            what if once_a_run.is_superset(what) => {
                if lasts == Some(Until::RunEnds) {
                    Rate::Once
                } else {
                    Rate::EachRun
                }
            }
            what if IN_RUNS.is_superset(what) => Rate::InRuns,
            what if what == ActionFinished => nth_time(on).map_or(Rate::Freely, Rate::EachNthAction),
            what if what == Played => Rate::EachAction,
            what if what == Installed => Rate::EachInstall,
            what if what == Damage => Rate::EachHit,
            _ => Rate::Freely,
        }
    }
}

/// The one time that the same action must have been taken to meet the pattern.
fn nth_time(on: &Pattern) -> Option<u64> {
    let times = Amount::SameActions(on.by?);
    let demands =
        |pair: [Amount; 2]| on.given.demands(&|cond| matches!(cond, Cond::AtLeast(it) if **it == pair));
    (2..=3).find(|&nth| demands([times, nth.into()]) && demands([nth.into(), times]))
}

pub(super) fn counts_for_each_card(outline: &Outline, _: &Scene) -> bool {
    matches!(outline, Outline::Recalls(tally, _) if tally.is_per_card())
}

/// Whether the pattern is met only while a tally that it counts towards stands at one number.
pub(super) fn is_once_each_turn(on: &Pattern) -> bool {
    let counts_it = |tally: &Tally| {
        let counted = tally.pattern;
        tally.span == Span::Turn
            && tally.worth == Amount::Fixed(1)
            && Pattern { by: counted.by.and(on.by), given: counted.given, ..*on } == counted
            && (counted.given == Cond::Always || on.given.demands(&|cond| *cond == counted.given))
    };
    on.given.demands(&|cond| match cond {
        Cond::AtLeast([most @ Amount::Fixed(nth), count @ Amount::Past(tally, cap)])
            if u64::from(*cap) > *nth =>
        {
            counts_it(tally)
                && (*nth == 1
                    || on
                        .given
                        .demands(&|cond| matches!(cond, Cond::AtLeast([a, b]) if a == count && b == most)))
        }
        Cond::Not(Cond::AtLeast([Amount::Past(tally, _), Amount::Fixed(1)])) => counts_it(tally),
        _ => false,
    })
}
