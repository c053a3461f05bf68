//! The guide that takes a proof at its word: one node for each moment at which the engine asks.

use crate::file::NodeId;
use crate::guard::Guard;
use crate::walk::{Guide, Held, Line, LineFault};
use crate::{Fault, Lemma, MAX_BYTES, Node, Proof};
use netmate_files::input::shortened;
use netmate_files::notation;
use netmate_rules::{MAX_NUMBER, Move, State, Step};
use std::borrow::Cow;
use std::collections::HashMap;

/// A shared node is read once for each state, and this much may be read in all.
const MAX_TEXT_READ: u64 = 8 * MAX_BYTES;
/// What a step's text counts as, beyond its length.
const TEXT_OVERHEAD: u64 = 32;
/// The largest pool that a concession may make, well short of where the engine's sums stop.
pub const MAX_CONCEDED_POOL: u64 = 4 * MAX_NUMBER;
const LEGAL_MOVES_SHOWN: usize = 12;

pub struct Reader<'a> {
    /// The proof's, and after them any that are made from them.
    pub nodes: Cow<'a, [Node]>,
    proof: &'a Proof,
    guard: &'a Guard,
    text_read: u64,
}

impl<'a> Reader<'a> {
    pub fn new(proof: &'a Proof, guard: &'a Guard) -> Reader<'a> {
        Reader { nodes: Cow::Borrowed(&proof.nodes), proof, guard, text_read: 0 }
    }

    pub fn count_text(&mut self, node: NodeId) -> Result<(), Fault> {
        let weight = |text: &String| text.len() as u64 + TEXT_OVERHEAD;
        self.text_read += match &self.nodes[node] {
            Node::Move(text, _) => weight(text),
            Node::Replies(replies) => replies.iter().map(|reply| weight(&reply.0)).sum(),
            Node::Won | Node::Concede(..) => 0,
        };
        if self.text_read <= MAX_TEXT_READ {
            return Ok(());
        }
        Err(Fault::TooLarge(format!(
            "the plan unfolds to more than the limit of {} MiB",
            MAX_TEXT_READ >> 20
        )))
    }

    fn out_of_step(&self, state: &State, node: NodeId) -> Fault {
        let expected = match &self.nodes[node] {
            Node::Won => "a win".into(),
            Node::Move(text, _) => format!("the {} play `{}`", self.proof.side, shortened(text)),
            Node::Replies(_) => "a list of replies".into(),
            Node::Concede(..) => {
                return Fault::BadConcession(
                    "it must follow an open move or precede an action, with the whole state known".into(),
                );
            }
        };
        Fault::OutOfStep { expected, status: state.status() }
    }

    pub fn read_move(&mut self, state: &State, node: NodeId) -> Result<(Move, NodeId), Fault> {
        self.count_text(node)?;
        let Node::Move(text, next) = &self.nodes[node] else {
            return Err(self.out_of_step(state, node));
        };
        match notation::read(state, text) {
            // A claim is no move of the asker's, who cannot choose what a `?` is.
            Ok(Step::Move(mv)) if state.is_legal(&mv) => Ok((mv, *next)),
            _ => {
                let mut legal = notation::legal_steps(state);
                if legal.len() > LEGAL_MOVES_SHOWN {
                    legal.splice(LEGAL_MOVES_SHOWN.., ["…".to_owned()]);
                }
                Err(Fault::IllegalMove { text: shortened(text), legal })
            }
        }
    }

    /// For each step, the node that this one lists for it.
    ///
    /// The steps that are played are the engine's. A text only says which node is to answer one, so
    /// no way of matching texts to steps can make a false proof hold.
    pub fn answers(
        &mut self,
        state: &State,
        node: NodeId,
        steps: &[Step],
    ) -> Result<Vec<Option<NodeId>>, Fault> {
        self.count_text(node)?;
        let Node::Replies(replies) = &self.nodes[node] else { return Ok(vec![None; steps.len()]) };
        let mut by_text = HashMap::<&str, Vec<NodeId>>::new();
        for (text, next) in replies.iter().rev() {
            by_text.entry(text).or_default().push(*next);
        }
        // A person may have spelt a step in another way.
        let mut by_meaning: Option<HashMap<Step, NodeId>> = None;
        let read = |(text, next): &(String, NodeId)| Some((notation::read(state, text).ok()?, *next));
        let answer = |step: &Step| {
            by_text.get_mut(notation::write(state, step).as_str()).and_then(Vec::pop).or_else(|| {
                by_meaning.get_or_insert_with(|| replies.iter().filter_map(read).collect()).get(step).copied()
            })
        };
        Ok(steps.iter().map(answer).collect())
    }
}

impl Guide for Reader<'_> {
    fn moves(&mut self, lines: &[Line]) -> Result<Vec<(Move, NodeId)>, LineFault> {
        let read = |(index, line): (usize, &Line)| {
            self.read_move(&line.held.state, line.node).map_err(|fault| (index, fault))
        };
        lines.iter().enumerate().map(read).collect()
    }

    fn replies(&mut self, state: &State, node: NodeId, steps: &[Step]) -> Result<Vec<NodeId>, Fault> {
        if !matches!(self.nodes[node], Node::Replies(_)) {
            return Err(self.out_of_step(state, node));
        }
        let answers = self.answers(state, node, steps)?.into_iter().zip(steps);
        answers
            .map(|(next, step)| next.ok_or_else(|| Fault::Unanswered(notation::write(state, step))))
            .collect()
    }

    fn concession(&mut self, held: &Held, node: NodeId) -> Result<Option<(u64, NodeId)>, Fault> {
        let Node::Concede(credits, next) = self.nodes[node] else { return Ok(None) };
        let why_not = if !self.proof.lemmas.contains(&Lemma::Poorer) {
            "the proof does not list the lemma \"poorer\"".into()
        } else if let Some(title) = self.guard.against_poorer {
            format!("with {title} in the game, the opponent may be better off poorer")
        } else if held.state.credits(self.proof.side.other()).saturating_add(credits) > MAX_CONCEDED_POOL {
            "the pool would be too large".into()
        } else {
            return Ok(Some((credits, next)));
        };
        Err(Fault::BadConcession(why_not))
    }

    fn identity(&self, node: NodeId) -> Option<NodeId> {
        Some(node)
    }
}
