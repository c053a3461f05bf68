use crate::{EVERY_KEY, EVERY_KEY_JSON, read};
use fastrand::Rng;
use netmate_cards::pool;
use netmate_files::position::{self, Answer, Position};
use netmate_files::{decklist, input, numbers};
use netmate_rules::*;

/// The table is compared once laid out, where a default and its value are the same.
pub fn assert_round_trips(position: &Position) {
    let toml = position.to_toml();
    assert!(toml.lines().all(|line| input::printable(line) == line), "{toml}");
    let facts = |position: &Position| {
        let Position { title, notes, assumptions, side, within, answer, setup, .. } = position.clone();
        let table = position.lay_out().unwrap().snapshot();
        (title, notes, assumptions, side, within, answer, setup.phase, setup.history, table)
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
    pile(rng, side, !Types::IDENTITY).into_iter().map(|card| card.times(number(rng))).collect()
}

fn on_table(rng: &mut Rng, side: Side, kinds: Types) -> Vec<CardSetup> {
    let mut cards = pile(rng, side, kinds);
    for card in &mut cards {
        use Counter::*;
        let counter = rng.choice([Advancement, Virus, Power, Agenda, Credit, BadPublicity]).unwrap();
        *card = card.clone().with(counter, number(rng)).with(Setting, rng.u64(..4));
        card.flags = Flags::from_bits_truncate(rng.u32(..))
            & (Flags::THIS_TURN | Flags::USED | Flags::USED_SECOND | Flags::FLIPPED);
        if side == Side::Corp && kinds != Types::IDENTITY {
            card.faceup = rng.bool().then(|| rng.bool());
        } else if !pool().def(card.face).supported && rng.bool() {
            let guests = pile(rng, Side::Runner, Types::PROGRAM).into_iter();
            card.hosted = guests.map(|guest| CardSetup { installed: Some(rng.bool()), ..guest }).collect();
        }
    }
    cards
}

fn history(rng: &mut Rng) -> History {
    let mut history = History::default();
    for _ in 0..rng.usize(..4) {
        let server = rng.choice([Server::HQ, Server::RD, Server::ARCHIVES, Server::remote(1)]).unwrap();
        let tallies =
            [Some(Tally::Runs), Tally::runs_on(server), Some(Tally::Successes), Tally::successes_on(server)];
        tallies
            .into_iter()
            .take(if rng.bool() { 4 } else { 2 })
            .flatten()
            .for_each(|tally| history.add(tally, 1));
    }
    use Tally::*;
    for tally in [SuccessesLastTurn, HqBreaches, AgendasTaken, PrintedPointsScored, TagsTaken, BasicDraws] {
        history.add(tally, rng.u64(..4));
    }
    history
}

fn random_position(rng: &mut Rng) -> Position {
    let mut setup = Setup::new(rng.choice(Side::BOTH).unwrap());
    setup.phase = rng.choice([Phase::Opening, Phase::Start, Phase::Action]).unwrap();
    setup.points_to_win = rng.i64(7..10);
    (setup.tags, setup.core_damage, setup.bad_publicity) = (number(rng), number(rng), number(rng));
    setup.history = history(rng);
    setup.rig = on_table(rng, Side::Runner, Types::PROGRAM | Types::RESOURCE);
    for side in Side::BOTH {
        setup.players[side] = PlayerSetup {
            identity: on_table(rng, side, Types::IDENTITY).pop(),
            clicks: rng.bool().then(|| rng.u64(..5)),
            next_clicks: rng.i64(-2..3),
            credits: number(rng),
            points: -(number(rng) as i64),
            scored: pile(rng, Side::Corp, Types::AGENDA),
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
fn a_run_stays_one_run_when_the_game_has_forgotten_its_server() {
    for forgotten in [Tally::RunsOnRd, Tally::SuccessesOnRd] {
        let mut position = read("turn = 'runner'\nrunner.this_turn.successful_runs = ['rd']");
        position.setup.history.retain(!forgotten.bit());
        assert_eq!(read(&position.to_toml()).setup.history.get(Tally::Runs), 1);
    }
}

#[test]
fn damaged_files_are_read_or_refused_with_a_place() {
    let mut rng = Rng::with_seed(2);
    let deck = "Mine\nZahya (Set)\n[b]Event (3)[/b]\n* 3x [Sure Gamble](http://example.org) _(Set)_ ••";
    for _ in 0..400 {
        let [toml, json, deck, list] =
            [EVERY_KEY, EVERY_KEY_JSON, deck, "1, 22;[333] # é\n4"].map(|sample| {
                let mut bytes = sample.as_bytes().to_vec();
                let (from, to) = (rng.usize(..bytes.len()), rng.usize(..bytes.len()));
                let piece: Vec<u8> = bytes[from..].iter().copied().take(rng.usize(..6)).collect();
                bytes.splice(to..(to + rng.usize(..4)).min(bytes.len()), piece);
                bytes
            });
        let positions =
            [toml, json].map(|bytes| position::read("f", &bytes).inspect(assert_round_trips).err());
        let lists = [decklist::read("f", &deck, Side::Runner).err(), numbers::read("f", &list).err()];
        for error in positions.into_iter().chain(lists).flatten() {
            assert!(error.line().is_some() || error.cause().contains("no cards"), "{error}");
        }
    }
}
