//! Servers, and kinds of server.

use std::fmt;
use std::hash::{Hash, Hasher};

/// A central server, or a remote. A remote keeps its number for as long as it exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Server(pub(crate) u16);

impl Server {
    pub const HQ: Server = Server(0);
    pub const RD: Server = Server(1);
    pub const ARCHIVES: Server = Server(2);
    /// In history: a remote that is none of those on the table.
    pub const SOME_REMOTE: Server = Server(u16::MAX);
    pub const CENTRALS: [Server; 3] = [Server::HQ, Server::RD, Server::ARCHIVES];

    /// Remotes are numbered from 1.
    pub fn remote(number: u16) -> Server {
        Server(number + 2)
    }

    pub fn remote_number(self) -> Option<u16> {
        self.is_remote().then(|| self.0 - 2)
    }

    pub fn is_remote(self) -> bool {
        self.0 > 2
    }

    pub fn kind(self) -> Servers {
        Servers::from_bits_retain(1 << self.0.min(3))
    }
}

impl Hash for Server {
    /// `write_i32` is kept for servers, so that [`crate::key`] can rename them.
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_i32(i32::from(self.0));
    }
}

impl fmt::Display for Server {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Server::HQ => f.write_str("HQ"),
            Server::RD => f.write_str("R&D"),
            Server::ARCHIVES => f.write_str("Archives"),
            Server(index) => write!(f, "Server {}", index - 2),
        }
    }
}

bitflags::bitflags! {
    /// Kinds of server.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Servers: u8 {
        const HQ = 1;
        const RD = 2;
        const ARCHIVES = 4;
        const REMOTE = 8;
        const HQ_OR_RD = 3;
        const CENTRAL = 7;
        const ANY = 15;
    }
}

impl Servers {
    pub fn admits(self, server: Server) -> bool {
        self.contains(server.kind())
    }
}
