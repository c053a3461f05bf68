use crate::table::*;

#[test]
fn aggressive_trendsetting() {
    let mut game = runner_turn(
        r#"corp.scored = ["Aggressive Trendsetting"]
        corp.remote = [{ root = ["Public Access Plaza"] }, { root = ["Public Access Plaza"] }]
        runner.credits = 4"#,
    );
    let paid = game.then("run s1; trash; pay");
    assert_eq!((paid.clicks(Runner), paid.next_clicks(Corp)), (2, 0));
    game.play("run s1; trash; no; run s2; trash");
    assert_eq!(game.clicks(Runner), 2);
    game.end_turn();
    assert_eq!(game.clicks(Corp), 4);
}

#[test]
fn embedded_reporting() {
    let mut game = corp_turn(
        r#"corp.clicks = 1
        corp.remote = [{ root = [{ card = "Embedded Reporting", advancement = 5 }] }]
        corp.rd.cards = ["Ice Wall", "Hedge Fund", "3x Blank"]"#,
    );
    game.play("score Embedded Reporting");
    assert_eq!(game.counters("Embedded Reporting", Agenda), 4);
    assert!(!game.can("credit; yes; pick Ice Wall"));
    game.play("credit; yes; pick Hedge Fund");
    assert_eq!((game.counters("Embedded Reporting", Agenda), game.place("Hedge Fund")), (3, "rd1".into()));
    assert!(game.saw(Runner, "Hedge Fund"));
}

#[test]
fn greenmail() {
    let mut game = corp_turn(
        r#"corp.remote = [
            { root = [{ card = "Greenmail", advancement = 2 }] },
            { root = [{ card = "Plutus", rezzed = false }] },
        ]"#,
    );
    game.play("score Greenmail");
    assert_eq!((game.credits(Corp), game.points(Corp)), (2, 1));
    game.play("rez Plutus");
    assert_eq!((game.credits(Corp), game.points(Corp)), (6, 0));
}

#[test]
fn next_big_thing() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Next Big Thing", advancement = 5 }] }]
        corp.hq.cards = ["Ice Wall", "Enigma"]"#,
    );
    game.play("score Next Big Thing; use Next Big Thing; pick Ice Wall; pick Enigma");
    assert_eq!((game.titles(Hq), game.clicks(Corp)), (vec!["Blank"; 4], 2));
    assert!(game.is_shuffled(Rd));
    assert!(!game.can("use Next Big Thing"));
}

#[test]
fn next_big_thing_works_from_the_runners_score_area() {
    let mut game = runner_turn(r#"corp.hq.cards = ["Next Big Thing"]"#);
    game.play("run hq");
    assert!(!game.can("use Next Big Thing"));
    game.end_turn().play("use Next Big Thing");
    assert_eq!((game.size(Hq), game.counters("Next Big Thing", Agenda)), (5, 0));
}

#[test]
fn off_the_books() {
    let mut game = corp_turn(
        r#"corp.clicks = 1
        corp.remote = [{ root = [{ card = "Off the Books", advancement = 4 }] }]
        corp.hq.ice = ["Enigma"]
        corp.rd.cards = ["Ice Wall", "3x Blank"]"#,
    );
    game.begin("score Off the Books; credit; yes; pick Ice Wall");
    assert!(game.saw(Runner, "Ice Wall"));
    assert_eq!(game.then("no").titles(Hq), ["Ice Wall"]);
    game.play("install Ice Wall on hq");
    assert_eq!(
        (game.place("Ice Wall"), game.credits(Corp), game.counters("Off the Books", Agenda)),
        ("hq.ice1".into(), 1, 0)
    );
}

#[test]
fn project_ingatan() {
    let mut game = corp_turn(
        r#"corp.clicks = 1
        corp.remote = [{ root = [{ card = "Project Ingatan", advancement = 5 }] }]
        corp.hq.ice = ["Enigma"]
        corp.archives.cards = ["Ice Wall"]"#,
    );
    game.play("score Project Ingatan; credit; yes; install Ice Wall on hq");
    assert_eq!(
        (game.place("Ice Wall"), game.credits(Corp), game.counters("Project Ingatan", Agenda)),
        ("hq.ice1".into(), 1, 1)
    );
}

#[test]
fn proprionegation() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Proprionegation", advancement = 4 }] }]
        corp.hq.cards = ["Offworld Office"]
        corp.archives.cards = ["Greenmail"]"#,
    );
    game.play("score Proprionegation");
    assert!(!game.can("use Proprionegation"));
    game.end_turn().play("run hq; use Proprionegation");
    assert_eq!((game.titles(RunnerScore), game.counters("Proprionegation", Agenda)), (vec!["Greenmail"], 0));
}

#[test]
fn sericulture_expansion() {
    let mut game = corp_turn(
        r#"corp.clicks = 1
        corp.remote = [
            { root = [{ card = "Sericulture Expansion", advancement = 4 }] },
            { root = ["Greenmail"] },
        ]
        corp.hq.ice = ["Enigma"]"#,
    );
    game.begin("score Sericulture Expansion; credit; yes");
    assert_eq!(game.then("pick Enigma").counters("Enigma", Advancement), 2);
    game.begin("pick Greenmail");
    assert_eq!(game.counters("Greenmail", Advancement), 2);
    assert!(!game.can("score Greenmail"));
}
