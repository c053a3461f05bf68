//! Installing (sec_steps_installing), and moving upgrades.

use super::transfer::Landing;
use super::*;
use smallvec::SmallVec;

impl State {
    pub(crate) fn programs(&self) -> impl Iterator<Item = CardId> + '_ {
        self.zone(Zone::Rig).iter().copied().filter(|&id| self.def(id).is(Types::PROGRAM))
    }

    /// Every place where the card can be installed and paid for.
    pub(crate) fn install_options(
        &self,
        card: CardId,
        price: Price,
        spot: Spot,
        ctx: Ctx,
        out: &mut Choices,
    ) {
        let def = self.def(card);
        let deed = self.installing(card, self.board[card].zone, !ctx.this.is_some()).through(ctx);
        let is_unrestricted = !self.may_restrict_installing(card);
        let mut offer = |to| {
            if is_unrestricted || self.may_install(&deed, to, price) {
                out.add(Move::Install { card, to });
            }
        };
        let all_servers =
            || self.board.servers().chain(self.has_room_for_remotes(1).then(|| self.new_remote()));
        match (def.kind, spot) {
            // Ice is always affordable, by trashing the ice that is there.
            (Types::ICE, Spot::Anywhere) => all_servers().for_each(|server| offer(Destination::Ice(server))),
            (Types::ICE, Spot::Within([site, _])) => all_servers()
                .filter(|&server| site.admits(self, server, ctx))
                .for_each(|server| offer(Destination::Ice(server))),
            (Types::PROGRAM | Types::HARDWARE | Types::RESOURCE, Spot::OnSource) => {
                let fits =
                    self.board[ctx.this].zone == Zone::Rig && self.can_finish_install(&deed, ctx.this, price);
                fits.then_some(Destination::On(ctx.this)).into_iter().for_each(offer);
            }
            (Types::ICE, Spot::Inward) if self.board[ctx.this].zone == Zone::Ice => {
                offer(Destination::Inward(ctx.this))
            }
            (
                Types::AGENDA | Types::ASSET | Types::UPGRADE,
                Spot::Anywhere | Spot::RemoteRoot | Spot::Within(_),
            ) => {
                let remote_only = !def.is(Types::UPGRADE) || spot == Spot::RemoteRoot;
                let allowed = def.only_in.unwrap_or(Servers::ANY)
                    & if remote_only { Servers::REMOTE } else { Servers::ANY };
                all_servers()
                    .filter(|&server| allowed.admits(server))
                    .filter(
                        |&server| !matches!(spot, Spot::Within([_, site]) if !site.admits(self, server, ctx)),
                    )
                    .for_each(|server| offer(Destination::Root(server)));
            }
            (Types::PROGRAM | Types::HARDWARE | Types::RESOURCE, _) => {
                let fits = |host| self.can_finish_install(&deed, host, price);
                if def.has(Subtypes::TROJAN) {
                    self.zone(Zone::Ice)
                        .iter()
                        .filter(|&&ice| {
                            fits(ice)
                                && def
                                    .only_on
                                    .as_ref()
                                    .is_none_or(|hosts| self.matches(ice, hosts, Ctx::of(card)))
                        })
                        .for_each(|&ice| offer(Destination::On(ice)));
                    return;
                }
                if fits(CardId::NONE) {
                    offer(Destination::Rig);
                }
                for &host in self.zone(Zone::Rig) {
                    let welcome = |hosting: &Hosting| self.matches(card, &hosting.guests, Ctx::of(host));
                    if self.def(host).hosting.as_ref().is_some_and(welcome)
                        && !self.is_blank(host)
                        && fits(host)
                    {
                        offer(Destination::On(host));
                    }
                }
            }
            _ => {}
        }
    }

    fn installing(&self, card: CardId, from: Zone, is_basic: bool) -> Happening {
        let deed = Happening::new(What::Installed, self.board[card].owner()).of(card).from(from);
        if is_basic { deed.how(How::Basic) } else { deed }
    }

    fn under_way(&self, installation: Installation) -> Happening {
        self.installing(installation.card, installation.from, installation.by.is_none())
            .through(installation.ctx)
    }

    #[inline]
    fn may_restrict_installing(&self, card: CardId) -> bool {
        self.may_apply(card, |hooks| hooks.bans.contains(What::Installed) || hooks.has(Uses::DearerInstalls))
    }

    /// As far as bans go, and what other cards add to the cost.
    #[inline(never)]
    fn may_install(&self, deed: &Happening, to: Destination, price: Price) -> bool {
        let deed = Happening { at: self.server_at(to), ..*deed };
        !self.forbids(&deed)
            && price.discount().is_none_or(|discount| {
                let dues = self.dues(&deed, deed.how.contains(How::Basic).into(), 0, discount, 0);
                // What a Runner card costs in credits is weighed together with the room that it needs.
                let credits = if deed.by == Some(Side::Corp) { dues.credits } else { 0 };
                self.can_meet(&Dues { credits, ..dues }, &deed)
            })
    }

    /// rule_inherent_and_additional_cost
    pub(crate) fn may_decline_install(&self, mv: &Move, price: Price) -> bool {
        let &Move::Install { card, to } = mv else { return false };
        let deed =
            Happening { at: self.server_at(to), ..self.installing(card, self.board[card].zone, false) };
        price != Price::Free && self.dues(&deed, 0, 0, 0, 0).has_additional
    }

    fn server_at(&self, to: Destination) -> Option<Server> {
        match to {
            Destination::Ice(server) | Destination::Root(server) => Some(server),
            Destination::Inward(host) | Destination::On(host) => self.server_of(host),
            Destination::Rig => None,
        }
    }

    fn can_pay_to_install(&self, deed: &Happening, host: CardId, price: Price) -> bool {
        self.can_meet(&self.install_dues(deed, host, price), deed)
    }

    /// With all of a total discount. A Corp card must be in place.
    fn install_dues(&self, deed: &Happening, host: CardId, price: Price) -> Dues {
        let Some(discount) = price.discount() else { return Dues::default() };
        let placed = &self.board[deed.subject];
        let cost = match placed.zone {
            // rule_install_cost_ice
            Zone::Ice => self.ice(placed.server).len() as u64 - 1,
            Zone::Root => 0,
            _ => self.def(deed.subject).cost.unwrap_or(0),
        };
        let hosting =
            host.get().and_then(|host| self.def(host).hosting).map_or(0, |hosting| hosting.discount);
        let deed = Happening { at: host.get().and_then(|host| self.server_of(host)), ..*deed };
        self.dues(&deed, 0, cost, discount.saturating_add(hosting), 0)
    }

    pub(crate) fn discount_options(&self, installation: Installation, out: &mut Choices) {
        let Price::TotalLess(total) = installation.price else { unreachable!("only a total is divided") };
        let deed = self.under_way(installation);
        let is_enough = |&used: &u64| self.can_pay_to_install(&deed, CardId::NONE, Price::Less(used));
        out.add_range(Move::Number((0..total).find(is_enough).unwrap_or(total)), total);
    }

    fn has_memory_for(&self, card: CardId) -> bool {
        self.def(card).memory.is_none_or(|memory| self.memory_used() + memory <= self.memory_limit())
    }

    /// Whether the Runner can make room for the card and still pay for it.
    fn can_finish_install(&self, deed: &Happening, host: CardId, price: Price) -> bool {
        let card = deed.subject;
        // Its host cannot make way for it.
        let kept = host.get().and_then(|host| self.def(host).memory).unwrap_or(0);
        self.can_pay_to_install(deed, host, price)
            && self.def(card).memory.is_none_or(|memory| memory + kept <= self.memory_limit())
            && (self.has_memory_for(card)
                || !self.needs_programs_to_pay(deed)
                || self.programs().any(|program| self.can_finish_without(program, deed, host, price)))
    }

    /// The programs that are trashed to make room may count for its discount, or hold credits.
    fn needs_programs_to_pay(&self, deed: &Happening) -> bool {
        let on_program = |&(source, credits): &(Source, u64)| {
            credits > 0 && matches!(source, Source::Card(id) if self.def(id).is(Types::PROGRAM))
        };
        self.def(deed.subject).hooks.costs.contains(What::Installed)
            || self.sources(Bill::for_deed(deed, 0)).iter().any(on_program)
    }

    fn can_finish_without(&self, program: CardId, deed: &Happening, host: CardId, price: Price) -> bool {
        !self.needs_programs_to_pay(deed) || {
            let mut without = self.clone();
            let mut lost = vec![program];
            while let Some(card) = lost.pop() {
                lost.extend(self.guests(card).filter(|&guest| self.board[guest].zone == Zone::Rig));
                without.board.shift(card, None, |trashed| trashed.zone = Zone::Heap);
            }
            without.can_finish_install(deed, host, price)
        }
    }

    /// The cards in a root that cannot stay beside this one, or are `?` and might not.
    fn rivals(&self, card: CardId, server: Server) -> impl Iterator<Item = CardId> + '_ {
        let class = |id: CardId| match self.def(id) {
            _ if self.board[id].is_unknown() => self.board[id].fit,
            def if def.is(Types::AGENDA | Types::ASSET) => Fit::AGENDA_OR_ASSET,
            def => def.fit(),
        };
        let exclusive = class(card).rivals();
        self.root(server).iter().copied().filter(move |&id| id != card && class(id).intersects(exclusive))
    }

    /// rule_install_trash_like_cards
    pub(crate) fn like_card_options(&self, installation: Installation, out: &mut Choices) {
        let (Installation { card, price, .. }, deed) = (installation, self.under_way(installation));
        let Card { zone, server, host, .. } = self.board[card];
        let ready = match zone {
            Zone::Root => self.rivals(card, server).next().is_none(),
            _ => self.has_memory_for(card) && self.can_pay_to_install(&deed, host, price),
        };
        if ready {
            out.add(Move::Pass);
        }
        let like: SmallVec<[CardId; 8]> = match zone {
            Zone::Root | Zone::Ice => {
                self.board.in_server(zone, server).iter().copied().filter(|&id| id != card).collect()
            }
            _ if self.def(card).is(Types::PROGRAM) => self
                .programs()
                .filter(|&program| program != host && self.can_finish_without(program, &deed, host, price))
                .collect(),
            _ => SmallVec::new(),
        };
        like.into_iter().for_each(|id| out.add(Move::Pick(id)));
    }

    /// rule_swap_only_to_valid_location
    pub(crate) fn can_replace(&self, new: CardId, old: CardId) -> bool {
        let (def, Card { zone, server, .. }) = (self.def(new), self.board[old]);
        match zone {
            Zone::Ice => def.is(Types::ICE),
            Zone::Root => {
                (def.is(Types::UPGRADE) || def.is(Types::AGENDA | Types::ASSET) && server.is_remote())
                    && def.only_in.is_none_or(|servers| servers.admits(server))
                    && self.rivals(new, server).all(|rival| rival == old)
            }
            _ => false,
        }
    }

    pub(crate) fn can_relocate(&self, upgrade: CardId, server: Server) -> bool {
        server != self.board[upgrade].server
            && self.def(upgrade).only_in.is_none_or(|servers| servers.admits(server))
            && self.rivals(upgrade, server).next().is_none()
    }
}

impl Engine<'_> {
    /// A Corp card takes its place at once, so that its server cannot vanish under it
    /// (rule_install_cannot_destroy_server).
    pub(crate) fn begin_install(
        &mut self,
        card: CardId,
        to: Destination,
        price: Price,
        by: Option<Effect>,
        ctx: Ctx,
    ) {
        let from = self.board[card].zone;
        self.push(Frame::ClearLikeCards(Installation { card, price, from, by, ctx }));
        let landing = match to {
            Destination::Ice(server) => Landing { server: Some(server), ..Landing::facedown(Zone::Ice) },
            Destination::Inward(ice) => Landing {
                server: Some(self.board[ice].server),
                index: Some(self.board.position(ice)),
                ..Landing::facedown(Zone::Ice)
            },
            Destination::Root(server) => Landing {
                server: Some(server),
                faceup: self.def(card).has(Subtypes::PUBLIC),
                ..Landing::facedown(Zone::Root)
            },
            Destination::Rig => Landing::faceup(Zone::Installing),
            Destination::On(host) => Landing { host, ..Landing::faceup(Zone::Installing) },
        };
        if let Some(server) = landing.server.filter(|&server| !self.server_exists(server)) {
            self.forget_server(server);
        }
        self.transfer(card, landing, Movement::Installed);
        self.board[card].flags |= Flags::ENTERING;
        if landing.zone == Zone::Ice {
            self.ice_arrived(card);
        }
    }

    pub(crate) fn like_cards_step(&mut self, installation: Installation) -> Option<Side> {
        let card = self.board[installation.card];
        let retry = Frame::ClearLikeCards(installation);
        let in_doubt = |&id: &CardId| self.board[id].is_unknown();
        let doubt =
            self.rivals(installation.card, card.server).find(in_doubt).filter(|_| card.zone == Zone::Root);
        (!doubt.is_some_and(|id| self.deal_first(id, false, retry))).then_some(card.owner())
    }

    pub(crate) fn clear_like_card(&mut self, installation: Installation, mv: &Move) {
        let card = self.board[installation.card];
        if let &Move::Pick(like) = mv {
            self.push(Frame::ClearLikeCards(installation));
            return self.propose(self.trashing(card.owner(), like).how(How::WhileInstalling));
        }
        match installation.price {
            Price::TotalLess(_) => self.push(Frame::Divide(installation)),
            _ => self.pay_to_install(installation, 0),
        }
    }

    /// `used` is the part of a total discount that goes on this.
    pub(crate) fn pay_to_install(&mut self, installation: Installation, used: u64) {
        let (price, kept_discount) = match installation.price {
            Price::TotalLess(total) => (Price::Less(used), total - used),
            price => (price, 0),
        };
        let deed = self.under_way(installation);
        let dues = self.install_dues(&deed, self.board[deed.subject].host, price);
        self.push(Frame::Install { installation, spent: dues.credits, kept_discount });
        self.pay_dues(&dues, &deed);
    }

    pub(crate) fn finish_install(&mut self, installation: Installation, spent: u64, kept_discount: u64) {
        let Installation { card, by, ctx, .. } = installation;
        if !self.board[card].is(Flags::ENTERING) {
            return;
        }
        if let Some(Op::Install(install)) = by.map(Effect::get) {
            let ctx = ctx.about(card).noting(kept_discount);
            self.push_effect(install.then, ctx);
            self.pending.extend(install.when_installed.map(|ability| Pending {
                ability,
                ctx,
                waiting: Waiting::ForCheckpoint,
                independent: true,
            }));
            self.checkpoint_due = true;
        }
        self.board[card].flags -= Flags::ENTERING;
        if self.board[card].zone == Zone::Installing {
            self.board.shift(card, None, |card| card.zone = Zone::Rig);
            self.note_change(card);
            if self.game.hooks.has(Uses::InstallMarks) {
                self.mark_installed(card);
            }
            self.refill(card);
            self.trash_duplicates(card);
        } else {
            self.mark_installed(card);
        }
        self.emit(self.under_way(installation).amount(spent));
    }

    pub(crate) fn mark_installed(&mut self, card: CardId) {
        self.board[card].flags |= Flags::THIS_TURN;
        // rule_candidates_entering_root
        if self.board[card].zone == Zone::Root && self.breach_depth().is_some() {
            self.board[card].flags |= Flags::LATE;
        }
    }

    pub(crate) fn relocate_step(
        &mut self,
        upgrade: Which,
        beside: Option<Which>,
        ctx: Ctx,
        retry: Frame,
    ) -> Option<Side> {
        let upgrade = self.which(upgrade, ctx).filter(|&id| self.board[id].zone == Zone::Root)?;
        let rivals = |server| self.rivals(upgrade, server);
        let doubt = self.servers().into_iter().flat_map(rivals).find(|&id| self.board[id].is_unknown());
        if doubt.is_some_and(|id| self.deal_first(id, false, retry)) {
            return None;
        }
        let Some(beside) = beside else { return Some(Side::Corp) };
        let server = self.board[self.which(beside, ctx)?].server;
        if self.can_relocate(upgrade, server) {
            self.relocate(upgrade, server);
        }
        None
    }

    pub(crate) fn relocate(&mut self, upgrade: CardId, server: Server) {
        self.tell(Event::Leaving(upgrade));
        self.board.shift(upgrade, None, |card| card.server = server);
        self.note_change(upgrade);
        self.tell(Event::Arrived(upgrade, Movement::Put));
        self.emit(Happening::new(What::Relocated, Side::Corp).of(upgrade));
    }
}
