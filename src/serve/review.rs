//! The review of a game.

use super::request::{File, Reply};
use super::search::options;
use super::stream::Progress;
use netmate_analysis::review::{TurnReview, review};
use netmate_files::decklist;
use netmate_replays::{Decks, Turn, View};
use netmate_rules::Side;
use serde::Deserialize;
use serde_json::json;
use std::sync::atomic::Ordering::Relaxed;

const SAMPLE_GAME: &[u8] = include_bytes!("../../examples/replay.json");
const SECONDS_FOR_A_TURN: u64 = 5;

/// Every turn of a replay, with its positions.
#[derive(Deserialize)]
pub struct Review {
    /// With none, the sample game.
    replay: Option<File>,
    corp: Option<File>,
    runner: Option<File>,
}

impl Review {
    pub fn run(self, progress: &Progress) -> Reply {
        let deck = |file: Option<File>, side| {
            file.map(|file| decklist::read(&file.name, &file.bytes()?, side)).transpose()
        };
        let (name, bytes) = match &self.replay {
            Some(file) => (file.name.as_str(), file.bytes()?),
            None => ("The sample game", SAMPLE_GAME.to_vec()),
        };
        let replay = netmate_replays::read(name, &bytes)?;
        let decks = Decks { corp: deck(self.corp, Side::Corp)?, runner: deck(self.runner, Side::Runner)? };
        progress.parts.store(replay.turns().len(), Relaxed);
        let count = || _ = progress.done.fetch_add(1, Relaxed);
        let review = review(name, &replay, &decks, &options(SECONDS_FOR_A_TURN, progress), &count)?;
        let turn = |judged: &TurnReview| {
            let turn = Turn { number: judged.turn, side: judged.side.into() };
            let answers = || [&judged.player_view].into_iter().chain(&judged.open_view);
            Ok(json!({
                "turn": judged.turn,
                "side": judged.side,
                "finding": judged.finding,
                "taken": judged.taken,
                "verified": answers().find_map(|answer| answer.verified),
                "own_fault": answers().find_map(|answer| answer.fault.as_ref()),
                "player": replay.position(turn, View::Player, &decks)?.to_json(),
                "open": replay.position(turn, View::Open, &decks)?.to_json(),
            }))
        };
        Ok(json!({
            "name": name,
            "winner": review.winner,
            "reason": review.reason,
            "skipped": review.skipped,
            "turns": review.turns.iter().map(turn).collect::<Reply>()?,
        }))
    }
}
