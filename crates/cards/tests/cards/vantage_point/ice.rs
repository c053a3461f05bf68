use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn ansel_2_0() {
    let mut game = guarded_agenda(
        "Ansel 2.0",
        r#"runner.rig = ["Corroder"]
        corp.archives.cards = ["Enigma"]"#,
    );
    let broken = game.then("run s1; break 1 with Ansel 2.0; sub 4");
    assert_eq!((broken.clicks(Runner), broken.size(Rig), broken.points(Runner)), (1, 1, 2));
    game.play("run s1; install Enigma on hq");
    assert_eq!((game.zone_of("Corroder"), game.zone_of("Enigma"), game.points(Runner)), (Removed, Ice, 0));
}

#[test]
fn event_horizon() {
    let mut game = guarded_agenda(
        "Event Horizon",
        r#"runner.rig = ["Corroder"]
        runner.credits = 6"#,
    );
    assert!(!game.can("run hq; use Event Horizon"));
    let unpaid = game.then("run s1");
    assert_eq!((unpaid.size(Rig), unpaid.points(Runner)), (0, 0));
    assert_eq!(game.then("run s1; pay; pay").points(Runner), 2);
    game.play("run s1; pay; pay; use Event Horizon");
    assert_eq!((game.credits(Runner), game.points(Runner), game.zone_of("Event Horizon")), (0, 0, Archives));
}

#[test]
fn ezam() {
    let mut game = corp_turn(
        r#"corp.hq.ice = ["ezaM"]
        corp.rd = { ice = ["Enigma"], cards = ["Tithe", "Blank"] }
        corp.archives.cards = ["Blank"]"#,
    );
    game.play("use ezaM");
    assert_eq!((game.place("ezaM"), game.clicks(Corp)), ("rd.ice1".into(), 2));
    game.end_turn().begin("run rd; pick Tithe");
    assert_eq!(
        (game.titles(Rd), game.strength_of("ezaM"), game.strength_of("Enigma")),
        (vec!["Blank", "Tithe"], 4, 3)
    );
    assert_eq!(game.settle().strength_of("Enigma"), 2);
}

#[test]
fn flywheel() {
    let mut game = guarded_agenda("Flywheel", "");
    game.play("run s1; yes; no");
    assert_eq!((game.credits(Corp), game.size(Hq), game.points(Runner)), (2, 1, 2));
}

#[test]
fn grubber() {
    let mut game = guarded_agenda(
        r#"{ card = "Grubber", rezzed = false }"#,
        r#"corp.hq.ice = [{ card = "Grubber", rezzed = false }]
        corp.credits = 5
        runner.credits = 6"#,
    );
    assert_eq!(game.then("run hq; rez hq.ice1").bad_publicity(), 1);
    assert_eq!(game.then("run s1; rez s1.ice1; pay").points(Runner), 0);
    game.play("run s1; rez s1.ice1; pay; pay");
    assert_eq!((game.bad_publicity(), game.credits(Runner), game.points(Runner)), (0, 0, 2));
}

#[test]
fn knowledge_seeker() {
    let mut game = guarded_agenda(
        r#"{ card = "Knowledge Seeker", virus = 1 }"#,
        r#"corp.rd.cards = ["Enigma", "Tithe", "Ping", "Archer", "Blank"]
        runner.rig = [{ card = "Fermenter", virus = 2 }]"#,
    );
    let meet = "run s1; pick Enigma; pick Tithe; pick Ping";
    game.play(meet);
    assert_eq!(game.titles(Rd), ["Archer", "Ping", "Tithe", "Enigma", "Blank"]);
    assert_eq!(
        (game.counters("Knowledge Seeker", Virus), game.faceup("Knowledge Seeker"), game.points(Runner)),
        (2, true, 0)
    );
    game.play(meet);
    assert_eq!(
        (
            game.counters("Knowledge Seeker", Virus),
            game.faceup("Knowledge Seeker"),
            game.counters("Fermenter", Virus)
        ),
        (0, false, 0)
    );
}

#[test]
fn lethe() {
    let mut game = guarded_agenda(
        "Lethe",
        r#"corp.credits = 15
        corp.archives.cards = ["Enigma"]
        runner.rig = ["Carmen", "Fransofia Ward"]
        runner.credits = 6"#,
    );
    assert_eq!(game.then("run s1; yes").tags(), 1);
    assert_eq!(game.then("run s1; boost Carmen x2; break 1 with Carmen; break 2 with Carmen").tags(), 1);
    game.play("run s1; pick Enigma; choose 1; pick Carmen");
    assert_eq!((game.tags(), game.place("Enigma"), game.titles(Grip)), (0, "rd1".into(), vec!["Carmen"]));
}

#[test]
fn lionsmane() {
    let mut game = guarded_agenda(
        "Lionsmane",
        r#"runner.grip = ["6x Blank"]
        runner.credits = 3"#,
    );
    let hurt = game.then("run s1");
    assert_eq!((hurt.size(Grip), hurt.points(Runner)), (0, 2));
    game.play("run s1; pay; yes");
    assert_eq!((game.size(Grip), game.credits(Runner), game.points(Runner)), (4, 0, 0));
}

#[test]
fn paywall() {
    let mut game = guarded_agenda("Paywall", "runner.credits = 3");
    assert_eq!(game.then("run s1; no").points(Runner), 0);
    game.play("run s1; pay");
    assert_eq!((game.credits(Runner), game.points(Runner)), (1, 2));
}

#[test]
fn reverb() {
    let mut game = guarded_agenda(
        r#"{ card = "Reverb", rezzed = false }"#,
        r#"corp.credits = 4
        corp.hq.ice = ["Enigma", "?", "?"]
        corp.unseen = ["2x Tithe"]
        runner.rig = ["Corroder"]
        runner.credits = 1"#,
    );
    game.play("run s1; rez Reverb; break 1 with Corroder");
    assert_eq!((game.credits(Corp), game.points(Runner)), (2, 0));
}

#[test]
fn sleipnir() {
    let mut game = guarded_agenda("Sleipnir", r#"corp.archives.cards = ["Enigma"]"#);
    game.play("run s1; yes; pick Enigma");
    assert_eq!(
        (game.size(Hq), game.zone_of("Enigma"), game.is_shuffled(Rd), game.points(Runner)),
        (1, Rd, true, 0)
    );
}

#[test]
fn tocsin() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Tocsin"]
        corp.credits = 1
        corp.rd.cards = ["Ice Wall", "Tithe", "Ping", "Enigma"]"#,
    );
    game.play("use Tocsin; pick Ice Wall; pick Tithe");
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.titles(Hq)), (0, 2, vec!["Ice Wall", "Tithe"]));
    assert!(game.faceup("Tocsin") && game.saw(Runner, "Ice Wall") && game.saw(Runner, "Tithe"));

    let mut game = guarded_agenda(
        "Tocsin",
        r#"runner.credits = 9
        runner.rig = ["Unity"]"#,
    );
    game.play("run s1; boost Unity x4; break 2 with Unity");
    assert_eq!((game.credits(Runner), game.points(Runner)), (2, 0));
}

#[test]
fn vertigo() {
    let mut game = guarded_agenda("Vertigo", "");
    let early = game.then("run s1");
    assert_eq!((early.clicks(Runner), early.points(Runner)), (2, 2));
    assert_eq!(game.play("credit; credit; run s1").points(Runner), 0);

    let game = runner_turn(
        r#"corp.hq = { ice = ["Vertigo"], cards = ["Byte!"] }
        runner.clicks = 1"#,
    );
    assert!(!game.can("run hq; trash"));
}

#[test]
fn vicsek() {
    let mut game = guarded_agenda(
        "Vicsek",
        r#"runner.tags = 2
        runner.grip = ["3x Blank"]"#,
    );
    game.play("run s1");
    assert_eq!(
        (game.tags(), game.size(Grip), game.zone_of("Vicsek"), game.points(Runner)),
        (5, 1, Archives, 2)
    );
}
