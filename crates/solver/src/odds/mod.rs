//! The best chance of a win.
//!
//! The opponent sees the `?` cards outside the decks, so the exact odds (`exact`) need all of them
//! dealt before each of the opponent's decisions, which is too many worlds for a real board. So the
//! tuned search closes in from both sides (`closing`), dealing only the cards that a rule needs. From
//! above, the `optimist` refines a `ceiling`. From below, the `certifier` values the plans of a `scout`.

mod ceiling;
mod certifier;
mod closing;
mod course;
mod dig;
mod draw;
mod exact;
mod expectation;
mod haste;
mod optimist;
mod payoff;
mod plan;
mod risk;
mod scout;
mod sorties;

pub use closing::{Goal, close_in};
pub use course::{Arrival, Course, Way};
pub use plan::{Place, Plan};
pub use risk::{Risk, risk};

use crate::budget::Stop;
use crate::shared::Chance;
use dashu_int::UBig;
use netmate_rules::State;
use plan::Choice;
use std::sync::Arc;

/// Bounds that truly enclose the odds.
#[derive(Clone, Debug)]
pub struct Odds {
    pub low: Chance,
    pub high: Chance,
    /// It achieves `low`. There is none where that is 0, or where it is a mate.
    pub plan: Option<Place>,
    /// Why the bounds are not as close as was asked, if they are not.
    pub stopped: Option<Stop>,
    pub stage: closing::Stage,
}

impl Default for Odds {
    fn default() -> Odds {
        Odds::between(Chance::ZERO, Chance::ONE)
    }
}

impl Odds {
    pub fn between(low: Chance, high: Chance) -> Odds {
        Odds { low, high, plan: None, stopped: None, stage: Default::default() }
    }

    pub fn certain() -> Odds {
        Odds::between(Chance::ONE, Chance::ONE)
    }

    fn raise(&mut self, chance: Chance, plan: Arc<Plan>, start: &State) {
        if chance > self.low {
            (self.low, self.plan) = (chance, Some(Place { state: start.clone(), plan }));
        }
    }

    pub fn lower(&mut self, high: Chance) {
        if high < self.high {
            self.high = high;
        }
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
