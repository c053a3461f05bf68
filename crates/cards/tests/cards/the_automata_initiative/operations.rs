use crate::table::*;

#[test]
fn armed_asset_protection() {
    let gained = |archives: &str| {
        corp_turn(&format!(
            "corp.credits = 2
        corp.hq.cards = ['Armed Asset Protection']
        corp.archives.cards = [{archives}]"
        ))
        .then("play Armed Asset Protection")
        .credits(Corp)
    };
    assert_eq!(gained(""), 3);
    assert_eq!(gained("'Enigma', 'Tithe', { card = 'Greenmail', faceup = false }"), 4);
    assert_eq!(gained("'Enigma', 'Greenmail', 'Hedge Fund', 'Snare!', 'Strongbox'"), 10);
}

#[test]
fn greasing_the_palm() {
    let start = |tags: u8| {
        corp_turn(&format!(
            "corp.credits = 3
        corp.hq.cards = ['Greasing the Palm', 'Enigma']
        runner.tags = {tags}"
        ))
    };
    let t = start(1).then("play Greasing the Palm; install Enigma on hq; yes");
    assert_eq!((t.credits(Corp), t.tags(), t.counters("Enigma", Advancement)), (5, 0, 1));
    assert_eq!(start(1).then("play Greasing the Palm; no; yes").tags(), 0);
    assert!(!start(0).can("play Greasing the Palm; install Enigma on hq; yes"));
}

#[test]
fn mindscaping() {
    let start = |tags: u8| {
        corp_turn(&format!(
            "corp.credits = 2
        corp.hq.cards = ['Mindscaping', 'Enigma']
        runner.tags = {tags}
        runner.grip = ['5x Blank']"
        ))
    };
    let t = start(0).then("play Mindscaping; choose 1; pick Enigma");
    assert_eq!((t.credits(Corp), t.size(Hq), t.place("Enigma")), (4, 2, "rd1".into()));
    assert_eq!([0, 2, 4].map(|tags| start(tags).then("play Mindscaping; choose 2").size(Grip)), [5, 3, 2]);
}

#[test]
fn pivot() {
    let start = |points: u8| {
        corp_turn(&format!(
            "corp.credits = 6
        corp.points = {points}
        corp.hq.cards = ['Pivot']
        corp.rd.cards = ['Enigma', 'Hedge Fund', 'Greenmail']"
        ))
    };
    assert!(
        !start(2).can("play Pivot; pick Enigma") && !start(2).can("play Pivot; pick Greenmail; choose 2")
    );
    let t = start(2).then("play Pivot; pick Greenmail");
    assert_eq!((t.clicks(Corp), t.titles(Hq), t.saw(Runner, "Greenmail")), (1, vec!["Greenmail"], true));
    let t = start(3).then("play Pivot; pick Hedge Fund; choose 1; play Hedge Fund");
    assert_eq!((t.clicks(Corp), t.credits(Corp)), (1, 9));
    let t = start(3).then("play Pivot; pick Greenmail; choose 2; install Greenmail in new");
    assert_eq!((t.clicks(Corp), t.zone_of("Greenmail")), (1, Root));
}

#[test]
fn your_digital_life() {
    let game = corp_turn(
        "corp.credits = 2
        corp.hq.cards = ['Your Digital Life', '4x Blank']",
    );
    assert_eq!(game.then("play Your Digital Life").credits(Corp), 4);
}

#[test]
fn oppo_research() {
    let table = |points, thefts| {
        corp_turn(&format!(
            "corp = {{ credits = 7, points = {points}, hq.cards = ['Oppo Research'] }}
        runner.last_turn.steals_and_trashes = {thefts}"
        ))
    };
    assert!(!table(3, 0).can("play Oppo Research") && !table(2, 1).can("play Oppo Research; pay"));
    let t = table(3, 1).then("play Oppo Research; pay");
    assert_eq!((t.tags(), t.credits(Corp), t.turn(), t.zone_of("Oppo Research")), (4, 0, Runner, Archives));
}
