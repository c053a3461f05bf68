//! What the followed game knows at one of the site's boards, and the board does not show.

use super::picture::renumbered;
use super::sightings::Sightings;
use crate::knowledge::Knowledge;
use crate::table::{Cid, Place, Table};
use netmate_cards::pool;
use netmate_rules::vocab::Tally;
use netmate_rules::{CardSetup, Flags, LingeringSetup, Past, PerSide, Server, Setup, Side, Spotted, State};
use std::collections::{HashMap, HashSet};

#[derive(Clone, Debug)]
pub struct CardRecall {
    pub flags: Flags,
    pub past: Vec<(Tally, u64)>,
}

#[derive(Clone, Debug)]
pub struct Recall {
    history: Vec<Past>,
    /// With the remotes numbered as in a position.
    pub lingering: Vec<LingeringSetup>,
    pub next_clicks: PerSide<i64>,
    pub cards: HashMap<Cid, CardRecall>,
    /// The Corp's installed cards that the Runner has seen, each with where it lies.
    pub exposed: HashSet<(Cid, Place)>,
    pub knowledge: PerSide<Knowledge>,
}

impl Recall {
    /// `state` is between actions, and has the board of `table`. `seen` goes back to `earlier`.
    pub fn new(
        state: &State,
        table: &Table,
        seen: &Sightings,
        knowledge: PerSide<Knowledge>,
        earlier: Option<&Recall>,
    ) -> Recall {
        let (setup, servers) = (state.snapshot(), state.servers());
        let seen = seen.on(state, table);
        let is_exposed = |card: &(Cid, Place)| {
            seen.contains(&card.0) || earlier.is_some_and(|it| it.exposed.contains(card))
        };
        let mut recall = Recall {
            history: setup.history,
            lingering: setup.lingering,
            next_clicks: PerSide(Side::BOTH.map(|side| state.next_clicks(side))),
            cards: HashMap::new(),
            exposed: table.cards.iter().map(|card| (card.cid, card.place)).filter(is_exposed).collect(),
            knowledge,
        };
        for effect in &mut recall.lingering {
            if let Some(Spotted::Ice(server, _) | Spotted::Root(server, _)) = &mut effect.on {
                *server = renumbered(*server, &servers);
            }
        }
        recall.pair(table, Place::Rig, setup.rig.iter());
        for side in Side::BOTH {
            let player = &setup.players[side];
            recall.pair(table, Place::Identity(side), player.identity.iter());
            recall.pair(table, Place::Scored(side), player.scored.iter());
            recall.pair(table, Place::Playing(side), player.play_area.iter());
        }
        let ours = Server::CENTRALS.into_iter().chain((1..).map(Server::remote)).zip(&setup.servers);
        let ours = ours.filter(|(server, _)| servers.contains(server));
        for (server, (_, contents)) in Server::CENTRALS.into_iter().chain(table.remotes()).zip(ours) {
            recall.pair(table, Place::Ice(server), contents.ice.iter().rev());
            recall.pair(table, Place::Root(server), contents.root.iter());
        }
        recall
    }

    /// Copies that look alike are taken to lie in the same order in both engines.
    fn pair<'a>(&mut self, table: &Table, place: Place, ours: impl Iterator<Item = &'a CardSetup>) {
        let mut ours: Vec<_> = ours.flat_map(|card| (0..card.count).map(move |_| card)).collect();
        for (index, card) in table.cards.iter().enumerate().filter(|(_, card)| card.place == place) {
            let is_alike = |other: &&CardSetup| {
                (other.face, &other.counters) == (card.face, &card.counters)
                    && other.faceup.is_none_or(|faceup| faceup == card.faceup)
            };
            let Some(twin) = ours.iter().position(is_alike).map(|twin| ours.remove(twin)) else { continue };
            self.cards.insert(card.cid, CardRecall { flags: twin.flags, past: twin.past.clone() });
            self.pair(table, Place::Hosted(index), twin.hosted.iter());
        }
    }

    /// Gives `setup` the followed game's history. The log's account is kept where it agrees, since
    /// it reads better, and also serves cards that a user adds to the position.
    pub fn correct_history(&self, setup: &mut Setup) {
        let logged = std::mem::take(&mut setup.history);
        let mut counts = |history: &[Past]| {
            setup.history = history.to_vec();
            setup.lay_out(pool(), setup.turn, None).ok().map(|state| state.snapshot().history)
        };
        let wanted = counts(&self.history);
        let both = [&logged[..], &self.history].concat();
        let agreeing = [logged, both].into_iter().find(|history| counts(history) == wanted);
        setup.history = agreeing.unwrap_or_else(|| self.history.clone());
    }
}
