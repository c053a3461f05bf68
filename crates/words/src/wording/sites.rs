//! Descriptions of servers, as noun phrases.

use super::english::list;
use super::history::not_yet;
use super::voice::{Noun, Voice};
use netmate_rules::vocab::{NEW_REMOTE, Site, Span, Which, on};
use netmate_rules::{Servers, What};

/// Stands in a tally's words for the server whose count is read.
pub const EACH_SERVER: &str = "any one server";

/// A name, if the site has one, and what else must be true of the server.
#[derive(Default)]
struct Description {
    name: Option<String>,
    tails: Vec<String>,
}

impl Voice {
    pub fn site(&self, site: &Site) -> String {
        let Description { name, tails } = self.described(site);
        format!("{} {}", name.as_deref().unwrap_or("a server"), list(tails, "and")).trim_end().into()
    }

    /// For counting such servers.
    pub fn site_noun(&self, site: &Site) -> Noun {
        let Description { name, tails } = self.described(site);
        let head = match name {
            None => "server".into(),
            Some(name) => name.strip_prefix("a ").map_or(format!("server that is {name}"), Into::into),
        };
        Noun::new(head, list(tails, "and"))
    }

    fn described(&self, site: &Site) -> Description {
        let named = |name: &str| Description { name: Some(name.into()), tails: Vec::new() };
        let such = |tail: &str| Description { name: None, tails: vec![tail.into()] };
        if let Some(kinds) = not_yet_run(site) {
            return Description {
                name: Some(server_names(kinds)),
                ..such("that has not been run this turn")
            };
        }
        match *site {
            Site::Kind(kinds) => named(&server_names(kinds)),
            Site::Of(Which::This) => named("this server"),
            Site::Of(card) => named(&self.possessed("server", card)),
            Site::Attacked => named("the attacked server"),
            Site::Targeted => named("such a server"),
            Site::Mark => named("the mark"),
            Site::Chosen => named("the chosen server"),
            Site::Noted => named("that server"),
            Site::Each => named(EACH_SERVER),
            NEW_REMOTE => named("a new remote server"),
            Site::Iced => such("that has ice"),
            Site::Occupied => such("that has a card in its root"),
            Site::While(cond) => such(&format!("(if {})", self.cond(cond))),
            Site::Not(Site::Of(Which::This)) => named("another server"),
            Site::Not(other) => such(&format!("other than {}", self.site(other))),
            Site::Both([a, b]) => {
                let (mut all, more) = (self.described(a), self.described(b));
                match all.name {
                    Some(_) => all.tails.extend(more.name.map(|name| format!("that is {name}"))),
                    None => all.name = more.name,
                }
                all.tails.extend(more.tails);
                all
            }
            Site::Either([a, b]) => named(&format!("{} or {}", self.site(a), self.site(b))),
        }
    }
}

/// The central servers that the site admits, if it admits each until it has been run this turn.
fn not_yet_run(site: &Site) -> Option<Servers> {
    match *site {
        Site::Either([a, b]) => Some(not_yet_run(a)? | not_yet_run(b)?),
        Site::Both(
            &[Site::Kind(kind @ (Servers::HQ | Servers::RD | Servers::ARCHIVES)), Site::While(cond)],
        ) => {
            let tally = not_yet(cond)?;
            (tally.span == Span::Turn && tally.pattern == on(What::RunBegins).at(kind)).then_some(kind)
        }
        _ => None,
    }
}

pub fn server_names(servers: Servers) -> String {
    let names = [
        (Servers::HQ, "HQ"),
        (Servers::RD, "R&D"),
        (Servers::ARCHIVES, "Archives"),
        (Servers::REMOTE, "a remote server"),
    ];
    match servers {
        Servers::ANY => "any server".into(),
        Servers::CENTRAL => "a central server".into(),
        _ => list(names.iter().filter(|name| servers.contains(name.0)).map(|name| name.1), "or"),
    }
}
