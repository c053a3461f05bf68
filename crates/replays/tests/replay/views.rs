//! What each view names.

use crate::recorder::*;
use crate::{corp_turn, position, runner_turn, titles};
use netmate_replays::{Turn, View};
use netmate_rules::{Chosen, ChosenSetup, Flags, Server, Setup, Side};
use serde_json::json;

/// In the Runner's first turn, with Tithe protecting Nico Campaign and 4 cards in HQ.
fn opening() -> Recorder {
    let hq = ["Hedge Fund", "Hedge Fund", "Palisade", "Tithe", "Nico Campaign"];
    let mut game = Recorder::new(&hq, &["Carmen", "Unity"]);
    game.corp_turn("Ping");
    game.install(HQ, "Tithe", ICE);
    game.install(HQ, "Nico Campaign", ROOT);
    game.runner_turn();
    game
}

fn seen(game: &Recorder, turn: Turn) -> Setup {
    let position = position(&game.replay(), turn, View::Player);
    position.start().unwrap();
    position.setup
}

/// The Runner's view after a Corp turn in which it draws Pharos and then does this.
fn after_corp(game: &mut Recorder, turn: impl FnOnce(&mut Recorder)) -> Setup {
    game.corp_turn("Pharos");
    turn(game);
    game.runner_turn();
    seen(game, runner_turn(2))
}

fn hq(setup: &Setup) -> String {
    titles(&setup.players[Side::Corp].hand)
}

fn access_in_hq(game: &mut Recorder, indices: &[usize]) {
    game.breach("HQ");
    indices.iter().for_each(|index| game.access(&format!("{HQ}/{index}")));
    game.end_run();
}

#[test]
fn a_player_sees_their_own_cards_and_the_open_view_all() {
    let game = opening();
    let own = seen(&game, runner_turn(1));
    assert_eq!(titles(&own.players[Side::Runner].hand), "Carmen, Unity");
    assert_eq!([hq(&own), titles(&own.servers[3].ice), titles(&own.servers[3].root)], ["4x ?", "?", "?"]);
    assert_eq!(titles(&seen(&game, corp_turn(1)).players[Side::Runner].hand), "2x ?");

    let open = position(&game.replay(), runner_turn(1), View::Open).setup;
    assert_eq!(hq(&open), "2x Hedge Fund, Palisade, Ping");
    assert_eq!((titles(&open.servers[3].ice), open.servers[3].ice[0].faceup), ("Tithe".into(), Some(false)));
    for setup in [own, open] {
        assert_eq!(titles(&setup.players[Side::Corp].deck), "39x ?");
    }
}

#[test]
fn an_accessed_or_derezzed_card_stays_known_while_it_stays_installed() {
    let mut game = opening();
    *game.at(&format!("{ICE}/0/rezzed")) = json!(true);
    game.breach("Server 1");
    game.access(&format!("{ROOT}/0"));
    *game.at(&format!("{ICE}/0/rezzed")) = json!(null);
    game.end_run();
    let server = &after_corp(&mut game, |_| {}).servers[3];
    assert_eq!([titles(&server.ice), titles(&server.root)], ["Tithe", "Nico Campaign"]);
    assert_eq!([server.ice[0].faceup, server.root[0].faceup], [Some(false); 2]);

    game.corp_turn("Nico Campaign");
    game.retire(ROOT, "Nico Campaign", ARCHIVES, false);
    game.install(HQ, "Nico Campaign", ROOT);
    game.act(0, "install a card in the root of Server 1");
    (0..2).for_each(|_| game.act(1, "gain 1 [Credits]"));
    game.runner_turn();
    let setup = seen(&game, runner_turn(3));
    assert_eq!(titles(&setup.servers[3].root), "?");
    assert_eq!(titles(&setup.players[Side::Corp].discard), "Nico Campaign");
}

#[test]
fn a_card_in_hq_is_known_until_one_that_could_be_it_leaves_unseen() {
    let known_after = |turn: fn(&mut Recorder)| {
        let mut game = opening();
        access_in_hq(&mut game, &[1, 2]);
        hq(&after_corp(&mut game, turn))
    };
    assert_eq!(known_after(|_| {}), "Hedge Fund, Palisade, 3x ?");
    assert_eq!(known_after(|game| game.install(HQ, "Ping", ICE)), "Hedge Fund, 3x ?");
    assert_eq!(known_after(|game| game.retire(HQ, "Ping", ARCHIVES, false)), "4x ?");
    assert_eq!(known_after(|game| game.retire(HQ, "Ping", ARCHIVES, true)), "Hedge Fund, Palisade, 2x ?");
    // The copy that is played is not the one that was accessed, but the Runner cannot tell.
    assert_eq!(known_after(|game| game.retire(HQ, "Hedge Fund", ARCHIVES, true)), "Palisade, 3x ?");
}

#[test]
fn two_copies_are_known_only_if_one_breach_showed_both() {
    let (mut together, mut apart) = (opening(), opening());
    access_in_hq(&mut together, &[0, 1]);
    access_in_hq(&mut apart, &[0]);
    access_in_hq(&mut apart, &[1]);
    assert_eq!(hq(&after_corp(&mut together, |_| {})), "2x Hedge Fund, 3x ?");
    assert_eq!(hq(&after_corp(&mut apart, |_| {})), "Hedge Fund, 4x ?");
}

#[test]
fn accessed_cards_of_rd_are_followed_into_hq_unless_it_is_reordered() {
    let known_after = |lines: &[&str]| {
        let mut game = opening();
        game.breach("R&D");
        game.access_in_rd("Pharos");
        game.steal_from_rd("Offworld Office");
        game.access_in_rd("Sprint");
        game.end_run();
        let setup = after_corp(&mut game, |game| game.entry(lines));
        assert_eq!(titles(&seen(&game, corp_turn(2)).players[Side::Corp].deck), "37x ?");
        [hq(&setup), titles(&setup.players[Side::Corp].deck)]
    };
    assert_eq!(known_after(&[]), ["Pharos, 4x ?", "Sprint, 36x ?"]);
    for line in ["corp shuffles their deck.", "corp uses ezaM to move the top card of R&D to the bottom."] {
        assert_eq!(known_after(&[line]), ["Pharos, 4x ?", "37x ?"]);
    }
}

#[test]
fn a_look_at_a_deck_tells_only_the_player_who_looks() {
    let mut game = opening();
    game.prompt("runner", "The top card of the stack is Cleaver", &json!(null), &[]);
    let order = "the top of R&D will be (top->bottom): Pharos, Sprint, and Ballista";
    game.add("/corp/deck-count", -3);
    game.prompt("corp", &format!("Ping will be trashed, and {order}"), &json!(null), &[]);
    game.add("/corp/deck-count", 3);
    let decks = |setup: Setup| setup.players.0.map(|player| titles(&player.deck));
    assert_eq!(decks(after_corp(&mut game, |_| {})), ["38x ?", "Cleaver, 37x ?"]);
    assert_eq!(decks(seen(&game, corp_turn(2))), ["Sprint, Ballista, 36x ?", "38x ?"]);
}

#[test]
fn revealed_cards_are_known_but_not_which_of_them_was_installed() {
    let mut game = opening();
    game.draw("runner", "Cleaver");
    game.state["last-revealed"] = json!([game.state["runner"]["hand"][2]]);
    game.entry(&[]);
    let setup = after_corp(&mut game, |game| {
        game.state["last-revealed"] = game.state["corp"]["hand"].clone();
        game.install(HQ, "Ping", ICE);
    });
    assert_eq!(titles(&seen(&game, corp_turn(2)).players[Side::Runner].hand), "Cleaver, 2x ?");
    assert_eq!(titles(&setup.servers[3].ice), "?, ?");
    assert!(hq(&setup).starts_with("2x Hedge Fund"));
}

#[test]
fn an_undone_access_is_forgotten_and_an_earlier_one_is_not() {
    let mut game = opening();
    access_in_hq(&mut game, &[0]);
    let before_the_run = game.states.len() - 1;
    access_in_hq(&mut game, &[2]);
    game.undo_to(before_the_run);
    assert_eq!(hq(&after_corp(&mut game, |_| {})), "Hedge Fund, 4x ?");
}

#[test]
fn a_secret_setting_goes_only_to_who_knows_it() {
    let mut game = Recorder::new(&[], &[]);
    game.identity("corp", "Méliès U: Only the Brightest");
    *game.at("/corp/identity/melies-target") = json!("Archives");
    *game.at("/corp/identity/face") = json!("front");
    game.corp_turn("Ping");
    game.runner_turn();
    *game.at("/corp/identity/face") = json!("disposal");
    game.turn_with("corp", |_| {});
    game.runner_turn();
    let identity = |turn, view| {
        let card = position(&game.replay(), turn, view).setup.players[Side::Corp].identity.clone().unwrap();
        (card.chosen, card.flags.contains(Flags::FLIPPED))
    };
    let set = Some(ChosenSetup::Other(Chosen::Server(Server::ARCHIVES)));
    assert_eq!(identity(runner_turn(1), View::Player), (None, false));
    assert_eq!(identity(runner_turn(1), View::Open), (set, false));
    assert_eq!(identity(corp_turn(1), View::Player), (set, false));
    assert_eq!(identity(runner_turn(2), View::Player), (set, true));
}

#[test]
fn a_card_stored_facedown_is_known_to_its_owner_alone() {
    let mut game = opening();
    game.place(PROGRAMS, "Read-Write Share", json!({"installed": true}));
    let card = with(game.take(GRIP, "Unity"), json!({"facedown": true}));
    game.put(&format!("{PROGRAMS}/0/hosted"), card);
    assert_eq!(titles(&after_corp(&mut game, |_| {}).rig[0].hosted), "Unity");
    assert_eq!(titles(&seen(&game, corp_turn(2)).rig[0].hosted), "?");
}
