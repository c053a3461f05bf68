use crate::table::*;

#[test]
fn carnivore() {
    let mut t = runner_turn(
        r#"runner = { rig = ["Carnivore"], grip = ["5x Blank"] }
        corp.rd.cards = ["Offworld Office", "Ping"]"#,
    );
    assert_eq!(t.memory_limit(), 5);
    t.play("run rd; use Carnivore");
    assert_eq!((t.size(Grip), t.points(Runner), t.titles(Archives)), (3, 0, vec!["Offworld Office"]));
    assert!(!t.can("run rd; use Carnivore"), "once per turn");
}

#[test]
fn carnivore_needs_two_cards_and_a_card_outside_archives() {
    let table = |grip| {
        runner_turn(&format!(
            r#"runner = {{ rig = ["Carnivore"], grip = ["{grip}x Blank"] }}
        corp.archives.cards = ["Offworld Office"]"#
        ))
    };
    assert!(table(2).can("run rd; use Carnivore"));
    assert!(!table(1).can("run rd; use Carnivore") && !table(2).can("run archives; use Carnivore"));
}

#[test]
fn docklands_pass() {
    let t = runner_turn(
        r#"runner = { credits = 2, grip = ["Docklands Pass"] }
        corp.hq.cards = ["3x Sprint"]"#,
    );
    let accesses = |script| t.then(script).accessed().len();
    assert_eq!(accesses("install Docklands Pass; run rd"), 1);
    assert_eq!(accesses("install Docklands Pass; run hq; jack out; run hq"), 2);
    assert_eq!(accesses("install Docklands Pass; run hq; run hq"), 3);
    assert_eq!(accesses("run hq; install Docklands Pass; run hq"), 2, "the first breach is past");
}

#[test]
fn dzmz_optimizer() {
    let mut t = runner_turn(
        r#"runner.credits = 9
        runner.rig = ["2x DZMZ Optimizer"]
        runner.grip = ["2x Cleaver", "Cookbook"]"#,
    );
    assert_eq!(t.memory_limit(), 6);
    assert_eq!(t.play("install Cookbook").credits(Runner), 8);
    assert_eq!(t.play("install Cleaver").credits(Runner), 7);
    assert_eq!(t.play("install Cleaver").credits(Runner), 4);
}

#[test]
fn pantograph() {
    let runner = r#"runner = { rig = ["Pantograph"], grip = ["Cookbook"] }"#;
    let mut t = scoring("Offworld Office", runner);
    assert_eq!((t.memory_limit(), t.then("no").credits(Runner)), (5, 1));
    assert_eq!((t.play("install Cookbook").zone_of("Cookbook"), t.credits(Runner)), (Rig, 0));
    let mut t = runner_turn(&format!("{runner}\ncorp.hq.cards = ['Offworld Office']"));
    assert_eq!((t.play("run hq; install Cookbook").zone_of("Cookbook"), t.clicks(Runner)), (Rig, 3));
}

#[test]
fn pennyshaver() {
    let mut t = facing("Ice Wall", r#"runner.rig = [{ card = "Pennyshaver", credits = 2 }]"#);
    t.play("run hq; run rd");
    assert_eq!((t.memory_limit(), t.counters("Pennyshaver", Credit), t.spendable(Runner)), (5, 3, 0));
    t.play("use Pennyshaver");
    assert_eq!((t.counters("Pennyshaver", Credit), t.credits(Runner)), (0, 4));
}

#[test]
fn t400_memory_diamond() {
    let mut t = runner_turn(r#"runner = { rig = ["T400 Memory Diamond"], grip = ["8x Blank"] }"#);
    assert_eq!((t.memory_limit(), t.end_turn().size(Grip)), (5, 6));
}
