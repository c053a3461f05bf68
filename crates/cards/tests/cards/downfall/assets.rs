use crate::table::*;

fn raided(title: &str, rezzed: bool) -> Table {
    runner_turn(&format!(
        "runner.credits = 3\ncorp.remote = [{{ root = [{{ card = {title:?}, rezzed = {rezzed} }}] }}]"
    ))
}

#[test]
fn calvin_b4l3y() {
    let mut t = corp_turn("corp.remote = [{ root = ['Calvin B4L3Y'] }]");
    t.play("use Calvin B4L3Y");
    assert_eq!((t.size(Hq), t.clicks(Corp)), (2, 2));
    assert!(!t.can("use Calvin B4L3Y"));
    assert_eq!(raided("Calvin B4L3Y", true).play("run s1; trash; yes").size(Hq), 2);
    assert!(!raided("Calvin B4L3Y", false).can("run s1; trash; yes"));
}

#[test]
fn csr_campaign() {
    let mut t = runner_turn("corp.remote = [{ root = ['CSR Campaign'] }]");
    t.waste_clicks();
    assert_eq!((t.then("yes").size(Hq), t.then("no").size(Hq)), (2, 1));
}

#[test]
fn nanoetching_matrix() {
    let mut t = corp_turn("corp.remote = [{ root = ['Nanoetching Matrix'] }]");
    t.play("use Nanoetching Matrix");
    assert_eq!((t.credits(Corp), t.clicks(Corp)), (2, 2));
    assert!(!t.can("use Nanoetching Matrix"));
    assert_eq!(raided("Nanoetching Matrix", true).play("run s1; trash; yes").credits(Corp), 2);
    assert!(!raided("Nanoetching Matrix", false).can("run s1; trash; yes"));
}

#[test]
fn public_health_portal() {
    let mut t = runner_turn(
        "corp.remote = [{ root = ['Public Health Portal'] }]\ncorp.rd.cards = ['Enigma', 'Tithe']",
    );
    t.end_turn();
    assert_eq!((t.credits(Corp), t.saw(Runner, "Enigma"), t.saw(Runner, "Tithe")), (2, true, false));
}

#[test]
fn roughneck_repair_squad() {
    let mut t = corp_turn("corp.bad_publicity = 2\ncorp.remote = [{ root = ['Roughneck Repair Squad'] }]");
    assert!(!t.can("credit; use Roughneck Repair Squad"));
    t.begin("use Roughneck Repair Squad");
    assert_eq!((t.credits(Corp), t.clicks(Corp)), (6, 0));
    assert_eq!((t.then("yes").bad_publicity(), t.then("no").bad_publicity()), (1, 2));
}

#[test]
fn tiered_subscription() {
    let mut t = runner_turn("corp.remote = [{ root = ['Tiered Subscription'] }]");
    assert_eq!(t.play("run hq").credits(Corp), 1);
    assert_eq!(t.play("run rd").credits(Corp), 1);
}

#[test]
fn daily_quest() {
    let t = runner_turn("corp.remote = [{ root = ['Daily Quest'] }]");
    assert_eq!(t.then("run hq").end_turn().credits(Corp), 3);
    let mut visited = t.then("run s1");
    assert_eq!((visited.credits(Runner), visited.end_turn().credits(Corp)), (2, 0));
    let hidden = "corp = { credits = 1, remote = [{ root = [{ card = 'Daily Quest', rezzed = false }] }] }";
    assert!(corp_turn(hidden).can("rez Daily Quest") && !runner_turn(hidden).can("rez Daily Quest"));
    assert_eq!(corp_turn(&format!("phase = 'start'\n{hidden}")).then("rez Daily Quest").credits(Corp), 0);
}

#[test]
fn storgotic_resonator() {
    let table = |card| {
        corp_turn(&format!(
            "corp.remote = [{{ root = [{{ card = 'Storgotic Resonator', power = 1 }}] }}]
        runner = {{ identity = 'Zahya Sadeghi: Versatile Smuggler', grip = ['3x {card}'] }}"
        ))
    };
    let mut t = table("Carmen").then("use Storgotic Resonator");
    assert_eq!((t.size(Grip), t.counters("Storgotic Resonator", Power)), (2, 1));
    assert_eq!(t.play("use Storgotic Resonator").counters("Storgotic Resonator", Power), 0);
    assert_eq!(table("Cleaver").then("use Storgotic Resonator").counters("Storgotic Resonator", Power), 0);
}
