use crate::table::*;

#[test]
fn bahia_bands() {
    let game = runner_turn(
        "runner.grip = ['Bahia Bands', 'Corroder']
        runner.credits = 3
        runner.tags = 1
        corp.remote = [{ root = ['B-1001'] }]
        corp.hq.ice = ['Ice Wall']",
    );
    assert!(!game.can("play Bahia Bands; run hq; choose 1"));
    assert!(!game.can("play Bahia Bands; run rd; choose 1; choose 1"));
    let t = game.then("play Bahia Bands; run rd; choose 3; choose 1");
    assert_eq!((t.tags(), t.size(Grip)), (0, 3));
    let t = game.then("play Bahia Bands; run s1; choose 4; choose 2; trash");
    assert_eq!((t.credits(Runner), t.zone_of("Corroder"), t.zone_of("B-1001")), (0, Rig, Archives));
}

#[test]
fn chrysopoeian_skimming() {
    let game = runner_turn(
        "runner.grip = ['Chrysopoeian Skimming']
        runner.credits = 1
        corp.hq.cards = ['Greenmail', 'Hedge Fund']
        corp.rd.cards = ['Enigma', 'Tithe', 'Ping', 'Ice Wall']",
    );
    assert!(!game.can("play Chrysopoeian Skimming; pick Hedge Fund"));
    let t = game.then("play Chrysopoeian Skimming; pick Greenmail");
    assert_eq!(
        (t.clicks(Runner), t.size(Grip), t.saw(Runner, "Greenmail"), t.saw(Runner, "Ping")),
        (4, 1, true, false)
    );
    let t = game.then("play Chrysopoeian Skimming; no");
    assert_eq!(
        (t.clicks(Runner), t.size(Grip), t.saw(Runner, "Ping"), t.saw(Runner, "Ice Wall")),
        (3, 0, true, false)
    );
}

#[test]
fn joy_ride() {
    let rig = "runner.grip = ['Joy Ride']
        runner.credits = 2";
    assert_eq!(runner_turn(rig).then("play Joy Ride").size(Grip), 5);
    assert_eq!(
        runner_turn(&format!(
            "{rig}
        corp.rd.ice = ['Ice Wall']"
        ))
        .then("play Joy Ride")
        .size(Grip),
        0
    );
}

#[test]
fn s_dobrado() {
    let start = |points: u8| {
        facing(
            r#""Tollbooth", "Ice Wall", "Paywall""#,
            &format!(
                "runner.grip = ['S-Dobrado']
        runner.credits = 5
        corp.points = {points}
        corp.remote = [{{ root = ['Greenmail'] }}]"
            ),
        )
    };
    assert!(!start(3).can("play S-Dobrado; run s1") && !start(3).can("play S-Dobrado; run hq; pay"));
    let t = start(3).then("play S-Dobrado; run hq");
    assert_eq!((t.got_in(), t.credits(Runner)), (false, 3));
    let t = start(4).then("play S-Dobrado; run hq; pay; pay");
    assert_eq!((t.got_in(), t.credits(Runner), t.clicks(Runner)), (true, 1, 2));
}

#[test]
fn strike_fund() {
    let grip = "runner.grip = ['Strike Fund']
        runner.credits = 1";
    assert_eq!(runner_turn(grip).then("play Strike Fund").credits(Runner), 4);
    assert!(!runner_turn(grip).can("play Strike Fund; yes"));
    assert_eq!(facing("Tithe", grip).then("run hq; yes").credits(Runner), 3);
    assert!(
        !runner_turn(
            "runner.clicks = 0
        runner.grip = ['Strike Fund', '5x Blank']"
        )
        .can("pick Strike Fund; yes")
    );
    let game = corp_turn(
        "corp.hq.cards = ['Greenmail']
        runner.rig = ['Lago Paranoá Shelter']
        runner.stack = ['Strike Fund', 'Blank']",
    );
    assert_eq!(game.then("install Greenmail in new; yes; yes").credits(Runner), 2);
}

#[test]
fn the_price() {
    let t = runner_turn(
        "runner = { credits = 3, grip = ['The Price'], heap = ['Cleaver'], stack = ['Carmen', 'Leech', '2x Sure Gamble', 'Rezeki'] }",
    );
    let done = t.then("play The Price; install Carmen");
    assert_eq!((done.credits(Runner), done.zone_of("Carmen"), done.titles(Stack)), (0, Rig, vec!["Rezeki"]));
    assert!(!t.can("play The Price; install Cleaver"));
}
