use crate::table::*;

#[test]
fn complete_image() {
    let table = |runner: &str| {
        corp_turn(&format!(
            "corp = {{ credits = 4, hq.cards = ['Complete Image'] }}\n[runner]\ngrip = ['2x Sure Gamble']\nheap = ['Corroder']\n{runner}"
        ))
    };
    let mut t = table("points = 3\nlast_turn.successful_runs = ['hq']");
    let missed = t.then("play Complete Image; name Corroder");
    assert_eq!((missed.size(Grip), missed.turn()), (1, Runner));
    assert_eq!(t.then("play Complete Image; name Sure Gamble; name something else").size(Grip), 0);
    assert_eq!(
        t.begin("play Complete Image").legal(),
        ["name Corroder", "name Sure Gamble", "name something else"]
    );
    assert_eq!(t.then("name Sure Gamble; name Sure Gamble; name Corroder").winner(), Some((Corp, Flatline)));
    assert!(!table("points = 2\nlast_turn.successful_runs = ['hq']").can("play Complete Image"));
    assert!(!table("points = 3").can("play Complete Image"));
}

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
fn game_over() {
    let table = |past: &str| {
        corp_turn(&format!(
            "corp = {{ credits = 4, hq.cards = ['Game Over'] }}\n[runner]\ncredits = 4\nrig = ['Corroder', 'Leech', 'Rezeki', 'Docklands Pass']\n{past}"
        ))
    };
    let t = table("last_turn.happened = [{ what = 'stolen' }]");
    let all = t.then("play Game Over; choose 3");
    assert_eq!((all.titles(Heap), all.bad_publicity()), (vec!["Leech", "Rezeki"], 1));
    let saved = t.then("play Game Over; choose 3; no; pay");
    assert_eq!((saved.titles(Heap), saved.credits(Runner)), (vec!["Leech"], 1));
    assert_eq!(t.then("play Game Over; choose 2").titles(Heap), ["Docklands Pass"]);
    assert!(!table("").can("play Game Over"));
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
