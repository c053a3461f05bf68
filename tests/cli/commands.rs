//! `test`, `reduce`, `show`, `cards` and the help.

use crate::folder::{BOARD, Folder};
use serde_json::{Value, json};

#[test]
fn the_examples_have_their_answers() {
    Folder::new().expect("test examples", 0, " 0 failed, 2 skipped");
}

#[test]
fn test_fails_on_a_wrong_verdict_or_wrong_odds() {
    let folder = Folder::new();
    folder.write("verdict", format!("{BOARD}answer.verdict = 'no_mate'"));
    folder.write("odds", folder.read("examples/odds.toml").replace("\"17/45\"", "\"16/45\""));
    folder.expect("test verdict", 1, "mate, but the file says no mate");
    folder.expect("test odds", 1, "but the file says no mate, 16/45");
    folder.expect("test board", 2, "no position with an [answer]");
    folder.write("broken.json", "{\"turn\": ");
    folder.expect("test broken.json examples/odds.toml", 2, "1 passed, 1 failed");
}

#[test]
fn reduce_reads_a_partition_off_the_line() {
    let folder = Folder::new();
    let answer = folder.json("reduce corp-mate-in-2 3,1,1 2 2 1 --solve", 0);
    let mut parts: Vec<Vec<u64>> = serde_json::from_value(answer["partition"].clone()).unwrap();
    parts.iter_mut().for_each(|part| part.sort_unstable());
    parts.sort();
    assert_eq!(parts, [[1, 1, 3], [1, 2, 2]]);
    folder.expect("reduce runner-mate-in-1 1 2 --solve", 0, "do not split");
    folder.expect_of("echo 2 2 | netmate reduce runner-mate-in-1 - | netmate solve -", 0, "Mate");
    for (bad, words) in [("1 2 3", "even"), ("0 0", "0"), ("1 -1", "not a whole number"), ("", "no numbers")]
    {
        folder.expect(&format!("reduce runner-mate-in-1 {bad}"), 2, words);
    }
    folder.expect("reduce theorem-1 1 1", 2, "runner-mate-in-1");
}

#[test]
fn show_draws_text_or_a_picture() {
    let folder = Folder::new();
    folder.expect("show board", 0, "Palisade");
    assert_eq!(folder.expect("show board --svg --output board.svg", 0, "").out, "");
    assert!(folder.read("board.svg").trim_end().ends_with("</svg>"));
}

#[test]
fn cards_lists_the_pool_and_explains_one() {
    let folder = Folder::new();
    let cards = folder.json("cards", 0);
    let titles: Vec<&Value> = cards.as_array().unwrap().iter().map(|card| &card["title"]).collect();
    assert!(
        titles.len() > 250 && titles.contains(&&json!("Karunā")) && !titles.contains(&&json!("Wyldside"))
    );
    folder.expect("cards bran 1.0", 0, "Brân 1.0");
    folder.expect("cards Clever", 2, "Cleaver");
    folder.expect("cards Wyldside", 2, "does not support");
}

#[test]
fn cards_lists_by_set_and_by_format() {
    let folder = Folder::new();
    let titles = |options: &str| -> Vec<Value> {
        let cards = folder.json(&format!("cards {options}"), 0);
        cards.as_array().unwrap().iter().map(|card| card["title"].clone()).collect()
    };
    for (options, count) in [
        ("--format startup", 225),
        ("--format STANDARD", 613),
        ("--set 'midnight sun'", 65),
        ("--set system_gateway --format startup", 77),
        ("--set automata", 65),
        ("--set Parhélion", 63),
        ("--set parhelion --format startup", 0),
    ] {
        assert_eq!(titles(options).len(), count, "{options}");
    }
    let core = titles("--set 'core set'");
    assert!(core.contains(&json!("Hedge Fund")) && !core.contains(&json!("Wyldside")));
    folder.expect(
        "cards --set 'core set'",
        0,
        &format!("Core Set: {} of 113 cards are supported.", core.len()),
    );
    folder.expect("cards --format standard", 0, "Standard: 613 of 613 cards are supported.");
    let card = &folder.json("cards Boomerang", 0)[0];
    assert_eq!((&card["sets"], &card["formats"]), (&json!(["Uprising"]), &json!(["Standard"])));

    let overview = folder.json("cards --sets", 0);
    let row = json!({ "title": "Core Set", "kind": "set", "cards": 113, "supported": core.len() });
    assert!(overview.as_array().unwrap().contains(&row));
    assert_eq!(
        titles("--sets --format startup"),
        ["Startup", "System Gateway", "Elevation", "Vantage Point"]
    );
}

#[test]
fn an_unknown_set_or_format_is_refused_with_the_choices() {
    let folder = Folder::new();
    folder.expect("cards --set Parhelon", 2, "did you mean \"Parhelion\"?");
    folder.expect("cards --set nonsense", 2, "Downfall,");
    folder.expect("cards --set ''", 2, "there is no set");
    folder.expect("cards --set system", 2, "could be any of 3 sets");
    folder.expect("cards --format eternal", 2, "the formats are Startup, Standard");
    folder.expect("cards Carmen --set gateway", 2, "cannot be used with");
}

#[test]
fn every_help_has_examples() {
    let folder = Folder::new();
    let help = folder.expect("--help", 0, "Examples:").out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"solve"));
    for command in commands.into_iter().filter(|&command| command != "help") {
        folder.expect(&format!("{command} --help"), 0, "Examples:\n  netmate ");
    }
}

#[test]
fn the_version_completions_and_schema_are_printed() {
    let folder = Folder::new();
    folder.expect("--version", 0, env!("CARGO_PKG_VERSION"));
    folder.expect("completions bash", 0, "--blank-unsupported");
    let schema: Value = serde_json::from_str(&folder.expect("schema", 0, "").out).unwrap();
    assert!(schema["properties"]["turn"].is_object());
}
