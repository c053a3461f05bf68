//! Whatever the person does, the solver's defence leaves them no more than they can force.

use fastrand::Rng;
use netmate_analysis::play::Game;
use netmate_analysis::{Options, Verdict};
use netmate_files::position;
use netmate_rules::{Outcome, State, Status, Step};

/// A guess between two remotes that are dealt by chance.
const DEALT: &str = r#"
    turn = "runner"
    runner = { points = 5, clicks = 1 }
    corp.unseen = ["Offworld Office", "Regolith Mining License"]
    corp.remote = [{ root = ["?"] }, { root = ["?"] }]"#;

/// The same guess, between remotes that the Corp has yet to build.
const INSTALLED: &str = r#"
    turn = "corp"
    question.side = "runner"
    runner = { points = 5, next_clicks = -3 }
    corp.clicks = 2
    corp.hq.cards = ["Offworld Office", "Regolith Mining License"]
    corp.rd.cards = ["5x Blank"]"#;

/// A mate, whichever ice the unknown one is and whether or not it is rezzed.
const BREAKING: &str = r#"
    turn = "runner"
    runner = { points = 5, clicks = 2, credits = 3, grip = ["2x Blank"], rig = ["Cleaver", "Buzzsaw"] }
    corp.credits = 3
    corp.unseen = ["Palisade", "Whitespace", "Hedge Fund"]
    corp.hq.cards = ["?"]
    corp.remote = [{ ice = ["?"], root = ["Offworld Office"] }]"#;

fn start(text: &str) -> State {
    position::read("test", text.as_bytes()).unwrap().start().unwrap()
}

/// As the page plays: afresh from the steps at each move. Gives each standing, and who won.
fn play(start: &State, mut choose: impl FnMut(&Game) -> Step) -> (Vec<Verdict>, bool) {
    let (mut steps, mut standings) = (Vec::new(), Vec::new());
    let mut options = Options::default();
    options.least_check_time = options.time_limit;
    loop {
        let mut game = Game::resume(start, &steps, &options);
        game.reply();
        let standing = game.standing();
        let verified = (standing.verdict == Verdict::Mate).then_some(true);
        assert_eq!((standing.verified, standing.fault), (verified, None));
        standings.push(standing.verdict);
        if let Status::Over(outcome) = game.state().status() {
            return (standings, matches!(outcome, Outcome::Won(side, _) if side == start.asker()));
        }
        game.play(choose(&game).as_move().unwrap());
        steps = game.steps().to_vec();
    }
}

#[test]
fn a_lost_game_stays_lost() {
    let mut rng = Rng::with_seed(1);
    for (text, first) in [(DEALT, Verdict::NoMate), (INSTALLED, Verdict::NoMate), (BREAKING, Verdict::Mate)] {
        for _ in 0..40 {
            let (standings, won) =
                play(&start(text), |game| netmate_cards::random::step(&mut rng, game.state()).unwrap());
            assert_eq!(standings[0], first);
            assert!(standings.is_sorted_by_key(|&standing| standing != Verdict::Mate), "{standings:?}");
            assert_eq!(won, !standings.contains(&Verdict::NoMate));
        }
    }
}

#[test]
fn hints_win_a_mate() {
    let (standings, won) = play(&start(BREAKING), |game| game.hint().remove(0));
    assert!(won && standings.iter().all(|&standing| standing == Verdict::Mate));
}
