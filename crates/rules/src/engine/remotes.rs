//! A limit on remote servers (rule_limit_remote_servers), and servers that come and go.

use super::*;
use std::sync::LazyLock;

impl State {
    /// Whether a limit allows so many remotes more than there are.
    #[inline]
    pub(crate) fn has_room_for_remotes(&self, more: usize) -> bool {
        let limit = self.modifier(Modifier::RemoteLimit, CardId::NONE);
        limit <= 0 || self.board.servers().len() - Server::CENTRALS.len() + more <= limit as usize
    }
}

impl Engine<'_> {
    /// Gives whether the Corp must first give up a server.
    pub(crate) fn enforce_remote_limit(&mut self) -> bool {
        static GIVE_UP: LazyLock<Effect> = LazyLock::new(|| Op::GiveUpRemote.into());
        let is_over = !self.has_room_for_remotes(0);
        if is_over {
            self.push(Frame::Do(*GIVE_UP, self.identity(Side::Corp).map_or(Ctx::NONE, Ctx::of)));
        }
        is_over
    }

    pub(crate) fn give_up_remote(&mut self, server: Server) {
        for id in [self.ice(server), self.root(server)].concat() {
            self.push(Frame::Perform(self.trashing(None, id)));
        }
    }

    /// A new remote may get the number of one that is gone.
    pub(crate) fn forget_server(&mut self, server: Server) {
        self.remembered.retain(|entry| entry.1 != Chosen::Server(server));
        self.history.retain(|entry| entry.server != Some(server));
        self.lingering.retain(|effect| effect.ctx.server() != Some(server));
    }
}
