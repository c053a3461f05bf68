use crate::table::*;

#[test]
fn blueberry_diesel() {
    let mut t = runner_turn(
        "runner = { grip = ['Blueberry Diesel'], stack = ['Carmen', 'Cleaver', 'Leech', 'Unity'] }",
    );
    t.begin("play Blueberry Diesel");
    assert!(!t.can("pick Leech"));
    assert_eq!(t.then("no").titles(Grip), ["Carmen", "Cleaver"]);
    t.play("pick Carmen");
    assert_eq!((t.titles(Grip), t.titles(Stack)), (vec!["Cleaver", "Leech"], vec!["Unity", "Carmen"]));
}

#[test]
fn direct_access() {
    let mut t = runner_turn(
        r#"runner = { identity = "Zahya", credits = 1, grip = ["Direct Access"] }
        corp.identity = "Haas-Bioroid: Stronger Together"
        corp.hq.cards = ["Blank"]
        corp.rd.ice = ["Brân 1.0"]"#,
    );
    assert_eq!(t.strength_of("Brân 1.0"), 7);
    t.begin("play Direct Access");
    assert_eq!(t.strength_of("Brân 1.0"), 6);
    let kept = t.then("run hq");
    assert_eq!((kept.zone_of("Direct Access"), kept.strength_of("Brân 1.0")), (Heap, 7));
    assert!(!t.can("run hq; yes; yes"));
    t.play("run hq; yes");
    assert_eq!((t.zone_of("Direct Access"), t.is_shuffled(Stack), t.credits(Runner)), (Stack, true, 0));
    assert_eq!(t.play("run hq; yes").credits(Runner), 1);
}

#[test]
fn isolation() {
    let mut t =
        runner_turn("runner = { credits = 2, grip = ['2x Isolation'], rig = ['Cookbook', 'Corroder'] }");
    t.play("play Isolation");
    assert_eq!((t.credits(Runner), t.titles(Rig)), (7, vec!["Corroder"]));
    assert!(!t.can("play Isolation"));
}

#[test]
fn spec_work() {
    let mut t =
        runner_turn("runner = { credits = 1, grip = ['2x Spec Work'], rig = ['Cookbook', 'Corroder'] }");
    t.play("play Spec Work");
    assert_eq!((t.credits(Runner), t.size(Grip), t.titles(Rig)), (4, 3, vec!["Cookbook"]));
    assert!(!t.can("play Spec Work"));
}

#[test]
fn khusyuk() {
    let t = runner_turn(
        "runner = { credits = 3, grip = ['Khusyuk'], rig = ['Cleaver', 'Unity', 'Corroder'] }
        corp.rd.cards = ['Hedge Fund', 'Offworld Office', 'Ice Wall']",
    );
    let dug = t.then("play Khusyuk; pick Cleaver; pick Offworld Office");
    assert_eq!((dug.points(Runner), dug.size(Rd), dug.is_shuffled(Rd)), (2, 2, true));
    assert!(!t.can("play Khusyuk; pick Cleaver; pick Ice Wall"));
    assert_eq!(t.then("play Khusyuk; pick Corroder").accessed(), ["Hedge Fund"]);
}
