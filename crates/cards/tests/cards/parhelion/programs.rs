use crate::table::*;

#[test]
fn abaasy() {
    check_breaker("Abaasy", "Enigma", "boost Abaasy; break 2 with Abaasy", 3, 3);
    let t = facing(
        r#""2x Whitespace""#,
        r#"runner = { credits = 20, rig = ["Abaasy", "Buzzsaw"], grip = ["Cleaver"] }"#,
    );
    let both = "break 1 with Abaasy; break 2 with Abaasy";
    let swapped = t.then(&format!("run hq; {both}; yes; jack out"));
    assert_eq!((swapped.titles(Heap), swapped.titles(Grip)), (vec!["Cleaver"], vec!["Blank"]));
    assert!(!t.can(&format!("run hq; {both}; no; {both}; yes")));
    let shared = "run hq; break 1 with Buzzsaw; done; break 2 with Abaasy";
    assert!(!t.can(&format!("{shared}; yes")) && t.can(&format!("{shared}; {both}; yes")));
}

#[test]
fn flux_capacitor() {
    let mut t = facing(
        r#""Whitespace", "Enigma""#,
        r#"runner.credits = 20
        runner.rig = ["Buzzsaw", { card = "Dr. Nuka Vrolyck", power = 1 }]
        runner.grip = ["Flux Capacitor"]"#,
    );
    t.play("install Flux Capacitor on Whitespace");
    let first = "run hq; break 1 with Buzzsaw; done";
    assert!(!t.can(&format!("{first}; pick Buzzsaw")));
    t.begin(&format!("{first}; pick Dr. Nuka Vrolyck"));
    assert!(!t.can("break 2 with Buzzsaw; pick Dr. Nuka Vrolyck"));
    assert!(!t.can("continue; break 1 with Buzzsaw; sub 2; pick Dr. Nuka Vrolyck"));
    t.play("jack out; run hq; break 1 with Buzzsaw; sub 2; pick Dr. Nuka Vrolyck; jack out");
    assert_eq!(t.counters("Dr. Nuka Vrolyck", Power), 3);
}

#[test]
fn k2cp_turbine() {
    let t = runner_turn(r#"runner.rig = ["K2CP Turbine", "Corroder", "Mayfly"]"#);
    assert_eq!((t.strength_of("Corroder"), t.strength_of("Mayfly")), (4, 1));
}

#[test]
fn matryoshka() {
    let mut t = facing(
        "{ card = 'Ice Wall', advancement = 2 }",
        "runner = { credits = 9, rig = ['Matryoshka'], grip = ['Matryoshka', 'Leech'] }",
    );
    let breaks = |t: &Table| {
        t.clone()
            .begin("run hq")
            .meet_ice()
            .begin("boost Matryoshka")
            .legal()
            .contains(&"use Matryoshka".into())
    };
    assert!(!breaks(&t));
    t.begin("use Matryoshka; run hq").meet_ice().play("boost Matryoshka; use Matryoshka; sub 1");
    assert_eq!((t.got_in(), t.credits(Runner), t.titles(Grip)), (true, 7, vec!["Leech"]));
    assert!(!breaks(&t));
    assert!(breaks(t.end_turn().end_turn()));
}

#[test]
fn nga() {
    let mut t = runner_turn(r#"runner = { credits = 2, grip = ["Nga"] }"#);
    t.play("install Nga; run archives; yes");
    assert_eq!((t.counters("Nga", Power), t.size(Archives), t.size(Rd)), (2, 1, 9));
    assert!(!t.can("run archives; yes"));

    let mut t = runner_turn(
        r#"runner.rig = [{ card = "Nga", power = 1 }]
        corp.hq.cards = ["Enigma"]"#,
    );
    t.play("run rd; yes; pick Enigma");
    assert_eq!((t.zone_of("Nga"), t.titles(Archives)), (Heap, vec!["Enigma"]));
}

#[test]
fn num() {
    let rig = r#"runner = { credits = 4, rig = ["Num"] }"#;
    let t = facing("Tithe", rig).then("run hq; break 1 with Num; break 2 with Num");
    assert_eq!((t.got_in(), t.credits(Runner), t.credits(Corp)), (true, 0, 0));
    assert!(!facing("Ice Wall", rig).can("run hq; break 1 with Num"));
}

#[test]
fn orca() {
    let rig = r#"runner = { credits = 9, rig = ["Orca", "Num", { card = "Dr. Nuka Vrolyck", power = 1 }] }"#;
    let mut t = facing("Archer", rig);
    assert!(!t.can("run hq; break 1 with Orca") && !facing("Ice Wall", rig).can("run hq; break 1 with Orca"));
    let (rest, charge) = ("break 2 with Orca x2; sub 4", "pick Dr. Nuka Vrolyck");
    assert!(!t.can(&format!("run hq; boost Orca; break 1 with Num; {rest}; {charge}")));
    t.play(&format!("run hq; boost Orca; {rest}; sub 1; {charge}"));
    assert_eq!((t.got_in(), t.credits(Runner), t.counters("Dr. Nuka Vrolyck", Power)), (true, 5, 2));
    let again = format!("run hq; boost Orca; {rest}; sub 1");
    assert!(t.can(&again) && !t.can(&format!("{again}; {charge}")));
}

#[test]
fn world_tree() {
    let t = runner_turn(
        r#"runner.credits = 2
        runner.rig = ["World Tree", "Corroder", "Rent Rioters", "Docklands Pass"]
        runner.stack = ["Carmen", "Femme Fatale", "Telework Contract", "Pennyshaver"]"#,
    );
    assert!(!t.can("run hq; pick World Tree") && !t.can("run hq; pick Corroder; pick Pennyshaver"));
    assert!(!t.can("run hq; no; run hq; pick Corroder"));
    for (old, new) in
        [("Corroder", "Carmen"), ("Rent Rioters", "Telework Contract"), ("Docklands Pass", "Pennyshaver")]
    {
        let t = t.then(&format!("run hq; pick {old}; pick {new}"));
        assert_eq!((t.zone_of(old), t.zone_of(new), t.credits(Runner)), (Heap, Rig, 2));
        assert!(t.is_shuffled(Stack));
    }
    assert_eq!(t.then("run hq; pick Corroder; pick Femme Fatale").zone_of("Femme Fatale"), Stack);

    let t = runner_turn(r#"runner = { credits = 2, rig = ["World Tree", "Corroder"], stack = ["Num"] }"#);
    assert_eq!(t.then("run hq; pick Corroder; pick Num").credits(Runner), 1);
}

#[test]
fn hush() {
    let mut t = facing(
        "{ card = 'Echo', power = 2 }",
        "corp.rd.ice = ['Ice Wall']\nrunner = { credits = 1, grip = ['Hush'] }",
    );
    assert!(t.play("install Hush on Echo; run hq").got_in());
    assert!(!t.play("use Hush").then("run hq").got_in() && !t.then("run rd").got_in());
}

#[test]
fn nanuq() {
    let t = facing(
        "Palisade",
        "runner = { credits = 4, rig = ['Nanuq'], grip = ['Corroder'] }\ncorp.hq.cards = ['Offworld Office']",
    );
    let mut stolen = t.clone();
    assert_eq!(stolen.begin("run hq; boost Nanuq").strength_of("Nanuq"), 4);
    assert_eq!((stolen.play("break 1 with Nanuq").zone_of("Nanuq"), stolen.credits(Runner)), (Removed, 1));
    assert_eq!(t.then("install Corroder; pick Nanuq").zone_of("Nanuq"), Removed);
}

#[test]
fn tremolo() {
    check_breaker("Tremolo", "Klevetnik", "boost Tremolo; break 1 with Tremolo", 4, 5);
    let t = facing(
        "{ card = 'Echo', power = 2 }",
        "runner = { credits = 2, rig = ['Tremolo', 'Basilar Synthgland 2KVJ'] }",
    );
    assert!(t.then("run hq; break 1 with Tremolo x2").got_in());
}

#[test]
fn tunnel_vision() {
    let t = facing("Klevetnik", "phase = 'start'\nrunner = { credits = 4, rig = ['Tunnel Vision'] }");
    let script = "run hq; boost Tunnel Vision; break 1 with Tunnel Vision";
    assert!(t.then("luck hq").then(script).got_in() && !t.then("luck rd").can(script));
}

#[test]
fn hush_takes_gained_subroutines_away_in_the_middle_of_an_encounter() {
    let mut t = facing(
        "{ card = 'Echo', power = 2 }",
        "runner = { credits = 3, grip = ['Spree'], rig = ['Corroder'] }
        corp.rd.ice = [{ card = 'Ice Wall', hosted = ['Hush'] }]",
    );
    assert!(t.play("play Spree; run hq; break 1 with Corroder; use Spree").got_in());
}
