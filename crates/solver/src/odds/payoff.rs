//! A plan's chance as a function of the faces of the `?` cards that it depends on.

use super::{Chance, mean};
use crate::budget::{Meter, Res};
use dashu_int::UBig;
use netmate_rules::{Face, State};
use std::rc::Rc;

#[derive(Debug, PartialEq, Eq)]
pub enum Tree {
    Flat(Chance),
    /// By the face of one named `?`. A face that is not listed has `otherwise`.
    Split {
        slot: u64,
        faces: Vec<(Face, Payoff)>,
        otherwise: Payoff,
    },
}

pub type Payoff = Rc<Tree>;

pub fn flat(chance: Chance) -> Payoff {
    Rc::new(Tree::Flat(chance))
}

pub fn split(slot: u64, mut faces: Vec<(Face, Payoff)>, otherwise: Payoff) -> Payoff {
    faces.retain(|entry| entry.1 != otherwise);
    faces.sort_by_key(|entry| entry.0);
    if faces.is_empty() { otherwise } else { Rc::new(Tree::Split { slot, faces, otherwise }) }
}

/// For when the faces given are all that are possible: the commonest payoff stands for the rest.
pub fn split_all(slot: u64, faces: Vec<(Face, Payoff)>) -> Payoff {
    let times = |payoff: &Payoff| faces.iter().filter(|entry| entry.1 == *payoff).count();
    let commonest = faces
        .iter()
        .map(|entry| &entry.1)
        .max_by_key(|payoff| times(payoff))
        .expect("a `?` has a face")
        .clone();
    split(slot, faces, commonest)
}

/// The faces that the payoff singles out for this slot, anywhere in it.
fn faces_of(payoff: &Payoff, wanted: u64, found: &mut Vec<Face>) {
    let Tree::Split { slot, faces, otherwise } = &**payoff else { return };
    if *slot == wanted {
        return found.extend(faces.iter().map(|entry| entry.0));
    }
    faces.iter().map(|entry| &entry.1).chain([otherwise]).for_each(|branch| faces_of(branch, wanted, found));
}

/// The payoff where the slot has this face, or none that is singled out.
fn given(payoff: &Payoff, wanted: u64, face: Option<Face>) -> Payoff {
    match &**payoff {
        Tree::Flat(_) => payoff.clone(),
        Tree::Split { slot, faces, otherwise } if *slot == wanted => {
            faces.iter().find(|entry| Some(entry.0) == face).map_or(otherwise, |entry| &entry.1).clone()
        }
        Tree::Split { slot, faces, otherwise } => {
            let faces = faces.iter().map(|(own, branch)| (*own, given(branch, wanted, face))).collect();
            split(*slot, faces, given(otherwise, wanted, face))
        }
    }
}

/// Joins payoffs deal by deal.
pub fn combine(payoffs: &[Payoff], join: &dyn Fn(Vec<Chance>) -> Chance, meter: &mut Meter) -> Res<Payoff> {
    meter.tick()?;
    let first_split = payoffs.iter().find_map(|payoff| match **payoff {
        Tree::Split { slot, .. } => Some(slot),
        Tree::Flat(_) => None,
    });
    let Some(slot) = first_split else {
        let chances = payoffs.iter().filter_map(|payoff| {
            if let Tree::Flat(chance) = &**payoff { Some(chance.clone()) } else { None }
        });
        return Ok(flat(join(chances.collect())));
    };
    let mut faces = Vec::new();
    payoffs.iter().for_each(|payoff| faces_of(payoff, slot, &mut faces));
    faces.sort_unstable();
    faces.dedup();
    let mut branch = |face| {
        combine(&payoffs.iter().map(|payoff| given(payoff, slot, face)).collect::<Vec<_>>(), join, meter)
    };
    let faces = faces.into_iter().map(|face| Ok((face, branch(Some(face))?))).collect::<Res<_>>()?;
    Ok(split(slot, faces, branch(None)?))
}

/// The mean over all deals of `state`, in which the slots were named.
pub fn expected(payoff: &Payoff, state: &State, meter: &mut Meter) -> Res<Chance> {
    let (slot, faces, otherwise) = match &**payoff {
        Tree::Flat(chance) => return Ok(chance.clone()),
        Tree::Split { slot, faces, otherwise } => (*slot, faces, otherwise),
    };
    meter.tick()?;
    let mut state = state.clone();
    let card = state.isolate_slot(slot);
    let mut terms: Vec<(UBig, Chance)> = Vec::new();
    for (face, weight) in state.weighted_faces(card) {
        let branch = faces.iter().find(|entry| entry.0 == face).map_or(otherwise, |entry| &entry.1);
        let value = match &**branch {
            Tree::Flat(chance) => chance.clone(),
            Tree::Split { .. } => {
                let mut dealt = state.clone();
                dealt.assume(card, face);
                expected(branch, &dealt, meter)?
            }
        };
        terms.push((weight, value));
    }
    Ok(mean(terms.iter().map(|(weight, value)| (weight, value.clone()))))
}
