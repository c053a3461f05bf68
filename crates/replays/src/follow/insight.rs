//! What each player has seen in the followed game of the hidden piles and the tops of the decks.
//!
//! Many lines fit a turn, and they differ in just these cards. So the events say what a player was
//! shown and has lost track of, and a face that the search may have guessed needs the site's word too.

use super::sightings::Sightings;
use crate::film::Frame;
use crate::knowledge::Knowledge;
use crate::table::Place;
use crate::unseen::{Counts, count};
use netmate_cards::pool;
use netmate_rules::{CardId, Event, Face, Flags, Log, Movement, PerSide, Side, State, Types, What, Zone};
use std::collections::BTreeSet;

/// Whether the viewer knows a card.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grasp {
    Unseen,
    /// In this line, which may have guessed the card.
    Seen,
    /// In any line that fits.
    Sure,
}

/// What the opponent's hand or facedown discards hold at least.
#[derive(Clone)]
struct Pile {
    sure: Counts,
    /// Includes those that are sure.
    seen: Counts,
    departures: usize,
}

impl Pile {
    fn new(known: &Counts) -> Pile {
        Pile { sure: known.clone(), seen: known.clone(), departures: 0 }
    }

    fn change(&mut self, face: Face, grasp: Grasp, change: impl Fn(u64) -> u64) {
        for (counts, needed) in [(&mut self.seen, Grasp::Seen), (&mut self.sure, Grasp::Sure)] {
            if grasp >= needed {
                let copies = counts.entry(face).or_default();
                *copies = change(*copies);
            }
        }
    }

    fn forget(&mut self, could_be: Types) {
        for counts in [&mut self.seen, &mut self.sure] {
            counts.retain(|&face, _| !pool().def(face).is(could_be));
        }
    }

    /// `told` is the site's account of the pile at `place` after `frames`.
    fn confirmed(&self, told: &Counts, frames: &[Frame], place: Place) -> Counts {
        let gone = |pair: &[Frame]| {
            let stays = |cid| pair[1].moment.table.at(place).any(|card| card.cid == cid);
            pair[0].moment.table.at(place).filter(|card| !stays(card.cid)).count()
        };
        // A line can leave out moves that cancel, such as a swap of two copies.
        let is_whole = frames.windows(2).map(gone).sum::<usize>() <= self.departures;
        let copies = |counts: &Counts, face| counts.get(&face).copied().unwrap_or(0);
        let known = |(&face, &seen): (&Face, &u64)| {
            let sure = if is_whole { copies(&self.sure, face) } else { 0 };
            (face, seen.min(copies(told, face)).max(sure))
        };
        self.seen.iter().map(known).collect()
    }
}

/// A card between its leaving and its arrival.
#[derive(Clone, Copy)]
struct Transit {
    from: Zone,
    was_faceup: bool,
    grasp: Grasp,
}

#[derive(Clone)]
struct Viewer {
    side: Side,
    hand: Pile,
    discard: Pile,
    /// The depths of the cards seen in each deck, from 0.
    tops: PerSide<BTreeSet<u64>>,
    /// Shown by the current action or breach, and so known to be different cards.
    shown: Vec<CardId>,
    /// Who made the latest move.
    mover: Option<Side>,
    moving: Vec<(CardId, Transit)>,
}

#[derive(Clone)]
pub struct Insight {
    viewers: PerSide<Viewer>,
    installed: Sightings,
    /// Otherwise the line may have a breach that the game had not.
    tells_breaches: bool,
}

impl Insight {
    /// From what the players knew at the start of a line, and the installed cards that the Runner did.
    pub fn new(known: &PerSide<Knowledge>, installed: Sightings, tells_breaches: bool) -> Insight {
        let viewer = |side| Viewer {
            side,
            hand: Pile::new(&known[side].hand),
            discard: Pile::new(&known[side].discard),
            tops: PerSide(Side::BOTH.map(|deck| (0..known[side].tops[deck].known.len() as u64).collect())),
            shown: Vec::new(),
            mover: None,
            moving: Vec::new(),
        };
        Insight { viewers: PerSide(Side::BOTH.map(viewer)), installed, tells_breaches }
    }

    /// `frames` lead from the start of the line to where it stands, and `told` is the log's reading there.
    pub fn knowledge(&self, told: &PerSide<Knowledge>, frames: &[Frame]) -> PerSide<Knowledge> {
        PerSide(Side::BOTH.map(|side| {
            let (viewer, mut known) = (&self.viewers[side], told[side].clone());
            known.hand = viewer.hand.confirmed(&known.hand, frames, Place::Hand(side.other()));
            known.discard = viewer.discard.confirmed(&known.discard, frames, Place::Discard(side.other()));
            for deck in Side::BOTH {
                let seen = (0..).take_while(|depth| viewer.tops[deck].contains(depth)).count();
                known.tops[deck].known.truncate(seen);
            }
            known
        }))
    }
}

impl Log for Insight {
    fn event(&mut self, state: &State, event: Event) {
        for viewer in &mut self.viewers.0 {
            match event {
                Event::Chose { side, .. } => viewer.mover = Some(side),
                Event::Leaving(id) => viewer.leave(state, id, self.installed.has(id)),
                Event::Arrived(id, movement) => viewer.arrive(state, id, movement),
                Event::Accessed(id) if viewer.side == Side::Runner => {
                    viewer.see(state, id);
                    let face = state.card(id).face;
                    let is_forced = state.zone(Zone::Hq).iter().all(|&other| state.card(other).face == face);
                    if self.tells_breaches && state.card(id).zone == Zone::Hq && is_forced {
                        viewer.hand.change(face, Grasp::Sure, |copies| copies.max(1));
                    }
                }
                Event::Shown(id, to) if to.is_none_or(|side| side == viewer.side) => {
                    viewer.be_shown(state, id)
                }
                // Who looks at a deck may reorder it.
                Event::Shown(id, _) if state.card(id).zone.is_deck() => {
                    viewer.tops[state.card(id).owner()].clear()
                }
                Event::ZoneShown(zone, to) => viewer.see_zone(state, zone, to),
                Event::Shuffled(deck) => {
                    viewer.tops[deck].clear();
                    viewer.shown.retain(|&id| state.card(id).zone != Zone::deck(deck));
                }
                Event::Happened(happening) if happening.what == What::Breached => viewer.shown.clear(),
                Event::ActionFinished(_) | Event::RunEnded { .. } | Event::TurnBegan(_) => {
                    viewer.shown.clear()
                }
                _ => {}
            }
        }
        self.installed.event(state, event);
    }
}

impl Viewer {
    fn see(&mut self, state: &State, id: CardId) {
        let card = state.card(id);
        if !self.shown.contains(&id) {
            self.shown.push(id);
        }
        self.tops[card.owner()].extend(depth(state, id));
        let shown = self.shown.iter().filter(|&&other| {
            let other = state.card(other);
            (other.zone, other.face, other.is_faceup()) == (card.zone, card.face, false)
        });
        let together: u64 = shown.map(|&other| state.copies(other)).sum();
        if let Some(pile) = self.pile(card.zone) {
            pile.change(card.face, Grasp::Seen, |copies| copies.max(together));
        }
    }

    /// Which cards of a hand are revealed leaves no trace on the board, so the site's word picks them.
    fn be_shown(&mut self, state: &State, id: CardId) {
        self.see(state, id);
        let zone = state.card(id).zone;
        if zone == Zone::hand(self.side.other()) {
            let faces = |&id: &CardId| std::iter::repeat_n(state.card(id).face, state.copies(id) as usize);
            for (face, held) in count(state.zone(zone).iter().flat_map(faces)) {
                self.hand.change(face, Grasp::Seen, |copies| copies.max(held));
            }
        }
    }

    fn see_zone(&mut self, state: &State, zone: Zone, to: Option<Side>) {
        if let Some(deck) = Side::BOTH.into_iter().find(|&side| zone == Zone::deck(side)) {
            self.tops[deck].clear();
        } else if zone == Zone::discard(self.side.other()) {
            // They are faceup now, and must not stand for those that come later.
            self.discard.forget(Types::all());
        } else if to.is_none_or(|side| side == self.side) {
            state.zone(zone).iter().for_each(|&id| self.see(state, id));
        }
    }

    fn pile(&mut self, zone: Zone) -> Option<&mut Pile> {
        match self.side.other() {
            owner if zone == Zone::hand(owner) => Some(&mut self.hand),
            owner if zone == Zone::discard(owner) => Some(&mut self.discard),
            _ => None,
        }
    }

    fn leave(&mut self, state: &State, id: CardId, is_exposed: bool) {
        let card = state.card(id);
        // Drawn cards that wait aside are counted in the hand already.
        let is_drawn = card.zone == Zone::SetAside && !card.is_faceup();
        let from = if is_drawn { Zone::hand(card.owner()) } else { card.zone };
        let top = &mut self.tops[card.owner()];
        let was_on_top = depth(state, id).is_some_and(|depth| top.contains(&depth));
        match depth(state, id) {
            Some(gap) => {
                *top = top.iter().filter(|&&at| at != gap).map(|&at| at - u64::from(at > gap)).collect()
            }
            None if from.is_deck() => top.clear(),
            None => {}
        }
        // Of several cards shown in a pile, only who picks one can tell which it is.
        let is_told_apart = from.is_deck() || self.shown.len() == 1 || self.mover == Some(self.side);
        let grasp = if card.is_faceup() || is_exposed && self.side == Side::Runner {
            Grasp::Sure
        } else if was_on_top || self.shown.contains(&id) && is_told_apart {
            Grasp::Seen
        } else {
            Grasp::Unseen
        };
        if let Some(pile) = self.pile(card.zone) {
            pile.departures += 1;
        }
        self.shown.retain(|&other| other != id);
        self.moving.push((id, Transit { from, was_faceup: card.is_faceup(), grasp }));
    }

    fn arrive(&mut self, state: &State, id: CardId, movement: Movement) {
        let Some(index) = self.moving.iter().position(|entry| entry.0 == id) else { return };
        let (Transit { from, was_faceup, grasp }, card) = (self.moving.remove(index).1, state.card(id));
        if let Some(new) = depth(state, id) {
            let top = &mut self.tops[card.owner()];
            *top = top.iter().map(|&at| at + u64::from(at >= new)).collect();
            top.extend((grasp > Grasp::Unseen).then_some(new));
        }
        if card.owner() == self.side {
            return;
        }
        if let Some(pile) = self.pile(from).filter(|_| !was_faceup) {
            let could_be = match card.zone {
                Zone::Ice => Types::ICE,
                Zone::Root => Types::AGENDA | Types::ASSET | Types::UPGRADE,
                _ => Types::all(),
            };
            if card.is_faceup() || grasp > Grasp::Unseen {
                pile.change(card.face, Grasp::Sure, |copies| copies.saturating_sub(1));
                // That it was shown may be the line's guess.
                pile.sure.retain(|&face, _| card.is_faceup() || !pool().def(face).is(could_be));
            } else {
                pile.forget(could_be);
                self.shown.retain(|&other| state.card(other).zone != from);
            }
        }
        let to = if movement == Movement::Drawn { Zone::hand(card.owner()) } else { card.zone };
        if let Some(pile) = self.pile(to).filter(|_| !card.is_faceup()) {
            pile.change(card.face, grasp, |copies| copies + 1);
        }
    }
}

/// `None` unless the card has a settled place in a deck.
fn depth(state: &State, id: CardId) -> Option<u64> {
    let card = Some(state.card(id)).filter(|card| card.zone.is_deck() && !card.is(Flags::SHUFFLED))?;
    let above = state.zone(card.zone).iter().take_while(|&&other| other != id);
    Some(above.map(|&other| state.copies(other)).sum())
}
