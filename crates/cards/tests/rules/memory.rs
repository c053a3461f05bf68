//! Trashing down to the memory limit (step_checkpoint_card_restrictions).

use crate::table::*;
use fastrand::Rng;
use netmate_cards::builder::{Types, card};
use netmate_rules::{CardDef, CardSetup, Pool, Printed, Prompt, Setup, State};
use std::collections::BTreeSet;

#[test]
fn no_program_is_trashed_that_could_be_spared() {
    let t = runner_turn(r#"runner.rig = ["Rising Tide", "Corsair", "2x Azimat"]"#);
    assert_eq!(t.then("pick rig3").titles(Heap), ["Azimat"]);
    assert_eq!(t.then("pick Corsair").titles(Heap), ["Corsair", "Rising Tide"]);
}

#[test]
fn losing_memory_in_a_run_trashes_programs_at_once() {
    let mut t = facing("Ansel 1.0", r#"runner.rig = ["T400 Memory Diamond", "Corroder", "2x Azimat"]"#);
    t.begin("run hq; pick T400 Memory Diamond");
    assert_eq!((t.decider(), t.legal().len()), (Some(Runner), 3));
    assert_eq!(t.play("pick Corroder").memory_used(), 4);
}

/// Each set is a bit for each program.
fn sets_offered(state: &State, found: &mut BTreeSet<u32>) {
    if matches!(state.prompt(), Prompt::FreeMemory) {
        state.each_step(|step| {
            sets_offered(&state.after(&step), found);
            true
        });
    } else {
        found.insert(state.zone(Heap).iter().map(|id| 1 << id.index()).sum());
    }
}

#[test]
fn the_sets_that_can_be_trashed_are_those_that_brute_force_finds() {
    const LIMIT: u64 = 4;
    let program = |memory| CardDef {
        printed: Printed {
            side: Some(Runner),
            kind: Types::PROGRAM,
            memory: Some(memory),
            ..Printed::default()
        },
        ..*card("").0
    };
    let pool: &Pool = Box::leak(Box::new(Pool::new((0..5).map(program))));
    let faces: Vec<_> = pool.cards().map(|(face, _)| face).collect();
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let sizes: Vec<usize> = (0..rng.usize(2..7)).map(|_| rng.usize(..faces.len())).collect();
        let fits_without = |set: u32| {
            let kept = sizes.iter().enumerate().filter(|(index, _)| set >> index & 1 == 0);
            kept.map(|(_, &size)| size as u64).sum::<u64>() <= LIMIT
        };
        let can_spare =
            |set: u32| (0..sizes.len()).any(|index| set >> index & 1 == 1 && fits_without(set ^ 1 << index));
        let wanted: BTreeSet<_> =
            (0..1 << sizes.len()).filter(|&set| fits_without(set) && !can_spare(set)).collect();
        let setup = Setup {
            rig: sizes.iter().map(|&size| CardSetup::new(faces[size])).collect(),
            ..Setup::new(Runner)
        };
        let mut found = BTreeSet::new();
        sets_offered(&setup.start(pool, Runner, None).unwrap(), &mut found);
        assert_eq!(found, wanted, "{sizes:?}");
    }
}
