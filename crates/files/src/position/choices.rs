//! The text for what a card has chosen, for a server, and for an installed card.

use super::keys::{SERVERS, word};
use super::tree::{Node, Parsed};
use crate::spelling::fold;
use crate::titles;
use netmate_cards::pool;
use netmate_rules::{CardDef, Chosen, ChosenSetup, MAX_OBJECTS, Server, Spotted, Subtypes, Types};

const PLACES: &str = "write a title, or a place such as \"hq ice 1\", \"s2 root 1\" or \"rig 3\"";

/// Counts from 1 in the text, and from 0 in the result.
fn index(digits: &str) -> Option<u16> {
    digits.parse::<u16>().ok().filter(|&number| u64::from(number) <= MAX_OBJECTS)?.checked_sub(1)
}

fn server_named(folded: &str) -> Option<Server> {
    let numbered = ["server", "remote", "s"].into_iter().find_map(|start| index(folded.strip_prefix(start)?));
    let central = || SERVERS.iter().find(|server| server.0 == folded && !server.1.is_remote());
    numbered.map(|index| Server::remote(index + 1)).or_else(|| Some(central()?.1))
}

/// `"remote"` stands for one that is none of those on the table.
pub fn server(node: &Node) -> Parsed<Server> {
    server_named(&fold(node.text()?)).map_or_else(|| node.one_of(&SERVERS), Ok).map_err(|_| {
        node.expected("a server")
            .fix("write \"hq\", \"rd\", \"archives\", \"remote\", or \"s1\" for Server 1")
    })
}

pub fn spell_server(server: Server) -> String {
    let numbered = || format!("s{}", server.remote_number().unwrap_or(0));
    word(&SERVERS, server).map_or_else(numbered, str::to_owned)
}

fn place_named(folded: &str) -> Option<Spotted> {
    let within = |row: &str| {
        let (server, number) = folded.rsplit_once(row)?;
        server_named(server).zip(index(number))
    };
    (within("ice").map(|(server, index)| Spotted::Ice(server, index)))
        .or_else(|| within("root").map(|(server, index)| Spotted::Root(server, index)))
        .or_else(|| index(folded.strip_prefix("rig")?).map(Spotted::Rig))
}

/// A place, a title, or `Title #2`.
pub fn installed_card(node: &Node) -> Parsed<Spotted> {
    let text = node.text()?;
    if let Some(place) = place_named(&fold(text)) {
        return Ok(place);
    }
    let numbered =
        text.rsplit_once('#').and_then(|(title, number)| Some((title, Some(index(number.trim())?))));
    let (title, index) = numbered.unwrap_or((text, None));
    let face = titles::find(title)
        .map_err(|error| node.expected("an installed card").fix(format!("{PLACES}; {}", error.fix())))?;
    Ok(Spotted::Titled(face, index))
}

pub fn spell_installed(spotted: Spotted) -> String {
    let nth = |index: u16| u32::from(index) + 1;
    match spotted {
        Spotted::Titled(face, None) => pool().def(face).title.to_owned(),
        Spotted::Titled(face, Some(index)) => format!("{} #{}", pool().def(face).title, nth(index)),
        Spotted::Ice(server, index) => format!("{} ice {}", spell_server(server), nth(index)),
        Spotted::Root(server, index) => format!("{} root {}", spell_server(server), nth(index)),
        Spotted::Rig(index) => format!("rig {}", nth(index)),
    }
}

/// The card type or the subtype of this name, as something chosen.
pub fn kind_named(name: &str) -> Option<Chosen> {
    let types = Types::all().iter().map(Chosen::Type);
    let mut kinds = types.chain(Subtypes::all().iter().map(Chosen::Subtypes));
    let folded = fold(name);
    kinds.find(|&kind| fold(&spell_other(kind)) == folded)
}

fn spell_other(chosen: Chosen) -> String {
    let joined = |names: Vec<&str>| names.join(" or ").to_lowercase().replace('_', " ");
    match chosen {
        Chosen::Server(server) => spell_server(server),
        Chosen::Subtypes(subtypes) => joined(subtypes.iter_names().map(|name| name.0).collect()),
        Chosen::Type(types) => joined(types.iter_names().map(|name| name.0).collect()),
        Chosen::Title(face) => pool().def(face).title.to_owned(),
        Chosen::Card(_) => unreachable!("a setup names a card by its place"),
    }
}

pub fn read(node: &Node, chooser: &CardDef) -> Parsed<Option<ChosenSetup>> {
    let (text, options) = (node.text()?, chooser.choices());
    let folded = fold(text);
    let listed = options.iter().flatten().copied().find(|&option| fold(&spell_other(option)) == folded);
    let plain = listed.or_else(|| server_named(&folded).map(Chosen::Server)).or_else(|| kind_named(text));
    let card = installed_card(node);
    let titled = match card {
        Ok(Spotted::Titled(face, None)) => Some(Chosen::Title(face)),
        _ => None,
    };
    let readings = [plain, titled].into_iter().flatten().map(ChosenSetup::Other);
    let mut readings = readings.chain(card.as_ref().ok().copied().map(ChosenSetup::Card));
    if let Some(chosen) = readings.find(|&chosen| chooser.can_remember(chosen)) {
        return Ok(Some(chosen));
    }
    match &options[..] {
        [] if chooser.supported && chooser.title != "?" => {
            Err(node.fault(format!("{} remembers no choice", chooser.title)).fix("remove `chosen`"))
        }

        [] => Err(node.expected("a server, a card type, a subtype, a title or a place")),
        _ if options.contains(&None) => card.map(|card| Some(ChosenSetup::Card(card))),
        _ => {
            let quoted = options.iter().flatten().map(|&option| format!("\"{}\"", spell_other(option)));
            let fix = format!("write {}", quoted.fold(Vec::new(), add_once).join(" or "));
            Err(node.expected(&format!("what {} can choose", chooser.title)).fix(fix))
        }
    }
}

fn add_once(mut texts: Vec<String>, text: String) -> Vec<String> {
    if !texts.contains(&text) {
        texts.push(text);
    }
    texts
}

pub fn spell(chosen: ChosenSetup, chooser: &CardDef) -> String {
    match chosen {
        ChosenSetup::Other(other) => spell_other(other),
        // The bare title would be read as the choice of a title.
        ChosenSetup::Card(Spotted::Titled(face, None))
            if chooser.can_remember(ChosenSetup::Other(Chosen::Title(face))) =>
        {
            spell_installed(Spotted::Titled(face, Some(0)))
        }
        ChosenSetup::Card(spotted) => spell_installed(spotted),
    }
}
