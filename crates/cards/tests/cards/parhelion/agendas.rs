use crate::table::*;

#[test]
fn freedom_of_information() {
    let t = |tags: u64| {
        corp_turn(&format!(
            r#"runner.tags = {tags}
        corp.remote = [{{ root = [{{ card = "Freedom of Information", advancement = 2 }}] }}, {{ root = [{{ card = "Offworld Office", advancement = 2 }}] }}]"#
        ))
    };
    assert!(!t(1).can("score Freedom of Information") && !t(2).can("score Offworld Office"));
    assert_eq!(t(2).then("score Freedom of Information").points(Corp), 2);
    assert!(t(9).can("score Freedom of Information"));
}

#[test]
fn hybrid_release() {
    let t = scoring(
        "Hybrid Release",
        r#"corp.archives.cards = ["Enigma", { card = "Ice Wall", faceup = false }]"#,
    );
    assert!(!t.can("install Enigma on hq"));
    assert_eq!(t.then("install Ice Wall on hq").place("Ice Wall"), "hq.ice1");
    assert_eq!(t.then("no").size(Archives), 2);
}

#[test]
fn kimberlite_field() {
    let t = scoring(
        "Kimberlite Field",
        r#"corp.hq.ice = ["Enigma", { card = "Tollbooth", rezzed = false }]
        runner.rig = ["Corroder", "Cleaver", "Carmen"]"#,
    );
    assert!(!t.can("pick Tollbooth") && !t.can("pick Enigma; pick Carmen"));
    let struck = t.then("pick Enigma; pick Cleaver");
    assert_eq!((struck.titles(Archives), struck.titles(Heap)), (vec!["Enigma"], vec!["Cleaver"]));
    assert_eq!(t.then("no").size(Rig), 3);
}

#[test]
fn post_truth_dividend() {
    let t = scoring("Post-Truth Dividend", "");
    assert_eq!((t.then("yes").size(Hq), t.then("no").size(Hq)), (1, 0));
}

#[test]
fn regulatory_capture() {
    let scores = |bad: u64, counters: u64| {
        corp_turn(&format!(
            r#"corp.bad_publicity = {bad}
        corp.remote = [{{ root = [{{ card = "Regulatory Capture", advancement = {counters} }}] }}]"#
        ))
        .can("score Regulatory Capture")
    };
    assert!(scores(0, 6) && scores(1, 5) && scores(4, 2));
    assert!(!scores(0, 5) && !scores(3, 2) && !scores(5, 1));
}

#[test]
fn ontological_dependence() {
    let table = |damage| {
        corp_turn(&format!(
            "runner.core_damage = {damage}
        corp.remote = [{{ root = [{{ card = 'Ontological Dependence', advancement = 2 }}] }}]"
        ))
    };
    assert!(table(2).can("score Ontological Dependence") && !table(1).can("score Ontological Dependence"));
}
