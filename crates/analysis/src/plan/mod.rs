//! The plan for the odds in words: a summary for the table, the whole tree, and what it risks.

mod conditions;
mod opening;
mod outlook;
mod summary;
mod telling;
mod whole;

pub use opening::opening;
pub use summary::summary;
pub use whole::{Plan, PlanCase, PlanEnd, PlanPart, whole};

use netmate_rules::Side;
use netmate_solver::{Place, Solver};
use serde::Serialize;

/// How often a plan loses the game, if the opponent plays for that. It is an estimate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Risk {
    /// From 0 to 100.
    pub percent: f64,
    /// Whether every such loss is a flatline.
    pub flatline: bool,
}

pub fn risk(solver: &Solver, place: &Place) -> Option<Risk> {
    let risk = solver.risk(place)?;
    let flatline = risk.is_of_flatline && risk.chance > 0.0 && place.state.asker() == Side::Runner;
    Some(Risk { percent: (100.0 * risk.chance).min(100.0), flatline })
}

/// Rounding must not make a chance look certain or impossible.
fn percent(share: f64) -> String {
    match (100.0 * share).round() {
        0.0 => "under 1%".into(),
        100.0 if share < 1.0 - 1e-9 => "over 99%".into(),
        whole => format!("{whole}%"),
    }
}

/// Labels begin with a capital, which only a line's first keeps.
fn in_lower_case(label: &str) -> String {
    let mut text = label.to_owned();
    text.get_mut(..1).into_iter().for_each(str::make_ascii_lowercase);
    text
}
