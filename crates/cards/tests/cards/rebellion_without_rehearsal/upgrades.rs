use super::corp_start;
use crate::table::*;

#[test]
fn brasilia_government_grid() {
    let mut t = runner_turn(
        "corp.credits = 9
        corp.hq = { root = ['Brasília Government Grid'], ice = [{ card = 'Tithe', rezzed = false }, { card = 'Ice Wall', rezzed = false }] }
        corp.rd.ice = ['Enigma']
        corp.archives.ice = [{ card = 'Palisade', rezzed = false }]
        runner = { credits = 1, grip = ['3x Blank'], rig = ['Corroder'] }",
    );
    assert!(!t.can("run archives; rez Palisade; yes"));
    t.begin("run hq; rez Tithe; yes");
    assert_eq!((t.strength_of("Tithe"), t.faceup("Enigma")), (4, false));
    assert!(!t.can("rez Ice Wall; yes"));
    assert_eq!(t.settle().strength_of("Tithe"), 1);
}

#[test]
fn the_holo_man() {
    let t = corp_start(
        "corp.credits = 8
        corp.hq = { cards = ['Enigma'], root = ['The Holo Man'], ice = ['Tithe'] }
        corp.remote = [{ root = ['Offworld Office'], ice = ['Ice Wall'] }]",
    );
    let t = t.then("yes; move to s1");
    assert!(!t.can("use The Holo Man; pick Tithe"));
    let used = t.then("use The Holo Man; pick Offworld Office");
    assert_eq!(
        (used.counters("Offworld Office", Advancement), used.credits(Corp), used.clicks(Corp)),
        (3, 4, 2)
    );
    assert!(!used.can("use The Holo Man"));
    assert_eq!(
        t.then("install Enigma on rd; use The Holo Man; pick Ice Wall").counters("Ice Wall", Advancement),
        2
    );
}

#[test]
fn isaac_liberdade() {
    let mut t = corp_turn(
        "corp.hq = { root = ['Isaac Liberdade'], ice = [{ card = 'Enigma', advancement = 1 }] }
        corp.rd.ice = ['Wave', { card = 'Tithe', advancement = 1 }]",
    );
    assert_eq!(["Enigma", "Wave", "Tithe"].map(|ice| t.strength_of(ice)), [4, 3, 1]);
    assert!(!t.waste_clicks().can("yes; move to rd; pick Tithe"));
    t.play("yes; move to rd; pick Wave");
    assert_eq!(["Enigma", "Wave", "Tithe"].map(|ice| t.strength_of(ice)), [2, 5, 3]);
}
