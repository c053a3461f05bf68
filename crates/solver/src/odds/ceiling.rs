//! An upper bound on the odds that takes no search.
//!
//! Guard: it is the asker's last turn, and the gauges follow all that is in reach. Then the
//! opponent can do nothing, and still win wherever the cards that the asker gets to are not enough.

use super::dig::{Supply, best_chance};
use crate::bounds::{Bound, Exposure, Fortune};
use crate::cards::Outlook;
use crate::estimates::Ceiling;
use crate::game::{is_askers, is_askers_action};
use crate::prune::{Ply, Pruner};
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Move, Side, State, Step};
use smallvec::SmallVec;
use std::collections::HashMap;

const MOST_REMEMBERED: usize = 1 << 16;
/// For how many of the hands that could be drawn one ceiling may read the bounds.
const FEWEST_HANDS: u64 = 24;
const MOST_HANDS: u64 = 4000;
const NODES_FOR_A_HAND: u64 = 2;

#[derive(Default)]
pub struct Ceilings {
    digs: HashMap<Key, f64, Mixing>,
    hands_read: u64,
}

/// A state, as a search asks about it.
#[derive(Clone, Copy)]
pub struct Asked<'a> {
    bound: Bound<'a>,
    goes_midway: bool,
    /// The search needs no lower ceiling than this, and has had so many nodes.
    enough: f64,
    nodes: u64,
}

impl<'a> Asked<'a> {
    /// `None` where there is no ceiling.
    pub fn new(
        pruner: &'a Pruner,
        state: &'a State,
        limits: Limits,
        enough: f64,
        nodes: u64,
    ) -> Option<Asked<'a>> {
        let applies = pruner.uses(Shortcuts::CEILING)
            && limits.reach.outlook != Outlook::Everything
            && is_askers(state)
            && !pruner.is_scripted(state);
        let bound = || pruner.bound(Shortcuts::CEILING, state, limits, Fortune::Good);
        applies.then(|| Asked { bound: bound(), goes_midway: pruner.uses(Shortcuts::MIDWAY), enough, nodes })
    }
}

impl Ceilings {
    /// With a scout's `most_runs`, it proves nothing.
    pub fn of(&mut self, asked: Asked, plies: &[Ply], most_runs: Option<u16>) -> Ceiling {
        let state = asked.bound.state;
        if !is_askers_action(state) {
            return self.midway(asked, plies);
        }
        let finding = self.of_finding(asked.bound, most_runs);
        // With one click left, the search is quicker.
        let is_needed =
            finding > asked.enough.min(0.5) && most_runs.is_none() && state.clicks(state.asker()) > 1;
        // Each side's cards are dealt without regard to the other's.
        let drawing = if is_needed {
            self.of_drawing(Asked { enough: asked.enough / finding, ..asked }, 0)
        } else {
            1.0
        };
        Ceiling::above(finding * drawing)
    }

    /// One ceiling serves for all the Corp's actions that bring nothing. If it is low enough, they are
    /// left out and it is returned.
    pub fn leave_out_idle(&mut self, asked: Asked, plies: &mut SmallVec<[Ply; 8]>) -> Option<Ceiling> {
        let (bound, state) = (asked.bound, asked.bound.state);
        let is_idle =
            |ply: &Ply| ply.step.as_move().is_some_and(|mv| *mv != Move::Draw && bound.brings_nothing(mv));
        if state.asker() != Side::Corp
            || !is_askers_action(state)
            || plies.iter().filter(|ply| is_idle(ply)).count() < 2
        {
            return None;
        }
        let high =
            Some(Ceiling::above(self.of_drawing(asked, 1))).filter(|high| high.float() <= asked.enough)?;
        plies.retain(|ply| !is_idle(ply));
        Some(high)
    }

    /// Before an ability of the Corp's, or a choice in one, that may deal or move many cards.
    fn midway(&mut self, asked: Asked, plies: &[Ply]) -> Ceiling {
        let state = asked.bound.state;
        let is_wide = |ply: &Ply| matches!(ply.step, Step::Move(Move::Use { .. } | Move::Pick(_)));
        if !asked.goes_midway
            || state.asker() != Side::Corp
            || state.clicks(Side::Corp) == 0
            || !plies.iter().any(is_wide)
        {
            return Ceiling::ONE;
        }
        asked
            .bound
            .midway(|bound| self.of_drawing(Asked { bound, ..asked }, 0))
            .map_or(Ceiling::ONE, Ceiling::above)
    }

    /// The chance that the Corp's cards hold enough points. With `most_runs`, no card is drawn.
    fn of_finding(&mut self, bound: Bound, most_runs: Option<u16>) -> f64 {
        if bound.state.asker() == Side::Corp {
            return 1.0;
        }
        if self.digs.len() >= MOST_REMEMBERED {
            self.digs.clear();
        }
        let supply = Supply::of(bound.state);
        let chance = |mut exposure: Exposure| {
            exposure.pace.runs = exposure.pace.runs.min(most_runs.map_or(u64::MAX, u64::from));
            *self.digs.entry(Key::of((&exposure, supply))).or_insert_with(|| best_chance(&exposure, supply))
        };
        bound.exposures(most_runs.is_none()).into_iter().flatten().map(chance).fold(1.0, f64::min)
    }

    /// The chance that the asker's deck brings enough, after so many `idle` clicks. Over a whole
    /// search, this takes no more than a share of the time.
    fn of_drawing(&mut self, asked: Asked, idle: u64) -> f64 {
        let earned = (MOST_HANDS + asked.nodes / NODES_FOR_A_HAND).saturating_sub(self.hands_read);
        let allowed = earned.clamp(FEWEST_HANDS, MOST_HANDS);
        let mut effort = allowed;
        let chance = asked.bound.chance_of_drawing(idle, asked.enough, &mut effort);
        self.hands_read += allowed - effort;
        chance
    }
}
