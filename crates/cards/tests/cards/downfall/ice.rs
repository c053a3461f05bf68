use crate::table::*;

#[test]
fn afshar() {
    let rig = "runner = { credits = 5, rig = ['Buzzsaw'] }";
    let t = facing("Afshar", &format!("{rig}\ncorp.rd.ice = ['Afshar']"));
    let stopped = t.then("run hq");
    assert_eq!((stopped.got_in(), stopped.credits(Runner)), (false, 3));
    assert!(!t.can("run hq; break 1 with Buzzsaw; sub 2"));
    assert!(!t.can("run hq; break 1 with Buzzsaw; break 2 with Buzzsaw"));
    let mut through = t.then("run hq; break 2 with Buzzsaw");
    assert_eq!((through.got_in(), through.credits(Runner)), (true, 2));
    assert!(through.play("run hq; break 2 with Buzzsaw").got_in());
    let elsewhere = t.then("run rd; break 1 with Buzzsaw; sub 2");
    assert_eq!((elsewhere.got_in(), elsewhere.credits(Runner)), (true, 4));

    let mut t = facing("{ card = 'Afshar', hosted = ['Sub Boost'] }", rig);
    assert!(t.play("run hq; break 2 with Buzzsaw; sub 3").got_in());
}

#[test]
fn congratulations() {
    let mut t = facing("Congratulations!", "");
    t.play("run hq");
    assert_eq!((t.credits(Corp), t.credits(Runner)), (3, 1));
    assert_eq!(facing("{ card = 'Congratulations!', rezzed = false }", "").play("run hq").credits(Corp), 0);
}

#[test]
fn rime() {
    let t = facing(
        r#""Tithe", { card = "Rime", rezzed = false }"#,
        "corp.rd.ice = ['Ice Wall']\nrunner = { credits = 2, grip = ['Blank'] }",
    );
    let mut early = t.clone();
    assert_eq!(early.begin("run hq").legal(), ["rez Rime", "pass"]);
    assert_eq!(early.size(Grip), 1);
    early.begin("rez Rime");
    assert_eq!(["Tithe", "Rime", "Ice Wall"].map(|ice| early.strength_of(ice)), [2, 1, 1]);
    assert_eq!(early.settle().credits(Runner), 1);
    assert!(!t.can("run archives; rez Rime"));
    assert!(!t.can("rez Rime"));
}

#[test]
fn saisentan() {
    let t = facing("Saisentan", "runner.grip = ['7x Sure Gamble']");
    assert_eq!(t.then("run hq; choose 1").size(Grip), 1);
    assert_eq!(t.then("run hq; choose 2").size(Grip), 4);
    // The extra damage comes in the middle of this gained subroutine, and is still not its doing.
    let t = facing(
        "Saisentan",
        "runner = { grip = ['9x Sure Gamble'], stack = ['Sure Gamble'], rig = ['Stick and Poke'] }",
    );
    assert_eq!(t.then("run hq; choose 1").size(Grip), 2);
}

#[test]
fn sandstone() {
    let mut t = facing("Sandstone", "");
    assert_eq!(t.strength_of("Sandstone"), 6);
    t.play("run hq; run hq");
    assert_eq!((t.got_in(), t.counters("Sandstone", Virus), t.strength_of("Sandstone")), (false, 2, 4));
    assert_eq!(t.end_turn().play("purge").strength_of("Sandstone"), 6);
}

#[test]
fn trebuchet() {
    let mut t = facing(
        "{ card = 'Trebuchet', rezzed = false }",
        r#"corp.credits = 8
        corp.hq.cards = ["Offworld Office"]
        runner = { credits = 6, rig = ["Cookbook", "Corroder"] }"#,
    );
    t.begin("run hq; rez Trebuchet; pick Cookbook");
    assert_eq!((t.bad_publicity(), t.titles(Heap)), (1, vec!["Cookbook"]));
    assert_eq!(t.then("bid 0; bid 6").points(Runner), 2);
    t.play("bid 1; bid 6");
    assert_eq!((t.got_in(), t.points(Runner)), (true, 0));
}

#[test]
fn hagen() {
    let t = facing("Hagen", "runner.rig = ['Corroder', 'Unity', 'Mayfly']");
    assert_eq!(t.strength_of("Hagen"), 3);
    let hit = t.then("run hq");
    assert_eq!((hit.titles(Heap), hit.got_in()), (vec!["Mayfly"], false));
}

#[test]
fn loot_box() {
    let t = facing(
        "Loot Box",
        "runner = { credits = 2, stack = ['Corroder', 'Sure Gamble', 'Cleaver', 'Carmen'] }",
    );
    assert!(!t.then("run hq; no").got_in() && !t.can("run hq; pay; pick Carmen"));
    let looted = t.then("run hq; pay; pick Sure Gamble");
    assert_eq!(
        (looted.credits(Corp), looted.titles(Grip), looted.zone_of("Loot Box")),
        (5, vec!["Sure Gamble"], Archives)
    );
    assert!(looted.is_shuffled(Stack) && looted.saw(Runner, "Cleaver") && looted.got_in());
}
