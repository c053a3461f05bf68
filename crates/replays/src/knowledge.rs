//! What one player knows of the cards that are hidden from them. In doubt, they know nothing.
//!
//! The replay follows every card, but a player cannot: in a hand or a facedown pile they know only
//! that there are so many of a title, and only until a card that could be one leaves unseen.

use crate::deck_top::DeckTop;
use crate::entry::Entry;
use crate::table::{Card, Cid, Place, Table};
use crate::unseen::{Counts, count};
use netmate_cards::pool;
use netmate_rules::{Face, PerSide, Side, Types};
use std::collections::HashSet;

#[derive(Clone, Debug)]
pub struct Knowledge {
    viewer: Side,
    /// The opponent's facedown cards on the table that the viewer has seen.
    exposed: HashSet<Cid>,
    /// What the opponent's hand and facedown discards hold at least.
    pub hand: Counts,
    pub discard: Counts,
    /// The cards of the hand that this breach has shown, which are therefore different cards.
    accessed: HashSet<Cid>,
    /// Cards revealed in a deck by an ability that is still resolving.
    fetched: HashSet<Cid>,
    pub tops: PerSide<DeckTop>,
}

impl Knowledge {
    pub fn new(viewer: Side) -> Knowledge {
        Knowledge {
            viewer,
            exposed: HashSet::new(),
            hand: Counts::new(),
            discard: Counts::new(),
            accessed: HashSet::new(),
            fetched: HashSet::new(),
            tops: PerSide::default(),
        }
    }

    /// For each card of the table, whether the viewer can name it.
    pub fn knows(&self, table: &Table) -> Vec<bool> {
        let mut left = self.clone();
        let knows = |card: &Card| match left.pile(card) {
            Some(pile) => take_one(pile, card.face),
            None => self.sees(card) || self.exposed.contains(&card.cid),
        };
        table.cards.iter().map(knows).collect()
    }

    fn sees(&self, card: &Card) -> bool {
        card.faceup || card.owner == self.viewer
    }

    fn pile(&mut self, card: &Card) -> Option<&mut Counts> {
        match card.place {
            _ if self.sees(card) => None,
            Place::Hand(_) => Some(&mut self.hand),
            Place::Discard(_) => Some(&mut self.discard),
            _ => None,
        }
    }

    pub fn learn(&mut self, entry: &Entry) {
        let moves = moves(entry, self.viewer.other());
        let mut followed = self.fetched.clone();
        for side in Side::BOTH {
            followed.extend(self.tops[side].learn(entry, self.viewer, side));
        }
        for &(cid, _) in &entry.revealed {
            // Of several revealed cards, the viewer cannot tell which one was then installed.
            let installed = entry.after.card(cid).is_some_and(|card| card.installed);
            if entry.revealed.len() == 1 || !installed {
                followed.insert(cid);
            }
            if entry.revealed.len() == 1 && entry.before.card(cid).or(entry.after.card(cid)).is_none() {
                self.fetched.insert(cid);
            }
        }
        let is_followed = |card: &Card| followed.contains(&card.cid);
        let mut exposed = HashSet::new();
        // Arrivals come first, so that a card that left unseen in the same entry casts doubt on them.
        for &(from, to) in &moves {
            let Some(to) = to.filter(|to| !to.faceup && !matches!(to.place, Place::Deck(_))) else {
                continue;
            };
            let was_known =
                |from: &Card| from.faceup || self.exposed.contains(&from.cid) || is_followed(from);
            if from.is_some_and(was_known) || is_followed(to) {
                match self.pile(to) {
                    Some(_) if stayed(from, Some(to)) => {}
                    Some(pile) => *pile.entry(to.face).or_default() += 1,
                    None => drop(exposed.insert(to.cid)),
                }
            }
        }
        self.exposed = exposed;
        for &(from, to) in moves.iter().filter(|(from, to)| !stayed(*from, *to)) {
            from.into_iter().for_each(|from| self.depart(from, to, is_followed(from)));
        }
        self.look(entry);
        let resolving = entry.prompts.0.iter().any(Option::is_some);
        self.fetched.retain(|&cid| resolving && entry.after.card(cid).is_none());
    }

    fn depart(&mut self, from: &Card, to: Option<&Card>, revealed: bool) {
        let Some(pile) = self.pile(from) else { return };
        if revealed || to.is_some_and(|to| to.faceup) {
            take_one(pile, from.face);
            return;
        }
        let could_be = match to.map(|to| to.place) {
            Some(Place::Ice(_)) => Types::ICE,
            Some(Place::Root(_)) => Types::AGENDA | Types::ASSET | Types::UPGRADE,
            _ => Types::all(),
        };
        pile.retain(|&face, _| !pool().def(face).is(could_be));
        self.accessed.clear();
    }

    /// Accesses, and reveals of cards that stay in the hand.
    fn look(&mut self, entry: &Entry) {
        if entry.after.run.is_none() || entry.has_line_starting("breaches ") {
            self.accessed.clear();
        }
        let access = entry.prompts[self.viewer].filter(|prompt| prompt.text.starts_with("You accessed"));
        match access.and_then(|prompt| entry.after.card(Cid::of(prompt.card))) {
            Some(card) if card.installed => drop(self.exposed.insert(card.cid)),
            Some(card) => drop(self.accessed.insert(card.cid)),
            None => {}
        }
        let hand = Place::Hand(self.viewer.other());
        // One revealed on its way into the hand is counted already.
        let revealed = entry.revealed.iter().map(|card| card.0);
        let revealed = revealed.filter(|&cid| entry.before.card(cid).is_some_and(|card| card.place == hand));
        for shown in [&self.accessed, &revealed.collect()] {
            let cards = entry.after.at(hand).filter(|card| shown.contains(&card.cid));
            for (face, copies) in count(cards.map(|card| card.face)) {
                let known = self.hand.entry(face).or_default();
                *known = copies.max(*known);
            }
        }
    }
}

fn take_one(pile: &mut Counts, face: Face) -> bool {
    pile.get_mut(&face).filter(|copies| **copies > 0).map(|copies| *copies -= 1).is_some()
}

fn stayed(from: Option<&Card>, to: Option<&Card>) -> bool {
    from.zip(to)
        .is_some_and(|(from, to)| (from.cid, from.place, from.faceup) == (to.cid, to.place, to.faceup))
}

/// Each of the owner's cards before and after the entry; `None` where it is in the deck.
fn moves<'a>(entry: &Entry<'a>, owner: Side) -> Vec<(Option<&'a Card>, Option<&'a Card>)> {
    let shown = |card: &&Card| card.owner == owner && !matches!(card.place, Place::Deck(_));
    let mut arrived: Vec<&Card> = entry.after.cards.iter().filter(shown).collect();
    let mut take = |wanted: &dyn Fn(&Card) -> bool| {
        arrived.iter().position(|card| wanted(card)).map(|index| arrived.remove(index))
    };
    let old = entry.before.cards.iter().filter(shown);
    let mut moves: Vec<_> = old.map(|from| (Some(from), take(&|to| to.cid == from.cid))).collect();
    // A card that goes to a hand or discard pile gets a new cid, and so looks like one from the deck.
    let same_deck = entry.before.players[owner].deck_size == entry.after.players[owner].deck_size
        && !entry.says_any(&["shuffle"]);
    for (from, to) in &mut moves {
        if let (Some(from), None) = (*from, *to) {
            let plausible = |to: &Card| to.faceup || same_deck && to.place != from.place;
            *to = take(&|to| to.face == from.face && plausible(to));
        }
    }
    moves.extend(arrived.into_iter().map(|to| (None, Some(to))));
    moves
}
