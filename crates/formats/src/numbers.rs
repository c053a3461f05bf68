//! Lists of whole numbers, as people type them.

use crate::input::{InputError, decode_within, shortened};
use netmate_rules::MAX_NUMBER;

/// The largest file of numbers.
pub const MAX_BYTES: u64 = 4 << 20;

/// One or more numbers from 0 to 10^18, split by commas, semicolons, spaces or lines.
/// Brackets, quotes and `#` comments are skipped.
pub fn read(name: &str, bytes: &[u8]) -> Result<Vec<u64>, InputError> {
    let text = decode_within(name, bytes, MAX_BYTES)?;
    let error = |part: &str, cause: &str, fix: &str| {
        InputError::new(name, format!("\"{}\" {cause}", shortened(part))).at_part(&text, part).with_fix(fix)
    };
    let words = text
        .lines()
        .map(|line| line.split_once('#').map_or(line, |halves| halves.0))
        .flat_map(|line| line.split(|c: char| c.is_whitespace() || ";[]{}()\"".contains(c)))
        .map(|word| word.trim_matches(','))
        .filter(|word| !word.is_empty());
    let is_alone = words.clone().nth(1).is_none();
    let mut numbers = Vec::new();
    for word in words {
        if may_be_one_number(word, is_alone) {
            let fix = "write a number without commas, and put a space after a comma between numbers";
            return Err(error(word, "could be one number or several", fix));
        }
        for part in word.split(',').filter(|part| !part.is_empty()) {
            let number = part.parse().ok().filter(|&number| number <= MAX_NUMBER);
            let fix = "write digits alone, with commas, spaces or lines between the numbers";
            numbers.push(number.ok_or_else(|| error(part, "is not a whole number from 0 to 10^18", fix))?);
        }
    }
    if numbers.is_empty() {
        return Err(InputError::new(name, "there are no numbers").with_fix("list some, as in 3 1 1 2"));
    }
    Ok(numbers)
}

/// Whether its commas look like those between thousands: `1,000`, or `1,234` among other words.
fn may_be_one_number(word: &str, is_alone: bool) -> bool {
    word.split_once(',').is_some_and(|(first, rest)| {
        let mut groups = rest.split(',');
        first.len() <= 3
            && groups.clone().all(|group| group.len() == 3)
            && (groups.any(|group| group.starts_with('0')) || (!is_alone && first.len() < 3))
    })
}
