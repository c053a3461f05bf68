//! Install costs, like cards, memory, uniqueness and hosting.

use crate::table::*;

#[test]
fn ice_costs_one_for_each_piece_that_stays_and_goes_outermost() {
    let t = corp_turn(
        r#"corp = { credits = 2, hq = { cards = ["Pharos"], ice = ["Ping", { card = "Tithe", rezzed = false }] } }"#,
    );
    let kept = t.then("install Pharos on hq");
    assert_eq!((kept.credits(Corp), kept.ice_titles(Server::HQ)), (0, vec!["Pharos", "Ping", "Tithe"]));
    assert_eq!(t.then("install Pharos on hq; pick Ping").credits(Corp), 1);
    let cleared = t.then("install Pharos on hq; pick Ping; pick Tithe");
    assert_eq!((cleared.credits(Corp), cleared.faceup("Ping"), cleared.faceup("Tithe")), (2, true, false));
}

#[test]
fn a_corp_that_cannot_pay_for_ice_must_trash_some() {
    let mut t = corp_turn(r#"corp = { credits = 1, hq = { cards = ["Pharos"], ice = ["Ping", "Tithe"] } }"#);
    assert_eq!(t.play("install Pharos on hq").legal(), ["pick Tithe", "pick Ping"]);
}

#[test]
fn agendas_and_assets_go_in_remotes_and_upgrades_anywhere() {
    let t = corp_turn(r#"corp.hq.cards = ["Offworld Office", "Clearinghouse", "Strongbox"]"#);
    assert!(!t.can("install Offworld Office in hq") && !t.can("install Clearinghouse in archives"));
    assert!(
        t.can("install Strongbox in rd") && t.can("install Strongbox in new; install Clearinghouse in s1")
    );
}

#[test]
fn a_root_keeps_one_agenda_or_asset_and_one_region() {
    let t = corp_turn(
        r#"corp.hq.cards = ["Offworld Office", "Navi Mumbai City Grid"]
        corp.remote = [{ root = ["Clearinghouse", "Navi Mumbai City Grid"] }]"#,
    );
    assert!(!t.can("install Offworld Office in s1; done"));
    assert_eq!(t.then("install Offworld Office in s1; pick Clearinghouse").size(Root), 2);
    assert!(!t.can("install Navi Mumbai City Grid in s1; done"));
    assert_eq!(
        t.then("install Navi Mumbai City Grid in s1; pick s1.root2").titles(Archives),
        ["Navi Mumbai City Grid"]
    );
}

#[test]
fn installing_over_a_servers_last_card_keeps_the_server() {
    let mut t = corp_turn(
        r#"corp.hq.cards = ["Offworld Office"]
        corp.remote = [{ root = ["Clearinghouse"] }, { ice = ["Ping"] }]"#,
    );
    assert_eq!(t.play("install Offworld Office in s1").place("Offworld Office"), "s1.root1");
}

#[test]
fn programs_must_fit_in_memory_and_may_always_be_trashed_for_another() {
    let t = runner_turn(
        r#"runner = { credits = 1, grip = ["Mayfly", "Leech"], rig = ["Cleaver", "Unity", "Carmen"] }"#,
    );
    assert!(!t.can("install Mayfly; done"));
    assert_eq!(t.then("install Mayfly; pick Unity").memory_used(), 4);
    assert_eq!(t.then("install Leech").memory_used(), 4);
    assert_eq!(t.then("install Leech; pick Unity; pick Carmen").titles(Rig), ["Cleaver", "Leech"]);
}

#[test]
fn losing_memory_makes_the_runner_trash_a_program() {
    let mut t = corp_turn(
        r#"corp = { credits = 1, hq.cards = ["Retribution"] }
        runner = { tags = 1, rig = ["Pantograph", "2x Mayfly", "Leech"] }"#,
    );
    assert_eq!(t.play("play Retribution; pick Pantograph").decider(), Some(Runner));
    assert_eq!(t.play("pick Leech").memory_used(), 4);
}

#[test]
fn a_second_console_replaces_the_first_with_no_gap_in_memory() {
    let mut t = runner_turn(
        r#"runner = { credits = 3, grip = ["Pennyshaver"], rig = ["Pantograph", "2x Mayfly", "Leech"] }"#,
    );
    assert_eq!((t.play("install Pennyshaver").titles(Heap), t.memory_used()), (vec!["Pantograph"], 5));
}

#[test]
fn the_newer_copy_of_a_unique_card_stays() {
    let mut t = runner_turn(
        r#"runner = { credits = 3, grip = ["Net Mercur"], rig = [{ card = "Net Mercur", credits = 2 }] }"#,
    );
    assert_eq!((t.play("install Net Mercur; spend 0").size(Rig), t.counters("rig1", Credit)), (1, 0));
    let mut t =
        corp_turn(r#"corp = { credits = 1, hq = { cards = ["K. P. Lynn"], root = ["K. P. Lynn"] } }"#);
    assert_eq!(t.play("install K. P. Lynn in rd").size(Root), 2, "only active copies clash");
    assert_eq!((t.play("rez rd.root1").place("K. P. Lynn").as_str(), t.size(Archives)), ("rd.root1", 1));
}

#[test]
fn every_hosted_copy_is_trashed_with_its_host() {
    let mut t = corp_turn(
        r#"corp.credits = 1
        corp.hq = { cards = ["Retribution", "Ping"], ice = [{ card = "Tithe", hosted = ["1000000x Sub Boost"] }] }
        runner = { tags = 1, rig = [{ card = "Madani", hosted = ["3x Leech"] }] }"#,
    );
    assert_eq!((t.play("play Retribution").size(Heap), t.size(Stored)), (4, 0));
    assert_eq!((t.play("install Ping on hq").size(Archives), t.size(Condition)), (1_000_002, 0));
}

#[test]
fn the_program_that_pays_for_another_cannot_be_trashed_for_it() {
    let table = |rig| {
        runner_turn(&format!(
            r#"corp.hq.cards = ["Offworld Office"]
        runner.grip = ["Cleaver"]
        runner.rig = ["Pantograph", {{ card = "Pheromones", credits = 2 }}, {rig}]"#
        ))
    };
    assert!(!table("'Leech'").can("run hq; install Cleaver; pick Pheromones"));
    assert!(table("'Leech'").can("run hq; install Cleaver; pick Leech"));
    assert!(!table("'2x Mayfly'").can("run hq; install Cleaver; pick Pheromones"));
    assert_eq!(table("'2x Mayfly'").play("run hq; install Cleaver; pick Mayfly").zone_of("Cleaver"), Rig);
}

/// rule_install_and_rez_reducing_total
#[test]
fn the_corp_divides_a_total_discount_as_it_likes() {
    let t = corp_turn(
        r#"corp.credits = 9
        corp.hq = { cards = ["Reanimation Protocol"], ice = ["2x Tithe"] }
        corp.archives.cards = ["Lethe"]"#,
    );
    let after = |used| {
        let t = t.then(&format!("play Reanimation Protocol; install Lethe on hq; number {used}"));
        (t.credits(Corp), t.faceup("Lethe"))
    };
    assert_eq!([0, 2, 5, 10].map(after), [(5, true), (6, true), (3, true), (7, false)]);
}

#[test]
fn a_hosted_blank_belongs_to_the_side_whose_cards_its_host_takes() {
    let mut t = runner_turn(r#"runner.rig = [{ card = "Detente", hosted = ["2x Blank"] }]"#);
    assert_eq!((t.play("use Detente").size(Hq), t.size(Grip)), (2, 0));
    let mut t = runner_turn(r#"runner.rig = [{ card = "Read-Write Share", hosted = ["2x Blank"] }]"#);
    assert_eq!((t.play("use Read-Write Share").size(Stack), t.size(Rd)), (12, 10));
    let mut t = runner_turn(r#"runner.rig = [{ card = "Bling", hosted = ["Blank"] }]"#);
    assert_eq!((t.end_turn().size(Heap), t.size(Archives)), (1, 0));
}

#[test]
fn a_program_cannot_make_room_if_its_guests_are_needed_to_pay() {
    // Principia costs 4, less 1 for each other installed icebreaker. Without Muse's guest it costs 2.
    let with = |credits: u64| {
        let rig = "rig = [{ card = 'Muse', hosted = ['Principia'] }, 'Principia', 'Bukhgalter']";
        runner_turn(&format!("runner = {{ credits = {credits}, grip = ['Principia'], {rig} }}"))
    };
    assert!(!with(1).can("install Principia") && with(2).can("install Principia; pick Muse"));
}
