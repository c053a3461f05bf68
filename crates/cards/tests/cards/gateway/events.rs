use crate::table::*;

#[test]
fn creative_commission() {
    let mut t = runner_turn(r#"runner = { clicks = 3, credits = 1, grip = ["2x Creative Commission"] }"#);
    t.play("play Creative Commission");
    assert_eq!((t.credits(Runner), t.clicks(Runner)), (5, 1));
    assert_eq!(t.play("play Creative Commission").credits(Runner), 9);
}

#[test]
fn jailbreak() {
    let t = runner_turn(
        r#"runner.grip = ["Jailbreak"]
        corp.hq.cards = ["3x Sprint"]
        corp.rd.cards = ["Ping", "Tithe", "Pharos"]"#,
    );
    assert_eq!(t.then("play Jailbreak").legal(), ["run hq", "run rd"]);
    assert_eq!(t.then("play Jailbreak; run hq").accessed(), ["Sprint", "Sprint"]);
    assert_eq!(t.then("play Jailbreak; run rd; jack out").size(Grip), 0);
    let t = t.then("play Jailbreak; run rd; run rd");
    assert_eq!((t.accessed(), t.size(Grip)), (&["Ping", "Tithe", "Ping"][..], 1));
}

#[test]
fn mutual_favor() {
    let t = runner_turn(r#"runner = { credits = 3, grip = ["Mutual Favor"], stack = ["Leech", "Cleaver"] }"#);
    assert!(!t.can("play Mutual Favor; pick Leech"));
    let found = t.then("play Mutual Favor; pick Cleaver");
    assert_eq!(found.zone_of("Cleaver"), Grip);
    assert!(found.saw(Corp, "Cleaver") && found.is_shuffled(Stack));
    assert_eq!(t.then("run hq; play Mutual Favor; pick Cleaver; no").zone_of("Cleaver"), Grip);
    let t = t.then("run hq; play Mutual Favor; pick Cleaver; install Cleaver");
    assert_eq!((t.zone_of("Cleaver"), t.credits(Runner), t.clicks(Runner)), (Rig, 0, 2));
}

#[test]
fn overclock() {
    let mut t = facing(
        "Ice Wall",
        r#"runner = { credits = 1, grip = ["Overclock"], rig = ["Cleaver"] }
        corp.hq.cards = ["Clearinghouse"]"#,
    );
    t.begin("play Overclock; run hq; break 1 with Cleaver");
    assert_eq!(t.counters("Overclock", Credit), 4);
    t.play("trash");
    assert_eq!(
        (t.zone_of("Clearinghouse"), t.zone_of("Overclock"), t.spendable(Runner)),
        (Archives, Heap, 0)
    );
}

#[test]
fn sure_gamble() {
    let mut t = runner_turn(r#"runner = { credits = 4, grip = ["Sure Gamble"] }"#);
    assert!(!t.can("play Sure Gamble"));
    assert_eq!(t.play("credit; play Sure Gamble").credits(Runner), 9);
}

#[test]
fn tread_lightly() {
    let t = facing(
        r#"{ card = "Tithe", rezzed = false }"#,
        r#"corp.credits = 5
        corp.hq.root = [{ card = "AMAZE Amusements", rezzed = false }]
        runner = { credits = 1, grip = ["Tread Lightly", "Blank"] }"#,
    );
    let mut during = t.clone();
    assert_eq!(during.begin("play Tread Lightly; run hq; rez AMAZE Amusements").credits(Corp), 4);
    assert_eq!(during.begin("rez Tithe").credits(Corp), 1, "4 to rez, and its subroutine gives 1");
    assert_eq!(t.then("play Tread Lightly; run rd; run hq; rez Tithe").credits(Corp), 5);
}

#[test]
fn vrcation() {
    let mut t = runner_turn(r#"runner = { credits = 1, grip = ["VRcation"] }"#);
    t.play("play VRcation");
    assert_eq!((t.size(Grip), t.clicks(Runner), t.credits(Runner)), (4, 2, 0));
}

#[test]
fn wildcat_strike() {
    let mut t = runner_turn(r#"runner = { credits = 2, grip = ["Wildcat Strike"] }"#);
    assert_eq!(t.begin("play Wildcat Strike").decider(), Some(Corp));
    assert_eq!((t.then("choose 1").credits(Runner), t.then("choose 2").size(Grip)), (6, 4));
}
