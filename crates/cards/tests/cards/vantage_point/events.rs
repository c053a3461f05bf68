use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn aircheck() {
    let game = guarded_agenda(
        "Grubber",
        r#"corp.hq.ice = ["Ice Wall"]
        runner.grip = ["Aircheck"]
        runner.credits = 9"#,
    );
    assert!(!game.can("play Aircheck; run hq; yes"));
    assert!(!game.can("play Aircheck; run rd; yes; pay; pay"));

    let mut game = guarded_agenda(
        "Paywall",
        r#"runner.grip = ["Aircheck"]
        runner.credits = 9"#,
    );
    game.play("play Aircheck; run rd; yes; pay");
    assert_eq!(
        (game.points(Runner), game.credits(Runner), game.clicks(Runner), game.zone_of("Aircheck")),
        (2, 8, 3, Heap)
    );
}

#[test]
fn beta_build() {
    let mut game = guarded_agenda(
        "Ice Wall",
        r#"runner.grip = ["Beta Build"]
        runner.credits = 4
        runner.stack = ["2x Blank", "Cleaver", "Leech"]"#,
    );
    assert!(!game.can("play Beta Build; pick Leech"));
    game.play("play Beta Build; pick Cleaver; run s1; break 1 with Cleaver");
    assert_eq!((game.points(Runner), game.credits(Runner), game.place("Cleaver")), (2, 0, "stack1".into()));

    let mut game = guarded_agenda(
        "Ballista",
        r#"runner.grip = ["Beta Build"]
        runner.credits = 3
        runner.stack = ["Cleaver"]"#,
    );
    assert_eq!(game.play("play Beta Build; pick Cleaver; run s1; choose 1").zone_of("Cleaver"), Heap);
}

#[test]
fn chain_reaction() {
    let mut game = runner_turn(
        r#"runner.grip = ["Chain Reaction"]
        runner.credits = 1
        runner.rig = ["Corroder", "Cookbook"]
        runner.clicks = 5
        corp.remote = [{ ice = ["Enigma", "Tithe"], root = ["Greenmail"] }]"#,
    );
    assert!(!game.can("run hq; run rd; play Chain Reaction"));
    game.begin("run hq; run rd; run archives; play Chain Reaction; pick Enigma; pick s1.root1");
    assert_eq!(game.decider(), Some(Corp));
    game.play("pick Corroder");
    assert_eq!((game.titles(Archives), game.titles(Rig)), (vec!["Enigma", "Greenmail"], vec!["Cookbook"]));
    assert!(!game.faceup("Greenmail"));
}

#[test]
fn kompromat() {
    let mut game = runner_turn(
        r#"runner.grip = ["Kompromat"]
        runner.credits = 2
        corp.hq.ice = ["Flywheel"]
        corp.rd.ice = ["Ice Wall"]"#,
    );
    assert!(!game.can("play Kompromat; run archives"));
    assert_eq!(game.then("play Kompromat; run rd").bad_publicity(), 0);
    game.begin("play Kompromat; run hq; continue");
    assert_eq!(game.then("no").bad_publicity(), 1);
    game.play("yes");
    assert_eq!(
        (game.bad_publicity(), game.faceup("Flywheel"), game.zone_of("Kompromat")),
        (0, false, Removed)
    );
}

#[test]
fn sell_out() {
    let mut game = runner_turn(
        r#"runner.grip = ["2x Sell Out"]
        runner.credits = 1
        runner.rig = ["Cookbook", "Corroder"]"#,
    );
    game.play("play Sell Out");
    assert_eq!((game.credits(Runner), game.size(Grip), game.titles(Rig)), (4, 3, vec!["Corroder"]));
    assert!(!game.can("play Sell Out"));
}

#[test]
fn tailgate() {
    let mut game = runner_turn(
        r#"runner.grip = ["Tailgate"]
        runner.credits = 1
        corp.hq = { ice = [{ card = "Tithe", count = 2, rezzed = false }], cards = ["4x Greenmail"] }
        corp.rd.ice = ["Tithe"]"#,
    );
    game.play("play Tailgate");
    assert_eq!((game.credits(Runner), game.points(Runner)), (0, 3));
}

#[test]
fn take_a_dive() {
    let mut game = runner_turn(
        r#"runner.grip = ["Take a Dive"]
        runner.credits = 2
        corp.hq.ice = ["Flywheel"]"#,
    );
    assert_eq!(game.then("play Take a Dive; run rd").bad_publicity(), 0);
    game.play("play Take a Dive; run hq");
    assert_eq!((game.bad_publicity(), game.zone_of("Take a Dive")), (1, Removed));
}
