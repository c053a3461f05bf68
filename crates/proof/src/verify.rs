//! Checks a proof: the walk, guided by the proof's nodes.

use crate::file::NodeId;
use crate::guard::Guard;
use crate::walk::{Guide, Line, LineFault, Walk};
use crate::{Failure, Fault, Lemma, MAX_BYTES, MAX_STEPS, Node, Proof};
use netmate_files::input::shortened;
use netmate_files::notation;
use netmate_rules::{MAX_NUMBER, Move, State, Step};
use std::collections::HashMap;

/// A shared node is read once for each state, and this much may be read in all.
const MAX_TEXT_READ: u64 = 8 * MAX_BYTES;
/// What a step's text counts as, beyond its length.
const TEXT_OVERHEAD: u64 = 32;
/// The largest pool that a concession may make, well short of where the engine's sums stop.
pub const MAX_CONCEDED_POOL: u64 = 4 * MAX_NUMBER;
const LEGAL_MOVES_SHOWN: usize = 12;

/// Plays the proof from `start`, which is the position with the proof's own question. If the proof
/// holds, returns how many steps were played.
pub fn verify(start: &State, proof: &Proof, interrupted: &dyn Fn() -> bool) -> Result<u64, Box<Failure>> {
    let fits = start.asker() == proof.side && start.turns_left().is_some_and(|left| left <= proof.within);
    if let Some(flaw) = proof.flaw().or_else(|| (!fits).then(|| "the proof is for another question".into())) {
        return Err(Failure::overall(Fault::Malformed(flaw)));
    }
    let guard = Guard::of(start);
    let thrift = proof.lemmas.contains(&Lemma::Thrift).then_some(&guard);
    let reader = Reader { proof, guard: &guard, text_read: 0 };
    let mut walk = Walk::new(std::slice::from_ref(start), reader, thrift, MAX_STEPS, interrupted);
    walk.run().map(|()| walk.steps)
}

struct Reader<'a> {
    proof: &'a Proof,
    guard: &'a Guard,
    text_read: u64,
}

impl Reader<'_> {
    fn count_text(&mut self, text: &str) -> Result<(), Fault> {
        self.text_read += text.len() as u64 + TEXT_OVERHEAD;
        if self.text_read <= MAX_TEXT_READ {
            return Ok(());
        }
        Err(Fault::TooLarge(format!(
            "the plan unfolds to more than the limit of {} MiB",
            MAX_TEXT_READ >> 20
        )))
    }

    fn out_of_step(&self, state: &State, node: NodeId) -> Fault {
        let expected = match &self.proof.nodes[node] {
            Node::Won => "a win".into(),
            Node::Move(text, _) => format!("the {} play `{}`", self.proof.side, shortened(text)),
            Node::Replies(_) => "a list of replies".into(),
            Node::Concede(..) => {
                return Fault::BadConcession(
                    "it must follow an open move, with the whole state known".into(),
                );
            }
        };
        Fault::OutOfStep { expected, status: state.status() }
    }

    fn read_move(&mut self, state: &State, node: NodeId) -> Result<(Move, NodeId), Fault> {
        let Node::Move(text, next) = &self.proof.nodes[node] else {
            return Err(self.out_of_step(state, node));
        };
        self.count_text(text)?;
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
}

impl Guide for Reader<'_> {
    fn moves(&mut self, lines: &[Line]) -> Result<Vec<(Move, NodeId)>, LineFault> {
        let read = |(index, line): (usize, &Line)| {
            self.read_move(&line.held.state, line.node).map_err(|fault| (index, fault))
        };
        lines.iter().enumerate().map(read).collect()
    }

    /// The steps that are played are the engine's. A text only says which node is to answer one, so
    /// no way of matching texts to steps can make a false proof hold.
    fn replies(&mut self, state: &State, node: NodeId, steps: &[Step]) -> Result<Vec<NodeId>, Fault> {
        let Node::Replies(replies) = &self.proof.nodes[node] else {
            return Err(self.out_of_step(state, node));
        };
        let mut by_text = HashMap::<&str, Vec<NodeId>>::new();
        for (text, next) in replies.iter().rev() {
            self.count_text(text)?;
            by_text.entry(text).or_default().push(*next);
        }
        // Another release, or a person, may have spelt a step in another way.
        let mut by_meaning: Option<HashMap<Step, NodeId>> = None;
        let read = |(text, next): &(String, NodeId)| Some((notation::read(state, text).ok()?, *next));
        let answer = |step: &Step| {
            let text = notation::write(state, step);
            let next = by_text.get_mut(text.as_str()).and_then(Vec::pop).or_else(|| {
                by_meaning.get_or_insert_with(|| replies.iter().filter_map(read).collect()).get(step).copied()
            });
            next.ok_or(Fault::Unanswered(text))
        };
        steps.iter().map(answer).collect()
    }

    fn concession(&mut self, state: &State, node: NodeId) -> Result<Option<(u64, NodeId)>, Fault> {
        let Node::Concede(credits, next) = self.proof.nodes[node] else { return Ok(None) };
        let why_not = if !self.proof.lemmas.contains(&Lemma::Poorer) {
            "the proof does not list the lemma \"poorer\"".into()
        } else if let Some(title) = self.guard.against_poorer {
            format!("with {title} in the game, the opponent may be better off poorer")
        } else if state.credits(self.proof.side.other()).saturating_add(credits) > MAX_CONCEDED_POOL {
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
