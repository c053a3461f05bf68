//! Which needs are met by all the cards that can still come into play. Every guard asks this.

use super::{Knowledge, Need, Needs, Outlook, Profile, View};
use netmate_rules::{CardId, Face, Side, State, Zone};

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
        Reach { outlook, unmet: Gatherer::new(state, knowledge, outlook).all() }
    }

    /// Between the Runner's actions: the needs that are not met by what can come into play before
    /// the action after next, if the next one takes no card from the grip; and if it takes one of these.
    pub fn near(self, state: &State, knowledge: &Knowledge, is_taken: impl Fn(CardId) -> bool) -> [Needs; 2] {
        let gatherer = Gatherer { is_near: true, ..Gatherer::new(state, knowledge, self.outlook) };
        let without = gatherer.all();
        // An ability may give an action of its own.
        if without.contains(Need::ActionsAreAlike) {
            return [self.unmet; 2];
        }
        let taken = state.zone(Zone::Grip).iter().filter(|&&id| is_taken(id));
        let with = taken.fold(without, |unmet, &id| match state.card(id).face {
            Face::UNKNOWN => Needs::all(),
            face => unmet | gatherer.view.of(face).whole,
        });
        let opens_piles = !(with - without).is_disjoint(KEEP_PILES_OUT);
        [without, if opens_piles { gatherer.with_piles(with) } else { with }].map(|unmet| unmet & self.unmet)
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
            let outlook = Outlook::Everything;
            all = states
                .iter()
                .map(|state| Reach { outlook, unmet: Gatherer::new(state, knowledge, outlook).all() })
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
    /// The Runner plays and installs no card as an action.
    is_near: bool,
}

/// While these are all met, no more piles come into reach.
const KEEP_PILES_OUT: Needs = enumset::enum_set!(
    Need::HeapIsUnread
        | Need::ArchivesIsUnread
        | Need::AgendasStayTaken
        | Need::CorpCardsNeedActions
        | Need::RunnerCardsNeedActions
        | Need::EventsNeedActions
        | Need::CorpDrawsNeedActions
        | Need::RunnerDrawsNeedActions
        | Need::ClicksAreFixed
        | Need::OnlyActionsGiveClicks
        | Need::RdIsUnread
        | Need::StackIsUnread
        | Need::OnlyActionsBringCards
);

impl<'a> Gatherer<'a> {
    fn new(state: &'a State, knowledge: &'a Knowledge, outlook: Outlook) -> Gatherer<'a> {
        Gatherer { state, view: knowledge.under(outlook), outlook, is_near: false }
    }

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
        let is_near = self.is_near && side == Side::Runner;
        let clicks = if is_near { 1 } else { self.clicks(side, unmet) };
        let drawing = u64::from(!unmet.contains(Need::draws_need_actions(side)));
        let with = |clicks: u64, is_at_hand: bool| {
            move |profile: &Profile| {
                let by_action = !is_near && profile.clicks_to_matter <= clicks;
                if by_action || is_at_hand && is_brought(side, profile, unmet) {
                    profile.whole
                } else {
                    profile.piled
                }
            }
        };
        let from_hand = with(clicks, true);
        // After a basic draw with the last click, no action can bring the card in.
        let is_drawn = clicks > 1 || clicks == 1 && unmet.contains(Need::OnlyActionsBringCards);
        let can_be_trashed_to_use = side == Side::Corp && unmet.contains(Need::ArchivesIsUnread);
        let is_drawn = is_drawn || can_be_trashed_to_use || unmet.contains(Need::deck_is_unread(side));
        let from_deck = with(clicks.saturating_sub(drawing), is_drawn);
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
        let from_heap = |profile: &Profile| match !self.is_near || is_brought(Side::Runner, profile, unmet) {
            true => opened_by(Need::HeapIsUnread)(profile),
            false => profile.piled,
        };
        let taken = |profile: &Profile| {
            if unmet.contains(Need::AgendasStayTaken) { profile.whole } else { profile.taken }
        };
        self.hand_and_deck(Side::Corp, unmet)
            | self.hand_and_deck(Side::Runner, unmet)
            | self.zones(&[Zone::Archives], opened_by(Need::ArchivesIsUnread))
            | self.zones(&[Zone::Heap], from_heap)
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
        self.with_piles(unmet)
    }

    /// Each pile that comes into reach may bring another with it.
    fn with_piles(&self, mut unmet: Needs) -> Needs {
        loop {
            let before = unmet;
            unmet |= self.piles(before);
            if (unmet - before).is_disjoint(KEEP_PILES_OUT) {
                return unmet;
            }
        }
    }
}

/// Whether an ability can play or install the card, once it is at hand.
fn is_brought(side: Side, profile: &Profile, unmet: Needs) -> bool {
    unmet.contains(if profile.is_event { Need::EventsNeedActions } else { Need::cards_need_actions(side) })
}
