//! The best chance of a win.
//!
//! The opponent sees the `?` cards outside the decks, so the exact odds (`exact`) need all of them
//! dealt before each of the opponent's decisions, which is too many worlds for a real board. So the
//! tuned search first bounds the odds from above (`optimist`) and finds a plan whose chance it
//! bounds from below (`planner`), dealing only the cards that a rule needs.

mod exact;
mod optimist;
mod payoff;
mod planner;

pub use exact::Exact;
pub use optimist::Optimist;
pub use planner::Planner;

use crate::prune::Ply;
use crate::shared::Chance;
use dashu_int::UBig;
use netmate_rules::key::Key;
use netmate_rules::{State, Step};
use std::sync::Arc;

/// What the asker does at one set of states, and then for each thing that they may see.
#[derive(Debug, Default)]
pub struct Plan {
    /// `None` where it is not their move.
    pub(crate) choice: Option<Choice>,
    /// By digest. Where there is none, no win is counted on.
    pub(crate) next: Vec<(Key, Arc<Plan>)>,
}

/// A move, apart from the handles of any one state.
#[derive(Debug)]
pub(crate) struct Choice {
    look: Key,
    ply: Ply,
}

impl Choice {
    fn new(state: &State, ply: &Ply) -> Choice {
        let mv = ply.step.as_move().expect("the asker makes moves");
        Choice { look: state.seen_move(state.asker(), mv), ply: ply.clone() }
    }
}

impl Plan {
    pub(crate) fn ply_in(&self, state: &State) -> Option<Ply> {
        let Choice { look, ply } = self.choice.as_ref()?;
        let model = ply.step.as_move()?;
        let listed = state
            .choices()
            .list
            .into_iter()
            .map(|choice| choice.first.with_amount(model.amount().unwrap_or(0)));
        let mut moves = listed.chain(model.subject().is_none().then(|| model.clone()));
        let mv = moves.find(|mv| state.seen_move(state.asker(), mv) == *look)?;
        Some(Ply { step: Step::Move(mv), bookmark: ply.bookmark })
    }

    /// Whether it counts on no win from here.
    pub fn gives_up(&self) -> bool {
        self.choice.is_none() && self.next.is_empty()
    }

    /// The asker's move, in any of the states that this part of the plan is for.
    pub fn move_in(&self, state: &State) -> Option<Step> {
        self.ply_in(state).map(|ply| ply.step)
    }

    /// The part for when a [`netmate_rules::Witness`], begun here, has this digest at the asker's
    /// next decision or the opponent's next action.
    pub fn after(&self, digest: Key) -> Option<&Arc<Plan>> {
        self.next.iter().find(|entry| entry.0 == digest).map(|entry| &entry.1)
    }
}

/// The mean of values with these weights.
fn mean<'a>(terms: impl IntoIterator<Item = (&'a UBig, Chance)>) -> Chance {
    // Most terms share a denominator, so reducing once at the end saves most of the work.
    let (mut numerator, mut denominator, mut total) = (UBig::ZERO, UBig::ONE, UBig::ZERO);
    for (weight, value) in terms {
        total += weight;
        if value.is_zero() {
            continue;
        }
        let (top, bottom) = value.into_parts();
        let top = UBig::try_from(top).expect("a chance is not negative") * weight;
        if bottom == denominator {
            numerator += top;
        } else {
            numerator = numerator * &bottom + top * &denominator;
            denominator *= bottom;
        }
    }
    Chance::from_parts(numerator.into(), denominator * total)
}

pub fn certain(won: bool) -> Chance {
    if won { Chance::ONE } else { Chance::ZERO }
}
