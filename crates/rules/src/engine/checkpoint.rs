//! Conditional abilities, checkpoints (sec_checkpoints) and reaction windows.

use super::*;
use smallvec::SmallVec;

impl State {
    fn controller(&self, pending: &Pending) -> Side {
        pending.ability.user.unwrap_or(self.board[pending.ctx.this].owner())
    }

    /// A player's pending abilities in a window, each with its index in `pending` and its move.
    fn triggers(&self, window: u8, side: Side) -> SmallVec<[(usize, CardId, u8); 4]> {
        let mut found = SmallVec::<[(usize, CardId, u8); 4]>::new();
        for (index, pending) in self.pending.iter().enumerate() {
            let repeats = found.iter().any(|entry| self.pending[entry.0] == *pending);
            if pending.window == window && self.controller(pending) == side && !repeats {
                let card = pending.ctx.this;
                found.push((index, card, found.iter().filter(|entry| entry.1 == card).count() as u8));
            }
        }
        found
    }

    pub(super) fn reaction_options(&self, window: u8, side: Side, out: &mut Choices) {
        self.triggers(window, side)
            .into_iter()
            .for_each(|(_, card, nth)| out.add(Move::Trigger { card, nth }));
    }

    /// What a [`Move::Trigger`] would resolve.
    pub fn pending_effect(&self, mv: &Move) -> Option<Effect> {
        let (Some(&Frame::React { window }), Status::Decision(side)) = (self.frames.last(), self.status)
        else {
            return None;
        };
        let mut triggers = self.triggers(window, side).into_iter();
        let (index, ..) = triggers.find(|&(_, card, nth)| *mv == Move::Trigger { card, nth })?;
        match self.pending[index].ability.kind {
            Kind::Triggered { effect, .. } => Some(effect),
            _ => None,
        }
    }
}

impl Engine<'_> {
    /// Marks as pending each ability whose condition this event meets.
    #[inline]
    pub(super) fn emit(&mut self, event: Trigger, subject: CardId, n: u64) {
        if self.game.hooks.hears(event) {
            self.collect_triggers(event, subject, n);
        }
    }

    fn collect_triggers(&mut self, event: Trigger, subject: CardId, n: u64) {
        let mut met = SmallVec::<[Pending; 4]>::new();
        self.each_ability(
            subject,
            |hooks| hooks.hears(event),
            |ability, ctx, independent| {
                let ctx = if subject.is_some() { ctx.about(subject) } else { ctx }.noting(n);
                if matches!(ability.kind, Kind::Triggered { trigger, .. } if trigger == event)
                    && self.holds(&ability.only_if, ctx)
                {
                    met.push(Pending { ability, ctx, window: 0, independent });
                }
            },
        );
        for pending in met {
            // Things that happen at once are one occurrence.
            if !self.pending.contains(&pending) {
                self.pending.push(pending);
                self.checkpoint_due = true;
            }
        }
    }

    /// Uniqueness and hosting are put right as cards move, so only the rest is left for here.
    pub(super) fn checkpoint(&mut self) {
        self.checkpoint_due = false;
        // step_checkpoint_agenda_points
        match Side::BOTH.map(|side| self.points(side) >= self.game.points_to_win) {
            [true, true] => return self.finish(Outcome::Drawn),
            [true, false] => return self.finish(Outcome::Won(Side::Corp, Victory::Points)),
            [false, true] => return self.finish(Outcome::Won(Side::Runner, Victory::Points)),
            [false, false] => {}
        }
        // rule_after_checkpoint_reaction_window
        if self.pending.iter().any(|pending| pending.window == 0) {
            let open = self.frames.iter().filter(|frame| matches!(frame, Frame::React { .. })).count();
            let Ok(window) = u8::try_from(open + 1) else { return self.finish(Outcome::TooLarge) };
            self.pending
                .iter_mut()
                .filter(|pending| pending.window == 0)
                .for_each(|pending| pending.window = window);
            self.push(Frame::React { window });
        }
    }

    /// rule_reaction_window_priority
    pub(super) fn reaction_step(&mut self, window: u8) -> Flow {
        let has_pending =
            |side| self.pending.iter().any(|p| p.window == window && self.controller(p) == side);
        match [self.turn, self.turn.other()].into_iter().find(|&side| has_pending(side)) {
            Some(side) => Flow::Ask(side),
            None => {
                self.frames.pop();
                Flow::Go
            }
        }
    }

    pub(super) fn trigger(&mut self, window: u8, side: Side, card: CardId, nth: u8) {
        let triggers = self.triggers(window, side);
        let entry =
            triggers.iter().find(|entry| (entry.1, entry.2) == (card, nth)).expect("the move is legal");
        let pending = self.pending.remove(entry.0);
        self.push(Frame::React { window });
        if let Kind::Triggered { effect, .. } = pending.ability.kind {
            self.tell(Event::Triggered(card, effect));
            self.push(Frame::Do(effect, pending.ctx));
        }
    }

    /// rule_reaction_window_closing_timing_structure
    pub(super) fn drop_phase_triggers(&mut self) {
        use Trigger::{Approached, Encountered, RunBegins};
        self.pending.retain(|pending| {
            !matches!(
                pending.ability.kind,
                Kind::Triggered { trigger: RunBegins | Approached | Encountered, .. }
            )
        });
    }

    /// rule_conditional_ability_lose_pending_when_ability_becomes_inactive
    pub(super) fn drop_triggers_of(&mut self, card: CardId) {
        self.pending.retain(|pending| pending.independent || pending.ctx.this != card);
    }

    /// step_checkpoint_uniqueness, for a card that has just become active.
    pub(super) fn trash_duplicates(&mut self, newest: CardId) {
        let def = self.def(newest);
        let console = def.has(Subtypes::CONSOLE);
        if !def.unique && !console {
            return;
        }
        let clashes = |&&id: &&CardId| {
            let same_name = def.unique && self.board[id].face == self.board[newest].face;
            id != newest
                && self.is_active(id)
                && (same_name || console && self.def(id).has(Subtypes::CONSOLE))
        };
        let older: SmallVec<[CardId; 2]> =
            self.zone(self.board[newest].zone).iter().filter(clashes).copied().collect();
        older.into_iter().for_each(|id| self.trash(id, Trashing::ByRule));
    }
}
