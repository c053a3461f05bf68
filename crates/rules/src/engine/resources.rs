//! Credits, clicks, tags, bad publicity, counters and damage.

use super::*;

impl Engine<'_> {
    fn stock(&mut self, resource: Resource) -> &mut u64 {
        match resource {
            Resource::Credits(side) => &mut self.state.players[side].credits,
            Resource::Clicks(side) => &mut self.state.players[side].clicks,
            Resource::Tags => &mut self.state.tags,
            Resource::BadPublicity => &mut self.state.bad_publicity,
            Resource::NextClicks(_) => unreachable!("allotted clicks are no stock"),
        }
    }

    pub(crate) fn change(&mut self, resource: Resource, gained: bool, amount: u64, ctx: Ctx) {
        if let Resource::NextClicks(side) = resource {
            self.players[side].next_clicks += if gained { amount as i64 } else { -(amount as i64) };
            self.tell(if gained { Event::Gained(resource, amount) } else { Event::Lost(resource, amount) });
        } else if let Some((what, side)) = resource.change(gained) {
            let happening = Happening::new(what, side.unwrap_or_else(|| self.board[ctx.this].owner()));
            let happening = if what == What::CreditsLost { happening.how(How::Pool) } else { happening };
            self.propose(happening.amount(amount).through(ctx));
        }
    }

    pub(crate) fn gain(&mut self, resource: Resource, happening: Happening) {
        let before = *self.stock(resource);
        *self.stock(resource) = self.checked_sum(before, happening.amount);
        self.tell(Event::Gained(resource, happening.amount));
        self.emit(happening);
    }

    pub(crate) fn lose(&mut self, resource: Resource, happening: Happening) {
        let stock = self.stock(resource);
        let lost = happening.amount.min(*stock);
        *stock -= lost;
        if lost > 0 {
            self.tell(Event::Lost(resource, lost));
            self.emit(happening.amount(lost));
        }
    }

    pub(crate) fn place_counters(&mut self, id: CardId, counter: Counter, count: u64) {
        if count > 0 && self.board[id].zone.is_on_table() {
            let total = self.checked_sum(self.counter(id, counter), count);
            self.board.set_counter(id, counter, total);
            self.counters_changed();
            self.tell(Event::Placed(id, counter, count));
        }
    }

    /// Points and memory can depend on counters.
    fn counters_changed(&mut self) {
        self.checkpoint_due |= self.game.hooks.has(Uses::CountedLimits);
    }

    pub(crate) fn remove_counters(&mut self, id: CardId, counter: Counter, count: u64) {
        let held = self.counter(id, counter);
        if held.min(count) > 0 && self.board[id].zone.is_on_table() {
            self.board.set_counter(id, counter, held.saturating_sub(count));
            self.counters_changed();
            let removed = Happening::new(What::CountersRemoved, self.board[id].owner()).of(id);
            self.emit(removed.how(How::of_counter(counter)));
        }
    }

    pub(crate) fn advance_card(&mut self, happening: Happening) {
        self.place_counters(happening.subject, Counter::Advancement, 1);
        self.emit(happening);
    }

    pub(crate) fn purge(&mut self, by: Side) {
        self.propose(Happening::new(What::Purged, by));
    }

    /// rule_purge
    pub(crate) fn purge_viruses(&mut self, happening: Happening) {
        self.board.clear_counters(|entry| entry.counter == Counter::Virus);
        self.emit(happening);
    }

    pub(crate) fn propose_damage(&mut self, by: Side, harm: Harm, amount: u64, ctx: Ctx) {
        let damage = Happening::new(What::Damage, by).how(How::from(harm)).amount(amount).through(ctx);
        self.propose(if self.is_in_subroutine_of(ctx.this) { damage.how(How::Subroutine) } else { damage });
    }

    /// sec_damage
    pub(crate) fn damage(&mut self, damage: Happening) {
        let mut harms = [Harm::Net, Harm::Meat, Harm::Core].into_iter();
        let harm = harms.find(|&harm| damage.how.contains(harm.into())).expect("damage is of a kind");
        self.tell(Event::Damaged(harm, damage.amount));
        if damage.amount > self.size(Zone::Grip) {
            return self.finish(Outcome::Won(Side::Corp, Victory::Flatline));
        }
        if harm == Harm::Core {
            self.core_damage += damage.amount;
        }
        self.all_at_once();
        self.push(Frame::Hurt(damage));
        self.emit(damage);
    }

    pub(crate) fn hurt_step(&mut self, damage: Happening) {
        if damage.amount > 1 {
            self.push(Frame::Hurt(damage.amount(damage.amount - 1)));
        }
        match self.zone(Zone::Grip).first() {
            None => {}
            // The whole grip goes, so there is nothing for chance to pick.
            Some(&first) if damage.amount == self.size(Zone::Grip) && self.game.asker == Side::Runner => {
                self.trash_for_damage(first, damage)
            }
            Some(_) => {
                self.push(Frame::Random { hand: Side::Runner, purpose: RandomUse::Damage(damage.amount(1)) })
            }
        }
    }

    pub(crate) fn trash_for_damage(&mut self, card: CardId, damage: Happening) {
        self.push(Frame::Perform(Happening {
            through: damage.through,
            ..self.trashing(damage.by, card).how(damage.how)
        }));
    }
}
