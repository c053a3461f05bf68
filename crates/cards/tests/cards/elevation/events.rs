use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn charm_offensive() {
    let mut game = runner_turn(
        r#"runner.grip = ["Charm Offensive"]
        corp.archives.cards = [{ card = "Enigma", faceup = false }, "Tithe"]
        corp.hq.ice = ["Enigma", "Ice Wall", { card = "Tithe", rezzed = false }]"#,
    );
    game.begin("play Charm Offensive; continue");
    assert_eq!(game.legal(), ["pick Enigma", "pass"]);
    game.play("pick Enigma");
    assert_eq!(game.ice_titles(Server::HQ), ["Ice Wall", "Tithe"]);
}

#[test]
fn clean_getaway() {
    let mut game = runner_turn(
        r#"runner.grip = ["Clean Getaway"]
        runner.credits = 3
        corp.hq.ice = ["Ice Wall"]"#,
    );
    assert_eq!(game.then("play Clean Getaway; run hq").credits(Runner), 0);
    assert_eq!(game.play("play Clean Getaway; run rd").credits(Runner), 6);
}

#[test]
fn illumination() {
    let mut game = runner_turn(
        r#"runner.grip = ["Illumination", "4x Side Hustle"]
        runner.credits = 4"#,
    );
    game.play("play Illumination; install Side Hustle; install Side Hustle; install Side Hustle");
    assert_eq!((game.credits(Runner), game.clicks(Runner), game.size(Grip)), (1, 3, 1));
}

#[test]
fn lie_low() {
    let mut game = runner_turn(
        r#"runner.grip = ["Lie Low"]
        runner.credits = 1
        runner.tags = 3"#,
    );
    assert_eq!(game.then("play Lie Low; choose 1").size(Grip), 4);
    assert!(!game.can("play Lie Low; choose 2; number 3"));
    game.play("play Lie Low; choose 2; number 2");
    assert_eq!((game.tags(), game.clicks(Runner), game.credits(Runner)), (1, 2, 0));
}

#[test]
fn maintenance_access() {
    let mut game = runner_turn(
        r#"runner.grip = ["Maintenance Access"]
        corp.hq = { ice = ["Ice Wall"], cards = ["Greenmail"] }
        corp.archives = { ice = ["Doomscroll"], cards = ["Offworld Office"] }
        runner.rig = ["Carmen"]
        runner.credits = 3"#,
    );
    game.play("play Maintenance Access; boost Carmen; break 2 with Carmen");
    assert_eq!((game.titles(RunnerScore), game.clicks(Runner), game.tags()), (vec!["Greenmail"], 2, 1));
}

#[test]
fn ritual() {
    let mut game = runner_turn(r#"runner.grip = ["Ritual"]"#);
    assert_eq!(game.play("play Ritual").size(Grip), 3);
}

#[test]
fn scrounge() {
    let mut game = runner_turn(
        r#"runner.grip = ["Scrounge"]
        runner.credits = 3
        runner.heap = ["Corroder", "Leech", "Sure Gamble"]"#,
    );
    game.play("play Scrounge; install Corroder; pick Leech");
    assert_eq!((game.credits(Runner), game.clicks(Runner), game.titles(Rig)), (0, 2, vec!["Corroder"]));
    assert_eq!(game.titles(Stack).last(), Some(&"Leech"));
}

#[test]
fn shred() {
    let mut game = guarded_agenda(
        "Ice Wall",
        r#"runner.grip = ["Shred"]
        runner.credits = 1
        corp.hq.cards = ["2x Enigma"]"#,
    );
    assert_eq!(game.then("play Shred; run s1; no").points(Runner), 2);
    game.play("play Shred; run s1; yes");
    assert_eq!((game.points(Runner), game.size(Hq)), (0, 1));
    assert!(game.saw(Runner, "Enigma"));

    let game = guarded_agenda(
        "Ice Wall",
        r#"runner.grip = ["Shred"]
        runner.credits = 1"#,
    );
    assert!(!game.can("play Shred; run s1; yes"));

    let mut game = guarded_agenda(
        "Kessleroid",
        r#"runner.grip = ["Shred"]
        runner.credits = 1"#,
    );
    assert_eq!(game.play("play Shred; run s1").points(Runner), 0);
}

#[test]
fn transfer_of_wealth() {
    let mut game = runner_turn(
        r#"runner.grip = ["2x Transfer of Wealth"]
        corp.credits = 5"#,
    );
    game.play("play Transfer of Wealth");
    assert_eq!((game.credits(Corp), game.credits(Runner), game.tags()), (2, 6, 1));
    game.play("play Transfer of Wealth");
    assert_eq!((game.credits(Corp), game.credits(Runner), game.tags()), (0, 10, 2));
}
