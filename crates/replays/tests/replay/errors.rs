//! Bad input.

use crate::recorder::*;
use crate::{corp_turn, example, runner_turn};
use netmate_files::decklist;
use netmate_replays::{Decks, MAX_BYTES, View};
use netmate_rules::Side;
use serde_json::{Value, json};

#[track_caller]
fn refused(text: impl ToString, cause: &str) {
    let error = netmate_replays::read("game.json", text.to_string().as_bytes()).unwrap_err().to_string();
    assert!(error.starts_with("game.json") && error.contains(cause), "{error}");
    assert!(!error.contains("SECRET") && !error.contains('\u{1b}'), "{error}");
}

#[test]
fn a_truncated_replay_is_called_so_wherever_it_ends() {
    let text = example::game().file().to_string();
    (1..text.len()).step_by(97).for_each(|length| refused(&text[..length], "truncated"));
}

#[test]
fn other_files_are_told_from_replays() {
    let not_replays =
        json!([{"turn": "runner"}, [], [1], "SECRET", {"history": "SECRET"}, {"history": [{}]}]);
    not_replays.as_array().unwrap().iter().for_each(|file| refused(file, "not a jinteki.net replay"));
    refused("turn = \"runner\"", "not valid JSON");
    refused(format!("{} x", example::game().file()), "not valid JSON");
    refused(" \n", "empty");
}

#[test]
fn a_bad_entry_is_named_by_its_number() {
    let with_entry = |entry: Value| json!([example::game().states[0], [{}, {}], entry]);
    refused(with_entry(json!("SECRET")), "history entry 2: it is not a pair");
    refused(with_entry(json!([{"log": [9, {}]}, {}])), "history entry 2: it patches item 9 of a list of 0");
    let new_card = json!([{"corp": {"hand": ["+", {"title": "No Such\u{1b} Card"}]}}, {}]);
    refused(with_entry(new_card), "no card called \"No Such");
}

#[test]
fn sizes_and_nesting_are_limited() {
    refused(" ".repeat(MAX_BYTES as usize + 1), "larger than the limit");
    refused(format!("[{}", "{},".repeat(500_000)), "too large");
    refused(format!("[{}", "[],".repeat(800_000)), "over 800000 JSON lists");
    refused("[".repeat(100_000), "recursion limit");
    let cards = |count| (0..count).map(|cid| json!({"cid": cid})).collect::<Value>();
    refused(json!([{"corp": {"hand": cards(601)}, "runner": {}}]), "more than 600 cards");

    let first = json!({"corp": {}, "runner": {}});
    let turns = (1..500).map(|turn| json!([{"turn": turn}, {}]));
    refused(std::iter::once(first).chain(turns).collect::<Value>(), "more than 400 action phases");
    let first = json!({"corp": {}, "runner": {}, "log": vec![0; 100_000]});
    for (entry, count) in [(json!([{}, {"log": [0]}]), 300), (json!([{}, {}]), 20_000)] {
        let entries = std::iter::repeat_n(entry, count);
        refused(std::iter::once(first.clone()).chain(entries).collect::<Value>(), "far longer than any game");
    }
}

#[test]
fn a_turn_that_the_game_lacks_is_an_error_that_gives_the_turns() {
    let error = example::game().replay().position(runner_turn(4), View::Open, &Decks::default()).unwrap_err();
    assert!(error.cause().contains("Runner's turn 4") && error.cause().contains("1 to 3"), "{error}");
}

#[test]
fn a_decklist_that_does_not_match_is_refused() {
    let fault = |list: &str| {
        let decks = Decks {
            corp: None,
            runner: Some(decklist::read("deck", list.as_bytes(), Side::Runner).unwrap()),
        };
        example::game().replay().position(corp_turn(1), View::Open, &decks).unwrap_err().to_string()
    };
    let some = "1 Sure Gamble\n1 Cleaver\n1 Docklands Pass\n1 Jailbreak\n";
    assert!(fault(some).contains("lacks Carmen (1 in the game, 0 listed), Unity (1 in the game, 0 listed)"));
    assert!(
        fault(&format!("{some}1 Carmen\n1 Unity"))
            .contains("has 6 cards, but the deck that was played has 40")
    );
    assert!(fault(&format!("Zahya Sadeghi: Versatile Smuggler\n{some}")).contains("it is for Zahya"));
}

#[test]
fn a_board_that_was_edited_into_an_illegal_one_spoils_only_its_turn() {
    let mut game = Recorder::new(&["Hedge Fund"], &[]);
    game.corp_turn("Ping");
    game.install(HQ, "Hedge Fund", ICE);
    game.runner_turn();
    let position = |turn| game.replay().position(turn, View::Open, &Decks::default());
    assert!(position(corp_turn(1)).is_ok());
    assert!(position(runner_turn(1)).unwrap_err().cause().contains("Hedge Fund cannot be in the ice"));
}

fn damage(value: &mut Value, random: &mut fastrand::Rng) {
    let children: Vec<&mut Value> = match value {
        Value::Array(items) => items.iter_mut().collect(),
        Value::Object(fields) => fields.values_mut().collect(),
        _ => Vec::new(),
    };
    match random.choice(children).filter(|_| random.u8(..8) > 0) {
        Some(child) => damage(child, random),
        None => {
            let junk =
                json!([null, true, -1, 0, u64::MAX, i64::MIN, 1e300, "", "Ping", "card-3", [], {}, [{}]]);
            *value = random.choice(junk.as_array().unwrap()).unwrap().clone();
        }
    }
}

#[test]
fn a_damaged_replay_is_refused_or_gives_positions_that_start() {
    let (whole, mut random, mut started) = (example::game().history(), fastrand::Rng::with_seed(5), 0);
    for _ in 0..300 {
        let mut file = whole.clone();
        damage(&mut file[0], &mut random);
        damage(&mut file, &mut random);
        let Ok(replay) = netmate_replays::read("game.json", file.to_string().as_bytes()) else { continue };
        for turn in replay.turns() {
            if let Ok(position) = replay.position(turn, View::Player, &Decks::default()) {
                position.start().unwrap();
                started += 1;
            }
        }
    }
    assert!(started > 300, "{started}");
}
