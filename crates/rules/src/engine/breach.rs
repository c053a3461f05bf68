//! Breaching a server (sec_breaching_steps).

use super::*;

impl State {
    fn breached(&self) -> Option<Server> {
        self.run().filter(|run| run.breaching && run.step == RunStep::Breach).map(|run| run.server)
    }

    /// The one card that can still be accessed, where an ability bars all others by now.
    fn sole_candidate(&self) -> Option<CardId> {
        let mut sole = None;
        self.each_modifier(Modifier::OneOtherAccess, CardId::NONE, |source, _| {
            // rule_prohibiting_access_to_1
            if self.history.get(Tally::RunAccesses) > u64::from(self.board[source].is(Flags::ACCESSED)) {
                sole = Some(source);
            }
        });
        sole
    }

    fn unchosen(&self, cards: &'_ [CardId]) -> Vec<CardId> {
        cards.iter().copied().filter(|&id| !self.board[id].is(Flags::CHOSEN)).collect()
    }

    /// sec_determining_candidates
    pub(super) fn candidate_options(&self, random_left: u64, out: &mut Choices) {
        let Some(server) = self.breached() else { return };
        let sole = self.sole_candidate();
        let mut must_go_on = false;
        for id in
            self.unchosen(self.root(server)).into_iter().filter(|&id| sole.is_none_or(|sole| sole == id))
        {
            must_go_on |= !self.board[id].is(Flags::LATE);
            out.add(Move::Access(id));
        }
        let listed = out.list.len();
        let has_unchosen = |zone| self.zone(zone).iter().any(|&id| !self.board[id].is(Flags::CHOSEN));
        match server {
            _ if sole.is_some() => {}
            Server::HQ if random_left > 0 && has_unchosen(Zone::Hq) => out.add(Move::AccessNext),
            Server::RD if random_left > 0 && has_unchosen(Zone::Rd) => out.add(Move::AccessNext),
            Server::ARCHIVES => {
                const UNCHOSEN: Filter =
                    Filter::Both(&[Filter::In(Zone::Archives), Filter::Not(&Filter::Marked(Flags::CHOSEN))]);
                self.each_distinct(&UNCHOSEN, Ctx::NONE, |id, _| out.add(Move::Access(id)));
            }
            _ => {}
        }
        if !must_go_on && out.list.len() == listed {
            out.add(Move::Pass);
        }
    }
}

impl Engine<'_> {
    pub(super) fn breach(&mut self, server: Server) {
        if self.run_mut().breaching {
            return self.run_mut().step = RunStep::End;
        }
        // rule_if_successful_lingering_effect
        if let Some((instead, ctx)) = self.run_mut().instead_of_breach.take() {
            self.run_mut().step = RunStep::End;
            return self.push(Frame::Do(instead, ctx));
        }
        self.run_mut().breaching = true;
        self.push(Frame::BeginBreach);
        if server == Server::HQ {
            self.tally(Tally::HqBreaches);
        }
        self.emit(Trigger::Breached, CardId::NONE, 0);
    }

    pub(super) fn begin_breach(&mut self) {
        let Some(server) = self.breached() else { return };
        if server == Server::ARCHIVES && self.deal_zone_first(Zone::Archives, Frame::BeginBreach) {
            return;
        }
        let random_left = std::mem::take(&mut self.run_mut().extra_accesses).saturating_add(1);
        self.push(Frame::Breach { random_left });
        if server == Server::ARCHIVES {
            self.open_archives();
        }
    }

    /// step_flip_archives. Cards whose access does nothing are accessed at once, as no order of
    /// them can matter.
    fn open_archives(&mut self) {
        let mut turned = 0u64;
        for index in 0..self.zone(Zone::Archives).len() {
            let id = self.zone(Zone::Archives)[index];
            let (def, copies) = (self.def(id), self.copies(id));
            if !self.board[id].is_faceup() {
                turned = turned.saturating_add(copies);
            }
            self.board[id].flags |= Flags::FACEUP;
            if !def.is(Types::AGENDA) && !def.hooks.hears(Trigger::Accessed) {
                self.board[id].flags |= Flags::CHOSEN;
                self.count_access(id);
            }
        }
        if turned > 0 {
            self.tell(Event::ZoneShown(Zone::Archives, None));
            self.emit(Trigger::ArchivesTurnedFaceup, CardId::NONE, turned);
        }
    }

    pub(super) fn breach_step(&mut self) -> Option<Side> {
        if self.breached().is_none() {
            self.end_breach();
        }
        self.breached().map(|_| Side::Runner)
    }

    fn end_breach(&mut self) {
        self.board.clear_flags(Flags::CHOSEN | Flags::LATE);
    }

    pub(super) fn choose_candidate(&mut self, random_left: u64, mv: &Move) {
        match *mv {
            Move::Access(card) => {
                self.push(Frame::Breach { random_left });
                self.board.isolate(card);
                self.access(card);
            }
            Move::AccessNext => {
                self.push(Frame::Breach { random_left: random_left - 1 });
                if self.breached() == Some(Server::HQ) {
                    self.push(Frame::Random { hand: Side::Corp, purpose: RandomUse::Access, ctx: Ctx::NONE });
                } else {
                    self.access_next_in_rd();
                }
            }
            _ => self.end_breach(),
        }
    }

    /// rule_rnd_topmost_eligibile_candidate
    pub(super) fn access_next_in_rd(&mut self) {
        let depth = self.zone(Zone::Rd).iter().take_while(|&&id| self.board[id].is(Flags::CHOSEN)).count();
        if let Some(id) =
            self.card_at(Side::Corp, depth, self.game.asker == Side::Runner, Frame::AccessNextInRd)
        {
            self.access(id);
        }
    }

    pub(super) fn access(&mut self, card: CardId) {
        self.board[card].flags |= Flags::CHOSEN;
        self.push(Frame::Access(card, AccessStep::Begin));
    }
}
