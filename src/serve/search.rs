//! The requests that need the solver.

use super::frame::{self, behind_window, frame};
use super::line::{Attempt, Line};
use super::mask;
use super::request::{Document, Reduction, Reply};
use super::review::{Retry, Review};
use super::stream::Progress;
use netmate_analysis::play::{Game, Standing};
use netmate_analysis::{FirstMove, Odds, Options, Verdict, solve};
use netmate_files::input::InputError;
use netmate_rules::{Move, Status, Step};
use serde::Deserialize;
use serde_json::{Value, json};
use std::time::Duration;

const MOST_SECONDS: u64 = 3600;
const MEMORY_FOR_EACH: usize = 2 << 30;
const SECONDS_FOR_A_REPLY: u64 = 30;

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Search {
    Solve(Solve),
    Play(Play),
    Review(Review),
    Retry(Retry),
}

impl Search {
    pub fn run(self, progress: &Progress) -> Reply {
        match self {
            Search::Solve(solve) => solve.run(progress),
            Search::Play(play) => play.run(progress),
            Search::Review(review) => review.run(progress),
            Search::Retry(retry) => retry.run(progress),
        }
    }
}

/// The page says beside every answer which cards were taken as blank.
pub fn options(seconds: u64, progress: &Progress) -> Options {
    let mut options = Options::default();
    options.time_limit = Duration::from_secs(seconds.min(MOST_SECONDS));
    (options.memory_limit, options.blank_unsupported) = (MEMORY_FOR_EACH, true);
    options.control = progress.control.clone();
    options
}

/// The verdict after some steps.
#[derive(Deserialize)]
pub struct Solve {
    position: Document,
    steps: Vec<String>,
    seconds: u64,
    all: bool,
    odds: bool,
    reduction: Option<Reduction>,
}

pub fn odds(odds: Option<&Odds>) -> Option<Value> {
    odds.map(|odds| json!({ "text": odds.to_string(), "percent": odds.low_percent, "high_percent": odds.high_percent }))
}

impl Solve {
    fn run(self, progress: &Progress) -> Reply {
        let position = self.position.read()?;
        let state = Line::read(position.start()?, &self.steps)?.state_after(self.steps.len());
        let mut options = options(self.seconds, progress);
        let acts = behind_window(&state).is_some_and(|behind| behind.1.turn() == state.asker());
        let has_turn = acts || (self.steps.is_empty() && state.turn() == state.asker());
        options.all = self.all && (has_turn || state.status() == Status::Decision(state.asker()));
        (options.odds, options.after) = (self.odds, Some(self.steps.join("\n")));
        options.whole_plan = true;
        let solved = solve(&position, &options)?;
        let answer = &solved.answer;
        let has_plan =
            answer.verdict != Verdict::Mate && answer.odds.as_ref().is_some_and(|odds| odds.low != "0/1");
        let judged = |first: &FirstMove| json!({ "text": first.notation, "label": first.label, "verdict": first.verdict, "verified": first.verified, "odds": odds(first.odds.as_ref()) });
        let reduction = self.reduction.filter(|_| answer.verdict == Verdict::Mate);
        Ok(json!({
            "verdict": answer.verdict,
            "verified": answer.verified,
            "own_fault": answer.fault,
            "side": answer.side,
            "turns": answer.mate_in.unwrap_or(answer.within),
            "odds": odds(answer.odds.as_ref()),
            "plan": has_plan.then_some(&answer.line),
            "whole_plan": answer.plan,
            "steps": answer.moves,
            "moves": answer.first_moves.iter().flatten().map(judged).collect::<Value>(),
            "limit": answer.limit.map(|limit| limit.to_string()),
            "stats": answer.stats,
            "partition": reduction.and_then(|reduction| reduction.partition(&position, &solved.start, &solved.steps)),
        }))
    }
}

/// The game after some steps, the user's next move if there is one, and netmate's reply.
#[derive(Deserialize)]
pub struct Play {
    position: Document,
    steps: Vec<String>,
    then: Option<Attempt>,
    hint: bool,
    skip: Option<Skip>,
    reduction: Option<Reduction>,
}

/// How far netmate makes the user's moves for them.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Skip {
    ToRearranging,
    ToEnd,
}

impl Skip {
    fn steps(self, game: &Game) -> Vec<Step> {
        let (mut state, mut steps) = (game.state().clone(), game.hint());
        let rearranges = |step: &Step| {
            let is_choice = state.status() == Status::Decision(state.asker()) && state.choices().rearrange;
            state.take(step);
            is_choice
        };
        if let Skip::ToRearranging = self {
            steps.extend(game.refutation());
            steps.truncate(steps.iter().position(rearranges).unwrap_or(0));
        }
        [game.steps(), &steps].concat()
    }
}

impl Play {
    fn run(self, progress: &Progress) -> Reply {
        let position = self.position.read()?;
        let Line { start, steps } = Line::read(position.start()?, &self.steps)?;
        let resume = |steps: &[Step]| {
            let mut game = Game::resume(&start, steps, &options(SECONDS_FOR_A_REPLY, progress));
            game.reply();
            game
        };
        let mut game = resume(&steps);
        if let Some(skip) = self.skip {
            game = resume(&skip.steps(&game));
        }
        if let Some(attempt) = &self.then {
            attempt_in(&mut game, attempt)?;
        }
        let Standing { verdict: standing, verified, fault } = game.standing();
        let line = Line { start, steps: game.steps().to_vec() };
        let refutation = (standing == Verdict::NoMate).then(|| {
            let whole =
                Line { start: line.start.clone(), steps: [game.steps(), &game.refutation()].concat() };
            json!({ "steps": whole.texts(), "passages": whole.passages(false) })
        });
        let won = standing == Verdict::Mate && matches!(game.state().status(), Status::Over(_));
        let reduction = self.reduction.filter(|_| won);
        Ok(json!({
            "frame": frame(game.state(), mask::known(&game)),
            "steps": line.texts(),
            "passages": line.passages(false),
            "standing": standing,
            "verified": verified,
            "own_fault": fault,
            "refutation": refutation,
            "hint": (self.hint && standing == Verdict::Mate).then(|| hint(&game)),
            "partition": reduction.and_then(|reduction| reduction.partition(&position, &line.start, &line.steps)),
        }))
    }
}

/// An action behind a window is taken only if the opponent lets the window close on the same board.
fn attempt_in(game: &mut Game, attempt: &Attempt) -> Result<(), InputError> {
    let steps = attempt.read(game.state())?;
    let before = behind_window(game.state()).filter(|_| steps.len() > 1).map(|_| mask::known(game));
    if before.is_some() {
        game.play(&Move::Pass);
    }
    if before.is_none_or(|before| before == mask::known(game))
        && let Step::Move(mv) = attempt.read_in(game.state())?
    {
        game.play(&mv);
    }
    Ok(())
}

fn hint(game: &Game) -> Option<Value> {
    let steps = game.hint();
    let is_pass = |step: &Step| *step == Step::Move(Move::Pass);
    match behind_window(game.state()) {
        Some((passes, behind)) if steps.len() > passes && steps[..passes].iter().all(is_pass) => {
            Some(frame::hint(&behind, steps[passes].as_move()?))
        }
        _ => Some(frame::hint(game.state(), steps.first()?.as_move()?)),
    }
}
