use crate::table::*;

#[test]
fn botulus() {
    let mut t = facing(
        "Pharos",
        r#"runner = { credits = 2, grip = ["Botulus"] }
        corp.rd.ice = ["Ping"]"#,
    );
    assert!(!t.can("install Botulus"));
    assert_eq!(t.play("install Botulus on Pharos").counters("Botulus", Virus), 1);
    assert!(!t.can("run rd; break 1 with Botulus"));
    t.end_turn().end_turn().play("run hq; break 2 with Botulus x2");
    assert_eq!((t.got_in(), t.counters("Botulus", Virus), t.memory_used()), (true, 0, 1));
}

#[test]
fn botulus_is_trashed_with_its_host() {
    let mut t =
        corp_turn(r#"corp.hq = { cards = ["Ping"], ice = [{ card = "Tithe", hosted = ["Botulus"] }] }"#);
    assert_eq!(t.play("install Ping on hq").titles(Heap), ["Botulus"]);
}

#[test]
fn buzzsaw() {
    check_breaker("Buzzsaw", "Funhouse", "yes; boost Buzzsaw; break 1 with Buzzsaw", 4, 4);
    let mut t = facing("Enigma", r#"runner = { credits = 1, rig = ["Buzzsaw"] }"#);
    assert_eq!((t.play("run hq; break 1 with Buzzsaw; sub 2").got_in(), t.clicks(Runner)), (true, 3));
}

#[test]
fn carmen() {
    check_breaker("Carmen", "Ballista", "boost Carmen; break 1 with Carmen", 5, 3);
    let t = runner_turn(r#"runner = { credits = 5, grip = ["Carmen"] }"#);
    assert_eq!(t.then("run hq; jack out; install Carmen").credits(Runner), 0);
    assert_eq!(t.then("run hq; install Carmen").credits(Runner), 2);
}

#[test]
fn cleaver() {
    check_breaker("Cleaver", "Pharos", "boost Cleaver x2; break 2 with Cleaver x2", 5, 5);
}

#[test]
fn conduit() {
    let mut t = runner_turn(
        r#"runner.rig = [{ card = "Conduit", virus = 1 }]
        corp.rd.cards = ["Ping", "Tithe", "Pharos", "Diviner"]"#,
    );
    assert!(!t.can("run hq; yes") && !t.can("run rd; jack out; yes"));
    assert_eq!(
        t.then("use Conduit; yes").accessed(),
        ["Ping", "Tithe"],
        "the counter comes after the breach"
    );
    assert_eq!(t.play("run rd; yes; use Conduit; no").accessed(), ["Ping", "Ping", "Tithe", "Pharos"]);
    assert_eq!(t.counters("Conduit", Virus), 2);
}

#[test]
fn echelon() {
    check_breaker("Echelon", "Ballista", "boost Echelon x2; break 1 with Echelon", 5, 7);
    assert_eq!(runner_turn(r#"runner.rig = ["Echelon", "Cleaver", "Leech"]"#).strength_of("Echelon"), 2);
}

#[test]
fn fermenter() {
    let mut t = runner_turn(r#"runner = { credits = 1, grip = ["Fermenter"] }"#);
    t.play("install Fermenter").end_turn().end_turn().play("use Fermenter");
    assert_eq!((t.credits(Runner), t.clicks(Runner), t.zone_of("Fermenter")), (4, 3, Heap));
}

#[test]
fn leech() {
    let mut t = facing(
        "Pharos",
        r#"runner = { credits = 1, clicks = 5, rig = ["Leech", "Cleaver"] }
        corp.remote = [{ root = ["Malapert Data Vault"] }]"#,
    );
    assert_eq!(t.play("run rd; run s1; run archives").counters("Leech", Virus), 2);
    assert!(!t.can("use Leech"));
    assert_eq!(t.begin("run hq; use Leech x2").strength_of("Pharos"), 3);
    assert_eq!((t.play("break 2 with Cleaver x2").got_in(), t.strength_of("Pharos")), (true, 5));
}

#[test]
fn marjanah() {
    check_breaker("Marjanah", "Palisade", "boost Marjanah; break 1 with Marjanah", 2, 3);
    let mut t = facing("Ping", r#"runner = { credits = 3, rig = ["Marjanah"] }"#);
    assert_eq!(t.play("run hq; break 1 with Marjanah").credits(Runner), 1);
    assert_eq!(t.play("run hq; break 1 with Marjanah").credits(Runner), 0);
}

#[test]
fn mayfly() {
    let t = facing(r#""Enigma", "Ping""#, r#"runner = { credits = 3, rig = ["Mayfly"] }"#);
    assert!(!t.can("run hq; break 2 with Mayfly"));
    assert_eq!(t.then("run hq; boost Mayfly").zone_of("Mayfly"), Rig);
    let t = t.then("run hq; boost Mayfly; break 2 with Mayfly; continue; break 1 with Mayfly");
    assert_eq!((t.got_in(), t.credits(Runner), t.zone_of("Mayfly")), (true, 0, Heap));
}

#[test]
fn tranquilizer() {
    let mut t = facing(
        "Ping",
        r#"runner = { credits = 2, grip = ["Tranquilizer"] }
        corp.credits = 2"#,
    );
    assert!(t.play("install Tranquilizer on Ping").end_turn().end_turn().faceup("Ping"));
    assert_eq!((t.end_turn().end_turn().faceup("Ping"), t.counters("Tranquilizer", Virus)), (false, 3));
    assert!(t.play("run hq; rez Ping").faceup("Ping"));
    assert!(!t.end_turn().end_turn().faceup("Ping"));
}

#[test]
fn unity() {
    check_breaker("Unity", "Diviner", "boost Unity x2; break 1 with Unity", 3, 3);
    let mut t =
        facing("Diviner", r#"runner = { credits = 2, rig = ["Unity", "Cleaver", "Carmen", "Leech"] }"#);
    assert_eq!((t.begin("run hq; boost Unity").strength_of("Unity"), t.strength_of("Cleaver")), (4, 3));
}
