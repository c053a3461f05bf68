use crate::table::*;

#[test]
fn editorial_division_ad_nihilum() {
    let mut game = corp_turn(
        r#"corp.identity = "Editorial Division: Ad Nihilum"
        corp.credits = 7
        corp.hq.cards = ["2x Vulture Fund"]
        corp.rd.cards = ["Witch Hunt", "Grubber", "Scapegoat", "Measured Response", "Hedge Fund"]"#,
    );
    game.begin("play Vulture Fund; yes");
    assert_eq!(game.legal(), ["pick Grubber", "pick Scapegoat", "pick Measured Response", "pass"]);
    game.play("pick Grubber");
    assert!(game.zone_of("Grubber") == Hq && game.saw(Runner, "Grubber") && game.is_shuffled(Rd));
    assert!(!game.can("play Vulture Fund; yes"));
}

#[test]
fn melies_u_only_the_brightest() {
    let mut game = corp_turn(
        r#"corp.identity = "Méliès U: Only the Brightest"
        corp.clicks = 0
        corp.rd.cards = ["Enigma", "3x Blank"]
        corp.archives.cards = ["Tithe"]"#,
    );
    assert_eq!(game.then("choose 1").digest(Runner), game.then("choose 2").digest(Runner));
    game.play("choose 2");
    assert_eq!(game.clone().end_turn().credits(Corp), 1);
    assert!(!game.can("run hq; pick Enigma"));
    assert!(!game.can("run hq; run rd; pick Enigma"));
    game.play("run rd; pick Enigma; pick Tithe");
    assert_eq!((game.titles(Hq), game.titles(Archives)), (vec!["Tithe"], vec!["Enigma"]));
    game.end_turn();
    assert!(
        game.credits(Corp) == 0 && !game.card(game.find("Méliès U: Only the Brightest")).is(Flags::FLIPPED)
    );
}

#[test]
fn hiram_0mission_svensson_shadow_of_the_past() {
    let mut game = runner_turn(
        r#"runner.identity = "Hiram “0mission” Svensson: Shadow of the Past"
        runner.rig = ["Methuselah"]
        runner.grip = ["Borrowed Goods", "Marjanah"]
        corp.rd.cards = ["Enigma"]"#,
    );
    assert!(!game.then("install Marjanah").saw(Runner, "Enigma"));
    assert!(game.then("run hq; pick Borrowed Goods").saw(Runner, "Enigma"));
    game.play("install Borrowed Goods");
    assert!(game.saw(Runner, "Enigma") && !game.saw(Corp, "Enigma"));
}

#[test]
fn virtual_intelligence_p_i_you_can_call_me_vic() {
    let mut game = runner_turn(
        r#"runner.identity = "Virtual Intelligence, P.I.: “You Can Call Me Vic”"
        runner.credits = 2
        runner.tags = 2"#,
    );
    game.play("use Virtual Intelligence, P.I.");
    assert_eq!((game.credits(Runner), game.clicks(Runner), game.size(Grip), game.tags()), (1, 3, 1, 1));
    assert!(!game.can("use Virtual Intelligence, P.I."));
}
