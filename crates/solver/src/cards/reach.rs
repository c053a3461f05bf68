//! What the cards that can still come into play might do. Every guard is a question to this.

use super::{Outlook, Profile, Profiles, Traits};
use netmate_rules::{Side, State, Zone};

/// It only shrinks as the game goes on, so one that was worked out earlier in a line still holds.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    pub outlook: Outlook,
    pub traits: Traits,
}

impl Reach {
    pub fn of(state: &State, profiles: &Profiles) -> Reach {
        let outlook = Outlook::of(state);
        let traits = in_reach(state, profiles, outlook);
        if outlook != Outlook::Everything && traits.contains(Traits::OUT_OF_TURN) {
            return Reach { outlook, traits: in_reach(state, profiles, Outlook::Everything) };
        }
        Reach { outlook, traits }
    }

    /// For states that the asker cannot tell apart.
    pub fn of_all(states: &[State], profiles: &Profiles) -> Reach {
        let all = states.iter().map(|state| Reach::of(state, profiles));
        all.reduce(|a, b| Reach { traits: a.traits | b.traits, ..a }).expect("there is a state")
    }

    pub fn any(self, traits: Traits) -> bool {
        self.traits.intersects(traits)
    }

    /// Whether this player is no worse off for having more credits.
    pub fn thrift_pays(self, side: Side) -> bool {
        !self.any(Traits::wealth_hurts(side))
    }
}

/// Gathers the traits of one zone after another.
struct Gatherer<'a> {
    state: &'a State,
    profiles: &'a Profiles,
    outlook: Outlook,
}

impl Gatherer<'_> {
    fn zones(&self, zones: &[Zone], read: impl Fn(&Profile) -> Traits) -> Traits {
        let mut traits = Traits::empty();
        for &zone in zones {
            self.state
                .zone(zone)
                .iter()
                .for_each(|&id| traits |= read(&self.profiles[self.state.card(id).face]));
        }
        traits
    }

    fn unseen(&self, side: Side, read: impl Fn(&Profile) -> Traits) -> Traits {
        self.state.unseen(side).map(|(face, _)| read(&self.profiles[face])).collect()
    }

    /// In a last turn, the clicks that the player has for cards that are not yet in play.
    fn clicks(&self, side: Side, traits: Traits) -> u64 {
        let own = [Outlook::RestOfCorpTurn, Outlook::RestOfRunnerTurn][side as usize];
        let limited =
            self.outlook == own && !traits.intersects(Traits::GAINS_CLICKS | Traits::installs(side));
        if limited && self.state.is_between_actions() { self.state.clicks(side) } else { u64::MAX }
    }

    /// A card must be drawn before it is of use, and that takes an action.
    fn hand_and_deck(&self, side: Side, traits: Traits) -> Traits {
        let clicks = self.clicks(side, traits);
        let drawing = u64::from(side == Side::Runner || !traits.contains(Traits::CORP_DRAWS_FREELY));
        let outlook = self.outlook;
        let tagged = self.state.tags() > 0 || traits.intersects(Traits::GIVES_TAGS | Traits::TRACES_FOR_TAGS);
        let with = |clicks: u64| {
            move |profile: &Profile| {
                if profile.clicks_to_matter <= clicks && (tagged || !profile.needs_tag) {
                    profile.traits(outlook)
                } else {
                    Traits::empty()
                }
            }
        };
        let after_drawing = with(clicks.saturating_sub(drawing));
        let unknown_in_hand = side != self.state.asker();
        self.zones(&[Zone::hand(side)], with(clicks))
            | self.zones(&[Zone::deck(side)], after_drawing)
            | self.unseen(side, if unknown_in_hand { with(clicks) } else { after_drawing })
    }

    /// What the piles add, given what is in reach so far.
    fn piles(&self, traits: Traits) -> Traits {
        let whole = |profile: &Profile| profile.traits(self.outlook);
        let mut more = Traits::empty();
        if self.outlook != Outlook::RestOfRunnerTurn
            || traits.intersects(Traits::CORP_INSTALLS | Traits::SWAPS_ICE)
        {
            more |= self.hand_and_deck(Side::Corp, traits);
            if traits.contains(Traits::USES_ARCHIVES) {
                more |= self.zones(&[Zone::Archives, Zone::Condition], whole);
            }
        }
        if self.outlook != Outlook::RestOfCorpTurn || traits.contains(Traits::RUNNER_INSTALLS) {
            more |= self.hand_and_deck(Side::Runner, traits);
        }
        if traits.contains(Traits::TAKES_STOLEN) {
            more |= self.zones(&[Zone::RunnerScore], whole);
        }
        if traits.contains(Traits::USES_HEAP) {
            more |= self.zones(&[Zone::Heap], whole);
        }
        more
    }
}

fn in_reach(state: &State, profiles: &Profiles, outlook: Outlook) -> Traits {
    use Zone::*;
    let gather = Gatherer { state, profiles, outlook };
    let whole = |profile: &Profile| profile.traits(outlook);
    let mut traits = gather.zones(&[Identity, CorpScore, RunnerScore], |profile| profile.lasting(outlook))
        | gather.zones(&[Rig, Root, Ice, Stored, Installing], whole)
        | gather.zones(&[Playing], |profile| profile.traits(Outlook::Everything));
    state.cards_at_work().for_each(|id| traits |= profiles[state.card(id).face].traits(Outlook::Everything));
    if [Root, Ice].iter().flat_map(|&zone| state.zone(zone)).any(|&id| state.card(id).is_unknown()) {
        traits |= gather.unseen(Side::Corp, whole);
    }
    if outlook != Outlook::RestOfCorpTurn {
        traits |= gather.zones(&[Hq, Rd, Archives], |profile| profile.piled)
            | gather.unseen(Side::Corp, |profile| profile.piled);
    }
    // Each pile that comes into reach may bring another with it.
    let opens_piles = Traits::CORP_INSTALLS
        | Traits::RUNNER_INSTALLS
        | Traits::SWAPS_ICE
        | Traits::USES_ARCHIVES
        | Traits::USES_HEAP
        | Traits::TAKES_STOLEN
        | Traits::GAINS_CLICKS
        | Traits::CORP_DRAWS_FREELY
        | Traits::GIVES_TAGS
        | Traits::TRACES_FOR_TAGS;
    loop {
        let before = traits;
        traits |= gather.piles(before);
        if !(traits - before).intersects(opens_piles) {
            break;
        }
    }
    // Being too poor to get past can be an asset, if the Corp must then pay to end the run.
    if traits.contains(Traits::STOPS_THE_POOR | Traits::REPLACES_ENDING) {
        traits |= Traits::RUNNER_WEALTH_HURTS;
    }
    traits
}
