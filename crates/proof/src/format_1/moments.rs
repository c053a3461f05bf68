//! The questions that only one of the two engines asks.

use super::memory;
use crate::Node;
use crate::file::NodeId;
use netmate_files::notation;
use netmate_rules::{Move, Prompt, State, Status, Step};

/// How a line has left the game that the plan was made for. Only such a line is given more room, so
/// that a plan with a step missing still fails.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Drift {
    /// The opponent has wasted part of a discount, so may have fewer credits and unrezzed ice.
    pub poorer: bool,
    /// The asker still has a program that the plan trashed.
    pub spared: bool,
}

impl Drift {
    /// After the opponent's answer to a new question.
    pub fn after(self, state: &State, step: &Step) -> Drift {
        let wasted = whole_discount(state).is_some_and(|mv| step.as_move() != Some(&mv));
        Drift { poorer: self.poorer || wasted, ..self }
    }
}

pub fn prompt(state: &State) -> Option<Prompt> {
    matches!(state.status(), Status::Decision(_)).then(|| state.prompt())
}

fn has_verb(text: &str, verbs: &[&str]) -> bool {
    text.split(' ').next().is_some_and(|verb| verbs.contains(&verb))
}

/// An ability whose "if" is false is now pending all the same, so there are more orders to choose.
pub fn may_be_new(state: &State) -> bool {
    matches!(prompt(state), Some(Prompt::TriggerOrder | Prompt::Interrupt(_) | Prompt::Discount(_)))
}

/// A mode that was chosen between two parts of an instruction is now chosen after both.
pub fn is_mode(node: &Node) -> bool {
    match node {
        Node::Move(text, _) => has_verb(text, &["choose"]),
        Node::Replies(replies) => replies.first().is_some_and(|reply| has_verb(&reply.0, &["choose"])),
        Node::Won | Node::Concede(..) => false,
    }
}

/// A total discount always went first on installing the ice.
fn whole_discount(state: &State) -> Option<Move> {
    let Some(Prompt::Discount(ice)) = prompt(state) else { return None };
    let cost = state.ice(state.server_of(ice)?).len().saturating_sub(1) as u64;
    Some(Move::Number(cost.min(state.choices().list.first()?.most)))
}

/// The asker's move at a question that the plan may have no node for.
pub fn silent_move(state: &State, drift: Drift) -> Option<Move> {
    match state.prompt() {
        Prompt::Discount(_) => whole_discount(state),
        Prompt::TriggerOrder | Prompt::Interrupt(_) => notation::unspoken(state),
        Prompt::JackOut => None,
        _ => notation::unspoken(state).filter(|_| drift.spared),
    }
}

/// The node after this one, if this can be for a question that is no longer asked.
pub fn past(state: &State, node: &Node, drift: Drift) -> Option<(NodeId, Drift)> {
    // There can be fewer candidates to access, and fewer abilities pending.
    let is_order = |text: &str| has_verb(text, &["access", "trigger"]);
    // An offer that cannot be paid for is no longer made.
    let is_declined = |text: &str| text == "pass" && !may_be_new(state);
    let next = match node {
        Node::Won => return None,
        // Its moment has gone with the question before it, so the plan must do without it.
        Node::Concede(_, next) => return Some((*next, Drift { poorer: true, ..drift })),
        Node::Move(text, next) if memory::picked_program(state, text).is_some() => {
            return Some((
                *next,
                Drift { spared: drift.spared || !memory::was_forced(state, text), ..drift },
            ));
        }
        Node::Move(text, next) => {
            let is_for_unrezzed_ice = drift.poorer
                && has_verb(text, &["boost", "break", "sub", "spend"])
                && !matches!(prompt(state), Some(Prompt::Window { .. }));
            (is_order(text) || is_declined(text) || is_for_unrezzed_ice).then_some(*next)?
        }
        Node::Replies(replies) => {
            let is_offer = drift.poorer || matches!(&replies[..], [(yes, _), _] if yes == "yes");
            let is_unasked = |text: &str| {
                is_order(text) || memory::was_forced(state, text) || is_offer && is_declined(text)
            };
            replies.iter().find(|reply| is_unasked(&reply.0))?.1
        }
    };
    Some((next, drift))
}
