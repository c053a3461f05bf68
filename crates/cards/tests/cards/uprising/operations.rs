use crate::table::*;

#[test]
fn argus_crackdown() {
    let mut t = corp_turn(
        "corp = { hq.cards = ['Argus Crackdown', 'NAPD Cordon'], rd.ice = ['Wave'] }
        runner.grip = ['3x Blank']",
    );
    assert!(!t.play("play Argus Crackdown").can("play NAPD Cordon"));
    assert_eq!(t.end_turn().play("run archives").size(Grip), 3);
    assert_eq!(t.play("run rd").size(Grip), 1);
    assert_eq!((t.end_turn().zone_of("Argus Crackdown"), t.can("play NAPD Cordon")), (Archives, true));
}

#[test]
fn digital_rights_management() {
    let table = |more: &str| {
        corp_turn(&format!(
            "{more}\n[corp]\ncredits = 1\nhq.cards = ['Digital Rights Management']\nrd.cards = ['Hedge Fund', 'Offworld Office']\nremote = [{{ root = [{{ card = 'Hostile Takeover', advancement = 2 }}] }}]"
        ))
    };
    let t = table("runner.last_turn.successful_runs = ['rd']")
        .then("play Digital Rights Management; pick Offworld Office; install Offworld Office in new");
    assert_eq!((t.place("Offworld Office"), t.saw(Runner, "Offworld Office")), ("s2.root1".into(), true));
    assert!(!t.can("score Hostile Takeover"));
    assert!(!table("runner.last_turn.successful_runs = ['hq']").can("play Digital Rights Management"));
    let first_turn = Table::new(
        Corp,
        Corp,
        "corp = { credits = 1, rd.cards = ['9x Digital Rights Management'] }",
        |setup| setup.phase = netmate_rules::Phase::Opening,
    );
    assert!(!first_turn.can("play Digital Rights Management"));
}

#[test]
fn hyoubu_precog_manifold() {
    let mut t = corp_turn(
        "corp = { hq.cards = ['Hyoubu Precog Manifold'], remote = [{ root = ['Offworld Office'] }] }
        runner.credits = 1",
    );
    t.play("play Hyoubu Precog Manifold; choose s1").end_turn();
    assert_eq!(["bid 0", "bid 1"].map(|bid| t.then("run s1").then(bid).points(Runner)), [2, 0]);
    assert!(!t.can("run rd; bid 0"));
    let told = runner_turn(
        "runner.credits = 1
        corp = { play_area = [{ card = 'Hyoubu Precog Manifold', chosen = 's1' }], remote = [{ root = ['Offworld Office'] }] }",
    );
    assert!(told.can("run s1; bid 1"));
}

#[test]
fn kakurenbo() {
    let mut t = corp_turn(
        "corp = { credits = 2, hq.cards = ['Kakurenbo', 'Offworld Office'], archives.cards = ['Hedge Fund'] }",
    );
    t.play("play Kakurenbo; pick Offworld Office; install Offworld Office in new");
    assert_eq!(
        (
            t.counters("Offworld Office", Advancement),
            t.faceup("Hedge Fund"),
            t.zone_of("Kakurenbo"),
            t.clicks(Corp)
        ),
        (2, false, Removed, 0)
    );
}

#[test]
fn napd_cordon() {
    let table = |credits| {
        runner_turn(&format!(
            "runner.credits = {credits}
        corp = {{ play_area = ['NAPD Cordon'], remote = [{{ root = [{{ card = 'Offworld Office', advancement = 2 }}] }}] }}"
        ))
    };
    assert!(!table(7).can("run s1; steal"));
    assert_eq!(table(8).then("run s1; steal").credits(Runner), 0);
}

#[test]
fn next_activation_command() {
    let t = facing(
        "Brân 1.0",
        "corp.play_area = ['NEXT Activation Command']\nrunner = { credits = 9, rig = ['Corroder'] }",
    );
    assert_eq!(t.strength_of("Brân 1.0"), 8);
    assert!(
        !t.can("run hq; break 1 with Brân 1.0")
            && t.clone().begin("run hq").meet_ice().can("boost Corroder x6; break 1 with Corroder")
    );
}

#[test]
fn scapenet() {
    let table = |runs| {
        corp_turn(&format!(
            "corp = {{ credits = 1, hq.cards = ['Scapenet'] }}
        runner = {{ credits = 7, rig = ['Cookbook', 'Lucky Charm', 'Carmen'], last_turn.successful_runs = [{runs}] }}"
        ))
    };
    let t = table("'hq'");
    assert_eq!(t.then("play Scapenet; bid 6; pick Lucky Charm").zone_of("Lucky Charm"), Removed);
    assert!(t.can("play Scapenet; bid 6; pick Cookbook") && !t.can("play Scapenet; bid 6; pick Carmen"));
    assert!(!t.can("play Scapenet; bid 7; pick Cookbook") && !table("").can("play Scapenet"));
}

#[test]
fn sync_rerouting() {
    let t =
        runner_turn("corp.play_area = ['SYNC Rerouting']\nrunner.credits = 4").then("run hq; pay; run hq");
    assert_eq!((t.credits(Runner), t.tags()), (0, 1));
}
