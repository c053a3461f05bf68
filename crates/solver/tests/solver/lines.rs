//! Among equal moves, a line has the one that a sensible player would make.

use crate::{read, settings};
use netmate_files::notation;
use netmate_solver::{Shortcuts, Solver};

/// The moves of the line after `first`, without passes and chance.
fn line_after(position: &str, first: &[&str]) -> Vec<String> {
    let mut state = read(position).start().unwrap();
    let solver = Solver::new(&state, settings(Shortcuts::all(), 1_000_000));
    first.iter().for_each(|text| state.take(&notation::read(&state, text).unwrap()));
    let won = solver.wins(std::slice::from_ref(&state)).unwrap();
    let mut texts = Vec::new();
    for step in solver.line(&state, won).unwrap() {
        texts.push(notation::write(&state, &step));
        state.take(&step);
    }
    texts.retain(|text| text != "pass" && text != "continue" && !text.starts_with("luck"));
    texts
}

fn line(position: &str) -> Vec<String> {
    line_after(position, &[])
}

#[test]
fn the_corp_rezzes_what_is_in_the_way_and_nothing_else() {
    let position = r#"
        turn = "runner"
        runner = { points = 5, clicks = 1, credits = 9, rig = ["Cleaver"] }
        corp.credits = 20
        [[corp.remote]]
        ice = [{ card = "Ice Wall", rezzed = false }]
        root = ["Offworld Office", { card = "Manegarm Skunkworks", rezzed = false }]
        [[corp.remote]]
        root = [{ card = "Nico Campaign", rezzed = false }, { card = "Malapert Data Vault", rezzed = false }]"#;
    let line = line(position);
    let rezzes: Vec<&String> = line.iter().filter(|text| text.starts_with("rez")).collect();
    assert_eq!(rezzes, ["rez Ice Wall", "rez Manegarm Skunkworks"], "{line:?}");
}

#[test]
fn a_run_is_refuted_by_the_one_rez_that_does_it() {
    let position = r#"
        turn = "runner"
        runner = { points = 5, clicks = 1 }
        corp.credits = 20
        corp.remote = [
          { ice = [{ card = "Ice Wall", rezzed = false }], root = ["Offworld Office"] },
          { root = [{ card = "Nico Campaign", rezzed = false }] },
        ]"#;
    assert_eq!(line_after(position, &["pass", "run s1"]), ["rez Ice Wall"]);
}

#[test]
fn no_card_is_used_only_to_put_off_the_end() {
    let position = r#"
        turn = "runner"
        runner = { points = 5, clicks = 1 }
        corp.hq = { cards = ["Hedge Fund"], root = [{ card = "Perfect Recall", power = 1 }] }
        corp.remote = [{ root = ["Offworld Office"] }]"#;
    assert_eq!(line(position), ["run s1"]);
}

#[test]
fn the_winner_makes_no_needless_rez_or_run() {
    let scoring = r#"
        turn = "corp"
        [corp]
        points = 5
        clicks = 1
        credits = 9
        remote = [
          { root = [{ card = "Offworld Office", advancement = 3 }] },
          { root = [{ card = "Regolith Mining License", rezzed = false }] },
        ]"#;
    assert_eq!(line(scoring), ["advance Offworld Office", "score Offworld Office"]);
    let one_short = r#"
        turn = "runner"
        runner = { points = 5, clicks = 2, credits = 2, identity = "Zahya", rig = ["Cleaver"] }
        corp.rd.cards = ["5x Blank"]
        corp.remote = [{ ice = ["Palisade"], root = ["Offworld Office"] }]"#;
    assert_eq!(line(one_short)[..2], ["credit", "run s1"]);
}

#[test]
fn a_runner_with_nothing_to_find_takes_credits() {
    let position = r#"
        turn = "runner"
        question.side = "corp"
        runner = { clicks = 2 }
        corp = { points = 5, credits = 1, hq.cards = ["Hedge Fund"], rd.cards = ["5x Blank"], remote = [
          { ice = ["Ice Wall"], root = [{ card = "Offworld Office", advancement = 3 }] },
        ] }"#;
    assert_eq!(line(position)[..2], ["credit", "credit"]);
}

#[test]
fn no_breaker_is_boosted_that_then_breaks_nothing() {
    let line = line(include_str!("../../../../puzzles/19-medium-runner.toml"));
    let boosts: Vec<usize> = (0..line.len()).filter(|&index| line[index].starts_with("boost")).collect();
    let second_run = line.iter().position(|text| text == "run s1").unwrap();
    assert!(matches!(boosts[..], [only] if only > second_run), "{line:?}");
}
