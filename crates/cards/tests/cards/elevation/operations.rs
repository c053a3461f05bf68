use crate::table::*;

#[test]
fn bigger_picture() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Bigger Picture"]
        runner.tags = 3
        runner.credits = 8"#,
    );
    assert_eq!(game.then("play Bigger Picture; choose 1").tags(), 4);
    game.play("play Bigger Picture; choose 2; number 2");
    assert_eq!((game.tags(), game.credits(Runner), game.credits(Corp)), (1, 0, 8));

    let game = corp_turn(r#"corp.hq.cards = ["Bigger Picture"]"#);
    assert!(!game.can("play Bigger Picture"));
}

#[test]
fn ip_enforcement() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["IP Enforcement"]
        corp.credits = 3
        runner.tags = 3
        runner.scored = ["Greenmail", "Offworld Office"]"#,
    );
    let untagged = game.then("play IP Enforcement; number 3");
    assert_eq!((untagged.tags(), untagged.points(Runner)), (0, 3));
    game.play("play IP Enforcement; number 2");
    assert_eq!(
        (game.credits(Corp), game.tags(), game.points(Runner), game.counters("Offworld Office", Advancement)),
        (1, 1, 1, 1)
    );

    let mut game = corp_turn(
        r#"corp.hq.cards = ["IP Enforcement"]
        corp.credits = 3
        runner.tags = 1
        runner.scored = [{ card = "Greenmail" }]"#,
    );
    assert!(!game.can("play IP Enforcement; number 2"));
    game.play("play IP Enforcement; number 1");
    assert_eq!((game.zone_of("Greenmail"), game.counters("Greenmail", Advancement)), (Root, 0));
}

#[test]
fn key_performance_indicators() {
    let mut game = corp_turn(
        r#"corp.hq = { cards = ["Key Performance Indicators", "Enigma"], ice = ["Ice Wall"] }
        corp.credits = 1"#,
    );
    assert!(!game.can("play Key Performance Indicators; choose 4; choose 4"));
    let other = game.then("play Key Performance Indicators; choose 4; choose 1; pick Enigma");
    assert_eq!((other.credits(Corp), other.titles(Hq), other.is_shuffled(Rd)), (2, vec!["Blank"], true));
    game.play("play Key Performance Indicators; choose 2; install Enigma on hq; choose 3");
    assert_eq!(
        (game.credits(Corp), game.place("Enigma"), game.counters("Ice Wall", Advancement)),
        (0, "hq.ice1".into(), 1)
    );
}

#[test]
fn measured_response() {
    let game = corp_turn(
        r#"corp.hq.cards = ["Measured Response"]
        corp.credits = 5
        runner.points = 4
        runner.credits = 8
        runner.grip = ["3x Blank"]
        runner.last_turn.successful_runs = ["hq"]"#,
    );
    assert_eq!(game.then("play Measured Response; pay").credits(Runner), 0);
    assert_eq!(game.then("play Measured Response; no").winner(), Some((Corp, Flatline)));

    let game = corp_turn(
        r#"corp.hq.cards = ["Measured Response"]
        corp.credits = 5
        runner.points = 3
        runner.last_turn.successful_runs = ["hq"]"#,
    );
    assert!(!game.can("play Measured Response"));

    let game = corp_turn(
        r#"corp.hq.cards = ["Measured Response"]
        corp.credits = 5
        runner.points = 4"#,
    );
    assert!(!game.can("play Measured Response"));
}

#[test]
fn nanomanagement() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Nanomanagement"]
        corp.credits = 4"#,
    );
    game.play("play Nanomanagement");
    assert_eq!((game.credits(Corp), game.clicks(Corp)), (0, 4));
}

#[test]
fn peer_review() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Peer Review", "Enigma", "Greenmail", "Mitra Aman"]
        corp.credits = 4"#,
    );
    game.begin("play Peer Review; pick Greenmail");
    assert!(game.saw(Runner, "Enigma") && game.saw(Runner, "Mitra Aman"));
    assert_eq!(game.legal(), ["install Greenmail in new", "install Mitra Aman in new", "pass"]);
    game.play("install Greenmail in new");
    assert!(game.credits(Corp) == 7 && !game.saw(Runner, "Greenmail"));
}

#[test]
fn petty_cash() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Petty Cash"]
        corp.credits = 3"#,
    );
    assert!(!game.can("credit; play Petty Cash"));
    game.play("play Petty Cash");
    assert_eq!((game.credits(Corp), game.clicks(Corp)), (5, 2));
    game.end_turn().end_turn().play("use Petty Cash");
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.zone_of("Petty Cash")), (7, 3, Removed));
}

#[test]
fn top_down_solutions() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Top-Down Solutions", "Tithe"]
        corp.credits = 3
        corp.rd.cards = ["Enigma", "Ice Wall"]"#,
    );
    game.begin("play Top-Down Solutions; install Enigma on hq; install Ice Wall on hq; done");
    assert!(game.is_between_actions());
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.titles(Hq)), (0, 2, vec!["Tithe"]));
}

#[test]
fn touch_ups() {
    let mut game = corp_turn(
        r#"corp.hq = { cards = ["Touch-ups"], ice = ["Ice Wall"] }
        corp.credits = 2
        runner.grip = ["3x Sure Gamble", "Corroder"]"#,
    );
    assert!(!game.can("play Touch-ups; choose 1; pick Corroder"));
    game.play("play Touch-ups; choose 1; pick Sure Gamble; pick Sure Gamble");
    assert_eq!(
        (game.clicks(Corp), game.counters("Ice Wall", Advancement), game.titles(Grip)),
        (1, 2, vec!["Corroder", "Sure Gamble"])
    );
    assert!(game.is_shuffled(Stack) && game.saw(Corp, "Corroder"));
}
