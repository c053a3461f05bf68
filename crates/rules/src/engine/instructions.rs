//! The words that arrange other words.

use super::*;

impl Engine<'_> {
    pub(crate) fn instructions(&mut self, list: &[Effect], ctx: Ctx) {
        let Some((&first, rest)) = list.split_first() else { return };
        rest.iter().rev().for_each(|&next| self.push(Frame::Next(next, ctx)));
        self.push(Frame::Do(first, ctx));
    }

    pub(crate) fn at_once(&mut self, parts: &[Effect], ctx: Ctx) {
        self.all_at_once();
        parts.iter().rev().for_each(|&part| self.push(Frame::Do(part, ctx)));
    }

    pub(crate) fn this_way(&mut self, what: What, first: Effect, then: Effect, ctx: Ctx) {
        self.push(Frame::ThisWay { what, then, ctx: ctx.about(CardId::NONE).noting(0) });
        self.push(Frame::Do(first, ctx));
    }

    pub(crate) fn with_random_card(&mut self, hand: Side, then: Effect, ctx: Ctx) {
        if !self.zone(Zone::hand(hand)).is_empty() {
            self.push(Frame::Random { hand, purpose: RandomUse::Effect(then, ctx) });
        }
    }

    pub(crate) fn sample(&mut self, hand: Side, cards: u64, then: Effect, ctx: Ctx) {
        self.disband(ctx.this);
        self.push(Frame::Hide);
        self.push(Frame::Do(then, ctx));
        if cards < self.size(Zone::hand(hand)) {
            return (0..cards)
                .for_each(|_| self.push(Frame::Random { hand, purpose: RandomUse::Sample(ctx.this) }));
        }
        let mut all = self.zone(Zone::hand(hand)).into();
        self.separate(&mut all);
        all.into_iter().for_each(|id| self.track(id, ctx));
    }

    /// Its owner sees which card chance has picked.
    pub(crate) fn add_to_sample(&mut self, card: CardId, source: CardId) {
        self.track(card, Ctx::of(source));
        self.tell(Event::Shown(card, Some(self.board[card].owner())));
    }

    pub(crate) fn track(&mut self, card: CardId, ctx: Ctx) {
        let zone = self.board[card].zone;
        self.enlist(ctx.this, card, zone);
    }

    pub(crate) fn with_top_card(&mut self, deck: Side, then: Effect, retry: Frame, ctx: Ctx) {
        if !self.zone(Zone::deck(deck)).is_empty()
            && let Some(top) = self.card_at(deck, 0, false, retry)
        {
            self.push(Frame::Do(then, ctx.about(top)));
        }
    }

    pub(crate) fn linger(&mut self, ability: Ability, ctx: Ctx, until: Until) {
        let effect = Lingering { ability, ctx: Ctx { as_cost: false, ..ctx }, until };
        // A card is trashed only once, so a second such ability would only make states differ.
        let repeats = matches!(ability.reaction().as_deref(), Some(Op::Trash(Which::This, _)))
            && self.lingering.contains(&effect);
        let has_time = match until {
            Until::EncounterEnds => self.encounter().is_some(),
            Until::RunEnds => self.run().is_some(),
            _ => true,
        };
        if has_time && !repeats {
            self.add_lingering(effect);
        }
    }

    pub(crate) fn expire(&mut self, until: Until) {
        if !self.lingering.is_empty() {
            self.lingering.retain(|effect| effect.until != until);
            self.game.live_hooks = self.live_hooks();
        }
    }

    pub(crate) fn choose_to_remember(&mut self, card: CardId, chosen: Chosen) {
        self.remember(card, chosen);
        self.tell(Event::Remembered(card));
    }

    pub(crate) fn use_up(&mut self, card: CardId, limit: Limit) {
        self.board[card].flags |= limit.flag();
    }

    pub(crate) fn win(&mut self, side: Side) {
        self.finish(Outcome::Won(side, Victory::Ability));
    }

    /// rule_mark_already_identified
    pub(crate) fn identify_mark(&mut self) {
        self.push_some(self.mark.is_none().then_some(Frame::Mark));
    }

    pub(crate) fn flip(&mut self, card: CardId) {
        self.board[card].flags ^= Flags::FLIPPED;
        self.tell(Event::Flipped(card));
        self.emit(Happening::new(What::Flipped, self.board[card].owner()).of(card));
    }
}
