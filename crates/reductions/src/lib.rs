//! Number problems as Netrunner positions, and winning lines back as partitions.
//!
//! Internal to netmate: anything here may change in any release.

mod board;
mod corp_3_partition;
mod corp_big_box;
mod corp_mate_in_1;
mod corp_mate_in_2;
mod problem;
mod runner_3_partition;
mod runner_datasucker;
mod runner_mate_in_1;

pub use problem::{Parts, Problem};

use netmate_files::input::InputError;
use netmate_files::position::Position;
use netmate_rules::{Setup, State, Step};

pub struct Construction {
    pub name: &'static str,
    pub problem: Problem,
    /// What it shows, in one line.
    pub summary: &'static str,
    pub within: u32,
    /// For numbers that are an instance of the problem.
    build: fn(&[u64]) -> Result<Setup, board::TooLarge>,
    /// From the numbers, the first state and a winning line.
    read: fn(&[u64], &State, &[Step]) -> Parts,
}

pub const ALL: &[Construction] = &[
    runner_mate_in_1::CONSTRUCTION,
    corp_mate_in_2::CONSTRUCTION,
    runner_datasucker::CONSTRUCTION,
    corp_3_partition::CONSTRUCTION,
    runner_3_partition::CONSTRUCTION,
    corp_mate_in_1::CONSTRUCTION,
    corp_big_box::CONSTRUCTION,
];

pub fn named(name: &str) -> Option<&'static Construction> {
    ALL.iter().find(|construction| construction.name.eq_ignore_ascii_case(name))
}

impl Construction {
    /// The position that is a mate just if the numbers have a solution.
    pub fn position(&self, numbers: &[u64]) -> Result<Position, InputError> {
        let refuse = |cause: String| InputError::new(self.name, cause);
        self.problem.check(numbers).map_err(refuse)?;
        let too_large = |_| {
            refuse("the numbers are too large for the board".into()).with_fix("no count on it may pass 10^18")
        };
        let mut position = Position::new((self.build)(numbers).map_err(too_large)?);
        position.within = self.within;
        let listed: Vec<String> = numbers.iter().take(24).map(u64::to_string).collect();
        let more = if numbers.len() > listed.len() {
            format!(" … ({} numbers)", numbers.len())
        } else {
            String::new()
        };
        position.title = Some(format!("{} on {}{more}", self.name, listed.join(" ")));
        position
            .lay_out()
            .map_err(|error| refuse(format!("the numbers are too many for the board: {}", error.cause())))?;
        Ok(position)
    }

    /// What a winning line makes of the numbers, if that is a solution, as it must be.
    pub fn partition(&self, numbers: &[u64], start: &State, line: &[Step]) -> Option<Parts> {
        Some((self.read)(numbers, start, line)).filter(|parts| self.problem.is_solution(numbers, parts))
    }
}
