use crate::table::*;

#[test]
fn anthill_excavation_contract() {
    let mut game = corp_turn(
        r#"corp.credits = 3
        corp.remote = [{ root = [{ card = "Anthill Excavation Contract", rezzed = false }] }]"#,
    );
    game.play("rez Anthill Excavation Contract");
    game.end_turn().end_turn();
    assert_eq!(
        (game.credits(Corp), game.size(Hq), game.counters("Anthill Excavation Contract", Credit)),
        (4, 2, 4)
    );
    game.end_turn().end_turn();
    assert_eq!(
        (game.credits(Corp), game.size(Hq), game.zone_of("Anthill Excavation Contract")),
        (8, 4, Archives)
    );
}

#[test]
fn byte() {
    let mut game = runner_turn(
        r#"corp.credits = 4
        corp.rd.cards = ["Byte!"]
        runner.grip = ["4x Blank"]"#,
    );
    assert_eq!(game.then("run rd; no").size(Grip), 4);
    game.play("run rd; pay");
    assert_eq!((game.credits(Corp), game.tags(), game.size(Grip)), (0, 1, 1));

    let game = runner_turn(
        r#"corp.credits = 4
        corp.archives.cards = ["Byte!"]"#,
    );
    assert!(!game.can("run archives; pay"));
}

#[test]
fn byte_is_revealed_in_rd() {
    let mut game = Table::new(Runner, Corp, r#"corp = { unseen = ["Byte!"], rd.cards = ["?"] }"#, |_| {});
    game.play("run rd");
    assert!(game.saw(Corp, "Byte!"));
}

#[test]
fn humanoid_resources() {
    let mut game = corp_turn(
        r#"corp.credits = 1
        corp.clicks = 4
        corp.remote = [{ root = ["Humanoid Resources"] }]
        corp.rd.cards = ["Ice Wall", "Enigma", "Hedge Fund"]
        corp.hq.cards = ["Tithe"]"#,
    );
    game.begin("use Humanoid Resources; install Ice Wall on hq; install Enigma on rd");
    game.play("play Hedge Fund");
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.titles(Hq)), (9, 1, vec!["Tithe"]));
    assert_eq!(game.titles(Archives), ["Hedge Fund", "Humanoid Resources"]);
}

#[test]
fn idiosyncresis() {
    let mut game = corp_turn(
        r#"corp.credits = 2
        runner.credits = 5
        corp.remote = [{ root = ["Idiosyncresis"] }]"#,
    );
    game.play("advance Idiosyncresis; advance Idiosyncresis");
    game.end_turn().waste_clicks().play("yes");
    assert_eq!((game.credits(Corp), game.credits(Runner), game.zone_of("Idiosyncresis")), (6, 1, Archives));
}

#[test]
fn otto_campaign() {
    let mut game = corp_turn(
        r#"corp.credits = 2
        corp.remote = [{ root = [{ card = "Otto Campaign", rezzed = false }] }]"#,
    );
    game.play("rez Otto Campaign");
    game.end_turn().end_turn();
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.counters("Otto Campaign", Credit)), (2, 3, 4));
    game.end_turn().end_turn().end_turn().end_turn();
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.zone_of("Otto Campaign")), (6, 5, Archives));
}

#[test]
fn phat_gioan_baotixita() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Phật Gioan Baotixita", power = 2 }] }]
        corp.archives.cards = ["2x Greenmail"]
        runner.grip = ["5x Blank"]"#,
    );
    game.end_turn().play("run archives");
    assert_eq!(game.counters("Phật Gioan Baotixita", Power), 3);
    assert!(!game.can("number 3"));
    assert_eq!(game.then("number 0").size(Grip), 4);
    game.play("number 2");
    assert_eq!(
        (game.size(Grip), game.counters("Phật Gioan Baotixita", Power), game.points(Runner)),
        (2, 1, 2)
    );
}

#[test]
fn plutus() {
    let mut game = corp_turn(
        r#"corp.credits = 5
        corp.remote = [{ root = [{ card = "Plutus", rezzed = false }] }]
        corp.hq.cards = ["2x Hedge Fund", "Nanomanagement"]"#,
    );
    game.play("rez Plutus; pick Nanomanagement");
    assert!(game.faceup("Nanomanagement") && game.size(Hq) == 0);
    game.end_turn().waste_clicks();
    assert!(game.legal() == ["play Hedge Fund", "pass"]);
    game.play("play Hedge Fund");
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.titles(Removed)), (9, 3, vec!["Hedge Fund"]));

    let game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Plutus", rezzed = false }] }]
        corp.hq.cards = ["2x Blank"]"#,
    );
    assert!(!game.can("rez Plutus"));
}

#[test]
fn public_access_plaza() {
    let mut game = corp_turn(
        r#"phase = "start"
        corp.remote = [{ root = ["Public Access Plaza"] }]"#,
    );
    assert_eq!(game.settle().credits(Corp), 1);
    let tags = |points: u8, rezzed: bool| {
        let corp = format!(
            "corp.points = {points}
            corp.remote = [{{ root = [{{ card = 'Public Access Plaza', rezzed = {rezzed} }}] }}]"
        );
        runner_turn(&format!("{corp}\nrunner.credits = 2")).play("run s1; trash").tags()
    };
    assert_eq!([tags(2, true), tags(1, true), tags(2, false)], [1, 0, 0]);
}
