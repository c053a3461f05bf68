use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn hackerspace() {
    let mut game = runner_turn(
        r#"runner.rig = ["Hackerspace"]
        runner.grip = ["Nurse Hạnh", "Stick and Poke", "Rent Rioters"]
        runner.credits = 2"#,
    );
    assert!(!game.can("install Rent Rioters on Hackerspace"));
    game.play("install Nurse Hạnh on Hackerspace");
    assert_eq!((game.credits(Runner), game.hand_size(Runner)), (2, 5));
    game.play("install Stick and Poke on Hackerspace");
    assert_eq!(game.hand_size(Runner), 7);
}

#[test]
fn nurse_hanh() {
    let mut game = runner_turn(
        r#"runner.rig = ["Nurse Hạnh"]
        corp.archives.cards = ["2x ?"]
        corp.unseen = ["2x Enigma"]"#,
    );
    assert_eq!(game.play("run archives; run archives").size(Grip), 2);

    let mut game = runner_turn(
        r#"runner.rig = ["Nurse Hạnh"]
        corp.archives.cards = ["?", "Tithe"]
        corp.unseen = ["Enigma"]"#,
    );
    assert_eq!(game.play("run archives").size(Grip), 0);
}

#[test]
fn stick_and_poke() {
    let mut game = guarded_agenda(
        "Ice Wall",
        r#"runner.rig = ["Stick and Poke", "Corroder"]
        runner.grip = ["Leech"]
        runner.credits = 1"#,
    );
    assert_eq!(game.then("run s1; break 1 with Corroder").titles(Grip), ["Leech"]);
    game.play("run s1; run s1");
    assert_eq!((game.titles(Grip), game.titles(Heap)), (vec!["Blank"], vec!["Leech"]));
}

#[test]
fn underdome_irregulars() {
    let mut game = guarded_agenda(
        r#"{ card = "Ice Wall", rezzed = false }"#,
        r#"runner.rig = ["Underdome Irregulars"]
        corp.credits = 1
        runner.tags = 1"#,
    );
    assert_eq!(game.clone().end_turn().zone_of("Underdome Irregulars"), Heap);
    game.play("run s1; rez Ice Wall").waste_clicks();
    assert_eq!(game.then("choose 1").size(Grip), 2);
    game.play("choose 2");
    assert_eq!((game.tags(), game.zone_of("Underdome Irregulars")), (0, Rig));
}

#[test]
fn word_on_the_street() {
    let mut game = corp_turn(
        r#"runner.rig = ["Word on the Street"]
        corp.remote = [
            { root = [{ card = "Greenmail", advancement = 2, installed_this_turn = true }] },
            { root = [{ card = "Offworld Office", advancement = 4 }] },
            { root = [{ card = "Plutus", rezzed = false }] },
        ]"#,
    );
    let old = game.then("score Offworld Office");
    assert_eq!((old.credits(Runner), old.size(Grip), old.zone_of("Word on the Street")), (4, 1, Heap));
    game.play("score Greenmail");
    assert_eq!(game.points(Corp), 0);
    game.play("rez Plutus");
    assert_eq!((game.titles(CorpScore), game.points(Corp)), (vec!["Word on the Street"], -1));
}
