//! The steps of a turn (sec_steps_corp_turn, sec_steps_runner_turn).

use super::*;

impl Engine<'_> {
    pub(crate) fn turn_step(&mut self) -> Flow {
        let side = self.turn;
        let corp = side == Side::Corp;
        self.renew_watches();
        match self.step {
            TurnStep::GainClicks => {
                self.step = TurnStep::Begin;
                let allotted = self.allotted_clicks(side);
                let player = &mut self.players[side];
                (player.clicks, player.next_clicks) = (player.clicks + allotted, 0);
                self.tell(Event::TurnBegan(side));
                self.open_window(true, corp);
            }
            TurnStep::Begin => {
                self.step = if corp { TurnStep::MandatoryDraw } else { TurnStep::ActionWindow };
                self.expire(Until::NextTurnBegins(side));
                for effect in
                    self.lingering.iter_mut().filter(|effect| effect.until == Until::NextTurnEnds(side))
                {
                    effect.until = Until::TurnEnds;
                }
                if corp {
                    self.end_lockdowns();
                }
                self.refill_all(side);
                self.emit(Happening::new(What::TurnBegins, side));
            }
            TurnStep::MandatoryDraw => {
                self.step = TurnStep::ActionWindow;
                self.propose(Happening::new(What::Drawn, side));
            }
            TurnStep::ActionWindow => {
                self.step = TurnStep::Action;
                self.open_window(true, corp);
            }
            TurnStep::Action if self.clicks(side) > 0 => return Flow::Ask(side),
            TurnStep::Action => self.step = TurnStep::ActionPhaseEnds,
            TurnStep::ActionFinished => self.finish_action(),
            TurnStep::ActionPhaseEnds => {
                self.step = TurnStep::Discard;
                self.emit(Happening::new(What::ActionPhaseEnds, side));
            }
            TurnStep::Discard => {
                self.step = TurnStep::DiscardWindow;
                self.discard_step(side);
            }
            TurnStep::DiscardWindow => {
                self.step = TurnStep::End;
                if self.game.hooks.has(Uses::DiscardMarks) {
                    self.board.clear_flags(Flags::DISCARDED);
                }
                self.open_window(true, false);
            }
            TurnStep::End => {
                self.step = TurnStep::Handover;
                self.players[side].clicks = 0;
                self.emit(Happening::new(What::TurnEnds, side));
            }
            TurnStep::Handover => self.hand_over(side),
        }
        Flow::Go
    }

    fn refill_all(&mut self, side: Side) {
        if !self.game.hooks.has(Uses::Recurring) {
            return;
        }
        for index in 0..self.board.through(Zone::Root).len() {
            let id = self.cards()[index];
            if self.board[id].owner() == side && self.is_active(id) {
                self.refill(id);
            }
        }
    }

    /// rule_recurring_credits
    pub(crate) fn refill(&mut self, id: CardId) {
        if let Some(amount) = self.def(id).recurring.filter(|_| !self.is_blank(id)) {
            let full = self.amount(amount, Ctx::of(id)).max(self.counter(id, Counter::Credit));
            self.board.set_counter(id, Counter::Credit, full);
        }
    }

    /// rule_terminal_completion: what is resolving stops, but for putting things away.
    pub(crate) fn end_action_phase(&mut self, side: Side) {
        if !self.is_action_phase(side) {
            return;
        }
        if self.step == TurnStep::ActionFinished {
            self.finish_action();
        }
        self.frames.retain(|frame| {
            matches!(frame, Frame::Release | Frame::Hide | Frame::FinishPlay { .. } | Frame::TakeDrawn { .. })
        });
        self.pending.retain(|pending| pending.waiting == Waiting::ForCheckpoint);
        self.step = TurnStep::Discard;
        self.emit(Happening::new(What::ActionPhaseEnds, side));
    }

    fn discard_step(&mut self, side: Side) {
        // A ban on all discarding skips the step.
        if self.forbids(&Happening::new(What::Discarded, side)) {
            return;
        }
        let Ok(hand_size) = u64::try_from(self.hand_size(side)) else {
            // rule_flatline
            return self.finish(Outcome::Won(Side::Corp, Victory::Flatline));
        };
        let left = self.size(Zone::hand(side)).saturating_sub(hand_size);
        if left > 0 {
            self.all_at_once();
            self.push(Frame::Discard { side, left });
        }
    }

    pub(crate) fn discard(&mut self, side: Side, left: u64, card: CardId) {
        if left > 1 {
            self.push(Frame::Discard { side, left: left - 1 });
        }
        self.propose(self.taking(What::Discarded, side, card, Place::Discard));
    }

    fn hand_over(&mut self, side: Side) {
        if side == self.game.asker
            && let Some(turns) = &mut self.state.turns_left
        {
            *turns -= 1;
            if *turns == 0 {
                return self.finish(Outcome::OutOfTurns);
            }
        }
        self.age_history(side);
        self.expire(Until::TurnEnds);
        self.mark = None;
        if !self.remembered.is_empty() {
            let State { remembered, board, game, .. } = &mut *self.state;
            remembered.retain(|entry| !game.pool.def(board[entry.0].face).chooses_for_the_turn);
        }
        self.board.clear_flags(Flags::THIS_TURN | Flags::USED | Flags::SECOND_USED);
        self.players[side].clicks = 0;
        self.turn = side.other();
        self.step = TurnStep::GainClicks;
    }
}
