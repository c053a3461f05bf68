//! The Play tab's request for a puzzle in which the user must not lose.

use super::frame::{self, behind_window, frame};
use super::line::{Attempt, Line, read_step};
use super::passing::Attention;
use super::play::{MOST_PASSES, SECONDS_FOR_A_REPLY};
use super::request::{Document, Reply};
use super::search::options;
use super::stream::Progress;
use netmate_analysis::defend::{Defence, Turn};
use netmate_analysis::{Options, Verdict, solve};
use netmate_files::input::InputError;
use netmate_rules::{Move, State, Step};
use netmate_words::board;
use serde::Deserialize;
use serde_json::{Value, json};

/// The fields are as in [`super::play::Play`], and so are those of the reply.
#[derive(Deserialize)]
pub struct Defend {
    position: Document,
    steps: Vec<String>,
    then: Option<Attempt>,
    hint: bool,
    passes: bool,
}

impl Defend {
    pub fn run(self, progress: &Progress) -> Reply {
        let (turn, options) = (Turn::new(&self.position.read()?)?, options(SECONDS_FOR_A_REPLY, progress));
        let Line { start, steps } = Line::read(turn.state.clone(), &self.steps)?;
        let mut defence = Defence::new(turn, &options);
        steps.iter().for_each(|step| defence.take(step));
        defence.reply();
        if let Some(attempt) = self.then.as_ref().filter(|_| defence.turn().is_going()) {
            attempt_in(&mut defence, attempt)?;
        }
        if self.passes && (self.then.is_some() || self.steps.is_empty()) {
            pass_idle_moments(&mut defence, &start);
        }
        let (holds, line) = (defence.holds(), Line { start, steps: defence.steps().to_vec() });
        let mut reply = json!({
            "frame": frame_of(defence.turn(), holds),
            "steps": line.texts(),
            "passages": line.passages(false),
            "standing": if holds == Some(true) { "held" } else { "unknown" },
            "hint": (self.hint && holds == Some(true)).then(|| hint(&mut defence)),
        });
        if holds == Some(false) {
            refute(defence, line.start, &options, &mut reply)?;
        }
        Ok(reply)
    }
}

/// An action behind a window is taken only if the opponent lets the window close on the same board.
fn attempt_in(defence: &mut Defence, attempt: &Attempt) -> Result<(), InputError> {
    let before = defence.turn().state.clone();
    if attempt.read(&before)?.len() > 1 && behind_window(&before).is_some() {
        defence.play(&Move::Pass);
        if board::view(&before) != board::view(&defence.turn().state) {
            return Ok(());
        }
    }
    let Step::Move(mv) = attempt.read_in(&defence.turn().state)? else { return Ok(()) };
    defence.play(&mv);
    for text in &attempt.rest {
        // The reply to a move may leave the rest without a place.
        let Ok(Step::Move(mv)) = read_step(&defence.turn().state, text) else { break };
        defence.play(&mv);
    }
    Ok(())
}

fn pass_idle_moments(defence: &mut Defence, start: &State) {
    let (mut state, mut attention, mut heard) = (start.clone(), Attention::default(), 0);
    for _ in 0..MOST_PASSES {
        defence.steps()[heard..].iter().for_each(|step| state.take_logged(step, &mut attention));
        heard = defence.steps().len();
        let idle =
            defence.turn().is_going().then(|| attention.idle_move(&state, behind_window(&state).is_some()));
        if !idle.flatten().is_some_and(|mv| defence.play_unless_it_loses(&mv)) {
            break;
        }
    }
}

fn frame_of(turn: &Turn, holds: Option<bool>) -> Value {
    let mut frame = frame(&turn.state, board::view(&turn.state));
    if !turn.is_going() {
        frame["status"] = if holds == Some(true) { "won" } else { "lost" }.into();
    }
    // The game has gone on into the opponent's turn, which is not for the user to play.
    if let Some(left) = &turn.left {
        let opponent = left.turn;
        if let Ok(table) = left.lay_out(netmate_cards::pool(), opponent.other(), None) {
            frame["board"] = json!(board::view(&table));
        }
        frame["question"] = match holds {
            Some(true) => format!("The {opponent} has no forced win in their turn."),
            Some(false) => format!("The {opponent} can force a win in their turn."),
            None => format!("netmate could not settle whether the {opponent} can force a win."),
        }
        .into();
        (frame["offers"], frame["rearrange"]) = (json!([]), false.into());
    }
    frame
}

/// Adds the rest of the turn and the opponent's win. It is called broken only if that mate stands.
fn refute(
    mut defence: Defence,
    start: State,
    options: &Options,
    reply: &mut Value,
) -> Result<(), InputError> {
    defence.give_up();
    let mut lines = vec![Line { start, steps: defence.steps().to_vec() }];
    if let Some(attack) = defence.turn().attack() {
        let solved = solve(&attack, options)?;
        (reply["verified"], reply["own_fault"]) = (json!(solved.answer.verified), json!(solved.answer.fault));
        if solved.answer.verdict != Verdict::Mate {
            return Ok(());
        }
        lines.push(Line { start: solved.start, steps: solved.steps });
    }
    let told = lines.iter().flat_map(|line| line.passages(false).as_array().cloned()).flatten();
    reply["refutation"] = json!({ "steps": lines[0].texts(), "passages": told.collect::<Value>() });
    reply["standing"] = "broken".into();
    Ok(())
}

fn hint(defence: &mut Defence) -> Option<Value> {
    let (state, mv) = (defence.turn().state.clone(), defence.hint()?);
    match behind_window(&state).filter(|_| mv == Move::Pass) {
        Some((passes, behind)) => {
            (0..passes).for_each(|_| defence.take(&Step::Move(Move::Pass)));
            Some(frame::hint(&behind, &defence.hint()?))
        }
        None => Some(frame::hint(&state, &mv)),
    }
}
