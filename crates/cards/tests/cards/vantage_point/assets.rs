use crate::table::*;

#[test]
fn esca() {
    let mut game = runner_turn(
        r#"corp.archives.cards = ["Esca"]
        runner.credits = 2
        runner.grip = ["Blank"]"#,
    );
    game.play("run archives");
    assert_eq!((game.credits(Runner), game.size(Grip)), (1, 1));

    let mut game = Table::new(
        Runner,
        Corp,
        "corp = { unseen = ['Esca'], rd.cards = ['?'] }\nrunner = { tags = 1, grip = ['Blank'] }",
        |_| {},
    );
    game.play("run rd");
    assert!(game.size(Grip) == 0 && game.saw(Corp, "Esca"));
}

#[test]
fn luana_campos() {
    let mut game = corp_turn(
        r#"phase = "start"
        corp.remote = [{ root = ["Luana Campos"] }]
        corp.bad_publicity = 1
        runner.credits = 3"#,
    );
    game.play("yes");
    assert_eq!((game.bad_publicity(), game.credits(Corp), game.size(Hq)), (0, 3, 2));
    game.end_turn();
    assert!(!game.clone().waste_clicks().can("yes"));
    game.play("run s1; trash");
    assert_eq!(game.bad_publicity(), 1);
}

#[test]
fn magistrate_revontulet() {
    let mut game = corp_turn(
        r#"corp.remote = [
            { root = ["Magistrate Revontulet"] },
            { root = [{ card = "Greenmail", advancement = 2 }] },
        ]
        corp.hq.cards = ["Offworld Office"]
        runner.credits = 5"#,
    );
    game.play("score Greenmail");
    assert_eq!(game.credits(Runner), 2);
    assert!(!game.end_turn().can("run hq; steal"));
    game.play("credit; run hq; steal");
    assert_eq!((game.credits(Runner), game.points(Runner)), (0, 2));
}

#[test]
fn nihilo_agent() {
    let mut game = corp_turn(
        r#"corp.credits = 1
        corp.remote = [{ root = [{ card = "Nihilo Agent", rezzed = false }] }]"#,
    );
    game.play("rez Nihilo Agent");
    game.end_turn();
    assert_eq!((game.tags(), game.bad_publicity(), game.counters("Nihilo Agent", Power)), (1, 1, 2));
    game.end_turn();
    assert_eq!((game.tags(), game.bad_publicity()), (0, 0));
    game.end_turn().end_turn().end_turn().end_turn();
    assert_eq!((game.tags(), game.bad_publicity(), game.zone_of("Nihilo Agent")), (1, 1, Archives));
}

#[test]
fn synchrocyclotron() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = ["Synchrocyclotron"] }]
        corp.hq.cards = ["2x realloc()"]
        corp.clicks = 4"#,
    );
    assert_eq!(game.play("play realloc").clicks(Corp), 3);
    assert_eq!(game.play("play realloc").clicks(Corp), 1);
}
