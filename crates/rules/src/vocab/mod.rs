//! The vocabulary that cards are written in. Each word names a rule concept, never a card.
//!
//! Words are built once, when the pool is, and live as long as the program. So they are `Copy`,
//! and a state refers to one by a small handle that compares and hashes as a number.

mod ability;
mod amount;
mod cond;
mod cost;
mod effect;
mod filter;
mod phrases;
mod walk;

pub use {ability::*, amount::*, cond::*, cost::*, effect::*, filter::*, phrases::*, walk::*};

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

/// A card that an ability refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Which {
    /// The ability's source.
    This,
    /// The subject of the trigger, or the card last chosen.
    It,
    /// What `It` was before the last choice.
    Other,
    /// The source's host.
    Host,
    /// The ice in the Runner's position.
    CurrentIce,
    AccessedCard,
}
