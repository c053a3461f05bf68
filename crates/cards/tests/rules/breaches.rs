//! Breaching each kind of server.

use crate::table::*;

#[test]
fn hq_gives_a_random_card_by_its_copies_and_never_the_same_one_twice() {
    let weights =
        |t: &Table| t.weighted_chances().iter().map(|chance| chance.1.to_string()).collect::<Vec<_>>();
    let mut t = runner_turn(
        r#"runner.rig = ["Docklands Pass"]
        corp.hq.cards = ["2x Ping", "Tithe", "Ping"]"#,
    );
    assert_eq!(t.play("run hq").legal(), ["luck Ping", "luck Tithe"]);
    assert_eq!(weights(&t), ["3", "1"]);
    assert_eq!(weights(&t.then("luck Ping")), ["2", "1"]);
    assert_eq!(t.play("luck Tithe").accessed(), ["Tithe", "Ping"]);
}

#[test]
fn rd_gives_cards_from_the_top_and_keeps_their_order() {
    let mut t = runner_turn(
        r#"runner = { credits = 2, rig = [{ card = "Conduit", virus = 3 }] }
        corp.rd.cards = ["Ping", "Offworld Office", "Spin Doctor", "Tithe", "Sprint"]"#,
    );
    assert_eq!(t.play("use Conduit; trash").accessed(), ["Ping", "Offworld Office", "Spin Doctor", "Tithe"]);
    assert_eq!(t.titles(Rd), ["Ping", "Tithe", "Sprint"]);
    assert!(t.faceup("Spin Doctor") && !t.faceup("Ping") && !t.saw(Corp, "Ping"));
}

#[test]
fn a_shuffled_deck_keeps_the_card_that_was_seen_on_top() {
    let mut t = runner_turn(
        r#"corp.rd.cards = ["Ping", "Tithe"]
        corp.remote = [{ root = ["Spin Doctor"] }]"#,
    );
    assert_eq!(t.play("use Spin Doctor; run rd; luck Tithe; run rd").accessed(), ["Tithe", "Tithe"]);
}

#[test]
fn archives_is_turned_faceup_and_gives_every_agenda_but_nothing_to_trash() {
    let mut t = runner_turn(
        r#"runner.credits = 9
        corp.archives.cards = [{ card = "Offworld Office", count = 2, faceup = false }, "News Team", "?"]
        corp.unseen = ["Spin Doctor"]"#,
    );
    assert!(!t.can("run archives; access News Team; choose 1; trash"));
    t.play("run archives; access News Team; choose 1");
    assert_eq!((t.points(Runner), t.titles(Archives)), (4, vec!["News Team", "Spin Doctor"]));
    assert!(t.faceup("Spin Doctor"));
}

#[test]
fn the_runner_orders_a_root_and_must_access_all_of_it() {
    let mut t = runner_turn(
        r#"corp.remote = [{ root = ["Offworld Office", { card = "Strongbox", rezzed = false }] }]"#,
    );
    assert_eq!(t.play("run s1").legal(), ["access s1.root1", "access s1.root2"]);
    assert_eq!(t.play("access s1.root2").accessed(), ["Strongbox", "Offworld Office"]);
    assert_eq!(t.points(Runner), 2);
}

#[test]
fn a_centrals_root_is_accessed_besides_its_cards() {
    let t = runner_turn(r#"corp.rd = { cards = ["Ping", "Tithe"], root = ["K. P. Lynn"] }"#);
    assert_eq!(t.then("run rd; access").accessed(), ["Ping", "K. P. Lynn"]);
    assert_eq!(t.then("run rd; access K. P. Lynn").accessed(), ["K. P. Lynn", "Ping"]);
}

#[test]
fn a_trash_cost_must_be_affordable_and_printed() {
    let can_trash = |card, credits| {
        runner_turn(&format!("runner.credits = {credits}\ncorp.hq.cards = ['{card}']")).can("run hq; trash")
    };
    assert!(can_trash("Clearinghouse", 3) && !can_trash("Clearinghouse", 2) && !can_trash("Ping", 9));
}

#[test]
fn an_agenda_hears_of_being_stolen_from_archives() {
    let t = runner_turn("corp.archives.cards = ['Tomorrows Headline']").then("run archives");
    assert_eq!((t.points(Runner), t.tags()), (2, 1));
}
