//! The puzzles that ship with the board.

use crate::folder::{Folder, REPOSITORY};
use netmate_analysis::{Answer, Options, Verdict, solve};
use netmate_bench::puzzles::obvious::{self, Habit};
use netmate_bench::puzzles::{FIRST_RELEASE, Label, Theme, is_solved_on_hints, ways_in};
use netmate_files::notation;
use netmate_files::position::{self, Position};
use netmate_rules::{Outcome, Side, State, Status, Step, Types, Victory, Zone};
use std::collections::HashSet;
use std::time::Duration;

struct Puzzle {
    name: String,
    position: Position,
    theme: Theme,
}

/// By number.
fn puzzles() -> Vec<Puzzle> {
    let read = |file: std::io::Result<std::fs::DirEntry>| {
        let path = file.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap().to_owned();
        let position = position::read(&name, &std::fs::read(&path).unwrap()).unwrap();
        Puzzle { theme: Label::of(&position).expect(&name).theme, name, position }
    };
    let mut puzzles: Vec<_> = std::fs::read_dir(format!("{REPOSITORY}/puzzles")).unwrap().map(read).collect();
    puzzles.sort_by_key(|puzzle| puzzle.name.split('-').next().unwrap().parse::<usize>().unwrap());
    puzzles
}

fn later_puzzles() -> Vec<Puzzle> {
    puzzles().split_off(FIRST_RELEASE)
}

fn of_theme(theme: Theme) -> Vec<Puzzle> {
    let alike: Vec<_> = puzzles().into_iter().filter(|puzzle| puzzle.theme == theme).collect();
    assert!(!alike.is_empty());
    alike
}

fn patient() -> Options {
    let mut options = Options::default();
    let hour = Duration::from_secs(3600);
    (options.time_limit, options.least_check_time, options.threads) = (hour, hour, 1);
    options
}

/// The checker has played every mate that this gives.
fn answer(position: &Position, after: Option<String>) -> Answer {
    let mut options = patient();
    options.after = after;
    let answer = solve(position, &options).unwrap().answer;
    assert_eq!(answer.fault, None, "{}", position.name());
    assert_eq!(answer.verified, (answer.verdict == Verdict::Mate).then_some(true), "{}", position.name());
    answer
}

fn in_notation(start: &State, steps: &[Step]) -> String {
    let mut state = start.clone();
    let write = |step| {
        let text = notation::write(&state, step);
        state.take(step);
        text
    };
    steps.iter().map(write).collect::<Vec<_>>().join("; ")
}

#[test]
fn the_first_release_keeps_its_names_and_one_winning_first_move_each() {
    let folder = Folder::new();
    for number in 1..=FIRST_RELEASE {
        let (grade, side) = (["easy", "medium", "hard"][(number - 1) / 10], ["corp", "runner"][number % 2]);
        let name = format!("puzzles/{number:02}-{grade}-{side}.toml");
        let answer = folder.json(&format!("solve {name} --all --proof p"), 0);
        let verdicts = answer["first_moves"].as_array().unwrap().iter().map(|first| &first["verdict"]);
        assert_eq!(verdicts.filter(|verdict| *verdict != "no_mate").collect::<Vec<_>>(), ["mate"], "{name}");
        folder.expect(&format!("verify {name} p"), 0, "The proof holds");
    }
}

#[test]
fn moves_that_the_first_release_printed_still_play() {
    let moves = "run archives; continue; access Longevity Serum; run hq; break 1 with Marjanah x2; continue";
    Folder::new().expect(&format!("solve puzzles/01-easy-runner.toml --after '{moves}'"), 0, "Mate");
}

#[test]
fn a_hundred_follow_from_both_formats_and_no_theme_passes_a_fifth() {
    let later = later_puzzles();
    assert_eq!(later.len(), 100);
    for format in ["Startup", "Standard"] {
        let notes = later.iter().map(|puzzle| puzzle.position.notes.as_deref().unwrap());
        assert!(notes.filter(|notes| notes.contains(format)).count() >= 25, "{format}");
    }
    for set in [later, puzzles()] {
        for theme in Theme::ALL {
            assert!(5 * set.iter().filter(|puzzle| puzzle.theme == theme).count() <= set.len(), "{theme:?}");
        }
    }
}

#[test]
fn titles_do_not_repeat_and_name_no_card_but_the_identities() {
    let mut titles = HashSet::new();
    for Puzzle { name, position, .. } in puzzles() {
        let (mut title, state) = (position.title.clone().unwrap(), position.lay_out().unwrap());
        assert!(titles.insert(title.clone()), "{name}");
        for &identity in state.zone(Zone::Identity) {
            title = title.replace(state.def(identity).title.split(':').next().unwrap(), "");
        }
        assert_eq!(title.replace(|c: char| !c.is_alphabetic(), ""), "v", "{name}");
    }
}

#[test]
fn each_answer_is_proved_and_every_obvious_line_fails() {
    for Puzzle { name, position, theme } in later_puzzles() {
        let (right, wrong) = match theme {
            Theme::OnlyDefence => (Verdict::NoMate, Verdict::Mate),
            _ => (Verdict::Mate, Verdict::NoMate),
        };
        assert_eq!(position.answer.as_ref().unwrap().mate, Some(right == Verdict::Mate), "{name}");
        assert_eq!(answer(&position, None).verdict, right, "{name}");
        let line = |&habit: &Habit| {
            in_notation(&position.start().unwrap(), &obvious::failure(&position, habit).expect(&name))
        };
        for line in Habit::all_for(&position).iter().map(line).collect::<HashSet<_>>() {
            assert_eq!(answer(&position, Some(line.clone())).verdict, wrong, "{name}: {line}");
        }
    }
}

#[test]
fn a_greedy_line_that_wins_is_no_failure() {
    let board = position::read("board", crate::folder::BOARD.as_bytes()).unwrap();
    assert!(Habit::all_for(&board).iter().all(|&habit| obvious::failure(&board, habit).is_none()));
}

#[test]
fn each_can_be_solved_on_hints() {
    for Puzzle { name, position, .. } in later_puzzles() {
        assert!(is_solved_on_hints(&position), "{name}");
    }
}

#[test]
fn a_defence_is_the_only_one() {
    for Puzzle { name, position, .. } in of_theme(Theme::OnlyDefence) {
        let solved = solve(&position, &patient()).unwrap();
        let saves = |state: &State| solved.solver.wins(std::slice::from_ref(state)).ok().map(|wins| !wins);
        assert_eq!(ways_in(&solved.start, 1, &saves).map(|ways| ways.len()), Some(1), "{name}");
    }
}

#[test]
fn exact_credits_leave_none_to_spare_and_a_mate_in_two_is_no_mate_in_one() {
    for Puzzle { name, mut position, .. } in of_theme(Theme::ExactCredits) {
        position.setup.players[Side::Runner].credits -= 1;
        assert_eq!(answer(&position, None).verdict, Verdict::NoMate, "{name}");
    }
    for Puzzle { name, position, .. } in of_theme(Theme::MateInTwo) {
        assert_eq!(answer(&position, None).mate_in, Some(2), "{name}");
    }
}

#[test]
fn hidden_cards_are_unknown_ice() {
    for Puzzle { name, position, .. } in of_theme(Theme::HiddenCards) {
        let state = position.lay_out().unwrap();
        assert!(state.zone(Zone::Ice).iter().any(|&ice| state.card(ice).is_unknown()), "{name}");
        let unseen_ice =
            state.unseen(Side::Corp).filter(|card| netmate_cards::pool().def(card.0).is(Types::ICE));
        assert!(unseen_ice.count() > 1, "{name}");
    }
}

#[test]
fn the_corp_wins_as_its_theme_says() {
    for (theme, victory) in [(Theme::Flatline, Victory::Flatline), (Theme::FastAdvance, Victory::Points)] {
        for Puzzle { name, position, .. } in of_theme(theme) {
            let solved = solve(&position, &patient()).unwrap();
            let end = solved.steps.iter().fold(solved.start, |state, step| state.after(step));
            assert_eq!(end.status(), Status::Over(Outcome::Won(Side::Corp, victory)), "{name}");
        }
    }
}
