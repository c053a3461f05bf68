//! A turn's findings in a sentence or two, each with what it rests on.

use super::{Blunder, Finding, LeftWin, TurnReview};
use crate::{Player, Verdict};
use netmate_rules::Side;

const GUESSED: &str = ", if a guessed deck is right";

/// `is_conditional` if the game has cards that netmate lacks.
pub fn of(turn: &TurnReview, is_conditional: bool) -> String {
    let left = turn.left_win.as_ref().map(|left| left_win(turn, left));
    let is_news = turn.finding != Finding::NoWin || left.is_none();
    let claims = turn.finding.is_win() || left.is_some();
    let unsettled = (turn.defence_unknown && left.is_none())
        .then(|| "It is unknown whether this turn left the opponent their win.".to_owned());
    let condition = (is_conditional && claims).then(|| "This ignores cards that netmate lacks.".to_owned());
    let sentences: Vec<String> =
        is_news.then(|| own_win(turn)).into_iter().chain(left).chain(unsettled).chain(condition).collect();
    sentences.join(" ")
}

fn own_win(turn: &TurnReview) -> String {
    let guessed = if turn.guessed_deck { GUESSED } else { "" };
    let win = match turn.finding {
        Finding::NoWin if turn.taken => return "Won, with no forced win.".into(),
        Finding::NoWin => return "No forced win.".into(),
        Finding::Unknown => return unknown(turn),
        Finding::Win => "a forced win",
        Finding::HindsightWin => "a win that was forced only in hindsight",
    };
    let Some(missed) = &turn.missed_win else {
        return format!("Had {win}{guessed}{}.", if turn.taken { ", and won" } else { "" });
    };
    let lost = match missed.slip.as_ref().map(|slip| (slip.action, slip.after_actions)) {
        Some((Some(action), _)) => format!(" It was lost at action {action}."),
        Some((None, kept @ 1..)) => format!(" It was lost after action {kept}."),
        _ => String::new(),
    };
    format!("Missed {win}{guessed}.{lost}")
}

fn unknown(turn: &TurnReview) -> String {
    let open = turn.open_view.as_ref();
    let why = open.and_then(|open| open.limit).or(turn.player_view.limit);
    let why = why.map(|limit| format!(", as {limit}")).unwrap_or_default();
    match (turn.player_view.verdict, open.map(|open| open.verdict)) {
        (Verdict::NoMate, _) => format!("No forced win on what they could see. In hindsight: unknown{why}."),
        (_, Some(Verdict::Mate)) => {
            format!("Unknown whether they could see the win that the open cards show{why}.")
        }
        _ => format!("Unknown{why}."),
    }
}

fn left_win(turn: &TurnReview, left: &LeftWin) -> String {
    let (side, opponent) = (turn.side, Player::from(Side::from(turn.side).other()));
    let win =
        if left.opponent_could_see { "a forced win" } else { "a win that was forced with the cards open" };
    let is_guessed = turn.blunder.as_ref().map_or(left.guessed_deck, |blunder| blunder.guessed_deck);
    let guessed = if is_guessed { GUESSED } else { "" };
    match &turn.blunder {
        Some(Blunder { hindsight: false, .. }) => format!("Blunder: left the {opponent} {win}{guessed}."),
        Some(Blunder { foreseeable: true, .. }) => {
            format!("Blunder in hindsight: left the {opponent} {win}{guessed}.")
        }
        Some(_) => format!(
            "Blunder in hindsight: left the {opponent} {win}{guessed}. It may turn on cards that the {side} had not seen."
        ),
        None if left.unavoidable => {
            format!("Left the {opponent} {win}{guessed}. Nothing would have stopped it.")
        }
        None if turn.defence_unknown => {
            format!("Left the {opponent} {win}{guessed}. No sure defence was found in the time.")
        }
        None => format!("Left the {opponent} {win}{guessed}. No sure defence was found."),
    }
}
