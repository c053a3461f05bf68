use crate::table::*;

#[test]
fn b_1001() {
    let mut game = runner_turn(
        "corp.remote = [{ root = ['B-1001'] }]
        runner.tags = 1",
    );
    assert!(!game.can("use B-1001") && !game.can("run s1; use B-1001"));
    game.play("run hq; use B-1001");
    assert_eq!((game.got_in(), game.tags()), (false, 0));
    assert!(!game.can("run hq; use B-1001"));
}

#[test]
fn balanced_coverage() {
    let game = corp_turn(
        "phase = 'start'
        corp.remote = [{ root = ['Balanced Coverage'] }]
        corp.rd.cards = ['Enigma', 'Blank']",
    );
    let right = game.then("yes; choose 3; pick Enigma");
    assert!(right.credits(Corp) == 2 && right.saw(Runner, "Enigma"));
    assert!(!game.can("yes; choose 1; pick Enigma"));
    let quiet = game.then("yes; choose 3; no");
    assert!(quiet.credits(Corp) == 0 && !quiet.saw(Runner, "Enigma"));
}

#[test]
fn behold() {
    let game = runner_turn(
        "corp.credits = 4
        corp.rd.cards = ['Behold!']
        corp.archives.cards = ['Behold!']",
    );
    assert!(!game.can("run archives; pay"));
    assert_eq!(game.then("run rd; no").tags(), 0);
    let game = game.then("run rd; pay");
    assert_eq!((game.tags(), game.credits(Corp)), (2, 0));
    let mut game = Table::new(Runner, Corp, "corp = { unseen = ['Behold!'], rd.cards = ['?'] }", |_| {});
    assert!(game.play("run rd").saw(Corp, "Behold!"));
}

#[test]
fn cybersand_harvester() {
    let mut game = runner_turn(
        "corp.credits = 1
        corp.remote = [{ root = ['Cybersand Harvester'] }]
        corp.hq = { cards = ['Enigma'], ice = [{ card = 'Ice Wall', rezzed = false }] }",
    );
    assert_eq!(game.play("run hq; rez Ice Wall").counters("Cybersand Harvester", Credit), 2);
    game.end_turn();
    assert!(!game.can("advance Ice Wall"));
    game.play("install Enigma on hq");
    assert_eq!((game.counters("Cybersand Harvester", Credit), game.size(Ice)), (1, 2));
    game.play("use Cybersand Harvester");
    assert_eq!((game.credits(Corp), game.zone_of("Cybersand Harvester")), (1, Archives));
}

#[test]
fn federal_fundraising() {
    let start = |ice: &str| {
        corp_turn(&format!(
            "phase = 'start'
        corp.remote = [{{ root = ['Federal Fundraising'], ice = [{ice}] }}]
        corp.rd.cards = ['Enigma', 'Tithe', 'Ping', 'Blank']"
        ))
    };
    assert_eq!(start("").then("yes; pick Enigma; pick Tithe; yes").titles(Hq), ["Ping", "Tithe"]);
    assert_eq!(start("").then("no; yes").titles(Hq), ["Enigma", "Tithe"]);
    assert!(!start("'Ice Wall'").can("no; yes"));
}

#[test]
fn front_company() {
    let start = |ice: &str| {
        runner_turn(&format!(
            "corp.remote = [{{ root = ['Front Company'], ice = [{ice}] }}]
        runner.grip = ['5x Blank', 'Overclock']
        runner.credits = 1"
        ))
    };
    let game = start("");
    assert!(!game.can("run s1") && !game.can("play Overclock; run s1") && game.can("run hq; run s1"));
    assert_eq!(start("'Ice Wall'").then("run archives").size(Grip), 6);
    let game = runner_turn(
        "corp.remote = [{ root = ['Front Company'] }]
        runner.grip = ['5x Blank']",
    );
    assert_eq!(game.then("run hq; run archives; run archives").size(Grip), 3);
    let unrezzed = "corp.credits = 2
        corp.remote = [{ root = [{ card = 'Front Company', rezzed = false }] }]";
    assert!(corp_turn(unrezzed).can("rez Front Company"));
    assert!(!runner_turn(unrezzed).can("run hq; rez Front Company"));
}

#[test]
fn wage_workers() {
    let t = corp_turn(
        "corp.credits = 2\ncorp.remote = [{ root = [{ card = 'Wage Workers', rezzed = false }] }, { root = [{ card = 'Regolith Mining License', credits = 15 }] }]",
    );
    let clicks = |script: &str| t.clone().begin(script).clicks(Corp);
    assert_eq!(clicks("credit; credit; rez Wage Workers; credit"), 1);
    assert_eq!(clicks("rez Wage Workers; credit; credit; credit; credit"), 0);
    assert_eq!(clicks("rez Wage Workers; credit; credit; draw"), 0);
    assert_eq!(clicks("rez Wage Workers; use s2.root1; use s2.root1; use s2.root1"), 1);
    assert_eq!(clicks("rez Wage Workers; use s2.root1; use s2.root1; credit"), 0);
    let used = "{ card = 'Regolith Mining License', credits = 9, happened = [{ counted_by = 'Wage Workers', nth = 1, count = 2 }] }";
    let t = corp_turn(&format!(
        "corp.clicks = 1\ncorp.remote = [{{ root = ['Wage Workers'] }}, {{ root = [{used}] }}]"
    ));
    assert_eq!(t.then("use s2.root1").clicks(Corp), 1);
}
