use crate::table::*;

#[test]
fn above_the_law() {
    let t = scoring("Above the Law", r#"runner.rig = ["Cookbook", "Cleaver"]"#);
    assert!(!t.can("pick Cleaver"));
    assert_eq!(t.then("pick Cookbook").titles(Heap), ["Cookbook"]);
    assert_eq!(t.then("no").size(Rig), 2);
}

#[test]
fn longevity_serum() {
    let mut t = scoring(
        "Longevity Serum",
        r#"corp.hq.cards = ["Ping", "Tithe", "Sprint"]
        corp.archives.cards = ["2x Hedge Fund"]"#,
    );
    t.begin("pick Ping; pick Tithe; done; pick Ping; pick Hedge Fund; pick Hedge Fund");
    assert!(!t.can("pick Tithe"));
    assert_eq!((t.titles(Hq), t.titles(Archives), t.size(Rd)), (vec!["Sprint"], vec!["Tithe"], 13));
    assert!(t.is_shuffled(Rd) && !t.saw(Runner, "Ping"));
}

#[test]
fn luminal_transubstantiation() {
    let mut t = corp_turn(
        r#"corp.clicks = 0
        corp.remote = [
            { root = [{ card = "Luminal Transubstantiation", advancement = 3 }] },
            { root = [{ card = "Offworld Office", advancement = 4 }] },
        ]"#,
    );
    assert_eq!(t.play("score Luminal Transubstantiation").clicks(Corp), 3);
    assert!(!t.can("score Offworld Office"));
    assert!(t.end_turn().waste_clicks().can("score Offworld Office"));
}

#[test]
fn offworld_office() {
    assert_eq!(scoring("Offworld Office", "").credits(Corp), 7);
    let mut t = runner_turn(r#"corp.hq.cards = ["Offworld Office"]"#);
    t.play("run hq");
    assert_eq!((t.points(Runner), t.credits(Runner), t.credits(Corp)), (2, 0, 0));
}

#[test]
fn orbital_superiority() {
    let t = scoring("Orbital Superiority", r#"runner.grip = ["5x Blank"]"#);
    assert_eq!((t.tags(), t.size(Grip)), (1, 5));
    let t = scoring("Orbital Superiority", r#"runner = { tags = 1, grip = ["5x Blank"] }"#);
    assert_eq!((t.tags(), t.size(Grip)), (1, 1));
}

#[test]
fn send_a_message() {
    let archer = r#"corp.rd.ice = [{ card = "Archer", rezzed = false }]"#;
    let mut t = scoring("Send a Message", archer);
    assert_eq!((t.play("pick Archer").faceup("Archer"), t.points(Corp)), (true, 3));
    let mut t = runner_turn(&format!("{archer}\ncorp.hq.cards = ['Send a Message']"));
    assert_eq!(t.begin("run hq; continue").decider(), Some(Corp));
    assert!(t.play("pick Archer").faceup("Archer"));
}

#[test]
fn superconducting_hub() {
    let t = scoring("Superconducting Hub", "");
    assert_eq!((t.then("yes").size(Hq), t.then("no").size(Hq), t.hand_size(Corp)), (2, 0, 7));
    let stolen = runner_turn(r#"runner.scored = ["Superconducting Hub"]"#);
    assert_eq!((stolen.hand_size(Corp), stolen.hand_size(Runner)), (5, 5));
}

#[test]
fn tomorrows_headline() {
    assert_eq!(scoring("Tomorrowʼs Headline", "").tags(), 1);
    assert_eq!(runner_turn(r#"corp.hq.cards = ["Tomorrowʼs Headline"]"#).play("run hq").tags(), 1);
}
