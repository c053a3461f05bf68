//! The tuned search for mate: depth first, over one state for as long as the asker sees everything
//! that happens, and over sets of states where they do not (`worlds`).

mod bidding;
mod deferring;
mod line;
mod memory;
mod parries;
mod tolls;
mod worlds;

use crate::bounds::Fortune;
use crate::budget::{Meter, Metered, Res, Stop};
use crate::cards::{Needs, Outlook};
use crate::game::{is_askers, is_askers_action, verdict};
use crate::ordering::Ordering;
use crate::prune::{Plies, Ply, Pruner};
use crate::shared::Shared;
use crate::shortcuts::Shortcuts;
use crate::survey::{Limits, Sharing};
use crate::tolls::{Junction, World};
use netmate_rules::{Move, State, Step};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub struct Searcher<'a> {
    pub shared: &'a Shared,
    pub pruner: &'a Pruner,
    pub meter: Meter<'a>,
    pub ordering: Ordering,
    /// The search for a parry learns its own order.
    other_ordering: Ordering,
    /// The asker's next turn is not searched, and counts as won unless it is known to be lost.
    wants_parry: bool,
    precedent: parries::Precedent,
    /// The needs that are not met by the cards of the refutations found since the node in hand began.
    stirred: Needs,
    /// The ice that has been merged into tolls in the states being searched.
    pub world: Option<Arc<World>>,
    /// Set once any thread has the answer; `None` if there is only this one.
    pub finished: Option<&'a AtomicBool>,
    /// The node count up to which a line is made shorter.
    pub polish_until: u64,
    nodes: u64,
}

impl<'a> Metered<'a> for Searcher<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.meter
    }
}

/// Adds up the children of a node: the first with the `goal` value settles it.
pub struct Tally {
    goal: bool,
    unsure: bool,
}

impl Tally {
    pub fn new(goal: bool, unsure: bool) -> Tally {
        Tally { goal, unsure }
    }

    pub fn settles(&mut self, child: Res<bool>) -> Res<bool> {
        if child == Err(Stop::TooLarge) {
            self.unsure = true;
            return Ok(false);
        }
        Ok(child? == self.goal)
    }

    pub fn unsettled(self) -> Res<bool> {
        if self.unsure { Err(Stop::TooLarge) } else { Ok(!self.goal) }
    }
}

impl<'a> Searcher<'a> {
    pub fn new(shared: &'a Shared) -> Searcher<'a> {
        let (pruner, meter) = (&shared.pruner, Meter::new(&shared.budget));
        Searcher {
            shared,
            pruner,
            meter,
            ordering: Ordering::default(),
            other_ordering: Ordering::eager(),
            wants_parry: false,
            precedent: Default::default(),
            stirred: Needs::empty(),
            world: None,
            finished: None,
            polish_until: 0,
            nodes: 0,
        }
    }

    pub fn limits(&self, states: &[State], actions: u16) -> Limits {
        let mut limits = Limits::new(states, self.pruner, actions);
        limits.defers = self.pruner.uses(Shortcuts::DEFERRING);
        limits
    }

    fn sort(&self, state: &State, limits: Limits, plies: &mut [Ply]) {
        self.ordering.sort(state, self.pruner.knowledge.under(limits.reach.outlook), plies);
    }

    pub fn bound_fortune(&self) -> Fortune {
        if self.pruner.uses(Shortcuts::BAD_LUCK) { Fortune::Bad } else { Fortune::Good }
    }

    pub fn wins(&mut self, mut state: State, limits: Limits) -> Res<bool> {
        self.deeper(|searcher| searcher.search(&mut state, limits.with_hand(), Sharing::Alone))
    }

    fn visit(&mut self, state: &State, ply: &Ply, limits: Limits, sharing: Sharing) -> Res<bool> {
        self.with_copy(state, |searcher, next| {
            ply.apply(next);
            searcher.search(next, limits.having_taken(&ply.step), sharing)
        })
    }

    fn search(&mut self, state: &mut State, mut limits: Limits, sharing: Sharing) -> Res<bool> {
        self.nodes += 1;
        if self.finished.is_some_and(|finished| finished.load(Relaxed)) {
            return Err(Stop::Enough);
        }
        let (shared, mut entry) = (self.shared, None);
        let (mut plies, onward) = loop {
            if let Some(won) = verdict(state)? {
                return Ok(won);
            }
            if self.bids_by_halves(state, limits) {
                return Ok(self.winning_bid(state, limits)?.is_some());
            }
            if self.first_split_refutes(state, limits)? {
                return Ok(false);
            }
            // Most actions are reached in many ways, and a key costs less than the bounds.
            if is_askers_action(state) {
                self.pruner.renew(state, &mut limits);
                if let Some(won) = self.recall(*entry.insert(self.entry_for(state, limits))) {
                    return Ok(won);
                }
                limits.is_contested = false;
            }
            let Some(mut plies) = self.pruner.survey(state, &mut limits, self.bound_fortune()) else {
                entry.inspect(|&entry| self.record(entry, false, Needs::empty(), 1));
                return Ok(false);
            };
            let Some(onward) = limits.after(state) else { return Ok(false) };
            if self.wants_parry && is_askers_action(state) {
                return Ok(true);
            }
            // Seeing which of two alike faces came up could tell the asker something, unless the
            // card is the Runner's in the Corp's last turn.
            let uninformative = |card| {
                limits.reach.outlook == Outlook::RestOfCorpTurn && state.card(card).owner() != state.asker()
            };
            if state.being_dealt().is_some_and(uninformative) {
                plies.list =
                    self.pruner.merge_alike(state, limits.reach, plies.list, Ply::dealt, |_, _| {}).into();
            }
            let Some(only) = plies.forced().filter(|_| !is_askers_action(state)) else {
                break (plies, onward);
            };
            only.apply(state);
            self.meter.tick()?;
        };

        let (is_new, entry) = (entry.is_none(), entry.unwrap_or_else(|| self.entry_for(state, limits)));
        if let Some(won) = is_new.then(|| self.recall(entry)).flatten() {
            return Ok(won);
        }
        let (before, outer) = (self.nodes, std::mem::replace(&mut self.stirred, limits.with_hand().near()));
        let outcome = match sharing {
            _ if self.may_parry(state, onward) => self.contest(state, &plies, onward),
            Sharing::Alone => self.expand(state, &mut plies, onward),
            Sharing::GiveWay if shared.busy.contains(entry.key) => Err(Stop::Busy),
            _ => shared.busy.during(entry.key, || self.expand(state, &mut plies, onward)),
        };
        let stirred = std::mem::replace(&mut self.stirred, outer);
        let won = outcome?;
        self.stirred |= if won { Needs::empty() } else { stirred };
        self.record(entry, won, stirred, self.nodes - before);
        Ok(won)
    }

    fn expand(&mut self, state: &State, plies: &mut Plies, limits: Limits) -> Res<bool> {
        let goal = is_askers(state);
        if plies.rearrange {
            self.stirred |= limits.reach.unmet;
            return Ok(self.good_arrangement(state, limits)?.is_some() == goal);
        }
        if let Some(junction) = Junction::at(self.pruner, state, limits.reach) {
            return Ok(self.good_way_through(state, &junction, limits)?.is_some() == goal);
        }

        if self.may_defer(state, plies, limits) {
            return self.try_likely_plies(state, limits);
        }
        self.sort(state, limits, &mut plies.list);
        if !goal && worlds::hides_something(state, &plies.list) {
            return self.survives_replies(std::slice::from_ref(state), vec![std::mem::take(plies)], limits);
        }
        self.try_plies(state, plies, goal, limits)
    }

    fn try_plies(&mut self, state: &State, plies: &Plies, goal: bool, limits: Limits) -> Res<bool> {
        let is_wide = state.clicks(state.turn()) > 1 || limits.reach.outlook == Outlook::Everything;
        let shares = self.finished.is_some() && !self.wants_parry && is_wide && state.is_between_actions();
        let mut tally = Tally::new(goal, plies.cut_short);
        let mut put_off = Vec::new();
        for (index, ply) in plies.list.iter().enumerate() {
            let sharing = match index {
                _ if !shares => Sharing::Alone,
                0 => Sharing::Mark,
                _ => Sharing::GiveWay,
            };
            match self.visit(state, ply, limits, sharing) {
                Err(Stop::Busy) => put_off.push(ply),
                child if tally.settles(child)? => {
                    self.ordering.learn(state, ply, &plies.list[..index]);
                    return Ok(goal);
                }
                _ => {}
            }
        }
        for ply in put_off {
            if tally.settles(self.visit(state, ply, limits, Sharing::Mark))? {
                return Ok(goal);
            }
        }
        tally.unsettled()
    }

    /// An arrangement with which the player who rearranges gets their way.
    pub fn good_arrangement(&mut self, state: &State, limits: Limits) -> Res<Option<Move>> {
        if let Some(answer) = self.arrange_tolls(state, limits)? {
            return Ok(answer);
        }
        let goal = is_askers(state);
        let mut tally = Tally::new(goal, false);
        let mut outcome = Ok(None);
        let mut try_move = |mv: Move| {
            let ply = Ply { step: Step::Move(mv.clone()), bookmark: state.bookmark() };
            outcome = tally.settles(self.wins(ply.after(state), limits)).map(|settles| settles.then_some(mv));
            outcome == Ok(None)
        };
        if try_move(Move::Pass) {
            state.each_arrangement(&state.ice_classes(), try_move);
        }
        if outcome == Ok(None) {
            tally.unsettled()?;
        }
        outcome
    }
}
