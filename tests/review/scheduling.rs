//! The order of the work, and how its results arrive.

use crate::games::{headlines, patient};
use netmate::{Finding, Replay};
use netmate_analysis::review::{Game, Schedule};
use netmate_replays::Decks;
use std::time::Duration;

const EXAMPLE: &[u8] = include_bytes!("../../examples/replay.json");

#[test]
fn each_turn_is_shown_once_in_order_and_as_it_ends_up() {
    let (mut options, mut shown) = (patient(), Vec::new());
    options.threads = 3;
    let review =
        Replay::parse(EXAMPLE).unwrap().review_each(&options, |turn| shown.push(turn.headline.clone()));
    assert_eq!(shown, headlines(&review.unwrap()));
    assert!(shown.len() == 6 && shown[2].starts_with("Blunder in hindsight"));
}

#[test]
fn jobs_can_be_done_in_any_order_with_no_threads() {
    let (replay, decks) = (netmate_replays::read("game", EXAMPLE).unwrap(), Decks::default());
    let game = Game::new("game", &replay, &decks, &patient()).unwrap();
    let mut schedule = Schedule::new(&game);
    let mut jobs: Vec<_> = std::iter::from_fn(|| schedule.next(Duration::ZERO)).collect();
    assert_eq!(jobs.iter().map(|job| job.index).collect::<Vec<_>>(), [0, 1, 2, 3, 4, 5]);
    while let Some(job) = jobs.pop() {
        assert!(!schedule.is_finished(job.index));
        schedule.finish(job.index, game.work(job));
        jobs.extend(std::iter::from_fn(|| schedule.next(Duration::ZERO)));
    }
    assert!((0..6).all(|index| schedule.is_finished(index)));
    let in_order = Replay::parse(EXAMPLE).unwrap().review(&patient()).unwrap();
    assert_eq!(headlines(&schedule.into_review()), headlines(&in_order));
}

#[test]
fn a_cancelled_review_still_has_every_turn_and_claims_no_blunder() {
    let options = patient();
    options.control.cancel();
    let review = Replay::parse(netmate::SAMPLE_GAME).unwrap().review(&options).unwrap();
    assert_eq!(review.turns.len(), 21);
    assert!(review.turns.iter().all(|turn| !turn.played.is_empty() && turn.blunder.is_none()));
    // The Runner's turn 10 is a blunder, so it must not pass for a sound one.
    assert!(review.turns[19].defence_unknown || review.turns[20].finding == Finding::Unknown);
    let unknown = review.turns.iter().filter(|turn| turn.finding == Finding::Unknown);
    unknown.for_each(|turn| assert!(turn.headline.contains("the search was stopped"), "{}", turn.headline));
}

#[test]
fn a_question_of_no_turns_is_refused() {
    let mut options = patient();
    options.within = 0;
    assert!(Replay::parse(EXAMPLE).unwrap().review(&options).unwrap_err().to_string().contains("from 1 to"));
}
