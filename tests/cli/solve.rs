use crate::folder::{BOARD, Folder};
use serde_json::{Value, json};

#[test]
fn the_exit_status_tells_an_answer_from_bad_input_and_unknown() {
    let folder = Folder::new().with_hard();
    assert_eq!(folder.expect("solve board", 0, "Mate: the Runner wins in 1 turn.").err, "");
    folder.expect("solve poorer", 0, "No mate");
    assert_eq!(folder.expect("solve absent", 2, "no such file").out, "");
    folder.expect("solve examples", 2, "this is a folder");
    folder.expect("solve board --within 0", 2, "--within");
    folder.expect("solve board --time-limit soon", 2, "number of seconds");
    folder.expect("solve hard --plain --time-limit 0.05", 3, "Unknown: the time limit was reached.");
    folder.expect("solve hard --plain --memory-limit 1KiB", 3, "Unknown: the memory limit was reached.");
}

#[test]
fn json_has_the_promised_fields() {
    let folder = Folder::new();
    let mate = folder.json("solve board", 0);
    assert_eq!(json!([mate["verdict"], mate["side"], mate["within"]]), json!(["mate", "runner", 1]));
    assert!(mate["line"][0].as_str().unwrap().starts_with("Run Server 1."));
    assert!(mate["stats"]["nodes"].is_u64() && mate["stats"]["seconds"].is_f64());
    assert_eq!(mate.get("odds"), None);
    let odds = folder.json("solve examples/odds.toml --odds", 0);
    let found = json!([odds["verdict"], odds["odds"]["low"], odds["odds"]["high"]]);
    assert_eq!(found, json!(["no_mate", "17/45", "17/45"]));
}

#[test]
fn a_mate_says_whether_it_is_verified() {
    let folder = Folder::new();
    // With --proof the check has the whole time limit, so a slow machine changes nothing.
    let mate = folder.json("solve board --proof p", 0);
    assert_eq!((&mate["verified"], mate.get("fault"), mate.get("warnings")), (&json!(true), None, None));
    folder.expect("solve board --proof p", 0, " s, verified)");
    assert_eq!(folder.json("solve poorer", 0).get("verified"), None);
    assert_eq!(folder.json("solve board --time-limit 0", 0)["verified"], false);
    folder.expect("solve board --time-limit 0", 0, "Not verified");
    folder.write("answered", format!("{BOARD}answer.verdict = 'mate'"));
    folder.expect("test answered --time-limit 0", 0, "mate. Not verified");
}

#[test]
fn the_mates_of_a_reduction_and_a_review_are_checked() {
    let folder = Folder::new();
    assert!(folder.json("reduce corp-mate-in-2 3 1 1 2 2 1 --solve", 0)["verified"].is_boolean());
    let review = folder.json("review examples/replay.json", 0);
    let views = review["turns"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|turn| [&turn["player_view"], &turn["open_view"]]);
    let mates: Vec<&Value> = views.filter(|view| view["verdict"] == "mate").collect();
    assert!(!mates.is_empty() && mates.iter().all(|mate| mate["verified"].is_boolean()));
}

#[test]
fn flags_replace_the_files_question() {
    let folder = Folder::new();
    let later = folder.json("solve poorer --within 3", 0);
    assert_eq!(json!([later["verdict"], later["within"], later["mate_in"]]), json!(["mate", 3, 2]));
    folder.expect("solve board --side CORP", 0, "the Corp cannot force a win");
    folder.expect("solve examples/tutorial.toml --within 2", 2, "R&D is left out");
}

#[test]
fn a_plan_names_only_what_differs_between_its_cases() {
    let folder = Folder::new();
    let plan = folder.expect("solve examples/odds.toml --odds", 0, "Best chance: 17/45 (37.8%).").out;
    assert!(
        plan.contains("Run R&D with Jailbreak.\n    If you find 2 points, you win (38%).")
            && !plan.contains("draw"),
        "{plan}"
    );
}

#[test]
fn the_opponents_turn_is_told_of_once() {
    let line = Folder::new().expect("solve examples/theorem-2.toml", 0, "4. The Runner ").out;
    assert!(!line.contains("Runner: The Runner"), "{line}");
}

#[test]
fn all_judges_every_first_move() {
    let folder = Folder::new();
    let answer = folder.json("solve examples/tutorial.toml --all", 0);
    let moves = answer["first_moves"].as_array().unwrap();
    let winning: Vec<&Value> = moves.iter().filter(|first| first["verdict"] == "mate").collect();
    assert_eq!((moves.len(), winning.len(), &winning[0]["move"]), (6, 1, &json!("credit")));
    let odds = folder.json("solve examples/tutorial-hidden.toml --all --odds", 0);
    let lows = odds["first_moves"].as_array().unwrap().iter().map(|first| first["odds"]["low"].clone());
    assert_eq!(lows.collect::<Value>(), json!(["2/3", "0/1", "0/1", "0/1", "0/1", "0/1"]));
    let text =
        folder.expect("solve examples/tutorial-hidden.toml --all --odds", 0, "  credit  2/3 (66.7%)").out;
    let folded = text.lines().find(|line| line.starts_with("  No chance: ")).unwrap();
    assert_eq!(folded.split("; ").count(), 5, "{text}");
}

#[test]
fn after_shows_a_win_a_refutation_or_the_legal_moves() {
    let folder = Folder::new();
    let after = |moves: &str| format!("solve examples/tutorial.toml --after '{moves}'");
    folder.expect(&after("credit; CREDIT; play sure gamble"), 0, "The Runner wins with 7 points.");
    let refuted = folder.expect(&after("run s1"), 0, "No mate").out;
    assert!(refuted.contains("1. Run Server 1.") && refuted.contains("the run ends"), "{refuted}");
    let illegal =
        folder.expect(&after("credit; play Sure Gamble"), 2, "move 2, `play Sure Gamble`, is not legal");
    assert!(illegal.err.contains("credit; draw; run hq"), "{}", illegal.err);
    folder.expect(&after("credit, credit"), 2, "put semicolons between moves");
    folder.expect(&after("draw"), 0, "1. Draw nothing, as the deck is empty.");
}

#[test]
fn the_moves_that_are_printed_can_be_played() {
    let folder = Folder::new();
    let moves = folder.json("solve examples/theorem-1.toml", 0)["moves"].clone();
    let texts: Vec<&str> = moves.as_array().unwrap().iter().map(|step| step.as_str().unwrap()).collect();
    let again = folder.json(&format!("solve examples/theorem-1.toml --after '{}'", texts.join("; ")), 0);
    assert_eq!((&again["verdict"], &again["moves"]), (&json!("mate"), &moves));
}

#[test]
fn the_line_wastes_no_click() {
    let folder = Folder::new();
    folder.write("idle", BOARD.replace("clicks = 1", "clicks = 4"));
    assert_eq!(folder.json("solve idle", 0)["line"].as_array().unwrap().len(), 1);
}

#[test]
fn a_bad_file_does_not_keep_the_others_from_their_answers() {
    let folder = Folder::new();
    let ran = folder.expect("solve board absent - --json < poorer", 2, "no such file");
    let rows = ran.out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let found: Value = rows.map(|row| json!([row["file"], row["verdict"]])).collect();
    assert_eq!(found, json!([["board", "mate"], ["<stdin>", "no_mate"]]));
}

#[test]
fn unsupported_cards_are_refused_or_make_the_answer_conditional() {
    let folder = Folder::new();
    folder.write("old", BOARD.replace("'Cleaver'", "'Cleaver', 'Wyldside'"));
    folder.expect("solve old", 2, "--blank-unsupported");
    folder.expect("solve old --blank-unsupported", 0, "taken to have no abilities: Wyldside");
    assert_eq!(folder.json("solve old --blank-unsupported", 0)["conditional_on"], json!(["Wyldside"]));
}
