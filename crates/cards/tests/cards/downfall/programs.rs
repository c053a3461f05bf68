use crate::table::*;

#[test]
fn bukhgalter() {
    let mut t =
        facing("Tithe", "runner = { credits = 9, grip = ['3x Blank'], rig = ['Bukhgalter', 'Carmen'] }");
    let both = "run hq; break 1 with Bukhgalter; break 2 with Bukhgalter";
    assert_eq!(t.then("run hq; break 1 with Bukhgalter").credits(Runner), 8);
    assert_eq!(t.then("run hq; break 1 with Bukhgalter; break 2 with Carmen").credits(Runner), 7);
    assert_eq!(t.play("run hq; break 1 with Carmen; break 2 with Bukhgalter").credits(Runner), 7);
    assert_eq!(t.play(both).credits(Runner), 7);
    assert_eq!(t.play(both).credits(Runner), 5);

    let mut t = facing("Tithe", "runner = { credits = 9, rig = ['2x Bukhgalter'] }");
    assert_eq!(t.play("run hq; break 1 with rig1; break 2 with rig2").credits(Runner), 7);
    assert_eq!(t.play("run hq; break 1 with rig1; break 2 with rig1").credits(Runner), 7);
    assert_eq!(t.play("run hq; break 1 with rig2; break 2 with rig2").credits(Runner), 7);

    let mut t =
        facing("Tithe", "runner = { credits = 9, rig = ['Carmen', 'Clone Chip'], heap = ['Bukhgalter'] }");
    assert_eq!(
        t.play("run hq; break 1 with Carmen; use Clone Chip; break 2 with Bukhgalter").credits(Runner),
        4
    );

    // Three boosts and a break, less the two that come back.
    check_breaker("Bukhgalter", "Ballista", "boost Bukhgalter x3; break 1 with Bukhgalter", 4, 2);
}

#[test]
fn chisel() {
    let mut t = facing(
        "Ice Wall",
        "corp.rd.ice = ['Enigma']\nrunner = { clicks = 6, credits = 2, grip = ['Chisel'] }",
    );
    assert_eq!(t.play("install Chisel on Ice Wall; run rd").counters("Chisel", Virus), 0);
    t.play("run hq");
    assert_eq!((t.got_in(), t.counters("Chisel", Virus), t.strength_of("Ice Wall")), (false, 1, 0));
    t.play("run hq");
    assert_eq!((t.got_in(), t.zone_of("Ice Wall"), t.zone_of("Chisel")), (true, Archives, Heap));

    let mut t =
        facing("{ card = 'Tollbooth', hosted = [{ card = 'Chisel', virus = 5 }] }", "runner.credits = 3");
    t.play("run hq");
    assert_eq!((t.got_in(), t.credits(Runner)), (true, 3));
}

#[test]
fn gauss() {
    let mut t = runner_turn("runner = { credits = 2, grip = ['Gauss'], rig = ['Corroder'] }");
    t.play("install Gauss");
    assert_eq!((t.strength_of("Gauss"), t.strength_of("Corroder")), (4, 2));
    assert_eq!(t.end_turn().strength_of("Gauss"), 1);
    check_breaker("Gauss", "Wall of Static", "boost Gauss; break 1 with Gauss", 3, 3);
}

#[test]
fn rezeki() {
    let mut t = runner_turn("runner.rig = ['Rezeki']");
    assert_eq!(t.end_turn().credits(Runner), 0);
    assert_eq!(t.end_turn().credits(Runner), 1);
}

#[test]
fn stargate() {
    let mut t = runner_turn(
        "runner.rig = ['Stargate']\ncorp.rd.cards = ['Greenmail', 'Enigma', 'Tithe', 'Ice Wall']",
    );
    assert_eq!(t.then("use Stargate; jack out").size(Rd), 4);
    assert!(!t.can("use Stargate; pick Ice Wall"));
    t.play("use Stargate; pick Enigma");
    assert_eq!((t.titles(Rd), t.faceup("Enigma")), (vec!["Greenmail", "Tithe", "Ice Wall"], true));
    assert!(t.got_in() && t.accessed().is_empty() && t.saw(Corp, "Tithe") && !t.can("use Stargate"));

    let mut t = runner_turn(
        r#"runner.rig = ["Stargate"]
        corp = { unseen = ["Enigma", "Tithe"], rd.cards = ["?", "?"] }"#,
    );
    t.play("use Stargate; luck Tithe; pick Enigma");
    assert_eq!((t.titles(Rd), t.titles(Archives)), (vec!["Tithe"], vec!["Enigma"]));
}

#[test]
fn pelangi() {
    let mut t = facing("Enigma", "runner = { credits = 3, grip = ['Pelangi'], rig = ['Corroder'] }");
    assert!(!t.play("install Pelangi").can("use Pelangi"));
    assert!(
        t.can("run hq; use Pelangi; choose 21")
            && !t.can("run hq; use Pelangi; choose 3; break 2 with Corroder")
    );
    t.play("run hq; use Pelangi; choose 1; break 1 with Corroder; break 2 with Corroder");
    assert_eq!((t.got_in(), t.counters("Pelangi", Virus)), (true, 1));
    assert!(!t.can("run hq; use Pelangi") && !t.subtypes(t.find("Enigma")).contains(Subtypes::BARRIER));
}

#[test]
fn utae() {
    let table = |rig| facing("Enigma", &format!("runner = {{ credits = 3, rig = ['Utae', {rig}] }}"));
    let mut t = table("");
    assert!(!t.begin("run hq").meet_ice().can("use Utae"));
    t.begin("boost Utae");
    let both = t.then("use Utae x2; sub 1; sub 2");
    assert_eq!((both.got_in(), both.credits(Runner), both.clicks(Runner)), (true, 0, 3));
    assert!(
        !t.can("use Utae; sub 1; use Utae")
            && !t.can("use Utae; sub 1; sub 2")
            && !t.can("break 1 with Utae")
    );
    assert!(
        table("'3x Backstitching'")
            .begin("run hq")
            .meet_ice()
            .can("boost Utae; break 1 with Utae; break 2 with Utae")
    );
}
