//! Resolves one instruction of an ability.

use super::*;

impl State {
    pub(super) fn effect_options(&self, effect: Effect, ctx: Ctx, out: &mut Choices) {
        let mut optional = false;
        match effect.get() {
            Op::May(..) => {
                out.add(Move::Option(0));
                optional = true;
            }
            Op::Offer { payer, costs, .. } => {
                let payable = (0..).zip(*costs).filter(|(_, cost)| self.most_payments(*payer, cost, ctx) > 0);
                payable.for_each(|(index, _)| out.add(Move::Option(index)));
                optional = true;
            }
            Op::Number { most, .. } => out.add_range(Move::Number(0), self.amount(*most, ctx)),
            Op::Install(install) => {
                let servers = self.servers();
                self.each_known(&install.from, ctx, out, |id, out| {
                    self.install_options(id, install.price, install.spot, ctx, &servers, out);
                });
                optional = install.optional;
            }
            Op::Play { from, price, optional: may, .. } => {
                self.each_known(from, ctx, out, |id, out| {
                    if self.can_play(id, *price, 0) {
                        out.add(Move::Play(id));
                        // rule_inherent_and_additional_cost
                        optional |= *price != Price::Free && self.def(id).extra_play_cost.is_some();
                    }
                });
                optional |= may;
            }
            Op::Run { servers, limit, .. } => {
                self.run_targets(*servers, *limit).for_each(|server| out.add(Move::Run(server)))
            }
            Op::Relocate { upgrade, .. } => {
                let upgrade = self.which(*upgrade, ctx).expect("checked before asking");
                let open = self.servers().into_iter().filter(|&server| self.can_relocate(upgrade, server));
                open.for_each(|server| out.add(Move::Server(server)));
            }
            Op::RearrangeIce => out.rearrange = self.zone(Zone::Ice).len() > 1,
            Op::ResolveSubroutine => self.subroutine_options(ctx.it, out),
            _ => unreachable!("no other effect asks"),
        }
        if optional || out.list.is_empty() {
            out.add(Move::Pass);
        }
    }

    /// Visits the matching cards whose faces are known, and lists the others as open.
    fn each_known(
        &self,
        filter: &Filter,
        ctx: Ctx,
        out: &mut Choices,
        mut visit: impl FnMut(CardId, &mut Choices),
    ) {
        self.each_distinct(filter, ctx, |id, _| {
            if self.board[id].is_unknown() { out.add_open(id) } else { visit(id, out) }
        });
    }
}

impl Engine<'_> {
    /// Returns who must decide, if the instruction offers a choice.
    pub(super) fn resolve_effect(&mut self, effect: Effect, ctx: Ctx) -> Option<Side> {
        let retry = Frame::Do(effect, ctx);
        match *effect.get() {
            Op::May(side, _) | Op::Offer { payer: side, .. } | Op::Number { chooser: side, .. } => {
                return Some(side);
            }
            Op::Install(Install { side, optional, .. }) | Op::Play { side, optional, .. } => {
                if !optional && self.game.unseen.is_some() {
                    let mut choices = Choices::default();
                    self.effect_options(effect, ctx, &mut choices);
                    if self.settle_obligation(&choices, retry) {
                        return None;
                    }
                }
                return Some(side);
            }
            Op::Run { .. } => return self.run().is_none().then_some(Side::Runner),
            Op::RearrangeIce => return Some(self.board[ctx.this].owner()),
            Op::ResolveSubroutine => return self.is_rezzed(ctx.it).then_some(Side::Corp),
            Op::Relocate { upgrade, beside } => return self.relocate_step(upgrade, beside, ctx, retry),

            Op::Seq(parts) => parts.iter().rev().for_each(|&part| self.push(Frame::Do(part, ctx))),
            Op::AtOnce(all) => {
                self.all_at_once();
                self.push(Frame::Do(all, ctx));
            }
            Op::If(ref cond, then, otherwise) => {
                self.push_effect(if self.holds(cond, ctx) { Some(then) } else { otherwise }, ctx)
            }
            Op::With(amount, then) => self.push(Frame::Do(then, ctx.noting(self.amount(amount, ctx)))),
            Op::Repeat(times, effect) => {
                self.push(Frame::Repeat { effect, ctx, left: self.amount(times, ctx) })
            }
            Op::Choose { .. } => self.push(Frame::Modes { effect, ctx, taken: 0 }),
            Op::Pick(_) => self.push(Frame::Picking { effect, ctx, picked: 0 }),
            Op::Each(ref filter, each) => self.each_matching(filter, each, ctx),
            Op::Random(hand, then) if !self.zone(Zone::hand(hand)).is_empty() => {
                self.push(Frame::Random { hand, purpose: RandomUse::Effect(then), ctx });
            }
            Op::Top(deck, then) if !self.zone(Zone::deck(deck)).is_empty() => {
                let top = self.card_at(deck, 0, false, retry)?;
                self.push(Frame::Do(then, ctx.about(top)));
            }
            Op::Random(..) | Op::Top(..) => {}

            Op::Gain(resource, amount) => self.gain(resource, self.amount(amount, ctx), ctx.this),
            Op::Lose(resource, amount) => self.lose(resource, self.amount(amount, ctx)),
            Op::Spend(side, amount) => self.charge(side, self.amount(amount, ctx)),
            Op::Draw(side, cards) => self.draw(side, self.amount(cards, ctx)),
            Op::Damage { harm, amount, suffers, then } => {
                self.damage(
                    harm,
                    self.amount(amount, ctx),
                    if suffers { Side::Runner } else { Side::Corp },
                    then,
                    ctx,
                );
            }
            Op::Trace { base, success } => {
                self.push(Frame::Trace { success, ctx, strength: base, bidder: Side::Corp })
            }
            Op::Psi(differ) => self.push(Frame::Psi { differ, ctx, first_bid: None }),

            Op::Place(card, counter, count) => {
                self.place_counters(self.which(card, ctx)?, counter, self.amount(count, ctx))
            }
            Op::Remove(card, counter, count) => {
                self.remove_counters(self.which(card, ctx)?, counter, self.amount(count, ctx))
            }
            Op::SetSecretly(setting) => {
                self.board.set_counter(ctx.this, Counter::Setting, setting);
                self.board[ctx.this].flags -= Flags::FLIPPED;
            }
            Op::Mark(flags) => self.board[ctx.this].flags |= flags,
            Op::Flip => {
                self.board[ctx.this].flags ^= Flags::FLIPPED;
                self.tell(Event::Flipped(ctx.this));
                self.emit(Trigger::Flipped, ctx.this, 0);
            }
            Op::Purge => self.purge(),

            Op::Put(card, place) => self.put(self.which(card, ctx)?, place, ctx, retry),
            Op::Trash { card, by, revealed } => {
                let by = by.unwrap_or_else(|| self.board[ctx.this].owner());
                let id = self.which(card, ctx)?;
                // "Trash this" does not reach a card that has since gone back to a hand or deck.
                if card != Which::This || revealed || self.board[id].zone.is_on_table() {
                    self.trash(id, if revealed { Trashing::Revealed(by) } else { Trashing::By(by) });
                }
            }
            Op::Forfeit(card) => self.forfeit(self.which(card, ctx)?),
            Op::Reveal(card) => self.reveal(self.which(card, ctx)?, retry),
            Op::Look { viewer, deck, cards, then } => {
                self.look(viewer, deck, cards, Frame::Do(then, ctx), retry)
            }
            Op::RevealHand(side, then) => self.reveal_hand(side, Frame::Do(then, ctx), retry),
            Op::Browse(side) => self.browse(side, retry),
            Op::Shuffle(side) => self.shuffle(side),

            Op::Rez { discount, then } => self.rez_by_ability(discount, then, ctx, retry),
            Op::Derez(card) => self.derez(self.which(card, ctx)?),
            Op::TurnFaceup(card) => {
                let id = self.which(card, ctx)?;
                self.board[id].flags |= Flags::FACEUP;
                self.note_faceup(id);
                self.tell(Event::Shown(id, None));
            }
            Op::Swap(first, second) => self.swap(self.which(first, ctx)?, self.which(second, ctx)?),
            Op::HostOnIt if self.board[ctx.this].zone == Zone::Rig => self.board[ctx.this].host = ctx.it,
            Op::HostOnIt => {}

            Op::EndRun => self.corp_ends_run(),
            Op::JackOut => self.end_run(),
            Op::Bypass => self.bypass(),
            Op::MoveToOutermost(server) => self.move_to_outermost(server),
            Op::ChangeAttackedServer(server) => self.run.as_mut()?.server = server,
            Op::InsteadOfBreach(instead) => self.run.as_mut()?.instead_of_breach = Some((instead, ctx)),
            Op::ExtraAccesses(cards) => {
                let cards = self.amount(cards, ctx);
                let extra = &mut self.run.as_mut()?.extra_accesses;
                *extra = extra.saturating_add(cards);
            }
            Op::Access(card) => self.push(Frame::Access(self.which(card, ctx)?, AccessStep::Begin)),
            Op::AddSubroutine(effect) => {
                let first = Subroutine { effect, left: 1, printed: false };
                self.run.as_mut()?.encounter.as_mut()?.subroutines.insert(0, first);
            }
            Op::Linger(ability, until) => self.linger(ability, ctx, until),
        }
        None
    }

    fn linger(&mut self, ability: Ability, ctx: Ctx, until: Until) {
        let effect = Lingering { ability, ctx, until };
        // The same delayed ability twice over would only do its work twice.
        let repeats = matches!(ability.kind, Kind::Triggered { .. }) && self.lingering.contains(&effect);
        if !repeats && (until == Until::TurnEnds || self.run().is_some()) {
            self.lingering.push(effect);
        }
    }

    pub(super) fn answer_effect(&mut self, effect: Effect, ctx: Ctx, mv: &Move) {
        match (*effect.get(), mv) {
            (Op::May(_, then), Move::Option(_)) => self.push(Frame::Do(then, ctx)),
            (Op::Offer { payer, costs, paid, .. }, &Move::Option(index)) => {
                self.push_effect(paid, ctx);
                self.pay(payer, &costs[usize::from(index)], ctx, 1);
            }
            (Op::Offer { unpaid: otherwise, .. } | Op::Install(Install { otherwise, .. }), Move::Pass) => {
                self.push_effect(otherwise, ctx);
            }
            (Op::Number { then, .. }, &Move::Number(number)) => {
                self.push(Frame::Do(then, ctx.noting(number)))
            }
            (Op::Install(install), &Move::Install { card, to }) => {
                self.begin_install(card, to, install.price, Some(effect), ctx)
            }
            (Op::Play { price, then_remove, .. }, &Move::Play(card)) => {
                self.play_card(card, price, 0, then_remove)
            }
            (Op::Run { servers, limit, riders }, &Move::Run(server)) => {
                let targets = self
                    .run_targets(servers, limit)
                    .fold(Servers::empty(), |all, server| all | server.kind());
                self.begin_run(server, targets, riders, ctx);
            }
            (Op::Relocate { upgrade, .. }, &Move::Server(server)) => {
                self.relocate(self.which(upgrade, ctx).expect("checked before asking"), server);
            }
            (Op::RearrangeIce, Move::Arrange(order)) => self.rearrange(order),
            (Op::ResolveSubroutine, &Move::Subroutines { group, .. }) => {
                let subroutine = self.subroutines(ctx.it).nth(usize::from(group)).expect("the move is legal");
                self.resolve_subroutine(ctx.it, group, subroutine.effect);
            }
            (_, Move::Pass) => {}
            _ => unreachable!("{mv:?} does not answer {effect:?}"),
        }
    }
}
