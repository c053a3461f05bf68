use crate::table::*;

#[test]
fn always_have_a_backup_plan() {
    let t = facing(
        r#""Tithe", "Ice Wall""#,
        "corp.identity = 'Earth Station: SEA Headquarters'\nrunner = { credits = 3, grip = ['Always Have a Backup Plan', '3x Blank'] }",
    );
    let first = "play Always Have a Backup Plan; run hq";
    assert!(!t.then(first).got_in());
    // Tithe fires in both runs, the wall is bypassed, and only the first run costs a credit.
    let again = t.then(&format!("{first}; yes"));
    assert_eq!(
        (again.got_in(), again.size(Grip), again.credits(Runner), again.clicks(Runner)),
        (true, 1, 0, 3)
    );
    assert!(!t.can("play Always Have a Backup Plan; run rd; yes"));
}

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
fn in_the_groove() {
    let t = runner_turn(
        "runner = { credits = 5, grip = ['In the Groove', '2x Leech', 'Smartware Distributor'] }",
    );
    let played = t.then(
        "play In the Groove; install Leech; choose 2; install Smartware Distributor; install Leech; choose 1",
    );
    assert_eq!((played.credits(Runner), played.size(Grip)), (4, 1));
    assert!(!t.can("credit; play In the Groove"));
    // Clicks can be spent, or only lost, before the first action.
    let mut t =
        corp_turn("corp.hq.ice = ['Brân 1.0']\nrunner = { rig = ['Alarm Clock'], grip = ['In the Groove'] }");
    t.waste_clicks().begin("yes");
    assert!(!t.can("pay; play In the Groove"));
    assert!(t.can("no; break 1 with Brân 1.0; play In the Groove"));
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
fn rejig() {
    let t = runner_turn(
        "runner = { credits = 3, grip = ['Rejig', 'Carmen', 'Red Team'], rig = ['Cleaver', 'Docklands Pass'] }",
    );
    let done = t.then("play Rejig; pick Cleaver; install Carmen");
    assert_eq!((done.credits(Runner), done.zone_of("Cleaver"), done.zone_of("Carmen")), (1, Grip, Rig));
    assert_eq!(t.then("play Rejig; pick Docklands Pass; install Docklands Pass").credits(Runner), 3);
    assert!(!runner_turn("runner = { grip = ['Rejig'], rig = ['Red Team'] }").can("play Rejig"));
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
