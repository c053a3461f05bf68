//! An upper bound on the odds that takes no search.
//!
//! Guard: it is the asker's last turn, and the gauges follow all that is in reach. Then the
//! opponent can do nothing, and still win wherever the cards that the asker gets to are not enough.

use super::dig::{Supply, best_chance};
use crate::bounds::{Bound, Exposure, Fortune, Prospect};
use crate::budget::{Meter, Res};
use crate::cards::Outlook;
use crate::prune::Pruner;
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Face, Side, State, Zone};
use std::collections::HashMap;

const MOST_REMEMBERED: usize = 1 << 16;
const DEEPEST: u64 = 64;
/// Reading the bounds takes about as long as so many nodes of a search.
const NODES_FOR_A_BOUND: usize = 6;

#[derive(Default)]
pub struct Ceilings {
    digs: HashMap<Key, f64, Mixing>,
    /// Of the last state that had any.
    outs: Vec<Face>,
}

fn bound<'a>(pruner: &'a Pruner, state: &'a State, limits: Limits) -> Bound<'a> {
    pruner.bound(Shortcuts::CEILING, state, limits, Fortune::Good)
}

pub fn applies(pruner: &Pruner, state: &State, limits: Limits) -> bool {
    pruner.uses(Shortcuts::CEILING)
        && limits.reach.outlook != Outlook::Everything
        && !pruner.is_scripted(state)
}

impl Ceilings {
    /// The chance that the Corp's cards hold enough points. With `most_runs`, and then no draws, it
    /// proves nothing.
    pub fn of_finding(
        &mut self,
        pruner: &Pruner,
        state: &State,
        limits: Limits,
        most_runs: Option<u16>,
    ) -> f64 {
        if state.asker() == Side::Corp {
            return 1.0;
        }
        if self.digs.len() >= MOST_REMEMBERED {
            self.digs.clear();
        }
        let supply = Supply::of(state);
        let chance = |mut exposure: Exposure| {
            exposure.pace.runs = exposure.pace.runs.min(most_runs.map_or(u64::MAX, u64::from));
            *self.digs.entry(Key::of((&exposure, supply))).or_insert_with(|| best_chance(&exposure, supply))
        };
        let exposures = bound(pruner, state, limits).exposures(most_runs.is_none());
        exposures.into_iter().flatten().map(chance).fold(1.0, f64::min)
    }
}

/// The asker's unseen cards, with their copies.
type Cards = Vec<(Face, u64)>;

impl Ceilings {
    /// The chance that the asker's deck brings an out: one of the cards without which the bounds
    /// leave no hope. Fewer outs are looked for only while it is over `enough`.
    pub fn of_drawing(
        &mut self,
        pruner: &Pruner,
        state: &State,
        limits: Limits,
        enough: f64,
        meter: &mut Meter,
    ) -> Res<f64> {
        let asker = state.asker();
        let own = || state.unknowns().filter(|&id| state.card(id).owner() == asker);
        let is_in_deck = |id| state.card(id).zone == Zone::deck(asker) && state.card(id).fit.is_all();
        if own().next().is_none() || !own().all(is_in_deck) {
            return Ok(1.0);
        }
        let unseen: Cards = state.unseen(asker).collect();
        let count = |cards: &[(Face, u64)]| cards.iter().map(|entry| entry.1 as f64).sum::<f64>();
        let (all, in_deck) = (count(&unseen), own().map(|id| state.copies(id)).sum::<u64>());
        let mut chance_of = |outs: &[(Face, u64)]| -> Res<Option<f64>> {
            (0..NODES_FOR_A_BOUND).try_for_each(|_| meter.tick())?;
            let mut poorer = state.clone();
            outs.iter().for_each(|out| poorer.withhold(asker, out.0));
            let bound = bound(pruner, &poorer, limits);
            let depth = (bound.prospect() == Prospect::Hopeless).then(|| bound.deepest_draw()).flatten();
            let miss = |drawn: u64| (1.0 - count(outs) / (all - drawn as f64)).max(0.0);
            let depth = depth.map(|depth| depth.min(in_deck)).filter(|&depth| depth <= DEEPEST);
            Ok(depth.map(|depth| (1.0 - (0..depth).map(miss).product::<f64>()).max(f64::MIN_POSITIVE)))
        };
        // Neighbouring states mostly have the same outs.
        let mut outs: Cards = unseen.iter().copied().filter(|card| self.outs.contains(&card.0)).collect();
        let mut best = chance_of(&outs)?;
        if best.is_none() && outs.len() < unseen.len() {
            outs = unseen;
            best = chance_of(&outs)?;
        }
        let Some(mut best) = best else { return Ok(1.0) };
        let view = pruner.knowledge.under(limits.reach.outlook);
        outs.sort_by_key(|out| std::cmp::Reverse(view.of(out.0).appeal));
        for index in (0..outs.len()).rev() {
            if best <= enough && best < 1.0 {
                break;
            }
            // A card that only digs deeper stays an out if that gives the lower chance.
            let out = outs.remove(index);
            match chance_of(&outs)?.filter(|&chance| chance <= best) {
                Some(chance) => best = chance,
                None => outs.insert(index, out),
            }
        }
        self.outs = outs.iter().map(|out| out.0).collect();
        Ok(best)
    }
}
