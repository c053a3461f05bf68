//! The legal moves of each kind of decision, and what taking one does.

use super::*;

/// What is being decided.
#[derive(Clone, Copy, Debug)]
pub enum Prompt {
    Action,
    /// A paid ability window.
    Window {
        may_rez: bool,
        may_score: bool,
    },
    JackOut,
    TriggerOrder,
    /// An interrupt window, for this happening.
    Interrupt(Happening),
    /// The value of X in this card's play cost.
    X(CardId),
    /// How much of a total discount goes on installing this card.
    Discount(CardId),
    /// A choice that this effect offers.
    Effect(Effect, Ctx),
    /// How much of `credits` comes from this source.
    Pay {
        source: Source,
        credits: u64,
    },
    Discard,
    FreeMemory,
    /// Which cards to trash while installing this one.
    LikeCards(CardId),
    RezWay(CardId),
    SpareBreaks,
    Candidate,
    MidAccess(CardId),
    Steal(CardId),
    /// The Corp's bid adds to `strength`; the Runner's bid and link must reach it.
    Trace {
        strength: u64,
    },
    Psi,
}

impl State {
    /// At a decision.
    pub fn prompt(&self) -> Prompt {
        let Some(&frame) = self.frames.last() else { return Prompt::Action };
        match frame {
            Frame::Window(Window { may_rez, may_score, .. }) => Prompt::Window { may_rez, may_score },
            Frame::Run => Prompt::JackOut,
            Frame::React { .. } => Prompt::TriggerOrder,
            Frame::Imminent(imminent) => Prompt::Interrupt(imminent.happening),
            Frame::ChooseX(playing) => Prompt::X(playing.card),
            Frame::Divide(installation) => Prompt::Discount(installation.card),
            Frame::Do(effect, ctx)
            | Frame::Modes { effect, ctx, .. }
            | Frame::Picking { effect, ctx, .. } => Prompt::Effect(effect, ctx),
            Frame::Pay { bill, source, .. } => {
                Prompt::Pay { source: self.sources(bill)[usize::from(source)].0, credits: bill.credits }
            }
            Frame::Discard { .. } => Prompt::Discard,
            Frame::FreeMemory => Prompt::FreeMemory,
            Frame::ClearLikeCards(installation) => Prompt::LikeCards(installation.card),
            Frame::PayToRez { card, .. } => Prompt::RezWay(card),
            Frame::BreakSpare { .. } => Prompt::SpareBreaks,
            Frame::Breach { .. } => Prompt::Candidate,
            Frame::Access(card, AccessStep::Steal) => Prompt::Steal(card),
            Frame::Access(card, _) => Prompt::MidAccess(card),
            Frame::Trace { strength, .. } => Prompt::Trace { strength },
            Frame::Psi { .. } => Prompt::Psi,
            _ => unreachable!("no other frame asks"),
        }
    }

    pub fn is_secret_choice(&self) -> bool {
        matches!(self.frames.last(), Some(Frame::Modes { effect, .. }) if matches!(**effect, Op::Choose(Choose { secret: true, .. })))
    }

    /// Empty unless the state is a decision.
    #[inline]
    pub fn choices(&self) -> Choices {
        let mut choices = Choices::default();
        self.list_choices(&mut choices);
        choices
    }

    pub(crate) fn list_choices(&self, out: &mut Choices) {
        let Status::Decision(side) = self.status else { return };
        match self.frames.last().copied() {
            None => self.actions(side, out),
            Some(Frame::Window(window)) => {
                self.window_options(window, out);
                out.add(Move::Pass);
            }
            Some(Frame::Run) => {
                out.add(Move::Pass);
                out.add(Move::JackOut);
            }
            Some(Frame::React { window }) => self.reaction_options(window, side, out),
            Some(Frame::Imminent(imminent)) => self.interrupt_options(imminent, out),
            Some(Frame::ChooseX(playing)) => self.x_options(playing, out),
            Some(Frame::Divide(installation)) => self.discount_options(installation, out),
            Some(Frame::Do(effect, ctx)) => self.effect_options(effect, ctx, out),
            Some(Frame::Modes { effect, ctx, taken }) => self.mode_options(effect, ctx, taken, out),
            Some(Frame::Picking { effect, ctx, picked }) => self.pick_options(effect, ctx, picked, out),
            Some(Frame::Pay { bill, source, .. }) => self.payment_options(bill, source, out),
            Some(Frame::Discard { .. }) => {
                self.each_distinct(&in_hand(side), Ctx::NONE, |id, _| out.add(Move::Pick(id)))
            }
            Some(Frame::FreeMemory) => self.memory_options(out),
            Some(Frame::ClearLikeCards(installation)) => self.like_card_options(installation, out),
            Some(Frame::PayToRez { card, discount, may_decline, .. }) => {
                self.rez_way_options(card, discount, may_decline, out)
            }
            Some(Frame::BreakSpare { spare, source }) => self.spare_break_options(spare, source, out),
            Some(Frame::Breach { server, random_left }) => self.candidate_options(server, random_left, out),
            Some(Frame::Access(card, step)) => self.access_options(card, step, out),
            Some(Frame::Trace { .. }) => out.add_range(Move::Number(0), self.spendable(side)),
            Some(Frame::Psi { .. }) => out.add_range(Move::Number(0), self.spendable(side).min(2)),
            Some(_) => unreachable!("no other frame asks"),
        }
    }

    pub fn is_legal(&self, mv: &Move) -> bool {
        let choices = self.choices();
        let Move::Arrange(order) = mv else { return choices.contains(mv) };
        let mut sorted = order.to_vec();
        sorted.sort_unstable();
        choices.rearrange && sorted.into_iter().map(usize::from).eq(0..self.zone(Zone::Ice).len())
    }
}

impl Engine<'_> {
    pub(crate) fn apply(&mut self, side: Side, mv: &Move) {
        let Some(frame) = self.frames.pop() else { return self.take_action(side, mv) };
        match (frame, mv) {
            (Frame::Window(window), _) => self.act_in_window(window, mv),
            (Frame::Run, _) => self.decide_jack_out(mv),
            (Frame::React { window }, &Move::Trigger { card, nth }) => {
                self.push(frame);
                self.trigger(window, side, card, nth);
            }
            (Frame::Imminent(imminent), _) => self.interrupt(imminent, mv),
            (Frame::ChooseX(playing), &Move::Number(x)) => self.pay_to_play(playing, x),
            (Frame::Divide(installation), &Move::Number(used)) => self.pay_to_install(installation, used),
            (Frame::Do(effect, ctx), _) => self.answer_effect(side, effect, ctx, mv),
            (Frame::Modes { effect, ctx, taken }, &Move::Option(mode)) => {
                self.take_mode(effect, ctx, taken, mode)
            }
            (Frame::Picking { effect, ctx, picked }, _) => self.take_pick(effect, ctx, picked, mv),
            (Frame::Pay { bill, source, how }, &Move::Spend(credits)) => {
                self.spend_from(bill, source, how, credits);
            }
            (Frame::Discard { left, .. }, &Move::Pick(card)) => self.discard(side, left, card),
            (Frame::FreeMemory, &Move::Pick(card)) => self.pick_for_memory(card),
            (Frame::ClearLikeCards(installation), _) => self.clear_like_card(installation, mv),
            (Frame::PayToRez { card, discount, then, .. }, &Move::Option(way)) => {
                self.pay_to_rez(card, discount, way, then)
            }
            (Frame::PayToRez { card, .. }, Move::Pass) => self.reveal_unrezzed(card),
            (Frame::BreakSpare { spare, source }, &Move::Subroutines { group, count }) => {
                self.break_group(group, count, spare - count, source);
            }
            (Frame::Breach { server, random_left }, _) => self.choose_candidate(server, random_left, mv),
            (Frame::Access(card, step), _) => self.act_on_access(card, step, mv),
            (Frame::Trace { success, ctx, strength, .. }, &Move::Number(bid)) => {
                self.bid(success, ctx, strength, side, bid)
            }
            (Frame::Psi { outcomes, ctx, first_bid }, &Move::Number(bid)) => {
                self.bid_secretly(outcomes, ctx, first_bid, bid)
            }
            (_, Move::Pass) => {}
            _ => unreachable!("{mv:?} does not answer {frame:?}"),
        }
    }
}
