//! Playing events and operations (sec_steps_playing).

use super::transfer::Landing;
use super::*;

impl Playing {
    fn happening(self, state: &State) -> Happening {
        let played =
            Happening::new(What::Played, state.card(self.card).owner()).of(self.card).from(self.from);
        if self.action_clicks > 0 { played.how(How::Basic) } else { played }
    }
}

impl State {
    pub(crate) fn playing(&self, card: CardId, price: Price, action_clicks: u8) -> Playing {
        Playing { card, from: self.board[card].zone, price, action_clicks }
    }

    pub(crate) fn play_dues(&self, playing: Playing, x: u64) -> Dues {
        let clicks = playing.action_clicks.into();
        let Some(discount) = playing.price.discount() else {
            return Dues { clicks, ..Dues::default() };
        };
        self.dues(&playing.happening(self), clicks, self.def(playing.card).cost.unwrap_or(0) + x, discount, x)
    }

    pub(crate) fn can_play(&self, playing: Playing) -> bool {
        let def = self.def(playing.card);
        def.is(Types::EVENT | Types::OPERATION)
            && def.play_only_if.as_ref().is_none_or(|cond| self.holds(cond, Ctx::of(playing.card)))
            && !self.forbids(&playing.happening(self))
            && self.can_meet(&self.play_dues(playing, 0), &playing.happening(self))
    }

    pub(crate) fn x_options(&self, playing: Playing, out: &mut Choices) {
        let most = self.def(playing.card).most_x.filter(|_| playing.price != Price::Free);
        let (mut payable, mut beyond) =
            (0u64, most.map_or(0, |most| self.amount(most, Ctx::of(playing.card))) + 1);
        while payable + 1 < beyond {
            let x = payable.midpoint(beyond);
            let can_pay = self.can_meet(&self.play_dues(playing, x), &playing.happening(self));
            *(if can_pay { &mut payable } else { &mut beyond }) = x;
        }
        out.add_range(Move::Number(0), payable);
    }
}

impl Engine<'_> {
    pub(crate) fn play_card(&mut self, playing: Playing, remove: bool) {
        let card = playing.card;
        self.push(Frame::FinishPlay { card, remove });
        self.transfer(card, Landing::faceup(Zone::Playing), Movement::Played);
        self.board[card].flags |= Flags::ENTERING;
        if self.def(card).most_x.is_some() {
            self.push(Frame::ChooseX(playing))
        } else {
            self.pay_to_play(playing, 0)
        }
    }

    pub(crate) fn pay_to_play(&mut self, playing: Playing, x: u64) {
        self.push(Frame::Play { playing, x });
        self.pay_dues(&self.play_dues(playing, x), &playing.happening(self));
    }

    pub(crate) fn resolve_play(&mut self, playing: Playing, x: u64) {
        let card = playing.card;
        self.board[card].flags -= Flags::ENTERING;
        // rule_steps_playing_played_checkpoint
        self.push_next(self.def(card).play, Ctx::of(card).noting(x));
        self.emit(playing.happening(self));
    }

    /// rule_play_no_trash
    pub(crate) fn finish_play(&mut self, card: CardId, remove: bool) {
        if self.board[card].zone == Zone::Playing && (remove || !self.def(card).stays_in_play) {
            let zone = if remove { Zone::Removed } else { Zone::discard(self.board[card].owner()) };
            if !remove {
                self.note(self.trashing(None, card));
            }
            self.transfer(card, Landing::faceup(zone), Movement::Spent);
        }
        self.note(Happening::new(What::Resolved, self.board[card].owner()).of(card));
        if self.def(card).ends_action_phase {
            self.end_action_phase(self.board[card].owner());
        }
    }

    /// rule_operation_lockdown
    pub(crate) fn end_lockdowns(&mut self) {
        while let Some(&card) =
            self.zone(Zone::Playing).iter().find(|&&id| self.def(id).has(Subtypes::LOCKDOWN))
        {
            self.note(self.trashing(None, card));
            self.transfer(card, Landing::faceup(Zone::Archives), Movement::Spent);
        }
    }
}
