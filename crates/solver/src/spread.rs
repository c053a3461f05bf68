//! Plays states that the asker cannot tell apart forward together, through every reply and chance,
//! and sorts where they get to by what the asker has seen on the way.

use crate::budget::{Lease, Meter, Metered, Res};
use crate::cards::Reach;
use crate::game::{is_askers, verdict};
use crate::prune::{Ply, Pruner};
use dashu_int::UBig;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Prompt, State, Status, Step, Witness};
use std::collections::HashMap;

/// States that look the same to the asker, all at their decision or all at the opponent's action.
pub struct Fork {
    pub digest: Key,
    pub states: Vec<State>,
    /// For each state, if asked for: one way to it.
    pub trails: Vec<Trail>,
}

/// From which of the first states, and by what steps.
#[derive(Clone, Debug, Default)]
pub struct Trail {
    pub origin: usize,
    pub steps: Vec<Step>,
}

pub struct Edge {
    pub to: usize,
    /// At a chance node, if asked for.
    pub weight: UBig,
}

/// Nodes come after those that their edges lead to.
pub enum Node {
    End { won: bool },
    Leaf { fork: usize, index: usize },
    Opponent(Vec<Edge>),
    Chance(Vec<Edge>),
}

pub struct Spread<'a> {
    pub nodes: Vec<Node>,
    /// One for each start.
    pub roots: Vec<usize>,
    pub forks: Vec<Fork>,
    /// If trails are asked for: whether the asker won, and a way there, for each way that it looks.
    pub endings: Vec<(bool, Trail)>,
    pub any_lost: bool,
    memory: Lease<'a>,
}

#[derive(Clone, Copy, Default)]
pub struct Wants {
    pub weights: bool,
    pub trails: bool,
    /// Deals the opponent every `?` that they can see before they decide anything.
    pub peek: bool,
    /// Gives up at the first lost game.
    pub only_if_all_won: bool,
}

struct Spreader<'a, 'm> {
    pruner: &'m Pruner,
    meter: &'m mut Meter<'a>,
    reach: Reach,
    wants: Wants,
    out: Spread<'a>,
    met: HashMap<(Key, Key), usize, Mixing>,
    fork_of: HashMap<Key, usize, Mixing>,
    ended: HashMap<Key, (), Mixing>,
    trail: Trail,
}

impl<'a> Metered<'a> for Spreader<'a, '_> {
    fn meter(&mut self) -> &mut Meter<'a> {
        self.meter
    }
}

/// A first state, by its index, and the step to take from it; with none, all are taken.
pub type Start = (usize, Option<Ply>);

/// The asker's move as it is in each of the states, given as it is in the first.
pub fn same_move(states: &[State], ply: &Ply) -> Vec<Start> {
    let (Step::Move(mv), asker) = (&ply.step, states[0].asker()) else {
        unreachable!("the asker knows their own cards")
    };
    let has_cards = mv.subject().is_some() && states.len() > 1;
    let wanted = has_cards.then(|| states[0].seen_move(asker, mv));
    let translate = |state: &State| {
        let Some(wanted) = wanted else { return mv.clone() };
        let amount = mv.amount().unwrap_or(0);
        let mut moves = state.choices().list.into_iter().map(|choice| choice.first.with_amount(amount));
        moves
            .find(|mv| state.seen_move(asker, mv) == wanted)
            .expect("the asker has the same moves in states that look the same")
    };
    let start =
        |(index, state)| (index, Some(Ply { step: Step::Move(translate(state)), bookmark: ply.bookmark }));
    states.iter().enumerate().map(start).collect()
}

pub fn every_step(states: &[State]) -> Vec<Start> {
    (0..states.len()).map(|index| (index, None)).collect()
}

pub fn spread<'a>(
    pruner: &Pruner,
    meter: &mut Meter<'a>,
    states: &[State],
    starts: &[Start],
    wants: Wants,
) -> Res<Spread<'a>> {
    let memory = meter.budget.lease();
    let out = Spread {
        nodes: Vec::new(),
        roots: Vec::new(),
        forks: Vec::new(),
        endings: Vec::new(),
        any_lost: false,
        memory,
    };
    let reach = Reach::of_all(states, &pruner.knowledge);
    let (met, fork_of, ended) = Default::default();
    let mut spreader =
        Spreader { pruner, meter, reach, wants, out, met, fork_of, ended, trail: Trail::default() };
    for (origin, ply) in starts {
        let (state, witness) = (&states[*origin], Witness::new(states[0].asker()));
        spreader.trail.origin = *origin;
        let root = match ply {
            Some(ply) => spreader.follow(state, &witness, ply)?,
            None => spreader.branch(state, &witness)?,
        };
        spreader.out.roots.push(root);
    }
    Ok(spreader.out)
}

impl Spreader<'_, '_> {
    fn add(&mut self, node: Node) -> usize {
        self.out.nodes.push(node);
        self.out.nodes.len() - 1
    }

    fn follow(&mut self, state: &State, witness: &Witness, ply: &Ply) -> Res<usize> {
        let (mut next, mut witness) = (state.clone(), witness.clone());
        ply.apply_logged(&mut next, &mut witness);
        self.trail.steps.extend(self.wants.trails.then(|| ply.step.clone()));
        let node = self.deeper(|spreader| spreader.visit(next, &witness));
        self.trail.steps.pop();
        node
    }

    fn visit(&mut self, state: State, witness: &Witness) -> Res<usize> {
        let over = verdict(&state)?;
        if over.is_some() || self.out.any_lost && self.wants.only_if_all_won {
            let won = over == Some(true);
            self.out.any_lost |= !won;
            if self.wants.trails && self.ended.insert(Key::of((witness.digest(), won)), ()).is_none() {
                self.out.endings.push((won, self.trail.clone()));
            }
            return Ok(self.add(Node::End { won }));
        }
        let key = (
            if self.pruner.shortcuts.is_empty() { Key::of(&state) } else { state.exact_key() },
            witness.digest(),
        );
        if let Some(&node) = self.met.get(&key) {
            return Ok(node);
        }
        self.out.memory.grow(256)?;
        let opponent_acts = state.status() != Status::Chance && matches!(state.prompt(), Prompt::Action);
        let node = if is_askers(&state) || opponent_acts {
            self.leaf(state, key.1)?
        } else {
            self.branch(&state, witness)?
        };
        self.met.insert(key, node);
        Ok(node)
    }

    fn leaf(&mut self, state: State, digest: Key) -> Res<usize> {
        self.out.memory.grow(2 * (size_of::<State>() + state.cards().len() * 32))?;
        let forks = &mut self.out.forks;
        let fork = *self.fork_of.entry(digest).or_insert_with(|| {
            forks.push(Fork { digest, states: Vec::with_capacity(1), trails: Vec::new() });
            forks.len() - 1
        });
        forks[fork].states.push(state);
        forks[fork].trails.extend(self.wants.trails.then(|| self.trail.clone()));
        let index = forks[fork].states.len() - 1;
        Ok(self.add(Node::Leaf { fork, index }))
    }

    fn branch(&mut self, state: &State, witness: &Witness) -> Res<usize> {
        let chance = state.status() == Status::Chance;
        let plies = self.pruner.plies(state, self.reach).spelt_out(state)?;
        if let Some(card) =
            state.unknown_to_asker_alone().filter(|_| self.wants.peek && !chance && plies.len() > 1)
        {
            return self.peek(state, witness, card);
        }
        let weights = if chance && self.wants.weights { state.weighted_chances() } else { Vec::new() };
        let mut edges = Vec::with_capacity(plies.len());
        for ply in &plies {
            let weight = weights
                .iter()
                .find(|entry| Step::Luck(entry.0) == ply.step)
                .map_or(UBig::ONE, |entry| entry.1.clone());
            edges.push(Edge { to: self.follow(state, witness, ply)?, weight });
        }
        Ok(self.add(if chance { Node::Chance(edges) } else { Node::Opponent(edges) }))
    }

    fn peek(&mut self, state: &State, witness: &Witness, card: netmate_rules::CardId) -> Res<usize> {
        let mut edges = Vec::new();
        for (face, weight) in state.weighted_faces(card) {
            let mut dealt = state.clone();
            dealt.assume(card, face);
            // Another key than a leaf's, which the same state may also be.
            let key = (Key::of((dealt.exact_key(), "dealt")), witness.digest());
            let to = match self.met.get(&key) {
                Some(&node) => node,
                None => self.deeper(|spreader| spreader.branch(&dealt, witness))?,
            };
            self.out.memory.grow(256)?;
            self.met.insert(key, to);
            edges.push(Edge { to, weight });
        }
        Ok(self.add(Node::Chance(edges)))
    }
}
