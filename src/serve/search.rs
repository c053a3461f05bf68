//! The requests that need the solver.

use super::defend::Defend;
use super::frame::behind_window;
use super::line::Line;
use super::play::Play;
use super::request::{Document, Reduction, Reply};
use super::retry::Retry;
use super::review::Review;
use super::stream::Progress;
use netmate_analysis::{FirstMove, Odds, Options, Verdict, solve};
use netmate_rules::Status;
use serde::Deserialize;
use serde_json::{Value, json};
use std::time::Duration;

const MOST_SECONDS: u64 = 3600;
const MEMORY_FOR_EACH: usize = 2 << 30;

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Search {
    Solve(Solve),
    Play(Play),
    Defend(Defend),
    Review(Review),
    Retry(Retry),
}

impl Search {
    pub fn run(self, progress: &Progress) -> Reply {
        match self {
            Search::Solve(solve) => solve.run(progress),
            Search::Play(play) => play.run(progress),
            Search::Defend(defend) => defend.run(progress),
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
