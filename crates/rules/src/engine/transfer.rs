//! Moving cards between zones (sec_card_movements).

use super::*;
use smallvec::SmallVec;

/// Where a card goes, and how it lies there.
#[derive(Clone, Copy)]
pub(super) struct Landing {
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

impl Engine<'_> {
    /// Makes the card a new object in a new place (rule_no_memory).
    pub(super) fn transfer(&mut self, id: CardId, to: Landing, movement: Movement) {
        self.board.isolate(id);
        self.tell(Event::Leaving(id));
        let before = self.board[id];
        let bad_publicity = self.is_rezzed(id).then(|| self.counter(id, Counter::BadPublicity));
        if before.zone == Zone::Ice {
            self.ice_leaves(id);
        }
        if self.accessing == id {
            // rule_moved_while_accessing
            self.accessing = CardId::NONE;
        }
        let origin = match before.zone {
            Zone::Hq => Server::HQ,
            Zone::Rd => Server::RD,
            Zone::Archives => Server::ARCHIVES,
            _ => before.server,
        };
        self.board.shift(id, to.index, |card| {
            card.flags &= Flags::RUNNER_OWNED | Flags::SEEN | Flags::ACCESSED | Flags::COUNTED;
            card.flags.set(Flags::FACEUP, to.faceup);
            if card.is_unknown() && !to.zone.is_deck() {
                card.flags |= Flags::SEEN;
            }
            (card.zone, card.server, card.host) = (to.zone, to.server.unwrap_or(origin), to.host);
        });
        if to.zone.is_on_table() || to.zone == Zone::Installing {
            self.note_faceup(id);
        }
        if before.zone.is_on_table() {
            self.leave_table(id, before.zone);
        }
        self.checkpoint_due |=
            [before.zone, to.zone].iter().any(|zone| matches!(zone, Zone::CorpScore | Zone::RunnerScore));
        self.tell(Event::Arrived(id, movement));
        if let Some(count) = bad_publicity {
            self.emit(Trigger::Uninstalled, id, count);
        }
    }

    fn leave_table(&mut self, id: CardId, left: Zone) {
        if self.board[id].is(Flags::COUNTED) {
            self.board.clear_counters(|entry| entry.card == id && entry.counter != Counter::Slot);
        }
        self.drop_triggers_of(id);
        // A delayed ability about a card does not follow it to a new life.
        self.lingering
            .retain(|effect| effect.ctx.it != id || !matches!(effect.ability.kind, Kind::Triggered { .. }));
        if left == Zone::Rig && self.def(id).hooks.modifies(Modifier::Memory) {
            // Below the work in hand, since that may be an installation that holds checkpoints back.
            let below =
                self.frames.iter().position(|frame| *frame == Frame::Release).unwrap_or(self.frames.len());
            self.frames.insert(below, Frame::FreeMemory);
        }
        // step_checkpoint_hosted_on_installed_cards
        while let Some(&counter) = self.conditions_on(id).first() {
            // All copies go together, however many there are.
            self.board.shift(counter, None, |card| {
                (card.zone, card.host) = (Zone::discard(card.owner()), CardId::NONE)
            });
        }
        let mut guests: SmallVec<[CardId; 4]> = self.guests(id).collect();
        self.separate(&mut guests);
        guests.into_iter().for_each(|guest| self.trash(guest, Trashing::ByRule));
    }

    pub(super) fn trash(&mut self, id: CardId, how: Trashing) {
        let card = self.board[id];
        let owner = card.owner();
        let by = match how {
            Trashing::By(side) | Trashing::Revealed(side) => Some(side),
            Trashing::ByRule | Trashing::Discard => None,
        };
        if card.zone >= Zone::Archives || (by == Some(Side::Runner) && !self.runner_may_trash(id)) {
            return;
        }
        // rule_archives_faceup_facedown
        let faceup =
            owner == Side::Runner || matches!(how, Trashing::Revealed(_)) || self.can_see(Side::Runner, id);
        if (faceup || owner == self.game.asker) && self.deal_first(id, true, Frame::Trash(id, how)) {
            return;
        }
        let (accessed, rezzed) = (self.accessing == id, self.is_rezzed(id));
        if accessed && rezzed && by == Some(Side::Runner) {
            self.persist(id);
        }
        let discarded = how == Trashing::Discard;
        let landing = Landing { faceup, ..Landing::faceup(Zone::discard(owner)) };
        self.transfer(id, landing, if discarded { Movement::Discarded } else { Movement::Trashed });
        if discarded && owner == Side::Runner && self.game.hooks.hears(Trigger::RunnerDiscarded) {
            self.board[id].flags |= Flags::DISCARDED;
        }
        match by {
            Some(Side::Corp) if card.zone == Zone::Hq => self.emit(Trigger::TrashedFromHq, CardId::NONE, 0),
            Some(Side::Runner) => self.runner_trashed(id, card, accessed, rezzed),
            _ => {}
        }
    }

    fn runner_trashed(&mut self, id: CardId, before: Card, accessed: bool, rezzed: bool) {
        self.emit(Trigger::TrashedByRunner, id, 0);
        if before.owner() == Side::Runner {
            return;
        }
        self.tally(Tally::StealsAndTrashes);
        self.emit(Trigger::RunnerStoleOrTrashed, CardId::NONE, 0);
        if before.zone.is_installed() {
            self.tally(Tally::InstalledCardsTrashed);
            self.emit(Trigger::InstalledCardTrashed, id, u64::from(rezzed));
        }
        if accessed {
            self.tally(Tally::AccessedCardsTrashed);
            self.emit(Trigger::AccessedCardTrashed, id, 0);
        }
    }

    /// rule_persistent
    fn persist(&mut self, id: CardId) {
        if self.run().is_some() {
            for &ability in self.def(id).abilities.iter().filter(|ability| ability.persistent) {
                self.lingering.push(Lingering { ability, ctx: Ctx::of(id), until: Until::RunEnds });
            }
        }
    }

    pub(super) fn put(&mut self, id: CardId, place: Place, ctx: Ctx, retry: Frame) {
        let owner = self.board[id].owner();
        let landing = match place {
            Place::Hand => Landing::facedown(Zone::hand(owner)),
            Place::DeckTop => Landing { index: Some(0), ..Landing::facedown(Zone::deck(owner)) },
            Place::DeckBottom => Landing::facedown(Zone::deck(owner)),
            Place::Removed => Landing::faceup(Zone::Removed),
            Place::ScoreArea(side) => Landing::faceup(Zone::score(side)),
            Place::StoredFaceup => Landing { host: ctx.this, ..Landing::faceup(Zone::Stored) },
            Place::StoredFacedown => Landing { host: ctx.this, ..Landing::facedown(Zone::Stored) },
            Place::ConditionOnIt => Landing { host: ctx.it, ..Landing::faceup(Zone::Condition) },
        };
        if landing.host.get().is_some_and(|host| !self.board[host].zone.is_on_table()) {
            return;
        }
        let seen = landing.faceup || (owner == self.game.asker && !landing.zone.is_deck());
        if !(seen && self.deal_first(id, true, retry)) {
            self.transfer(id, landing, Movement::Put);
        }
    }

    pub(super) fn score(&mut self, id: CardId) {
        if self.board[id].zone != Zone::Root {
            return;
        }
        let excess = self.counter(id, Counter::Advancement).saturating_sub(self.requirement(id));
        let old = !self.board[id].is(Flags::THIS_TURN);
        self.transfer(id, Landing::faceup(Zone::CorpScore), Movement::Scored);
        self.board[id].flags |= Flags::THIS_TURN;
        (0..self.def(id).points.unwrap_or(0)).for_each(|_| self.tally(Tally::PrintedPointsScored));
        self.tally(Tally::AgendasTaken);
        self.emit(Trigger::Scored, id, excess);
        self.emit(Trigger::ScoredOrStolen, id, 0);
        if old {
            self.tally(Tally::OldAgendasScored);
            self.emit(Trigger::OldAgendaScored, id, 0);
        }
    }

    pub(super) fn steal(&mut self, id: CardId) {
        self.transfer(id, Landing::faceup(Zone::RunnerScore), Movement::Stolen);
        self.tally(Tally::AgendasTaken);
        self.tally(Tally::StealsAndTrashes);
        if self.run().is_some() {
            self.tally(Tally::RunSteals);
        }
        self.emit(Trigger::Stolen, id, 0);
        self.emit(Trigger::ScoredOrStolen, id, 0);
        self.emit(Trigger::RunnerStoleOrTrashed, CardId::NONE, 0);
    }

    /// movement_forfeit
    pub(super) fn forfeit(&mut self, id: CardId) {
        let active = self.is_active(id);
        self.transfer(id, Landing::faceup(Zone::Removed), Movement::Forfeited);
        if active {
            self.emit(Trigger::Forfeited, id, 0);
        }
    }
}
