use crate::table::*;

#[test]
fn anvil() {
    let t = facing(
        "Anvil",
        r#"corp.rd.ice = ["Ice Wall"]
        runner = { credits = 5, rig = ["Buzzsaw", "Cleaver"] }"#,
    );
    let broken = t.then("run hq; no; break 1 with Buzzsaw; sub 2");
    assert_eq!((broken.credits(Corp), broken.credits(Runner), broken.size(Rig)), (0, 4, 2));
    assert!(!t.can("run hq; yes; break 1 with Buzzsaw"));
    let mut fired = t.clone();
    assert_eq!(fired.play("run hq; yes").decider(), Some(Runner));
    fired.play("pick Cleaver");
    assert_eq!((fired.credits(Corp), fired.credits(Runner), fired.titles(Rig)), (1, 4, vec!["Buzzsaw"]));
    assert_eq!(fired.titles(Archives), ["Ice Wall"]);
    assert!(fired.can("run hq; break 1 with Buzzsaw"));

    let t = facing(
        r#"{ card = "Anvil", hosted = ["Sub Boost"] }"#,
        r#"corp.rd.ice = ["Ice Wall"]
        runner = { credits = 5, rig = ["Buzzsaw"] }"#,
    );
    assert!(t.can("run hq; yes; break 3 with Buzzsaw"));
}

#[test]
fn unsmiling_tsarevna() {
    let t = facing(
        r#"{ card = "Unsmiling Tsarevna", rezzed = false }"#,
        r#"corp.credits = 4
        runner = { credits = 9, rig = ["Carmen", "Orca"], grip = ["3x Blank"] }"#,
    );
    let rez = "run hq; rez Unsmiling Tsarevna";
    let fired = t.then(&format!("{rez}; no; yes"));
    assert_eq!((fired.tags(), fired.size(Grip), fired.size(Hq), fired.credits(Runner)), (1, 1, 2, 9));
    assert!(t.can(&format!("{rez}; no; break 1 with Carmen; break 2 with Carmen")));
    assert!(!t.can(&format!("{rez}; yes; break 1 with Carmen; break 2 with Carmen")));
    assert!(!t.can(&format!("{rez}; yes; break 1 with Orca; sub 2")));
    let limited = t.then(&format!("{rez}; yes; break 2 with Carmen"));
    assert_eq!(
        (limited.tags(), limited.size(Grip), limited.size(Hq), limited.credits(Runner)),
        (1, 3, 0, 10)
    );
    assert!(limited.can("run hq; break 1 with Carmen; break 2 with Carmen"));
}

#[test]
fn vampyronassa() {
    let t = facing("Vampyronassa", r#"runner = { credits = 3, grip = ["3x Blank"] }"#);
    for cards in 0..=2 {
        let t = t.then(&format!("run hq; number {cards}"));
        assert_eq!((t.credits(Runner), t.credits(Corp), t.size(Grip), t.size(Hq)), (1, 2, 1, cards));
    }
    assert!(!t.can("run hq; number 3"));
}

#[test]
fn bloop() {
    let table = |other| {
        facing(
            "{ card = 'Bloop', rezzed = false }",
            &format!(
                "corp.credits = 3
        corp.rd.ice = ['{other}']
        runner = {{ grip = ['Blank'], rig = ['Corroder', 'Carmen'] }}"
            ),
        )
    };
    assert!(!table("Ice Wall").can("run hq; rez Bloop"));
    let t = table("Wave").then("run hq; rez Bloop; pick Carmen");
    assert_eq!((t.faceup("Wave"), t.core_damage(), t.size(Rig)), (false, 1, 0));
}

#[test]
fn hafrun() {
    let t = facing(
        "{ card = 'Hafrún', rezzed = false }",
        "corp.credits = 2\ncorp.hq.cards = ['Hedge Fund']\nrunner = { credits = 2, rig = ['Cleaver'] }",
    );
    assert!(
        t.can("run hq; rez Hafrún; no; break 1 with Cleaver")
            && !t.can("run hq; rez Hafrún; yes; break 1 with Cleaver")
    );
    let jammed = t.then("run hq; rez Hafrún; yes");
    assert!(!jammed.got_in() && jammed.size(Hq) == 0 && jammed.can("run hq; break 1 with Cleaver"));
}

#[test]
fn klevetnik() {
    let mut t = facing(
        "{ card = 'Klevetnik', rezzed = false }",
        "corp.credits = 3\nrunner.rig = ['Smartware Distributor']",
    );
    assert!(t.then("run hq; rez Klevetnik; no").can("use Smartware Distributor"));
    t.play("run hq; rez Klevetnik; yes");
    assert_eq!((t.credits(Runner), t.got_in(), t.can("use Smartware Distributor")), (2, false, false));
    let blanked = t.find("Smartware Distributor");
    assert!(t.end_turn().is_blank(blanked));
    assert!(t.end_turn().can("use Smartware Distributor"));
}

#[test]
fn pulse() {
    let t = facing(
        "{ card = 'Pulse', rezzed = false }",
        "corp.credits = 3\ncorp.rd.ice = ['Wave', 'Ice Wall']\nrunner.credits = 5",
    );
    let paid = t.then("run hq; rez Pulse; pay");
    assert_eq!((paid.clicks(Runner), paid.credits(Runner), paid.got_in()), (1, 3, true));
    assert!(!t.then("run hq; rez Pulse; no").got_in());
}
