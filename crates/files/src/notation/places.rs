//! Names for servers and for where a card lies.

use netmate_rules::{CardId, Flags, Server, State, Zone};

/// `hq`, `rd`, `archives`, `s1`, …, or `new` for a remote that does not exist yet.
pub fn server_name(state: &State, server: Server) -> String {
    match (server, server.remote_number()) {
        (_, Some(_)) if !state.server_exists(server) => "new".into(),
        (_, Some(number)) => format!("s{number}"),
        (Server::HQ, _) => "hq".into(),
        (Server::RD, _) => "rd".into(),
        _ => "archives".into(),
    }
}

/// `s1.ice1` is the outermost ice of Server 1, and `hq.root2` the second card in HQ's root.
pub fn place_of(state: &State, id: CardId) -> String {
    let card = state.card(id);
    let number =
        |cards: &mut dyn Iterator<Item = &CardId>| cards.take_while(|&&other| other != id).count() + 1;
    let depth = |deck: &str| {
        if card.is(Flags::SHUFFLED) {
            deck.to_owned()
        } else {
            format!("{deck}{}", number(&mut state.zone(card.zone).iter()))
        }
    };
    match card.zone {
        Zone::Ice => format!(
            "{}.ice{}",
            server_name(state, card.server),
            number(&mut state.ice(card.server).iter().rev())
        ),
        Zone::Root => {
            format!("{}.root{}", server_name(state, card.server), number(&mut state.root(card.server).iter()))
        }
        Zone::Rig => format!("rig{}", number(&mut state.zone(Zone::Rig).iter())),
        Zone::Rd => depth("rd"),
        Zone::Stack => depth("stack"),
        Zone::Archives if card.is_faceup() => "archives".into(),
        Zone::Archives => "archives.facedown".into(),
        Zone::CorpScore => format!("scored{}", number(&mut state.zone(card.zone).iter())),
        Zone::RunnerScore => format!("stolen{}", number(&mut state.zone(card.zone).iter())),
        Zone::Hq => "hq".into(),
        Zone::Grip => "grip".into(),
        Zone::Heap => "heap".into(),
        Zone::Identity => "identity".into(),
        Zone::Stored | Zone::Condition => "hosted".into(),
        Zone::Playing | Zone::Installing => "play".into(),
        Zone::SetAside => "aside".into(),
        Zone::Removed => "removed".into(),
    }
}
