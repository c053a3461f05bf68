//! The proof file.

use netmate_files::input::{self, InputError};
use netmate_files::position::MAX_WITHIN;
use netmate_rules::Side;
use serde::{Deserialize, Serialize};

/// The format that is written, and the newest that is read.
pub const FORMAT: u64 = 2;
/// The largest proof file.
pub const MAX_BYTES: u64 = 64 << 20;

/// An index into [`Proof::nodes`].
pub(crate) type NodeId = usize;

/// What happens at one moment of the game. Steps are in move notation.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Node {
    Won,
    /// The asker's.
    Move(String, NodeId),
    /// The opponent's moves, or the outcomes of chance.
    Replies(Vec<(String, NodeId)>),
    /// Play goes on as if the opponent had this many credits more.
    Concede(u64, NodeId),
}

impl Node {
    pub(crate) fn children(&self) -> Vec<NodeId> {
        match self {
            Node::Won => Vec::new(),
            Node::Move(_, next) | Node::Concede(_, next) => vec![*next],
            Node::Replies(replies) => replies.iter().map(|reply| reply.1).collect(),
        }
    }

    pub(crate) fn renumber(&mut self, new: impl Fn(NodeId) -> NodeId) {
        match self {
            Node::Won => {}
            Node::Move(_, next) | Node::Concede(_, next) => *next = new(*next),
            Node::Replies(replies) => replies.iter_mut().for_each(|reply| reply.1 = new(reply.1)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lemma {
    Poorer,
    Thrift,
}

impl std::fmt::Display for Lemma {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Lemma::Poorer => "\"poorer\": the opponent is no better off with fewer credits",
            Lemma::Thrift => "\"thrift\": the opponent gains nothing by a wasted boost, break or bid",
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// Says at which moments the plan has nodes.
    pub format: u64,
    pub side: Side,
    pub within: u32,
    pub lemmas: Vec<Lemma>,
    /// Play begins at the first, and each leads only to later ones.
    pub nodes: Vec<Node>,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Side", rename_all = "lowercase")]
enum SideName {
    Corp,
    Runner,
}

/// All that every format, present or future, has.
#[derive(Deserialize)]
struct Head {
    netmate_proof: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    netmate_proof: u64,
    #[serde(with = "SideName")]
    side: Side,
    within: u32,
    #[serde(default)]
    lemmas: Vec<Lemma>,
    nodes: Vec<Node>,
}

impl Proof {
    /// Errors call the file `name`.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Proof, InputError> {
        let text = input::decode_within(name, bytes, MAX_BYTES)?;
        let explain = |error| no_proof(name, &text, &error);
        let format = serde_json::from_str::<Head>(&text).map_err(explain)?.netmate_proof;
        if !(1..=FORMAT).contains(&format) {
            let cause =
                format!("this proof is in format {format}, and this netmate reads formats 1 to {FORMAT}");
            return Err(InputError::new(name, cause).with_fix("check it with a newer netmate"));
        }
        let Contents { side, within, lemmas, nodes, .. } = serde_json::from_str(&text).map_err(explain)?;
        let proof = Proof { format, side, within, lemmas, nodes };
        proof.flaw().map_or(Ok(proof), |cause| Err(InputError::new(name, cause)))
    }

    /// What keeps this from being a finite plan, on any board.
    pub(crate) fn flaw(&self) -> Option<String> {
        if !(1..=MAX_WITHIN).contains(&self.within) {
            return Some(format!("`within` is from 1 to {MAX_WITHIN}, not {}", self.within));
        }
        if self.nodes.is_empty() {
            return Some("the proof has no nodes".into());
        }
        self.nodes.iter().enumerate().find_map(|(id, node)| {
            let next = node.children().into_iter().find(|&next| next <= id || next >= self.nodes.len())?;
            let why = if next <= id { "is not a later one: a plan cannot loop" } else { "does not exist" };
            Some(format!("node {id} leads to node {next}, which {why}"))
        })
    }

    /// The file, with node `n` on line `n + 2`.
    pub fn to_json(&self) -> String {
        fn json(value: &impl Serialize) -> String {
            serde_json::to_string(value).expect("text and numbers are always JSON")
        }
        let (side, within, lemmas) = (self.side, self.within, self.lemmas.clone());
        let head = json(&Contents { netmate_proof: self.format, side, within, lemmas, nodes: Vec::new() });
        let nodes: Vec<String> = self.nodes.iter().map(json).collect();
        format!("{}\n{}\n]}}\n", head.trim_end_matches([']', '}']), nodes.join(",\n"))
    }
}

fn no_proof(name: &str, text: &str, error: &serde_json::Error) -> InputError {
    let earlier = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let at = earlier.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let cause = error.to_string();
    let cause: String = cause.split(" at line ").next().unwrap_or_default().chars().take(200).collect();
    InputError::new(name, format!("this is not a netmate proof: {cause}"))
        .at(text, at..at + 1)
        .with_fix("`netmate solve FILE --proof PROOF` writes one")
}
