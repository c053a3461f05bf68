//! The board as data, as text and as a picture.

use netmate_files::{notation, position};
use netmate_rules::{Event, Server, State};
use netmate_words::board::{BoardView, svg, text, view};

const BUSY: &str = include_str!("boards/busy.toml");

fn laid_out(file: &str) -> State {
    position::read("test.toml", file.as_bytes()).unwrap().lay_out().unwrap()
}

fn drawn_words(board: &BoardView, title: Option<&str>) -> Vec<String> {
    let picture = svg(board, title);
    let document = roxmltree::Document::parse(&picture).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .filter_map(|node| node.text())
        .map(Into::into)
        .collect()
}

#[test]
fn alike_neighbours_fold_and_keep_their_places() {
    let state = laid_out(
        "turn = 'runner'\ncorp.rd.ice = ['9x Enigma', { card = 'Ice Wall', advancement = 6 }, '2x Ice Wall', 'Enigma']",
    );
    let ice = &view(&state).servers[1].ice;
    let entries: Vec<_> =
        ice.iter().map(|ice| (ice.title.unwrap(), ice.count.0, ice.strength.unwrap().0)).collect();
    assert_eq!(entries, [("Enigma", 9, 2), ("Ice Wall", 1, 7), ("Ice Wall", 2, 1), ("Enigma", 1, 2)]);
    let firsts = [12, 3, 2, 0].map(|inward| notation::place_of(&state, state.ice(Server::RD)[inward]));
    assert_eq!(ice.iter().map(|ice| ice.place.clone()).collect::<Vec<_>>(), firsts);
}

#[test]
fn large_numbers_are_strings() {
    let board = view(&laid_out(
        "turn = 'runner'\nrunner.credits = 999999999999999999\n\
         corp.hq.ice = [{ card = 'Ice Wall', hosted = ['9007199254740993x Sub Boost'] }]",
    ));
    let json = serde_json::to_value(&board).unwrap();
    assert_eq!(json["runner"]["credits"], "999999999999999999");
    assert_eq!(json["servers"][0]["ice"][0]["subroutines"], "9007199254740994");
    assert_eq!(json["servers"][0]["ice"][0]["hosted"][0]["count"], "9007199254740993");
}

#[test]
fn a_run_marks_where_the_runner_is() {
    let mut state = position::read("busy.toml", BUSY.as_bytes()).unwrap().start().unwrap();
    notation::follow(&mut state, "run s3", &mut |_: &State, _: Event| {}).unwrap();
    let board = view(&state);
    assert_eq!(board.run.as_ref().map(|run| (&*run.server, run.position)), Some(("Server 3", Some(1))));
    assert_eq!(board.servers[5].ice.iter().map(|ice| ice.current).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn text_and_picture_say_in_words_what_colour_shows() {
    let board = view(&laid_out(BUSY));
    let (plain, drawn) =
        (text(&board, None, false), drawn_words(&board, None).join("\n").replace('\u{a0}', " "));
    for words in ["2× Ping", "hosts Botulus", "unrezzed", "3 advancement counters", "1 bad publicity"] {
        assert!(plain.contains(words) && drawn.contains(words), "{words}");
    }
    assert!(drawn.contains("Weyland"));
    assert!(!plain.contains('\x1b') && text(&board, None, true).contains('\x1b'));
}

#[test]
fn a_title_stays_text() {
    let (board, title) = (view(&laid_out(BUSY)), Some("</text><b>R&D\x1b[2J\u{ffff}"));
    assert_eq!(drawn_words(&board, title)[0], "</text><b>R&D\u{fffd}[2J\u{fffd}");
    assert!(!text(&board, title, false).contains('\x1b'));
}

#[test]
fn the_picture_counts_the_ice_that_it_leaves_out() {
    let ice: Vec<String> =
        (0..3000).map(|count| format!("{{ card = 'Ice Wall', advancement = {count} }}")).collect();
    let board = view(&laid_out(&format!("turn = 'runner'\ncorp.hq.ice = [{}]", ice.join(","))));
    assert_eq!(board.servers[0].ice[2999].place, "hq.ice3000");
    assert!(drawn_words(&board, None).contains(&"2952 more pieces".into()));
}

#[test]
fn choices_the_mark_and_lingering_effects_are_shown() {
    let board = view(&laid_out(
        "turn = 'corp'\nlingering = [{ card = 'Luminal Transubstantiation' }]\n\
         runner = { mark = 'rd', rig = [{ card = 'Femme Fatale', chosen = 'hq.ice1' }] }\n\
         corp = { hq.ice = ['Tollbooth'], play_area = ['NAPD Cordon'] }",
    ));
    let (plain, drawn) =
        (text(&board, None, false), drawn_words(&board, None).join(" ").replace('\u{a0}', " "));
    let lingering = "Luminal Transubstantiation: Until the turn ends, the Corp cannot score any agenda.";
    for words in ["chose Tollbooth", "mark R&D", "NAPD Cordon", lingering] {
        assert!(plain.contains(words) && drawn.contains(words), "{words}\n{plain}");
    }
}

#[test]
fn a_run_shows_the_effects_that_last_for_it() {
    let file = "turn = 'runner'\nrunner = { credits = 1, grip = ['Tread Lightly'] }\n\
                corp = { credits = 9, hq.ice = [{ card = 'Ice Wall', rezzed = false }] }";
    let mut state = position::read("test.toml", file.as_bytes()).unwrap().start().unwrap();
    notation::follow(&mut state, "play Tread Lightly; run hq", &mut |_: &State, _: Event| {}).unwrap();
    let effects: Vec<String> = view(&state).runner.lingering.into_iter().map(|effect| effect.text).collect();
    assert_eq!(effects, ["During the run, rezzing a piece of ice costs 3 credits more."]);
}

#[test]
fn a_secret_choice_is_hidden_until_the_card_flips() {
    let shown = |asker, flipped| {
        let file = format!(
            "turn = 'runner'\nquestion.side = '{asker}'\n\
             corp.identity = {{ card = 'Méliès U: Only the Brightest', chosen = 'rd', flipped = {flipped} }}"
        );
        view(&laid_out(&file)).corp.identity.unwrap().chosen
    };
    assert_eq!(shown("runner", false), None);
    assert_eq!([shown("runner", true), shown("corp", false)], [Some("R&D".into()), Some("R&D".into())]);
}

#[test]
fn a_lingering_effect_names_the_card_that_it_is_about() {
    let board = view(&laid_out(
        "turn = 'runner'\nlingering = [{ card = 'Beta Build', on = 'Corroder' }]\nrunner.rig = ['Aurora', 'Corroder']",
    ));
    let text = &board.runner.lingering[0].text;
    assert!(text.contains("if Corroder is installed, put Corroder on top of"), "{text}");
}

#[test]
fn the_history_that_cards_ask_about_is_shown() {
    let board = view(&laid_out(
        "turn = 'runner'\n\
         runner = { grip = ['Carmen'], this_turn.successful_runs = ['hq'], last_turn.successful_runs = ['rd'] }\n\
         corp = { hq.cards = ['Public Trail'], hq.ice = [{ card = 'Tithe', installed_this_turn = true }] }",
    ));
    let (plain, drawn) =
        (text(&board, None, false), drawn_words(&board, None).join(" ").replace('\u{a0}', " "));
    for words in
        ["This turn: a run has succeeded.", "Runner's last turn: a run succeeded.", "installed this turn"]
    {
        assert!(plain.contains(words) && drawn.contains(words), "{words}\n{plain}");
    }
}

#[test]
fn a_card_can_change_the_corps_goal() {
    let board = view(&laid_out("turn = 'corp'\ncorp.identity = { card = 'Issuaq Adaptics', power = 2 }"));
    assert_eq!((board.corp.goal.0, board.runner.goal.0), (5, 7));
    assert!(text(&board, None, false).contains("7 points to win · the Corp needs 5"));
}
