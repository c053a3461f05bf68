use crate::table::*;

#[test]
fn cats_cradle() {
    check_breaker("Cat's Cradle", "Enigma", "boost Cat's Cradle; break 2 with Cat's Cradle", 2, 2);
    let left = |ice: &str| {
        facing(
            &format!("{{ card = '{ice}', rezzed = false }}"),
            "corp.credits = 4
        runner.rig = [\"Cat's Cradle\"]",
        )
        .then(&format!("run hq; rez {ice}"))
        .credits(Corp)
    };
    assert_eq!((left("Enigma"), left("Ice Wall")), (0, 3));
}

#[test]
fn cezve() {
    let mut t = facing(
        "Ice Wall",
        "runner = { credits = 2, grip = ['Cezve', 'Leech'], rig = ['Corroder'] }
        corp.remote = [{ ice = ['Ice Wall'] }]",
    );
    t.play("install Cezve");
    assert!(!t.can("install Leech") && !t.can("run s1; break 1 with Corroder"));
    t.play("run hq; break 1 with Corroder");
    assert_eq!((t.got_in(), t.counters("Cezve", Credit)), (true, 1));
    assert_eq!(t.end_turn().end_turn().counters("Cezve", Credit), 2);
}

#[test]
fn hyperbaric() {
    let mut t = facing(
        "Enigma",
        "runner = { credits = 6, grip = ['Hyperbaric'] }
        corp.rd.ice = ['Ice Wall']",
    );
    assert_eq!(t.play("install Hyperbaric").strength_of("Hyperbaric"), 1);
    assert!(!t.can("run hq; break 2 with Hyperbaric") && !t.can("run rd; break 1 with Hyperbaric"));
    t.play("run hq; use Hyperbaric; break 2 with Hyperbaric");
    assert_eq!((t.got_in(), t.credits(Runner), t.strength_of("Hyperbaric")), (true, 0, 2));
}

#[test]
fn propeller() {
    let mut t = facing("Ice Wall", "runner = { credits = 2, grip = ['Propeller'] }");
    assert!(!t.can("install Propeller; run hq; break 1 with Propeller"));
    assert_eq!(t.begin("install Propeller; run hq; boost Propeller").strength_of("Propeller"), 2);
    t.play("break 1 with Propeller");
    assert_eq!((t.got_in(), t.credits(Runner), t.counters("Propeller", Power)), (true, 0, 3));
}

#[test]
fn revolver() {
    let mut t = facing(
        "Stavka",
        "runner = { credits = 4, grip = ['Revolver'], rig = ['Corroder'] }
        corp.rd.ice = ['Ice Wall']",
    );
    t.play("install Revolver");
    assert!(!t.can("run hq; break 1 with Revolver") && !t.can("run rd; break 1 with Revolver"));
    assert_eq!(t.begin("run hq; boost Revolver").strength_of("Revolver"), 4);
    assert_eq!(t.begin("break 1 with Revolver@rig2").counters("Revolver", Power), 5);
    t.play("break 1 with Revolver@rig2 #2");
    assert_eq!((t.titles(Rig), t.credits(Runner)), (vec!["Corroder"], 0));
}

#[test]
fn begemot() {
    let mut t = facing(
        "{ card = 'Echo', power = 4 }",
        "runner = { credits = 6, core_damage = 1, grip = ['Begemot', 'Blank'] }",
    );
    assert_eq!((t.play("install Begemot").strength_of("Begemot"), t.size(Grip)), (4, 0));
    assert_eq!((t.play("run hq; break 1 with Begemot x4").got_in(), t.credits(Runner)), (true, 0));
}
