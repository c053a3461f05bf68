//! Boards, layouts, decklists and privacy.

use crate::recorder::*;
use crate::{corp_turn, example, position, runner_turn, titles};
use netmate_files::decklist;
use netmate_replays::{Decks, Replay, View};
use netmate_rules::{Counter, Side};
use serde_json::{Value, json};

fn every_file(replay: &Replay) -> Vec<String> {
    let both_views = |turn| [View::Open, View::Player].map(|view| position(replay, turn, view).to_toml());
    replay.turns().into_iter().flat_map(both_views).collect()
}

fn example_with(edit: impl Fn(usize, &mut Value)) -> Recorder {
    let mut game = example::game();
    game.states.iter_mut().enumerate().for_each(|(index, state)| edit(index, state));
    game
}

#[test]
fn ice_is_turned_outermost_first_and_remotes_are_numbered_in_order() {
    let mut game = Recorder::new(&[], &[]);
    let trojan = json!({"cid": 7, "title": "Botulus", "installed": true, "counter": {"virus": 2, "power": 0},
        "host": {"title": "Tithe"}});
    game.place("/corp/servers/remote10/ices", "Tithe", json!({"rezzed": "this-turn", "hosted": [trojan]}));
    game.place("/corp/servers/remote10/ices", "Pharos", json!({"advance-counter": 3}));
    game.place(
        "/corp/servers/remote2/content",
        "Mahkota Langit Grid",
        json!({"rezzed": true, "counter": {"recurring": 2}}),
    );
    game.state["corp"]["bad-publicity"] = json!({"base": 1, "additional": 1});
    game.state["runner"]["brain-damage"] = json!(3);
    game.corp_turn("Ping");
    let position = position(&game.replay(), corp_turn(1), View::Player);
    let [first, second] = &position.setup.servers[3..] else { panic!("two remotes") };
    assert_eq!(first.root[0].counters, [(Counter::Credit, 2)]);
    assert_eq!(titles(&second.ice), "Pharos, Tithe");
    assert_eq!([second.ice[0].faceup, second.ice[1].faceup], [Some(false), Some(true)]);
    assert_eq!(second.ice[0].counters, [(Counter::Advancement, 3)]);
    assert_eq!(second.ice[1].hosted[0].counters, [(Counter::Virus, 2)]);
    assert_eq!((position.setup.bad_publicity, position.setup.core_damage), (2, 3));
    assert!(position.notes.unwrap().contains("Server 2 is its Server 10"));
}

#[test]
fn older_layouts_give_the_same_positions() {
    let wanted = every_file(&example::game().replay());
    let bare = read(&example::game().history());
    assert_eq!(every_file(&bare), wanted);
    assert_eq!(bare.ending(), example::game().replay().ending());

    let prompt_lists = example_with(|_, state| {
        let prompt = state["runner"].as_object_mut().unwrap().remove("prompt-state");
        state["runner"]["prompt"] = prompt.into_iter().collect();
    });
    let typing_lines = example_with(|index, state| {
        let line = (index % 2 == 0).then(|| json!({"user": "__system__", "text": "typing"}));
        state["log"].as_array_mut().unwrap().extend(line);
    });
    let uncounted_decks = example_with(|_, state| {
        let size = state["runner"].as_object_mut().unwrap().remove("deck-count").unwrap();
        state["runner"]["deck"] = (0..size.as_u64().unwrap()).map(|cid| json!({"cid": cid})).collect();
    });
    for game in [prompt_lists, typing_lines, uncounted_decks] {
        assert_eq!(every_file(&game.replay()), wanted);
    }
}

#[test]
fn a_prompt_of_either_layout_holds_off_the_action_phase() {
    for (key, prompt) in [("prompt-state", json!({"msg": "?"})), ("prompt", json!([{"msg": "?"}]))] {
        let mut game = Recorder::new(&[], &[]);
        game.turn_with("corp", |game| game.state["runner"][key] = prompt);
        game.state["runner"][key] = Value::Null;
        game.add("/corp/credit", 3);
        game.entry(&[]);
        assert_eq!(position(&game.replay(), corp_turn(1), View::Open).setup.players[Side::Corp].credits, 8);
    }
}

#[test]
fn names_and_chat_reach_nothing() {
    let name = "SECRET shuffles undo-click";
    let game = example_with(|_, state| {
        state["runner"]["user"] = json!({"username": name, "emailhash": "SECRET"});
        let log = state["log"].as_array_mut().unwrap();
        for line in log.iter_mut() {
            line["text"] = line["text"].as_str().unwrap().replacen("runner", name, 1).into();
        }
        log.push(json!({"user": {"username": name}, "text": "SECRET corp shuffles their deck."}));
        if state["reason"].is_string() {
            state["reason"] = json!("SECRET");
        }
    });
    let replay = game.replay();
    assert_eq!(every_file(&replay), every_file(&example::game().replay()));
    assert_eq!(replay.ending().unwrap().reason, "other");
    assert!(!format!("{replay:?}").contains("SECRET"));
}

#[test]
fn an_undone_win_is_no_ending() {
    let mut game = example::game();
    game.undo_to(game.states.len() - 4);
    assert_eq!(game.replay().ending(), None);
    assert_eq!(game.replay().turns().len(), 6);
}

#[test]
fn unseen_comes_from_the_list_given_else_the_open_one_else_the_game() {
    let unseen = |game: &Recorder, decks: &Decks| {
        let position = game.replay().position(corp_turn(3), View::Player, decks).unwrap();
        (titles(&position.setup.players[Side::Runner].unseen), position.assumptions[1].clone())
    };
    let (cards, assumption) = unseen(&example::game(), &Decks::default());
    assert_eq!(cards, "Carmen, Jailbreak, Unity, 34x Blank");
    assert!(assumption.contains("6 cards that turn up") && assumption.contains("34 Blank"), "{assumption}");

    let played = ["Sure Gamble", "Cleaver", "Docklands Pass", "Carmen", "Jailbreak", "Unity"];
    let rows = played.map(|title| json!([title, 1])).into_iter();
    let rows: Value = rows.chain([json!(["Event", "divider"]), json!(["Leech", 34])]).collect();
    let open = example_with(|_, state| state["decklists"] = json!({"runner": rows}));
    let (cards, assumption) = unseen(&open, &Decks::default());
    assert_eq!(cards, "Carmen, Jailbreak, 34x Leech, Unity");
    assert!(assumption.contains("open decklist"));

    let list = played.map(|title| format!("1 {title}\n")).concat() + "34 Mayfly\n";
    let decks =
        Decks { corp: None, runner: Some(decklist::read("deck", list.as_bytes(), Side::Runner).unwrap()) };
    let (cards, assumption) = unseen(&open, &decks);
    assert_eq!(cards, "Carmen, Jailbreak, 34x Mayfly, Unity");
    assert!(assumption.contains("decklist given"));
}

#[test]
fn a_card_that_goes_back_into_the_deck_is_not_counted_twice() {
    let mut game = Recorder::new(&[], &[]);
    game.corp_turn("Ping");
    game.take(HQ, "Ping");
    game.add("/corp/deck-count", 1);
    game.runner_turn();
    game.corp_turn("Ping");
    let setup = position(&game.replay(), runner_turn(1), View::Player).setup;
    assert_eq!(titles(&setup.players[Side::Corp].unseen), "Ping, 44x Blank");
}

#[test]
fn unsupported_cards_are_listed_and_keep_their_points_as_the_site_counts_them() {
    let mut game = Recorder::new(&[], &[]);
    game.place("/runner/scored", "Global Food Initiative", json!({}));
    game.state["runner"]["agenda-point"] = json!(2);
    game.place("/runner/current", "Employee Strike", json!({}));
    game.place("/runner/rig/facedown", "Unity", json!({"facedown": true}));
    game.corp_turn("Ping");
    let replay = game.replay();
    assert_eq!(replay.unsupported(), ["Employee Strike", "Global Food Initiative"]);
    let position = position(&replay, corp_turn(1), View::Open);
    assert_eq!(position.unsupported(), replay.unsupported());
    assert_eq!(position.start().unwrap().points(Side::Runner), 2);
    assert_eq!(titles(&position.setup.players[Side::Runner].play_area), "Employee Strike");
    assert_eq!(position.assumptions.len(), 3);
}

#[test]
fn a_trojan_on_ice_in_archives_is_left_out_with_an_assumption() {
    let mut game = Recorder::new(&[], &[]);
    game.place(ARCHIVES, "Ping", json!({"seen": true}));
    game.place(&format!("{ARCHIVES}/0/hosted"), "Botulus", json!({"installed": true}));
    game.corp_turn("Ping");
    let position = position(&game.replay(), corp_turn(1), View::Open);
    assert!(!position.to_toml().contains("Botulus"));
    assert!(position.assumptions[2].contains("left out"));
}
