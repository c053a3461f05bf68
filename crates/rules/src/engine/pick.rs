//! Choosing cards and modes.

use super::chance::FacesMet;
use super::*;
use smallvec::SmallVec;

fn as_pick(effect: Effect) -> &'static Pick {
    let Op::Pick(pick) = effect.get() else { unreachable!("only a pick is picked for") };
    pick
}

fn as_modes(effect: Effect) -> (Side, &'static [Mode], u8) {
    let Op::Choose(Choose { chooser, modes, picks, .. }) = *effect else {
        unreachable!("only a choice has modes")
    };
    (chooser, modes, picks)
}

impl State {
    /// Visits one of each kind of card that matches (`true`) or, being a `?`, might (`false`).
    pub(crate) fn each_distinct(&self, filter: &Filter, ctx: Ctx, mut visit: impl FnMut(CardId, bool)) {
        let (mut met, mut faces) = (SmallVec::<[CardId; 16]>::new(), FacesMet::default());
        let takes_all = matches!(filter, Filter::In(_));
        self.candidates(filter).for_each(|id| {
            let card = &self.board[id];
            let verdict = if takes_all { Some(true) } else { filter.test(self, id, ctx) };
            if verdict == Some(false) || card.is(Flags::PICKED | Flags::ENTERING) {
                return;
            }
            if !card.zone.is_on_table() {
                let same_slot = |other| self.counter(other, Counter::Slot) == self.counter(id, Counter::Slot);
                if faces.may_repeat(card.face)
                    && met.iter().any(|&other| {
                        self.board.alike(other, id) && same_slot(other) && self.in_same_groups(other, id)
                    })
                {
                    return;
                }
                met.push(id);
            }
            visit(id, verdict.is_some());
        });
    }

    pub(crate) fn pick_options(&self, effect: Effect, ctx: Ctx, picked: u64, out: &mut Choices) {
        let pick = as_pick(effect);
        self.each_distinct(&pick.from, ctx, |id, sure| {
            if sure {
                out.add(Move::Pick(id));
            } else if pick.chooser != self.game.asker
                || self.board[id].owner() == pick.chooser && self.board[id].is_passed_over()
            {
                out.add_open(id);
            }
        });
        if picked >= self.amount(pick.least, ctx) || out.list.is_empty() {
            out.add(Move::Pass);
        }
    }

    pub(crate) fn mode_options(&self, effect: Effect, ctx: Ctx, taken: u32, out: &mut Choices) {
        for (index, mode) in (0u8..).zip(as_modes(effect).1) {
            if taken >> index & 1 == 0 && self.holds(&mode.only_if, ctx) {
                out.add(Move::Option(index));
            }
        }
        if out.list.is_empty() {
            out.add(Move::Pass);
        }
    }

    pub(crate) fn modes_chooser(&self, effect: Effect, taken: u32) -> Option<Side> {
        let (chooser, _, picks) = as_modes(effect);
        (taken.count_ones() < u32::from(picks)).then_some(chooser)
    }
}

impl Engine<'_> {
    pub(crate) fn take_mode(&mut self, effect: Effect, ctx: Ctx, taken: u32, mode: u8) {
        if self.modes_chooser(effect, taken | 1 << mode).is_some() {
            self.push(Frame::Modes { effect, ctx, taken: taken | 1 << mode });
            self.push(Frame::Checkpoint);
        }
        self.push(Frame::Next(as_modes(effect).1[usize::from(mode)].effect, ctx));
    }

    /// A player who must act if able may pass only once it is known that no `?` lets them.
    pub(crate) fn settle_obligation(&mut self, choices: &Choices, retry: Frame) -> bool {
        let nothing_sure = choices.list.iter().all(|choice| choice.first == Move::Pass);
        nothing_sure && choices.open.first().is_some_and(|&id| self.deal_first(id, false, retry))
    }

    pub(crate) fn picking_step(&mut self, effect: Effect, ctx: Ctx, picked: u64) -> Option<Side> {
        let pick = as_pick(effect);
        if picked >= self.amount(pick.most, ctx) {
            self.finish_pick(pick, ctx, picked);
            return None;
        }
        let owed = self.amount(pick.least, ctx).saturating_sub(picked);
        if owed > 0 && self.game.has_unseen {
            let mut choices = Choices::default();
            self.pick_options(effect, ctx, picked, &mut choices);
            if self.settle_obligation(&choices, Frame::Picking { effect, ctx, picked }) {
                return None;
            }
        }
        Some(pick.chooser)
    }

    pub(crate) fn take_pick(&mut self, effect: Effect, ctx: Ctx, picked: u64, mv: &Move) {
        let &Move::Pick(id) = mv else { return self.finish_pick(as_pick(effect), ctx, picked) };
        self.board.isolate(id);
        self.board[id].flags |= Flags::PICKED;
        let pick = as_pick(effect);
        if picked == 0 && pick.least.fixed() == Some(0) {
            self.note_option_taken(pick.chooser, ctx);
        }
        self.push(Frame::Picking { effect, ctx, picked: picked + 1 });
    }

    fn finish_pick(&mut self, pick: &Pick, ctx: Ctx, picked: u64) {
        self.push_effect(pick.after, ctx.noting(picked));
        let marked = |&id: &CardId| self.board[id].is(Flags::PICKED);
        let mut cards: SmallVec<[CardId; 4]> = self.candidates(&pick.from).filter(marked).collect();
        cards.iter().for_each(|&id| self.board[id].flags -= Flags::PICKED);
        self.apply_to_all(&mut cards, pick.each, ctx);
    }

    pub(crate) fn each_matching(&mut self, filter: &Filter, effect: Effect, ctx: Ctx) {
        let mut cards: SmallVec<[CardId; 4]> =
            self.candidates(filter).filter(|&id| self.matches(id, filter, ctx)).collect();
        self.separate(&mut cards);
        self.apply_to_all(&mut cards, effect, ctx);
    }

    /// Gives each copy a handle of its own, and adds the new handles to the list.
    pub(crate) fn separate(&mut self, cards: &mut SmallVec<[CardId; 4]>) {
        let mut next = 0;
        while let Some(&id) = cards.get(next).filter(|_| self.board.len() <= MAX_HANDLES) {
            if self.copies(id) > 1 {
                self.board.isolate(id);
                cards.push(self.zone(self.board[id].zone)[self.board.position(id) + 1]);
            }
            next += 1;
        }
    }

    fn apply_to_all(&mut self, cards: &mut [CardId], effect: Effect, ctx: Ctx) {
        // A pile has no order, so the one that it is stored in must not show in what happens.
        cards.sort_by_key(|&id| {
            let card = &self.board[id];
            let piled = !card.zone.is_on_table() && (!card.zone.is_deck() || card.is(Flags::SHUFFLED));
            (card.zone, piled.then_some((card.is_faceup(), card.face)))
        });
        if cards.len() > 1 {
            self.all_at_once();
            // rule_act_on_multiple_cards
            if matches!(*effect, Op::Trash(..))
                && self.game.hooks.hears(What::Trashed)
                && cards.iter().any(|&id| self.board[id].zone.is_on_table())
            {
                self.push(Frame::Batch);
            }
        }
        cards.iter().rev().for_each(|&id| self.push(Frame::Do(effect, ctx.about(id))));
    }
}
