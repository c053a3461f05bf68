//! A real plan, and a lower bound on its chance.
//!
//! The plan grows as its lines are played: the first state to need a move for what the asker has
//! seen gets the one that the scout likes best, and all others that look the same must make it too.
//! Its chance is worked out exactly, against every reply of an opponent who knows all their own `?`
//! cards, even in the deck, and so can do all that the real one can. A line that is given up counts
//! as 0, so no more replies need be tried in the deals where one has led to that.

use super::course::{Arrival, Course, Way, with_unknowns_apart};
use super::expectation::Expectation;
use super::optimist::is_breaching;
use super::payoff::{Branches, Payoff, Payoffs};
use super::scout::Scout;
use super::sorties::Sortie;
use super::{Chance, Choice, Plan};
use crate::budget::{Lease, Meter, Metered, Res, Stop};
use crate::game::{is_askers, verdict};
use crate::ordering::face_of;
use crate::prune::{Dealing, Ply};
use crate::shared::Shared;
use crate::survey::ANY_ACTIONS;
use dashu_int::UBig;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{CardId, State, Status, Witness, Zone};
use std::collections::HashMap;
use std::sync::Arc;

/// A part that gave up on unlikely lines is used again for states that are up to so much likelier.
const REUSE: f64 = 4.0;
const ENTRY_BYTES: usize = 96;
const PART_BYTES: usize = 384;

/// A part of the plan while it grows. It leads to others by their indices.
struct Part {
    choice: Option<Choice>,
    dealing: Dealing,
    next: Vec<(Key, usize)>,
}

/// What came of looking for a part for a state.
#[derive(Clone, Copy)]
struct Attempt {
    part: Option<usize>,
    /// If it left out a line for being unlikely: how likely the state was taken to be.
    thinned_at: Option<f64>,
}

/// What guides the choice of moves in a line. No payoff depends on it otherwise.
#[derive(Clone, Copy)]
struct Guide {
    /// Roughly how likely the line is.
    share: f64,
    /// The same, divided among the opponent's choices too.
    effort: f64,
    /// How many more the plan may begin.
    runs: u16,
}

/// Between one part and the next.
#[derive(Clone, Copy)]
struct Leg<'l, 'a> {
    course: Course<'a>,
    part: usize,
    witness: &'l Witness,
    guide: Guide,
}

pub struct Certifier<'a> {
    shared: &'a Shared,
    scout: Scout<'a>,
    start: State,
    payoffs: Payoffs<'a>,
    expectation: Expectation<'a>,
    parts: Vec<Part>,
    attempts: HashMap<Key, Attempt, Mixing>,
    /// By a part and a digest.
    links: HashMap<Key, usize, Mixing>,
    /// With whether a line was left out for being unlikely.
    known: HashMap<Key, (Payoff, bool), Mixing>,
    /// How often that has been so.
    thinnings: u64,
    memory: Lease<'a>,
}

impl<'a> Metered<'a> for Certifier<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        self.scout.meter()
    }
}

pub struct Certified {
    pub chance: Chance,
    pub plan: Arc<Plan>,
}

impl<'a> Certifier<'a> {
    pub fn new(shared: &'a Shared, state: &State, sortie: Sortie) -> Certifier<'a> {
        let mut start = state.clone();
        start.name_unknowns();
        Certifier {
            shared,
            scout: Scout::new(shared, sortie),
            payoffs: Payoffs::new(&start, sortie.dealing >= Dealing::IgnoringDraws, shared.budget.lease()),
            expectation: Expectation::new(&start, shared.budget.lease()),
            start,
            parts: Vec::new(),
            attempts: HashMap::default(),
            links: HashMap::default(),
            known: HashMap::default(),
            thinnings: 0,
            memory: shared.budget.lease(),
        }
    }

    /// If it is stopped, it can be called again and goes on from where it was.
    /// There is no plan if the scout sees no chance of beating `known`.
    pub fn certify(&mut self, known: f64) -> Res<Option<Certified>> {
        let (start, guide) =
            (self.start.clone(), Guide { share: 1.0, effort: 1.0, runs: self.scout.sortie.runs });
        if let Some(won) = verdict(&start)? {
            return Ok(won.then(|| Certified { chance: Chance::ONE, plan: Arc::default() }));
        }
        if self.parts.is_empty() && !self.scout.may_beat(&start, known)? {
            return Ok(None);
        }
        let Some(part) = self.part_for(&start, start.exact_key(), guide)? else { return Ok(None) };
        let payoff = self.by_part(&start, start.exact_key(), part, guide)?;
        let chance = self.expectation.of(&self.payoffs, payoff, self.scout.meter())?;
        let plan = self.finish(part, &mut vec![None; self.parts.len()])?;
        Ok(Some(Certified { chance, plan }))
    }

    /// `done` holds `Some(None)` for the parts that lead here.
    fn finish(&self, index: usize, done: &mut [Option<Option<Arc<Plan>>>]) -> Res<Arc<Plan>> {
        if let Some(plan) = done[index].clone() {
            return plan.ok_or(Stop::TooLarge);
        }
        done[index] = Some(None);
        let Part { choice, dealing, next } = &self.parts[index];
        let onward = |&(digest, part)| {
            Ok((digest, stacker::maybe_grow(64 << 10, 1 << 20, || self.finish(part, done))?))
        };
        let next = next.iter().map(onward).collect::<Res<_>>()?;
        let plan = Arc::new(Plan { choice: choice.clone(), next, dealing: *dealing });
        done[index] = Some(Some(plan.clone()));
        Ok(plan)
    }

    /// `None` if the scout sees nothing worth trying.
    fn part_for(&mut self, state: &State, key: Key, guide: Guide) -> Res<Option<usize>> {
        let key = Key::of((key, guide.runs));
        let serves = |it: &&Attempt| it.thinned_at.is_none_or(|at| guide.share <= REUSE * at);
        if let Some(attempt) = self.attempts.get(&key).filter(serves) {
            self.thinnings += u64::from(attempt.thinned_at.is_some());
            return Ok(attempt.part);
        }
        let found = match is_askers(state) {
            true => self.scout.best_move(state, guide.share, guide.runs).map(|ply| ply.map(Some)),
            false => self.scout.has_hope(state, guide.share, guide.runs).map(|hope| hope.then_some(None)),
        };
        let found = if matches!(found, Err(Stop::TooLarge)) { None } else { found? };
        self.memory.grow(PART_BYTES)?;
        let part = found.map(|ply| {
            let dealing = self.scout.sortie.dealing;
            let dealing = Course::dealing_for(&self.shared.pruner, state, ply.as_ref(), dealing);
            self.parts.push(Part {
                choice: ply.map(|ply| Choice::new(state, &ply)),
                dealing,
                next: Vec::new(),
            });
            self.parts.len() - 1
        });
        self.thinnings += u64::from(self.scout.was_thrifty);
        self.attempts
            .insert(key, Attempt { part, thinned_at: self.scout.was_thrifty.then_some(guide.share) });
        Ok(part)
    }

    fn remembering(&mut self, key: Key, work: impl FnOnce(&mut Self) -> Res<Payoff>) -> Res<Payoff> {
        if let Some(&(payoff, is_thinned)) = self.known.get(&key) {
            self.thinnings += u64::from(is_thinned);
            return Ok(payoff);
        }
        let before = self.thinnings;
        let payoff = match work(self) {
            Err(Stop::TooLarge) => Payoff::LOST,
            payoff => payoff?,
        };
        self.memory.grow(ENTRY_BYTES)?;
        self.known.insert(key, (payoff, self.thinnings > before));
        Ok(payoff)
    }

    fn by_part(&mut self, state: &State, key: Key, part: usize, guide: Guide) -> Res<Payoff> {
        self.remembering(Key::of((key, part)), |certifier| {
            let Part { choice, dealing, .. } = &certifier.parts[part];
            let Some(course) = Course::from(&certifier.shared.pruner, state, *dealing) else {
                return Ok(Payoff::LOST);
            };
            let leg = Leg { course, part, witness: &Witness::new(state.asker()), guide };
            match choice.as_ref().map(|choice| choice.ply_in(state)) {
                Some(Some(ply)) if is_askers(state) => certifier.follow(state, &ply, 1.0, &leg),
                None if !is_askers(state) => certifier.branch(state, &leg),
                _ => Ok(Payoff::LOST),
            }
        })
    }

    fn follow(&mut self, state: &State, ply: &Ply, likelihood: f64, leg: &Leg<'_, 'a>) -> Res<Payoff> {
        self.with_copy(state, |certifier, next| {
            let mut witness = leg.witness.clone();
            let (arrival, begins_run) = leg.course.take(state, ply, next, &mut witness);
            let is_counted = begins_run && state.run().is_none() && leg.guide.runs < ANY_ACTIONS;
            let runs = leg.guide.runs.saturating_sub(is_counted.into());
            let likelihood = likelihood * orders(state, ply);
            let guide =
                Guide { share: leg.guide.share * likelihood, effort: leg.guide.effort * likelihood, runs };
            match arrival {
                Arrival::Over { won: true } => Ok(Payoff::WON),
                Arrival::Over { won: false } | Arrival::OffCourse => Ok(Payoff::LOST),
                Arrival::Junction => certifier.at_junction(next, leg.part, witness.digest(), guide),
                Arrival::UnderWay => {
                    let key = Key::of((next.exact_key(), leg.part, witness.digest()));
                    if !certifier.known.contains_key(&key) && certifier.gives_up(guide) {
                        return Ok(Payoff::LOST);
                    }
                    let leg = Leg { witness: &witness, guide, ..*leg };
                    certifier.remembering(key, |certifier| certifier.branch(next, &leg))
                }
            }
        })
    }

    fn gives_up(&mut self, guide: Guide) -> bool {
        let is_too_fine = guide.effort < self.scout.sortie.finest;
        self.thinnings += u64::from(is_too_fine);
        is_too_fine
    }

    /// Giving up binds no other state, since a move that is added later can only gain.
    fn at_junction(&mut self, state: &State, from: usize, digest: Key, guide: Guide) -> Res<Payoff> {
        let (key, link, before) = (state.exact_key(), Key::of((from, digest)), self.thinnings);
        let part = match self.links.get(&link).copied() {
            Some(part) => part,
            // A line that has come as far as a breach is nearly over, and too good to lose.
            None if !is_breaching(state) && self.gives_up(guide) => return Ok(Payoff::LOST),
            None => {
                let Some(part) = self.part_for(state, key, guide)? else { return Ok(Payoff::LOST) };
                self.memory.grow(ENTRY_BYTES)?;
                self.links.insert(link, part);
                self.parts[from].next.push((digest, part));
                part
            }
        };
        let payoff = self.by_part(state, key, part, guide)?;
        if self.thinnings > before
            && let Some(attempt) = self.attempts.get_mut(&Key::of((key, guide.runs)))
        {
            attempt.thinned_at.get_or_insert(guide.share);
        }
        Ok(payoff)
    }

    fn branch(&mut self, state: &State, leg: &Leg<'_, 'a>) -> Res<Payoff> {
        let is_chance = state.status() == Status::Chance;
        let apart = if is_chance && !self.scout.sortie.each_lot { None } else { with_unknowns_apart(state)? };
        let state = apart.as_ref().unwrap_or(state);
        let ways = leg.course.ways(state)?;
        // No payoff can turn on a `?` that has lost its name.
        if ways.iter().any(|way| way.given.as_ref().is_some_and(|given| given.0 == 0)) {
            return Ok(Payoff::LOST);
        }
        if is_chance {
            // A script that names the face changes which deals count, and a payoff cannot say that.
            let is_named =
                ways.len() == 1 && self.shared.pruner.is_scripted(state) && state.being_dealt().is_some();
            return if is_named { Ok(Payoff::LOST) } else { self.by_chance(state, &ways, leg) };
        }
        match self.card_to_peek_at(state).filter(|_| ways.len() > 1) {
            Some(card) => self.peek(state, card, leg),
            None => self.worst_reply(state, &ways, leg),
        }
    }

    /// The opponent sees the asker's `?` outside the deck. A payoff allows for that only if draws are ignored.
    fn card_to_peek_at(&self, state: &State) -> Option<CardId> {
        let is_astray =
            |&id: &CardId| state.card(id).owner() == state.asker() && !state.card(id).zone.is_deck();
        (self.scout.sortie.dealing < Dealing::IgnoringDraws).then(|| state.unknowns().find(is_astray))?
    }

    fn peek(&mut self, state: &State, card: CardId, leg: &Leg<'_, 'a>) -> Res<Payoff> {
        let mut outcomes = Vec::new();
        for (face, weight) in state.weighted_faces(card) {
            let payoff = self.with_copy(state, |certifier, dealt| {
                dealt.assume(card, face);
                let key = Key::of((dealt.exact_key(), leg.part, leg.witness.digest()));
                certifier.remembering(key, |certifier| certifier.branch(dealt, leg))
            })?;
            outcomes.push((payoff, weight));
        }
        self.payoffs.mean(outcomes, self.scout.meter())
    }

    fn worst_reply(&mut self, state: &State, ways: &[Way], leg: &Leg<'_, 'a>) -> Res<Payoff> {
        let mut worst = Payoff::WON;
        let slot = |way: &Way| way.given.as_ref().map(|given| given.0);
        // The first reply is mostly to do nothing, and the others mostly lead back to its line.
        let others: f64 = ways.iter().skip(1).map(|way| way.likelihood).sum();
        let aside = Leg { guide: Guide { effort: leg.guide.effort / others.max(1.0), ..leg.guide }, ..*leg };
        for (index, ways) in ways.chunk_by(|a, b| slot(a).is_some() && slot(a) == slot(b)).enumerate() {
            if worst == Payoff::LOST {
                break;
            }
            let leg = if index == 0 && ways.len() == 1 { leg } else { &aside };
            let replies = match slot(&ways[0]) {
                Some(slot) => self.by_face(state, slot, ways, worst, leg)?,
                None => self.follow(state, &ways[0].ply, 1.0, leg)?,
            };
            worst = self.payoffs.least(worst, replies, self.scout.meter())?;
        }
        Ok(worst)
    }

    /// The worst of the ways that each face has. One that has none does the asker no harm, and nor
    /// does one for which `so_far` is 0 already.
    fn by_face(
        &mut self,
        state: &State,
        slot: u64,
        ways: &[Way],
        so_far: Payoff,
        leg: &Leg<'_, 'a>,
    ) -> Res<Payoff> {
        let mut branches = Branches::from_elem(Payoff::WON, self.payoffs.faces(slot).len());
        for way in ways {
            let mut found = None;
            for face in way.given.iter().flat_map(|given| &given.1) {
                let Some(index) = self.payoffs.faces(slot).iter().position(|other| other == face) else {
                    continue;
                };
                if branches[index] == Payoff::LOST
                    || self.payoffs.is_lost_given(so_far, slot, index, self.scout.meter())?
                {
                    continue;
                }
                let payoff = match found {
                    Some(payoff) => payoff,
                    None => *found.insert(self.follow(state, &way.ply, way.likelihood, leg)?),
                };
                branches[index] = self.payoffs.least(branches[index], payoff, self.scout.meter())?;
            }
        }
        self.payoffs.select(slot, &branches, self.scout.meter())
    }

    fn by_chance(&mut self, state: &State, ways: &[Way], leg: &Leg<'_, 'a>) -> Res<Payoff> {
        // With no outcome, the stand-ins are more than there can be, and the line is in no deal.
        let dealt = ways.first().and_then(|way| way.given.as_ref()).map(|given| given.0);
        if let Some(slot) = dealt.filter(|&slot| self.payoffs.turns_on(slot)) {
            return self.by_face(state, slot, ways, Payoff::WON, leg);
        }
        let outcome =
            |way: &Way| Ok((self.follow(state, &way.ply, way.likelihood, leg)?, way.weight.clone()));
        let outcomes: Vec<(Payoff, UBig)> = ways.iter().map(outcome).collect::<Res<_>>()?;
        self.payoffs.mean(outcomes, self.scout.meter())
    }
}

/// The cards of Archives lead to the same state in whatever order they are dealt. With this one there
/// are so many times as many orders.
fn orders(state: &State, ply: &Ply) -> f64 {
    if state.being_dealt().is_none_or(|card| state.card(card).zone != Zone::Archives) {
        return 1.0;
    }
    let cards = state.zone(Zone::Archives).iter().map(|&id| state.card(id));
    let dealt = cards.filter(|card| !card.is_faceup() && (!card.is_unknown() || card.is_passed_over()));
    let face = face_of(state, &ply.step);
    (1 + dealt.clone().count()) as f64 / (1 + dealt.filter(|card| card.face == face).count()) as f64
}
