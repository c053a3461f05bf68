//! What an ability's words refer to while it resolves.

use crate::{CardId, Face, Server};
use std::hash::{Hash, Hasher};

/// What `n` stands for. A server or a title, once noted, stays for the rest of the ability.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Held {
    Number,
    Server,
    Title,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ctx {
    pub this: CardId,
    pub it: CardId,
    pub other: CardId,
    /// The instruction is being carried out to pay a cost.
    pub as_cost: bool,
    pub held: Held,
    pub n: u64,
}

impl Ctx {
    pub const NONE: Ctx = Ctx::of(CardId::NONE);

    pub const fn of(this: CardId) -> Ctx {
        Ctx { this, it: CardId::NONE, other: CardId::NONE, as_cost: false, held: Held::Number, n: 0 }
    }

    pub fn about(self, it: CardId) -> Ctx {
        Ctx { it, other: self.it, ..self }
    }

    pub fn noting(self, n: u64) -> Ctx {
        if self.held == Held::Number { Ctx { n, ..self } } else { self }
    }

    pub(crate) fn noting_server(self, server: Server) -> Ctx {
        Ctx { held: Held::Server, n: server.0.into(), ..self }
    }

    pub(crate) fn noting_title(self, title: Face) -> Ctx {
        Ctx { held: Held::Title, n: title.0.into(), ..self }
    }

    pub fn server(self) -> Option<Server> {
        (self.held == Held::Server).then_some(Server(self.n as u16))
    }

    pub fn title(self) -> Option<Face> {
        (self.held == Held::Title).then_some(Face(self.n as u16))
    }

    pub(crate) fn paying(self) -> Ctx {
        Ctx { as_cost: true, ..self }
    }
}

impl Hash for Ctx {
    /// A server is hashed as one, so that [`crate::key`] can rename it.
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.this, self.it, self.other, u8::from(self.as_cost) | (self.held as u8) << 1).hash(hasher);
        match self.server() {
            Some(server) => server.hash(hasher),
            None => self.n.hash(hasher),
        }
    }
}
