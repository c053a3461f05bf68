//! General words at the edges of their use.

use super::*;

fn memo(effect: impl Into<Effect>, toml: &str) -> Table {
    let toml = format!("corp.hq.cards = ['Memo']\n{toml}");
    inventing(Corp, [(Types::OPERATION, card("Memo").play(effect))], &toml)
}

#[test]
fn an_agenda_is_shown_and_not_rezzed() {
    let t = memo(each(installed(Corp), rez_free()), "corp.remote = [{ root = ['Offworld Office'] }]")
        .then("play Memo");
    assert!(!t.faceup("Offworld Office") && t.saw(Runner, "Offworld Office"));
}

#[test]
fn a_card_is_emptied_only_of_what_it_was_loaded_with() {
    let board = "corp.remote = [{ root = [{ card = 'Nico Campaign', rezzed = false, advancement = 1 }] }]";
    for counter in [Advancement, Credit] {
        let t = memo(each(installed(Corp), Op::Remove(It, counter, 1.into()).into()), board);
        assert_eq!(t.then("play Memo").zone_of("Nico Campaign"), Zone::Root);
    }
}

#[test]
fn derezzing_encountered_ice_ends_the_encounter_audibly() {
    let gate = card("Gate").when_this(Encountered, Op::Derez(This)).when_this(EncounterEnds, tag(1));
    let t = inventing(Runner, [(Types::ICE, gate)], "corp.hq.ice = ['Gate']");
    let mut ended = false;
    let mut state = (*t).clone();
    state.play_logged(
        &netmate_rules::Move::Run(Server::HQ),
        &mut |_: &netmate_rules::State, event: netmate_rules::Event| {
            ended |= matches!(event, netmate_rules::Event::Happened(it) if it.what == EncounterEnds);
        },
    );
    assert!(ended);
}

#[test]
fn a_ban_about_a_card_ends_when_that_is_uninstalled() {
    let ban = for_the_turn(forbids(on(Rezzed).of(Filter::Is(It))));
    let again =
        instructions![each(installed(Corp), at_once![ban, put(Place::Hand)]), install(Corp, in_hand(Corp))];
    let board = "corp.credits = 2\ncorp.remote = [{ root = [{ card = 'Nico Campaign', rezzed = false }] }]";
    let mut t = memo(again, board);
    assert!(t.play("play Memo").legal().contains(&"rez Nico Campaign".to_owned()));
}

#[test]
fn a_delayed_ability_outlives_a_card_that_it_does_not_name() {
    let later = at_once![for_the_turn(when(turn_ends(Corp), tag(1))), trash_it()];
    let mut t = memo(each(installed(Corp), later), "corp.hq.ice = ['Ice Wall']");
    assert_eq!(t.play("play Memo").end_turn().tags(), 1);
}

#[test]
fn subroutines_from_other_cards_come_after_those_that_ice_gives_itself() {
    let t = crate::table::facing("{ card = 'Winchester', hosted = ['Sub Boost'] }", "");
    let subroutines = t.subroutines(t.find("Winchester"));
    assert!(matches!((*subroutines[2].effect, *subroutines[3].effect), (Op::Trace(..), Op::EndRun)));
}

#[test]
fn hosted_credits_know_the_manner_of_a_deed() {
    let purse = card("Purse").with(spendable(on(Trashed).how(How::TrashCost)));
    let board =
        "runner.rig = [{ card = 'Purse', credits = 2 }]\ncorp.remote = [{ root = ['Nico Campaign'] }]";
    assert!(inventing(Runner, [(Types::RESOURCE, purse)], board).can("run s1; trash"));
}

#[test]
fn each_use_of_a_breaker_in_one_move_has_its_next_instruction() {
    let probe = card("Probe")
        .with(Kind::Break(Breaker { after: Some(tag(1)), ..breaks(credits(1), 1, Filter::Any) }));
    let board = "runner = { credits = 2, rig = ['Probe'] }\ncorp.hq.ice = [{ card = 'Echo', power = 2 }]";
    let t = inventing(Runner, [(Types::PROGRAM, probe)], board);
    assert_eq!(t.then("run hq; break 1 with Probe x2").tags(), 2);
}
