use crate::table::*;

#[test]
fn endurance() {
    let mut t = facing("Enigma", "runner = { credits = 8, grip = ['Endurance'] }");
    t.play("install Endurance");
    assert_eq!((t.memory_limit(), t.counters("Endurance", Power)), (6, 3));
    assert_eq!(t.then("run rd; run rd").counters("Endurance", Power), 4);
    t.play("run hq; break 1 with Endurance; sub 2");
    assert_eq!((t.got_in(), t.clicks(Runner), t.counters("Endurance", Power)), (true, 2, 2));
}

#[test]
fn ghosttongue() {
    let mut t = runner_turn("runner = { credits = 6, grip = ['Ghosttongue', '2x Sure Gamble'] }");
    t.play("install Ghosttongue; play Sure Gamble");
    assert_eq!((t.core_damage(), t.size(Grip), t.credits(Runner)), (1, 0, 9));
    assert!(
        !corp_turn(
            "runner.rig = ['Ghosttongue']
        corp = { credits = 4, hq.cards = ['Hedge Fund'] }"
        )
        .can("play Hedge Fund")
    );
}

#[test]
fn marrow() {
    let t = runner_turn(
        "runner = { credits = 2, grip = ['Marrow', 'Blank'] }
        corp.hq.cards = ['Greenmail']",
    )
    .then("install Marrow; run hq");
    assert_eq!((t.memory_limit(), t.hand_size(Runner), t.size(Grip), t.size(Archives)), (5, 7, 0, 0));
    assert_eq!(scoring("Offworld Office", "runner.rig = ['Marrow']").settle().size(Rd), 9);
}

#[test]
fn pan_weave() {
    let board = |credits| {
        runner_turn(&format!(
            "runner = {{ credits = 2, grip = ['PAN-Weave', 'Blank'] }}
        corp.credits = {credits}"
        ))
    };
    let t = board(3).then("install PAN-Weave; run rd; run hq; run hq");
    assert_eq!((t.size(Grip), t.core_damage(), t.credits(Corp), t.credits(Runner)), (0, 0, 2, 1));
    assert_eq!(board(0).then("install PAN-Weave; run hq").credits(Runner), 0);
}

#[test]
fn virtuoso() {
    let t = runner_turn("phase = 'start'\nrunner.rig = ['Virtuoso']\ncorp.hq.cards = ['3x Hedge Fund']");
    assert_eq!((t.memory_limit(), t.then("luck hq; run hq; run hq").accessed().len()), (5, 3));
    assert_eq!(t.then("luck rd; run rd; run rd").accessed(), ["Blank", "Hedge Fund", "Blank"]);
}
