//! An answer, which is also what `--json` prints.

use crate::{Plan, Risk};
use netmate_rules::Side;
use netmate_solver::{Chance, Res, Stop};
use serde::Serialize;
use std::fmt;

/// A bound whose fraction is longer than this is shown in percent alone.
const LONGEST_BOUND: usize = 7;

/// One of the two players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Player {
    /// The Corp.
    Corp,
    /// The Runner.
    Runner,
}

#[doc(hidden)]
impl From<Side> for Player {
    fn from(side: Side) -> Player {
        [Player::Corp, Player::Runner][side as usize]
    }
}

#[doc(hidden)]
impl From<Player> for Side {
    fn from(player: Player) -> Side {
        Side::BOTH[player as usize]
    }
}

impl fmt::Display for Player {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Side::from(*self).fmt(f)
    }
}

/// Whether the asker can force a win.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// One plan wins against every reply, random outcome and deal.
    Mate,
    /// It is proved that no plan does.
    NoMate,
    /// A limit was reached first.
    Unknown,
}

impl Verdict {
    pub(crate) fn of(won: Res<bool>) -> Verdict {
        won.map_or(Verdict::Unknown, |won| if won { Verdict::Mate } else { Verdict::NoMate })
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["mate", "no mate", "unknown"][*self as usize])
    }
}

/// What stopped a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Limit {
    /// The time limit.
    Time,
    /// The memory limit.
    Memory,
    /// The user.
    Cancelled,
    /// A number, or a range of moves, that is too large for the search.
    Size,
    /// A fault of netmate's own, in a search with no shortcuts to drop. See [`Answer::fault`].
    Fault,
}

impl Limit {
    #[doc(hidden)]
    pub fn of(stop: Stop) -> Limit {
        match stop {
            Stop::Time | Stop::Enough | Stop::Busy => Limit::Time,
            Stop::Memory => Limit::Memory,
            Stop::Cancelled => Limit::Cancelled,
            Stop::TooLarge => Limit::Size,
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Limit::Time => "the time limit was reached",
            Limit::Memory => "the memory limit was reached",
            Limit::Cancelled => "the search was stopped",
            Limit::Size => "a number or a range of moves was too large to search",
            Limit::Fault => "the search failed its own check",
        })
    }
}

/// Bounds that truly enclose the best chance. They are equal when it is known exactly.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Odds {
    /// A fraction in lowest terms, such as `"17/45"`. The plan shown achieves it.
    pub low: String,
    /// A fraction in lowest terms.
    pub high: String,
    /// `low` as a percentage.
    pub low_percent: f64,
    /// `high` as a percentage.
    pub high_percent: f64,
}

impl Odds {
    pub(crate) fn between(low: &Chance, high: &Chance) -> Odds {
        let fraction = |chance: &Chance| format!("{}/{}", chance.numerator(), chance.denominator());
        let percent = |chance: &Chance| (chance * Chance::from(100)).to_f64().value();
        Odds {
            low: fraction(low),
            high: fraction(high),
            low_percent: percent(low),
            high_percent: percent(high),
        }
    }

    /// Whether a fraction such as `"2/4"` lies within the bounds.
    pub fn encloses(&self, fraction: &str) -> bool {
        let [low, given, high] = [&self.low, fraction, &self.high].map(|text| text.parse::<Chance>().ok());
        given.is_some() && low <= given && given <= high
    }

    /// In percent alone, rounded outwards: "12.5% to 40.1%".
    pub fn roughly(&self) -> String {
        let (low, high) =
            ((10.0 * self.low_percent).floor() / 10.0, (10.0 * self.high_percent).ceil() / 10.0);
        if low == high { format!("{low}%") } else { format!("{low}% to {high}%") }
    }

    /// Whether the bounds meet.
    pub fn is_exact(&self) -> bool {
        self.low == self.high
    }
}

impl fmt::Display for Odds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Rounding must not make a chance look certain or impossible.
        let show = |fraction: &str, percent: f64| match fraction {
            "0/1" => "0%".to_owned(),
            "1/1" => "100%".to_owned(),
            _ if percent < 0.05 => format!("{fraction} (under 0.1%)"),
            _ if percent >= 99.95 => format!("{fraction} (over 99.9%)"),
            _ => format!("{fraction} ({percent:.1}%)"),
        };
        let is_long = |fraction: &str| fraction.len() > LONGEST_BOUND && !self.is_exact();
        let show = |fraction: &str, percent: f64, round: fn(f64) -> f64| match is_long(fraction) {
            true if (0.1..=99.9).contains(&percent) => format!("{:.1}%", round(10.0 * percent) / 10.0),
            _ => show(fraction, percent),
        };
        let (low, high) =
            (show(&self.low, self.low_percent, f64::floor), show(&self.high, self.high_percent, f64::ceil));
        if self.is_exact() { f.write_str(&low) } else { write!(f, "between {low} and {high}") }
    }
}

/// What one first move leads to.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FirstMove {
    /// In the move notation.
    #[serde(rename = "move")]
    pub notation: String,
    /// In words.
    pub label: String,
    /// Whether it keeps a forced win.
    pub verdict: Verdict,
    /// As [`Answer::verified`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verified: Option<bool>,
    /// If odds were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub odds: Option<Odds>,
}

/// How much work an answer took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stats {
    /// States searched.
    pub nodes: u64,
    /// By the clock on the wall.
    pub seconds: f64,
}

/// The answer to one question about a position.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Answer {
    /// Whether there is a forced win.
    pub verdict: Verdict,
    /// For a mate, whether the proof checker had time to play the whole plan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verified: Option<bool>,
    /// For whom.
    pub side: Player,
    /// Within how many of their turns.
    pub within: u32,
    /// For a mate, the fewest turns that it takes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mate_in: Option<u32>,
    /// In words: the win, a click at a time; or the plan that achieves the odds, as an indented
    /// tree of at most 25 lines; or how the moves in [`crate::Options::after`] are refuted.
    pub line: Vec<String>,
    /// The win or the refutation in the move notation, both players' steps and chance included.
    pub moves: Vec<String>,
    /// If they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub odds: Option<Odds>,
    /// The whole of the plan that achieves the odds, if [`crate::Options::whole_plan`] is set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
    /// What that plan risks, if it could be worked out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub risk: Option<Risk>,
    /// If they were asked for: every first move, the best first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_moves: Option<Vec<FirstMove>>,
    /// What stopped the search, if any part of the answer is incomplete.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<Limit>,
    /// In words, a fault that netmate found in its own search. Nothing from that search is in the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<String>,
    /// The cards that were taken to have no abilities. The answer holds only if that does not matter.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub conditional_on: Vec<String>,
    /// Why the board is probably not what its author meant: each names a card, its line and the likely fix.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
    /// What the position says that it assumes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub assumptions: Vec<String>,
    /// The work that it took.
    pub stats: Stats,
}
