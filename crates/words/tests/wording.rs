//! Cards in words.

use netmate_cards::pool;
use netmate_rules::CardDef;
use netmate_words::wording;

fn def(title: &str) -> &'static CardDef {
    pool().def(pool().titled(title).unwrap())
}

#[test]
fn every_supported_card_is_worded_without_the_engines_terms() {
    for (_, def) in pool().cards().filter(|(_, def)| def.supported) {
        let lines = wording::card(def);
        assert!(lines.len() >= def.abilities.len() + def.subroutines.len(), "{}", def.title);
        for line in lines {
            let leaks = line.split(|c: char| !c.is_alphanumeric()).any(|word| word == "N" || word == "It");
            let stray_x = line.contains(" X ") && !line.contains("number X");
            assert!(
                !leaks && !stray_x && !line.contains("  ") && !line.contains(['{', '_']),
                "{}: {line}",
                def.title
            );
        }
    }
}

#[test]
fn phrases_of_several_words_read_as_one() {
    for (title, words) in [
        ("Regolith Mining License", "1 click: collect 3 credits from this card."),
        ("Fast Track", "Search R&D for an agenda (and shuffle); reveal it, then put it in HQ."),
        ("Knowledge Seeker", "put the looked-at cards back in any order."),
        ("Spin Doctor", "shuffle up to 2 cards from Archives into R&D."),
        ("Top-Down Solutions", "install up to 2 cards from HQ, one at a time."),
        ("Cacophony", "the Corp trashes 3 cards: any from HQ, and the rest off the top of R&D."),
        ("Fermenter", "gain 2 credits for each virus counter on this card."),
        ("Transfer of Wealth", "the Corp loses 3 credits, then gain 2 credits for each credit lost."),
    ] {
        let lines = wording::card(def(title));
        assert!(lines.iter().any(|line| line.ends_with(words)), "{title}: {lines:?}");
    }
}

#[test]
fn parts_of_a_card_are_worded_alone() {
    assert_eq!(wording::summary(def("Enigma")), "Ice: code gate. Cost 3, strength 2.");
    assert_eq!(wording::effect(def("Enigma").subroutines[0].0), "the Runner loses 1 click");
    assert_eq!(wording::cost(def("All-nighter").abilities[0].cost().unwrap()), "1 click, trash this card");
}
