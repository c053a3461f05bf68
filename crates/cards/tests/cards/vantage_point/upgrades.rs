use crate::table::*;

#[test]
fn flagship() {
    let mut game = runner_turn(
        r#"corp.hq = { root = ["Flagship"], cards = ["3x Greenmail"] }
        runner.rig = ["Docklands Pass", "Pennyshaver"]
        runner.credits = 4"#,
    );
    assert_eq!(game.then("run hq; access").points(Runner), 1);
    game.play("run hq; access Flagship; trash");
    assert_eq!((game.points(Runner), game.counters("Pennyshaver", Credit)), (1, 0));

    let game = corp_turn(r#"corp.hq.cards = ["Flagship"]"#);
    assert!(
        game.can("install Flagship in rd")
            && !game.can("install Flagship in archives")
            && !game.can("install Flagship in new")
    );
}

#[test]
fn hype_machine() {
    let mut game = corp_turn(
        r#"corp.remote = [
            { root = [{ card = "Greenmail", advancement = 2 }] },
            { root = [{ card = "Hype Machine", rezzed = false }, "Offworld Office"], ice = ["Ice Wall"] },
        ]"#,
    );
    assert!(!game.can("rez Hype Machine"));
    game.play("score Greenmail; rez Hype Machine; use Hype Machine");
    assert_eq!(
        (game.credits(Corp), game.counters("Offworld Office", Advancement), game.zone_of("Hype Machine")),
        (2, 1, Archives)
    );
}

#[test]
fn perfect_recall() {
    let mut game = runner_turn(
        r#"corp.credits = 1
        corp.hq = { root = [{ card = "Perfect Recall", rezzed = false }], cards = ["Greenmail"] }
        corp.archives.cards = ["Greenmail", "Offworld Office"]"#,
    );
    game.play("rez Perfect Recall");
    assert!(!game.can("use Perfect Recall"));
    game.play("run archives; use Perfect Recall; access Greenmail");
    assert_eq!(
        (game.titles(RunnerScore), game.counters("Perfect Recall", Power)),
        (vec!["Offworld Office"], 0)
    );
    game.play("run hq; access");
    assert_eq!((game.points(Runner), game.counters("Perfect Recall", Power)), (3, 1));
}

#[test]
fn shackleton_grid() {
    let mut game = runner_turn(
        r#"corp.hq = { root = ["Shackleton Grid"], ice = ["Paywall"] }
        corp.rd.ice = ["Paywall"]
        runner.rig = [{ card = "Touchstone", credits = 3 }]
        runner.grip = ["5x Blank"]"#,
    );
    assert!(!game.can("run rd; pay; yes"));
    game.play("run hq; pay; yes");
    assert_eq!(game.size(Grip), 1);
    assert!(!game.can("run hq; pay; yes"));
}

#[test]
fn the_red_room() {
    let mut game = runner_turn(
        r#"corp.hq.root = ["The Red Room"]
        corp.archives.cards = ["2x Greenmail"]
        corp.rd.cards = ["Offworld Office"]"#,
    );
    game.play("run archives");
    assert_eq!(game.counters("The Red Room", Power), 1);
    assert!(!game.can("run hq; use The Red Room"));
    game.play("run rd; use The Red Room");
    assert_eq!((game.points(Runner), game.counters("The Red Room", Power)), (2, 0));

    let game = corp_turn(r#"corp.hq.cards = ["The Red Room"]"#);
    assert!(game.can("install The Red Room in archives") && !game.can("install The Red Room in new"));
}
