use crate::table::*;

#[test]
fn bellona() {
    assert_eq!(scoring("Bellona", "").settle().credits(Corp), 5);
    let table =
        |credits: u64| runner_turn(&format!("runner.credits = {credits}\ncorp.hq.cards = ['Bellona']"));
    assert!(!table(4).can("run hq; steal"));
    assert_eq!(table(5).then("run hq").points(Runner), 0);
    let t = table(5).then("run hq; steal");
    assert_eq!((t.points(Runner), t.credits(Runner), t.credits(Corp)), (3, 0, 0));
}

#[test]
fn cyberdex_sandbox() {
    let t = scoring("Cyberdex Sandbox", "runner.rig = [{ card = 'Leech', virus = 2 }]");
    let mut purged = t.then("yes");
    assert_eq!((purged.credits(Corp), purged.counters("Leech", Virus)), (4, 0));
    assert_eq!(purged.play("purge").credits(Corp), 4, "once a turn");
    let mut spared = t.then("no");
    assert_eq!((spared.credits(Corp), spared.counters("Leech", Virus)), (0, 2));
    assert_eq!(spared.play("purge").credits(Corp), 4);
}

#[test]
fn false_lead() {
    let table = |clicks: u64| runner_turn(&format!("runner.clicks = {clicks}\ncorp.scored = ['False Lead']"));
    let t = table(3).then("use False Lead");
    assert_eq!((t.clicks(Runner), t.points(Corp), t.zone_of("False Lead")), (1, 0, Removed));
    assert_eq!(table(1).then("use False Lead").clicks(Runner), 1);
}

#[test]
fn flower_sermon() {
    let mut t =
        scoring("Flower Sermon", "corp.hq.cards = ['Ping']\ncorp.rd.cards = ['Enigma', 'Tithe', 'Blank']");
    t.play("use Flower Sermon; pick Ping");
    assert_eq!((t.titles(Hq), t.titles(Rd)), (vec!["Enigma", "Tithe"], vec!["Ping", "Blank"]));
    assert!(t.saw(Runner, "Enigma") && !t.saw(Runner, "Tithe"));
    assert_eq!(t.counters("Flower Sermon", Agenda), 4);
    assert!(!t.can("credit; use Flower Sermon"));
}

#[test]
fn project_vacheron() {
    let mut t = runner_turn(
        "runner.points = 4\ncorp.remote = [{ root = ['Project Vacheron'] }]\ncorp.rd.cards = ['9x Blank']",
    );
    t.play("run s1");
    for left in [4, 3, 2, 1] {
        assert_eq!((t.counters("Project Vacheron", Agenda), t.points(Runner), t.winner()), (left, 4, None));
        t.end_turn().end_turn();
    }
    assert_eq!(t.winner(), Some((Runner, Points)));
    assert_eq!(
        runner_turn("corp.archives.cards = ['Project Vacheron']").then("run archives").points(Runner),
        3
    );
    assert_eq!(scoring("Project Vacheron", "").settle().points(Corp), 3);
}

#[test]
fn transport_monopoly() {
    let mut t = scoring("Transport Monopoly", "runner.rig = ['Leech']\ncorp.archives.cards = ['Greenmail']");
    assert_eq!(t.settle().counters("Transport Monopoly", Agenda), 2);
    assert!(!t.can("credit; use Transport Monopoly"));
    t.end_turn().play("run archives; use Transport Monopoly");
    assert_eq!((t.got_in(), t.counters("Leech", Virus), t.points(Runner)), (false, 0, 1));
    assert!(!t.can("run rd; use Transport Monopoly"));
    assert_eq!(t.play("run rd").counters("Leech", Virus), 1);
}

#[test]
fn megaprix_qualifier() {
    assert_eq!(scoring("Megaprix Qualifier", "").settle().points(Corp), 1);
    assert_eq!(
        scoring("Megaprix Qualifier", "corp.scored = ['Megaprix Qualifier']").settle().points(Corp),
        3
    );
    assert_eq!(
        scoring("Megaprix Qualifier", "corp.points = 5\nrunner.scored = ['Megaprix Qualifier']").winner(),
        Some((Corp, Points))
    );
}
