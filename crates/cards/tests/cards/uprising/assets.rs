use crate::table::*;

#[test]
fn bass_ch1r180g4() {
    let mut t = corp_turn("corp.remote = [{ root = ['Bass CH1R180G4'] }]");
    t.play("use Bass CH1R180G4");
    assert_eq!((t.clicks(Corp), t.zone_of("Bass CH1R180G4")), (4, Archives));
}

#[test]
fn cerebral_overwriter() {
    let mut t = corp_turn(
        "corp.remote = [{ root = [{ card = 'Cerebral Overwriter', rezzed = false, advancement = 1 }] }]
        corp.credits = 4
        corp.archives.cards = ['Cerebral Overwriter']
        runner.grip = ['3x Blank']",
    );
    t.play("advance s1.root1").end_turn();
    assert!(!t.can("run archives; pay"));
    assert_eq!(t.then("run s1").core_damage(), 0);
    t.play("run s1; pay");
    assert_eq!((t.core_damage(), t.size(Grip), t.credits(Corp)), (2, 1, 0));
}

#[test]
fn prana_condenser() {
    let board =
        "corp.remote = [{ root = [{ card = 'Prāna Condenser', power = 2 }] }]\nrunner.grip = ['5x Blank']";
    let mut t = facing("Lionsmane", board);
    t.play("run hq; yes; yes; pay");
    assert_eq!((t.size(Grip), t.credits(Corp), t.counters("Prāna Condenser", Power)), (3, 6, 4));
    let declined = facing("Tithe", board).then("run hq");
    assert_eq!((declined.size(Grip), declined.counters("Prāna Condenser", Power)), (4, 2));
    assert!(!facing("Bumi 1.0", board).can("run hq; yes"));
    assert_eq!(
        facing("Semak-samun", board).begin("run hq; pay").size(Grip),
        2,
        "the Runner does that damage"
    );
    let t = corp_turn(board).then("use Prāna Condenser");
    assert_eq!((t.size(Grip), t.clicks(Corp), t.zone_of("Prāna Condenser")), (3, 1, Archives));
}

#[test]
fn wall_to_wall() {
    let table = |rezzed: bool| {
        corp_turn(&format!(
            "phase = 'start'
            corp.hq.ice = ['Enigma']
            corp.remote = [{{ root = ['Wall to Wall'] }}, {{ root = [{{ card = 'Ronin', rezzed = {rezzed} }}] }}]"
        ))
    };
    let result = |t: Table| {
        (t.size(Hq), t.credits(Corp), t.counters("Enigma", Advancement), t.zone_of("Wall to Wall"))
    };
    let alone = table(false);
    assert_eq!(result(alone.then("choose 4; yes; choose 3; yes; choose 2; yes")), (2, 1, 1, Hq));
    assert_eq!(result(alone.then("choose 1; yes; choose 2; no; choose 3; no")), (2, 0, 0, Root));
    assert!(!alone.can("choose 2; yes; choose 2"));
    assert_eq!(result(table(true).then("choose 2")), (1, 1, 0, Root));
    assert!(!table(true).can("choose 2; choose 1"));
}

#[test]
fn vaporframe_fabricator() {
    let board = "runner.credits = 3
        corp.hq.cards = ['Ice Wall', 'Nico Campaign']
        corp.remote = [{ root = ['Vaporframe Fabricator'], ice = ['Wave'] }]";
    let t = corp_turn(board).then("use Vaporframe Fabricator; install Ice Wall on s1");
    assert_eq!((t.size(Ice), t.can("use Vaporframe Fabricator")), (2, false));
    let then = |step| runner_turn(board).can(&format!("run s1; trash; install {step}"));
    assert!(then("Ice Wall on s1") && then("Nico Campaign in new"));
    assert!(
        !runner_turn(board)
            .begin("run s1; trash")
            .legal()
            .contains(&"install Nico Campaign in s1".to_owned())
    );
}
