//! A mate's whole plan as a file, and a check of it that only plays the game.
//!
//! Internal to netmate: anything here may change in any release, but a stored proof keeps
//! verifying. `docs/proofs.md` describes the format and proves the lemmas. No solver code is used:
//! [`write`] and [`check`] are told the asker's moves by a callback, and [`verify`] needs nothing
//! but the rules.

mod check;
mod failure;
mod file;
mod format_1;
mod guard;
mod reader;
mod sharing;
mod thrift;
mod verify;
mod walk;
mod write;

pub use check::check;
pub use failure::{Failure, Fault};
pub use file::{FORMAT, Lemma, MAX_BYTES, Node, Proof};
pub use verify::verify;
pub use walk::{Cue, MAX_STEPS};
pub use write::{Lemmas, write};
