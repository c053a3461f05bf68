//! `chosen`, `mark`, `play_area` and `lingering`.

use crate::round_trip::{assert_round_trips, assert_snapshot_round_trips};
use crate::{MEMORY, MEMORY_JSON, face, read, this_turn};
use netmate_cards::history::*;
use netmate_cards::pool;
use netmate_rules::vocab::{Span, Until};
use netmate_rules::*;

#[test]
fn the_stored_sample_keeps_its_meaning() {
    for position in [read(MEMORY), read(MEMORY_JSON)] {
        let state = position.lay_out().unwrap();
        let (rig, remote) = (state.zone(Zone::Rig), Server::remote(1));
        let choices = [
            Chosen::Card(state.ice(remote)[0]),
            Chosen::Card(state.ice(Server::HQ)[0]),
            Chosen::Subtypes(Subtypes::CODE_GATE),
        ];
        assert_eq!([0, 1, 2].map(|index| state.chosen(rig[index])), choices.map(Some));
        assert_eq!(state.chosen(state.identity(Side::Corp).unwrap()), Some(Chosen::Server(Server::RD)));
        assert_eq!((state.mark(), state.zone(Zone::Playing).len()), (Some(Server::ARCHIVES), 2));
        let last_turn = Span::LastTurn(Side::Runner);
        let tallies = [
            this_turn(hq_breaches()),
            printed_points(What::Stolen, last_turn),
            this_turn(What::Successful).over(last_turn),
        ];
        assert_eq!(tallies.map(|tally| state.past(tally, CardId::NONE)), [1, 5, 1]);
        assert_eq!(state.past(this_turn(advances_of_this()), state.root(remote)[0]), 2);
        let LingeringSetup { source, until, on, number, .. } = position.setup.lingering[0];
        assert_eq!((source, until), (face("Tinkering"), Until::NextTurnEnds(Side::Corp)));
        assert_eq!((on, number), (Some(Spotted::Ice(Server::HQ, 0)), 2));
        assert_eq!(position.to_json(), read(MEMORY).to_json());
        assert_snapshot_round_trips(state.snapshot());
    }
}

fn choosing(chooser: &str, chosen: &str) -> netmate_files::position::Position {
    read(&format!(
        "turn = 'runner'\nrunner.rig = [{{ card = '{chooser}', chosen = '{chosen}' }}, '2x Leech']\n\
         corp.rd.ice = ['Tithe']\n[[corp.remote]]\nice = ['2x Ping']\nroot = ['Nico Campaign']"
    ))
}

#[test]
fn a_place_is_read_in_the_words_of_a_position_or_of_a_move() {
    let inner = Spotted::Ice(Server::remote(1), 1);
    for (text, spotted) in [
        ("s1 ice 2", inner),
        ("s1.ice2", inner),
        ("Server 1, ice 2", inner),
        ("remote 1 ice 2", inner),
        ("R&D ice 1", Spotted::Ice(Server::RD, 0)),
        ("s1 root 1", Spotted::Root(Server::remote(1), 0)),
        ("rig3", Spotted::Rig(2)),
        ("tithe", Spotted::Titled(face("Tithe"), None)),
        ("Ping #2", Spotted::Titled(face("Ping"), Some(1))),
    ] {
        let position = choosing("Femme Fatale", text);
        assert_eq!(position.setup.rig[0].chosen, Some(ChosenSetup::Card(spotted)), "{text}");
        assert_round_trips(&position);
        assert_snapshot_round_trips(position.lay_out().unwrap().snapshot());
    }
}

#[test]
fn an_unsupported_card_can_have_chosen_anything() {
    for (text, chosen) in [
        ("s1", Some(ChosenSetup::Other(Chosen::Server(Server::remote(1))))),
        ("Event", Some(ChosenSetup::Other(Chosen::Type(Types::EVENT)))),
        ("sentry", Some(ChosenSetup::Other(Chosen::Subtypes(Subtypes::SENTRY)))),
        ("Carmen", Some(ChosenSetup::Other(Chosen::Title(face("Carmen"))))),
        ("rd ice 1", Some(ChosenSetup::Card(Spotted::Ice(Server::RD, 0)))),
        ("Grail", Some(ChosenSetup::Other(Chosen::Subtypes(Subtypes::GRAIL)))),
    ] {
        let position = choosing("Chameleon", text);
        assert_eq!(position.setup.rig[0].chosen, chosen, "{text}");
        assert_round_trips(&position);
        assert_snapshot_round_trips(position.lay_out().unwrap().snapshot());
    }
}

#[test]
fn every_lingering_effect_of_every_card_can_be_given() {
    let mut effects = 0;
    for (_, def) in pool().cards() {
        for (index, (ability, _)) in def.lingering().into_iter().enumerate() {
            let position = read(&format!(
                "turn = 'corp'\nlingering = [{{ card = '{}', nth = {}, on = 'Tithe', number = 3 }}]\n\
                 corp.hq.ice = ['Tithe']",
                def.id,
                index + 1
            ));
            let state = position.lay_out().unwrap();
            assert_eq!(state.lingering().map(|effect| effect.0).collect::<Vec<_>>(), [ability]);
            assert_round_trips(&position);
            assert_snapshot_round_trips(state.snapshot());
            effects += 1;
        }
    }
    assert!(effects > 0);
}
