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
mod effects;
mod encounter;
mod hidden;
mod ice;
mod install;
mod pay;
mod pick;
mod play;
mod resources;
mod rez;
mod run;
mod transfer;
mod turn;
mod window;

pub use chance::Luck;
pub use choices::Prompt;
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
enum Flow {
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
        self.tell(Event::Chose { side, mv, forced: false });
        self.apply(side, mv);
        self.advance();
    }

    fn take_luck(&mut self, luck: Luck) {
        self.apply_luck(luck);
        self.advance();
    }

    fn advance(&mut self) {
        while !matches!(self.status, Status::Over(_)) {
            if self.checkpoint_due && self.hold == 0 {
                self.checkpoint();
                continue;
            }
            if self.board.len().max(self.frames.len()) > MAX_HANDLES {
                return self.finish(Outcome::TooLarge);
            }
            match self.step_once() {
                Flow::Go => {}
                Flow::Chance => match self.chances()[..] {
                    [only] => self.apply_luck(only),
                    _ => return self.status = Status::Chance,
                },
                Flow::Ask(side) => {
                    self.status = Status::Decision(side);
                    // These ask only when there is a choice.
                    if matches!(self.frames.last(), None | Some(Frame::Run | Frame::Window(_))) {
                        return;
                    }
                    let choices = self.choices();
                    let Some(mv) = choices.forced() else { return };
                    self.tell(Event::Chose { side, mv, forced: true });
                    self.apply(side, mv);
                }
            }
        }
    }

    /// Does the top frame's work. A frame that needs a decision or chance stays on top.
    fn step_once(&mut self) -> Flow {
        let Some(&frame) = self.frames.last() else { return self.turn_step() };
        match frame {
            Frame::Run => return self.run_step(),
            Frame::Window(window) => return self.window_step(window),
            Frame::React { window } => return self.reaction_step(window),
            Frame::Deal { .. } | Frame::Settle { .. } | Frame::Random { .. } => return Flow::Chance,
            Frame::Discard { side, .. } | Frame::Trace { bidder: side, .. } => return Flow::Ask(side),
            Frame::Psi { first_bid, .. } => return Flow::Ask(self.psi_bidder(first_bid)),
            Frame::PayToRez { .. } => return Flow::Ask(Side::Corp),
            _ => {}
        }
        self.frames.pop();
        match self.work(frame) {
            None => Flow::Go,
            Some(side) => {
                self.push(frame);
                Flow::Ask(side)
            }
        }
    }

    /// Does the work of a popped frame, or returns who must decide first.
    fn work(&mut self, frame: Frame) -> Option<Side> {
        match frame {
            Frame::Do(effect, ctx) => return self.resolve_effect(effect, ctx),
            Frame::Modes { effect, taken, .. } => return self.modes_chooser(effect, taken),
            Frame::Picking { effect, ctx, picked } => return self.picking_step(effect, ctx, picked),
            Frame::Pay { bill, source, outside, stealth } => {
                return self.pay_step(bill, source, outside, stealth);
            }
            Frame::ClearLikeCards(installation) => return self.like_cards_step(installation),
            Frame::Breach { .. } => return self.breach_step(),
            Frame::Access(card, step) => return self.access_step(card, step),
            Frame::FreeMemory => return (self.memory_used() > self.memory_limit()).then_some(Side::Runner),
            Frame::BreakSpare { .. } => return self.encounter().map(|_| Side::Runner),
            Frame::Repeat { left: 0, .. } | Frame::Resolving { .. } => {}
            Frame::Repeat { effect, ctx, left } => {
                self.push(Frame::Repeat { effect, ctx, left: left - 1 });
                self.push(Frame::Do(effect, ctx));
            }
            Frame::Release => self.hold -= 1,
            Frame::Hide => self.board.clear_flags(Flags::SHOWN_TO_CORP | Flags::SHOWN_TO_RUNNER),
            Frame::Show(card) => self.show_own(card),
            Frame::Draw { side, left } => self.draw_step(side, left),
            Frame::Hurt { left, purpose, ctx } => self.hurt_step(left, purpose, ctx),
            Frame::Trash(card, how) => self.trash(card, how),
            Frame::Install { installation, spent, unused_discount } => {
                self.finish_install(installation, spent, unused_discount);
            }
            Frame::Play { card, from_hand } => self.resolve_play(card, from_hand),
            Frame::FinishPlay { card, remove } => self.finish_play(card, remove),
            Frame::Rez(card) => self.rez(card),
            Frame::Score(card) => self.score(card),
            Frame::Break { group, count, spare, source } => self.break_group(group, count, spare, source),
            Frame::BreakAllBut { keep, source } => self.break_all_but(keep, source),
            Frame::Boost { card, amount } => self.boost(card, amount),
            Frame::Weaken(amount) => self.weaken(amount),
            Frame::AccessNextInRd => self.access_next_in_rd(),
            Frame::BeginBreach => self.begin_breach(),
            Frame::TraceResult { success, ctx, successful } => self.finish_trace(success, ctx, successful),
            Frame::PsiResult { differ, ctx, differed } => self.finish_psi(differ, ctx, differed),
            Frame::Run
            | Frame::Window(_)
            | Frame::React { .. }
            | Frame::Deal { .. }
            | Frame::Settle { .. }
            | Frame::Random { .. }
            | Frame::Discard { .. }
            | Frame::Trace { .. }
            | Frame::Psi { .. }
            | Frame::PayToRez { .. } => unreachable!("these are never popped unanswered"),
        }
        None
    }

    fn push(&mut self, frame: Frame) {
        self.state.frames.push(frame);
    }

    fn push_effect(&mut self, effect: Option<Effect>, ctx: Ctx) {
        if let Some(effect) = effect {
            self.push(Frame::Do(effect, ctx));
        }
    }

    /// Whatever is pushed next happens at once, with no checkpoint until it is all done.
    fn all_at_once(&mut self) {
        self.hold += 1;
        self.push(Frame::Release);
    }

    #[inline]
    fn tell(&mut self, event: Event) {
        if let Some(log) = &mut self.log {
            log.event(self.state, event);
        }
    }

    fn tally(&mut self, tally: Tally) {
        if self.game.hooks.tallies & tally.bit() != 0 {
            self.history.add(tally, 1);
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
