//! Reviews of games that are built for what they hold.

mod blunders;
mod games;
mod missed_wins;
mod recordings;
mod scheduling;
mod second_tries;
