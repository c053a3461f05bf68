//! Goes through a finished game, asking of each turn whether its player had a forced win.

use crate::{Answer, Options, Player, Verdict, solve};
use netmate_files::input::InputError;
use netmate_replays::{Decks, Replay, Turn, View};
use netmate_solver::Headroom;
use serde::Serialize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

/// The usual time limit, as a game has dozens of questions.
pub const TIME_FOR_EACH: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Finding {
    /// There on what the player could see.
    Win,
    /// There only with the opponent's cards known.
    HindsightWin,
    NoWin,
    Unknown,
}

#[derive(Clone, Debug, Serialize)]
pub struct TurnReview {
    pub turn: u32,
    pub side: Player,
    pub finding: Finding,
    /// Whether this player went on to win within the turns asked about.
    pub taken: bool,
    /// On what the player could see.
    pub player_view: Answer,
    /// With every card that the replay shows; not asked if the player's view has a win.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub open_view: Option<Answer>,
    /// How the lines' server numbers differ from the site's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub notes: Option<String>,
}

/// A turn that makes no position, as when the players edited the board by hand.
#[derive(Clone, Debug, Serialize)]
pub struct SkippedTurn {
    pub turn: u32,
    pub side: Player,
    pub cause: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct Review {
    pub winner: Option<Player>,
    pub reason: Option<String>,
    pub turns: Vec<TurnReview>,
    pub skipped: Vec<SkippedTurn>,
    pub conditional_on: Vec<String>,
    pub assumptions: Vec<String>,
}

/// Refuses a replay with cards that netmate lacks, naming them all.
pub fn require_supported(name: &str, replay: &Replay) -> Result<(), InputError> {
    match replay.unsupported().join(", ") {
        cards if cards.is_empty() => Ok(()),
        cards => Err(InputError::new(name, format!("netmate does not support these cards: {cards}"))
            .with_fix(
                "with --blank-unsupported they have no abilities, and the answer is conditional on that",
            )),
    }
}

/// The limits in `options` are for each question. `progress` hears of each finished turn.
pub fn review(
    name: &str,
    replay: &Replay,
    decks: &Decks,
    options: &Options,
    progress: &(dyn Fn() + Sync),
) -> Result<Review, InputError> {
    if !options.blank_unsupported {
        require_supported(name, replay)?;
    }
    replay.check_decks(decks)?;
    let turns = replay.turns();
    let workers = Headroom::now().threads(options.threads.min(turns.len()));
    let each =
        Options { threads: 1, memory_limit: options.memory_limit / workers, side: None, ..options.clone() };
    // Late turns are the hard ones, so they go first and no worker is left with one at the end.
    let done = AtomicUsize::new(0);
    let work = || {
        let next = || turns.len().checked_sub(done.fetch_add(1, Relaxed) + 1);
        let judged =
            std::iter::from_fn(next).map(|index| (index, review_turn(replay, turns[index], decks, &each)));
        judged.inspect(|_| progress()).collect::<Vec<_>>()
    };
    let mut judged: Vec<_> = std::thread::scope(|scope| {
        // If the system refuses a thread, the others take its turns.
        let others: Vec<_> =
            (1..workers).filter_map(|_| std::thread::Builder::new().spawn_scoped(scope, work).ok()).collect();
        let own = work();
        others
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .chain(own)
            .collect()
    });
    judged.sort_by_key(|entry| entry.0);
    let mut skipped = Vec::new();
    let keep = |(index, judged): (usize, Result<TurnReview, InputError>)| {
        let (turn, side) = (turns[index].number, turns[index].side.into());
        judged.map_err(|error| skipped.push(SkippedTurn { turn, side, cause: error.cause().to_owned() })).ok()
    };
    let turns: Vec<TurnReview> = judged.into_iter().filter_map(keep).collect();

    let mut assumptions: Vec<String> = Vec::new();
    for assumption in turns.iter().flat_map(|turn| &turn.player_view.assumptions) {
        if !assumptions.contains(assumption) {
            assumptions.push(assumption.clone());
        }
    }
    let ending = replay.ending();
    Ok(Review {
        winner: ending.as_ref().and_then(|ending| ending.winner).map(Into::into),
        reason: ending.map(|ending| ending.reason),
        turns,
        skipped,
        conditional_on: replay.unsupported().into_iter().map(str::to_owned).collect(),
        assumptions,
    })
}

fn review_turn(
    replay: &Replay,
    turn: Turn,
    decks: &Decks,
    options: &Options,
) -> Result<TurnReview, InputError> {
    let (seen, open) =
        (replay.position(turn, View::Player, decks)?, replay.position(turn, View::Open, decks)?);
    let ask =
        |position, odds| solve(position, &Options { odds, ..options.clone() }).map(|solved| solved.answer);
    let player_view = ask(&seen, options.odds)?;
    let open_view = (player_view.verdict != Verdict::Mate).then(|| ask(&open, false)).transpose()?;
    let finding = match (player_view.verdict, open_view.as_ref().map(|answer| answer.verdict)) {
        (Verdict::Mate, _) => Finding::Win,
        (Verdict::NoMate, Some(Verdict::Mate)) => Finding::HindsightWin,
        // Knowing less cannot make a win.
        (_, Some(Verdict::NoMate)) => Finding::NoWin,
        _ => Finding::Unknown,
    };
    let last = (turn.number.saturating_add(player_view.within - 1), turn.side);
    let taken = replay.ending().is_some_and(|ending| {
        ending.winner == Some(turn.side) && (ending.turn.number, ending.turn.side) <= last
    });
    Ok(TurnReview {
        turn: turn.number,
        side: turn.side.into(),
        finding,
        taken,
        player_view,
        open_view,
        notes: seen.notes,
    })
}
