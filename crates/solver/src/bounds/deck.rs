//! Which cards of the asker's deck could reach their hand.

use super::means::{Means, Standing};
use super::{Bound, Fortune, UNBOUNDED};
use crate::cards::Gauge;
use netmate_rules::vocab::Filter;
use netmate_rules::{CardDef, CardId, Face, Flags, Zone};
use smallvec::SmallVec;

type Cards = SmallVec<[(Face, u64); 24]>;

impl Means<'_> {
    pub fn remove_drawn(&mut self) {
        self.found.clear();
        self.sources.retain(|source| source.card.is_some() || source.standing == Standing::Lurking);
    }

    /// A card that comes with the last click comes too late, unless it needs no action.
    pub fn basic_draws(&self) -> u64 {
        let in_time = self.total(Gauge::Brings) > 0
            || self.total(Gauge::Plays) > 0
            || self.bound.view.prospectus.draws_work_at_once;
        self.ceilings.plain_actions.saturating_sub(u64::from(!in_time))
    }

    /// Adds the cards that a search can find. Returns whether there are any more.
    pub fn add_findable(&mut self) -> bool {
        let (state, held) = (self.bound.state, self.sources.len());
        while self.total(Gauge::Searches) > 0 && !self.is_wild() {
            let wanted: SmallVec<[&Filter; 4]> = self.yields().flat_map(|it| &it.finds).collect();
            let mut cards = self.bound.drawable(UNBOUNDED);
            cards.retain(|&mut (face, _)| {
                self.counts(face)
                    && !self.found.contains(&face)
                    && wanted.iter().any(|filter| may_match(state.pool().def(face), filter))
            });
            if cards.is_empty() {
                break;
            }
            for (face, copies) in cards {
                self.found.push(face);
                self.add(face, None, copies);
            }
            self.settle();
        }
        self.sources.len() > held
    }

    /// Adds the cards that can be found or drawn, with `free` draws besides those by actions and abilities.
    /// Returns whether there are any.
    pub fn add_drawable(&mut self, free: u64) -> bool {
        let has_found = self.add_findable();
        let (bound, held, found, mut reached) = (self.bound, self.sources.len(), self.found.len(), 0);
        loop {
            let basic = self.basic_draws();
            let is_shuffled = bound.fortune == Fortune::Good && self.total(Gauge::Shuffles) > 0;
            let draws = basic.saturating_add(free).saturating_add(self.total(Gauge::Draws)).min(UNBOUNDED);
            let draws = if draws > 0 && is_shuffled { UNBOUNDED } else { draws };
            if draws <= reached || self.is_wild() {
                return has_found || self.sources.len() > held;
            }
            reached = draws;
            self.sources.truncate(held);
            self.found.truncate(found);
            bound.drawable(draws).into_iter().for_each(|(face, copies)| self.add(face, None, copies));
            if self.sources.len() == held {
                return has_found;
            }
            self.settle();
            self.add_findable();
        }
    }
}

impl Bound<'_> {
    /// The top `draws` cards. Below those whose place is settled, bad luck brings the least helpful
    /// first, and keeps them there through any shuffle.
    fn drawable(&self, draws: u64) -> Cards {
        let (state, side) = (self.state, self.state.asker());
        let deck = state.zone(Zone::deck(side));
        let is_named = |id: &&CardId| !state.card(**id).is_unknown();
        let is_shuffled = |id: &&CardId| state.card(**id).is(Flags::SHUFFLED);
        let listed = |id: &CardId| (state.card(*id).face, state.copies(*id));
        let unknown: u64 = deck.iter().filter(|id| !is_named(id)).map(|&id| state.copies(id)).sum();
        // Any of the asker's `?` outside the deck has been dealt, so all that is unseen can be here.
        let unseen =
            || state.unseen(side).filter(|_| unknown > 0).map(|(face, copies)| (face, copies.min(unknown)));
        let mut order: Cards =
            deck.iter().take_while(|id| is_named(id) && !is_shuffled(id)).map(listed).collect();
        let (below, mut room) = (&deck[order.len()..], order.iter().map(|entry| entry.1).sum::<u64>());
        if draws > room && draws < UNBOUNDED && self.fortune == Fortune::Bad && !below.is_empty() {
            // Luck has its pick of the shuffled stretch, or of the deal for the next `?` cards.
            let shuffled = is_shuffled(&&below[0]);
            let open = below
                .iter()
                .take_while(|id| if shuffled { is_shuffled(id) } else { !is_named(id) && !is_shuffled(id) });
            let free = deck.iter().all(|&id| state.card(id).fit.is_all());
            let dealt: u64 =
                open.clone().filter(|id| free && !is_named(id)).map(|&id| state.copies(id)).sum();
            let mut choice: Cards =
                if dealt > 0 { unseen().collect() } else { open.filter(is_named).map(listed).collect() };
            room += if dealt > 0 { dealt } else { choice.iter().map(|entry| entry.1).sum() };
            choice.sort_by_key(|entry| self.view.of(entry.0).appeal);
            order.extend(choice);
        }
        if draws > room || draws >= UNBOUNDED {
            return deck.iter().filter(is_named).map(listed).chain(unseen()).collect();
        }
        let mut left = draws;
        order.retain(|entry| {
            entry.1 = entry.1.min(left);
            left -= entry.1;
            entry.1 > 0
        });
        order
    }
}

fn may_match(def: &CardDef, filter: &Filter) -> bool {
    def.is(filter.types())
        && !filter.demands(&|part| matches!(*part, Filter::Has(subtypes) if !def.has(subtypes)))
}
