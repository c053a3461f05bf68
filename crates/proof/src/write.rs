//! Writes a proof: the walk, guided by a policy, taking notes.

use crate::file::NodeId;
use crate::guard::Guard;
use crate::reader::MAX_CONCEDED_POOL;
use crate::sharing::{Draft, share};
use crate::walk::{Guide, Held, Line, LineFault, Walk};
use crate::{FORMAT, Failure, Fault, Lemma, MAX_BYTES, MAX_STEPS, Node, Proof};
use netmate_files::notation;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Move, State, Step};
use std::borrow::Cow;
use std::collections::HashMap;

/// A plan of up to this many steps is listed in full, even where a lemma would shorten it.
const STEPS_WITHOUT_LEMMAS: u64 = 20_000;

/// When a proof may rely on the lemmas whose guards hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lemmas {
    Never,
    IfLarge,
    Always,
}

pub type Policy<'a> = &'a mut dyn FnMut(&[State]) -> Option<Move>;

/// The whole plan of a mate from `start`, whose question is `within` turns.
///
/// `policy` is given states that the asker cannot tell apart, all at their decision. It returns a
/// move, as it is in the first, that keeps the win in all of them.
pub fn write(
    start: &State,
    within: u32,
    lemmas: Lemmas,
    policy: Policy,
    interrupted: &dyn Fn() -> bool,
) -> Result<Proof, Box<Failure>> {
    let guard = Guard::of(start);
    let mut attempt = |guard: Option<&Guard>, max_steps| {
        let scribe = Scribe::new(&mut *policy, 1, guard, notation::write);
        let mut walk = Walk::new(std::slice::from_ref(start), scribe, guard, max_steps, interrupted);
        walk.run()?;
        let nodes = share(walk.guide.drafts, 0).ok_or_else(|| Failure::overall(Fault::Loops))?;
        let conceded = nodes.iter().any(|node| matches!(node, Node::Concede(..)));
        let used = [conceded.then_some(Lemma::Poorer), walk.relied_on_thrift.then_some(Lemma::Thrift)];
        Ok(Proof {
            format: FORMAT,
            side: start.asker(),
            within,
            lemmas: used.into_iter().flatten().collect(),
            nodes,
        })
    };
    let written: Result<Proof, Box<Failure>> = match lemmas {
        Lemmas::Always => attempt(Some(&guard), MAX_STEPS),
        Lemmas::IfLarge if guard.against_poorer.is_none() => match attempt(None, STEPS_WITHOUT_LEMMAS) {
            Err(failure) if matches!(failure.fault, Fault::TooLarge(_)) => attempt(Some(&guard), MAX_STEPS),
            small => small,
        },
        Lemmas::IfLarge | Lemmas::Never => attempt(None, MAX_STEPS),
    };
    written.and_then(within_file_limit).map_err(|mut failure| {
        if let (Fault::TooLarge(cause), Some(title)) = (&mut failure.fault, guard.obstacle()) {
            *cause +=
                &format!("; with {title} in the game, the lemmas cannot leave out every wasteful reply");
        }
        failure
    })
}

fn within_file_limit(proof: Proof) -> Result<Proof, Box<Failure>> {
    if proof.to_json().len() as u64 <= MAX_BYTES {
        return Ok(proof);
    }
    let cause = format!("the file would be larger than the limit of {} MiB", MAX_BYTES >> 20);
    Err(Failure::overall(Fault::TooLarge(cause)))
}

type Spell = fn(&State, &Step) -> String;

pub struct Scribe<'a> {
    policy: Policy<'a>,
    spell: Spell,
    /// A node that the walk never asks about is one where the game is won.
    pub drafts: Vec<Draft>,
    /// If credits may be conceded: for each state less the opponent's pool, the largest pool that
    /// has been beaten, and by which node.
    richest: Option<HashMap<Key, (u64, NodeId), Mixing>>,
}

/// The legal move in `state` that looks to the asker as `mv` does in `model`.
fn counterpart(state: &State, model: &State, mv: &Move) -> Option<Move> {
    let (asker, amount) = (state.asker(), mv.amount().unwrap_or(0));
    let look = model.seen_move(asker, mv);
    let others = state.choices().list.into_iter().map(|choice| choice.first.with_amount(amount));
    std::iter::once(mv.clone())
        .chain(others)
        .find(|mv| state.is_legal(mv) && state.seen_move(asker, mv) == look)
}

impl<'a> Scribe<'a> {
    pub fn new(policy: Policy<'a>, starts: usize, guard: Option<&Guard>, spell: Spell) -> Scribe<'a> {
        let concedes = guard.is_some_and(|guard| guard.against_poorer.is_none());
        let drafts = (0..starts).map(|_| Draft::Node(Node::Won)).collect();
        Scribe { policy, spell, drafts, richest: concedes.then(HashMap::default) }
    }

    fn new_node(&mut self) -> NodeId {
        self.drafts.push(Draft::Node(Node::Won));
        self.drafts.len() - 1
    }
}

impl Guide for Scribe<'_> {
    fn moves(&mut self, lines: &[Line]) -> Result<Vec<(Move, NodeId)>, LineFault> {
        let states: Cow<[State]> = match lines {
            [only] => std::slice::from_ref(&only.held.state).into(),
            _ => lines.iter().map(|line| line.held.state.clone()).collect(),
        };
        let chosen = (self.policy)(&states).filter(|mv| states[0].is_legal(mv)).ok_or((0, Fault::NoMove))?;
        let note = |(index, state): (usize, &State)| {
            let mv = match index {
                0 => chosen.clone(),
                _ => counterpart(state, &states[0], &chosen).ok_or((index, Fault::NoMove))?,
            };
            let (text, next) = ((self.spell)(state, &Step::Move(mv.clone())), self.new_node());
            self.drafts[lines[index].node] = Draft::Node(Node::Move(text, next));
            Ok((mv, next))
        };
        states.iter().enumerate().map(note).collect()
    }

    fn replies(&mut self, state: &State, node: NodeId, steps: &[Step]) -> Result<Vec<NodeId>, Fault> {
        let nodes: Vec<NodeId> = steps.iter().map(|_| self.new_node()).collect();
        let texts = steps.iter().map(|step| (self.spell)(state, step));
        self.drafts[node] = Draft::Node(Node::Replies(texts.zip(nodes.iter().copied()).collect()));
        Ok(nodes)
    }

    fn concession(&mut self, held: &Held, node: NodeId) -> Result<Option<(u64, NodeId)>, Fault> {
        let Some(richest) = &self.richest else { return Ok(None) };
        let (rest, pool) = held.key;
        let Some(&(beaten, next)) = richest.get(&rest).filter(|entry| entry.0 > pool) else {
            return Ok(None);
        };
        self.drafts[node] = Draft::Node(Node::Concede(beaten - pool, next));
        Ok(Some((beaten - pool, next)))
    }

    fn identity(&self, _: NodeId) -> Option<NodeId> {
        None
    }

    fn repeats(&mut self, node: NodeId, earlier: NodeId) {
        if node != earlier {
            self.drafts[node] = Draft::Same(earlier);
        }
    }

    fn proved(&mut self, (rest, pool): (Key, u64), node: NodeId) {
        let Some(richest) = &mut self.richest else { return };
        if pool <= MAX_CONCEDED_POOL && richest.get(&rest).is_none_or(|entry| entry.0 < pool) {
            richest.insert(rest, (pool, node));
        }
    }
}
