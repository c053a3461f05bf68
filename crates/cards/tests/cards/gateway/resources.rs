use crate::table::*;

#[test]
fn cookbook() {
    let t = runner_turn(r#"runner = { credits = 3, rig = ["Cookbook"], grip = ["Fermenter", "Cleaver"] }"#);
    assert_eq!(t.then("install Fermenter; yes").counters("Fermenter", Virus), 2);
    assert_eq!(t.then("install Fermenter; no").counters("Fermenter", Virus), 1);
    assert!(!t.can("install Cleaver; yes"));
}

#[test]
fn red_team() {
    let mut t = runner_turn(
        r#"runner = { clicks = 5, credits = 5, grip = ["Red Team"] }
        corp.remote = [{ ice = ["Ping"] }]"#,
    );
    assert_eq!(t.play("run hq; install Red Team; use Red Team").legal(), ["run rd", "run archives"]);
    assert_eq!(t.then("run rd; jack out").credits(Runner), 0);
    assert_eq!((t.play("run rd").credits(Runner), t.counters("Red Team", Credit)), (3, 9));
    let mut last = runner_turn(r#"runner.rig = [{ card = "Red Team", credits = 3 }]"#);
    assert_eq!((last.play("use Red Team; run hq").credits(Runner), last.zone_of("Red Team")), (3, Heap));
}

#[test]
fn smartware_distributor() {
    let mut t = runner_turn(r#"runner.rig = ["Smartware Distributor"]"#);
    assert_eq!(t.end_turn().end_turn().credits(Runner), 0);
    t.play("use rig1; use rig1").end_turn().end_turn();
    assert_eq!((t.credits(Runner), t.counters("rig1", Credit)), (1, 5));
}

#[test]
fn telework_contract() {
    let mut t = runner_turn(r#"runner = { credits = 1, grip = ["Telework Contract"] }"#);
    assert_eq!(
        (t.play("install Telework Contract; use rig1").credits(Runner), t.counters("rig1", Credit)),
        (3, 6)
    );
    assert!(!t.can("use rig1"));
    t.end_turn().end_turn().play("use rig1").end_turn().end_turn().play("use rig1");
    assert_eq!((t.credits(Runner), t.zone_of("Telework Contract")), (9, Heap));
}

#[test]
fn verbal_plasticity() {
    let t = runner_turn(r#"runner = { credits = 3, grip = ["Verbal Plasticity"] }"#);
    assert_eq!(t.then("install Verbal Plasticity; draw; draw").size(Grip), 3);
    assert_eq!(t.then("draw; install Verbal Plasticity; draw").size(Grip), 2);
    assert_eq!(t.then("install Verbal Plasticity").end_turn().play("draw").size(Hq), 2);
}
