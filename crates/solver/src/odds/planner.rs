//! A real plan, and a lower bound on its chance.
//!
//! At each set of states the plan takes the move that the optimist likes best on average. Its
//! chance is then worked out against an opponent who knows the face of every `?`, even in a deck,
//! and so can do all that the real one can.

use super::payoff::{Payoff, combine, expected, flat, split, split_all};
use super::{Chance, Choice, Optimist, Plan, certain, mean};
use crate::budget::{Lease, Meter, Metered, Res, Stop};
use crate::game::{is_askers, verdict};
use crate::ordering::Ordering;
use crate::prune::Ply;
use crate::shared::Shared;
use crate::spread::{Edge, Node, Spread, Wants, every_step, same_move, spread};
use crate::survey::Limits;
use netmate_rules::State;
use netmate_rules::key::{Key, Mixing};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

/// A plan, and its payoff in each state.
type Planned = Rc<(Arc<Plan>, Vec<Payoff>)>;

pub struct Planner<'a> {
    shared: &'a Shared,
    optimist: Optimist<'a>,
    known: HashMap<Key, Planned, Mixing>,
    memory: Lease<'a>,
}

impl<'a> Metered<'a> for Planner<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.optimist.meter
    }
}

impl<'a> Planner<'a> {
    pub fn new(shared: &'a Shared, eager: bool) -> Planner<'a> {
        Planner {
            shared,
            optimist: Optimist::new(shared, eager),
            known: HashMap::default(),
            memory: shared.budget.lease(),
        }
    }

    pub fn plan(&mut self, state: &State, actions: u16) -> Res<(Chance, Arc<Plan>)> {
        let mut named = state.clone();
        named.name_unknowns();
        let planned = self.plan_for(std::slice::from_ref(&named), &[1.0], actions)?;
        Ok((expected(&planned.1[0], &named, self.meter())?, planned.0.clone()))
    }

    /// `shares` say roughly how likely each state is. They only guide the choice of moves.
    fn plan_for(&mut self, states: &[State], shares: &[f64], actions: u16) -> Res<Planned> {
        let settled = |won| Rc::new((Arc::default(), vec![flat(certain(won)); states.len()]));
        if let Some(won) = verdict(&states[0])? {
            return Ok(settled(won));
        }
        let key = Key::of((states.iter().map(State::exact_key).collect::<Vec<_>>(), actions));
        if let Some(planned) = self.known.get(&key) {
            return Ok(planned.clone());
        }
        let limits = Limits::new(states, &self.shared.pruner, actions);
        let planned = match limits.after(&states[0]) {
            Some(onward) if self.has_hope(states, limits)? => {
                self.deeper(|planner| planner.work_out(states, shares, onward))?
            }
            _ => settled(false),
        };
        self.memory.grow(512 + 256 * states.len())?;
        self.known.insert(key, planned.clone());
        Ok(planned)
    }

    fn has_hope(&mut self, states: &[State], limits: Limits) -> Res<bool> {
        for state in states {
            if !self.optimist.value(state.clone(), limits)?.is_zero() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn best_move(&mut self, states: &[State], shares: &[f64], limits: Limits) -> Res<Ply> {
        let mut plies = self.shared.pruner.plies(&states[0], limits.reach).spelt_out(&states[0])?;
        Ordering::by_promise(&states[0], &mut plies);
        let (mut best, most) = ((-1.0, 0), shares.iter().sum::<f64>());
        for (index, ply) in plies.iter().enumerate().filter(|_| plies.len() > 1) {
            let mut score = 0.0;
            for ((_, ply), (state, share)) in
                same_move(states, ply).into_iter().zip(states.iter().zip(shares))
            {
                let next = ply.expect("a move was given").after(state);
                score += share * self.optimist.value(next, limits)?.to_f64_fast();
            }
            if score > best.0 + most * 1e-12 {
                best = (score, index);
            }
            if score >= most * (1.0 - 1e-12) {
                break;
            }
        }
        Ok(plies.swap_remove(best.1))
    }

    fn work_out(&mut self, states: &[State], shares: &[f64], limits: Limits) -> Res<Planned> {
        let ply = if is_askers(&states[0]) { Some(self.best_move(states, shares, limits)?) } else { None };
        let starts = ply.as_ref().map_or_else(|| every_step(states), |ply| same_move(states, ply));
        let wants = Wants { weights: true, each_unknown: true, ..Wants::default() };
        let next = spread(&self.shared.pruner, &mut self.optimist.meter, states, &starts, wants)?;
        let shares = fork_shares(&next, shares);
        let forks = next
            .forks
            .iter()
            .zip(&shares)
            .map(|(fork, shares)| self.plan_for(&fork.states, shares, limits.actions));
        let forks = forks.collect::<Res<Vec<Planned>>>()?;

        let mut payoffs: Vec<Payoff> = Vec::with_capacity(next.nodes.len());
        for node in &next.nodes {
            payoffs.push(match node {
                Node::End { won } => flat(certain(*won)),
                Node::Leaf { fork, index } => forks[*fork].1[*index].clone(),
                Node::Opponent(edges) => self.worst_reply(edges, &payoffs)?,
                Node::Chance(edges) => self.by_chance(edges, &payoffs)?,
            });
        }
        let plan = Plan {
            choice: ply.map(|ply| Choice::new(&states[0], &ply)),
            next: next
                .forks
                .iter()
                .zip(&forks)
                .map(|(fork, planned)| (fork.digest, planned.0.clone()))
                .collect(),
        };
        Ok(Rc::new((Arc::new(plan), next.roots.iter().map(|&root| payoffs[root].clone()).collect())))
    }

    fn worst_reply(&mut self, edges: &[Edge], payoffs: &[Payoff]) -> Res<Payoff> {
        // Where its `?` has another face a reply does not exist, and so does the asker no harm.
        let reply = |edge: &Edge| match edge.given {
            Some((slot, face)) => split(slot, vec![(face, payoffs[edge.to].clone())], flat(Chance::ONE)),
            None => payoffs[edge.to].clone(),
        };
        let mut replies: Vec<Payoff> = edges.iter().map(reply).collect();
        replies.dedup();
        if replies.len() == 1 {
            return Ok(replies.swap_remove(0));
        }
        combine(&replies, &|chances| chances.into_iter().min().expect("there is a reply"), self.meter())
    }

    fn by_chance(&mut self, edges: &[Edge], payoffs: &[Payoff]) -> Res<Payoff> {
        let outcomes = edges.iter().map(|edge| payoffs[edge.to].clone());
        match edges[0].given {
            // A script that names the face changes which deals count, and slots cannot say that.
            Some(_) if edges.len() == 1 => Err(Stop::TooLarge),
            Some((slot, _)) => Ok(split_all(
                slot,
                edges.iter().filter_map(|edge| edge.given).map(|given| given.1).zip(outcomes).collect(),
            )),
            None => combine(
                &outcomes.collect::<Vec<_>>(),
                &|chances| mean(edges.iter().map(|edge| &edge.weight).zip(chances)),
                self.meter(),
            ),
        }
    }
}

/// Hands each root's share down to the states of the forks. The opponent may take any reply.
fn fork_shares(spread: &Spread, roots: &[f64]) -> Vec<Vec<f64>> {
    let mut at_node = vec![0.0; spread.nodes.len()];
    spread.roots.iter().zip(roots).for_each(|(&root, share)| at_node[root] += share);
    let mut shares: Vec<Vec<f64>> = spread.forks.iter().map(|fork| vec![0.0; fork.states.len()]).collect();
    for (index, node) in spread.nodes.iter().enumerate().rev() {
        let here = at_node[index];
        match node {
            Node::End { .. } => {}
            Node::Leaf { fork, index } => shares[*fork][*index] += here,
            Node::Opponent(edges) => edges.iter().for_each(|edge| at_node[edge.to] += here),
            Node::Chance(edges) => {
                let weight = |edge: &Edge| edge.weight.to_f64().value();
                let total: f64 = edges.iter().map(weight).sum();
                edges.iter().for_each(|edge| at_node[edge.to] += here * weight(edge) / total);
            }
        }
    }
    shares
}
