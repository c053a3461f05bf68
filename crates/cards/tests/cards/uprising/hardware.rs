use crate::table::*;

#[test]
fn aniccam() {
    let mut t = runner_turn("runner = { credits = 5, rig = ['Aniccam'], grip = ['2x Sure Gamble'] }");
    assert_eq!(t.memory_limit(), 5);
    assert_eq!(t.play("play Sure Gamble").titles(Grip), ["Blank", "Sure Gamble"]);
    assert_eq!(t.play("play Sure Gamble").titles(Grip), ["Blank"]);
    let hit = |card: &str| {
        facing("Tithe", &format!("runner = {{ rig = ['Aniccam'], grip = ['{card}'] }}"))
            .then("run hq")
            .size(Grip)
    };
    assert_eq!((hit("Sure Gamble"), hit("Leech")), (1, 0));
}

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
fn buffer_drive() {
    let t = runner_turn(
        "runner = { credits = 1, rig = ['Buffer Drive'], grip = ['The Price'], heap = ['Rezeki'], stack = ['Steelskin Scarring', 'Sure Gamble', '7x Blank'] }",
    );
    let saved = t.then("play The Price; trigger Buffer Drive; pick Sure Gamble; yes");
    assert_eq!((saved.titles(Stack).last(), saved.size(Grip)), (Some(&"Sure Gamble"), 2));
    assert!(!t.can("play The Price; trigger Buffer Drive; pick Rezeki"));
    // Its ability is no longer active once it has left the heap.
    assert!(!t.can("play The Price; trigger Buffer Drive; pick Steelskin Scarring; yes"));
    assert!(t.can("play The Price; trigger Steelskin Scarring; yes; pick Steelskin Scarring"));
    let fetched = t.then("use Buffer Drive");
    assert_eq!((fetched.titles(Stack)[0], fetched.zone_of("Buffer Drive")), ("Rezeki", Removed));
    let t = facing("Tithe", "runner = { rig = ['Buffer Drive'], grip = ['2x Leech'] }");
    assert!(!t.can("run hq; pick Leech; run hq; pick Leech"));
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
