//! The mean of a payoff over all deals.
//!
//! Faces that fit the same places, and that no part of a payoff tells apart, can change places
//! with no effect on its mean. So one is dealt for all, and only their number is remembered.

use super::payoff::{Node, Payoff, Payoffs};
use super::{Chance, mean};
use crate::budget::{Lease, Meter, Res};
use dashu_int::UBig;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Counter, Face, Fit, Side, State};
use std::collections::HashMap;
use std::hash::Hash;
use std::rc::Rc;

const ENTRY_BYTES: usize = 192;

/// For each unseen face, the index of the first that is alike.
type Classes = Rc<[u16]>;

pub struct Expectation<'a> {
    start: State,
    faces: Vec<(Side, Face)>,
    classes: HashMap<Payoff, Classes, Mixing>,
    known: HashMap<Key, Chance, Mixing>,
    memory: Lease<'a>,
}

fn group_by<T: PartialEq + Hash>(marks: impl Iterator<Item = T>) -> Classes {
    let marks: Vec<T> = marks.collect();
    marks.iter().map(|mark| marks.iter().position(|other| other == mark).unwrap_or(0) as u16).collect()
}

fn unseen(state: &State) -> impl Iterator<Item = ((Side, Face), u64)> {
    Side::BOTH
        .into_iter()
        .flat_map(|side| state.unseen(side).map(move |(face, copies)| ((side, face), copies)))
}

impl<'a> Expectation<'a> {
    /// The `?` cards of `start` have been named.
    pub fn new(start: &State, memory: Lease<'a>) -> Expectation<'a> {
        let faces = unseen(start).map(|entry| entry.0).collect();
        Expectation {
            start: start.clone(),
            faces,
            classes: HashMap::default(),
            known: HashMap::default(),
            memory,
        }
    }

    pub fn of(&mut self, payoffs: &Payoffs, payoff: Payoff, meter: &mut Meter) -> Res<Chance> {
        self.given(payoffs, payoff, &self.start.clone(), meter)
    }

    fn index(&self, face: (Side, Face)) -> usize {
        self.faces.iter().position(|&other| other == face).expect("it is unseen at the start")
    }

    fn classes(&mut self, payoffs: &Payoffs, payoff: Payoff) -> Res<Classes> {
        if let Some(classes) = self.classes.get(&payoff) {
            return Ok(classes.clone());
        }
        let classes = match payoffs.node(payoff) {
            Node::Flat(_) => {
                group_by(self.faces.iter().map(|&(side, face)| (side, self.start.pool().def(face).fit())))
            }
            Node::Split(unknown, branches) => {
                let own = payoffs.faces(unknown.slot);
                let branch = |face: &(Side, Face)| {
                    own.iter().position(|&other| other == face.1).map(|index| branches[index])
                };
                let mut classes = group_by(self.faces.iter().map(branch));
                for (index, &branch) in branches.iter().enumerate() {
                    if !branches[..index].contains(&branch) {
                        let below = stacker::maybe_grow(64 << 10, 1 << 20, || self.classes(payoffs, branch))?;
                        classes = group_by(classes.iter().zip(below.iter()));
                    }
                }
                classes
            }
        };
        self.memory.grow(ENTRY_BYTES)?;
        self.classes.insert(payoff, classes.clone());
        Ok(classes)
    }

    /// In `state`, the `?` cards that lead to this payoff have been dealt.
    fn given(&mut self, payoffs: &Payoffs, payoff: Payoff, state: &State, meter: &mut Meter) -> Res<Chance> {
        let (slot, branches) = match payoffs.node(payoff) {
            Node::Flat(chance) => return Ok(chance.clone()),
            Node::Split(unknown, branches) => (unknown.slot, branches),
        };
        let classes = self.classes(payoffs, payoff)?;
        let key = self.key(payoff, &classes, state);
        if let Some(chance) = self.known.get(&key) {
            return Ok(chance.clone());
        }
        meter.tick()?;
        let mut state = state.clone();
        let card = state.isolate_slot(slot);
        let class = |face| classes[self.index((state.card(card).owner(), face))];
        let mut lots: Vec<(Face, UBig)> = Vec::new();
        for (face, weight) in state.weighted_faces(card) {
            match lots.iter_mut().find(|lot| class(lot.0) == class(face)) {
                Some(lot) => lot.1 += weight,
                None => lots.push((face, weight)),
            }
        }
        let mut values = Vec::with_capacity(lots.len());
        for &(face, _) in &lots {
            let index = payoffs.faces(slot).iter().position(|&other| other == face);
            let branch = branches[index.expect("it was possible at the start")];
            values.push(match payoffs.node(branch) {
                Node::Flat(chance) => chance.clone(),
                Node::Split(..) => {
                    let mut dealt = state.clone();
                    dealt.assume(card, face);
                    stacker::maybe_grow(128 << 10, 1 << 20, || self.given(payoffs, branch, &dealt, meter))?
                }
            });
        }
        let chance = mean(lots.iter().map(|lot| &lot.1).zip(values));
        self.memory.grow(ENTRY_BYTES)?;
        self.known.insert(key, chance.clone());
        Ok(chance)
    }

    /// How many cards of each class are left, and what the servers still need of them.
    fn key(&self, payoff: Payoff, classes: &[u16], state: &State) -> Key {
        let supply: Key =
            unseen(state).map(|(face, copies)| Key::of(classes[self.index(face)]).times(copies)).sum();
        let demand = |id| match state.card(id).fit {
            fit if fit.is_all() => Key::default(),
            Fit::ICE => Key::of(Fit::ICE),
            fit => Key::of((fit, state.counter(id, Counter::Slot))),
        };
        Key::of((payoff, supply, state.unknowns().map(demand).sum::<Key>()))
    }
}
