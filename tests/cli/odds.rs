//! The odds on boards that are too large to settle, and the plan in words.

use crate::folder::Folder;
use netmate::{Limit, Options, Position};
use serde_json::Value;

const REAL_BOARD: &str = include_str!("../../crates/solver/tests/floors/game-01-turn-09.toml");

#[test]
fn precision_says_when_to_stop() {
    let folder = Folder::new();
    folder.write("real", REAL_BOARD);
    let answer = folder.json("solve real --odds --precision 60 --time-limit 600", 0);
    let [low, high] = ["low_percent", "high_percent"].map(|end| answer["odds"][end].as_f64().unwrap());
    assert!(low > 0.0 && low < high && high - low <= 60.0 && answer.get("limit").is_none(), "{answer}");
    assert!((1..=25).contains(&answer["line"].as_array().unwrap().len()));
    for bad in ["=-1", " 101", " nan", " few"] {
        folder.expect(&format!("solve real --odds --precision{bad}"), 2, "from 0 to 100");
    }
    folder.expect("solve real --precision 5", 2, "--odds");
}

#[test]
fn bounds_can_be_watched_and_a_stop_keeps_them_with_their_plan() {
    let mut options = Options::default();
    (options.odds, options.precision, options.time_limit) = (true, Some(0.0), std::time::Duration::MAX);
    let (position, control) = (Position::parse(REAL_BOARD).unwrap(), options.control.clone());
    let solving = std::thread::spawn(move || position.solve(&options).unwrap());
    let mut seen = (0.0, 100.0);
    while seen.0 == 0.0 || seen.1 == 100.0 {
        std::thread::sleep(std::time::Duration::from_millis(1));
        let now = control.odds().map_or(seen, |odds| (odds.low_percent, odds.high_percent));
        assert!(now.0 >= seen.0 && now.1 <= seen.1 && !solving.is_finished());
        seen = now;
    }
    control.cancel();
    let answer = solving.join().unwrap();
    let odds = answer.odds.unwrap();
    assert!(odds.low_percent >= seen.0 && odds.high_percent <= seen.1);
    assert_eq!(answer.limit, Some(Limit::Cancelled));
    assert!(answer.line.iter().any(|line| line.contains("you win")), "{:?}", answer.line);
}

#[test]
fn the_time_for_odds_leaves_the_verdict_its_own() {
    let mut options = Options::default();
    (options.odds, options.all, options.odds_time) = (true, true, std::time::Duration::ZERO);
    let answer = Position::parse(REAL_BOARD).unwrap().solve(&options).unwrap();
    assert_eq!((answer.verdict, answer.limit), (netmate::Verdict::NoMate, Some(Limit::Time)));
    assert!(answer.first_moves.unwrap().iter().all(|first| first.odds.is_some()));
}

#[test]
fn a_plan_says_what_it_risks() {
    let folder = Folder::new();
    let board = "turn = 'runner'\nrunner = { points = 5, clicks = 1 }\n[corp]\nremote = [{ root = ['?'] }]\n";
    folder.write("trap", format!("{board}unseen = ['3x Offworld Office', 'Urtica Cipher']"));
    folder.expect("solve trap --odds", 0, "Risk: a flatline, about 25% if the Corp plays for it.");
    let risk = &folder.json("solve trap --odds", 0)["risk"];
    assert_eq!((risk["percent"].as_f64(), risk["flatline"].as_bool()), (Some(25.0), Some(true)));
    folder.write("safe", format!("{board}unseen = ['3x Offworld Office', 'Nico Campaign']"));
    assert!(!folder.expect("solve safe --odds", 0, "3/4").out.contains("Risk"));
}

#[test]
fn the_whole_plan_is_in_the_json_and_names_unknown_cards_by_class() {
    let folder = Folder::new();
    let unseen = "['Offworld Office', 'Orbital Superiority', 'Hedge Fund', 'Palisade']";
    folder.write("dig", format!("turn = 'runner'\nrunner = {{ points = 5, clicks = 1 }}\ncorp = {{ unseen = {unseen}, rd.cards = ['4x ?'] }}"));
    let answer = folder.json("solve dig --odds", 0);
    let parts = answer["plan"]["parts"].as_array().unwrap();
    assert_eq!(parts[0]["moves"][0], "run rd");
    let leads_to_a_win = |case: &&Value| parts[case["part"].as_u64().unwrap() as usize]["end"] == "win";
    let winning = parts[0]["cases"].as_array().unwrap().iter().find(leads_to_a_win).unwrap();
    assert_eq!(winning["when"], serde_json::json!(["you see a 2-point agenda"]));
}

#[test]
fn the_corp_has_odds_of_drawing_into_a_win_and_of_an_agenda_lasting_a_turn() {
    let folder = Folder::new();
    let drawing = "turn = 'corp'\nphase = 'start'\n[corp]\npoints = 5\ncredits = 3\nrd.cards = ['8x ?']
        unseen = ['2x Seamless Launch', '6x Palisade']\nremote = [{ root = ['Offworld Office'] }]";
    folder.write("drawing", drawing);
    folder.expect("solve drawing --odds", 0, "Best chance: 1/4");
    let lasting = "turn = 'corp'\nquestion.within = 2
        runner = { points = 5, next_clicks = -3 }
        [corp]\npoints = 5\nclicks = 1\ncredits = 5\nhq.cards = ['Offworld Office', '3x Blank']
        rd.cards = ['3x Blank']
        remote = [{ ice = ['Palisade'], root = [{ card = 'Offworld Office', advancement = 1 }] }]";
    folder.write("lasting", lasting);
    // A fifth card in HQ hides the other agenda better.
    let plan = folder.expect("solve lasting --odds", 0, "Best chance: 4/5").out;
    assert!(plan.contains("Draw a card") && plan.contains("Risk: losing the game, about 20%"), "{plan}");
}
