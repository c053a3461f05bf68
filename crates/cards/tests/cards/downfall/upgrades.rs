use crate::table::*;

#[test]
fn cold_site_server() {
    let mut t = corp_turn("corp.hq.root = ['Cold Site Server']\nrunner.credits = 3");
    t.play("use Cold Site Server; use Cold Site Server").end_turn();
    let ran = t.then("run hq");
    assert_eq!((ran.clicks(Runner), ran.credits(Runner)), (1, 1));
    assert!(!t.can("credit; credit; run hq"));
    assert_eq!(t.then("run rd").clicks(Runner), 3);
    assert_eq!(t.end_turn().counters("Cold Site Server", Power), 0);
}

#[test]
fn increased_drop_rates() {
    let t = runner_turn("corp.bad_publicity = 2\ncorp.rd.cards = ['Increased Drop Rates']");
    let tagged = t.then("run rd; yes");
    assert_eq!(
        (tagged.tags(), tagged.bad_publicity(), tagged.saw(Corp, "Increased Drop Rates")),
        (1, 2, true)
    );
    let untagged = t.then("run rd");
    assert_eq!((untagged.tags(), untagged.bad_publicity()), (0, 1));
    let mut t = runner_turn("corp.bad_publicity = 1\ncorp.archives.cards = ['Increased Drop Rates']");
    assert_eq!(t.play("run archives").bad_publicity(), 0);
}

#[test]
fn letheia_nisei() {
    let t = facing(
        "Tithe",
        "corp.credits = 1\ncorp.hq.root = ['Letheia Nisei']\nrunner = { credits = 1, grip = ['3x Blank'] }",
    );
    assert_eq!(t.then("run hq; bid 0; bid 0").size(Grip), 2);
    let back = t.then("run hq; bid 0; bid 1; yes");
    assert_eq!((back.got_in(), back.size(Grip), back.zone_of("Letheia Nisei")), (true, 1, Archives));
    let left = t.then("run hq; bid 0; bid 1; yes; yes");
    assert_eq!((left.got_in(), left.size(Grip)), (false, 2));
    // A second copy has missed the first approach, even if it came later.
    let mut t = runner_turn(
        "[corp]\ncredits = 3\nscored = [{ card = 'Project Yagi-Uda', agenda = 1 }]\nhq.cards = ['Letheia Nisei']\nrd.root = ['Letheia Nisei', { card = 'Strongbox', rezzed = false }]",
    );
    t.begin("run rd; bid 1; yes; no; use Project Yagi-Uda; no; rez Letheia Nisei");
    assert!(!t.can("bid 1"));
}

#[test]
fn reduced_service() {
    let mut t = runner_turn(
        r#"corp.credits = 5
        corp.remote = [{ root = [{ card = "Reduced Service", rezzed = false }] }]
        runner = { credits = 5, grip = ["Overclock"] }"#,
    );
    assert!(!t.can("rez Reduced Service; number 5"));
    t.play("rez Reduced Service; number 3; pay");
    assert_eq!((t.credits(Corp), t.counters("Reduced Service", Power)), (2, 3));
    assert!(!t.can("run s1") && !t.can("play Overclock; run s1"));
    t.play("run hq; run s1");
    assert_eq!((t.credits(Runner), t.counters("Reduced Service", Power)), (1, 2));
}
