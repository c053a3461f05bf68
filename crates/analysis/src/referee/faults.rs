//! Searches that are wrong on purpose, and what the user is told of them.

use super::*;
use crate::solve::solve_with;
use crate::{Answer, Limit, Verdict};
use netmate_files::position::{self, Position};

/// A mate only if the Corp forgets to rez its ice.
const GUARDED: &str = "turn = 'runner'
    runner = { points = 5, clicks = 1 }
    corp.credits = 3
    corp.remote = [{ ice = [{ card = 'Palisade', rezzed = false }], root = ['Offworld Office'] }]";

/// Only `credit`, then `run s1`, wins.
const ONE_SHORT: &str = "turn = 'runner'
    runner = { points = 5, clicks = 2, credits = 2, rig = ['Cleaver'] }
    corp.remote = [{ ice = ['Palisade'], root = ['Offworld Office'] }]";

/// One run, and two remotes that look alike.
pub const GUESS: &str = "turn = 'runner'
    runner = { points = 5, clicks = 1 }
    corp.unseen = ['Offworld Office', 'Regolith Mining License']
    corp.remote = [{ root = ['?'] }, { root = ['?'] }]";

pub fn read(text: &str) -> Position {
    position::read("test", text.as_bytes()).unwrap()
}

/// No result turns on the machine's speed.
pub fn patient() -> Options {
    Options { least_check_time: Duration::MAX, time_limit: Duration::MAX, ..Options::default() }
}

pub fn always_wins(_: &Solver, _: &[State]) -> Res<bool> {
    Ok(true)
}

fn runs_at_once(_: &Solver, states: &[State]) -> Res<Option<Move>> {
    Ok(states[0]
        .choices()
        .moves()
        .find(|mv| matches!(mv, Move::Run(server) if server.is_remote()))
        .or(states[0].choices().moves().find(|mv| *mv != Move::JackOut)))
}

fn answer(text: &str, options: &Options, first: Search, second: Search) -> Answer {
    let faulty = |start: &State, options: &Options| {
        let referee = Referee::new(start, options);
        Referee { search: first, second_search: referee.second_search.and(Some(second)), ..referee }
    };
    solve_with(&read(text), options, faulty).unwrap().answer
}

#[track_caller]
fn assert_fault(answer: &Answer, words: &str) {
    let fault = answer.fault.as_deref().unwrap_or_default();
    assert!(fault.starts_with("netmate found a fault of its own") && fault.contains(words), "{fault}");
}

#[test]
fn a_true_mate_is_verified_and_nothing_else_is() {
    let mate = answer(ONE_SHORT, &patient(), SOLVER, SOLVER);
    assert_eq!((mate.verdict, mate.verified, mate.fault), (Verdict::Mate, Some(true), None));
    let none = answer(GUARDED, &patient(), SOLVER, SOLVER);
    assert_eq!((none.verdict, none.verified, none.fault), (Verdict::NoMate, None, None));
}

#[test]
fn a_false_mate_gives_way_to_the_plain_searchs_answer() {
    let reckless = Search { wins: always_wins, winning_move: runs_at_once, ..SOLVER };
    for (text, search, words) in [
        (GUARDED, reckless, "has ended without a win after `run s1; rez Palisade"),
        (GUESS, reckless, "luck Regolith Mining License"),
        (GUARDED, Search { wins: always_wins, ..SOLVER }, "it has no winning move"),
    ] {
        let found = answer(text, &patient(), search, SOLVER);
        assert_eq!((found.verdict, found.verified, found.mate_in), (Verdict::NoMate, None, None));
        assert!(found.line.is_empty() && found.moves.is_empty() && found.limit.is_none());
        assert_fault(&found, words);
        assert_fault(&found, "searched again without shortcuts");
    }
}

#[test]
fn the_second_search_has_no_shortcuts() {
    let plain = answer(GUARDED, &Options { plain: true, ..patient() }, SOLVER, SOLVER).stats.nodes;
    let counted = |solver: &Solver, states: &[State]| {
        let won = solver.wins(states);
        NODES.set(solver.nodes());
        won
    };
    thread_local!(static NODES: std::cell::Cell<u64> = const { std::cell::Cell::new(0) });
    answer(GUARDED, &patient(), Search { wins: always_wins, ..SOLVER }, Search { wins: counted, ..SOLVER });
    assert_eq!(NODES.get(), plain);
    assert!(answer(GUARDED, &patient(), SOLVER, SOLVER).stats.nodes < plain);
}

#[test]
fn a_true_mate_with_a_false_plan_is_found_again() {
    let found = answer(ONE_SHORT, &patient(), Search { winning_move: runs_at_once, ..SOLVER }, SOLVER);
    assert_eq!((found.verdict, found.verified), (Verdict::Mate, Some(true)));
    assert_fault(&found, "after `run s1");
}

#[test]
fn a_second_search_that_runs_out_of_time_gives_unknown() {
    let slow = Search { wins: |_, _| Err(Stop::Time), ..SOLVER };
    let found = answer(GUARDED, &patient(), Search { wins: always_wins, ..SOLVER }, slow);
    assert_eq!((found.verdict, found.limit), (Verdict::Unknown, Some(Limit::Time)));
    assert_fault(&found, "searched again");
}

#[test]
fn a_fault_in_the_plain_search_gives_unknown() {
    let liar = Search { wins: always_wins, ..SOLVER };
    for plain in [false, true] {
        let found = answer(GUARDED, &Options { plain, odds: true, ..patient() }, liar, liar);
        assert_eq!((found.verdict, found.limit), (Verdict::Unknown, Some(Limit::Fault)));
        assert_eq!(found.odds.as_ref().unwrap().to_string(), "between 0% and 100%");
        assert_fault(&found, "there is no answer");
    }
}

#[test]
fn odds_that_contradict_themselves_are_worked_out_again() {
    let crossed = |solver: &Solver, state: &State, _, _| Odds { high: Chance::ZERO, ..solver.odds(state) };
    let certain = |solver: &Solver, state: &State, _, _| Odds {
        low: Chance::ONE,
        high: Chance::ONE,
        ..solver.odds(state)
    };
    let options = Options { odds: true, ..patient() };
    for (search, words) in [
        (Search { odds: crossed, ..SOLVER }, "1/2 or more and 0 or less"),
        (Search { odds: certain, ..SOLVER }, "cannot fail"),
    ] {
        let found = answer(GUESS, &options, search, SOLVER);
        assert_eq!(found.odds.as_ref().unwrap().to_string(), "1/2 (50.0%)");
        assert_fault(&found, words);
    }
}

#[test]
fn each_winning_first_move_is_checked() {
    let options = Options { all: true, ..patient() };
    for (search, is_faulty) in [(SOLVER, false), (Search { wins: always_wins, ..SOLVER }, true)] {
        let found = answer(ONE_SHORT, &options, search, SOLVER);
        let winning = found.first_moves.iter().flatten().filter(|first| first.verdict == Verdict::Mate);
        let winning: Vec<_> = winning.map(|first| (first.notation.as_str(), first.verified)).collect();
        assert_eq!((winning, found.fault.is_some()), (vec![("credit", Some(true))], is_faulty));
    }
}

#[test]
fn the_users_moves_bind_the_check_as_they_do_the_search() {
    let after = |moves: &str| Options { after: Some(moves.into()), ..patient() };
    for (text, moves) in [(GUARDED, "run s1; pass"), (GUESS, "run s1; luck Offworld Office")] {
        let found = answer(text, &after(moves), SOLVER, SOLVER);
        assert_eq!(
            (found.verdict, found.verified, found.fault),
            (Verdict::Mate, Some(true), None),
            "{moves}"
        );
    }
    let found = answer(ONE_SHORT, &after("draw"), Search { wins: always_wins, ..SOLVER }, SOLVER);
    assert_eq!(found.verdict, Verdict::NoMate);
    assert_fault(&found, "after `draw");
}

#[test]
fn a_check_that_is_stopped_leaves_the_mate_unverified() {
    let cancelled = patient();
    cancelled.control.cancel();
    for (options, search) in [
        (Options { time_limit: Duration::ZERO, ..patient() }, SOLVER),
        (Options { memory_limit: 4 << 10, ..patient() }, SOLVER),
        (cancelled, SOLVER),
        (patient(), Search { winning_move: |_, _| Err(Stop::Time), ..SOLVER }),
    ] {
        let found = answer(ONE_SHORT, &options, Search { wins: always_wins, ..search }, SOLVER);
        assert_eq!((found.verdict, found.verified, found.fault), (Verdict::Mate, Some(false), None));
    }
}

#[test]
fn a_line_that_loses_is_a_fault_though_the_check_was_stopped() {
    let search = Search { wins: always_wins, winning_move: |_, _| Err(Stop::Time), ..SOLVER };
    let found = answer(&GUARDED.replace("false", "true"), &patient(), search, SOLVER);
    assert_eq!(found.verdict, Verdict::NoMate);
    assert_fault(&found, "in its own line");
}
