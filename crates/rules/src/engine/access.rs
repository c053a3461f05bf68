//! Accessing one card (sec_steps_accessing_card).

use super::*;

impl State {
    fn trash_bill(&self, card: CardId) -> Option<Bill> {
        Some(Bill::new(Side::Runner, self.trash_cost(card)?, Purposes::TRASH, card))
    }

    /// The additional cost to steal (rule_agenda_additional_cost).
    pub fn steal_cost(&self, agenda: CardId) -> Cost {
        clicks(self.modifier(Modifier::StealClicks, agenda))
            + credits(self.modifier(Modifier::StealCredits, agenda))
    }

    pub(super) fn access_options(&self, card: CardId, step: AccessStep, out: &mut Choices) {
        if step == AccessStep::Steal {
            let cost = self.steal_cost(card);
            if self.most_payments(Side::Runner, &cost, Ctx::NONE) > 0 {
                out.add(Move::Steal);
            }
            // rule_decline_to_steal
            if cost.clicks == 0 && cost.credits.fixed() == Some(0) {
                return;
            }
        } else if self.board[card].zone != Zone::Archives && self.runner_may_trash(card) {
            // rule_trash_in_archives. Every mid-access ability in the vocabulary trashes the card.
            if self.trash_bill(card).is_some_and(|bill| self.can_afford(bill)) {
                out.add(Move::TrashAccessed);
            }
            self.paid_options(Side::Runner, Timing::MidAccess, out);
        }
        out.add(Move::Pass);
    }
}

impl Engine<'_> {
    pub(super) fn count_access(&mut self, card: CardId) {
        if self.run().is_some() && self.game.hooks.tallies & Tally::RunAccesses.bit() != 0 {
            self.board[card].flags |= Flags::ACCESSED;
            let copies = self.copies(card);
            self.history.add(Tally::RunAccesses, copies);
        }
    }

    pub(super) fn access_step(&mut self, card: CardId, step: AccessStep) -> Option<Side> {
        if step == AccessStep::Begin {
            self.begin_access(card);
            return None;
        }
        // rule_moved_while_accessing, rule_end_run_ends_access
        let goes_on = self.accessing == card && self.run().is_none_or(|run| run.step != RunStep::End);
        match step {
            AccessStep::MidAccess if goes_on => return Some(Side::Runner),
            AccessStep::Steal
                if goes_on
                    && self.def(card).is(Types::AGENDA)
                    && self.modifier(Modifier::CannotStealOrTrash, card) == 0 =>
            {
                return Some(Side::Runner);
            }
            AccessStep::Stolen if goes_on => self.steal(card),
            _ => self.accessing = CardId::NONE,
        }
        None
    }

    fn begin_access(&mut self, card: CardId) {
        let public = self.game.asker == Side::Runner || self.board[card].zone != Zone::Rd;
        if !self.deal_first(card, public, Frame::Access(card, AccessStep::Begin)) {
            self.push(Frame::Access(card, AccessStep::MidAccess));
            self.accessing = card;
            self.count_access(card);
            self.tell(Event::Accessed(card));
            self.emit(Trigger::Accessed, card, 0);
        }
    }

    pub(super) fn act_on_access(&mut self, card: CardId, step: AccessStep, mv: &Move) {
        let next = match (step, mv) {
            (AccessStep::MidAccess, _) => AccessStep::Steal,
            (_, Move::Steal) => AccessStep::Stolen,
            _ => AccessStep::End,
        };
        self.push(Frame::Access(card, next));
        match *mv {
            Move::Steal => self.pay(Side::Runner, &self.steal_cost(card), Ctx::NONE, 1),
            Move::TrashAccessed => {
                self.push(Frame::Trash(card, Trashing::By(Side::Runner)));
                self.pay_bill(self.trash_bill(card).expect("the move is legal"));
            }
            Move::Use { card: source, ability, .. } => self.use_ability(Side::Runner, source, ability, 1),
            _ => {}
        }
    }
}
