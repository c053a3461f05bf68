use crate::table::*;

#[test]
fn caveat_emptor() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Caveat Emptor"]
        corp.credits = 5"#,
    );
    let mut stingy = game.then("play Caveat Emptor; choose 1");
    assert_eq!((stingy.credits(Corp), stingy.end_turn().clicks(Runner)), (6, 3));
    game.play("play Caveat Emptor; choose 2");
    assert_eq!((game.credits(Corp), game.end_turn().clicks(Runner)), (10, 5));
}

#[test]
fn cultivate() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Cultivate"]
        corp.rd.cards = ["Enigma", "Tithe", "Ping", "Archer", "Ice Wall", "Blank"]"#,
    );
    game.play("play Cultivate; pick Tithe; pick Ice Wall; pick Enigma; pick Archer");
    assert_eq!(
        (game.titles(Rd), game.titles(Hq)),
        (vec!["Ping", "Archer", "Enigma", "Blank"], vec!["Ice Wall"])
    );
    assert!(game.zone_of("Tithe") == Archives && !game.saw(Runner, "Tithe"));
}

#[test]
fn flood_the_market() {
    let mut game = corp_turn(
        r#"corp.hq = { cards = ["Flood the Market"], ice = ["Tithe"], root = ["Flagship"] }
        corp.credits = 3
        corp.remote = [
            { root = ["Offworld Office"] },
            { ice = ["Tithe"] },
            { ice = ["Tithe"], root = ["Esca"] },
            { ice = ["Tithe"], root = ["Esca"] },
        ]"#,
    );
    game.play("play Flood the Market");
    assert_eq!((game.counters("Offworld Office", Advancement), game.clicks(Corp)), (2, 1));
}

#[test]
fn myoshu() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Myōshu"]
        corp.credits = 10
        corp.remote = [
            { root = [{ card = "Greenmail", advancement = 2 }] },
            { root = [{ card = "Lotus Haze", advancement = 4, installed_this_turn = true }] },
        ]"#,
    );
    assert!(!game.can("score Lotus Haze; play Myōshu"));
    game.play("score Greenmail; play Myōshu");
    assert_eq!((game.points(Corp), game.credits(Corp)), (3, 2));
}

#[test]
fn realloc() {
    let mut game = corp_turn(r#"corp.hq = { cards = ["realloc()"], ice = ["Enigma", "Archer", "Tithe"] }"#);
    game.play("play realloc(); pick Enigma; pick Archer");
    assert_eq!((game.credits(Corp), game.clicks(Corp)), (7, 1));
    assert_eq!(["Enigma", "Archer", "Tithe"].map(|ice| game.faceup(ice)), [false, false, true]);
}

#[test]
fn reanimation_protocol() {
    let mut game = corp_turn(
        r#"corp.hq = { cards = ["Reanimation Protocol"], ice = ["2x Tithe"] }
        corp.credits = 3
        corp.archives.cards = ["Lethe", "Grubber", "Biawak"]"#,
    );
    let liability = game.then("play Reanimation Protocol; install Grubber on new; number 0");
    assert_eq!((liability.faceup("Grubber"), liability.bad_publicity()), (true, 0));
    let too_dear = game.then("play Reanimation Protocol; install Biawak on rd; number 0");
    assert_eq!((too_dear.faceup("Biawak"), too_dear.bad_publicity()), (false, 0));
    game.play("play Reanimation Protocol; install Lethe on hq; number 2");
    assert_eq!((game.faceup("Lethe"), game.credits(Corp), game.bad_publicity()), (true, 0, 1));
}

#[test]
fn retirement_plan() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Retirement Plan"]
        corp.credits = 1
        corp.archives.cards = ["Greenmail", "Esca", "Enigma", "Mitra Aman"]"#,
    );
    game.begin("play Retirement Plan");
    assert!(
        game.can("install Esca in new")
            && game.can("install Enigma on hq")
            && !game.can("install Mitra Aman in hq")
    );
    game.play("install Greenmail in new");
    assert_eq!((game.clicks(Corp), game.zone_of("Greenmail")), (1, Root));
}

#[test]
fn scapegoat() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Scapegoat"]
        corp.bad_publicity = 3
        runner.rig = ["Corroder", "Cookbook"]"#,
    );
    assert_eq!(game.begin("play Scapegoat").decider(), Some(Runner));
    assert_eq!(game.then("choose 1").bad_publicity(), 1);
    assert_eq!(game.begin("choose 2").decider(), Some(Corp));
    game.play("pick Corroder");
    assert!(game.zone_of("Corroder") == Stack && game.is_shuffled(Stack));
}

#[test]
fn unleash() {
    let mut game = corp_turn(
        r#"corp.hq = { cards = ["2x Unleash"], ice = [{ card = "Empiricist", rezzed = false }] }
        runner.tags = 1
        runner.grip = ["3x Blank"]"#,
    );
    game.play("play Unleash; yes; sub 3");
    assert_eq!((game.tags(), game.size(Grip), game.faceup("Empiricist")), (0, 1, true));
    assert!(!game.can("play Unleash"));
}

#[test]
fn vulture_fund() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Vulture Fund"]
        corp.credits = 7"#,
    );
    game.play("play Vulture Fund");
    assert_eq!((game.credits(Corp), game.bad_publicity()), (14, 1));
}
