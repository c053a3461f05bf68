//! Warnings, as each command gives them.

use crate::folder::{BOARD, Folder};
use serde_json::json;

const WARNING: &str =
    "slip, line 2: Cleaver has virus counters, which nothing puts there; remove `virus = 1`";

fn with_slip() -> Folder {
    let folder = Folder::new();
    let board = BOARD.replace("'Cleaver'", "{ card = 'Cleaver', virus = 1 }");
    folder.write("slip", format!("{board}answer.verdict = 'mate'"));
    folder
}

#[test]
fn a_slip_is_warned_of_on_standard_error_and_the_board_still_opens() {
    let folder = with_slip();
    folder.expect("solve board --proof p", 0, "Wrote");
    for (args, words) in [
        ("solve slip", "Mate"),
        ("test slip", "1 passed"),
        ("show slip", "Cleaver"),
        ("show slip --svg", "<svg"),
        ("verify slip p", "The proof holds"),
    ] {
        let ran = folder.expect(args, 0, words);
        assert_eq!(ran.err, format!("Warning: {WARNING}.\n"), "{args}");
    }
}

#[test]
fn json_lists_the_warnings() {
    assert_eq!(with_slip().json("solve slip", 0)["warnings"], json!([WARNING]));
}

#[test]
fn no_example_or_puzzle_has_a_warning() {
    assert_eq!(Folder::new().expect("test examples puzzles", 0, " 0 failed").err, "");
}
