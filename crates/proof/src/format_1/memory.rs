//! Trashing down to the memory limit. Any programs could go, one at a time. Now they go together,
//! and none that could be spared.

use super::moments::prompt;
use crate::Node;
use crate::file::NodeId;
use netmate_rules::{CardDef, CardId, Flags, Prompt, State, Types, Zone};

fn is_asked(state: &State) -> bool {
    matches!(prompt(state), Some(Prompt::FreeMemory))
}

fn is_picked(state: &State, id: CardId) -> bool {
    state.card(id).is(Flags::PICKED)
}

pub fn picked_program(state: &State, text: &str) -> Option<&'static CardDef> {
    let title = text.strip_prefix("pick ")?.split('@').next()?;
    Some(state.pool().def(state.pool().titled(title)?)).filter(|def| def.is(Types::PROGRAM))
}

/// Whether the engine can have taken this pick as the only one.
pub fn was_forced(state: &State, text: &str) -> bool {
    picked_program(state, text).is_some_and(|def| {
        state.zone(Zone::Rig).iter().all(|&id| state.def(id).title != def.title || is_picked(state, id))
    })
}

/// Whether the node is the asker's pick of a program that their next picks make needless.
pub fn is_spared(state: &State, nodes: &[Node], node: NodeId) -> bool {
    if !is_asked(state) {
        return false;
    }
    let pick = |node: NodeId| match &nodes[node] {
        Node::Move(text, next) => Some((picked_program(state, text)?.memory.unwrap_or(0), *next)),
        _ => None,
    };
    let rig = state.zone(Zone::Rig);
    let freed: u64 =
        rig.iter().filter(|&&id| is_picked(state, id)).filter_map(|&id| state.def(id).memory).sum();
    let owed = state.memory_used().saturating_sub(state.memory_limit() + freed);
    let sizes = std::iter::successors(pick(node), |&(_, next)| pick(next)).take(rig.len()).map(|pick| pick.0);
    let (mut first, mut total) = (None, 0);
    for size in sizes {
        total += size;
        let first = *first.get_or_insert(size);
        if total >= owed {
            return total - first >= owed;
        }
    }
    false
}

/// The node with its places in the rig counted as they are now, past the programs that are picked
/// and not yet trashed, and any that were `spared`.
pub fn respelt(state: &State, node: &Node, spared: bool) -> Option<Node> {
    if !spared && !is_asked(state) {
        return None;
    }
    let is_left = |id: CardId| {
        std::iter::successors(Some(id), |&id| state.card(id).host.get()).all(|id| !is_picked(state, id))
    };
    let left: Vec<(usize, &CardId)> =
        (1..).zip(state.zone(Zone::Rig)).filter(|&(_, &id)| is_left(id)).collect();
    let moved = |text: &str| {
        let (start, rest) = text.split_once("@rig")?;
        let (number, end) = rest.split_at(rest.find(' ').unwrap_or(rest.len()));
        let onward = left.get(number.parse::<usize>().ok()?.checked_sub(1)?..)?;
        let (place, _) = onward.iter().find(|&&(_, &id)| start.ends_with(state.def(id).title))?;
        Some(format!("{start}@rig{place}{end}"))
    };
    let respell = |text: &String| moved(text).unwrap_or_else(|| text.clone());
    match node {
        Node::Move(text, next) => Some(Node::Move(respell(text), *next)),
        Node::Replies(replies) => {
            Some(Node::Replies(replies.iter().map(|(text, next)| (respell(text), *next)).collect()))
        }
        Node::Won | Node::Concede(..) => None,
    }
}
