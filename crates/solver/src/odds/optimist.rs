//! An upper bound on the odds: the value of the game in which the asker sees every card as soon as
//! it is dealt, and the opponent sees no `?` until then. More knowledge never hurts a player and
//! less never helps, and with both alike informed it is a plain expectiminimax.

use super::{Chance, certain, mean};
use crate::bounds::Fortune;
use crate::budget::{Meter, Metered, Res, Stop};
use crate::game::{is_askers, is_askers_action, verdict};
use crate::ordering::Ordering;
use crate::prune::{Plies, Ply};
use crate::shared::Shared;
use crate::survey::{Limits, Sharing};
use netmate_rules::key::Key;
use netmate_rules::{CardId, Move, State, Status, Step, Zone};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

const ENTRY_BYTES: usize = 200;

pub struct Optimist<'a> {
    shared: &'a Shared,
    pub meter: Meter<'a>,
    pub finished: Option<&'a AtomicBool>,
    /// The opponent rezzes all the ice that they can. Taking away their choice keeps the bound
    /// true, seldom loosens it, and spares playing on past each piece that they let by.
    eager: bool,
}

impl<'a> Metered<'a> for Optimist<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.meter
    }
}

impl<'a> Optimist<'a> {
    pub fn new(shared: &'a Shared, eager: bool) -> Optimist<'a> {
        Optimist { shared, meter: Meter::new(&shared.budget), finished: None, eager }
    }

    pub fn value(&mut self, mut state: State, limits: Limits) -> Res<Chance> {
        self.deeper(|optimist| optimist.search(&mut state, limits, Sharing::Alone))
    }

    fn search(&mut self, state: &mut State, mut limits: Limits, sharing: Sharing) -> Res<Chance> {
        let shared = self.shared;
        if self.finished.is_some_and(|finished| finished.load(Relaxed)) {
            return Err(Stop::Enough);
        }
        let (plies, onward, seen) = loop {
            if let Some(won) = verdict(state)? {
                return Ok(certain(won));
            }
            let Some(mut plies) = shared.pruner.survey(state, &mut limits, Fortune::Good) else {
                return Ok(Chance::ZERO);
            };
            let Some(onward) = limits.after(state) else { return Ok(Chance::ZERO) };
            let seen = worth_seeing(state, &plies);
            plies.list.retain(|ply| !matches!(ply.step, Step::Claim { .. }));
            let rezzes_ice = |ply: &Ply| matches!(ply.step, Step::Move(Move::Rez(card)) if state.card(card).zone == Zone::Ice);
            if self.eager && !is_askers(state) && plies.list.iter().any(rezzes_ice) {
                plies.list.retain(|ply| ply.step != Step::Move(Move::Pass));
            }
            let Some(only) = plies.forced().filter(|_| seen.is_none() && !is_askers_action(state)) else {
                break (plies, onward, seen);
            };
            only.apply(state);
            self.meter.tick()?;
        };
        let key = Key::of((shared.pruner.key(state, limits.reach, None), limits.actions, self.eager));
        if let Some(value) = shared.values.of(key).get(&key) {
            return Ok(value.clone());
        }
        let expand = || match seen {
            Some(card) => self.deal(state, card, limits),
            None => self.expand(state, plies, onward),
        };
        let value = match sharing {
            Sharing::Alone => expand(),
            Sharing::GiveWay if shared.busy.contains(key) => return Err(Stop::Busy),
            _ => shared.busy.during(key, expand),
        }?;
        shared.budget.reserve(ENTRY_BYTES)?;
        shared.values.of(key).insert(key, value.clone());
        Ok(value)
    }

    fn deal(&mut self, state: &State, card: CardId, limits: Limits) -> Res<Chance> {
        let faces = state.weighted_faces(card);
        let dealt = |index: usize, next: &mut State| next.assume(card, faces[index].0);
        let values = self.values_of(state, faces.len(), &dealt, limits, None)?;
        Ok(mean(faces.iter().map(|entry| &entry.1).zip(values)))
    }

    fn expand(&mut self, state: &State, plies: Plies, limits: Limits) -> Res<Chance> {
        let mut plies = plies.spelt_out(state)?;
        if state.status() == Status::Chance {
            let weights = state.weighted_chances();
            let weight = |ply: &Ply| {
                &weights.iter().find(|entry| Step::Luck(entry.0) == ply.step).expect("it is an outcome").1
            };
            let outcomes = plies.iter().map(|ply| (ply, weight(ply).clone()));
            let outcomes = self.shared.pruner.merge_alike(
                state,
                limits.reach,
                outcomes,
                |entry| entry.0.dealt(),
                |kept, other| kept.1 += other.1,
            );
            let values = self.values_of(
                state,
                outcomes.len(),
                &|index, next| outcomes[index].0.apply(next),
                limits,
                None,
            )?;
            return Ok(mean(outcomes.iter().map(|entry| &entry.1).zip(values)));
        }
        Ordering::by_promise(state, &mut plies);
        let asker = is_askers(state);
        let values = self
            .values_of(
                state,
                plies.len(),
                &|index, next| plies[index].apply(next),
                limits,
                Some(certain(asker)),
            )?
            .into_iter();
        Ok(if asker { values.max() } else { values.min() }.unwrap_or(Chance::ZERO))
    }

    /// The children's values in order, or just `enough` as soon as one has that.
    fn values_of(
        &mut self,
        state: &State,
        count: usize,
        step: &dyn Fn(usize, &mut State),
        limits: Limits,
        enough: Option<Chance>,
    ) -> Res<Vec<Chance>> {
        let shares = self.finished.is_some() && state.clicks(state.turn()) > 0;
        let mut values = vec![Chance::ZERO; count];
        let mut waiting: Vec<usize> = (0..count).collect();
        for sharing in if shares { [Sharing::GiveWay, Sharing::Mark] } else { [Sharing::Alone; 2] } {
            for index in std::mem::take(&mut waiting) {
                let value = self.with_copy(state, |optimist, next| {
                    step(index, next);
                    optimist.search(next, limits, sharing)
                });
                match value {
                    Err(Stop::Busy) => waiting.push(index),
                    Ok(value) if enough.as_ref() == Some(&value) => return Ok(vec![value]),
                    value => values[index] = value?,
                }
            }
        }
        Ok(values)
    }
}

/// A `?` in the attacked server that the opponent might rez now. It is about to be met or accessed
/// anyway, so dealing it costs little and keeps the opponent from being too weak.
fn worth_seeing(state: &State, plies: &Plies) -> Option<CardId> {
    let attacked = state.run()?.server;
    plies.list.iter().find_map(|ply| match ply.step {
        Step::Claim { card, .. } if state.card(card).in_server() && state.card(card).server == attacked => {
            Some(card)
        }
        _ => None,
    })
}
