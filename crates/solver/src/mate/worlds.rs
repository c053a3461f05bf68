//! The tuned search over sets of states that the asker cannot tell apart. It picks one move for the
//! whole set, since solving each state alone would claim wins that need a peek.

use super::{Searcher, Tally};
use crate::budget::{Metered, Res};
use crate::game::{is_askers, is_askers_action};
use crate::prune::{Plies, Ply};
use crate::shortcuts::Shortcuts;
use crate::spread::{Start, Wants, same_move, spread};
use crate::survey::Limits;
use crate::tolls::Junction;
use netmate_rules::key::Key;
use netmate_rules::{State, Status, Step};

/// Whether the asker might not see which of these steps was taken.
pub fn hides_something(state: &State, plies: &[Ply]) -> bool {
    if state.status() == Status::Chance {
        return !state.is_public_chance();
    }
    let hidden = |card| !state.card(card).in_server() && !state.can_see(state.asker(), card);
    state.is_secret_choice()
        || plies.iter().any(|ply| match &ply.step {
            Step::Move(mv) => mv.subject().is_some_and(hidden),
            _ => true,
        })
}

/// Groups the opponent's or chance's steps by how they look to the asker, keeping their order.
pub fn alike_to_asker(states: &[State], plies: Vec<impl IntoIterator<Item = Ply>>) -> Vec<Vec<Start>> {
    let mut groups: Vec<Vec<Start>> = Vec::new();
    let mut index_of = std::collections::HashMap::<Key, usize, netmate_rules::key::Mixing>::default();
    for (origin, (state, plies)) in states.iter().zip(plies).enumerate() {
        let public = state.status() == Status::Chance && state.is_public_chance();
        for ply in plies {
            let look = match &ply.step {
                Step::Move(mv) => state.seen_move(state.asker(), mv),
                Step::Claim { card, face, mv } => {
                    let mut assumed = state.clone();
                    assumed.assume(*card, *face);
                    assumed.seen_move(state.asker(), mv)
                }
                Step::Luck(luck) => Key::of(public.then_some(luck)),
            };
            let index = *index_of.entry(look).or_insert(groups.len());
            groups.resize_with(groups.len().max(index + 1), Vec::new);
            groups[index].push((origin, Some(ply)));
        }
    }
    groups
}

impl Searcher<'_> {
    pub fn wins_all(&mut self, states: &[State], limits: Limits) -> Res<bool> {
        if let [only] = states {
            return self.wins(only.clone(), limits);
        }
        let entry = self.exact_entry(states.iter().map(|state| self.pruner.exact_key(state)).sum(), limits);
        self.stirred |= limits.reach.unmet;
        if let Some(won) = self.recall(entry) {
            return Ok(won);
        }
        let won = self.deeper(|searcher| searcher.search_all(states, limits))?;
        self.record(entry, won, limits.reach.unmet, states.len() as u64);
        Ok(won)
    }

    /// A plan for a set is a plan for each of its states, so one lost state loses the set.
    fn one_is_lost(&mut self, states: impl Iterator<Item = State>, limits: Limits) -> Res<bool> {
        let (mut tally, wanted) = (Tally::new(false, false), self.pruner.uses(Shortcuts::WORLDS_ALONE));
        for state in states.take_while(|_| wanted) {
            if tally.settles(self.wins(state, limits))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn search_all(&mut self, states: &[State], limits: Limits) -> Res<bool> {
        let limits = self.limits(states, limits.actions);
        if self.one_is_lost(states.iter().cloned(), limits)? {
            return Ok(false);
        }
        if self.wants_parry && is_askers_action(&states[0]) {
            return Ok(true);
        }
        if is_askers(&states[0]) {
            return Ok(self.winning_move(states, limits)?.is_some());
        }
        let plies = states.iter().map(|state| {
            let mut plies = self.pruner.plies(state, limits.reach);
            self.sort(state, limits, &mut plies.list);
            plies
        });
        self.survives_replies(states, plies.collect(), limits)
    }

    /// At the asker's decision.
    pub fn winning_move(&mut self, states: &[State], limits: Limits) -> Res<Option<Ply>> {
        let first = &states[0];
        let Some(onward) = limits.after(first) else { return Ok(None) };
        let as_ply = |mv| Ply { step: Step::Move(mv), bookmark: first.bookmark() };
        if states.len() == 1 && self.bids_by_halves(first, limits) {
            return Ok(self.winning_bid(first, onward)?.map(as_ply));
        }
        if let [only] = states
            && let Some(junction) = Junction::at(self.pruner, only, limits.reach)
        {
            let way = self.good_way_through(only, &junction, onward)?;
            return Ok(way.and_then(|steps| self.set_out(only, steps)).map(as_ply));
        }
        let mut plies = self.pruner.plies(first, limits.reach);
        if plies.rearrange && states.len() == 1 {
            return Ok(self.good_arrangement(first, onward)?.map(as_ply));
        }
        let mut tally = Tally::new(true, std::mem::take(&mut plies.cut_short));
        let mut plies = plies.spelt_out(first)?;
        self.sort(first, limits, &mut plies);
        for ply in plies {
            if tally.settles(self.wins_after(states, &same_move(states, &ply), onward))? {
                return Ok(Some(ply));
            }
        }
        tally.unsettled().map(|_| None)
    }

    pub fn survives_replies(&mut self, states: &[State], plies: Vec<Plies>, limits: Limits) -> Res<bool> {
        let mut tally = Tally::new(false, plies.iter().any(|plies| plies.cut_short));
        let groups = alike_to_asker(states, plies.into_iter().map(|plies| plies.list).collect());
        for (index, group) in groups.iter().enumerate() {
            if tally.settles(self.wins_after(states, group, limits))? {
                let tried: Vec<Ply> = groups[..index].iter().filter_map(|group| group[0].1.clone()).collect();
                if let ([only], Some(winner)) = (states, &group[0].1) {
                    self.ordering.learn(only, winner, &tried);
                }
                return Ok(false);
            }
        }
        tally.unsettled()
    }

    /// After steps that look the same to the asker.
    pub fn wins_after(&mut self, states: &[State], starts: &[Start], limits: Limits) -> Res<bool> {
        let after =
            |(origin, ply): &Start| ply.as_ref().expect("each start has its step").after(&states[*origin]);
        if let [only] = starts {
            return self.wins(after(only), limits);
        }
        if self.one_is_lost(starts.iter().map(after), limits)? {
            return Ok(false);
        }
        let next = spread(
            self.pruner,
            &mut self.meter,
            states,
            starts,
            Wants { only_if_all_won: true, ..Wants::default() },
        )?;
        let mut tally = Tally::new(false, false);
        if next.any_lost {
            return Ok(false);
        }
        for fork in &next.forks {
            if tally.settles(self.wins_all(&fork.states, limits))? {
                return Ok(false);
            }
        }
        tally.unsettled()
    }
}
