//! Checks a proof: the walk, guided by the proof's nodes.

use crate::format_1::Follower;
use crate::guard::Guard;
use crate::reader::Reader;
use crate::walk::Walk;
use crate::{Failure, Fault, Lemma, MAX_STEPS, Proof};
use netmate_rules::State;

/// Plays the proof from `start`, which is the position with the proof's own question. If the proof
/// holds, returns how many steps were played.
pub fn verify(start: &State, proof: &Proof, interrupted: &dyn Fn() -> bool) -> Result<u64, Box<Failure>> {
    let fits = start.asker() == proof.side && start.turns_left().is_some_and(|left| left <= proof.within);
    if let Some(flaw) = proof.flaw().or_else(|| (!fits).then(|| "the proof is for another question".into())) {
        return Err(Failure::overall(Fault::Malformed(flaw)));
    }
    let guard = Guard::of(start);
    let thrift = proof.lemmas.contains(&Lemma::Thrift).then_some(&guard);
    let reader = Reader::new(proof, &guard);
    if proof.format == 1 {
        let mut walk =
            Walk::new(std::slice::from_ref(start), Follower::new(reader), thrift, MAX_STEPS, interrupted);
        return walk.run().map(|()| walk.steps).map_err(|failure| walk.guide.locate(failure));
    }
    let mut walk = Walk::new(std::slice::from_ref(start), reader, thrift, MAX_STEPS, interrupted);
    walk.run().map(|()| walk.steps)
}
