//! The action window: basic actions, and paid abilities that cost a click.

use super::*;

/// rule_tagged_trash_resource, rule_tagged_remove_tag
const TAG_ACTION_CREDITS: u64 = 2;
const PURGE_CLICKS: u64 = 3;

impl State {
    pub(super) fn actions(&self, side: Side, out: &mut Choices) {
        out.add(Move::Credit);
        out.add(Move::Draw);
        let servers = self.servers();
        let funds = if side == Side::Corp || self.tags > 0 { self.spendable(side) } else { 0 };
        let may_use_tag = self.tags > 0 && funds >= TAG_ACTION_CREDITS;
        match side {
            Side::Corp => {
                if funds > 0 {
                    self.each_distinct(&Filter::Advanceable, Ctx::NONE, |id, sure| {
                        if sure { out.add(Move::Advance(id)) } else { out.add_open(id) }
                    });
                }
                if may_use_tag {
                    let resources =
                        self.zone(Zone::Rig).iter().filter(|&&id| self.def(id).is(Types::RESOURCE));
                    resources.for_each(|&id| out.add(Move::TrashResource(id)));
                }
                if self.clicks(side) >= PURGE_CLICKS {
                    out.add(Move::Purge);
                }
            }
            Side::Runner => {
                servers.iter().for_each(|&server| out.add(Move::Run(server)));
                if may_use_tag {
                    out.add(Move::RemoveTag);
                }
            }
        }
        const AT_HAND: Filter = Filter::Either(&[Filter::In(Zone::Grip), Filter::AsIfInGrip]);
        let hand = if side == Side::Corp { in_hand(side) } else { AT_HAND };
        self.each_distinct(&hand, Ctx::NONE, |id, _| {
            if self.board[id].is_unknown() {
                out.add_open(id);
            } else if self.can_play(id, FULL_PRICE, 1) {
                out.add(Move::Play(id));
            } else {
                self.install_options(id, FULL_PRICE, Spot::Anywhere, Ctx::NONE, &servers, out);
            }
        });
        self.paid_options(side, Timing::Action, out);
        self.pile_ability_options(side, out);
    }

    /// Actions on cards in HQ or Archives.
    fn pile_ability_options(&self, side: Side, out: &mut Choices) {
        let piles = [
            (Uses::FROM_HAND, Scope::Hand, Zone::hand(side)),
            (Uses::FROM_ARCHIVES, Scope::Archives, Zone::discard(side)),
        ];
        for (_, scope, zone) in piles.into_iter().filter(|pile| self.game.hooks.has(pile.0)) {
            self.each_distinct(&Filter::In(zone), Ctx::NONE, |id, _| {
                if self.board[id].is_unknown() {
                    out.add_open(id);
                }
                for (index, &ability) in (0..).zip(&self.def(id).abilities) {
                    if ability.scope == scope && self.can_use(side, id, ability) {
                        out.add(Move::Use { card: id, ability: index, times: 1 });
                    }
                }
            });
        }
    }
}

impl Engine<'_> {
    pub(super) fn take_action(&mut self, side: Side, mv: &Move) {
        self.step = TurnStep::ActionFinished;
        match *mv {
            Move::Use { card, ability, times } => return self.use_ability(side, card, ability, times),
            Move::Play(card) => return self.play_card(card, FULL_PRICE, 1, false),
            Move::Purge => self.players[side].clicks -= PURGE_CLICKS,
            _ => self.players[side].clicks -= 1,
        }
        match *mv {
            Move::Credit => self.gain(Resource::Credits(side), 1, CardId::NONE),
            Move::Draw => {
                let extra = if side == Side::Runner {
                    self.modifier(Modifier::ExtraBasicDraws, CardId::NONE)
                } else {
                    0
                };
                self.tally(Tally::BasicDraws);
                self.draw(side, 1 + extra);
            }
            Move::Install { card, to } => self.begin_install(card, to, FULL_PRICE, None, Ctx::NONE),
            Move::Run(server) => self.begin_run(server, Servers::ANY, &[], Ctx::NONE),
            Move::Purge => self.purge(),
            Move::Advance(card) => {
                // Nothing reacts to the Corp paying, so the counter need not wait for the credit.
                self.charge(side, 1);
                let before = self.counter(card, Counter::Advancement);
                self.place_counters(card, Counter::Advancement, 1);
                self.emit(Trigger::Advanced, card, before);
            }
            Move::TrashResource(card) => {
                self.push(Frame::Trash(card, Trashing::By(side)));
                self.charge(side, TAG_ACTION_CREDITS);
            }
            Move::RemoveTag => {
                self.charge(side, TAG_ACTION_CREDITS);
                self.lose(Resource::Tags, 1);
            }
            _ => unreachable!("{mv:?} is no action"),
        }
    }
}
