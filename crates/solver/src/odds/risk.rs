//! An estimate of how often a plan loses the game, against an opponent who plays for that.
//!
//! Where the plan gives up, the asker gets out of the action in hand as safely as they can, and stops.

use super::course::{Arrival, Course, Way};
use super::{Place, Plan};
use crate::budget::{Budget, Meter, Metered, Res};
use crate::cards::Reach;
use crate::game::is_askers;
use crate::ordering::Ordering;
use crate::prune::{Ply, Pruner};
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{CardId, Move, Outcome, State, Status, Step, Victory, Witness};
use std::collections::HashMap;

/// How many lines are followed, in each try. Where there are more, a sample stands for them.
const TRIES: [f64; 4] = [1e6, 1000.0, 100.0, 20.0];
const NODES_FOR_A_TRY: u64 = 5000;

#[derive(Clone, Copy, Debug)]
pub struct Risk {
    pub chance: f64,
    /// There is no other way to lose.
    pub is_of_flatline: bool,
}

struct Assessor<'a> {
    pruner: &'a Pruner,
    meter: Meter<'a>,
    known: HashMap<Key, f64, Mixing>,
    is_of_flatline: bool,
}

impl<'a> Metered<'a> for Assessor<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.meter
    }
}

/// Between one part of the plan and the next.
#[derive(Clone, Copy)]
struct Leg<'l> {
    course: Course<'l>,
    /// `None` once it has given up.
    plan: Option<&'l Plan>,
    witness: &'l Witness,
    lines: f64,
}

pub fn risk(pruner: &Pruner, budget: &Budget, place: &Place) -> Option<Risk> {
    TRIES.into_iter().find_map(|lines| {
        let (meter, known) = (Meter::new(budget), HashMap::default());
        let mut assessor = Assessor { pruner, meter, known, is_of_flatline: true };
        assessor.meter.allowance = NODES_FOR_A_TRY;
        let chance = assessor.by_plan(&place.state, &place.plan, lines).ok()?;
        Some(Risk { chance, is_of_flatline: assessor.is_of_flatline })
    })
}

impl Assessor<'_> {
    fn by_plan(&mut self, state: &State, plan: &Plan, lines: f64) -> Res<f64> {
        let Some(course) = Course::from(self.pruner, state, plan.dealing) else { return Ok(0.0) };
        let leg = Leg { course, plan: Some(plan), witness: &Witness::new(state.asker()), lines };
        match plan.ply_in(state) {
            Some(ply) => self.follow(state, &ply, leg),
            None => self.branch(state, leg),
        }
    }

    fn follow(&mut self, state: &State, ply: &Ply, leg: Leg) -> Res<f64> {
        self.with_copy(state, |assessor, next| {
            let mut witness = leg.witness.clone();
            let (arrival, _) = leg.course.take(state, ply, next, &mut witness);
            if let (Arrival::Over { won: false }, Status::Over(Outcome::Won(_, how))) =
                (arrival, next.status())
            {
                assessor.is_of_flatline &= how == Victory::Flatline;
                return Ok(1.0);
            }
            let plan = match arrival {
                Arrival::Junction => leg.plan.and_then(|plan| Some(&**plan.after(witness.digest())?)),
                Arrival::UnderWay => leg.plan,
                Arrival::Over { .. } | Arrival::OffCourse => return Ok(0.0),
            };
            let is_under_way = arrival == Arrival::UnderWay;
            let plan = plan.filter(|plan| is_under_way || plan.goes_on_in(next));
            let seen = plan.filter(|_| is_under_way).map(|_| witness.digest());
            let key = Key::of((next.exact_key(), plan.map(std::ptr::from_ref), seen));
            if let Some(&risk) = assessor.known.get(&key) {
                return Ok(risk);
            }
            let onward = Leg { plan, witness: &witness, ..leg };
            let risk = match plan {
                Some(plan) if !is_under_way => assessor.by_plan(next, plan, leg.lines)?,
                None if next.is_between_actions() => 0.0,
                None if is_askers(next) => assessor.safest(next, onward)?,
                _ => assessor.branch(next, onward)?,
            };
            assessor.known.insert(key, risk);
            Ok(risk)
        })
    }

    fn safest(&mut self, state: &State, leg: Leg) -> Res<f64> {
        let mut plies = self.pruner.plies(state, Reach::of(state, &self.pruner.knowledge)).list;
        Ordering::by_promise(state, &mut plies);
        plies.sort_by_key(|ply| ply.step != Step::Move(Move::JackOut));
        let mut least = 1.0f64;
        for ply in &plies {
            least = least.min(self.follow(state, ply, leg)?);
            if least == 0.0 {
                break;
            }
        }
        Ok(least)
    }

    fn branch(&mut self, state: &State, leg: Leg) -> Res<f64> {
        let mut ways = leg.course.ways(state)?;
        if state.status() == Status::Chance {
            let shares: Vec<f64> = ways.iter().map(|way| way.likelihood).collect();
            let each = |(index, share): (usize, f64)| {
                Ok(share * self.follow(state, &ways[index].ply, Leg { lines: leg.lines * share, ..leg })?)
            };
            return sample(state, &shares, leg.lines).into_iter().map(each).sum();
        }
        if let Some(card) = ways.iter().find_map(|way| card_in_the_way(state, way)) {
            return self.by_face(state, card, leg);
        }
        ways.retain(|way| way.given.is_none());
        // A rez is the likeliest to do harm.
        ways.sort_by_key(|way| !matches!(way.ply.step, Step::Move(Move::Rez(_))));
        ways.truncate(leg.lines.ceil() as usize);
        let leg = Leg { lines: leg.lines / (ways.len() as f64).sqrt(), ..leg };
        ways.iter().try_fold(0.0f64, |most, way| Ok(most.max(self.follow(state, &way.ply, leg)?)))
    }

    fn by_face(&mut self, state: &State, card: CardId, leg: Leg) -> Res<f64> {
        let faces = state.weighted_faces(card);
        let total: f64 = faces.iter().map(|face| face.1.to_f64().value()).sum();
        let shares: Vec<f64> = faces.iter().map(|face| face.1.to_f64().value() / total).collect();
        let each = |(index, share): (usize, f64)| {
            self.with_copy(state, |assessor, dealt| {
                dealt.assume(card, faces[index].0);
                Ok(share * assessor.branch(dealt, Leg { lines: leg.lines * share, ..leg })?)
            })
        };
        sample(state, &shares, leg.lines).into_iter().map(each).sum()
    }
}

/// A `?` that the opponent could use now. In a run, one in another server is left alone.
fn card_in_the_way(state: &State, way: &Way) -> Option<CardId> {
    let Step::Claim { card, .. } = way.ply.step else { return None };
    let is_here = state.run().is_some_and(|run| run.server == state.card(card).server);
    (is_here || state.turn() != state.asker()).then_some(card)
}

/// The outcomes to follow, by index, each with the share that it stands for. They are all of them,
/// or else so many `lines`, evenly spread.
fn sample(state: &State, shares: &[f64], lines: f64) -> Vec<(usize, f64)> {
    if lines >= shares.len() as f64 {
        return shares.iter().copied().enumerate().collect();
    }
    let (count, mut reached) = (lines.ceil(), f64::from(state.exact_key().0 as u16) / 65536.0);
    let hits = |share: &f64| {
        let before = reached.floor();
        reached += share * count;
        (reached.floor() - before) / count
    };
    shares.iter().map(hits).enumerate().filter(|outcome| outcome.1 > 0.0).collect()
}
