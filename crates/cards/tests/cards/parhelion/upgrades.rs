use crate::table::*;

#[test]
fn djupstad_grid() {
    let mut t = corp_turn(
        r#"runner.grip = ["2x Blank"]
        corp.remote = [{ root = ["Djupstad Grid", { card = "Offworld Office", advancement = 4 }] }, { root = [{ card = "Greenmail", advancement = 2 }] }]"#,
    );
    assert_eq!(t.play("score Greenmail").core_damage(), 0);
    assert_eq!(t.play("score Offworld Office").core_damage(), 1);
}

#[test]
fn mr_hendrik() {
    let t = |clicks: u64| {
        runner_turn(&format!(
            r#"runner = {{ clicks = {clicks}, grip = ["2x Blank"] }}
        corp.credits = 2
        corp.hq.cards = ["Mr. Hendrik"]
        corp.remote = [{{ root = [{{ card = "Mr. Hendrik", rezzed = false }}] }}]"#
        ))
    };
    let mut spared = t(4);
    assert_eq!(spared.begin("run s1; pay").decider(), Some(Runner));
    let hurt = spared.then("no");
    assert_eq!((hurt.core_damage(), hurt.clicks(Runner), hurt.credits(Corp)), (1, 3, 0));
    spared.begin("yes");
    assert_eq!((spared.core_damage(), spared.clicks(Runner), spared.size(Grip)), (0, 0, 2));
    assert_eq!(t(1).begin("run s1; pay").core_damage(), 1);
    assert_eq!(t(4).then("run s1").core_damage(), 0);
    assert!(!t(4).can("run hq; pay"));
}

#[test]
fn nanisivik_grid() {
    let t = runner_turn(
        "runner.grip = ['3x Blank']\n[corp]\nhq.root = ['Nanisivik Grid']\narchives.cards = [{ card = 'Tithe', faceup = false }, { card = 'Ice Wall', faceup = false }, 'Enigma']",
    );
    let stopped = t.then("run hq; pick Ice Wall");
    assert!(!stopped.got_in() && stopped.faceup("Ice Wall") && !stopped.can("run hq; pick Ice Wall"));
    assert_eq!(t.then("run hq; pick Tithe; sub 1").size(Grip), 2);
    assert!(t.then("run hq").got_in() && !t.can("run hq; pick Enigma") && !t.can("run rd; pick Tithe"));
}

#[test]
fn yakov_erikovich_avdakov() {
    let board = "corp.remote = [{ root = ['Yakov Erikovich Avdakov', 'Daily Quest'], ice = ['Wave'] }]
        corp.rd.ice = ['Ice Wall']";
    let t = corp_turn(&format!(
        "{board}\ncorp.credits = 1\ncorp.hq.cards = ['Mutually Assured Destruction', 'Nico Campaign']"
    ));
    assert_eq!(t.then("install Nico Campaign in s1; pick Daily Quest").credits(Corp), 1);
    let mut all =
        corp_turn(&format!("{board}\ncorp.credits = 4\ncorp.hq.cards = ['Mutually Assured Destruction']"));
    all.play("play Mutually Assured Destruction; pick Yakov Erikovich Avdakov; pick Daily Quest; pick Wave; pick Ice Wall");
    while all.can("trigger Yakov Erikovich Avdakov@archives") {
        all.play("trigger Yakov Erikovich Avdakov@archives");
    }
    assert_eq!((all.size(Root), all.credits(Corp)), (0, 6));
    assert_eq!(
        runner_turn("runner.credits = 2\ncorp.hq.root = ['Yakov Erikovich Avdakov']")
            .then("run hq; trash")
            .credits(Corp),
        2
    );
}

#[test]
fn zato_city_grid() {
    let t = runner_turn(
        "corp.hq.ice = ['Enigma']\ncorp.remote = [{ ice = ['Enigma'], root = ['ZATO City Grid'] }]",
    );
    let stopped = t.then("run s1; sub 2");
    assert_eq!(
        (stopped.got_in(), stopped.clicks(Runner), stopped.titles(Archives)),
        (false, 3, vec!["Enigma"])
    );
    let slowed = t.then("run s1; sub 1");
    assert_eq!((slowed.got_in(), slowed.clicks(Runner)), (true, 2));
    assert_eq!(t.then("run s1").size(Archives), 0);
    assert!(!t.can("run hq; sub 1"));
    assert!(!corp_turn("corp.hq.cards = ['ZATO City Grid']").can("install ZATO City Grid in hq"));
}
