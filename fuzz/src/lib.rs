//! What the fuzz targets check alike.

use netmate_files::input::{InputError, printable};
use netmate_files::position::{self, Position};

pub fn assert_printable(text: &str) {
    assert!(text.lines().all(|line| printable(line) == line), "control codes in {text:?}");
}

/// What was read, or `None` after a refusal that is fit for a terminal.
pub fn accepted<T>(read: Result<T, InputError>) -> Option<T> {
    read.inspect_err(|error| {
        assert!(!error.cause().is_empty());
        assert_printable(&format!("{error} {}", error.fix().unwrap_or_default()));
    })
    .ok()
}

pub fn assert_round_trips(position: &Position) {
    let toml = position.to_toml();
    assert_printable(&toml);
    let table = |position: &Position| position.lay_out().unwrap().snapshot();
    for text in [&toml, &position.to_json().to_string()] {
        let copy = position::read("copy", text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(copy.to_toml(), toml);
        assert_eq!(table(&copy), table(position), "{text}");
    }
}
