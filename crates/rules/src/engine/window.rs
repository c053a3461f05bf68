//! Paid ability windows (rule_paid_ability_window), and using paid abilities.

use super::*;

#[inline]
fn using(side: Side, card: CardId, ability: Ability) -> Happening {
    let how = if let Kind::Paid { timing, .. } = ability.kind { timing.how() } else { How::Window };
    Happening::new(What::Used, side).of(card).how(how)
}

impl State {
    pub(crate) fn window_options(&self, window: Window, out: &mut Choices) {
        if window.priority == Side::Corp {
            self.any_card_to_turn(window, |id| {
                match self.rez_or_score(id, window) {
                    Some(mv) => out.add(mv),
                    None if self.board[id].is_unknown() => out.add_open(id),
                    None => {}
                }
                false
            });
        } else {
            self.encounter_options(out);
        }
        self.paid_options(window.priority, Timing::Window, out);
    }

    /// Quicker than listing them.
    #[inline]
    fn has_window_options(&self, window: Window) -> bool {
        if window.priority == Side::Corp && window.may_rez && self.has_card_to_turn(window) {
            return true;
        }
        let may_boost = window.priority == Side::Runner
            && (self.encounter().is_some() || self.game.hooks.has(Uses::IdleBoosts));
        (may_boost || self.game.table_hooks.by_side[window.priority].contains(Uses::Window))
            && self.has_paid_options(window)
    }

    fn has_card_to_turn(&self, window: Window) -> bool {
        self.any_card_to_turn(window, |id| {
            self.board[id].is_unknown() || self.rez_or_score(id, window).is_some()
        })
    }

    fn has_paid_options(&self, window: Window) -> bool {
        let mut options = Choices::default();
        if window.priority == Side::Runner {
            self.encounter_options(&mut options);
        }
        self.paid_options(window.priority, Timing::Window, &mut options);
        !options.is_empty()
    }

    /// Tests those that this window might let the Corp rez or score, until one passes.
    #[inline(always)]
    fn any_card_to_turn(&self, window: Window, mut test: impl FnMut(CardId) -> bool) -> bool {
        if !window.may_rez {
            return false;
        }
        if let Some(run) = self.run() {
            // rule_rez_ice_restriction
            let approached = if run.step == RunStep::Approached { self.current_ice() } else { None };
            let is_early = |&id: &CardId| {
                Some(id) != approached
                    && (self.board[id].is_unknown() || self.def(id).rezzes_early)
                    && !self.is_blank(id)
            };
            if approached.is_some_and(&mut test)
                || self.game.hooks.has(Uses::EarlyIce)
                    && self.ice(run.server).iter().copied().filter(is_early).any(&mut test)
            {
                return true;
            }
        }
        self.zone(Zone::Root).iter().any(|&id| {
            let card = &self.board[id];
            (window.may_score || !card.is_faceup() || card.is_unknown()) && test(id)
        })
    }

    #[inline]
    fn rez_or_score(&self, id: CardId, window: Window) -> Option<Move> {
        if self.def(id).is(Types::AGENDA) {
            (window.may_score && self.can_score(id)).then_some(Move::Score(id))
        } else {
            (!self.board[id].is_faceup() && self.can_rez(id, 0)).then_some(Move::Rez(id))
        }
    }

    pub(crate) fn can_score(&self, agenda: CardId) -> bool {
        self.counter(agenda, Counter::Advancement) >= self.requirement(agenda) && {
            let scoring = self.scoring(agenda);
            !self.forbids(&scoring) && self.can_meet(&self.dues(&scoring, 0, 0, 0, 0), &scoring)
        }
    }

    #[inline]
    pub(crate) fn paid_options(&self, side: Side, wanted: Timing, out: &mut Choices) {
        let uses = match wanted {
            Timing::Action => Uses::Action,
            Timing::Window => Uses::Window,
            Timing::MidAccess => Uses::MidAccess,
            Timing::Interrupt(_) => unreachable!("an interrupt is for one happening"),
        };
        self.each_active(
            |hooks| hooks.by_side[side].contains(uses),
            |card, index, ability| {
                if matches!(ability.kind, Kind::Paid { timing, .. } if timing == wanted)
                    && self.can_use(side, card, ability)
                {
                    out.add(Move::Use { card, ability: index, times: 1 });
                }
            },
        );
    }

    pub(crate) fn can_use(&self, side: Side, card: CardId, ability: Ability) -> bool {
        self.most_uses(side, card, ability) > 0
    }

    /// How many times in a row the player could use a paid ability.
    pub(crate) fn most_uses(&self, side: Side, card: CardId, ability: Ability) -> u64 {
        let allowed = ability.user.unwrap_or(self.board[card].owner()) == side
            && self.holds(&ability.only_if, Ctx::of(card))
            && !self.forbids(&using(side, card, ability));
        let Some(cost) = ability.cost().filter(|_| allowed) else { return 0 };
        self.most_payments(side, cost, Ctx::of(card))
    }
}

impl Engine<'_> {
    pub(crate) fn open_window(&mut self, may_rez: bool, may_score: bool) {
        let window = Window { may_rez, may_score, priority: self.turn, closing: false };
        // Most windows offer nothing, which is quicker to see than to play out.
        let might_offer = self.encounter().is_some()
            || self.game.table_hooks.has(Uses::Window)
            || self.game.hooks.has(Uses::IdleBoosts)
            || may_rez && (self.may_change_at_checkpoint() || self.has_card_to_turn(window));
        if might_offer {
            self.push(Frame::Window(window));
        }
    }

    pub(crate) fn window_step(&mut self, window: Window) -> Flow {
        self.frames.pop();
        // rule_run_ends_close_paws
        if self.run_is_ending() {
            return Flow::Go;
        }
        self.update_subroutines();
        let mut window = window;
        loop {
            if self.has_window_options(window) {
                self.push(Frame::Window(window));
                return Flow::Ask(window.priority);
            }
            let Some(next) = after_pass(window) else { return Flow::Go };
            window = next;
        }
    }

    pub(crate) fn act_in_window(&mut self, window: Window, mv: &Move) {
        if *mv == Move::Pass {
            return self.push_some(after_pass(window).map(Frame::Window));
        }
        self.push(Frame::Window(Window { closing: false, ..window }));
        match *mv {
            Move::Rez(card) => {
                self.push(Frame::PayToRez { card, discount: 0, may_decline: false, then: None })
            }
            Move::Score(card) => self.score(card),
            Move::Use { card, ability, times } => {
                self.use_ability(window.priority, Ctx::of(card), ability, times)
            }
            Move::Break { card, ability, group, count } => self.pay_to_break(card, ability, group, count),
            Move::BreakAllBut { card, ability, keep } => {
                self.use_breaker(card, ability, 1, Frame::BreakAllBut { keep, source: card });
            }
            _ => unreachable!("{mv:?} is not for a paid ability window"),
        }
    }

    pub(crate) fn score(&mut self, agenda: CardId) {
        let scoring = self.scoring(agenda);
        self.pay_and_propose(&self.dues(&scoring, 0, 0, 0, 0), scoring);
    }

    pub(crate) fn use_ability(&mut self, side: Side, ctx: Ctx, index: u8, times: u64) {
        let card = ctx.this;
        self.board.isolate(card);
        let ability = self.def(card).abilities[usize::from(index)];
        if let Kind::Break(breaker) = ability.kind {
            self.push_next(breaker.after, ctx.about(card));
            self.push(Frame::Break { group: 0, count: 0, spare: times, source: card });
            return self.pay_to_use(side, ability, ctx.noting(times), 1);
        }
        let work = match ability.kind {
            Kind::Paid { noted, effect, .. } => Frame::Next(effect, ctx.noting(self.amount(noted, ctx))),
            Kind::Boost { amount, .. } => {
                Frame::Boost { card, amount: self.amount(amount, ctx).saturating_mul(times) }
            }
            Kind::Weaken { amount, .. } => Frame::Weaken(amount.saturating_mul(times)),
            _ => unreachable!("only paid abilities are used"),
        };
        self.push(work);
        self.pay_to_use(side, ability, ctx, times);
    }

    pub(crate) fn pay_to_use(&mut self, side: Side, ability: Ability, ctx: Ctx, times: u64) {
        let (def, cost) = (self.def(ctx.this), ability.cost().expect("a paid ability has a cost"));
        let nth = if cost.clicks > 0 { def.actions().position(|action| action == ability) } else { None };
        self.emit(using(side, ctx.this, ability).amount(nth.map_or(1, |nth| nth as u64 + 1)));
        // The clicks that break a bioroid's subroutines are lost, not spent.
        if !matches!(ability.kind, Kind::Break(_)) || !def.is(Types::ICE) {
            self.note_clicks(side, cost.clicks * times);
        }
        self.pay(side, cost, ctx, times);
    }
}

/// rule_ability_window_priority
fn after_pass(window: Window) -> Option<Window> {
    (!window.closing).then_some(Window { priority: window.priority.other(), closing: true, ..window })
}
