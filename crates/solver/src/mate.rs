//! The tuned search for mate: depth first, over one state for as long as the asker sees everything
//! that happens, and over sets of states where they do not (`worlds`).

use crate::bounds::{Bound, Fortune, Prospect};
use crate::budget::{Meter, Metered, Res, Stop};
use crate::cards::{Outlook, Reach};
use crate::ordering::Ordering;
use crate::prune::{Plies, Ply, Pruner};
use crate::spread::{is_askers, verdict};
use crate::table::Table;
use crate::tolls::{Corridor, World};
use crate::{Shared, Shortcuts};
use netmate_rules::key::Key;
use netmate_rules::{Move, Prompt, Side, State, Status, Step, TurnStep};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// No limit on the asker's actions.
pub const ANY_ACTIONS: u16 = u16::MAX;

/// What holds for a node and is handed down to its children.
#[derive(Clone, Copy)]
pub struct Limits {
    pub reach: Reach,
    /// How many more actions the asker may take.
    pub actions: u16,
}

/// How a node treats other threads: it may mark itself as taken, and give way if it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    Alone,
    Mark,
    GiveWay,
}

pub struct Searcher<'a> {
    pub shared: &'a Shared,
    pub pruner: &'a Pruner,
    pub meter: Meter<'a>,
    pub ordering: Ordering,
    /// With good fortune the question is whether a win is possible at all: the asker sees all and
    /// picks each chance outcome, and the opponent makes no use of a `?`.
    pub fortune: Fortune,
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

/// Where the bounds apply: between actions, or as the turn is wound up.
pub fn is_quiet(state: &State) -> bool {
    matches!(state.status(), Status::Decision(_))
        && match state.prompt() {
            Prompt::Action => true,
            Prompt::Window { .. } => {
                state.is_between_actions()
                    && (state.step() != TurnStep::Action || state.clicks(state.turn()) == 0)
            }
            Prompt::Discard => true,
            _ => false,
        }
}

pub fn is_askers_action(state: &State) -> bool {
    is_askers(state) && matches!(state.prompt(), Prompt::Action)
}

impl Limits {
    /// For the children of this state; `None` if it needs an action that the asker may not take.
    pub fn after(self, state: &State) -> Option<Limits> {
        match self.actions {
            ANY_ACTIONS => Some(self),
            actions if is_askers_action(state) => Some(Limits { actions: actions.checked_sub(1)?, ..self }),
            _ => Some(self),
        }
    }
}

impl Pruner {
    /// The steps worth trying, or `None` if the bounds show that the asker cannot win. Brings the
    /// reach up to date where it can.
    pub fn survey(&self, state: &State, reach: &mut Reach, fortune: Fortune) -> Option<Plies> {
        if !is_quiet(state) {
            return Some(self.plies(state, *reach));
        }
        *reach = Reach::of(state, &self.profiles);
        let bound = Bound { state, profiles: &self.profiles, reach: *reach, fortune };
        // A script can keep the opponent from doing nothing, and chance from being bad.
        let applies = self.uses(Shortcuts::BOUNDS) && !self.is_scripted(state);
        let prospect = if applies { bound.prospect() } else { Prospect::Open };
        if prospect == Prospect::Hopeless {
            return None;
        }
        let mut plies = self.plies(state, *reach);
        if prospect == Prospect::Tight && is_askers_action(state) {
            plies.list.retain(|ply| ply.step.as_move().is_some_and(|action| bound.is_productive(action)));
        }
        Some(plies)
    }

    pub fn key(&self, state: &State, without_pool: Option<Side>) -> Key {
        if self.uses(Shortcuts::SYMMETRY) && !self.is_scripted(state) {
            return state.symmetric_key(without_pool);
        }
        let mut state = state.clone();
        without_pool.into_iter().for_each(|side| state.set_credits(side, 0));
        self.exact_key(&state)
    }

    pub fn exact_key(&self, state: &State) -> Key {
        Key::of((state.exact_key(), self.is_scripted(state).then_some(self.scripts)))
    }
}

impl<'a> Searcher<'a> {
    pub fn new(shared: &'a Shared, fortune: Fortune) -> Searcher<'a> {
        let (pruner, meter) = (&shared.pruner, Meter::new(&shared.budget));
        Searcher {
            shared,
            pruner,
            meter,
            ordering: Ordering::default(),
            fortune,
            world: None,
            finished: None,
            polish_until: 0,
            nodes: 0,
        }
    }

    pub fn limits(&self, states: &[State], actions: u16) -> Limits {
        Limits { reach: Reach::of_all(states, &self.pruner.profiles), actions }
    }

    pub fn bound_fortune(&self) -> Fortune {
        if self.pruner.uses(Shortcuts::BAD_LUCK) { self.fortune } else { Fortune::Good }
    }

    pub fn wins(&mut self, state: State, limits: Limits) -> Res<bool> {
        self.visit(state, limits, Sharing::Alone)
    }

    pub fn visit(&mut self, mut state: State, limits: Limits, sharing: Sharing) -> Res<bool> {
        self.deeper(|searcher| searcher.search(&mut state, limits, sharing))
    }

    fn search(&mut self, state: &mut State, mut limits: Limits, sharing: Sharing) -> Res<bool> {
        self.nodes += 1;
        if self.finished.is_some_and(|finished| finished.load(Relaxed)) {
            return Err(Stop::Enough);
        }
        let (mut plies, onward) = loop {
            if let Some(won) = verdict(state)? {
                return Ok(won);
            }
            let Some(mut plies) = self.pruner.survey(state, &mut limits.reach, self.bound_fortune()) else {
                return Ok(false);
            };
            let Some(onward) = limits.after(state) else { return Ok(false) };
            if self.fortune == Fortune::Good {
                plies.list.retain(|ply| !matches!(ply.step, Step::Claim { .. }));
            }
            let Some(only) = plies.forced().filter(|_| !is_askers_action(state)) else {
                break (plies, onward);
            };
            only.apply(state);
            self.meter.tick()?;
        };

        // Guard: no card in reach punishes the asker's wealth. Then they can play a poorer state's
        // winning plan with credits left over.
        let asker = state.asker();
        let ranged = self.pruner.uses(Shortcuts::RICHER_IS_NO_WORSE)
            && limits.reach.thrift_pays(asker)
            && state.credits(asker) <= Table::MAX_CREDITS
            && !self.pruner.is_scripted(state);
        let credits = if ranged { state.credits(asker) as u32 } else { 0 };
        let key = self.salted(self.pruner.key(state, ranged.then_some(asker)), limits, ranged);
        let shared = self.shared;
        if let Some(won) = shared.table.get(key, credits) {
            return Ok(won);
        }
        let before = self.nodes;
        let won = match sharing {
            Sharing::Alone => self.expand(state, &mut plies, onward)?,
            Sharing::GiveWay if shared.busy.contains(key) => return Err(Stop::Busy),
            _ => shared.busy.during(key, || self.expand(state, &mut plies, onward))?,
        };
        shared.table.put(key, credits, won, self.nodes - before, &shared.budget);
        Ok(won)
    }

    pub fn salted(&self, key: Key, limits: Limits, ranged: bool) -> Key {
        Key::of((
            key,
            limits.actions,
            ranged,
            self.fortune == Fortune::Good,
            self.world.as_ref().map(|world| world.key),
        ))
    }

    /// Whether the asker, rather than the opponent or fate, picks the step.
    pub fn asker_picks(&self, state: &State) -> bool {
        is_askers(state) || (state.status() == Status::Chance && self.fortune == Fortune::Good)
    }

    fn expand(&mut self, state: &State, plies: &mut Plies, limits: Limits) -> Res<bool> {
        let goal = self.asker_picks(state);
        if plies.rearrange {
            return Ok(self.good_arrangement(state, limits)?.is_some() == goal);
        }
        if let Some(corridor) = Corridor::at(self.pruner, state, limits.reach) {
            return Ok(self.good_way_through(state, &corridor, limits)?.is_some() == goal);
        }
        if let Some(won) = self.bid_by_halves(state, plies, limits)? {
            return Ok(won);
        }
        self.ordering.sort(state, &mut plies.list);
        if !goal && self.fortune == Fortune::Bad && crate::worlds::hides_something(state, &plies.list) {
            return self.survives_replies(std::slice::from_ref(state), vec![std::mem::take(plies)], limits);
        }
        self.try_plies(state, plies, goal, limits)
    }

    fn try_plies(&mut self, state: &State, plies: &Plies, goal: bool, limits: Limits) -> Res<bool> {
        let is_wide = state.clicks(state.turn()) > 1 || limits.reach.outlook == Outlook::Everything;
        let shares = self.finished.is_some() && is_wide && state.is_between_actions();
        let mut tally = Tally::new(goal, plies.cut_short);
        let mut put_off = Vec::new();
        for (index, ply) in plies.list.iter().enumerate() {
            let sharing = match index {
                _ if !shares => Sharing::Alone,
                0 => Sharing::Mark,
                _ => Sharing::GiveWay,
            };
            match self.visit(ply.after(state), limits, sharing) {
                Err(Stop::Busy) => put_off.push(ply),
                child if tally.settles(child)? => {
                    self.ordering.learn(state, ply, &plies.list[..index]);
                    return Ok(goal);
                }
                _ => {}
            }
        }
        for ply in put_off {
            if tally.settles(self.visit(ply.after(state), limits, Sharing::Mark))? {
                return Ok(goal);
            }
        }
        tally.unsettled()
    }

    /// Guard: the asker bids in a trace, from the pool alone, and wealth hurts neither player.
    ///
    /// Then making the highest bid of a range for the price of the lowest is at least as good as
    /// any bid in it, so if that loses they all do.
    fn bid_by_halves(&mut self, state: &State, plies: &Plies, limits: Limits) -> Res<Option<bool>> {
        let applies = plies.list.len() > 2
            && self.pruner.uses(Shortcuts::BIDS)
            && state.status() == Status::Decision(Side::Corp)
            && is_askers(state)
            && matches!(state.prompt(), Prompt::Trace { .. })
            && Side::BOTH.iter().all(|&side| limits.reach.thrift_pays(side))
            && state.spendable(Side::Corp) == state.credits(Side::Corp)
            && state.run().is_none()
            && !self.pruner.is_scripted(state);
        if !applies {
            return Ok(None);
        }
        Ok(Some(self.winning_bid(state, plies, limits)?.is_some()))
    }

    fn winning_bid(&mut self, state: &State, plies: &Plies, limits: Limits) -> Res<Option<u64>> {
        let highest = plies.list[0].step.as_move().and_then(Move::amount).unwrap_or(0);
        let mut ranges = vec![(0, highest)];
        while let Some((low, high)) = ranges.pop() {
            let mut favoured = state.clone();
            favoured.set_credits(Side::Corp, state.credits(Side::Corp) + (high - low));
            favoured.play(&Move::Number(high));
            match self.wins(favoured, limits)? {
                true if low == high => return Ok(Some(low)),
                true => ranges.extend([(low, low.midpoint(high)), (low.midpoint(high) + 1, high)]),
                false => {}
            }
        }
        Ok(None)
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
