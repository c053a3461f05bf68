//! What a card remembers having chosen.

use crate::{CardId, Face, Server, State, Subtypes, Types};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Chosen {
    /// Forgotten when that card is uninstalled.
    Card(CardId),
    Server(Server),
    Subtypes(Subtypes),
    Type(Types),
    Title(Face),
}

impl State {
    pub fn chosen(&self, card: CardId) -> Option<Chosen> {
        self.remembered.iter().find(|entry| entry.0 == card).map(|entry| entry.1)
    }

    pub(crate) fn remember(&mut self, card: CardId, chosen: Chosen) {
        self.remembered.retain(|entry| entry.0 != card);
        if self.board[card].zone.is_on_table() {
            let index = self.remembered.partition_point(|entry| entry.0 < card);
            self.remembered.insert(index, (card, chosen));
        }
    }

    /// The titles that there is any point in naming. They are the same all game, and so give nothing away.
    pub(crate) fn titles_of(&self, types: Types) -> impl Iterator<Item = Face> + '_ {
        self.game.fixed.faces.iter().copied().filter(move |&face| self.pool().def(face).is(types))
    }

    /// `None` if that depends on the face of a `?`.
    pub(crate) fn fits_choice(&self, id: CardId, chooser: CardId) -> Option<bool> {
        Some(match self.chosen(chooser) {
            None => false,
            Some(Chosen::Card(card)) => card == id,
            Some(Chosen::Server(server)) => self.server_of(id) == Some(server),
            Some(_) if self.board[id].is_unknown() => return None,
            Some(Chosen::Subtypes(subtypes)) => self.subtypes(id).intersects(subtypes),
            Some(Chosen::Type(types)) => self.def(id).is(types),
            Some(Chosen::Title(face)) => self.board[id].face == face,
        })
    }
}
