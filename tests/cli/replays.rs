//! `import`, `follow` and `review`.

use crate::folder::Folder;
use serde_json::{Value, json};

fn edited_replay(edit: impl Fn(String) -> String) -> Folder {
    let folder = Folder::new();
    folder.write("game", edit(folder.read("examples/replay.json")));
    folder
}

#[test]
fn an_imported_turn_can_be_solved() {
    let folder = Folder::new();
    let solve = |turn| format!("netmate import examples/replay.json {turn} | netmate solve -");
    folder.expect_of(&solve("--turn 3 --side corp"), 0, "flatlined");
    folder.expect_of(&solve("--turn 2 --side runner"), 0, "No mate");
    folder.expect_of(&solve("--turn 2 --side runner --view open"), 0, "Mate: the Runner");
    folder.expect("import examples/replay.json --turn 9 --side corp", 2, "turns 1 to 3");
    folder.expect("import examples/odds.toml --turn 1 --side corp", 2, "JSON");
    folder.expect("solve examples/replay.json", 2, "this is a replay");
}

#[test]
fn review_finds_the_missed_wins() {
    let review = Folder::new().json("review examples/replay.json --time-limit 600", 0);
    let wins = review["turns"].as_array().unwrap().iter().filter(|turn| turn["finding"] != "no_win");
    let wins: Value =
        wins.map(|turn| json!([turn["turn"], turn["side"], turn["finding"], turn["taken"]])).collect();
    assert_eq!(wins[0], json!([2, "runner", "hindsight_win", false]));
    assert_eq!(wins[1], json!([3, "corp", "win", false]));
}

#[test]
fn review_gives_each_turn_its_chance_and_moves_and_says_where_a_win_was_lost() {
    let folder = Folder::new();
    let review = folder.json("review examples/replay.json --time-limit 600", 0);
    let followed = folder.json("follow examples/replay.json", 0);
    for (turn, moves) in review["turns"].as_array().unwrap().iter().zip(followed["turns"].as_array().unwrap())
    {
        assert_eq!(turn["played"], moves["moves"]);
        assert_eq!(turn["chance"]["low"] == "1/1", turn["finding"] == "win", "{turn}");
    }
    // The agenda was scored before the Runner had a tag, between the second action and the third.
    let slip = &review["turns"][4]["missed_win"]["slip"];
    assert_eq!(json!([slip["after_actions"], slip["action"]]), json!([2, null]));
    assert!(slip["played"].as_array().unwrap().contains(&json!("score Orbital Superiority")));
}

#[test]
fn each_saving_line_of_the_sample_game_leaves_no_mate_where_the_turn_played_left_one() {
    let folder = Folder::new();
    let review = folder.json("review --sample --time-limit 600", 0);
    let turns = review["turns"].as_array().unwrap();
    assert!(turns.iter().any(|turn| turn["missed_win"]["hindsight"] == false));
    assert!(turns.iter().any(|turn| turn["blunder"]["hindsight"] == false));
    for turn in turns.iter().filter(|turn| turn["blunder"].is_object()) {
        let import = format!("--turn {} --side {} --view open", turn["turn"], turn["side"]);
        folder.expect(&format!("import examples/sample-game.json {import} --output turn"), 0, "");
        let opponent = if turn["side"] == "corp" { "runner" } else { "corp" };
        for (moves, verdict) in [(&turn["played"], "mate"), (&turn["blunder"]["saving_moves"], "no_mate")] {
            let mut moves: Vec<_> = moves.as_array().unwrap().iter().filter_map(Value::as_str).collect();
            // The opponent does not see what is drawn.
            moves.retain(|text| !text.starts_with("luck"));
            folder.write("moves", moves.join("; "));
            let answer = folder.json(&format!("solve turn --side {opponent} --after \"$(cat moves)\""), 0);
            assert_eq!(answer["verdict"], verdict, "{moves:?}");
        }
    }
}

#[test]
fn review_takes_a_replay_or_the_sample_and_answers_in_no_time_at_all() {
    let folder = Folder::new();
    folder.expect("review", 2, "<REPLAY>");
    folder.expect("review --sample examples/replay.json", 2, "cannot be used with");
    folder.expect("review --sample --game-time soon", 2, "a number of seconds");
    for limit in ["--game-time 0", "--time-limit 0"] {
        let ran = folder.shell(&format!("netmate review --sample {limit} --json"));
        let review: Value = serde_json::from_str(&ran.out).unwrap();
        let turns = review["turns"].as_array().unwrap();
        assert!(turns.len() == 21 && turns.iter().all(|turn| turn["played"][0].is_string()));
        assert_eq!(
            ran.status,
            Some(if turns.iter().any(|turn| turn["finding"] == "unknown") { 3 } else { 0 })
        );
    }
}

#[test]
fn review_goes_on_past_a_board_that_is_not_legal() {
    // An operation takes the place of the first piece of ice.
    let folder = edited_replay(|game| game.replace("Palisade", "Hedge Fund"));
    let review = folder.json("review game", 3);
    assert_eq!(json!([review["turns"][0]["turn"], review["turns"][0]["side"]]), json!([1, "corp"]));
    assert_eq!(json!([review["skipped"][0]["turn"], review["skipped"][0]["side"]]), json!([1, "runner"]));
    folder.expect("review game", 3, "Turn 1, Runner: skipped, as the board");
}

#[test]
fn review_gives_the_sites_server_numbers_beside_a_line() {
    let folder = edited_replay(|game| game.replace("remote1", "remote4"));
    folder.expect("review game --time-limit 600", 0, "Server 1 is its Server 4");
}

#[test]
fn a_decklist_of_another_game_stops_the_review() {
    let folder = Folder::new();
    folder.write("deck", "45 Hedge Fund");
    folder.expect("review examples/replay.json --corp-deck deck", 2, "does not match this game");
}

#[test]
fn unsupported_cards_are_refused_or_make_the_review_conditional() {
    let folder = edited_replay(|game| game.replace("Carmen", "Wyldside"));
    folder.expect("review game", 2, "Wyldside");
    folder.expect("import game --turn 1 --side runner", 2, "--blank-unsupported");
    folder.expect("review game --blank-unsupported --time-limit 600", 0, "no abilities: Wyldside");
}

#[test]
fn the_moves_of_each_turn_play_from_its_open_position() {
    let folder = Folder::new();
    let game = folder.json("follow examples/replay.json", 0);
    let turns = game["turns"].as_array().unwrap();
    assert_eq!(turns.len(), 6);
    for (index, turn) in turns.iter().enumerate() {
        let moves: Vec<_> = turn["moves"].as_array().unwrap().iter().filter_map(Value::as_str).collect();
        assert!(turn["followed"] == true && !moves.is_empty());
        let import = format!("--turn {} --side {} --view open", turn["turn"], turn["side"]);
        folder.expect(&format!("import examples/replay.json {import} --output turn"), 0, "");
        let answer = folder.json(&format!("solve turn --after '{}'", moves.join("; ")), 0);
        assert_eq!(answer["verdict"], if index == 5 { "mate" } else { "no_mate" }, "{turn}");
    }
}

#[test]
fn follow_says_which_turn_differed_and_goes_on() {
    // Unity costs 3 to install, and Docklands Pass 2.
    let folder = edited_replay(|game| game.replace("Docklands Pass", "Unity"));
    let game = folder.json("follow game", 3);
    let followed: Value =
        game["turns"].as_array().unwrap().iter().map(|turn| turn["followed"].clone()).collect();
    assert_eq!(followed, json!([true, true, true, false, true, true]));
    assert!(game["turns"][3]["cause"].as_str().unwrap().contains("4 by the rules, 5 on the site"));
    folder.expect("follow game", 3, "Assumed: The Runner's turn 2 could not be followed");
}

#[test]
fn a_turn_can_be_imported_after_some_of_its_actions() {
    let folder = Folder::new();
    let import = "import examples/replay.json --turn 3 --side corp --actions";
    folder.expect_of(&format!("netmate {import} 1 | netmate solve -"), 0, "flatlined");
    folder.expect_of(&format!("netmate {import} 3 | netmate solve -"), 0, "No mate");
    folder.expect(&format!("{import} 4"), 2, "finishes only 3");
}
