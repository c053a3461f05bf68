//! The history that cards ask about.

use crate::recorder::*;
use crate::{corp_turn, position, runner_turn};
use netmate_cards::{history, pool};
use netmate_files::position::read as read_position;
use netmate_replays::{Turn, View};
use netmate_rules::vocab::{Pattern, Span, Tally};
use netmate_rules::{CardId, CardSetup, Flags, Server, Setup, Side, Types, What};
use serde_json::json;

/// By way of the file, which must be able to say it all.
fn setup(game: &Recorder, turn: Turn) -> Setup {
    read_position("file", position(&game.replay(), turn, View::Open).to_toml().as_bytes()).unwrap().setup
}

/// As the game would count it with every card that asks in it.
fn count(setup: &Setup, tally: Tally) -> u64 {
    let mut setup = setup.clone();
    for (face, def) in pool().cards().filter(|(_, def)| !def.tallies.is_empty()) {
        let side = def.side.unwrap();
        if def.is(Types::IDENTITY) {
            let asks = def.tallies.iter().any(|asked| asked.0 == tally);
            setup.players[side].identity =
                asks.then(|| CardSetup::new(face)).or(setup.players[side].identity.take());
        } else {
            setup.players[side].unseen.push(CardSetup::new(face));
        }
    }
    setup.lay_out(pool(), setup.turn, None).unwrap().past(tally, CardId::NONE)
}

fn this_turn(pattern: impl Into<Pattern>) -> Tally {
    pattern.into().times(Span::Turn)
}

fn successes_last_turn(setup: &Setup) -> u64 {
    count(setup, this_turn(What::Successful).over(Span::LastTurn(Side::Runner)))
}

#[test]
fn a_successful_run_is_remembered_until_the_runners_next_turn_ends() {
    let remembered = |runner_does: fn(&mut Recorder)| {
        let mut game = Recorder::new(&[], &[]);
        game.place("/corp/servers/hq/content", "Flagship", json!({"installed": true, "rezzed": true}));
        for turn in [runner_does, |_| {}, |_| {}] {
            game.corp_turn("Ping");
            game.runner_turn();
            turn(&mut game);
            game.end_run();
        }
        let turns = [corp_turn(2), runner_turn(2), corp_turn(3)];
        turns.map(|turn| successes_last_turn(&setup(&game, turn)))
    };
    // The run succeeds and ends in one entry.
    assert_eq!(remembered(|game| game.breach("Archives")), [1, 1, 0]);
    assert_eq!(remembered(|game| game.run("Archives")), [0; 3]);
    assert_eq!(remembered(|game| game.breach("HQ")), [0; 3]);
    let undone = |game: &mut Recorder| {
        let start = game.states.len() - 1;
        game.breach("Archives");
        game.end_run();
        game.undo_to(start);
    };
    assert_eq!(remembered(undone), [0; 3]);
    let feigned = |game: &mut Recorder| {
        game.run("Archives");
        game.put("/log", json!({"user": {"username": "runner"}, "text": "runner breaches Archives."}));
    };
    assert_eq!(remembered(feigned), [0; 3]);
}

#[test]
fn each_run_of_the_last_turn_is_remembered_on_the_server_where_it_ended() {
    let mut game = Recorder::new(&[], &[]);
    game.corp_turn("Ping");
    game.runner_turn();
    game.run("R&D");
    game.end_run();
    // Moved to another server, and over, within one entry.
    game.run("Archives");
    game.say("runner approaches HQ.");
    game.say("runner breaches HQ.");
    game.end_run();
    // Another server is breached instead, and the next run begins within the same entry.
    game.run("Archives");
    game.state["run"]["phase"] = json!("success");
    game.entry(&["runner approaches Archives.", "runner breaches R&D."]);
    game.breach("Server 2");
    game.end_run();
    game.corp_turn("Ping");
    game.runner_turn();
    game.corp_turn("Ping");
    let replay = game.replay();
    let runs = |turn| -> Vec<_> {
        replay.runs_before(turn).unwrap().iter().map(|run| (run.server, run.successful)).collect()
    };
    let made = [(Server::RD, false), (Server::HQ, true), (Server::ARCHIVES, true), (Server::remote(2), true)];
    assert_eq!([corp_turn(2), runner_turn(2)].map(runs), [made, made]);
    assert_eq!([runner_turn(1), corp_turn(3)].map(runs), [[], []]);
    let file = position(&replay, corp_turn(2), View::Open).to_json();
    let lists =
        json!({"runs": ["hq", "rd", "archives", "remote"], "successful_runs": ["hq", "archives", "remote"]});
    assert_eq!(file["runner"]["last_turn"], lists);
}

#[test]
fn a_stolen_agenda_is_remembered_until_the_runners_next_turn_ends() {
    let mut game = Recorder::new(&[], &[]);
    game.corp_turn("Ping");
    game.runner_turn();
    game.breach("R&D");
    game.steal_from_rd("Offworld Office");
    game.end_run();
    // Not stolen, as with Film Critic.
    game.place("/runner/scored", "Superconducting Hub", json!({}));
    game.entry(&[]);
    game.corp_turn("Ping");
    game.turn_with("runner", |game| {
        game.breach("R&D");
        game.steal_from_rd("Send a Message");
        game.end_run();
    });
    game.corp_turn("Ping");
    game.runner_turn();
    game.corp_turn("Ping");
    let points = history::printed_points(What::Stolen, Span::LastTurn(Side::Runner));
    let turns = [corp_turn(2), runner_turn(2), corp_turn(3), corp_turn(4)];
    assert_eq!(turns.map(|turn| count(&setup(&game, turn), points)), [2, 2, 3, 0]);
    let file = position(&game.replay(), runner_turn(2), View::Open).to_json();
    assert_eq!(
        file["runner"]["this_turn"]["happened"],
        json!([{"what": "stolen", "card": "Send a Message"}])
    );
}

#[test]
fn an_operation_is_counted_once_however_it_came_to_be_played() {
    let played = |lines: &[&str]| {
        let mut game = Recorder::new(&[], &[]);
        game.turn_with("corp", |game| game.entry(lines));
        count(&setup(&game, corp_turn(1)), this_turn(history::operations_played()))
    };
    let announced = "corp uses Plutus to play Hedge Fund from Archives.";
    assert_eq!(played(&[announced]), 0);
    assert_eq!(played(&[announced, "corp pays 5 [Credits] to play Hedge Fund."]), 1);
    assert_eq!(
        played(&["corp plays Shipment from SanSan from Archives.", "corp plays Shipment from Kaguya."]),
        2
    );
    assert_eq!(played(&["corp plays Hedge Fund at no cost."]), 1);
}

#[test]
fn an_undone_turn_is_imported_as_it_was_played_the_second_time() {
    let mut game = Recorder::new(&[], &[]);
    game.corp_turn("Ping");
    game.runner_turn();
    game.breach("HQ");
    game.end_run();
    let between_turns = game.states.len();
    game.corp_turn("Ping");
    game.act(1, "gain 1 [Credits]");
    (0..100).for_each(|_| game.entry(&[]));
    game.entry(&["[!]corp uses a command: /undo-turn"]);
    game.undo_to(between_turns);
    assert_eq!(game.replay().turns(), [corp_turn(1), runner_turn(1)]);
    game.turn_with("corp", |game| game.add("/corp/credit", 3));
    let again = setup(&game, corp_turn(2));
    assert_eq!((again.players[Side::Corp].credits, successes_last_turn(&again)), (8, 1));
}

#[test]
fn what_the_corp_does_before_its_action_phase_counts_for_the_turn() {
    let mut game = Recorder::new(&["Caveat Emptor"], &[]);
    game.place(ROOT, "Offworld Office", json!({"installed": true, "advance-counter": 4}));
    game.add("/runner/tag/total", 1);
    game.turn_with("corp", |game| {
        let agenda = game.take(ROOT, "Offworld Office");
        game.win_agenda("corp", agenda);
        game.entry(&[]);
        game.add("/runner/tag/total", -1);
        game.place(ICE, "Ping", json!({"installed": "this-turn"}));
        game.entry(&[
            "corp pays 5 [Credits] to play Caveat Emptor from Archives.",
            "corp uses Caveat Emptor to gain 6 [Credits].",
        ]);
    });
    game.runner_turn();
    let tallies = [
        this_turn(history::agendas_taken()),
        history::printed_points(What::Scored, Span::Turn),
        this_turn(history::old_agendas_scored()),
        this_turn(What::TagsRemoved),
        this_turn(history::operations_played()),
        this_turn(history::card_incomes()),
        this_turn(What::TagsTaken),
    ];
    let (now, next) = (setup(&game, corp_turn(1)), setup(&game, runner_turn(1)));
    assert_eq!(tallies.map(|tally| count(&now, tally)), [1, 2, 1, 1, 1, 1, 0]);
    assert_eq!(tallies.map(|tally| count(&next, tally)), [0; 7]);
    assert_eq!([&now, &next].map(|setup| setup.players[Side::Runner].next_clicks), [-1, 0]);
    assert_eq!(now.servers[3].ice[0].flags, Flags::THIS_TURN);
    assert_eq!(now.players[Side::Corp].scored[0].flags, Flags::THIS_TURN);
    assert_eq!(next.players[Side::Corp].scored[0].flags, Flags::empty());
}

#[test]
fn a_once_per_turn_ability_that_was_used_early_is_spent() {
    let mut game = Recorder::new(&[], &["Unity"]);
    game.place("/runner/rig/hardware", "Madani", json!({"installed": true}));
    game.corp_turn("Ping");
    game.turn_with("runner", |game| {
        game.install(GRIP, "Unity", PROGRAMS);
        game.say("runner pays 3 [Credits] to use Madani to install Unity.");
    });
    game.corp_turn("Ping");
    game.runner_turn();
    let spent = |turn| {
        let setup = setup(&game, turn);
        (setup.rig[1].flags, count(&setup, this_turn(history::programs_installed())))
    };
    assert_eq!([1, 2].map(runner_turn).map(spent), [(Flags::USED, 1), (Flags::empty(), 0)]);
}
