//! Encounters: strength, breaking and resolving subroutines (sec_encounter_ice_phase).

use super::*;

fn breaking(ice: CardId, subroutines: &Subroutine, source: CardId) -> Happening {
    let broken =
        Happening::new(What::Broken, Side::Runner).of(ice).through(Ctx::of(source)).amount(subroutines.left);
    if subroutines.printed { broken.how(How::Printed) } else { broken }
}

impl State {
    /// The Runner's ways to change strengths and break subroutines.
    pub(crate) fn encounter_options(&self, out: &mut Choices) {
        let ice = self.encounter().map(|encounter| encounter.ice);
        // A boost outside an encounter only wastes credits, unless some card in the game cares.
        if ice.is_none() && !self.game.hooks.has(Uses::IdleBoosts) {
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
        self.each_active(|hooks| hooks.has(Uses::Encounter), &mut offer);
        if let Some(ice) = ice.filter(|&ice| self.def(ice).hooks.has(Uses::Encounter) && !self.is_blank(ice))
        {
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
        if breaker.has_x() {
            let most = self.breakable(card).fold(0, |all: u64, group| all.saturating_add(group.1));
            let (mut payable, mut beyond) = (0u64, if uses > 0 { most.saturating_add(1) } else { 0 });
            while payable + 1 < beyond {
                let x = payable.midpoint(beyond);
                let can_pay = self.most_payments(Side::Runner, &breaker.cost, Ctx::of(card).noting(x)) > 0;
                *(if can_pay { &mut payable } else { &mut beyond }) = x;
            }
            return out.add_range(Move::Use { card, ability: index, times: 1 }, payable);
        }
        match breaker.reach {
            Reach::UpTo(each) => self.breakable(card).for_each(|(group, left)| {
                // What the Corp does about one use comes before the next is paid for.
                let uses = if self.corp_hears_break(card, group) { uses.min(1) } else { uses };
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

    fn corp_hears_break(&self, source: CardId, group: u8) -> bool {
        self.game.hooks.hears(What::Broken)
            && self.encounter().is_some_and(|encounter| {
                let broken =
                    breaking(encounter.ice, &encounter.subroutines[usize::from(group)], source).amount(1);
                self.abilities_met(&broken, false)
                    .iter()
                    .any(|met| self.board[met.ctx.this].owner() == Side::Corp)
            })
    }

    /// The groups of subroutines that this card is allowed to break, and how many of each.
    pub fn breakable(&self, source: CardId) -> impl Iterator<Item = (u8, u64)> + '_ {
        self.encounter().into_iter().flat_map(move |encounter| {
            let allowed = move |sub: &Subroutine| self.most_allowed(&breaking(encounter.ice, sub, source));
            let groups = (0..).zip(&encounter.subroutines).filter(|(_, sub)| sub.left > 0);
            groups.map(move |(group, sub)| (group, allowed(sub))).filter(|entry| entry.1 > 0)
        })
    }

    pub(crate) fn spare_break_options(&self, spare: u64, source: CardId, out: &mut Choices) {
        self.breakable(source)
            .for_each(|(group, left)| out.add_range(Move::Subroutines { group, count: 1 }, left.min(spare)));
        out.add(Move::Pass);
    }
}

impl Engine<'_> {
    fn encounter_mut(&mut self) -> Option<&mut Encounter> {
        self.state.encounters.last_mut().filter(|encounter| !encounter.over)
    }

    pub(crate) fn begin_encounter(&mut self, ice: CardId) {
        let (subroutines, strengths) = (self.subroutines(ice), Default::default());
        let outer = self.encounter().map(|_| {
            Box::new(Outer {
                lingering: self
                    .lingering
                    .iter()
                    .filter(|effect| effect.until == Until::EncounterEnds)
                    .copied()
                    .collect(),
                history: self
                    .history
                    .iter()
                    .filter(|entry| entry.tally.span == Span::Encounter)
                    .copied()
                    .collect(),
            })
        });
        self.encounters.push(Encounter {
            ice,
            subroutines,
            any_broken: false,
            sole_breaker: CardId::NONE,
            strengths,
            added: 0,
            had: Vec::new(),
            over: false,
            outer,
        });
        self.push(Frame::Encounter(false));
        self.forget(Span::Encounter);
        if self.game.hooks.has(Uses::LastIce) && self.run().is_some() {
            self.disband(CardId::NONE);
            self.enlist(CardId::NONE, ice, Zone::Ice);
        }
        self.tell(Event::Encountered(ice));
        self.emit(Happening::new(What::Encountered, Side::Runner).of(ice));
    }

    /// rule_forced_encounter
    pub(crate) fn force_encounter(&mut self, ice: CardId) {
        if self.board[ice].zone == Zone::Ice && self.is_rezzed(ice) && !self.run_is_ending() {
            self.begin_encounter(ice);
        }
    }

    pub(crate) fn encounter_step(&mut self, window_has_opened: bool) {
        if self.encounter().is_none() {
            return self.leave_encounter();
        }
        self.push(Frame::Encounter(true));
        if window_has_opened {
            self.update_subroutines();
            return self.next_subroutine();
        }
        if self.subroutines_can_change() {
            self.renew_subroutines();
        }
        self.open_window(false, false);
        // rule_fully_break_no_subroutines
        self.check_fully_broken();
    }

    /// For those that were gained or lost as the encounter began.
    fn renew_subroutines(&mut self) {
        let Some(current) = self.encounter().map(|encounter| self.subroutines(encounter.ice)) else { return };
        let encounter = self.encounter_mut().expect("it was there above");
        encounter.subroutines.truncate(encounter.added.into());
        encounter.had = current.to_vec();
        encounter.subroutines.extend(current);
    }

    #[inline]
    fn subroutines_can_change(&self) -> bool {
        !self.game.hooks.uses.is_disjoint(Uses::GivesSubroutines | Uses::Blanks)
    }

    /// For those that are gained or lost later on. The rest stay broken or resolved.
    #[inline]
    pub(crate) fn update_subroutines(&mut self) {
        let Some(ice) = self.encounter().filter(|_| self.subroutines_can_change()).map(|it| it.ice) else {
            return;
        };
        let (current, is_blank) = (self.subroutines(ice), self.is_blank(ice));
        let encounter = self.encounter_mut().expect("it was there above");
        let added = usize::from(encounter.added);
        let mut before: Vec<_> = encounter.had.drain(..).zip(encounter.subroutines.drain(added..)).collect();
        if is_blank {
            encounter.subroutines.clear();
            encounter.added = 0;
        }
        for &now in &current {
            let index =
                before.iter().position(|(had, _)| (had.effect, had.printed) == (now.effect, now.printed));
            let gone = index.map(|index| before.remove(index)).map_or(0, |(had, rest)| had.left - rest.left);
            encounter.subroutines.push(Subroutine { left: now.left.saturating_sub(gone), ..now });
        }
        encounter.had = current.to_vec();
    }

    fn leave_encounter(&mut self) {
        let outer = self.encounters.pop().and_then(|encounter| encounter.outer);
        // Passing the ice can still ask what happened in the encounter (rule_run_phase_after).
        if !self.encounters.is_empty() || self.run().is_none_or(|run| run.step != RunStep::Pass) {
            self.forget(Span::Encounter);
        }
        for entry in outer.iter().flat_map(|outer| &outer.history) {
            self.raise_count(*entry);
        }
    }

    /// Ends the effects that last for this encounter, and not those of one that it has interrupted.
    fn expire_with_encounter(&mut self, index: usize) {
        let Some(outer) = &self.encounters[index].outer else { return self.expire(Until::EncounterEnds) };
        let mut kept = outer.lingering.clone();
        self.lingering.retain(|effect| {
            effect.until != Until::EncounterEnds
                || kept
                    .iter()
                    .position(|older| older == effect)
                    .map(|index| kept.swap_remove(index))
                    .is_some()
        });
    }

    /// Ends those encounters, from the innermost outward.
    pub(crate) fn end_encounters(&mut self, wanted: impl Fn(usize, &Encounter) -> bool) {
        for index in (0..self.encounters.len()).rev() {
            let encounter = &mut self.state.encounters[index];
            if encounter.over || !wanted(index, encounter) {
                continue;
            }
            encounter.subroutines.clear();
            encounter.had.clear();
            encounter.sole_breaker = CardId::NONE;
            (encounter.over, encounter.any_broken, encounter.added) = (true, false, 0);
            let (ice, changes) = (encounter.ice, std::mem::take(&mut encounter.strengths));
            changes
                .into_iter()
                .filter(|change| change.1 > 0)
                .for_each(|(card, boost)| self.keep_boost(card, boost as u64));
            self.expire_with_encounter(index);
            if self.is_rezzed(ice) {
                self.emit(Happening::new(What::EncounterEnds, Side::Runner).of(ice));
            }
        }
    }

    pub(crate) fn end_encounter(&mut self) {
        let depth = self.encounters.len();
        self.end_encounters(|index, _| index + 1 == depth);
    }

    /// rule_ice_change_encounter_uninstall_derez
    pub(crate) fn abandon_encounter_with(&mut self, ice: CardId) {
        if self.encounter().is_some_and(|encounter| encounter.ice == ice) {
            self.drop_phase_triggers();
        }
        self.end_encounters(|_, encounter| encounter.ice == ice);
    }

    /// rule_bypass
    pub(crate) fn bypass(&mut self, ctx: Ctx) {
        if let Some(ice) = self.encounter().map(|encounter| encounter.ice) {
            self.propose(Happening::new(What::Bypassed, Side::Runner).of(ice).through(ctx));
        }
    }

    pub(crate) fn add_subroutine(&mut self, effect: Effect) {
        if self.encounter().is_some_and(|encounter| self.is_blank(encounter.ice)) {
            return;
        }
        if let Some(encounter) = self.encounter_mut() {
            encounter.subroutines.insert(0, Subroutine { effect, left: 1, printed: false });
            encounter.added += 1;
        }
    }

    fn next_subroutine(&mut self) {
        let next = self.encounter_mut().and_then(|encounter| {
            let index = encounter.subroutines.iter().position(|sub| sub.left > 0)?;
            encounter.subroutines[index].left -= 1;
            let group = (index as u8).checked_sub(encounter.added).unwrap_or(u8::MAX);
            Some((encounter.ice, group, encounter.subroutines[index]))
        });
        match next {
            Some((ice, group, subroutine)) => self.resolve_subroutine(ice, group, subroutine),
            None => self.end_encounter(),
        }
    }

    /// rule_icebreaker_strength_increase_implicit
    pub(crate) fn boost(&mut self, card: CardId, amount: u64) {
        if self.encounter().is_some() {
            self.change_strength(card, amount, 1)
        } else {
            self.keep_boost(card, amount)
        }
    }

    pub(crate) fn weaken(&mut self, amount: u64) {
        if let Some(ice) = self.encounter().map(|encounter| encounter.ice) {
            self.change_strength(ice, amount, -1);
        }
    }

    fn change_strength(&mut self, card: CardId, amount: u64, sign: i64) {
        let Some(encounter) = self.encounter() else { return };
        let place = encounter.strengths.binary_search_by_key(&card, |change| change.0);
        let before = place.map_or(0, |index| encounter.strengths[index].1.unsigned_abs());
        let total = sign * self.checked_sum(before, amount).min(i64::MAX as u64) as i64;
        let changes = &mut self.encounter_mut().expect("it was there above").strengths;
        match place {
            Ok(index) => changes[index].1 = total,
            Err(index) if total != 0 => changes.insert(index, (card, total)),
            Err(_) => {}
        }
    }

    /// For a boost whose usual time is up.
    fn keep_boost(&mut self, card: CardId, amount: u64) {
        if self.modifier(Modifier::LastingBoosts, card) > 0 && self.run().is_some() {
            self.place_counters(card, Counter::Boost, amount);
        }
    }

    /// rule_replacement_on_static_ability_must_remain_active
    pub(crate) fn lapse_boosts(&mut self) {
        if self.game.hooks.modifies(Modifier::LastingBoosts) {
            for card in self.zone(Zone::Rig).to_vec() {
                if self.run().is_none() || self.modifier(Modifier::LastingBoosts, card) <= 0 {
                    self.board.set_counter(card, Counter::Boost, 0);
                }
            }
        }
    }

    fn breaker(&self, card: CardId, ability: u8) -> &'static Breaker {
        let Kind::Break(breaker) = &self.def(card).abilities[usize::from(ability)].get().kind else {
            unreachable!("only a breaking ability breaks")
        };
        breaker
    }

    pub(crate) fn pay_to_break(&mut self, source: CardId, ability: u8, group: u8, count: u64) {
        let Reach::UpTo(each) = self.breaker(source, ability).reach else {
            unreachable!("that is a move of its own")
        };
        let uses = count.div_ceil(each);
        self.use_breaker(
            source,
            ability,
            uses,
            Frame::Break { group, count, spare: uses.saturating_mul(each) - count, source },
        );
    }

    pub(crate) fn use_breaker(&mut self, source: CardId, ability: u8, uses: u64, work: Frame) {
        let (breaker, ctx) = (self.breaker(source, ability), Ctx::of(source));
        // Alike lingering effects come to one, however many uses there are.
        if let Some(effect) = breaker.after.filter(|after| uses > 1 && !matches!(**after, Op::Linger(..))) {
            self.push(Frame::Repeat { effect, ctx: ctx.about(source), left: uses - 1 });
        }
        self.push_next(breaker.after, ctx.about(source));
        self.push(work);
        self.pay_to_use(Side::Runner, self.def(source).abilities[usize::from(ability)], ctx, uses);
    }

    pub(crate) fn break_group(&mut self, group: u8, count: u64, spare: u64, source: CardId) {
        if spare > 0 {
            self.push(Frame::BreakSpare { spare, source });
        }
        let is_asked = (self.game.hooks.triggers | self.game.hooks.counted).contains(What::FullyBroken);
        let Some(encounter) = self.encounter_mut().filter(|_| count > 0) else { return };
        let subroutines = &mut encounter.subroutines[usize::from(group)];
        let broken = breaking(encounter.ice, subroutines, source).amount(count);
        subroutines.left -= count;
        let is_alone = is_asked && (!encounter.any_broken || encounter.sole_breaker == source);
        (encounter.any_broken, encounter.sole_breaker) = (true, if is_alone { source } else { CardId::NONE });
        self.emit_each(broken);
        self.check_fully_broken();
    }

    pub(crate) fn break_all_but(&mut self, keep: Option<u8>, source: CardId) {
        let groups = self.encounter().map(|encounter| encounter.subroutines.clone()).unwrap_or_default();
        for (group, subroutines) in (0..).zip(groups) {
            // Each break can bring a ban on the next.
            let allowed = self.breakable(source).find(|entry| entry.0 == group).map_or(0, |entry| entry.1);
            let wanted = subroutines.left.saturating_sub((keep == Some(group)).into());
            self.break_group(group, allowed.min(wanted), 0, source);
        }
    }

    /// rule_fully_break
    fn check_fully_broken(&mut self) {
        let broken =
            self.encounter().filter(|encounter| encounter.subroutines.iter().all(|sub| sub.left == 0));
        if let Some((ice, source)) = broken.map(|encounter| (encounter.ice, encounter.sole_breaker)) {
            if self.current_ice() == Some(ice) {
                self.run_mut().fully_broke = true;
            }
            self.emit(Happening::new(What::FullyBroken, Side::Runner).of(ice).through(Ctx::of(source)));
        }
    }
}
