//! Which cards of the asker's deck could reach their hand.

use super::{Bound, Fortune};
use crate::cards::{Traits, UNBOUNDED};
use netmate_rules::{CardId, Face, Flags, Zone};
use smallvec::SmallVec;

pub type Cards = SmallVec<[(Face, u64); 24]>;

/// How much a drawn card would help, lowest least, and how many more cards it could draw.
pub struct Worth {
    pub rank: u8,
    pub draws: u64,
}

/// Takes cards in order until the draws run out.
struct Drawing<'a> {
    worth: &'a dyn Fn(Face) -> Worth,
    left: u64,
    taken: u64,
    found: Cards,
}

impl Drawing<'_> {
    /// Takes no more than `room` cards.
    fn take(&mut self, cards: &[(Face, u64)], mut room: u64) {
        for &(face, copies) in cards {
            if self.left == 0 || room == 0 {
                return;
            }
            let more = (self.worth)(face).draws;
            // A card that draws makes way for its own next copy.
            let taken = if more > 0 { copies } else { copies.min(self.left) }.min(room).min(UNBOUNDED);
            self.found.push((face, taken));
            self.left = (self.left + more * taken - taken).min(UNBOUNDED);
            self.taken += taken;
            room -= taken;
        }
    }
}

impl Bound<'_> {
    /// The cards that `draws` draws, and those that they lead to, could bring. Below the cards whose
    /// place is settled, bad luck brings the least helpful first.
    pub(super) fn drawable(&self, draws: u64, worth: &dyn Fn(Face) -> Worth) -> Cards {
        if draws == 0 {
            return Cards::new();
        }
        let (state, side) = (self.state, self.state.asker());
        let deck = state.zone(Zone::deck(side));
        let is_named = |id: &&CardId| !state.card(**id).is_unknown();
        let listed = |id: &CardId| (state.card(*id).face, state.copies(*id));
        let unknown: u64 = deck.iter().filter(|id| !is_named(id)).map(|&id| state.copies(id)).sum();
        // Any of the asker's `?` outside the deck has been dealt, so all that is unseen can be here.
        let unseen =
            || state.unseen(side).filter(|_| unknown > 0).map(|(face, copies)| (face, copies.min(unknown)));
        let everything = || deck.iter().filter(is_named).map(listed).chain(unseen()).collect();
        if draws >= UNBOUNDED || self.reach.any(Traits::searches(side)) {
            return everything();
        }
        let settled = deck.iter().take_while(|id| is_named(id) && !state.card(**id).is(Flags::SHUFFLED));
        let top: Cards = settled.map(listed).collect();
        let mut drawing = Drawing { worth, left: draws, taken: 0, found: Cards::new() };
        drawing.take(&top, u64::MAX);
        if self.reach.any(Traits::shuffles(side)) {
            // After a shuffle the same draws may all come from further down.
            drawing.left = (drawing.left + drawing.taken).min(UNBOUNDED);
        }
        let below = &deck[top.len()..];
        if drawing.left > 0 && self.fortune == Fortune::Bad && !below.is_empty() {
            // Luck has its pick of the shuffled stretch, or of the deal for the next `?` cards.
            let shuffled = state.card(below[0]).is(Flags::SHUFFLED);
            let open = below.iter().take_while(|id| {
                if shuffled {
                    state.card(**id).is(Flags::SHUFFLED)
                } else {
                    !is_named(id) && !state.card(**id).is(Flags::SHUFFLED)
                }
            });
            let free = deck.iter().all(|&id| state.card(id).fit.is_all());
            let room: u64 = open.clone().filter(|id| free && !is_named(id)).map(|&id| state.copies(id)).sum();
            let (mut choice, room): (Cards, u64) = if room > 0 {
                (unseen().collect(), room)
            } else {
                (open.filter(is_named).map(listed).collect(), u64::MAX)
            };
            choice.sort_by_key(|entry| worth(entry.0).rank);
            drawing.take(&choice, room);
        }
        if drawing.left > 0 { everything() } else { drawing.found }
    }
}
