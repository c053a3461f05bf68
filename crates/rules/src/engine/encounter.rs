//! Encounters: strength, breaking and resolving subroutines (sec_encounter_ice_phase).

use super::*;

impl State {
    /// The Runner's ways to change strengths and break subroutines.
    pub(super) fn encounter_options(&self, out: &mut Choices) {
        let ice = self.encounter().map(|encounter| encounter.ice);
        // A boost outside an encounter only wastes credits, unless some card in the game cares.
        if ice.is_none() && !self.game.hooks.has(Uses::IDLE_BOOSTS) {
            return;
        }
        let mut offer = |card: CardId, index: u8, ability: Ability| {
            let works = match (&ability.kind, ice) {
                (Kind::Boost { .. }, _) => true,
                (Kind::Weaken { on, .. }, Some(ice)) => self.matches(ice, on, Ctx::of(card)),
                (Kind::Break(breaker), Some(ice)) => {
                    return self.break_options(card, index, ability, breaker, ice, out);
                }
                _ => false,
            };
            if works {
                out.add_range(
                    Move::Use { card, ability: index, times: 1 },
                    self.most_uses(Side::Runner, card, ability),
                );
            }
        };
        self.each_active(|hooks| hooks.has(Uses::ENCOUNTER), &mut offer);
        if let Some(ice) = ice.filter(|&ice| self.def(ice).hooks.has(Uses::ENCOUNTER)) {
            let own =
                (0..).zip(&self.def(ice).abilities).filter(|(_, ability)| ability.scope == Scope::Itself);
            own.for_each(|(index, &ability)| offer(ice, index, ability));
        }
    }

    fn break_options(
        &self,
        card: CardId,
        index: u8,
        ability: Ability,
        breaker: &Breaker,
        ice: CardId,
        out: &mut Choices,
    ) {
        // rule_icebreaker_interface_strength
        if !self.matches(ice, &breaker.on, Ctx::of(card))
            || (breaker.interface && self.strength(card) < self.strength(ice))
        {
            return;
        }
        let (uses, Some(encounter)) = (self.most_uses(Side::Runner, card, ability), self.encounter()) else {
            return;
        };
        match breaker.reach {
            Reach::UpTo(each) => self.breakable(card).for_each(|(group, left)| {
                out.add_range(
                    Move::Break { card, ability: index, group, count: 1 },
                    left.min(uses.saturating_mul(each)),
                );
            }),
            // rule_break_all_but_x_subroutines_targets
            Reach::AllButOne if uses > 0 => {
                let unbroken = (0..)
                    .zip(&encounter.subroutines)
                    .filter(|(_, sub)| sub.left > 0)
                    .map(|(group, _)| Some(group));
                let targets = unbroken.chain(encounter.any_broken.then_some(None));
                targets.for_each(|keep| out.add(Move::BreakAllBut { card, ability: index, keep }));
            }
            Reach::AllButOne => {}
        }
    }

    /// The groups of subroutines that this card is allowed to break, and how many each has left.
    pub fn breakable(&self, source: CardId) -> impl Iterator<Item = (u8, u64)> + '_ {
        self.encounter().into_iter().flat_map(move |encounter| {
            let needed = self.def(encounter.ice).broken_only_by;
            let qualified = needed.is_empty() || self.def(source).has(needed);
            let groups = (0..).zip(&encounter.subroutines);
            groups
                .filter(move |(_, sub)| sub.left > 0 && (qualified || !sub.printed))
                .map(|(group, sub)| (group, sub.left))
        })
    }

    pub(super) fn spare_break_options(&self, spare: u64, source: CardId, out: &mut Choices) {
        self.breakable(source)
            .for_each(|(group, left)| out.add_range(Move::Subroutines { group, count: 1 }, left.min(spare)));
        out.add(Move::Pass);
    }

    /// Going back to a subroutine that is still resolving would be a loop that changes nothing,
    /// which the Corp has to end (rule_optional_infinite_loop).
    pub(super) fn subroutine_options(&self, card: CardId, out: &mut Choices) {
        for (group, _) in (0..).zip(self.subroutines(card)) {
            if !self.frames.contains(&Frame::Resolving { card, group }) {
                out.add(Move::Subroutines { group, count: 1 });
            }
        }
    }
}

impl Engine<'_> {
    fn encounter_mut(&mut self) -> Option<&mut Encounter> {
        self.state.run.as_mut()?.encounter.as_mut()
    }

    pub(super) fn begin_encounter(&mut self, ice: CardId) {
        let subroutines = self.subroutines(ice).collect();
        let run = self.run_mut();
        run.encounter = Some(Encounter { ice, subroutines, any_broken: false, weakened: 0 });
        run.step = RunStep::EncounterWindow;
        self.tell(Event::Encountered(ice));
        self.tally(Tally::Encounters);
        self.emit(Trigger::Encountered, ice, 0);
    }

    pub(super) fn open_encounter_window(&mut self) {
        self.run_mut().step = RunStep::Subroutines;
        self.open_window(false, false);
        // rule_fully_break_no_subroutines
        self.check_fully_broken();
    }

    pub(super) fn end_encounter(&mut self) {
        let Some(encounter) = self.state.run.as_mut().and_then(|run| run.encounter.take()) else { return };
        self.run_mut().step = RunStep::Pass;
        for index in 0..self.zone(Zone::Rig).len() {
            let id = self.zone(Zone::Rig)[index];
            if self.board[id].is(Flags::COUNTED) {
                self.board.set_counter(id, Counter::Boost, 0);
            }
        }
        if self.is_rezzed(encounter.ice) {
            self.emit(Trigger::EncounterEnds, encounter.ice, 0);
        }
    }

    /// rule_ice_change_encounter_uninstall_derez
    pub(super) fn abandon_encounter_with(&mut self, ice: CardId) {
        if self.encounter().is_some_and(|encounter| encounter.ice == ice) {
            self.drop_phase_triggers();
            self.end_encounter();
        }
    }

    /// rule_bypass
    pub(super) fn bypass(&mut self) {
        if let Some(ice) = self.encounter().map(|encounter| encounter.ice) {
            self.abandon_encounter_with(ice);
            self.emit(Trigger::Bypassed, ice, 0);
        }
    }

    pub(super) fn next_subroutine(&mut self) {
        let next = self.encounter_mut().and_then(|encounter| {
            let index = encounter.subroutines.iter().position(|sub| sub.left > 0)?;
            encounter.subroutines[index].left -= 1;
            Some((encounter.ice, encounter.subroutines[index].effect))
        });
        let Some((ice, effect)) = next else { return self.end_encounter() };
        let group = self.subroutines(ice).position(|sub| sub.effect == effect);
        self.resolve_subroutine(ice, group.map_or(u8::MAX, |group| group as u8), effect);
    }

    pub(super) fn resolve_subroutine(&mut self, card: CardId, group: u8, effect: Effect) {
        if self.run().is_some() {
            self.tally(Tally::RunSubroutines);
        }
        self.tell(Event::Subroutine(card, effect));
        self.push(Frame::Resolving { card, group });
        self.push(Frame::Do(effect, Ctx::of(card)));
    }

    /// rule_icebreaker_strength_increase_implicit
    pub(super) fn boost(&mut self, card: CardId, amount: u64) {
        if self.run().is_some() && self.modifier(Modifier::BoostsLastTheRun, card) > 0 {
            self.place_counters(card, Counter::RunBoost, amount);
        } else if self.encounter().is_some() {
            self.place_counters(card, Counter::Boost, amount);
        }
    }

    pub(super) fn weaken(&mut self, amount: u64) {
        let total = self.checked_sum(self.encounter().map_or(0, |encounter| encounter.weakened), amount);
        self.encounter_mut().into_iter().for_each(|encounter| encounter.weakened = total);
    }

    fn breaker(&self, card: CardId, ability: u8) -> &'static Breaker {
        let Kind::Break(breaker) = &self.def(card).abilities[usize::from(ability)].get().kind else {
            unreachable!("only a breaking ability breaks")
        };
        breaker
    }

    pub(super) fn pay_to_break(&mut self, source: CardId, ability: u8, group: u8, count: u64) {
        let Reach::UpTo(each) = self.breaker(source, ability).reach else {
            unreachable!("that is a move of its own")
        };
        let uses = count.div_ceil(each);
        self.use_breaker(
            source,
            ability,
            uses,
            Frame::Break { group, count, spare: uses * each - count, source },
        );
    }

    pub(super) fn use_breaker(&mut self, source: CardId, ability: u8, uses: u64, work: Frame) {
        let (breaker, ctx) = (self.breaker(source, ability), Ctx::of(source));
        self.push_effect(breaker.after, ctx.about(source));
        self.push(work);
        self.pay(Side::Runner, &breaker.cost, ctx, uses);
    }

    pub(super) fn break_group(&mut self, group: u8, count: u64, spare: u64, source: CardId) {
        if spare > 0 {
            self.push(Frame::BreakSpare { spare, source });
        }
        let Some(encounter) = self.encounter_mut().filter(|_| count > 0) else { return };
        encounter.subroutines[usize::from(group)].left -= count;
        encounter.any_broken = true;
        let ice = encounter.ice;
        if self.game.hooks.hears(Trigger::WeakIceBroken) && self.strength(ice) <= 0 {
            self.tally(Tally::WeakIceBreaks);
            self.emit(Trigger::WeakIceBroken, ice, 0);
        }
        self.check_fully_broken();
    }

    pub(super) fn break_all_but(&mut self, keep: Option<u8>, source: CardId) {
        for (group, left) in self.breakable(source).collect::<Vec<_>>() {
            self.break_group(group, left - u64::from(keep == Some(group)), 0, source);
        }
    }

    /// rule_fully_break
    fn check_fully_broken(&mut self) {
        let broken =
            self.encounter().filter(|encounter| encounter.subroutines.iter().all(|sub| sub.left == 0));
        if let Some(ice) = broken.map(|encounter| encounter.ice) {
            self.run_mut().fully_broke = true;
            self.emit(Trigger::FullyBroken, ice, 0);
        }
    }
}
