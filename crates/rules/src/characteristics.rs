//! The values that static abilities change, each worked out in one place.

use crate::vocab::*;
use crate::*;
use smallvec::SmallVec;

/// rule_memory_limit
const BASE_MEMORY: i64 = 4;
/// rule_max_hand_size_default
const BASE_HAND_SIZE: i64 = 5;

fn signed(amount: u64) -> i64 {
    i64::try_from(amount).unwrap_or(i64::MAX)
}

impl State {
    /// The sum of the static abilities that change `wanted` for `subject`.
    #[inline]
    pub fn modifier(&self, wanted: Modifier, subject: CardId) -> i64 {
        if self.may_apply(subject, |hooks| hooks.modifies(wanted)) {
            self.sum_modifiers(wanted, subject)
        } else {
            0
        }
    }

    fn sum_modifiers(&self, wanted: Modifier, subject: CardId) -> i64 {
        let mut total = 0i64;
        self.each_ability(
            subject,
            |hooks| hooks.modifies(wanted),
            |ability, ctx, _| {
                if let Kind::Static { modifier, on, shift } = &ability.kind
                    && *modifier == wanted
                    && self.applies(ability, on, subject, ctx)
                {
                    total = total.saturating_add(self.shift(*shift, ctx.about(subject)));
                }
            },
        );
        total
    }

    pub(crate) fn shift(&self, shift: Shift, ctx: Ctx) -> i64 {
        match shift {
            Shift::Up(amount) => signed(self.amount(amount, ctx)),
            Shift::Down(amount) => -signed(self.amount(amount, ctx)),
        }
    }

    fn each_gift(&self, id: CardId, uses: Uses, mut visit: impl FnMut(&Gift, Ctx)) {
        self.each_ability(
            id,
            |hooks| hooks.has(uses),
            |ability, ctx, _| {
                if let Kind::Gains(cards, gift) = &ability.kind
                    && self.applies(ability, cards, id, ctx)
                {
                    visit(gift, ctx);
                }
            },
        );
    }

    fn back(&self, id: CardId) -> Option<(Subtypes, u64)> {
        if self.board[id].is(Flags::FLIPPED) { self.def(id).back } else { None }
    }

    pub fn subtypes(&self, id: CardId) -> Subtypes {
        let mut all = self.back(id).map_or(self.def(id).subtypes, |back| back.0);
        if !self.board[id].zone.is_on_table() {
            return all;
        }
        if self.def(id).has_chosen_subtypes
            && let Some(Chosen::Subtypes(chosen)) = self.chosen(id)
        {
            all |= chosen;
        }
        for &counter in self.conditions_on(id) {
            all |= self.def(counter).condition.map_or(Subtypes::empty(), |condition| condition.subtypes);
        }
        self.each_gift(id, Uses::GivesSubtypes, |gift, _| {
            if let Gift::Subtypes(subtypes) = gift {
                all |= *subtypes;
            }
        });
        all
    }

    pub fn strength(&self, id: CardId) -> i64 {
        let changes = self.encounters.iter().flat_map(|encounter| &encounter.strengths);
        let lasting =
            self.modifier(Modifier::Strength, id).saturating_add(signed(self.counter(id, Counter::Boost)));
        let base = self.def(id).strength.unwrap_or(0).saturating_add(lasting);
        changes
            .filter(|change| change.0 == id)
            .fold(base, |strength, change| strength.saturating_add(change.1))
    }

    /// In the order of rule_subroutines_ordered.
    pub fn subroutines(&self, ice: CardId) -> SmallVec<[Subroutine; 5]> {
        let printed = self.def(ice).subroutines.iter().map(|&(effect, count)| {
            let merged = self.board[ice].face == Face::TOLL;
            let left = if merged { self.counter(ice, Counter::Power) } else { count };
            Subroutine { effect, left, printed: true }
        });
        let mut all: SmallVec<_> = printed.collect();
        if self.is_blank(ice) || self.board[ice].zone == Zone::Archives {
            return all;
        }
        let mut later = SmallVec::<[Subroutine; 2]>::new();
        self.each_gift(ice, Uses::GivesSubroutines, |gift, ctx| {
            if let Gift::Subroutines { effect, count, first } = *gift
                && let left @ 1.. = self.amount(count, ctx)
            {
                let gained = Subroutine { effect, left, printed: false };
                match (first, ctx.this == ice) {
                    (true, _) => all.insert(0, gained),
                    (false, true) => all.push(gained),
                    (false, false) => later.push(gained),
                }
            }
        });
        for alike in self.conditions_on(ice).chunk_by(|&a, &b| self.board[a].face == self.board[b].face) {
            let left = alike.iter().fold(0u64, |total, &id| total.saturating_add(self.copies(id)));
            let condition = self.def(alike[0]).condition;
            all.extend(condition.map(|it| Subroutine { effect: it.subroutine, left, printed: false }));
        }
        all.extend(later);
        all
    }

    /// Those that an ability can resolve: first the ones that it has gained for the encounter.
    pub fn resolvable(&self, ice: CardId) -> SmallVec<[Subroutine; 5]> {
        let encounter = self.encounter().filter(|encounter| encounter.ice == ice);
        let added = encounter.into_iter().flat_map(|it| &it.subroutines[..it.added.into()]);
        added.map(|&added| Subroutine { left: 1, ..added }).chain(self.subroutines(ice)).collect()
    }

    /// With those that it has gained for the encounter.
    pub(crate) fn subroutine_count(&self, ice: CardId) -> u64 {
        let added = self.encounter().filter(|encounter| encounter.ice == ice).map_or(0, |it| it.added);
        self.subroutines(ice).iter().fold(added.into(), |count, sub| count.saturating_add(sub.left))
    }

    pub fn requirement(&self, agenda: CardId) -> u64 {
        let printed = self.def(agenda).requirement.unwrap_or(0);
        printed.saturating_add_signed(self.modifier(Modifier::Requirement, agenda))
    }

    /// Whether the agenda would still have the counters that it needs, with that card trashed.
    pub(crate) fn can_spare(&self, card: CardId, agenda: CardId) -> bool {
        !self.def(card).hooks.modifies(Modifier::Requirement) || {
            let mut without = self.clone();
            without.board.shift(card, None, |trashed| trashed.zone = Zone::discard(trashed.owner()));
            without.counter(agenda, Counter::Advancement) >= without.requirement(agenda)
        }
    }

    /// What a card in a score area is worth.
    pub fn worth(&self, id: CardId) -> i64 {
        let def = self.def(id);
        def.as_agenda.or(def.points).unwrap_or(0) + self.modifier(Modifier::Points, id)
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
        BASE_HAND_SIZE + self.modifier(modifier, CardId::NONE) - signed(lost)
    }

    pub fn memory_limit(&self) -> u64 {
        (BASE_MEMORY + self.modifier(Modifier::Memory, CardId::NONE)).max(0) as u64
    }

    pub fn memory_used(&self) -> u64 {
        self.zone(Zone::Rig).iter().filter_map(|&id| self.def(id).memory).sum()
    }

    pub fn link(&self) -> u64 {
        let printed = self
            .identity(Side::Runner)
            .and_then(|id| self.back(id).map(|back| back.1).or(self.def(id).link))
            .unwrap_or(0);
        printed.saturating_add_signed(self.modifier(Modifier::Link, CardId::NONE))
    }

    /// For the player's next turn.
    pub(crate) fn allotted_clicks(&self, side: Side) -> u64 {
        let more = if side == Side::Runner { self.modifier(Modifier::RunnerClicks, CardId::NONE) } else { 0 };
        side.allotted_clicks().saturating_add_signed(more.saturating_add(self.next_clicks(side)))
    }
}
