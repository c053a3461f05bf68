//! The Corp's installed cards that the Runner has seen in the followed game.

use crate::table::{Cid, Place, Table};
use netmate_rules::{CardId, Event, Log, Server, Side, State, Zone};

#[derive(Clone, Debug, Default)]
pub struct Sightings(Vec<CardId>);

impl Log for Sightings {
    fn event(&mut self, state: &State, event: Event) {
        match event {
            Event::Accessed(card) | Event::Derezzed(card) | Event::Shown(card, None | Some(Side::Runner))
                if state.card(card).in_server() =>
            {
                self.0.push(card)
            }
            Event::Leaving(card) => self.0.retain(|&seen| seen != card),
            Event::Swapped(a, b) => self.0.retain(|&seen| seen != a && seen != b),
            _ => {}
        }
    }
}

impl Sightings {
    /// The cards of `state` that have one of these names in `table`.
    pub fn of(cids: &[Cid], state: &State, table: &Table) -> Sightings {
        let is_named =
            |&id: &CardId| Sightings(vec![id]).on(state, table).iter().any(|cid| cids.contains(cid));
        Sightings(
            state.cards().iter().copied().filter(|&id| state.card(id).in_server()).filter(is_named).collect(),
        )
    }

    pub fn has(&self, card: CardId) -> bool {
        self.0.contains(&card)
    }

    /// By the site's names. `state` has the board of `table`.
    pub fn on(&self, state: &State, table: &Table) -> Vec<Cid> {
        let theirs = Server::CENTRALS.into_iter().chain(table.remotes());
        let servers: Vec<(Server, Server)> = state.servers().into_iter().zip(theirs).collect();
        let twin = |&id: &CardId| {
            let card = Some(state.card(id)).filter(|card| card.in_server() && !card.is_faceup())?;
            let server = servers.iter().find(|pair| pair.0 == card.server)?.1;
            if card.zone == Zone::Ice {
                let inward = state.ice(card.server).iter().position(|&other| other == id)?;
                return table.at(Place::Ice(server)).nth(inward);
            }
            // Of two facedown copies in a root, there is no telling which it was.
            let mut copies = table.at(Place::Root(server)).filter(|it| it.face == card.face && !it.faceup);
            copies.next().filter(|_| copies.next().is_none())
        };
        self.0.iter().filter_map(twin).map(|card| card.cid).collect()
    }
}
