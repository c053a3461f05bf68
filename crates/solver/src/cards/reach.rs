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
        if state.cards_at_work().any(|id| knowledge.under(outlook).of(state.card(id).face).oversteps) {
            outlook = Outlook::Everything;
        }
        Reach { outlook, unmet: Gatherer { state, view: knowledge.under(outlook), outlook }.all() }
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

    /// The clicks that the player has for cards that are not yet in play.
    fn clicks(&self, side: Side, unmet: Needs) -> u64 {
        match self.outlook {
            _ if unmet.contains(Need::cards_need_actions(side)) => u64::MAX,
            Outlook::Everything => u64::MAX,
            _ if side != self.state.asker() => 0,
            _ if unmet.contains(Need::ClicksAreFixed) || !self.state.is_between_actions() => u64::MAX,
            _ => self.state.clicks(side),
        }
    }

    /// A card must be drawn before it is of use, and that takes an action.
    fn hand_and_deck(&self, side: Side, unmet: Needs) -> Needs {
        let clicks = self.clicks(side, unmet);
        let drawing = u64::from(!unmet.contains(Need::draws_need_actions(side)));
        let with = |clicks: u64| {
            move |profile: &Profile| {
                if profile.clicks_to_matter <= clicks { profile.whole } else { profile.piled }
            }
        };
        let after_drawing = with(clicks.saturating_sub(drawing));
        let may_be_in_hand = side != self.state.asker() || !self.state.is_between_actions();
        self.zones(&[Zone::hand(side)], with(clicks))
            | self.zones(&[Zone::deck(side)], after_drawing)
            | self.unseen(side, if may_be_in_hand { with(clicks) } else { after_drawing })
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
        state.cards_at_work().for_each(|id| unmet |= self.view.knowledge.ever_unmet(state.card(id).face));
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
