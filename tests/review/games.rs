//! Plays a written game on the engine, records it as a replay, and reviews that.

use netmate::{Replay, Review, ReviewOptions, TurnReview};
use netmate_files::{notation, position};
use netmate_replays::record::Recording;
use netmate_rules::{State, Status, Step};
use netmate_solver::{Settings, Solver};
use std::time::Duration;

/// A board on which every card is named, and both players' moves from there.
pub struct Game {
    pub board: String,
    pub moves: &'static str,
}

/// Takes each step at the first moment that it is legal, and then goes on to the next action.
fn steps(start: &State, script: &str) -> Vec<Step> {
    let (mut state, mut steps, mut texts) = (start.clone(), Vec::new(), notation::split(script).peekable());
    while !matches!(state.status(), Status::Over(_)) {
        let step = match texts.peek().and_then(|text| notation::read(&state, text).ok()) {
            Some(step) => texts.next().map(|_| step),
            None if state.status() == Status::Chance => Some(Step::Luck(state.chances()[0])),
            None => notation::unspoken(&state).map(Step::Move),
        };
        let Some(step) = step else { break };
        state.take(&step);
        steps.push(step);
    }
    assert_eq!(texts.next(), None, "the legal steps are {:?}", notation::legal_steps(&state));
    steps
}

/// No limit that a busy machine could reach.
pub fn patient() -> ReviewOptions {
    let mut options = ReviewOptions::default();
    (options.game_time, options.time_limit, options.threads) = (Duration::MAX, Duration::from_secs(600), 1);
    options
}

impl Game {
    fn position(&self) -> position::Position {
        position::read("board", self.board.as_bytes()).unwrap()
    }

    pub fn file(&self) -> String {
        let mut recording = Recording::new(&self.position().setup).unwrap();
        steps(recording.state(), self.moves).iter().for_each(|step| recording.take(step));
        recording.file()
    }

    pub fn review(&self) -> Review {
        let review = Replay::parse(self.file()).unwrap().review(&patient()).unwrap();
        assert!(review.skipped.is_empty() && review.guessed_decks.is_empty());
        review.turns.iter().for_each(|turn| assert_eq!(turn.not_followed, None));
        review
    }

    /// Whether the opponent has a mate once the first turn has gone like this, by the plain search
    /// on the true cards, which shares nothing with the review but the rules.
    pub fn loses_after(&self, moves: &[String]) -> bool {
        let setup = self.position().setup;
        let mut state = setup.start(netmate_cards::pool(), setup.turn.other(), Some(1)).unwrap();
        let plain = Settings {
            shortcuts: netmate_solver::Shortcuts::empty(),
            time: Duration::MAX,
            ..Settings::default()
        };
        let solver = Solver::new(&state, plain);
        // With the decks known, a card that is drawn is no matter of chance.
        let deeds =
            moves.iter().map(String::as_str).filter(|text| *text != "pass" && !text.starts_with("luck"));
        for step in steps(&state, &deeds.collect::<Vec<_>>().join(";")) {
            if state.turn() == setup.turn {
                state.take(&step);
            }
        }
        assert!(
            state.turn() != setup.turn || matches!(state.status(), Status::Over(_)),
            "the turn is not over"
        );
        solver.wins(&[state]).unwrap()
    }

    /// The first turn, which must be the game's one blunder, with a saving line that saves.
    #[track_caller]
    pub fn blunder(&self) -> TurnReview {
        let mut review = self.review();
        assert_eq!(
            review.turns.iter().filter(|turn| turn.blunder.is_some()).count(),
            1,
            "{:#?}",
            headlines(&review)
        );
        let turn = review.turns.swap_remove(0);
        let saving = &turn.blunder.as_ref().expect("it is the first turn").saving_moves;
        assert!(self.loses_after(&turn.played) && !self.loses_after(saving), "{saving:?}");
        turn
    }
}

pub fn headlines(review: &Review) -> Vec<&str> {
    review.turns.iter().map(|turn| turn.headline.as_str()).collect()
}

/// The moves that a player would mention.
pub fn deeds(moves: &[String]) -> Vec<&str> {
    moves.iter().map(String::as_str).filter(|text| !["pass", "credit", "continue"].contains(text)).collect()
}
