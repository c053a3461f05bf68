use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn au_co_the_gold_standard_in_clones() {
    let mut game = corp_turn(
        r#"corp.identity = "AU Co.: The Gold Standard in Clones"
        corp.credits = 5
        corp.hq.cards = ["Hansei Review", "Blank"]
        corp.rd.cards = ["Ice Wall", "Enigma", "Tithe", "2x Blank"]
        corp.archives.ice = ["Karunā"]
        runner.grip = ["5x Blank"]"#,
    );
    game.play("play Hansei Review");
    assert_eq!(game.counters("AU Co.: The Gold Standard in Clones", Power), 1);
    game.end_turn().play("run archives");
    assert_eq!(game.counters("AU Co.: The Gold Standard in Clones", Power), 3);
    game.waste_clicks().play("yes; pick Enigma");
    assert_eq!(
        (game.titles(Hq), game.counters("AU Co.: The Gold Standard in Clones", Power)),
        (vec!["Blank", "Ice Wall", "Tithe"], 1)
    );
    assert!(game.zone_of("Enigma") == Archives && !game.saw(Runner, "Enigma"));
}

#[test]
fn bangun_when_disaster_strikes() {
    let mut game = corp_turn(
        r#"corp.identity = "BANGUN: When Disaster Strikes"
        corp.hq.cards = ["Greenmail", "Offworld Office"]
        runner.grip = ["3x Blank"]"#,
    );
    game.play("install Greenmail in new; yes; install Offworld Office in new; no");
    assert!(game.faceup("Greenmail") && !game.faceup("Offworld Office"));
    game.end_turn().play("run s2");
    assert_eq!((game.size(Grip), game.tags()), (3, 0));
    game.play("run s1");
    assert_eq!((game.size(Grip), game.tags(), game.points(Runner)), (1, 1, 3));
}

#[test]
fn leo_construction_labor_solutions() {
    let mut game = runner_turn(
        r#"corp.identity = "LEO Construction: Labor Solutions"
        corp.hq = { cards = ["Greenmail"], root = ["Mercia B4LL4RD"], ice = ["Bumi 1.0"] }
        corp.rd.cards = ["Blank"]"#,
    );
    assert!(!game.can("run rd; use LEO Construction"));
    game.play("run hq; use LEO Construction; pick Mercia B4LL4RD");
    assert_eq!((game.points(Runner), game.zone_of("Mercia B4LL4RD")), (0, Archives));
    assert!(!game.can("run hq; use LEO Construction"));
}

#[test]
fn nebula_talent_management_making_stars() {
    let mut game = corp_turn(
        r#"corp.identity = "Nebula Talent Management: Making Stars"
        corp.credits = 5
        corp.hq.cards = ["3x Hedge Fund"]"#,
    );
    assert_eq!(game.clone().end_turn().credits(Corp), 5);
    game.play("play Hedge Fund");
    assert_eq!(game.clicks(Corp), 2);
    game.end_turn();
    assert_eq!(game.credits(Corp), 10);
    game.end_turn().play("play Hedge Fund; play Hedge Fund");
    assert_eq!(game.clicks(Corp), 2);
    game.end_turn().play("run archives");
    assert_eq!(game.credits(Corp), 18);
    assert!(game.card(game.find("Nebula Talent Management: Making Stars")).is(Flags::FLIPPED));
    game.play("run rd");
    assert!(!game.card(game.find("Nebula Talent Management: Making Stars")).is(Flags::FLIPPED));
}

#[test]
fn poetri_luxury_brands_all_the_rage() {
    let mut game = corp_turn(
        r#"corp.identity = "Poétrï Luxury Brands: All the Rage"
        corp.remote = [{ root = [{ card = "Greenmail", advancement = 2 }] }]
        corp.rd.cards = ["Offworld Office", "Blank", "Enigma", "Ice Wall"]"#,
    );
    game.begin("score Greenmail");
    assert!(!game.can("install Offworld Office in new") && !game.can("install Ice Wall on hq"));
    game.play("install Enigma on hq");
    assert!(game.zone_of("Enigma") == Ice && !game.saw(Runner, "Enigma"));

    let mut game = runner_turn(
        r#"corp.identity = "Poétrï Luxury Brands: All the Rage"
        corp.rd.cards = ["Greenmail"]
        corp.hq.cards = ["Offworld Office", "Enigma"]"#,
    );
    assert!(!game.can("run rd; install Offworld Office in new"));
    game.play("run rd; install Enigma on hq");
    assert!(game.zone_of("Enigma") == Ice && !game.saw(Runner, "Enigma"));
}

#[test]
fn pt_untaian_lifes_building_blocks() {
    let mut game = corp_turn(
        r#"corp.identity = "PT Untaian: Life's Building Blocks"
        corp.credits = 1
        corp.hq.cards = ["3x Blank"]
        corp.hq.ice = ["Ice Wall"]
        corp.remote = [{ root = ["Greenmail"] }]"#,
    );
    game.waste_clicks().play("pay");
    assert_eq!((game.credits(Corp), game.counters("Greenmail", Advancement)), (0, 1));

    let mut game = corp_turn(
        r#"corp.identity = "PT Untaian: Life's Building Blocks"
        corp.credits = 1
        corp.hq.cards = ["4x Blank"]
        corp.remote = [{ root = ["Greenmail"] }]"#,
    );
    assert!(!game.waste_clicks().can("pay"));
}

#[test]
fn pt_untaian_lifes_building_blocks_counts_hq_as_it_resolves() {
    let game = corp_turn(
        r#"corp.identity = "PT Untaian: Life's Building Blocks"
        corp.clicks = 0
        corp.credits = 1
        corp.hq.cards = ["3x Blank"]
        corp.scored = [{ card = "Off the Books", agenda = 1 }]
        corp.remote = [{ root = ["Greenmail"] }]"#,
    );
    assert!(game.can("trigger PT Untaian; pay"));
    assert!(!game.can("trigger Off the Books; yes; pay"));
}

#[test]
fn synapse_global_faster_than_thought() {
    let mut game = corp_turn(
        r#"corp.identity = "Synapse Global: Faster than Thought"
        runner.tags = 2
        corp.hq = { cards = ["Enigma", "Tithe"], ice = ["Ice Wall"] }"#,
    );
    game.play("use Synapse Global; install Enigma on hq");
    assert_eq!((game.credits(Corp), game.tags(), game.place("Enigma")), (2, 1, "hq.ice1".into()));
    assert!(game.saw(Runner, "Enigma"));
    game.begin("use Synapse Global");
    assert!(game.is_between_actions());
    assert!(!game.can("use Synapse Global"));
}

#[test]
fn the_zwicky_group_invisible_hands() {
    let mut game = corp_turn(
        r#"corp.identity = "The Zwicky Group: Invisible Hands"
        corp.credits = 5
        corp.hq.cards = ["Hedge Fund"]
        corp.remote = [{ root = [{ card = "Greenmail", advancement = 2 }] }]"#,
    );
    assert!(!game.can("credit; yes"));
    assert_eq!(game.then("score Greenmail; yes").size(Hq), 2);
    game.play("play Hedge Fund; yes");
    assert_eq!(game.titles(Hq), ["Blank"]);
    assert!(!game.can("score Greenmail; yes"));
}

#[test]
fn barry_baz_wong_tri_maf_veteran() {
    let mut game = guarded_agenda(
        r#"{ card = "Ice Wall", rezzed = false }"#,
        r#"runner.identity = "Barry “Baz” Wong: Tri-Maf Veteran"
        corp.credits = 1
        runner.credits = 2
        runner.grip = ["Rent Rioters", "Docklands Pass", "Leech"]"#,
    );
    game.begin("run s1; rez Ice Wall");
    assert_eq!(game.legal(), ["install Rent Rioters", "install Docklands Pass", "pass"]);
    game.play("install Rent Rioters");
    assert_eq!((game.credits(Runner), game.clicks(Runner)), (0, 3));
}

#[test]
fn dewi_subrotoputri_pedagogical_dhalang() {
    let mut game = runner_turn(
        r#"runner.identity = "Dewi Subrotoputri: Pedagogical Dhalang"
        runner.rig = ["2x Mayfly"]
        runner.grip = ["Marjanah"]
        runner.clicks = 6"#,
    );
    game.play("run hq; yes");
    assert_eq!(game.credits(Runner), 1);
    assert!(!game.can("run hq; yes"));
    game.play("install Marjanah; pick rig1; run hq; yes");
    assert_eq!((game.credits(Runner), game.size(Grip)), (1, 1));
    assert!(!game.can("run hq; yes"));
}

#[test]
fn dewi_subrotoputri_pedagogical_dhalang_checks_memory_as_it_resolves() {
    let mut game = runner_turn(
        r#"runner.identity = "Dewi Subrotoputri: Pedagogical Dhalang"
        runner.rig = ["Mayfly", "Corroder"]
        runner.grip = ["Illumination", "Marjanah"]"#,
    );
    game.play("play Illumination; trigger Illumination; install Marjanah; yes");
    assert_eq!(game.credits(Runner), 1);
}

#[test]
fn magdalene_keino_chemutai_cryptarchitect() {
    let mut game = runner_turn(
        r#"runner.identity = "Magdalene Keino-Chemutai: Cryptarchitect"
        runner.clicks = 0
        runner.credits = 2
        runner.grip = ["5x Blank", "Corroder", "Rent Rioters"]
        runner.heap = ["Leech"]"#,
    );
    game.begin("pick Corroder; pick Rent Rioters");
    assert_eq!(game.legal(), ["install Corroder", "pass"]);
    game.play("install Corroder");
    assert_eq!((game.credits(Runner), game.titles(Rig)), (0, vec!["Corroder"]));
}

#[test]
fn muslihat_multifarious_marketeer() {
    for (top, taken) in [("Corroder", true), ("Jailbreak", true), ("Leech", false), ("Sure Gamble", false)] {
        let mut game = runner_turn(&format!(
            "phase = 'start'\nrunner.identity = 'MuslihaT: Multifarious Marketeer'\nrunner.stack = ['{top}']"
        ));
        assert!(game.saw(Runner, top) && !game.saw(Corp, top));
        assert_eq!(game.can(&format!("pick {top}")), taken);
        if taken {
            game.play(&format!("pick {top}"));
            assert!(game.zone_of(top) == Grip && game.saw(Corp, top));
        }
    }
}

#[test]
fn ryo_phoenix_ono_out_of_the_ashes() {
    let mut game = runner_turn(
        r#"runner.identity = "Ryō “Phoenix” Ōno: Out of the Ashes"
        corp.archives.ice = ["Tithe"]
        corp.hq.cards = ["2x Blank"]
        runner.grip = ["2x Blank"]"#,
    );
    game.play("run rd");
    assert_eq!(game.credits(Runner), 0);
    game.play("run archives; run archives");
    assert_eq!((game.credits(Runner), game.size(Hq)), (1, 1));
}

#[test]
fn topan_ormas_leader() {
    let mut game = runner_turn(
        r#"runner.identity = "Topan: Ormas Leader"
        runner.grip = ["Cleaver", "2x Blank"]
        runner.credits = 1"#,
    );
    game.play("use Topan");
    assert_eq!(
        (game.credits(Runner), game.clicks(Runner), game.size(Grip), game.titles(Rig)),
        (0, 3, 1, vec!["Cleaver"])
    );
    assert!(!game.can("use Topan"));
}
