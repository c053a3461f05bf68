//! Whether a turn had a forced win, and its best chance.

use super::game::Study;
use super::variation::{Variation, Variations};
use super::{Finding, Points, TurnReview};
use crate::referee::Referee;
use crate::{Odds, Options, Verdict, solve};
use netmate_files::input::InputError;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::Side;
use netmate_solver::{Chance, Goal, Odds as Bounds, Stop};
use std::time::Duration;

/// All that can be had at once. Most turns need no more.
pub fn glance(study: &Study) -> Result<TurnReview, InputError> {
    let (game, turn) = (study.game, study.turn);
    let (seen, open) = (study.position(0, View::Player)?, study.position(0, View::Open)?);
    let player_view = study.solve(&seen, study.time)?.answer;
    let open_view =
        (player_view.verdict != Verdict::Mate).then(|| study.solve(&open, study.time)).transpose()?;
    let last = (turn.number.saturating_add(game.options.within - 1), turn.side);
    let taken = game.replay.ending().is_some_and(|ending| {
        ending.winner == Some(turn.side) && (ending.turn.number, ending.turn.side) <= last
    });
    let points = game.replay.points_after(turn)?;
    let played = study.played()?;
    let line =
        played.as_ref().ok().map(|it| Variation::of_turn(open, it.moves.clone(), 0, &it.start, &it.steps));
    let mut review = TurnReview {
        turn: turn.number,
        side: turn.side.into(),
        headline: String::new(),
        finding: Finding::Unknown,
        guessed_deck: false,
        taken,
        chance: Odds::between(&Chance::ZERO, &Chance::ONE),
        points: Points { corp: points[Side::Corp], runner: points[Side::Runner] },
        played: line.as_ref().map(|line| line.moves.clone()).unwrap_or_default(),
        played_line: line.as_ref().map(Variation::words).unwrap_or_default(),
        not_followed: played.err(),
        missed_win: None,
        left_win: None,
        blunder: None,
        player_view,
        open_view: open_view.map(|solved| solved.answer),
        notes: seen.notes.clone(),
        defence_unknown: false,
        variations: Variations { played: line, ..Variations::default() },
    };
    conclude(study, &mut review);
    narrow(study, &seen, &mut review, study.time / 2)?;
    Ok(review)
}

/// Asks again what is still unknown.
pub fn look_again(study: &Study, review: &mut TurnReview) -> Result<(), InputError> {
    // The open view comes first, as it is the smaller search and "no mate" there settles the turn.
    if open_verdict(review) == Some(Verdict::Unknown) {
        review.open_view = Some(study.solve(&study.position(0, View::Open)?, study.time)?.answer);
    }
    conclude(study, review);
    if review.player_view.verdict == Verdict::Unknown && !study.time_left().is_zero() {
        review.player_view = study.solve(&study.position(0, View::Player)?, study.time_left())?.answer;
    }
    conclude(study, review);
    Ok(())
}

pub fn narrow_chance(study: &Study, review: &mut TurnReview) -> Result<(), InputError> {
    let seen = study.position(0, View::Player)?;
    if !study.game.options.odds {
        return narrow(study, &seen, review, study.time);
    }
    let answer = solve(&seen, &Options { odds: true, ..study.options(study.time) })?.answer;
    // The plan in the answer is for its own lower bound, so the bounds are not mixed with earlier ones.
    if answer.verdict != Verdict::Unknown || review.player_view.verdict == Verdict::Unknown {
        review.chance = answer.odds.clone().expect("the odds were asked for");
        review.player_view = answer;
    } else {
        review.player_view.odds = Some(review.chance.clone());
    }
    conclude(study, review);
    Ok(())
}

/// The bounds alone, which spares putting a plan into words.
fn narrow(study: &Study, seen: &Position, review: &mut TurnReview, time: Duration) -> Result<(), InputError> {
    if review.finding == Finding::Win {
        return Ok(());
    }
    let (start, options) = (seen.start()?, study.options(time));
    let won = if review.player_view.verdict == Verdict::NoMate { Ok(false) } else { Err(Stop::Time) };
    let goal = Goal { precision: Options::DEFAULT_PRECISION / 100.0, ..Goal::default() };
    let read = |fraction: &str| fraction.parse::<Chance>().expect("netmate wrote it");
    let mut referee = Referee::new(&start, &options);
    let known = Bounds::between(read(&review.chance.low), read(&review.chance.high));
    let found = referee.settle(|referee| {
        // After a fault, nothing from the first search is kept.
        let known = if referee.fault.is_some() { Bounds::default() } else { known.clone() };
        referee.odds(&start, won, known, goal)
    });
    let Bounds { low, high, .. } = found.unwrap_or_default();
    if low == Chance::ONE {
        // A mate is reported only with its line and its check.
        review.player_view = study.solve(seen, Duration::MAX)?.answer;
    } else {
        review.chance = Odds::between(&low, &high);
        if high < Chance::ONE {
            (review.player_view.verdict, review.player_view.limit) = (Verdict::NoMate, None);
        }
    }
    review.player_view.fault = review.player_view.fault.take().or(referee.fault);
    conclude(study, review);
    Ok(())
}

fn open_verdict(review: &TurnReview) -> Option<Verdict> {
    review.open_view.as_ref().map(|answer| answer.verdict)
}

fn conclude(study: &Study, review: &mut TurnReview) {
    let finding = match (review.player_view.verdict, open_verdict(review)) {
        (Verdict::Mate, _) => Finding::Win,
        (Verdict::NoMate, Some(Verdict::Mate)) => Finding::HindsightWin,
        // Knowing less cannot make a win.
        (_, Some(Verdict::NoMate)) => Finding::NoWin,
        _ => Finding::Unknown,
    };
    if finding == Finding::Win {
        (review.chance, review.open_view) = (Odds::between(&Chance::ONE, &Chance::ONE), None);
    }
    if finding == Finding::NoWin && review.player_view.verdict == Verdict::Unknown {
        (review.player_view.verdict, review.player_view.limit) = (Verdict::NoMate, None);
    }
    if finding != review.finding {
        // Until it is shown not to, a win rests on any deck that was guessed.
        review.guessed_deck = finding.is_win() && !study.game.guessed_decks.is_empty();
    }
    review.finding = finding;
}

/// A win has failed its check, and its answer has been replaced.
pub fn withdraw(study: &Study, review: &mut TurnReview) -> Result<(), InputError> {
    review.chance = Odds::between(&Chance::ZERO, &Chance::ONE);
    if review.open_view.is_none() {
        review.open_view = Some(study.solve(&study.position(0, View::Open)?, study.time)?.answer);
    }
    conclude(study, review);
    Ok(())
}
