//! The game in `examples/replay.json`. Run with `UPDATE_EXAMPLES=1` to write the file anew.

use crate::recorder::*;
use crate::{corp_turn, position, runner_turn};
use netmate_files::notation::{follow, settle};
use netmate_replays::{Ending, View};
use netmate_rules::{Event, Outcome, Side, State, Status, Step, Victory};
use serde_json::json;

/// In turn 3 the Corp scores, and so misses a flatline by Public Trail.
pub fn game() -> Recorder {
    let mut game = Recorder::new(
        &["Hedge Fund", "Palisade", "Orbital Superiority", "Public Trail", "Send a Message"],
        &["Sure Gamble", "Cleaver", "Docklands Pass", "Carmen", "Jailbreak"],
    );
    let play_hedge_fund = |game: &mut Recorder| {
        game.retire(HQ, "Hedge Fund", ARCHIVES, true);
        game.act(4, "play Hedge Fund");
    };
    let advance = |game: &mut Recorder, credits| {
        game.add(&format!("{ROOT}/0/advance-counter"), 1);
        game.act(credits, "advance a card in Server 1");
    };
    game.corp_turn("Whitespace");
    play_hedge_fund(&mut game);
    game.install(HQ, "Palisade", ICE);
    game.act(0, "install ice protecting Server 1");
    game.install(HQ, "Orbital Superiority", ROOT);
    game.act(0, "install a card in the root of Server 1");

    game.runner_turn();
    game.retire(GRIP, "Sure Gamble", HEAP, true);
    game.act(4, "play Sure Gamble");
    game.install(GRIP, "Cleaver", PROGRAMS);
    game.act(-3, "install Cleaver");
    game.breach("R&D");
    game.steal_from_rd("Offworld Office");
    game.end_run();
    game.breach("R&D");
    game.access_in_rd("Hedge Fund");
    game.end_run();

    game.corp_turn("Hedge Fund");
    advance(&mut game, 1);
    advance(&mut game, -1);
    play_hedge_fund(&mut game);

    game.runner_turn();
    game.breach("HQ");
    game.access("/corp/hand/1");
    let agenda = game.take(HQ, "Send a Message");
    game.win_agenda("runner", agenda);
    *game.at(&format!("{ICE}/0/rezzed")) = json!(true);
    game.end_run();
    game.act(1, "gain 1 [Credits]");
    game.draw("runner", "Unity");
    game.act(0, "draw 1 card");
    game.install(GRIP, "Docklands Pass", "/runner/rig/hardware");
    game.act(-2, "install Docklands Pass");

    game.corp_turn("Government Subsidy");
    advance(&mut game, -1);
    advance(&mut game, -1);
    let agenda = game.take(ROOT, "Orbital Superiority");
    game.win_agenda("corp", agenda);
    game.add("/runner/tag/total", 1);
    game.entry(&[]);
    game.install(HQ, "Whitespace", "/corp/servers/hq/ices");
    game.act(0, "install ice protecting HQ");

    game.runner_turn();
    game.add("/runner/tag/total", -1);
    game.act(-2, "remove 1 tag");
    game.breach("R&D");
    game.steal_from_rd("Above the Law");
    game.state["winner"] = json!("runner");
    game.state["reason"] = json!("Agenda");
    game.end_run();
    game
}

#[test]
fn the_example_file_is_this_game() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/replay.json");
    let file = game().file();
    let entries: Vec<String> = file["history"].as_array().unwrap().iter().map(ToString::to_string).collect();
    let text = format!("{{\"metadata\":{},\"history\":[\n{}\n]}}\n", file["metadata"], entries.join(",\n"));
    if std::env::var_os("UPDATE_EXAMPLES").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&std::fs::read(path).unwrap()).unwrap(), file);
}

#[test]
fn the_runner_wins_after_the_corp_misses_a_flatline() {
    let replay = game().replay();
    assert_eq!(replay.turns(), [1, 2, 3].map(|number| [corp_turn(number), runner_turn(number)]).concat());
    let won = Ending { winner: Some(Side::Runner), reason: "agenda points".into(), turn: runner_turn(3) };
    assert_eq!(replay.ending(), Some(won));
    assert!(replay.unsupported().is_empty());

    let mut state = position(&replay, corp_turn(3), View::Player).start().unwrap();
    let log = &mut |_: &State, _: Event| {};
    let line = "play Public Trail; advance s1.root1; advance s1.root1; score Orbital Superiority";
    follow(&mut state, line, log).unwrap();
    while state.status() == Status::Chance {
        state.take(&Step::Luck(state.chances()[0]));
        settle(&mut state, log);
    }
    assert_eq!(state.status(), Status::Over(Outcome::Won(Side::Corp, Victory::Flatline)));
}
