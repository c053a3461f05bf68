//! Tallies, the mark, and remembered choices.

use super::*;
use netmate_rules::Chosen as Choice;

#[test]
fn each_card_keeps_its_own_count_of_what_is_about_it() {
    let uses = on(Used).of(Filter::Is(This)).times(Span::Turn).total();
    let mut t = inventing(Runner, gadget([action(gain(Runner, uses))]), "runner.rig = ['2x Gadget']");
    assert_eq!(t.play("use rig1; use rig1; use rig2").credits(Runner), 1 + 2 + 1);
    assert_eq!(t.end_turn().end_turn().play("use rig1").credits(Runner), 5);
}

#[test]
fn a_count_of_the_last_turn_is_kept_until_that_players_next_turn_ends() {
    let runs = on(RunBegins).times(Span::LastTurn(Runner)).total();
    let mut t = inventing(Runner, gadget([paid(FREE, gain(Runner, runs))]), "runner.rig = ['Gadget']");
    let read = |t: &Table| t.then("credit; use Gadget").credits(Runner) - t.then("credit").credits(Runner);
    assert_eq!(read(t.play("run hq; run hq")), 0);
    assert_eq!(read(t.end_turn()), 2);
    assert_eq!(read(t.end_turn().play("run rd")), 2);
    assert_eq!(read(t.end_turn()), 1);
}

#[test]
fn a_count_of_the_last_turn_can_be_a_cards_own() {
    let uses = on(Used).of(Filter::Is(This)).times(Span::LastTurn(Runner)).total();
    let mut t = inventing(Runner, gadget([action(gain(Runner, uses))]), "runner.rig = ['2x Gadget']");
    t.play("use rig1; use rig1").end_turn().end_turn();
    assert_eq!(["use rig1", "use rig2"].map(|step| t.then(step).credits(Runner)), [2, 0]);
}

#[test]
fn the_mark_lasts_the_turn() {
    let cards = gadget([when(on(Successful).at(Site::Mark), gain(Runner, 1))]);
    let mut t =
        inventing_with(Runner, cards, "runner.rig = ['Gadget']", |setup| setup.mark = Some(Server::RD));
    assert_eq!((t.play("run hq").credits(Runner), t.play("run rd").credits(Runner)), (0, 1));
    assert_eq!(t.end_turn().end_turn().play("run rd").credits(Runner), 1);
}

#[test]
fn a_filter_matches_each_kind_of_remembered_choice() {
    let enigma = netmate_cards::pool().titled("Enigma").unwrap();
    let choices: [(Effect, _); 5] = [
        (Op::Remember(Choice::Server(Server::HQ)).into(), 4),
        (Op::Remember(Choice::Subtypes(Subtypes::BARRIER)).into(), 3),
        (Op::Remember(Choice::Type(Types::ICE)).into(), 5),
        (Op::Remember(Choice::Title(enigma)).into(), 2),
        (pick(Runner, Filter::In(Zone::Root), Op::RememberIt).into(), 1),
    ];
    for (choice, matching) in choices {
        let matches = || gain(Runner, count(installed(Corp) & Filter::Chosen));
        let mut t = inventing(
            Runner,
            gadget([action(instructions![matches(), choice, matches()])]),
            r#"runner.rig = ["Gadget"]
            corp.hq = { ice = ["2x Ice Wall", "Enigma"], root = ["Strongbox"] }
            corp.rd.ice = ["Enigma", "Ice Wall"]"#,
        );
        assert_eq!(t.play("use Gadget").credits(Runner), matching, "{choice:?}");
    }
}
