use crate::table::*;

#[test]
fn audrey_v2() {
    let mut game = facing(
        "Enigma",
        "runner.rig = ['Audrey v2']
        runner.grip = ['2x Blank']
        corp.rd.cards = ['Behold!', 'Blank']",
    );
    assert_eq!(game.play("run rd; trash").counters("Audrey v2", Virus), 1);
    assert!(!game.can("run hq; break 1 with Audrey v2"));
    assert_eq!(game.begin("run hq").meet_ice().begin("use Audrey v2").strength_of("Audrey v2"), 3);
    game.play("break 1 with Audrey v2; sub 2");
    assert_eq!(
        (game.got_in(), game.counters("Audrey v2", Virus), game.size(Grip), game.strength_of("Audrey v2")),
        (true, 0, 1, 0)
    );
    game.play("use Audrey v2");
    assert_eq!((game.size(Grip), game.strength_of("Audrey v2")), (0, 0));
    assert!(!game.can("use Audrey v2"));
}

#[test]
fn curupira() {
    check_breaker("Curupira", "Palisade", "boost Curupira; break 1 with Curupira", 2, 2);
    let game = facing(
        "Kessleroid",
        "runner.rig = ['Curupira', 'Corroder']
        runner.credits = 2",
    );
    let power = |script| game.clone().begin("run hq").play(script).counters("Curupira", Power);
    assert_eq!(power("break 1 with Curupira x2"), 1);
    assert_eq!(power("break 1 with Curupira; break 1 with Curupira"), 1);
    assert_eq!(power("break 1 with Curupira"), 0);
    assert_eq!(power("break 1 with Corroder; break 1 with Curupira"), 0);
    let rig = "runner.rig = [{ card = 'Curupira', power = 3 }]";
    let t = facing("Pharos", rig).then("run hq; yes");
    assert_eq!((t.got_in(), t.counters("Curupira", Power)), (true, 0));
    assert!(!facing("Enigma", rig).can("run hq; yes"));
}

#[test]
fn living_mural() {
    let start = |points: u8| {
        facing(
            "Tithe",
            &format!(
                "corp.points = {points}
        corp.rd.ice = ['Ice Wall', 'Jaguarundi']
        runner.grip = ['Living Mural']
        runner.credits = 9"
            ),
        )
    };
    let game = start(3).then("install Living Mural on Jaguarundi");
    assert_eq!(game.strength_of("Living Mural"), 1);
    assert!(!game.can("run hq; break 1 with Living Mural") && !game.can("run rd; break 1 with Living Mural"));
    assert_eq!(game.clone().begin("run rd; boost Living Mural").strength_of("Living Mural"), 3);
    let mut game = start(4).then("install Living Mural on Tithe");
    game.play("run hq; break 1 with Living Mural; break 2 with Living Mural");
    assert_eq!((game.strength_of("Living Mural"), game.credits(Runner), game.got_in()), (4, 4, true));
    assert_eq!(game.end_turn().strength_of("Living Mural"), 1);
}

#[test]
fn monkeywrench() {
    let game = runner_turn(
        "corp.hq.ice = [{ card = 'Enigma', hosted = ['Monkeywrench'] }, 'Wall of Static']
        corp.rd.ice = ['Ice Wall']",
    );
    assert_eq!(["Enigma", "Wall of Static", "Ice Wall"].map(|ice| game.strength_of(ice)), [0, 2, 1]);
}

#[test]
fn pichacao() {
    let mut game = facing("{ card = 'Enigma', rezzed = false, hosted = ['Pichação'] }", "");
    game.play("run hq; yes");
    assert_eq!((game.clicks(Runner), game.zone_of("Pichação")), (4, Rig));
    game.play("run hq; no");
    assert_eq!((game.clicks(Runner), game.zone_of("Pichação")), (3, Rig));
    game.play("run hq; yes");
    assert_eq!((game.clicks(Runner), game.zone_of("Pichação")), (3, Grip));
    let game =
        facing("{ card = 'Enigma', rezzed = false, hosted = ['Pichação'] }", "runner.rig = ['All-nighter']");
    assert_eq!(game.then("use All-nighter; run hq; yes").zone_of("Pichação"), Rig);
}

#[test]
fn saci() {
    let mut game = facing(
        "{ card = 'Ice Wall', rezzed = false, hosted = ['Saci'] }",
        "corp.credits = 4
        corp.scored = ['Stegodon MK IV']
        corp.rd.ice = [{ card = 'Enigma', rezzed = false }]",
    );
    assert_eq!(game.play("run hq; rez Ice Wall").credits(Runner), 3);
    assert_eq!(game.play("run rd; yes; rez Enigma").credits(Runner), 6);
}

#[test]
fn shibboleth() {
    check_breaker("Shibboleth", "M.I.C.", "boost Shibboleth; break 3 with Shibboleth", 5, 3);
    let strength = |points: u8| {
        runner_turn(&format!(
            "runner.points = {points}
        runner.rig = ['Shibboleth']"
        ))
        .strength_of("Shibboleth")
    };
    assert_eq!([3, 4].map(strength), [3, 1]);
}

#[test]
fn slap_vandal() {
    let mut game = facing(
        "{ card = 'Kessleroid', hosted = ['Slap Vandal'] }",
        "runner.credits = 9
        runner.rig = ['Corroder']
        corp.rd.ice = ['Ice Wall']",
    );
    assert!(
        !game.can("run rd; break 1 with Slap Vandal") && !game.can("run hq; break 1 with Slap Vandal x2")
    );
    assert!(!game.can("run hq; break 1 with Slap Vandal; break 1 with Slap Vandal"));
    for left in [7, 5] {
        game.play("run hq; break 1 with Slap Vandal; break 1 with Corroder");
        assert_eq!((game.got_in(), game.credits(Runner)), (true, left));
    }
}

#[test]
fn umbrella() {
    let game = facing(
        "{ card = 'Enigma', hosted = ['Saci'] }",
        "runner.credits = 4
        runner.rig = ['Umbrella']
        corp.rd.ice = ['Whitespace']
        corp.archives.ice = [{ card = 'Ice Wall', hosted = ['Saci'] }]",
    );
    assert!(!game.can("run rd; break 1 with Umbrella") && !game.can("run archives; break 1 with Umbrella"));
    let t = game.then("run hq; break 1 with Umbrella; sub 2; yes; no");
    assert_eq!((t.got_in(), t.credits(Runner), t.size(Grip), t.size(Hq)), (true, 2, 1, 0));
    let t = game.then("run hq; break 1 with Umbrella; done; yes; yes; break 2 with Umbrella; no; yes");
    assert_eq!((t.got_in(), t.credits(Runner), t.size(Grip), t.size(Hq)), (true, 0, 1, 2));
    let game = facing(
        "{ card = 'Enigma', hosted = ['Saci', '4x Sub Boost'] }",
        "runner.credits = 4
        runner.rig = ['Umbrella']",
    );
    assert!(game.can("run hq; break 3 with Umbrella x3") && !game.can("run hq; break 3 with Umbrella x4"));
}

#[test]
fn banner() {
    let table = |ice| facing(ice, "runner = { credits = 2, rig = ['Banner'] }");
    assert!(table("Ice Wall").then("run hq; use Banner").got_in());
    assert!(!table("Ice Wall").then("run hq").got_in() && !table("Enigma").can("run hq; use Banner"));
    assert!(!table("{ card = 'Ice Wall', advancement = 5 }").can("run hq; use Banner"));
}

#[test]
fn laser_pointer() {
    let table = |ice| facing(ice, "runner.rig = ['Laser Pointer']");
    for ice in ["Tithe", "Hagen", "Hammer"] {
        let t = table(ice).then("run hq; yes");
        assert_eq!((t.got_in(), t.size(Rig), t.tags()), (true, 0, 0));
    }
    assert!(!table("Ice Wall").can("run hq; yes"));
}
