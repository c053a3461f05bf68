use crate::table::*;

#[test]
fn daily_casts() {
    let mut t = runner_turn("runner = { credits = 3, grip = ['Daily Casts'] }");
    t.play("install Daily Casts");
    for turn in 0..4 {
        assert_eq!((t.credits(Runner), t.counters("Daily Casts", Credit)), (2 * turn, 8 - 2 * turn));
        t.end_turn().end_turn();
    }
    assert_eq!((t.credits(Runner), t.zone_of("Daily Casts")), (8, Heap));
}

#[test]
fn mystic_maemi() {
    let mut t = runner_turn(
        "phase = 'start'
        runner = { grip = ['Overclock', 'Leech'], rig = [{ card = 'Mystic Maemi', credits = 1 }] }
        corp.hq.cards = ['Greenmail']",
    );
    assert!(!t.settle().can("install Leech"));
    assert_eq!(t.then("play Overclock; run rd").counters("Mystic Maemi", Credit), 1);
    assert_eq!(t.clone().end_turn().size(Heap), 0);
    assert_eq!(t.play("run hq").counters("Mystic Maemi", Credit), 3);

    let full = |grip: &str| {
        let mut t = runner_turn(&format!(
            "runner = {{ grip = [{grip}], rig = [{{ card = 'Mystic Maemi', credits = 3 }}] }}"
        ));
        t.waste_clicks();
        t
    };
    assert_eq!(full("'2x Leech'").then("choose 1").titles(Heap), ["Leech"]);
    assert_eq!(full("'2x Leech'").then("choose 2").titles(Heap), ["Mystic Maemi"]);
    assert_eq!(full("").then("").titles(Heap), ["Mystic Maemi"]);
}

#[test]
fn paladin_poemu() {
    let mut t = runner_turn(
        "phase = 'start'
        runner = { grip = ['Overclock', 'Leech', 'Film Critic'], rig = [{ card = 'Paladin Poemu', credits = 1 }, 'Unity'] }
        corp.hq.cards = ['Greenmail']",
    );
    assert!(!t.settle().can("install Film Critic") && !t.can("play Overclock"));
    assert_eq!(t.then("install Leech").counters("Paladin Poemu", Credit), 1);
    assert_eq!(t.clone().end_turn().turn(), Corp);
    assert_eq!(t.play("run hq").counters("Paladin Poemu", Credit), 3);
    assert_eq!(t.waste_clicks().play("pick Unity").titles(Heap), ["Unity"]);
}

#[test]
fn penumbral_toolkit() {
    let mut t = runner_turn(
        "runner.grip = ['Penumbral Toolkit', 'Leech']\ncorp.remote = [{ root = ['Bass CH1R180G4'] }]",
    );
    assert!(!t.can("run rd; install Penumbral Toolkit"));
    assert_eq!(t.play("run hq; install Penumbral Toolkit").counters("Penumbral Toolkit", Credit), 4);
    assert!(!t.can("install Leech"));
    t.play("run s1; trash");
    assert_eq!((t.zone_of("Bass CH1R180G4"), t.zone_of("Penumbral Toolkit")), (Archives, Heap));
}

#[test]
fn cybertrooper_talut() {
    let mut t =
        runner_turn("runner = { credits = 3, rig = ['Cybertrooper Talut'], grip = ['Corroder', 'Mayfly'] }");
    t.play("install Corroder; install Mayfly");
    assert_eq!((t.link(), t.strength_of("Corroder"), t.strength_of("Mayfly")), (1, 4, 1));
    assert_eq!(t.end_turn().strength_of("Corroder"), 2);
}

#[test]
fn dreamnet() {
    let after = |runner: &str| {
        let t = runner_turn(&format!("runner = {{ {runner} }}")).then("run hq; run hq");
        (t.size(Grip), t.credits(Runner))
    };
    assert_eq!(after("rig = ['DreamNet', 'Cybertrooper Talut']"), (1, 0));
    assert_eq!(
        after("rig = ['DreamNet', 'Cybertrooper Talut'], identity = 'Az McCaffrey: Mechanical Prodigy'"),
        (1, 1)
    );
    assert_eq!(
        after(
            "rig = ['DreamNet'], identity = { card = 'Hoshiko Shiro: Untold Protagonist', flipped = true }"
        ),
        (1, 1)
    );
}

#[test]
fn paules_cafe() {
    let mut t = runner_turn(
        "runner = { credits = 9, rig = ['Pauleʼs Café', 'The Artist', 'Cybertrooper Talut'], grip = ['Cleaver'] }",
    );
    assert_eq!(t.play("use rig1").zone_of("Cleaver"), Stored);
    assert_eq!((t.begin("use rig1").settle().zone_of("Cleaver"), t.credits(Runner)), (Rig, 7));
    let mut t = runner_turn(
        "runner = { credits = 9, rig = [{ card = 'Pauleʼs Café', hosted = ['2x Cleaver'] }, 'The Artist'] }",
    );
    assert_eq!(t.begin("use rig1; use rig1").settle().credits(Runner), 2);
}

#[test]
fn the_back() {
    let counters = |rig: &str, script: &str| {
        facing("Paywall", &format!("runner = {{ credits = 1, grip = ['Leech'], rig = ['The Back', {rig}] }}"))
            .then(script)
            .counters("The Back", Power)
    };
    assert_eq!(
        counters(
            "{ card = 'Poison Vial', power = 1 }, { card = 'Endurance', power = 4 }",
            "run hq; break 1 with Endurance; run hq; break 1 with Endurance"
        ),
        1
    );
    assert_eq!(counters("'Devil Charm'", "run hq; yes"), 1);
    assert_eq!(counters("'Devil Charm'", "run hq"), 0);
    assert_eq!(counters("{ card = 'Touchstone', credits = 1 }", "run hq; pay"), 1);
    assert_eq!(counters("'Pennyshaver'", "use Pennyshaver; run rd"), 0);
    let t = runner_turn(
        "runner = { rig = [{ card = 'The Back', power = 1 }], heap = ['3x Boomerang', 'Simulchip', 'Leech'] }",
    );
    let used = t.then("use The Back; pick Boomerang; pick Simulchip");
    assert_eq!(
        (used.titles(Heap), used.zone_of("The Back")),
        (vec!["Boomerang", "Boomerang", "Leech"], Removed)
    );
    assert!(used.is_shuffled(Stack) && !t.can("use The Back; pick Leech"));
    let mut t = runner_turn(
        "runner = { rig = [{ card = 'The Back', power = 1 }], heap = ['Baklan Bochkin', 'Read-Write Share', 'Leech'] }",
    );
    assert_eq!(t.play("use The Back; pick Baklan Bochkin; pick Read-Write Share").titles(Heap), ["Leech"]);
}
