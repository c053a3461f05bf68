use crate::table::*;

#[test]
fn boi_tata() {
    let t = facing("Karunā", "runner = { credits = 5, rig = ['Boi-tatá', 'Friend of a Friend'] }");
    let script = "run hq; boost Boi-tatá; break 1 with Boi-tatá; sub 2";
    assert_eq!(t.then("").begin("run hq; boost Boi-tatá").strength_of("Boi-tatá"), 4);
    assert_eq!(t.then(script).credits(Runner), 0);
    assert_eq!(t.then("use Friend of a Friend@rig2 #2").then(script).credits(Runner), 5 + 9 - 3);
    assert!(
        !facing("Ice Wall", "runner = { credits = 5, rig = ['Boi-tatá'] }")
            .can("run hq; break 1 with Boi-tatá")
    );
}

#[test]
fn coalescence() {
    let t = runner_turn("runner = { credits = 2, grip = ['Coalescence'] }")
        .then("install Coalescence; use Coalescence; use Coalescence");
    assert_eq!((t.credits(Runner), t.zone_of("Coalescence"), t.can("use Coalescence")), (4, Rig, false));
    assert!(!corp_turn("runner.rig = [{ card = 'Coalescence', power = 2 }]").can("use Coalescence"));
}

#[test]
fn heliamphora() {
    let mut t = runner_turn(
        "runner.rig = ['Heliamphora']\ncorp.hq.cards = ['3x Hedge Fund']\ncorp.archives.cards = ['2x Offworld Office']",
    );
    assert!(!t.can("run archives; yes; yes") && !t.can("run hq; yes"));
    t.play("run archives; yes");
    assert_eq!((t.points(Runner), t.titles(Stored)), (2, vec!["Offworld Office"]));
    t.end_turn().play("purge; luck Hedge Fund; luck Hedge Fund");
    assert_eq!(
        (t.titles(Archives), t.zone_of("Heliamphora")),
        (vec!["Hedge Fund", "Hedge Fund", "Offworld Office"], Heap)
    );
    let t = runner_turn("runner.rig = ['Heliamphora']\ncorp.archives.cards = ['2x Hedge Fund']");
    assert_eq!(t.then("run archives; yes; run archives; yes").size(Stored), 2);
}

#[test]
fn malandragem() {
    let at = |ice, threat: u64| {
        facing(ice, &format!("runner = {{ points = {threat}, credits = 4, grip = ['Malandragem'] }}"))
            .then("install Malandragem")
    };
    let mut t = at("Wall of Static", 3).then("run hq; pay");
    assert_eq!((t.got_in(), t.counters("Malandragem", Power), t.can("run hq; pay")), (true, 1, false));
    t.end_turn().end_turn().play("run hq; pay");
    assert_eq!((t.got_in(), t.zone_of("Malandragem")), (true, Removed));
    assert!(!at("Pharos", 3).can("run hq; pay"));
    let t = at("Pharos", 4).then("run hq; pay");
    assert_eq!((t.got_in(), t.zone_of("Malandragem")), (true, Removed));
}

#[test]
fn physarum_entangler() {
    let t = facing(
        "Enigma",
        "corp.rd.ice = ['Ice Wall']\nrunner = { credits = 3, grip = ['Physarum Entangler'] }",
    );
    let on_wall = t.then("install Physarum Entangler on Ice Wall");
    assert!(!on_wall.can("run rd; pay") && !on_wall.can("run hq; pay"));
    let mut t = t.then("install Physarum Entangler on Enigma; run hq; pay");
    assert_eq!((t.got_in(), t.credits(Runner)), (true, 1));
    assert_eq!(t.end_turn().play("purge").zone_of("Physarum Entangler"), Heap);
}

#[test]
fn cupellation() {
    let mut t = runner_turn(
        "runner = { credits = 3, rig = ['Cupellation'] }
        corp = { archives.cards = ['Hedge Fund'], hq.cards = ['4x Blank'], rd.cards = ['Ice Wall'] }",
    );
    assert!(!t.can("run hq; pay"));
    assert_eq!(t.play("run archives; use Cupellation").zone_of("Hedge Fund"), Stored);
    assert!(!t.can("run rd; use Cupellation"));
    assert_eq!(
        (t.play("run hq; pay").accessed().len(), t.zone_of("Hedge Fund"), t.credits(Runner)),
        (4, Archives, 1)
    );
}

#[test]
fn muse() {
    let t = facing(
        "Ice Wall",
        "runner = { credits = 5, grip = ['Muse', 'Corroder'], heap = ['Hush'], stack = ['Cleaver', 'Muse'] }",
    );
    let host = |t: Table, guest| t.def(t.card(t.find(guest)).host).title;
    assert_eq!(host(t.then("install Muse; choose 1; pick Cleaver"), "Cleaver"), "Muse");
    assert_eq!(host(t.then("install Muse; choose 2"), "Hush"), "Ice Wall");
    assert_eq!(t.then("install Muse; choose 3; pick Corroder").credits(Runner), 1);
    assert!(
        !t.can("install Muse; choose 1; pick Muse")
            && !t.can("install Muse; choose 3; pick Corroder; pick Muse")
    );
}

#[test]
fn pressure_spike() {
    check_breaker("Pressure Spike", "Palisade", "boost Pressure Spike; break 1 with Pressure Spike", 4, 3);
    let mut t = facing("Palisade", "runner = { credits = 9, points = 4, rig = ['Pressure Spike'] }");
    let spike = "boost Pressure Spike@rig1 #2";
    assert_eq!((t.begin("run hq").begin(spike).strength_of("Pressure Spike"), t.can(spike)), (10, false));
    assert!(t.settle().begin("run hq").can(spike));
}

#[test]
fn lobisomem() {
    let mut t = facing(
        "{ card = 'Echo', power = 3 }",
        "corp.rd.ice = ['Wave']\nrunner = { credits = 14, grip = ['Lobisomem'] }",
    );
    t.play("install Lobisomem; run hq; use Lobisomem x3; sub 1 x3");
    assert_eq!((t.got_in(), t.credits(Runner), t.counters("Lobisomem", Power)), (true, 3, 0));
    assert!(!t.can("run hq; use Lobisomem"));
    assert_eq!(t.begin("run rd").meet_ice().begin("boost Lobisomem").strength_of("Lobisomem"), 4);
    assert_eq!((t.play("break 1 with Lobisomem").counters("Lobisomem", Power), t.credits(Runner)), (1, 1));
}
