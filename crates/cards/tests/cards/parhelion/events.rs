use crate::table::*;

#[test]
fn concerto() {
    let mut t = facing(
        "Ice Wall",
        r#"runner = { grip = ["Concerto"], stack = ["Sure Gamble", "Blank"], rig = ["Corroder"] }"#,
    );
    t.begin("play Concerto; run hq");
    assert_eq!((t.counters("Concerto", Credit), t.titles(Grip)), (5, vec!["Sure Gamble"]));
    t.play("break 1 with Corroder");
    assert!(t.got_in() && t.saw(Corp, "Sure Gamble") && t.credits(Runner) == 0);

    let mut t = runner_turn(r#"runner = { grip = ["Concerto"], stack = ["Blank"] }"#);
    assert!(t.play("draw; play Concerto; run hq").got_in());
}

#[test]
fn finality() {
    let mut t = runner_turn(
        r#"runner = { credits = 2, grip = ["Finality", "Blank"] }
        corp.rd.cards = ["5x Hedge Fund"]"#,
    );
    t.play("play Finality");
    assert_eq!((t.core_damage(), t.size(Grip), t.accessed().len()), (1, 0, 4));
    let t = runner_turn(r#"runner = { credits = 2, grip = ["Finality"] }"#);
    assert_eq!(t.then("play Finality").winner(), Some((Corp, Flatline)));
}

#[test]
fn katorga_breakout() {
    let t = facing(
        "Ice Wall",
        r#"runner = { credits = 2, grip = ["Katorga Breakout"], heap = ["Cleaver", "Sure Gamble"] }"#,
    );
    assert_eq!(t.then("play Katorga Breakout; run rd; pick Cleaver").titles(Grip), ["Cleaver"]);
    assert_eq!(t.then("play Katorga Breakout; run hq").size(Grip), 0);
}

#[test]
fn raindrops_cut_stone() {
    let t = facing("Enigma", r#"runner = { credits = 1, grip = ["Raindrops Cut Stone"] }"#);
    let stopped = t.then("play Raindrops Cut Stone; run hq");
    assert_eq!((stopped.got_in(), stopped.size(Grip), stopped.credits(Runner)), (false, 2, 3));
    let free = t.then("play Raindrops Cut Stone; run rd");
    assert_eq!((free.size(Grip), free.credits(Runner)), (0, 3));
}

#[test]
fn reprise() {
    let mut t = runner_turn(
        r#"runner = { credits = 2, grip = ["Reprise"] }
        corp.remote = [{ root = ["Offworld Office"] }]
        corp.archives.ice = ["Enigma"]
        corp.rd.ice = ["?"]
        corp.unseen = ["Ice Wall", "Tithe"]"#,
    );
    assert!(!t.can("play Reprise"));
    t.play("run s1");
    let ran = t.then("play Reprise; pick Enigma; yes; run archives");
    assert!(ran.got_in() && ran.titles(Hq) == ["Enigma"]);
    t.play("play Reprise; pick rd.ice1; no");
    assert_eq!((t.size(Hq), t.size(Ice), t.clicks(Runner)), (1, 1, 2));
}

#[test]
fn spark_of_inspiration() {
    let table = |stack| {
        runner_turn(&format!(
            "runner = {{ credits = 3, grip = ['Spark of Inspiration'], stack = [{stack}] }}"
        ))
    };
    let t = table("'Sure Gamble', 'Carmen', 'Cleaver'");
    let lit = t.then("play Spark of Inspiration; install Carmen");
    assert_eq!(
        (lit.titles(Rig), lit.size(Stack), lit.is_shuffled(Stack), lit.saw(Corp, "Sure Gamble")),
        (vec!["Carmen"], 2, true, true)
    );
    assert!(
        !t.can("play Spark of Inspiration; install Cleaver")
            && table("'2x Blank'").then("play Spark of Inspiration").size(Stack) == 2
    );
}
