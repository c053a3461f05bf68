//! Number lists, and titles with their counts.

#![no_main]

use netmate_cards::pool;
use netmate_files::{numbers, titles};
use netmate_fuzz::accepted;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(list) = accepted(numbers::read("fuzz", bytes)) {
        let text = list.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
        assert_eq!(numbers::read("copy", text.as_bytes()).ok(), Some(list), "{text}");
    }
    let card = titles::counted(&String::from_utf8_lossy(bytes));
    if let Some((face, count)) = accepted(card.map_err(|fault| fault.in_file("fuzz"))) {
        let title = pool().def(face).title;
        assert_eq!(titles::find(title).ok(), Some(face));
        assert_eq!(titles::counted(&format!("{count}x {title}")).ok(), Some((face, count)));
    }
});
