use crate::table::*;

#[test]
fn distributed_tracing() {
    let hand = r#"corp = { credits = 3, hq.cards = ["Distributed Tracing"] }"#;
    assert!(!corp_turn(hand).can("play Distributed Tracing"));
    let mut t = corp_turn(&format!(
        r#"{hand}
        runner.last_turn.happened = [{{ what = "stolen", card = "Offworld Office" }}]"#
    ));
    t.play("play Distributed Tracing");
    assert_eq!((t.tags(), t.clicks(Corp)), (1, 1));
}

#[test]
fn end_of_the_line() {
    let t = |tags: u64| {
        corp_turn(&format!(
            r#"corp = {{ credits = 3, hq.cards = ["End of the Line"] }}
        runner = {{ tags = {tags}, grip = ["5x Blank"] }}"#
        ))
    };
    assert!(!t(0).can("play End of the Line"));
    let t = t(2).then("play End of the Line");
    assert_eq!((t.tags(), t.size(Grip)), (1, 1));
}

#[test]
fn hypoxia() {
    let t = |tags: u64| {
        corp_turn(&format!(
            r#"corp = {{ credits = 1, hq.cards = ["Hypoxia"] }}
        runner = {{ tags = {tags}, grip = ["Blank"] }}"#
        ))
    };
    assert!(!t(0).can("play Hypoxia"));
    let mut t = t(1).then("play Hypoxia");
    assert_eq!((t.core_damage(), t.zone_of("Hypoxia")), (1, Removed));
    assert_eq!(t.end_turn().clicks(Runner), 3);
}

#[test]
fn nonequivalent_exchange() {
    let t = corp_turn(r#"corp = { credits = 2, hq.cards = ["Nonequivalent Exchange"] }"#);
    for (answer, credits) in [("yes", (7, 2)), ("no", (5, 0))] {
        let t = t.then(&format!("play Nonequivalent Exchange; {answer}"));
        assert_eq!((t.credits(Corp), t.credits(Runner)), credits);
    }
}

#[test]
fn shipment_from_vladisibirsk() {
    let t = |tags: u64| {
        corp_turn(&format!(
            r#"runner.tags = {tags}
        corp.credits = 1
        corp.hq.cards = ["Shipment from Vladisibirsk"]
        corp.remote = [{{ ice = ["Ice Wall", "Enigma"], root = ["Offworld Office"] }}]"#
        ))
    };
    let play = "play Shipment from Vladisibirsk";
    assert!(!t(1).can(play) && !t(2).can(&format!("{play}; pick Enigma")));
    let t = t(2).then(&format!("{play}; pick Ice Wall{}", "; pick Offworld Office".repeat(3)));
    assert_eq!((t.counters("Ice Wall", Advancement), t.counters("Offworld Office", Advancement)), (1, 3));
    assert!(t.is_between_actions());
}

#[test]
fn simulation_reset() {
    let t = corp_turn(
        r#"corp.credits = 1
        corp.hq.cards = ["Simulation Reset", "6x Enigma"]
        corp.archives.cards = ["2x Hedge Fund"]
        corp.rd.cards = ["3x Hedge Fund"]"#,
    );
    let two =
        t.then("play Simulation Reset; pick Enigma; pick Enigma; done; pick Hedge Fund; pick Hedge Fund");
    assert_eq!((two.titles(Archives), two.size(Hq), two.size(Rd)), (vec!["Enigma"; 2], 6, 3));
    assert_eq!(two.zone_of("Simulation Reset"), Removed);
    let none = t.then("play Simulation Reset; done");
    assert_eq!((none.size(Archives), none.titles(Hq)), (2, vec!["Enigma"; 6]));
    let mut most = t.clone();
    most.begin(&format!("play Simulation Reset{}", "; pick Enigma".repeat(5)));
    assert_eq!((most.size(Hq), most.size(Archives)), (1, 7));
}
