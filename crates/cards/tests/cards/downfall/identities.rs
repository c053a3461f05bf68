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
fn hyoubu_institute_absolute_clarity() {
    let id = "corp.identity = 'Hyoubu Institute: Absolute Clarity'";
    let mut t = corp_turn(&format!("{id}\nrunner = {{ grip = ['Leech'], stack = ['Corroder'] }}"));
    t.play("use Hyoubu Institute; choose 1");
    assert_eq!((t.credits(Corp), t.saw(Corp, "Leech"), t.saw(Corp, "Corroder")), (1, true, false));
    t.play("use Hyoubu Institute; choose 2");
    assert_eq!((t.credits(Corp), t.saw(Corp, "Corroder")), (1, true));
    // It is the Runner who reveals an ambush.
    assert_eq!(runner_turn(&format!("{id}\ncorp.rd.cards = ['Snare!']")).then("run rd").credits(Corp), 0);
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

#[test]
fn mirrormorph_endless_iteration() {
    let table = |more: &str| {
        corp_turn(&format!(
            "[corp]\nidentity = 'MirrorMorph: Endless Iteration'\ncredits = 5\nhq.cards = ['2x Hedge Fund', 'Ice Wall']\n{more}"
        ))
    };
    let mut t = table(
        "remote = [{ root = [{ card = 'Regolith Mining License', credits = 6 }] }, { root = [{ card = 'Regolith Mining License', credits = 15 }] }]",
    );
    assert_eq!(t.then("credit; draw; play Hedge Fund; yes; choose 1").credits(Corp), 11);
    assert!(!t.can("play Hedge Fund; draw; play Hedge Fund; yes"));
    assert!(t.can("use s1.root1; use s2.root1; draw; yes"));
    assert!(!t.can("use s1.root1; use s1.root1; draw; yes"));
    t.begin("credit; draw; play Hedge Fund; yes; choose 2");
    assert!(t.legal().iter().all(|step| step.starts_with("install") || step.starts_with("use")));
    t.play("install Ice Wall on hq");
    assert_eq!((t.zone_of("Ice Wall"), t.clicks(Corp)), (Ice, 0));
    let past = |count: u64| {
        table(&format!(
            "clicks = 1\nthis_turn = {{ actions_finished = 2, happened = [{{ what = 'credits_gained', how = ['basic'], count = {count} }}] }}"
        ))
    };
    assert!(past(1).can("draw; yes") && !past(2).can("draw; yes") && !past(1).can("credit; yes"));
}
