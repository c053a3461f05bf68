//! The positions in `known/`, whose comments give the right line. The solver is asked directly, as the
//! referee would hide a fault by searching again.

use crate::{exact_odds, mate, read, settings};
use netmate_solver::{Settings, Shortcuts};
use std::fs;

fn all_hold(folder: &str) {
    let files = fs::read_dir(format!("{}/tests/known/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    for path in files.map(|file| file.unwrap().path()) {
        let position = read(&fs::read_to_string(&path).unwrap());
        let tuned = || Settings { unguarded: crate::unguarded(), ..settings(Shortcuts::all(), 5_000_000) };
        let answer = position.answer.clone().unwrap();
        assert!(answer.mate.is_some(), "{path:?}");
        assert_eq!(mate(&position, tuned()), answer.mate, "{path:?}");
        if let (Some(odds), Some(false)) = (answer.odds, answer.mate) {
            assert_eq!(exact_odds(&position, tuned()), Some(odds.parse().unwrap()), "{path:?}");
        }
    }
}

#[test]
fn positions_that_are_easy_to_get_wrong() {
    all_hold("faults");
}

#[test]
fn positions_on_cards_that_bend_the_rules() {
    all_hold("older");
}
