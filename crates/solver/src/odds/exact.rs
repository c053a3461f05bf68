//! The odds by their definition.
//!
//! A plan has a chance in each state of a set, and the opponent, who knows the state, picks the
//! reply that is worst in it. No one plan need be best in all states, so each set keeps all the
//! plans that no other beats everywhere (Frank and Basin's best defence model).

use super::{Chance, Choice, Plan, certain, mean};
use crate::bounds::Fortune;
use crate::budget::{Lease, Meter, Metered, Res};
use crate::cards::Reach;
use crate::game::{is_askers, verdict};
use crate::prune::Dealing;
use crate::shared::Shared;
use crate::spread::{Node, Spread, Start, Wants, every_step, same_move, spread};
use crate::survey::{ANY_ACTIONS, Limits};
use netmate_rules::State;
use netmate_rules::key::{Key, Mixing};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

/// A front can grow far larger than the game, so weighing a plan against it counts as work.
const COMPARISONS_PER_NODE: usize = 16;

/// A plan, and its chance in each state.
type Candidate<P> = (Vec<Chance>, P);
type Front = Rc<Vec<Candidate<Arc<Plan>>>>;
/// For some forks: which of its candidates.
type Picks = Vec<(usize, usize)>;

pub struct Exact<'a> {
    shared: &'a Shared,
    meter: Meter<'a>,
    known: HashMap<Key, Front, Mixing>,
    memory: Lease<'a>,
}

impl<'a> Metered<'a> for Exact<'a> {
    fn meter(&mut self) -> &mut Meter<'a> {
        &mut self.meter
    }
}

fn keep_if_unbeaten<P>(front: &mut Vec<Candidate<P>>, new: Candidate<P>) {
    let covers = |a: &[Chance], b: &[Chance]| a.iter().zip(b).all(|(a, b)| a >= b);
    if !front.iter().any(|old| covers(&old.0, &new.0)) {
        front.retain(|old| !covers(&new.0, &old.0));
        front.push(new);
    }
}

impl<'a> Exact<'a> {
    pub fn new(shared: &'a Shared) -> Exact<'a> {
        Exact {
            shared,
            meter: Meter::new(&shared.budget),
            known: HashMap::default(),
            memory: shared.budget.lease(),
        }
    }

    pub fn odds(&mut self, state: &State) -> Res<(Chance, Arc<Plan>)> {
        let front = self.front(std::slice::from_ref(state))?;
        Ok((front[0].0[0].clone(), front[0].1.clone()))
    }

    fn front(&mut self, states: &[State]) -> Res<Front> {
        let settled = |chance: Chance| Rc::new(vec![(vec![chance; states.len()], Arc::default())]);
        if let Some(won) = verdict(&states[0])? {
            return Ok(settled(certain(won)));
        }
        let pruner = &self.shared.pruner;
        let plain = pruner.shortcuts.is_empty();
        let key = Key::of(
            states
                .iter()
                .map(|state| if plain { Key::of(state) } else { state.exact_key() })
                .collect::<Vec<_>>(),
        );
        if let Some(front) = self.known.get(&key) {
            return Ok(front.clone());
        }
        let limits = Limits::new(states, pruner, ANY_ACTIONS);
        if !plain
            && states.iter().all(|state| pruner.survey(state, &mut limits.clone(), Fortune::Good).is_none())
        {
            return Ok(settled(Chance::ZERO));
        }
        let front = Rc::new(self.deeper(|exact| exact.work_out(states, limits.reach))?);
        self.memory.grow(128 + front.len() * (256 + states.len() * 64))?;
        self.known.insert(key, front.clone());
        Ok(front)
    }

    fn work_out(&mut self, states: &[State], reach: Reach) -> Res<Vec<Candidate<Arc<Plan>>>> {
        let mut front = Vec::new();
        if !is_askers(&states[0]) {
            for (chances, next) in self.after(states, &every_step(states))? {
                front.push((chances, Arc::new(Plan { choice: None, next, dealing: Dealing::Faces })));
            }
            return Ok(front);
        }
        let mut plies = self.shared.pruner.plies(&states[0], reach).spelt_out(&states[0])?;
        crate::ordering::Ordering::by_promise(&states[0], &mut plies);
        for ply in plies {
            for (chances, next) in self.after(states, &same_move(states, &ply))? {
                keep_if_unbeaten(
                    &mut front,
                    (
                        chances,
                        Arc::new(Plan {
                            choice: Some(Choice::new(&states[0], &ply)),
                            next,
                            dealing: Dealing::Faces,
                        }),
                    ),
                );
            }
            if front[0].0.iter().all(Chance::is_one) {
                break;
            }
        }
        Ok(front)
    }

    /// The unbeaten ways to choose a plan for each fork.
    #[expect(clippy::type_complexity)]
    fn after(&mut self, states: &[State], starts: &[Start]) -> Res<Vec<Candidate<Vec<(Key, Arc<Plan>)>>>> {
        let wants = Wants { weights: true, peek: true, ..Wants::default() };
        let next = spread(&self.shared.pruner, &mut self.meter, states, starts, wants)?;
        let fronts = next.forks.iter().map(|fork| self.front(&fork.states)).collect::<Res<Vec<Front>>>()?;
        let mut picks = vec![0; fronts.len()];
        let base = evaluate(&next, &fronts, &picks);
        // Groups of forks that no reply weighs against each other add up, so each is chosen alone.
        let mut sums: Vec<Candidate<Picks>> = vec![(base.clone(), Vec::new())];
        for group in rival_groups(&next, &fronts) {
            let mut options: Vec<Candidate<Picks>> = Vec::new();
            loop {
                self.meter.tick()?;
                keep_if_unbeaten(
                    &mut options,
                    (
                        evaluate(&next, &fronts, &picks),
                        group.iter().map(|&fork| (fork, picks[fork])).collect(),
                    ),
                );
                let rolls_over = |&fork: &usize| {
                    picks[fork] = (picks[fork] + 1) % fronts[fork].len();
                    picks[fork] == 0
                };
                if group.iter().all(rolls_over) {
                    break;
                }
            }
            for (sum, chosen) in std::mem::take(&mut sums) {
                for (option, more) in &options {
                    (0..=sums.len() / COMPARISONS_PER_NODE).try_for_each(|_| self.meter.tick())?;
                    let chances = sum
                        .iter()
                        .zip(option)
                        .zip(&base)
                        .map(|((sum, option), base)| sum + option - base)
                        .collect();
                    keep_if_unbeaten(&mut sums, (chances, [&chosen[..], more].concat()));
                }
            }
        }
        let with_plans = |(chances, chosen): Candidate<Picks>| {
            chosen.iter().for_each(|&(fork, pick)| picks[fork] = pick);
            let plan = |fork: usize| (next.forks[fork].digest, fronts[fork][picks[fork]].1.clone());
            (chances, (0..fronts.len()).map(plan).collect())
        };
        Ok(sums.into_iter().map(with_plans).collect())
    }
}

/// The chance at each root, with one candidate picked for each fork.
fn evaluate(spread: &Spread, fronts: &[Front], picks: &[usize]) -> Vec<Chance> {
    let mut values: Vec<Chance> = Vec::with_capacity(spread.nodes.len());
    for node in &spread.nodes {
        values.push(match node {
            Node::End { won } => certain(*won),
            Node::Leaf { fork, index } => fronts[*fork][picks[*fork]].0[*index].clone(),
            Node::Opponent(edges) => {
                edges.iter().map(|edge| &values[edge.to]).min().expect("there is a reply").clone()
            }
            Node::Chance(edges) => mean(edges.iter().map(|edge| (&edge.weight, values[edge.to].clone()))),
        });
    }
    spread.roots.iter().map(|&root| values[root].clone()).collect()
}

/// The forks that have a choice of plan, grouped where one decision of the opponent leads to both.
fn rival_groups(spread: &Spread, fronts: &[Front]) -> Vec<Vec<usize>> {
    let mut group_of: Vec<usize> = (0..fronts.len()).collect();
    let mut below: Vec<Vec<usize>> = Vec::with_capacity(spread.nodes.len());
    for node in &spread.nodes {
        let mut forks: Vec<usize> = match node {
            Node::Leaf { fork, .. } if fronts[*fork].len() > 1 => vec![*fork],
            Node::End { .. } | Node::Leaf { .. } => Vec::new(),
            Node::Opponent(edges) | Node::Chance(edges) => {
                edges.iter().flat_map(|edge| &below[edge.to]).copied().collect()
            }
        };
        forks.sort_unstable();
        forks.dedup();
        if matches!(node, Node::Opponent(edges) if edges.len() > 1) {
            let joined: Vec<usize> = forks.iter().map(|&fork| group_of[fork]).collect();
            group_of.iter_mut().filter(|group| joined.contains(group)).for_each(|group| *group = joined[0]);
        }
        below.push(forks);
    }
    let mut groups = vec![Vec::new(); fronts.len()];
    (0..fronts.len())
        .filter(|&fork| fronts[fork].len() > 1)
        .for_each(|fork| groups[group_of[fork]].push(fork));
    groups.retain(|group| !group.is_empty());
    groups
}
