//! Costs, and where their credits come from.

use super::*;
use enumset::EnumSet;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    BadPublicity,
    Card(CardId),
    Pool,
}

impl Bill {
    pub(crate) fn for_deed(deed: &Happening, credits: u64) -> Bill {
        let payer = deed.by.expect("a deed is a player's");
        Bill {
            payer,
            credits,
            purpose: Some(deed.what),
            subject: deed.subject,
            how: deed.how,
            stealth_only: false,
        }
    }

    fn plain(payer: Side, credits: u64) -> Bill {
        Bill {
            payer,
            credits,
            purpose: None,
            subject: CardId::NONE,
            how: EnumSet::empty(),
            stealth_only: false,
        }
    }
}

impl State {
    /// Where a bill can be paid from, and how much each place holds. Empty places are listed too,
    /// so that a place keeps its index while the bill is paid.
    pub(crate) fn sources(&self, bill: Bill) -> SmallVec<[(Source, u64); 4]> {
        let mut sources = SmallVec::new();
        self.each_source(bill, |source, credits| sources.push((source, credits)));
        sources
    }

    #[inline]
    fn each_source(&self, bill: Bill, mut visit: impl FnMut(Source, u64)) {
        let may_spend = |how| !self.forbids(&Happening::new(What::CreditsSpent, bill.payer).how(how));
        if may_spend(How::OutsidePool) {
            let run = self.run().filter(|_| bill.payer == Side::Runner && !bill.stealth_only);
            run.into_iter().for_each(|run| visit(Source::BadPublicity, run.fund));
            self.each_printed(
                |hooks| hooks.by_side[bill.payer].contains(Uses::Credits),
                |id, _, ability| {
                    if self.can_pay_with(id, ability, bill) && !self.is_blank(id) {
                        visit(Source::Card(id), self.counter(id, Counter::Credit));
                    }
                },
            );
        }
        if !bill.stealth_only && may_spend(How::Pool) {
            visit(Source::Pool, self.credits(bill.payer));
        }
    }

    fn can_pay_with(&self, card: CardId, ability: Ability, bill: Bill) -> bool {
        let (Kind::Credits(good_for), ctx) = (&ability.kind, Ctx::of(card)) else { return false };
        let deed = bill.purpose.map(|what| Happening::new(what, bill.payer).of(bill.subject).how(bill.how));
        self.board[card].owner() == bill.payer
            && (!bill.stealth_only || self.def(card).has(Subtypes::STEALTH))
            && good_for.as_ref().is_none_or(|deeds| deed.is_some_and(|deed| self.meets(&deed, deeds, ctx)))
            && self.holds(&ability.only_if, ctx)
    }

    fn funds(&self, bill: Bill) -> u64 {
        let mut total = 0u64;
        self.each_source(bill, |_, credits| total = total.saturating_add(credits));
        total
    }

    /// All that a player could spend now on a cost of no special kind.
    pub fn spendable(&self, side: Side) -> u64 {
        self.funds(Bill::plain(side, 0))
    }

    #[inline]
    pub(crate) fn can_afford(&self, bill: Bill) -> bool {
        // The usual case, without a search for other sources.
        let pool_will_do = self.credits(bill.payer) >= bill.credits
            && !bill.stealth_only
            && !self.game.live_hooks.bans.contains(What::CreditsSpent);
        pool_will_do || bill.credits == 0 || self.funds(bill) >= bill.credits
    }

    #[inline]
    pub(crate) fn can_meet(&self, dues: &Dues, deed: &Happening) -> bool {
        let bill = Bill::for_deed(deed, dues.credits);
        self.clicks(bill.payer) >= dues.clicks
            && self.can_afford(bill)
            && (dues.deeds.is_empty() || self.can_do_all(&dues.deeds))
    }

    fn can_do_all(&self, deeds: &[(Effect, Ctx)]) -> bool {
        deeds.iter().all(|&(deed, ctx)| self.can_do_in_full(deed, ctx))
            && (deeds.len() < 2 || self.has_cards_for_all(deeds))
    }

    /// Costs are paid together, so no card can serve for two (rule_cost).
    fn has_cards_for_all(&self, deeds: &[(Effect, Ctx)]) -> bool {
        let needs: Vec<_> =
            deeds.iter().filter_map(|&(deed, ctx)| Some((self.cards_taken(deed, ctx)?, ctx))).collect();
        let fitting = |cards: &Filter, ctx| -> Vec<CardId> {
            self.candidates(cards).filter(|&id| self.matches(id, cards, ctx)).collect()
        };
        let needs: Vec<_> =
            needs.iter().map(|((cards, count), ctx)| (fitting(cards, *ctx), *count)).collect();
        needs.iter().all(|(stock, _)| {
            let within = needs.iter().filter(|need| need.0.iter().all(|id| stock.contains(id)));
            within.map(|need| need.1).fold(0, u64::saturating_add)
                <= stock.iter().map(|&id| self.copies(id)).fold(0, u64::saturating_add)
        })
    }

    /// The cards that a cost takes some of, and how many.
    fn cards_taken(&self, deed: Effect, ctx: Ctx) -> Option<(Filter, u64)> {
        match *deed {
            Op::Pick(pick) if !matches!(*pick.each, Op::Reveal(_)) => {
                Some((pick.from, self.amount(pick.least, ctx)))
            }
            Op::Random(hand, _) => Some((in_hand(hand), 1)),
            Op::Sample(hand, cards, _) => Some((in_hand(hand), cards)),
            Op::Top(deck, _) => Some((in_deck(deck), 1)),
            Op::Repeat(times, each) => self
                .cards_taken(each, ctx)
                .map(|(cards, count)| (cards, count.saturating_mul(self.amount(times, ctx)))),
            _ => None,
        }
    }

    /// To pay a cost on one's own card is to use that card.
    fn bill(&self, side: Side, cost: &Cost, ctx: Ctx, times: u64) -> Bill {
        let credits = self.amount(cost.credits, ctx);
        let bill = match ctx.this.get().filter(|&card| self.board[card].owner() == side) {
            Some(card) => {
                let using = Happening::new(What::Used, side).of(card);
                Bill::for_deed(&using, self.dues(&using, 0, credits, 0, 0).credits.saturating_mul(times))
            }
            None => Bill::plain(side, credits.saturating_mul(times)),
        };
        Bill { stealth_only: cost.stealth_only, ..bill }
    }

    /// How many times over the player could pay a cost (rule_cost).
    pub(crate) fn most_payments(&self, side: Side, cost: &Cost, ctx: Ctx) -> u64 {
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

    pub(crate) fn can_do_in_full(&self, deed: Effect, ctx: Ctx) -> bool {
        let has = |stock: u64, amount| stock >= self.amount(amount, ctx);
        let may = |deed: Option<Happening>| deed.is_some_and(|deed| !self.forbids(&deed));
        match *deed.get() {
            Op::Instructions(parts) | Op::AtOnce(parts) => {
                parts.iter().all(|&part| self.can_do_in_full(part, ctx))
            }
            Op::Pick(ref pick) => has(self.count(&pick.from, ctx), pick.least),
            Op::Random(hand, _) => self.size(Zone::hand(hand)) > 0,
            Op::Sample(hand, cards, _) => self.size(Zone::hand(hand)) >= cards,
            Op::Top(deck, _) => self.size(Zone::deck(deck)) > 0,
            Op::Repeat(times, each) => match *each {
                Op::Random(hand, _) => has(self.size(Zone::hand(hand)), times),
                Op::Top(deck, _) => has(self.size(Zone::deck(deck)), times),
                _ => self.can_do_in_full(each, ctx),
            },
            Op::Lose(Resource::Tags, tags) => has(self.tags, tags),
            Op::Lose(Resource::BadPublicity, count) => has(self.bad_publicity, count),
            Op::Lose(Resource::Clicks(side), clicks) => has(self.clicks(side), clicks),
            Op::Lose(Resource::Credits(side), credits) => has(self.credits(side), credits),
            Op::Remove(card, counter, count) => {
                self.which(card, ctx).is_some_and(|id| has(self.counter(id, counter), count))
            }
            // rule_cost_interrupt_static_mandatory
            Op::Trash(card, by) => may(self
                .which(card, ctx)
                .map(|id| self.trashing(by.unwrap_or(self.board[ctx.this].owner()), id))),
            Op::JackOut => self.run().is_some(),
            Op::UseUp(limit) => {
                !self.board[ctx.this].is(limit.flag())
                    && match limit {
                        Limit::EachTurn => true,
                        Limit::EachRun => self.run().is_some(),
                        Limit::EachBreach => self.breach_depth().is_some(),
                    }
            }
            _ => true,
        }
    }

    pub(crate) fn payment_options(&self, bill: Bill, source: u16, out: &mut Choices) {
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
    /// Pays all parts of a cost at once. The frame underneath must follow a checkpoint (rule_cost_checkpoint).
    pub(crate) fn pay(&mut self, side: Side, cost: &Cost, ctx: Ctx, times: u64) {
        let bill = self.bill(side, cost, ctx, times);
        self.players[side].clicks -= cost.clicks * times;
        if cost.once_per_turn {
            self.board[ctx.this].flags |= Flags::USED;
        }
        if bill.credits > 0 && self.game.hooks.hears(What::Charged) {
            self.note_times(Happening::new(What::Charged, side).through(ctx), times);
        }
        self.push_effect(cost.deed, ctx.paying());
        self.pay_bill(bill);
        if let Some((counter, count)) = cost.counters {
            self.remove_counters(ctx.this, counter, count * times);
        }
    }

    pub(crate) fn pay_dues(&mut self, dues: &Dues, deed: &Happening) {
        let bill = Bill::for_deed(deed, dues.credits);
        self.players[bill.payer].clicks -= dues.clicks;
        self.note_clicks(bill.payer, dues.clicks);
        if dues.has_additional && dues.credits > 0 && self.game.hooks.hears(What::Charged) {
            for ctx in self.chargers(deed) {
                self.note(Happening::new(What::Charged, bill.payer).through(ctx));
            }
        }
        dues.deeds.iter().for_each(|&(deed, ctx)| self.push(Frame::Do(deed, ctx.paying())));
        self.pay_bill(bill);
    }

    pub(crate) fn pay_and_propose(&mut self, dues: &Dues, deed: Happening) {
        if dues.credits == 0 && dues.deeds.is_empty() {
            self.pay_dues(dues, &deed);
            return self.propose(deed);
        }
        self.push(Frame::Propose(deed));
        self.push(Frame::Checkpoint);
        self.pay_dues(dues, &deed);
    }

    pub(crate) fn pay_bill(&mut self, bill: Bill) {
        if bill.credits > 0 {
            self.push(Frame::Pay { bill, source: 0, how: EnumSet::empty() });
        }
    }

    #[inline]
    pub(crate) fn note_clicks(&mut self, side: Side, spent: u64) {
        if spent > 0 {
            self.note(Happening::new(What::ClicksSpent, side).amount(spent));
        }
    }

    pub(crate) fn charge(&mut self, side: Side, credits: u64, ctx: Ctx) {
        if credits > 0 {
            self.note(Happening::new(What::Charged, side).through(ctx));
        }
        self.pay_bill(Bill::plain(side, credits));
    }

    pub(crate) fn pay_step(&mut self, bill: Bill, first: u16, how: EnumSet<How>) -> Option<Side> {
        let sources = self.sources(bill);
        let source = (usize::from(first)..sources.len()).find(|&index| sources[index].1 > 0)?;
        let (least, most) = share(&sources[source..], bill.credits);
        if least == most {
            self.spend_from(bill, source as u16, how, most);
        } else if source == usize::from(first) {
            return Some(bill.payer);
        } else {
            self.push(Frame::Pay { bill, source: source as u16, how });
        }
        None
    }

    pub(crate) fn spend_from(&mut self, bill: Bill, index: u16, mut how: EnumSet<How>, credits: u64) {
        let from = self.sources(bill)[usize::from(index)].0;
        if credits > 0 {
            match from {
                Source::Pool => self.players[bill.payer].credits -= credits,
                Source::BadPublicity => self.run_mut().fund -= credits,
                Source::Card(id) => {
                    self.remove_counters(id, Counter::Credit, credits);
                    self.emit(Happening::new(What::SpentFrom, bill.payer).of(id));
                    how.extend(self.def(id).has(Subtypes::STEALTH).then_some(How::Stealth));
                }
            }
            how |= if from == Source::Pool { How::Pool } else { How::OutsidePool };
            self.tell(Event::Paid { side: bill.payer, credits, from });
        }
        if credits < bill.credits {
            let bill = Bill { credits: bill.credits - credits, ..bill };
            return self.push(Frame::Pay { bill, source: index + 1, how });
        }
        self.emit(Happening::new(What::CreditsSpent, bill.payer).how(how));
    }
}
