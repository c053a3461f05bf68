//! The search's part in the shortcuts that tolls allow: it judges the ways on from a junction, and
//! the totals that an arrangement can give.

mod ledger;

use super::{Searcher, Tally};
use crate::budget::Res;
use crate::cards::Reach;
use crate::game::is_askers;
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use crate::tolls::corridor::Corridor;
use crate::tolls::{Cuts, Frontier, Judge, Junction, Swaps, World};
use netmate_packing::{Bin, Effort, Outcome};
use netmate_rules::key::Key;
use netmate_rules::{Move, Side, State, Status, Step};
use std::sync::Arc;

/// Judges totals by searching on from the merged ice.
struct Playing<'a, 'b> {
    searcher: &'a mut Searcher<'b>,
    merged: &'a State,
    world: &'a World,
    limits: Limits,
}

/// The Corp wants heavy servers. Mirrored, it wants light ones like the Runner.
fn mirror(merged: &State, world: &World, weight: u128, pieces: usize) -> u128 {
    match merged.status() {
        Status::Decision(Side::Corp) => (world.closed * pieces as u128).saturating_sub(weight),
        _ => weight,
    }
}

impl Judge for Playing<'_, '_> {
    fn is_good(&mut self, totals: &[u128]) -> Res<bool> {
        let Playing { merged, world, limits, .. } = *self;
        let real = totals.iter().zip(&world.servers).map(|(&total, it)| mirror(merged, world, total, it.1));
        Ok(self.searcher.wins(world.with_totals(merged, real)?, limits)? == is_askers(merged))
    }

    fn cuts(&mut self) -> Res<Cuts> {
        self.searcher.cuts(self.merged, self.world, self.limits)
    }

    fn guess(&self, bin: usize) -> u128 {
        let means = u128::from(self.merged.credits(Side::Runner)) + u128::from(self.merged.bad_publicity());
        mirror(self.merged, self.world, means, self.world.servers[bin].1)
    }
}

impl Searcher<'_> {
    /// The steps of a way on with which the player to move gets their way.
    pub fn good_way_through(
        &mut self,
        state: &State,
        junction: &Junction,
        limits: Limits,
    ) -> Res<Option<Vec<Step>>> {
        match junction {
            Junction::Corridor(corridor) => self.pay_or_stop(state, corridor, limits),
            Junction::Swaps(swaps) => self.good_swap(state, swaps, limits),
        }
    }

    /// The first move of the asker's good way on. The rest is kept if it wins whatever happens.
    pub fn set_out(&self, state: &State, steps: Vec<Step>) -> Option<Move> {
        if self.world.is_none() {
            self.shared.way.lock().set_out(state, steps)
        } else {
            steps[0].as_move().cloned()
        }
    }

    fn good_swap(&mut self, state: &State, swaps: &Swaps, limits: Limits) -> Res<Option<Vec<Step>>> {
        let mut tally = Tally::new(is_askers(state), false);
        for (steps, key) in swaps.list(self.pruner, state) {
            let (key, before) = (key.map(|key| self.exact_entry(key, limits)), self.nodes);
            let won = key.and_then(|key| self.recall(key)).map(Ok).unwrap_or_else(|| {
                let mut next = state.clone();
                steps.iter().for_each(|step| next.take(step));
                let won = self.wins(next, limits)?;
                key.inspect(|&key| self.record(key, won, limits.reach.unmet, self.nodes - before));
                Ok(won)
            });
            if tally.settles(won)? {
                return Ok(Some(steps));
            }
        }
        tally.unsettled().map(|_| None)
    }

    fn pay_or_stop(&mut self, state: &State, corridor: &Corridor, limits: Limits) -> Res<Option<Vec<Step>>> {
        let mut tally = Tally::new(state.asker() == Side::Runner, false);
        if corridor.affordable {
            let (mut next, mut steps) = (state.clone(), Vec::new());
            corridor.walk(self.pruner, &mut next, |step| steps.push(step.clone()));
            // With no step taken the breaker is barred, and the toll cannot be paid after all.
            if !steps.is_empty() && tally.settles(self.wins(next, limits))? {
                return Ok(Some(steps));
            }
        }
        let pass = Step::Move(Move::Pass);
        if tally.settles(self.wins(state.after(&pass), limits))? {
            return Ok(Some(vec![pass]));
        }
        tally.unsettled().map(|_| None)
    }

    /// `None` where the guard fails; else an arrangement with which the arranger gets their way.
    pub fn arrange_tolls(&mut self, state: &State, limits: Limits) -> Res<Option<Option<Move>>> {
        // Inside merged ice, the arrangement is of the ice that was merged, and is never reported.
        if let Some(world) = self.world.clone() {
            return Ok(Some(self.good_packing(state, &world, limits)?.map(|_| Move::Pass)));
        }
        let reach = self.pruner.guarded(Shortcuts::TOLLS, Reach::of(state, &self.pruner.knowledge));
        let Some(world) = reach
            .filter(|_| !self.pruner.is_scripted(state))
            .and_then(|reach| World::of(state, reach))
            .map(Arc::new)
        else {
            return Ok(None);
        };
        let mut merged = state.clone();
        merged.merge_ice();
        self.world = Some(world.clone());
        let packing = self.good_packing(&merged, &world, limits);
        self.world = None;
        let Some(bin_of) = packing? else { return Ok(Some(None)) };
        // Only the real engine's word is taken for it.
        let arrangement = world.arrangement(&bin_of);
        let holds = self.wins(state.after(&Step::Move(arrangement.clone())), limits)? == is_askers(state);
        Ok(holds.then_some(Some(arrangement)))
    }

    fn good_packing(&mut self, merged: &State, world: &World, limits: Limits) -> Res<Option<Vec<usize>>> {
        let mirrored = merged.status() == Status::Decision(Side::Corp);
        let mirror = |weight, pieces| mirror(merged, world, weight, pieces);
        let weights: Vec<u128> = world.weights.iter().map(|&weight| mirror(weight, 1)).collect();
        let sizes: Vec<usize> = world.servers.iter().map(|entry| entry.1).collect();
        // Beyond these, all totals mean a closed server.
        let ranges: Vec<(u128, u128)> = sizes
            .iter()
            .map(
                |&pieces| {
                    if mirrored { (mirror(world.closed, pieces), u128::MAX) } else { (0, world.closed) }
                },
            )
            .collect();
        let shared = self.shared;
        let pack = |caps: &[u128], effort: Effort| -> Res<Outcome> {
            let bins: Vec<Bin> = sizes.iter().zip(caps).map(|(&size, &cap)| Bin { size, cap }).collect();
            // Held while packing, so that another thread waits for the answer instead of repeating it.
            let mut known = shared.packings.lock();
            let key = Key::of((world.key, mirrored, &bins, effort == Effort::Full));
            if let Some(outcome) = known.get(&key) {
                return Ok(outcome.clone());
            }
            let stop = || shared.budget.check().is_err();
            let limits = netmate_packing::Limits {
                effort,
                memory: shared.budget.free() / 2,
                threads: shared.threads,
                stop: &stop,
            };
            let outcome = netmate_packing::pack(&weights, &bins, &limits);
            shared.budget.check()?;
            if shared.budget.reserve(weights.len() * 8 + 128).is_ok() {
                known.insert(key, outcome.clone());
            }
            Ok(outcome)
        };
        let mut judge = Playing { searcher: self, merged, world, limits };
        let arranger = Key::of((world.key, mirrored));
        let last_good = shared.good_packings.lock().get(&arranger).cloned();
        let found = Frontier::new(&weights, &sizes, &ranges, &mut judge).search_from(last_good, &pack)?;
        if let Some(bin_of) = &found
            && shared.budget.reserve(weights.len() * 8 + 128).is_ok()
            && shared.good_packings.lock().insert(arranger, bin_of.clone()).is_some()
        {
            shared.budget.release(weights.len() * 8 + 128);
        }
        Ok(found)
    }
}
