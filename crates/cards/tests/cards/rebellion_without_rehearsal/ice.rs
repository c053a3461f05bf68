use super::corp_start;
use crate::table::*;

#[test]
fn boto() {
    let t = facing("Boto", "corp.points = 3\ncorp.hq.cards = ['Enigma']\nrunner.grip = ['3x Blank']");
    assert_eq!((t.strength_of("Boto"), facing("Boto", "runner.points = 4").strength_of("Boto")), (4, 6));
    for script in ["run hq; yes", "run hq; no; yes"] {
        let t = t.then(script);
        assert_eq!((t.got_in(), t.size(Grip), t.size(Hq)), (false, 1, 0));
    }
    assert!(t.then("run hq").got_in());
    assert!(!facing("Boto", "runner.grip = ['3x Blank']").can("run hq; yes"));
}

#[test]
fn capacitor() {
    for (tags, strength) in [(0, 3), (3, 5)] {
        let t = facing("Capacitor", &format!("runner.tags = {tags}")).then("run hq");
        assert_eq!((t.strength_of("Capacitor"), t.credits(Corp), t.got_in()), (strength, tags, false));
    }
}

#[test]
fn cloud_eater() {
    let runner = "corp.credits = 10\nrunner = { grip = ['7x Blank'], rig = ['Corroder', 'Cleaver'] }";
    let after = |t: Table| (t.size(Rig), t.tags(), t.size(Grip));
    assert_eq!(after(facing("Cloud Eater", runner).then("run hq; pick Cleaver")), (1, 2, 4));
    let mut t = facing("{ card = 'Cloud Eater', rezzed = false }", runner);
    t.begin("run hq; rez Cloud Eater; pick Cleaver");
    assert_eq!(after(t.then("no")), (0, 2, 4));
    assert_eq!(after(t.then("choose 1")), (1, 4, 4));
    assert_eq!(after(t.then("choose 2")), (1, 2, 1));

    let other =
        facing("Cloud Eater", &format!("{runner}\ncorp.rd.ice = [{{ card = 'Ice Wall', rezzed = false }}]"));
    assert!(!other.can("run rd; rez Ice Wall; run hq; pick Cleaver; choose 1"));
}

#[test]
fn descent() {
    assert!(!facing("Descent", "").then("run hq").got_in());
    let t = corp_start("corp.hq.ice = ['Descent']");
    assert_eq!((t.then("yes").zone_of("Descent"), t.then("no").zone_of("Descent")), (Hq, Ice));
    let t = corp_turn(
        "corp.credits = 1
        corp.hq.cards = ['Descent', 'Greenmail', 'Enigma']
        corp.archives.cards = [{ card = 'Offworld Office', faceup = false }]",
    );
    assert!(!t.can("use Descent; pick Enigma"));
    let t = t.then("use Descent; pick Greenmail; pick Offworld Office");
    assert_eq!(
        (t.titles(Hq), t.titles(Archives), t.size(Rd), t.credits(Corp)),
        (vec!["Blank", "Enigma"], vec!["Descent"], 11, 0)
    );
    assert!(t.is_shuffled(Rd) && t.saw(Runner, "Greenmail") && t.saw(Runner, "Offworld Office"));
}

#[test]
fn logjam() {
    let t = facing(
        "{ card = 'Logjam', rezzed = false }",
        "corp.credits = 6
        corp.archives.cards = ['Enigma', 'Tithe', 'Hedge Fund', { card = 'Greenmail', faceup = false }]
        runner = { credits = 9, rig = ['Cleaver'] }",
    );
    let mut t = t.then("run hq; rez Logjam");
    assert_eq!((t.strength_of("Logjam"), t.credits(Corp), t.got_in()), (3, 2, false));
    assert!(!t.then("run hq; break 1 with Cleaver; sub 2").got_in());
    assert!(t.then("run hq; break 2 with Cleaver x2; break 1 with Cleaver").got_in());
    assert_eq!(t.end_turn().play("advance Logjam").strength_of("Logjam"), 4);
}

#[test]
fn lycian_multi_munition() {
    let t = facing(
        "{ card = 'Lycian Multi-Munition', rezzed = false }",
        "corp.credits = 3\nrunner = { credits = 2, rig = ['Leech'] }",
    );
    let result = |choice: u64| {
        let t = t.then(&format!("run hq; rez Lycian Multi-Munition; choose {choice}"));
        (t.got_in(), t.credits(Corp), t.clicks(Runner), t.credits(Runner), t.size(Rig))
    };
    assert_eq!(
        [1, 2, 3, 7].map(result),
        [(false, 1, 3, 2, 1), (true, 0, 2, 1, 1), (true, 0, 3, 2, 0), (false, 1, 2, 1, 0)]
    );
    let mut t = t.then("run hq; rez Lycian Multi-Munition; choose 1");
    let is_barrier = |t: &Table| t.subtypes(t.find("Lycian Multi-Munition")).contains(Subtypes::BARRIER);
    assert!(is_barrier(&t));
    assert!(!t.end_turn().faceup("Lycian Multi-Munition") && !is_barrier(&t));
}

#[test]
fn piranhas() {
    let at = |more: &str| {
        facing(
            "{ card = 'Piranhas', rezzed = false }",
            &format!("corp.credits = 5\ncorp.hq.cards = ['Blank']\nrunner.grip = ['2x Blank']\n{more}"),
        )
    };
    let t = at("").then("run hq; rez Piranhas");
    assert_eq!((t.bad_publicity(), t.size(Grip), t.got_in()), (1, 1, true));
    let t = at("runner.tags = 1").then("run hq; rez Piranhas; choose 2; yes");
    assert_eq!((t.bad_publicity(), t.tags(), t.size(Hq), t.got_in()), (0, 0, 2, false));
}

#[test]
fn seraph() {
    let t = facing("Seraph", "runner = { credits = 7, grip = ['5x Blank'] }");
    for (answer, left) in [("no", (1, 3, 1)), ("choose 1", (4, 1, 1)), ("choose 2", (4, 3, 2))] {
        let t = t.then(&format!("run hq; {answer}"));
        assert_eq!((t.credits(Runner), t.size(Grip), t.tags()), left);
    }
}

#[test]
fn sorocaban_blade() {
    let mut t = facing("Sorocaban Blade", "runner.rig = ['Rent Rioters', 'Amanuensis', 'Corroder']");
    assert_eq!(t.play("run hq").titles(Rig), ["Amanuensis", "Corroder"]);
    assert_eq!(t.play("run hq").titles(Rig), ["Corroder"]);
    assert_eq!(t.play("run hq").size(Rig), 0);
}

#[test]
fn hammer() {
    let t = facing("Hammer", "runner = { credits = 20, rig = ['Carmen', 'Nanuq', 'Cookbook'] }");
    let hit = t.then("run hq");
    assert_eq!((hit.tags(), hit.titles(Rig)), (1, vec!["Carmen"]));
    assert!(
        !t.can("run hq; boost Nanuq; break 1 with Nanuq; break 2 with Nanuq")
            && !t.can("run hq; boost Nanuq; break 1 with Nanuq; sub 2")
    );
    assert!(t.can(
        "run hq; boost Nanuq; boost Carmen; break 1 with Carmen; break 2 with Nanuq; break 3 with Carmen"
    ));
}

#[test]
fn tributary() {
    let t = facing("Tributary", "corp.hq.cards = ['Enigma']\ncorp.rd.ice = ['Ice Wall']");
    assert!(!t.can("run rd; yes; no; install Enigma on rd") && !t.can("run archives; no; run rd; yes"));
    let mut moved = t.clone();
    moved.begin("run rd; yes; yes; install Enigma on hq");
    assert_eq!(moved.ice_titles(Server::RD), ["Tributary", "Ice Wall"]);
    assert_eq!((moved.size(Hq), moved.strength_of("Ice Wall")), (1, 3));
    assert_eq!(moved.settle().strength_of("Ice Wall"), 1);
}
