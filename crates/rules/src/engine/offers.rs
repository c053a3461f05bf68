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
                self.each_known(&install.from, ctx, out, |id, out| {
                    self.install_options(id, install.price, install.spot, ctx, out);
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
            Op::PayForSubroutine(cost) => {
                if self.most_payments(Side::Corp, cost, ctx) > 0 {
                    self.subroutine_options(ctx.it, out);
                }
                optional = true;
            }
            Op::Name(_, types, _) => {
                self.titles_of(*types).chain([Face::UNKNOWN]).for_each(|title| out.add(Move::Name(title)))
            }
            Op::DifferentAction(side) => self.different_actions(*side, out),
            Op::GiveUpRemote => {
                let remotes = self.servers().into_iter().filter(|server| server.is_remote());
                remotes.for_each(|server| out.add(Move::Server(server)));
            }
            &Op::Trash(card, by) => {
                let (trashing, dues) = self.surcharged_trashing(card, by, ctx);
                if self.can_meet(&dues, &trashing) {
                    out.add(Move::Option(0));
                }
                // rule_must_cannot_force_additional_cost
                optional = true;
            }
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

    /// rule_using
    pub(crate) fn note_option_taken(&mut self, side: Side, ctx: Ctx) {
        if ctx.this.get().is_some_and(|source| self.board[source].owner() == side) {
            self.note(Happening::new(What::OptedIn, side).of(ctx.this));
        }
    }

    pub(crate) fn answer_effect(&mut self, side: Side, effect: Effect, ctx: Ctx, mv: &Move) {
        let is_optional = matches!(
            *effect,
            Op::May(..)
                | Op::Number(..)
                | Op::Offer(Offer { obliged: false, .. })
                | Op::Install(Install { optional: true, .. })
                | Op::Play(Play { optional: true, .. })
        );
        if is_optional && !matches!(mv, Move::Pass | Move::Number(0)) {
            self.note_option_taken(side, ctx);
        }
        match (effect.get(), mv) {
            (Op::May(_, then), Move::Option(_)) => self.push(Frame::Do(*then, ctx)),
            (Op::Offer(offer), &Move::Option(index)) => {
                self.push(offer.paid.map_or(Frame::Checkpoint, |paid| Frame::Next(paid, ctx)));
                let cost = &offer.costs[usize::from(index)];
                self.note_clicks(side, cost.clicks);
                self.pay(side, cost, ctx, 1);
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
                self.resolve_chosen_subroutine(group, None, ctx)
            }
            (Op::PayForSubroutine(cost), &Move::Subroutines { group, .. }) => {
                self.resolve_chosen_subroutine(group, Some(cost), ctx)
            }
            (Op::Name(_, _, then), &Move::Name(title)) => {
                self.push(Frame::Do(*then, ctx.noting_title(title)))
            }
            (Op::GiveUpRemote, &Move::Server(server)) => self.give_up_remote(server),
            (&Op::Trash(card, by), Move::Option(_)) => {
                let (trashing, dues) = self.surcharged_trashing(card, by, ctx);
                self.pay_and_propose(&dues, trashing);
            }
            (_, Move::Pass) => {}
            (Op::DifferentAction(_), _) => {
                self.players[side].clicks += 1;
                self.take_action(side, mv);
            }
            _ => unreachable!("{mv:?} does not answer {effect:?}"),
        }
    }
}
