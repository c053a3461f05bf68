//! Abilities, subroutines and subtypes that are gained or lost.

use super::*;

fn ice_gains(gift: Gift) -> Ability {
    Kind::Gains(installed_ice() & here(), gift).into()
}

#[test]
fn a_gained_conditional_ability_has_its_new_card_as_source() {
    let grows = when(Encountered, place(Advancement, 1)).own();
    let mut t = inventing(
        Runner,
        bureau([ice_gains(Gift::Ability(grows))]),
        "corp = { hq = { ice = ['Ice Wall'], root = ['Bureau'] }, rd.ice = ['Pharos'] }",
    );
    t.play("run hq; run rd");
    assert_eq!(
        [
            t.counters("Ice Wall", Advancement),
            t.counters("Pharos", Advancement),
            t.counters("Bureau", Advancement)
        ],
        [1, 0, 0]
    );
}

#[test]
fn a_gained_static_ability_works_only_while_its_card_is_active() {
    let t = inventing(
        Runner,
        bureau([ice_gains(Gift::Ability(lowers(RunnerHandSize, Filter::Any, 1)))]),
        "corp.hq = { ice = ['Ice Wall', 'Ping', { card = 'Tithe', rezzed = false }], root = ['Bureau'] }",
    );
    assert_eq!(t.hand_size(Runner), 3);
}

#[test]
fn gained_subroutines_come_first_or_last_and_can_be_broken() {
    let board = |first| {
        inventing(
            Runner,
            bureau([ice_gains(Gift::Subroutines { effect: tag(1), count: 2.into(), first })]),
            "runner = { credits = 1, rig = ['Corroder'] }\ncorp.hq = { ice = ['Ice Wall'], root = ['Bureau'] }",
        )
    };
    assert_eq!([true, false].map(|first| board(first).play("run hq").tags()), [2, 0]);
    assert_eq!([true, false].map(|first| board(first).play("run hq; break 1 with Corroder").tags()), [1, 2]);
}

#[test]
fn a_subroutine_that_is_gained_as_the_encounter_begins_resolves_in_it() {
    let gift = Gift::Subroutines { effect: tag(1), count: 1.into(), first: true };
    let grant = when(Encountered, for_the_run(Kind::Gains(Filter::Is(It), gift).into()));
    let mut t = inventing(Runner, bureau([grant]), "corp.hq = { ice = ['Ice Wall'], root = ['Bureau'] }");
    assert_eq!(t.play("run hq; run hq").tags(), 2);
}

#[test]
fn a_program_can_gain_a_subtype() {
    let gains = Kind::Gains(in_rig(Types::PROGRAM), Gift::Subtypes(Subtypes::ICEBREAKER));
    let t = inventing(Runner, gadget([gains.into()]), "runner.rig = ['Gadget', 'Echelon', 'Leech']");
    assert_eq!(t.strength_of("Echelon"), 2);
}

#[test]
fn blank_ice_keeps_only_its_subroutines() {
    let blanks = || gadget([Kind::Blanks(installed_ice()).into()]);
    let facing = |ice| {
        inventing(
            Runner,
            blanks(),
            &format!("runner = {{ credits = 3, rig = ['Gadget'] }}\ncorp.hq.ice = [{ice}]"),
        )
    };
    let stopped = facing("'Tollbooth'").then("run hq");
    assert_eq!((stopped.got_in(), stopped.credits(Runner)), (false, 3));
    assert_eq!(facing("{ card = 'Ice Wall', advancement = 2 }").strength_of("Ice Wall"), 1);
    assert!(!facing("'Brân 1.0'").can("run hq; break 2 with Brân 1.0"));
    assert!(!facing("'Ice Wall'").end_turn().can("credit; advance Ice Wall"));
}

#[test]
fn a_blank_card_has_no_static_conditional_or_paid_ability_until_the_blanking_ends() {
    let mut t = inventing(
        Runner,
        gadget([action(for_the_turn(Kind::Blanks(in_rig(Types::HARDWARE)).into()))]),
        "runner.rig = ['Gadget', 'Pennyshaver']",
    );
    t.play("use Gadget; run hq");
    assert_eq!(
        (t.memory_limit(), t.counters("Pennyshaver", Credit), t.can("use Pennyshaver")),
        (4, 0, false)
    );
    assert_eq!(t.end_turn().memory_limit(), 5);
}

#[test]
fn a_blank_card_gets_no_recurring_credits() {
    let board = "phase = 'start'\nrunner.rig = ['Azimat']\ncorp.hq.root = ['Bureau']";
    let t = inventing(Runner, bureau([Kind::Blanks(installed(Runner)).into()]), board);
    assert_eq!(t.counters("Azimat", Credit), 0);
}

#[test]
fn a_card_that_stays_in_play_is_active_until_it_is_trashed() {
    let mut curfew =
        card("Curfew").play(gain(Corp, 1)).when(RunBegins, tag(1)).when(turn_begins(Corp), trash_this());
    curfew.0.stays_in_play = true;
    let mut t = inventing(Corp, [(Types::OPERATION, curfew)], "corp.hq.cards = ['Curfew']");
    assert_eq!((t.play("play Curfew").zone_of("Curfew"), t.credits(Corp)), (Zone::Playing, 1));
    assert_eq!(t.end_turn().play("run rd").tags(), 1);
    assert_eq!(t.end_turn().zone_of("Curfew"), Zone::Archives);
}

#[test]
#[should_panic(expected = "has it printed")]
fn a_paid_ability_cannot_be_gained() {
    inventing(Runner, bureau([ice_gains(Gift::Ability(action(tag(1))))]), "");
}
