//! The Play tab's request.

use super::frame::{self, behind_window, frame};
use super::line::{Attempt, Line, read_step};
use super::mask;
use super::passing::Attention;
use super::request::{Document, Reduction, Reply};
use super::search::options;
use super::stream::Progress;
use netmate_analysis::Verdict;
use netmate_analysis::play::{Game, Standing};
use netmate_files::input::InputError;
use netmate_rules::{Move, State, Status, Step};
use serde::Deserialize;
use serde_json::{Value, json};

pub const SECONDS_FOR_A_REPLY: u64 = 30;
/// Ice can make a run go round for ever.
pub const MOST_PASSES: usize = 200;

/// The game after some steps, the user's next move if there is one, and netmate's reply.
#[derive(Deserialize)]
pub struct Play {
    position: Document,
    steps: Vec<String>,
    then: Option<Attempt>,
    hint: bool,
    /// Whether netmate passes for the user where they have nothing to think about.
    #[serde(default)]
    passes: bool,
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
    pub fn run(self, progress: &Progress) -> Reply {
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
        if self.passes && (self.then.is_some() || self.steps.is_empty()) {
            pass_idle_moments(&mut game, &start);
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
        for text in &attempt.rest {
            // The reply to a move may leave the rest without a place.
            let Ok(Step::Move(mv)) = read_step(game.state(), text) else { break };
            game.play(&mv);
        }
    }
    Ok(())
}

fn pass_idle_moments(game: &mut Game, start: &State) {
    for _ in 0..MOST_PASSES {
        // Steps that the user did not see may have changed, so all are heard again.
        let (mut state, mut attention) = (start.clone(), Attention::default());
        game.steps().iter().for_each(|step| state.take_logged(step, &mut attention));
        let has_actions = behind_window(&state).is_some();
        if !attention.idle_move(&state, has_actions).is_some_and(|mv| game.play_unless_it_loses(&mv)) {
            break;
        }
    }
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
