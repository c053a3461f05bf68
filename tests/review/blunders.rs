//! Turns that leave the opponent a forced win.

use crate::games::{Game, deeds, headlines};

fn runner_to_move(runner: &str, corp: &str, moves: &'static str) -> Game {
    let board = format!(
        "turn = 'runner'
        runner = {{ identity = 'The Catalyst', heap = ['Sure Gamble'], {runner} }}
        corp = {{ identity = 'The Syndicate', {corp} }}"
    );
    Game { board, moves }
}

const R_AND_D: &str = "rd.cards = ['6x Hedge Fund']";

/// Clearinghouse does 3 damage as the Corp's turn begins.
fn facing_clearinghouse(runner: &str) -> Game {
    let corp = format!("{R_AND_D}, remote = [{{ root = [{{ card = 'Clearinghouse', advancement = 3 }}] }}]");
    runner_to_move(runner, &corp, "credit; credit; credit; credit; yes")
}

#[test]
fn a_threat_in_plain_sight_is_a_blunder_to_ignore() {
    let turn = facing_clearinghouse("grip = ['2x Sure Gamble']").blunder();
    let blunder = turn.blunder.unwrap();
    assert_eq!(turn.headline, "Blunder: left the Corp a forced win.");
    assert!(!blunder.hindsight && blunder.foreseeable && !blunder.wins);
    assert_eq!((blunder.after_actions, deeds(&blunder.saving_moves)), (3, vec!["run s1", "trash"]));
}

#[test]
fn a_saving_draw_does_not_name_the_card() {
    let corp = format!(
        "{R_AND_D}, remote = [{{ ice = ['Palisade'], root = [{{ card = 'Clearinghouse', advancement = 3 }}] }}]"
    );
    let runner = "grip = ['Sure Gamble'], stack = ['2x Sure Gamble', '2x Cleaver']";
    let blunder =
        runner_to_move(runner, &corp, "credit; credit; credit; credit; yes").blunder().blunder.unwrap();
    assert_eq!((blunder.after_actions, deeds(&blunder.saving_moves)), (2, vec!["draw", "draw"]));
    assert!(
        !blunder.hindsight && !blunder.saving_line.concat().contains("Gamble"),
        "{:?}",
        blunder.saving_line
    );
}

#[test]
fn a_win_from_a_card_in_hq_is_a_blunder_only_in_hindsight() {
    let corp = format!("{R_AND_D}, credits = 3, hq = {{ cards = ['Scorched Earth'], ice = ['Palisade'] }}");
    let moves = "credit; credit; credit; credit; play Scorched Earth";
    let turn = runner_to_move("tags = 1, grip = ['2x Sure Gamble']", &corp, moves).blunder();
    let blunder = turn.blunder.unwrap();
    assert!(blunder.hindsight && !blunder.foreseeable && turn.left_win.unwrap().opponent_could_see);
    assert!(turn.headline.starts_with("Blunder in hindsight"), "{}", turn.headline);
    assert_eq!(deeds(&blunder.saving_moves), ["remove tag"]);
}

#[test]
fn a_threat_that_the_last_action_itself_uncovers_is_hindsight() {
    let corp = format!("{R_AND_D}, credits = 3, hq.cards = ['Scorched Earth']");
    let runner = "tags = 1, grip = ['2x Sure Gamble']";
    let too_late = runner_to_move(runner, &corp, "credit; credit; credit; run hq; play Scorched Earth");
    assert!(too_late.blunder().blunder.unwrap().hindsight);
    let in_time = runner_to_move(runner, &corp, "run hq; credit; credit; credit; play Scorched Earth");
    assert!(!in_time.blunder().blunder.unwrap().hindsight);
}

#[test]
fn a_defence_that_needs_the_right_facedown_ice_is_hindsight() {
    let corp = "credits = 3, rd.cards = ['4x Hedge Fund', 'Palisade'], remote = [{ ice = [{ card = 'Tithe', rezzed = false }], root = [{ card = 'Clearinghouse', advancement = 4 }] }]";
    let game = runner_to_move("grip = ['2x Sure Gamble']", corp, "credit; credit; credit; credit; yes");
    let blunder = game.blunder().blunder.unwrap();
    assert!(deeds(&blunder.saving_moves).contains(&"run s1") && blunder.hindsight && !blunder.foreseeable);
}

#[test]
fn a_gamble_is_no_saving_line() {
    // One access of HQ finds the agenda that wins, or does not.
    let corp = format!(
        "{R_AND_D}, hq.cards = ['Offworld Office', 'Hedge Fund'], remote = [{{ ice = ['Palisade'], root = [{{ card = 'Clearinghouse', advancement = 3 }}] }}]"
    );
    let review = runner_to_move("points = 5, clicks = 1", &corp, "credit; yes").review();
    let turn = &review.turns[0];
    assert_eq!((turn.blunder.as_ref(), turn.left_win.as_ref().unwrap().unavoidable), (None, false));
    assert_eq!(turn.headline, "Left the Corp a forced win. No sure defence was found.");
}

#[test]
fn a_lost_position_has_no_blunder() {
    let corp = format!(
        "{R_AND_D}, remote = [{{ ice = ['Palisade'], root = [{{ card = 'Clearinghouse', advancement = 3 }}] }}]"
    );
    let review = runner_to_move("credits = 1", &corp, "credit; credit; credit; credit; yes").review();
    assert_eq!(headlines(&review), ["Left the Corp a forced win. Nothing would have stopped it."]);
    assert!(review.turns[0].blunder.is_none());
}

#[test]
fn a_win_that_the_corp_draws_into_was_not_left_to_it() {
    let corp = "credits = 3, rd = { cards = ['Scorched Earth', '5x Hedge Fund'], ice = ['Palisade'] }";
    let review =
        runner_to_move("tags = 1", corp, "credit; credit; credit; credit; play Scorched Earth").review();
    assert_eq!(headlines(&review), ["No forced win.", "Had a forced win, and won."]);
    assert!(review.turns[0].left_win.is_none());
}

#[test]
fn the_wrong_discard_is_put_right_after_the_last_action() {
    let board = "turn = 'corp'
        runner = { identity = 'The Catalyst', heap = ['Sure Gamble'], points = 5 }
        [corp]
        identity = 'The Syndicate'
        hq = { cards = ['Offworld Office', '5x Hedge Fund'], ice = ['Palisade'] }
        rd = { cards = ['4x Hedge Fund'], ice = ['Palisade'] }";
    let moves = "credit; credit; credit; pick Offworld Office; run archives";
    let turn = Game { board: board.into(), moves }.blunder();
    let blunder = turn.blunder.unwrap();
    assert_eq!((blunder.after_actions, deeds(&blunder.saving_moves)), (3, vec!["pick Hedge Fund"]));
    assert!(blunder.foreseeable);
}

#[test]
fn an_agenda_that_the_runner_had_to_guess_at_is_hindsight() {
    let board = "turn = 'corp'
        runner = { identity = 'The Catalyst', heap = ['Sure Gamble'], points = 5 }
        [corp]
        identity = 'The Syndicate'
        credits = 3
        hq.cards = ['Offworld Office', 'Palisade']
        rd = { cards = ['3x Hedge Fund', 'Nico Campaign'], ice = ['Palisade'] }";
    let moves = "install Offworld Office in new; credit; credit; run s1";
    let turn = Game { board: board.into(), moves }.blunder();
    let blunder = turn.blunder.unwrap();
    assert!(blunder.hindsight && blunder.foreseeable && !turn.left_win.unwrap().opponent_could_see);
    assert_eq!(deeds(&blunder.saving_moves), ["install Offworld Office in new", "install Palisade on s1"]);
}

#[test]
fn the_win_that_was_missed_is_the_saving_line() {
    let corp = format!(
        "{R_AND_D}, archives.cards = ['Offworld Office'], remote = [{{ ice = ['Palisade'], root = [{{ card = 'Clearinghouse', advancement = 3 }}] }}]"
    );
    let turn = runner_to_move("points = 5", &corp, "credit; credit; credit; credit; yes").blunder();
    let blunder = turn.blunder.unwrap();
    assert!(blunder.wins && !blunder.hindsight && turn.missed_win.is_some());
    assert_eq!(deeds(&blunder.saving_moves)[0], "run archives");
}
