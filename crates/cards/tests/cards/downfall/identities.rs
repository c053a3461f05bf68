use crate::table::*;

#[test]
fn az_mccaffrey_mechanical_prodigy() {
    let t = runner_turn(
        r#"runner.identity = "Az McCaffrey"
        runner.credits = 10
        runner.grip = ["Demolisher", "Telework Contract", "The Nihilist", "Climactic Showdown"]"#,
    );
    assert_eq!(t.then("install Telework Contract").credits(Runner), 10);
    assert_eq!(t.then("install The Nihilist").credits(Runner), 7);
    assert_eq!(t.then("install Climactic Showdown").credits(Runner), 8);
    assert_eq!(t.then("install Climactic Showdown; install Demolisher").credits(Runner), 5);
    assert_eq!(t.then("install Demolisher; install The Nihilist").credits(Runner), 3);
}

#[test]
fn lat_ethical_freelancer() {
    let t = runner_turn(
        r#"runner = { identity = "Lat: Ethical Freelancer", clicks = 1, grip = ["2x Blank"] }
        corp.hq.cards = ["2x Blank"]"#,
    );
    assert_eq!(t.then("credit; yes").size(Grip), 3);
    assert!(!t.can("draw; yes"));
}
