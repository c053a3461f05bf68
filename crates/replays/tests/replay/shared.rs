//! Games that were played on jinteki.net's own engine.

use crate::follow::assert_plays_from_its_import;
use crate::{corp_turn, position};
use netmate_cards::pool;
use netmate_files::notation::{follow, settle};
use netmate_files::position::Position;
use netmate_files::{decklist, position as position_file, titles};
use netmate_replays::{Decks, Replay, Turn, View};
use netmate_rules::{CardId, Counter, Event, Face, Outcome, Side, State, Status, Victory, Zone};
use serde_json::{Value, json};

const STARTUP: [u32; 9] = [1, 2, 5, 6, 7, 8, 9, 10, 19];
const SIDES: [(Side, &str); 2] = [(Side::Corp, "corp"), (Side::Runner, "runner")];

const SHARED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared");

fn bytes(path: &str) -> Vec<u8> {
    std::fs::read(format!("{SHARED}/{path}")).unwrap()
}

fn names_in(folder: &str) -> Vec<String> {
    let files = std::fs::read_dir(format!("{SHARED}/{folder}")).unwrap();
    let mut names: Vec<_> =
        files.map(|file| format!("{folder}/{}", file.unwrap().file_name().display())).collect();
    names.sort();
    names
}

fn open(path: &str) -> Replay {
    netmate_replays::read(path, &bytes(path)).unwrap()
}

fn load(game: &str) -> (Replay, Value) {
    (open(&format!("{game}.json")), serde_json::from_slice(&bytes(&format!("{game}.expected.json"))).unwrap())
}

fn games() -> Vec<String> {
    let names = ["games", "replays"].into_iter().flat_map(names_in);
    let games: Vec<_> =
        names.filter_map(|name| Some(name.strip_suffix(".expected.json")?.to_owned())).collect();
    assert!(games.len() >= 62);
    games
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

fn turn_of(board: &Value) -> Turn {
    let side = SIDES.into_iter().find(|side| board["side"] == side.1).unwrap().0;
    Turn { number: board["turn"].as_u64().unwrap() as u32, side }
}

fn true_decks(expected: &Value) -> Decks {
    let [corp, runner] = SIDES.map(|(side, key)| {
        let cards = expected["decks"][key]["cards"].as_object().unwrap();
        let lines: Vec<String> = cards.iter().map(|(title, count)| format!("{count} {title}")).collect();
        Some(decklist::read(key, lines.join("\n").as_bytes(), side).unwrap())
    });
    Decks { corp, runner }
}

fn face(title: &Value) -> Face {
    titles::find(title.as_str().unwrap()).unwrap()
}

fn sorted(faces: impl Iterator<Item = Face>) -> Vec<&'static str> {
    let mut titles: Vec<_> = faces.map(|face| pool().def(face).title).collect();
    titles.sort();
    titles
}

fn faces(state: &State, zone: Zone) -> impl Iterator<Item = Face> {
    state
        .zone(zone)
        .iter()
        .flat_map(|&id| std::iter::repeat_n(state.card(id).face, state.copies(id) as usize))
}

fn check_counters(state: &State, id: CardId, counters: &Value) {
    let held = |kind: &str| counters[kind].as_u64().unwrap_or(0);
    let ours = [Counter::Virus, Counter::Power, Counter::Agenda, Counter::Credit, Counter::BadPublicity];
    let theirs = [
        held("virus"),
        held("power"),
        held("agenda"),
        held("credit") + held("recurring"),
        held("bad-publicity"),
    ];
    assert_eq!(ours.map(|counter| state.counter(id, counter)), theirs, "{}", state.def(id).title);
}

fn check_cards<'a>(
    state: &State,
    ours: impl Iterator<Item = CardId>,
    theirs: impl Iterator<Item = &'a Value>,
) {
    let (ours, theirs): (Vec<_>, Vec<_>) = (ours.collect(), theirs.collect());
    assert_eq!(ours.len(), theirs.len());
    for (id, card) in ours.into_iter().zip(theirs) {
        assert_eq!(state.card(id).face, face(&card["title"]));
        assert_eq!(state.counter(id, Counter::Advancement), card["advancement"].as_u64().unwrap_or(0));
        assert_eq!(state.card(id).in_server() && state.is_rezzed(id), card["rezzed"] == true);
        check_counters(state, id, &card["counters"]);
        check_cards(state, state.guests(id), items(&card["hosted"]).iter());
    }
}

fn check_board(position: &Position, board: &Value) {
    let state = &position.lay_out().unwrap();
    let assumes = |words| position.assumptions.iter().any(|text| text.contains(words));
    for (side, key) in SIDES {
        let player = &board[key];
        // The true boards do not say how many points win, which only the Corp's cards lower.
        let head_start = if side == Side::Corp && assumes("fewer agenda points") {
            position.setup.players[side].points
        } else {
            0
        };
        let ours = json!([
            state.clicks(side),
            state.credits(side),
            state.points(side) - head_start,
            state.size(Zone::deck(side))
        ]);
        assert_eq!(
            ours,
            json!([player["clicks"], player["credits"], player["agenda_points"], player["deck_count"]])
        );
        let true_faces = |key: &str| items(&player[key]).iter().map(face);
        assert_eq!(sorted(faces(state, Zone::hand(side))), sorted(true_faces("hand")));
        assert_eq!(sorted(faces(state, Zone::score(side))), sorted(true_faces("scored")));
        assert_eq!(sorted(faces(state, Zone::discard(side))), sorted(true_faces("discard")));
        let identity = state.identity(side).unwrap();
        assert_eq!(state.card(identity).face, face(&player["identity"]));
        check_counters(state, identity, &player["identity_counters"]);
    }
    let (corp, runner) = (&board["corp"], &board["runner"]);
    let ours = json!([state.tags(), state.core_damage(), state.bad_publicity()]);
    assert_eq!(ours, json!([runner["tags"], runner["core_damage"], corp["bad_publicity"]]));
    let rig = ["program", "hardware", "resource", "facedown"].map(|row| items(&runner["installed"][row]));
    let unhosted = state.zone(Zone::Rig).iter().copied().filter(|&id| !state.card(id).host.is_some());
    check_cards(state, unhosted, rig.into_iter().flatten());

    let names =
        ["hq", "rd", "archives"].map(String::from).into_iter().chain((1..99).map(|n| format!("remote{n}")));
    let servers: Vec<&Value> = names.filter_map(|name| corp["servers"].get(name)).collect();
    assert_eq!(state.servers().len(), servers.len());
    for (ours, theirs) in state.servers().into_iter().zip(servers) {
        check_cards(state, state.ice(ours).iter().rev().copied(), items(&theirs["ice"]).iter());
        check_cards(state, state.root(ours).iter().copied(), items(&theirs["root"]).iter());
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_every_action_phase_imports_to_its_true_board() {
    for game in games() {
        let (replay, expected) = load(&game);
        let boards = items(&expected["action_phase_starts"]);
        assert_eq!(replay.turns(), boards.iter().map(turn_of).collect::<Vec<_>>());
        assert!(expected["pool"] != "startup" || replay.unsupported().is_empty(), "{game}");
        for board in boards {
            println!("game {game}, {}", turn_of(board));
            let file = position(&replay, turn_of(board), View::Open).to_toml();
            check_board(&position_file::read("import", file.as_bytes()).unwrap(), board);
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_every_position_starts_and_survives_its_file() {
    for game in games() {
        let (replay, expected) = load(&game);
        for decks in [Decks::default(), true_decks(&expected)] {
            for (turn, view) in
                replay.turns().into_iter().flat_map(|turn| [(turn, View::Open), (turn, View::Player)])
            {
                let position = replay.position(turn, view, &decks).unwrap();
                let again = position_file::read("import", position.to_toml().as_bytes()).unwrap();
                assert_eq!(again.to_toml(), position.to_toml());
                assert_eq!(again.start().unwrap().snapshot(), position.start().unwrap().snapshot());
                // The unseen cards are exactly those behind the `?` cards.
                let state = position.lay_out().unwrap();
                for side in Side::BOTH.into_iter().filter(|_| replay.unsupported().is_empty()) {
                    let unknowns = state.unknowns().filter(|&id| state.card(id).owner() == side);
                    let unseen: u64 = state.unseen(side).map(|entry| entry.1).sum();
                    assert_eq!(
                        unknowns.map(|id| state.copies(id)).sum::<u64>(),
                        unseen,
                        "game {game}, {turn}"
                    );
                }
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_every_export_of_a_deck_gives_the_position_of_its_clean_twin() {
    let replay = open("decklists/game.json");
    let import = |path: &str| {
        let corp = Some(decklist::read(path, &bytes(path), Side::Corp).unwrap());
        replay.position(corp_turn(2), View::Player, &Decks { corp, runner: None }).unwrap().to_toml()
    };
    let exports: Vec<_> = names_in("decklists").into_iter().filter(|name| name.contains("-corp.")).collect();
    assert!(exports.len() >= 15);
    exports.iter().for_each(|path| assert_eq!(import(path), import("decklists/clean-corp.txt"), "{path}"));
}

/// The last turn of each game, in our notation.
const WINNING_TURNS: [(u32, &str); 9] = [
    (1, "run s1; continue; rez Whitespace; break 1 with Buzzsaw; sub 2"),
    (2, "advance Offworld Office; advance Offworld Office; score Offworld Office"),
    (5, "advance Let Them Dream; score Let Them Dream"),
    (
        6,
        "play Tailgate; pick Palisade; luck T400 Memory Diamond; luck Sure Gamble
        luck ?; luck Nanomanagement; luck Touch-ups",
    ),
    (
        7,
        "run s1; rez Empiricist; pick Unleash; luck Sure Gamble
        rez Mahkota Langit Grid; access Send a Message; trigger Send a Message; pick Lionsmane; number 2",
    ),
    (8, "advance Longevity Serum; score Longevity Serum"),
    (9, "draw; luck Ritual; run archives; access Proprionegation"),
    (10, "use rig4; use Telework Contract; use rig4; run s1; steal"),
    (19, "run s2; rez Tithe; break 1 with Mayfly; break 2 with Mayfly"),
];

#[test]
#[ignore = "needs ../shared"]
fn shared_each_winning_turn_ends_the_same_on_our_engine() {
    assert_eq!(WINNING_TURNS.map(|turn| turn.0), STARTUP);
    for (game, script) in WINNING_TURNS {
        let (replay, expected) = load(&format!("replays/game-{game:02}"));
        let ending = replay.ending().unwrap();
        let mut state = position(&replay, ending.turn, View::Open).start().unwrap();
        let log = &mut |_: &State, _: Event| {};
        follow(&mut state, script, log).unwrap_or_else(|error| panic!("game {game}: {error}"));
        settle(&mut state, log);
        let winner = SIDES.into_iter().find(|side| expected["winner"] == side.1).unwrap().0;
        let victory = if expected["reason"] == "Flatline" { Victory::Flatline } else { Victory::Points };
        assert_eq!(ending.winner, Some(winner));
        assert_eq!(state.status(), Status::Over(Outcome::Won(winner, victory)), "game {game}");
        for (side, key) in SIDES {
            // The site still pays out Offworld Office, but the game ends at the checkpoint before (rule_game_win).
            let late_credits = if (game, side) == (2, Side::Corp) { 7 } else { 0 };
            let ours = json!([
                state.clicks(side),
                state.credits(side) + late_credits,
                state.points(side),
                state.size(Zone::hand(side))
            ]);
            let theirs = &expected["final"][key];
            let theirs = json!([
                theirs["clicks"],
                theirs["credits"],
                theirs["agenda_points"],
                items(&theirs["hand"]).len()
            ]);
            assert_eq!(ours, theirs, "game {game}, {side}");
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_odd_replays_import_with_the_expected_keys() {
    let checks: Value = serde_json::from_slice(&bytes("imports/checks.json")).unwrap();
    assert!(!items(&checks).is_empty());
    for check in items(&checks) {
        let name = check["file"].as_str().unwrap();
        let replay = open(&format!("imports/{name}"));
        let file = position(&replay, turn_of(check), View::Player).to_json();
        for (path, expected) in check["position"].as_object().unwrap() {
            assert_eq!(path.split('.').fold(&file, |table, key| &table[key]), expected, "{name}: {path}");
        }
    }
}

/// No departure is known in it, but the search reaches its limit.
const BEYOND_THE_SEARCH: (&str, &str) = ("games/std-006", "19 runner");

/// The turns of this game in which the site breaks a rule, as `7 runner`.
fn departures(game: &str) -> Vec<&'static str> {
    let rows = include_str!("departures.tsv").lines().map(|row| row.split('\t').collect::<Vec<_>>());
    rows.filter(|row| row[0] == game).flat_map(|row| row[1].split(", ")).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn shared_games_are_followed_but_for_the_sites_departures() {
    let mut surprises = Vec::new();
    for game in games() {
        let (replay, expected) = load(&game);
        let (decks, mut lost) = (true_decks(&expected), Vec::new());
        for followed in replay.follow(&decks).unwrap() {
            let Turn { number, side } = followed.turn;
            println!("{game}, {}: {:?}", followed.turn, followed.line.as_ref().err());
            match followed.line {
                Ok(_) => assert_plays_from_its_import(&replay, &decks, &followed),
                Err(_) => lost.push(format!("{number} {}", SIDES[side as usize].1)),
            }
        }
        let mut known = departures(&game);
        known.extend((game == BEYOND_THE_SEARCH.0).then_some(BEYOND_THE_SEARCH.1));
        known.sort_by_key(|turn| lost.iter().position(|it| it == turn));
        surprises.extend((lost != known).then_some((game, lost)));
    }
    assert_eq!(surprises, []);
}

#[test]
#[ignore = "needs ../shared"]
fn shared_an_undone_turn_is_reported_and_followed_as_it_was_played_again() {
    let turns = open("imports/undo-turn.json").follow(&Decks::default()).unwrap();
    assert!(turns.iter().all(|turn| turn.line.is_ok()));
    let undone: Vec<_> = turns.iter().filter(|turn| turn.undone).map(|turn| turn.turn).collect();
    assert_eq!(undone, [corp_turn(3)]);
}

#[test]
#[ignore = "needs ../shared"]
fn shared_positions_remember_what_the_followed_game_does() {
    let mut moments = 0;
    for game in games().into_iter().filter(|game| game.starts_with("games/")) {
        let (replay, expected) = load(&game);
        let decks = true_decks(&expected);
        for pair in replay.follow(&decks).unwrap().windows(2) {
            let Ok(line) = &pair[0].line else { continue };
            println!("{game}, {}", pair[0].turn);
            let (mut end, mut actions) = (line.start.clone(), 0);
            let log = &mut |_: &State, event: Event| {
                actions += usize::from(matches!(event, Event::ActionFinished(_)))
            };
            line.steps.iter().for_each(|step| end.take_logged(step, log));
            let import = |turn, actions| {
                let file = replay.position_after(turn, actions, View::Player, &decks).unwrap().to_toml();
                position_file::read("import", file.as_bytes()).unwrap().lay_out().unwrap()
            };
            let memory = |state: &State| {
                let clicks = Side::BOTH.map(|side| state.next_clicks(side));
                (state.snapshot().history, state.lingering().count(), clicks)
            };
            assert_eq!(memory(&import(pair[1].turn, 0)), memory(&end));
            // Some Standard cards run one action into the next, with no board of the site's between.
            for made in (1..=actions).filter(|_| game.contains("stp-")) {
                assert_eq!(import(pair[0].turn, made).turn(), pair[0].turn.side);
                moments += 1;
            }
        }
    }
    assert!(moments > 800);
}
