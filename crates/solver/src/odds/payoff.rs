//! A plan's chance as a function of the faces of the opponent's `?` cards, as an ordered decision
//! diagram. Faces that the plan fares alike with lead to the same node.

use super::Chance;
use crate::budget::{Lease, Meter, Res};
use dashu_int::UBig;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Face, Fit, State};
use smallvec::SmallVec;
use std::collections::HashMap;

const NODE_BYTES: usize = 256;
const RESULT_BYTES: usize = 64;
/// So many steps on diagrams take about as long as one node of a search.
const STEPS_PER_NODE: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Payoff(u32);

/// A named `?`. Those that are asked about in most detail come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unknown {
    rank: u8,
    pub slot: u64,
}

pub type Branches = SmallVec<[Payoff; 24]>;

pub enum Node {
    Flat(Chance),
    /// One branch for each face that it can have at the start.
    Split(Unknown, Box<[Payoff]>),
}

#[derive(Clone, Copy, Hash)]
enum Join {
    Least,
    /// The second has this share.
    Mix(Payoff),
}

pub struct Payoffs<'a> {
    /// By the upper half of a slot, which is the same for `?` cards that began as one handle.
    kinds: Vec<(u8, Vec<Face>)>,
    nodes: Vec<Node>,
    flats: HashMap<Chance, Payoff, Mixing>,
    splits: HashMap<Key, Payoff, Mixing>,
    results: HashMap<Key, Payoff, Mixing>,
    steps: u32,
    memory: Lease<'a>,
}

impl Payoff {
    pub const LOST: Payoff = Payoff(0);
    pub const WON: Payoff = Payoff(1);
}

impl<'a> Payoffs<'a> {
    /// The `?` cards of `start` have been named. Without `both_sides`, the asker's are left to chance.
    pub fn new(start: &State, both_sides: bool, memory: Lease<'a>) -> Payoffs<'a> {
        let kind = |id| {
            let card = start.card(id);
            let rank = match card.fit {
                Fit::ICE => 1,
                fit if !fit.is_all() => 0,
                _ => 2 + u8::from(card.zone.is_deck()),
            };
            (
                rank,
                if card.owner() == start.asker() && !both_sides {
                    Vec::new()
                } else {
                    start.possible_faces(id).to_vec()
                },
            )
        };
        let flats = [(Chance::ZERO, Payoff::LOST), (Chance::ONE, Payoff::WON)];
        Payoffs {
            kinds: start.unknowns().map(kind).collect(),
            nodes: flats.iter().map(|flat| Node::Flat(flat.0.clone())).collect(),
            flats: flats.into_iter().collect(),
            splits: HashMap::default(),
            results: HashMap::default(),
            steps: 0,
            memory,
        }
    }

    pub fn node(&self, payoff: Payoff) -> &Node {
        &self.nodes[payoff.0 as usize]
    }

    pub fn faces(&self, slot: u64) -> &[Face] {
        &self.kinds[(slot >> 32) as usize - 1].1
    }

    fn unknown(&self, slot: u64) -> Unknown {
        Unknown { rank: self.kinds[(slot >> 32) as usize - 1].0, slot }
    }

    pub fn turns_on(&self, slot: u64) -> bool {
        !self.faces(slot).is_empty()
    }

    fn add(&mut self, node: Node) -> Res<Payoff> {
        self.memory.grow(NODE_BYTES)?;
        self.nodes.push(node);
        Ok(Payoff(self.nodes.len() as u32 - 1))
    }

    fn flat(&mut self, chance: Chance) -> Res<Payoff> {
        if let Some(&payoff) = self.flats.get(&chance) {
            return Ok(payoff);
        }
        let payoff = self.add(Node::Flat(chance.clone()))?;
        self.flats.insert(chance, payoff);
        Ok(payoff)
    }

    fn split(&mut self, unknown: Unknown, branches: &[Payoff]) -> Res<Payoff> {
        if branches.iter().all(|&branch| branch == branches[0]) {
            return Ok(branches[0]);
        }
        let key = Key::of((unknown, branches));
        if let Some(&payoff) = self.splits.get(&key) {
            return Ok(payoff);
        }
        let payoff = self.add(Node::Split(unknown, branches.into()))?;
        self.splits.insert(key, payoff);
        Ok(payoff)
    }

    fn first_unknown(&self, payoffs: &[Payoff]) -> Option<Unknown> {
        let unknown =
            |&payoff| if let Node::Split(unknown, _) = self.node(payoff) { Some(*unknown) } else { None };
        payoffs.iter().filter_map(unknown).min()
    }

    /// Where `unknown`, which comes no later than the payoff's first, has the face with this index.
    fn given(&self, payoff: Payoff, unknown: Unknown, index: usize) -> Payoff {
        match self.node(payoff) {
            Node::Split(own, branches) if *own == unknown => branches[index],
            _ => payoff,
        }
    }

    fn remembering(
        &mut self,
        key: Key,
        meter: &mut Meter,
        work: impl FnOnce(&mut Self, &mut Meter) -> Res<Payoff>,
    ) -> Res<Payoff> {
        if let Some(&payoff) = self.results.get(&key) {
            return Ok(payoff);
        }
        self.steps = (self.steps + 1) % STEPS_PER_NODE;
        if self.steps == 0 {
            meter.tick()?;
        }
        let payoff = stacker::maybe_grow(64 << 10, 1 << 20, || work(self, meter))?;
        self.memory.grow(RESULT_BYTES)?;
        self.results.insert(key, payoff);
        Ok(payoff)
    }

    /// Splits on `unknown`, and does `work` once for each different way that the payoffs go on.
    fn by_faces(
        &mut self,
        unknown: Unknown,
        payoffs: &[Payoff],
        mut work: impl FnMut(&mut Self, &[Payoff]) -> Res<Payoff>,
    ) -> Res<Payoff> {
        let mut branches = Branches::new();
        for index in 0..self.faces(unknown.slot).len() {
            let is_alike = |&earlier: &usize| {
                payoffs.iter().all(|&it| self.given(it, unknown, earlier) == self.given(it, unknown, index))
            };
            branches.push(match (0..index).find(is_alike) {
                Some(earlier) => branches[earlier],
                None => {
                    let parts: Branches = payoffs.iter().map(|&it| self.given(it, unknown, index)).collect();
                    work(self, &parts)?
                }
            });
        }
        self.split(unknown, &branches)
    }

    /// For each of the slot's [faces](Payoffs::faces), the payoff of its branch.
    pub fn select(&mut self, slot: u64, branches: &[Payoff], meter: &mut Meter) -> Res<Payoff> {
        let unknown = self.unknown(slot);
        let Some(first) = self.first_unknown(branches).filter(|&first| first < unknown) else {
            let given = |(index, &branch)| self.given(branch, unknown, index);
            return self.split(unknown, &branches.iter().enumerate().map(given).collect::<Branches>());
        };
        if branches.iter().all(|&branch| branch == branches[0]) {
            return Ok(branches[0]);
        }
        self.remembering(Key::of((slot, branches)), meter, |payoffs, meter| {
            payoffs.by_faces(first, branches, |payoffs, parts| payoffs.select(slot, parts, meter))
        })
    }

    pub fn least(&mut self, a: Payoff, b: Payoff, meter: &mut Meter) -> Res<Payoff> {
        self.join(Join::Least, a, b, meter)
    }

    /// Of payoffs with these weights.
    pub fn mean(&mut self, mut outcomes: Vec<(Payoff, UBig)>, meter: &mut Meter) -> Res<Payoff> {
        outcomes.sort_by_key(|outcome| outcome.0.0);
        let (mut mean, mut total) = (Payoff::LOST, UBig::ZERO);
        for same in outcomes.chunk_by(|a, b| a.0 == b.0) {
            let weight: UBig = same.iter().map(|outcome| &outcome.1).sum();
            total += &weight;
            let share = self.flat(Chance::from_parts(weight.into(), total.clone()))?;
            mean = self.join(Join::Mix(share), mean, same[0].0, meter)?;
        }
        Ok(mean)
    }

    fn join(&mut self, join: Join, a: Payoff, b: Payoff, meter: &mut Meter) -> Res<Payoff> {
        match (join, a, b) {
            _ if a == b => return Ok(a),
            (Join::Least, Payoff::LOST, _) | (Join::Least, _, Payoff::WON) => return Ok(a),
            (Join::Least, _, Payoff::LOST) | (Join::Least, Payoff::WON, _) => return Ok(b),
            (Join::Mix(Payoff::WON), ..) => return Ok(b),
            _ => {}
        }
        self.remembering(Key::of((0u64, join, a, b)), meter, |payoffs, meter| {
            if let Some(first) = payoffs.first_unknown(&[a, b]) {
                return payoffs
                    .by_faces(first, &[a, b], |payoffs, pair| payoffs.join(join, pair[0], pair[1], meter));
            }
            let chance = |payoff| match payoffs.node(payoff) {
                Node::Flat(chance) => chance,
                Node::Split(..) => unreachable!("no unknown is left"),
            };
            match join {
                Join::Least => Ok(if chance(a) < chance(b) { a } else { b }),
                Join::Mix(share) => payoffs.flat(chance(a) + chance(share) * (chance(b) - chance(a))),
            }
        })
    }

    /// Whether it is 0 wherever the slot has the face with this index.
    pub fn is_lost_given(&mut self, payoff: Payoff, slot: u64, index: usize, meter: &mut Meter) -> Res<bool> {
        let branches: Branches = match self.node(payoff) {
            Node::Split(own, branches) if own.slot == slot => return Ok(branches[index] == Payoff::LOST),
            Node::Split(own, branches) if *own < self.unknown(slot) => branches[..].into(),
            _ => return Ok(payoff == Payoff::LOST),
        };
        let witness = self.remembering(Key::of((1u64, payoff, slot, index)), meter, |payoffs, meter| {
            for branch in branches {
                if !payoffs.is_lost_given(branch, slot, index, meter)? {
                    return Ok(branch);
                }
            }
            Ok(Payoff::LOST)
        });
        Ok(witness? == Payoff::LOST)
    }
}
