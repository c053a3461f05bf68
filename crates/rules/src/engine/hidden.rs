//! Drawing, looking, revealing and shuffling: how hidden cards come to be seen.

use super::transfer::Landing;
use super::*;

impl Engine<'_> {
    pub(super) fn draw(&mut self, side: Side, cards: u64) {
        let available = self.size(Zone::deck(side));
        if side == Side::Corp && cards > available {
            // rule_empty_rnd
            return self.finish(Outcome::Won(Side::Runner, Victory::EmptyDeck));
        }
        self.push(Frame::Draw { side, left: cards.min(available) });
    }

    pub(super) fn draw_step(&mut self, side: Side, left: u64) {
        let (seen, retry) = (side == self.game.asker, Frame::Draw { side, left });
        if left > 0
            && let Some(id) = self.card_at(side, 0, seen, retry)
            && !(seen && self.deal_first(id, true, retry))
        {
            self.push(Frame::Draw { side, left: left - 1 });
            self.transfer(id, Landing::facedown(Zone::hand(side)), Movement::Drawn);
        }
    }

    /// A player may always look at their own cards, so the asker's `?` cards are dealt at the start.
    pub(super) fn show_own(&mut self, id: CardId) {
        if self.copies(id) > 1 {
            self.board.isolate(id);
            let rest = self.zone(self.board[id].zone)[self.board.position(id) + 1];
            self.push(Frame::Show(rest));
        }
        if !self.deal_first(id, true, Frame::Show(id)) {
            self.tell(Event::Shown(id, Some(self.game.asker)));
        }
    }

    pub(super) fn reveal(&mut self, id: CardId, retry: Frame) {
        if !self.deal_first(id, true, retry) {
            self.tell(Event::Shown(id, None));
        }
    }

    pub(super) fn look(&mut self, viewer: Side, deck: Side, cards: u64, then: Frame, retry: Frame) {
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

    pub(super) fn reveal_hand(&mut self, side: Side, then: Frame, retry: Frame) {
        if !self.deal_zone_first(Zone::hand(side), retry) {
            self.push(Frame::Hide);
            self.push(then);
            self.mark_zone(Zone::hand(side), Flags::shown_to(side.other()), Flags::empty());
            self.tell(Event::ZoneShown(Zone::hand(side), None));
        }
    }

    /// A search ends in a shuffle, so the order is given up before the player could learn it.
    pub(super) fn browse(&mut self, side: Side, retry: Frame) {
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

    pub(super) fn shuffle(&mut self, side: Side) {
        let forgotten = Flags::CHOSEN | Flags::SHOWN_TO_CORP | Flags::SHOWN_TO_RUNNER;
        self.mark_zone(Zone::deck(side), Flags::SHUFFLED, forgotten);
        if self.accessing().is_some_and(|id| self.board[id].zone == Zone::deck(side)) {
            self.accessing = CardId::NONE;
        }
        self.tell(Event::Shuffled(side));
    }

    pub(super) fn mark_zone(&mut self, zone: Zone, set: Flags, clear: Flags) {
        for index in 0..self.zone(zone).len() {
            let id = self.zone(zone)[index];
            self.board[id].flags = (self.board[id].flags | set) - clear;
        }
    }
}
