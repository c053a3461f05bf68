//! Lists the ways to rearrange the ice.

use crate::key::Key;
use crate::{Chosen, Counter, Flags, Move, State, Zone};

impl State {
    /// For each piece of ice in position order, a key that only interchangeable pieces share.
    /// Facedown ice is never interchangeable: which piece went where is something a player sees.
    pub fn ice_classes(&self) -> Vec<Key> {
        let class = |(position, &id)| {
            let card = self.card(id);
            let conditions =
                self.conditions_on(id).iter().map(|&c| Key::of(self.card(c).face).times(self.copies(c)));
            let counters =
                [Counter::Advancement, Counter::Virus, Counter::Power, Counter::Agenda, Counter::Credit];
            let is_named = self.remembered.iter().any(|entry| entry.0 == id || entry.1 == Chosen::Card(id))
                || self.history.iter().any(|entry| entry.card == id)
                || self
                    .lingering
                    .iter()
                    .any(|effect| [effect.ctx.this, effect.ctx.it, effect.ctx.other].contains(&id));
            let plain = card.is_faceup()
                && !is_named
                && self.guests(id).all(|guest| self.card(guest).zone == Zone::Condition);
            let counts = counters.map(|counter| self.counter(id, counter));
            Key::of((
                card.face,
                card.flags - Flags::COUNTED,
                counts,
                conditions.sum::<Key>(),
                (!plain).then_some(position),
            ))
        };
        self.zone(Zone::Ice).iter().enumerate().map(class).collect()
    }

    /// Visits every arrangement, up to swapping pieces of one class, until `visit` returns false.
    pub fn each_arrangement(&self, classes: &[Key], mut visit: impl FnMut(Move) -> bool) {
        let mut order: Vec<(Key, u16)> = classes.iter().copied().zip(0..).collect();
        order.sort();
        while visit(Move::Arrange(order.iter().map(|entry| entry.1).collect())) {
            // The next permutation of a multiset, in lexicographic order.
            let Some(pivot) = order.windows(2).rposition(|pair| pair[0].0 < pair[1].0) else { return };
            let larger =
                order.iter().rposition(|entry| entry.0 > order[pivot].0).expect("the next one is larger");
            order.swap(pivot, larger);
            order[pivot + 1..].reverse();
        }
    }
}
