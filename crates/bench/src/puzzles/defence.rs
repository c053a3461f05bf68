//! The puzzles in which every first action but one leaves the opponent a mate.

use super::deeds::Deeds;
use super::edits::{with_clicks, with_credits};
use super::hints::untimed;
use super::search::{GLANCE, ONE_TURN, Search, as_written, is_mate};
use super::{Puzzle, Theme, obvious, ways_in};
use netmate_analysis::defend::{Guard, Turn};
use netmate_files::position::Position;

/// A rich player has many defences, so they are tried with these credits too.
const FEWER_CREDITS: u64 = 3;

pub fn only_defence(position: &Position) -> Option<Puzzle> {
    let (mut threatened, defender) = (position.clone(), position.setup.turn);
    threatened.side = defender.other();
    let is_rich = position.setup.players[defender].credits > FEWER_CREDITS;
    judge(&threatened)
        .or_else(|| is_rich.then(|| judge(&with_credits(&threatened, defender, FEWER_CREDITS)))?)
}

fn judge(position: &Position) -> Option<Puzzle> {
    let (position, defender) = (as_written(position)?, position.setup.turn);
    let idle = with_clicks(&position, 0);
    is_mate(&idle, GLANCE)?.then_some(())?;
    obvious::all_fail(&position, &Search::new(&position, ONE_TURN / 4)?).then_some(())?;
    let search = Search::new(&position, ONE_TURN)?;
    let ways = ways_in(&search.start, 1, &|state| search.wins(state).map(|wins| !wins))?;
    (ways.len() == 1 && !search.wins(&search.start)?).then_some(())?;
    let mut attacking = position.clone();
    attacking.side = defender;
    // Winning first is no defence.
    (!is_mate(&attacking, ONE_TURN)? && needs_no_luck(&position)?).then_some(())?;
    // The threat must be seen before it can be met.
    let threat = Deeds::of(&Search::new(&idle, ONE_TURN)?)?;
    let difficulty = 4 * search.start.clicks(defender) as usize + threat.effort();
    Some(Puzzle { position, theme: Theme::OnlyDefence, idea: ways.into_iter().next()?, difficulty })
}

fn needs_no_luck(position: &Position) -> Option<bool> {
    Guard::new(&untimed(), ONE_TURN).holds(&Turn::new(position).ok()?)
}
