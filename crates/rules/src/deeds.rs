//! What players may not do, and what the rest costs them (rule_cost_calculation).

use crate::vocab::*;
use crate::*;
use smallvec::SmallVec;

/// The whole cost of a deed, additional costs included.
#[derive(Clone, Debug, Default)]
pub struct Dues {
    pub clicks: u64,
    pub credits: u64,
    pub deeds: SmallVec<[(Effect, Ctx); 1]>,
    /// A player may decline a deed that has one (rule_inherent_and_additional_cost).
    pub has_additional: bool,
}

impl State {
    #[inline(always)]
    pub fn forbids(&self, deed: &Happening) -> bool {
        self.may_apply(deed.subject, |hooks| hooks.bans.contains(deed.what)) && self.is_banned(deed)
    }

    #[inline(never)]
    fn is_banned(&self, deed: &Happening) -> bool {
        let mut banned = false;
        self.each_ability(
            deed.subject,
            |hooks| hooks.bans.contains(deed.what),
            |ability, ctx, _| {
                banned |= matches!(&ability.kind, Kind::Forbids(pattern)
                    if self.meets(deed, pattern, ctx) && self.holds(&ability.only_if, ctx));
            },
        );
        banned
    }

    /// The largest amount up to the deed's own that is not forbidden. A ban on some bans more.
    pub(crate) fn most_allowed(&self, deed: &Happening) -> u64 {
        if !self.forbids(deed) {
            return deed.amount;
        }
        let (mut allowed, mut banned) = (0u64, deed.amount);
        while allowed + 1 < banned {
            let middle = allowed.midpoint(banned);
            *(if self.forbids(&deed.amount(middle)) { &mut banned } else { &mut allowed }) = middle;
        }
        allowed
    }

    /// Increases come before discounts. `x` is the value chosen for X, if the card has one.
    #[inline(always)]
    pub(crate) fn dues(&self, deed: &Happening, clicks: u64, credits: u64, discount: u64, x: u64) -> Dues {
        let mut dues = Dues { clicks, credits, ..Dues::default() };
        if self.may_apply(deed.subject, |hooks| hooks.costs.contains(deed.what)) {
            self.apply_charges(deed, &mut dues, discount, x);
        } else {
            dues.credits = credits.saturating_sub(discount);
        }
        dues
    }

    #[inline(never)]
    fn apply_charges(&self, deed: &Happening, dues: &mut Dues, discount: u64, x: u64) {
        let (mut change, mut fewer_clicks, mut also) = (-i128::from(discount), 0, 0u64);
        self.each_ability(
            deed.subject,
            |hooks| hooks.costs.contains(deed.what),
            |ability, ctx, _| {
                let Kind::Costs(pattern, charge) = &ability.kind else { return };
                if !self.meets(deed, pattern, ctx) || !self.holds(&ability.only_if, ctx) {
                    return;
                }
                let ctx = pattern.bind(deed, ctx).noting(x);
                match charge {
                    Charge::Credits(shift) => change += i128::from(self.shift(*shift, ctx)),
                    Charge::FewerClicks(clicks) => fewer_clicks += clicks,
                    Charge::Also(cost) => {
                        dues.clicks += cost.clicks;
                        also = also.saturating_add(self.amount(cost.credits, ctx));
                        dues.deeds.extend(cost.deed.map(|deed| (deed, ctx)));
                        dues.has_additional = true;
                    }
                    Charge::ForEach(times, cost) => {
                        let times = self.amount(*times, ctx);
                        dues.clicks = dues.clicks.saturating_add(cost.clicks.saturating_mul(times));
                        also = also.saturating_add(self.amount(cost.credits, ctx).saturating_mul(times));
                        dues.has_additional |= times > 0;
                    }
                }
            },
        );
        dues.clicks = dues.clicks.saturating_sub(fewer_clicks);
        let credits = (i128::from(dues.credits) + change).clamp(0, u64::MAX.into()) as u64;
        dues.credits = if discount == ALL_CREDITS { 0 } else { credits.saturating_add(also) };
    }

    /// The source of each ability that adds credits to a deed as an additional cost.
    pub(crate) fn chargers(&self, deed: &Happening) -> SmallVec<[Ctx; 2]> {
        let mut found = SmallVec::new();
        self.each_ability(
            deed.subject,
            |hooks| hooks.costs.contains(deed.what),
            |ability, ctx, _| {
                let (pattern, times, cost) = match &ability.kind {
                    Kind::Costs(pattern, Charge::Also(cost)) => (pattern, 1.into(), cost),
                    Kind::Costs(pattern, Charge::ForEach(times, cost)) => (pattern, *times, cost),
                    _ => return,
                };
                if self.meets(deed, pattern, ctx)
                    && self.holds(&ability.only_if, ctx)
                    && [times, cost.credits]
                        .iter()
                        .all(|&amount| self.amount(amount, pattern.bind(deed, ctx)) > 0)
                {
                    found.push(ctx);
                }
            },
        );
        found
    }

    pub(crate) fn rezzing(&self, card: CardId) -> Happening {
        Happening::new(What::Rezzed, Side::Corp).of(card)
    }

    pub(crate) fn rez_dues(&self, card: CardId, discount: u64) -> Dues {
        self.dues(&self.rezzing(card), 0, self.def(card).cost.unwrap_or(0), discount, 0)
    }

    pub fn rez_cost(&self, card: CardId, discount: u64) -> u64 {
        self.rez_dues(card, discount).credits
    }

    /// A deed that takes a card from where it lies.
    pub(crate) fn taking(
        &self,
        what: What,
        by: impl Into<Option<Side>>,
        card: CardId,
        to: Place,
    ) -> Happening {
        Happening { to: Some(to), ..Happening::new(what, by).of(card).from(self.board[card].zone) }
    }

    pub(crate) fn trashing(&self, by: impl Into<Option<Side>>, card: CardId) -> Happening {
        self.taking(What::Trashed, by, card, Place::Discard)
    }

    pub(crate) fn trashing_for_credits(&self, card: CardId) -> Happening {
        self.trashing(Side::Runner, card).how(How::TrashCost)
    }

    pub(crate) fn trash_dues(&self, card: CardId) -> Option<Dues> {
        Some(self.dues(&self.trashing_for_credits(card), 0, self.def(card).trash_cost?, 0, 0))
    }

    pub fn trash_cost(&self, card: CardId) -> Option<u64> {
        self.trash_dues(card).map(|dues| dues.credits)
    }

    pub(crate) fn stealing(&self, agenda: CardId) -> Happening {
        self.taking(What::Stolen, Side::Runner, agenda, Place::ScoreArea(Side::Runner))
    }

    /// rule_agenda_additional_cost
    pub fn steal_dues(&self, agenda: CardId) -> Dues {
        self.dues(&self.stealing(agenda), 0, 0, 0, 0)
    }

    pub(crate) fn scoring(&self, agenda: CardId) -> Happening {
        self.taking(What::Scored, Side::Corp, agenda, Place::ScoreArea(Side::Corp))
    }
}
