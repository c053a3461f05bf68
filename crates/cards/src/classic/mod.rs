//! Older cards: those of the paper, and those that the constructions need.

mod corp;
mod runner;

use crate::builder::Card;

pub fn cards() -> Vec<Card> {
    [corp::cards(), runner::cards()].into_iter().flatten().collect()
}
