use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn cacophony() {
    let mut game = runner_turn(
        r#"runner.rig = [{ card = "Cacophony", power = 1 }]
        corp.archives.cards = ["2x Greenmail"]
        corp.hq.cards = ["Enigma"]
        corp.rd.cards = ["Tithe", "Ice Wall", "Blank"]"#,
    );
    game.play("run archives");
    assert_eq!(game.counters("Cacophony", Power), 2);
    game.waste_clicks().play("yes; pick Enigma");
    assert_eq!(
        (game.titles(Archives), game.counters("Cacophony", Power)),
        (vec!["Enigma", "Ice Wall", "Tithe"], 0)
    );
    assert!(!game.saw(Runner, "Enigma") && !game.saw(Runner, "Tithe"));
}

#[test]
fn cacophony_takes_from_hq_what_rd_lacks() {
    let mut game = runner_turn(
        r#"runner.clicks = 0
        runner.rig = [{ card = "Cacophony", power = 2 }]
        corp.hq.cards = ["3x Enigma"]
        corp.rd.cards = ["Blank"]"#,
    );
    game.begin("yes");
    assert_eq!(game.legal(), ["pick Enigma", "pass"]);
    game.play("done");
    assert_eq!((game.size(Hq), game.winner()), (1, Some((Runner, EmptyDeck))));
}

#[test]
fn fransofia_ward() {
    let mut game = guarded_agenda(
        r#"{ card = "Ice Wall", rezzed = false }"#,
        r#"runner.rig = ["Fransofia Ward"]
        corp.credits = 17"#,
    );
    game.play("run s1; rez Ice Wall; yes");
    assert_eq!((game.credits(Corp), game.points(Runner), game.zone_of("Fransofia Ward")), (15, 2, Heap));

    let game = guarded_agenda(
        "Ice Wall",
        r#"runner.rig = ["Fransofia Ward"]
        corp.credits = 14"#,
    );
    assert!(!game.can("run s1; yes"));
}

#[test]
fn knickknack_obrian() {
    let mut game = runner_turn(r#"runner.rig = ["“Knickknack” O’Brian", "Carmen", "Leech"]"#);
    assert!(!game.can("run hq; pick “Knickknack” O’Brian"));
    game.play("run hq; pick Carmen");
    assert_eq!((game.credits(Runner), game.size(Grip), game.titles(Heap)), (5, 1, vec!["Carmen"]));
    assert!(!game.can("run hq; pick Leech"));
}

#[test]
fn open_market() {
    let mut game = runner_turn(
        r#"runner.grip = ["Open Market", "Red Team", "Rent Rioters", "Leech", "Cookbook"]
        runner.credits = 2"#,
    );
    game.play("install Open Market");
    assert!(!game.can("install Leech") && !game.can("install Cookbook"));
    assert_eq!(game.then("install Rent Rioters").counters("Open Market", Credit), 4);
    game.play("install Red Team");
    game.end_turn().end_turn();
    assert_eq!((game.credits(Runner), game.zone_of("Open Market")), (1, Heap));
}

#[test]
fn rent_rioters() {
    let mut game = runner_turn(r#"runner.rig = ["Rent Rioters"]"#);
    game.play("use Rent Rioters");
    assert_eq!((game.credits(Runner), game.clicks(Runner), game.zone_of("Rent Rioters")), (9, 1, Heap));
}

#[test]
fn side_hustle() {
    let mut game = runner_turn(
        r#"runner.grip = ["Side Hustle"]
        runner.credits = 2
        runner.clicks = 7"#,
    );
    game.play("install Side Hustle; run hq; run hq; run hq; run hq");
    assert_eq!(game.counters("Side Hustle", Credit), 5);
    game.play("run hq");
    assert_eq!((game.credits(Runner), game.size(Grip), game.zone_of("Side Hustle")), (6, 1, Heap));
}
