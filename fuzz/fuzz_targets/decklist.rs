#![no_main]

use netmate_cards::pool;
use netmate_files::decklist;
use netmate_fuzz::accepted;
use netmate_rules::Side;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for side in Side::BOTH {
        let Some(deck) = accepted(decklist::read("fuzz", bytes, side)) else { continue };
        let identity = deck.identity.map(|face| format!("{}\n", pool().def(face).title));
        let cards = deck.cards.iter().map(|&(face, count)| format!("{count}x {}\n", pool().def(face).title));
        let text: String = identity.into_iter().chain(cards).collect();
        assert_eq!(decklist::read("copy", text.as_bytes(), side).ok(), Some(deck), "{text}");
    }
});
