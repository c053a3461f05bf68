//! How long lingering effects last.

use super::*;

fn roomier(until: Until) -> Effect {
    Op::Linger(raises(RunnerHandSize, Filter::Any, 1), until).into()
}

#[test]
fn each_duration_of_turns_ends_at_its_moment() {
    let durations = [
        (Until::TurnEnds, 1),
        (Until::NextTurnBegins(Corp), 1),
        (Until::NextTurnEnds(Corp), 2),
        (Until::NextTurnBegins(Runner), 2),
        (Until::NextTurnEnds(Runner), 3),
    ];
    for (until, turns) in durations {
        let mut t = inventing(Runner, gadget([action(roomier(until))]), "runner.rig = ['Gadget']");
        t.play("use Gadget");
        for turn in 0..4 {
            assert_eq!(t.hand_size(Runner), if turn < turns { 6 } else { 5 }, "{until:?}, turn {turn}");
            t.end_turn();
        }
    }
}

#[test]
fn an_effect_until_a_turn_begins_covers_the_window_before_that() {
    let mut t = inventing(
        Runner,
        gadget([action(Op::Linger(forbids(Scored), Until::NextTurnBegins(Corp)))]),
        "runner.rig = ['Gadget']\ncorp.remote = [{ root = [{ card = 'Greenmail', advancement = 2 }] }]",
    );
    assert_eq!(t.clone().waste_clicks().size(Zone::Hq), 0);
    assert_eq!(
        t.play("use Gadget").waste_clicks().size(Zone::Hq),
        1,
        "the Corp was not asked before its draw"
    );
    assert!(t.can("score Greenmail"));
}

#[test]
fn effects_for_an_encounter_or_a_run_end_with_it_and_need_one() {
    for (until, after_the_ice) in [(Until::EncounterEnds, 5), (Until::RunEnds, 6)] {
        let board = "runner.rig = ['Gadget']\ncorp.hq.ice = ['Whitespace']\nrunner.credits = 10";
        let mut t = inventing(Runner, gadget([paid(FREE, roomier(until))]), board);
        assert_eq!(t.play("use Gadget").hand_size(Runner), 5);
        assert_eq!(t.begin("run hq").meet_ice().begin("use Gadget").hand_size(Runner), 6);
        assert_eq!(t.begin("continue").hand_size(Runner), after_the_ice);
        assert_eq!(t.settle().hand_size(Runner), 5);
    }
}

#[test]
fn a_delayed_ability_that_is_made_twice_resolves_twice() {
    let reward = when(Successful, gain(Runner, 1));
    for (ability, credits) in [(reward, 4), (reward.once(), 2)] {
        let mut t = inventing(Runner, gadget([action(for_the_turn(ability))]), "runner.rig = ['Gadget']");
        assert_eq!(t.play("use Gadget; use Gadget; run hq; run hq").credits(Runner), credits);
    }
}

/// rule_trigger_condition_checked
#[test]
fn two_alike_happenings_in_one_instruction_trigger_twice_unless_they_count_as_one() {
    for (pattern, credits) in [(on(Flipped), 2), (on(Flipped).together(), 1)] {
        let abilities = [action(at_once![Op::Flip, Op::Flip]), when(pattern, gain(Runner, 1))];
        let mut t = inventing(Runner, gadget(abilities), "runner.rig = ['Gadget']");
        assert_eq!(t.play("use Gadget").credits(Runner), credits);
    }
}

/// rule_draw_checkpoint
#[test]
fn drawn_cards_reach_the_hand_after_a_checkpoint() {
    let abilities =
        [action(draw(Runner, 2)), when(Drawn, gain(Runner, count(in_hand(Runner)).times(10).plus(N)))];
    let mut t = inventing(Runner, gadget(abilities), "runner = { rig = ['Gadget'], grip = ['Blank'] }");
    assert_eq!((t.play("use Gadget").credits(Runner), t.size(Zone::Grip)), (12, 3));
}
