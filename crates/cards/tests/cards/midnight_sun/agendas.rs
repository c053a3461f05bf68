use crate::table::*;

#[test]
fn artificial_cryptocrash() {
    assert_eq!(scoring("Artificial Cryptocrash", "runner.credits = 9").settle().credits(Runner), 2);
    assert_eq!(scoring("Artificial Cryptocrash", "runner.credits = 4").settle().credits(Runner), 0);
}

#[test]
fn azef_protocol() {
    let mut t = scoring("Azef Protocol", "corp.hq.ice = ['Ice Wall']\nrunner.grip = ['3x Blank']");
    assert_eq!((t.settle().points(Corp), t.size(Grip), t.zone_of("Ice Wall")), (2, 1, Archives));
    let table = |counters: u64, beside: &str| {
        corp_turn(&format!(
            "runner.grip = ['3x Blank']\ncorp.remote = [{{ root = [{{ card = 'Azef Protocol', advancement = {counters} }}, {beside}] }}]"
        ))
    };
    assert!(!table(3, "").can("score Azef Protocol"));
    assert!(!table(2, "'SanSan City Grid'").can("score Azef Protocol"));
    assert_eq!(table(3, "'SanSan City Grid'").then("score Azef Protocol").points(Corp), 2);
    assert_eq!(
        table(2, "'SanSan City Grid', 'Strongbox'").then("score Azef Protocol").titles(Archives),
        ["Strongbox"]
    );
}

#[test]
fn blood_in_the_water() {
    let board = |grip| {
        corp_turn(&format!(
            "runner.grip = [{grip}]
        corp.credits = 1
        corp.remote = [{{ root = [{{ card = 'Blood in the Water', advancement = 2 }}] }}]"
        ))
    };
    assert_eq!(board("'2x Blank'").then("score Blood in the Water").points(Corp), 2);
    assert!(!board("'3x Blank'").can("score Blood in the Water"));
    assert!(board("'3x Blank'").can("advance s1.root1; score Blood in the Water"));
    assert!(
        corp_turn("corp.hq.cards = ['Blood in the Water']")
            .can("install Blood in the Water in new; score Blood in the Water")
    );
}

#[test]
fn elivagar_bifurcation() {
    let t = scoring("Élivágar Bifurcation", "corp.hq.ice = ['Enigma']");
    assert!(!t.then("pick Enigma").faceup("Enigma"));
    assert!(t.then("no").faceup("Enigma"));
}

#[test]
fn midnight_3_arcology() {
    let mut t = scoring("Midnight-3 Arcology", "corp.hq.cards = ['4x Blank']");
    assert_eq!((t.settle().end_turn().turn(), t.size(Hq)), (Runner, 7));
    assert_eq!(t.end_turn().end_turn().size(Hq), 5);
}

#[test]
fn regenesis() {
    let t = corp_turn(
        "[corp]\ncredits = 5\nhq.cards = ['Hedge Fund']\narchives.cards = [{ card = 'Offworld Office', faceup = false }, 'Hostile Takeover']\nremote = [{ root = [{ card = 'Regenesis', advancement = 3 }] }]",
    );
    assert_eq!(t.then("score Regenesis; pick Offworld Office").points(Corp), 3);
    assert!(!t.can("score Regenesis; pick Hostile Takeover"));
    assert!(!t.can("play Hedge Fund; score Regenesis; pick Offworld Office"));
}
