//! The game in which the asker sees every card as soon as it is dealt, and the opponent sees no `?`
//! until then. More knowledge never hurts a player and less never helps, so its value is an upper
//! bound on the odds; and with both alike informed it is a plain expectiminimax.
//!
//! The search is steered in floating point, but each `high` is put together from ceilings and from
//! its children's in a way that holds however it was steered.

use super::ceiling::{Asked, Ceilings};
use super::draw::{Draw, Outcome};
use super::haste::{self, WaysIn};
use crate::bounds::Fortune;
use crate::budget::{Meter, Metered, Res, Stop};
use crate::cards::Gauge;
use crate::estimates::{Ceiling, Estimate};
use crate::game::{is_askers, is_askers_action, verdict};
use crate::ordering::Ordering;
use crate::prune::{Dealing, Plies, Ply};
use crate::shared::Shared;
use crate::shortcuts::Shortcuts;
use crate::survey::{ANY_ACTIONS, Limits, Sharing};
use netmate_rules::key::Key;
use netmate_rules::{Card, CardId, Event, Move, Prompt, Run, RunStep, Servers, State, Status, Step, Zone};
use smallvec::{SmallVec, smallvec};

/// Differences below this come from rounding.
pub const HAIR: f64 = 1e-12;

/// What the opponent does in paid ability windows; unless it is free, they have few other small choices
/// too. Taking away their choice keeps a bound true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Defence {
    /// Nothing, so no ice need be dealt.
    Idle,
    /// They rez all the ice that they can, and nothing else.
    Eager,
    Free,
}

/// Which game is searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Terms {
    pub defence: Defence,
    pub dealing: Dealing,
    /// A scout makes no more runs than this, draws no cards, and takes a few outcomes for all. So
    /// its bounds prove nothing.
    pub scouts: Option<u16>,
    /// A scout gives up a run on any other kind of server.
    pub targets: Servers,
    /// A scout gives up a line in which the opponent has many choices, which would take long to certify.
    pub is_shy: bool,
}

/// How many faces a scout tries for each piece of ice that it meets in a line.
const ICE_SAMPLES: [usize; 3] = [12, 4, 2];

/// The search of a state ends once it is known to be no better than `enough`, or known to within `slack`.
#[derive(Clone, Copy, Debug)]
pub struct Aim {
    pub enough: f64,
    pub slack: f64,
}

impl Aim {
    fn is_close(self, estimate: Estimate) -> bool {
        estimate.high.float() - estimate.low <= self.slack + HAIR
    }

    fn is_met(self, estimate: Estimate) -> bool {
        estimate.high.float() <= self.enough + HAIR || self.is_close(estimate)
    }

    /// For a move that is of interest only if it beats one that gets `low`.
    pub fn beyond(self, low: f64) -> Aim {
        Aim { enough: self.enough.max(low + self.slack), ..self }
    }
}

pub struct Optimist<'a> {
    shared: &'a Shared,
    pub meter: Meter<'a>,
    pub terms: Terms,
    /// Other threads may be on the same search.
    pub shares: bool,
    ceilings: Ceilings,
    /// In the line that a scout is on.
    ice_met: usize,
    /// The most that a breach has been worth in the lines that a scout has just tried.
    prize: Option<f64>,
    nodes: u64,
}

impl<'a> Metered<'a> for Optimist<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.meter
    }
}

impl<'a> Optimist<'a> {
    pub fn new(shared: &'a Shared, terms: Terms) -> Optimist<'a> {
        let (meter, ceilings) = (Meter::new(&shared.budget), Ceilings::default());
        Optimist { shared, meter, terms, shares: false, ceilings, ice_met: 0, prize: None, nodes: 0 }
    }

    pub fn estimate(&mut self, state: &State, limits: Limits, aim: Aim) -> Res<Estimate> {
        self.visit(state, None, None, limits, aim, Sharing::Alone)
    }

    pub fn estimate_after(&mut self, state: &State, ply: &Ply, limits: Limits, aim: Aim) -> Res<Estimate> {
        self.visit(state, Some(ply), None, limits, aim, Sharing::Alone)
    }

    fn visit(
        &mut self,
        state: &State,
        step: Option<&Ply>,
        early: Option<CardId>,
        limits: Limits,
        aim: Aim,
        sharing: Sharing,
    ) -> Res<Estimate> {
        let terms = self.terms;
        let found = self.with_copy(state, |optimist, next| {
            match (early, step.and_then(Ply::dealt), step) {
                (Some(card), Some(face), _) => next.assume(card, face),
                (.., Some(ply)) => optimist.advance(next, ply),
                _ => {}
            }
            let found = optimist.search(next, limits, aim, sharing)?;
            if !is_breaching(state) && (is_breaching(next) || found.low == 1.0) {
                optimist.prize = Some(optimist.prize.unwrap_or(0.0).max(found.low));
            }
            Ok(found)
        });
        self.terms = terms;
        match found {
            // Nothing more will come of it, which `low` says by being as high.
            Err(Stop::TooLarge) if self.terms.scouts.is_none() => Ok(Estimate::WON),
            Err(Stop::TooLarge) => Ok(Estimate::LOST),
            found => found,
        }
    }

    /// A scout counts off the runs that begin.
    fn advance(&mut self, state: &mut State, ply: &Ply) {
        match &mut self.terms.scouts {
            Some(runs @ 1..) if *runs < ANY_ACTIONS && state.run().is_none() => {
                ply.apply_logged(state, &mut |_: &State, event: Event| {
                    *runs = runs.saturating_sub(matches!(event, Event::RunBegan(_)).into())
                })
            }
            _ => ply.apply(state),
        }
    }

    fn search(&mut self, state: &mut State, mut limits: Limits, aim: Aim, sharing: Sharing) -> Res<Estimate> {
        let (shared, pruner) = (self.shared, &self.shared.pruner);
        self.nodes += 1;
        let mut entry = None;
        let (plies, onward, seen) = loop {
            if let Some(won) = verdict(state)? {
                return Ok(if won { Estimate::WON } else { Estimate::LOST });
            }
            let is_astray = |run: &Run| !self.terms.targets.admits(run.server);
            if state.run().map_or(self.terms.scouts == Some(0), is_astray) {
                return Ok(Estimate::LOST);
            }
            if self.passes_unasked(state) {
                self.advance(state, &Ply { step: Step::Move(Move::Pass), bookmark: state.bookmark() });
                continue;
            }
            // Most actions are reached in many ways, and a key costs less than the bounds.
            if is_askers_action(state) {
                if limits.actions == 0 {
                    return Ok(Estimate::LOST);
                }
                pruner.renew(state, &mut limits);
                let (key, credits) = self.entry_for(state, limits);
                match shared.estimates.get(key, credits) {
                    Some(known) if aim.is_met(known) => return Ok(known),
                    known => entry = Some((key, credits, known)),
                }
            }
            let Some(mut plies) = pruner.survey(state, &mut limits, Fortune::Good) else {
                if let Some((key, credits, _)) = entry {
                    shared.estimates.put(key, credits, Estimate::LOST, 1, &shared.budget);
                }
                return Ok(Estimate::LOST);
            };
            if self.terms.is_shy && haste::is_wide_open(state, &plies) {
                return Ok(Estimate::LOST);
            }
            if self.terms.scouts.is_some() {
                // A scout takes every shortcut, whatever its guard says.
                limits.reach.unmet.clear();
                if entry.is_some() && limits.actions == 1 {
                    plies.list.retain(|ply| self.may_raid(state, limits, ply));
                }
            }
            let Some(onward) = limits.after(state) else { return Ok(Estimate::LOST) };
            let seen = self.worth_seeing(state, &plies);
            if seen.is_none() {
                self.narrow(state, &mut plies);
                let is_hasty =
                    self.terms.scouts.is_some() || self.terms.defence != Defence::Free && !is_askers(state);
                if is_hasty && state.status() != Status::Chance && !pruner.is_scripted(state) {
                    haste::leave_out_details(state, &mut plies);
                }
            }
            let is_plain = seen.is_none() && entry.is_none() && state.status() != Status::Chance;
            let Some(only) = plies.forced().filter(|_| is_plain) else { break (plies, onward, seen) };
            self.advance(state, only);
            self.meter.tick()?;
        };
        let (key, credits, known) = entry.unwrap_or_else(|| {
            let (key, credits) = self.entry_for(state, limits);
            (key, credits, shared.estimates.get(key, credits))
        });
        let mut known = known.unwrap_or(Estimate::OPEN);
        let asked =
            Asked::new(pruner, state, limits, aim.enough, self.meter.ticks()).filter(|_| !aim.is_met(known));
        if let Some(asked) = asked {
            known.high = known.high.min(self.ceilings.of(asked, &plies.list, self.terms.scouts));
        }
        let before = self.nodes;
        if !aim.is_met(known) {
            let expand = || match state.status() {
                _ if seen.is_some() => self.by_chance(state, seen, &plies, key, limits, aim),
                Status::Chance => self.by_chance(state, None, &plies, key, onward, aim),
                _ if is_askers(state) => self.best_move(state, plies, onward, aim, known, asked),
                _ => self.best_reply(state, plies, onward, aim),
            };
            known = known.and(match sharing {
                Sharing::Alone => expand(),
                Sharing::GiveWay if shared.busy.contains(key) => return Err(Stop::Busy),
                _ => shared.busy.during(key, expand),
            }?);
        } else if entry.is_none() {
            return Ok(known);
        }
        known.low = known.low.min(known.high.float());
        shared.estimates.put(key, credits, known, self.nodes - before, &shared.budget);
        Ok(known)
    }

    /// Most windows are such, and listing what a `?` could do in them takes long.
    fn passes_unasked(&self, state: &State) -> bool {
        let may_rez_ice = || {
            state.run().is_some_and(|run| run.step == RunStep::Approached)
                && state.current_ice().is_some_and(|ice| !state.card(ice).is_faceup())
        };
        state.status() == Status::Decision(state.asker().other())
            && matches!(state.prompt(), Prompt::Window { .. })
            && !self.shared.pruner.is_scripted(state)
            && match self.terms.defence {
                Defence::Idle => true,
                Defence::Eager => !may_rez_ice(),
                Defence::Free => false,
            }
            && (state.run().is_some() || state.clicks(state.turn()) > 0)
    }

    /// Whether an action can bring the Runner to a server, or win in another way.
    pub fn may_raid(&self, state: &State, limits: Limits, ply: &Ply) -> bool {
        let view = self.shared.pruner.knowledge.under(limits.reach.outlook);
        match ply.step {
            Step::Move(Move::Play(card) | Move::Use { card, .. }) => {
                view.of(state.card(card).face).yields.iter().any(|it| !it.gauges.is_disjoint(Gauge::RAIDING))
            }
            ref step => matches!(step, Step::Move(Move::Run(_))) || self.shared.pruner.is_scripted(state),
        }
    }

    /// Leaves out the moves that the terms do not allow.
    pub fn narrow(&self, state: &State, plies: &mut Plies) {
        plies.list.retain(|ply| !matches!(ply.step, Step::Claim { .. }));
        if self.shared.pruner.is_scripted(state) || state.status() == Status::Chance {
            return;
        }
        if is_askers(state) {
            return self
                .terms
                .scouts
                .into_iter()
                .for_each(|runs| haste::leave_out_idle_moves(state, runs, plies));
        }
        if self.terms.defence != Defence::Free && matches!(state.prompt(), Prompt::Window { .. }) {
            let rez = plies.list.iter().position(|ply| match ply.step {
                Step::Move(Move::Rez(card)) => state.card(card).zone == Zone::Ice,
                _ => false,
            });
            let pass = plies.list.iter().position(|ply| ply.step == Step::Move(Move::Pass));
            if let Some(only) = rez.filter(|_| self.terms.defence == Defence::Eager).or(pass) {
                plies.list = smallvec![plies.list.swap_remove(only)];
            }
        }
    }

    /// A `?` in the attacked server that the opponent might rez now. It is about to be met or accessed
    /// anyway, so dealing it costs little and keeps the opponent from being too weak.
    fn worth_seeing(&self, state: &State, plies: &Plies) -> Option<CardId> {
        let attacked = state.run().filter(|_| self.terms.defence != Defence::Idle)?.server;
        let is_wanted = |card: &Card| {
            card.server == attacked
                && (card.zone == Zone::Ice || card.zone == Zone::Root && self.terms.defence == Defence::Free)
        };
        plies.list.iter().find_map(|ply| match ply.step {
            Step::Claim { card, .. } if is_wanted(state.card(card)) => Some(card),
            _ => None,
        })
    }

    /// The state's key, and the credits that it leaves out, under the guard of the mate search's table.
    fn entry_for(&self, state: &State, limits: Limits) -> (Key, u32) {
        let (pruner, asker) = (&self.shared.pruner, state.asker());
        let reach = pruner.guarded(Shortcuts::RICHER_IS_NO_WORSE, limits.reach);
        let ranges = reach.is_some_and(|reach| reach.thrift_pays(asker)) && !pruner.is_scripted(state);
        let credits = u32::try_from(state.credits(asker)).ok().filter(|_| ranges);
        let key = pruner.key(state, limits.reach, credits.map(|_| asker));
        // They count wherever they lie.
        let stand_ins: Key = state.stand_ins(asker.other()).map(Key::of).sum();
        (
            Key::of((key, stand_ins, limits.actions, self.terms, self.ice_met, credits.is_some())),
            credits.unwrap_or(0),
        )
    }

    fn best_move(
        &mut self,
        state: &State,
        plies: Plies,
        limits: Limits,
        aim: Aim,
        known: Estimate,
        asked: Option<Asked>,
    ) -> Res<Estimate> {
        let mut plies = plies.spelt_out(state)?;
        Ordering::by_promise(state, &mut plies);
        let shares = self.shares && state.clicks(state.turn()) > 1 && state.is_between_actions();
        let mut best = Estimate { low: known.low, high: Ceiling::ZERO };
        best.high =
            asked.and_then(|asked| self.ceilings.leave_out_idle(asked, &mut plies)).unwrap_or(Ceiling::ZERO);
        let mut ways_in = (self.terms.scouts == Some(0) && state.encounter().is_some()).then(WaysIn::default);
        for sharing in if shares { [Sharing::GiveWay, Sharing::Mark] } else { [Sharing::Alone; 2] } {
            for ply in std::mem::take(&mut plies) {
                let earlier = self.prize.take();
                match self.visit(state, Some(&ply), None, limits, aim.beyond(best.low), sharing) {
                    Err(Stop::Busy) => plies.push(ply),
                    found => {
                        let found = found?;
                        best = Estimate { low: best.low.max(found.low), high: best.high.max(found.high) };
                    }
                }
                let prize = self.prize;
                self.prize = prize.into_iter().chain(earlier).reduce(f64::max);
                if ways_in.as_mut().is_some_and(|ways| ways.is_settled(best.low, prize)) {
                    return Ok(best);
                }
                if aim.is_close(Estimate { high: known.high, ..best }) {
                    return Ok(Estimate { high: known.high, ..best });
                }
            }
        }
        Ok(best)
    }

    fn best_reply(&mut self, state: &State, plies: Plies, limits: Limits, aim: Aim) -> Res<Estimate> {
        let mut plies = plies.spelt_out(state)?;
        Ordering::by_promise(state, &mut plies);
        let mut worst = Estimate::WON;
        for ply in &plies {
            let found = self.estimate_after(state, ply, limits, aim)?;
            worst = Estimate { low: worst.low.min(found.low), high: worst.high.min(found.high) };
            if aim.is_met(Estimate { low: 0.0, ..worst }) {
                return Ok(Estimate { low: 0.0, ..worst });
            }
        }
        Ok(worst)
    }

    /// Each outcome is asked for its share of what is enough, given how the ones before it came
    /// out. If that leaves the mean too high, those that were let off lightly are asked again.
    fn by_chance(
        &mut self,
        state: &State,
        early: Option<CardId>,
        plies: &Plies,
        key: Key,
        limits: Limits,
        aim: Aim,
    ) -> Res<Estimate> {
        let mut draw = Draw::new(&self.shared.pruner, state, limits.reach, early, self.terms.dealing)?;
        let ice_met = self.ice_met;
        match early.filter(|&card| state.card(card).zone == Zone::Ice) {
            _ if self.terms.scouts.is_none() => {}
            Some(ice) => {
                let claims = |ply: &Ply, wanted| matches!(ply.step, Step::Claim { card, face, .. } if (card, face) == (ice, wanted));
                let is_used = |face| plies.list.iter().any(|ply| claims(ply, face));
                draw.sample(state, is_used, ICE_SAMPLES[ice_met], f64::from(key.0 as u16) / 65536.0);
                self.ice_met = (ice_met + 1).min(ICE_SAMPLES.len() - 1);
            }
            None => draw.blur(state, self.terms.dealing),
        }
        let mean = self.mean_of(state, &draw, limits, aim);
        self.ice_met = ice_met;
        mean
    }

    fn mean_of(&mut self, state: &State, draw: &Draw, limits: Limits, aim: Aim) -> Res<Estimate> {
        let total: f64 = draw.outcomes.iter().map(|outcome| outcome.weight as f64).sum();
        let share = |index: usize| draw.outcomes[index].weight as f64 / total;
        let count = draw.outcomes.len();
        let slack = |index| aim.slack / (share(index) * count as f64).sqrt();
        let mut found: SmallVec<[Estimate; 24]> = smallvec![Estimate::OPEN; count];
        let mut mean = Estimate::OPEN;
        for strictness in [1.0, 0.97, 0.75, 0.0] {
            let enough = if mean.low > aim.enough { 0.0 } else { aim.enough * strictness };
            let is_open = |&index: &usize| !Aim { enough, slack: slack(index) }.is_close(found[index]);
            let open: SmallVec<[usize; 24]> = (0..count).filter(is_open).collect();
            let taken = |found: &[Estimate], index: usize| share(index) * found[index].high.float();
            let settled = (0..count).filter(|index| !open.contains(index));
            let mut room = enough - settled.map(|index| taken(&found, index)).sum::<f64>();
            let mut weight: f64 = open.iter().map(|&index| share(index)).sum();
            for index in open {
                if room >= weight && aim.is_met(draw.mean(&found)) {
                    break;
                }
                let even = room / weight;
                let aim = Aim { enough: even.max(0.0), slack: slack(index) };
                if !aim.is_met(found[index]) {
                    let Outcome { ply, early, .. } = &draw.outcomes[index];
                    found[index] = found[index].and(self.visit(
                        state,
                        Some(ply),
                        *early,
                        limits,
                        aim,
                        Sharing::Alone,
                    )?);
                }
                (room, weight) = (room - taken(&found, index), weight - share(index));
            }
            mean = draw.mean(&found);
            if aim.is_met(mean) {
                break;
            }
        }
        Ok(mean)
    }
}

pub fn is_breaching(state: &State) -> bool {
    state.run().is_some_and(|run| run.step == RunStep::Breaching)
}
