//! Ice that does nothing but charge the Runner, and the shortcuts that it allows.

mod classify;
pub mod corridor;
mod cuts;
mod frontier;
mod junction;
mod purses;
mod swaps;
mod way;
mod world;

pub use cuts::Cuts;
pub use frontier::{Frontier, Judge};
pub use junction::Junction;
pub use purses::Purses;
pub use swaps::Swaps;
pub use way::Way;
pub use world::World;
