//! Runs the game from one decision or chance node to the next.
//!
//! A handler first pushes what must come after it, then does its work, which may push more.

mod access;
mod actions;
mod breach;
mod chance;
mod checkpoint;
mod choices;
mod contest;
mod encounter;
mod hidden;
mod ice;
mod imminent;
mod install;
mod instructions;
mod memory;
mod offers;
mod pay;
mod pick;
mod play;
mod remotes;
mod resources;
mod rez;
mod run;
mod subroutines;
mod transfer;
mod triggers;
mod turn;
mod window;

pub use chance::Luck;
pub use choices::Prompt;
pub(crate) use imminent::INTERRUPTIBLE;
pub use pay::Source;

use crate::frame::*;
use crate::vocab::*;
use crate::*;

/// Handles are 16 bits, and a step makes only a few.
const MAX_HANDLES: usize = 60_000;

pub(crate) struct Engine<'a> {
    state: &'a mut State,
    log: Option<&'a mut dyn Log>,
}

impl std::ops::Deref for Engine<'_> {
    type Target = State;
    fn deref(&self) -> &State {
        self.state
    }
}

impl std::ops::DerefMut for Engine<'_> {
    fn deref_mut(&mut self) -> &mut State {
        self.state
    }
}

/// What the game needs after a step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flow {
    Go,
    Ask(Side),
    Chance,
}

impl State {
    /// Makes a legal move, and runs on to the next real decision or chance node.
    pub fn play(&mut self, mv: &Move) {
        Engine { state: self, log: None }.decide(mv);
    }

    pub fn play_logged(&mut self, mv: &Move, log: &mut dyn Log) {
        Engine { state: self, log: Some(log) }.decide(mv);
    }

    /// Takes one of [`State::chances`].
    pub fn resolve(&mut self, luck: Luck) {
        Engine { state: self, log: None }.take_luck(luck);
    }

    pub fn resolve_logged(&mut self, luck: Luck, log: &mut dyn Log) {
        Engine { state: self, log: Some(log) }.take_luck(luck);
    }

    pub(crate) fn begin<'a>(&'a mut self, log: Option<&'a mut dyn Log>) {
        Engine { state: self, log }.advance();
    }
}

impl Engine<'_> {
    fn decide(&mut self, mv: &Move) {
        let Status::Decision(side) = self.status else { unreachable!("a move is made at a decision") };
        self.working();
        self.tell(Event::Chose { side, mv, forced: false });
        self.apply(side, mv);
        self.advance();
    }

    fn take_luck(&mut self, luck: Luck) {
        self.working();
        self.apply_luck(luck);
        self.advance();
    }

    fn advance(&mut self) {
        // A window that offers nothing leaves the static conditions as they were just found.
        let mut is_unchanged = false;
        while !matches!(self.status, Status::Over(_)) {
            if (self.checkpoint_due || !is_unchanged && self.game.table_hooks.has(Uses::Watches))
                && self.frames.last().is_none_or(Frame::follows_checkpoint)
            {
                self.working();
                self.checkpoint();
                if matches!(self.status, Status::Over(_)) {
                    return;
                }
            }
            debug_assert!(self.board.len() > 300 || self.knows_its_influences());
            if !self.groups.is_empty() {
                self.disband_finished();
            }
            if self.board.len().max(self.frames.len()) > MAX_HANDLES {
                return self.finish(Outcome::TooLarge);
            }
            self.working();
            is_unchanged = self.game.table_hooks.has(Uses::Watches)
                && matches!(self.frames.last(), Some(Frame::Window(_)))
                && self.encounters.is_empty();
            match self.step_once() {
                Flow::Go => {}
                Flow::Chance => match self.certainty() {
                    Some(only) => self.apply_luck(only),
                    None => return self.status = Status::Chance,
                },
                Flow::Ask(side) => {
                    self.status = Status::Decision(side);
                    // These ask only when there is a choice.
                    if matches!(self.frames.last(), None | Some(Frame::Run | Frame::Window(_))) {
                        return;
                    }
                    let mut choices = Choices::default();
                    self.list_choices(&mut choices);
                    let Some(mv) = choices.forced() else { return };
                    self.working();
                    self.tell(Event::Chose { side, mv, forced: true });
                    self.apply(side, mv);
                }
            }
        }
    }

    /// Does the top frame's work. A frame that needs a decision or chance stays on top.
    #[inline(always)]
    fn step_once(&mut self) -> Flow {
        let Some(frame) = self.frames.last() else { return self.timing_steps() };
        match *frame {
            Frame::Run => return self.timing_steps(),
            Frame::Window(window) => return self.window_step(window),
            Frame::React { window } => return self.reaction_step(window),
            Frame::Imminent(imminent) => return self.imminent_step(imminent),
            Frame::Deal { .. } | Frame::Settle { .. } | Frame::Random { .. } | Frame::Mark => {
                return Flow::Chance;
            }
            Frame::Discard { side, .. } | Frame::Trace { bidder: side, .. } => return Flow::Ask(side),
            Frame::Psi { first_bid, .. } => return Flow::Ask(self.psi_bidder(first_bid)),
            Frame::PayToRez { .. } | Frame::Divide(_) => return Flow::Ask(Side::Corp),
            Frame::ChooseX(playing) => return Flow::Ask(self.board[playing.card].owner()),
            _ => {}
        }
        let frame = self.frames.pop().expect("it was there above");
        match self.work(frame) {
            None => Flow::Go,
            Some(side) => {
                self.push(frame);
                Flow::Ask(side)
            }
        }
    }

    /// Most steps of a turn or a run set nothing off, and then the next can follow at once.
    fn timing_steps(&mut self) -> Flow {
        loop {
            let flow = match self.frames.last() {
                None => self.turn_step(),
                Some(Frame::Run) => self.run_step(),
                Some(_) => return Flow::Go,
            };
            let needs_care = self.may_change_at_checkpoint() || !self.groups.is_empty() || self.log.is_some();
            if flow != Flow::Go || needs_care || matches!(self.status, Status::Over(_)) {
                return flow;
            }
        }
    }

    /// Does the work of a popped frame, or returns who must decide first.
    fn work(&mut self, frame: Frame) -> Option<Side> {
        match frame {
            Frame::Do(effect, ctx) => return effect.get().resolve(self, effect, ctx),
            Frame::Next(effect, ctx) | Frame::ThisWay { then: effect, ctx, .. } => {
                self.push(Frame::Do(effect, ctx))
            }
            Frame::Propose(happening) if self.has_lost_subject(&happening) => {}
            Frame::Propose(happening) => self.propose(happening),
            Frame::Perform(happening) => self.perform(happening),
            Frame::Modes { effect, taken, .. } => return self.modes_chooser(effect, taken),
            Frame::Picking { effect, ctx, picked } => return self.picking_step(effect, ctx, picked),
            Frame::Pay { bill, source, how } => return self.pay_step(bill, source, how),
            Frame::ClearLikeCards(installation) => return self.like_cards_step(installation),
            Frame::Breach { .. } => return self.breach_step(),
            Frame::Access(card, step) => return self.access_step(card, step),
            Frame::FreeMemory => return self.memory_step(),
            Frame::BreakSpare { .. } => return self.encounter().map(|_| Side::Runner),
            Frame::Repeat { left: 0, .. } | Frame::Resolving { .. } | Frame::Checkpoint | Frame::Batch => {}
            Frame::Repeat { effect, ctx, left } => {
                self.push(Frame::Repeat { effect, ctx, left: left - 1 });
                self.push(Frame::Do(effect, ctx));
            }
            Frame::Land(trashing, _) if self.has_lost_subject(&trashing) => {}
            Frame::Land(trashing, faceup) => self.land(trashing, faceup),
            Frame::FinishAction { tally, times } => self.finish_counted_action(tally, times),
            Frame::Resolved(card) => {
                self.note(Happening::new(What::Resolved, self.turn).of(card).how(How::Action))
            }
            Frame::Release => self.together -= 1,
            Frame::Hide => self.board.clear_flags(Flags::SHOWN_TO_CORP | Flags::SHOWN_TO_RUNNER),
            Frame::Show(card) => self.show_own(card),
            Frame::Draw { side, left, aside } => self.draw_step(side, left, aside),
            Frame::TakeDrawn { side, cards } => self.take_drawn(side, cards),
            Frame::Hurt(damage) => self.hurt_step(damage),
            Frame::Install { installation, spent, kept_discount } => {
                self.finish_install(installation, spent, kept_discount)
            }
            Frame::Play { playing, x } => self.resolve_play(playing, x),
            Frame::FinishPlay { card, remove } => self.finish_play(card, remove),
            Frame::Rez(card) => self.rez(card),
            Frame::BeginRun { server, by, ctx } => self.begin_run(server, by, ctx),
            Frame::Encounter(opened) => self.encounter_step(opened),
            Frame::Break { group, count, spare, source } => self.break_group(group, count, spare, source),
            Frame::BreakAllBut { keep, source } => self.break_all_but(keep, source),
            Frame::Boost { card, amount } => self.boost(card, amount),
            Frame::Weaken(amount) => self.weaken(amount),
            Frame::ResumeAccess(card, zone) => self.resume_access(card, zone),
            Frame::AccessNextInRd => self.access_next_in_rd(),
            Frame::BeginBreach(server) => self.begin_breach(server),
            Frame::TraceResult { success, ctx, successful } => self.finish_trace(success, ctx, successful),
            Frame::PsiResult { outcome, ctx } => self.finish_psi(outcome, ctx),
            Frame::Run
            | Frame::Window(_)
            | Frame::React { .. }
            | Frame::Deal { .. }
            | Frame::Settle { .. }
            | Frame::Random { .. }
            | Frame::Discard { .. }
            | Frame::Trace { .. }
            | Frame::Psi { .. }
            | Frame::Imminent(_)
            | Frame::Mark
            | Frame::Divide(_)
            | Frame::ChooseX(_)
            | Frame::PayToRez { .. } => unreachable!("these are never popped unanswered"),
        }
        None
    }

    pub(crate) fn push(&mut self, frame: Frame) {
        self.state.frames.push(frame);
    }

    #[inline]
    fn push_some(&mut self, frame: Option<Frame>) {
        if let Some(frame) = frame {
            self.push(frame);
        }
    }

    pub(crate) fn push_effect(&mut self, effect: Option<Effect>, ctx: Ctx) {
        self.push_some(effect.map(|effect| Frame::Do(effect, ctx)));
    }

    fn push_next(&mut self, instruction: Option<Effect>, ctx: Ctx) {
        self.push_some(instruction.map(|effect| Frame::Next(effect, ctx)));
    }

    /// No one sees an order in what is pushed next.
    fn all_at_once(&mut self) {
        self.together += 1;
        self.push(Frame::Release);
    }

    #[inline]
    fn tell(&mut self, event: Event) {
        if let Some(log) = &mut self.log {
            log.event(self.state, event);
        }
    }

    #[inline]
    fn working(&mut self) {
        if let Some(log) = &mut self.log {
            log.working(self.state);
        }
    }

    fn finish(&mut self, outcome: Outcome) {
        if !matches!(self.status, Status::Over(_)) {
            self.status = Status::Over(outcome);
        }
    }

    /// Ends the line as unknown rather than let a number grow to where it could saturate.
    fn checked_sum(&mut self, a: u64, b: u64) -> u64 {
        let sum = a.saturating_add(b);
        if sum >= i64::MAX as u64 {
            self.finish(Outcome::TooLarge);
        }
        sum
    }
}
