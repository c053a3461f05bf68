use crate::table::*;

#[test]
fn earth_station_sea_headquarters() {
    let id = "identity = 'Earth Station: SEA Headquarters'";
    let mut t = corp_turn(&format!("runner.credits = 7\n[corp]\n{id}\nhq.cards = ['2x Nico Campaign']"));
    t.play("install Nico Campaign in new");
    assert!(!t.can("install Nico Campaign in new"));
    let front = t.clone().end_turn().then("run s1; run hq");
    assert_eq!(front.credits(Runner), 6);
    assert!(!t.play("use Earth Station").can("use Earth Station"));
    t.end_turn();
    assert_eq!(t.then("run s1").credits(Runner), 1);
    assert_eq!(t.then("run hq; run s1; run hq").credits(Runner), 6);
    // The limit comes back when Direct Access is gone.
    let t = runner_turn(&format!(
        "runner = {{ credits = 1, grip = ['Direct Access'] }}\n[corp]\n{id}\nhq = {{ ice = ['Drafter'], cards = ['Ice Wall'] }}\nremote = [{{ ice = ['Tithe'], root = ['Offworld Office'] }}]"
    ));
    let closed = t.then("play Direct Access; run hq; install Ice Wall on new; choose s1");
    assert_eq!(closed.titles(Archives), ["Offworld Office", "Tithe"]);
}

#[test]
fn gamenet_where_dreams_are_real() {
    let gains = |board: &str, credits: u64, script: &str| {
        runner_turn(&format!("runner = {{ credits = {credits}, rig = ['Corroder'] }}\n[corp]\nidentity = 'GameNET: Where Dreams are Real'\n{board}")).then(script).credits(Corp)
    };
    assert_eq!(gains("hq.ice = ['Paywall']", 2, "run hq; pay"), 2);
    assert_eq!(gains("hq.ice = ['Paywall']", 0, "run hq"), 0);
    assert_eq!(gains("hq.ice = ['Ice Wall']", 2, "run hq; break 1 with Corroder"), 0);
    assert_eq!(gains("hq.ice = ['F2P']", 4, "run hq; break 1 with F2P; break 2 with F2P"), 2);
    assert_eq!(gains("hq.root = ['Ash 2X3ZB9CY']", 7, "run hq; bid 4; trash"), 1);
    assert_eq!(
        gains("remote = [{ root = ['Bellona'] }, { root = ['Magistrate Revontulet'] }]", 8, "run s1; steal"),
        2
    );
    assert_eq!(gains("hq.root = [{ card = 'Cold Site Server', power = 1 }]", 1, "run hq"), 0);
}

#[test]
fn hoshiko_shiro_untold_protagonist() {
    let mut t = runner_turn("runner.identity = 'Hoshiko Shiro: Untold Protagonist'");
    assert_eq!(t.then("run hq").end_turn().link(), 0);
    assert_eq!((t.play("run rd").end_turn().credits(Runner), t.link()), (2, 1));
    assert_eq!(t.subtypes(t.identity(Runner).unwrap()), Subtypes::DIGITAL);
    assert_eq!((t.end_turn().credits(Runner), t.size(Grip)), (1, 1));
    assert_eq!((t.then("run rd").end_turn().link(), t.end_turn().link()), (1, 0));
}
