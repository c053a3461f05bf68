//! Random decks and a random player, for tests and benchmarks. A seed fixes a whole game.

use crate::pool;
use crate::sets::Format;
use fastrand::Rng;
use netmate_rules::*;

pub const STARTING_CREDITS: u64 = 5;
const DECK_SIZE: usize = 44;
const AGENDA_POINTS: i64 = 18;
const ICE: usize = 14;
const ICEBREAKERS: usize = 8;

/// The cards that a deck is drawn from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cards {
    Gateway,
    Standard,
    Supported,
}

/// How the decks are written into a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decks {
    Named,
    /// As `?` cards, with the deck list as `unseen`.
    Unknown,
}

pub struct Deck {
    pub identity: Face,
    pub cards: Vec<CardSetup>,
}

/// A deck with the usual share of agendas, ice and icebreakers. Factions and limits are ignored.
pub fn deck(rng: &mut Rng, side: Side, from: Cards) -> Deck {
    let is_wanted = |face: Face, def: &CardDef| match from {
        // System Gateway's printing codes start with 30.
        Cards::Gateway => def.codes.split(' ').any(|code| code.starts_with("30")),
        Cards::Standard => Format::Standard.has(face),
        Cards::Supported => true,
    };
    let own = pool().cards().filter(|(_, def)| def.supported && def.side == Some(side));
    let all: Vec<_> = own.filter(|&(face, def)| is_wanted(face, def)).collect();
    let mut draw = |wanted: &dyn Fn(&CardDef) -> bool| {
        let fitting: Vec<Face> = all.iter().filter(|(_, def)| wanted(def)).map(|(face, _)| *face).collect();
        vec![fitting[rng.usize(..fitting.len())]; rng.usize(1..=3)]
    };
    let identity = draw(&|def| def.is(Types::IDENTITY))[0];
    let mut faces = Vec::new();
    while faces.len() < DECK_SIZE {
        let defs = || faces.iter().map(|&face| pool().def(face));
        let more = match side {
            Side::Corp if defs().filter_map(|def| def.points).sum::<i64>() < AGENDA_POINTS => {
                draw(&|def| def.is(Types::AGENDA))
            }
            Side::Corp if defs().filter(|def| def.is(Types::ICE)).count() < ICE => {
                draw(&|def| def.is(Types::ICE))
            }
            Side::Runner if faces.len() < ICEBREAKERS => draw(&|def| def.has(Subtypes::ICEBREAKER)),
            _ => draw(&|def| !def.is(Types::IDENTITY | Types::AGENDA | Types::ICE)),
        };
        faces.extend(more);
    }
    faces.sort_unstable();
    let cards = faces.chunk_by(|a, b| a == b).map(|alike| CardSetup::new(alike[0]).times(alike.len() as u64));
    Deck { identity, cards: cards.collect() }
}

/// A game between two random decks, before the opening hands are drawn.
pub fn opening(rng: &mut Rng, from: Cards, decks: Decks) -> Setup {
    let mut setup = Setup { phase: Phase::Opening, ..Setup::new(Side::Corp) };
    for side in Side::BOTH {
        let Deck { identity, cards } = deck(rng, side, from);
        let player = &mut setup.players[side];
        (player.identity, player.credits) = (Some(CardSetup::new(identity)), STARTING_CREDITS);
        player.deck = match decks {
            Decks::Named => cards,
            Decks::Unknown => {
                player.unseen = cards;
                vec![CardSetup::new(Face::UNKNOWN).times(player.unseen.iter().map(|card| card.count).sum())]
            }
        };
    }
    setup
}

/// A legal step, or `None` if there is none. Chance keeps its odds, and every move can come up.
pub fn step(rng: &mut Rng, state: &State) -> Option<Step> {
    match state.status() {
        Status::Over(_) => None,
        Status::Chance => luck(rng, state).map(Step::Luck),
        Status::Decision(_) => decision(rng, state),
    }
}

fn luck(rng: &mut Rng, state: &State) -> Option<Luck> {
    weighted(rng, state.weighted_chances().into_iter().map(|(luck, weight)| (luck, weight.to_f64().value())))
}

fn decision(rng: &mut Rng, state: &State) -> Option<Step> {
    let choices = state.choices();
    if choices.rearrange && rng.u8(..4) > 0 {
        let mut order: Vec<u16> = (0..).take(state.zone(Zone::Ice).len()).collect();
        rng.shuffle(&mut order);
        return Some(Step::Move(Move::Arrange(order.into())));
    }
    let claim = if choices.list.is_empty() || rng.bool() { claim(rng, state, &choices) } else { None };
    claim.or_else(|| listed(rng, state, &choices).map(Step::Move))
}

fn claim(rng: &mut Rng, state: &State, choices: &Choices) -> Option<Step> {
    let card = *rng.choice(&choices.open)?;
    let face = rng.choice(state.possible_faces(card))?;
    let (assumed, choices) = state.claims(card, face);
    listed(rng, &assumed, &choices).map(|mv| Step::Claim { card, face, mv })
}

fn listed(rng: &mut Rng, state: &State, choices: &Choices) -> Option<Move> {
    let choice = weighted(rng, choices.list.iter().map(|choice| (choice, appeal(state, &choice.first))))?;
    Some(choice.first.with_amount(rng.u64(choice.least()..=choice.most)))
}

/// With even chances the Corp would never score and the Runner would soon be dead.
fn appeal(state: &State, mv: &Move) -> f64 {
    match *mv {
        Move::Score(_) | Move::Break { .. } => 8.0,
        Move::Advance(card) if state.def(card).is(Types::AGENDA) => 12.0,
        Move::Draw if state.size(Zone::hand(state.turn())) < 4 => 8.0,
        Move::Play(_) | Move::Rez(_) | Move::Install { to: Destination::Rig, .. } => 3.0,
        Move::JackOut | Move::Purge => 0.1,
        Move::Pick(_) if matches!(state.prompt(), Prompt::LikeCards(_)) => 0.1,
        _ => 1.0,
    }
}

fn weighted<T>(rng: &mut Rng, options: impl Iterator<Item = (T, f64)>) -> Option<T> {
    let mut total = 0.0;
    // Each option takes the place of the one held with its share of the weight so far.
    options.fold(None, |held, (option, weight)| {
        total += weight;
        if rng.f64() < weight / total { Some(option) } else { held }
    })
}
