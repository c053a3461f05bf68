//! A defence holds only if no reply and no luck leaves the opponent a forced win.

use netmate_analysis::defend::{Defence, Guard, Turn};
use netmate_analysis::{Options, Verdict, solve};
use netmate_files::{notation, position};
use netmate_rules::{Move, Step};
use std::time::Duration;

/// The Runner can break the barrier, and not the code gate.
const ONE_ICE_SAVES: &str = r#"
    turn = "corp"
    question.side = "runner"
    runner = { points = 5, credits = 9, rig = ["Cleaver"] }
    corp = { clicks = 1, credits = 5, hq.cards = ["Palisade", "Enigma"], rd.cards = ["5x Blank"], remote = [{ root = ["Offworld Office"] }] }"#;

/// The Corp must draw the code gate, and may draw the barrier.
const LUCK_SAVES: &str = r#"
    turn = "corp"
    question.side = "runner"
    runner = { points = 5, credits = 9, rig = ["Cleaver"] }
    corp = { clicks = 2, credits = 5, unseen = ["Palisade", "Enigma"], rd.cards = ["2x ?"], remote = [{ root = ["Offworld Office"] }] }"#;

fn patient() -> Options {
    let mut options = Options::default();
    (options.time_limit, options.threads) = (Duration::from_secs(3600), 1);
    options
}

fn turn(text: &str) -> Turn {
    Turn::new(&position::read("test", text.as_bytes()).unwrap()).unwrap()
}

fn after(text: &str, action: &str) -> Defence {
    let mut defence = Defence::new(turn(text), &patient());
    let Ok(Step::Move(mv)) = notation::read(&defence.turn().state, action) else { panic!("{action}") };
    defence.play(&mv);
    while defence.turn().is_defenders_move() && defence.turn().state.is_legal(&Move::Pass) {
        defence.play(&Move::Pass);
    }
    defence
}

#[test]
fn only_the_right_ice_in_the_right_place_holds() {
    let mut start = Defence::new(turn(ONE_ICE_SAVES), &patient());
    assert_eq!(start.holds(), Some(true));
    let hint = Step::Move(start.hint().unwrap());
    let key = notation::write(&start.turn().state, &hint);
    assert!(key.contains("Enigma") && key.contains("s1"), "{key}");
    for (action, holds) in [
        (key.clone(), true),
        (key.replace("Enigma", "Palisade"), false),
        (key.replace("s1", "hq"), false),
        ("credit".to_owned(), false),
    ] {
        let mut defence = after(ONE_ICE_SAVES, &action);
        assert_eq!(defence.holds(), Some(holds), "{action}");
        let attack = solve(&defence.turn().attack().unwrap(), &patient()).unwrap().answer;
        assert_eq!(attack.verdict, if holds { Verdict::NoMate } else { Verdict::Mate }, "{action}");
    }
}

#[test]
fn a_lucky_draw_is_no_defence_though_it_refutes_the_mate() {
    let position = position::read("test", LUCK_SAVES.as_bytes()).unwrap();
    assert_eq!(solve(&position, &patient()).unwrap().answer.verdict, Verdict::NoMate);
    assert_eq!(Defence::new(turn(LUCK_SAVES), &patient()).holds(), Some(false));
    assert_eq!(after(LUCK_SAVES, "draw").holds(), Some(false));
}

#[test]
fn a_search_that_runs_out_settles_nothing() {
    assert_eq!(Guard::new(&patient(), 2).holds(&turn(ONE_ICE_SAVES)), None);
}
