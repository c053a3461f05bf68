//! Rezzing (sec_rez) and derezzing.

use super::*;

impl State {
    /// The ways to pay for a rez; [`Move::Option`] takes one by its index.
    pub fn rez_ways(&self, card: CardId) -> &'static [RezWay] {
        match &self.def(card).rez_ways[..] {
            [] => &[RezWay { deed: None, discount: 0 }],
            ways => ways,
        }
    }

    fn rez_bill(&self, card: CardId, discount: u64, way: &RezWay) -> Bill {
        Bill::new(Side::Corp, self.rez_cost(card, discount + way.discount), Purposes::REZ, card)
    }

    fn payable_ways(&self, card: CardId, discount: u64) -> impl Iterator<Item = (u8, &'static RezWay)> + '_ {
        (0..).zip(self.rez_ways(card)).filter(move |(_, way)| {
            self.can_afford(self.rez_bill(card, discount, way))
                && way.deed.is_none_or(|deed| self.can_do_in_full(deed, Ctx::of(card)))
        })
    }

    pub(crate) fn can_rez(&self, card: CardId, discount: u64) -> bool {
        self.def(card).is(Types::ASSET | Types::UPGRADE | Types::ICE)
            && self.payable_ways(card, discount).next().is_some()
    }

    pub(super) fn rez_way_options(&self, card: CardId, discount: u64, may_decline: bool, out: &mut Choices) {
        self.payable_ways(card, discount).for_each(|(index, _)| out.add(Move::Option(index)));
        // rule_inherent_and_additional_cost
        if may_decline && self.payable_ways(card, discount).all(|(_, way)| way.deed.is_some()) {
            out.add(Move::Pass);
        }
    }
}

impl Engine<'_> {
    pub(super) fn rez_by_ability(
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

    pub(super) fn pay_to_rez(&mut self, card: CardId, discount: u64, way: u8, then: Option<(Effect, Ctx)>) {
        let way = &self.rez_ways(card)[usize::from(way)];
        self.frames.extend(then.map(|(effect, ctx)| Frame::Do(effect, ctx)));
        self.push(Frame::Rez(card));
        self.pay_with_deed(self.rez_bill(card, discount, way), way.deed, Ctx::of(card));
    }

    pub(super) fn rez(&mut self, card: CardId) {
        if !self.board[card].in_server() {
            return;
        }
        self.board[card].flags |= Flags::FACEUP;
        self.note_faceup(card);
        self.tell(Event::Rezzed(card));
        self.refill(card);
        self.trash_duplicates(card);
        if self.board[card].zone == Zone::Ice {
            self.tally(Tally::IceRezzed);
        }
        self.emit(Trigger::Rezzed, card, 0);
    }

    pub(super) fn derez(&mut self, card: CardId) {
        if self.is_rezzed(card) {
            self.tell(Event::Derezzed(card));
            self.board[card].flags -= Flags::FACEUP;
            self.drop_triggers_of(card);
            self.abandon_encounter_with(card);
        }
    }
}
