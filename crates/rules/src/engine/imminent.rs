//! A change is first imminent, when bans, interrupts and replacement effects act on it
//! (sec_interrupts_replacements), and then happens.

use super::*;
use enumset::{EnumSet, enum_set};

/// Those that [`Engine::perform`] can carry out once they have been imminent.
pub(crate) const INTERRUPTIBLE: EnumSet<What> = {
    use What::*;
    enum_set!(
        Rezzed
            | Derezzed
            | Advanced
            | Scored
            | Stolen
            | Forfeited
            | Trashed
            | Discarded
            | Moved
            | Drawn
            | Purged
            | CreditsGained
            | CreditsLost
            | ClicksGained
            | ClicksLost
            | TagsTaken
            | TagsRemoved
            | BadPublicityTaken
            | BadPublicityRemoved
            | Damage
            | Bypassed
            | SubroutineResolves
            | ServerApproached
            | Successful
            | Breached
            | Accessed
            | RunStopped
            | TraceBegins
            | WhenEncountered
    )
};

impl State {
    pub(crate) fn imminent_depth(&self) -> Option<usize> {
        self.frames.iter().rposition(|frame| matches!(frame, Frame::Imminent(_)))
    }

    pub(crate) fn imminent(&self) -> Option<&Happening> {
        let Frame::Imminent(imminent) = &self.frames[self.imminent_depth()?] else { return None };
        Some(&imminent.happening)
    }

    /// Whether the card that it was to move or access has gone somewhere else in the meantime.
    pub(crate) fn has_lost_subject(&self, happening: &Happening) -> bool {
        (happening.what.takes_card_away() || happening.what == What::Accessed)
            && happening.from != Some(self.board[happening.subject].zone)
    }

    pub(crate) fn interrupt_options(&self, imminent: Imminent, out: &mut Choices) {
        let Imminent { happening, window, priority, .. } = imminent;
        self.reaction_options(window, priority, out);
        let is_obliged = !out.is_empty();
        // rule_cost_no_interrupt
        if !happening.how.contains(How::AsCost) {
            self.each_active(
                |hooks| hooks.interrupts.contains(happening.what),
                |card, index, ability| {
                    if let Kind::Paid { timing: Timing::Interrupt(on), .. } = ability.kind
                        && self.meets(&happening, on, Ctx::of(card))
                        && self.can_use(priority, card, ability)
                    {
                        out.add(Move::Use { card, ability: index, times: 1 });
                    }
                },
            );
        }
        if !is_obliged && !out.is_empty() {
            out.add(Move::Pass);
        }
    }
}

impl Engine<'_> {
    #[inline]
    pub(crate) fn propose(&mut self, happening: Happening) {
        if happening.amount == 0 || self.forbids(&happening) {
            self.cancel(&happening);
        } else if self.may_apply(happening.subject, |hooks| hooks.interrupts.contains(happening.what)) {
            self.open_interrupt_window(happening);
        } else {
            self.perform(happening);
        }
    }

    fn open_interrupt_window(&mut self, happening: Happening) {
        let Some(window) = self.next_window() else { return };
        let met = self.abilities_met(&happening, true);
        let imminent = Imminent { happening, window, priority: self.turn, closing: false };
        let mut options = Choices::default();
        for priority in Side::BOTH {
            self.interrupt_options(Imminent { priority, ..imminent }, &mut options);
        }
        if met.is_empty() && options.is_empty() {
            return self.perform(happening);
        }
        // What the instruction has already set off waits for its end, not for a cost paid in here.
        self.rewait(Waiting::ForCheckpoint, Waiting::Behind(window));
        self.make_pending(met, Waiting::In(window));
        self.push(Frame::Imminent(imminent));
    }

    pub(crate) fn imminent_step(&mut self, mut imminent: Imminent) -> Flow {
        self.frames.pop();
        while imminent.happening.amount > 0 {
            let mut options = Choices::default();
            self.interrupt_options(imminent, &mut options);
            if !options.is_empty() {
                self.push(Frame::Imminent(imminent));
                return Flow::Ask(imminent.priority);
            }
            let Some(next) = after_pass(imminent) else { break };
            imminent = next;
        }
        self.close_interrupt_window(imminent);
        Flow::Go
    }

    pub(crate) fn interrupt(&mut self, imminent: Imminent, mv: &Move) {
        if *mv == Move::Pass {
            return match after_pass(imminent) {
                Some(next) => self.push(Frame::Imminent(next)),
                None => self.close_interrupt_window(imminent),
            };
        }
        self.push(Frame::Imminent(Imminent { closing: false, ..imminent }));
        match *mv {
            Move::Trigger { card, nth } => self.trigger(imminent.window, imminent.priority, card, nth),
            Move::Use { card, ability, .. } => self.use_ability(
                imminent.priority,
                Ctx::of(card).about(imminent.happening.subject),
                ability,
                1,
            ),
            _ => unreachable!("{mv:?} is no interrupt"),
        }
    }

    fn close_interrupt_window(&mut self, Imminent { mut happening, window, .. }: Imminent) {
        self.pending.retain(|pending| pending.waiting != Waiting::In(window));
        self.rewait(Waiting::Behind(window), Waiting::ForCheckpoint);
        self.checkpoint_due = true;
        if matches!(happening.what, What::ServerApproached | What::Successful) {
            happening.at = self.run().map(|run| run.server);
        }
        if happening.amount == 0 || self.has_lost_subject(&happening) || self.forbids(&happening) {
            self.cancel(&happening);
        } else {
            self.perform(happening);
        }
    }

    pub(crate) fn amend(&mut self, shift: Shift, ctx: Ctx) {
        let change = self.shift(shift, ctx);
        let imminent = self.frames.iter_mut().rev().find_map(|frame| match frame {
            Frame::Imminent(imminent) => Some(&mut imminent.happening),
            _ => None,
        });
        let Some(happening) = imminent else { return };
        let (what, before) = (happening.what, happening.amount);
        happening.amount = before.saturating_add_signed(change);
        if let prevented @ 1.. = before.saturating_sub(happening.amount) {
            self.tell(Event::Prevented(what, prevented));
        }
    }

    pub(crate) fn add_to_imminent(&mut self, also: Effect, ctx: Ctx) {
        if let Some(depth) = self.imminent_depth() {
            self.frames.insert(depth, Frame::Do(also, ctx));
        }
    }

    fn cancel(&mut self, happening: &Happening) {
        if matches!(happening.what, What::SubroutineResolves | What::WhenEncountered) {
            // Its effect lies ready underneath.
            self.frames.pop();
        }
    }

    pub(crate) fn perform(&mut self, happening: Happening) {
        use What::*;
        let Happening { subject, by, .. } = happening;
        let doer = by.unwrap_or(Side::Corp);
        match happening.what {
            CreditsGained => self.gain(Resource::Credits(doer), happening),
            ClicksGained => self.gain(Resource::Clicks(doer), happening),
            TagsTaken => self.gain(Resource::Tags, happening),
            BadPublicityTaken => self.gain(Resource::BadPublicity, happening),
            CreditsLost => self.lose(Resource::Credits(doer), happening),
            ClicksLost => self.lose(Resource::Clicks(doer), happening),
            TagsRemoved => self.lose(Resource::Tags, happening),
            BadPublicityRemoved => self.lose(Resource::BadPublicity, happening),
            Damage => self.damage(happening),
            Drawn => self.draw(doer, happening),
            Advanced => self.advance_card(happening),
            Purged => self.purge_viruses(happening),
            Trashed | Discarded => self.trash(happening),
            Moved | Scored | Stolen | Forfeited => self.move_card(happening),
            Rezzed => self.turn_rezzed(happening),
            Derezzed => self.turn_unrezzed(happening),
            Bypassed => {
                self.abandon_encounter_with(subject);
                self.emit(happening);
            }
            SubroutineResolves => self.announce_subroutine(happening),
            ServerApproached => self.emit(happening),
            WhenEncountered => {}
            TraceBegins => self.set_base_strength(happening.amount),
            Successful => self.succeed(happening),
            Breached => self.breach(happening),
            Accessed => self.begin_access(happening),
            RunStopped => {
                self.emit(happening);
                self.end_run();
            }
            _ => unreachable!("{happening:?} is never imminent"),
        }
    }
}

fn after_pass(imminent: Imminent) -> Option<Imminent> {
    (!imminent.closing).then_some(Imminent { priority: imminent.priority.other(), closing: true, ..imminent })
}
