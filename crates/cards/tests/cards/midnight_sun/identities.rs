use crate::table::*;

#[test]
fn pravdivost_consulting_political_solutions() {
    let mut t = facing(
        "Ice Wall",
        "corp.identity = 'Pravdivost Consulting'
        corp.archives.ice = ['Enigma']",
    );
    assert!(!t.can("run hq; pick Ice Wall") && !t.can("run rd; pick Enigma"));
    assert_eq!(t.play("run rd; pick Ice Wall").counters("Ice Wall", Advancement), 1);
    assert!(!t.can("run rd; pick Ice Wall"));
}

#[test]
fn captain_padma_isbister_intrepid_explorer() {
    let mut t = runner_turn("runner = { identity = 'Captain Padma Isbister', rig = [{ card = 'Propeller', power = 2 }, 'Revolver'] }
        corp.rd.ice = ['Enigma']");
    assert!(!t.can("run hq; pick Propeller") && !t.can("run rd; pick Revolver"));
    assert_eq!(t.play("run rd; pick Propeller").counters("Propeller", Power), 3);
    assert!(!t.can("run rd; pick Propeller"));
}

#[test]
fn esa_afontov_eco_insurrectionist() {
    let mut t = facing(
        "Bumi 1.0",
        "runner = { identity = 'Esâ Afontov', grip = ['3x Blank'] }
        corp.rd.ice = ['Tithe']",
    );
    assert!(!t.can("run rd; yes"));
    assert_eq!(t.then("run hq; no").size(Rd), 10);
    t.play("run hq; yes");
    assert_eq!((t.size(Grip), t.size(Rd)), (3, 8));
    assert!(!t.can("run hq; yes"));
    let t =
        runner_turn("runner = { identity = 'Esâ Afontov', credits = 1, grip = ['Running Hot', 'Blank'] }")
            .then("play Running Hot; yes");
    assert_eq!((t.size(Grip), t.size(Rd), t.clicks(Runner)), (1, 8, 6));
}

#[test]
fn nyusha_sable_sintashta_symphonic_prodigy() {
    let mut t =
        runner_turn("phase = 'start'\nrunner.identity = 'Nyusha \"Sable\" Sintashta: Symphonic Prodigy'");
    assert_eq!(t.play("luck archives; run hq").clicks(Runner), 3);
    assert_eq!(t.play("run archives").clicks(Runner), 3);
    assert_eq!(t.play("run archives").clicks(Runner), 2);
}

#[test]
fn ob_superheavy_logistics_extract_export_excel() {
    let t = corp_turn("corp.identity = 'Ob Superheavy Logistics: Extract. Export. Excel.'
        corp.remote = [{ root = [{ card = 'Regolith Mining License', credits = 3 }] }, { root = [{ card = 'Regolith Mining License', credits = 3 }] }]
        corp.hq = { ice = ['Enigma'], cards = ['Palisade'] }
        corp.rd.cards = ['2x Ice Wall', 'Whitespace']");
    let mut built = t.then("use s1.root1; yes; pick Ice Wall; install Ice Wall on hq");
    assert_eq!(
        (built.ice_titles(Server::HQ), built.faceup("Ice Wall"), built.credits(Corp)),
        (vec!["Ice Wall", "Enigma"], true, 3)
    );
    assert!(
        !built.play("use Regolith Mining License").can("yes") && !t.can("use s1.root1; yes; pick Whitespace")
    );
    assert!(!t.can("install Palisade on hq; yes"));
}
