//! Conditional abilities: meeting their conditions, and reaction windows.

use super::*;
use enumset::EnumSet;
use smallvec::SmallVec;

pub(crate) type Met = SmallVec<[Pending; 4]>;

impl State {
    fn controller(&self, pending: &Pending) -> Side {
        pending.ability.user.unwrap_or(self.board[pending.ctx.this].owner())
    }

    /// A player's pending abilities in a window, each with its index in `pending` and its move.
    fn triggers(&self, window: u8, side: Side) -> SmallVec<[(usize, CardId, u8); 4]> {
        let mut found = SmallVec::<[(usize, CardId, u8); 4]>::new();
        for (index, pending) in self.pending.iter().enumerate() {
            let repeats = found.iter().any(|entry| self.pending[entry.0] == *pending);
            if pending.waiting == Waiting::In(window) && self.controller(pending) == side && !repeats {
                let card = pending.ctx.this;
                found.push((index, card, found.iter().filter(|entry| entry.1 == card).count() as u8));
            }
        }
        found
    }

    pub(crate) fn reaction_options(&self, window: u8, side: Side, out: &mut Choices) {
        self.triggers(window, side)
            .into_iter()
            .for_each(|(_, card, nth)| out.add(Move::Trigger { card, nth }));
    }

    /// What a [`Move::Trigger`] would resolve.
    pub fn pending_effect(&self, mv: &Move) -> Option<Effect> {
        let (&(Frame::React { window } | Frame::Imminent(Imminent { window, .. })), Status::Decision(side)) =
            (self.frames.last()?, self.status)
        else {
            return None;
        };
        let mut triggers = self.triggers(window, side).into_iter();
        let (index, ..) = triggers.find(|&(_, card, nth)| *mv == Move::Trigger { card, nth })?;
        self.pending[index].ability.reaction()
    }

    /// The conditional abilities, or the conditional interrupts, whose condition this meets.
    #[inline]
    pub(crate) fn abilities_met(&self, happening: &Happening, imminent: bool) -> Met {
        let mut met = Met::new();
        self.each_ability(
            happening.subject,
            |hooks| if imminent { hooks.interrupts } else { hooks.triggers }.contains(happening.what),
            |ability, ctx, lingers| {
                let (on, noted) = match (&ability.kind, imminent) {
                    (Kind::Triggered { on, noted, .. }, false) => (on, *noted),
                    (Kind::Interrupt { on, .. }, true) => (on, Amount::N),
                    _ => return,
                };
                if self.meets(happening, on, ctx) && self.holds(&ability.only_if, ctx) {
                    let ctx = on.bind(happening, ctx);
                    let independent =
                        lingers || ctx.this == happening.subject && happening.what.takes_card_away();
                    let ctx = ctx.noting(self.amount(noted, ctx));
                    met.push(Pending { ability, ctx, waiting: Waiting::ForCheckpoint, independent });
                }
            },
        );
        met
    }

    pub(crate) fn rewait(&mut self, from: Waiting, to: Waiting) {
        self.pending
            .iter_mut()
            .filter(|pending| pending.waiting == from)
            .for_each(|pending| pending.waiting = to);
    }
}

impl Engine<'_> {
    /// Counts a happening, and marks as pending each ability whose condition it meets.
    #[inline]
    pub(crate) fn emit(&mut self, happening: Happening) {
        if self.log.is_some() || (self.game.hooks.counted | self.game.hooks.triggers).contains(happening.what)
        {
            self.announce(&happening);
        }
    }

    /// The same for a part of something that the log is told of as a whole.
    #[inline]
    pub(crate) fn note(&mut self, happening: Happening) {
        if (self.game.hooks.counted | self.game.hooks.triggers).contains(happening.what) {
            self.hear(&happening);
        }
    }

    /// The log is told once, but abilities meet one happening for each of the amount.
    pub(crate) fn emit_each(&mut self, happening: Happening) {
        self.tell(Event::Happened(&happening));
        self.note_times(happening.amount(1), happening.amount);
    }

    pub(crate) fn note_times(&mut self, happening: Happening, mut times: u64) {
        while times > 0 {
            let before = self.pending.len();
            self.note(happening);
            times -= 1;
            if self.pending.len() > MAX_HANDLES {
                return self.finish(Outcome::TooLarge);
            }
            // Once nothing answers, the rest need only be counted.
            if self.pending.len() == before && times > 0 {
                return self.count(&happening, times);
            }
        }
    }

    fn announce(&mut self, happening: &Happening) {
        self.tell(Event::Happened(happening));
        self.hear(happening);
    }

    #[inline]
    fn count(&mut self, happening: &Happening, times: u64) {
        if self.game.hooks.counted.contains(happening.what) {
            let (running, encountering) = (self.run.is_some(), !self.encounters.is_empty());
            self.record(happening, times, |span| match span {
                Span::Encounter => encountering,
                Span::Run => running,
                Span::Turn => true,
                Span::LastTurn(_) => false,
            });
            self.note_this_way(&happening.amount(happening.amount.saturating_mul(times)));
        }
    }

    fn hear(&mut self, happening: &Happening) {
        self.count(happening, 1);
        if self.game.hooks.hears(happening.what) {
            if self.may_apply(happening.subject, |hooks| hooks.hears(happening.what)) {
                let met = self.abilities_met(happening, false);
                if !met.is_empty() {
                    self.make_pending(met, Waiting::ForCheckpoint);
                }
            }
            if self.game.hooks.discard_triggers.contains(happening.what) {
                self.hear_in_discard(happening);
            }
            if self.game.hooks.has(Uses::Groups) {
                self.track_subject(happening);
            }
        }
    }

    /// rule_active_exception_catchall
    fn hear_in_discard(&mut self, happening: &Happening) {
        let met_on = |state: &State, id: CardId| {
            let is_met = move |ability: &&Ability| {
                ability.scope == Scope::Archives
                    && ability.waits_for().is_some_and(|on| state.meets(happening, on, Ctx::of(id)))
                    && state.holds(&ability.only_if, Ctx::of(id))
            };
            state.def(id).abilities.iter().find(is_met).copied()
        };
        let piles = self.zone(Zone::Archives).iter().chain(self.zone(Zone::Heap)).copied();
        let mut cards: SmallVec<[CardId; 4]> = piles.filter(|&id| met_on(self, id).is_some()).collect();
        self.separate(&mut cards);
        let pending = |id| {
            let ability = met_on(self, id)?;
            let ctx = ability.waits_for()?.bind(happening, Ctx::of(id));
            Some(Pending { ability, ctx, waiting: Waiting::ForCheckpoint, independent: false })
        };
        let met = cards.into_iter().filter_map(pending).collect();
        self.make_pending(met, Waiting::ForCheckpoint);
    }

    /// All that goes at once counts as met by a "one or more", even if that asks for the first time.
    fn track_subject(&mut self, happening: &Happening) {
        let Some(card) = happening.subject.get() else { return };
        let zone = happening.to.map_or(self.board[card].zone, |to| to.zone(self.board[card].owner()));
        for index in 0..self.pending.len() {
            let Pending { ability, ctx, waiting, .. } = self.pending[index];
            let hears = |on: &Pattern| {
                on.together && self.meets(happening, &Pattern { given: Cond::Always, ..*on }, ctx)
            };
            if waiting == Waiting::ForCheckpoint
                && self.def(ctx.this).hooks.has(Uses::Groups)
                && ability.waits_for().is_some_and(hears)
            {
                self.enlist(ctx.this, card, zone);
            }
        }
    }

    fn note_this_way(&mut self, happening: &Happening) {
        for frame in self.frames.iter_mut().rev() {
            if let Frame::ThisWay { what, ctx, .. } = frame
                && (*what, ctx.this) == (happening.what, happening.through)
            {
                *ctx = Ctx { it: happening.subject, ..ctx.noting(ctx.n.saturating_add(happening.amount)) };
                return;
            }
        }
    }

    pub(crate) fn make_pending(&mut self, met: Met, waiting: Waiting) {
        for pending in met.into_iter().map(|pending| Pending { waiting, ..pending }) {
            if pending.ability.only_once {
                self.lingering.retain(|effect| {
                    (effect.ability, effect.ctx.this) != (pending.ability, pending.ctx.this)
                });
            }
            let is_one_for_all = pending.ability.waits_for().is_some_and(|on| on.together);
            if !is_one_for_all || !self.pending.contains(&pending) {
                self.pending.push(pending);
                self.checkpoint_due = true;
            }
        }
    }

    /// The number of a window that opens now.
    pub(crate) fn next_window(&mut self) -> Option<u8> {
        let open =
            self.frames.iter().filter(|frame| matches!(frame, Frame::React { .. } | Frame::Imminent(_)));
        let window = u8::try_from(open.count()).ok();
        if window.is_none() {
            self.finish(Outcome::TooLarge);
        }
        window
    }

    /// rule_reaction_window_priority
    pub(crate) fn reaction_step(&mut self, window: u8) -> Flow {
        let has_pending = |side| {
            self.pending.iter().any(|p| p.waiting == Waiting::In(window) && self.controller(p) == side)
        };
        match [self.turn, self.turn.other()].into_iter().find(|&side| has_pending(side)) {
            Some(side) => Flow::Ask(side),
            None => {
                self.frames.pop();
                Flow::Go
            }
        }
    }

    pub(crate) fn trigger(&mut self, window: u8, side: Side, card: CardId, nth: u8) {
        let triggers = self.triggers(window, side);
        let entry =
            triggers.iter().find(|entry| (entry.1, entry.2) == (card, nth)).expect("the move is legal");
        let Pending { ability, ctx, independent, .. } = self.pending.remove(entry.0);
        // rule_conditional_ability_lose_pending_when_ability_becomes_inactive
        let is_kept = independent || self.holds(&ability.only_if, ctx) && !self.is_blank(card);
        if let Some(effect) = ability.reaction().filter(|_| is_kept) {
            self.tell(Event::Triggered(card, effect));
            if self.game.hooks.interrupts.contains(What::WhenEncountered)
                && ctx.it == card
                && matches!(ability.kind, Kind::Triggered { on, .. } if on.what.contains(What::Encountered))
            {
                self.push(Frame::Next(effect, ctx));
                return self.propose(Happening::new(What::WhenEncountered, Side::Corp).of(card));
            }
            self.push(Frame::Do(effect, ctx));
        }
    }

    /// An ability that hears of its own card's trashing also resolves for those that go with it.
    pub(crate) fn keep_triggers_for(&mut self, trashing: &Happening) {
        for index in 0..self.pending.len() {
            let Pending { ability, ctx, waiting, .. } = self.pending[index];
            let hears = |on: &Pattern| {
                self.meets(trashing, &Pattern { given: Cond::Always, ..*on }, Ctx::of(ctx.this))
            };
            if (ctx.this, waiting) == (trashing.subject, Waiting::ForCheckpoint)
                && ability.waits_for().is_some_and(hears)
            {
                self.pending[index].independent = true;
            }
        }
    }

    /// The structure that such happenings began is over (rule_reaction_window_closing_timing_structure).
    pub(crate) fn drop_triggers_on(&mut self, what: impl Into<EnumSet<What>>) {
        let what = what.into();
        self.pending.retain(|pending| !matches!(pending.ability.kind, Kind::Triggered { on, .. } if what.is_superset(on.what)));
    }

    pub(crate) fn drop_phase_triggers(&mut self) {
        self.drop_triggers_on(What::RunBegins | What::Approached | What::Encountered);
    }

    /// Those that are active only because the card lies in its discard pile, which it is leaving.
    pub(crate) fn drop_discard_triggers_of(&mut self, card: CardId) {
        let printed = &self.def(card).abilities;
        // One that this very move sets off, such as a steal, resolves wherever the card goes.
        let is_for_leaving = |on: &Pattern| on.what.is_disjoint(What::Trashed | What::Discarded);
        let outlasts = |it: &Pending| {
            it.ability.persistent || it.independent && it.ability.waits_for().is_some_and(is_for_leaving)
        };
        self.pending.retain(|it| it.ctx.this != card || outlasts(it) || !printed.contains(&it.ability));
    }

    /// rule_conditional_ability_lose_pending_when_ability_becomes_inactive
    pub(crate) fn drop_triggers_of(&mut self, card: CardId) {
        if !self.pending.is_empty() {
            self.pending.retain(|pending| pending.independent || pending.ctx.this != card);
        }
    }
}
