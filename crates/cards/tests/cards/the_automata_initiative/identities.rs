use crate::table::*;

#[test]
fn a_teia_ip_recovery() {
    let t = corp_turn(
        "[corp]\nidentity = 'A Teia: IP Recovery'\ncredits = 2\nhq.cards = ['3x Ice Wall', 'Hostile Takeover']\nremote = [{ ice = ['Tithe'] }]",
    );
    let both = t.then("install Ice Wall on new; install Ice Wall on s1");
    assert_eq!((both.size(Ice), both.credits(Corp), both.clicks(Corp)), (3, 2, 2));
    assert!(!both.can("install Ice Wall on new"));
    assert_eq!(both.then("install Hostile Takeover in s1; install Ice Wall on s2").clicks(Corp), 0);
    assert_eq!(t.then("install Ice Wall on hq; install Ice Wall on s1").clicks(Corp), 1);
    assert_eq!(t.then("install Ice Wall on new; install Ice Wall on s2").clicks(Corp), 1);
    assert!(!t.can("install Ice Wall on new; install Hostile Takeover in s1; advance s1.root1; advance s1.root1; score Hostile Takeover"));
}

#[test]
fn epiphany_analytica_nations_undivided() {
    let name = "Epiphany Analytica: Nations Undivided";
    let mut game = runner_turn(
        "corp.identity = 'Epiphany Analytica'
        corp.hq.cards = ['2x Greenmail']
        corp.rd.cards = ['3x Blank', 'Enigma', 'Tithe']",
    );
    assert_eq!(game.play("run hq; run hq").counters(name, Power), 1);
    game.end_turn();
    assert!(!game.can("use Epiphany Analytica; install Tithe on hq"));
    game.play("use Epiphany Analytica; install Enigma on hq");
    assert_eq!((game.counters(name, Power), game.clicks(Corp), game.zone_of("Enigma")), (0, 2, Ice));
}

#[test]
fn arissana_rocha_nahu_street_artist() {
    let game = facing(
        "Ice Wall",
        "runner.identity = 'Arissana'
        runner.grip = ['Corroder', 'Saci', 'Cookbook']
        runner.credits = 4",
    );
    assert!(
        !game.can("use Arissana Rocha Nahu")
            && !game.can("run hq; use Arissana Rocha Nahu; install Cookbook")
    );
    let t = game.then("run hq; use Arissana Rocha Nahu; install Corroder; break 1 with Corroder");
    assert_eq!((t.got_in(), t.credits(Runner), t.zone_of("Corroder")), (true, 1, Heap));
    assert!(!t.can("run hq; use Arissana Rocha Nahu"));
    assert_eq!(game.then("run hq; use Arissana Rocha Nahu; install Saci on Ice Wall").zone_of("Saci"), Rig);
}

#[test]
fn mercury_chrome_libertador() {
    let mut game = facing(
        "Ice Wall",
        "runner.identity = 'Mercury: Chrome Libertador'
        runner.rig = ['Corroder']
        runner.credits = 1
        corp.rd.cards = ['5x Greenmail']",
    );
    assert!(!game.can("run archives; yes") && !game.can("run hq; break 1 with Corroder; yes"));
    assert_eq!(game.play("run hq; break 1 with Corroder; run rd; yes").points(Runner), 2);
    assert!(!game.can("run rd; yes"));
}
