//! A turn with a forced win: its line, and the action at which it was lost.

use super::game::Study;
use super::guesswork::rests_on_a_guess;
use super::played::{Played, told, written};
use super::variation::Variation;
use super::verdicts::withdraw;
use super::{Finding, MissedWin, Slip, TurnReview};
use crate::{Answer, Options, Solved, Verdict, solve};
use netmate_files::input::InputError;
use netmate_replays::View;
use netmate_rules::{Move, Status, Step};
use std::time::Duration;

pub fn examine(study: &Study, review: &mut TurnReview) -> Result<(), InputError> {
    let hindsight = review.finding == Finding::HindsightWin;
    let view = if hindsight { View::Open } else { View::Player };
    let position = study.position(0, view)?;
    // The search that found the win may have had no time left for its line or its check.
    let solved = study.solve(&position, Duration::MAX)?;
    let answer = review.open_view.as_mut().filter(|_| hindsight).unwrap_or(&mut review.player_view);
    if solved.answer.verdict == Verdict::Mate {
        let (odds, fault) = (answer.odds.take(), answer.fault.take());
        *answer = Answer { odds, fault: fault.or(solved.answer.fault.clone()), ..solved.answer.clone() };
        review.variations.win = Some(Variation::of_mate(&solved));
    } else if solved.answer.fault.is_some() {
        *answer = solved.answer;
        return withdraw(study, review);
    }
    let (line, moves) = (answer.line.clone(), answer.moves.clone());
    let played = study.played()?.ok();
    // In a game that was left, the win may have been on its way.
    let is_cut_short = study.game.replay.ending().is_none() && is_near_the_end(study);
    if !review.taken && !is_cut_short {
        let found = played.and_then(|played| find_slip(study, &played, view, solved));
        let slip = found.map(|(slip, win)| {
            review.variations.win = Some(win);
            slip
        });
        review.missed_win = Some(MissedWin { hindsight, line, moves, slip });
    }
    review.guessed_deck = rests_on_a_guess(study, &position, study.time / 4);
    Ok(())
}

/// Whether the replay stops within the turns that are asked about.
fn is_near_the_end(study: &Study) -> bool {
    let last = (study.turn.number.saturating_add(study.game.options.within - 1), study.turn.side);
    study.game.turns.last().is_some_and(|turn| (turn.number, turn.side) <= last)
}

/// Solves the position after each action, until one has no mate.
fn find_slip(study: &Study, played: &Played, view: View, first: Solved) -> Option<(Slip, Variation)> {
    let (mut kept, mut win, mut lost) = (0, first, None);
    let mut is_settled = true;
    for actions in (1..=played.actions()).take_while(|&actions| played.goes_on_after(actions)) {
        let solved = study.position(actions, view).and_then(|it| study.solve(&it, study.time_left() / 2));
        match solved.map(|solved| (solved.answer.verdict, solved)) {
            Ok((Verdict::Mate, solved)) => (kept, win, is_settled) = (actions, solved, true),
            Ok((Verdict::NoMate, _)) => {
                lost = Some(actions);
                break;
            }
            Ok((Verdict::Unknown, _)) | Err(_) => is_settled = false,
        }
    }
    let is_lost_by_the_end = played.is_whole && study.game.options.within == 1;
    if win.answer.verdict != Verdict::Mate || lost.is_none() && !is_lost_by_the_end {
        return None;
    }
    let mut span = played.pauses[kept]..lost.map_or(played.steps.len(), |lost| played.pauses[lost]);
    let window = played.window_after(kept);
    // The game can end in the middle of an action.
    let mut is_by_action =
        is_settled && window.end < span.end && (kept < played.actions() || played.handover.is_none());
    if is_by_action {
        match verdict_after_window(study, played, kept, &win) {
            Verdict::Mate => {}
            Verdict::NoMate => (span, is_by_action) = (window, false),
            Verdict::Unknown => is_by_action = false,
        }
    }
    let passages = told(&played.state_after(kept), &played.steps[span.clone()]);
    let slip = Slip {
        after_actions: kept,
        action: is_by_action.then_some(kept + 1),
        played_line: passages.into_iter().map(|passage| passage.text).collect(),
        played: played.moves[span].to_vec(),
        winning_line: win.answer.line.clone(),
    };
    Some((slip, Variation::of_mate(&win)))
}

/// A rez or a score before the next action may be what lost the win.
fn verdict_after_window(study: &Study, played: &Played, actions: usize, win: &Solved) -> Verdict {
    let moves = written(&played.state_after(actions), &played.steps[played.window_after(actions)]);
    let own = moves.filter(|(state, step, _)| {
        state.status() == Status::Decision(study.turn.side) && **step != Step::Move(Move::Pass)
    });
    let own: Vec<String> = own.map(|entry| entry.2).collect();
    if own.is_empty() {
        return Verdict::Mate;
    }
    let options = Options { after: Some(own.join(";")), ..study.options(study.time_left() / 2) };
    solve(&win.position, &options).map_or(Verdict::Unknown, |solved| solved.answer.verdict)
}
