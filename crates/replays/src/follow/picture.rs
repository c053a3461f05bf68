//! A board in terms that the site and the rules share: numbers, and where each card lies.

use crate::table::{Card, Place, Table};
use netmate_rules::{CardId, Chosen, ChosenSetup, Counter, Face, Flags, Server, Side, State, Zone};

pub const COUNTERS: [Counter; 6] = [
    Counter::Advancement,
    Counter::Virus,
    Counter::Power,
    Counter::Agenda,
    Counter::Credit,
    Counter::BadPublicity,
];

/// The names of [`Picture::numbers`].
pub const NUMBERS: [&str; 10] = [
    "clicks",
    "the Corp's credits",
    "the Runner's credits",
    "the Corp's agenda points",
    "the Runner's agenda points",
    "cards in R&D",
    "cards in the stack",
    "tags",
    "core damage",
    "bad publicity",
];

/// Remotes are numbered from 1, without gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spot {
    Identity,
    Hand(Side),
    Discard(Side),
    Scored(Side),
    Playing,
    Aside,
    Removed,
    Rig,
    Root(Server),
    /// Counted from the innermost.
    Ice(Server, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Piece {
    /// That of its host, if it has one.
    pub spot: Spot,
    pub host: Option<Face>,
    pub face: Face,
    /// For an identity, whether it is on its first side.
    pub faceup: bool,
    pub counters: [u64; COUNTERS.len()],
}

/// What a card remembers having chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Card(Option<Spot>, Face),
    Other(Chosen),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub turn: Side,
    pub run: Option<Server>,
    pub mark: Option<Server>,
    pub numbers: [i64; NUMBERS.len()],
    /// Sorted. Those in the decks are only counted.
    pub pieces: Vec<Piece>,
    /// Each with its chooser. The site does not show them all.
    pub choices: Vec<(Face, Choice)>,
}

/// `servers` are those that exist, in order.
pub fn renumbered(server: Server, servers: &[Server]) -> Server {
    let remotes = servers.iter().filter(|other| other.is_remote());
    let found = (1..).zip(remotes).find(|(_, other)| **other == server);
    let gone = if server.is_remote() { Server::SOME_REMOTE } else { server };
    found.map_or(gone, |(number, _)| Server::remote(number))
}

fn choice_of(chosen: Chosen, servers: &[Server]) -> Choice {
    match chosen {
        Chosen::Server(server) => Choice::Other(Chosen::Server(renumbered(server, servers))),
        other => Choice::Other(other),
    }
}

fn signed(number: u64) -> i64 {
    i64::try_from(number).unwrap_or(i64::MAX)
}

impl Picture {
    /// A position has no cards that are out of the game, so those of `start` are left out.
    pub fn of_table(table: &Table, start: &Table) -> Picture {
        let servers: Vec<Server> = table.remotes().into_iter().collect();
        let was_removed = |card: &Card| start.at(Place::Removed).any(|old| old.cid == card.cid);
        let mut spots: Vec<Option<Spot>> = Vec::new();
        for (index, card) in table.cards.iter().enumerate() {
            spots.push(match card.place {
                Place::Identity(_) => Some(Spot::Identity),
                Place::Hand(side) => Some(Spot::Hand(side)),
                Place::Deck(_) => None,
                Place::Discard(side) => Some(Spot::Discard(side)),
                Place::Scored(side) => Some(Spot::Scored(side)),
                Place::Ice(server) => {
                    let inward = table.cards[..index].iter().filter(|other| other.place == card.place);
                    Some(Spot::Ice(renumbered(server, &servers), inward.count()))
                }
                Place::Root(server) => Some(Spot::Root(renumbered(server, &servers))),
                Place::Rig | Place::FacedownRig => Some(Spot::Rig),
                Place::Hosted(host) => spots[host],
                Place::Playing(_) => Some(Spot::Playing),
                Place::Aside => Some(Spot::Aside),
                Place::Removed => (!was_removed(card)).then_some(Spot::Removed),
            });
        }
        let mut choices = Vec::new();
        for (card, &spot) in table.cards.iter().zip(&spots) {
            let own = card.chosen.filter(|&chosen| card.def().can_remember(ChosenSetup::Other(chosen)));
            choices.extend(own.map(|chosen| (card.face, choice_of(chosen, &servers))));
            let choosers = card.chosen_by.iter().filter_map(|&cid| table.card(cid));
            let choosers = choosers.filter(|chooser| chooser.def().choices().contains(&None));
            choices.extend(choosers.map(|chooser| (chooser.face, Choice::Card(spot, card.face))));
        }
        let piece = |(card, spot): (&Card, Option<Spot>)| {
            Some(Piece {
                spot: spot?,
                host: if let Place::Hosted(host) = card.place { Some(table.cards[host].face) } else { None },
                face: card.face,
                faceup: match card.place {
                    Place::Identity(_) => !card.flipped,
                    Place::Aside | Place::Removed => true,
                    _ => card.faceup,
                },
                counters: COUNTERS
                    .map(|kind| card.counters.iter().find(|it| it.0 == kind).map_or(0, |it| it.1)),
            })
        };
        let mut pieces: Vec<Piece> = table.cards.iter().zip(spots).filter_map(piece).collect();
        pieces.sort_unstable();
        let [corp, runner] = table.players.0;
        // As in a position, whoever needs fewer points has the difference as a head start.
        let goal = start.players[Side::Corp].points_to_win.max(start.players[Side::Runner].points_to_win);
        Picture {
            turn: table.turn.side,
            run: table.run.map(|server| renumbered(server, &servers)),
            mark: table.mark,
            numbers: [
                signed(table.players[table.turn.side].clicks),
                signed(corp.credits),
                signed(runner.credits),
                corp.points + goal - corp.points_to_win,
                runner.points + goal - runner.points_to_win,
                signed(corp.deck_size),
                signed(runner.deck_size),
                signed(table.tags),
                signed(table.core_damage),
                signed(table.bad_publicity),
            ],
            pieces,
            choices,
        }
    }

    /// Leaves out the cards that were out of the game in `start`.
    pub fn of_state(state: &State, start: &State) -> Picture {
        let servers = state.servers();
        let (mut pieces, mut choices) = (Vec::with_capacity(state.cards().len()), Vec::new());
        for &id in state.cards().iter().filter(|id| !start.zone(Zone::Removed).contains(id)) {
            let Some(spot) = spot_of(state, id, &servers) else { continue };
            let card = state.card(id);
            choices.extend(state.chosen(id).map(|chosen| match chosen {
                Chosen::Card(it) => {
                    (card.face, Choice::Card(spot_of(state, it, &servers), state.card(it).face))
                }
                other => (card.face, choice_of(other, &servers)),
            }));
            let piece = Piece {
                spot,
                host: card.host.get().map(|host| state.card(host).face),
                face: card.face,
                faceup: match card.zone {
                    Zone::Identity => !card.is(Flags::FLIPPED),
                    Zone::SetAside | Zone::Removed => true,
                    _ => card.is_faceup(),
                },
                counters: match card.is(Flags::COUNTED) {
                    true => COUNTERS.map(|kind| state.counter(id, kind)),
                    false => Default::default(),
                },
            };
            pieces.extend((0..state.copies(id).min(MAX_COPIES)).map(|_| piece));
        }
        pieces.sort_unstable();
        Picture {
            turn: state.turn(),
            run: state.run().map(|run| renumbered(run.server, &servers)),
            mark: state.mark(),
            numbers: [
                signed(state.clicks(state.turn())),
                signed(state.credits(Side::Corp)),
                signed(state.credits(Side::Runner)),
                state.points(Side::Corp) + state.points_to_win() - state.goal(Side::Corp),
                state.points(Side::Runner),
                signed(state.size(Zone::Rd)),
                signed(state.size(Zone::Stack)),
                signed(state.tags()),
                signed(state.core_damage()),
                signed(state.bad_publicity()),
            ],
            pieces,
            choices,
        }
    }

    /// Whether it has the points of `after`, and is part of the way there from `before` in all else.
    pub fn is_between(&self, before: &Picture, after: &Picture) -> bool {
        const POINTS: std::ops::Range<usize> = 3..5;
        let mut numbers = self.numbers.iter().zip(before.numbers).zip(after.numbers);
        // A newly scored agenda is on neither board until it has its counters.
        let plain = |piece: &Piece| match piece.spot {
            Spot::Scored(_) => Piece { counters: Default::default(), ..*piece },
            _ => *piece,
        };
        let all = [self, before, after];
        self.numbers[POINTS] == after.numbers[POINTS]
            && numbers.all(|((&ours, before), after)| ours == before || ours == after)
            && all.iter().flat_map(|picture| &picture.pieces).all(|piece| {
                let [ours, before, after] =
                    all.map(|picture| picture.pieces.iter().filter(|it| plain(it) == plain(piece)).count());
                (before.min(after)..=before.max(after)).contains(&ours)
            })
    }

    pub fn copies_in_hand(&self, face: Face) -> usize {
        self.pieces.iter().filter(|piece| piece.face == face && matches!(piece.spot, Spot::Hand(_))).count()
    }

    pub fn clicks(&self) -> i64 {
        self.numbers[0]
    }
}

/// More than a table of the site's can hold.
const MAX_COPIES: u64 = 1_000;

fn spot_of(state: &State, id: CardId, servers: &[Server]) -> Option<Spot> {
    let card = state.card(id);
    if let Some(host) = card.host.get() {
        return spot_of(state, host, servers);
    }
    Some(match card.zone {
        Zone::Identity => Spot::Identity,
        Zone::Playing => Spot::Playing,
        Zone::CorpScore => Spot::Scored(Side::Corp),
        Zone::RunnerScore => Spot::Scored(Side::Runner),
        Zone::Rig | Zone::Installing | Zone::Condition | Zone::Stored => Spot::Rig,
        Zone::Root => Spot::Root(renumbered(card.server, servers)),
        Zone::Ice => {
            let inward = state.ice(card.server).iter().take_while(|&&other| other != id);
            Spot::Ice(renumbered(card.server, servers), inward.count())
        }
        Zone::SetAside => Spot::Aside,
        Zone::Hq | Zone::Grip => Spot::Hand(card.owner()),
        Zone::Rd | Zone::Stack => return None,
        Zone::Archives | Zone::Heap => Spot::Discard(card.owner()),
        Zone::Removed => Spot::Removed,
    })
}
