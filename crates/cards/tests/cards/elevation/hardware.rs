use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn bling() {
    let mut game = runner_turn(
        r#"runner.rig = ["Bling"]
        runner.credits = 7
        runner.grip = ["Marjanah", "Corroder"]
        runner.stack = ["Smartware Distributor", "Sure Gamble", "Blank"]"#,
    );
    assert_eq!(game.memory_limit(), 5);
    assert!(!game.can("install Corroder; yes"));
    game.play("install Marjanah; yes; install Smartware Distributor; yes");
    assert_eq!(game.then("play Sure Gamble").credits(Runner), 11);
    assert_eq!(game.end_turn().titles(Heap), ["Sure Gamble"]);
}

#[test]
fn detente() {
    let mut game = runner_turn(
        r#"runner.rig = [{ card = "Detente", hosted = ["Greenmail"] }]
        corp.hq.cards = ["Greenmail"]"#,
    );
    assert_eq!(game.memory_limit(), 5);
    assert!(!game.can("use Detente"));
    game.play("run hq; yes");
    assert_eq!((game.size(Stored), game.points(Runner)), (2, 0));
    assert_eq!(game.then("use Detente; yes").points(Runner), 1);
    game.end_turn().play("use Detente; no");
    assert_eq!((game.size(Hq), game.clicks(Corp)), (3, 2));

    let game = runner_turn(
        r#"runner.rig = ["Detente"]
        corp.hq.cards = ["2x Blank"]"#,
    );
    assert!(!game.can("run hq; yes; run hq; yes"));
}

#[test]
fn gamedragon_pro() {
    let mut game = guarded_agenda(
        r#""Palisade", "Palisade""#,
        r#"runner.grip = ["GAMEDRAGON™ Pro"]
        runner.rig = ["Corroder", "Mayfly"]
        runner.credits = 5"#,
    );
    assert!(!game.can("install GAMEDRAGON™ Pro; pick Mayfly"));
    game.play("install GAMEDRAGON™ Pro; pick Corroder");
    assert_eq!(game.strength_of("Corroder"), 3);
    game.play("run s1; boost Corroder; break 1 with Corroder; break 1 with Corroder");
    assert_eq!((game.points(Runner), game.strength_of("Corroder")), (2, 3));

    let mut game = runner_turn(
        r#"phase = "start"
        runner.rig = ["GAMEDRAGON™ Pro", "Corroder"]"#,
    );
    assert_eq!(game.play("pick Corroder").strength_of("Corroder"), 3);
}

#[test]
fn madani() {
    let mut game = guarded_agenda(
        "Ice Wall",
        r#"runner.rig = ["Madani"]
        runner.grip = ["Corroder", "Leech", "Sure Gamble"]
        runner.credits = 4"#,
    );
    game.play("use Madani; pick Corroder; pick Leech");
    assert_eq!((game.clicks(Runner), game.size(Grip), game.memory_used()), (3, 1, 0));
    game.play("run s1; use Madani; install Corroder; break 1 with Corroder");
    assert_eq!((game.points(Runner), game.credits(Runner)), (2, 1));
    assert!(!game.legal().contains(&"pass".into()));
}

#[test]
fn maglectric_rapid_748_mod() {
    let mut game = runner_turn(
        r#"runner.rig = ["Maglectric Rapid (748 Mod)"]
        corp.archives.ice = ["Enigma"]"#,
    );
    assert!(!game.can("run rd; yes"));
    game.play("run hq; yes");
    assert!(!game.faceup("Enigma") && game.zone_of("Maglectric Rapid (748 Mod)") == Heap);
}
