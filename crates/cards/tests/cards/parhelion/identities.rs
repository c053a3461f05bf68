use crate::table::*;

#[test]
fn ampere_cybernetics_for_anyone() {
    let t = corp_turn(r#"corp.identity = "Ampère: Cybernetics For Anyone""#);
    assert_eq!(t.then("credit").credits(Corp), 1);
}

#[test]
fn issuaq_adaptics_sustaining_diversity() {
    let table = |details: &str| {
        corp_turn(&format!(
            "[corp]\nidentity = 'Issuaq Adaptics: Sustaining Diversity'\ncredits = 1\npoints = 4\nremote = [{{ root = [{{ card = 'Offworld Office', advancement = 4, {details} }}] }}]"
        ))
    };
    assert_eq!(table("count = 1").then("score Offworld Office").winner(), Some((Corp, Points)));
    assert_eq!(table("count = 1").then("advance Offworld Office; score Offworld Office").winner(), None);
    for details in ["installed_this_turn = true", "advanced_this_turn = true"] {
        assert_eq!(table(details).then("score Offworld Office").winner(), None);
    }
    let t = runner_turn(
        "runner.points = 4\n[corp]\nidentity = { card = 'Issuaq Adaptics: Sustaining Diversity', power = 1 }\nhq.cards = ['Offworld Office']",
    );
    assert_eq!(t.then("run hq").winner(), None);
}

#[test]
fn nova_initiumia_catalyst_impetus() {
    let t = runner_turn(r#"runner.identity = "Nova Initiumia: Catalyst & Impetus""#);
    assert_eq!((t.memory_limit(), t.link()), (4, 0));
}

#[test]
fn thule_subsea_safety_below() {
    let t = |runner: &str| {
        runner_turn(&format!(
            r#"corp.identity = "Thule Subsea: Safety Below"
        corp.remote = [{{ root = ["Offworld Office"] }}]
        runner = {{ grip = ["Blank"], {runner} }}"#
        ))
    };
    let paid = t("credits = 2").then("run s1; pay");
    assert_eq!((paid.clicks(Runner), paid.credits(Runner), paid.core_damage()), (2, 0, 0));
    assert_eq!(t("credits = 2").then("run s1; no").core_damage(), 1);
    assert!(!t("credits = 1").can("run s1; pay") && !t("credits = 2, clicks = 1").can("run s1; pay"));
}
