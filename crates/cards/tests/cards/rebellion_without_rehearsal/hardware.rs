use crate::table::*;

#[test]
fn alarm_clock() {
    let t = facing("\"Ice Wall\", \"Enigma\"", "phase = 'start'\nrunner.rig = ['Alarm Clock']");
    let stopped = t.then("yes; pay");
    assert_eq!((stopped.got_in(), stopped.clicks(Runner)), (false, 1));
    assert!(!t.can("yes; pay; pay"));
    assert_eq!(t.then("no").clicks(Runner), 4);
    let t = facing("Ice Wall", "phase = 'start'\nrunner.rig = ['Alarm Clock']").then("yes; pay");
    assert_eq!((t.got_in(), t.clicks(Runner)), (true, 2));
    assert!(!t.can("run hq; pay"));
}

#[test]
fn amanuensis() {
    let t = runner_turn("runner = { tags = 1, credits = 2, rig = [{ card = 'Amanuensis', power = 1 }] }");
    assert_eq!((t.memory_limit(), t.clone().end_turn().counters("Amanuensis", Power)), (5, 2));
    let mut t = t.then("remove tag; yes");
    assert_eq!((t.size(Grip), t.end_turn().counters("Amanuensis", Power)), (2, 0));
    let t = corp_turn(
        "corp.identity = 'Synapse Global'\nrunner = { tags = 1, rig = [{ card = 'Amanuensis', power = 1 }] }",
    );
    assert!(!t.can("use Synapse Global; yes"));
}

#[test]
fn cataloguer() {
    let t = runner_turn(
        "corp.rd.cards = ['Hedge Fund', 'Enigma', 'Tithe', 'Greenmail', 'Ice Wall']
        runner = { credits = 2, grip = ['Cataloguer'] }",
    )
    .then("install Cataloguer");
    assert!(!t.can("use Cataloguer") && !t.can("run hq; yes"));
    assert_eq!(t.then("run rd").accessed(), ["Hedge Fund"]);
    let script = "run rd; yes; pick Enigma; pick Hedge Fund; pick Tithe";
    let t = t.then(script);
    assert_eq!(t.titles(Rd), ["Greenmail", "Tithe", "Hedge Fund", "Enigma", "Ice Wall"]);
    assert!(t.accessed().is_empty() && !t.saw(Runner, "Ice Wall"));
    let again = t.then("run rd; yes; pick Enigma; pick Greenmail; pick Tithe");
    assert_eq!(
        (again.titles(Rd)[0], again.zone_of("Cataloguer"), again.accessed().len()),
        ("Hedge Fund", Heap, 0)
    );
    let t = t.then("use Cataloguer");
    assert_eq!((t.points(Runner), t.clicks(Runner), t.zone_of("Cataloguer")), (1, 1, Heap));
}

#[test]
fn jeitinho() {
    let table =
        |scored: &str| runner_turn(&format!("runner = {{ rig = ['Jeitinho'], scored = [{scored}] }}"));
    let script = "run hq; run rd; run archives; credit; yes";
    let first = table("'Jeitinho'").then(script);
    assert_eq!((first.size(RunnerScore), first.points(Runner), first.winner()), (2, 0, None));
    assert_eq!(table("'2x Jeitinho'").then(script).winner(), Some((Runner, Ability)));
    assert!(!table("").can("run hq; run rd; credit; credit; yes"));
    let table = |points: u64| {
        facing(
            "Ice Wall",
            &format!(
                "runner = {{ credits = 3, points = {points}, grip = ['Always Have a Backup Plan'], heap = ['2x Jeitinho'] }}"
            ),
        )
    };
    let back = table(3).then("play Always Have a Backup Plan; run hq; yes; pay");
    assert_eq!((back.titles(Rig), back.clicks(Runner), back.credits(Runner)), (vec!["Jeitinho"], 2, 0));
    assert!(!table(2).can("play Always Have a Backup Plan; run hq; yes; pay"));
}

#[test]
fn the_wizards_chest() {
    let mut t = runner_turn(
        "runner = { rig = ['The Wizard’s Chest'], stack = ['Carmen', 'Cookbook', 'Cleaver', 'Unity'] }",
    );
    assert!(!t.play("run hq; run rd").can("use The Wizard’s Chest"));
    t.play("run archives").begin("use The Wizard’s Chest; choose 2");
    assert!(!t.can("install Unity") && !t.can("install Cookbook"));
    assert_eq!(
        (t.play("install Cleaver").titles(Rig), t.size(Stack), t.is_shuffled(Stack)),
        (vec!["Cleaver"], 3, true)
    );
}
