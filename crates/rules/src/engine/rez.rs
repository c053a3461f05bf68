//! Rezzing (sec_rez) and derezzing.

use super::*;

impl State {
    /// The ways to pay for a rez; [`Move::Option`] takes one by its index.
    pub fn rez_ways(&self, card: CardId) -> &'static [RezWay] {
        const IN_FULL: &[RezWay] = &[RezWay { deed: None, discount: 0 }];
        match &self.def(card).rez_ways[..] {
            [] => IN_FULL,
            _ if self.is_blank(card) => IN_FULL,
            ways => ways,
        }
    }

    fn dues_by(&self, way: &RezWay, card: CardId, discount: u64) -> Dues {
        let mut dues = self.rez_dues(card, discount.saturating_add(way.discount));
        if let Some(deed) = way.deed {
            dues.deeds.push((deed, Ctx::of(card)));
            dues.has_additional = true;
        }
        dues
    }

    fn payable_ways(&self, card: CardId, discount: u64) -> impl Iterator<Item = (u8, Dues)> + '_ {
        let ways = (0..)
            .zip(self.rez_ways(card))
            .map(move |(index, way)| (index, self.dues_by(way, card, discount)));
        ways.filter(move |(_, dues)| {
            self.can_meet(dues, &self.rezzing(card)) && !self.forbids(&self.rezzing(card))
        })
    }

    pub(crate) fn can_rez(&self, card: CardId, discount: u64) -> bool {
        let def = self.def(card);
        let has_terms = |hooks: &Hooks| (hooks.costs | hooks.bans).contains(What::Rezzed);
        def.is(Types::ASSET | Types::UPGRADE | Types::ICE)
            && if def.rez_ways.is_empty() && !self.may_apply(card, has_terms) {
                self.can_afford(Bill::for_deed(
                    &self.rezzing(card),
                    def.cost.unwrap_or(0).saturating_sub(discount),
                ))
            } else {
                self.payable_ways(card, discount).next().is_some()
            }
    }

    pub(crate) fn rez_way_options(&self, card: CardId, discount: u64, may_decline: bool, out: &mut Choices) {
        self.payable_ways(card, discount).for_each(|(index, _)| out.add(Move::Option(index)));
        // rule_inherent_and_additional_cost
        if may_decline && self.payable_ways(card, discount).all(|(_, dues)| dues.has_additional) {
            out.add(Move::Pass);
        }
    }
}

impl Engine<'_> {
    pub(crate) fn rez_by_ability(
        &mut self,
        discount: Option<Amount>,
        then: Option<Effect>,
        ctx: Ctx,
        retry: Frame,
    ) {
        let card = ctx.it;
        let unrezzed = self.board[card].in_server() && !self.board[card].is_faceup();
        if !unrezzed || self.deal_first(card, discount.is_none(), retry) {
            return;
        }
        if self.def(card).is(Types::AGENDA) {
            // rule_reveal_for_install_and_rez
            self.tell(Event::Shown(card, None));
            return self.reveal_unrezzed(card);
        }
        match discount {
            None => {
                self.push_effect(then, ctx);
                self.rez(card);
            }
            Some(discount) => {
                let (discount, then) = (self.amount(discount, ctx), then.map(|effect| (effect, ctx)));
                // rule_reveal_for_install_and_rez; otherwise it is about to be faceup.
                self.tell(Event::Shown(card, None));
                self.push(Frame::PayToRez { card, discount, may_decline: true, then });
            }
        }
    }

    /// rule_reveal_for_install_and_rez, for a card that has been shown and stays facedown.
    pub(crate) fn reveal_unrezzed(&mut self, card: CardId) {
        self.emit(Happening::new(What::Revealed, Side::Corp).of(card));
    }

    pub(crate) fn pay_to_rez(&mut self, card: CardId, discount: u64, way: u8, then: Option<(Effect, Ctx)>) {
        let way = &self.rez_ways(card)[usize::from(way)];
        self.push_some(then.map(|(effect, ctx)| Frame::Do(effect, ctx)));
        self.push(Frame::Rez(card));
        self.pay_dues(&self.dues_by(way, card, discount), &self.rezzing(card));
    }

    pub(crate) fn rez(&mut self, card: CardId) {
        if self.board[card].in_server() {
            self.propose(self.rezzing(card));
        }
    }

    pub(crate) fn turn_rezzed(&mut self, rezzed: Happening) {
        let card = rezzed.subject;
        self.board[card].flags |= Flags::FACEUP;
        self.note_change(card);
        self.tell(Event::Rezzed(card));
        self.refill(card);
        self.trash_duplicates(card);
        self.emit(rezzed);
    }

    pub(crate) fn turn_facedown(&mut self, card: CardId) {
        if matches!(self.board[card].zone, Zone::Archives | Zone::Stored) {
            self.board[card].flags -= Flags::FACEUP;
        }
    }

    pub(crate) fn turn_faceup(&mut self, card: CardId, retry: Frame) {
        if self.board[card].is_faceup() || self.deal_first(card, true, retry) {
            return;
        }
        self.board[card].flags |= Flags::FACEUP;
        self.note_change(card);
        self.tell(Event::Shown(card, None));
        if self.board[card].zone == Zone::Archives {
            // rule_this_server
            self.board[card].server = Server::ARCHIVES;
            self.emit(Happening::new(What::TurnedFaceup, None).at(Server::ARCHIVES));
        }
    }

    pub(crate) fn derez(&mut self, card: CardId, ctx: Ctx) {
        if self.is_rezzed(card) {
            self.propose(Happening::new(What::Derezzed, self.board[ctx.this].owner()).of(card).through(ctx));
        }
    }

    pub(crate) fn turn_unrezzed(&mut self, derezzed: Happening) {
        let card = derezzed.subject;
        self.tell(Event::Derezzed(card));
        self.abandon_encounter_with(card);
        self.board[card].flags -= Flags::FACEUP;
        self.note_change(card);
        self.drop_triggers_of(card);
        self.remembered.retain(|entry| entry.0 != card);
        self.emit(derezzed);
    }
}
