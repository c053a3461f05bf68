use super::corp_start;
use crate::table::*;

#[test]
fn charlotte_cacador() {
    let t = corp_start("corp.remote = [{ root = [{ card = 'Charlotte Caçador', advancement = 1 }] }]");
    let paid = t.then("yes");
    assert_eq!(
        (paid.credits(Corp), paid.size(Hq), paid.counters("Charlotte Caçador", Advancement)),
        (4, 2, 0)
    );
    assert!(!paid.can("use Charlotte Caçador"));
    let sold = paid.then("advance Charlotte Caçador; use Charlotte Caçador");
    assert_eq!((sold.credits(Corp), sold.zone_of("Charlotte Caçador")), (6, Archives));
}

#[test]
fn cohort_guidance_program() {
    let asset = "corp.remote = [{ root = ['Cohort Guidance Program'] }]";
    let t = corp_start(&format!(
        "{asset}\ncorp.hq.cards = ['Enigma']\ncorp.archives.cards = [{{ card = 'Tithe', faceup = false }}]"
    ));
    let sold = t.then("yes; choose 1");
    assert_eq!((sold.credits(Corp), sold.titles(Hq)), (2, vec!["Blank"; 2]));
    let shown = t.then("yes; choose 2");
    assert_eq!((shown.faceup("Tithe"), shown.counters("Cohort Guidance Program", Advancement)), (true, 1));
    let empty = corp_start(asset);
    assert_eq!(empty.then("yes; choose 1").credits(Corp), 0);
    assert_eq!(empty.then("yes; choose 2").counters("Cohort Guidance Program", Advancement), 0);

    let hidden = format!("phase = 'start'\n{asset}\ncorp.archives.cards = ['?']\ncorp.unseen = ['Tithe']");
    let t = Table::new(Corp, Runner, &hidden, |_| {}).then("yes; choose 2");
    assert!(t.faceup("Tithe") && t.saw(Runner, "Tithe"));
}

#[test]
fn janaina_jk_dumont_kindelan() {
    let mut t =
        corp_start("corp.remote = [{ root = [{ card = 'Janaína “JK” Dumont Kindelán', credits = 3 }] }]");
    t.begin("use s1.root1");
    assert_eq!((t.credits(Corp), t.clicks(Corp), t.then("no").size(Hq)), (6, 2, 2));
    t.play("install Janaína “JK” Dumont Kindelán in new");
    assert_eq!((t.size(Root), t.counters("Janaína “JK” Dumont Kindelán", Credit)), (1, 0));
}

#[test]
fn the_powers_that_be() {
    let t = corp_turn(
        "corp.remote = [{ root = ['The Powers That Be'] }, { root = [{ card = 'Superconducting Hub', advancement = 3 }] }]
        corp.hq = { cards = ['Enigma'], ice = ['Ice Wall'] }
        corp.archives.cards = ['Tithe']",
    );
    for ice in ["Enigma", "Tithe"] {
        let t =
            t.then(&format!("score Superconducting Hub; trigger The Powers That Be; install {ice} on hq"));
        assert_eq!((t.ice_titles(Server::HQ), t.clicks(Corp)), (vec![ice, "Ice Wall"], 3));
    }
}

#[test]
fn warm_reception() {
    let corp = "corp.credits = 9
        corp.hq = { cards = ['Greenmail', 'Retirement Plan', 'Biotic Labor'], ice = ['Enigma'] }";
    let t = corp_start(&format!("{corp}\ncorp.remote = [{{ root = ['Warm Reception'] }}]"));
    let derezzed = t.then("install Greenmail in new; yes");
    assert!(!derezzed.faceup("Enigma") && !derezzed.faceup("Warm Reception"));
    let mut ready = derezzed.then("advance Greenmail; advance Greenmail");
    assert!(!ready.can("score Greenmail"));
    assert!(ready.end_turn().end_turn().can("credit; score Greenmail"));
    assert!(!t.can("install Greenmail in s1; yes"));

    let iced =
        corp_start(&format!("{corp}\ncorp.remote = [{{ ice = ['Tithe'], root = ['Warm Reception'] }}]"));
    assert!(!iced.can("install Greenmail in new; yes"));
}

#[test]
fn warm_reception_forgets_a_card_that_is_installed_anew() {
    let t = corp_start(
        "corp.credits = 9
        corp.next_clicks = 3
        corp.hq.cards = ['Greenmail', 'Retirement Plan', 'Back Channels']
        corp.remote = [{ ice = ['Tithe'], root = ['Warm Reception'] }]",
    );
    let t = t.then("install Greenmail in new; play Back Channels; pick Greenmail; play Retirement Plan; install Greenmail in new");
    assert!(t.can("advance Greenmail; advance Greenmail; score Greenmail"));
}

#[test]
fn working_prototype() {
    let t = corp_turn(
        "corp.credits = 1
        corp.remote = [{ root = [{ card = 'Working Prototype', rezzed = false }] }, { root = [{ card = 'Charlotte Caçador', rezzed = false }] }]",
    );
    let t = t.then("rez Working Prototype; rez Charlotte Caçador");
    assert_eq!(t.counters("Working Prototype", Power), 2);
    let t = t.then("use Working Prototype");
    assert_eq!((t.credits(Corp), t.clicks(Corp), t.counters("Working Prototype", Power)), (3, 2, 1));

    let t = corp_turn(
        "corp.remote = [{ root = [{ card = 'Working Prototype', power = 5 }] }]
        runner.rig = ['Corroder', 'Rent Rioters']",
    );
    let t = t.then("use Working Prototype@s1.root1 #2");
    assert_eq!(
        (t.credits(Corp), t.counters("Working Prototype", Power), t.titles(Stack)[0]),
        (6, 0, "Rent Rioters")
    );
}

#[test]
fn hearts_and_minds() {
    let table = |ice| {
        corp_turn(&format!(
            "phase = 'start'\ncorp.hq.ice = [{{ card = 'Enigma', advancement = 1 }}]
        corp.remote = [{{ root = ['Hearts and Minds'], ice = [{ice}] }}, {{ root = ['Offworld Office'] }}]"
        ))
    };
    let t = table("").then("pick Enigma; pick Offworld Office");
    assert_eq!((t.counters("Enigma", Advancement), t.counters("Offworld Office", Advancement)), (0, 2));
    assert!(!table("'Wave'").can("pick Enigma; pick Offworld Office"));
}
