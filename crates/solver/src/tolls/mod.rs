//! Ice that does nothing but charge the Runner, and the two shortcuts that it allows.

mod arrange;
mod classify;
mod corridor;
mod frontier;

pub use arrange::{Packings, World};
pub use corridor::Corridor;
