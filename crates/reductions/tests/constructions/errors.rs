//! Numbers that are no instance, or that no board can hold.

use crate::construction;
use netmate_reductions::{ALL, Construction, Problem};

#[track_caller]
fn refuses(construction: &Construction, numbers: &[u64], cause: &str) {
    let error = construction.position(numbers).map(drop).expect_err(construction.name).to_string();
    assert!(error.contains(construction.name) && error.contains(cause), "{error}");
}

#[test]
fn a_count_that_does_not_divide() {
    for construction in ALL {
        let numbers = [1, 2, 3, 4, 5];
        match construction.problem {
            Problem::EqualHalves => refuses(construction, &numbers, "even count of numbers, and there are 5"),
            Problem::Triples => refuses(construction, &numbers, "that 3 divides, and there are 5"),
            Problem::Partition => assert!(construction.position(&numbers).is_ok()),
        }
    }
}

#[test]
fn no_numbers_or_a_zero() {
    for construction in ALL {
        refuses(construction, &[], "no numbers");
        refuses(construction, &[1, 2, 0, 4, 5, 6], "number 3 is 0");
    }
}

#[test]
fn too_large() {
    for construction in ALL {
        refuses(construction, &[u64::MAX; 6], "too large");
        refuses(construction, &[1, 1, 1, 1, 1, 1_000_000_000_000_000_002], "too large");
    }
}

#[test]
fn too_many() {
    for construction in ALL {
        refuses(construction, &vec![2; 20_004], "too many");
    }
}

#[test]
fn a_line_that_solves_nothing_gives_no_partition() {
    let (construction, numbers) = (construction("corp-mate-in-2"), [1, 1, 2, 2]);
    let start = construction.position(&numbers).unwrap().start().unwrap();
    assert_eq!(construction.partition(&numbers, &start, &[]), None);
}
