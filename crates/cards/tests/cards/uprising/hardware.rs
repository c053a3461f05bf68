use crate::table::*;

#[test]
fn boomerang() {
    let mut t =
        facing("Enigma", "runner = { credits = 2, grip = ['Boomerang'] }\ncorp.rd.ice = ['Ice Wall']");
    t.play("install Boomerang; pick Enigma");
    assert!(!t.can("run rd; break 1 with Boomerang"));
    let stopped = t.then("run hq; break 1 with Boomerang; done");
    assert_eq!((stopped.got_in(), stopped.zone_of("Boomerang")), (false, Heap));
    assert!(!t.can("run hq; break 1 with Boomerang; done; pick Boomerang"));
    t.begin("run hq; break 1 with Boomerang; sub 2");
    assert_eq!(t.then("").zone_of("Boomerang"), Heap);
    t.play("pick Boomerang");
    assert_eq!((t.got_in(), t.clicks(Runner), t.zone_of("Boomerang")), (true, 2, Stack));
    assert!(t.is_shuffled(Stack));
}

#[test]
fn devil_charm() {
    let mut t = facing(
        "Pharos",
        "runner.rig = ['Devil Charm', 'Corroder']\nrunner.credits = 3\ncorp.rd.ice = ['Enigma']",
    );
    assert_eq!(t.then("run hq").zone_of("Devil Charm"), Rig);
    t.begin("run hq; yes");
    assert_eq!(
        (t.strength_of("Pharos"), t.strength_of("Enigma"), t.zone_of("Devil Charm")),
        (-1, 2, Removed)
    );
    t.begin("break 2 with Corroder x2; continue");
    assert_eq!((t.settle().got_in(), t.strength_of("Pharos")), (true, 5));
}

#[test]
fn mu_safecracker() {
    let table = |stealth: u64| {
        runner_turn(&format!(
            "runner = {{ credits = 9, rig = ['Mu Safecracker', {{ card = 'Penumbral Toolkit', credits = {stealth} }}] }}
            corp.hq.cards = ['3x Blank']"
        ))
    };
    for (server, left) in [("hq", 3), ("rd", 2)] {
        let t = table(4).then(&format!("run {server}; pay"));
        assert_eq!(
            (t.accessed().len(), t.counters("Penumbral Toolkit", Credit), t.credits(Runner)),
            (2, left, 9)
        );
    }
    assert!(!table(1).can("run rd; pay") && !table(4).can("run archives; pay"));
}

#[test]
fn prognostic_q_loop() {
    let table = |top: &str| {
        runner_turn(&format!(
            "runner = {{ credits = 4, rig = ['Prognostic Q-Loop'], stack = ['{top}', 'Unity', 'Clot'] }}"
        ))
    };
    let mut t = table("Corroder");
    let looked = t.then("run hq; yes");
    assert!(looked.saw(Runner, "Unity") && !looked.saw(Runner, "Clot") && !looked.saw(Corp, "Corroder"));
    assert!(!looked.can("run hq; yes"));
    t.play("use Prognostic Q-Loop; install Corroder");
    assert_eq!((t.credits(Runner), t.clicks(Runner), t.zone_of("Corroder")), (1, 4, Rig));
    assert!(!t.can("run hq; use Prognostic Q-Loop"));
    let t = table("Daily Casts");
    assert!(!t.can("use Prognostic Q-Loop; install Daily Casts"));
    assert!(t.then("use Prognostic Q-Loop").saw(Corp, "Daily Casts"));
}

#[test]
fn simulchip() {
    assert!(!runner_turn("runner = { rig = ['Simulchip'], heap = ['Corroder'] }").can("use Simulchip"));
    let mut t = runner_turn("runner = { credits = 2, rig = ['2x Simulchip', 'Leech'], heap = ['Carmen'] }");
    t.play("use rig1; install Carmen");
    assert_eq!((t.credits(Runner), t.titles(Rig)), (0, vec!["Carmen", "Simulchip"]));
    t.play("run archives; use Simulchip");
    assert_eq!(t.titles(Rig), ["Carmen", "Leech"], "no second program is trashed");
}

#[test]
fn swift() {
    let mut t =
        runner_turn("runner = { credits = 5, rig = ['Swift'], grip = ['Sure Gamble', '2x Overclock'] }");
    assert_eq!((t.memory_limit(), t.play("play Sure Gamble").clicks(Runner)), (5, 3));
    assert_eq!(t.begin("play Overclock").clicks(Runner), 3);
    assert_eq!(t.play("run hq; play Overclock; run hq").clicks(Runner), 2);
}

#[test]
fn gachapon() {
    let mut t = runner_turn(
        "runner = { credits = 4, rig = ['Gachapon'], stack = ['Cleaver', 'The Artist', 'Cookbook', '3x Sure Gamble', 'Unity'] }",
    );
    t.begin("use Gachapon");
    assert!(t.can("install Cookbook") && !t.can("install The Artist") && !t.can("install Unity"));
    t.play("install Cleaver; pick Sure Gamble; pick Sure Gamble; pick Cookbook");
    assert_eq!(
        (t.credits(Runner), t.size(Stack), t.titles(Removed)),
        (3, 4, vec!["Sure Gamble", "The Artist"])
    );
}

#[test]
fn keiko() {
    let t = runner_turn("runner = { credits = 4, grip = ['Keiko', 'Paladin Poemu'] }")
        .then("install Keiko; install Paladin Poemu");
    assert_eq!((t.credits(Runner), t.memory_limit()), (1, 6));
    let mut t = runner_turn(
        "runner = { grip = ['Corroder'], rig = ['Keiko', { card = 'Paladin Poemu', credits = 2 }] }",
    );
    assert_eq!(t.play("install Corroder").credits(Runner), 1);
}
