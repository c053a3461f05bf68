//! A position is a mate just if its numbers have a solution.

use crate::direct::{has_solution, instance, multisets};
use crate::{construction, solve};
use netmate_files::notation;
use netmate_rules::{Event, State};
use netmate_solver::Shortcuts;
use std::collections::HashSet;

/// Returns the verdict.
fn check(name: &str, numbers: &[u64], read_the_line: bool) -> bool {
    let construction = construction(name);
    let start = construction.position(numbers).unwrap().start().unwrap();
    let (mate, solver) = solve(&start, Shortcuts::all());
    assert_eq!(mate, has_solution(construction.problem, numbers), "{name} on {numbers:?}");
    if mate && read_the_line {
        let parts = construction.partition(numbers, &start, &solver.line(&start, true).unwrap());
        assert!(parts.is_some(), "the line of {name} on {numbers:?} gives no solution");
    }
    mate
}

/// Each batch is so many different instances, of so many numbers, of about so large. A line costs
/// more than a verdict, so one in `line_every` is read.
fn check_seeded(name: &str, line_every: usize, batches: &[(usize, usize, u64)]) {
    let mut rng = fastrand::Rng::with_seed(2017);
    let problem = construction(name).problem;
    let (mut seen, mut mates) = (HashSet::new(), 0);
    for &(instances, count, largest) in batches {
        let wanted = seen.len() + instances;
        for numbers in (0..10_000).map(|_| instance(&mut rng, problem, count, largest)) {
            if seen.len() < wanted && seen.insert(numbers.clone()) {
                mates += usize::from(check(name, &numbers, mates % line_every == 0));
            }
        }
        assert_eq!(seen.len(), wanted, "there are too few instances of {count} numbers");
    }
    assert!(4 * mates.min(seen.len() - mates) >= seen.len(), "{mates} of {} are mates", seen.len());
}

fn check_theorem(name: &str) {
    for numbers in [2, 4, 6].into_iter().flat_map(|count| multisets(count, 6)) {
        check(name, &numbers, true);
    }
    check_seeded(name, 1, &[(6, 8, 500), (6, 10, 500), (6, 12, 5000), (6, 14, 50_000)]);
}

fn check_plain(name: &str, smallest: &[&[u64]]) {
    for numbers in smallest {
        let start = construction(name).position(numbers).unwrap().start().unwrap();
        assert_eq!(solve(&start, Shortcuts::empty()).0, check(name, numbers, false), "{name} on {numbers:?}");
    }
}

#[test]
fn runner_mate_in_1() {
    check_theorem("runner-mate-in-1");
}

#[test]
fn corp_mate_in_2() {
    check_theorem("corp-mate-in-2");
}

#[test]
fn runner_datasucker() {
    check_seeded("runner-datasucker", 20, &[(15, 2, 6), (105, 4, 30), (60, 6, 50), (20, 14, 1 << 30)]);
}

#[test]
fn corp_3_partition() {
    check_seeded("corp-3-partition", 5, &[(10, 3, 20), (150, 6, 20), (35, 9, 20), (5, 12, 20)]);
}

#[test]
fn runner_3_partition() {
    check_seeded(
        "runner-3-partition",
        5,
        &[(10, 3, 20), (120, 6, 20), (50, 9, 20), (15, 12, 20), (5, 15, 20)],
    );
}

#[test]
fn corp_mate_in_1() {
    check_seeded("corp-mate-in-1", 10, &[(120, 2, 60), (78, 3, 6), (2, 4, 6)]);
}

#[test]
fn corp_big_box() {
    check_seeded("corp-big-box", 10, &[(150, 2, 70), (40, 4, 20), (8, 8, 50), (2, 12, 100)]);
}

#[test]
fn corp_big_box_has_the_clicks_for_the_farthest_split() {
    let (construction, numbers) = (construction("corp-big-box"), [[1; 6], [2; 6]].concat());
    let mut state = construction.position(&numbers).unwrap().start().unwrap();
    let swaps = [1, 2, 3].map(|ice| format!("use Tenma Line; pick s1.ice{ice}; pick s2.ice{ice}")).join("; ");
    let turn = format!("install Tenma Line in s3; rez Tenma Line; play Biotic Labor; {swaps}");
    notation::follow(&mut state, &turn, &mut |_: &State, _: Event| {}).unwrap();
    assert!(solve(&state, Shortcuts::all()).0);
}

#[test]
fn runner_datasucker_by_plain_search() {
    check_plain("runner-datasucker", &[&[1, 1], &[1, 2]]);
}

#[test]
fn corp_3_partition_by_plain_search() {
    check_plain("corp-3-partition", &[&[1, 1, 1], &[1, 1, 1, 1, 1, 2], &[1, 1, 1, 1, 2, 2]]);
}

#[test]
fn runner_3_partition_by_plain_search() {
    check_plain("runner-3-partition", &[&[1, 1, 1], &[1; 6], &[1, 1, 1, 1, 1, 2]]);
}

#[test]
fn corp_mate_in_1_by_plain_search() {
    check_plain("corp-mate-in-1", &[&[1]]);
}

#[test]
fn corp_big_box_by_plain_search() {
    check_plain("corp-big-box", &[&[1, 1], &[1, 2]]);
}
