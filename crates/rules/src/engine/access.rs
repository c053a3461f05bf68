//! Accessing one card (sec_steps_accessing_card).

use super::*;

impl State {
    pub(crate) fn accessing_of(&self, card: CardId) -> Happening {
        Happening::new(What::Accessed, Side::Runner).of(card).from(self.board[card].zone)
    }

    pub(crate) fn access_options(&self, card: CardId, step: AccessStep, out: &mut Choices) {
        if step == AccessStep::Steal {
            let dues = self.steal_dues(card);
            if self.can_meet(&dues, &self.stealing(card)) {
                out.add(Move::Steal);
            }
            // rule_decline_to_steal
            if !dues.has_additional {
                return;
            }
        } else {
            let trashing = self.trashing_for_credits(card);
            // rule_trash_in_archives
            if self.board[card].zone != Zone::Archives
                && self.trash_dues(card).is_some_and(|dues| self.can_meet(&dues, &trashing))
                && !self.forbids(&trashing)
            {
                out.add(Move::TrashAccessed);
            }
            self.paid_options(Side::Runner, Timing::MidAccess, out);
        }
        out.add(Move::Pass);
    }
}

impl Engine<'_> {
    pub(crate) fn note_access(&mut self, access: Happening) {
        if self.game.hooks.has(Uses::AccessMarks) && self.run().is_some() {
            self.board[access.subject].flags |= Flags::ACCESSED;
        }
        self.emit(access);
    }

    pub(crate) fn access_by_ability(&mut self, card: CardId) {
        let interrupted = self.accessing().map(|outer| Frame::ResumeAccess(outer, self.board[outer].zone));
        self.push_some(interrupted);
        self.push(Frame::Access(card, AccessStep::Begin));
    }

    pub(crate) fn steal_at_once(&mut self, card: CardId) {
        if self.accessing == card && self.def(card).is(Types::AGENDA) {
            self.propose(self.stealing(card));
        }
    }

    pub(crate) fn resume_access(&mut self, card: CardId, zone: Zone) {
        if self.board[card].zone == zone {
            self.accessing = card;
        }
    }

    pub(crate) fn access_step(&mut self, card: CardId, step: AccessStep) -> Option<Side> {
        if step == AccessStep::Begin {
            let public = self.game.asker == Side::Runner || self.board[card].zone != Zone::Rd;
            let is_passed_over = self.board[card].is_passed_over() && self.board[card].zone.is_pile();
            if is_passed_over || !self.deal_first(card, public, Frame::Access(card, step)) {
                self.propose(self.accessing_of(card));
            }
            return None;
        }
        // rule_moved_while_accessing, rule_end_run_ends_access
        let goes_on = self.accessing == card && !self.run_is_ending();
        match step {
            AccessStep::MidAccess if goes_on => return Some(Side::Runner),
            AccessStep::Steal
                if goes_on && self.def(card).is(Types::AGENDA) && !self.forbids(&self.stealing(card)) =>
            {
                return Some(Side::Runner);
            }
            AccessStep::Stolen if goes_on => {
                self.push(Frame::Access(card, AccessStep::End));
                self.propose(self.stealing(card));
            }
            _ => self.accessing = CardId::NONE,
        }
        None
    }

    pub(crate) fn begin_access(&mut self, access: Happening) {
        self.push(Frame::Access(access.subject, AccessStep::MidAccess));
        self.accessing = access.subject;
        self.tell(Event::Accessed(access.subject));
        self.note_access(access);
    }

    pub(crate) fn act_on_access(&mut self, card: CardId, step: AccessStep, mv: &Move) {
        let next = match (step, mv) {
            (AccessStep::MidAccess, _) => AccessStep::Steal,
            (_, Move::Steal) => AccessStep::Stolen,
            _ => AccessStep::End,
        };
        self.push(Frame::Access(card, next));
        match *mv {
            Move::Steal => self.pay_dues(&self.steal_dues(card), &self.stealing(card)),
            Move::TrashAccessed => self.pay_and_propose(
                &self.trash_dues(card).expect("the move is legal"),
                self.trashing_for_credits(card),
            ),
            Move::Use { card: source, ability, .. } => {
                self.use_ability(Side::Runner, Ctx::of(source), ability, 1)
            }
            _ => {}
        }
    }
}
