use crate::table::*;

#[test]
fn architect_deployment_test() {
    let t = scoring(
        "Architect Deployment Test",
        r#"corp.hq.ice = ["Ice Wall"]
        corp.rd.cards = ["Hedge Fund", "Archer", "Greenmail", "Nico Campaign", "Blank", "Enigma"]"#,
    );
    assert!(!t.can("install Enigma on hq"));
    assert_eq!(t.then("no").size(Rd), 6);
    let ice = t.then("install Archer on hq");
    assert_eq!((ice.faceup("Archer"), ice.points(Corp), ice.size(Ice)), (true, 2, 2));
    assert_eq!(ice.titles(Rd), ["Hedge Fund", "Greenmail", "Nico Campaign", "Blank", "Enigma"]);
    assert!(!ice.saw(Runner, "Greenmail"));
    assert_eq!(t.then("install Nico Campaign in new").counters("Nico Campaign", Credit), 9);
    let agenda = t.then("install Greenmail in new");
    assert!(!agenda.faceup("Greenmail") && agenda.saw(Runner, "Greenmail"));
}

#[test]
fn project_yagi_uda() {
    let t = corp_turn("corp.remote = [{ root = [{ card = 'Project Yagi-Uda', advancement = 5 }] }]")
        .then("score Project Yagi-Uda");
    assert_eq!(t.counters("Project Yagi-Uda", Agenda), 2);
    assert!(!t.can("use Project Yagi-Uda"));
    let t = runner_turn(
        "[corp]\nscored = [{ card = 'Project Yagi-Uda', agenda = 1 }]\nhq.cards = ['Ice Wall', 'Nico Campaign', 'Hedge Fund']\nremote = [{ ice = [{ card = 'Tithe', rezzed = false }], root = ['Offworld Office', 'Strongbox'] }]",
    );
    let swapped = t.then("run s1; use Project Yagi-Uda; pick Ice Wall; yes");
    assert_eq!(
        (swapped.place("Ice Wall"), swapped.zone_of("Tithe"), swapped.got_in()),
        ("s1.ice1".into(), Hq, false)
    );
    // An asset cannot take the upgrade's place beside an agenda, so there is no second choice.
    let swapped = t.then("run s1; use Project Yagi-Uda; pick Nico Campaign");
    assert_eq!((swapped.place("Nico Campaign"), swapped.zone_of("Offworld Office")), ("s1.root1".into(), Hq));
    assert!(!swapped.faceup("Nico Campaign"));
    assert!(!t.can("run s1; use Project Yagi-Uda; pick Hedge Fund"));
}

#[test]
fn remastered_edition() {
    let mut t = scoring("Remastered Edition", r#"corp.hq.ice = ["Enigma", "Tithe"]"#);
    assert_eq!(t.counters("Remastered Edition", Agenda), 1);
    t.play("use Remastered Edition; pick Enigma");
    assert_eq!(t.counters("Enigma", Advancement), 1);
    assert!(!t.can("use Remastered Edition"));
}

#[test]
fn sds_drone_deployment() {
    let rig = r#"runner.rig = ["Corroder", "Cleaver", "Cookbook"]"#;
    let mut t = scoring("SDS Drone Deployment", rig);
    assert!(!t.can("pick Cookbook"));
    assert_eq!(t.play("pick Cleaver").titles(Heap), ["Cleaver"]);

    let hq = r#"corp.hq.cards = ["SDS Drone Deployment"]"#;
    assert!(!runner_turn(hq).can("run hq; steal"));
    let mut t = runner_turn(&format!("{hq}\n{rig}"));
    assert_eq!(t.then("run hq").points(Runner), 0);
    t.play("run hq; steal; pick Corroder");
    assert_eq!((t.points(Runner), t.titles(Heap)), (3, vec!["Corroder"]));
}

#[test]
fn sting() {
    let grip = r#"runner.grip = ["5x Blank"]"#;
    assert_eq!(scoring("Sting!", &format!("{grip}\ncorp.scored = ['Sting!']")).settle().size(Grip), 4);
    assert_eq!(scoring("Sting!", &format!("{grip}\nrunner.scored = ['2x Sting!']")).settle().size(Grip), 2);
    let mut t =
        runner_turn(&format!("{grip}\ncorp.scored = ['Sting!', 'Greenmail']\ncorp.hq.cards = ['Sting!']"));
    assert_eq!(t.play("run hq").size(Grip), 3);
}

#[test]
fn vulnerability_audit() {
    let table = |new: bool| {
        corp_turn(&format!(
            "corp.remote = [{{ root = [{{ card = 'Vulnerability Audit', advancement = 4, installed_this_turn = {new} }}] }}]"
        ))
    };
    assert!(!table(true).can("score Vulnerability Audit"));
    assert_eq!(table(false).play("score Vulnerability Audit").points(Corp), 3);
}

#[test]
fn divested_trust() {
    let table = |points| {
        runner_turn(&format!(
            "runner.points = {points}
        corp = {{ scored = ['Divested Trust'], hq.cards = ['Offworld Office'] }}"
        ))
    };
    let t = table(0).then("run hq; yes");
    assert_eq!(
        (t.credits(Corp), t.points(Corp), t.points(Runner), t.zone_of("Offworld Office")),
        (5, 0, 0, Hq)
    );
    assert_eq!(table(0).then("run hq; no").points(Runner), 2);
    assert_eq!(table(5).then("run hq").winner(), Some((Runner, Points)));
}
