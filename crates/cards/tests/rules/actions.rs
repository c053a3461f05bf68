//! The basic actions, and the steps of a turn.

use crate::table::*;

#[test]
fn an_empty_table_offers_the_basic_actions() {
    assert_eq!(corp_turn("").legal(), ["credit", "draw", "purge"]);
    assert_eq!(runner_turn("").legal(), ["credit", "draw", "run hq", "run rd", "run archives"]);
}

#[test]
fn a_click_gains_a_credit_or_draws_the_top_card() {
    let mut t = corp_turn(
        r#"corp.rd.cards = ["Ping", "Tithe"]
        runner.stack = ["Leech", "Unity"]"#,
    );
    t.play("credit; draw; credit; draw; credit");
    assert_eq!((t.credits(Corp), t.titles(Hq)), (2, vec!["Ping"]));
    assert_eq!((t.credits(Runner), t.titles(Grip), t.clicks(Runner)), (1, vec!["Leech"], 2));
}

#[test]
fn advancing_costs_a_click_and_a_credit_and_needs_a_card_that_allows_it() {
    let mut t =
        corp_turn(r#"corp = { credits = 1, remote = [{ root = ["Offworld Office"], ice = ["Ping"] }] }"#);
    assert!(!t.can("advance Ping"));
    t.play("advance Offworld Office");
    assert_eq!((t.counters("Offworld Office", Advancement), t.credits(Corp), t.clicks(Corp)), (1, 0, 2));
    assert!(!t.can("advance Offworld Office") && !t.can("score Offworld Office"));
}

#[test]
fn a_tag_lets_the_corp_trash_a_resource_for_two() {
    let table = |tags, credits| {
        corp_turn(&format!(
            "corp.credits = {credits}
        runner = {{ tags = {tags}, rig = ['Cookbook', 'Leech'] }}"
        ))
    };
    assert!(!table(0, 2).can("trash Cookbook") && !table(1, 1).can("trash Cookbook"));
    let mut t = table(1, 2);
    assert!(!t.can("trash Leech"));
    assert_eq!((t.play("trash Cookbook").titles(Heap), t.credits(Corp), t.tags()), (vec!["Cookbook"], 0, 1));
}

#[test]
fn the_runner_removes_a_tag_for_two() {
    let mut t = runner_turn("runner = { tags = 2, credits = 3 }");
    assert_eq!((t.play("remove tag").tags(), t.credits(Runner), t.clicks(Runner)), (1, 1, 3));
    assert!(!t.can("remove tag") && !runner_turn("runner.credits = 2").can("remove tag"));
}

#[test]
fn purging_takes_three_clicks_and_only_virus_counters() {
    let mut t = corp_turn(r#"runner.rig = [{ card = "Pheromones", virus = 3, credits = 2 }]"#);
    assert!(!t.can("credit; purge"));
    t.play("purge");
    assert_eq!((t.turn(), t.counters("rig1", Virus), t.counters("rig1", Credit)), (Runner, 0, 2));
}

#[test]
fn a_turn_starts_with_clicks_and_for_the_corp_a_draw() {
    let t = corp_turn(r#"phase = "start""#);
    assert_eq!((t.clicks(Corp), t.size(Hq), t.clicks(Runner)), (3, 1, 0));
    let t = runner_turn(r#"phase = "start""#);
    assert_eq!((t.clicks(Runner), t.size(Grip), t.clicks(Corp)), (4, 0, 0));
}

#[test]
fn a_turn_ends_with_a_discard_to_hand_size() {
    let mut t = corp_turn(
        r#"corp.hq.cards = ["4x Ping", "3x Tithe"]
        runner = { core_damage = 2, grip = ["4x Leech"] }"#,
    );
    t.end_turn().play("pick Ping; pick Tithe");
    assert_eq!((t.titles(Archives), t.size(Hq)), (vec!["Ping", "Tithe"], 5));
    assert!(!t.saw(Runner, "Ping"));
    assert_eq!(t.end_turn().titles(Heap), ["Leech"]);
}

#[test]
fn each_player_may_take_one_mulligan_the_corp_first() {
    let mut t = Table::new(Corp, Corp, "corp.rd.cards = ['10x Ping', '5x Tithe']", |setup| {
        setup.phase = netmate_rules::Phase::Opening;
    });
    t.begin(&"luck Tithe;".repeat(5));
    assert_eq!((t.decider(), t.titles(Hq), t.size(Grip)), (Some(Corp), vec!["Tithe"; 5], 5));
    assert_eq!(t.then("no; no").titles(Hq), ["Ping", "Tithe", "Tithe", "Tithe", "Tithe", "Tithe"]);
    t.begin("yes");
    let weights: Vec<String> = t.weighted_chances().iter().map(|chance| chance.1.to_string()).collect();
    assert_eq!(weights, ["10", "5"], "the first hand is shuffled back");
    assert_eq!(t.begin(&"luck Ping;".repeat(5)).decider(), Some(Runner));
    t.play("yes; luck Ping");
    assert_eq!((t.titles(Hq), t.size(Grip), t.size(Stack), t.clicks(Corp)), (vec!["Ping"; 6], 5, 5, 3));
}
