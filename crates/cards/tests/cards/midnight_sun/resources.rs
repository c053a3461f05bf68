use crate::table::*;

#[test]
fn avgustina_ivanovskaya() {
    let mut t = runner_turn(
        "runner = { credits = 9, grip = ['2x Leech', 'Corroder'], rig = ['Avgustina Ivanovskaya'] }",
    );
    assert_eq!(t.play("install Corroder").size(Rd), 10);
    assert_eq!(t.play("install Leech").size(Rd), 9);
    assert_eq!(t.play("install Leech").size(Rd), 9);
}

#[test]
fn daeg_first_net_cat() {
    let rig = "runner.rig = ['Daeg, First Net-Cat', { card = 'Propeller', power = 1 }]";
    assert_eq!(scoring("Offworld Office", rig).play("pick Propeller").counters("Propeller", Power), 2);
    let t = runner_turn(&format!(
        "{rig}
        corp.hq.cards = ['Greenmail']"
    ));
    assert_eq!(t.then("run hq; pick Propeller").counters("Propeller", Power), 2);
    assert_eq!(t.then("run hq").counters("Propeller", Power), 1);
}

#[test]
fn environmental_testing() {
    let mut t = runner_turn(
        "runner = { credits = 5, grip = ['Corroder', 'Cookbook', 'T400 Memory Diamond'], rig = [{ card = 'Environmental Testing', power = 2 }] }",
    );
    assert_eq!(t.play("install Cookbook; install Corroder").counters("Environmental Testing", Power), 3);
    t.play("install T400 Memory Diamond");
    assert_eq!((t.credits(Runner), t.zone_of("Environmental Testing")), (9, Heap));
}

#[test]
fn no_free_lunch() {
    let t = runner_turn("runner = { tags = 2, rig = ['No Free Lunch'] }");
    let after = |step| {
        let t = t.then(step);
        (t.credits(Runner), t.tags(), t.size(Rig))
    };
    assert_eq!((after("use No Free Lunch@rig1"), after("use No Free Lunch@rig1 #2")), ((3, 2, 0), (0, 1, 0)));
}

#[test]
fn stoneship_chart_room() {
    let t =
        runner_turn("runner.rig = ['Stoneship Chart Room', { card = 'Propeller', power = 1 }, 'Revolver']");
    let after = |step| {
        let t = t.then(step);
        (t.size(Grip), t.counters("Propeller", Power), t.size(Rig))
    };
    assert_eq!(after("use Stoneship Chart Room@rig1"), (2, 1, 2));
    assert_eq!(after("use Stoneship Chart Room@rig1 #2"), (0, 2, 2));
}

#[test]
fn backstitching() {
    let t = facing("Ice Wall", "phase = 'start'\nrunner.rig = ['Backstitching']");
    let past = t.then("luck hq; run hq; yes");
    assert_eq!((past.got_in(), past.zone_of("Backstitching")), (true, Heap));
    assert!(!t.can("luck rd; run hq; yes"));
}

#[test]
fn light_the_fire() {
    let mut t = runner_turn(
        "runner = { rig = ['Light the Fire!'], grip = ['Blank'] }
        corp.remote = [{ root = ['Manegarm Skunkworks', 'Offworld Office'] }]",
    );
    t.play("use Light the Fire!");
    assert_eq!(
        (t.core_damage(), t.size(Archives), t.points(Runner), t.size(Rig), t.got_in()),
        (1, 2, 0, 0, true)
    );
}

#[test]
fn the_twinning() {
    let mut t = facing(
        "Ice Wall",
        "runner.rig = [{ card = 'The Twinning', power = 2 }, 'Corroder', { card = 'Mantle', credits = 1 }, { card = 'Mantle', credits = 1 }]",
    );
    assert!(!t.can("run rd; number 3"));
    assert_eq!((t.play("run rd; number 2").accessed().len(), t.counters("The Twinning", Power)), (3, 0));
    t.play("run hq; break 1 with Corroder; spend 1; number 0; run hq; break 1 with Corroder; number 0");
    assert_eq!(t.counters("The Twinning", Power), 1);
}
