//! Checks a plan as it is asked for: the walk of a proof, with nothing spelt out or kept.

use crate::guard::Guard;
use crate::sharing::{Draft, share};
use crate::walk::{Cues, Walk};
use crate::write::{Policy, Scribe};
use crate::{Failure, Fault, MAX_STEPS, Node};
use netmate_rules::State;

/// A generous figure for what the walk and its notes keep of one step.
const BYTES_PER_STEP: usize = 512;

/// Succeeds if `policy` wins from all of `starts`, which the asker cannot tell apart.
///
/// `policy` is as for [`crate::write`]. The lemmas are used wherever their guards hold.
pub fn check(
    starts: &[State],
    cues: Cues,
    policy: Policy,
    memory: usize,
    interrupted: &dyn Fn() -> bool,
) -> Result<(), Box<Failure>> {
    let guard = Guard::of(&starts[0]);
    let scribe = Scribe::new(policy, starts.len(), Some(&guard), |_, _| String::new());
    let max_steps = MAX_STEPS.min((memory / 2 / BYTES_PER_STEP) as u64);
    let mut walk = Walk::new(starts, scribe, Some(&guard), max_steps, interrupted);
    (walk.cues, walk.max_held_bytes) = (cues, walk.max_held_bytes.min(memory / 2));
    walk.run()?;
    // The walk stops at a situation that has come up before, which is no win if it led to itself.
    let mut drafts = walk.guide.drafts;
    let root = drafts.len();
    drafts.push(Draft::Node(Node::Replies((0..starts.len()).map(|node| (String::new(), node)).collect())));
    share(drafts, root).map(drop).ok_or_else(|| Failure::overall(Fault::Loops))
}
