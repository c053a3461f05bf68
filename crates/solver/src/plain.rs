//! The plain search for mate, which is the specification: every legal move, and no pruning beyond
//! remembering states.

use crate::budget::{Lease, Meter, Metered, Res, Stop};
use crate::cards::Reach;
use crate::game::{is_askers, verdict};
use crate::prune::{Ply, Pruner};
use crate::spread::{Start, Wants, every_step, same_move, spread};
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{State, Step};
use std::collections::HashMap;

/// While the map doubles it has 24 slots of 33 bytes for every 7 entries.
const BYTES_PER_ENTRY: usize = 120;

pub struct Plain<'a> {
    pruner: &'a Pruner,
    meter: Meter<'a>,
    known: HashMap<Key, bool, Mixing>,
    memory: Lease<'a>,
}

impl<'a> Metered<'a> for Plain<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.meter
    }
}

impl<'a> Plain<'a> {
    pub fn new(pruner: &'a Pruner, meter: Meter<'a>) -> Plain<'a> {
        Plain { pruner, memory: meter.budget.lease(), meter, known: HashMap::default() }
    }

    /// Whether one plan wins in all these states, which the asker cannot tell apart.
    pub fn wins(&mut self, states: &[State]) -> Res<bool> {
        if let Some(won) = verdict(&states[0])? {
            return Ok(won);
        }
        let key = states.iter().map(Key::of).sum();
        if let Some(&won) = self.known.get(&key) {
            return Ok(won);
        }
        let won = self.deeper(|plain| {
            if is_askers(&states[0]) {
                Ok(plain.winning_move(states)?.is_some())
            } else {
                plain.wins_after(states, &every_step(states))
            }
        })?;
        self.memory.grow(BYTES_PER_ENTRY)?;
        self.known.insert(key, won);
        Ok(won)
    }

    pub fn winning_move(&mut self, states: &[State]) -> Res<Option<Ply>> {
        let first = &states[0];
        let plies = self.pruner.plies(first, Reach::of(first, &self.pruner.knowledge));
        let mut outcome = Ok(None);
        let mut try_move = |ply: Ply| {
            outcome = self.wins_after(states, &same_move(states, &ply)).map(|won| won.then_some(ply));
            outcome == Ok(None)
        };
        if plies.list.into_iter().all(&mut try_move) && plies.rearrange {
            first.each_arrangement(&first.ice_classes(), |mv| {
                try_move(Ply { step: Step::Move(mv), bookmark: first.bookmark() })
            });
        }
        if outcome == Ok(None) && plies.cut_short { Err(Stop::TooLarge) } else { outcome }
    }

    fn wins_after(&mut self, states: &[State], starts: &[Start]) -> Res<bool> {
        let next = spread(self.pruner, &mut self.meter, states, starts, Wants::default())?;
        if next.any_lost {
            return Ok(false);
        }
        for fork in &next.forks {
            if !self.wins(&fork.states)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
