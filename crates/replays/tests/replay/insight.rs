//! What the player view takes from the followed game.

use crate::recorder::*;
use crate::{position, runner_turn, titles};
use netmate_replays::{Decks, View};
use netmate_rules::{Setup, Side};
use serde_json::json;

type Deed = fn(&mut Recorder);

fn finish_turn(game: &mut Recorder, side: &str) {
    while game.state[side]["click"] != 0 {
        game.act(1, "gain 1 [Credits]");
    }
}

/// The Corp draws Hedge Fund in its first turn and Tithe in its second.
fn game(hq: &[&str], corp_1: Deed, runner_1: Deed, corp_2: Deed) -> Recorder {
    let mut game = Recorder::new(hq, &[]);
    for (drawn, corp, runner) in [("Hedge Fund", corp_1, Some(runner_1)), ("Tithe", corp_2, None)] {
        game.corp_turn(drawn);
        corp(&mut game);
        finish_turn(&mut game, "corp");
        game.runner_turn();
        if let Some(runner) = runner {
            runner(&mut game);
            finish_turn(&mut game, "runner");
        }
    }
    game
}

/// HQ, Archives and R&D.
fn piles(setup: &Setup) -> [String; 3] {
    let corp = &setup.players[Side::Corp];
    [&corp.hand, &corp.discard, &corp.deck].map(|cards| titles(cards))
}

/// The Runner's view in their second turn, with so many turns before it not followed.
fn seen(game: &Recorder, lost: usize) -> [String; 3] {
    let replay = game.replay();
    let turns = replay.follow(&Decks::default()).unwrap();
    let faults: Vec<_> = turns[..3].iter().filter_map(|turn| turn.line.as_ref().err()).collect();
    assert_eq!(faults.len(), lost, "{faults:?}");
    piles(&position(&replay, runner_turn(2), View::Player).setup)
}

fn idle(_: &mut Recorder) {}

fn breach_hq_silently(game: &mut Recorder) {
    game.breach("HQ");
    game.end_run();
}

fn access_first_in_hq(game: &mut Recorder) {
    game.breach("HQ");
    game.access("/corp/hand/0");
    game.end_run();
}

fn install_tithe(game: &mut Recorder) {
    game.install(HQ, "Tithe", ICE);
    game.act(0, "install ice protecting Server 1");
}

#[test]
fn an_access_that_the_site_does_not_show_counts_only_if_it_was_forced() {
    let forced = game(&["Hedge Fund"], idle, breach_hq_silently, idle);
    assert_eq!(seen(&forced, 0)[0], "Hedge Fund, 2x ?");
    let after = forced.replay().position_after(runner_turn(1), 1, View::Player, &Decks::default());
    assert_eq!(piles(&after.unwrap().setup)[0], "Hedge Fund, ?");
    assert_eq!(seen(&game(&["Palisade"], idle, breach_hq_silently, idle), 0)[0], "3x ?");
}

#[test]
fn a_card_in_hq_is_forgotten_when_it_may_have_left() {
    let hq = |first, corp| seen(&game(&[first], idle, access_first_in_hq, corp), 0)[0].clone();
    assert_eq!(hq("Palisade", idle), "Palisade, 2x ?");
    assert_eq!(hq("Palisade", install_tithe), "2x ?");
    assert_eq!(hq("Hedge Fund", install_tithe), "Hedge Fund, ?");
    let play: Deed = |game| {
        game.retire(HQ, "Hedge Fund", ARCHIVES, true);
        game.act(4, "play Hedge Fund");
    };
    assert_eq!(hq("Hedge Fund", play), "2x ?");
    assert_eq!(hq("Palisade", play), "Palisade, ?");
}

#[test]
fn a_hidden_discard_casts_doubt_on_the_whole_hand() {
    let discard: Deed = |game| {
        finish_turn(game, "corp");
        game.retire(HQ, "Tithe", ARCHIVES, false);
    };
    let game = game(&["Hedge Fund"; 4], idle, breach_hq_silently, discard);
    assert_eq!(seen(&game, 0), ["5x ?", "?", "39x ?"]);
}

#[test]
fn a_card_that_the_moves_accessed_is_known_facedown_in_archives() {
    let install: Deed = |game| {
        game.install(HQ, "Regolith Mining License", ROOT);
        game.act(0, "install a card in the root of Server 1");
    };
    let replace: Deed = |game| {
        game.retire(ROOT, "Regolith Mining License", ARCHIVES, false);
        game.install(HQ, "Nico Campaign", ROOT);
        game.act(0, "install a card in the root of Server 1");
    };
    let run: Deed = |game| {
        game.breach("Server 1");
        game.end_run();
    };
    let hq = ["Regolith Mining License", "Nico Campaign"];
    assert_eq!(seen(&game(&hq, install, run, replace), 0)[1], "Regolith Mining License");
    assert_eq!(seen(&game(&hq, install, idle, replace), 0)[1], "?");
}

#[test]
fn the_top_of_rd_is_followed_into_hq_only_if_the_site_showed_it() {
    let shown: Deed = |game| {
        game.breach("R&D");
        game.access_in_rd("Tithe");
        game.end_run();
    };
    let silent: Deed = |game| {
        game.breach("R&D");
        game.end_run();
    };
    for (run, top, hq) in [(shown, "Tithe, 43x ?", "Tithe, ?"), (silent, "44x ?", "2x ?")] {
        let game = game(&[], idle, run, idle);
        assert_eq!(seen(&game, 0), [hq, "", "43x ?"]);
        let after = game.replay().position_after(runner_turn(1), 1, View::Player, &Decks::default());
        assert_eq!(piles(&after.unwrap().setup)[2], top);
    }
}

#[test]
fn what_no_move_shows_counts_only_in_a_turn_that_is_not_followed() {
    fn reveal(game: &mut Recorder) {
        game.state["last-revealed"] = json!([game.state["corp"]["hand"][0]]);
        game.prompt("runner", "The top card of the stack is Cleaver", &json!(null), &[]);
    }
    let edited: Deed = |game| {
        reveal(game);
        game.add("/runner/credit", 1);
        game.entry(&[]);
    };
    for (turn, lost, hq, stack) in
        [(reveal as Deed, 0, "3x ?", "40x ?"), (edited, 1, "Palisade, 2x ?", "Cleaver, 39x ?")]
    {
        let game = game(&["Palisade"], idle, turn, idle);
        assert_eq!(seen(&game, lost)[0], hq);
        let setup = position(&game.replay(), runner_turn(2), View::Player).setup;
        assert_eq!(titles(&setup.players[Side::Runner].deck), stack);
    }
}

#[test]
fn a_swap_of_copies_that_the_moves_leave_out_casts_doubt() {
    let swap: Deed = |game| {
        game.take(HQ, "Tithe");
        game.add("/corp/deck-count", 1);
        game.draw("corp", "Tithe");
        game.entry(&["corp shuffles their deck."]);
    };
    assert_eq!(seen(&game(&["Hedge Fund"], idle, breach_hq_silently, swap), 0)[0], "3x ?");
}

#[test]
fn the_site_says_which_card_a_reveal_left_out() {
    fn review(game: &mut Recorder, revealed: usize) {
        game.retire(HQ, "Peer Review", ARCHIVES, true);
        game.state["last-revealed"] = json!([game.state["corp"]["hand"][revealed]]);
        game.act(3, "play Peer Review");
    }
    let hq = |turn| seen(&game(&["Peer Review", "Palisade"], turn, idle, idle), 0)[0].clone();
    assert_eq!(hq(|game| review(game, 0)), "Palisade, 2x ?");
    assert_eq!(hq(|game| review(game, 1)), "Hedge Fund, 2x ?");
}
