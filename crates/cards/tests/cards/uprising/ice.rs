use crate::table::*;

#[test]
fn akhet() {
    let table = |counters: u64| {
        facing(
            &format!("{{ card = 'Akhet', advancement = {counters}, hosted = ['Sub Boost'] }}"),
            "runner = { credits = 9, rig = ['Corroder'] }",
        )
    };
    let t = table(2).then("run hq; pick Akhet");
    assert_eq!((t.got_in(), t.credits(Corp), t.strength_of("Akhet")), (false, 1, 5));
    assert!(
        table(2).then("run hq; break 1 with Corroder; break 2 with Corroder; break 3 with Corroder").got_in()
    );
    let mut t = table(3);
    t.begin("run hq; boost Corroder x3; break 3 with Corroder; break 2 with Corroder");
    assert!(!t.can("break 1 with Corroder"));
    assert!(t.play("pick Corroder").got_in());
    assert!(corp_turn("corp = { credits = 1, hq.ice = ['Akhet'] }").can("advance Akhet"));
}

#[test]
fn colossus() {
    let result = |counters: u64| {
        let ice = format!("{{ card = 'Colossus', advancement = {counters} }}");
        let t = facing(&ice, "runner.rig = ['Corroder', 'Cookbook']").then("run hq");
        (t.strength_of("Colossus"), t.tags(), t.titles(Rig))
    };
    assert_eq!((result(2), result(3)), ((6, 1, vec!["Cookbook"]), (7, 2, vec![])));
    assert!(corp_turn("corp = { credits = 1, hq.ice = ['Colossus'] }").can("advance Colossus"));
}

#[test]
fn drafter() {
    let t = facing("Drafter", "corp.archives.cards = ['Enigma', 'Hedge Fund']");
    assert_eq!(t.then("run hq").size(Archives), 2);
    let both = t.then("run hq; pick Hedge Fund; install Enigma on hq");
    assert_eq!(
        (both.titles(Hq), both.ice_titles(Server::HQ)),
        (vec!["Hedge Fund"], vec!["Enigma", "Drafter"])
    );
    assert_eq!(t.then("run hq; pick Enigma; install Enigma on rd").place("Enigma"), "rd.ice1");
}

#[test]
fn engram_flush() {
    let grip = "runner.grip = ['3x Sure Gamble', 'Corroder']";
    let t = facing("Engram Flush", grip);
    assert!(!t.can("run hq; choose 1; pick Corroder"));
    assert_eq!(t.then("run hq; choose 3; pick Corroder").titles(Heap), ["Corroder"]);
    let spared = t.then("run hq; choose 2");
    assert!(spared.size(Grip) == 4 && spared.saw(Corp, "Corroder"));
    let twice = "run hq; choose 1; pick Sure Gamble; pick Sure Gamble";
    assert_eq!(t.then(twice).titles(Grip), ["Corroder", "Sure Gamble"]);
    assert!(!t.can(&format!("{twice}; pick Sure Gamble")));

    let mut borrowed = facing(r#""Engram Flush", "Mycoweb""#, grip);
    borrowed.begin("run hq; choose 1; continue");
    assert!(!borrowed.can("pick Sure Gamble"), "the choice ends with the encounter");

    let hidden = "corp.hq.ice = ['Engram Flush']\nrunner = { grip = ['2x ?'], unseen = ['2x Corroder'] }";
    assert_eq!(
        Table::new(Runner, Corp, hidden, |_| {}).play("run hq; choose 3; pick Corroder").size(Heap),
        1
    );
}

#[test]
fn f2p() {
    let table =
        |tags: u64| facing("F2P", &format!("runner = {{ credits = 4, tags = {tags}, rig = ['Corroder'] }}"));
    let hit = table(0).then("run hq");
    assert_eq!((hit.tags(), hit.zone_of("Corroder")), (1, Grip));
    let t = table(0).then("run hq; break 1 with F2P; break 2 with F2P");
    assert_eq!((t.tags(), t.credits(Runner), t.zone_of("Corroder")), (0, 0, Rig));
    assert!(!table(1).can("run hq; break 1 with F2P"));
}

#[test]
fn gold_farmer() {
    let table = |credits: u64| {
        facing("Gold Farmer", &format!("runner = {{ credits = {credits}, rig = ['Corroder', 'Cleaver'] }}"))
    };
    let result = |t: Table| (t.got_in(), t.credits(Runner));
    assert_eq!(result(table(7).then("run hq; pay; pay")), (true, 1));
    assert_eq!(result(table(5).then("run hq; pay")), (false, 2));
    assert_eq!(result(table(5).then("run hq; break 1 with Cleaver; sub 2")), (true, 2));
    assert_eq!(result(table(1).then("run hq; break 1 with Cleaver; sub 2")), (true, 0));
    assert_eq!(result(table(5).then("run hq; break 1 with Corroder; break 2 with Corroder")), (true, 1));
    assert!(!table(2).can("run hq; break 1 with Corroder x2"));
    assert!(!table(2).can("run hq; break 1 with Corroder; break 2 with Corroder"));
}

#[test]
fn konjin() {
    let t = facing(
        "Konjin",
        "runner = { credits = 2, rig = ['Corroder'] }
        corp.credits = 1
        corp.rd.ice = ['Ice Wall', { card = 'Enigma', rezzed = false }]",
    );
    assert!(!t.can("run hq; bid 1; bid 1; pick Ice Wall"));
    assert!(!t.can("run hq; bid 0; bid 1; pick Enigma") && !t.can("run hq; bid 0; bid 1; pick Konjin"));
    assert!(t.then("run hq; bid 0; bid 1; no").got_in());
    assert!(!t.then("run hq; bid 0; bid 1; pick Ice Wall").got_in());
    let broken = t.then("run hq; bid 0; bid 1; pick Ice Wall; break 1 with Corroder");
    assert_eq!((broken.got_in(), broken.credits(Runner), broken.accessed().len()), (true, 1, 0));
}

#[test]
fn tyr() {
    let t = facing("Týr", "runner = { grip = ['3x Blank'], rig = ['Cookbook'] }");
    let hit = t.then("run hq");
    assert_eq!((hit.core_damage(), hit.size(Rig), hit.credits(Corp), hit.got_in()), (2, 0, 3, false));
    let mut broken = t.then("run hq; break 1 with Týr; break 3 with Týr");
    assert_eq!((broken.core_damage(), broken.clicks(Runner), broken.got_in()), (0, 1, true));
    assert_eq!(broken.end_turn().clicks(Corp), 5);
    assert!(!facing("Týr", "runner.clicks = 1").can("run hq; break 1 with Týr"));
}

#[test]
fn winchester() {
    let t = facing(
        "Winchester",
        "corp.rd.ice = ['Winchester']\nrunner.rig = ['Corroder', 'T400 Memory Diamond']",
    );
    assert_eq!(
        (t.then("run hq").size(Rig), t.then("run hq").got_in(), t.then("run rd").got_in()),
        (0, false, true)
    );
    let rich = facing("Winchester", "runner = { credits = 10, rig = ['Corroder', 'T400 Memory Diamond'] }")
        .then("run hq; bid 3; bid 3; bid 3");
    assert_eq!((rich.titles(Rig), rich.got_in()), (vec!["T400 Memory Diamond"], true));
}
