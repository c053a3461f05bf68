//! The Corp wins by advancing agendas far enough or by doing enough damage.

use super::means::Means;
use super::{Bound, Prospect, UNBOUNDED};
use crate::cards::Gauge;
use netmate_rules::{Move, Servers, Side, Types, Zone};

impl Bound<'_> {
    pub(super) fn corp_prospect(&self, means: &mut Means) -> Prospect {
        let from_hand = self.judge(means, 0);
        if from_hand == Prospect::Open {
            return from_hand;
        }
        let mandatory = self.mandatory_draws(means.turns);
        // Unless the first card comes free, a click goes on drawing it.
        let draws_by_the_way = |it: &crate::cards::Yield| {
            it.gauges.contains(Gauge::Draws) && (it.clicks == 0 || it.gauges.contains(Gauge::Work))
        };
        let free = mandatory > 0 || means.total(Gauge::Plays) > 0 || means.yields().any(draws_by_the_way);
        if !means.add_drawable(mandatory) {
            return from_hand;
        }
        match self.judge(means, u64::from(!free && self.wasted == 0)) {
            Prospect::Hopeless => from_hand,
            tight @ Prospect::Tight(_) if free => tight,
            _ => Prospect::Open,
        }
    }

    /// With so many clicks spent on something other than work.
    pub(super) fn judge(&self, means: &Means, diverted: u64) -> Prospect {
        let damage = match means.total(Gauge::Damage) {
            0 => 0,
            damage => damage.saturating_add(means.total(Gauge::Discards)).min(UNBOUNDED),
        };
        let spare = means.ceilings.scoring.spare;
        if means.is_wild() || damage == UNBOUNDED || damage as i64 > self.smallest_grip() {
            return Prospect::Open;
        }
        Prospect::from_spare(spare.and_then(|spare| spare.checked_sub(diverted)), Servers::ANY)
    }

    /// The Runner need not play a card, but must discard; with a hand size below 0 they flatline.
    fn smallest_grip(&self) -> i64 {
        let grip = self.state.size(Zone::Grip).min(UNBOUNDED) as i64;
        if self.is_last_turn() {
            return grip;
        }
        let unaided = 5 - self.state.core_damage().min(UNBOUNDED) as i64;
        grip.min(self.state.hand_size(Side::Runner)).min(unaided)
    }

    pub(super) fn helps_score(&self, action: &Move) -> bool {
        match *action {
            Move::Advance(card) | Move::Install { card, .. } => self.state.def(card).is(Types::AGENDA),
            Move::Play(card) | Move::Use { card, .. } => {
                let mut yields = self.view.of(self.state.card(card).face).yields.iter();
                yields.any(|it| it.clicks > 0 && it.gauges.contains(Gauge::Work))
            }
            _ => false,
        }
    }
}
