//! Older cards: those of the paper and the constructions, and some that bend the rules.

mod corp;
mod runner;

use crate::builder::Card;

pub fn cards() -> Vec<Card> {
    [corp::cards(), runner::cards()].into_iter().flatten().collect()
}
