//! What a player calls a card, given what they can see of it.

use crate::wording::choice_name;
use crate::wording::english::{short_title, zone_name};
use netmate_rules::{CardDef, CardId, Chosen, Flags, Server, Side, State, Types, Zone};

pub fn title(state: &State, id: CardId) -> &'static str {
    short_title(state.def(id))
}

pub fn sees(state: &State, viewer: Side, id: CardId) -> bool {
    state.can_see(viewer, id) && !state.card(id).is_unknown()
}

pub fn server(state: &State, server: Server) -> String {
    if state.server_exists(server) { server.to_string() } else { "a new server".into() }
}

/// Ice is numbered from the outermost, as in the notation.
pub fn ice_place(server: Server, number: usize, of: usize) -> String {
    if of == 1 { format!("the ice on {server}") } else { format!("ice {number} of {server}") }
}

fn place(state: &State, id: CardId) -> String {
    let card = state.card(id);
    let index = |cards: &[CardId]| cards.iter().take_while(|&&other| other != id).count();
    match card.zone {
        Zone::Ice => {
            let ice = state.ice(card.server);
            ice_place(card.server, ice.len() - index(ice), ice.len())
        }
        Zone::Root => {
            let within = if card.server.is_remote() { "in" } else { "in the root of" };
            match state.root(card.server) {
                [_] => format!("the card {within} {}", card.server),
                root => format!("card {} {within} {}", index(root) + 1, card.server),
            }
        }
        Zone::Stored => format!("a card on {}", title(state, card.host)),
        zone if zone.is_on_table() => format!("card {} in {}", index(state.zone(zone)) + 1, zone_name(zone)),
        zone => format!("a card from {}", zone_name(zone)),
    }
}

/// "a 2-point agenda", "an operation".
pub fn kind(def: &CardDef) -> String {
    const KINDS: [(Types, &str); 8] = [
        (Types::ASSET, "an asset"),
        (Types::UPGRADE, "an upgrade"),
        (Types::OPERATION, "an operation"),
        (Types::ICE, "a piece of ice"),
        (Types::EVENT, "an event"),
        (Types::PROGRAM, "a program"),
        (Types::HARDWARE, "a piece of hardware"),
        (Types::RESOURCE, "a resource"),
    ];
    let other = || KINDS.iter().find(|kind| def.is(kind.0)).map_or("a blank card", |kind| kind.1).to_owned();
    def.points.map_or_else(other, |points| format!("a {points}-point agenda"))
}

/// Its title, or its class if it stands in for others.
pub fn title_or_class(state: &State, id: CardId) -> String {
    let def = state.def(id);
    match def.trash_cost {
        _ if !state.card(id).is(Flags::STAND_IN) => title(state, id).into(),
        Some(cost) => format!("{} that costs {cost} to trash", kind(def)),
        None => kind(def),
    }
}

/// Its title if the viewer sees that, else its place.
pub fn card(state: &State, viewer: Side, id: CardId) -> String {
    if sees(state, viewer, id) { title_or_class(state, id) } else { place(state, id) }
}

/// What the card remembers, unless that is a secret from the viewer.
pub fn choice(state: &State, viewer: Side, id: CardId) -> Option<String> {
    // A card that chooses in secret shows its choice by flipping.
    let is_secret = state.def(id).secret_choice.is_some() && !state.card(id).is(Flags::FLIPPED);
    let chosen = state.chosen(id).filter(|_| !is_secret || state.card(id).owner() == viewer)?;
    Some(match chosen {
        Chosen::Card(card) => exact(state, viewer, card),
        Chosen::Title(face) => state.pool().def(face).title.into(),
        other => choice_name(other),
    })
}

/// As [`card`], but told apart from other copies on the table.
pub fn exact(state: &State, viewer: Side, id: CardId) -> String {
    let this = state.card(id);
    let twin =
        |&other: &CardId| other != id && state.card(other).face == this.face && sees(state, viewer, other);
    if this.zone.is_on_table() && sees(state, viewer, id) && state.zone(this.zone).iter().any(twin) {
        format!("{} ({})", title(state, id), place(state, id))
    } else {
        card(state, viewer, id)
    }
}
