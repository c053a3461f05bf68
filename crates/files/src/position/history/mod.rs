//! `this_turn`, `last_turn` and `happened`, to and from the engine's history.

pub mod counted;
mod happened;
mod reader;
mod runs;
mod scoring;
mod writer;

pub use reader::read;
pub use writer::write;

use netmate_rules::Side;
use netmate_rules::vocab::Span;

/// The history tables of one side.
fn spans(side: Side) -> [(&'static str, Span); 2] {
    [("this_turn", Span::Turn), ("last_turn", Span::LastTurn(side))]
}
