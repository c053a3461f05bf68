use crate::table::*;

#[test]
fn afterimage() {
    let rig = "runner = { credits = 5, grip = ['3x Blank'], rig = ['Afterimage', { card = 'Penumbral Toolkit', credits = 4 }] }";
    let mut t = facing("Karunā", rig);
    t.play("run hq; pay");
    assert_eq!((t.got_in(), t.size(Grip), t.counters("Penumbral Toolkit", Credit)), (true, 3, 2));
    assert_eq!(t.then("run hq; yes").counters("Penumbral Toolkit", Credit), 2, "only jacking out is offered");
    assert!(!facing("Enigma", rig).can("run hq; pay"));
    assert!(!t.can("run hq; break 1 with Afterimage"));
    t.begin("run hq").meet_ice().begin("boost Afterimage");
    assert_eq!(t.strength_of("Afterimage"), 4);
    t.play("break 1 with Afterimage; spend 0; sub 2");
    assert_eq!((t.size(Grip), t.credits(Runner), t.counters("Penumbral Toolkit", Credit)), (3, 4, 1));
    let loud = facing("Tithe", "runner = { credits = 5, rig = ['Afterimage'] }");
    assert!(!loud.can("run hq; pay") && !loud.can("run hq; boost Afterimage"));
}

#[test]
fn cordyceps() {
    let mut t = facing(
        "{ card = 'Enigma', rezzed = false }",
        "runner = { credits = 3, grip = ['Cordyceps'] }
        corp.remote = [{ ice = [{ card = 'Archer', rezzed = false }] }, { ice = ['Ice Wall'] }]",
    );
    t.play("install Cordyceps");
    assert!(!t.can("run s1; yes"));
    t.play("run hq; yes; pick Archer");
    assert_eq!((t.place("Archer").as_str(), t.place("Enigma").as_str()), ("hq.ice1", "s1.ice1"));
    assert_eq!(t.counters("Cordyceps", Virus), 1);
    assert!(!t.can("run hq; yes"));
}

#[test]
fn euler() {
    let mut t = facing("Enigma", "runner = { credits = 2, grip = ['Euler'] }");
    t.play("install Euler; run hq; break 1 with Euler; break 2 with Euler");
    assert_eq!((t.got_in(), t.clicks(Runner)), (true, 2));
    assert!(!t.end_turn().end_turn().can("run hq; break 1 with Euler"));
    let fresh = facing("Enigma", "runner.rig = [{ card = 'Euler', installed_this_turn = true }]");
    assert!(fresh.can("run hq; break 1 with Euler"));

    let mut t = facing("Scatter Field", "runner = { credits = 4, rig = ['Euler'] }");
    t.play("run hq; boost Euler x2; break 1 with Euler; sub 2");
    assert_eq!((t.got_in(), t.credits(Runner)), (true, 0));
}

#[test]
fn makler() {
    check_breaker("Makler", "Pharos", "boost Makler x2; break 2 with Makler x2", 6, 6);
    let t = facing("Kessleroid", "runner = { credits = 9, rig = ['2x Makler', 'Corroder'] }");
    let mut once = t.then("run hq; break 1 with rig1 x2");
    assert_eq!(once.credits(Runner), 8);
    assert_eq!(once.play("run hq; break 1 with rig1 x2").credits(Runner), 6);
    assert_eq!(once.play("run hq; break 1 with rig2 x2").credits(Runner), 5, "each copy counts for itself");
    let mut helped = t.then("run hq; break 1 with Corroder; break 1 with rig1");
    assert_eq!(helped.credits(Runner), 6);
    assert_eq!(helped.play("run hq; break 1 with rig1 x2").credits(Runner), 5);

    let mut late =
        facing("Kessleroid", "runner = { credits = 8, rig = ['Corroder', 'Clone Chip'], heap = ['Makler'] }");
    late.play("run hq; break 1 with Corroder; use Clone Chip; break 1 with Makler");
    assert_eq!((late.got_in(), late.credits(Runner)), (true, 0));
}

#[test]
fn mantle() {
    let mut t = facing(
        "Ice Wall",
        "runner = { credits = 1, grip = ['Mantle', 'Leech'], rig = ['Corroder', 'Mu Safecracker'] }
        corp.rd.ice = ['Paywall']",
    );
    t.play("install Mantle");
    assert!(!t.can("install Leech") && !t.can("run rd; pay"));
    assert!(t.play("run hq; break 1 with Corroder").got_in());
    assert_eq!(t.counters("Mantle", Credit), 0);
    assert_eq!(t.end_turn().end_turn().counters("Mantle", Credit), 1);
    assert!(
        runner_turn("runner.rig = [{ card = 'Mantle', credits = 1 }, 'Mu Safecracker']").can("run hq; pay")
    );
}

#[test]
fn penrose() {
    let mut t = facing("Ice Wall", "runner = { credits = 6, grip = ['Penrose'] }\ncorp.rd.ice = ['Enigma']");
    assert!(t.play("install Penrose; run hq; break 1 with Penrose").got_in());
    assert!(!t.can("run hq; boost Penrose"));
    assert!(!t.end_turn().end_turn().can("run hq; break 1 with Penrose"));
    assert_eq!((t.play("run rd; break 2 with Penrose").got_in(), t.credits(Runner)), (true, 1));
    let mut t =
        facing("Enigma", "runner.credits = 1\nrunner.rig = ['Penrose', { card = 'Mantle', credits = 1 }]");
    assert_eq!(t.begin("run hq").meet_ice().begin("boost Penrose").strength_of("Penrose"), 5);
}

#[test]
fn self_modifying_code() {
    let mut t = facing(
        "Ice Wall",
        "runner = { credits = 5, rig = ['Self-modifying Code'], stack = ['Cookbook', 'Corroder', 'Femme Fatale'] }",
    );
    assert!(!t.can("use Self-modifying Code; pick Cookbook"));
    assert_eq!(t.then("use Self-modifying Code; pick Femme Fatale").size(Stack), 3);
    t.begin("run hq").meet_ice().play("use Self-modifying Code; pick Corroder; break 1 with Corroder");
    assert_eq!((t.got_in(), t.credits(Runner), t.titles(Rig)), (true, 0, vec!["Corroder"]));
    assert!(t.is_shuffled(Stack));
}

#[test]
fn odore() {
    check_breaker("Odore", "Tithe", "boost Odore; break 1 with Odore", 3, 5);
    let table = |resources| {
        facing("Tithe", &format!("runner = {{ credits = 3, rig = ['Odore', '{resources}x Backstitching'] }}"))
    };
    let free = "run hq; boost Odore; break 1 with Odore; break 2 with Odore";
    assert!(table(3).can(free) && !table(2).can("run hq; boost Odore; break 1 with Odore"));
    assert!(
        facing("Tithe", "runner = { credits = 5, rig = ['Odore'] }")
            .can("run hq; boost Odore; break 1 with Odore; sub 2")
    );
}
