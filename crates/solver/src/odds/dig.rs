//! The most that the Runner's chance can be of finding enough points among the cards that they get to.
//!
//! Cards that fit the same places are equally likely to lie in each. So whatever has been seen, a
//! `?` is one given agenda with a chance of at most one in the number of its rivals.

use crate::bounds::{Exposure, Haul, Pace};
use netmate_rules::key::Mixing;
use netmate_rules::{Fit, Side, State};
use std::collections::HashMap;

/// With more than these the chance is taken to be 1, as it nearly is.
const MOST_CARDS: u64 = 64;
const MOST_RUNS: u64 = 12;
const MOST_SERVERS: usize = 8;
/// An agenda that is worth more is taken to win.
const MOST_POINTS: usize = 4;

/// The Corp's unseen cards.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Supply {
    /// By points, from 1.
    agendas: [u64; MOST_POINTS],
    /// Those that could be a server's agenda, and those that are not needed to fill the servers.
    likely: u64,
    free: u64,
}

impl Supply {
    pub fn of(state: &State) -> Supply {
        let mut supply = Supply { agendas: [0; MOST_POINTS], likely: 0, free: 0 };
        let unseen = state.unseen(Side::Corp).map(|(face, copies)| (face, i128::from(copies)));
        for (face, copies) in unseen.chain(state.stand_ins(Side::Corp).map(|face| (face, -1))) {
            let def = state.pool().def(face);
            let add =
                |count: &mut u64| *count = (i128::from(*count) + copies).clamp(0, u64::MAX.into()) as u64;
            if let Some(points @ 1..) = def.points {
                add(&mut supply.agendas[(points as usize).min(MOST_POINTS) - 1]);
            }
            if def.fit() == Fit::AGENDA_OR_ASSET {
                add(&mut supply.likely);
            }
            add(&mut supply.free);
        }
        let bound = state.unknowns().filter(|&id| !state.card(id).fit.is_all());
        supply.free = supply.free.saturating_sub(bound.map(|id| state.copies(id)).sum());
        supply
    }
}

/// Part of the way through the turn.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Progress {
    has_drawn: bool,
    runs: u8,
    /// A bit for each that has been run.
    servers: u8,
    extra: u8,
    /// How many `?` are about to be seen, and have been.
    coming_likely: u8,
    coming_free: u8,
    seen: u8,
    seen_free: u8,
    found: [u8; MOST_POINTS],
    points: u64,
}

struct Dig<'a> {
    exposure: &'a Exposure,
    supply: Supply,
    known: HashMap<Progress, f64, Mixing>,
}

pub fn best_chance(exposure: &Exposure, supply: Supply) -> f64 {
    let mut dig = Dig { exposure, supply, known: HashMap::default() };
    let dud = dig.after(Progress::default(), exposure.pace.besides);
    if exposure.outs == 0 || exposure.free_draws == 0 {
        return dud;
    }
    let share = 1.0 - (1.0 - dig.share_of_outs()).powf(exposure.free_draws as f64);
    let with_outs = exposure.with_outs.as_ref().map(|pace| pace.besides);
    let lucky =
        with_outs.map_or(1.0, |haul| dig.after(Progress { has_drawn: true, ..Progress::default() }, haul));
    dud + share * (lucky - dud).max(0.0)
}

impl Dig<'_> {
    fn share_of_outs(&self) -> f64 {
        (self.exposure.outs as f64 / self.exposure.stack as f64).min(1.0)
    }

    fn after(&mut self, now: Progress, haul: Haul) -> f64 {
        let free = haul.unknown.min(self.supply.free.saturating_sub(now.seen_free.into()));
        if u64::from(now.seen) + haul.likely + free > MOST_CARDS {
            return 1.0;
        }
        let (coming_likely, coming_free) = (haul.likely as u8, free as u8);
        self.chance(Progress { coming_likely, coming_free, points: now.points + haul.points, ..now })
    }

    fn chance(&mut self, now: Progress) -> f64 {
        let pace = if now.has_drawn { self.exposure.with_outs.as_ref() } else { Some(&self.exposure.pace) };
        let is_small = |pace: &&Pace| pace.runs <= MOST_RUNS && pace.servers.len() <= MOST_SERVERS;
        let Some(pace) = pace.filter(is_small).filter(|pace| now.points < pace.needed) else { return 1.0 };
        if let Some(&chance) = self.known.get(&now) {
            return chance;
        }
        let chance =
            if now.coming_likely + now.coming_free > 0 { self.see(now) } else { self.choose(now, pace) };
        self.known.insert(now, chance.min(1.0));
        chance.min(1.0)
    }

    /// Any card that has been seen may have been a rival of the next.
    fn see(&mut self, now: Progress) -> f64 {
        let mut next = Progress { seen: now.seen + 1, ..now };
        let rivals = if now.coming_likely > 0 {
            next.coming_likely -= 1;
            self.supply.likely.saturating_sub(now.seen.into())
        } else {
            (next.coming_free, next.seen_free) = (now.coming_free - 1, now.seen_free + 1);
            self.supply.free.saturating_sub(now.seen_free.into())
        };
        let miss = self.chance(next);
        let mut chance = miss;
        for index in 0..MOST_POINTS {
            let left = self.supply.agendas[index] - u64::from(now.found[index]);
            if left > 0 {
                let mut hit = Progress { points: now.points + index as u64 + 1, ..next };
                hit.found[index] += 1;
                let value = if index + 1 == MOST_POINTS { 1.0 } else { self.chance(hit) };
                chance += left as f64 / rivals.max(1) as f64 * (value - miss).max(0.0);
            }
        }
        chance
    }

    fn choose(&mut self, now: Progress, pace: &Pace) -> f64 {
        if u64::from(now.runs) >= pace.runs {
            return 0.0;
        }
        let next = Progress { runs: now.runs + 1, ..now };
        let extra = (pace.best_run - pace.each_run).min(pace.extra.saturating_sub(now.extra.into()));
        let central = Haul { unknown: pace.each_run + extra, ..Haul::default() };
        let mut best =
            self.after(Progress { extra: now.extra.saturating_add(extra.min(255) as u8), ..next }, central);
        for (index, &haul) in pace.servers.iter().enumerate() {
            let is_open = |index: usize| now.servers >> index & 1 == 0;
            if is_open(index) && !(index > 0 && is_open(index - 1) && pace.servers[index - 1] == haul) {
                best = best.max(self.after(Progress { servers: now.servers | 1 << index, ..next }, haul));
            }
        }
        if self.exposure.outs > 0 && !now.has_drawn {
            let share = self.share_of_outs();
            let dud = self.chance(next);
            best = best.max(dud + share * (self.with_an_out(next) - dud).max(0.0));
        }
        best
    }

    fn with_an_out(&mut self, now: Progress) -> f64 {
        let (old, Some(new)) = (&self.exposure.pace, &self.exposure.with_outs) else { return 1.0 };
        let more = Haul {
            points: new.besides.points.saturating_sub(old.besides.points),
            likely: new.besides.likely.saturating_sub(old.besides.likely),
            unknown: new.besides.unknown.saturating_sub(old.besides.unknown),
        };
        let servers = if new.servers == old.servers { now.servers } else { 0 };
        self.after(Progress { has_drawn: true, servers, extra: 0, ..now }, more)
    }
}
