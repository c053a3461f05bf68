//! Why a proof does not hold, or could not be made.

use netmate_rules::{Outcome, Side, Status};
use std::fmt::{self, Display};

/// A fault, and where in the game and the proof it is. All of it is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// The steps that lead there from the position.
    pub line: Vec<String>,
    /// Meaningless for a proof that was still being written.
    pub node: usize,
    pub fault: Fault,
    /// For [`Fault::Peeks`], the steps that look the same.
    pub other_line: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Malformed(String),
    NotWon(Outcome),
    /// The node is for another kind of moment than the game is at.
    OutOfStep {
        expected: String,
        status: Status,
    },
    IllegalMove {
        text: String,
        legal: Vec<String>,
    },
    Unanswered(String),
    /// Two lines that the asker cannot tell apart get different moves.
    Peeks {
        text: String,
        other_text: String,
        other_node: usize,
    },
    /// Why the node may not concede credits.
    BadConcession(String),
    /// The policy gave no move that is legal in all the states.
    NoMove,
    /// The game came back to where it had been.
    Loops,
    /// Neither proved nor refuted: the limit that was passed.
    TooLarge(String),
    Interrupted,
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Fault::Malformed(cause) | Fault::TooLarge(cause) => f.write_str(cause),
            Fault::NotWon(Outcome::Won(side, _)) => write!(f, "the {side} has won"),
            Fault::NotWon(Outcome::Drawn) => f.write_str("the game is drawn"),
            Fault::NotWon(Outcome::OutOfTurns) => f.write_str("the last turn has ended without a win"),
            Fault::NotWon(Outcome::TooLarge) => f.write_str("a number has outgrown the rules engine"),
            Fault::OutOfStep { expected, status } => {
                let next = match status {
                    Status::Decision(Side::Corp) => "the Corp has a decision",
                    Status::Decision(Side::Runner) => "the Runner has a decision",
                    Status::Chance => "chance comes next",
                    Status::Over(_) => "the game is over",
                };
                write!(f, "the proof has {expected}, but {next}")
            }
            Fault::IllegalMove { text, legal } => {
                write!(f, "`{text}` is not one legal move; these are: {}", legal.join("; "))
            }
            Fault::Unanswered(step) => write!(f, "the proof has no answer to `{step}`"),
            Fault::Peeks { text, other_text, other_node } => write!(
                f,
                "the plan uses hidden information: it plays `{text}` here, but `{other_text}` at node \
                 {other_node}, after a line that looks the same to its player"
            ),
            Fault::BadConcession(why) => write!(f, "credits cannot be conceded here: {why}"),
            Fault::NoMove => f.write_str("no winning move was given"),
            Fault::Loops => f.write_str("the plan goes round in a loop"),
            Fault::Interrupted => f.write_str("the work was interrupted"),
        }
    }
}

impl Failure {
    /// A fault of the whole proof.
    pub(crate) fn overall(fault: Fault) -> Box<Failure> {
        Box::new(Failure { line: Vec::new(), node: 0, fault, other_line: Vec::new() })
    }
}
