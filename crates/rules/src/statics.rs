//! Which abilities are active, and the values that static abilities change.

use crate::vocab::*;
use crate::*;

/// rule_memory_limit
const BASE_MEMORY: u64 = 4;
/// rule_max_hand_size_default
const BASE_HAND_SIZE: i64 = 5;

fn signed(amount: u64) -> i64 {
    i64::try_from(amount).unwrap_or(i64::MAX)
}

impl State {
    pub fn is_rezzed(&self, id: CardId) -> bool {
        let card = &self.board[id];
        card.in_server() && card.is_faceup() && !self.def(id).is(Types::AGENDA)
    }

    pub fn is_active(&self, id: CardId) -> bool {
        let (card, def) = (&self.board[id], self.def(id));
        match card.zone {
            Zone::Identity | Zone::Rig => true,
            Zone::Playing => !card.is(Flags::ENTERING),
            Zone::CorpScore => def.is(Types::AGENDA),
            Zone::Root | Zone::Ice => {
                card.is_faceup() && (!def.is(Types::AGENDA) || def.has(Subtypes::PUBLIC))
            }
            _ => false,
        }
    }

    /// Must follow whatever turns a card faceup on the table.
    pub(crate) fn note_faceup(&mut self, id: CardId) {
        if self.board[id].is_faceup() {
            self.game.table_hooks.merge(self.def(id).hooks);
        }
    }

    /// Visits the active abilities of the cards whose hooks are `wanted`, each with its index.
    pub(crate) fn each_active(
        &self,
        wanted: impl Fn(&Hooks) -> bool,
        mut visit: impl FnMut(CardId, u8, Ability),
    ) {
        if !wanted(&self.game.table_hooks) {
            return;
        }
        let last = if self.game.table_hooks.has(Uses::BUSY_ICE) { Zone::Ice } else { Zone::Root };
        for &id in self.board.through(last) {
            let def = self.def(id);
            if !wanted(&def.hooks) {
                continue;
            }
            let active = self.is_active(id);
            let scored = matches!(self.board[id].zone, Zone::CorpScore | Zone::RunnerScore);
            for (index, &ability) in (0..).zip(&def.abilities) {
                if (ability.scope == Scope::Active && active)
                    || (ability.scope == Scope::EitherScoreArea && scored)
                {
                    visit(id, index, ability);
                }
            }
        }
    }

    /// Visits what can apply to `subject`: its own abilities, active ones and lingering ones.
    pub(crate) fn each_ability(
        &self,
        subject: CardId,
        wanted: impl Fn(&Hooks) -> bool,
        mut visit: impl FnMut(Ability, Ctx, bool),
    ) {
        if !wanted(&self.game.hooks) {
            return;
        }
        if subject.is_some() && wanted(&self.def(subject).hooks) {
            let own = self.def(subject).abilities.iter().filter(|ability| ability.scope == Scope::Itself);
            own.for_each(|&ability| visit(ability, Ctx::of(subject), false));
        }
        self.each_active(wanted, |id, _, ability| visit(ability, Ctx::of(id), false));
        self.lingering.iter().for_each(|effect| visit(effect.ability, effect.ctx, true));
    }

    fn applies(&self, ability: Ability, on: &Filter, subject: CardId, ctx: Ctx) -> bool {
        self.holds(&ability.only_if, ctx) && (!subject.is_some() || self.matches(subject, on, ctx))
    }

    /// Visits each static ability that changes `wanted` for `subject`, with its source and amount.
    pub(crate) fn each_modifier(
        &self,
        wanted: Modifier,
        subject: CardId,
        mut visit: impl FnMut(CardId, u64),
    ) {
        self.each_ability(
            subject,
            |hooks| hooks.modifies(wanted),
            |ability, ctx, _| {
                if let Kind::Static { modifier, on, amount } = &ability.kind
                    && *modifier == wanted
                    && self.applies(ability, on, subject, ctx)
                {
                    visit(ctx.this, self.amount(*amount, ctx));
                }
            },
        );
    }

    #[inline]
    pub fn modifier(&self, wanted: Modifier, subject: CardId) -> u64 {
        let mut total = 0u64;
        if self.game.hooks.modifies(wanted) {
            self.each_modifier(wanted, subject, |_, amount| total = total.saturating_add(amount));
        }
        total
    }

    #[inline]
    pub(crate) fn in_force(&self, wanted: Modifier) -> bool {
        self.modifier(wanted, CardId::NONE) > 0
    }

    pub fn subtypes(&self, id: CardId) -> Subtypes {
        let mut all = self.def(id).subtypes;
        if self.board[id].zone != Zone::Ice {
            return all;
        }
        for &counter in self.conditions_on(id) {
            all |= self.def(counter).condition.map_or(Subtypes::empty(), |condition| condition.subtypes);
        }
        self.each_ability(
            id,
            |hooks| hooks.has(Uses::GRANTS_SUBTYPES),
            |ability, ctx, _| {
                if let Kind::GrantsSubtypes { on, subtypes } = &ability.kind
                    && self.applies(ability, on, id, ctx)
                {
                    all |= *subtypes;
                }
            },
        );
        all
    }

    pub fn strength(&self, id: CardId) -> i64 {
        let up = self
            .modifier(Modifier::StrengthUp, id)
            .saturating_add(self.counter(id, Counter::Boost))
            .saturating_add(self.counter(id, Counter::RunBoost));
        let weakened = self.encounter().filter(|encounter| encounter.ice == id).map_or(0, |e| e.weakened);
        let down = self.modifier(Modifier::StrengthDown, id).saturating_add(weakened);
        self.def(id).strength.unwrap_or(0).saturating_add(signed(up)).saturating_sub(signed(down))
    }

    /// Printed ones first, then those that it has gained (rule_subroutines_ordered).
    pub fn subroutines(&self, ice: CardId) -> impl Iterator<Item = Subroutine> + '_ {
        let printed = self.def(ice).subroutines.iter().map(move |&(effect, count)| {
            let merged = self.board[ice].face == Face::TOLL;
            let left = if merged { self.counter(ice, Counter::Power) } else { count };
            Subroutine { effect, left, printed: true }
        });
        let counters = self.conditions_on(ice).chunk_by(|&a, &b| self.board[a].face == self.board[b].face);
        let gained = counters.filter_map(|alike| {
            let left = alike.iter().fold(0u64, |total, &id| total.saturating_add(self.copies(id)));
            Some(Subroutine { effect: self.def(alike[0]).condition?.subroutine, left, printed: false })
        });
        printed.chain(gained)
    }

    pub fn requirement(&self, agenda: CardId) -> u64 {
        let printed = self.def(agenda).requirement.unwrap_or(0);
        printed.saturating_sub(self.modifier(Modifier::RequirementDown, agenda))
    }

    /// What a card in a score area is worth.
    pub fn worth(&self, id: CardId) -> i64 {
        let def = self.def(id);
        let printed = def.as_agenda.map_or(def.points.unwrap_or(0), |agenda| agenda.points);
        printed - signed(self.modifier(Modifier::PointsDown, id))
    }

    pub fn points(&self, side: Side) -> i64 {
        self.players[side].points + self.zone(Zone::score(side)).iter().map(|&id| self.worth(id)).sum::<i64>()
    }

    /// Points from cards that the position does not name.
    pub fn unnamed_points(&self, side: Side) -> i64 {
        self.players[side].points
    }

    pub fn hand_size(&self, side: Side) -> i64 {
        let (modifier, lost) = match side {
            Side::Corp => (Modifier::CorpHandSize, 0),
            Side::Runner => (Modifier::RunnerHandSize, self.core_damage),
        };
        BASE_HAND_SIZE + signed(self.modifier(modifier, CardId::NONE)) - signed(lost)
    }

    pub fn memory_limit(&self) -> u64 {
        BASE_MEMORY + self.modifier(Modifier::Memory, CardId::NONE)
    }

    pub fn memory_used(&self) -> u64 {
        self.zone(Zone::Rig).iter().filter_map(|&id| self.def(id).memory).sum()
    }

    pub fn link(&self) -> u64 {
        self.identity(Side::Runner).and_then(|id| self.def(id).link).unwrap_or(0)
    }

    /// Increases come before discounts (rule_cost_calculation).
    pub fn rez_cost(&self, id: CardId, discount: u64) -> u64 {
        (self.def(id).cost.unwrap_or(0) + self.modifier(Modifier::RezSurcharge, id))
            .saturating_sub(self.modifier(Modifier::RezDiscount, id))
            .saturating_sub(discount)
    }

    pub fn trash_cost(&self, id: CardId) -> Option<u64> {
        Some(self.def(id).trash_cost? + self.modifier(Modifier::TrashSurcharge, id))
    }

    pub(crate) fn runner_may_trash(&self, id: CardId) -> bool {
        let card = &self.board[id];
        card.owner() == Side::Runner
            || (self.modifier(Modifier::CannotStealOrTrash, id) == 0
                && self.modifier(Modifier::RunnerCannotTrash, id) == 0)
    }

    /// What the Corp must do besides, to score an agenda.
    pub(crate) fn score_costs(&self, agenda: CardId) -> Vec<(Effect, Ctx)> {
        let mut costs = Vec::new();
        self.each_ability(
            agenda,
            |hooks| hooks.has(Uses::REPLACES),
            |ability, ctx, _| {
                if let Kind::ScoreCost { on, deed } = &ability.kind
                    && self.applies(ability, on, agenda, ctx)
                {
                    costs.push((*deed, ctx));
                }
            },
        );
        costs
    }
}
