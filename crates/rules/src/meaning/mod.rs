//! What cards can do, for code that must reason about them without playing them.
//!
//! Each word gives its [`Outline`]. Everything else is derived from outlines: the engine's hooks,
//! the [`Footprint`]s that guard the search's shortcuts and the proofs' lemmas, and the search's
//! bounds. [`Audit`] checks them against what the engine really does.

mod abilities;
mod ahead;
mod audit;
mod footprint;
mod outline;
mod part;
mod scene;
mod sketches;

pub use abilities::{Source, Unit};
pub use audit::Audit;
pub use footprint::{Footprint, Occurrence};
pub use outline::{Facet, Outline, Selection};
pub use part::{Part, Parts};
pub use scene::{Cards, Scene};
