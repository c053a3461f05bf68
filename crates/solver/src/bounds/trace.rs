//! Whether the Corp could win a trace this turn.

use super::Bound;
use crate::cards::{Outlook, Purse, Traits, UNBOUNDED};
use netmate_rules::{Counter, Side, Zone};
use smallvec::SmallVec;

impl Bound<'_> {
    /// `plays` counts every action left, the trace and the card that uses its tag among them.
    ///
    /// Each other action can cash in one advanced card, by selling it or by draining the Runner,
    /// and draining stops at an empty pool. Letting a card be split between the two only helps.
    pub(super) fn could_win_a_trace(&self, purse: Purse, plays: u64) -> bool {
        let state = self.state;
        let unbounded =
            Traits::DISRUPTS | Traits::USES_ARCHIVES | Traits::CORP_INSTALLS | Traits::OUT_OF_TURN;
        if purse.fixed >= UNBOUNDED
            || plays >= UNBOUNDED
            || self.reach.any(unbounded)
            || self.reach.outlook != Outlook::RestOfCorpTurn
        {
            return true;
        }
        let mut counters: SmallVec<[u64; 16]> =
            state.zone(Zone::Root).iter().map(|&card| state.counter(card, Counter::Advancement)).collect();
        counters.sort_unstable_by(|a, b| b.cmp(a));
        let cashed: u128 =
            counters.iter().take(plays.saturating_sub(2) as usize).map(|&count| u128::from(count)).sum();
        let [sale, drain, plays, pool] =
            [purse.sale, purse.drain, plays, state.credits(Side::Runner)].map(u128::from);
        let drained = if drain > sale { cashed.min(pool.div_ceil(drain)) } else { 0 };
        // An action may also take a credit or add a counter.
        let swing = drained * drain + (cashed - drained) * sale + plays * sale.max(drain).max(1);
        let corp = u128::from(state.spendable(Side::Corp)) + u128::from(purse.fixed) + swing;
        corp > u128::from(state.link()) + u128::from(state.spendable(Side::Runner))
    }
}
