use crate::table::*;

#[test]
fn amaze_amusements() {
    let table = |rezzed| {
        runner_turn(&format!(
            r#"runner.credits = 3
        corp.hq.cards = ["Offworld Office"]
        corp.remote = [{{ root = ["Offworld Office", {{ card = "AMAZE Amusements", rezzed = {rezzed} }}] }}]"#
        ))
    };
    assert_eq!(table(true).play("run s1; access s1.root1").tags(), 2);
    assert_eq!(table(true).play("run s1; access s1.root2; trash").tags(), 2, "it persists");
    assert_eq!(table(false).play("run s1; access s1.root2; trash").tags(), 0);
    assert_eq!(table(true).play("run hq; run s1; jack out").tags(), 0);
}

#[test]
fn anoetic_void() {
    let table = |credits, cards| {
        runner_turn(&format!(
            r#"corp.credits = {credits}
        corp.hq.cards = ["{cards}x Blank"]
        corp.rd.root = [{{ card = "Anoetic Void", rezzed = false }}]"#
        ))
    };
    let script = "run rd; continue; rez Anoetic Void; pay";
    assert!(!table(1, 2).can(script) && !table(2, 1).can(script));
    assert!(!table(2, 2).can("run hq; rez Anoetic Void; pay"));
    let mut t = table(2, 3);
    assert_eq!((t.play(script).got_in(), t.credits(Corp), t.size(Hq)), (false, 0, 1));
}

#[test]
fn malapert_data_vault() {
    let mut t = corp_turn(
        r#"corp.rd.cards = ["Above the Law", "Ping", "Sprint"]
        corp.remote = [
            { root = ["Malapert Data Vault", { card = "Offworld Office", advancement = 4 }] },
            { root = [{ card = "Offworld Office", advancement = 4 }] },
        ]"#,
    );
    assert!(!t.can("score s2.root1; yes"));
    assert!(!t.can("score s1.root2; yes; pick Above the Law"));
    assert!(!t.then("score s1.root2; no").is_shuffled(Rd));
    assert_eq!(t.play("score s1.root2; yes; pick Sprint").titles(Hq), ["Sprint"]);
    assert!(t.saw(Runner, "Sprint") && t.is_shuffled(Rd));
}

#[test]
fn manegarm_skunkworks() {
    let t = runner_turn(
        r#"runner.credits = 5
        corp.hq.root = ["Manegarm Skunkworks"]"#,
    );
    let outcome = |script| {
        let t = t.then(script);
        (t.got_in(), t.clicks(Runner), t.credits(Runner))
    };
    assert_eq!(outcome("run hq"), (false, 3, 5));
    assert_eq!(outcome("run hq; choose 1"), (true, 1, 5));
    assert_eq!(outcome("run hq; choose 2"), (true, 3, 0));
    assert_eq!(outcome("run rd"), (true, 3, 5));
    assert!(!t.can("credit; credit; run hq; choose 1"));
}
