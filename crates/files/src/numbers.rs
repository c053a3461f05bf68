//! Lists of whole numbers, as people type them.

use crate::input::{InputError, decode_within, shortened};
use netmate_rules::MAX_NUMBER;

/// The largest file of numbers.
pub const MAX_BYTES: u64 = 4 << 20;

/// One or more numbers from 0 to 10^18, split by commas, semicolons, spaces or lines.
/// Brackets, quotes and `# comments` are skipped.
pub fn read(name: &str, bytes: &[u8]) -> Result<Vec<u64>, InputError> {
    let text = decode_within(name, bytes, MAX_BYTES)?;
    let error = |part: &str, cause: &str, fix: &str| {
        InputError::new(name, format!("\"{}\" {cause}", shortened(part))).at_part(&text, part).with_fix(fix)
    };
    let ambiguous = |part: &str| {
        let fix = "write nothing between a number's thousands, and a comma and a space between numbers";
        error(part, "could be one number or several", fix)
    };
    let lines = text.lines().map(without_comment);
    for line in lines.clone() {
        let is_alone = !line.contains([',', ';', '\u{2009}', '\u{202f}']);
        let mut cells = line.split([',', ';']).map(str::trim);
        if let Some(cell) = cells.find(|cell| may_be_one_number(cell.split_whitespace(), is_alone)) {
            return Err(ambiguous(cell));
        }
    }
    let words = lines
        .flat_map(|line| line.split(|c: char| c.is_whitespace() || ";[]{}()\"".contains(c)))
        .map(|word| word.trim_matches(','))
        .filter(|word| !word.is_empty());
    let is_alone = words.clone().nth(1).is_none();
    let mut numbers = Vec::new();
    for word in words {
        if may_be_one_number(word.split(','), is_alone) {
            return Err(ambiguous(word));
        }
        for part in word.split(',').filter(|part| !part.is_empty()) {
            let number =
                part.strip_suffix(".0").unwrap_or(part).parse().ok().filter(|&number| number <= MAX_NUMBER);
            let fix = "write digits alone, with commas, spaces or lines between the numbers";
            numbers.push(number.ok_or_else(|| error(part, "is not a whole number from 0 to 10^18", fix))?);
        }
    }
    if numbers.is_empty() {
        return Err(InputError::new(name, "there are no numbers").with_fix("list some, as in 3 1 1 2"));
    }
    Ok(numbers)
}

/// A comment's `#` has a space after it, unlike a spreadsheet's `#N/A`.
fn without_comment(line: &str) -> &str {
    line.split_once("# ").map_or(line.trim_end_matches('#'), |halves| halves.0)
}

/// Whether these look like one number's thousands: `1,000`, or `1,234` where numbers are split otherwise too.
fn may_be_one_number<'a>(mut groups: impl Iterator<Item = &'a str> + Clone, is_alone: bool) -> bool {
    let first = groups.next().unwrap_or("");
    first.len() <= 3
        && groups.clone().all(|group| group.len() == 3)
        && groups.any(|group| group.starts_with('0') || (!is_alone && first.len() < 3))
}
