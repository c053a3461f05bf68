//! Who sees what.

use crate::key::{Key, Mixer};
use crate::vocab::Op;
use crate::*;
use std::hash::Hash;

/// A card as one player can point at it: no handle, and no face unless they see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sight {
    pub zone: Zone,
    pub server: Option<Server>,
    /// Its place in its server, its deck or the rig, or its host's place.
    pub index: Option<u64>,
    pub face: Option<Face>,
    pub marks: Flags,
}

impl State {
    pub fn can_see(&self, viewer: Side, id: CardId) -> bool {
        let card = &self.board[id];
        card.is(Flags::FACEUP | Flags::shown_to(viewer))
            || (card.owner() == viewer && !card.zone.is_deck())
            // rule_accessing_who_can_look, rule_visibility_after_access
            || (viewer == Side::Runner && (card.is(Flags::CHOSEN) || self.accessing == id))
    }

    pub fn sight(&self, viewer: Side, id: CardId) -> Sight {
        let card = &self.board[id];
        let visible = self.can_see(viewer, id) && !card.is_unknown();
        let index = match card.zone {
            Zone::Root | Zone::Ice => {
                self.board.in_server(card.zone, card.server).iter().position(|&other| other == id)
            }
            zone if zone.is_on_table() => Some(self.board.position(id)),
            Zone::Stored => Some(self.board.position(card.host)),
            _ => None,
        };
        let ordered = visible && card.zone.is_deck() && !card.is(Flags::SHUFFLED);
        let depth = ordered.then(|| {
            self.zone(card.zone)
                .iter()
                .take_while(|&&above| above != id)
                .map(|&above| self.copies(above))
                .sum()
        });
        let marks = Flags::FACEUP | Flags::CHOSEN | Flags::DISCARDED;
        Sight {
            zone: card.zone,
            server: card.in_server().then_some(card.server),
            index: index.map(|index| index as u64).or(depth),
            face: visible.then_some(card.face),
            marks: if visible { card.flags & marks } else { Flags::empty() },
        }
    }

    /// A move as `viewer` sees it. Two moves have the same key just if they look the same to them,
    /// here or in any state that they cannot tell from this one.
    pub fn seen_move(&self, viewer: Side, mv: &Move) -> Key {
        let mut mixer = Mixer::default();
        std::mem::discriminant(mv).hash(&mut mixer);
        if let Some(card) = mv.subject() {
            self.sight(viewer, card).hash(&mut mixer);
            let turns_faceup = match mv {
                Move::Install { .. } => self.board[card].owner() == Side::Runner,
                _ => matches!(mv, Move::Play(_) | Move::Rez(_) | Move::Score(_) | Move::Use { .. }),
            };
            turns_faceup.then_some(self.board[card].face).hash(&mut mixer);
        }
        let own = self.status == Status::Decision(viewer);
        match mv {
            Move::Install { to: Destination::Inward(host) | Destination::On(host), .. } => {
                self.sight(viewer, *host).hash(&mut mixer);
            }
            Move::Install { to, .. } => to.hash(&mut mixer),
            Move::Use { ability, times, .. } => (ability, times).hash(&mut mixer),
            Move::Break { ability, group, count, .. } => (ability, group, count).hash(&mut mixer),
            Move::BreakAllBut { ability, keep, .. } => (ability, keep).hash(&mut mixer),
            Move::Trigger { nth, .. } => nth.hash(&mut mixer),
            Move::Option(_) if !own && self.is_secret_choice() => {}
            _ if mv.subject().is_none() => mv.hash(&mut mixer),
            _ => {}
        }
        mixer.key()
    }
}

/// Digests all that one player sees happen. Lines of play with the same digest look the same to
/// that player, so a plan must treat them alike.
#[derive(Clone)]
pub struct Witness {
    viewer: Side,
    seen: Mixer,
    /// The sum of what has since happened at once to cards in piles, which has no order.
    together: Key,
}

impl Witness {
    pub fn new(viewer: Side) -> Witness {
        Witness { viewer, seen: Mixer::default(), together: Key::default() }
    }

    pub fn digest(&self) -> Key {
        let mut closed = self.clone();
        closed.close_batch();
        closed.seen.key()
    }

    fn close_batch(&mut self) {
        if self.together != Key::default() {
            std::mem::take(&mut self.together).hash(&mut self.seen);
        }
    }

    fn note(&mut self, kind: u8, what: impl Hash) {
        self.close_batch();
        (kind, what).hash(&mut self.seen);
    }

    fn note_card(&mut self, state: &State, card: CardId, shown: Option<Face>) {
        let sight = state.sight(self.viewer, card);
        if state.together > 0 && sight.index.is_none() {
            self.together += Key::of((sight, shown));
        } else {
            self.note(1, (sight, shown));
        }
    }

    fn note_opponents_move(&mut self, state: &State, mv: &Move) {
        // An optional ability shows only once it is used: that it could be may be a secret.
        if state.pending_effect(mv).is_some_and(|effect| matches!(*effect, Op::May(..))) {
            return;
        }
        let accepted = match state.prompt() {
            Prompt::Effect(effect, ctx) if matches!(*effect, Op::May(..)) => {
                Some((effect, ctx.this.get().map(|source| state.sight(self.viewer, source))))
            }
            _ => None,
        };
        let moment = (state.step, state.run.as_ref().map(|run| (run.step, run.position)));
        self.note(0, (moment, accepted, state.seen_move(self.viewer, mv)));
    }
}

impl Log for Witness {
    fn event(&mut self, state: &State, event: Event) {
        let viewer = self.viewer;
        match event {
            Event::Chose { side, forced: false, .. } if side == viewer => self.close_batch(),
            // Passing looks the same as having nothing to do.
            Event::Chose { mv: Move::Pass, .. } => {}
            Event::Chose { side, mv, .. } if side != viewer => self.note_opponents_move(state, mv),
            Event::Leaving(card) | Event::Arrived(card, _) | Event::Accessed(card) | Event::Rezzed(card) => {
                self.note_card(state, card, None);
            }
            Event::Shown(card, to) if to.is_none_or(|side| side == viewer) => {
                self.note_card(state, card, Some(state.card(card).face));
            }
            Event::ZoneShown(zone, to) if to.is_none_or(|side| side == viewer) => {
                let each = |&id: &CardId| Key::of(state.card(id).face).times(state.copies(id));
                self.note(3, state.zone(zone).iter().map(each).sum::<Key>());
            }
            Event::Flipped(card) => self.note(4, state.chosen(card)),
            Event::Gained(_, amount) | Event::Lost(_, amount) | Event::Paid { credits: amount, .. } => {
                self.note(5, amount);
            }
            Event::Marked(server) => self.note(8, server),
            Event::TurnBegan(side) => self.note(6, side),
            Event::RunEnded { successful } => self.note(7, successful),
            // The rest follows from the above by the rules.
            _ => {}
        }
    }
}
