//! Drawing, looking, revealing and shuffling: how hidden cards come to be seen.

use super::transfer::Landing;
use super::*;

impl Engine<'_> {
    pub(crate) fn draw(&mut self, side: Side, draw: Happening) {
        let available = self.size(Zone::deck(side));
        if side == Side::Corp && draw.amount > available {
            // rule_empty_rnd
            return self.finish(Outcome::Won(Side::Runner, Victory::EmptyDeck));
        }
        let cards = draw.amount.min(available);
        if cards == 0 {
            // Nothing is drawn, but the action has been taken, and a card would have been (rule_ordinal_would).
            return self.record(&draw.amount(0), 1, |span| span == Span::Turn);
        }
        self.emit(draw.amount(cards));
        // Where nothing waits for step_draw_checkpoint, the cards can as well go straight to the hand.
        let aside = self.pending.iter().any(|pending| pending.waiting == Waiting::ForCheckpoint);
        self.push_some(aside.then_some(Frame::TakeDrawn { side, cards }));
        self.push(Frame::Draw { side, left: cards, aside });
    }

    pub(crate) fn draw_step(&mut self, side: Side, left: u64, aside: bool) {
        let (seen, retry) = (side == self.game.asker, Frame::Draw { side, left, aside });
        if let Some(id) = self.card_at(side, 0, seen, retry)
            && !(seen && !self.board[id].is_passed_over() && self.deal_first(id, true, retry))
        {
            self.push_some((left > 1).then_some(Frame::Draw { side, left: left - 1, aside }));
            self.transfer(
                id,
                Landing::facedown(if aside { Zone::SetAside } else { Zone::hand(side) }),
                Movement::Drawn,
            );
        }
    }

    /// step_draw_add_to_hand. Cards drawn in the meantime were set aside after these, and are gone.
    pub(crate) fn take_drawn(&mut self, side: Side, cards: u64) {
        let aside = self.zone(Zone::SetAside);
        let drawn = aside[aside.len() - cards as usize..].to_vec();
        drawn.into_iter().for_each(|id| self.board.shift(id, None, |card| card.zone = Zone::hand(side)));
    }

    /// A player may always look at their own cards, so the asker's `?` cards are dealt at the start.
    pub(crate) fn show_own(&mut self, id: CardId) {
        if self.copies(id) > 1 {
            self.board.isolate(id);
            let rest = self.zone(self.board[id].zone)[self.board.position(id) + 1];
            self.push(Frame::Show(rest));
        }
        if !self.deal_first(id, true, Frame::Show(id)) {
            self.tell(Event::Shown(id, Some(self.game.asker)));
        }
    }

    pub(crate) fn reveal(&mut self, id: CardId, by: Side, retry: Frame, ctx: Ctx) {
        if !self.deal_first(id, true, retry) {
            if self.is_member(ctx.this, id) {
                let viewer = self.board[id].owner().other();
                self.board[id].flags |= Flags::shown_to(viewer);
            }
            self.tell(Event::Shown(id, None));
            self.emit(Happening::new(What::Revealed, by).of(id).through(ctx));
        }
    }

    pub(crate) fn look(&mut self, viewer: Side, deck: Side, cards: u64, then: Frame, retry: Frame) {
        let cards = cards.min(self.size(Zone::deck(deck))) as usize;
        let public = viewer == self.game.asker;
        for depth in 0..cards {
            let Some(id) = self.card_at(deck, depth, public, retry) else { return };
            if self.deal_first(id, public, retry) {
                return;
            }
        }
        self.push(Frame::Hide);
        self.push(then);
        for depth in 0..cards {
            let id = self.zone(Zone::deck(deck))[depth];
            self.board[id].flags |= Flags::shown_to(viewer);
            self.tell(Event::Shown(id, Some(viewer)));
        }
    }

    pub(crate) fn reveal_hand(&mut self, side: Side, then: Frame, retry: Frame, ctx: Ctx) {
        if !self.deal_zone_first(Zone::hand(side), retry) {
            self.push(Frame::Hide);
            self.push(then);
            self.mark_zone(Zone::hand(side), Flags::shown_to(side.other()), Flags::empty());
            self.tell(Event::ZoneShown(Zone::hand(side), None));
            for id in self.zone(Zone::hand(side)).to_vec() {
                self.emit(
                    Happening::new(What::Revealed, self.board[ctx.this].owner())
                        .of(id)
                        .amount(self.copies(id))
                        .through(ctx),
                );
            }
        }
    }

    pub(crate) fn set_aside(&mut self, deck: Side, wanted: &Filter, cards: Amount, ctx: Ctx, retry: Frame) {
        let counts = |&&id: &&CardId| {
            self.board[id].is_faceup() && self.board[id].owner() == deck && self.matches(id, wanted, ctx)
        };
        let found = self.zone(Zone::SetAside).iter().filter(counts).count() as u64;
        if found < self.amount(cards, ctx)
            && !self.zone(Zone::deck(deck)).is_empty()
            && let Some(id) = self.card_at(deck, 0, true, retry)
            && !self.deal_first(id, true, retry)
        {
            self.push(retry);
            self.transfer(id, Landing::faceup(Zone::SetAside), Movement::Put);
        }
    }

    /// A search ends in a shuffle, so the order is given up before the player could learn it.
    pub(crate) fn browse(&mut self, side: Side, retry: Frame) {
        let deck = Zone::deck(side);
        self.mark_zone(deck, Flags::SHUFFLED, Flags::empty());
        self.deal_whole_deck(side);
        if side == self.game.asker && self.deal_zone_first(deck, retry) {
            return;
        }
        self.mark_zone(deck, Flags::shown_to(side), Flags::empty());
        for index in 0..self.zone(deck).len() {
            let id = self.zone(deck)[index];
            if self.board[id].is_unknown() {
                self.board[id].flags |= Flags::SEEN;
            }
        }
        self.tell(Event::ZoneShown(deck, Some(side)));
    }

    pub(crate) fn shuffle(&mut self, side: Side) {
        let forgotten = Flags::CHOSEN | Flags::SHOWN_TO_CORP | Flags::SHOWN_TO_RUNNER;
        self.mark_zone(Zone::deck(side), Flags::SHUFFLED, forgotten);
        if self.accessing().is_some_and(|id| self.board[id].zone == Zone::deck(side)) {
            self.accessing = CardId::NONE;
        }
        self.tell(Event::Shuffled(side));
    }

    pub(crate) fn mark_zone(&mut self, zone: Zone, set: Flags, clear: Flags) {
        for index in 0..self.zone(zone).len() {
            let id = self.zone(zone)[index];
            self.board[id].flags = (self.board[id].flags | set) - clear;
        }
    }
}
