//! The number problems.

use crate::board::sum;

pub type Parts = Vec<Vec<u64>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// The paper's 2-Partition: two halves of equal size and sum.
    EqualHalves,
    /// Any two parts of equal sum.
    Partition,
    /// 3-Partition: triples of equal sum.
    Triples,
}

impl Problem {
    pub fn describe(self) -> &'static str {
        match self {
            Problem::EqualHalves => "two halves of equal size and sum",
            Problem::Partition => "two parts of equal sum",
            Problem::Triples => "triples of equal sum",
        }
    }

    /// A sum that does not divide is an instance, with no solution.
    pub(crate) fn check(self, numbers: &[u64]) -> Result<(), String> {
        let count = numbers.len();
        match (self, numbers.iter().position(|&number| number == 0)) {
            _ if count == 0 => Err("there are no numbers".into()),
            (_, Some(index)) => Err(format!("number {} is 0, and all must be positive", index + 1)),
            (Problem::EqualHalves, _) if !count.is_multiple_of(2) => {
                Err(format!("two equal halves need an even count of numbers, and there are {count}"))
            }
            (Problem::Triples, _) if !count.is_multiple_of(3) => {
                Err(format!("triples need a count of numbers that 3 divides, and there are {count}"))
            }
            _ => Ok(()),
        }
    }

    pub fn is_solution(self, numbers: &[u64], parts: &[Vec<u64>]) -> bool {
        let (mut given, mut used) = (numbers.to_vec(), parts.concat());
        given.sort_unstable();
        used.sort_unstable();
        let shaped = match self {
            Problem::EqualHalves => parts.len() == 2 && parts[0].len() == parts[1].len(),
            Problem::Partition => parts.len() == 2,
            Problem::Triples => parts.iter().all(|part| part.len() == 3),
        };
        shaped && given == used && parts.windows(2).all(|pair| sum(&pair[0]) == sum(&pair[1]))
    }
}
