use crate::{EVERY_KEY, EVERY_KEY_JSON, MEMORY, MEMORY_JSON, read};
use fastrand::Rng;
use netmate_cards::pool;
use netmate_files::position::{self, Answer, Position};
use netmate_files::{decklist, input, numbers};
use netmate_rules::vocab::Span;
use netmate_rules::*;

/// What the history comes to for every card that asks, in the game or not.
fn counts(setup: &Setup) -> Vec<Vec<Past>> {
    let askers = pool().cards().filter(|(_, def)| !def.tallies.is_empty());
    let (identities, others): (Vec<_>, Vec<_>) = askers.partition(|(_, def)| def.is(Types::IDENTITY));
    let mut bare = Setup { history: setup.history.clone(), ..Setup::new(setup.turn) };
    others.iter().for_each(|(face, def)| bare.players[def.side.unwrap()].unseen.push(CardSetup::new(*face)));
    let with_identity = |(face, def): (Face, &CardDef)| {
        let mut setup = bare.clone();
        setup.players[def.side.unwrap()].identity = Some(CardSetup::new(face));
        setup.lay_out(pool(), setup.turn, None).unwrap().snapshot().history
    };
    identities.into_iter().map(with_identity).collect()
}

/// The table is compared once laid out, where a default and its value are the same.
pub fn assert_round_trips(position: &Position) {
    let toml = position.to_toml();
    assert!(toml.lines().all(|line| input::printable(line) == line), "{toml}");
    let facts = |position: &Position| {
        let Position { title, notes, assumptions, side, within, answer, setup, .. } = position.clone();
        let table = position.lay_out().unwrap().snapshot();
        (title, notes, assumptions, side, within, answer, setup.phase, table, counts(&setup))
    };
    for copy in [read(&toml), read(&position.to_json().to_string())] {
        assert_eq!(facts(&copy), facts(position), "{toml}");
        assert_eq!(copy.to_toml(), toml);
    }
}

fn number(rng: &mut Rng) -> u64 {
    [0, 1, rng.u64(..10), rng.u64(..=MAX_NUMBER / 8)][rng.usize(..4)]
}

fn text(rng: &mut Rng) -> String {
    let awkward = "a \"'\\\n\r\t\0\x1b\x7f\u{85}\u{202e}\u{feff}#[]{}=é𝄞&";
    (0..rng.usize(..12)).map(|_| rng.choice(awkward.chars().collect::<Vec<_>>()).unwrap()).collect()
}

fn pile(rng: &mut Rng, side: Side, kinds: Types) -> Vec<CardSetup> {
    let fits = |def: &CardDef| def.side == Some(side) && def.is(kinds) && !def.has(Subtypes::TROJAN);
    let faces: Vec<Face> = pool().cards().filter(|card| fits(card.1)).map(|card| card.0).collect();
    (0..rng.usize(..3)).map(|_| CardSetup::new(faces[rng.usize(..faces.len())])).collect()
}

fn heaped(rng: &mut Rng, side: Side) -> Vec<CardSetup> {
    pile(rng, side, !Types::IDENTITY).into_iter().map(|card| card.times(number(rng).max(1))).collect()
}

fn on_table(rng: &mut Rng, side: Side, kinds: Types) -> Vec<CardSetup> {
    let mut cards = pile(rng, side, kinds);
    for card in &mut cards {
        use Counter::*;
        let counter = rng.choice([Advancement, Virus, Power, Agenda, Credit, BadPublicity]).unwrap();
        *card = card.clone().with(counter, number(rng));
        let server = ChosenSetup::Other(Chosen::Server(rng.choice(Server::CENTRALS).unwrap()));
        card.chosen = rng.bool().then_some(server);
        let advances = netmate_cards::history::advances_of_this().times(Span::Turn);
        card.past = vec![(advances, rng.u64(..3))];
        card.flags =
            Flags::from_bits_truncate(rng.u32(..)) & (Flags::THIS_TURN | Flags::USED | Flags::FLIPPED);
        if side == Side::Corp && kinds != Types::IDENTITY {
            card.faceup = rng.bool().then(|| rng.bool());
        } else if !pool().def(card.face).supported && rng.bool() {
            let guests = pile(rng, Side::Runner, Types::PROGRAM).into_iter();
            card.hosted = guests.map(|guest| CardSetup { installed: Some(rng.bool()), ..guest }).collect();
        }
    }
    cards
}

fn history(rng: &mut Rng) -> Vec<Past> {
    let mut history = Vec::new();
    let spans = [Span::Turn, Span::LastTurn(Side::Runner), Span::LastTurn(Side::Corp)];
    let servers = [Server::HQ, Server::RD, Server::ARCHIVES, Server::SOME_REMOTE, Server::remote(1)];
    for _ in 0..rng.usize(..4) {
        let (at, span, times) = (rng.choice(servers), rng.choice(spans).unwrap(), number(rng));
        let kinds = [What::RunBegins, What::Successful, What::Breached].into_iter().take(rng.usize(1..4));
        history.extend(kinds.map(|what| Past::Happened(Told { at, ..Told::new(what) }, span, times)));
    }
    let zones =
        [None, Some(Zone::Root), Some(Zone::Ice), Some(Zone::Rig), Some(Zone::Rd), Some(Zone::Stored)];
    for _ in 0..rng.usize(..8) {
        let what = rng.choice((What::Played | !What::Played).iter().collect::<Vec<_>>()).unwrap();
        let is_agenda = matches!(what, What::Scored | What::Stolen);
        let mut any_card = |kinds| {
            let side = if is_agenda { Side::Corp } else { rng.choice(Side::BOTH).unwrap() };
            pile(rng, side, kinds).pop().map(|card| card.face)
        };
        let (card, through) =
            (any_card(if is_agenda { Types::AGENDA } else { Types::all() }), any_card(Types::all()));
        let told = Told {
            what,
            by: what.doer().or(rng.choice([None, Some(Side::Corp), Some(Side::Runner)]).unwrap()),
            card,
            installed_this_turn: card.is_some() && rng.bool(),
            through,
            from: rng.choice(zones).unwrap(),
            at: rng.choice(servers).filter(|_| rng.bool()),
            how: (How::Net | !How::Net).iter().filter(|_| rng.u8(..8) == 0).collect(),
            amount: number(rng),
        };
        let is_part_of_run = matches!(what, What::RunBegins | What::Successful);
        history
            .extend((!is_part_of_run).then(|| Past::Happened(told, rng.choice(spans).unwrap(), number(rng))));
    }
    for (_, _, tally) in netmate_cards::history::keys() {
        history
            .extend(rng.bool().then(|| Past::Counted(tally.over(rng.choice(spans).unwrap()), number(rng))));
    }
    history
}

fn random_position(rng: &mut Rng) -> Position {
    let mut setup = Setup::new(rng.choice(Side::BOTH).unwrap());
    setup.phase = rng.choice([Phase::Opening, Phase::Start, Phase::Action]).unwrap();
    setup.points_to_win = rng.i64(7..10);
    (setup.tags, setup.core_damage, setup.bad_publicity) = (number(rng), number(rng), number(rng));
    setup.history = history(rng);
    setup.mark = rng.choice(Server::CENTRALS).filter(|_| rng.bool());
    setup.rig = on_table(rng, Side::Runner, Types::PROGRAM | Types::RESOURCE);
    for side in Side::BOTH {
        setup.players[side] = PlayerSetup {
            identity: on_table(rng, side, Types::IDENTITY).pop(),
            clicks: rng.bool().then(|| rng.u64(..5)),
            next_clicks: rng.i64(-2..3),
            credits: number(rng),
            points: -(number(rng) as i64),
            scored: pile(rng, Side::Corp, Types::AGENDA),
            play_area: on_table(rng, side, Types::EVENT | Types::OPERATION)
                .into_iter()
                .filter(|card| !pool().def(card.face).supported)
                .map(|card| CardSetup { faceup: None, ..card })
                .collect(),
            hand: vec![CardSetup::new(Face::UNKNOWN).times(rng.u64(..3))],
            deck: heaped(rng, side)
                .into_iter()
                .map(|card| CardSetup { flags: Flags::SHUFFLED, ..card })
                .collect(),
            discard: heaped(rng, side),
            unseen: [heaped(rng, side), vec![CardSetup::new(Face::BLANK).times(2)]].concat(),
        };
    }
    setup.players[Side::Corp].discard.iter_mut().for_each(|card| card.faceup = Some(rng.bool()));
    setup.servers = (0..rng.usize(3..6))
        .map(|index| {
            let kinds = if index < 3 { Types::UPGRADE } else { Types::AGENDA | Types::ASSET };
            let root = on_table(rng, Side::Corp, kinds).into_iter().take(1).collect();
            ServerSetup { ice: on_table(rng, Side::Corp, Types::ICE), root }
        })
        .collect();
    let mut position = Position::new(setup);
    (position.title, position.notes) = (rng.bool().then(|| text(rng)), rng.bool().then(|| text(rng)));
    position.assumptions = (0..rng.usize(..3)).map(|_| text(rng)).collect();
    (position.side, position.within) = (rng.choice(Side::BOTH).unwrap(), rng.u32(1..3));
    position.answer = rng.bool().then(|| Answer { mate: Some(rng.bool()), odds: Some("2/3".into()) });
    position
}

#[test]
fn random_positions_round_trip() {
    let mut rng = Rng::with_seed(1);
    let positions = (0..300).map(|_| random_position(&mut rng)).filter(|position| position.lay_out().is_ok());
    assert!(positions.inspect(assert_round_trips).count() > 200);
}

#[test]
fn the_stored_samples_round_trip() {
    assert_round_trips(&read(EVERY_KEY));
    // This one has a count of runs without their servers.
    let position = read(MEMORY);
    assert_eq!(
        read(&position.to_toml()).lay_out().unwrap().snapshot(),
        position.lay_out().unwrap().snapshot()
    );
}

#[test]
fn snapshots_of_random_games_round_trip() {
    let (mut rng, mut with_history) = (Rng::with_seed(3), 0);
    for _ in 0..150 {
        let Ok(mut state) = random_position(&mut rng).setup.start(pool(), Side::Runner, None) else {
            continue;
        };
        for _ in 0..60 {
            match state.status() {
                Status::Over(_) => break,
                Status::Chance => state.resolve(rng.choice(state.chances()).unwrap()),
                Status::Decision(_) => {
                    let Some(choice) = rng.choice(state.choices().list) else { break };
                    state.play(&choice.first);
                }
            }
            if matches!(state.status(), Status::Decision(_)) && matches!(state.prompt(), Prompt::Action) {
                with_history += usize::from(!state.snapshot().history.is_empty());
                assert_snapshot_round_trips(state.snapshot());
            }
        }
    }
    assert!(with_history > 50, "{with_history}");
}

pub fn assert_snapshot_round_trips(snapshot: Setup) {
    let position = Position::new(snapshot);
    let toml = position.to_toml();
    let copy = read(&toml);
    assert_eq!(copy.lay_out().unwrap().snapshot(), position.lay_out().unwrap().snapshot(), "{toml}");
    assert_eq!(copy.to_toml(), toml);
}

#[test]
fn damaged_files_are_read_or_refused_with_a_place() {
    let mut rng = Rng::with_seed(2);
    let deck = "Mine\nZahya (Set)\n[b]Event (3)[/b]\n* 3x [Sure Gamble](http://example.org) _(Set)_ ••";
    for _ in 0..400 {
        let [toml, json, more_toml, more_json, deck, list] =
            [EVERY_KEY, EVERY_KEY_JSON, MEMORY, MEMORY_JSON, deck, "1, 22;[333] # é\n4"].map(|sample| {
                let mut bytes = sample.as_bytes().to_vec();
                let (from, to) = (rng.usize(..bytes.len()), rng.usize(..bytes.len()));
                let piece: Vec<u8> = bytes[from..].iter().copied().take(rng.usize(..6)).collect();
                bytes.splice(to..(to + rng.usize(..4)).min(bytes.len()), piece);
                bytes
            });
        let positions =
            [toml, json].map(|bytes| position::read("f", &bytes).inspect(assert_round_trips).err());
        let more = [more_toml, more_json].map(|bytes| {
            position::read("f", &bytes).inspect(|read| assert_snapshot_round_trips(read.setup.clone())).err()
        });
        let lists = [decklist::read("f", &deck, Side::Runner).err(), numbers::read("f", &list).err()];
        for error in positions.into_iter().chain(more).chain(lists).flatten() {
            assert!(error.line().is_some() || error.cause().contains("no cards"), "{error}");
        }
    }
}
