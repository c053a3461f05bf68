//! Plays a puzzle as the page does for someone who follows every hint.

use netmate_analysis::Options;
use netmate_analysis::defend::{Defence, Turn};
use netmate_analysis::play::Game;
use netmate_files::position::Position;
use netmate_rules::{Outcome, Status, Step};
use std::time::Duration;

const MOST_MOVES: usize = 200;

pub(super) fn untimed() -> Options {
    let mut options = Options::default();
    (options.time_limit, options.threads) = (Duration::MAX, 1);
    options
}

/// It is not where too many games look alike to the player, as the hints then run out.
pub fn is_solved_on_hints(position: &Position) -> bool {
    let solved = if position.side == position.setup.turn { attack(position) } else { defend(position) };
    solved == Some(true)
}

fn attack(position: &Position) -> Option<bool> {
    let mut game = Game::resume(&position.start().ok()?, &[], &untimed());
    game.reply();
    for _ in 0..MOST_MOVES {
        if let Status::Over(outcome) = game.state().status() {
            return Some(matches!(outcome, Outcome::Won(side, _) if side == position.side));
        }
        game.play(game.hint().first().and_then(Step::as_move)?);
    }
    None
}

fn defend(position: &Position) -> Option<bool> {
    let mut defence = Defence::new(Turn::new(position).ok()?, &untimed());
    defence.reply();
    for _ in 0..MOST_MOVES {
        if !defence.turn().is_going() {
            return defence.holds();
        }
        let hint = defence.hint()?;
        defence.play(&hint);
    }
    None
}
