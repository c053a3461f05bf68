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

#[test]
fn account_siphon() {
    let siphon = |credits: u64| {
        runner_turn(&format!(
            "runner.grip = ['Account Siphon']\ncorp = {{ credits = {credits}, hq.cards = ['Offworld Office'] }}"
        ))
    };
    let result = |t: Table| (t.credits(Corp), t.credits(Runner), t.tags(), t.points(Runner));
    assert_eq!(result(siphon(8).then("play Account Siphon; yes; number 5")), (3, 10, 2, 0));
    assert_eq!(result(siphon(8).then("play Account Siphon; yes; number 1")), (7, 2, 2, 0));
    assert_eq!(result(siphon(8).then("play Account Siphon; continue; no")), (8, 0, 0, 2));
    assert_eq!(result(siphon(0).then("play Account Siphon; yes")), (0, 0, 2, 0));
    assert!(!siphon(8).can("play Account Siphon; yes; number 6"));
}

#[test]
fn ive_had_worse() {
    let played =
        runner_turn(r#"runner = { credits = 1, grip = ["I've Had Worse"] }"#).then("play I've Had Worse");
    assert_eq!(played.size(Grip), 3);
    let hit = |ice, grip| facing(ice, &format!(r#"runner.grip = ["{grip}x I've Had Worse"]"#)).then("run hq");
    assert_eq!(hit("Tithe", 1).titles(Grip), ["Blank"; 3]);
    assert_eq!(hit("Bumi 1.0", 1).size(Grip), 0, "not for core damage");
    assert_eq!(hit("Karunā", 1).winner(), Some((Corp, Flatline)));
    let mut both = facing("Karunā", r#"runner.grip = ["2x I've Had Worse"]"#);
    assert_eq!(both.play("run hq; yes").titles(Grip), ["Blank"; 6]);
}

#[test]
fn ive_had_worse_draws_nothing_when_it_is_discarded_or_paid() {
    let mut t = runner_turn(r#"runner.grip = ["6x I've Had Worse"]"#);
    assert_eq!(t.end_turn().size(Grip), 5);
    let mut t = runner_turn(
        r#"runner = { grip = ["2x I've Had Worse"], rig = ["Carnivore"] }
        corp.hq.cards = ["Blank"]"#,
    );
    assert_eq!(t.play("run hq; use Carnivore").size(Grip), 0);
}

#[test]
fn notoriety() {
    let mut t = runner_turn("runner = { credits = 1, points = 6, grip = ['Notoriety'] }");
    assert!(!t.can("run hq; run rd; run rd; play Notoriety"));
    t.play("run hq; run rd; run archives; play Notoriety");
    assert_eq!((t.zone_of("Notoriety"), t.winner()), (RunnerScore, Some((Runner, Points))));
}

#[test]
fn clone_chip() {
    let mut t = facing(
        "Ice Wall",
        "runner = { credits = 3, rig = ['Clone Chip'], heap = ['Corroder', 'Femme Fatale', 'Clone Chip'] }",
    );
    t.begin("run hq").meet_ice().play("use Clone Chip; break 1 with Corroder");
    assert_eq!(
        (t.got_in(), t.credits(Runner), t.clicks(Runner), t.titles(Rig)),
        (true, 0, 3, vec!["Corroder"])
    );
}

#[test]
fn plascrete_carapace() {
    let mut t = runner_turn(
        r#"runner = { credits = 3, tags = 1, grip = ["Plascrete Carapace", "4x Blank"] }
        corp = { credits = 6, hq = { cards = ["2x Scorched Earth"], ice = ["Tithe"] } }"#,
    );
    assert_eq!(t.play("install Plascrete Carapace").counters("Plascrete Carapace", Power), 4);
    assert!(!t.can("use Plascrete Carapace") && !t.can("run hq; use Plascrete Carapace"));
    t.end_turn()
        .play("play Scorched Earth; use Plascrete Carapace; use Plascrete Carapace; use Plascrete Carapace");
    assert_eq!((t.size(Grip), t.counters("Plascrete Carapace", Power)), (3, 1));
    assert_eq!(t.then("play Scorched Earth").winner(), Some((Corp, Flatline)));
    t.play("play Scorched Earth; use Plascrete Carapace");
    assert_eq!((t.winner(), t.size(Grip), t.zone_of("Plascrete Carapace")), (None, 0, Heap));
}

#[test]
fn clot() {
    let mut t = corp_turn(
        r#"runner.rig = ["Clot"]
        corp.remote = [
            { root = [{ card = "Greenmail", advancement = 2, installed_this_turn = true }] },
            { root = [{ card = "Offworld Office", advancement = 4 }] },
        ]"#,
    );
    assert!(!t.can("score Greenmail") && t.can("score Offworld Office"));
    let purged = t.then("purge; score Greenmail");
    assert_eq!((purged.zone_of("Clot"), purged.points(Corp)), (Heap, 1));
    assert!(t.end_turn().end_turn().can("credit; score Greenmail"));
}

#[test]
fn femme_fatale() {
    check_breaker("Femme Fatale", "Ballista", "boost Femme Fatale x2; break 1 with Femme Fatale", 4, 5);
    let mut t = facing(
        "Enigma",
        "runner = { credits = 12, grip = ['Femme Fatale'] }\ncorp.rd.ice = ['Wall of Static']",
    );
    t.play("install Femme Fatale; pick Enigma");
    assert!(!t.can("run rd; pay") && !t.then("run hq; no").got_in());
    assert_eq!((t.play("run hq; pay").got_in(), t.credits(Runner), t.clicks(Runner)), (true, 1, 2));
    assert!(!t.can("run hq; pay"), "each subroutine costs a credit");
}

#[test]
fn parasite() {
    let mut t = facing(
        "Enigma",
        r#"runner = { credits = 2, grip = ["Parasite"] }
        corp.rd.ice = [{ card = "Whitespace", rezzed = false }]
        corp.archives.ice = ["Whitespace"]"#,
    );
    assert!(!t.can("install Parasite on rd.ice1"));
    assert_eq!(t.then("install Parasite on archives.ice1").titles(Archives), ["Whitespace"]);
    t.play("install Parasite on Enigma").end_turn().end_turn();
    assert_eq!((t.counters("Parasite", Virus), t.strength_of("Enigma")), (1, 1));
    t.end_turn().end_turn();
    assert_eq!((t.zone_of("Enigma"), t.zone_of("Parasite")), (Archives, Heap));
}

#[test]
fn parasite_waits_for_derezzed_ice_to_be_rezzed() {
    let ice = "{ card = 'Ice Wall', rezzed = false, hosted = ['Parasite'] }";
    let mut t = facing(ice, "phase = 'start'\ncorp.credits = 1");
    assert_eq!((t.counters("Parasite", Virus), t.zone_of("Ice Wall")), (1, Ice));
    assert_eq!((t.play("run hq; rez Ice Wall").got_in(), t.zone_of("Ice Wall")), (true, Archives));
}

#[test]
fn sneakdoor_beta() {
    let mut t = facing(
        "Ice Wall",
        r#"runner.rig = ["Sneakdoor Beta", { card = "Red Team", credits = 12 }, "Pheromones"]
        corp.hq.cards = ["Offworld Office"]
        corp.archives.cards = ["Greenmail"]"#,
    );
    assert_eq!(t.play("use Sneakdoor Beta").accessed(), ["Offworld Office"]);
    assert_eq!((t.got_in(), t.clicks(Runner), t.counters("Pheromones", Virus)), (true, 3, 1));
    assert_eq!(t.clone().begin("use Red Team").legal(), ["run hq", "run rd"]);
    assert_eq!(t.play("run archives").points(Runner), 3, "only that run is moved");
}

#[test]
fn film_critic() {
    let mut t = runner_turn(
        r#"runner.rig = ["Film Critic"]
        corp.remote = [{ root = ["Tomorrowʼs Headline"] }, { root = ["Greenmail"] }]"#,
    );
    assert_eq!(t.then("run s1; continue; no").tags(), 1);
    assert_eq!((t.play("run s1; yes").zone_of("Tomorrowʼs Headline"), t.points(Runner)), (Stored, 0));
    assert!(!t.can("run s2; yes"), "it holds one agenda");
    t.play("use Film Critic");
    assert_eq!((t.points(Runner), t.clicks(Runner), t.tags()), (2, 1, 0), "nothing was stolen");
}
