//! Older cards that bend the rules, against each other.

use crate::table::*;

#[test]
fn crisium_grid_on_archives_keeps_sneakdoor_beta_there_and_on_hq_denies_only_the_success() {
    for (server, stolen) in [("archives", "Greenmail"), ("hq", "Offworld Office")] {
        let mut t = runner_turn(&format!(
            r#"runner.rig = ["Sneakdoor Beta"]
            corp.hq.cards = ["Offworld Office"]
            corp.archives.cards = ["Greenmail"]
            corp.{server}.root = ["Crisium Grid"]"#
        ));
        t.play("use Sneakdoor Beta; access Crisium Grid");
        assert_eq!((t.got_in(), t.titles(RunnerScore)), (false, vec![stolen]));
    }
}

#[test]
fn ash_traces_where_sneakdoor_beta_ends_up() {
    for (server, accessed) in [("hq", "Ash 2X3ZB9CY"), ("archives", "Offworld Office")] {
        let mut t = runner_turn(&format!(
            "runner.rig = ['Sneakdoor Beta']\ncorp.hq.cards = ['Offworld Office']\ncorp.{server}.root = ['Ash 2X3ZB9CY']"
        ));
        assert_eq!(t.play("use Sneakdoor Beta").accessed(), [accessed]);
    }
}

#[test]
fn sneakdoor_beta_moves_the_run_even_after_it_is_trashed() {
    let mut t = runner_turn(
        "runner.rig = ['Sneakdoor Beta']\ncorp = { hq.cards = ['Greenmail'], archives.ice = ['Ballista'] }",
    );
    t.play("use Sneakdoor Beta; choose 1");
    assert_eq!((t.zone_of("Sneakdoor Beta"), t.points(Runner)), (Heap, 1));
}

#[test]
fn crisium_grid_stops_account_siphon_ash_and_notoriety() {
    let mut t = runner_turn(
        r#"runner = { credits = 1, grip = ["Account Siphon", "Notoriety"] }
        corp = { credits = 5, hq.root = ["Crisium Grid", "Ash 2X3ZB9CY"] }"#,
    );
    assert!(!t.can("play Account Siphon; yes") && !t.can("run hq; bid 0"));
    assert!(!t.play("run hq; access Crisium Grid; run rd; run archives").can("play Notoriety"));
}

#[test]
fn ash_can_spend_the_credits_before_account_siphon_takes_them() {
    let mut t =
        runner_turn("runner.grip = ['Account Siphon']\ncorp = { credits = 5, hq.root = ['Ash 2X3ZB9CY'] }");
    t.play("play Account Siphon; bid 4; yes; number 1");
    assert_eq!((t.credits(Corp), t.credits(Runner), t.accessed().len()), (0, 2, 0));
}

#[test]
fn account_siphon_does_nothing_on_another_server() {
    let t = runner_turn(
        r#"runner.grip = ["Account Siphon"]
        corp = { credits = 5, scored = [{ card = "Proprionegation", agenda = 1 }] }"#,
    );
    assert!(t.can("play Account Siphon; yes") && !t.can("play Account Siphon; use Proprionegation; yes"));
}

#[test]
fn femme_fatale_bypasses_tollbooth_before_the_toll() {
    let mut t = facing("Tollbooth", "runner = { credits = 13, grip = ['Femme Fatale'] }");
    t.play("install Femme Fatale; run hq; pay");
    assert_eq!((t.got_in(), t.credits(Runner)), (true, 3));
}

#[test]
fn femme_fatale_pays_for_gained_subroutines() {
    let ice = "{ card = 'Ice Wall', hosted = ['2x Sub Boost'] }";
    let mut t = facing(ice, "runner = { credits = 20, grip = ['Femme Fatale'], rig = ['Stick and Poke'] }");
    t.play("install Femme Fatale");
    assert_eq!(t.then("run hq; trigger Femme Fatale; pay").credits(Runner), 8);
    assert_eq!(t.then("run hq; trigger Stick and Poke; pay").credits(Runner), 7);
}

#[test]
fn femme_fatales_choice_follows_moved_ice_but_not_reinstalled_ice() {
    let mut t = facing(
        "Enigma",
        r#"runner = { credits = 11, grip = ["Femme Fatale"] }
        corp.credits = 1
        corp.hq.cards = ["Ice Wall", "Retirement Plan"]
        corp.rd.ice = ["Tithe"]
        corp.remote = [{ root = ["Tenma Line"] }]"#,
    );
    t.play("install Femme Fatale; pick Enigma").end_turn();
    assert!(t.then("use Tenma Line; pick Enigma").end_turn().can("run rd; pay"));
    t.play("install Ice Wall on hq; pick Enigma; play Retirement Plan; install Enigma on archives");
    assert_eq!(t.chosen(t.find("Femme Fatale")), None);
}

#[test]
fn clone_chip_puts_parasite_on_ice_that_is_being_encountered() {
    let mut t = facing(
        "Enigma",
        "runner = { credits = 2, rig = ['Clone Chip', { card = 'Datasucker', virus = 2 }], heap = ['Parasite'] }",
    );
    t.begin("run hq").meet_ice().play("use Clone Chip; use Datasucker x2");
    assert_eq!((t.got_in(), t.clicks(Runner), t.zone_of("Enigma")), (true, 3, Archives));
}

#[test]
fn parasite_cannot_trash_kessleroid() {
    let t = facing("{ card = 'Kessleroid', hosted = [{ card = 'Parasite', virus = 3 }] }", "");
    assert_eq!((t.then("run hq").got_in(), t.zone_of("Kessleroid")), (false, Ice));
}

#[test]
fn clot_must_come_before_the_last_advancement() {
    let t = corp_turn(
        r#"runner = { credits = 2, rig = ["Clone Chip"], heap = ["Clot"] }
        corp = { credits = 2, hq.cards = ["Greenmail"] }"#,
    );
    let advanced = "install Greenmail in new; advance Greenmail";
    assert!(!t.can(&format!("{advanced}; use Clone Chip; advance Greenmail; score Greenmail")));
    assert_eq!(t.clone().begin(advanced).begin("advance Greenmail").legal(), ["score Greenmail", "pass"]);
}

#[test]
fn a_purge_by_a_card_trashes_clot() {
    let mut t = facing("{ card = 'Flyswatter', rezzed = false }", "runner.rig = ['Clot']\ncorp.credits = 2");
    assert_eq!(t.play("run hq; rez Flyswatter").zone_of("Clot"), Heap);
}

#[test]
fn film_critic_avoids_steal_costs_access_abilities_and_punitive_counterstrike() {
    let mut t = runner_turn(
        r#"runner = { rig = ["Film Critic"], grip = ["Blank"] }
        corp.identity = "BANGUN: When Disaster Strikes"
        corp.credits = 3
        corp.hq.cards = ["Punitive Counterstrike"]
        corp.remote = [{ root = [{ card = "Offworld Office", faceup = true }] }, { root = ["Magistrate Revontulet"] }]"#,
    );
    t.play("run s1; yes; use Film Critic").end_turn().play("play Punitive Counterstrike");
    assert_eq!((t.points(Runner), t.tags(), t.size(Grip)), (2, 0, 1));
}

#[test]
fn an_agenda_goes_to_archives_with_film_critic() {
    let mut t = corp_turn(
        "runner = { tags = 1, rig = [{ card = 'Film Critic', hosted = ['Greenmail'] }] }\ncorp.credits = 2",
    );
    assert_eq!((t.play("trash Film Critic").zone_of("Greenmail"), t.faceup("Greenmail")), (Archives, true));
}

#[test]
fn jackson_howard_empties_archives_after_the_last_chance_to_jack_out() {
    let mut t = runner_turn(
        "corp = { archives.cards = ['Offworld Office'], remote = [{ root = ['Jackson Howard'] }] }",
    );
    t.play("run archives; continue; use Jackson Howard; pick Offworld Office");
    assert_eq!((t.got_in(), t.points(Runner), t.zone_of("Offworld Office")), (true, 0, Rd));
}

#[test]
fn sansan_city_grid_adds_to_dividends() {
    let mut t = corp_turn(
        "corp.remote = [{ root = [{ card = 'Project Ingatan', advancement = 3 }, 'SanSan City Grid'] }]",
    );
    assert_eq!(t.play("score Project Ingatan").counters("Project Ingatan", Agenda), 1);
}

#[test]
fn navi_mumbai_city_grid_locks_plascrete_carapace_and_clone_chip() {
    let t = runner_turn(
        r#"runner = { grip = ["2x Blank"], rig = [{ card = "Plascrete Carapace", power = 4 }, "Clone Chip"] }
        corp.identity = "BANGUN: When Disaster Strikes"
        corp.remote = [{ root = [{ card = "Greenmail", faceup = true }, "Navi Mumbai City Grid"] }]"#,
    );
    assert!(!t.can("run s1; access Greenmail; use Plascrete Carapace"));
    assert!(!t.can("run s1; use Clone Chip") && t.can("run hq; use Clone Chip; jack out"));
}
