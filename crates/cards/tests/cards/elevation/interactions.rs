//! Rules that only show when cards meet.

use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn if_successful_is_lost_with_the_named_server() {
    let mut game = runner_turn(
        r#"runner.grip = ["Transfer of Wealth"]
        corp.credits = 3
        corp.scored = [{ card = "Proprionegation", agenda = 1 }]
        corp.archives.cards = ["Greenmail"]"#,
    );
    game.play("play Transfer of Wealth; use Proprionegation");
    assert_eq!((game.points(Runner), game.credits(Runner), game.tags()), (1, 0, 0));
}

#[test]
fn if_successful_follows_a_run_on_any_server() {
    let mut game = runner_turn(
        r#"runner.grip = ["Clean Getaway"]
        runner.credits = 3
        corp.scored = [{ card = "Proprionegation", agenda = 1 }]"#,
    );
    assert_eq!(game.play("play Clean Getaway; run hq; use Proprionegation").credits(Runner), 6);
}

#[test]
fn a_redirected_run_succeeds_on_its_new_server() {
    let mut game = runner_turn(
        r#"runner.grip = ["Maintenance Access"]
        runner.rig = ["Docklands Pass"]
        corp.hq = { cards = ["2x Greenmail"], ice = [{ card = "Ice Wall", hosted = ["Stowaway"] }] }"#,
    );
    game.play("play Maintenance Access");
    assert_eq!((game.credits(Runner), game.points(Runner)), (2, 2));
}

#[test]
fn a_redirected_run_approaches_its_new_server() {
    let mut game = runner_turn(
        r#"runner.grip = ["Maintenance Access"]
        runner.clicks = 3
        corp.hq = { cards = ["Greenmail"], root = ["Manegarm Skunkworks"] }"#,
    );
    assert_eq!(game.play("play Maintenance Access").points(Runner), 0);
}

#[test]
fn a_moved_runner_meets_all_the_ice_of_the_new_server() {
    let mut game = runner_turn(
        r#"corp.scored = [{ card = "Proprionegation", agenda = 1 }]
        corp.hq.ice = ["Paywall"]
        corp.archives = { ice = ["Tithe", "Tithe", "Tithe"], cards = ["Greenmail"] }
        runner.credits = 3
        runner.grip = ["4x Blank"]"#,
    );
    game.begin("run hq; pass; pass");
    assert_eq!(game.encounter().map(|encounter| encounter.ice), Some(game.find("Paywall")));
    game.play("use Proprionegation");
    assert_eq!(
        (game.credits(Runner), game.credits(Corp), game.size(Grip), game.points(Runner)),
        (2, 3, 1, 1)
    );
}

#[test]
fn a_moved_runner_may_jack_out_of_a_server_without_ice() {
    let game = runner_turn(
        r#"corp.scored = [{ card = "Proprionegation", agenda = 1 }]
        corp.archives.cards = ["Esca"]
        runner.credits = 1"#,
    );
    assert_eq!(game.then("run hq; continue; use Proprionegation").credits(Runner), 0);
    assert_eq!(game.then("run hq; continue; use Proprionegation; jack out").credits(Runner), 1);
}

#[test]
fn ice_that_trashes_itself_leaves_the_runner_before_the_next() {
    let mut game = guarded_agenda(r#""Vicsek", "Enigma""#, "");
    game.play("run s1");
    assert_eq!((game.zone_of("Vicsek"), game.clicks(Runner), game.points(Runner)), (Archives, 2, 0));
}

#[test]
fn an_ability_outlives_a_source_that_it_trashes() {
    let mut game =
        runner_turn(r#"runner.rig = [{ card = "Hackerspace", hosted = ["“Knickknack” O’Brian"] }]"#);
    game.play("run hq; pick Hackerspace");
    assert_eq!((game.size(Rig), game.credits(Runner), game.size(Grip)), (0, 2, 1));
}

#[test]
fn a_pending_ability_is_lost_with_its_source() {
    let game = runner_turn(r#"runner.rig = ["“Knickknack” O’Brian", { card = "Side Hustle", credits = 5 }]"#);
    assert_eq!(game.then("run hq; trigger Side Hustle").credits(Runner), 6);
    assert_eq!(game.then("run hq; trigger Knickknack O'Brian; pick Side Hustle").credits(Runner), 2);
}

#[test]
fn increases_come_before_discounts() {
    // Tithe costs 1, 1 more for the Ward and then 2 less: 0, where the other order gives 1.
    let mut game = guarded_agenda(
        "Mycoweb",
        r#"corp.hq.ice = [{ card = "Tithe", rezzed = false }]
        corp.credits = 1
        runner.rig = ["Fransofia Ward"]"#,
    );
    game.begin("run s1; pick Tithe");
    assert_eq!((game.faceup("Tithe"), game.credits(Corp)), (true, 1));

    let mut game = guarded_agenda(
        r#"{ card = "Reverb", rezzed = false }"#,
        r#"corp.hq.ice = [{ card = "Tithe", count = 6, rezzed = false }]
        corp.credits = 3
        runner.grip = ["Tread Lightly"]
        runner.credits = 1"#,
    );
    assert_eq!(game.play("play Tread Lightly; run s1; rez Reverb").credits(Corp), 2);
}

#[test]
fn an_access_ability_works_once_for_each_access() {
    let mut game = runner_turn(
        r#"runner.rig = [{ card = "Lampades", power = 3 }, "Docklands Pass"]
        corp.hq.cards = ["2x Scapegoat"]"#,
    );
    game.begin("run hq; use Lampades");
    assert_eq!((game.size(Hq), game.counters("Lampades", Power)), (1, 2));
    game.play("use Lampades");
    assert_eq!((game.size(Hq), game.counters("Lampades", Power)), (0, 1));
}

#[test]
fn a_once_per_turn_access_ability_is_spent_for_the_breach() {
    let game = runner_turn(
        r#"runner.rig = ["Carnivore", "Docklands Pass"]
        runner.grip = ["4x Blank"]
        corp.hq.cards = ["2x Scapegoat"]"#,
    );
    assert!(!game.can("run hq; use Carnivore; use Carnivore"));
}

#[test]
fn two_mycowebs_cannot_resolve_each_other_forever() {
    let mut game =
        guarded_agenda("Mycoweb", r#"corp.hq.ice = [{ card = "Mycoweb", hosted = ["Chromatophores"] }]"#);
    fn lines(state: &netmate_rules::State, depth: u8) -> u64 {
        assert!(depth < 20, "the subroutines loop");
        if state.encounter().is_none() {
            return 1;
        }
        let mut total = 0;
        state.each_step(|step| {
            total += lines(&state.after(&step), depth + 1);
            true
        });
        total
    }
    game.begin("run s1");
    assert!(lines(&game, 0) > 1);
}

#[test]
fn whitespace_sees_only_the_pool() {
    let mut game = guarded_agenda(
        "Whitespace",
        r#"runner.credits = 9
        corp.bad_publicity = 3
        runner.rig = [{ card = "Touchstone", credits = 3 }]"#,
    );
    game.play("run s1");
    assert_eq!((game.credits(Runner), game.points(Runner), game.counters("Touchstone", Credit)), (6, 0, 3));
}

#[test]
fn aircheck_shields_the_pool_and_still_counts_it() {
    for (credits, points) in [(8, 1), (7, 0)] {
        let mut game = runner_turn(&format!(
            "runner = {{ credits = {credits}, grip = ['Aircheck'] }}
            corp.hq = {{ ice = ['Whitespace'], cards = ['Greenmail'] }}"
        ));
        game.play("play Aircheck; run hq");
        assert_eq!((game.credits(Runner), game.points(Runner)), (credits - 1, points));
    }
}

#[test]
fn shackleton_grid_sees_aircheck_and_bad_publicity() {
    let game = runner_turn(
        r#"runner.credits = 9
        runner.grip = ["Aircheck", "4x Blank"]
        corp.bad_publicity = 1
        corp.hq.root = ["Shackleton Grid"]"#,
    );
    assert_eq!(game.then("play Aircheck; run hq; trash; spend 0; yes").size(Grip), 0);
    assert!(!game.can("run hq; trash; spend 0; yes"));

    let mut game = runner_turn(
        r#"runner.credits = 2
        runner.grip = ["5x Blank"]
        corp.bad_publicity = 1
        corp.hq.root = ["Shackleton Grid"]"#,
    );
    assert_eq!(game.play("run hq; trash; yes").size(Grip), 1);
}

#[test]
fn bigger_picture_takes_only_from_the_pool() {
    let mut game = corp_turn(
        r#"corp.hq.cards = ["Bigger Picture"]
        runner.tags = 1
        runner.credits = 2
        runner.rig = [{ card = "Open Market", credits = 6 }]"#,
    );
    game.play("play Bigger Picture; choose 2; number 1");
    assert_eq!((game.credits(Corp), game.credits(Runner), game.counters("Open Market", Credit)), (2, 0, 6));
}

#[test]
fn an_unknown_card_is_dealt_only_when_it_is_shown() {
    let mut game = runner_turn(
        r#"runner.grip = ["Chain Reaction"]
        runner.credits = 1
        runner.this_turn.successful_runs = ["hq", "rd", "archives"]
        corp.hq.ice = ["?", "?"]
        corp.unseen = ["Kessleroid", "Enigma"]"#,
    );
    game.play("play Chain Reaction; pick hq.ice1");
    assert_eq!(game.titles(Archives), ["?", "?"]);

    let mut game = runner_turn(
        r#"runner.rig = ["Detente"]
        corp.hq.cards = ["?"]
        corp.unseen = ["Greenmail", "Enigma"]"#,
    );
    game.play("run hq; yes; luck Enigma");
    assert_eq!(game.titles(Stored), ["Enigma"]);

    let mut game = runner_turn(
        r#"runner.identity = "Hiram “0mission” Svensson: Shadow of the Past"
        runner.grip = ["Borrowed Goods"]
        corp.rd.cards = ["2x ?"]
        corp.unseen = ["Greenmail", "Enigma"]"#,
    );
    assert!(game.play("install Borrowed Goods").is_public_chance());
    game.play("luck Enigma");
    assert_eq!(game.titles(Rd), ["Enigma", "?"]);
}

#[test]
fn an_unknown_card_can_be_whatever_an_ability_needs() {
    let mut game = guarded_agenda(
        "Mycoweb",
        r#"corp.credits = 1
        corp.hq.ice = ["?"]
        corp.unseen = ["Enigma", "Lethe"]"#,
    );
    assert!(!game.can("run s1; pick Lethe"));
    game.play("run s1; pick Enigma; sub 2");
    assert_eq!((game.credits(Corp), game.points(Runner)), (0, 0));
    let corp =
        "corp = { credits = 3, archives.cards = ['?'], hq.cards = ['?'], unseen = ['Petty Cash', 'Tocsin'] }";
    let game = Table::new(Corp, Runner, corp, |_| {});
    assert_eq!(game.then("use Petty Cash").credits(Corp), 5);
    assert_eq!(game.then("use Tocsin").titles(Archives), ["?", "Tocsin"]);
}

#[test]
fn jacking_out_is_no_way_to_pay_outside_a_run() {
    let mut game = corp_turn(
        r#"corp.hq = { cards = ["Unleash"], ice = [{ card = "Lionsmane", rezzed = false }] }
        runner.tags = 1
        runner.grip = ["2x Blank"]"#,
    );
    game.begin("play Unleash; yes; sub 3");
    assert_eq!(game.size(Grip), 0);
}
