//! Where checkpoints fall within an ability, and when its conditions are read.

use crate::table::*;

#[test]
fn nothing_resolves_between_the_two_removals_of_nihilo_agent() {
    let mut t = corp_turn(
        r#"phase = "start"
        runner.tags = 1
        corp.identity = "Synapse Global: Faster than Thought"
        corp.hq.cards = ["Offworld Office"]
        corp.remote = [
            { root = [{ card = "Luana Campos", bad_publicity = 1 }] },
            { root = [{ card = "Nihilo Agent", power = 3 }] },
        ]"#,
    );
    t.play("trigger Nihilo Agent; install Offworld Office in s1");
    assert_eq!((t.zone_of("Luana Campos"), t.bad_publicity()), (Archives, 1));
}

#[test]
fn the_tag_of_transfer_of_wealth_is_heard_after_the_loss_and_before_the_gain() {
    let mut t = runner_turn(
        "runner.grip = ['Transfer of Wealth']\ncorp = { identity = 'NBN: Reality Plus', credits = 2 }",
    );
    t.begin("play Transfer of Wealth; continue");
    assert_eq!((t.decider(), t.credits(Corp), t.credits(Runner)), (Some(Corp), 0, 0));
    assert_eq!((t.play("choose 1").credits(Corp), t.credits(Runner)), (2, 4));
}

#[test]
fn the_tag_and_the_damage_of_one_sentence_are_heard_together() {
    let mut t = runner_turn(
        "runner.grip = ['3x Blank']\ncorp = { identity = 'NBN: Reality Plus', credits = 4, hq.cards = ['Byte!'] }",
    );
    assert_eq!((t.begin("run hq; pay").decider(), t.size(Grip)), (Some(Corp), 0));
}

#[test]
fn the_tag_of_one_sentence_is_heard_before_the_next() {
    let mut t = facing("Vicsek", "corp.identity = 'NBN: Reality Plus'");
    assert_eq!((t.begin("run hq").decider(), t.zone_of("Vicsek")), (Some(Corp), Ice));
    assert_eq!(t.play("choose 1").zone_of("Vicsek"), Archives);
}

#[test]
fn tao_counts_the_ice_as_he_resolves() {
    let mut t = scoring(
        "Offworld Office",
        r#"runner.identity = "Tāo Salonga: Telepresence Magician"
        corp.identity = "Poétrï Luxury Brands: All the Rage"
        corp.rd.cards = ["Enigma", "5x Blank"]
        corp.hq.ice = ["Palisade"]"#,
    );
    t.play("install Enigma on archives; pick Palisade");
    assert_eq!(t.ice_titles(Server::ARCHIVES), ["Palisade"]);
}

#[test]
fn an_if_in_an_instruction_can_come_true_or_false_while_the_ability_waits() {
    let t = corp_turn(
        r#"corp.identity = "PT Untaian: Life's Building Blocks"
        corp.clicks = 0
        corp.credits = 1
        corp.scored = [{ card = "Off the Books", agenda = 1 }]
        corp.hq.cards = ["3x Blank"]
        corp.remote = [{ root = ["Greenmail"] }]"#,
    );
    assert!(t.can("trigger PT Untaian; pay") && !t.can("trigger Off the Books; pay; pay"));

    let mut t = runner_turn(
        r#"runner.identity = "Dewi Subrotoputri: Pedagogical Dhalang"
        runner.rig = ["3x Corroder"]
        runner.grip = ["Illumination", "Marjanah"]"#,
    );
    t.play("play Illumination; trigger Illumination; install Marjanah; yes");
    assert!(t.card(t.identity(Runner).unwrap()).is(Flags::FLIPPED));
}

#[test]
fn an_if_in_a_trigger_must_hold_as_the_thing_happens() {
    let mut t = runner_turn(
        r#"runner.grip = ["2x Blank"]
        corp.remote = [{ root = ["Greenmail", "AMAZE Amusements"] }, { root = ["Dedicated Response Team"] }]"#,
    );
    t.play("run s1; access Greenmail");
    assert_eq!((t.tags(), t.size(Grip)), (2, 2));
}

#[test]
fn the_x_of_ip_enforcement_is_paid_before_it_is_played() {
    let t = corp_turn(
        r#"corp.identity = "Synapse Global: Faster than Thought"
        corp.credits = 1
        corp.hq.cards = ["IP Enforcement", "Ping"]
        runner = { tags = 2, scored = ["Greenmail"] }"#,
    );
    assert!(!t.can("play IP Enforcement; number 2"), "X must be paid in credits too");
    let mut paid = t.clone();
    paid.begin("play IP Enforcement; number 1");
    assert_eq!((paid.credits(Corp), paid.tags(), paid.points(Runner)), (0, 1, 1));
    assert!(paid.card(paid.find("IP Enforcement")).is(Flags::ENTERING), "the cost's triggers come first");
    assert_eq!(paid.play("install Ping on hq").points(Runner), 0);
}

#[test]
fn a_basic_draw_from_an_empty_stack_is_still_the_first() {
    let board = "runner.rig = ['Verbal Plasticity', { card = 'Read-Write Share', hosted = ['2x Leech'] }]";
    let t = Table::new(Runner, Runner, board, |setup| setup.players[Runner].deck.clear());
    assert_eq!(t.then("use Read-Write Share; draw").size(Grip), 2);
    assert_eq!(t.then("draw; use Read-Write Share; draw").size(Grip), 1);
}
