//! All the changes that are made to a moment of a game, to make a puzzle of it.

use crate::games::hide;
use fastrand::Rng;
use netmate_files::position::Position;
use netmate_rules::{CardSetup, Face, PlayerSetup, Setup, Side, Types};

/// About as deep as two turns reach.
const CARDS_NAMED: usize = 6;
const CREDITS_TO_REPLY: u64 = 3;

pub fn with_credits(position: &Position, side: Side, credits: u64) -> Position {
    let mut changed = position.clone();
    changed.setup.players[side].credits = credits;
    changed
}

pub fn with_clicks(position: &Position, clicks: u64) -> Position {
    let mut changed = position.clone();
    changed.setup.players[position.setup.turn].clicks = Some(clicks);
    changed
}

/// The unrezzed ice becomes `?`. `None` if there is none, or it could be only one title.
pub fn with_ice_hidden(open: &Position) -> Option<Position> {
    let mut masked = open.clone();
    let Setup { servers, players, .. } = &mut masked.setup;
    for server in servers {
        let is_secret = |ice: &CardSetup| ice.faceup == Some(false) && ice.hosted.is_empty();
        hide(&mut server.ice, &mut players[Side::Corp].unseen, is_secret);
    }
    let unseen = players[Side::Corp].unseen.iter();
    let titles = unseen.filter(|card| netmate_cards::pool().def(card.face).is(Types::ICE)).count();
    (titles > 1 && masked.setup != open.setup).then_some(masked)
}

/// Makes the opponent's whole turn small enough to think through: they are poor, their deck and all
/// but the agendas in their hand are blank, and no draw is a surprise.
pub fn with_few_replies(position: &Position, seed: u64) -> Position {
    let mut changed = position.clone();
    let opponent = &mut changed.setup.players[position.side.other()];
    opponent.credits = opponent.credits.min(CREDITS_TO_REPLY);
    make_blank(&mut opponent.hand, |card| netmate_cards::pool().def(card.face).points.is_none());
    make_blank(&mut opponent.deck, |_| true);
    opponent.unseen.clear();
    name_top_cards(&mut changed.setup.players[position.side], &mut Rng::with_seed(seed));
    changed
}

fn make_blank(pile: &mut Vec<CardSetup>, wanted: impl Fn(&CardSetup) -> bool) {
    let count = pile.extract_if(.., |card| wanted(card)).map(|card| card.count).sum();
    pile.extend((count > 0).then(|| CardSetup::new(Face::BLANK).times(count)));
}

fn name_top_cards(player: &mut PlayerSetup, rng: &mut Rng) {
    let [rest] = &mut player.deck[..] else { return };
    let mut deck = Vec::new();
    while rest.face == Face::UNKNOWN
        && rest.count > 0
        && deck.len() < CARDS_NAMED
        && !player.unseen.is_empty()
    {
        let index = rng.u32(..player.unseen.len() as u32) as usize;
        deck.push(CardSetup::new(player.unseen[index].face));
        player.unseen[index].count -= 1;
        player.unseen.retain(|card| card.count > 0);
        rest.count -= 1;
    }
    deck.extend(player.deck.drain(..).filter(|card| card.count > 0));
    player.deck = deck;
}
