//! The tuned search must agree with the plain one wherever both finish.

use crate::{boards, bounds, exact_odds, mate, seeds, settings};
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::{Outcome, Side, Status};
use netmate_solver::{Chance, Settings, Shortcuts, Solver};

const PLAIN_NODES: u64 = 20_000;
const TUNED_NODES: u64 = 40_000;

/// The shortcuts without which the tuned search is right.
fn blame(is_right: impl Fn(Shortcuts) -> bool) -> Vec<&'static str> {
    Shortcuts::all()
        .iter_names()
        .filter(|&(_, shortcut)| is_right(Shortcuts::all() - shortcut))
        .map(|(name, _)| name)
        .collect()
}

/// Follows the line that would be shown.
fn line_ends_as_it_should(position: &Position, won: bool) -> bool {
    let mut state = position.start().unwrap();
    let Ok(line) = Solver::new(&state, settings(Shortcuts::all(), 10 * TUNED_NODES)).line(&state, won) else {
        return true;
    };
    line.iter().for_each(|step| state.take(step));
    won == matches!(state.status(), Status::Over(Outcome::Won(side, _)) if side == position.side)
}

/// Asserts that enough positions were compared, and that enough came out each way.
fn same_verdicts(count: u64, make: impl Fn(u64) -> Option<Position>) {
    let mut compared = [0, 0];
    for (seed, position) in seeds(count).filter_map(|seed| Some((seed, make(seed)?))) {
        let Some(plain) = mate(&position, settings(Shortcuts::empty(), PLAIN_NODES)) else { continue };
        let agrees =
            |shortcuts| mate(&position, settings(shortcuts, TUNED_NODES)).is_none_or(|tuned| tuned == plain);
        assert!(
            agrees(Shortcuts::all()),
            "seed {seed}: plain says {plain}; blame {:?}\n{}",
            blame(agrees),
            position.to_toml()
        );
        // The bounds settle so much that they would hide the other shortcuts' faults.
        assert!(
            agrees(Shortcuts::all() - Shortcuts::BOUNDS),
            "seed {seed}, without bounds: plain says {plain}\n{}",
            position.to_toml()
        );
        assert!(line_ends_as_it_should(&position, plain), "seed {seed}: the line\n{}", position.to_toml());
        compared[usize::from(plain)] += 1;
    }
    println!("{} no mates and {} mates agree", compared[0], compared[1]);
    assert!(compared[0] >= count / 8 && compared[1] >= count / 40, "too few to mean anything: {compared:?}");
}

/// At least `chancy` of the odds must lie between 0 and 1.
fn same_odds(count: u64, chancy: u64, make: impl Fn(u64) -> Option<Position>) {
    let (mut compared, mut uncertain) = (0, 0);
    for (seed, position) in seeds(count).filter_map(|seed| Some((seed, make(seed)?))) {
        let Some(plain) = exact_odds(&position, settings(Shortcuts::empty(), PLAIN_NODES)) else { continue };
        let agrees = |shortcuts| {
            let (low, high) = bounds(&position, settings(shortcuts, TUNED_NODES));
            low <= plain && plain <= high
        };
        assert!(
            agrees(Shortcuts::all()),
            "seed {seed}: plain says {plain}; blame {:?}\n{}",
            blame(agrees),
            position.to_toml()
        );
        let is_mate = mate(&position, settings(Shortcuts::all(), TUNED_NODES));
        assert!(
            is_mate.is_none_or(|is_mate| is_mate == plain.is_one()),
            "seed {seed}: odds of {plain}\n{}",
            position.to_toml()
        );
        compared += 1;
        uncertain += u64::from(plain > Chance::ZERO && plain < Chance::ONE);
    }
    println!("{compared} odds agree, {uncertain} of them between 0 and 1");
    assert!(
        compared >= count / 8 && uncertain >= chancy,
        "too few to mean anything: {uncertain} of {compared}"
    );
}

fn either_side(seed: u64) -> Side {
    Side::BOTH[(seed / 2 % 2) as usize]
}

#[test]
fn runner_rearranges() {
    same_verdicts(100, |seed| Some(boards::rearranging(seed, Side::Runner)));
}

#[test]
fn corp_rearranges() {
    same_verdicts(60, |seed| Some(boards::rearranging(seed, Side::Corp)));
}

#[test]
fn runner_in_one_turn() {
    same_verdicts(400, |seed| Some(boards::small(seed, Side::Runner, 1, seed % 2 == 1)));
}

#[test]
fn corp_in_one_turn() {
    same_verdicts(400, |seed| Some(boards::small(seed, Side::Corp, 1, seed % 2 == 1)));
}

#[test]
fn either_side_in_two_turns() {
    same_verdicts(120, |seed| Some(boards::small(seed, either_side(seed), 2, seed % 2 == 1)));
}

#[test]
fn verdicts_from_games() {
    same_verdicts(120, |seed| boards::from_game(seed, if seed % 4 == 3 { View::Player } else { View::Open }));
}

#[test]
fn odds_on_small_boards() {
    same_odds(600, 5, |seed| {
        Some(boards::small(seed, if seed % 4 == 0 { Side::Corp } else { Side::Runner }, 1, seed % 3 > 0))
    });
}

#[test]
fn odds_in_two_turns() {
    same_odds(60, 0, |seed| Some(boards::small(seed, either_side(seed), 2, seed % 2 == 1)));
}

#[test]
fn odds_with_rearranging() {
    same_odds(60, 1, |seed| Some(boards::rearranging(seed, Side::Runner)));
}

#[test]
fn odds_from_games() {
    same_odds(80, 1, |seed| boards::from_game(seed, if seed % 4 == 3 { View::Player } else { View::Open }));
}

#[test]
fn two_threads_agree_with_one() {
    let mut shared = 0;
    for seed in seeds(40) {
        let mut position = boards::small(seed, Side::Runner, 1, seed % 2 == 1);
        position.setup.players[Side::Runner].clicks = Some(3);
        // Without bounds the searches are long enough for the second thread to join in.
        let unbounded =
            |nodes, threads| Settings { threads, ..settings(Shortcuts::all() - Shortcuts::BOUNDS, nodes) };
        let Some(verdict) = mate(&position, unbounded(30_000, 1)) else { continue };
        assert_eq!(mate(&position, unbounded(u64::MAX, 2)), Some(verdict), "seed {seed}");
        if let Some(odds) = exact_odds(&position, unbounded(30_000, 1)) {
            assert_eq!(exact_odds(&position, unbounded(u64::MAX, 2)), Some(odds), "seed {seed}");
        }
        shared += usize::from(mate(&position, unbounded(4000, 1)).is_none());
    }
    assert!(shared >= 3, "only {shared} searches were long enough for a second thread");
}
