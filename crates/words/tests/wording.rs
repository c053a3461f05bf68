//! Cards in words.

use netmate_cards::pool;
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, How, Side, Subtypes, Types, What, at_once, instructions};
use netmate_words::wording;
use std::collections::HashSet;

fn def(title: &str) -> &'static CardDef {
    pool().def(pool().titled(title).unwrap())
}

fn assert_says(title: &str, words: &str) {
    let lines = wording::card(def(title));
    assert!(lines.iter().any(|line| line.contains(words)), "{title}: {lines:?}");
}

/// As the only ability of a Corp card.
fn said(ability: Ability) -> String {
    let mut def = CardDef { abilities: vec![ability], ..CardDef::default() };
    def.printed.side = Some(Side::Corp);
    wording::card(&def).concat()
}

#[test]
fn every_supported_card_is_worded_without_the_engines_terms() {
    for (_, def) in pool().cards().filter(|(_, def)| def.supported) {
        let lines = wording::card(def);
        assert!(lines.len() >= def.abilities.len() + def.subroutines.len(), "{}", def.title);
        for line in lines {
            let leaks = line.split(|c: char| !c.is_alphanumeric()).any(|word| word == "N" || word == "It");
            let stray_x = line.contains(" X ")
                && !line.contains("number X")
                && !line.contains("X as ")
                && def.most_x.is_none();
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
        ("Fast Track", "Search R&D for an agenda (and shuffle); then reveal it, then put it in HQ."),
        ("Knowledge Seeker", "put the looked-at cards back in any order."),
        ("Spin Doctor", "shuffle up to 2 cards from Archives into R&D."),
        ("Top-Down Solutions", "install up to 2 cards from HQ, one at a time."),
        ("Cacophony", "the Corp trashes 3 cards: any from HQ, and the rest off the top of R&D."),
        ("Fermenter", "gain 2 credits for each virus counter on this card."),
        ("Transfer of Wealth", "the Corp loses 3 credits, then gain 2 credits for each credit lost."),
        ("Red Team", "run a central server that has not been run this turn;"),
        ("Account Siphon", "instead of breaching, you may make the Corp lose up to 5 credits and you gain"),
    ] {
        assert_says(title, words);
    }
}

#[test]
fn a_pattern_is_worded_for_each_use() {
    for (title, words) in [
        ("Cacophony", "The first time each turn that the Runner steals or trashes a Corp card:"),
        ("Plascrete Carapace", "prevent 1 meat damage (when meat damage would be dealt)."),
        ("Sneakdoor Beta", "when the run would succeed: switch the run to HQ."),
        ("Clot", "The Corp cannot score any agenda installed this turn."),
        ("DZMZ Optimizer", "Installing a program costs 1 credit less (only the first time each turn)."),
        ("Magistrate Revontulet", "To steal an agenda, the Runner must also pay 3 credits."),
        ("Open Market", "can pay to install a connection or job resource."),
        ("Petty Cash", "only if no action has been finished this turn."),
        ("Punitive Counterstrike", "for each printed agenda point stolen in the Runner's last turn."),
        ("The Tungsten Tailor", "on a piece of ice whose strength is at most 0: gain 1 credit."),
    ] {
        assert_says(title, words);
    }
}

#[test]
fn every_kind_of_happening_has_words_of_its_own() {
    let mut seen = HashSet::new();
    for what in !What::Damage | What::Damage {
        let uses = [
            when(what, nothing()),
            would(what, prevent(1)),
            forbids(what),
            costs_more(what, 1),
            whenever_true(this_turn(what), nothing()),
            whenever_true(!last_turn(Side::Corp, what), nothing()),
        ];
        for line in uses.map(said) {
            assert!(!line.contains(['{', '_']) && !line.contains("  "), "{what:?}: {line}");
            assert!(seen.insert(line), "{what:?} reads like another kind");
        }
    }
}

#[test]
fn separate_instructions_read_differently_from_one() {
    let [gain, draw] = [gain(Side::Corp, 1), draw(Side::Corp, 1)];
    let said = |effect: Effect| said(paid(clicks(1), effect));
    assert_eq!(said(at_once![gain, draw]), "1 click: gain 1 credit and draw 1 card.");
    assert_eq!(said(instructions![gain, draw]), "1 click: gain 1 credit, then draw 1 card.");
    let [inside, outside] =
        [only_if(tagged(), instructions![gain, draw]), instructions![only_if(tagged(), gain), draw]]
            .map(said);
    assert_eq!(inside, "1 click: if the Runner is tagged, gain 1 credit, then draw 1 card.");
    assert_eq!(outside, "1 click: if the Runner is tagged, gain 1 credit; then draw 1 card.");
}

#[test]
fn an_if_shows_when_it_is_read() {
    let (scored, gain) = (on(What::Scored), gain(Side::Corp, 1));
    let ways = [
        (
            when(scored.given(tagged()), gain),
            "When an agenda is scored, if the Runner is tagged: gain 1 credit.",
        ),
        (
            when(scored, only_if(tagged(), gain)),
            "When an agenda is scored: if the Runner is tagged, gain 1 credit.",
        ),
        (
            when(scored, gain).provided(tagged()),
            "While the Runner is tagged, when an agenda is scored: gain 1 credit.",
        ),
        (
            when(first_each_turn(scored.given(tagged())), gain),
            "The first time each turn that an agenda is scored and the Runner is tagged: gain 1 credit.",
        ),
        (
            when(first_each_turn(scored).given(tagged()), gain),
            "The first time each turn that an agenda is scored, if the Runner is tagged: gain 1 credit.",
        ),
    ];
    ways.into_iter().for_each(|(ability, words)| assert_eq!(said(ability), words));
}

#[test]
fn gifts_blanks_and_durations_have_their_english() {
    let sentries = Filter::Has(Subtypes::SENTRY);
    let gift = Gift::Subroutines { effect: end_run(), count: 2.into(), first: true };
    let blank = Op::Linger(Kind::Blanks(in_rig(Types::RESOURCE)).into(), Until::NextTurnBegins(Side::Corp));
    for (ability, words) in [
        (forbids(What::Trashed), "No card can be trashed."),
        (
            Kind::Gains(sentries, gift).into(),
            "Each sentry has 2 extra subroutines at the start: end the run.",
        ),
        (
            Kind::Gains(sentries, Gift::Ability(when(What::Encountered, tag(1)).own())).into(),
            "Each sentry gains [when this card is encountered: the Runner takes 1 tag].",
        ),
        (
            paid(clicks(1), blank),
            "1 click: until the Corp's next turn begins, each installed resource has no abilities.",
        ),
        (
            costs_more(on(What::RunBegins).at(Site::Mark), 2),
            "Beginning a run on the mark costs 2 credits more.",
        ),
        (
            would(on(What::Damage).how(How::Net), instead(tag(1))),
            "When net damage would be dealt: instead the Runner takes 1 tag.",
        ),
    ] {
        assert_eq!(said(ability), words);
    }
}

#[test]
fn parts_of_a_card_are_worded_alone() {
    assert_eq!(wording::summary(def("Enigma")), "Ice: code gate. Cost 3, strength 2.");
    assert_eq!(wording::effect(def("Enigma").subroutines[0].0), "the Runner loses 1 click");
    assert_eq!(wording::cost(def("All-nighter").abilities[0].cost().unwrap()), "1 click, trash this card");
}

#[test]
fn what_a_definition_says_in_a_roundabout_way_is_said_plainly() {
    for (title, words) in [
        ("Moshing", "also trash 3 cards from the grip."),
        ("Moon Pool", "reveal the earlier card and reveal it"),
        ("Moon Pool", "]; if none is chosen, shuffle R&D."),
        ("Brasília Government Grid", "the card that triggered this has +3 strength."),
        ("Slap Vandal", "cannot break more than 1 subroutine with this card in each encounter."),
        ("Umbrella", "cannot break more than 3 subroutines with this card at a time."),
        ("Unsmiling Tsarevna", "more than 1 printed subroutine on the chosen card in each encounter."),
        ("Trieste Model Bioroids", "on the chosen card by using an ability of a Runner card."),
        ("Harmony AR Therapy", "up to 5 cards from the heap (no two with the same name)"),
        ("Mitosis", "that is it or the earlier card"),
        ("Afshar", "only if this card is in or protecting HQ"),
        ("The Nihilist", "remove 1 virus counter from it (2 times, at once)"),
        ("The Nihilist", "if so, [the Corp may trash the top card of R&D; if not, draw 2 cards]."),
    ] {
        assert_says(title, words);
    }
}

#[test]
fn one_card_keeps_what_else_is_asked_of_it() {
    let rezzed_host = Filter::Is(Which::Host) & Filter::Rezzed;
    assert_eq!(
        said(Kind::Blanks(rezzed_host).into()).split(" has ").next(),
        Some("Its host (if it is rezzed)")
    );
}

#[test]
fn empty_instructions_leave_no_words() {
    for (_, def) in pool().cards() {
        let text = wording::card(def).concat().to_lowercase();
        let empty = ["then do nothing", "so, do nothing", "otherwise do nothing", "then then"];
        assert!(!empty.iter().any(|words| text.contains(words)), "{}: {text}", def.title);
    }
}
