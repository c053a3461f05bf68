//! Which needs are met by all the cards that can still come into play. Every guard asks this.

use super::{Knowledge, Need, Needs, Outlook, Profile, View};
use netmate_rules::{Side, State, Zone};

/// It only shrinks as the game goes on, so one that was worked out earlier in a line still holds.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    pub outlook: Outlook,
    pub unmet: Needs,
}

impl Reach {
    pub fn of(state: &State, knowledge: &Knowledge) -> Reach {
        let mut outlook = Outlook::of(state);
        let oversteps =
            |it: &Profile| if state.is_between_actions() { it.oversteps_later } else { it.oversteps };
        if state.cards_at_work().any(|id| oversteps(knowledge.under(outlook).of(state.card(id).face))) {
            outlook = Outlook::Everything;
        }
        Reach { outlook, unmet: Gatherer { state, view: knowledge.under(outlook), outlook }.all() }
    }

    /// For a need that is only about abilities that are active: whether those of this moment meet it.
    pub fn meets_for_now(self, need: Need, state: &State, knowledge: &Knowledge) -> bool {
        let on_table = state.cards().iter().copied().take_while(|&id| state.card(id).zone.is_on_table());
        let view = knowledge.under(self.outlook);
        self.meets(need)
            || on_table.into_iter().all(|id| !view.of(state.card(id).face).whole.contains(need))
                && state.lingering().all(|(_, id)| !knowledge.ever_unmet(state.card(id).face).contains(need))
    }

    /// For states that the asker cannot tell apart.
    pub fn of_all(states: &[State], knowledge: &Knowledge) -> Reach {
        let mut all: Vec<Reach> = states.iter().map(|state| Reach::of(state, knowledge)).collect();
        if all.iter().any(|reach| reach.outlook != all[0].outlook) {
            let (view, outlook) = (knowledge.under(Outlook::Everything), Outlook::Everything);
            all = states
                .iter()
                .map(|state| Reach { outlook, unmet: Gatherer { state, view, outlook }.all() })
                .collect();
        }
        Reach { outlook: all[0].outlook, unmet: all.iter().flat_map(|reach| reach.unmet).collect() }
    }

    #[inline]
    pub fn meets(self, needs: impl Into<Needs>) -> bool {
        self.unmet.is_disjoint(needs.into())
    }

    /// Whether this player is no worse off for having more credits. A Runner whom a subroutine would
    /// stop for being poor can jack out instead.
    pub fn thrift_pays(self, side: Side) -> bool {
        match side {
            Side::Corp => self.meets(Need::CorpWealthIsHarmless),
            Side::Runner => {
                self.meets(Need::RunnerWealthIsHarmless)
                    && (self.meets(Need::ThePoorGetThrough) || self.meets(Need::JackingOutIsAsGood))
            }
        }
    }
}

/// Gathers the unmet needs of one zone after another.
struct Gatherer<'a> {
    state: &'a State,
    view: View<'a>,
    outlook: Outlook,
}

/// While these are all met, no more piles come into reach.
const KEEP_PILES_OUT: Needs = enumset::enum_set!(
    Need::HeapIsUnread
        | Need::ArchivesIsUnread
        | Need::AgendasStayTaken
        | Need::CorpCardsNeedActions
        | Need::RunnerCardsNeedActions
        | Need::CorpDrawsNeedActions
        | Need::RunnerDrawsNeedActions
        | Need::ClicksAreFixed
        | Need::OnlyActionsGiveClicks
        | Need::RdIsUnread
        | Need::StackIsUnread
        | Need::OnlyActionsBringCards
);

impl Gatherer<'_> {
    fn zones(&self, zones: &[Zone], read: impl Fn(&Profile) -> Needs) -> Needs {
        let mut unmet = Needs::empty();
        for &zone in zones {
            self.state
                .zone(zone)
                .iter()
                .for_each(|&id| unmet |= read(self.view.of(self.state.card(id).face)));
        }
        unmet
    }

    fn unseen(&self, side: Side, read: impl Fn(&Profile) -> Needs) -> Needs {
        self.state.unseen(side).fold(Needs::empty(), |unmet, (face, _)| unmet | read(self.view.of(face)))
    }

    /// The actions that the player has left.
    fn clicks(&self, side: Side, unmet: Needs) -> u64 {
        match self.outlook {
            Outlook::Everything => u64::MAX,
            _ if side != self.state.asker() => 0,
            _ if !self.state.is_between_actions() && self.state.run().is_none() => u64::MAX,
            _ => match self.state.clicks(side) {
                0 if !unmet.contains(Need::OnlyActionsGiveClicks) => 0,
                _ if unmet.contains(Need::ClicksAreFixed) => u64::MAX,
                clicks => clicks,
            },
        }
    }

    /// A card must be drawn before it is of use, and that takes an action.
    fn hand_and_deck(&self, side: Side, unmet: Needs) -> Needs {
        let clicks = self.clicks(side, unmet);
        let is_brought = unmet.contains(Need::cards_need_actions(side));
        let drawing = u64::from(!unmet.contains(Need::draws_need_actions(side)));
        let with = |clicks: u64| {
            move |profile: &Profile| {
                if profile.clicks_to_matter <= clicks { profile.whole } else { profile.piled }
            }
        };
        let from_hand = with(if is_brought { u64::MAX } else { clicks });
        // After a basic draw with the last click, no action can bring the card in.
        let is_drawn = clicks > 1 || clicks == 1 && unmet.contains(Need::OnlyActionsBringCards);
        let can_be_trashed_to_use = side == Side::Corp && unmet.contains(Need::ArchivesIsUnread);
        let is_drawn = is_drawn || can_be_trashed_to_use || unmet.contains(Need::deck_is_unread(side));
        let from_deck = with(if is_brought && is_drawn { u64::MAX } else { clicks.saturating_sub(drawing) });
        let is_unknown = |&id: &_| self.state.card(id).is_unknown();
        let may_be_in_hand =
            side != self.state.asker() || self.state.zone(Zone::hand(side)).iter().any(is_unknown);
        self.zones(&[Zone::hand(side)], from_hand)
            | self.zones(&[Zone::deck(side)], from_deck)
            | self.unseen(side, if may_be_in_hand { from_hand } else { from_deck })
    }

    /// What the piles add, given what is in reach so far.
    fn piles(&self, unmet: Needs) -> Needs {
        let opened_by =
            |need| move |profile: &Profile| if unmet.contains(need) { profile.whole } else { profile.piled };
        let taken = |profile: &Profile| {
            if unmet.contains(Need::AgendasStayTaken) { profile.whole } else { profile.taken }
        };
        self.hand_and_deck(Side::Corp, unmet)
            | self.hand_and_deck(Side::Runner, unmet)
            | self.zones(&[Zone::Archives], opened_by(Need::ArchivesIsUnread))
            | self.zones(&[Zone::Heap], opened_by(Need::HeapIsUnread))
            | self.zones(&[Zone::CorpScore, Zone::RunnerScore], taken)
            | if unmet.contains(Need::ArchivesIsUnread) {
                self.zones(&[Zone::Condition], |it| it.whole)
            } else {
                Needs::empty()
            }
    }

    fn all(&self) -> Needs {
        use Zone::*;
        let (state, whole) = (self.state, |profile: &Profile| profile.whole);
        let mut unmet = self.view.prospectus.base
            | self.zones(&[Identity, Playing, Rig, Root, Ice, Stored, Installing, SetAside], whole);
        for id in state.cards_at_work() {
            let by_card = self.view.knowledge.ever_unmet(state.card(id).face);
            // Its action has been paid for.
            unmet |= if by_card.contains(Need::ClicksAreFixed) {
                by_card | Need::OnlyActionsGiveClicks
            } else {
                by_card
            };
        }
        let is_unknown = |&id: &_| state.card(id).is_unknown();
        if [Root, Ice].iter().flat_map(|&zone| state.zone(zone)).any(is_unknown) {
            unmet |= self.unseen(Side::Corp, whole);
        }
        if [Stored, SetAside].iter().flat_map(|&zone| state.zone(zone)).any(is_unknown) {
            unmet |= self.unseen(Side::Corp, whole) | self.unseen(Side::Runner, whole);
        }
        // Each pile that comes into reach may bring another with it.
        loop {
            let before = unmet;
            unmet |= self.piles(before);
            if (unmet - before).is_disjoint(KEEP_PILES_OUT) {
                return unmet;
            }
        }
    }
}
