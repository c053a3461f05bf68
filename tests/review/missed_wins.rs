//! Turns with a forced win, and games with no mistake at all.

use crate::games::{Game, deeds, headlines, patient};
use netmate::{Finding, Player, Replay};

/// The Runner has 5 points, and Cleaver.
fn runner_to_move(corp: &str, moves: &'static str) -> Game {
    let board = format!(
        "turn = 'runner'
        runner = {{ identity = 'The Catalyst', points = 5, credits = 1, rig = ['Cleaver'], stack = ['4x Sure Gamble'] }}
        [corp]
        identity = 'The Syndicate'
        {corp}"
    );
    Game { board, moves }
}

const IN_ARCHIVES: &str = "rd.cards = ['5x Hedge Fund']
    archives = { ice = ['Palisade'], cards = ['Offworld Office'] }";
const FACEDOWN: &str = "rd.cards = ['4x Hedge Fund', 'Nico Campaign']
    remote = [{ root = ['Offworld Office'] }]";

#[test]
fn a_missed_win_is_traced_to_the_action_that_lost_it() {
    let review = runner_to_move(IN_ARCHIVES, "credit; draw; credit; draw; credit").review();
    let turn = &review.turns[0];
    assert_eq!(headlines(&review), ["Missed a forced win. It was lost at action 4.", "No forced win."]);
    let slip = turn.missed_win.as_ref().unwrap().slip.as_ref().unwrap();
    assert_eq!((slip.after_actions, slip.action, deeds(&slip.played)[0]), (3, Some(4), "draw"));
    assert!(slip.winning_line[0].starts_with("Run Archives") && turn.chance.low == "1/1");
    assert!(review.turns.iter().all(|turn| turn.blunder.is_none()));
}

#[test]
fn a_win_can_be_lost_early_in_the_turn() {
    let board = "turn = 'corp'
        runner = { identity = 'The Catalyst', heap = ['Sure Gamble'] }
        [corp]
        identity = 'The Syndicate'
        points = 5
        credits = 3
        rd.cards = ['5x Hedge Fund']
        remote = [{ ice = ['Palisade'], root = [{ card = 'Offworld Office', advancement = 1 }] }]";
    let moves = "advance s1.root1; credit; advance s1.root1; credit";
    let review = Game { board: board.into(), moves }.review();
    let slip = review.turns[0].missed_win.as_ref().unwrap().slip.as_ref().unwrap();
    assert_eq!((slip.after_actions, slip.action, slip.winning_line.len()), (1, Some(2), 2));
}

#[test]
fn a_win_that_is_taken_is_no_mistake() {
    let review = runner_to_move(IN_ARCHIVES, "credit; run archives; break 1 with Cleaver").review();
    assert_eq!(headlines(&review), ["Had a forced win, and won."]);
    assert_eq!((review.winner, review.turns[0].points.runner), (Some(Player::Runner), 7));
    assert!(review.turns[0].missed_win.is_none());
}

#[test]
fn a_game_that_is_left_in_the_middle_of_a_win_has_not_missed_it() {
    assert_eq!(headlines(&runner_to_move(IN_ARCHIVES, "credit").review()), ["Had a forced win."]);
}

#[test]
fn a_quiet_game_has_neither_mistake() {
    let corp = "hq.cards = ['Offworld Office', 'Hedge Fund']\nrd.cards = ['5x Hedge Fund']";
    let moves = "credit; credit; draw; credit; credit; credit; credit; run hq; luck Hedge Fund; credit; credit; credit";
    let review = runner_to_move(corp, moves).review();
    assert_eq!(headlines(&review), ["No forced win."; 4]);
    assert!(review.turns.iter().all(|turn| turn.missed_win.is_none() && turn.left_win.is_none()));
    assert!(review.turns[0].chance.low_percent > 0.0 && review.turns[0].chance.high_percent < 100.0);
    assert_eq!(review.turns[1].chance.high, "0/1");
}

#[test]
fn a_win_that_needs_a_guess_is_missed_only_in_hindsight() {
    let review = runner_to_move(FACEDOWN, "credit; credit; credit; credit; credit").review();
    let turn = &review.turns[0];
    assert_eq!((turn.finding, turn.missed_win.as_ref().unwrap().hindsight), (Finding::HindsightWin, true));
    assert!(turn.headline.starts_with("Missed a win that was forced only in hindsight."));
}

#[test]
fn a_win_that_rests_on_a_guessed_deck_says_so() {
    let without_lists = |corp| {
        let file = runner_to_move(corp, "credit; credit; credit; credit; credit")
            .file()
            .replace("decklists", "other");
        Replay::parse(file).unwrap()
    };
    // No asset turns up, so the facedown card seems sure to be the agenda.
    let review = without_lists(FACEDOWN).review(&patient()).unwrap();
    assert_eq!((review.turns[0].finding, review.turns[0].guessed_deck), (Finding::Win, true));
    assert!(review.turns[0].headline.starts_with("Missed a forced win, if a guessed deck is right."));
    assert_eq!(review.guessed_decks, [Player::Corp, Player::Runner]);

    let listed =
        without_lists(FACEDOWN).with_deck(Player::Corp, "4 Hedge Fund\n1 Nico Campaign\n1 Offworld Office");
    assert_eq!(listed.unwrap().review(&patient()).unwrap().turns[0].finding, Finding::HindsightWin);
    let error = without_lists(FACEDOWN).with_deck(Player::Corp, "6 Hedge Fund").unwrap_err();
    assert!(error.to_string().contains("does not match this game"));

    // A faceup agenda is there whatever the decks hold.
    let review = without_lists(IN_ARCHIVES).review(&patient()).unwrap();
    assert_eq!((review.turns[0].finding, review.turns[0].guessed_deck), (Finding::Win, false));
}
