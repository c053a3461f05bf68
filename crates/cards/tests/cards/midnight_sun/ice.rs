use crate::table::*;

#[test]
fn anemone() {
    let ice = "{ card = 'Anemone', rezzed = false }";
    let t = facing(
        ice,
        "runner.grip = ['4x Blank']
        corp.credits = 3
        corp.hq.cards = ['Tithe']",
    );
    let paid = t.then("run hq; rez Anemone; yes");
    assert_eq!((paid.size(Grip), paid.zone_of("Tithe")), (1, Archives));
    assert_eq!(t.then("run hq; rez Anemone; no").size(Grip), 3);
    assert!(!facing(ice, "corp.credits = 3").can("run hq; rez Anemone; yes"));
    let t = scoring("Send a Message", &format!("corp.hq = {{ ice = [{ice}], cards = ['Tithe'] }}"));
    assert!(!t.can("pick Anemone; yes"));
}

#[test]
fn bathynomus() {
    let t = facing(
        "Bathynomus",
        "runner.grip = ['4x Blank']
        corp.archives.ice = ['Bathynomus']",
    );
    assert_eq!((t.strength_of("hq.ice1"), t.strength_of("archives.ice1")), (1, 4));
    assert_eq!(t.then("run hq").size(Grip), 1);
}

#[test]
fn envelopment() {
    let mut t = facing(
        "{ card = 'Envelopment', rezzed = false }",
        "corp.credits = 5
        corp.rd.ice = ['Ice Wall']
        runner = { credits = 20, rig = ['Corroder'] }",
    );
    assert!(!t.can("run rd; break 1 with Corroder x2"));
    assert!(!t.then("run hq; rez Envelopment; boost Corroder x3; break 1 with Corroder x3").got_in());
    let broken = t.then("run hq; rez Envelopment; boost Corroder x3; break 1 with Corroder x4");
    assert_eq!((broken.got_in(), broken.zone_of("Envelopment")), (true, Archives));
    t.play("run hq; rez Envelopment");
    assert_eq!((t.got_in(), t.counters("Envelopment", Power)), (false, 4));
    assert_eq!(t.end_turn().counters("Envelopment", Power), 3);
    let empty = facing("Envelopment", "").then("run hq");
    assert_eq!((empty.got_in(), empty.zone_of("Envelopment")), (true, Archives));
}

#[test]
fn hakarl_1_0() {
    let mut t = facing(
        "{ card = 'Hákarl 1.0', rezzed = false }",
        "corp.credits = 5
        corp.rd.ice = ['Enigma']
        corp.archives.ice = ['Brân 1.0']
        runner = { credits = 9, grip = ['2x Blank'], rig = ['Corroder'] }",
    );
    let broken = t.then("run hq; rez Hákarl 1.0; no; break 1 with Hákarl 1.0; break 2 with Hákarl 1.0");
    assert_eq!((broken.got_in(), broken.clicks(Runner), broken.core_damage()), (true, 1, 0));
    t.begin("run hq; rez Hákarl 1.0; yes; pick Enigma");
    assert!(!t.can("break 1 with Hákarl 1.0") && t.can("boost Corroder x2; break 1 with Corroder"));
    t.settle();
    assert_eq!((t.got_in(), t.core_damage(), t.faceup("Enigma")), (false, 1, false));
    assert!(!t.can("run archives; break 1 with Brân 1.0"));
    assert!(t.end_turn().end_turn().can("run archives; break 1 with Brân 1.0"));
}

#[test]
fn ivik() {
    let t = facing(
        "{ card = 'Ivik', rezzed = false }",
        "corp.credits = 7
        corp.rd.ice = ['2x Enigma', 'Tithe', { card = 'Enigma', rezzed = false }]
        runner.grip = ['3x Blank']",
    )
    .then("run hq; rez Ivik");
    assert_eq!((t.credits(Corp), t.size(Grip), t.got_in()), (2, 1, false));
}

#[test]
fn maskirovka() {
    let t = facing("Maskirovka", "").then("run hq");
    assert_eq!((t.credits(Corp), t.got_in()), (2, false));
}

#[test]
fn mestnichestvo() {
    let mut t = corp_turn(
        "corp = { credits = 1, hq.ice = ['Mestnichestvo'] }
        runner.credits = 7",
    );
    t.play("advance Mestnichestvo").end_turn();
    assert_eq!(t.then("run hq; no").credits(Runner), 4);
    t.play("run hq; yes");
    assert_eq!((t.credits(Runner), t.counters("Mestnichestvo", Advancement), t.got_in()), (1, 0, false));
    assert!(!t.can("run hq; yes"));
}

#[test]
fn stavka() {
    let mut t = facing(
        "{ card = 'Stavka', rezzed = false }",
        "corp.credits = 4
        corp.rd.ice = ['Enigma']
        runner.rig = ['Corroder', 'Leech']",
    );
    assert_eq!(t.clone().begin("run hq; rez Stavka; no").strength_of("Stavka"), 2);
    t.begin("run hq; rez Stavka; yes");
    assert_eq!((t.strength_of("Stavka"), t.strength_of("Corroder"), t.zone_of("Enigma")), (7, 2, Archives));
    t.play("pick Leech");
    assert_eq!((t.strength_of("Stavka"), t.size(Rig)), (2, 0));
}

#[test]
fn vasilisa() {
    let t = facing(
        "Vasilisa",
        "corp.credits = 1
        corp.remote = [{ root = ['Offworld Office'] }]",
    );
    let paid = t.then("run hq; pay");
    assert_eq!((paid.credits(Corp), paid.counters("Offworld Office", Advancement), paid.tags()), (0, 1, 1));
    assert_eq!(t.then("run hq; no").counters("Offworld Office", Advancement), 0);
}

#[test]
fn echo() {
    let mut t = facing(
        "{ card = 'Echo', rezzed = false }",
        "corp.credits = 5
        corp.rd.ice = [{ card = 'Wave', rezzed = false }, { card = 'Ice Wall', rezzed = false }]",
    );
    assert_eq!((t.play("run hq; rez Echo").got_in(), t.counters("Echo", Power)), (false, 1));
    t.play("run rd; rez Wave; no; rez Ice Wall");
    assert_eq!(t.subroutines(t.find("Echo"))[0].left, 2);
    assert!(facing("Echo", "").then("run hq").got_in());
}

#[test]
fn wave() {
    let t = facing(
        "{ card = 'Wave', rezzed = false }",
        "corp.credits = 2\ncorp.rd = { ice = ['Echo', 'Ice Wall'], cards = ['Blank', 'Enigma'] }",
    );
    let mut found = t.clone();
    found.begin("run hq; rez Wave; yes; pick Enigma; continue");
    assert_eq!((found.zone_of("Enigma"), found.credits(Corp), found.saw(Runner, "Enigma")), (Hq, 2, true));
}
