//! Whether the Corp could win a trace this turn.

use super::UNBOUNDED;
use super::means::Means;
use crate::cards::Gauge;
use netmate_rules::{Counter, Side, Zone};
use smallvec::SmallVec;

impl Means<'_> {
    /// Each action but the trace, and the one that uses its tag, can cash in one advanced card, by selling it or by draining the Runner,
    /// and draining stops at an empty pool. Letting a card be split between the two only helps.
    pub fn could_win_a_trace(&self) -> bool {
        use Gauge::*;
        let (state, plays) = (self.bound.state, self.ceilings.plain_actions);
        let is_tagged = state.tags() > 0 || self.total(Tags) > 0;
        let others = [Wrecks, Advancements, Plays].into_iter().any(|gauge| self.total(gauge) > 0);
        let is_large = plays.max(self.total(Sale)).max(self.total(Drain)) >= UNBOUNDED;
        let cashes_for_free =
            self.yields().any(|it| it.gauges.contains(Clicks) && !it.gauges.is_disjoint(Sale | Drain));
        if is_tagged || others || cashes_for_free || is_large || !self.bound.is_last_turn() {
            return true;
        }
        let mut about_tags = self.yields().filter(|it| it.reads_tags || it.gauges.contains(TagsByTrace));
        let reserved = if about_tags.all(|it| it.clicks > 0 && it.gauges.is_disjoint(Sale | Drain | Clicks)) {
            2
        } else {
            0
        };
        let mut counters: SmallVec<[u64; 16]> =
            state.zone(Zone::Root).iter().map(|&card| state.counter(card, Counter::Advancement)).collect();
        counters.sort_unstable_by(|a, b| b.cmp(a));
        let cashed: u128 = counters
            .iter()
            .take(plays.saturating_sub(reserved) as usize)
            .map(|&count| u128::from(count))
            .sum();
        let [sale, drain, plays, pool] =
            [self.total(Sale), self.total(Drain), plays, state.credits(Side::Runner)].map(u128::from);
        let drained = if drain > sale { cashed.min(pool.div_ceil(drain)) } else { 0 };
        // An action may also take a credit or add a counter.
        let swing = drained * drain + (cashed - drained) * sale + plays * sale.max(drain).max(1);
        let corp = u128::from(state.spendable(Side::Corp)) + u128::from(self.total(Swing)) + swing;
        corp > u128::from(state.link()) + u128::from(state.spendable(Side::Runner))
    }
}
