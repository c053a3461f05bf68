//! The review of a game.

use super::request::{File, Reply};
use super::stream::Progress;
use netmate::SAMPLE_GAME;
use netmate_analysis::review::{self, Game, News, ReviewOptions, TurnReview, Variation, Variations};
use netmate_files::decklist;
use netmate_files::position::Position;
use netmate_replays::{Decks, Replay, Turn, View};
use netmate_rules::Side;
use serde::Deserialize;
use serde_json::{Value, json};
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

const MOST_SECONDS: u64 = 3600;

/// Every turn of a replay, with its positions. Each is sent as news too, whenever it changes.
#[derive(Deserialize)]
pub struct Review {
    /// With none, the sample game.
    replay: Option<File>,
    corp: Option<File>,
    runner: Option<File>,
    /// For the whole game, if not the usual time.
    seconds: Option<u64>,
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
        let mut options = ReviewOptions::default();
        (options.blank_unsupported, options.control) = (true, progress.control.clone());
        if let Some(seconds) = self.seconds {
            options.set_game_time(Duration::from_secs(seconds.min(MOST_SECONDS)));
        }
        let game = Game::new(name, &replay, &decks, &options)?;
        progress.parts.store(replay.turns().len(), Relaxed);
        let review = review::review(&game, |news: News| {
            progress.done.store(news.done, Relaxed);
            news.changed
                .into_iter()
                .flat_map(|it| turn(it, &replay, &decks))
                .for_each(|it| progress.tell(it));
        });
        Ok(json!({
            "name": name,
            "winner": review.winner,
            "reason": review.reason,
            "skipped": review.skipped,
            "guessed_decks": review.guessed_decks,
            "turns": review.turns.iter().map(|it| turn(it, &replay, &decks)).collect::<Reply>()?,
        }))
    }
}

fn turn(judged: &TurnReview, replay: &Replay, decks: &Decks) -> Reply {
    let turn = Turn { number: judged.turn, side: judged.side.into() };
    let left = judged.left_win.as_ref().map(|left| &left.answer);
    let answers = || [&judged.player_view].into_iter().chain(&judged.open_view).chain(left);
    let Variations { played, win, threat, saving } = Variations::of(judged);
    let lost_in = |slip: &review::Slip| json!({ "after_actions": slip.after_actions, "action": slip.action });
    Ok(json!({
        "turn": judged.turn,
        "side": judged.side,
        "headline": judged.headline,
        "finding": judged.finding,
        "guessed_deck": judged.guessed_deck,
        "taken": judged.taken,
        "chance": { "text": judged.chance.roughly(), "percent": judged.chance.low_percent, "high_percent": judged.chance.high_percent },
        "points": judged.points,
        "not_followed": judged.not_followed,
        "missed_win": judged.missed_win.as_ref().map(|it| json!({ "hindsight": it.hindsight, "slip": it.slip.as_ref().map(lost_in) })),
        "left_win": judged.left_win.is_some(),
        "blunder": judged.blunder,
        "defence_unknown": judged.defence_unknown,
        "verified": answers().filter_map(|answer| answer.verified).min(),
        "own_fault": answers().find_map(|answer| answer.fault.as_ref()),
        "player": replay.position(turn, View::Player, decks)?.to_json(),
        "open": replay.position(turn, View::Open, decks)?.to_json(),
        "lines": {
            // These two begin at the open position.
            "played": played.as_ref().map(|line| variation(line, false)),
            "saving": saving.as_ref().map(|line| variation(line, false)),
            "win": win.as_ref().map(|line| variation(line, true)),
            "threat": threat.as_ref().map(|line| variation(line, true)),
        },
    }))
}

fn variation(line: &Variation, with_start: bool) -> Value {
    let moment = |moment: &review::Moment| json!({ "text": moment.text, "at": moment.at, "position": moment.board.as_ref().map(Position::to_json) });
    json!({
        "position": with_start.then(|| line.start.to_json()),
        "steps": line.moves,
        "from": line.from,
        "moments": line.moments.iter().map(moment).collect::<Value>(),
    })
}
