use crate::face;
use netmate_cards::pool;
use netmate_files::decklist::{self, Decklist};
use netmate_files::numbers;
use netmate_rules::{Side, Types};

fn deck(text: &str) -> Result<Decklist, String> {
    decklist::read("d", text.as_bytes(), Side::Runner).map_err(|error| error.to_string())
}

#[test]
fn every_export_gives_the_same_deck() {
    let expected = Decklist {
        identity: Some(face("Zahya Sadeghi: Versatile Smuggler")),
        cards: vec![(face("Sure Gamble"), 3), (face("Cleaver"), 2)],
    };
    for text in [
        "Zahya Sadeghi: Versatile Smuggler\n3 Sure Gamble\n2 Cleaver",
        "# mine\nsure gamble x2\nCleaver\nCleaver\n0 Carmen\nSure Gamble\n1 Zahya",
        "My deck\n\nZahya\n3\u{a0}Sure Gamble\u{a0}(Set)\n2 Cleaver",
        "Carmen\n\nZahya Sadeghi: Versatile Smuggler (System Gateway)\n\nEvent (3)\n3x Sure Gamble (System Gateway)\n\n\
         Icebreaker (2)\n2x Cleaver (System Gateway)  ●●●● ☆\n\n4 influence spent (max 15, available 11)\n\
         5 cards (min 40)\nCards up to System Gateway\n\nDeck built on https://example.org.",
        "## 3 runs\n\n[Zahya Sadeghi: Versatile Smuggler](https://example.org/1) _(System Gateway)_\n\n###Event (3)\n\
         * 3x [Sure Gamble](https://example.org/2) _(System Gateway)_\n\n###Icebreaker (2)\n\
         * 2x [Cleaver](https://example.org/3) _(System Gateway)_ ••••\n\n5 cards (min 40)  \n\n\
         Decklist [published on NetrunnerDB](https://example.org/4).",
        "[b]3 runs[/b]\n\n[url=https://example.org/1]Zahya Sadeghi: Versatile Smuggler[/url] (System Gateway)\n\n\
         [b]Event (3)[/b]\n3x [url=https://example.org/2]Sure Gamble[/url] [i](System Gateway)[/i]\n\
         2x [url=https://example.org/3]Cleaver[/url] [i](System Gateway)[/i] ••••",
    ] {
        assert_eq!(deck(text).as_ref(), Ok(&expected), "{text}");
    }
}

#[test]
fn no_card_is_taken_for_a_heading_or_a_mark() {
    for (card, def) in pool().cards().filter(|card| !card.1.is(Types::IDENTITY)) {
        let text = format!("{0}\n2x {0} (Set) ••\n3 {0}", def.title);
        assert_eq!(
            decklist::read("d", text.as_bytes(), def.side.unwrap()).unwrap().cards,
            [(card, 6)],
            "{text}"
        );
    }
}

#[test]
fn a_wrong_line_in_a_deck_is_never_skipped() {
    for (text, message) in [
        ("3 Sure Gambel\nZahya\n2 Cleaver", "d:1:1: there is no card called \"Sure Gambel\""),
        ("Zahya Sadegi\n2 Cleaver", "d:1:1: there is no card called \"Zahya Sadegi\""),
        ("Mine\nZahya Sadegi\n2 Cleaver", "d:2:1: there is no card called \"Zahya Sadegi\""),
        ("2 Cleaver\n 3 Hedge Fund", "d:2:2: Hedge Fund is a Corp card, in the Runner's deck"),
        ("Zahya\n2 Cleaver\nTao", "d:3:1: a deck has one identity"),
        ("2 ?", "d:1:1: a deck cannot hold a \"?\""),
        ("1000000000000000000 Blank\nCleaver", "d:2:1: the deck has more than 10^18 cards"),
        ("Zahya", "d: the deck has no cards"),
    ] {
        assert_eq!(deck(text).unwrap_err(), message);
    }
}

#[test]
fn numbers_are_split_in_any_way() {
    for text in [
        "3 1 120",
        "3,1,120",
        "3.0 1.0 120.0",
        "3, 1,\r\n120,\n",
        "[3, 1, 120]",
        "# sizes\n3\t1;120 # last",
        "\"3\",\"1\",\"120\"",
    ] {
        assert_eq!(numbers::read("n", text.as_bytes()).unwrap(), [3, 1, 120], "{text}");
    }
    assert_eq!(numbers::read("n", b"5,200,300").unwrap(), [5, 200, 300]);
    assert_eq!(numbers::read("n", b"1000000000000000000").unwrap(), [10u64.pow(18)]);
}

#[test]
fn wrong_or_ambiguous_numbers_are_refused() {
    for (text, start) in [
        ("1\n2,-3", "n:2:3: \"-3\" is not a whole number"),
        ("1.5", "n:1:1: \"1.5\" is not a whole number"),
        ("1000000000000000001", "n:1:1: \"1000000000000000001\" is not"),
        ("1,000", "n:1:1: \"1,000\" could be one number"),
        ("7, 1,234, 9", "n:1:4: \"1,234\" could be one number"),
        ("3;1 200", "n:1:3: \"1 200\" could be one number"),
        ("12 000", "n:1:1: \"12 000\" could be one number"),
        ("#N/A,1\n2", "n:1:1: \"#N/A\" is not"),
        (" ,\n", "n: there are no numbers"),
    ] {
        let message = numbers::read("n", text.as_bytes()).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}
