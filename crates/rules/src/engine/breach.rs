//! Breaching a server (sec_breaching_steps).

use super::*;

impl State {
    /// Where the frame of the breach in progress lies.
    pub(crate) fn breach_depth(&self) -> Option<usize> {
        self.frames.iter().position(|frame| matches!(frame, Frame::BeginBreach(_) | Frame::Breach { .. }))
    }

    /// rule_prohibiting_access
    fn is_candidate(&self, id: CardId) -> bool {
        !self.board[id].is(Flags::CHOSEN) && !self.forbids(&self.accessing_of(id))
    }

    /// sec_determining_candidates
    pub(crate) fn candidate_options(&self, server: Server, random_left: u64, out: &mut Choices) {
        let mut must_go_on = false;
        for &id in self.root(server).iter().filter(|&&id| self.is_candidate(id)) {
            must_go_on |= !self.board[id].is(Flags::LATE);
            out.add(Move::Access(id));
        }
        let listed = out.list.len();
        let has_candidate = |zone| self.zone(zone).iter().any(|&id| self.is_candidate(id));
        match server {
            Server::HQ if random_left > 0 && has_candidate(Zone::Hq) => out.add(Move::AccessNext),
            Server::RD if random_left > 0 && has_candidate(Zone::Rd) => out.add(Move::AccessNext),
            Server::ARCHIVES => self.each_distinct(&Filter::In(Zone::Archives), Ctx::NONE, |id, _| {
                if self.is_candidate(id) {
                    out.add(Move::Access(id));
                }
            }),
            _ => {}
        }
        if !must_go_on && out.list.len() == listed {
            out.add(Move::Pass);
        }
    }
}

impl Engine<'_> {
    pub(crate) fn breach_by_ability(&mut self, server: Server, ctx: Ctx) {
        let breach = Happening::new(What::Breached, Side::Runner).at(server).through(ctx);
        match self.breach_depth() {
            // rule_consecutive_breaches
            Some(depth) => {
                self.frames.splice(depth..depth, [Frame::Propose(breach), Frame::Checkpoint]);
            }
            None => self.propose(breach),
        }
    }

    pub(crate) fn breach(&mut self, breach: Happening) {
        self.push(Frame::BeginBreach(breach.at.expect("a breach is of a server")));
        self.emit(breach);
    }

    pub(crate) fn add_accesses(&mut self, servers: Servers, cards: u64) {
        for (server, extra) in [Server::HQ, Server::RD].into_iter().zip(&mut self.state.extra_accesses) {
            *extra = extra.saturating_add(if servers.admits(server) { cards } else { 0 });
        }
    }

    pub(crate) fn begin_breach(&mut self, server: Server) {
        if self.run_is_ending() || server == Server::ARCHIVES && self.deal_archives_first() {
            return;
        }
        let extra = std::mem::take(&mut self.extra_accesses).get(usize::from(server.0)).copied();
        self.push(Frame::Breach { server, random_left: extra.unwrap_or(0).saturating_add(1) });
        if server == Server::ARCHIVES {
            self.open_archives();
        }
    }

    fn deal_archives_first(&mut self) -> bool {
        let is_due = |&id: &CardId| self.board[id].is_unknown() && !self.board[id].is_passed_over();
        let due = self.zone(Zone::Archives).iter().copied().find(is_due);
        due.is_some_and(|id| self.deal_first(id, false, Frame::BeginBreach(Server::ARCHIVES)))
    }

    /// step_flip_archives. Cards whose access does nothing are accessed at once, as no order of
    /// them can matter. One with an access ability is asked about in any case, as users' moves name it.
    fn open_archives(&mut self) {
        let mut turned = 0u64;
        for index in 0..self.zone(Zone::Archives).len() {
            let id = self.zone(Zone::Archives)[index];
            if !self.board[id].is_faceup() {
                turned = turned.saturating_add(self.copies(id));
            }
            self.board[id].flags |= Flags::FACEUP;
            let access = self.accessing_of(id).amount(self.copies(id));
            let is_open = self.has_mid_access_ability(id);
            let is_heard = |imminent| !self.abilities_met(&access, imminent).is_empty();
            if !self.def(id).is(Types::AGENDA)
                && !self.def(id).hooks.hears(What::Accessed)
                && !is_open
                && !self.forbids(&access)
                && !is_heard(false)
                && !is_heard(true)
            {
                self.board[id].flags |= Flags::CHOSEN;
                self.note_access(access);
            }
        }
        if turned > 0 {
            self.tell(Event::ZoneShown(Zone::Archives, None));
            self.emit(Happening::new(What::TurnedFaceup, Side::Runner).at(Server::ARCHIVES).amount(turned));
        }
    }

    /// Whatever it costs, which the Runner may yet come by.
    fn has_mid_access_ability(&mut self, card: CardId) -> bool {
        let (outer, mut found) = (std::mem::replace(&mut self.accessing, card), false);
        self.each_active(
            |hooks| hooks.has(Uses::MidAccess),
            |source, _, ability| {
                found |= matches!(ability.kind, Kind::Paid { timing: Timing::MidAccess, .. })
                    && self.holds(&ability.only_if, Ctx::of(source));
            },
        );
        self.accessing = outer;
        found
    }

    pub(crate) fn breach_step(&mut self) -> Option<Side> {
        if self.run_is_ending() {
            self.end_breach();
            return None;
        }
        Some(Side::Runner)
    }

    fn end_breach(&mut self) {
        self.board.clear_flags(Flags::CHOSEN | Flags::LATE | Flags::USED_THIS_BREACH);
    }

    pub(crate) fn choose_candidate(&mut self, server: Server, random_left: u64, mv: &Move) {
        match *mv {
            Move::Access(card) => {
                self.push(Frame::Breach { server, random_left });
                self.board.isolate(card);
                self.access(card);
            }
            Move::AccessNext => {
                self.push(Frame::Breach { server, random_left: random_left - 1 });
                if server == Server::HQ {
                    self.push(Frame::Random { hand: Side::Corp, purpose: RandomUse::Access });
                } else {
                    self.access_next_in_rd();
                }
            }
            _ => self.end_breach(),
        }
    }

    /// rule_rnd_topmost_eligibile_candidate
    pub(crate) fn access_next_in_rd(&mut self) {
        let depth = self.zone(Zone::Rd).iter().take_while(|&&id| self.board[id].is(Flags::CHOSEN)).count();
        if let Some(id) =
            self.card_at(Side::Corp, depth, self.game.asker == Side::Runner, Frame::AccessNextInRd)
        {
            self.access(id);
        }
    }

    pub(crate) fn access(&mut self, card: CardId) {
        self.board[card].flags |= Flags::CHOSEN;
        self.push(Frame::Access(card, AccessStep::Begin));
    }
}
