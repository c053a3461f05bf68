//! Traces (sec_traces) and psi games (sec_psi_games).

use super::*;

impl State {
    /// Secret bids are made in turn. The asker's comes first, as the opponent knows their plan.
    pub(crate) fn psi_bidder(&self, first_bid: Option<u64>) -> Side {
        if first_bid.is_none() { self.game.asker } else { self.game.asker.other() }
    }
}

impl Engine<'_> {
    /// If the base strength is prevented, the trace goes on from 0.
    pub(crate) fn begin_trace(&mut self, base: u64, success: Effect, ctx: Ctx) {
        self.push(Frame::Trace { success, ctx, strength: 0, bidder: Side::Corp });
        self.propose(Happening::new(What::TraceBegins, Side::Corp).amount(base).through(ctx));
    }

    pub(crate) fn set_base_strength(&mut self, base: u64) {
        let Some(Frame::Trace { strength, .. }) = self.frames.last_mut() else {
            unreachable!("the trace lies ready")
        };
        *strength = base;
    }

    pub(crate) fn bid(&mut self, success: Effect, ctx: Ctx, strength: u64, bidder: Side, bid: u64) {
        let next = match bidder {
            Side::Corp => {
                Frame::Trace { success, ctx, strength: self.checked_sum(strength, bid), bidder: Side::Runner }
            }
            // rule_compare_trace_and_link_strength
            Side::Runner => {
                Frame::TraceResult { success, ctx, successful: strength > self.link().saturating_add(bid) }
            }
        };
        self.push(next);
        self.charge(bidder, bid, ctx);
    }

    pub(crate) fn finish_trace(&mut self, success: Effect, ctx: Ctx, successful: bool) {
        self.tell(Event::Traced { successful });
        self.push_effect(successful.then_some(success), ctx);
    }

    pub(crate) fn bid_secretly(
        &mut self,
        outcomes: (Effect, Option<Effect>),
        ctx: Ctx,
        first_bid: Option<u64>,
        bid: u64,
    ) {
        let Some(askers_bid) = first_bid else {
            return self.push(Frame::Psi { outcomes, ctx, first_bid: Some(bid) });
        };
        self.push(Frame::PsiResult {
            outcome: if askers_bid == bid { outcomes.1 } else { Some(outcomes.0) },
            ctx,
        });
        // rule_bid_payment_choices: the active player pays first.
        for side in [self.turn.other(), self.turn] {
            self.charge(side, if side == self.game.asker { askers_bid } else { bid }, ctx);
        }
    }

    pub(crate) fn finish_psi(&mut self, outcome: Option<Effect>, ctx: Ctx) {
        self.push_next(outcome, ctx);
        self.emit(Happening::new(What::BidsRevealed, None).through(ctx));
    }
}
