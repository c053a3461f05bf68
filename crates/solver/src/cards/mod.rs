//! What the search needs to know of the cards of a game, all of it derived from their outlines.

mod classes;
mod details;
mod dossier;
mod faces;
mod needs;
mod prospectus;
mod rates;
mod reach;
mod relaxed;
mod rezzing;
mod scenario;
mod terms;
mod yields;

pub use classes::Classes;
pub use dossier::Dossier;
pub use needs::{Need, Needs};
pub use prospectus::{Profile, Prospectus};
pub use reach::Reach;
pub use relaxed::Relaxer;
pub use rezzing::Moments;
pub use scenario::Outlook;
pub use terms::{Gauge, Occasion, Rate, Term, Yield};

use netmate_rules::{Face, Side, State, Types};
use std::sync::OnceLock;

pub struct Knowledge {
    asker: Side,
    index: Vec<u16>,
    dossiers: Vec<Dossier>,
    /// For each dossier: no more of the card are in the game.
    copies: Vec<u64>,
    last_turn: OnceLock<Prospectus>,
    all_turns: OnceLock<Prospectus>,
    pub classes: Classes,
}

impl Knowledge {
    pub fn new(state: &State) -> Knowledge {
        let pool = state.pool();
        let (mut index, mut dossiers) = (vec![u16::MAX; pool.face_count()], Vec::new());
        let unseen = Side::BOTH.into_iter().flat_map(|side| state.unseen(side)).map(|entry| entry.0);
        let sources = state.cards_at_work().chain(state.cards().iter().copied());
        for face in sources.map(|id| state.card(id).face).chain(unseen).chain([Face::UNKNOWN, Face::TOLL]) {
            let slot = &mut index[usize::from(face.0)];
            if *slot == u16::MAX {
                *slot = dossiers.len() as u16;
                dossiers.push(Dossier::of(face, pool.def(face)));
            }
        }
        let mut copies = vec![0u64; dossiers.len()];
        let named = state.cards().iter().map(|&id| (state.card(id).face, state.copies(id)));
        for (face, more) in named.chain(Side::BOTH.into_iter().flat_map(|side| state.unseen(side))) {
            let count = &mut copies[usize::from(index[usize::from(face.0)])];
            *count = count.saturating_add(more);
        }
        Knowledge {
            copies,
            asker: state.asker(),
            index,
            dossiers,
            last_turn: OnceLock::new(),
            all_turns: OnceLock::new(),
            classes: Classes::new(state),
        }
    }

    #[inline]
    fn slot(&self, face: Face) -> usize {
        usize::from(self.index[usize::from(face.0)])
    }

    pub fn dossier(&self, face: Face) -> &Dossier {
        &self.dossiers[self.slot(face)]
    }

    pub fn copies(&self, face: Face) -> u64 {
        self.copies[self.slot(face)]
    }

    /// How many cards of the game can be of these types.
    pub fn copies_of_type(&self, types: Types) -> u64 {
        let fitting = self.dossiers.iter().filter(|card| card.def.is(types) || card.def.kind.is_empty());
        fitting.fold(0, |all, card| all.saturating_add(self.copies(card.face)))
    }

    /// The needs that some ability of the card does not meet, whenever that comes into play.
    pub fn ever_unmet(&self, face: Face) -> Needs {
        let card = self.dossier(face);
        card.entries.iter().fold(Needs::empty(), |unmet, entry| unmet | card.unmet(entry))
    }

    #[inline]
    pub fn under(&self, outlook: Outlook) -> View<'_> {
        let last = outlook != Outlook::Everything;
        let prospectus =
            if last { &self.last_turn } else { &self.all_turns }.get_or_init(|| self.survey(last));
        View { knowledge: self, prospectus }
    }
}

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub knowledge: &'a Knowledge,
    pub prospectus: &'a Prospectus,
}

impl<'a> View<'a> {
    #[inline]
    pub fn of(self, face: Face) -> &'a Profile {
        &self.prospectus.profiles[self.knowledge.slot(face)]
    }
}
