//! Playing events and operations (sec_steps_playing).

use super::transfer::Landing;
use super::*;

impl State {
    /// The clicks, the credits and the deed. `action_clicks` is 1 for the basic action.
    fn play_cost(&self, card: CardId, price: Price, action_clicks: u64) -> (u64, Bill, Option<Effect>) {
        let def = self.def(card);
        let bill = |credits| Bill::new(self.board[card].owner(), credits, Purposes::OTHER, card);
        let Price::Less(discount) = price else { return (action_clicks, bill(0), None) };
        let extra = def.extra_play_cost.unwrap_or(FREE);
        let clicks =
            (action_clicks + extra.clicks).saturating_sub(self.modifier(Modifier::PlayClickDiscount, card));
        let credits =
            def.cost.unwrap_or(0).saturating_sub(discount + self.modifier(Modifier::PlayDiscount, card));
        (clicks, bill(credits), extra.deed)
    }

    pub(super) fn can_play(&self, card: CardId, price: Price, action_clicks: u64) -> bool {
        let (def, ctx) = (self.def(card), Ctx::of(card));
        if !def.is(Types::EVENT | Types::OPERATION)
            || def.play_only_if.as_ref().is_some_and(|cond| !self.holds(cond, ctx))
        {
            return false;
        }
        let (clicks, bill, deed) = self.play_cost(card, price, action_clicks);
        self.clicks(bill.payer) >= clicks
            && self.can_afford(bill)
            && deed.is_none_or(|deed| self.can_do_in_full(deed, ctx))
    }
}

impl Engine<'_> {
    pub(super) fn play_card(&mut self, card: CardId, price: Price, action_clicks: u64, remove: bool) {
        let (clicks, bill, deed) = self.play_cost(card, price, action_clicks);
        self.players[bill.payer].clicks -= clicks;
        let from_hand = self.board[card].zone == Zone::hand(bill.payer);
        self.push(Frame::FinishPlay { card, remove });
        self.push(Frame::Play { card, from_hand });
        self.transfer(card, Landing::faceup(Zone::Playing), Movement::Played);
        self.board[card].flags |= Flags::ENTERING;
        self.pay_with_deed(bill, deed, Ctx::of(card));
    }

    pub(super) fn resolve_play(&mut self, card: CardId, from_hand: bool) {
        let def = self.def(card);
        self.board[card].flags -= Flags::ENTERING;
        self.push_effect(def.play, Ctx::of(card).noting(u64::from(!from_hand)));
        self.tally(if def.is(Types::EVENT) { Tally::EventsPlayed } else { Tally::OperationsPlayed });
        if def.has(Subtypes::DOUBLE) && def.is(Types::OPERATION) {
            self.tally(Tally::DoublesPlayed);
        }
        self.emit(Trigger::Played, card, 0);
    }

    /// rule_play_no_trash
    pub(super) fn finish_play(&mut self, card: CardId, remove: bool) {
        if self.board[card].zone == Zone::Playing {
            let zone = if remove { Zone::Removed } else { Zone::discard(self.board[card].owner()) };
            self.transfer(card, Landing::faceup(zone), Movement::Spent);
        }
    }
}
