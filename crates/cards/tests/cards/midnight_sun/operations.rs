use crate::table::*;

#[test]
fn backroom_machinations() {
    let mut t = corp_turn(
        "corp = { credits = 4, hq.cards = ['2x Backroom Machinations'] }
        runner.tags = 1",
    );
    t.play("play Backroom Machinations");
    assert_eq!((t.points(Corp), t.tags(), t.credits(Corp)), (1, 0, 2));
    assert!(!t.can("play Backroom Machinations"));
}

#[test]
fn extract() {
    let t = corp_turn("corp = { credits = 3, hq = { cards = ['Extract'], ice = ['Enigma'] } }");
    assert_eq!(t.then("play Extract; no").credits(Corp), 6);
    let t = t.then("play Extract; yes");
    assert_eq!((t.credits(Corp), t.zone_of("Enigma")), (9, Archives));
}

#[test]
fn mutually_assured_destruction() {
    let t = corp_turn(
        "corp = { credits = 4, hq = { cards = ['Mutually Assured Destruction'], ice = [{ card = 'Enigma', hosted = ['Botulus'] }, 'Tithe', 'Ping', { card = 'Archer', rezzed = false }] } }",
    );
    assert!(!t.can("credit; play Mutually Assured Destruction"));
    assert!(!t.can("play Mutually Assured Destruction; pick Archer"));
    let t = t.then("play Mutually Assured Destruction; pick Enigma; pick Tithe; done");
    assert_eq!((t.tags(), t.size(Ice)), (2, 2));
}

#[test]
fn trust_operation() {
    let board = |tags| {
        corp_turn(&format!(
            "runner = {{ tags = {tags}, rig = ['Cookbook', 'Corroder'] }}
        corp.hq = {{ cards = ['Trust Operation'], ice = ['Enigma'] }}
        corp.archives.cards = ['Archer', {{ card = 'Greenmail', faceup = false }}]"
        ))
    };
    assert!(!board(0).can("play Trust Operation"));
    let t = board(1).then("play Trust Operation; install Archer on hq");
    assert_eq!((t.titles(Rig), t.size(Ice), t.faceup("Archer")), (vec!["Corroder"], 2, true));
    let t = board(1).then("play Trust Operation; install Greenmail in new");
    assert_eq!(
        (t.zone_of("Greenmail"), t.faceup("Greenmail"), t.saw(Runner, "Greenmail")),
        (Root, false, true)
    );
}

#[test]
fn big_deal() {
    let table = |agenda| {
        corp_turn(&format!(
            "corp = {{ credits = 17, hq.cards = ['Big Deal'], remote = [{{ root = ['{agenda}'] }}] }}"
        ))
    };
    let t = table("Offworld Office").then("play Big Deal; pick Offworld Office");
    assert_eq!((t.points(Corp), t.credits(Corp), t.zone_of("Big Deal"), t.turn()), (2, 7, Removed, Runner));
    assert!(!table("Offworld Office").can("play Big Deal; no; score Offworld Office"));
    assert_eq!(table("Send a Message").then("play Big Deal").counters("Send a Message", Advancement), 4);
}

#[test]
fn mitosis() {
    // Unlike the rules of its ruling's day, the current ones let a card be played to no effect.
    assert!(corp_turn("corp = { credits = 3, hq.cards = ['Mitosis'] }").can("play Mitosis"));
    let t = corp_turn(
        "corp = { credits = 9, hq.cards = ['Mitosis', 'Superconducting Hub', 'Nico Campaign'], remote = [{ ice = ['Ice Wall'] }] }",
    );
    assert!(!t.can("play Mitosis; install Nico Campaign in s1; install Superconducting Hub in new"));
    let mut both = t.then("play Mitosis; install Superconducting Hub in new; install Nico Campaign in new");
    assert_eq!(["Superconducting Hub", "Nico Campaign"].map(|card| both.counters(card, Advancement)), [2, 2]);
    assert!(!both.legal().contains(&"rez Nico Campaign".to_owned()));
    assert!(!both.can("advance Superconducting Hub; score Superconducting Hub"));
    assert!(both.can("credit; rez Nico Campaign") && both.play("credit").turn() == Runner);
    assert_eq!(
        t.then("play Mitosis; install Nico Campaign in new; no").counters("Nico Campaign", Advancement),
        2
    );
}
