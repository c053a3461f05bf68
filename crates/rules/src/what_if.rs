//! Changes that no move makes, for a search that asks "what if?".

use crate::*;

/// One piece of ice that stands for all of a server's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Toll {
    /// Ends the run whatever the Runner does.
    pub closed: bool,
    /// Ends the run unless the Runner pays this.
    pub credits: u64,
    pub strength: u64,
    /// Each ends the run. The ice has every main subtype.
    pub subroutines: u64,
}

impl State {
    pub fn set_credits(&mut self, side: Side, credits: u64) {
        self.players[side].credits = credits;
    }

    /// A number for whoever drives the game. It is part of the state, and the rules ignore it.
    pub fn bookmark(&self) -> u16 {
        self.bookmark
    }

    pub fn set_bookmark(&mut self, bookmark: u16) {
        self.bookmark = bookmark;
    }

    /// The game stops when the asker has finished this many turns.
    pub fn set_turns_left(&mut self, turns: Option<u32>) {
        self.turns_left = turns;
    }

    /// Takes away all ice, with its conditions, and leaves one blank toll on each server that had
    /// any. The Runner must have no position.
    pub fn merge_ice(&mut self) {
        let guarded: Vec<Server> =
            self.servers().into_iter().filter(|&server| !self.ice(server).is_empty()).collect();
        self.board.retain(|card| !matches!(card.zone, Zone::Ice | Zone::Condition));
        for server in guarded {
            let toll = Card::new(Face::TOLL, Side::Corp, Zone::Ice);
            self.board.add(Card { server, flags: Flags::FACEUP, ..toll }, None);
        }
        let hooks = &self.game.pool.def(Face::TOLL).hooks;
        self.game.hooks.merge(hooks);
        self.list_influences();
    }

    /// After [`State::merge_ice`].
    pub fn set_toll(&mut self, server: Server, toll: Toll) {
        let ice = self.ice(server)[0];
        self.board.set_counter(ice, Counter::Agenda, u64::from(toll.closed));
        self.board.set_counter(ice, Counter::Credit, toll.credits);
        self.board.set_counter(ice, Counter::Advancement, toll.strength);
        self.board.set_counter(ice, Counter::Power, toll.subroutines);
    }
}
