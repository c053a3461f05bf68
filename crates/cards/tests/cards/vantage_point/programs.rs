use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn baker() {
    let mut game = runner_turn(
        r#"runner.rig = ["Baker", { card = "Touchstone", credits = 1 }]
        corp.rd = { ice = ["Ice Wall"], cards = ["Greenmail"] }
        corp.hq.cards = ["Offworld Office"]"#,
    );
    assert_eq!(game.then("use Baker; pay; choose 1").points(Runner), 2);
    game.play("use Baker; pay; choose 2");
    assert_eq!((game.points(Runner), game.clicks(Runner), game.counters("Touchstone", Credit)), (1, 3, 0));
    assert!(!game.can("use Baker"));

    let game = runner_turn(
        r#"runner.rig = ["Baker"]
        runner.credits = 5
        corp.bad_publicity = 1"#,
    );
    assert!(!game.can("use Baker; pay"));
}

#[test]
fn corsair() {
    let mut game = guarded_agenda(
        "Palisade",
        r#"runner.rig = ["Corsair", { card = "Touchstone", credits = 2 }]
        runner.credits = 5"#,
    );
    assert!(!game.can("run s1; use Corsair; break 1 with Corsair"));
    assert!(!game.can("run s1; use Corsair x3"));
    game.play("run s1; use Corsair x2; break 1 with Corsair");
    assert_eq!((game.points(Runner), game.credits(Runner), game.strength_of("Palisade")), (2, 4, 4));

    let game = guarded_agenda("Enigma", r#"runner.rig = ["Corsair", { card = "Touchstone", credits = 2 }]"#);
    assert!(!game.can("run s1; use Corsair"));
}

#[test]
fn lampades() {
    let mut game = runner_turn(
        r#"runner.grip = ["Lampades"]
        runner.rig = [{ card = "Touchstone", credits = 3 }]
        runner.credits = 9
        corp.hq.cards = ["Enigma"]
        corp.rd.cards = ["Hedge Fund"]
        corp.remote = [{ root = ["Greenmail"] }]"#,
    );
    game.play("install Lampades");
    assert!(!game.can("run rd; use Lampades") && !game.can("run s1; use Lampades"));
    game.play("run hq; use Lampades");
    assert_eq!(
        (game.size(Hq), game.counters("Lampades", Power), game.counters("Touchstone", Credit)),
        (0, 2, 0)
    );
}

#[test]
fn read_write_share() {
    let mut game = runner_turn(r#"runner.grip = ["Read-Write Share", "Corroder", "Leech"]"#);
    game.play("install Read-Write Share; pick Corroder");
    assert_eq!(game.titles(Grip), ["Blank", "Leech"]);
    game.end_turn().waste_clicks().play("pick Leech; use Read-Write Share");
    assert_eq!(
        (game.titles(Heap), game.size(Stack), game.is_shuffled(Stack)),
        (vec!["Read-Write Share"], 10, true)
    );
    assert!(!game.saw(Corp, "Corroder"));

    let game = runner_turn(
        r#"phase = "start"
        runner.rig = [{ card = "Read-Write Share", hosted = ["4x Blank"] }]
        runner.grip = ["Leech"]"#,
    );
    assert!(!game.can("pick Leech"));
}

#[test]
fn sipa() {
    let mut game = guarded_agenda(
        r#""Ice Wall", "Ping""#,
        r#"runner.rig = ["Sipa", "Corroder"]
        runner.credits = 4
        corp.hq.ice = ["Enigma"]"#,
    );
    game.play("run s1; break 1 with Corroder; pick Enigma; break 1 with Corroder");
    assert_eq!((game.ice_titles(Server::remote(1)), game.points(Runner)), (vec!["Enigma", "Ping"], 2));
    assert!(!game.can("run hq; break 1 with Corroder; pick Enigma"));

    let game = guarded_agenda(
        r#""Flywheel", "Ping""#,
        r#"runner.rig = ["Sipa", "Corroder"]
        runner.credits = 4"#,
    );
    assert!(!game.can("run s1; break 1 with Corroder; pick Flywheel"));
}

#[test]
fn stowaway() {
    let mut game = runner_turn(
        r#"runner.grip = ["Stowaway"]
        corp.hq.ice = ["Flywheel"]"#,
    );
    game.play("install Stowaway on Flywheel; run rd");
    assert_eq!(game.credits(Runner), 0);
    game.play("run hq");
    assert_eq!(game.credits(Runner), 2);
}
