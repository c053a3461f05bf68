//! Encounters, breaches and accesses outside their usual moments.

use super::*;

fn encounter_ice_of(servers: Servers) -> Effect {
    each(installed_ice() & at(servers), Op::Encounter(It).into())
}

/// Ice called Detour, whose first subroutine has the ice of R&D encountered.
fn detour() -> Card {
    card("Detour").sub(encounter_ice_of(Servers::RD)).sub(gain(Corp, 1))
}

#[test]
fn an_encounter_outside_a_run_is_ended_alone_by_ending_the_run() {
    let t = inventing(
        Runner,
        gadget([action(instructions![encounter_ice_of(Servers::HQ), gain(Runner, 5)])]),
        r#"runner = { credits = 2, grip = ["Blank"], rig = ["Gadget", "Corroder"] }
        corp.hq.ice = [{ card = "Wall of Static" }]"#,
    );
    let mut met = t.clone();
    met.begin("use Gadget; boost Corroder");
    assert_eq!((met.run().is_none(), met.strength_of("Corroder")), (true, 3));
    met.play("break 1 with Corroder");
    assert_eq!((met.credits(Runner), met.strength_of("Corroder"), met.encounter()), (5, 2, None));
    assert_eq!(t.then("use Gadget").credits(Runner), 7);
}

#[test]
fn ending_the_run_outside_one_skips_the_other_subroutines() {
    let gate = (Types::ICE, card("Trapdoor").sub(end_run()).sub(tag(1)));
    let cards = gadget([action(encounter_ice_of(Servers::HQ))]).into_iter().chain([gate]);
    let mut t = inventing(Runner, cards, "runner.rig = ['Gadget']\ncorp.hq.ice = ['Trapdoor']");
    assert_eq!((t.play("use Gadget").tags(), t.clicks(Runner)), (0, 3));
}

#[test]
fn a_nested_encounter_returns_to_the_outer_one_unless_it_ends_the_run() {
    let t = inventing(
        Runner,
        [(Types::ICE, detour())],
        "runner = { credits = 1, rig = ['Corroder'] }\ncorp = { hq.ice = ['Detour'], rd.ice = ['Ice Wall'] }",
    );
    let broken = t.then("run hq; break 1 with Corroder");
    assert_eq!((broken.got_in(), broken.credits(Corp)), (true, 1));
    let stopped = t.then("run hq");
    assert_eq!((stopped.got_in(), stopped.credits(Corp), stopped.encounter()), (false, 0, None));
}

#[test]
fn what_belongs_to_an_encounter_outlasts_a_nested_one() {
    let resolved = on(SubroutineResolves).times(Span::Encounter).total();
    let stronger = Effect::from(Op::Linger(raises(Strength, Filter::Is(This), 4), Until::EncounterEnds));
    let outer = card("Detour")
        .sub(stronger)
        .sub(encounter_ice_of(Servers::RD))
        .sub(gain(Corp, Amount::Strength(This).times(10).plus(resolved)));
    let inner = card("Annex").sub(stronger).sub(gain(Runner, resolved));
    let board = "corp = { hq.ice = ['Detour'], rd.ice = ['Annex'] }";
    let mut t = inventing(Runner, [(Types::ICE, outer), (Types::ICE, inner)], board);
    assert_eq!((t.play("run hq").credits(Corp), t.credits(Runner)), (43, 2));
    assert_eq!((t.strength_of("Detour"), t.strength_of("Annex")), (0, 0));
}

#[test]
fn an_encounter_during_an_access_can_end_the_breach() {
    let t = inventing(
        Runner,
        bureau([when(Accessed, encounter_ice_of(Servers::RD)).own()]),
        r#"runner = { credits = 1, rig = ["Corroder"] }
        corp = { hq = { cards = ["Greenmail"], root = ["Bureau"] }, rd.ice = ["Ice Wall"] }"#,
    );
    assert_eq!(t.then("run hq; access Bureau; break 1 with Corroder").points(Runner), 1);
    let stopped = t.then("run hq; access Bureau");
    assert_eq!((stopped.points(Runner), stopped.got_in()), (0, true));
}

#[test]
fn a_breach_outside_a_run_is_a_breach_but_no_run() {
    let mut t = inventing(
        Runner,
        gadget([action(Op::Breach(Server::HQ))]),
        r#"runner.rig = ["Gadget", "Docklands Pass", "Leech"]
        corp.hq = { cards = ["3x Greenmail"], ice = ["Ice Wall"] }"#,
    );
    assert_eq!((t.play("use Gadget").points(Runner), t.counters("Leech", Virus)), (2, 0));
}

/// rule_consecutive_breaches
#[test]
fn a_breach_during_a_breach_waits_for_its_end() {
    let mut t = inventing(
        Runner,
        bureau([when(Accessed, Op::Breach(Server::RD)).own()]),
        "corp = { hq = { cards = ['Ping'], root = ['Bureau'] }, rd.cards = ['Tithe'] }",
    );
    assert_eq!(t.play("run hq; access Bureau").accessed(), ["Bureau", "Ping", "Tithe"]);
}

#[test]
fn an_access_during_an_access_returns_to_it() {
    let peek = when(on(Accessed).of(in_hand(Corp)), Op::Top(Corp, Op::Access(It).into()));
    let board =
        "runner.rig = ['Gadget']\ncorp = { hq.cards = ['Greenmail'], rd.cards = ['Offworld Office'] }";
    assert_eq!(inventing(Runner, gadget([peek]), board).play("run hq").points(Runner), 3);
}
