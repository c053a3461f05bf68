use crate::table::*;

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
