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

#[test]
fn an_agenda_that_is_not_rezzed_is_revealed() {
    let board = "corp.identity = 'Hyoubu Institute: Absolute Clarity'\ncorp.remote = [{ root = ['Offworld Office'] }]";
    assert_eq!(memo(each(installed(Corp), rez_free()), board).then("play Memo").credits(Corp), 1);
}

#[test]
fn ice_that_cannot_be_paid_for_is_revealed() {
    let board = "corp.identity = 'Hyoubu Institute: Absolute Clarity'\ncorp.hq.ice = [{ card = 'Pharos', rezzed = false }]";
    let t = memo(each(installed(Corp), Op::Rez(Some(0.into()), None).into()), board).then("play Memo");
    assert_eq!((t.credits(Corp), t.faceup("Pharos")), (1, false));
}

#[test]
fn each_subroutine_of_one_break_is_heard() {
    let board = "corp.hq.ice = ['Gate']\nrunner = { credits = 2, rig = ['Gadget'] }";
    let gate = || (Types::ICE, card("Gate").subs(4, end_run()));
    let breaker = Kind::Break(breaks(credits(1), 2, Filter::Any)).into();
    let credits_after = |heard: Pattern| {
        let cards = gadget([breaker, when(heard, gain(Runner, 1))]).into_iter().chain([gate()]);
        inventing(Runner, cards, board).then("run hq; break 1 with Gadget x4").credits(Runner)
    };
    assert_eq!(credits_after(on(Broken)), 4);
    assert_eq!(credits_after(first_each_turn(Broken)), 1);
    assert_eq!(credits_after(on(Broken).together()), 1);

    // The Corp's answer to one use comes before the next is paid for.
    let toll = (Types::ICE, gate().1.when_this(Broken, lose(Runner, 1)));
    let t = inventing(Runner, gadget([breaker]).into_iter().chain([toll]), board);
    assert!(!t.can("run hq; break 1 with Gadget x3"));
    assert_eq!(t.then("run hq; break 1 with Gadget x2").credits(Runner), 0);
}

#[test]
fn a_card_fully_breaks_ice_only_by_breaking_all_of_it() {
    let abilities = [
        Kind::Break(breaks(FREE, 1, Filter::Any)).into(),
        when(on(FullyBroken).through(Filter::Is(This)), tag(1)),
    ];
    let board = "corp.hq.ice = ['Enigma']\nrunner.rig = ['Gadget', { card = 'Endurance', power = 2 }]";
    let t = inventing(Runner, gadget(abilities), board);
    assert_eq!(t.then("run hq; break 1 with Gadget; break 2 with Gadget").tags(), 1);
    assert_eq!(t.then("run hq; break 1 with Endurance; done; break 2 with Gadget").tags(), 0);
}

/// rule_active_exception_conditional_move_to_inactive_zone
#[test]
fn cards_that_are_trashed_at_once_all_hear_of_each_other() {
    let cards = |heard: Pattern| {
        bureau([when(heard, tag(1))])
            .into_iter()
            .chain([(Types::OPERATION, card("Memo").play(each(installed(Corp), trash_it())))])
    };
    let board =
        "corp.hq = { cards = ['Memo'], root = ['Bureau'], ice = ['Ice Wall'] }\ncorp.rd.root = ['Bureau']";
    let tags = |heard: Filter| inventing(Corp, cards(on(Trashed).of(heard)), board).then("play Memo").tags();
    assert_eq!(tags(installed(Corp)), 6);
    // One that does not hear of its own trashing is no longer active at the checkpoint.
    assert_eq!(tags(installed_ice()), 0);
}
