//! Follows a plan in format 1, whose nodes are for the moments at which netmate 0.1 asked.
//!
//! Nothing here is trusted. The walk lists the replies, plays the steps and checks for peeking, as
//! for any proof. This only picks the node that answers a step, and a legal move for the asker
//! where the plan is silent.

mod memory;
mod moments;

use crate::file::NodeId;
use crate::reader::Reader;
use crate::walk::{Guide, Held, Line, LineFault};
use crate::{Failure, Fault, Node};
use moments::Drift;
use netmate_rules::{Move, State, Status, Step};
use std::collections::HashMap;

/// The most nodes in a row that are skipped, and the most steps in a row that use up no node.
const MAX_GAP: u8 = 64;
/// How many nodes a chance may have moved ahead of: a choice, and two draws of a shuffled `?`.
const MAX_OVERTAKEN: u8 = 5;

/// Where a line is in the plan. Each step leads to a later node or adds to `waited`, so no line
/// comes to a cursor twice.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Cursor {
    node: NodeId,
    waited: u8,
    drift: Drift,
}

impl Cursor {
    fn on_to(self, node: NodeId) -> Cursor {
        Cursor { node, waited: 0, ..self }
    }

    fn waiting(self) -> Option<Cursor> {
        (self.waited < MAX_GAP).then(|| Cursor { waited: self.waited + 1, ..self })
    }
}

/// What the walk calls a node is here the number of a cursor.
pub struct Follower<'a> {
    reader: Reader<'a>,
    cursors: Vec<Cursor>,
    numbers: HashMap<Cursor, NodeId>,
    /// Nodes that were made here, by the file's node that each stands for.
    made: HashMap<(NodeId, Node), NodeId>,
    origins: HashMap<NodeId, NodeId>,
}

impl<'a> Follower<'a> {
    pub fn new(reader: Reader<'a>) -> Follower<'a> {
        let (cursors, numbers, made, origins) = Default::default();
        let mut follower = Follower { reader, cursors, numbers, made, origins };
        follower.number(Cursor::default());
        follower
    }

    /// The walk's failure, with the nodes as the file numbers them.
    pub fn locate(&self, mut failure: Box<Failure>) -> Box<Failure> {
        failure.node = self.origin(self.cursors[failure.node].node);
        if let Fault::Peeks { other_node, .. } = &mut failure.fault {
            *other_node = self.origin(self.cursors[*other_node].node);
        }
        failure
    }

    fn number(&mut self, cursor: Cursor) -> NodeId {
        *self.numbers.entry(cursor).or_insert_with(|| {
            self.cursors.push(cursor);
            self.cursors.len() - 1
        })
    }

    fn origin(&self, node: NodeId) -> NodeId {
        self.origins.get(&node).copied().unwrap_or(node)
    }

    fn remake(&mut self, node: NodeId, changed: Node) -> Result<NodeId, Fault> {
        let (origin, fresh) = (self.origin(node), self.reader.nodes.len());
        let made = *self.made.entry((origin, changed.clone())).or_insert(fresh);
        if made == fresh {
            self.reader.nodes.to_mut().push(changed);
            self.origins.insert(made, origin);
        }
        self.reader.count_text(made).map(|()| made)
    }

    /// The first thing that `answer` finds in the cursor's node, or in one that follows it past
    /// questions that the engine may have left out.
    fn seek<T>(
        &mut self,
        state: &State,
        mut cursor: Cursor,
        answer: impl Fn(&mut Reader, NodeId) -> Result<Option<T>, Fault>,
    ) -> Result<Option<(T, Cursor)>, Fault> {
        for _ in 0..MAX_GAP {
            let respelt = memory::respelt(state, &self.reader.nodes[cursor.node], cursor.drift.spared);
            let node = respelt.map_or(Ok(cursor.node), |changed| self.remake(cursor.node, changed))?;
            if !memory::is_spared(state, &self.reader.nodes, node)
                && let Some(found) = answer(&mut self.reader, node)?
            {
                return Ok(Some((found, cursor)));
            }
            let Some((next, drift)) = moments::past(state, &self.reader.nodes[node], cursor.drift) else {
                break;
            };
            cursor = Cursor { drift, ..cursor.on_to(next) };
        }
        Ok(None)
    }

    fn next_move(&mut self, state: &State, cursor: Cursor) -> Result<(Move, Cursor), Fault> {
        let planned = self.seek(state, cursor, |reader, node| match reader.read_move(state, node) {
            Err(limit @ Fault::TooLarge(_)) => Err(limit),
            read => Ok(read.ok()),
        })?;
        if let Some(((mv, next), at)) = planned {
            return Ok((mv, at.on_to(next)));
        }
        let silent = moments::silent_move(state, cursor.drift).filter(|mv| state.is_legal(mv));
        match silent.zip(cursor.waiting()) {
            Some(waited) => Ok(waited),
            None => self.reader.read_move(state, cursor.node).map(|(mv, next)| (mv, cursor.on_to(next))),
        }
    }

    fn next_cursors(&mut self, state: &State, cursor: Cursor, steps: &[Step]) -> Result<Vec<Cursor>, Fault> {
        let is_new = moments::may_be_new(state);
        // The plan has a node for an order if there were two abilities to put in order.
        let enough = if is_new { 2 } else { steps.len() };
        let listed = self.seek(state, cursor, |reader, node| {
            let answers = reader.answers(state, node, steps)?;
            Ok((answers.iter().flatten().count() >= enough).then_some(answers))
        })?;
        let found: Option<Vec<Cursor>> = match listed {
            Some((answers, at)) => {
                answers.into_iter().map(|next| next.map(|next| at.on_to(next)).or(at.waiting())).collect()
            }
            None if is_new || cursor.drift.poorer && state.status() != Status::Chance => {
                let wait =
                    |step| Some(Cursor { drift: cursor.drift.after(state, step), ..cursor.waiting()? });
                steps.iter().map(wait).collect()
            }
            None if state.status() == Status::Chance && moments::is_mode(&self.reader.nodes[cursor.node]) => {
                let nodes = self.overtake(state, cursor.node, steps, MAX_OVERTAKEN)?;
                let moved =
                    |(nodes, at): (Vec<_>, _)| nodes.into_iter().map(|node| Cursor { node, ..at }).collect();
                nodes.zip(cursor.waiting()).map(moved)
            }
            None => None,
        };
        match found {
            Some(cursors) => Ok(cursors),
            None => Ok(self
                .reader
                .replies(state, cursor.node, steps)?
                .into_iter()
                .map(|next| cursor.on_to(next))
                .collect()),
        }
    }

    /// For each outcome of a chance that the plan has further on, the plan with that chance settled.
    fn overtake(
        &mut self,
        state: &State,
        node: NodeId,
        steps: &[Step],
        depth: u8,
    ) -> Result<Option<Vec<NodeId>>, Fault> {
        let here: Option<Vec<NodeId>> = self.reader.answers(state, node, steps)?.into_iter().collect();
        let model = self.reader.nodes[node].clone();
        if model == Node::Won {
            return Ok(Some(vec![node; steps.len()]));
        }
        if here.is_some() || depth == 0 {
            return Ok(here);
        }
        let mut settled = HashMap::new();
        for child in model.children() {
            let Some(nodes) = self.overtake(state, child, steps, depth - 1)? else { return Ok(None) };
            settled.insert(child, nodes);
        }
        let for_outcome = |index: usize| {
            let mut changed = model.clone();
            changed.renumber(|child| settled[&child][index]);
            self.remake(node, changed)
        };
        (0..steps.len()).map(for_outcome).collect::<Result<_, _>>().map(Some)
    }
}

impl Guide for Follower<'_> {
    fn moves(&mut self, lines: &[Line]) -> Result<Vec<(Move, NodeId)>, LineFault> {
        let follow = |(index, line): (usize, &Line)| {
            let found = self.next_move(&line.held.state, self.cursors[line.node]);
            found.map(|(mv, next)| (mv, self.number(next))).map_err(|fault| (index, fault))
        };
        lines.iter().enumerate().map(follow).collect()
    }

    fn replies(&mut self, state: &State, node: NodeId, steps: &[Step]) -> Result<Vec<NodeId>, Fault> {
        let cursors = self.next_cursors(state, self.cursors[node], steps)?;
        Ok(cursors.into_iter().map(|cursor| self.number(cursor)).collect())
    }

    fn concession(&mut self, held: &Held, node: NodeId) -> Result<Option<(u64, NodeId)>, Fault> {
        let cursor = self.cursors[node];
        let conceded = self.reader.concession(held, cursor.node)?;
        Ok(conceded.map(|(credits, next)| (credits, self.number(cursor.on_to(next)))))
    }

    fn identity(&self, node: NodeId) -> Option<NodeId> {
        Some(node)
    }
}
