//! Checkpoints (sec_checkpoints). Uniqueness and hosting are put right as cards move.

use super::triggers::Met;
use super::*;
use smallvec::SmallVec;

impl Engine<'_> {
    #[inline]
    pub(crate) fn may_change_at_checkpoint(&self) -> bool {
        self.checkpoint_due || self.game.table_hooks.has(Uses::Watches)
    }

    pub(crate) fn checkpoint(&mut self) {
        if self.game.table_hooks.has(Uses::Watches) {
            if self.enforce_remote_limit() {
                return;
            }
            self.check_static_conditions();
        }
        if !std::mem::take(&mut self.checkpoint_due) {
            return;
        }
        // step_checkpoint_agenda_points
        match Side::BOTH.map(|side| self.points(side) >= self.goal(side)) {
            [true, true] => return self.finish(Outcome::Drawn),
            [true, false] => return self.finish(Outcome::Won(Side::Corp, Victory::Points)),
            [false, true] => return self.finish(Outcome::Won(Side::Runner, Victory::Points)),
            [false, false] => {}
        }
        if self.game.hooks.modifies(Modifier::Memory) && self.excess_memory() > 0 {
            self.checkpoint_due = true;
            return self.push(Frame::FreeMemory);
        }
        // rule_after_checkpoint_reaction_window
        if self.pending.iter().any(|pending| pending.waiting == Waiting::ForCheckpoint)
            && let Some(window) = self.next_window()
        {
            self.rewait(Waiting::ForCheckpoint, Waiting::In(window));
            self.push(Frame::React { window });
        }
    }

    /// An ability that has had its turn waits for a step of the turn or the run to pass
    /// (rule_static_condition_one_instance, rule_conditional_ability_static_condition_no_effect).
    fn check_static_conditions(&mut self) {
        let mut met = Met::new();
        self.each_active(
            |hooks| hooks.has(Uses::Watches),
            |card, _, ability| {
                let ctx = Ctx::of(card);
                if matches!(&ability.kind, Kind::Watch { cond, .. } if self.holds(cond, ctx))
                    && self.holds(&ability.only_if, ctx)
                    && !self.board[card].is(Flags::ALERTED)
                {
                    met.push(Pending { ability, ctx, waiting: Waiting::ForCheckpoint, independent: false });
                }
            },
        );
        if met.is_empty() {
            return;
        }
        met.iter().for_each(|pending| self.board[pending.ctx.this].flags |= Flags::ALERTED);
        self.game.may_have_alerts = true;
        self.make_pending(met, Waiting::ForCheckpoint);
    }

    #[inline(always)]
    pub(crate) fn renew_watches(&mut self) {
        if self.game.may_have_alerts {
            self.clear_alerts();
        }
    }

    #[cold]
    fn clear_alerts(&mut self) {
        self.game.may_have_alerts = false;
        self.board.clear_flags(Flags::ALERTED);
    }

    /// step_checkpoint_uniqueness, for a card that has just become active.
    pub(crate) fn trash_duplicates(&mut self, newest: CardId) {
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
        older.into_iter().for_each(|id| self.propose(self.trashing(None, id)));
    }
}
