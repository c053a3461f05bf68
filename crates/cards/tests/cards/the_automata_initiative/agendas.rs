use crate::table::*;

#[test]
fn fujii_asset_retrieval() {
    assert_eq!(scoring("Fujii Asset Retrieval", "runner.grip = ['3x Blank']").settle().size(Grip), 1);
    let game = runner_turn(
        "corp.rd.cards = ['Fujii Asset Retrieval']
        runner.grip = ['3x Blank']",
    )
    .then("run rd");
    assert_eq!((game.size(Grip), game.points(Runner)), (1, 3));
}

#[test]
fn oracle_thinktank() {
    let mut game = runner_turn("corp.hq.cards = ['Oracle Thinktank']");
    game.play("run hq");
    assert_eq!((game.tags(), game.points(Runner)), (1, 1));
    game.end_turn().play("use Oracle Thinktank");
    assert_eq!((game.tags(), game.points(Runner), game.clicks(Corp)), (0, 0, 2));
    assert!(game.zone_of("Oracle Thinktank") == Rd && game.is_shuffled(Rd));
    assert!(!corp_turn("runner.scored = ['Oracle Thinktank']").can("use Oracle Thinktank"));
    let mut game = scoring("Oracle Thinktank", "runner.tags = 1");
    assert!(game.settle().tags() == 1 && !game.can("use Oracle Thinktank"));
}

#[test]
fn salvo_testing() {
    let mut game = corp_turn(
        "corp.remote = [
            { root = [{ card = 'Salvo Testing', advancement = 5 }] },
            { root = [{ card = 'Greenmail', advancement = 2 }] },
        ]
        runner.grip = ['3x Blank']",
    );
    assert!(!game.can("score Greenmail; yes"));
    assert_eq!(game.then("score Salvo Testing; no").core_damage(), 0);
    assert!(!game.can("score Salvo Testing; yes; yes"));
    game.play("score Salvo Testing; yes; score Greenmail; yes");
    assert_eq!((game.core_damage(), game.size(Grip)), (2, 1));
}

#[test]
fn slash_and_burn_agriculture() {
    let mut game = corp_turn(
        "corp.credits = 1
        corp.hq = { cards = ['Slash and Burn Agriculture'], ice = ['Enigma'] }
        corp.remote = [{ root = ['Greenmail'] }]",
    );
    game.play("use Slash and Burn Agriculture");
    assert_eq!((game.counters("Greenmail", Advancement), game.credits(Corp), game.clicks(Corp)), (2, 0, 2));
    assert!(
        game.zone_of("Slash and Burn Agriculture") == Archives && game.faceup("Slash and Burn Agriculture")
    );
}

#[test]
fn stegodon_mk_iv() {
    let mut game = runner_turn(
        "corp.scored = ['Stegodon MK IV']
        corp.hq.ice = ['Ice Wall']
        corp.rd.ice = ['Enigma']
        runner.rig = ['Cleaver']
        runner.credits = 2",
    );
    assert_eq!(game.clone().begin("run hq; no").strength_of("Cleaver"), 3);
    game.begin("run hq; yes");
    assert_eq!((game.strength_of("Cleaver"), game.credits(Corp)), (1, 1));
    assert!(!game.faceup("Enigma") && game.faceup("Ice Wall"));
    assert_eq!(game.settle().strength_of("Cleaver"), 3);
    assert!(!game.can("run rd; yes"));
}
