use crate::table::*;

#[test]
fn hippocampic_mechanocytes() {
    let mut t = runner_turn(r#"runner.grip = ["Hippocampic Mechanocytes", "2x Blank"]"#);
    t.play("install Hippocampic Mechanocytes");
    assert_eq!((t.size(Grip), t.hand_size(Runner), t.core_damage()), (1, 7, 0));
    let t = runner_turn(r#"runner.rig = [{ card = "Hippocampic Mechanocytes", power = 3 }]"#);
    assert_eq!(t.hand_size(Runner), 8);
}

#[test]
fn poison_vial() {
    let mut t = facing("Brân 1.0", r#"runner = { credits = 2, grip = ["Poison Vial"] }"#);
    t.play("install Poison Vial");
    assert!(!t.can("run hq; break 1 with Poison Vial"));
    t.play("run hq; break 1 with Brân 1.0; break 2 with Poison Vial x2");
    assert_eq!((t.got_in(), t.counters("Poison Vial", Power)), (true, 2));

    let t = facing(r#""Brân 1.0", "Ice Wall""#, r#"runner.rig = [{ card = "Poison Vial", power = 2 }]"#);
    assert!(!t.can("run hq; break 1 with Brân 1.0; break 2 with Poison Vial x2; break 1 with Poison Vial"));

    let mut t = facing("Brân 1.0", r#"runner.rig = [{ card = "Poison Vial", power = 1 }]"#);
    t.play("run hq; break 2 with Brân 1.0; break 1 with Poison Vial; sub 2");
    assert_eq!((t.got_in(), t.zone_of("Poison Vial")), (true, Heap));
}

#[test]
fn time_bomb() {
    let mut t = runner_turn(
        r#"runner = { credits = 1, grip = ["Time Bomb"] }
        corp.remote = [{ root = ["Offworld Office"] }]"#,
    );
    assert!(!t.can("install Time Bomb") && !t.can("run s1; install Time Bomb"));
    assert_eq!(t.play("run archives; install Time Bomb").counters("Time Bomb", Power), 1);

    let ticking = |power: u64| {
        runner_turn(&format!(
            r#"phase = "start"
        runner.rig = [{{ card = "Time Bomb", power = {power} }}]
        corp.hq.cards = ["Enigma"]"#
        ))
    };
    assert_eq!(ticking(2).settle().counters("Time Bomb", Power), 3);
    let t = ticking(3).then("pick Enigma");
    assert_eq!((t.zone_of("Time Bomb"), t.size(Archives), t.size(Rd)), (Heap, 3, 8));
}

#[test]
fn wake_implant_v2a_jrj() {
    let mut t = runner_turn(r#"runner = { credits = 1, grip = ["WAKE Implant v2A-JRJ", "Blank"] }"#);
    t.play("install WAKE Implant v2A-JRJ; run hq; run archives; run hq");
    assert_eq!((t.size(Grip), t.counters("WAKE Implant v2A-JRJ", Power)), (0, 2));

    let t = runner_turn(
        r#"runner.rig = [{ card = "WAKE Implant v2A-JRJ", power = 4 }]
        corp.rd.cards = ["6x Hedge Fund"]"#,
    );
    assert!(!t.can("run rd; number 4"));
    let deep = t.then("run rd; number 3");
    assert_eq!((deep.accessed().len(), deep.counters("WAKE Implant v2A-JRJ", Power)), (4, 1));
    assert_eq!(t.then("run rd; number 0").accessed().len(), 1);
}

#[test]
fn zenit_chip_jz_2mj() {
    let mut t = runner_turn(
        r#"runner = { credits = 1, grip = ["Zenit Chip JZ-2MJ", "Blank"] }
        corp.remote = [{ root = ["Offworld Office"] }]"#,
    );
    t.play("install Zenit Chip JZ-2MJ; run s1");
    assert_eq!((t.core_damage(), t.size(Grip)), (1, 0));
    assert_eq!(t.play("run hq").size(Grip), 1);
    assert_eq!(t.play("run archives").size(Grip), 1);
}

#[test]
fn basilar_synthgland_2kvj() {
    let mut t = runner_turn("runner = { credits = 1, grip = ['Basilar Synthgland 2KVJ', '2x Blank'] }");
    assert_eq!((t.play("install Basilar Synthgland 2KVJ").core_damage(), t.clicks(Runner)), (2, 3));
    assert_eq!(t.end_turn().clicks(Corp), 3);
    assert_eq!(t.end_turn().clicks(Runner), 5);
}
