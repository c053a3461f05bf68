use crate::table::*;

#[test]
fn eminent_domain() {
    let t =
        corp_turn("corp = { credits = 5, hq.cards = ['Eminent Domain', 'Tollbooth', 'Offworld Office'] }");
    let ice = t.then("use Eminent Domain; install Tollbooth on hq; number 0");
    assert_eq!((ice.credits(Corp), ice.clicks(Corp), ice.faceup("Tollbooth")), (1, 2, true));
    assert_eq!((ice.zone_of("Eminent Domain"), ice.faceup("Eminent Domain")), (Archives, true));
    let agenda = t.then("use Eminent Domain; install Offworld Office in new; number 0");
    assert!(!agenda.faceup("Offworld Office") && agenda.saw(Runner, "Offworld Office"));

    let t = scoring(
        "Eminent Domain",
        "corp.rd.cards = ['Archer', 'Greenmail', 'Hedge Fund']\ncorp.hq.ice = ['Enigma']",
    );
    let ice = t.then("yes; pick Archer; install Archer on hq");
    assert_eq!((ice.faceup("Archer"), ice.points(Corp), ice.is_shuffled(Rd)), (true, 1, true));
    let agenda = t.then("yes; pick Greenmail");
    assert!(!agenda.faceup("Greenmail") && agenda.saw(Runner, "Greenmail"));
    assert_eq!(t.then("yes; pick Hedge Fund").size(Rd), 3);
    assert!(!t.then("no").is_shuffled(Rd));
}

#[test]
fn kingmaking() {
    let t = scoring("Kingmaking", "corp.rd.cards = ['Offworld Office', 'Greenmail', '3x Blank']");
    assert!(!t.can("number 4") && !t.can("number 3; pick Offworld Office"));
    assert_eq!(t.then("number 2").points(Corp), 2);
    let t = t.then("number 3; pick Greenmail");
    assert_eq!((t.points(Corp), t.size(Hq), t.credits(Corp)), (3, 2, 0));
}

#[test]
fn lightning_laboratory() {
    let mut t = scoring(
        "Lightning Laboratory",
        "corp.hq.ice = [{ card = 'Pharos', rezzed = false }, { card = 'Enigma', rezzed = false }, 'Ice Wall']\ncorp.rd.ice = ['Tithe']",
    );
    t.settle().end_turn().play("run hq; pay; pick Pharos; pick Enigma");
    assert!(t.faceup("Pharos") && t.faceup("Enigma") && !t.can("run archives; pay"));
    t.play("run archives").end_turn();
    assert!(!t.can("pick Tithe"));
    t.play("pick Ice Wall; pick Enigma");
    assert_eq!(
        ["Pharos", "Enigma", "Ice Wall", "Tithe"].map(|ice| t.faceup(ice)),
        [true, false, false, true]
    );
}

#[test]
fn sisyphus_protocol() {
    let corp = "corp.scored = ['Sisyphus Protocol']
        corp.credits = 1
        corp.hq.cards = ['Hedge Fund']
        runner.grip = ['5x Blank']";
    let t = facing("Tithe", corp);
    let paid = t.then("run hq; choose 1");
    assert_eq!((paid.size(Grip), paid.credits(Corp), paid.got_in()), (3, 2, true));
    assert!(!paid.can("run hq; choose 1"));
    let trashed = t.then("run hq; choose 2");
    assert_eq!((trashed.size(Grip), trashed.credits(Corp), trashed.size(Hq)), (3, 3, 0));
    assert_eq!(t.then("run hq").size(Grip), 4);
    assert!(!facing("{ card = 'Tollbooth', rezzed = false }", corp).can("run hq; choose 1"));
    let rig = format!("{corp}\nrunner.credits = 1\nrunner.rig = ['Corroder', 'Buzzsaw']");
    assert!(!facing("Ice Wall", &rig).can("run hq; break 1 with Corroder; choose 1"));
    assert!(!facing("Enigma", &rig).then("run hq; break 2 with Buzzsaw; sub 1; choose 1").got_in());
}

#[test]
fn stoke_the_embers() {
    let t = scoring("Stoke the Embers", "corp.hq.ice = ['Enigma']").then("");
    assert_eq!((t.credits(Corp), t.counters("Enigma", Advancement)), (3, 1));

    let mut t = corp_turn(
        "corp = { credits = 1, hq.cards = ['Retirement Plan'], archives.cards = [{ card = 'Stoke the Embers', faceup = false }] }",
    );
    t.begin("play Retirement Plan");
    let shown = t.then("yes");
    assert_eq!((shown.credits(Corp), shown.counters("Stoke the Embers", Advancement)), (2, 1));
    assert!(shown.saw(Runner, "Stoke the Embers") && !t.then("no").saw(Runner, "Stoke the Embers"));
    assert!(!corp_turn("corp.hq.cards = ['Stoke the Embers']").can("install Stoke the Embers in new; yes"));
}

#[test]
fn the_basalt_spire() {
    let t = scoring(
        "The Basalt Spire",
        "corp.rd.cards = ['Hedge Fund', 'Blank']\ncorp.archives.cards = ['Enigma']",
    );
    let t = t.then("use The Basalt Spire; pick Hedge Fund");
    assert_eq!(
        (t.counters("The Basalt Spire", Agenda), t.titles(Hq), t.size(Rd)),
        (1, vec!["Hedge Fund"], 1)
    );
    assert!(!t.can("use The Basalt Spire"));

    let t = runner_turn("corp = { hq.cards = ['The Basalt Spire'], archives.cards = ['Enigma'] }");
    assert_eq!(t.then("run hq; pick Enigma").titles(Hq), ["Enigma"]);
    assert_eq!(t.then("run hq").size(Hq), 0);
}

#[test]
fn see_how_they_run() {
    let t = scoring("See How They Run", "runner = { credits = 1, grip = ['2x Blank'] }");
    let [same, differ] = ["bid 0", "bid 1"].map(|bid| t.then(bid));
    assert_eq!((same.tags(), same.size(Grip), same.core_damage()), (1, 1, 0));
    assert_eq!((differ.tags(), differ.size(Grip), differ.core_damage()), (1, 1, 1));
}
