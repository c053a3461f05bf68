use crate::table::*;

#[test]
fn jaguarundi() {
    let start = |points: u8| {
        facing(
            "Jaguarundi",
            &format!(
                "corp.points = {points}
        runner.grip = ['Blank']
        runner.rig = ['Carmen']
        runner.credits = 3"
            ),
        )
    };
    let t = start(3).then("run hq");
    assert_eq!((t.tags(), t.core_damage()), (1, 1));
    let t = start(3).then("run hq; boost Carmen; break 1 with Carmen");
    assert_eq!((t.tags(), t.core_damage()), (0, 0));
    assert_eq!(start(4).then("run hq; no").tags(), 2);
    let t = start(4).then("run hq; pay");
    assert_eq!((t.tags(), t.clicks(Runner)), (1, 2));
}

#[test]
fn m_i_c() {
    let game = facing("M.I.C.", "");
    let t = game.then("run hq");
    assert_eq!((t.clicks(Runner), t.got_in()), (1, false));
    assert!(!game.can("run rd; use M.I.C."));
    assert!(!game.then("run hq; use M.I.C.; no").got_in());
    let t = game.then("run hq; use M.I.C.; pay");
    assert_eq!((t.clicks(Runner), t.got_in(), t.zone_of("M.I.C.")), (2, true, Archives));
}

#[test]
fn phoneutria() {
    for (cards, tags) in [(6, 1), (5, 0)] {
        let t = facing("Phoneutria", &format!("runner.grip = ['{cards}x Blank']")).then("run hq");
        assert_eq!((t.size(Grip), t.tags()), (cards - 2, tags));
    }
    assert_eq!(
        facing("{ card = 'Phoneutria', rezzed = false }", "runner.grip = ['5x Blank']").then("run hq").tags(),
        0
    );
}

#[test]
fn starlit_knight() {
    let start = |points: u8, tags: u8| {
        facing(
            "Starlit Knight",
            &format!(
                "corp.points = {points}
        runner.tags = {tags}
        runner.rig = ['Carmen']
        runner.credits = 9"
            ),
        )
    };
    for (points, tags, got_in) in [(3, 2, true), (4, 0, true), (4, 2, false)] {
        let t = start(points, tags).then("run hq");
        assert_eq!((t.tags(), t.got_in()), (u64::from(tags) + 2, got_in));
    }
    let mut game = start(4, 2);
    assert!(!game.then("run hq; break 3 with Carmen").got_in());
    assert!(game.play("run hq; break 3 with Carmen x2").got_in());
    assert_eq!(game.subroutines(game.find("Starlit Knight")).len(), 1);
}

#[test]
fn tatu_bola() {
    let game = facing(
        "Tatu-Bola",
        "corp.hq.cards = ['Enigma', 'Hedge Fund']
        runner.rig = ['Corroder']
        runner.credits = 1",
    );
    assert!(!game.then("run hq").got_in());
    assert_eq!(game.then("run hq; break 1 with Corroder; no; jack out").credits(Corp), 0);
    let t = game.then("run hq; break 1 with Corroder; pick Enigma; jack out");
    assert_eq!(
        (t.credits(Corp), t.zone_of("Tatu-Bola"), t.zone_of("Enigma"), t.faceup("Enigma")),
        (4, Hq, Ice, false)
    );
    assert!(
        !facing("{ card = 'Tatu-Bola', rezzed = false }", "corp.hq.cards = ['Enigma']")
            .can("run hq; pick Enigma")
    );
}

#[test]
fn tree_line() {
    let mut game = corp_turn(
        "corp.credits = 2
        corp.hq = { cards = ['Tree Line'], ice = ['Tree Line'] }
        corp.rd.ice = ['Enigma']",
    );
    assert_eq!(game.then("use Tree Line; pick Enigma").counters("Enigma", Advancement), 3);
    game.play("use Tree Line; pick hq.ice1; advance hq.ice1");
    assert_eq!(
        (game.strength_of("hq.ice1"), game.credits(Corp), game.titles(Archives)),
        (8, 0, vec!["Tree Line"])
    );
    game.end_turn().play("run hq");
    assert_eq!((game.credits(Corp), game.got_in()), (1, false));
}

#[test]
fn valentao() {
    let start = |tags: u8, credits: u8| {
        facing(
            "{ card = 'Valentão', rezzed = false }",
            &format!(
                "corp.credits = 5
        runner.tags = {tags}
        runner.credits = {credits}"
            ),
        )
    };
    let t = start(0, 4).then("run hq; rez Valentão");
    assert_eq!((t.bad_publicity(), t.credits(Corp), t.credits(Runner), t.got_in()), (1, 2, 2, true));
    let t = start(1, 3).then("run hq; rez Valentão; choose 2");
    assert_eq!((t.bad_publicity(), t.tags(), t.got_in()), (0, 0, false));
}

#[test]
fn ablative_barrier() {
    let table = |points| {
        facing(
            "{ card = 'Ablative Barrier', rezzed = false }",
            &format!(
                "corp.credits = 2
        corp.points = {points}
        corp.archives.cards = ['Ice Wall', 'Offworld Office']"
            ),
        )
    };
    let then = |points, step| table(points).can(&format!("run hq; rez Ablative Barrier; install {step}"));
    assert!(
        then(3, "Ice Wall on rd")
            && !then(3, "Ice Wall on hq")
            && !then(3, "Offworld Office in new")
            && !then(2, "Ice Wall on rd")
    );
    assert!(!table(0).then("run hq; rez Ablative Barrier").got_in());
}

#[test]
fn attini() {
    let table = |points| {
        facing("Attini", &format!("runner = {{ credits = 9, points = {points}, grip = ['5x Sure Gamble'] }}"))
    };
    let t = table(2).then("run hq; pay; no; pay");
    assert_eq!((t.credits(Runner), t.size(Grip)), (5, 4));
    assert!(
        !table(3).can("run hq; pay")
            && table(3).then("run hq").size(Grip) == 2
            && table(3).can("run hq; play Sure Gamble")
    );
}

#[test]
fn virtual_service_agent() {
    let t = facing(
        "Virtual Service Agent",
        "runner = { credits = 3, rig = ['Unity', { card = 'Endurance', power = 2 }] }",
    );
    let result = |t: Table| (t.tags(), t.credits(Runner));
    assert_eq!(result(t.then("run hq")), (1, 2));
    assert_eq!(result(t.then("run hq; break 1 with Endurance")), (1, 3));
    let decoded = t.then("run hq; boost Unity; break 1 with Unity");
    assert_eq!(result(decoded.then("run hq")), (1, 0));
    assert_eq!(result(decoded), (0, 1));
    assert_eq!(facing("{ card = 'Virtual Service Agent', rezzed = false }", "").then("run hq").tags(), 0);
}
