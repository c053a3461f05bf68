//! `solve --proof` and `verify`, as a user runs them.

use crate::folder::{BOARD, Folder};

#[test]
fn a_proof_holds_on_its_board_and_fails_on_a_poorer_one() {
    let folder = Folder::new();
    folder.expect("solve board --proof p", 0, "Wrote the proof to p");
    folder.expect("verify board p", 0, "The proof holds: the Runner wins within 1 turn.");
    folder.expect("verify poorer p", 1, "At node 2, after: run s1; boost Cleaver");
}

#[test]
fn nothing_is_written_without_one_mate() {
    let folder = Folder::new();
    folder.expect("solve poorer --proof p", 0, "No proof was written to p: there is no mate");
    folder.expect("solve board poorer --proof p", 2, "one position");
    folder.expect("solve board --after credit --proof p", 2, "cannot be used with");
    folder.expect("solve board --proof ./board", 2, "would replace this input");
    folder.expect("solve board --proof missing/p", 2, "cannot be written");
    folder.expect("verify board p", 2, "no such file");
}

#[test]
fn a_file_that_is_no_proof_is_bad_input() {
    let folder = Folder::new();
    folder.expect("verify board poorer", 2, "not a netmate proof");
    folder.write("p", r#"{"netmate_proof": 999}"#);
    folder.expect("verify board p", 2, "newer netmate");
}

#[test]
fn verify_says_when_the_question_is_not_the_files() {
    let folder = Folder::new();
    folder.expect("solve poorer --within 2 --proof p", 0, "Wrote");
    folder.expect("verify poorer p", 0, "This is not the file's question");
    folder.write("patient", format!("{BOARD}question.within = 3"));
    folder.expect("solve patient --proof p", 0, "Wrote");
    folder.expect("verify patient p", 0, "within 3 turns; a sooner win answers that");
}

#[test]
fn unsupported_cards_make_a_proof_conditional() {
    let folder = Folder::new();
    folder.write("old", BOARD.replace("'Cleaver'", "'Cleaver', 'Wyldside'"));
    folder.expect("solve old --blank-unsupported --proof p", 0, "Wrote");
    folder.expect("verify old p", 2, "does not support \"Wyldside\"");
    folder.expect("verify old p --blank-unsupported", 0, "conditional");
}
