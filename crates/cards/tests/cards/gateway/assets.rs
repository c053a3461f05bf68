use crate::table::*;

#[test]
fn clearinghouse() {
    let mut t = corp_turn(
        r#"runner.grip = ["5x Blank"]
        corp = { credits = 3, remote = [{ root = [{ card = "Clearinghouse", rezzed = false }] }] }"#,
    );
    t.play("advance Clearinghouse; advance Clearinghouse").end_turn().waste_clicks();
    assert_eq!(t.then("rez Clearinghouse; no").zone_of("Clearinghouse"), Root);
    t.play("rez Clearinghouse; yes");
    assert_eq!((t.size(Grip), t.zone_of("Clearinghouse")), (3, Archives));
}

#[test]
fn nico_campaign() {
    let mut t = corp_turn(
        r#"phase = "start"
        corp = { credits = 2, remote = [{ root = [{ card = "Nico Campaign", rezzed = false }] }] }"#,
    );
    t.play("rez Nico Campaign");
    assert_eq!((t.credits(Corp), t.counters("Nico Campaign", Credit)), (3, 6));
    t.end_turn().end_turn().end_turn().end_turn();
    assert_eq!((t.credits(Corp), t.zone_of("Nico Campaign"), t.size(Hq)), (9, Archives, 4));
}

#[test]
fn nico_campaign_draws_nothing_when_the_runner_trashes_it() {
    let mut t = runner_turn(
        r#"runner.credits = 2
        corp.remote = [{ root = [{ card = "Nico Campaign", credits = 3 }] }]"#,
    );
    t.play("run s1; trash");
    assert_eq!((t.zone_of("Nico Campaign"), t.size(Hq)), (Archives, 0));
}

#[test]
fn regolith_mining_license() {
    let mut t = corp_turn(
        r#"corp = { clicks = 6, credits = 2 , remote = [
        { root = [{ card = "Regolith Mining License", rezzed = false }] }] }"#,
    );
    t.play("rez s1.root1; use s1.root1");
    assert_eq!((t.credits(Corp), t.counters("s1.root1", Credit)), (3, 12));
    t.play(&"use s1.root1;".repeat(4));
    assert_eq!((t.credits(Corp), t.clicks(Corp), t.zone_of("Regolith Mining License")), (15, 1, Archives));
}

#[test]
fn spin_doctor() {
    let mut t = corp_turn(
        r#"corp.remote = [{ root = [{ card = "Spin Doctor", rezzed = false }] }]
        corp.archives.cards = ["Ping", "Tithe", "Sprint"]"#,
    );
    assert_eq!(t.play("rez Spin Doctor").size(Hq), 2);
    assert!(t.then("use Spin Doctor; done").is_shuffled(Rd));
    t.play("use Spin Doctor; pick Ping; pick Tithe");
    assert_eq!((t.titles(Archives), t.size(Rd), t.zone_of("Spin Doctor")), (vec!["Sprint"], 10, Removed));
}

#[test]
fn urtica_cipher() {
    let t = runner_turn(
        r#"runner.grip = ["5x Blank"]
        corp.hq.cards = ["Urtica Cipher"]
        corp.remote = [
            { root = [{ card = "Urtica Cipher", rezzed = false }] },
            { root = [{ card = "Urtica Cipher", rezzed = false, advancement = 2 }] },
        ]"#,
    );
    assert_eq!(["run hq", "run s1", "run s2"].map(|run| t.then(run).size(Grip)), [5, 3, 1]);
    assert!(t.def(t.find("Urtica Cipher")).advanceable);
}
