use crate::table::*;

#[test]
fn airbladex_jsrf_ed() {
    let mut t = facing(
        "Tithe",
        "corp.rd.ice = ['Paywall']\nrunner = { credits = 2, grip = ['AirbladeX (JSRF Ed.)', 'Blank'] }",
    );
    assert_eq!(t.play("install AirbladeX (JSRF Ed.)").counters("AirbladeX (JSRF Ed.)", Power), 3);
    assert_eq!(t.then("run rd").credits(Runner), 0);
    assert_eq!(t.play("run rd; use AirbladeX (JSRF Ed.)").credits(Runner), 1);
    t.play("run hq; use AirbladeX (JSRF Ed.); run hq; use AirbladeX (JSRF Ed.)");
    assert_eq!((t.size(Grip), t.zone_of("AirbladeX (JSRF Ed.)")), (1, Heap));
    let t = corp_turn(
        "corp.remote = [{ root = [{ card = 'Ronin', advancement = 4 }] }]\nrunner = { grip = ['4x Blank'], rig = [{ card = 'AirbladeX (JSRF Ed.)', power = 3 }] }",
    );
    assert!(!t.can("use Ronin; use AirbladeX (JSRF Ed.)"));
}

#[test]
fn capybara() {
    let game = facing(
        "Ice Wall",
        "runner.rig = ['Capybara']
        runner.grip = ['S-Dobrado']
        runner.credits = 2",
    );
    assert!(!game.can("run hq; yes"));
    let t = game.then("play S-Dobrado; run hq; yes");
    assert_eq!((t.faceup("Ice Wall"), t.zone_of("Capybara"), t.got_in()), (false, Removed, true));
}

#[test]
fn hermes() {
    let mut game = runner_turn(
        "runner.rig = ['Hermes']
        corp.rd.cards = ['Greenmail']
        corp.hq.ice = ['Ice Wall', { card = 'Enigma', rezzed = false }]
        corp.remote = [{ root = ['Offworld Office'] }]",
    );
    assert_eq!(game.memory_limit(), 5);
    assert!(!game.can("run rd; pick Ice Wall") && game.can("run rd; pick Offworld Office"));
    assert_eq!(game.play("run rd; pick Enigma").zone_of("Enigma"), Hq);
    let mut game = scoring(
        "Greenmail",
        "runner.rig = ['Hermes']
        corp.hq.ice = [{ card = 'Enigma', rezzed = false }]",
    );
    assert_eq!(game.settle().zone_of("Enigma"), Hq);
}

#[test]
fn lilypad() {
    let mut game = runner_turn(
        "runner.rig = ['LilyPAD']
        runner.grip = ['2x Corroder', 'Cookbook']
        runner.credits = 9",
    );
    assert!(game.memory_limit() == 6 && !game.can("install Cookbook; yes"));
    assert_eq!(game.play("install Corroder; yes").size(Grip), 3);
    assert!(!game.can("install Corroder; yes"));
}

#[test]
fn solidarity_badge() {
    let mut game = runner_turn(
        "runner.rig = ['Solidarity Badge']
        runner.tags = 1
        corp.hq.cards = ['2x Behold!']",
    );
    assert_eq!(game.play("run hq; trash; run hq; trash").counters("Solidarity Badge", Power), 1);
    game.end_turn().waste_clicks();
    assert_eq!(game.then("yes; choose 1").size(Grip), 1);
    game.play("yes; choose 2");
    assert_eq!((game.tags(), game.counters("Solidarity Badge", Power)), (0, 0));
}
