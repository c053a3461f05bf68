use crate::table::*;

#[test]
fn haas_bioroid_precision_design() {
    let t = scoring(
        "Offworld Office",
        r#"corp.identity = "Haas-Bioroid: Precision Design"
        corp.archives.cards = ["Sprint"]"#,
    );
    assert_eq!((t.hand_size(Corp), t.then("no").size(Hq)), (6, 0));
    assert_eq!(t.then("pick Sprint").titles(Hq), ["Sprint"]);
}

#[test]
fn jinteki_restoring_humanity() {
    let income = |hand| {
        corp_turn(&format!(
            r#"corp.identity = "Jinteki: Restoring Humanity"
            corp.archives.cards = ["Sprint"]
            corp.hq.cards = ["{hand}x Blank"]"#
        ))
        .end_turn()
        .credits(Corp)
    };
    assert_eq!((income(5), income(7)), (0, 1));
}

#[test]
fn nbn_reality_plus() {
    let t = facing("Funhouse", r#"corp.identity = "NBN: Reality Plus""#);
    let paid = t.then("run hq; yes; choose 1");
    assert_eq!((paid.tags(), paid.credits(Corp), paid.got_in()), (2, 2, true), "only the first tag counts");
    assert_eq!(t.then("run hq; yes; choose 2").size(Hq), 2);
}

#[test]
fn the_syndicate_profit_over_principle() {
    let t = scoring("Offworld Office", r#"corp.identity = "The Syndicate: Profit over Principle""#);
    assert_eq!(t.legal(), scoring("Offworld Office", "").legal());
}

#[test]
fn weyland_consortium_built_to_last() {
    let t = corp_turn(
        r#"corp.identity = "Weyland Consortium: Built to Last"
        corp.credits = 2
        corp.hq = { ice = ["Pharos"], cards = ["Seamless Launch"] }"#,
    );
    assert_eq!(t.then("advance Pharos").credits(Corp), 3);
    assert_eq!(t.then("advance Pharos; advance Pharos").credits(Corp), 2);
    assert_eq!(t.then("play Seamless Launch; advance Pharos").credits(Corp), 0);
}

#[test]
fn rene_loup_arcemont_party_animal() {
    let mut t = runner_turn(
        r#"runner = { identity = "René “Loup” Arcemont: Party Animal", credits = 5 }
        corp.hq.cards = ["2x Spin Doctor"]"#,
    );
    assert_eq!((t.play("run hq; trash").credits(Runner), t.size(Grip)), (4, 1));
    assert_eq!((t.play("run hq; trash").credits(Runner), t.size(Grip)), (2, 1));
}

#[test]
fn tao_salonga_telepresence_magician() {
    let board = r#"runner.identity = "Tāo Salonga: Telepresence Magician"
        corp.rd.ice = ["Ping"]
        corp.archives.ice = ["Tithe"]
        corp.hq.cards = ["Offworld Office"]"#;
    let t = scoring("Offworld Office", board);
    assert_eq!((t.decider(), t.then("no").place("Ping").as_str()), (Some(Runner), "rd.ice1"));
    assert_eq!(t.then("pick Ping").place("Ping"), "archives.ice1");
    assert_eq!(runner_turn(board).play("run hq; pick Ping").place("Tithe"), "rd.ice1");
}

#[test]
fn the_catalyst_convention_breaker() {
    let t = runner_turn(r#"runner.identity = "The Catalyst: Convention Breaker""#);
    assert_eq!((t.link(), t.legal()), (0, runner_turn("").legal()));
}

#[test]
fn zahya_sadeghi_versatile_smuggler() {
    let t = runner_turn(
        r#"runner = { identity = "Zahya Sadeghi: Versatile Smuggler", grip = ["Jailbreak"] }
        corp.hq = { cards = ["2x Sprint"], root = ["Malapert Data Vault"] }
        corp.archives.cards = ["Ping"]"#,
    );
    assert!(!t.can("run archives; yes"));
    assert!(!t.can("run rd; yes; run rd; yes"));
    assert_eq!(
        t.then("run rd; no; play Jailbreak; run hq; access Malapert Data Vault; yes").credits(Runner),
        3
    );
}
