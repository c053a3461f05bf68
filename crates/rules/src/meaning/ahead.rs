//! What is left to do of the action, or the ability, that is under way.

use super::Outline;
use crate::frame::Frame;
use crate::vocab::{Effect, Op};
use crate::{CardId, Ctx, State, What};

impl State {
    /// An outline for each instruction that has yet to resolve, with its source, or with the card
    /// that a basic action is installing. `None` in a run, and wherever something is half done that
    /// no outline would cover.
    pub fn work_ahead(&self) -> Option<Vec<(CardId, Outline)>> {
        let of = |effect: Effect, ctx: Ctx| Some((ctx.this.get()?, effect.outline()));
        let mut ahead = Vec::new();
        for frame in &self.frames {
            match *frame {
                Frame::Do(effect, ctx)
                | Frame::Next(effect, ctx)
                | Frame::Modes { effect, ctx, .. }
                | Frame::Picking { effect, ctx, picked: 0 } => ahead.push(of(effect, ctx)?),
                Frame::ClearLikeCards(installation) | Frame::Divide(installation) => {
                    ahead.push((installation.card, Outline::Causes(What::Installed, None, None)));
                    if let Some(Op::Install(install)) = installation.by.map(Effect::get) {
                        let waiting = install.when_installed.map(|ability| ability.reaction());
                        for effect in install.then.map(Some).into_iter().chain(waiting) {
                            ahead.push(of(effect?, installation.ctx)?);
                        }
                    }
                }
                Frame::Checkpoint
                | Frame::Window(_)
                | Frame::React { .. }
                | Frame::Release
                | Frame::Hide
                | Frame::FinishPlay { .. }
                | Frame::FinishAction { .. }
                | Frame::Resolved(_) => {}
                _ => return None,
            }
        }
        for pending in &self.pending {
            ahead.push(of(pending.ability.reaction()?, pending.ctx)?);
        }
        let is_whole = self.run().is_none() && !ahead.iter().any(|entry| entry.1.repeats_itself());
        is_whole.then_some(ahead)
    }
}
