use crate::table::*;

#[test]
fn government_subsidy() {
    let mut t = corp_turn(r#"corp = { credits = 10, hq.cards = ["Government Subsidy"] }"#);
    assert_eq!(t.play("play Government Subsidy").credits(Corp), 15);
}

#[test]
fn hansei_review() {
    let mut t = corp_turn(r#"corp = { credits = 5, hq.cards = ["Hansei Review", "Ping"] }"#);
    t.play("play Hansei Review");
    assert_eq!((t.credits(Corp), t.zone_of("Ping"), t.faceup("Ping")), (10, Archives, false));
    let mut t = corp_turn(r#"corp = { credits = 5, hq.cards = ["Hansei Review"] }"#);
    assert_eq!(t.play("play Hansei Review").credits(Corp), 10);
}

#[test]
fn hedge_fund() {
    let mut t = corp_turn(r#"corp = { credits = 5, hq.cards = ["Hedge Fund"] }"#);
    t.play("play Hedge Fund");
    assert_eq!((t.credits(Corp), t.zone_of("Hedge Fund"), t.faceup("Hedge Fund")), (9, Archives, true));
}

#[test]
fn neurospike() {
    let t = corp_turn(
        r#"runner.grip = ["5x Blank"]
        corp.credits = 3
        corp.scored = ["Superconducting Hub"]
        corp.hq.cards = ["Neurospike"]
        corp.remote = [
            { root = [{ card = "Send a Message", advancement = 5 }] },
            { root = [{ card = "Offworld Office", advancement = 4 }] },
        ]"#,
    );
    assert_eq!(t.then("play Neurospike").size(Grip), 5);
    assert_eq!(t.then("score s1.root1; play Neurospike").size(Grip), 2);
    assert_eq!(t.then("score s1.root1; score s2.root1; play Neurospike").size(Grip), 0);
    assert_eq!(t.then("score s1.root1").end_turn().end_turn().play("play Neurospike").size(Grip), 5);
}

#[test]
fn predictive_planogram() {
    let outcomes = |tags| {
        let t = corp_turn(&format!("runner.tags = {tags}\ncorp.hq.cards = ['Predictive Planogram']"));
        let t = t.then("play Predictive Planogram");
        t.legal().iter().map(|mode| t.then(mode)).map(|t| (t.credits(Corp), t.size(Hq))).collect::<Vec<_>>()
    };
    assert_eq!(outcomes(0), [(3, 0), (0, 3)]);
    assert_eq!(outcomes(1), [(3, 0), (0, 3), (3, 3), (3, 3)]);
}

#[test]
fn public_trail() {
    let t = runner_turn(
        r#"runner.credits = 8
        corp = { credits = 4, hq.cards = ["Public Trail"] }"#,
    );
    assert!(!t.then("run rd; jack out").end_turn().can("play Public Trail"));
    let mut t = t.then("run rd");
    t.end_turn();
    assert_eq!(t.then("play Public Trail; no").tags(), 1);
    let paid = t.then("play Public Trail; pay");
    assert_eq!((paid.tags(), paid.credits(Runner)), (0, 0));
    assert!(!t.end_turn().end_turn().can("play Public Trail"));
}

#[test]
fn retribution() {
    let table = |tags| {
        corp_turn(&format!(
            r#"corp = {{ credits = 1, hq.cards = ["Retribution"] }}
        runner = {{ tags = {tags}, rig = ["Cleaver", "Pantograph", "Cookbook"] }}"#
        ))
    };
    assert!(!table(0).can("play Retribution"));
    assert_eq!(table(1).play("play Retribution").legal(), ["pick Cleaver", "pick Pantograph"]);
    assert_eq!(table(1).play("play Retribution; pick Pantograph").titles(Heap), ["Pantograph"]);
}

#[test]
fn seamless_launch() {
    let mut t = corp_turn(
        r#"runner.rig = ["Cleaver"]
        corp = { credits = 1, hq = { cards = ["Seamless Launch", "Offworld Office"], ice = ["Ping"] } }"#,
    );
    t.play("install Offworld Office in new; play Seamless Launch");
    assert_eq!(t.legal(), ["pick Cleaver", "pick Ping"]);
    assert_eq!(t.play("pick Ping").counters("Ping", Advancement), 2);
}

#[test]
fn sprint() {
    let mut t = corp_turn(
        r#"corp.hq.cards = ["Sprint", "Pharos"]
        corp.rd.cards = ["Ping", "Tithe", "Diviner", "Karunā"]"#,
    );
    assert!(!t.can("play Sprint; pick Pharos; done"));
    t.play("play Sprint; pick Pharos; pick Tithe");
    assert_eq!((t.titles(Hq), t.size(Rd), t.is_shuffled(Rd)), (vec!["Diviner", "Ping"], 3, true));
}
