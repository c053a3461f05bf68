//! Resolving a subroutine, in its turn or by an ability.

use super::*;

impl State {
    /// The subroutine at this index of [`State::resolvable`], and its group on the ice.
    fn resolvable_at(&self, card: CardId, index: u8) -> (u8, Subroutine) {
        let added = self.encounter().filter(|encounter| encounter.ice == card).map_or(0, |it| it.added);
        (index.checked_sub(added).unwrap_or(u8::MAX), self.resolvable(card)[usize::from(index)])
    }

    /// Going back to a subroutine that is still resolving would be a loop that changes nothing,
    /// which the Corp has to end (rule_optional_infinite_loop).
    pub(crate) fn subroutine_options(&self, card: CardId, out: &mut Choices) {
        for index in 0..self.resolvable(card).len() as u8 {
            if !self.frames.contains(&Frame::Resolving { card, group: self.resolvable_at(card, index).0 }) {
                out.add(Move::Subroutines { group: index, count: 1 });
            }
        }
    }

    /// Whether the instruction in hand is part of a subroutine of this card.
    pub(crate) fn is_in_subroutine_of(&self, source: CardId) -> bool {
        let begins = |frame: &&Frame| {
            matches!(frame, Frame::Resolving { .. } | Frame::React { .. } | Frame::Imminent(_))
        };
        matches!(self.frames.iter().rfind(begins), Some(&Frame::Resolving { card, .. }) if card == source)
    }
}

impl Engine<'_> {
    /// Gives the happening that will set it going.
    fn ready_subroutine(&mut self, card: CardId, group: u8, subroutine: Subroutine) -> Happening {
        self.push(Frame::Resolving { card, group });
        self.push(Frame::Next(subroutine.effect, Ctx::of(card)));
        let resolves = Happening::new(What::SubroutineResolves, Side::Corp).of(card);
        if subroutine.printed { resolves.how(How::Printed) } else { resolves }
    }

    pub(crate) fn resolve_subroutine(&mut self, card: CardId, group: u8, subroutine: Subroutine) {
        let resolves = self.ready_subroutine(card, group, subroutine);
        self.propose(resolves);
    }

    /// One of `It`. It is chosen before the cost is paid, which may take the ice away.
    pub(crate) fn resolve_chosen_subroutine(&mut self, index: u8, cost: Option<&Cost>, ctx: Ctx) {
        let (group, subroutine) = self.resolvable_at(ctx.it, index);
        let Some(cost) = cost else { return self.resolve_subroutine(ctx.it, group, subroutine) };
        let resolves = self.ready_subroutine(ctx.it, group, subroutine);
        self.push(Frame::Propose(resolves));
        self.push(Frame::Checkpoint);
        self.pay(Side::Corp, cost, ctx, 1);
    }

    pub(crate) fn announce_subroutine(&mut self, happening: Happening) {
        let Some(&Frame::Next(effect, _)) = self.frames.last() else { unreachable!("its effect lies ready") };
        self.tell(Event::Subroutine(happening.subject, effect));
        self.emit(happening);
    }

    pub(crate) fn replace_subroutine(&mut self, other: Effect) {
        if let Some(depth) = self.imminent_depth()
            && self.imminent().is_some_and(|happening| happening.what == What::SubroutineResolves)
            && let Frame::Next(effect, _) = &mut self.frames[depth - 1]
        {
            *effect = other;
        }
    }
}
