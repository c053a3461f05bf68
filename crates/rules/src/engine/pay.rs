//! Costs, and where their credits come from.

use super::*;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    BadPublicity,
    Card(CardId),
    Pool,
}

impl Bill {
    pub(super) fn new(payer: Side, credits: u64, purpose: Purposes, subject: CardId) -> Bill {
        Bill { payer, credits, purpose, stealth_only: false, subject }
    }

    fn plain(payer: Side, credits: u64) -> Bill {
        Bill::new(payer, credits, Purposes::OTHER, CardId::NONE)
    }
}

impl State {
    /// Where a bill can be paid from, and how much each place holds. Empty places are listed too,
    /// so that a place keeps its index while the bill is paid.
    pub(super) fn sources(&self, bill: Bill) -> SmallVec<[(Source, u64); 4]> {
        let mut sources = SmallVec::new();
        let runner = bill.payer == Side::Runner;
        if let Some(run) = self.run().filter(|_| runner && !bill.stealth_only) {
            sources.push((Source::BadPublicity, run.fund));
        }
        self.each_active(
            |hooks| hooks.has(Uses::CREDITS),
            |id, _, ability| {
                let ctx = Ctx::of(id);
                if let Kind::Credits { purposes, on } = &ability.kind
                    && self.board[id].owner() == bill.payer
                    && purposes.contains(bill.purpose)
                    && (!bill.stealth_only || self.def(id).has(Subtypes::STEALTH))
                    && self.holds(&ability.only_if, ctx)
                    && bill.subject.get().is_none_or(|subject| self.matches(subject, on, ctx))
                {
                    sources.push((Source::Card(id), self.counter(id, Counter::Credit)));
                }
            },
        );
        if !(bill.stealth_only || runner && self.in_force(Modifier::PoolLocked)) {
            sources.push((Source::Pool, self.credits(bill.payer)));
        }
        sources
    }

    fn funds(&self, bill: Bill) -> u64 {
        // The usual case, without making the list.
        let pool_alone = !self.game.table_hooks.has(Uses::CREDITS)
            && !self.game.table_hooks.modifies(Modifier::PoolLocked)
            && !bill.stealth_only;
        if pool_alone {
            let fund = self.run().filter(|_| bill.payer == Side::Runner).map_or(0, |run| run.fund);
            return self.credits(bill.payer).saturating_add(fund);
        }
        self.sources(bill).iter().fold(0, |total, source| total.saturating_add(source.1))
    }

    /// All that a player could spend now on a cost of no special kind.
    pub fn spendable(&self, side: Side) -> u64 {
        self.funds(Bill::plain(side, 0))
    }

    pub(super) fn can_afford(&self, bill: Bill) -> bool {
        bill.credits == 0 || self.funds(bill) >= bill.credits
    }

    fn bill(&self, side: Side, cost: &Cost, ctx: Ctx, times: u64) -> Bill {
        let credits = self.amount(cost.credits, ctx).saturating_mul(times);
        Bill { stealth_only: cost.stealth_only, ..Bill::plain(side, credits) }
    }

    /// How many times over the player could pay a cost (rule_cost).
    pub(super) fn most_payments(&self, side: Side, cost: &Cost, ctx: Ctx) -> u64 {
        if (cost.once_per_turn && self.board[ctx.this].is(Flags::USED))
            || cost.deed.is_some_and(|deed| !self.can_do_in_full(deed, ctx))
        {
            return 0;
        }
        let bill = self.bill(side, cost, ctx, 1);
        let limits = [
            (cost.once_per_turn || cost.deed.is_some()).then_some(1),
            self.clicks(side).checked_div(cost.clicks),
            cost.counters.map(|(counter, count)| self.counter(ctx.this, counter) / count),
            (bill.credits > 0).then(|| self.funds(bill) / bill.credits),
        ];
        limits.into_iter().flatten().min().unwrap_or(1)
    }

    pub(super) fn can_do_in_full(&self, deed: Effect, ctx: Ctx) -> bool {
        match &*deed {
            Op::Seq(parts) => parts.iter().all(|&part| self.can_do_in_full(part, ctx)),
            Op::Pick(pick) => self.count(&pick.from, ctx) >= self.amount(pick.least, ctx),
            Op::Lose(Resource::Tags, tags) => self.tags >= self.amount(*tags, ctx),
            Op::JackOut => self.run().is_some(),
            _ => true,
        }
    }

    pub(super) fn payment_options(&self, bill: Bill, source: u16, out: &mut Choices) {
        let (least, most) = share(&self.sources(bill)[usize::from(source)..], bill.credits);
        out.add_range(Move::Spend(least), most);
    }
}

/// The least and the most that the first of these sources can give.
fn share(sources: &[(Source, u64)], credits: u64) -> (u64, u64) {
    let later = sources[1..].iter().fold(0u64, |total, source| total.saturating_add(source.1));
    let most = credits.min(sources[0].1);
    (credits.saturating_sub(later).min(most), most)
}

impl Engine<'_> {
    /// Pays all parts of a cost at once; the checkpoint follows (rule_cost_checkpoint).
    pub(super) fn pay(&mut self, side: Side, cost: &Cost, ctx: Ctx, times: u64) {
        let bill = self.bill(side, cost, ctx, times);
        self.players[side].clicks -= cost.clicks * times;
        if cost.once_per_turn {
            self.board[ctx.this].flags |= Flags::USED;
        }
        self.pay_with_deed(bill, cost.deed, ctx);
        if let Some((counter, count)) = cost.counters {
            self.remove_counters(ctx.this, counter, count * times);
        }
    }

    pub(super) fn pay_with_deed(&mut self, bill: Bill, deed: Option<Effect>, ctx: Ctx) {
        self.all_at_once();
        self.push_effect(deed, ctx);
        if bill.credits > 0 {
            self.push(Frame::Pay { bill, source: 0, outside: false, stealth: false });
        }
    }

    pub(super) fn pay_bill(&mut self, bill: Bill) {
        self.pay_with_deed(bill, None, Ctx::NONE);
    }

    pub(super) fn charge(&mut self, side: Side, credits: u64) {
        self.pay_bill(Bill::plain(side, credits));
    }

    pub(super) fn pay_step(&mut self, bill: Bill, first: u16, outside: bool, stealth: bool) -> Option<Side> {
        let sources = self.sources(bill);
        let source = (usize::from(first)..sources.len()).find(|&index| sources[index].1 > 0)?;
        let (least, most) = share(&sources[source..], bill.credits);
        if least == most {
            self.spend_from(bill, source as u16, outside, stealth, most);
        } else if source == usize::from(first) {
            return Some(bill.payer);
        } else {
            self.push(Frame::Pay { bill, source: source as u16, outside, stealth });
        }
        None
    }

    pub(super) fn spend_from(
        &mut self,
        bill: Bill,
        index: u16,
        mut outside: bool,
        mut stealth: bool,
        credits: u64,
    ) {
        let from = self.sources(bill)[usize::from(index)].0;
        if credits > 0 {
            match from {
                Source::Pool => self.players[bill.payer].credits -= credits,
                Source::BadPublicity => self.run_mut().fund -= credits,
                Source::Card(id) => {
                    self.remove_counters(id, Counter::Credit, credits);
                    stealth |= self.def(id).has(Subtypes::STEALTH);
                }
            }
            outside |= from != Source::Pool;
            self.tell(Event::Paid { side: bill.payer, credits, from });
        }
        if credits < bill.credits {
            let bill = Bill { credits: bill.credits - credits, ..bill };
            return self.push(Frame::Pay { bill, source: index + 1, outside, stealth });
        }
        if outside && bill.payer == Side::Runner && self.run().is_some() {
            self.emit(Trigger::SpentOutsidePool, CardId::NONE, 0);
            if stealth {
                self.tally(Tally::RunStealthSpends);
                self.emit(Trigger::StealthSpent, CardId::NONE, 0);
            }
        }
    }
}
