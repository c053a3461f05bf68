//! Installing (sec_steps_installing), and moving upgrades.

use super::transfer::Landing;
use super::*;
use smallvec::SmallVec;

impl State {
    pub(super) fn programs(&self) -> impl Iterator<Item = CardId> + '_ {
        self.zone(Zone::Rig).iter().copied().filter(|&id| self.def(id).is(Types::PROGRAM))
    }

    /// Every place where the card can be installed and paid for.
    pub(super) fn install_options(
        &self,
        card: CardId,
        price: Price,
        spot: Spot,
        ctx: Ctx,
        servers: &[Server],
        out: &mut Choices,
    ) {
        let def = self.def(card);
        let mut offer = |to| out.add(Move::Install { card, to });
        let all_servers = || servers.iter().copied().chain([self.new_remote()]);
        match (def.kind, spot) {
            // Ice is always affordable, by trashing the ice that is there.
            (Types::ICE, Spot::Anywhere) => all_servers().for_each(|server| offer(Destination::Ice(server))),
            (Types::ICE, Spot::Inward) if self.board[ctx.this].zone == Zone::Ice => {
                offer(Destination::Inward(ctx.this))
            }
            (Types::AGENDA | Types::ASSET | Types::UPGRADE, Spot::Anywhere | Spot::RemoteRoot) => {
                let remote_only = !def.is(Types::UPGRADE) || spot == Spot::RemoteRoot;
                let allowed = def.only_in.unwrap_or(Servers::ANY)
                    & if remote_only { Servers::REMOTE } else { Servers::ANY };
                all_servers()
                    .filter(|&server| allowed.admits(server))
                    .for_each(|server| offer(Destination::Root(server)));
            }
            (Types::PROGRAM | Types::HARDWARE | Types::RESOURCE, _) => {
                let fits = |host| self.can_finish_install(card, host, price);
                if def.has(Subtypes::TROJAN) {
                    self.zone(Zone::Ice)
                        .iter()
                        .filter(|&&ice| fits(ice))
                        .for_each(|&ice| offer(Destination::On(ice)));
                    return;
                }
                if fits(CardId::NONE) {
                    offer(Destination::Rig);
                }
                for &host in self.zone(Zone::Rig) {
                    let welcome = |hosting: &Hosting| self.matches(card, &hosting.guests, Ctx::of(host));
                    if self.def(host).hosting.as_ref().is_some_and(welcome) && fits(host) {
                        offer(Destination::On(host));
                    }
                }
            }
            _ => {}
        }
    }

    /// The bill, and how much of the price's discount it leaves unused. A Corp card must be in place.
    fn install_bill(&self, card: CardId, host: CardId, price: Price) -> (Bill, u64) {
        let placed = &self.board[card];
        let cost = match placed.zone {
            // rule_install_cost_ice
            Zone::Ice => self.ice(placed.server).len() as u64 - 1,
            Zone::Root => 0,
            _ => {
                let hosting =
                    host.get().and_then(|host| self.def(host).hosting).map_or(0, |hosting| hosting.discount);
                self.def(card)
                    .cost
                    .unwrap_or(0)
                    .saturating_sub(self.modifier(Modifier::InstallDiscount, card) + hosting)
            }
        };
        let (credits, unused) = match price {
            Price::Less(discount) => (cost.saturating_sub(discount), discount.saturating_sub(cost)),
            Price::Free => (0, 0),
        };
        (Bill::new(placed.owner(), credits, Purposes::INSTALL, card), unused)
    }

    fn has_memory_for(&self, card: CardId) -> bool {
        self.def(card).memory.is_none_or(|memory| self.memory_used() + memory <= self.memory_limit())
    }

    /// Whether the Runner can make room for the card and still pay for it.
    fn can_finish_install(&self, card: CardId, host: CardId, price: Price) -> bool {
        self.can_afford(self.install_bill(card, host, price).0)
            && self.def(card).memory.is_none_or(|memory| memory <= self.memory_limit())
            && (self.has_memory_for(card)
                || !self.needs_programs_to_pay(card, host, price)
                || self.programs().any(|program| self.can_finish_without(program, card, host, price)))
    }

    /// The programs that are trashed to make room may count for its discount, or hold credits.
    fn needs_programs_to_pay(&self, card: CardId, host: CardId, price: Price) -> bool {
        let on_program = |&(source, credits): &(Source, u64)| {
            credits > 0 && matches!(source, Source::Card(id) if self.def(id).is(Types::PROGRAM))
        };
        self.def(card).hooks.modifies(Modifier::InstallDiscount)
            || self.sources(self.install_bill(card, host, price).0).iter().any(on_program)
    }

    fn can_finish_without(&self, program: CardId, card: CardId, host: CardId, price: Price) -> bool {
        !self.needs_programs_to_pay(card, host, price) || {
            let mut without = self.clone();
            without.board.shift(program, None, |trashed| trashed.zone = Zone::Heap);
            without.can_finish_install(card, host, price)
        }
    }

    /// The cards in a root that cannot stay beside this one, or are `?` and might not.
    fn rivals(&self, card: CardId, server: Server) -> impl Iterator<Item = CardId> + '_ {
        let class = |id: CardId| match self.def(id) {
            _ if self.board[id].is_unknown() => self.board[id].fit,
            def if def.is(Types::AGENDA | Types::ASSET) => Fit::AGENDA_OR_ASSET,
            def => def.fit(),
        };
        let exclusive = class(card) & Fit::ONE_PER_ROOT;
        self.root(server).iter().copied().filter(move |&id| id != card && class(id).intersects(exclusive))
    }

    /// rule_install_trash_like_cards
    pub(super) fn like_card_options(
        &self,
        Installation { card, price, .. }: Installation,
        out: &mut Choices,
    ) {
        let Card { zone, server, host, .. } = self.board[card];
        let ready = match zone {
            Zone::Root => self.rivals(card, server).next().is_none(),
            _ => self.has_memory_for(card) && self.can_afford(self.install_bill(card, host, price).0),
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
                .filter(|&program| self.can_finish_without(program, card, host, price))
                .collect(),
            _ => SmallVec::new(),
        };
        like.into_iter().for_each(|id| out.add(Move::Pick(id)));
    }

    pub(super) fn can_relocate(&self, upgrade: CardId, server: Server) -> bool {
        server != self.board[upgrade].server
            && self.def(upgrade).only_in.is_none_or(|servers| servers.admits(server))
            && self.rivals(upgrade, server).next().is_none()
    }
}

impl Engine<'_> {
    /// A Corp card takes its place at once, so that its server cannot vanish under it
    /// (rule_install_cannot_destroy_server).
    pub(super) fn begin_install(
        &mut self,
        card: CardId,
        to: Destination,
        price: Price,
        by: Option<Effect>,
        ctx: Ctx,
    ) {
        let from_heap = self.board[card].zone == Zone::Heap;
        self.all_at_once();
        self.push(Frame::ClearLikeCards(Installation { card, price, from_heap, by, ctx }));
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
        self.transfer(card, landing, Movement::Installed);
        self.board[card].flags |= Flags::ENTERING;
        if landing.zone == Zone::Ice {
            self.ice_arrived(card);
        }
    }

    pub(super) fn like_cards_step(&mut self, installation: Installation) -> Option<Side> {
        let card = self.board[installation.card];
        let retry = Frame::ClearLikeCards(installation);
        let in_doubt = |&id: &CardId| self.board[id].is_unknown();
        let doubt =
            self.rivals(installation.card, card.server).find(in_doubt).filter(|_| card.zone == Zone::Root);
        (!doubt.is_some_and(|id| self.deal_first(id, false, retry))).then_some(card.owner())
    }

    pub(super) fn clear_like_card(&mut self, installation: Installation, mv: &Move) {
        let card = self.board[installation.card];
        if let &Move::Pick(like) = mv {
            self.push(Frame::ClearLikeCards(installation));
            return self.push(Frame::Trash(like, Trashing::By(card.owner())));
        }
        let (bill, unused_discount) = self.install_bill(installation.card, card.host, installation.price);
        // Under the `Release` that `begin_install` pushed, so that the cost's checkpoint comes first.
        let under = self.frames.len() - 1;
        self.frames.insert(under, Frame::Install { installation, spent: bill.credits, unused_discount });
        self.pay_bill(bill);
    }

    pub(super) fn finish_install(&mut self, installation: Installation, spent: u64, unused_discount: u64) {
        let Installation { card, from_heap, by, ctx, .. } = installation;
        if !self.board[card].is(Flags::ENTERING) {
            return;
        }
        if let Some(Op::Install(install)) = by.map(Effect::get) {
            let ctx = ctx.about(card).noting(unused_discount);
            self.push_effect(install.then, ctx);
            self.pending.extend(install.when_installed.map(|ability| Pending {
                ability,
                ctx,
                window: 0,
                independent: true,
            }));
            self.checkpoint_due = true;
        }
        self.board[card].flags -= Flags::ENTERING;
        if self.board[card].zone == Zone::Installing {
            self.board.shift(card, None, |card| card.zone = Zone::Rig);
            self.refill(card);
            self.trash_duplicates(card);
        } else {
            self.mark_installed(card);
        }
        if self.def(card).is(Types::PROGRAM) {
            self.tally(Tally::ProgramsInstalled);
        }
        self.emit(Trigger::Installed, card, spent);
        if from_heap {
            self.emit(Trigger::InstalledFromHeap, card, 0);
        }
    }

    pub(super) fn mark_installed(&mut self, card: CardId) {
        self.board[card].flags |= Flags::THIS_TURN;
        // rule_candidates_entering_root
        if self.board[card].zone == Zone::Root && self.run().is_some_and(|run| run.breaching) {
            self.board[card].flags |= Flags::LATE;
        }
    }

    pub(super) fn relocate_step(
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

    pub(super) fn relocate(&mut self, upgrade: CardId, server: Server) {
        self.tell(Event::Leaving(upgrade));
        self.board.shift(upgrade, None, |card| card.server = server);
        self.tell(Event::Arrived(upgrade, Movement::Put));
    }
}
