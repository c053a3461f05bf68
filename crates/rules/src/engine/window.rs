//! Paid ability windows (rule_paid_ability_window), and using paid abilities.

use super::*;

impl State {
    pub(super) fn window_options(&self, window: Window, out: &mut Choices) {
        let side = window.priority;
        match side {
            Side::Runner => self.encounter_options(out),
            Side::Corp => self.rez_and_score_options(window, out),
        }
        self.paid_options(side, Timing::Window, out);
    }

    fn rez_and_score_options(&self, window: Window, out: &mut Choices) {
        if !window.may_rez {
            return;
        }
        // rule_rez_ice_restriction
        let approached =
            self.run().filter(|run| run.step == RunStep::Approached).and_then(|_| self.current_ice());
        let may_score = window.may_score && !self.in_force(Modifier::CannotScore);
        for &id in approached.iter().chain(self.zone(Zone::Root)) {
            let card = &self.board[id];
            if card.is_unknown() {
                out.add_open(id);
            } else if self.def(id).is(Types::AGENDA) {
                if may_score && self.counter(id, Counter::Advancement) >= self.requirement(id) {
                    out.add(Move::Score(id));
                }
            } else if !card.is_faceup() && self.can_rez(id, 0) {
                out.add(Move::Rez(id));
            }
        }
    }

    pub(super) fn paid_options(&self, side: Side, wanted: Timing, out: &mut Choices) {
        let uses = match wanted {
            Timing::Action => Uses::ACTION,
            Timing::Window => Uses::WINDOW,
            Timing::MidAccess => Uses::MID_ACCESS,
        };
        self.each_active(
            |hooks| hooks.has(uses),
            |card, index, ability| {
                if matches!(ability.kind, Kind::Paid { timing, .. } if timing == wanted)
                    && self.can_use(side, card, ability)
                {
                    out.add(Move::Use { card, ability: index, times: 1 });
                }
            },
        );
    }

    pub(super) fn can_use(&self, side: Side, card: CardId, ability: Ability) -> bool {
        self.most_uses(side, card, ability) > 0
    }

    /// How many times in a row the player could use a paid ability.
    pub(super) fn most_uses(&self, side: Side, card: CardId, ability: Ability) -> u64 {
        let allowed = ability.user.unwrap_or(self.board[card].owner()) == side
            && self.holds(&ability.only_if, Ctx::of(card))
            && !self.is_barred(card, ability);
        let Some(cost) = ability.cost().filter(|_| allowed) else { return 0 };
        self.most_payments(side, cost, Ctx::of(card))
    }

    fn is_barred(&self, card: CardId, ability: Ability) -> bool {
        self.in_force(Modifier::OnlyIcebreakers)
            && self.board[card].zone == Zone::Rig
            && !self.def(card).has(Subtypes::ICEBREAKER)
            && !matches!(ability.kind, Kind::Paid { timing: Timing::MidAccess, .. })
    }
}

impl Engine<'_> {
    pub(super) fn open_window(&mut self, may_rez: bool, may_score: bool) {
        // Most windows offer nothing, which is quicker to see than to play out.
        let might_offer = self.game.table_hooks.has(Uses::WINDOW)
            || self.game.hooks.has(Uses::IDLE_BOOSTS)
            || may_rez
            || self.encounter().is_some();
        if might_offer {
            self.push(Frame::Window(Window { may_rez, may_score, priority: self.turn, closing: false }));
        }
    }

    pub(super) fn window_step(&mut self, window: Window) -> Flow {
        self.frames.pop();
        // rule_run_ends_close_paws
        if self.run().is_some_and(|run| run.step == RunStep::End) {
            return Flow::Go;
        }
        let mut options = Choices::default();
        let mut window = window;
        loop {
            self.window_options(window, &mut options);
            if !options.is_empty() {
                self.push(Frame::Window(window));
                return Flow::Ask(window.priority);
            }
            let Some(next) = after_pass(window) else { return Flow::Go };
            window = next;
        }
    }

    pub(super) fn act_in_window(&mut self, window: Window, mv: &Move) {
        if *mv == Move::Pass {
            return self.frames.extend(after_pass(window).map(Frame::Window));
        }
        self.push(Frame::Window(Window { closing: false, ..window }));
        match *mv {
            Move::Rez(card) => {
                self.push(Frame::PayToRez { card, discount: 0, may_decline: false, then: None })
            }
            Move::Score(card) => {
                self.push(Frame::Score(card));
                self.score_costs(card).into_iter().for_each(|(deed, ctx)| self.push(Frame::Do(deed, ctx)));
            }
            Move::Use { card, ability, times } => self.use_ability(window.priority, card, ability, times),
            Move::Break { card, ability, group, count } => self.pay_to_break(card, ability, group, count),
            Move::BreakAllBut { card, ability, keep } => {
                self.use_breaker(card, ability, 1, Frame::BreakAllBut { keep, source: card });
            }
            _ => unreachable!("{mv:?} is not for a paid ability window"),
        }
    }

    pub(super) fn use_ability(&mut self, side: Side, card: CardId, index: u8, times: u64) {
        self.board.isolate(card);
        let (ability, ctx) = (self.def(card).abilities[usize::from(index)], Ctx::of(card));
        let work = match ability.kind {
            Kind::Paid { noted, effect, .. } => Frame::Do(effect, ctx.noting(self.amount(noted, ctx))),
            Kind::Boost { amount, .. } => {
                Frame::Boost { card, amount: self.amount(amount, ctx).saturating_mul(times) }
            }
            Kind::Weaken { amount, .. } => Frame::Weaken(amount.saturating_mul(times)),
            _ => unreachable!("only paid abilities are used"),
        };
        self.push(work);
        self.pay(side, ability.cost().expect("a paid ability has a cost"), ctx, times);
    }
}

/// rule_ability_window_priority
fn after_pass(window: Window) -> Option<Window> {
    (!window.closing).then_some(Window { priority: window.priority.other(), closing: true, ..window })
}
