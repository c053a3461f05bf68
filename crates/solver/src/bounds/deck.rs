//! Which cards of the asker's deck could reach their hand.

use super::{Bound, Fortune};
use crate::cards::{Traits, UNBOUNDED};
use netmate_rules::{Face, Flags, Zone};

impl Bound<'_> {
    /// Visits the cards that `draws` draws could bring, leaving out those that bad luck can keep
    /// back by bringing `dull` ones instead. A card that draws must not be dull.
    pub(super) fn each_drawable(
        &self,
        draws: u64,
        dull: impl Fn(Face) -> bool,
        mut visit: impl FnMut(Face, u64),
    ) {
        let (state, side) = (self.state, self.state.asker());
        if draws == 0 {
            return;
        }
        let deck = state.zone(Zone::deck(side));
        let bad = self.fortune == Fortune::Bad;
        // Any of the asker's `?` outside the deck has been dealt, so all that is unseen can be here.
        let dull_unseen: u64 =
            state.unseen(side).filter(|entry| bad && dull(entry.0)).map(|entry| entry.1).sum();
        let (mut unknown, mut dull_in_bag, mut dull_anywhere) = (0u64, 0u64, 0u64);
        for &id in deck {
            let card = state.card(id);
            if card.is_unknown() {
                unknown += state.copies(id);
            } else if bad && dull(card.face) {
                dull_anywhere += state.copies(id);
                dull_in_bag += if card.is(Flags::SHUFFLED) { state.copies(id) } else { 0 };
            }
        }
        let fits_anywhere = deck.iter().all(|&id| state.card(id).fit.is_all());
        let mut dull_unknown = if fits_anywhere { unknown.min(dull_unseen) } else { 0 };
        let mut all_in_reach = draws >= UNBOUNDED
            || self.reach.any(Traits::searches(side))
            || (self.reach.any(Traits::shuffles(side)) && dull_anywhere + dull_unknown < draws);
        let mut left = draws;
        for &id in deck {
            let (card, copies) = (state.card(id), state.copies(id).min(left));
            if all_in_reach || left == 0 {
                break;
            } else if card.is(Flags::SHUFFLED) {
                let in_bag = |&&id: &&_| state.card(id).is_unknown() && state.card(id).is(Flags::SHUFFLED);
                let unknown_in_bag: u64 = deck.iter().filter(in_bag).map(|&id| state.copies(id)).sum();
                all_in_reach = dull_in_bag + dull_unknown.min(unknown_in_bag) < left;
                break;
            } else if card.is_unknown() {
                all_in_reach = dull_unknown < copies;
                dull_unknown = dull_unknown.saturating_sub(copies);
            } else {
                // Rather than count what it may draw in turn, take all.
                all_in_reach = !dull(card.face);
            }
            left -= copies;
        }
        if all_in_reach {
            deck.iter()
                .filter(|&&id| !state.card(id).is_unknown())
                .for_each(|&id| visit(state.card(id).face, state.copies(id)));
            state
                .unseen(side)
                .filter(|_| unknown > 0)
                .for_each(|(face, copies)| visit(face, copies.min(unknown)));
        }
    }
}
