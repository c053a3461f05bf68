//! Ice that comes, goes or moves, and what that does to the Runner's position (sec_position).

use super::transfer::Landing;
use super::*;

impl Engine<'_> {
    fn index_in_server(&self, ice: CardId) -> u16 {
        (self.board.position(ice) - self.board.server_span(Zone::Ice, self.board[ice].server).start) as u16
    }

    /// The Runner's position, if it is in this ice's server.
    fn position_near(&self, ice: CardId) -> Option<u16> {
        self.run().filter(|run| run.server == self.board[ice].server)?.position
    }

    /// Before the ice leaves its position.
    pub(crate) fn ice_leaves(&mut self, ice: CardId) {
        self.abandon_encounter_with(ice);
        let Some(position) = self.position_near(ice) else { return };
        if self.current_ice() == Some(ice) {
            self.run_mut().vacant = true;
        } else if self.index_in_server(ice) < position {
            self.run_mut().position = Some(position - 1);
        }
    }

    /// After the ice has taken a new position (rule_ice_change_can_affect_position).
    pub(crate) fn ice_arrived(&mut self, ice: CardId) {
        let Some(position) = self.position_near(ice) else { return };
        let index = self.index_in_server(ice);
        let run = self.run_mut();
        if index < position || (index == position && !run.vacant) {
            run.position = Some(position + 1);
        }
    }

    pub(crate) fn move_ice_outermost(&mut self, ice: CardId, server: Server) {
        if self.board[ice].zone == Zone::Ice
            && self.server_exists(server)
            && self.ice(server).last() != Some(&ice)
        {
            self.tell(Event::Leaving(ice));
            self.ice_leaves(ice);
            self.board.shift(ice, None, |card| card.server = server);
            self.note_change(ice);
            self.ice_arrived(ice);
            self.tell(Event::Arrived(ice, Movement::Put));
        }
    }

    pub(crate) fn swap_into(&mut self, site: &Site, picks: Effect, ctx: Ctx, retry: Frame) {
        let in_doubt = |&id: &CardId| {
            let card = &self.board[id];
            card.is_unknown() && site.admits(self, card.server, ctx) && self.root(card.server).len() > 1
        };
        let doubt = self.zone(Zone::Root).iter().copied().find(in_doubt);
        if !doubt.is_some_and(|id| self.deal_first(id, false, retry)) {
            self.push(Frame::Do(picks, ctx));
        }
    }

    /// sec_swapping_cards
    pub(crate) fn swap(&mut self, ice: CardId, other: CardId) {
        let zone = self.board[ice].zone;
        if !self.board[ice].in_server() || ice == other {
            return;
        }
        self.tell(Event::Swapped(ice, other));
        if self.board[other].zone == Zone::Ice {
            let mut order: Vec<u16> = (0..self.zone(Zone::Ice).len() as u16).collect();
            order.swap(self.board.position(ice), self.board.position(other));
            return self.rearrange(&order);
        }
        // rule_swap_become_installed, rule_ice_change_approach_swap: the Runner stays put.
        let place = self.run.as_ref().map(|run| (run.position, run.vacant));
        let (server, index) = (Some(self.board[ice].server), Some(self.board.position(ice)));
        let pile = self.board[other].zone;
        let faceup = pile == Zone::Archives && self.board[ice].is_faceup();
        let to = if pile == Zone::Archives { Place::Discard } else { Place::Hand };
        self.emit(self.taking(What::Moved, Side::Corp, ice, to));
        self.transfer(ice, Landing { faceup, ..Landing::facedown(pile) }, Movement::Put);
        let faceup = self.def(other).has(Subtypes::PUBLIC);
        self.transfer(
            other,
            Landing { server, index, faceup, ..Landing::facedown(zone) },
            Movement::Installed,
        );
        if let (Some(run), Some(place)) = (&mut self.state.run, place) {
            (run.position, run.vacant) = place;
        }
        self.mark_installed(other);
        self.emit(Happening::new(What::Installed, Side::Corp).of(other).from(pile).amount(0));
    }

    /// rule_arrange_ice
    pub(crate) fn rearrange(&mut self, order: &[u16]) {
        let met =
            self.encounter().map(|encounter| encounter.ice).filter(|&ice| self.current_ice() == Some(ice));
        let before: Vec<(CardId, Server)> =
            self.zone(Zone::Ice).iter().map(|&id| (id, self.board[id].server)).collect();
        for (position, &old) in order.iter().enumerate() {
            let ice = before[usize::from(old)].0;
            self.board.zone_mut(Zone::Ice)[position] = ice;
            self.board[ice].server = before[position].1;
        }
        self.list_influences();
        // rule_ice_change_encounter_move_swap
        if let Some(ice) = met {
            let place = (self.board[ice].server, Some(self.index_in_server(ice)));
            let run = self.run_mut();
            (run.server, run.position) = place;
        }
    }
}
