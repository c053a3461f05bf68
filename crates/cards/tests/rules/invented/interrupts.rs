//! Interrupts and replacement effects.

use super::*;

#[test]
fn tags_can_be_avoided_one_by_one_but_not_as_a_cost() {
    let t = inventing(
        Runner,
        gadget([paid_interrupt(on(TagsTaken), credits(1), prevent(1))]),
        r#"runner = { credits = 2, rig = ["Gadget", "Rotary"] }
        corp = { identity = "NBN: Reality Plus", archives.cards = ["News Team"] }"#,
    );
    assert_eq!(t.then("run archives; choose 1; use Gadget; choose 1").tags(), 1);
    let avoided = t.then("run archives; choose 1; use Gadget; use Gadget");
    assert_eq!((avoided.tags(), avoided.is_between_actions()), (0, true), "no tag is heard of");
    assert!(!t.can("run rd; pay; use Gadget"));
}

#[test]
fn a_draw_can_be_replaced_or_increased() {
    let replaced = gadget([would(on(Drawn).by(Runner), instead(gain(Runner, N)))]);
    let mut t = inventing(Runner, replaced, "runner = { rig = ['Gadget'], grip = ['Ritual'] }");
    assert_eq!((t.play("play Ritual").credits(Runner), t.size(Zone::Grip)), (3, 0));
    let increased = bureau([would(on(Drawn).by(Corp), Op::Increase(1.into()))]);
    assert_eq!(inventing(Corp, increased, "phase = 'start'\ncorp.hq.root = ['Bureau']").size(Zone::Hq), 2);
}

#[test]
fn a_trash_can_be_prevented_but_not_one_that_pays_a_cost() {
    let t = inventing(
        Runner,
        gadget([paid_interrupt(on(Trashed).of(in_rig(Types::PROGRAM)), self_trash(), prevent(1))]),
        "runner.rig = ['Gadget', 'Fermenter']\ncorp.hq.ice = ['Ballista']",
    );
    assert_eq!(t.then("run hq; choose 1; use Gadget").titles(Zone::Heap), ["Gadget"]);
    assert_eq!(t.then("run hq; choose 1").titles(Zone::Heap), ["Fermenter"]);
    assert!(!t.can("use Fermenter; use Gadget"));
}

#[test]
fn a_card_that_an_interrupt_has_moved_is_not_trashed() {
    let mut t = inventing(
        Runner,
        gadget([would(on(Trashed).of(in_rig(Types::PROGRAM)), put(Place::Hand))]),
        "runner.rig = ['Gadget', 'Fermenter']\ncorp.hq.ice = ['Ballista']",
    );
    assert_eq!(t.play("run hq; choose 1").zone_of("Fermenter"), Zone::Grip);
}

#[test]
fn an_access_can_be_replaced_and_still_uses_up_its_candidate() {
    let board = "runner.rig = ['Gadget']\ncorp.rd.cards = ['2x Greenmail']";
    let mut t = inventing(Runner, gadget([would(Accessed, instead(gain(Runner, 2)))]), board);
    assert_eq!((t.play("run rd").credits(Runner), t.points(Runner), t.accessed().len()), (2, 0, 0));
    let mut t = inventing(Runner, gadget([would(Accessed, put(Place::Hand))]), board);
    assert_eq!((t.play("run rd").points(Runner), t.size(Zone::Hq)), (0, 1));
}

#[test]
fn a_subroutine_can_be_replaced_or_forbidden() {
    let board = "runner.rig = ['Gadget']\ncorp.hq.ice = ['Enigma']";
    let mut t = inventing(Runner, gadget([would(SubroutineResolves, instead(tag(1)))]), board);
    assert_eq!((t.play("run hq").got_in(), t.tags(), t.clicks(Runner)), (true, 2, 3));
    let mut t = inventing(Runner, gadget([forbids(SubroutineResolves)]), board);
    assert_eq!((t.play("run hq").got_in(), t.clicks(Runner)), (true, 3));
}

#[test]
fn the_active_player_interrupts_first_and_gets_priority_back() {
    let cards = gadget([paid_interrupt(on(Damage), credits(1), prevent(1))])
        .into_iter()
        .chain(bureau([paid_interrupt(on(Damage), ONCE_PER_TURN, Op::Increase(1.into()).into())]));
    let mut t = inventing(
        Runner,
        cards,
        "runner = { credits = 2, rig = ['Gadget'] }\ncorp.hq = { ice = ['Tithe'], root = ['Bureau'] }",
    );
    assert_eq!(t.begin("run hq").decider(), Some(Runner));
    assert_eq!(t.play("pass; use Bureau; use Gadget; use Gadget").winner(), None);
}
