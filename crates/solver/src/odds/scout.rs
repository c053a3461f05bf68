//! Picks the moves of a plan. It looks only a little way ahead, and need not be right.

use super::optimist::{Aim, HAIR, Optimist, Terms};
use super::sorties::Sortie;
use crate::budget::{Meter, Metered, Res};
use crate::game::is_askers_action;
use crate::ordering::Ordering;
use crate::prune::{Dealing, Ply};
use crate::shared::Shared;
use crate::survey::{ANY_ACTIONS, Limits};
use netmate_rules::{Move, State, Step};
use std::slice::from_ref;

/// A longer plan must be better by this share, as one that is better by less is more often luck in
/// the scout's samples.
const MARGIN: f64 = 0.01;
/// Up to so many actions, fewer are tried before more.
const FEW_ACTIONS: u16 = 5;

pub struct Scout<'a> {
    shared: &'a Shared,
    optimist: Optimist<'a>,
    pub sortie: Sortie,
    /// A finer grain might have changed its last answer.
    pub was_thrifty: bool,
}

impl<'a> Metered<'a> for Scout<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.optimist.meter
    }
}

/// The move so far, by its index, and what it gets.
type Best = Option<(usize, f64)>;

impl<'a> Scout<'a> {
    pub fn new(shared: &'a Shared, sortie: Sortie) -> Scout<'a> {
        // A scout that leaves nothing out shares its work with the search for an upper bound.
        let dealing = if sortie.runs_ahead.is_some() { sortie.dealing } else { Dealing::Classes };
        let terms = Terms {
            defence: sortie.defence,
            dealing,
            scouts: sortie.runs_ahead,
            targets: sortie.targets,
            is_shy: sortie.is_rough(),
        };
        Scout { shared, optimist: Optimist::new(shared, terms), sortie, was_thrifty: false }
    }

    /// Unlikely states are judged more roughly.
    fn aim(&self, share: f64) -> Aim {
        let enough = if self.sortie.grain > 0.0 { self.sortie.grain / share } else { 0.0 };
        Aim { enough, slack: enough.sqrt() / 8.0 }
    }

    fn look_ahead(&mut self, runs: u16) {
        self.optimist.terms.scouts = self.sortie.runs_ahead.map(|ahead| ahead.min(runs));
    }

    /// Where it does not see the whole plan, it cannot tell.
    pub fn may_beat(&mut self, start: &State, known: f64) -> Res<bool> {
        let Sortie { runs, runs_ahead, actions_ahead, .. } = self.sortie;
        if known == 0.0 || runs_ahead != Some(runs) || runs > 1 && actions_ahead < ANY_ACTIONS {
            return Ok(true);
        }
        self.look_ahead(runs);
        let limits = Limits::new(from_ref(start), &self.shared.pruner, actions_ahead);
        let aim = Aim { enough: known, ..self.aim(1.0) };
        Ok(self.optimist.estimate(start, limits, aim)?.low > known + HAIR)
    }

    /// `share` says roughly how likely the state is.
    pub fn has_hope(&mut self, state: &State, share: f64, runs: u16) -> Res<bool> {
        let limits = Limits::new(from_ref(state), &self.shared.pruner, self.sortie.actions_ahead);
        self.look_ahead(runs);
        self.was_thrifty = false;
        let found = self.optimist.estimate(state, limits, self.aim(share))?;
        self.was_thrifty = found.low == 0.0 && found.high.numerator > 0;
        Ok(found.low > 0.0)
    }

    /// For a plan that may begin so many more `runs`. `None` if no move is worth making.
    pub fn best_move(&mut self, state: &State, share: f64, runs: u16) -> Res<Option<Ply>> {
        let (pruner, Sortie { actions_ahead, runs_ahead, .. }) = (&self.shared.pruner, self.sortie);
        self.was_thrifty = false;
        if runs == 0 && state.is_between_actions() {
            return Ok(None);
        }
        let mut limits = Limits::new(from_ref(state), pruner, actions_ahead);
        if runs_ahead.is_some() {
            limits.reach.unmet.clear();
        }
        let mut plies = pruner.plies(state, limits.reach);
        self.look_ahead(runs);
        self.optimist.narrow(state, &mut plies);
        let mut plies = plies.spelt_out(state)?;
        if plies.len() == 1 && !is_askers_action(state) {
            return Ok(plies.pop());
        }
        Ordering::by_promise(state, &mut plies);
        let judge = |scout: &mut Self, actions, best| {
            let mut limits = limits;
            limits.actions = actions;
            scout.judge(state, share, &plies, limits, best)
        };
        let less = |count: u16| if count == ANY_ACTIONS { count } else { count - 1 };
        let mut best = None;
        if is_askers_action(state) {
            let clicks = state.clicks(state.asker()).min(FEW_ACTIONS.into()) as u16;
            let is_last_turn = state.turns_left() == Some(1) && self.sortie.grain > 0.0;
            for actions in 1..if is_last_turn { clicks.min(actions_ahead) } else { 0 } {
                best = judge(self, actions - 1, best)?;
            }
            best = judge(self, less(actions_ahead), best)?;
        } else if state.is_between_actions() {
            best = judge(self, actions_ahead, best)?;
        } else {
            let runs_after = runs_ahead.map(|ahead| if state.run().is_some() { less(ahead) } else { ahead });
            self.look_ahead(runs_after.unwrap_or(runs).min(runs));
            best = judge(self, less(actions_ahead), best)?;
            // The action in hand has come to nothing, but the next will be looked at afresh.
            if best.is_none() && runs > 0 && runs_ahead.is_some_and(|ahead| ahead < ANY_ACTIONS) {
                let has_clicks = state.clicks(state.asker()) > 0;
                return Ok(plies.into_iter().min_by_key(rashness).filter(|_| has_clicks));
            } else if best.is_none() && actions_ahead < ANY_ACTIONS {
                best = judge(self, actions_ahead, best)?;
            }
        }
        Ok(best.map(|(index, _)| plies.swap_remove(index)))
    }

    fn judge(&mut self, state: &State, share: f64, plies: &[Ply], limits: Limits, known: Best) -> Res<Best> {
        let aim = self.aim(share);
        let margin = if self.sortie.runs_ahead.is_some() { MARGIN } else { 0.0 };
        let is_last = limits.actions == 0 && self.sortie.runs_ahead.is_some() && is_askers_action(state);
        let (mut best, mut most) = (known, known.map_or(0.0, |known| known.1 * (1.0 + margin)));
        let mut highest = 0.0f64;
        for (index, ply) in plies.iter().enumerate() {
            if most >= 1.0 - HAIR {
                break;
            }
            if is_last && !self.optimist.may_raid(state, limits, ply) {
                continue;
            }
            let aim = if best.is_some() { aim.beyond(most) } else { aim };
            let found = self.optimist.estimate_after(state, ply, limits, aim)?;
            highest = highest.max(found.high.float());
            if found.low > most + HAIR {
                (best, most) = (Some((index, found.low)), found.low);
            }
        }
        self.was_thrifty |= highest > most + HAIR;
        Ok(best)
    }
}

/// For getting out of an action that has come to nothing: what costs least comes first.
fn rashness(ply: &Ply) -> u8 {
    match ply.step {
        Step::Move(Move::Steal) => 0,
        Step::Move(Move::JackOut) => 1,
        Step::Move(Move::Pass) => 2,
        _ => 3,
    }
}
