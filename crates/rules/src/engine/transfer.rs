//! Moving cards between zones (sec_card_movements).

use super::*;
use smallvec::SmallVec;

/// Where a card goes, and how it lies there.
#[derive(Clone, Copy)]
pub(crate) struct Landing {
    pub zone: Zone,
    pub faceup: bool,
    pub server: Option<Server>,
    pub host: CardId,
    /// Within the zone; last if not given.
    pub index: Option<usize>,
}

impl Landing {
    pub fn faceup(zone: Zone) -> Landing {
        Landing { zone, faceup: true, server: None, host: CardId::NONE, index: None }
    }

    pub fn facedown(zone: Zone) -> Landing {
        Landing { faceup: false, ..Landing::faceup(zone) }
    }
}

impl State {
    /// The trashing that an ability calls for, and what other cards make it cost.
    pub fn surcharged_trashing(&self, card: Which, by: Option<Side>, ctx: Ctx) -> (Happening, Dues) {
        let card = self.which(card, ctx).expect("there is a card to trash");
        let trashing = self.trashing(by.unwrap_or_else(|| self.board[ctx.this].owner()), card).through(ctx);
        (trashing, self.dues(&trashing, 0, 0, 0, 0))
    }
}

impl Engine<'_> {
    /// Makes the card a new object in a new place (rule_no_memory).
    pub(crate) fn transfer(&mut self, id: CardId, to: Landing, movement: Movement) {
        self.board.isolate(id);
        self.tell(Event::Leaving(id));
        let before = self.board[id];
        if before.is(Flags::STAND_IN) && !before.is_unknown() && !to.zone.is_pile() {
            self.finish(Outcome::TooLarge);
        }
        if before.zone == Zone::Ice {
            self.ice_leaves(id);
        }
        if self.accessing == id {
            // rule_moved_while_accessing
            self.accessing = CardId::NONE;
            self.drop_triggers_on(What::Accessed);
        }
        if !self.groups.is_empty() {
            self.groups.retain(|member| (member.card, member.zone) != (id, before.zone));
        }
        if !self.pending.is_empty() && matches!(before.zone, Zone::Archives | Zone::Heap) {
            self.drop_discard_triggers_of(id);
        }
        let origin = match before.zone {
            Zone::Hq => Server::HQ,
            Zone::Rd => Server::RD,
            Zone::Archives => Server::ARCHIVES,
            _ => before.server,
        };
        self.board.shift(id, to.index, |card| {
            card.flags &=
                Flags::RUNNER_OWNED | Flags::SEEN | Flags::ACCESSED | Flags::COUNTED | Flags::STAND_IN;
            card.flags.set(Flags::FACEUP, to.faceup);
            if card.is_unknown() && !to.zone.is_deck() {
                card.flags |= Flags::SEEN;
            }
            (card.zone, card.server, card.host) = (to.zone, to.server.unwrap_or(origin), to.host);
        });
        if to.faceup && to.zone.is_on_table() || before.is_faceup() && before.zone.is_on_table() {
            self.note_change(id);
        }
        if before.zone.is_on_table() {
            self.leave_table(id, before.zone);
        }
        self.checkpoint_due |=
            [before.zone, to.zone].iter().any(|zone| matches!(zone, Zone::CorpScore | Zone::RunnerScore));
        self.tell(Event::Arrived(id, movement));
    }

    fn leave_table(&mut self, id: CardId, left: Zone) {
        if self.board[id].is(Flags::COUNTED) {
            self.board.clear_counters(|entry| entry.card == id && entry.counter != Counter::Slot);
        }
        self.drop_triggers_of(id);
        self.forget_about(id);
        if left == Zone::Rig {
            self.checkpoint_due |= self.def(id).hooks.modifies(Modifier::Memory);
            self.lapse_boosts();
        }
        // step_checkpoint_hosted_on_installed_cards
        while let Some(&counter) = self.conditions_on(id).first() {
            self.note(self.trashing(None, counter));
            // All copies go together, however many there are.
            self.board.shift(counter, None, |card| {
                (card.zone, card.host) = (Zone::discard(card.owner()), CardId::NONE)
            });
        }
        let is_on_its_way = |guest| {
            self.frames.iter().any(|frame| matches!(frame, Frame::Land(it, _) if it.subject == guest))
        };
        let mut guests: SmallVec<[CardId; 4]> =
            self.guests(id).filter(|&guest| !is_on_its_way(guest)).collect();
        self.separate(&mut guests);
        guests.into_iter().for_each(|guest| self.trash(self.trashing(None, guest)));
    }

    /// What was about a card does not follow it to a new life (rule_no_memory).
    fn forget_about(&mut self, id: CardId) {
        let names_it = |on: &Pattern| {
            [on.of, on.through]
                .iter()
                .flatten()
                .any(|cards| cards.demands(&|part| *part == Filter::Is(Which::It)))
        };
        let is_about_it = |ability: Ability| match &ability.kind {
            Kind::Triggered { on, effect, .. } => {
                let keeps_it = !on.what.is_disjoint(What::WITHOUT_SUBJECT) || on.together;
                names_it(on) || effect.outline().names(if keeps_it { Which::It } else { Which::Other })
            }
            Kind::Forbids(deed) | Kind::Costs(deed, _) => names_it(deed),
            Kind::Static { on, .. } | Kind::Gains(on, _) | Kind::Blanks(on) => {
                on.demands(&|part| *part == Filter::Is(Which::It))
            }
            _ => false,
        };
        self.lingering.retain(|effect| effect.ctx.it != id || !is_about_it(effect.ability));
        self.history.retain(|entry| entry.card != id);
        self.remembered.retain(|entry| entry.0 != id && entry.1 != Chosen::Card(id));
        for encounter in &mut self.encounters {
            encounter.strengths.retain(|change| change.0 != id);
            if encounter.sole_breaker == id {
                encounter.sole_breaker = CardId::NONE;
            }
        }
    }

    /// Gives who must first decide whether to pay an additional cost.
    pub(crate) fn trash_by_ability(
        &mut self,
        card: Which,
        by: Option<Side>,
        revealed: bool,
        ctx: Ctx,
    ) -> Option<Side> {
        let id = self.which(card, ctx)?;
        // "Trash this" does not reach a card that has since gone back to a hand or deck.
        if card != Which::This || revealed || self.board[id].zone.is_on_table() {
            let (trashing, dues) = self.surcharged_trashing(card, by, ctx);
            if dues.has_additional && !revealed && !self.forbids(&trashing) {
                return trashing.by;
            }
            self.propose(if revealed { trashing.how(How::Revealed) } else { trashing });
        }
        None
    }

    /// Discards too.
    pub(crate) fn trash(&mut self, trashing: Happening) {
        let id = trashing.subject;
        let owner = self.board[id].owner();
        if self.board[id].zone >= Zone::Archives {
            return;
        }
        // rule_archives_faceup_facedown
        let faceup =
            owner == Side::Runner || trashing.how.contains(How::Revealed) || self.can_see(Side::Runner, id);
        if (faceup || owner == self.game.asker) && self.deal_first(id, true, Frame::Perform(trashing)) {
            return;
        }
        self.board.isolate(id);
        if trashing.how.contains(How::Revealed) {
            self.emit(Happening { what: What::Revealed, from: None, to: None, ..trashing });
        }
        self.emit(trashing);
        match self.frames.iter().rposition(|frame| !matches!(frame, Frame::Do(..))) {
            Some(depth) if self.frames[depth] == Frame::Batch => {
                let earlier = self.frames[..depth]
                    .iter()
                    .rev()
                    .take_while(|frame| matches!(frame, Frame::Land(..)))
                    .count();
                self.frames.insert(depth - earlier, Frame::Land(trashing, faceup));
            }
            _ => self.land(trashing, faceup),
        }
    }

    /// Moves a card whose trashing has been heard.
    pub(crate) fn land(&mut self, trashing: Happening, faceup: bool) {
        let (id, owner) = (trashing.subject, self.board[trashing.subject].owner());
        if self.together > 0 && !self.pending.is_empty() {
            self.keep_triggers_for(&trashing);
        }
        if self.accessing == id && self.is_rezzed(id) && trashing.by == Some(Side::Runner) {
            self.persist(id);
        }
        let discarded = trashing.what == What::Discarded;
        let landing = Landing { faceup, ..Landing::faceup(Zone::discard(owner)) };
        self.transfer(id, landing, if discarded { Movement::Discarded } else { Movement::Trashed });
        if discarded && owner == Side::Runner && self.game.hooks.has(Uses::DiscardMarks) {
            self.board[id].flags |= Flags::DISCARDED;
        }
    }

    /// rule_persistent
    fn persist(&mut self, id: CardId) {
        if self.run().is_some() && !self.is_blank(id) {
            for &ability in self.def(id).abilities.iter().filter(|ability| ability.persistent) {
                self.add_lingering(Lingering { ability, ctx: Ctx::of(id), until: Until::RunEnds });
            }
        }
    }

    pub(crate) fn put(&mut self, id: CardId, place: Place, ctx: Ctx) {
        self.propose(
            self.taking(What::Moved, self.board[ctx.this.get().unwrap_or(id)].owner(), id, place)
                .through(ctx),
        );
    }

    /// movement_forfeit
    pub(crate) fn forfeit(&mut self, id: CardId, ctx: Ctx) {
        let by = if self.board[id].zone == Zone::RunnerScore { Side::Runner } else { Side::Corp };
        self.propose(self.taking(What::Forfeited, by, id, Place::Removed).through(ctx));
    }

    pub(crate) fn move_card(&mut self, happening: Happening) {
        let Happening { subject: id, to: Some(place), through, .. } = happening else {
            unreachable!("a card moves to a place")
        };
        let owner = self.board[id].owner();
        let zone = place.zone(owner);
        let landing = match place {
            Place::Hand | Place::DeckBottom => Landing::facedown(zone),
            Place::DeckTop => Landing { index: Some(0), ..Landing::facedown(zone) },
            Place::Discard | Place::Removed | Place::ScoreArea(_) => Landing::faceup(zone),
            Place::StoredFaceup => Landing { host: through, ..Landing::faceup(zone) },
            Place::StoredFacedown => Landing { host: through, ..Landing::facedown(zone) },
        };
        let seen = landing.faceup || (owner == self.game.asker && !zone.is_deck());
        if landing.host.get().is_some_and(|host| !self.board[host].zone.is_on_table())
            || seen && self.deal_first(id, true, Frame::Perform(happening))
        {
            return;
        }
        self.board.isolate(id);
        self.emit(happening);
        let movement = match happening.what {
            What::Scored => Movement::Scored,
            What::Stolen => Movement::Stolen,
            What::Forfeited => Movement::Forfeited,
            _ => Movement::Put,
        };
        self.transfer(id, landing, movement);
        self.board[id].flags.set(Flags::THIS_TURN, happening.what == What::Scored);
    }

    pub(crate) fn become_condition(&mut self, id: CardId, host: CardId) {
        if self.board[host].zone.is_on_table() {
            self.transfer(id, Landing { host, ..Landing::faceup(Zone::Condition) }, Movement::Put);
        }
    }

    pub(crate) fn host(&mut self, id: CardId, host: CardId) {
        if self.board[id].zone == Zone::Rig {
            self.board[id].host = host;
            self.lapse_boosts();
        }
    }
}
