use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn azimat() {
    let mut game = runner_turn(
        r#"runner.grip = ["Azimat", "Leech"]
        runner.credits = 1
        corp.hq.cards = ["Otto Campaign"]"#,
    );
    game.play("install Azimat");
    assert!(!game.can("install Leech"));
    game.play("run hq; trash");
    assert_eq!((game.counters("Azimat", Credit), game.size(Hq)), (0, 0));
    assert_eq!(game.end_turn().end_turn().counters("Azimat", Credit), 2);
}

#[test]
fn chromatophores() {
    let mut game = guarded_agenda(
        "Tithe",
        r#"runner.grip = ["Chromatophores"]
        runner.credits = 3
        runner.rig = ["Corroder", "Unity"]"#,
    );
    game.play("install Chromatophores on Tithe; run s1; break 1 with Corroder; break 2 with Unity");
    assert_eq!((game.points(Runner), game.credits(Corp)), (2, 0));
}

#[test]
fn devadatta_drone() {
    let mut game = runner_turn(
        r#"runner.grip = ["Devadatta Drone"]
        runner.credits = 1
        corp.rd.cards = ["Blank", "Greenmail", "Offworld Office"]"#,
    );
    game.play("install Devadatta Drone");
    assert!(!game.can("run hq; yes"));
    game.play("run rd; yes");
    assert_eq!((game.points(Runner), game.counters("Devadatta Drone", Power)), (1, 1));
}

#[test]
fn gourmand() {
    let mut game = runner_turn(
        r#"runner.rig = ["Gourmand"]
        corp.hq.cards = ["Enigma"]
        corp.rd.cards = ["Greenmail"]"#,
    );
    assert!(!game.can("run rd; use Gourmand"));
    game.play("run hq; use Gourmand");
    assert_eq!((game.zone_of("Enigma"), game.zone_of("Gourmand"), game.size(Grip)), (Archives, Heap, 1));
}

#[test]
fn hantu() {
    let mut game = guarded_agenda(
        "Ballista",
        r#"runner.grip = ["Hantu"]
        runner.credits = 4"#,
    );
    game.play("install Hantu");
    assert!(!game.can("run s1; break 1 with Hantu"));
    game.play("run s1; boost Hantu; break 1 with Hantu");
    assert_eq!((game.points(Runner), game.credits(Runner), game.counters("Hantu", Virus)), (2, 0, 1));
}

#[test]
fn principia() {
    let mut game = guarded_agenda(
        "Palisade",
        r#"runner.grip = ["Principia"]
        runner.credits = 5
        runner.rig = ["Unity", "Carmen", "Leech"]"#,
    );
    assert_eq!(game.then("install Principia; pick Unity").credits(Runner), 2);
    game.play("install Principia; run s1; boost Principia; break 1 with Principia");
    assert_eq!((game.points(Runner), game.credits(Runner)), (2, 0));
}

#[test]
fn rising_tide() {
    let mut game = guarded_agenda(
        "Palisade",
        r#"runner.rig = ["Rising Tide"]
        runner.credits = 2
        runner.heap = ["2x Corroder", "Unity"]"#,
    );
    assert_eq!(game.strength_of("Rising Tide"), 3);
    game.play("run s1; boost Rising Tide; break 1 with Rising Tide");
    assert_eq!((game.points(Runner), game.credits(Runner)), (2, 0));
}

#[test]
fn sang_kancil() {
    let mut game = guarded_agenda(
        "Scatter Field",
        r#"runner.rig = ["Sang Kancil"]
        runner.credits = 7
        runner.grip = ["Clean Getaway"]"#,
    );
    assert_eq!(game.then("run s1; boost Sang Kancil; break 2 with Sang Kancil").credits(Runner), 3);
    game.begin("play Clean Getaway; run s1; boost Sang Kancil");
    assert_eq!((game.credits(Runner), game.strength_of("Sang Kancil")), (3, 4));
}
