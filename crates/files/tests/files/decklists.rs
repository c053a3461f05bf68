use crate::face;
use netmate_cards::pool;
use netmate_files::decklist::{self, Decklist};
use netmate_rules::{Face, Side, Types};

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
         2x [url=https://example.org/3]Cleaver[/url] [i](System Gateway)[/i] [color=#FF4500]●●●●● ●[/color]",
        "Runs (2)\nZahya\nWarning: not a legal deck.\n\nNeutral (3)\n3x Sure Gamble\n\nAdam (2)\n2x Cleaver ????",
        "{mine}\nZahya\n\nCards (5)\n3x Sure Gamble\n2x Cleaver★★ ●●○○",
        "<3\nZahya\n\n23 Seconds (3)\n3x Sure Gamble( 30) 3 sets needed\n\nMagnum Opus (2)\n2x Cleaver( 6)  ●●",
        "Apex\nZahya\n[b]System Core 2019 (3)[/b]\n3x Sure Gamble\n[b]The Source (2)[/b]\n2x Cleaver",
        ";; identity-code: 30010\n;; title: 1 Carmen\n\n3 Sure Gamble [id: 01050, art: old]\n2 Cleaver [art: new]",
        ";; identity: Zahya Sadeghi: Versatile Smuggler\n3 Sure Gamble\n2 Cleaver",
        r#"{"data": [{"name": "Mine", "cards": {"01050": 1, "30010": 1, "30030": 2, "30006": 2}}], "total": 1}"#,
        "```json\n{\"cards\": {\"30010\": 1, \"30030\": 3, \"30006\": 2}}\n```",
        r#"{"data": {"attributes": {"identity_card_id": "zahya_sadeghi_versatile_smuggler",
            "card_slots": {"sure_gamble": 3, "zahya_sadeghi_versatile_smuggler": 1, "cleaver": 2}}}}"#,
        r#"{"data": [{"attributes": {"identity_card_id": "zahya_sadeghi_versatile_smuggler",
            "card_slots": {"sure_gamble": 3, "cleaver": 2}}}]}"#,
        r#"
        <?xml version="1.0"?><deck><section><card qty="1">Zahya Sadeghi: Versatile Smuggler</card></section>
        <section><card qty="3" id="00000000-0030030">Pari gagnant</card><card qty="2" id="0-0030006"/></section>
        <notes><![CDATA[<card qty="1">Carmen</card>]]></notes></deck>"#,
    ] {
        assert_eq!(deck(text).as_ref(), Ok(&expected), "{text}");
    }
}

#[test]
fn every_card_is_read_in_every_form() {
    for (card, def) in pool().cards() {
        let (title, id) = (def.title, def.id);
        let code = def.codes.split(' ').next().unwrap();
        let escaped = title.replace('&', "&amp;");
        let (count, expected) = if def.is(Types::IDENTITY) {
            (1, Decklist { identity: Some(card), cards: vec![(Face::BLANK, 1)] })
        } else {
            (2, Decklist { identity: None, cards: vec![(card, 2), (Face::BLANK, 1)] })
        };
        let size: u64 = expected.cards.iter().map(|entry| entry.1).sum();
        let lines = [
            format!("{title}\n").repeat(count),
            format!("{count} {title} [id: {code}, art: alt]"),
            format!("{count}x {title} (Set) ••"),
            format!("{count}x {escaped} ●●"),
            format!("Set ({size})\n{count}x {title}( 7) 2 sets needed ●"),
            format!("{count}x [url=https://example.org]{title}[/url] [i](Set)[/i] [color=#000]●[/color]"),
            format!("* {count}x [{title}](https://example.org) _(Set)_ ●"),
        ];
        let files = [
            format!(r#"{{"cards": {{"{code}": {count}, "Blank": 1}}}}"#),
            format!(r#"{{"card_slots": {{"{id}": {count}, "Blank": 1}}}}"#),
            format!(r#"<deck><card qty="{count}">{escaped}</card><card qty="1">Blank</card></deck>"#),
        ];
        for text in lines.map(|line| line + "\n1 Blank").into_iter().chain(files) {
            assert_eq!(
                decklist::read("d", text.as_bytes(), def.side.unwrap()).as_ref(),
                Ok(&expected),
                "{text}"
            );
        }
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
        ("Zahya Sadegi\nCore Set (2)\n2x Cleaver", "d:1:1: there is no card called \"Zahya Sadegi\""),
        ("Core Set (2)\n2x Clever( 6)", "d:2:1: there is no card called \"Clever\""),
        ("2 Cleaver\nCarmen (3)", "d:2:1: \"Carmen (3)\" reads as a heading for 3 cards, but 0 follow it"),
        (";; identity-code: 99999\n2 Cleaver", "d:1:19: there is no card called \"99999\""),
        (r#"{"cards": {"99999": 1}}"#, "d:1:12: there is no card called \"99999\""),
        (r#"{"cards": {"30075": 1}}"#, "d:1:12: Hedge Fund is a Corp card, in the Runner's deck"),
        (r#"{"cards": {"30030": -1}}"#, "d:1:21: this cannot be negative, but is -1"),
        (r#"{"data": [{}, {}]}"#, "d:1:10: the file holds 2 decks, not one"),
        (
            r#"{"history": []}"#,
            "d:1:1: this is JSON, but not a deck: it has no table of `cards` or `card_slots`",
        ),
        (r#"{"cards": {"30030": 1"#, "d:1:21: this is not valid JSON: EOF while parsing an object"),
        ("<deck>\n<card>Carmen</card></deck>", "d:2:1: this card's `qty` is missing or is no whole number"),
        ("<deck>\n<card qty='1'>Clever</card></deck>", "d:2:1: there is no card called \"Clever\""),
        ("<deck>\n<card qty=", "d:2:11: this is not valid XML: unexpected end of stream"),
        ("<?xml version='1.0'?>\n<svg/>", "d:2:1: this is XML, but not an OCTGN deck"),
        ("<!DOCTYPE html>\n<html>", "d:1:1: this is a web page, not a decklist"),
    ] {
        assert_eq!(deck(text).unwrap_err(), message);
    }
}

#[test]
fn a_deck_keeps_the_limits() {
    let refusal = |text: String| deck(&text).unwrap_err();
    assert!(refusal(format!("{{\"data\": {}{}}}", "[".repeat(99), "]".repeat(99))).contains("nested"));
    assert!(refusal(format!("<deck>{}", "<a>".repeat(200_000))).contains("not valid XML"));
    assert!(refusal(format!("<deck {}/>", "a='' ".repeat(5_001))).contains("more than 5000 attributes"));
}
