use crate::table::*;

#[test]
fn focus_group() {
    let position = r#"corp = { credits = 6, hq = { cards = ["Focus Group"], ice = ["Enigma", "Tithe"] } }
        runner.grip = ["2x Sure Gamble", "Cleaver"]"#;
    assert!(!corp_turn(position).can("play Focus Group"));
    let mut t = corp_turn(&format!("{position}\nrunner.last_turn.successful_runs = ['hq']"));
    t.begin("play Focus Group");
    assert!(!t.can("choose 1; number 3") && !t.can("choose 3; number 2"));
    assert_eq!(t.then("choose 1; number 2; no").credits(Corp), 3);
    t.play("choose 1; number 2; pay; pick Enigma");
    assert_eq!((t.credits(Corp), t.counters("Enigma", Advancement), t.saw(Corp, "Cleaver")), (1, 2, true));
}

#[test]
fn fully_operational() {
    let mut t = corp_turn(
        r#"corp.credits = 1
        corp.hq = { cards = ["Fully Operational"], ice = ["Tithe"], root = ["Crisium Grid"] }
        corp.remote = [{ ice = ["Enigma"], root = ["Greenmail"] }, { ice = ["Enigma"] }, { root = ["Greenmail"] }]"#,
    );
    assert_eq!(t.then("play Fully Operational; choose 1; choose 1").credits(Corp), 4);
    t.play("play Fully Operational; choose 1; choose 2");
    assert_eq!((t.credits(Corp), t.size(Hq)), (2, 2));
    assert!(!t.can("choose 1"));
}

#[test]
fn red_level_clearance() {
    let mut t =
        corp_turn("corp = { credits = 1, hq.cards = ['Red Level Clearance', 'Greenmail', 'Enigma'] }");
    t.begin("play Red Level Clearance");
    assert!(!t.can("choose 2; choose 2") && !t.can("choose 3; install Greenmail in new"));
    let drawn = t.then("choose 2; choose 1");
    assert_eq!((drawn.credits(Corp), drawn.size(Hq), drawn.clicks(Corp)), (2, 4, 2));
    t.play("choose 3; install Enigma on rd; choose 4");
    assert_eq!((t.place("Enigma"), t.clicks(Corp)), ("rd.ice1".into(), 3));
}

#[test]
fn secure_and_protect() {
    let mut t = corp_turn(
        r#"corp.credits = 3
        corp.hq = { cards = ["Secure and Protect", "Ice Wall"], ice = ["4x Tithe"] }
        corp.rd.cards = ["Hedge Fund", "Enigma", "Blank"]
        corp.remote = [{ root = ["Greenmail"] }]"#,
    );
    t.begin("play Secure and Protect");
    assert!(!t.can("pick Hedge Fund"));
    t.begin("pick Enigma");
    assert!(!t.can("install Enigma on s1") && !t.can("install Enigma on new"));
    t.play("install Enigma on hq");
    assert_eq!((t.credits(Corp), t.clicks(Corp), t.place("Enigma")), (1, 1, "hq.ice1".into()));
    assert!(t.saw(Runner, "Enigma") && t.is_shuffled(Rd) && t.can("install Ice Wall on s1"));
}
