//! Paid ability windows, priority, the order of triggers, and the steps of a run.

use crate::table::*;

const READY_TO_SCORE: &str = r#"corp.remote = [{ root = [{ card = "Offworld Office", advancement = 4 }] }]"#;
const HIDDEN_UPGRADE: &str = r#"corp.credits = 9
    corp.hq.root = [{ card = "Strongbox", rezzed = false }]"#;

#[test]
fn the_corp_scores_after_its_last_click_and_before_its_draw_but_not_on_the_runners_turn() {
    assert!(corp_turn(&format!("corp.clicks = 0\n{READY_TO_SCORE}")).can("score s1.root1"));
    let mut t = corp_turn(&format!("phase = 'start'\n{READY_TO_SCORE}"));
    assert_eq!((t.legal(), t.size(Hq)), (vec!["score Offworld Office".to_owned(), "pass".to_owned()], 0));
    assert_eq!(t.play("score s1.root1").points(Corp), 2);
    assert!(!runner_turn(READY_TO_SCORE).can("run hq; score s1.root1"));
}

#[test]
fn the_corp_cannot_score_after_discarding() {
    let t = corp_turn(&format!("corp.clicks = 0\ncorp.hq.cards = ['5x Ping', 'Tithe']\n{READY_TO_SCORE}"));
    assert!(!t.can("pick Ping; score s1.root1"));
}

#[test]
fn ice_is_rezzed_only_while_it_is_approached() {
    let ice = "{ card = 'Tithe', rezzed = false }, { card = 'Ping', rezzed = false }";
    let mut t = facing(ice, "corp.credits = 9");
    assert!(!t.can("rez Tithe") && !t.can("run rd; rez Tithe"));
    assert_eq!(t.begin("run hq").legal(), ["rez Tithe", "pass"]);
    assert_eq!(t.begin("pass").legal(), ["continue", "jack out"]);
    assert_eq!(t.begin("continue").legal(), ["rez Ping", "pass"]);
}

#[test]
fn the_runner_cannot_jack_out_before_the_first_ice() {
    assert!(!facing("Ping", "").can("run hq; jack out"));
    assert!(!runner_turn("").play("run hq; jack out").got_in());
}

#[test]
fn the_last_chance_to_rez_comes_after_the_last_chance_to_jack_out() {
    let mut t = runner_turn(HIDDEN_UPGRADE);
    assert!(!t.can("run hq; continue; rez Strongbox; jack out"));
    assert_eq!(t.begin("run hq; continue").decider(), Some(Corp));
    assert_eq!(t.begin("pass").accessed(), ["Strongbox"]);
}

#[test]
fn nothing_is_rezzed_during_an_encounter() {
    let mut t = facing("Ping", &format!("{HIDDEN_UPGRADE}\nrunner = {{ credits = 1, rig = ['Cleaver'] }}"));
    assert_eq!(t.begin("run hq").meet_ice().decider(), Some(Runner));
    assert!(!t.begin("pass").got_in());
}

#[test]
fn priority_starts_with_the_active_player_and_returns_after_the_other_acts() {
    let mut t = facing(
        "Ping",
        r#"runner = { credits = 1, rig = ["Cleaver"] }
        corp.remote = [{ root = ["Spin Doctor"] }]"#,
    );
    assert_eq!(t.begin("run hq").meet_ice().decider(), Some(Runner));
    assert_eq!(t.begin("pass").decider(), Some(Corp));
    assert!(!t.can("pass; break 1 with Cleaver"), "two passes close the window");
    assert!(t.play("use Spin Doctor; break 1 with Cleaver").got_in());
}

#[test]
fn the_active_players_triggers_come_first() {
    let board = r#"runner.rig = ["Pantograph"]
        corp.hq.cards = ["Send a Message"]
        corp.rd.ice = [{ card = "Ping", rezzed = false }]"#;
    let t = scoring("Send a Message", board);
    assert_eq!((t.decider(), t.credits(Runner)), (Some(Corp), 0));
    let mut t = runner_turn(board);
    assert_eq!((t.begin("run hq; continue").decider(), t.credits(Runner)), (Some(Corp), 1));
}

#[test]
fn a_player_orders_their_own_triggers() {
    let t = facing("Ping", r#"runner = { credits = 2, grip = ["Tranquilizer"], rig = ["Cookbook"] }"#);
    assert_eq!(
        t.clone().begin("install Tranquilizer on Ping").legal(),
        ["trigger Tranquilizer", "trigger Cookbook"]
    );
    let t = runner_turn(
        r#"runner.credits = 5
        corp = { credits = 2, hq.cards = ["2x Blank"], rd.root = ["Anoetic Void", "Manegarm Skunkworks"] }"#,
    );
    let t = t.then("run rd; trigger Manegarm Skunkworks; choose 2; pay");
    assert_eq!((t.got_in(), t.credits(Runner)), (false, 0));
}

#[test]
fn a_run_ends_when_its_server_ceases_to_exist() {
    let mut t = runner_turn(r#"corp.remote = [{ root = ["Spin Doctor"] }]"#);
    assert!(!t.play("run s1; continue; use Spin Doctor").got_in());
    assert!(!t.can("run s1"));
}

#[test]
fn a_breaker_does_not_carry_its_boost_to_the_next_ice() {
    let t = facing(r#""2x Wall of Static""#, r#"runner = { credits = 9, rig = ["Corroder"] }"#);
    assert!(!t.can("run hq; boost Corroder; break 1 with Corroder; continue; break 1 with Corroder"));
}
