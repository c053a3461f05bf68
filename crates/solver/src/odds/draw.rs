//! The outcomes of a chance node for the optimist, and their mean.

use crate::budget::{Res, Stop};
use crate::cards::Reach;
use crate::estimates::{Ceiling, Estimate};
use crate::ordering::face_of;
use crate::prune::{Dealing, Ply, Pruner};
use dashu_int::UBig;
use dashu_int::ops::Gcd;
use netmate_rules::{CardId, Face, Luck, Move, State, Step, Types, What, Zone};
use smallvec::SmallVec;
use std::cmp::Reverse;

/// Leaves room to add weights up.
const HEAVIEST: u64 = 1 << 62;

pub struct Outcome {
    pub ply: Ply,
    /// A `?` is given the face that the ply deals before any rule asks for it.
    pub early: Option<CardId>,
    pub weight: u64,
    /// Where stand-ins may be copies of its face: their face, and the weight of one copy.
    doubt: Option<(Face, u64)>,
}

pub struct Draw {
    /// Agendas come first, as they tell how much is asked of the rest; then the likeliest.
    pub outcomes: Vec<Outcome>,
    /// Those that a `doubt` is about.
    stand_ins: SmallVec<[Face; 8]>,
}

impl Draw {
    /// At a chance node, or else for the face of the card to be seen `early`.
    pub fn new(
        pruner: &Pruner,
        state: &State,
        reach: Reach,
        early: Option<CardId>,
        dealing: Dealing,
    ) -> Res<Draw> {
        let of_face = |(face, weight)| {
            (
                Ply { step: Step::Luck(Luck::Face(face)), bookmark: state.bookmark() },
                weight,
                [face][..].into(),
            )
        };
        let mut lots: Vec<(Ply, UBig, SmallVec<[Face; 8]>)> = match early {
            Some(card) => state.weighted_faces(card).into_iter().map(of_face).collect(),
            None => {
                let lots = pruner.lots(
                    state,
                    reach,
                    if pruner.deals_by_class(state, reach) { dealing } else { Dealing::Faces },
                );
                lots.into_iter().map(|lot| (lot.ply, lot.weight, lot.faces)).collect()
            }
        };
        let owner = early.or(state.being_dealt()).map(|card| state.card(card).owner());
        let stand_ins: SmallVec<[Face; 8]> = owner.iter().flat_map(|&side| state.stand_ins(side)).collect();
        let copies = |face| state.unseen(owner?).find(|entry| entry.0 == face).map(|entry| entry.1);
        let mut doubts = Vec::with_capacity(lots.len());
        for (ply, weight, faces) in &mut lots {
            let class = faces.first().and_then(|&face| pruner.stand_in(face));
            let class = class.filter(|class| stand_ins.contains(class));
            let each = class.map(|_| &*weight / faces.iter().filter_map(|&face| copies(face)).sum::<u64>());
            doubts.push(match (class.zip(each), &ply.step) {
                (Some((class, each)), Step::Luck(Luck::Like(_))) => {
                    let gone = each * stand_ins.iter().filter(|&&other| other == class).count();
                    *weight -= gone.min(weight.clone());
                    None
                }
                (doubt, _) => doubt,
            });
        }
        let total = |lots: &[(Ply, UBig, _)]| lots.iter().map(|lot| &lot.1).sum::<UBig>();
        let mut unit = UBig::ONE;
        if total(&lots) > HEAVIEST.into() {
            let weights = lots.iter().map(|lot| &lot.1).chain(doubts.iter().flatten().map(|doubt| &doubt.1));
            unit = weights
                .filter(|weight| !weight.is_zero())
                .fold(total(&lots), |unit, weight| unit.gcd(weight));
        }
        if lots.is_empty() || total(&lots) / &unit > HEAVIEST.into() {
            return Err(Stop::TooLarge);
        }
        let small = |weight: UBig| u64::try_from(weight / &unit).expect("the total fits");
        let outcome = |((ply, weight, _), doubt): ((Ply, UBig, _), Option<(Face, UBig)>)| Outcome {
            ply,
            early,
            weight: small(weight),
            doubt: doubt.map(|(class, each)| (class, small(each))),
        };
        let mut outcomes: Vec<Outcome> = lots.into_iter().zip(doubts).map(outcome).collect();
        outcomes.retain(|outcome| outcome.weight > 0);
        let is_agenda =
            |outcome: &Outcome| state.pool().def(face_of(state, &outcome.ply.step)).is(Types::AGENDA);
        outcomes
            .sort_by_key(|it| (!is_agenda(it), Reverse(it.weight), appeal(pruner, state, reach, &it.ply)));
        if outcomes.is_empty() { Err(Stop::TooLarge) } else { Ok(Draw { outcomes, stand_ins }) }
    }

    /// For a scout: one outcome stands for all that are worth the same points and, but for
    /// `ignored` trash costs, can be trashed or not. One stands for all the asker's own cards.
    pub fn blur(&mut self, state: &State, dealing: Dealing) {
        let is_in_root = state.being_dealt().is_some_and(|card| state.card(card).zone == Zone::Root);
        if state.being_dealt().is_some_and(|card| state.card(card).zone == Zone::Ice) {
            return;
        }
        let kind = |outcome: &Outcome| {
            let face = face_of(state, &outcome.ply.step);
            let def = state.pool().def(face);
            let is_told_apart = match outcome.ply.step {
                Step::Luck(Luck::Card(card)) => {
                    face == Face::UNKNOWN && state.card(card).owner() != state.asker()
                }
                Step::Luck(Luck::Server(_)) => true,
                _ => is_in_root && def.hooks.hears(What::Accessed),
            };
            let has_cost = def.trash_cost.is_some() && dealing < Dealing::IgnoringTrashCosts;
            (def.points, has_cost, is_told_apart.then(|| outcome.ply.step.clone()))
        };
        // The first of each kind is kept.
        self.outcomes.sort_by_key(|outcome| outcome.ply.step != Step::Luck(Luck::PassedOver));
        let mut kept: Vec<Outcome> = Vec::new();
        for outcome in self.outcomes.drain(..) {
            match kept.iter_mut().find(|other| kind(other) == kind(&outcome)) {
                Some(other) => other.weight += outcome.weight,
                None => kept.push(outcome),
            }
        }
        kept.sort_by_key(|outcome| Reverse(state.pool().def(face_of(state, &outcome.ply.step)).points));
        (self.outcomes, self.stand_ins) = (kept, SmallVec::new());
    }

    /// For a scout: the faces that the opponent cannot use make one outcome, in which they pass. Of
    /// the others only so many are kept, evenly spread by weight from a `start` between 0 and 1.
    pub fn sample(&mut self, state: &State, is_used: impl Fn(Face) -> bool, most: usize, start: f64) {
        let all = std::mem::take(&mut self.outcomes).into_iter();
        let (mut used, idle): (Vec<_>, Vec<_>) = all.partition(|it| it.ply.dealt().is_some_and(&is_used));
        let total: u64 = used.iter().map(|outcome| outcome.weight).sum();
        if used.len() > most {
            let mut before = 0;
            let hits = |weight: u64| (weight as f64 / total as f64 * most as f64 + start) as u64;
            for outcome in &mut used {
                let after = before + outcome.weight;
                (outcome.weight, before) =
                    ((hits(after) - hits(before)) * total.div_ceil(most as u64), after);
            }
            used.retain(|outcome| outcome.weight > 0);
        }
        let pass = Ply { step: Step::Move(Move::Pass), bookmark: state.bookmark() };
        let weight = idle.iter().map(|outcome| outcome.weight).sum();
        let passing = (weight > 0).then_some(Outcome { ply: pass, early: None, weight, doubt: None });
        (self.outcomes, self.stand_ins) = (passing.into_iter().chain(used).collect(), SmallVec::new());
    }

    /// Whichever faces the stand-ins really are, it is no better than if they are the worst.
    pub fn mean(&self, estimates: &[Estimate]) -> Estimate {
        let mut weights: SmallVec<[u64; 24]> = self.outcomes.iter().map(|outcome| outcome.weight).collect();
        for &class in &self.stand_ins {
            let copy = |index: usize| self.outcomes[index].doubt.filter(|it| it.0 == class).map(|it| it.1);
            let suspects = (0..weights.len()).filter(|&index| weights[index] > 0 && copy(index).is_some());
            if let Some(worst) = suspects.min_by_key(|&index| estimates[index].high) {
                weights[worst] -= copy(worst).unwrap_or(0);
            }
        }
        let total: u64 = weights.iter().sum();
        if total == 0 {
            return Estimate::OPEN;
        }
        let terms = weights.iter().copied().zip(estimates);
        Estimate {
            low: terms.clone().map(|(weight, it)| weight as f64 * it.low).sum::<f64>() / total as f64,
            high: Ceiling::mean(terms.map(|(weight, it)| (weight, it.high))),
        }
    }
}

fn appeal(pruner: &Pruner, state: &State, reach: Reach, ply: &Ply) -> u32 {
    pruner.knowledge.under(reach.outlook).of(face_of(state, &ply.step)).appeal
}
