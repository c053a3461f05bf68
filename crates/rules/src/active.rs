//! Which abilities are active: printed, gained, lost and lingering.

use crate::vocab::*;
use crate::*;

impl State {
    pub fn is_rezzed(&self, id: CardId) -> bool {
        let card = &self.board[id];
        card.in_server() && card.is_faceup() && !self.def(id).is(Types::AGENDA)
    }

    #[inline]
    pub fn is_active(&self, id: CardId) -> bool {
        let card = &self.board[id];
        match card.zone {
            Zone::Identity | Zone::Rig => true,
            Zone::Playing => !card.is(Flags::ENTERING),
            Zone::CorpScore => self.def(id).is(Types::AGENDA),
            Zone::Root | Zone::Ice if card.is_faceup() => {
                let def = self.def(id);
                !def.is(Types::AGENDA) || def.has(Subtypes::PUBLIC)
            }
            _ => false,
        }
    }

    #[inline]
    fn works(&self, id: CardId, scope: Scope) -> bool {
        match scope {
            Scope::Active => self.is_active(id),
            Scope::EitherScoreArea => matches!(self.board[id].zone, Zone::CorpScore | Zone::RunnerScore),
            _ => false,
        }
    }

    /// Visits the printed abilities that would be active on the cards whose hooks are `wanted`.
    /// Blanked cards are among them.
    #[inline]
    pub(crate) fn each_printed(
        &self,
        wanted: impl Fn(&Hooks) -> bool,
        mut visit: impl FnMut(CardId, u8, Ability),
    ) {
        if !wanted(&self.game.table_hooks) {
            return;
        }
        for &(id, def) in &self.game.influences {
            if wanted(&def.table_hooks) {
                for (index, &ability) in def.abilities.iter().enumerate() {
                    if self.works(id, ability.scope) {
                        visit(id, index as u8, ability);
                    }
                }
            }
        }
    }

    /// Whether an ability takes the card's own away. One that does so cannot itself be taken away.
    #[inline]
    pub fn is_blank(&self, id: CardId) -> bool {
        self.game.live_hooks.has(Uses::Blanks) && self.is_blanked(id)
    }

    fn is_blanked(&self, id: CardId) -> bool {
        let mut blank = false;
        let mut test = |ability: Ability, ctx| {
            blank |= matches!(&ability.kind, Kind::Blanks(cards) if self.applies(ability, cards, id, ctx));
        };
        self.each_printed(
            |hooks| hooks.has(Uses::Blanks),
            |source, _, ability| test(ability, Ctx::of(source)),
        );
        self.lingering.iter().for_each(|effect| test(effect.ability, effect.ctx));
        blank
    }

    /// Visits the active printed abilities of the cards whose hooks are `wanted`, each with its index.
    #[inline]
    pub(crate) fn each_active(
        &self,
        wanted: impl Fn(&Hooks) -> bool,
        mut visit: impl FnMut(CardId, u8, Ability),
    ) {
        self.each_printed(wanted, |id, index, ability| {
            if !self.is_blank(id) {
                visit(id, index, ability);
            }
        });
    }

    #[inline]
    fn each_ungained(
        &self,
        subject: CardId,
        wanted: impl Fn(&Hooks) -> bool,
        visit: &mut impl FnMut(Ability, Ctx, bool),
    ) {
        if subject.is_some() && wanted(&self.def(subject).hooks) && !self.is_blank(subject) {
            let own = self.def(subject).abilities.iter().filter(|ability| ability.scope == Scope::Itself);
            own.for_each(|&ability| visit(ability, Ctx::of(subject), false));
        }
        self.each_active(wanted, |id, _, ability| visit(ability, Ctx::of(id), false));
        self.lingering.iter().for_each(|effect| visit(effect.ability, effect.ctx, true));
    }

    /// Visits what can apply to `subject`, and says of each whether it lingers: the subject's own
    /// abilities, active ones, lingering ones and gained ones.
    #[inline]
    pub(crate) fn each_ability(
        &self,
        subject: CardId,
        wanted: impl Fn(&Hooks) -> bool,
        mut visit: impl FnMut(Ability, Ctx, bool),
    ) {
        if !self.may_apply(subject, &wanted) {
            return;
        }
        self.each_ungained(subject, wanted, &mut visit);
        if self.may_apply(subject, |hooks| hooks.has(Uses::GivesAbilities)) {
            self.each_gained(subject, &mut visit);
        }
    }

    fn each_gained(&self, subject: CardId, visit: &mut dyn FnMut(Ability, Ctx, bool)) {
        let gives = |hooks: &Hooks| hooks.has(Uses::GivesAbilities);
        for &id in self.board.through(Zone::Ice).iter().filter(|&&id| !self.is_blank(id)) {
            self.each_ungained(id, gives, &mut |giver, ctx, _| {
                if let Kind::Gains(cards, Gift::Ability(gift)) = &giver.kind
                    && (self.works(id, gift.scope) || gift.scope == Scope::Itself && id == subject)
                    && self.applies(giver, cards, id, ctx)
                {
                    visit(*gift, Ctx::of(id), false);
                }
            });
        }
    }

    pub(crate) fn applies(&self, ability: Ability, on: &Filter, subject: CardId, ctx: Ctx) -> bool {
        self.holds(&ability.only_if, ctx) && (!subject.is_some() || self.matches(subject, on, ctx))
    }
}
