//! Credits, clicks, tags, bad publicity, counters and damage.

use super::*;

impl Engine<'_> {
    fn stock(&mut self, resource: Resource) -> Option<&mut u64> {
        match resource {
            Resource::Credits(side) => Some(&mut self.state.players[side].credits),
            Resource::Clicks(side) => Some(&mut self.state.players[side].clicks),
            Resource::Tags => Some(&mut self.state.tags),
            Resource::BadPublicity => Some(&mut self.state.bad_publicity),
            Resource::NextClicks(_) => None,
        }
    }

    pub(super) fn gain(&mut self, resource: Resource, amount: u64, source: CardId) {
        if amount == 0 {
            return;
        }
        if let Some(&mut before) = self.stock(resource) {
            let after = self.checked_sum(before, amount);
            self.stock(resource).into_iter().for_each(|stock| *stock = after);
        }
        self.tell(Event::Gained(resource, amount));
        let (tally, trigger) = match resource {
            Resource::NextClicks(side) => return self.players[side].next_clicks += amount as i64,
            Resource::Tags => (Tally::TagsTaken, Trigger::TagTaken),
            Resource::BadPublicity => (Tally::BadPublicityTaken, Trigger::BadPublicityTaken),
            Resource::Credits(Side::Corp)
                if source.get().is_some_and(|id| self.def(id).is(Types::AGENDA | Types::OPERATION)) =>
            {
                (Tally::CardIncomes, Trigger::CardIncome)
            }
            _ => return,
        };
        self.tally(tally);
        self.emit(trigger, CardId::NONE, 0);
    }

    pub(super) fn lose(&mut self, resource: Resource, amount: u64) {
        let lost = match resource {
            Resource::Credits(Side::Runner) if self.in_force(Modifier::PoolLocked) => 0,
            Resource::NextClicks(side) => {
                self.players[side].next_clicks -= amount as i64;
                amount
            }
            _ => self.stock(resource).map_or(0, |stock| {
                let lost = amount.min(*stock);
                *stock -= lost;
                lost
            }),
        };
        if lost > 0 {
            self.tell(Event::Lost(resource, lost));
            if resource == Resource::Tags {
                self.tally(Tally::TagsRemoved);
                self.emit(Trigger::TagRemoved, CardId::NONE, 0);
            }
        }
    }

    pub(super) fn place_counters(&mut self, id: CardId, counter: Counter, count: u64) {
        if count > 0 && self.board[id].zone.is_on_table() {
            let total = self.checked_sum(self.counter(id, counter), count);
            self.board.set_counter(id, counter, total);
            self.tell(Event::Placed(id, counter, count));
        }
    }

    pub(super) fn remove_counters(&mut self, id: CardId, counter: Counter, count: u64) {
        if self.board[id].zone.is_on_table() {
            let left = self.counter(id, counter).saturating_sub(count);
            self.board.set_counter(id, counter, left);
            self.emit(Trigger::CountersRemoved, id, 0);
        }
    }

    /// rule_purge
    pub(super) fn purge(&mut self) {
        self.board.clear_counters(|entry| entry.counter == Counter::Virus);
    }

    /// sec_damage
    pub(super) fn damage(&mut self, harm: Harm, amount: u64, by: Side, then: Option<Effect>, ctx: Ctx) {
        if amount == 0 {
            return;
        }
        self.tell(Event::Damaged(harm, amount));
        if amount > self.size(Zone::Grip) {
            return self.finish(Outcome::Won(Side::Corp, Victory::Flatline));
        }
        if harm == Harm::Core {
            self.core_damage += amount;
        }
        self.all_at_once();
        // The source matters only to what follows, and leaving it out lets more states be equal.
        let ctx = if then.is_some() { ctx } else { Ctx::NONE };
        self.push(Frame::Hurt { left: amount, purpose: RandomUse::Damage { by, then }, ctx });
        if by == Side::Corp {
            self.emit(Trigger::CorpDidDamage, CardId::NONE, 0);
        }
    }

    pub(super) fn hurt_step(&mut self, left: u64, purpose: RandomUse, ctx: Ctx) {
        if left > 1 {
            self.push(Frame::Hurt { left: left - 1, purpose, ctx });
        }
        match (purpose, self.zone(Zone::Grip).first()) {
            // The whole grip goes, so there is nothing for chance to pick.
            (RandomUse::Damage { by, then: None }, Some(&first))
                if left == self.size(Zone::Grip) && self.game.asker == Side::Runner =>
            {
                self.push(Frame::Trash(first, Trashing::By(by)));
            }
            _ => self.push(Frame::Random { hand: Side::Runner, purpose, ctx }),
        }
    }
}
