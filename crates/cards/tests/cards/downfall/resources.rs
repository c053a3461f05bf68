use crate::table::*;

#[test]
fn baklan_bochkin() {
    let table = |ice: &str, power: u64| {
        facing(ice, &format!("runner.rig = [{{ card = 'Baklan Bochkin', power = {power} }}]"))
    };
    let mut t = table("\"Congratulations!\", \"Enigma\"", 0);
    assert_eq!(t.play("run hq").counters("“Baklan” Bochkin", Power), 1);
    assert_eq!(t.play("run hq").counters("“Baklan” Bochkin", Power), 2);

    let mut t = table("Enigma", 1);
    t.begin("run hq").meet_ice();
    assert!(!t.can("use Baklan Bochkin; number 3"));
    let short = t.then("use Baklan Bochkin; number 1");
    assert_eq!((short.got_in(), short.faceup("Enigma"), short.tags()), (false, true, 1));
    t.play("use Baklan Bochkin; number 2");
    assert_eq!((t.got_in(), t.faceup("Enigma"), t.tags(), t.size(Heap)), (true, false, 1, 1));

    let mut t = table("Enigma", 2);
    assert!(!t.legal().iter().any(|mv| mv.starts_with("use")), "not outside a run");
    t.play("run hq; use Baklan Bochkin; number 3");
    assert_eq!((t.faceup("Enigma"), t.tags()), (false, 1), "not until the encounter");
    assert!(!table("Enigma", 2).can("run rd; use Baklan Bochkin"));
}

#[test]
fn climactic_showdown() {
    let table = |ice: &str| {
        let mut t = corp_turn(&format!(
            "runner.rig = ['Climactic Showdown']\ncorp.hq.cards = ['4x Blank']\ncorp.remote = [{ice}]"
        ));
        t.waste_clicks();
        t
    };
    let mut t = table("{ ice = ['Enigma', 'Ice Wall'] }, { ice = ['Tithe'] }");
    t.begin("pick Enigma");
    assert!(!t.can("yes; pick Tithe"));
    let paid = t.then("yes; pick Ice Wall; run rd");
    assert_eq!((paid.titles(Archives), paid.accessed().len()), (vec!["Ice Wall"], 1));
    t.play("no; run archives; run rd");
    assert_eq!((t.zone_of("Climactic Showdown"), t.accessed().len()), (Removed, 3));
    assert_eq!(t.play("run hq").accessed().len(), 4);
    assert_eq!(table("").play("run rd").accessed().len(), 3);
}

#[test]
fn fencer_fueno() {
    let mut t = runner_turn(
        r#"runner.rig = [{ card = "Fencer Fueno", credits = 2 }]
        corp.hq.cards = ["Greenmail"]
        corp.rd.ice = ["Paywall"]
        corp.remote = [{ root = ["Roughneck Repair Squad"] }]"#,
    );
    assert_eq!(t.play("run hq").counters("Fencer Fueno", Credit), 3);
    assert!(!t.can("run rd; pay"));
    let mut spent = t.then("run s1; trash");
    assert_eq!(spent.end_turn().counters("Fencer Fueno", Credit), 0);
    assert_eq!(spent.end_turn().counters("Fencer Fueno", Credit), 1);
    let kept = t.then("credit; credit; credit; pay");
    assert_eq!((kept.credits(Runner), kept.counters("Fencer Fueno", Credit)), (2, 3));
    assert_eq!(t.end_turn().zone_of("Fencer Fueno"), Heap);

    let mut t = runner_turn(
        r#"runner = { grip = ["Fencer Fueno"], rig = ["Pantograph"] }
        corp.archives = { cards = ["Greenmail", "Offworld Office"], root = ["Reduced Service"] }"#,
    );
    t.begin("run archives; access Greenmail; install Fencer Fueno; access Offworld Office; no");
    assert_eq!((t.counters("Fencer Fueno", Credit), t.spendable(Runner)), (1, 2), "installed too late");
}

#[test]
fn the_class_act() {
    let stack = "stack = ['Leech', 'Cleaver', 'Carmen', 'Corroder', 'Rezeki', '5x Blank']";
    let mut t = runner_turn(&format!("runner = {{ rig = ['The Class Act'], {stack} }}"));
    t.play("draw; pick Leech; draw");
    assert_eq!((t.titles(Grip), t.titles(Stack).last()), (vec!["Carmen", "Cleaver"], Some(&"Leech")));
    assert_eq!(t.end_turn().size(Grip), 2);
    let mut t = runner_turn(&format!("runner = {{ credits = 4, grip = ['The Class Act'], {stack} }}"));
    t.play("install The Class Act").end_turn().play("pick Rezeki");
    assert_eq!(t.titles(Grip), ["Carmen", "Cleaver", "Corroder", "Leech"]);
    assert_eq!(t.end_turn().size(Grip), 4);

    // Aniccam's draw is the first that would be made, though the stack is empty.
    let mut t = runner_turn(
        "[runner]
        credits = 8
        grip = ['Sure Gamble']
        rig = ['Self-modifying Code', 'Aniccam', 'The Class Act', { card = 'The Back', power = 1 }]
        heap = ['2x Boomerang']
        stack = ['Leech']",
    );
    t.play("use Self-modifying Code; pick Leech");
    t.play("play Sure Gamble; use The Back; pick Boomerang; pick Boomerang; draw");
    assert!(t.titles(Grip) == ["Boomerang"] && t.titles(Stack) == ["Boomerang"] && t.is_shuffled(Stack));
}

#[test]
fn the_nihilist() {
    let mut t =
        runner_turn("runner = { credits = 9, grip = ['Rezeki', '2x Leech'], rig = ['The Nihilist'] }");
    assert_eq!(t.play("install Rezeki").counters("The Nihilist", Virus), 0);
    assert_eq!(t.play("install Leech; install Leech").counters("The Nihilist", Virus), 2);

    let table = |own: u64, other: u64| {
        let mut t = corp_turn(&format!(
            "corp.hq.ice = [{{ card = 'Sandstone', virus = 2 }}]
            runner.rig = [{{ card = 'The Nihilist', virus = {own} }}, {{ card = 'Leech', virus = {other} }}]"
        ));
        t.waste_clicks();
        t
    };
    assert!(!table(1, 0).can("yes"));
    let drawn = table(1, 1).then("yes; pick Leech; no");
    assert_eq!(
        (drawn.size(Grip), drawn.counters("The Nihilist", Virus), drawn.counters("Leech", Virus)),
        (2, 0, 0)
    );
    let milled = table(0, 3).then("yes; yes");
    assert_eq!((milled.size(Grip), milled.size(Archives), milled.counters("Leech", Virus)), (0, 1, 1));
}

#[test]
fn trickster_taka() {
    let mut t = facing(
        "Ice Wall",
        r#"runner.rig = [{ card = "Trickster Taka", credits = 2 }, "Corroder"]
        runner.grip = ["Leech"]
        corp.archives.cards = ["Greenmail"]
        corp.rd.ice = ["Paywall"]"#,
    );
    assert!(!t.can("install Leech") && !t.can("run rd; pay"));
    let mut spent = t.then("run hq; break 1 with Corroder");
    assert_eq!((spent.got_in(), spent.counters("Trickster Taka", Credit)), (true, 1));
    assert_eq!(spent.end_turn().end_turn().counters("Trickster Taka", Credit), 2);
    t.play("run archives").waste_clicks();
    let tagged = t.then("choose 1");
    assert_eq!((tagged.tags(), tagged.counters("Trickster Taka", Credit)), (1, 3));
    assert_eq!(t.play("choose 2").zone_of("Trickster Taka"), Heap);
}

#[test]
fn the_artist() {
    let mut t = runner_turn("runner = { rig = ['The Artist'], grip = ['Cleaver'] }");
    t.play("use The Artist@rig1; use The Artist");
    assert_eq!((t.credits(Runner), t.zone_of("Cleaver"), t.can("use The Artist")), (0, Rig, false));
    assert!(t.end_turn().end_turn().can("use The Artist@rig1 #2"));
    assert!(
        runner_turn("runner.rig = [{ card = 'The Artist', second_used = true }]")
            .then("use The Artist")
            .credits(Runner)
            == 2
    );
}

#[test]
fn whistleblower() {
    let t = runner_turn(
        "corp.remote = [{ root = ['Bellona'] }]\ncorp.rd.cards = ['Offworld Office']\nrunner.rig = ['Whistleblower']",
    );
    let stolen = t.then("run s1; yes; name Bellona");
    assert_eq!((stolen.points(Runner), stolen.zone_of("Whistleblower")), (3, Heap));
    assert_eq!(t.then("run s1; yes; name Offworld Office").points(Runner), 0);
    assert_eq!(t.then("run hq; yes; name Bellona; run s1").points(Runner), 0);
}
