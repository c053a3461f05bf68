use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn biawak() {
    let mut game = guarded_agenda("Biawak", r#"runner.rig = ["Corroder", "Rent Rioters"]"#);
    assert_eq!(game.then("run s1; choose 2").size(Rig), 2);
    game.play("run s1; choose 1; choose 1");
    assert_eq!((game.size(Rig), game.points(Runner)), (0, 0));

    let mut game = guarded_agenda(
        r#"{ card = "Biawak", rezzed = false }"#,
        r#"corp.credits = 14
        corp.scored = ["Superconducting Hub"]"#,
    );
    assert_eq!(game.then("run s1; rez Biawak; choose 1").credits(Corp), 0);
    game.play("run s1; rez Biawak; choose 2");
    assert_eq!((game.credits(Corp), game.points(Corp)), (10, 0));
}

#[test]
fn bumi_1_0() {
    let mut game = guarded_agenda(
        r#"{ card = "Bumi 1.0", rezzed = false, hosted = ["Chromatophores"] }"#,
        r#"corp.credits = 3
        runner.rig = ["Corroder"]
        runner.grip = ["Blank"]"#,
    );
    game.begin("run s1; rez Bumi 1.0; pick Chromatophores");
    let broken = game.then("break 1 with Bumi 1.0; break 2 with Bumi 1.0");
    assert_eq!((broken.clicks(Runner), broken.titles(Rig), broken.core_damage()), (1, vec!["Corroder"], 0));
    game.settle();
    assert_eq!((game.size(Rig), game.core_damage(), game.size(Grip)), (0, 1, 0));
}

#[test]
fn doomscroll() {
    let game = guarded_agenda("Doomscroll", r#"runner.grip = ["5x Blank"]"#);
    assert_eq!(game.then("run s1; jack out").size(Grip), 4);

    let mut game = guarded_agenda(
        "Doomscroll",
        r#"runner.grip = ["5x Blank"]
        runner.tags = 1"#,
    );
    game.play("run s1");
    assert_eq!((game.tags(), game.size(Grip)), (2, 2));
}

#[test]
fn empiricist() {
    let mut game = guarded_agenda(
        "Empiricist",
        r#"runner.grip = ["4x Blank"]
        corp.hq.cards = ["Enigma"]"#,
    );
    game.play("run s1; pick Enigma");
    assert_eq!(
        (game.tags(), game.size(Grip), game.titles(Hq), game.place("Enigma")),
        (1, 1, vec!["Blank"], "rd1".into())
    );
}

#[test]
fn flyswatter() {
    let mut game = guarded_agenda(
        r#"{ card = "Flyswatter", rezzed = false }"#,
        r#"corp.credits = 2
        runner.rig = [{ card = "Leech", virus = 3 }]"#,
    );
    game.play("run s1; rez Flyswatter");
    assert_eq!((game.counters("Leech", Virus), game.points(Runner)), (0, 0));
}

#[test]
fn kessleroid() {
    let game = guarded_agenda(
        "Kessleroid",
        r#"runner.rig = ["Corroder"]
        runner.credits = 2"#,
    );
    assert_eq!(game.then("run s1; break 1 with Corroder").points(Runner), 0);
    assert_eq!(game.then("run s1; break 1 with Corroder x2").points(Runner), 2);

    let mut game = runner_turn(
        r#"corp.hq.ice = ["Kessleroid"]
        corp.rd.ice = [{ card = "Kessleroid", rezzed = false }]
        runner.grip = ["Chain Reaction"]
        runner.credits = 1
        runner.this_turn.successful_runs = ["hq", "rd", "archives"]"#,
    );
    game.play("play Chain Reaction");
    assert_eq!((game.size(Ice), game.place("Kessleroid")), (1, "hq.ice1".into()));
}

#[test]
fn lamplighter() {
    let mut game = guarded_agenda(
        "Lamplighter",
        r#"runner.credits = 3
        corp.hq.cards = ["Greenmail"]"#,
    );
    game.play("run hq");
    assert_eq!(game.zone_of("Lamplighter"), Ice);
    let tagged = game.then("run s1; no");
    assert_eq!((tagged.tags(), tagged.points(Runner)), (1, 1));
    game.play("run s1; pay");
    assert_eq!((game.credits(Runner), game.points(Runner), game.zone_of("Lamplighter")), (0, 3, Archives));

    let mut game = corp_turn(
        r#"corp.remote = [{ ice = ["Lamplighter"], root = [{ card = "Greenmail", advancement = 2 }] }]"#,
    );
    assert_eq!(game.play("score Greenmail").zone_of("Lamplighter"), Archives);
}

#[test]
fn mycoweb() {
    let mut game = guarded_agenda(
        "Mycoweb",
        r#"corp.credits = 1
        corp.archives.cards = ["Enigma"]
        corp.hq.ice = ["Tithe"]
        runner.grip = ["Blank"]"#,
    );
    game.play("run s1; install Enigma on hq; pick Enigma; sub 2; sub 1");
    assert_eq!((game.credits(Corp), game.clicks(Runner), game.points(Runner)), (1, 2, 2));
    assert!(game.faceup("Enigma"));
}

#[test]
fn n_pot() {
    for (threat, breaks) in [(1, 1), (2, 2), (3, 2), (4, 3)] {
        let mut game = guarded_agenda("N-Pot", &format!("corp.points = {threat}\nrunner.credits = 9"));
        game.begin("run s1");
        for sub in 1..=breaks {
            assert_eq!(game.then("").points(Runner), 0);
            game.begin(&format!("break {sub} with N-Pot"));
        }
        game.settle();
        assert_eq!((game.points(Runner), game.credits(Runner)), (2, 9 - 3 * breaks));
    }
}

#[test]
fn scatter_field() {
    let mut game = guarded_agenda(
        "Scatter Field",
        r#"corp.credits = 1
        corp.hq.cards = ["Enigma"]"#,
    );
    assert_eq!(game.strength_of("Scatter Field"), 4);
    game.play("run s1; install Enigma on s1");
    assert_eq!((game.strength_of("Scatter Field"), game.credits(Corp), game.points(Runner)), (0, 0, 0));
}

#[test]
fn semak_samun() {
    let mut game = guarded_agenda(
        "Semak-samun",
        r#"runner.credits = 9
        runner.rig = ["Mayfly", "Cleaver"]
        runner.grip = ["3x Blank"]"#,
    );
    assert!(!game.can("run s1; boost Mayfly x2; break 1 with Mayfly"));
    assert_eq!(game.then("run s1; break 1 with Cleaver").points(Runner), 2);
    assert_eq!(game.then("run s1").points(Runner), 0);
    game.play("run s1; pay");
    assert_eq!((game.size(Grip), game.points(Runner)), (0, 2));
}

#[test]
fn syailendra() {
    let mut game = guarded_agenda(
        r#"{ card = "Syailendra", advancement = 1 }"#,
        r#"corp.credits = 0
        runner.credits = 5
        runner.grip = ["2x Blank"]"#,
    );
    game.play("run s1; pick Syailendra; jack out");
    assert_eq!((game.counters("Syailendra", Advancement), game.credits(Runner), game.size(Grip)), (2, 3, 1));
    assert!(!game.can("run s1; pick Syailendra; pick Syailendra"));

    let mut game =
        guarded_agenda(r#"{ card = "Syailendra", advancement = 3 }"#, r#"runner.grip = ["Blank"]"#);
    game.play("run s1; pick s1.root1; pick s1.root1; jack out");
    assert_eq!(game.counters("Offworld Office", Advancement), 2);
}
