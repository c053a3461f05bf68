//! Ice that does nothing but charge the Runner, and the two shortcuts that it allows.

mod classify;
mod corridor;
mod frontier;
mod world;

pub use corridor::Corridor;
pub use frontier::Frontier;
pub use world::World;
