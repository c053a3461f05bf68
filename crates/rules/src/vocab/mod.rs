//! The vocabulary that cards are written in. Each word names a rule concept, never a card.
//!
//! Words are built once, when the pool is, and live as long as the program. So they are `Copy`,
//! and a state refers to one by a small handle that compares and hashes as a number.

/// Declares a kind of word. Each entry is the whole of one word: its name and parts, what it does or
/// is worth, and after `touches` its [`Outline`](crate::meaning::Outline). With no `touches` it is
/// taken to touch everything, which costs the search time and never truth.
macro_rules! words {
    (
        $(#[$meta:meta])* pub enum $name:ident;
        $vis:vis fn $run:ident($($input:ident: $input_type:ty),*) -> $output:ty;
        $(
            $(#[$doc:meta])*
            $word:ident $(($($part:ident: $part_type:ty),*))? => $body:expr $(, touches $outline:expr)?;
        )*
    ) => {
        $(#[$meta])*
        pub enum $name {
            $($(#[$doc])* $word $(($($part_type),*))?,)*
        }

        #[allow(unused_variables)]
        impl $name {
            $vis fn $run(&self, $($input: $input_type),*) -> $output {
                match *self {
                    $($name::$word $(($($part),*))? => $crate::vocab::Gives::give($body),)*
                }
            }

            pub fn outline(&self) -> $crate::meaning::Outline {
                match *self {
                    $($name::$word $(($($part),*))? => words!(@outline $($outline)?),)*
                }
            }
        }
    };
    (@outline) => { $crate::meaning::Outline::Anything };
    (@outline $outline:expr) => { $outline };
}

mod ability;
mod amount;
mod cond;
mod cost;
mod effect;
mod filter;
mod pattern;
mod phrases;
mod site;
mod tally;

pub use {
    ability::*, amount::*, cond::*, cost::*, effect::*, filter::*, pattern::*, phrases::*, site::*, tally::*,
};

use crate::{CardId, Chosen, Ctx, Side, State};
use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU32, Ordering};

fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// A word with an identity of its own.
pub struct Word<T: 'static>(&'static (u32, T));

impl<T> Word<T> {
    pub fn new(value: T) -> Word<T> {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Word(keep((NEXT.fetch_add(1, Ordering::Relaxed), value)))
    }

    /// Words are numbered as they are made.
    pub fn number(self) -> u32 {
        self.0.0
    }

    pub fn get(self) -> &'static T {
        &self.0.1
    }
}

impl<T> std::ops::Deref for Word<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0.1
    }
}

impl<T> Clone for Word<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Word<T> {}

impl<T> PartialEq for Word<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.0 == other.0.0
    }
}

impl<T> Eq for Word<T> {}

impl<T> Hash for Word<T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u32(self.0.0);
    }
}

impl<T: std::fmt::Debug> std::fmt::Debug for Word<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.1.fmt(f)
    }
}

/// Lets an entry of [`words!`] leave out the `Some` or `None` that goes without saying.
trait Gives<T> {
    fn give(self) -> T;
}

impl<T> Gives<T> for T {
    fn give(self) -> T {
        self
    }
}

impl Gives<Option<bool>> for bool {
    fn give(self) -> Option<bool> {
        Some(self)
    }
}

impl Gives<Option<Side>> for Side {
    fn give(self) -> Option<Side> {
        Some(self)
    }
}

impl Gives<Option<Side>> for () {
    fn give(self) -> Option<Side> {
        None
    }
}

/// A card that an ability refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Which {
    /// The ability's source.
    This,
    /// The subject of the trigger, or the card last chosen.
    It,
    /// What `It` was before the last choice.
    Other,
    /// The source's host.
    Host,
    /// The ice that is being encountered, or else the one in the Runner's position.
    CurrentIce,
    AccessedCard,
    /// The card that the source remembers.
    Chosen,
}

impl State {
    pub fn which(&self, which: Which, ctx: Ctx) -> Option<CardId> {
        match which {
            Which::This => ctx.this.get(),
            Which::It => ctx.it.get(),
            Which::Other => ctx.other.get(),
            Which::Host => self.board[ctx.this.get()?].host.get(),
            Which::CurrentIce => self.encounter().map(|encounter| encounter.ice).or(self.current_ice()),
            Which::AccessedCard => self.accessing(),
            Which::Chosen => match self.chosen(ctx.this)? {
                Chosen::Card(card) => Some(card),
                _ => None,
            },
        }
    }
}
