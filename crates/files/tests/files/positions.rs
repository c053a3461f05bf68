use crate::{EVERY_KEY, EVERY_KEY_JSON, count, face, read, this_turn};
use netmate_cards::history::*;
use netmate_files::position::{self, Answer};
use netmate_rules::vocab::Span;
use netmate_rules::{Chosen, ChosenSetup, Counter, Face, Flags, Server, Servers, Side, What};

#[test]
fn stored_files_keep_their_meaning() {
    for position in [read(EVERY_KEY), read(EVERY_KEY_JSON)] {
        let setup = &position.setup;
        let (runner, corp) = (&setup.players[Side::Runner], &setup.players[Side::Corp]);
        assert_eq!((setup.turn, position.side, position.within), (Side::Corp, Side::Runner, 2));
        assert_eq!(position.answer, Some(Answer { mate: Some(false), odds: Some("1/3".into()) }));
        assert_eq!(position.assumptions, ["The Corp holds no ice."]);
        assert_eq!((setup.points_to_win, setup.tags, setup.core_damage, setup.bad_publicity), (12, 2, 1, 1));
        assert_eq!((runner.clicks, runner.next_clicks, runner.points), (Some(1), -1, -1));
        assert_eq!(runner.credits, 10u64.pow(18));
        assert_eq!(runner.identity.as_ref().unwrap().flags, Flags::FLIPPED);
        assert_eq!(
            corp.identity.as_ref().unwrap().chosen,
            Some(ChosenSetup::Other(Chosen::Server(Server::RD)))
        );
        assert_eq!((runner.deck[1].count, runner.deck[1].flags), (2, Flags::SHUFFLED));
        assert_eq!((corp.deck[1].face, corp.deck[1].count), (Face::BLANK, 10u64.pow(12)));
        assert_eq!(
            (setup.rig[1].flags, &setup.rig[1].counters[..]),
            (Flags::USED, &[(Counter::Power, 2)][..])
        );
        assert_eq!(setup.rig[3].hosted[0].installed, Some(false));
        assert_eq!(
            (setup.servers[0].ice[0].face, setup.servers[0].ice[0].faceup),
            (face("Karunā"), Some(false))
        );
        assert_eq!(setup.servers[3].root[0].flags, Flags::THIS_TURN);
        assert_eq!(setup.servers[3].root[0].past, [(this_turn(advances_of_this()), 1)]);
        assert_eq!(setup.servers[5].root[0].counters, [(Counter::BadPublicity, 2)]);
        let runs = [
            this_turn(runs_on(Servers::HQ)),
            this_turn(successes_on(Servers::HQ)),
            this_turn(runs_on(Servers::ARCHIVES)),
            this_turn(What::Successful).over(Span::LastTurn(Side::Runner)),
        ];
        assert_eq!(runs.map(|tally| count(setup, tally)), [1, 0, 1, 1]);
        assert_eq!(count(setup, this_turn(operations_played())), 1);
        assert_eq!(position.to_json(), read(EVERY_KEY).to_json());
    }
}

#[test]
fn an_untidy_file_is_written_back_tidy() {
    let typed = "Turn\u{a0}= ' Runner '\nphase = 'ACTION'\n[RUNNER]\nclicks = 4\nCredits = '5'\ngrip = 'carmen x2'\n\
        This_Turn.runs = ['R&D']\n[Corp.R&D]\ncards = []\n[[Corp.Remote]]\nice = [{ card = 'karuna', rezzed = False }]\n\
        [[corp.remote]]\nice = [{ card = 'TITHE', rezzed = true }, '0x Palisade']";
    let tidy = "format = 1\nturn = \"runner\"\n\n[runner]\ncredits = 5\ngrip = [\"2x Carmen\"]\n\n\
        [runner.this_turn]\nruns = [\"rd\"]\n\n[corp.rd]\ncards = []\n\n\
        [[corp.remote]]\nice = [{ card = \"Karunā\", rezzed = false }]\n\n[[corp.remote]]\nice = [\"Tithe\"]\n";
    assert_eq!(read(typed).to_toml(), tidy);
}

#[test]
fn json_has_card_tables_and_exact_numbers() {
    let json =
        read("turn = 'corp'\n[corp]\ncredits = 9007199254740993\nhq.cards = ['9007199254740992x Blank']")
            .to_json();
    let corp = serde_json::json!({
        "credits": "9007199254740993",
        "hq": { "cards": [{ "card": "Blank", "count": 9007199254740992u64 }] },
    });
    assert_eq!(json["corp"], corp);
}

#[test]
fn a_scored_agenda_counts_once_however_it_is_given() {
    let marked = "scored = [{ card = 'Offworld Office', scored_this_turn = true }, 'Offworld Office']";
    let named = "this_turn.scored = ['Offworld Office']";
    for (keys, old) in [
        (marked.to_owned(), 0),
        (format!("{marked}\n{named}"), 1),
        (format!("scored = ['2x Offworld Office']\n{named}"), 1),
        (
            format!(
                "{marked}\nthis_turn.scored = [{{ card = 'Offworld Office', installed_this_turn = true }}]"
            ),
            0,
        ),
    ] {
        let setup = read(&format!("turn = 'corp'\n[corp]\n{keys}")).setup;
        let tallies = [
            this_turn(agendas_taken()),
            printed_points(What::Scored, Span::Turn),
            this_turn(old_agendas_scored()),
        ];
        assert_eq!(tallies.map(|tally| count(&setup, tally)), [1, 2, old], "{keys}");
        let fresh = setup.players[Side::Corp].scored.iter().filter(|card| card.flags == Flags::THIS_TURN);
        assert_eq!(fresh.map(|card| card.count).sum::<u64>(), 1, "{keys}");
    }
}

#[test]
fn a_successful_run_on_hq_breached_it_unless_the_file_says_otherwise() {
    let breaches = |keys: &str| {
        let text = format!("turn = 'runner'\n[runner.this_turn]\nsuccessful_runs = ['hq']\n{keys}");
        count(&read(&read(&text).to_toml()).setup, this_turn(hq_breaches()))
    };
    assert_eq!((breaches(""), breaches("hq_breaches = 0")), (1, 0));
    let told = |count| breaches(&format!("happened = [{{ what = 'breached', at = 'hq', count = {count} }}]"));
    assert_eq!([0, 1, 2].map(told), [0, 1, 2]);
}

#[test]
fn a_question_with_a_mandatory_draw_needs_rd() {
    for (turn, phase, side, within, draws) in [
        ("runner", "action", Side::Runner, 1, false),
        ("runner", "start", Side::Runner, 1, false),
        ("runner", "action", Side::Runner, 2, true),
        ("runner", "action", Side::Corp, 1, true),
        ("corp", "action", Side::Corp, 1, false),
        ("corp", "action", Side::Runner, 1, false),
        ("corp", "action", Side::Corp, 2, true),
        ("corp", "start", Side::Corp, 1, true),
        ("corp", "start", Side::Runner, 1, true),
    ] {
        let text = format!("turn = '{turn}'\nphase = '{phase}'\n[corp.rd]\nice = ['Tithe']\n");
        let mut position = read(&read(&text).to_toml());
        (position.side, position.within) = (side, within);
        assert_eq!(position.start().is_err(), draws, "{text}{side} {within}");
        assert_eq!(read(&(text + "cards = []")).check_question(side, within), Ok(()));
    }
    assert!([0, 1001].iter().all(|&within| read(EVERY_KEY).check_question(Side::Corp, within).is_err()));
}

#[test]
fn unsupported_cards_are_named_all_at_once() {
    let position = read(
        "turn = 'runner'\ncorp.unseen = ['Komainu', 'Tithe']\nrunner.grip = ['Apocalypse', 'Apocalypse']\n\
         corp.hq.ice = [{ card = 'Tithe', hosted = ['Knight'] }]\n\
         runner.play_area = ['Employee Strike']\nlingering = ['Tinkering']",
    );
    assert_eq!(position.unsupported(), ["Apocalypse", "Employee Strike", "Knight", "Komainu", "Tinkering"]);
    let error = position.require_supported().unwrap_err();
    assert!(error.to_string().starts_with("test:2:16: netmate does not support \"Apocalypse\", \"Employee"));
    assert!(error.fix().unwrap().contains("--blank-unsupported"));
    assert_eq!(read("turn = 'runner'\nrunner.grip = ['Blank']").require_supported(), Ok(()));
}

#[test]
fn a_hosted_unknown_may_be_listed_as_the_runners() {
    let board =
        |unseen| format!("turn = 'runner'\nrunner.rig = [{{ card = 'Detente', hosted = ['?'] }}]\n{unseen}");
    let owner = |unseen| {
        let position = read(&board(unseen));
        crate::round_trip::assert_round_trips(&position);
        let state = position.lay_out().unwrap();
        state.unknowns().map(|id| state.card(id).owner()).next().unwrap()
    };
    assert_eq!(owner("runner.unseen = ['Blank']"), Side::Runner);
    assert_eq!(owner("runner.unseen = ['Blank']\ncorp.unseen = ['Blank']"), Side::Corp);
    let error = position::read("test", board("").as_bytes()).unwrap_err();
    assert!(error.to_string().contains("the Corp has 1"), "{error}");
}

#[test]
fn the_manuals_examples_start() {
    let manual =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/positions.md")).unwrap();
    let examples: Vec<&str> = manual.split("```").filter_map(|block| block.strip_prefix("toml")).collect();
    assert!(!examples.is_empty());
    for example in examples {
        assert_eq!(read(example).start().err(), None);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_cases_start_and_round_trip() {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/cases")).unwrap();
    let files = folders.flat_map(|folder| std::fs::read_dir(folder.unwrap().path()).unwrap());
    let files: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    assert!(!files.is_empty());
    for file in files {
        let position = position::read(&file.to_string_lossy(), &std::fs::read(&file).unwrap()).unwrap();
        assert_eq!(position.start().err(), None);
        crate::round_trip::assert_round_trips(&position);
    }
}
