//! What cards have chosen, the mark, and cards that stay in play.

use crate::recorder::*;
use crate::{corp_turn, position, runner_turn, titles};
use netmate_replays::View;
use netmate_rules::{Server, Side};
use serde_json::json;

#[test]
fn a_chosen_piece_of_ice_is_given_by_its_place_in_the_position() {
    let mut game = Recorder::new(&[], &[]);
    game.place(PROGRAMS, "Femme Fatale", json!({"installed": true, "cid": "femme"}));
    game.place(PROGRAMS, "Femme Fatale", json!({"installed": true}));
    let ice = "/corp/servers/remote4/ices";
    game.place(ice, "Ping", json!({"installed": true, "icon": [["F", "femme", "criminal"]]}));
    game.place(ice, "Ping", json!({"installed": true}));
    game.corp_turn("Ping");
    game.runner_turn();
    let file = position(&game.replay(), runner_turn(1), View::Player).to_json();
    let rig = json!([{"card": "Femme Fatale", "chosen": "s1 ice 2"}, {"card": "Femme Fatale"}]);
    assert_eq!(file["runner"]["rig"], rig);
}

#[test]
fn a_lockdown_stays_in_play_with_its_server_while_that_exists() {
    let play_area = |target: &str| {
        let mut game = Recorder::new(&[], &[]);
        game.place("/corp/servers/remote3/ices", "Ping", json!({"installed": true}));
        game.place("/corp/play-area", "Hyoubu Precog Manifold", json!({"card-target": target}));
        game.corp_turn("Ping");
        game.runner_turn();
        position(&game.replay(), runner_turn(1), View::Player).to_json()["corp"]["play_area"].take()
    };
    assert_eq!(play_area("Server 3"), json!([{"card": "Hyoubu Precog Manifold", "chosen": "s1"}]));
    assert_eq!(play_area("Server 2"), json!([{"card": "Hyoubu Precog Manifold"}]));
}

#[test]
fn an_operation_that_cannot_stay_in_play_is_discarded_with_an_assumption() {
    let mut game = Recorder::new(&[], &[]);
    game.place("/corp/play-area", "Hedge Fund", json!({"card-target": "HQ"}));
    game.corp_turn("Ping");
    let position = position(&game.replay(), corp_turn(1), View::Open);
    assert_eq!(titles(&position.setup.players[Side::Corp].discard), "Hedge Fund");
    assert!(position.assumptions[2].contains("stayed in play"));
}

#[test]
fn the_mark_is_kept() {
    let mut game = Recorder::new(&[], &[]);
    game.corp_turn("Ping");
    game.turn_with("runner", |game| game.state["mark"] = json!("archives"));
    let marks =
        [corp_turn(1), runner_turn(1)].map(|turn| position(&game.replay(), turn, View::Open).setup.mark);
    assert_eq!(marks, [None, Some(Server::ARCHIVES)]);
}
