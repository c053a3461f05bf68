use crate::table::*;

#[test]
fn exile_streethawk() {
    let t = runner_turn(
        r#"runner.identity = "Exile: Streethawk"
        runner.credits = 5
        runner.grip = ["Scrounge", "Aurora"]
        runner.heap = ["Corroder"]"#,
    );
    assert_eq!(t.link(), 1);
    assert_eq!(t.then("install Aurora").titles(Grip), ["Scrounge"]);
    assert_eq!(t.then("play Scrounge").titles(Grip), ["Aurora", "Blank"]);
}

#[test]
fn escher() {
    let mut t = runner_turn(
        r#"runner = { credits = 3, grip = ["Escher"] }
        corp.hq.cards = ["Offworld Office"]
        corp.rd.ice = ["Enigma"]
        corp.archives.ice = [{ card = "Archer", rezzed = false }]"#,
    );
    assert!(!t.can("play Escher; jack out; arrange rd = archives.ice1 | archives = rd.ice1"));
    assert_eq!(t.then("play Escher").points(Runner), 0, "the breach is replaced whether or not ice moves");
    t.play("play Escher; arrange rd = archives.ice1 | archives = rd.ice1");
    assert_eq!((t.place("Archer").as_str(), t.faceup("Archer")), ("rd.ice1", false));
    assert!(t.got_in() && t.accessed().is_empty() && !t.saw(Runner, "Archer"));
}

#[test]
fn infiltration() {
    let t = runner_turn(
        r#"runner.grip = ["Infiltration"]
        corp.remote = [{ root = ["Offworld Office"], ice = ["Enigma", { card = "Archer", rezzed = false }] }]"#,
    );
    assert_eq!(t.then("play Infiltration; choose 1").credits(Runner), 2);
    assert!(!t.can("play Infiltration; choose 2; pick Enigma"));
    let t = t.then("play Infiltration; choose 2; pick s1.ice2");
    assert!(t.saw(Runner, "Archer") && !t.faceup("Archer") && !t.saw(Runner, "Offworld Office"));
}

#[test]
fn aurora() {
    check_breaker("Aurora", "Pharos", "boost Aurora x2; break 2 with Aurora x2", 7, 8);
}

#[test]
fn corroder() {
    check_breaker("Corroder", "Pharos", "boost Corroder x3; break 2 with Corroder x2", 5, 5);
}

#[test]
fn datasucker() {
    let mut t = facing(
        "Wall of Static",
        r#"runner = { credits = 1, rig = ["Datasucker", "Corroder"] }
        corp.remote = [{ root = ["Strongbox"] }]"#,
    );
    assert_eq!(t.play("run s1; run rd").counters("Datasucker", Virus), 1);
    assert_eq!(t.begin("run hq; use Datasucker").strength_of("Wall of Static"), 2);
    t.play("break 1 with Corroder");
    assert_eq!((t.counters("Datasucker", Virus), t.strength_of("Wall of Static")), (1, 3));
}

#[test]
fn grappling_hook() {
    let mut t = facing("Archer", r#"runner.rig = ["Grappling Hook", "Corroder"]"#);
    assert!(!t.can("run hq; break the rest with Grappling Hook"));
    t.play("run hq; break all but 1 with Grappling Hook");
    assert_eq!((t.got_in(), t.credits(Corp)), (true, 2));
    assert_eq!(t.titles(Rig), ["Corroder"]);
}

#[test]
fn grappling_hook_twice_breaks_everything_but_a_lone_subroutine() {
    let hooks = r#"runner.rig = ["2x Grappling Hook"]"#;
    let twice = "run hq; break all but 2 with rig1; break the rest with rig1";
    assert!(facing("Enigma", hooks).play(twice).got_in());
    assert!(!facing("Ice Wall", hooks).can("run hq; break all but 1 with rig1; break the rest with rig1"));
}

#[test]
fn pheromones() {
    let mut t = facing(
        "Ice Wall",
        r#"runner.rig = [{ card = "Pheromones", virus = 1, credits = 1 }, "Corroder"]
        corp.rd.ice = ["Ice Wall"]"#,
    );
    assert!(!t.can("run rd; break 1 with Corroder"));
    t.play("run archives; run hq; break 1 with Corroder");
    assert_eq!((t.counters("Pheromones", Virus), t.counters("Pheromones", Credit)), (2, 0));
    assert_eq!(t.end_turn().end_turn().counters("Pheromones", Credit), 2);
}

#[test]
fn all_nighter() {
    let mut t = runner_turn(r#"runner.rig = ["All-nighter"]"#);
    t.play("use All-nighter");
    assert_eq!((t.clicks(Runner), t.zone_of("All-nighter")), (5, Heap));
}

#[test]
fn net_mercur() {
    let t = facing(
        "Wall of Static",
        r#"runner.rig = [{ card = "Net Mercur", credits = 2 }, "Corroder"]
        runner.grip = ["Datasucker"]"#,
    );
    let mut refilled = t.clone();
    refilled.begin("run hq").meet_ice().play("boost Corroder; choose 1; break 1 with Corroder");
    assert_eq!((refilled.got_in(), refilled.counters("Net Mercur", Credit)), (true, 1), "once a run");
    assert_eq!(t.then("run hq; boost Corroder; choose 2").size(Grip), 2);
    assert_eq!(t.then("install Datasucker").counters("Net Mercur", Credit), 1, "only during runs");
}

#[test]
fn the_shadow_net() {
    let mut t = runner_turn(
        r#"runner.rig = ["The Shadow Net"]
        runner.scored = ["Offworld Office"]
        runner.heap = ["Sure Gamble"]"#,
    );
    t.play("use The Shadow Net");
    assert_eq!((t.credits(Runner), t.points(Runner), t.clicks(Runner)), (9, 0, 3));
    assert_eq!(t.titles(Heap), ["Sure Gamble"]);
    assert!(!t.can("use The Shadow Net"));
}

#[test]
fn the_shadow_net_wins_by_forfeiting_a_negative_agenda() {
    let mut t = runner_turn(r#"runner = { points = 7, scored = ["News Team"], rig = ["The Shadow Net"] }"#);
    assert_eq!(t.play("use The Shadow Net").winner(), Some((Runner, Points)));
}
