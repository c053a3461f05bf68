//! No file may prove a mate on a board that has none.

#![no_main]

use netmate_files::position::{self, Position};
use netmate_fuzz::accepted;
use netmate_proof::{Proof, verify};
use std::sync::LazyLock;

/// A board of one of the seed proofs, but with a grip too small to survive the wrong guess.
static NO_MATE: LazyLock<Position> = LazyLock::new(|| {
    let text = "turn = 'runner'
        runner.points = 5
        corp.unseen = ['Offworld Office', 'Urtica Cipher']
        corp.remote = [{ root = ['?'] }, { root = ['?'] }]";
    position::read("board", text.as_bytes()).unwrap()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(proof) = accepted(Proof::read("fuzz", bytes)) else { return };
    assert_eq!(Proof::read("copy", proof.to_json().as_bytes()).ok().as_ref(), Some(&proof));
    assert!(verify(&NO_MATE.start().unwrap(), &proof, &|| false).is_err());
});
