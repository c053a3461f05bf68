//! A review, which is also what `review --json` prints.

use super::variation::Variations;
use crate::{Answer, Odds, Player};
use serde::Serialize;

/// Whether the player whose turn it was had a forced win.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Finding {
    /// They had, on what they could see.
    Win,
    /// Only with the opponent's cards known.
    HindsightWin,
    /// It is proved that they had none, even in hindsight.
    NoWin,
    /// A limit was reached first.
    Unknown,
}

impl Finding {
    pub(super) fn is_win(self) -> bool {
        matches!(self, Finding::Win | Finding::HindsightWin)
    }
}

/// Both players' agenda points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Points {
    /// The Corp's.
    pub corp: i64,
    /// The Runner's.
    pub runner: i64,
}

/// Where a forced win was let go.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Slip {
    /// The win was still there after so many actions of the turn.
    pub after_actions: usize,
    /// The action that lost it, from 1. There is none if it was lost between two actions or after
    /// the last, or if it is not known at which.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub action: Option<usize>,
    /// In words, what was played from there until the win was gone.
    pub played_line: Vec<String>,
    /// The same in the move notation.
    pub played: Vec<String>,
    /// In words, the win from there.
    pub winning_line: Vec<String>,
}

/// A forced win that was not taken.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MissedWin {
    /// Whether it was forced only with the opponent's cards known.
    pub hindsight: bool,
    /// In words, the win from the start of the turn.
    pub line: Vec<String>,
    /// The same in the move notation.
    pub moves: Vec<String>,
    /// Known only for a turn that could be followed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slip: Option<Slip>,
}

/// The forced win that a turn left to the opponent.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LeftWin {
    /// The opponent's mate from the start of their turn, with every card that the replay shows.
    pub answer: Answer,
    /// Whether the opponent had a forced win on what they could see, too.
    pub opponent_could_see: bool,
    /// Whether it may fail against other cards than those of a guessed deck.
    pub guessed_deck: bool,
    /// Whether it is proved that every other turn would have left one too.
    pub unavoidable: bool,
}

/// Another turn would have left the opponent no forced win, against every reply and random outcome.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Blunder {
    /// False only if it was `foreseeable`, and the opponent could see their win.
    pub hindsight: bool,
    /// Whether the opponent's win needs no card that this player had not seen, and the saving moves
    /// stop it whatever those cards were.
    pub foreseeable: bool,
    /// Whether the opponent's win, or the saving one, may fail against other cards than those of a
    /// guessed deck.
    pub guessed_deck: bool,
    /// The other turn begins with so many actions of the one that was played.
    pub after_actions: usize,
    /// In words, how it goes on from there.
    pub saving_line: Vec<String>,
    /// The whole of it in the move notation, with the opponent's steps in one branch.
    pub saving_moves: Vec<String>,
    /// Whether that branch wins the game.
    pub wins: bool,
}

/// One player's turn.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TurnReview {
    /// From 1. The Runner's turn has the number of the Corp's before it.
    pub turn: u32,
    /// Whose it was.
    pub side: Player,
    /// All that was found, in a sentence or two, with whatever it rests on.
    pub headline: String,
    /// Whether they had a forced win.
    pub finding: Finding,
    /// Whether that win may fail against other cards than those of a guessed deck.
    pub guessed_deck: bool,
    /// Whether they went on to win within the turns asked about.
    pub taken: bool,
    /// Their best chance of that, on what they could see.
    pub chance: Odds,
    /// As the turn ended.
    pub points: Points,
    /// Both players' steps and chance, in the move notation. Empty if the turn was not followed.
    pub played: Vec<String>,
    /// The same in words, a click at a time.
    pub played_line: Vec<String>,
    /// Why the turn could not be followed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub not_followed: Option<String>,
    /// If they had a forced win, and played something else.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub missed_win: Option<MissedWin>,
    /// If the turn left the opponent a forced win.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left_win: Option<LeftWin>,
    /// If it did, and another turn would not have.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blunder: Option<Blunder>,
    /// Whether a limit was reached on what the turn left the opponent, on the defence against that,
    /// or on whether it was foreseeable.
    pub defence_unknown: bool,
    /// On what the player could see.
    pub player_view: Answer,
    /// With every card that the replay shows; not asked if the player's view has a win.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub open_view: Option<Answer>,
    /// How the lines' server numbers differ from the site's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub notes: Option<String>,
    #[serde(skip)]
    pub(super) variations: Variations,
}

/// A turn that makes no position, as when the players edited the board by hand.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SkippedTurn {
    /// As [`TurnReview::turn`].
    pub turn: u32,
    /// Whose it was.
    pub side: Player,
    /// What is wrong with its board.
    pub cause: String,
}

/// A whole game.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Review {
    /// None for a tie, or a game that was left.
    pub winner: Option<Player>,
    /// `agenda points`, `flatline`, `empty R&D`, `concession`, `tie` or `other`.
    pub reason: Option<String>,
    /// In the order of the game.
    pub turns: Vec<TurnReview>,
    /// The turns that are not among them.
    pub skipped: Vec<SkippedTurn>,
    /// The players who have no decklist. Every chance rests on a guess at their decks.
    pub guessed_decks: Vec<Player>,
    /// The cards that were taken to have no abilities.
    pub conditional_on: Vec<String>,
    /// What the positions assume.
    pub assumptions: Vec<String>,
}
