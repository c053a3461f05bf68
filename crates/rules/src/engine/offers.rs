//! The moves of the words that offer a choice.

use super::*;

impl State {
    pub(crate) fn effect_options(&self, effect: Effect, ctx: Ctx, out: &mut Choices) {
        let mut optional = false;
        match effect.get() {
            Op::May(..) => {
                out.add(Move::Option(0));
                optional = true;
            }
            Op::Offer(Offer { payer, costs, obliged, .. }) => {
                let payable = (0..).zip(*costs).filter(|(_, cost)| self.most_payments(*payer, cost, ctx) > 0);
                payable.for_each(|(index, _)| out.add(Move::Option(index)));
                optional = !obliged;
            }
            Op::Number(_, most, _) => out.add_range(Move::Number(0), self.amount(*most, ctx)),
            Op::Install(install) => {
                let servers = self.servers();
                self.each_known(&install.from, ctx, out, |id, out| {
                    self.install_options(id, install.price, install.spot, ctx, &servers, out);
                });
                optional = install.optional
                    || self.game.hooks.has(Uses::DearerInstalls)
                        && out
                            .list
                            .iter()
                            .any(|choice| self.may_decline_install(&choice.first, install.price));
            }
            Op::Play(Play { from, price, optional: may, .. }) => {
                self.each_known(from, ctx, out, |id, out| {
                    let playing = self.playing(id, *price, 0);
                    if self.can_play(playing) {
                        out.add(Move::Play(id));
                        // rule_inherent_and_additional_cost
                        optional |= self.play_dues(playing, 0).has_additional;
                    }
                });
                optional |= may;
            }
            Op::Run(site, _) => {
                for server in self.run_targets(site, ctx) {
                    let run = Happening::new(What::RunBegins, Side::Runner).at(server);
                    let dues = self.dues(&run, 0, 0, 0, 0);
                    if !self.forbids(&run) && self.can_meet(&dues, &run) {
                        out.add(Move::Run(server));
                        optional |= dues.has_additional;
                    }
                }
            }
            Op::Relocate(upgrade, _) => {
                let upgrade = self.which(*upgrade, ctx).expect("checked before asking");
                let open = self.servers().into_iter().filter(|&server| self.can_relocate(upgrade, server));
                open.for_each(|server| out.add(Move::Server(server)));
            }
            Op::ChooseServer => self.servers().into_iter().for_each(|server| out.add(Move::Server(server))),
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
    /// For an installation or a play. Gives who must decide, unless a `?` must be dealt first.
    pub(crate) fn ask_if_able(
        &mut self,
        side: Side,
        optional: bool,
        effect: Effect,
        ctx: Ctx,
    ) -> Option<Side> {
        if !optional && self.game.has_unseen {
            let mut choices = Choices::default();
            self.effect_options(effect, ctx, &mut choices);
            if self.settle_obligation(&choices, Frame::Do(effect, ctx)) {
                return None;
            }
        }
        Some(side)
    }

    pub(crate) fn answer_effect(&mut self, effect: Effect, ctx: Ctx, mv: &Move) {
        match (effect.get(), mv) {
            (Op::May(_, then), Move::Option(_)) => self.push(Frame::Do(*then, ctx)),
            (Op::Offer(offer), &Move::Option(index)) => {
                self.push(offer.paid.map_or(Frame::Checkpoint, |paid| Frame::Next(paid, ctx)));
                self.pay(offer.payer, &offer.costs[usize::from(index)], ctx, 1);
            }
            (
                Op::Offer(Offer { unpaid: otherwise, .. }) | Op::Install(Install { otherwise, .. }),
                Move::Pass,
            ) => {
                self.push_next(*otherwise, ctx);
            }
            (Op::Number(_, _, then), &Move::Number(number)) => {
                self.push(Frame::Do(*then, ctx.noting(number)))
            }
            (Op::Install(install), &Move::Install { card, to }) => {
                self.begin_install(card, to, install.price, Some(effect), ctx)
            }
            (Op::Play(play), &Move::Play(card)) => {
                self.play_card(self.playing(card, play.price, 0), play.then_remove)
            }
            (Op::Run(..), &Move::Run(server)) => self.pay_to_run(server, 0, Some(effect), ctx),
            (Op::Relocate(upgrade, _), &Move::Server(server)) => {
                self.relocate(self.which(*upgrade, ctx).expect("checked before asking"), server);
            }
            (Op::ChooseServer, &Move::Server(server)) => {
                self.choose_to_remember(ctx.this, Chosen::Server(server))
            }
            (Op::RearrangeIce, Move::Arrange(order)) => self.rearrange(order),
            (Op::ResolveSubroutine, &Move::Subroutines { group, .. }) => {
                self.resolve_subroutine(ctx.it, group, self.subroutines(ctx.it)[usize::from(group)]);
            }
            (_, Move::Pass) => {}
            _ => unreachable!("{mv:?} does not answer {effect:?}"),
        }
    }
}
