use crate::table::*;

#[test]
fn demolisher() {
    let mut t = runner_turn(
        r#"runner = { credits = 3, rig = ["Demolisher"] }
        corp.remote = [{ root = ["Roughneck Repair Squad"] }]
        corp.hq.cards = ["Nanoetching Matrix"]"#,
    );
    assert_eq!(t.memory_limit(), 5);
    assert_eq!(t.play("run s1; trash").credits(Runner), 2);
    assert_eq!(t.play("run hq; trash").credits(Runner), 0);
}

#[test]
fn flip_switch() {
    let t = facing("Tithe", "runner = { tags = 1, rig = ['Flip Switch'], grip = ['Blank'] }");
    assert_eq!(t.then("use Flip Switch@rig1 #2").tags(), 0);
    let left = t.clone().begin("run hq").meet_ice().then("use Flip Switch@rig1");
    assert_eq!((left.got_in(), left.size(Grip), left.zone_of("Flip Switch")), (false, 1, Heap));
    let mut t = runner_turn(
        "corp.credits = 1\ncorp.remote = [{ root = ['Ash 2X3ZB9CY'] }]\nrunner.rig = ['Flip Switch']",
    );
    t.begin("run s1");
    while !matches!(t.prompt(), netmate_rules::Prompt::Interrupt(_)) {
        t.begin("pass");
    }
    let strength = |script: &str| {
        let mut t = t.clone();
        let netmate_rules::Prompt::Trace { strength } = t.begin(script).prompt() else { panic!("no trace") };
        strength
    };
    assert_eq!((strength("pass"), strength("use Flip Switch")), (4, 0));
    assert!(!corp_turn("runner = { tags = 1, rig = ['Flip Switch'] }").can("use Flip Switch"));
}

#[test]
fn supercorridor() {
    let table = |credits: u64| {
        runner_turn(&format!(
            "corp.credits = 3\nrunner = {{ clicks = 1, credits = {credits}, rig = ['Supercorridor'] }}"
        ))
    };
    assert_eq!((table(0).memory_limit(), table(0).hand_size(Runner)), (6, 6));
    assert_eq!(table(2).play("credit; yes").credits(Runner), 5);
    assert!(!table(1).can("credit; yes") && !table(3).can("credit; yes"));
}

#[test]
fn lucky_charm() {
    let t = runner_turn("runner.rig = ['Lucky Charm']\ncorp.rd.ice = ['Ice Wall']");
    assert!(!t.can("run rd; use Lucky Charm"));
    let saved = t.then("run hq; run rd; use Lucky Charm");
    assert_eq!((saved.got_in(), saved.zone_of("Lucky Charm")), (true, Removed));
}

#[test]
fn masterwork_v37() {
    let table = |credits| {
        runner_turn(&format!(
            "runner = {{ credits = {credits}, rig = ['Masterwork (v37)'], grip = ['2x T400 Memory Diamond'] }}"
        ))
    };
    let mut t = table(5).then("run hq; install T400 Memory Diamond");
    assert_eq!((t.credits(Runner), t.size(Grip), t.memory_limit()), (2, 2, 6));
    assert_eq!((t.play("install T400 Memory Diamond").credits(Runner), t.size(Grip)), (0, 1));
    assert_eq!(table(2).then("run hq; install T400 Memory Diamond").clicks(Runner), 2);
}
