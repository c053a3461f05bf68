use crate::elevation::guarded_agenda;
use crate::table::*;

#[test]
fn borrowed_goods() {
    let mut game = runner_turn(r#"runner.grip = ["2x Borrowed Goods"]"#);
    game.play("install Borrowed Goods; install Borrowed Goods");
    assert_eq!((game.tags(), game.memory_limit()), (1, 6));
}

#[test]
fn methuselah() {
    let mut game = guarded_agenda(
        "Paywall",
        r#"runner.rig = ["Methuselah"]
        runner.grip = ["Rotary", "Leech"]"#,
    );
    assert!(!game.can("run s1; pick Leech"));
    game.play("run s1; pick Rotary; pay");
    assert_eq!((game.points(Runner), game.counters("Methuselah", Credit), game.memory_limit()), (2, 1, 5));
    assert!(!game.can("install Leech"));
}

#[test]
fn rotary() {
    let mut game = runner_turn(
        r#"runner.rig = ["Rotary"]
        corp.credits = 2
        corp.rd.cards = ["3x Greenmail"]"#,
    );
    assert_eq!(game.memory_limit(), 5);
    assert!(!game.clone().end_turn().can("use Rotary"));
    assert!(!game.can("run archives; yes"));
    game.play("run rd; yes");
    assert_eq!((game.points(Runner), game.tags()), (2, 1));
    assert!(!game.can("use Rotary"));
    game.end_turn().play("use Rotary");
    assert_eq!((game.credits(Corp), game.clicks(Corp), game.zone_of("Rotary")), (0, 2, Heap));
}

#[test]
fn the_tungsten_tailor() {
    let mut game = guarded_agenda(
        r#""Wall of Static", "Ice Wall", "Ice Wall""#,
        r#"runner.rig = ["The Tungsten Tailor", "Corroder"]
        runner.credits = 3"#,
    );
    game.begin("run s1; break 1 with Corroder");
    assert_eq!(game.credits(Runner), 2);
    game.play("break 1 with Corroder; break 1 with Corroder");
    assert_eq!((game.credits(Runner), game.points(Runner)), (1, 2));
}

#[test]
fn touchstone() {
    let mut game = guarded_agenda(
        "Paywall",
        r#"runner.rig = ["Touchstone"]
        runner.grip = ["2x Ritual", "Leech"]"#,
    );
    game.play("play Ritual; play Ritual");
    assert_eq!(game.counters("Touchstone", Credit), 1);
    assert!(!game.can("install Leech"));
    assert_eq!(game.play("run s1; pay").points(Runner), 2);
}
