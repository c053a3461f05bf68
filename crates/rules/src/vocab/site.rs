//! Descriptions of servers.

use super::*;
use crate::meaning::{Outline::*, Part};
use crate::{Server, Servers};
use std::ops::{BitAnd, BitOr, Not};

words! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Site;
    pub fn admits(state: &State, server: Server, ctx: Ctx) -> bool;

    Kind(kinds: Servers) => kinds.admits(server), touches All(vec![]);
    /// The server that a card or its host is in, or has just left.
    Of(card: Which) => state.which(card, ctx).and_then(|card| state.server_of(card)) == Some(server),
        touches All(vec![Names(card), Reads(Part::Places)]);
    /// That of the run in progress, or of the one that has just ended.
    Attacked => state.run.as_ref().is_some_and(|run| run.server == server), touches All(vec![Reads(Part::Run), Reads(Part::Attacked)]);
    /// One that the run could have begun on (rule_if_successful_tied_to_server).
    Targeted => state.run.as_ref().is_some_and(|run| run.targets.admits(server)), touches Reads(Part::Run);
    Mark => state.mark() == Some(server), touches Reads(Part::Choices);
    /// The one that the source remembers.
    Chosen => state.chosen(ctx.this) == Some(Chosen::Server(server)),
        touches All(vec![Names(Which::This), Reads(Part::Choices)]);
    /// The one that the ability has noted.
    Noted => ctx.server() == Some(server), touches Reads(Part::Choices);
    /// For a tally: any server, each with a count of its own.
    Each => true, touches All(vec![]);
    /// Protected by ice.
    Iced => !state.ice(server).is_empty(), touches Reads(Part::Servers);
    /// With a card in its root.
    Occupied => !state.root(server).is_empty(), touches Reads(Part::Servers);
    /// Any server, while the condition holds.
    While(cond: &'static Cond) => state.holds(cond, ctx), touches cond.outline();
    Not(site: &'static Site) => !site.admits(state, server, ctx), touches site.outline();
    Both(pair: &'static [Site; 2]) => pair.iter().all(|site| site.admits(state, server, ctx)),
        touches All(pair.iter().map(Site::outline).collect());
    Either(pair: &'static [Site; 2]) => pair.iter().any(|site| site.admits(state, server, ctx)),
        touches All(pair.iter().map(Site::outline).collect());
}

pub const NEW_REMOTE: Site =
    Site::Both(&[Site::Kind(Servers::REMOTE), Site::Not(&Site::Either(&[Site::Iced, Site::Occupied]))]);

/// "This server".
pub const HERE: Site = Site::Of(Which::This);

impl Site {
    /// The kinds of server outside which nothing matches.
    pub fn kinds(&self) -> Servers {
        match self {
            Site::Kind(kinds) => *kinds,
            Site::Both([a, b]) => a.kinds() & b.kinds(),
            Site::Either([a, b]) => a.kinds() | b.kinds(),
            _ => Servers::ANY,
        }
    }

    pub fn only_while(self, cond: Cond) -> Site {
        self & Site::While(keep(cond))
    }
}

impl From<Servers> for Site {
    fn from(kinds: Servers) -> Site {
        Site::Kind(kinds)
    }
}

impl BitAnd for Site {
    type Output = Site;
    fn bitand(self, other: Site) -> Site {
        Site::Both(keep([self, other]))
    }
}

impl BitOr for Site {
    type Output = Site;
    fn bitor(self, other: Site) -> Site {
        Site::Either(keep([self, other]))
    }
}

impl Not for Site {
    type Output = Site;
    fn not(self) -> Site {
        Site::Not(keep(self))
    }
}
