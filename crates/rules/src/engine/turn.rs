//! The steps of a turn (sec_steps_corp_turn, sec_steps_runner_turn).

use super::*;

impl Engine<'_> {
    pub(super) fn turn_step(&mut self) -> Flow {
        let side = self.turn;
        let corp = side == Side::Corp;
        match self.step {
            TurnStep::GainClicks => {
                self.step = TurnStep::Begin;
                let player = &mut self.players[side];
                let allotted =
                    side.allotted_clicks().saturating_add_signed(std::mem::take(&mut player.next_clicks));
                player.clicks += allotted;
                self.tell(Event::TurnBegan(side));
                self.open_window(true, corp);
            }
            TurnStep::Begin => {
                self.step = if corp { TurnStep::MandatoryDraw } else { TurnStep::ActionWindow };
                self.refill_all(side);
                self.emit(Trigger::turn_begins(side), CardId::NONE, 0);
            }
            TurnStep::MandatoryDraw => {
                self.step = TurnStep::ActionWindow;
                self.draw(side, 1);
            }
            TurnStep::ActionWindow => {
                self.step = TurnStep::Action;
                self.open_window(true, corp);
            }
            TurnStep::Action if self.clicks(side) > 0 => return Flow::Ask(side),
            TurnStep::Action => self.step = TurnStep::ActionPhaseEnds,
            TurnStep::ActionFinished => {
                self.step = TurnStep::ActionWindow;
                self.tally(Tally::ActionsFinished);
                self.tell(Event::ActionFinished(side));
            }
            TurnStep::ActionPhaseEnds => {
                self.step = TurnStep::Discard;
                self.emit(Trigger::action_phase_ends(side), CardId::NONE, 0);
            }
            TurnStep::Discard => {
                self.step = TurnStep::DiscardWindow;
                self.discard_step(side);
            }
            TurnStep::DiscardWindow => {
                self.step = TurnStep::End;
                if self.game.hooks.hears(Trigger::RunnerDiscarded) {
                    self.board.clear_flags(Flags::DISCARDED);
                }
                self.open_window(true, false);
            }
            TurnStep::End => {
                self.step = TurnStep::Handover;
                self.players[side].clicks = 0;
                self.emit(Trigger::turn_ends(side), CardId::NONE, 0);
            }
            TurnStep::Handover => self.hand_over(side),
        }
        Flow::Go
    }

    fn refill_all(&mut self, side: Side) {
        if !self.game.hooks.has(Uses::RECURRING) {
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
    pub(super) fn refill(&mut self, id: CardId) {
        if let Some(amount) = self.def(id).recurring {
            let full = self.amount(amount, Ctx::of(id)).max(self.counter(id, Counter::Credit));
            self.board.set_counter(id, Counter::Credit, full);
        }
    }

    fn discard_step(&mut self, side: Side) {
        let Ok(hand_size) = u64::try_from(self.hand_size(side)) else {
            // rule_flatline
            return self.finish(Outcome::Won(Side::Corp, Victory::Flatline));
        };
        let left = self.size(Zone::hand(side)).saturating_sub(hand_size);
        if left > 0 {
            self.all_at_once();
            self.push(Frame::Discard { side, left });
            if side == Side::Runner {
                self.emit(Trigger::RunnerDiscarded, CardId::NONE, 0);
            }
        }
    }

    pub(super) fn discard(&mut self, side: Side, left: u64, card: CardId) {
        if left > 1 {
            self.push(Frame::Discard { side, left: left - 1 });
        }
        self.push(Frame::Trash(card, Trashing::Discard));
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
        let lasting = if side == Side::Runner { Tally::Successes } else { Tally::SuccessesLastTurn };
        let succeeded = self.history.get(lasting) > 0;
        self.history = History::default();
        if succeeded {
            self.tally(Tally::SuccessesLastTurn);
        }
        self.lingering.clear();
        self.board.clear_flags(Flags::THIS_TURN | Flags::USED | Flags::USED_SECOND);
        self.players[side].clicks = 0;
        self.turn = side.other();
        self.step = TurnStep::GainClicks;
    }
}
