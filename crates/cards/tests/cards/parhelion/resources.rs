use crate::table::*;

#[test]
fn dr_nuka_vrolyck() {
    let mut t = runner_turn(r#"runner = { credits = 1, grip = ["Dr. Nuka Vrolyck"] }"#);
    t.play("install Dr. Nuka Vrolyck; use Dr. Nuka Vrolyck");
    assert_eq!((t.size(Grip), t.counters("Dr. Nuka Vrolyck", Power)), (3, 1));
    t.play("use Dr. Nuka Vrolyck");
    assert_eq!((t.size(Grip), t.zone_of("Dr. Nuka Vrolyck"), t.clicks(Runner)), (6, Heap, 1));
}

#[test]
fn asmund_pudlat() {
    let mut t = runner_turn(
        "runner = { credits = 2, grip = ['Asmund Pudlat'], stack = ['2x Leech', 'Banner', 'Carmen'] }",
    );
    assert!(
        !t.can("install Asmund Pudlat; pick Leech; pick Leech")
            && !t.can("install Asmund Pudlat; pick Carmen")
    );
    assert_eq!(t.play("install Asmund Pudlat; pick Leech; pick Banner").size(Stored), 2);
    assert_eq!(t.end_turn().waste_clicks().play("pick Banner").zone_of("Asmund Pudlat"), Rig);
    assert_eq!(t.end_turn().waste_clicks().play("pick Leech").titles(Grip), ["Banner", "Leech"]);
    assert_eq!(t.zone_of("Asmund Pudlat"), Heap);
}

#[test]
fn info_bounty() {
    let t = runner_turn("phase = 'start'\nrunner.rig = ['Info Bounty']").then("luck hq");
    assert_eq!(t.then("run rd; run hq; run hq").credits(Runner), 2);
    assert_eq!(t.then("run hq; jack out; run hq").credits(Runner), 0);
}

#[test]
fn tsakhia_bankhar_gantulga() {
    let mut t = corp_turn(
        "corp.hq.ice = ['Enigma', 'Ice Wall']\ncorp.rd.ice = ['Ice Wall']\nrunner = { grip = ['5x Blank'], rig = ['Tsakhia \"Bankhar\" Gantulga'] }",
    );
    t.waste_clicks().play("yes; choose hq");
    assert_eq!(t.then("run rd").size(Grip), 5);
    assert_eq!(t.then("run rd; run hq").size(Grip), 3);
    t.play("run hq");
    assert_eq!((t.got_in(), t.size(Grip), t.clicks(Runner)), (false, 3, 3));
    assert_eq!((t.play("run hq").size(Grip), t.clicks(Runner)), (3, 1));
    assert_eq!(t.end_turn().end_turn().then("run hq").size(Grip), 3);
}
