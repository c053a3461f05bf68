//! Turns the nodes as they were noted into a list in which equal plans are one node.

use crate::Node;
use crate::file::NodeId;
use std::collections::HashMap;

pub enum Draft {
    Node(Node),
    Same(NodeId),
}

/// The plan from the draft `root`, each node before those that it leads to. `None` if it loops.
pub fn share(mut drafts: Vec<Draft>, root: NodeId) -> Option<Vec<Node>> {
    let mut distinct = HashMap::<Node, NodeId>::new();
    let mut numbers: Vec<Option<NodeId>> = vec![None; drafts.len()];
    let mut begun = vec![false; drafts.len()];
    let mut stack = vec![(root, false)];
    while let Some((id, children_done)) = stack.pop() {
        if children_done {
            let number = |child: NodeId| numbers[child].expect("children are numbered first");
            numbers[id] = Some(match std::mem::replace(&mut drafts[id], Draft::Same(id)) {
                Draft::Same(earlier) => number(earlier),
                Draft::Node(mut node) => {
                    node.renumber(number);
                    let fresh = distinct.len();
                    *distinct.entry(node).or_insert(fresh)
                }
            });
        } else if numbers[id].is_none() {
            if std::mem::replace(&mut begun[id], true) {
                return None;
            }
            stack.push((id, true));
            match &drafts[id] {
                Draft::Same(earlier) => stack.push((*earlier, false)),
                Draft::Node(node) => stack.extend(node.children().into_iter().map(|child| (child, false))),
            }
        }
    }
    let last = distinct.len() - 1;
    let mut nodes = vec![Node::Won; distinct.len()];
    for (mut node, number) in distinct {
        node.renumber(|child| last - child);
        nodes[last - number] = node;
    }
    Some(nodes)
}
