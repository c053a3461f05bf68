use crate::table::*;

fn against_ansel() -> Table {
    facing(
        "Ansel 1.0",
        r#"runner = { credits = 9, rig = ["Cookbook", "Carnivore"], grip = ["2x Blank"] }
        corp.hq.cards = ["Offworld Office"]
        corp.credits = 1
        corp.rd.cards = ["Clearinghouse"]
        corp.archives.cards = ["Ping"]"#,
    )
}

#[test]
fn ansel_1_0() {
    let t = against_ansel();
    let broken = t.then("run hq; break 1 with Ansel 1.0; break 3 with Ansel 1.0");
    assert_eq!((broken.points(Runner), broken.clicks(Runner), broken.size(Rig)), (2, 1, 2));
    assert!(t.can("run hq; pick Cookbook; install Offworld Office in new"));
    assert!(!t.can("run hq; pick Cookbook; use Carnivore"));
    let mut t = t.then("run hq; pick Cookbook; install Ping on archives");
    assert_eq!(
        (t.titles(Heap), t.place("Ping").as_str(), t.faceup("Ping")),
        (vec!["Cookbook"], "archives.ice1", false)
    );
    assert_eq!((t.accessed(), t.points(Runner)), (&["Offworld Office"][..], 0));
    assert_eq!(t.play("run rd; trash").zone_of("Clearinghouse"), Archives, "the ban ends with the run");
}

#[test]
fn ansel_1_0_can_install_over_itself() {
    let t = against_ansel().then("run hq; pick Cookbook; install Ping on hq; pick Ansel 1.0");
    assert_eq!(t.ice_titles(Server::HQ), ["Ping"]);
    assert_eq!(
        t.points(Runner),
        2,
        "the third subroutine does not resolve, and the new ice is behind the Runner"
    );
}

#[test]
fn ballista() {
    let t = facing("Ballista", r#"runner.rig = ["Cleaver", "Cookbook"]"#);
    let trashed = t.then("run hq; choose 1");
    assert_eq!((trashed.got_in(), trashed.titles(Heap)), (true, vec!["Cleaver"]));
    let ended = t.then("run hq; choose 2");
    assert_eq!((ended.got_in(), ended.size(Heap)), (false, 0));
}

#[test]
fn bran_1_0() {
    let t = facing(
        r#""Brân 1.0", "Tithe""#,
        r#"corp.credits = 2
        corp.hq.cards = ["Ping", "Clearinghouse"]"#,
    );
    assert!(!t.then("run hq; break 2 with Brân 1.0").got_in());
    assert!(!t.can("run hq; install Clearinghouse in new"));
    let mut t = t.clone();
    t.begin("run hq; break 2 with Brân 1.0 x2; install Ping; done");
    assert_eq!((t.ice_titles(Server::HQ), t.credits(Corp)), (vec!["Brân 1.0", "Ping", "Tithe"], 2));
    t.play("rez Ping");
    assert_eq!((t.got_in(), t.credits(Corp), t.clicks(Runner)), (false, 0, 1));
}

#[test]
fn diviner() {
    for (card, gets_in) in [("Sure Gamble", false), ("Wildcat Strike", true), ("Jailbreak", true)] {
        let mut t = facing("Diviner", &format!("runner.grip = [{card:?}]"));
        assert_eq!((t.play("run hq").got_in(), t.zone_of(card)), (gets_in, Heap), "{card}");
    }
}

#[test]
fn funhouse() {
    let t = facing("Funhouse", "runner.credits = 4");
    let outcome = |script| {
        let t = t.then(script);
        (t.got_in(), t.tags(), t.credits(Runner))
    };
    assert_eq!(outcome("run hq; no"), (false, 0, 4));
    assert_eq!(outcome("run hq; yes; no"), (true, 2, 4));
    assert_eq!(outcome("run hq; yes; pay"), (true, 1, 0));
}

#[test]
fn karuna() {
    let t = facing("Karunā", r#"runner.grip = ["5x Blank"]"#);
    let (left, stayed) = (t.then("run hq; yes"), t.then("run hq; no"));
    assert_eq!((left.got_in(), left.size(Grip)), (false, 3));
    assert_eq!((stayed.got_in(), stayed.size(Grip)), (true, 1));
}

#[test]
fn palisade() {
    let mut t = facing("Palisade", r#"corp.remote = [{ ice = ["Palisade"] }]"#);
    assert_eq!((t.strength_of("hq.ice1"), t.strength_of("s1.ice1")), (2, 4));
    assert!(!t.play("run hq").got_in());
}

#[test]
fn pharos() {
    let mut t = corp_turn(r#"corp = { credits = 1, hq.ice = [{ card = "Pharos", advancement = 2 }] }"#);
    assert_eq!((t.strength_of("Pharos"), t.play("advance Pharos").strength_of("Pharos")), (5, 10));
    let mut t = facing("Pharos", r#"runner = { credits = 9, rig = ["Corroder"] }"#);
    t.play("run hq; boost Corroder x3; break 2 with Corroder");
    assert_eq!((t.tags(), t.got_in()), (1, false));
}

#[test]
fn ping() {
    let mut t = facing(
        r#"{ card = "Ping", rezzed = false }"#,
        r#"corp.credits = 2
        corp.rd.cards = ["Send a Message"]"#,
    );
    assert_eq!(t.then("run rd; pick Ping").tags(), 0, "the run is against another server");
    t.play("run hq; rez Ping; run hq");
    assert_eq!((t.tags(), t.got_in()), (1, false));
}

#[test]
fn tithe() {
    let mut t = facing("Tithe", r#"runner.grip = ["2x Blank"]"#);
    assert_eq!((t.play("run hq").got_in(), t.size(Grip), t.credits(Corp)), (true, 1, 1));
}

#[test]
fn whitespace() {
    for (before, after, gets_in) in [(10, 7, true), (9, 6, false), (2, 0, false)] {
        let mut t = facing("Whitespace", &format!("runner.credits = {before}"));
        assert_eq!((t.play("run hq").got_in(), t.credits(Runner)), (gets_in, after));
    }
}

#[test]
fn whitespace_ignores_hosted_credits() {
    let mut t = facing("Whitespace", r#"runner = { credits = 10, grip = ["Overclock"] }"#);
    assert_eq!((t.play("play Overclock; run hq").got_in(), t.credits(Runner)), (false, 6));
}
