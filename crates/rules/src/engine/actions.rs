//! The action window: basic actions, and paid abilities that cost a click.

use super::*;
use crate::action_kinds::MOST_ALIKE;
use crate::history::Count;

/// rule_tagged_trash_resource, rule_tagged_remove_tag
const TAG_ACTION_CREDITS: u64 = 2;
const PURGE_CLICKS: u64 = 3;

impl State {
    /// A basic action that is a single change, with its cost in clicks and credits.
    #[inline(always)]
    fn basic_action(&self, side: Side, mv: &Move) -> (Happening, u64, u64) {
        let (deed, clicks, credits) = match *mv {
            Move::Credit => (Happening::new(What::CreditsGained, side), 1, 0),
            Move::Draw => (Happening::new(What::Drawn, side), 1, 0),
            Move::Run(server) => (Happening::new(What::RunBegins, side).at(server), 1, 0),
            Move::Advance(card) => (Happening::new(What::Advanced, side).of(card), 1, 1),
            Move::TrashResource(card) => (self.trashing(side, card), 1, TAG_ACTION_CREDITS),
            Move::RemoveTag => (Happening::new(What::TagsRemoved, side), 1, TAG_ACTION_CREDITS),
            Move::Purge => (Happening::new(What::Purged, side), PURGE_CLICKS, 0),
            _ => unreachable!("{mv:?} is no basic action"),
        };
        (deed.how(How::Basic), clicks, credits)
    }

    #[inline(always)]
    fn may_take(&self, side: Side, mv: &Move) -> bool {
        let (deed, clicks, credits) = self.basic_action(side, mv);

        if !self.may_apply(deed.subject, |hooks| (hooks.costs | hooks.bans).contains(deed.what)) {
            return self.clicks(side) >= clicks && self.can_afford(Bill::for_deed(&deed, credits));
        }
        self.may_take_at_a_price(&deed, clicks, credits)
    }

    #[cold]
    fn may_take_at_a_price(&self, deed: &Happening, clicks: u64, credits: u64) -> bool {
        !self.forbids(deed) && self.can_meet(&self.dues(deed, clicks, credits, 0, 0), deed)
    }

    #[inline(always)]
    fn offer_basic(&self, side: Side, mv: Move, out: &mut Choices) {
        if self.may_take(side, &mv) {
            out.add(mv);
        }
    }

    pub(crate) fn actions(&self, side: Side, out: &mut Choices) {
        out.add(Move::Credit);
        self.offer_basic(side, Move::Draw, out);
        match side {
            Side::Corp => {
                self.each_distinct(&Filter::Advanceable, Ctx::NONE, |id, sure| match sure {
                    true => self.offer_basic(side, Move::Advance(id), out),
                    false if self.may_take(side, &Move::Advance(id)) => out.add_open(id),
                    false => {}
                });
                if self.tags > 0 {
                    let resources =
                        self.zone(Zone::Rig).iter().filter(|&&id| self.def(id).is(Types::RESOURCE));
                    resources.for_each(|&id| self.offer_basic(side, Move::TrashResource(id), out));
                }
                self.offer_basic(side, Move::Purge, out);
            }
            Side::Runner => {
                self.board.servers().for_each(|server| self.offer_basic(side, Move::Run(server), out));
                if self.tags > 0 {
                    self.offer_basic(side, Move::RemoveTag, out);
                }
            }
        }
        const AT_HAND: Filter = Filter::Either(&[Filter::In(Zone::Grip), Filter::AsIfInGrip]);
        let hand =
            if side == Side::Corp || self.zone(Zone::Stored).is_empty() { in_hand(side) } else { AT_HAND };
        self.each_distinct(&hand, Ctx::NONE, |id, _| {
            if self.board[id].is_unknown() {
                out.add_open(id);
            } else if !self.def(id).is(Types::EVENT | Types::OPERATION) {
                self.install_options(id, FULL_PRICE, Spot::Anywhere, Ctx::NONE, out);
            } else if self.can_play(self.playing(id, FULL_PRICE, 1)) {
                out.add(Move::Play(id));
            }
        });
        self.paid_options(side, Timing::Action, out);
        self.pile_ability_options(side, out);
    }

    /// rule_actions_outside_action_phase
    pub(crate) fn is_before_action(&self, side: Side) -> bool {
        self.turn == side && self.step == TurnStep::ActionWindow
    }

    /// Those that the player has not taken this turn, each for a click less.
    pub(crate) fn different_actions(&self, side: Side, out: &mut Choices) {
        let mut richer = self.clone();
        richer.players[side].clicks += 1;
        richer.actions(side, out);
        out.list.retain(|choice| self.times_taken(side, &choice.first).0 == 0);
    }

    /// Actions on cards in HQ or Archives.
    fn pile_ability_options(&self, side: Side, out: &mut Choices) {
        let piles = [
            (Uses::FromHand, Scope::Hand, Zone::hand(side)),
            (Uses::FromArchives, Scope::Archives, Zone::discard(side)),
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
    pub(crate) fn finish_action(&mut self) {
        self.step = TurnStep::ActionWindow;
        self.emit(Happening::new(What::ActionFinished, self.turn));
        self.tell(Event::ActionFinished(self.turn));
    }

    pub(crate) fn finish_counted_action(&mut self, tally: Option<Tally>, times: u16) {
        // A basic action counts even if nothing came of it.
        if let Some(tally) = tally {
            self.raise_count(Count { tally, card: CardId::NONE, server: None, count: times.min(MOST_ALIKE) });
        }
        // Those that hear of it read the frame.
        self.push(Frame::FinishAction { tally, times });
        self.finish_action();
        self.frames.pop();
    }

    pub(crate) fn take_action(&mut self, side: Side, mv: &Move) {
        self.step = TurnStep::ActionFinished;
        if self.game.hooks.by_side[side].contains(Uses::ActionKinds) {
            let (before, tally) = self.times_taken(side, mv);
            self.push(Frame::FinishAction { tally, times: before + 1 });
        }
        match *mv {
            Move::Use { card, ability, times } => {
                if self.game.hooks.hears(What::Resolved) {
                    self.push(Frame::Resolved(card));
                }
                self.use_ability(side, Ctx::of(card), ability, times)
            }
            Move::Play(card) => self.play_card(self.playing(card, FULL_PRICE, 1), false),
            Move::Install { card, to } => {
                self.players[side].clicks -= 1;
                self.note_clicks(side, 1);
                self.begin_install(card, to, FULL_PRICE, None, Ctx::NONE);
            }
            Move::Run(server) => self.pay_to_run(server, 1, None, Ctx::NONE),
            _ => {
                let (deed, clicks, credits) = self.basic_action(side, mv);
                self.pay_and_propose(&self.dues(&deed, clicks, credits, 0, 0), deed);
            }
        }
    }
}
