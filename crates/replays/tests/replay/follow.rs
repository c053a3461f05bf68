//! Finding the moves of a game, and what positions take from them.

use crate::recorder::*;
use crate::{corp_turn, example, position, runner_turn, titles};
use netmate_files::{notation, position as position_file};
use netmate_replays::{Decks, FollowedTurn, Replay, Turn, View};
use netmate_rules::{Flags, Side, Status};
use serde_json::{Value, json};

const RESOURCES: &str = "/runner/rig/resource";

fn follow(game: &Recorder) -> Vec<FollowedTurn> {
    game.replay().follow(&Decks::default()).unwrap()
}

fn moves(followed: &FollowedTurn) -> String {
    followed.line.as_ref().unwrap().moves().0.join("; ")
}

fn lost(turns: &[FollowedTurn]) -> Vec<(Turn, &str)> {
    turns.iter().filter_map(|turn| Some((turn.turn, turn.line.as_ref().err()?.as_str()))).collect()
}

/// Each move must be legal at once, and they must lead to the same board as the line.
pub fn assert_plays_from_its_import(replay: &Replay, decks: &Decks, followed: &FollowedTurn) {
    let line = followed.line.as_ref().unwrap();
    let file = replay.position(followed.turn, View::Open, decks).unwrap().to_toml();
    let mut state = position_file::read("import", file.as_bytes()).unwrap().start().unwrap();
    let mut original = line.start.clone();
    let own_moves = line.moves().0;
    for (index, (text, step)) in own_moves.iter().zip(&line.steps).enumerate() {
        state.take(&notation::read(&state, text).unwrap_or_else(|error| panic!("{text}: {error:?}")));
        original.take(step);
        if index + 1 < own_moves.len() {
            assert_eq!(state.snapshot(), original.snapshot(), "after {text}");
        }
    }
    assert!(matches!(state.status(), Status::Over(_)));
}

fn take_credits(game: &mut Recorder, clicks: u32) {
    (0..clicks).for_each(|_| game.act(1, "gain 1 [Credits]"));
}

/// Three rounds of taking credits, but for the Runner's first turn.
fn game_with(first_turn: impl FnOnce(&mut Recorder)) -> Recorder {
    let mut game = Recorder::new(&["Hedge Fund"], &["Cleaver", "Telework Contract"]);
    game.corp_turn("Palisade");
    take_credits(&mut game, 3);
    game.runner_turn();
    first_turn(&mut game);
    for drawn in ["Whitespace", "Tithe"] {
        game.corp_turn(drawn);
        take_credits(&mut game, 3);
        game.runner_turn();
        take_credits(&mut game, 4);
    }
    game
}

fn install_cleaver(price: i64) -> Recorder {
    game_with(|game| {
        take_credits(game, 1);
        game.install(GRIP, "Cleaver", PROGRAMS);
        game.act(-price, "install Cleaver");
        take_credits(game, 2);
    })
}

#[test]
fn the_example_is_followed_with_chance_as_it_fell() {
    let replay = example::game().replay();
    let turns = replay.follow(&Decks::default()).unwrap();
    assert_eq!((turns.len(), lost(&turns)), (6, vec![]));
    assert!(moves(&turns[3]).ends_with("credit; draw; luck Unity; install Docklands Pass"));
    assert!(turns.iter().all(|turn| !turn.undone && turn.assumptions.is_empty()));
    turns.iter().for_each(|turn| assert_plays_from_its_import(&replay, &Decks::default(), turn));
}

#[test]
fn one_credit_too_many_loses_that_turn_alone() {
    let game = game_with(|game| {
        take_credits(game, 2);
        game.add("/runner/credit", 1);
        game.entry(&["runner sets credit to 8 (+1)."]);
        take_credits(game, 2);
    });
    let turns = follow(&game);
    let cause = "no legal moves fit with 2 clicks left; the nearest differ in the Runner's credits: 8 by the rules, 9 on the site";
    assert_eq!((turns.len(), lost(&turns)), (6, vec![(runner_turn(1), cause)]));
    let assumed = &turns[2].assumptions[0];
    assert!(assumed.starts_with("The Runner's turn 1 could not be followed"));
    let assumes = |turn| position(&game.replay(), turn, View::Player).assumptions.contains(assumed);
    assert!(assumes(corp_turn(2)) && !assumes(runner_turn(2)));
}

#[test]
fn a_free_install_loses_that_turn_alone() {
    assert_eq!(moves(&follow(&install_cleaver(3))[1]), "credit; install Cleaver; credit; credit");
    let turns = follow(&install_cleaver(0));
    let cause = "no legal moves fit with 3 clicks left; the nearest differ in the Runner's credits: 3 by the rules, 6 on the site";
    assert_eq!((turns.len(), lost(&turns)), (6, vec![(runner_turn(1), cause)]));
}

#[test]
fn what_is_undone_is_reported_and_left_out() {
    // The turn's last three entries so far: before it, as it begins, and at its first action.
    for (entries_back, begins_again) in [(3, true), (1, false)] {
        let turns = follow(&game_with(|game| {
            let earlier = game.states.len() - entries_back;
            game.install(GRIP, "Cleaver", PROGRAMS);
            game.act(-3, "install Cleaver");
            game.undo_to(earlier);
            if begins_again {
                game.runner_turn();
            }
            take_credits(game, 4);
        }));
        let undone: Vec<_> = turns.iter().filter(|turn| turn.undone).map(|turn| turn.turn).collect();
        assert_eq!((turns.len(), lost(&turns), undone), (6, vec![], vec![runner_turn(1)]));
        assert_eq!(moves(&turns[1]), "credit; credit; credit; credit");
    }
}

#[test]
fn runs_that_leave_no_trace_are_told_apart() {
    let turns = follow(&game_with(|game| {
        game.run("Archives");
        game.say("runner jacks out.");
        game.end_run();
        game.breach("Archives");
        game.end_run();
        game.breach("HQ");
        game.access("/corp/hand/1");
        game.end_run();
        take_credits(game, 1);
    }));
    let made = "run archives; jack out; run archives; continue; run hq; continue; luck Palisade; credit";
    assert_eq!(moves(&turns[1]), made);
}

#[test]
fn a_game_with_chat_is_followed_up_to_a_concession() {
    let mut game = install_cleaver(3);
    game.corp_turn("Hedge Fund");
    game.put("/log", json!({"user": {"username": "corp"}, "text": "breaches HQ"}));
    game.entry(&[]);
    take_credits(&mut game, 1);
    game.state = with(game.state.clone(), json!({"winner": "runner", "reason": "Concede"}));
    game.entry(&["corp concedes."]);
    let turns = follow(&game);
    assert_eq!((lost(&turns), moves(&turns[6]).as_str()), (vec![], "credit"));
}

#[test]
fn a_position_after_some_actions_knows_what_the_log_does_not_say() {
    let replay = game_with(|game| {
        game.install(GRIP, "Telework Contract", RESOURCES);
        game.add(&format!("{RESOURCES}/0/counter/credit"), 9);
        game.act(-1, "do something");
        game.add(&format!("{RESOURCES}/0/counter/credit"), -3);
        game.act(3, "do something else");
        take_credits(game, 2);
    })
    .replay();
    let after = |actions| replay.position_after(runner_turn(1), actions, View::Player, &Decks::default());
    for (actions, credits, used) in [(1, 4, false), (2, 7, true), (4, 9, true)] {
        let setup = after(actions).unwrap().setup;
        let runner = &setup.players[Side::Runner];
        assert_eq!((runner.clicks, runner.credits), (Some(4 - actions as u64), credits));
        assert_eq!(setup.rig[0].flags.contains(Flags::USED), used);
    }
    assert!(after(5).unwrap_err().cause().ends_with("its player finishes only 4"));
    let unfollowed =
        install_cleaver(0).replay().position_after(runner_turn(1), 1, View::Open, &Decks::default());
    assert!(unfollowed.unwrap_err().cause().contains("could not be followed"));
}

#[test]
fn history_comes_from_the_moves_where_the_log_is_silent() {
    let mut game = example::game();
    for state in &mut game.states {
        state["log"] = json!([]);
        if let Value::Object(run) = &mut state["run"] {
            run.remove("phase");
        }
    }
    let history = |game: &Recorder| {
        let file = position(&game.replay(), corp_turn(3), View::Player).to_toml();
        position_file::read("import", file.as_bytes()).unwrap().start().unwrap().snapshot().history
    };
    // Public Trail asks whether the Runner made a successful run.
    assert!(!history(&game).is_empty());
    assert_eq!(history(&game), history(&example::game()));
}

#[test]
fn the_runner_knows_a_card_that_the_moves_access_without_a_prompt_of_the_sites() {
    let root_after = |runs: bool| {
        let mut game = Recorder::new(&["Regolith Mining License"], &[]);
        game.corp_turn("Palisade");
        game.install(HQ, "Regolith Mining License", ROOT);
        game.act(0, "install a card in the root of Server 1");
        take_credits(&mut game, 2);
        game.runner_turn();
        if runs {
            game.breach("Server 1");
            game.end_run();
        }
        take_credits(&mut game, 4 - u32::from(runs));
        game.corp_turn("Tithe");
        take_credits(&mut game, 3);
        game.runner_turn();
        titles(&position(&game.replay(), runner_turn(2), View::Player).setup.servers[3].root)
    };
    assert_eq!([root_after(true), root_after(false)], ["Regolith Mining License", "?"]);
}

#[test]
fn a_winning_turn_is_followed_though_the_site_goes_on_after_the_win() {
    let ending_with = |change: fn(&mut Recorder)| {
        let mut game = example::game();
        game.states.pop();
        change(&mut game);
        game.entry(&[]);
        follow(&game).pop().unwrap().line.is_ok()
    };
    assert!(ending_with(|game| game.add("/runner/credit", 1)));
    assert!(!ending_with(|game| game.add("/runner/agenda-point", 1)));
    // What differs before the winning entry is no sequel to the win.
    assert!(!ending_with(|game| {
        let before = game.states.last_mut().unwrap();
        before["runner"]["credit"] = json!(50);
        game.state["runner"]["credit"] = json!(50);
    }));
}

#[test]
fn a_goal_that_a_supported_card_lowers_is_lowered_once() {
    let mut game = Recorder::new(&[], &[]);
    game.identity("corp", "Issuaq Adaptics: Sustaining Diversity");
    game.state["corp"]["identity"]["counter"] = json!({"power": 2});
    game.state["corp"]["agenda-point-req"] = json!(5);
    game.corp_turn("Palisade");
    take_credits(&mut game, 3);
    game.runner_turn();
    let imported = position(&game.replay(), corp_turn(1), View::Open);
    let state = imported.start().unwrap();
    assert_eq!((state.points(Side::Corp), state.goal(Side::Corp), state.goal(Side::Runner)), (0, 5, 7));
    assert!(!imported.to_toml().contains("fewer agenda points"));
    assert_eq!(lost(&follow(&game)), vec![]);
}
