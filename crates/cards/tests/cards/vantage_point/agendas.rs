use crate::table::*;

#[test]
fn let_them_dream() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Let Them Dream", advancement = 4 }] }]
        corp.hq.cards = ["Greenmail"]
        corp.rd.cards = ["Blank", "Witch Hunt"]
        corp.archives.cards = ["Lotus Haze"]"#,
    );
    game.begin("score Let Them Dream; yes");
    assert_eq!(game.points(Corp), 2);
    assert_eq!(game.then("choose 1; choose 2").titles(Rd), ["Blank", "Witch Hunt", "Greenmail"]);
    assert_eq!(game.then("choose 3; choose 1").titles(Hq), ["Greenmail", "Lotus Haze"]);
    game.play("choose 2; pick Witch Hunt; choose 1");
    assert!(game.zone_of("Witch Hunt") == Hq && game.saw(Runner, "Witch Hunt") && game.is_shuffled(Rd));

    let mut game = runner_turn(r#"corp.hq.cards = ["Let Them Dream"]"#);
    assert_eq!(game.play("run hq").points(Runner), 1);
}

#[test]
fn lotus_haze() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Lotus Haze", advancement = 4 }] }]
        corp.hq.root = ["Flagship", "Mitra Aman", { card = "Hype Machine", rezzed = false }]"#,
    );
    game.begin("score Lotus Haze; use Lotus Haze");
    assert!(!game.can("pick Hype Machine"));
    // R&D is the only other root that Flagship may be in.
    game.play("pick Flagship; use Lotus Haze; pick Mitra Aman; move to archives");
    assert_eq!([game.place("Flagship"), game.place("Mitra Aman")], ["rd.root1", "archives.root1"]);
    assert_eq!(game.counters("Lotus Haze", Agenda), 1);
}

#[test]
fn melies_city_luxury_line() {
    let mut game =
        corp_turn(r#"corp.remote = [{ root = [{ card = "Méliès City Luxury Line", advancement = 5 }] }]"#);
    assert_eq!(game.play("score Méliès City Luxury Line").clicks(Corp), 4);

    let mut game = runner_turn(r#"corp.hq.cards = ["Méliès City Luxury Line"]"#);
    assert!(!game.can("credit; credit; credit; run hq; steal"));
    assert_eq!(game.then("run hq; no").points(Runner), 0);
    game.play("run hq; steal");
    assert_eq!((game.points(Runner), game.clicks(Runner)), (3, 2));
}

#[test]
fn sacrifice_zone_expansion() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Sacrifice Zone Expansion"]
        corp.credits = 1
        runner.grip = ["2x Blank"]"#,
    );
    game.play("install Sacrifice Zone Expansion in new; advance s1.root1; advance s1.root1");
    assert_eq!((game.credits(Corp), game.faceup("Sacrifice Zone Expansion")), (2, true));
    assert!(!game.can("run s1; yes"));
    game.play("run hq; no; run hq; yes");
    assert_eq!((game.size(Grip), game.counters("Sacrifice Zone Expansion", Advancement)), (1, 1));
    assert!(!game.can("run hq; yes"));
}

#[test]
fn witch_hunt() {
    let mut game = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Witch Hunt", advancement = 4 }] }]
        runner.tags = 5"#,
    );
    game.play("score Witch Hunt");
    assert_eq!((game.bad_publicity(), game.tags()), (1, 5));
    assert_eq!(game.end_turn().tags(), 3);
    assert_eq!(game.play("credit; credit; remove tag").end_turn().end_turn().tags(), 2);

    let mut game = runner_turn(r#"corp.hq.cards = ["Witch Hunt"]"#);
    assert_eq!(game.play("run hq").bad_publicity(), 1);
}
