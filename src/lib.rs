//! A mate solver for the card game Netrunner.
//!
//! Given a position, it says whether a player can force a win, and how:
//!
//! ```
//! use netmate::{Options, Position, Verdict};
//!
//! let position = Position::parse(r#"
//!     turn = "runner"
//!     [runner]
//!     points = 5
//!     credits = 2
//!     rig = ["Cleaver"]
//!     [[corp.remote]]
//!     ice = ["Palisade"]
//!     root = ["Offworld Office"]
//! "#)?;
//! let answer = position.solve(&Options::default())?;
//! assert_eq!(answer.verdict, Verdict::Mate);
//! assert_eq!(answer.moves[..2], ["credit", "run s1"]);
//! # Ok::<(), netmate::Error>(())
//! ```
//!
//! Where there is no forced win, it gives the best chance:
//!
//! ```
//! use netmate::{Options, Position};
//!
//! let position = Position::parse(r#"
//!     turn = "runner"
//!     runner = { points = 5, clicks = 2 }
//!     corp.hq.cards = ["Offworld Office", "Hedge Fund"]
//! "#)?;
//! let mut options = Options::default();
//! options.odds = true;
//! assert_eq!(position.solve(&options)?.odds.unwrap().low, "3/4");
//! # Ok::<(), netmate::Error>(())
//! ```
//!
//! A board that no game could reach still opens, with a warning:
//!
//! ```
//! let position = netmate::Position::parse("turn = 'runner'\nrunner.rig = ['Telework Contract']")?;
//! assert!(position.warnings()[0].contains("line 2: Telework Contract has no credits"));
//! assert_eq!(position.solve(&Default::default())?.warnings, position.warnings());
//! # Ok::<(), netmate::Error>(())
//! ```
//!
//! Bad input says where and why:
//!
//! ```
//! let error = netmate::Position::parse("turn = 'runner'\nrunner.rig = ['Clever']").unwrap_err();
//! assert_eq!(error.line(), Some(2));
//! assert!(error.fix().unwrap().contains("Cleaver"));
//! ```
//!
//! A [`Replay`] from jinteki.net is reviewed turn by turn:
//!
//! ```
//! use netmate::{Replay, ReviewOptions};
//! use std::time::Duration;
//!
//! let mut options = ReviewOptions::default();
//! (options.game_time, options.time_limit) = (Duration::MAX, Duration::from_secs(600));
//! let review = Replay::open("examples/replay.json")?.review(&options)?;
//! let missed = review.turns.iter().filter_map(|turn| turn.missed_win.as_ref()).find(|win| !win.hindsight);
//! assert!(missed.unwrap().line.concat().contains("flatlined"));
//! # Ok::<(), netmate::Error>(())
//! ```
//!
//! This crate's items are netmate's whole library interface, and stay compatible from release to
//! release. The `netmate-…` crates behind it are internal.

#![warn(missing_docs)]

mod replay;

pub use netmate_analysis::review::{
    Blunder, Finding, LeftWin, MissedWin, Points, Review, ReviewOptions, SkippedTurn, Slip, TurnReview,
};
pub use replay::{Replay, SAMPLE_GAME};

pub use netmate_analysis::{
    Answer, Control, FirstMove, Limit, Odds, Options, Plan, PlanCase, PlanEnd, PlanPart, Player, Risk, Stats,
    Verdict,
};

use netmate_files::{input, position};
use std::fmt;
use std::path::Path;

/// A board, and the question about it, as the asking player knows it.
#[derive(Clone)]
pub struct Position(position::Position);

impl Position {
    /// Reads a position from TOML or JSON text.
    pub fn parse(text: &str) -> Result<Position, Error> {
        position::read("position", text.as_bytes()).map(Position).map_err(Error)
    }

    /// Reads a position file.
    pub fn open(path: impl AsRef<Path>) -> Result<Position, Error> {
        let bytes = input::read_file(path.as_ref(), position::MAX_BYTES).map_err(Error)?;
        position::read(&input::name_of(path.as_ref()), &bytes).map(Position).map_err(Error)
    }

    /// The position as a file.
    pub fn to_toml(&self) -> String {
        self.0.to_toml()
    }

    /// Why the board is probably not what its author meant, as in [`Answer::warnings`].
    pub fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    /// Answers the position's question. Reaching a limit is no error, but [`Verdict::Unknown`].
    pub fn solve(&self, options: &Options) -> Result<Answer, Error> {
        netmate_analysis::solve(&self.0, options).map(|solved| solved.answer).map_err(Error)
    }
}

impl fmt::Debug for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Position").field(&self.to_toml()).finish()
    }
}

/// What is wrong with a file or a question. It displays as `file:line:column: cause`.
#[derive(Debug)]
pub struct Error(input::InputError);

impl Error {
    /// The line at fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line()
    }

    /// What would probably mend it.
    pub fn fix(&self) -> Option<&str> {
        self.0.fix()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}
