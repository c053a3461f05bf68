//! The room that is given to plans of netmate 0.1 lets no false one through.

use super::*;
use fastrand::Rng;
use netmate_proof::{Fault, Node};
use netmate_rules::Side;

#[test]
fn format_2_is_given_no_room() {
    let names = [
        "discount",
        "discount-opponent",
        "idle-trigger",
        "idle-trigger-opponent",
        "memory",
        "memory-forced-opponent",
        "memory-opponent",
        "memory-spared",
        "mode-before-chance",
        "mode-before-chance-asker",
        "unpayable-offer-opponent",
    ];
    for name in names {
        let (position, proof) = stored_in(1, name);
        assert!(check(&position, &Proof { format: 2, ..proof }).is_err(), "{name}");
    }
}

#[test]
fn a_spoilt_move_or_an_early_claim_fails_at_its_node() {
    for (name, position, proof) in samples(1).into_iter().filter(|sample| sample.2.nodes.len() < 100) {
        for (id, node) in proof.nodes.iter().enumerate() {
            // Such a node may be for a question that is not asked.
            let Node::Move(text, next) = node else { continue };
            if ["pick", "trigger", "access"].iter().any(|verb| text.starts_with(verb)) {
                continue;
            }
            for spoilt in [Node::Move("nonsense".into(), *next), Node::Won] {
                let mut changed = proof.clone();
                changed.nodes[id] = spoilt;
                let failure = check(&position, &changed).expect_err(&format!("{name}, node {id}"));
                assert!(
                    failure.node <= id && !matches!(failure.fault, Fault::TooLarge(_)),
                    "{name}: {failure:?}"
                );
            }
        }
    }
}

#[test]
fn no_plan_holds_where_there_is_no_mate() {
    let (mut rng, mut refuted) = (Rng::with_seed(1), 0);
    for (name, mut position, proof) in samples(1).into_iter().filter(|sample| sample.2.nodes.len() < 50) {
        position.setup.players[position.side].points -= 1;
        position.setup.players[position.side.other()].credits += 1;
        position.setup.players[Side::Corp].credits += rng.u64(..2);
        let start = position.start().unwrap();
        if Solver::new(&start, Settings::default()).wins(&[start]) != Ok(false) {
            continue;
        }
        refuted += 1;
        for _ in 0..20 {
            let mut changed = proof.clone();
            let (id, count) = (rng.usize(..proof.nodes.len()), proof.nodes.len());
            match &mut changed.nodes[id] {
                Node::Move(_, next) | Node::Concede(_, next) => *next = rng.usize(id + 1..count),
                Node::Replies(replies) => drop(replies.remove(rng.usize(..replies.len()))),
                Node::Won => {}
            }
            assert!(check(&position, &changed).is_err(), "{name}\n{}", changed.to_json());
        }
    }
    assert!(refuted >= 8, "{refuted}");
}

#[test]
fn a_plan_that_trashed_a_program_it_could_spare_does_not_win_by_that() {
    let position = position(
        r#"
        turn = "runner"
        runner = { clicks = 1, points = 5, credits = 1, rig = ["Corroder", "Mayfly", "Mayfly", "Rising Tide"] }
        corp.remote = [{ root = ["Offworld Office"], ice = [{ card = "Ice Wall", advancement = 1 }] }]
        "#,
    );
    // Rising Tide has strength for each fracter in the heap.
    let file = r#"{"netmate_proof":1,"side":"runner","within":1,"nodes":[
        {"move":["pick Corroder",1]},{"move":["pick Mayfly@rig1",2]},{"move":["run s1",3]},
        {"move":["break 1 with Rising Tide",4]},{"move":["continue",5]},"won"]}"#;
    assert!(check(&position, &Proof::read("p", file.as_bytes()).unwrap()).is_err());
}
