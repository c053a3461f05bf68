//! A second try at a blundered turn.

use super::frame::{behind_window, frame};
use super::line::{Attempt, Line, read_step};
use super::passing::Attention;
use super::play::MOST_PASSES;
use super::request::{Document, Reply};
use super::search::options;
use super::stream::Progress;
use netmate_analysis::Options;
use netmate_analysis::review::{self, Tried};
use netmate_rules::{Outcome, State, Status, Step};
use netmate_words::board;
use serde::Deserialize;
use serde_json::json;

const SECONDS_FOR_A_RETRY: u64 = 10;

/// A turn after some steps, the user's next move if there is one, and netmate's reply.
#[derive(Deserialize)]
pub struct Retry {
    position: Document,
    steps: Vec<String>,
    then: Option<Attempt>,
    /// As in play.
    #[serde(default)]
    passes: bool,
}

impl Retry {
    pub fn run(self, progress: &Progress) -> Reply {
        let options = options(SECONDS_FOR_A_RETRY, progress);
        let mut start = self.position.read()?.start()?;
        start.set_turns_left(None);
        let Line { start, steps } = Line::read(start, &self.steps)?;
        let mut retry = review::Retry::resume(&start, &steps);
        retry.reply(&options);
        if let Some(attempt) = self.then.filter(|_| retry.is_going()) {
            attempt.read(retry.state())?.iter().for_each(|step| retry.take(step));
            retry.reply(&options);
            for text in &attempt.rest {
                // The reply to a move may leave the rest without a place.
                let Ok(step) = read_step(retry.state(), text) else { break };
                retry.take(&step);
                retry.reply(&options);
            }
        }
        if self.passes {
            pass_idle_moments(&mut retry, &start, &options);
        }
        let state = retry.state();
        let (standing, answer) = match (retry.standing(&options)?, state.status()) {
            (Tried::Going, _) => ("going", None),
            (Tried::Left(answer), _) => ("left", Some(answer)),
            (Tried::Over, Status::Over(Outcome::Won(side, _))) if side == start.turn() => ("won", None),
            (Tried::Over, _) => ("lost", None),
        };
        Ok(json!({
            "frame": frame(state, board::view(state)),
            "story": retry.story(),
            "steps": Line { start, steps: retry.steps().to_vec() }.texts(),
            "standing": standing,
            "verdict": answer.as_ref().map(|answer| answer.verdict),
            "line": answer.as_ref().map(|answer| &answer.line),
            "verified": answer.as_ref().and_then(|answer| answer.verified),
            "own_fault": answer.as_ref().and_then(|answer| answer.fault.as_ref()),
        }))
    }
}

fn pass_idle_moments(retry: &mut review::Retry, start: &State, options: &Options) {
    let (mut state, mut attention, mut heard) = (start.clone(), Attention::default(), 0);
    for _ in 0..MOST_PASSES {
        retry.steps()[heard..].iter().for_each(|step| state.take_logged(step, &mut attention));
        heard = retry.steps().len();
        let idle = retry.is_going().then(|| attention.idle_move(&state, behind_window(&state).is_some()));
        let Some(mv) = idle.flatten() else { break };
        retry.take(&Step::Move(mv));
        retry.reply(options);
    }
}
