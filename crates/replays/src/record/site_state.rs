//! One of netmate's states in the site's terms. It is the reverse of `crate::table`.

use crate::table::key;
use netmate_rules::{Card, CardId, Chosen, Counter, Face, Flags, Server, Side, State, Zone};
use serde_json::{Value, json};

const COUNTERS: [(Counter, &str); 5] = [
    (Counter::Virus, "virus"),
    (Counter::Power, "power"),
    (Counter::Agenda, "agenda"),
    (Counter::Credit, "credit"),
    (Counter::BadPublicity, "bad-publicity"),
];

#[derive(Clone, Copy)]
struct Name {
    cid: u32,
    id: CardId,
    face: Face,
    zone: Zone,
}

/// The site's `cid` for each card outside the decks. Alike cards in a pile share one of netmate's handles.
#[derive(Default)]
pub struct Names {
    given: Vec<Name>,
    accessed_in_deck: Option<Name>,
    last: u32,
}

impl Names {
    fn fresh(&mut self) -> u32 {
        self.last += 1;
        self.last
    }

    fn update(&mut self, state: &State) {
        let outside = state.cards().iter().filter(|&&id| !state.card(id).zone.is_deck());
        let copies = outside.flat_map(|&id| (0..state.copies(id)).map(move |_| id));
        let mut names: Vec<Name> = copies
            .map(|id| Name { cid: 0, id, face: state.card(id).face, zone: state.card(id).zone })
            .collect();
        self.given.extend(self.accessed_in_deck.take_if(|name| !state.zone(Zone::Rd).contains(&name.id)));
        // The best matches are made first. A card that comes into a pile gets a new name.
        let matches: [fn(&Name, &Name) -> bool; 4] = [
            |old, new| old.id == new.id && old.zone == new.zone,
            |old, new| old.id == new.id && !is_pile(new.zone),
            |old, new| old.zone == new.zone,
            |_, new| !is_pile(new.zone),
        ];
        for is_match in matches {
            for new in names.iter_mut().filter(|new| new.cid == 0) {
                let old = self.given.iter().position(|old| old.face == new.face && is_match(old, new));
                new.cid = old.map_or(0, |old| self.given.remove(old).cid);
            }
        }
        names.iter_mut().filter(|new| new.cid == 0).for_each(|new| new.cid = self.fresh());
        self.given = names;
    }

    /// The card as the prompt for its access has it.
    pub fn accessed(&mut self, state: &State, id: CardId) -> Value {
        self.update(state);
        let Card { face, zone, .. } = *state.card(id);
        let cid = self.given.iter().find(|name| name.id == id).map(|name| name.cid).unwrap_or_else(|| {
            // It keeps this name if it is stolen.
            let cid = self.fresh();
            self.accessed_in_deck = Some(Name { cid, id, face, zone });
            cid
        });
        json!({ "cid": cid, "title": state.def(id).title })
    }
}

pub fn site_state(state: &State, names: &mut Names) -> Value {
    names.update(state);
    let cards = |wanted: &dyn Fn(CardId) -> bool| -> Vec<Value> {
        let own = |name: &&Name| wanted(name.id) && !state.card(name.id).host.is_some();
        names.given.iter().filter(own).map(|name| card(state, names, name)).collect()
    };
    let in_zone = |zone| {
        let mut pile = cards(&|id| state.card(id).zone == zone);
        // In the order of their arrival, which keeps the patches short.
        pile.sort_by_key(|card| card["cid"].as_u64());
        pile
    };
    let mut site = json!({ "active-player": key(state.turn()), "mark": state.mark().map(server_key) });
    site["run"] = state.run().map(|run| json!({ "server": [server_key(run.server)] })).into();
    for side in Side::BOTH {
        let owned = |zone| cards(&|id| state.card(id).zone == zone && state.card(id).owner() == side);
        site[key(side)] = json!({
            "identity": owned(Zone::Identity).first(),
            "click": state.clicks(side),
            "credit": state.credits(side),
            "agenda-point": state.points(side),
            "agenda-point-req": state.goal(side),
            "deck-count": state.size(Zone::deck(side)),
            "hand": in_zone(Zone::hand(side)),
            "discard": in_zone(Zone::discard(side)),
            "scored": cards(&|id| state.card(id).zone == Zone::score(side)),
            "play-area": owned(Zone::Playing),
            "set-aside": owned(Zone::SetAside),
            "rfg": owned(Zone::Removed),
        });
    }
    site["corp"]["bad-publicity"] = state.bad_publicity().into();
    (site["runner"]["tag"], site["runner"]["brain-damage"]) =
        (state.tags().into(), state.core_damage().into());
    site["runner"]["rig"]["program"] = cards(&|id| state.card(id).zone == Zone::Rig).into();
    for server in state.servers() {
        let (ices, content) =
            (cards(&|id| state.ice(server).contains(&id)), cards(&|id| state.root(server).contains(&id)));
        site["corp"]["servers"][server_key(server)] = json!({ "ices": ices, "content": content });
    }
    site
}

fn is_pile(zone: Zone) -> bool {
    Side::BOTH.into_iter().any(|side| zone == Zone::hand(side) || zone == Zone::discard(side))
}

fn server_key(server: Server) -> String {
    match server.remote_number() {
        Some(number) => format!("remote{number}"),
        None => server.to_string().to_lowercase().replace('&', ""),
    }
}

fn card(state: &State, names: &Names, name: &Name) -> Value {
    let (id, card) = (name.id, state.card(name.id));
    let mut site = json!({ "cid": name.cid, "title": state.def(id).title });
    let mut set = |field: &str, is_set: bool| _ = is_set.then(|| site[field] = json!(true));
    set("rezzed", card.in_server() && card.is_faceup());
    set("seen", card.zone == Zone::Archives && card.is_faceup());
    set("facedown", card.zone == Zone::Stored && !card.is_faceup());
    set("installed", card.zone == Zone::Rig && card.host.is_some());
    set("flipped", card.is(Flags::FLIPPED));
    let held = |counter| Some(state.counter(id, counter)).filter(|&count| count > 0);
    held(Counter::Advancement).into_iter().for_each(|count| site["advance-counter"] = count.into());
    for (counter, field) in COUNTERS {
        held(counter).into_iter().for_each(|count| site["counter"][field] = count.into());
    }
    if let Some(Chosen::Server(server)) = state.chosen(id) {
        site["card-target"] = server.to_string().into();
    }
    let guests = names.given.iter().filter(|guest| state.card(guest.id).host == id);
    let guests: Vec<Value> = guests.map(|guest| self::card(state, names, guest)).collect();
    if !guests.is_empty() {
        site["hosted"] = guests.into();
    }
    site
}
