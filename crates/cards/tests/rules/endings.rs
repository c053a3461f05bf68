//! Each way for a game to end.

use crate::table::*;

#[test]
fn seven_points_win_before_anything_triggers() {
    let t = scoring("Offworld Office", "corp.points = 5");
    assert_eq!((t.winner(), t.credits(Corp)), (Some((Corp, Points)), 0));
    let mut t = runner_turn("runner.points = 5\ncorp.hq.cards = ['Tomorrowʼs Headline']");
    assert_eq!((t.play("run hq").winner(), t.tags()), (Some((Runner, Points)), 0));
    assert_eq!(scoring("Offworld Office", "corp.points = 4").winner(), None);
}

#[test]
fn a_position_can_set_the_points_to_win() {
    assert_eq!(scoring("Offworld Office", "points_to_win = 2").winner(), Some((Corp, Points)));
}

#[test]
fn damage_flatlines_only_beyond_the_grip() {
    assert_eq!(facing("Tithe", "runner.grip = ['Blank']").play("run hq").winner(), None);
    assert_eq!(facing("Tithe", "").play("run hq").winner(), Some((Corp, Flatline)));
}

#[test]
fn a_negative_hand_size_flatlines_in_the_runners_discard_step() {
    assert_eq!(runner_turn("runner.core_damage = 5").end_turn().winner(), None);
    let mut t = corp_turn("runner.core_damage = 6");
    assert_eq!(t.end_turn().winner(), None);
    assert_eq!(t.end_turn().winner(), Some((Corp, Flatline)));
}

#[test]
fn the_corp_loses_by_having_to_draw_from_an_empty_rd() {
    let mut t = corp_turn("corp.rd.cards = ['Ping']\ncorp.hq.cards = ['Sprint']");
    assert_eq!(t.then("play Sprint").winner(), Some((Runner, EmptyDeck)));
    assert_eq!(t.play("draw").end_turn().winner(), None);
    assert_eq!(t.end_turn().winner(), Some((Runner, EmptyDeck)));
}

#[test]
fn the_runner_does_not_lose_to_an_empty_stack() {
    let mut t = runner_turn("runner.stack = ['Leech']");
    assert_eq!((t.play("draw; draw").winner(), t.size(Grip)), (None, 1));
}

#[test]
fn both_players_at_seven_points_is_a_draw() {
    use netmate_rules::vocab::*;
    use netmate_rules::*;
    // No supported card raises both scores at once, so this one is made up.
    let printed =
        |title, kind| Printed { title, kind, side: Some(Corp), points: Some(7), ..Printed::default() };
    let award = |card, side| Effect::from(Op::Put(card, Place::ScoreArea(side)));
    let share = at_once![each(in_hand(Corp), award(Which::It, Runner)), award(Which::This, Corp)];
    let pool: &Pool = Box::leak(Box::new(Pool::new([CardDef {
        printed: printed("Truce", Types::OPERATION),
        play: Some(share),
        supported: true,
        ..CardDef::default()
    }])));
    let mut setup = Setup::new(Corp);
    setup.players[Corp].hand = vec![CardSetup::new(pool.titled("Truce").unwrap()).times(2)];
    let mut state = setup.start(pool, Corp, None).unwrap();
    state.play(&Move::Play(state.zone(Hq)[0]));
    assert_eq!(state.status(), Status::Over(Outcome::Drawn));
}

#[test]
fn the_game_stops_when_the_askers_last_turn_ends() {
    let setup = runner_turn("").snapshot();
    for (asker, turns, clicks) in [(Runner, 1, 4), (Corp, 1, 7), (Runner, 2, 11)] {
        let mut state = setup.start(netmate_cards::pool(), asker, Some(turns)).unwrap();
        (0..clicks).for_each(|_| state.play(&netmate_rules::Move::Credit));
        assert_eq!(state.status(), Status::Over(Outcome::OutOfTurns));
    }
}
