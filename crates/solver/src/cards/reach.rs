//! What the cards that can still come into play might do. Every guard is a question to this.

use super::{Outlook, Profiles, Traits};
use netmate_rules::{Face, Side, State, Zone};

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

fn in_reach(state: &State, profiles: &Profiles, outlook: Outlook) -> Traits {
    let faces = |zone| state.zone(zone).iter().map(|&id| state.card(id).face);
    let unseen = |side| state.unseen(side).map(|entry| entry.0);
    let whole = |face: Face| profiles[face].traits(outlook);
    let piled = |face: Face| profiles[face].piled;
    let piles = |side| faces(Zone::hand(side)).chain(faces(Zone::deck(side))).chain(unseen(side));

    let table = [
        Zone::Identity,
        Zone::CorpScore,
        Zone::RunnerScore,
        Zone::Rig,
        Zone::Root,
        Zone::Ice,
        Zone::Stored,
        Zone::Installing,
    ];
    let mut traits: Traits = table.into_iter().flat_map(faces).map(whole).collect();
    let at_work = state.cards_at_work().map(|id| state.card(id).face).chain(faces(Zone::Playing));
    traits |= at_work.map(|face| profiles[face].traits(Outlook::Everything)).collect();
    if faces(Zone::Root).chain(faces(Zone::Ice)).any(|face| face == Face::UNKNOWN) {
        traits |= unseen(Side::Corp).map(whole).collect();
    }
    traits |= piles(Side::Corp).chain(faces(Zone::Archives)).map(piled).collect();

    // Each pile that comes into reach may bring another with it.
    let mut waiting = [true; 4];
    loop {
        let corp_cards_move = outlook != Outlook::RestOfRunnerTurn
            || traits.intersects(Traits::CORP_INSTALLS | Traits::REDIRECTS);
        let open = [
            corp_cards_move,
            corp_cards_move && traits.contains(Traits::USES_ARCHIVES),
            outlook != Outlook::RestOfCorpTurn || traits.contains(Traits::RUNNER_INSTALLS),
            traits.contains(Traits::USES_HEAP),
        ];
        let Some(next) = (0..4).find(|&pile| waiting[pile] && open[pile]) else { return traits };
        waiting[next] = false;
        traits |= match next {
            0 => piles(Side::Corp).map(whole).collect(),
            1 => faces(Zone::Archives).chain(faces(Zone::Condition)).map(whole).collect(),
            2 => piles(Side::Runner).map(whole).collect(),
            _ => faces(Zone::Heap).map(whole).collect::<Traits>(),
        };
    }
}
