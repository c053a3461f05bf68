//! The chance that the asker draws, in their last turn, cards with which the bounds leave some hope.
//!
//! However the deck is shuffled or looked at, its `?` cards turn up in a random order. So they are
//! added one at a time, and each that no ability can draw costs a click.

use super::means::Means;
use super::{Bound, Prospect, UNBOUNDED};
use crate::cards::Gauge;
use netmate_rules::key::Mixing;
use netmate_rules::{Face, Side, Zone};
use smallvec::SmallVec;
use std::collections::HashMap;
use std::rc::Rc;

const DEEPEST: u64 = 32;

/// The cards that the bounds count, in order; any others make up the number that are drawn.
type Drawn = SmallVec<[Face; 8]>;

struct Hand<'a> {
    means: Rc<Means<'a>>,
    chance: f64,
    /// The clicks that have gone on basic draws, or on nothing.
    diverted: u64,
}

impl<'a> Bound<'a> {
    /// With `idle` clicks spent on dull actions that draw nothing. It is worked out only as far as
    /// it takes to tell whether it is over `enough`, and for no more hands than are left of `effort`.
    pub fn chance_of_drawing(&'a self, idle: u64, enough: f64, effort: &mut u64) -> f64 {
        let (state, asker) = (self.state, self.state.asker());
        let own = || state.unknowns().filter(|&id| state.card(id).owner() == asker);
        let is_in_deck = |id| state.card(id).zone == Zone::deck(asker) && state.card(id).fit.is_all();
        let Some(start) = self.means_without_unknowns().filter(|_| own().all(is_in_deck)) else { return 1.0 };
        if self.has_hope(&start, idle) {
            return 1.0;
        }
        let mut at_best = start.clone();
        at_best.add_drawable(self.mandatory_draws(1));
        let in_deck: u64 = own().map(|id| state.copies(id)).sum();
        let unseen: f64 = state.unseen(asker).map(|entry| entry.1 as f64).sum();
        let counted: Vec<(Face, u64)> = state.unseen(asker).filter(|entry| start.counts(entry.0)).collect();

        let first = Hand { means: Rc::new(start), chance: 1.0, diverted: idle };
        let (mut hands, mut won) = (vec![(Drawn::new(), first)], 0.0);
        for drawn in 0..in_deck {
            hands.retain_mut(|(_, hand)| {
                let free = hand.means.total(Gauge::Draws).saturating_add(self.mandatory_draws(1));
                hand.diverted = hand.diverted.max(idle + (drawn + 1).saturating_sub(free));
                (hand.diverted == idle || hand.diverted <= hand.means.basic_draws())
                    && self.has_hope(&at_best, hand.diverted)
            });
            let at_most = won + hands.iter().map(|entry| entry.1.chance).sum::<f64>();
            let is_told = drawn > 0 && (won > enough || at_most <= enough && at_most < 0.999);
            if is_told || hands.is_empty() || *effort == 0 || drawn == DEEPEST {
                return f64::min(at_most, 1.0);
            }
            let (mut larger, mut places) =
                (Vec::<(Drawn, Hand)>::new(), HashMap::<Drawn, usize, Mixing>::default());
            hands.sort_by(|a, b| b.1.chance.total_cmp(&a.1.chance));
            for (cards, hand) in &hands {
                if *effort == 0 {
                    won += hand.chance;
                    continue;
                }
                let copies = |&(face, copies): &(Face, u64)| {
                    (Some(face), (copies - cards.iter().filter(|&&card| card == face).count() as u64) as f64)
                };
                let left = unseen - drawn as f64;
                let others = left - counted.iter().map(|entry| copies(entry).1).sum::<f64>();
                for (face, copies) in
                    counted.iter().map(copies).chain([(None, others)]).filter(|it| it.1 > 0.0)
                {
                    let mut cards = cards.clone();
                    cards.extend(face);
                    cards.sort_unstable();
                    let place = *places.entry(cards.clone()).or_insert(larger.len());
                    if place == larger.len() {
                        let means = with_card(&hand.means, face, effort);
                        larger.push((cards, Hand { means, chance: 0.0, diverted: hand.diverted }));
                    }
                    let known = &mut larger[place].1;
                    known.chance += hand.chance * copies / left;
                    known.diverted = known.diverted.min(hand.diverted);
                }
            }
            larger.retain(|(_, hand)| {
                // With no limit on draws, nothing more is to be learnt by drawing.
                let wins =
                    self.has_hope(&hand.means, hand.diverted) || hand.means.total(Gauge::Draws) >= UNBOUNDED;
                won += if wins { hand.chance } else { 0.0 };
                !wins
            });
            hands = larger;
        }
        f64::min(won, 1.0)
    }

    fn means_without_unknowns(&'a self) -> Option<Means<'a>> {
        let (state, mut means) = (self.state, self.means_in_last_turn()?);
        let named = state.zone(Zone::deck(state.asker())).iter().filter(|&&id| !state.card(id).is_unknown());
        named.for_each(|&id| means.add(state.card(id).face, None, state.copies(id)));
        means.may_steal = true;
        means.settle();
        means.add_findable();
        (means.total(Gauge::Draws) < UNBOUNDED).then_some(means)
    }

    fn has_hope(&self, means: &Means, diverted: u64) -> bool {
        let prospect = match self.state.asker() {
            Side::Corp => self.judge(means, diverted),
            Side::Runner => self.raid(means, self.points_needed(means.total(Gauge::Sheds) > 0)),
        };
        prospect != Prospect::Hopeless
    }
}

fn with_card<'a>(means: &Rc<Means<'a>>, face: Option<Face>, effort: &mut u64) -> Rc<Means<'a>> {
    let Some(face) = face else { return means.clone() };
    *effort = effort.saturating_sub(1);
    let mut richer = Means::clone(means);
    richer.add(face, None, 1);
    richer.settle();
    richer.add_findable();
    Rc::new(richer)
}
