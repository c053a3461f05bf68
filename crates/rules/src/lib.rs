//! The rules of Netrunner, after the Comprehensive Rules 26.03, whose ids the comments cite.
//!
//! Internal to netmate: anything here may change in any release.
//!
//! A [`Setup`] is checked once into a [`State`]. A state is then always one of three things, its
//! [`Status`]: a player's decision ([`State::choices`], [`State::play`]), a chance node
//! ([`State::chances`], [`State::resolve`]), or over. The engine rolls no dice, does no I/O and
//! names no card.

mod action_kinds;
mod active;
mod arrangements;
mod board;
mod card;
mod characteristics;
mod choice;
mod ctx;
mod deal;
mod deeds;
mod def;
mod engine;
mod event;
mod frame;
mod groups;
mod happening;
mod history;
mod hooks;
mod influences;
pub mod key;
pub mod meaning;
mod moves;
mod perft;
mod server;
mod setup;
mod side;
mod sight;
mod state;
mod step;
pub mod vocab;
mod what_if;
mod zones;

pub use card::{Card, CardId, Counter, Fit, Flags, Zone};
pub use choice::Chosen;
pub use ctx::{Ctx, Held};
pub use deeds::Dues;
pub use def::{CardDef, Condition, Face, Hosting, Pool, Printed, RezWay, Subtypes, Types};
pub use engine::{Luck, Prompt, Source};
pub use event::{Event, Log, Movement};
pub use frame::{Encounter, Run, RunStep, Subroutine, TurnStep};
pub use happening::{Happening, How, What};
pub use hooks::{Hooks, Uses};
pub use moves::{Choice, Choices, Destination, Move};
pub use perft::perft;
pub use server::{Server, Servers};
pub use setup::{
    CardSetup, ChosenSetup, LingeringSetup, MAX_NUMBER, MAX_OBJECTS, Past, Phase, PlayerSetup, ServerSetup,
    Setup, SetupError, Spotted, Told,
};
pub use side::{PerSide, Side};
pub use sight::{Sight, Witness};
pub use state::{Outcome, State, Status, Victory};
pub use step::Step;
pub use what_if::Toll;
pub use zones::Zones;
