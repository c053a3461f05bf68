use crate::table::*;

#[test]
fn dr_vientiane_keeling() {
    let mut t = runner_turn(
        r#"corp.credits = 3
        corp.remote = [{ root = [{ card = "Dr. Vientiane Keeling", rezzed = false }] }]"#,
    );
    assert_eq!(t.hand_size(Runner), 5);
    assert_eq!(t.play("rez Dr. Vientiane Keeling").hand_size(Runner), 4);
    t.end_turn();
    assert_eq!((t.hand_size(Runner), t.hand_size(Corp)), (3, 5));
}

#[test]
fn gaslight() {
    let t = corp_turn(
        r#"phase = "start"
        corp.remote = [{ root = ["Gaslight"] }]
        corp.rd.cards = ["2x Enigma", "Hedge Fund"]"#,
    );
    assert!(!t.can("yes; pick Enigma"));
    let found = t.then("yes; pick Hedge Fund");
    assert_eq!((found.titles(Hq), found.zone_of("Gaslight")), (vec!["Enigma", "Hedge Fund"], Archives));
    assert!(found.saw(Runner, "Hedge Fund"));
    assert_eq!(t.then("no").zone_of("Gaslight"), Root);
}

#[test]
fn nightmare_archive() {
    for server in ["rd", "hq", "archives"] {
        let t = runner_turn(&format!(
            r#"corp.{server}.cards = ["Nightmare Archive"]
            runner.grip = ["2x Blank"]"#
        ));
        let kept = t.then(&format!("run {server}; yes"));
        assert_eq!((kept.points(Runner), kept.core_damage()), (-1, 0));
        let hurt = t.then(&format!("run {server}; no"));
        assert_eq!(
            (hurt.points(Runner), hurt.core_damage(), hurt.zone_of("Nightmare Archive")),
            (0, 1, Removed)
        );
    }
}

#[test]
fn reaper_function() {
    let t = corp_turn(
        r#"phase = "start"
        corp.remote = [{ root = ["Reaper Function"] }]
        runner.grip = ["3x Blank"]"#,
    );
    let used = t.then("yes");
    assert_eq!((used.size(Grip), used.zone_of("Reaper Function")), (1, Archives));
    assert_eq!(t.then("no").size(Grip), 3);
}

#[test]
fn vera_ivanovna_shuyskaya() {
    let board = r#"corp.remote = [{ root = ["Vera Ivanovna Shuyskaya"] }, { root = [{ card = "Post-Truth Dividend" }] }, { root = [{ card = "Offworld Office", advancement = 4 }] }]
        runner.grip = ["Sure Gamble", "Cleaver"]"#;
    let t = corp_turn(board).then("score Offworld Office; yes; pick Cleaver");
    assert!(t.titles(Heap) == ["Cleaver"] && t.saw(Corp, "Sure Gamble"));
    let t = runner_turn(board);
    assert_eq!(t.then("run s2; yes; pick Sure Gamble").titles(Grip), ["Cleaver"]);
    assert_eq!(t.then("run s2; no").size(Grip), 2);
}

#[test]
fn hostile_architecture() {
    let t = runner_turn(
        "runner = { credits = 9, grip = ['5x Blank'] }
        corp.remote = [{ root = ['Hostile Architecture'] }, { root = ['Daily Quest'] }]",
    );
    assert_eq!(t.then("run s1; trash").size(Grip), 3);
    assert_eq!(t.then("run s2; trash; run s1; trash").size(Grip), 3);
}

#[test]
fn superdeep_borehole() {
    let mut t = corp_turn(
        "corp = { credits = 6, remote = [{ root = [{ card = 'Superdeep Borehole', rezzed = false }] }] }",
    );
    t.play("rez Superdeep Borehole").end_turn().end_turn();
    assert_eq!((t.counters("Superdeep Borehole", BadPublicity), t.bad_publicity(), t.winner()), (5, 1, None));
    let mut last =
        runner_turn("corp.remote = [{ root = [{ card = 'Superdeep Borehole', bad_publicity = 1 }] }]");
    assert_eq!(last.end_turn().winner(), Some((Corp, Ability)));
}
