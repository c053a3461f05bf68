use super::*;
use fastrand::Rng;
use netmate_cards::random::{self, Cards, Decks};
use netmate_proof::{Fault, Node};
use netmate_rules::{Prompt, Side, Status};
use std::time::Instant;

/// Moments of a random game, with the asker given match point: two clicks from the end of their
/// turn and, for the Corp, one click from the end of the Runner's.
fn endgames(seed: u64) -> Vec<Position> {
    let mut rng = Rng::with_seed(seed);
    let cards = if seed.is_multiple_of(2) { Cards::Gateway } else { Cards::Supported };
    let (asker, setup) = (Side::BOTH[rng.usize(..2)], random::opening(&mut rng, cards, Decks::Unknown));
    let mut state = setup.start(netmate_cards::pool(), asker, None).unwrap();
    let (mut found, clicks_against) = (Vec::new(), u64::from(asker == Side::Corp));
    for _ in 0..400 {
        let acts =
            state.status() == Status::Decision(state.turn()) && matches!(state.prompt(), Prompt::Action);
        if acts && state.clicks(state.turn()) == if state.turn() == asker { 2 } else { clicks_against } {
            let mut position = Position::new(state.snapshot());
            position.setup.players[asker].points += state.points_to_win() - 1 - state.points(asker);
            position.side = asker;
            // A whole turn with a hidden deck to draw from takes too long to refute.
            position.setup.players[asker].next_clicks = -2;
            found.push(position);
        }
        let Some(step) = random::step(&mut rng, &state) else { break };
        state.take(&step);
    }
    found
}

#[test]
fn mates_in_random_games_verify() {
    let games = std::env::var("NETMATE_GAMES").map_or(30, |games| games.parse().unwrap());
    let (mut mates, mut branching) = (0, 0);
    for position in (0..games).flat_map(endgames) {
        let start = position.start().unwrap();
        if Solver::new(&start, Settings { nodes: 20_000, ..Settings::default() }).wins(&[start]) == Ok(true) {
            let proof = proof_that_holds(&position, Lemmas::IfLarge);
            mates += 1;
            branching += u32::from(proof.nodes.iter().any(|node| matches!(node, Node::Replies(_))));
        }
    }
    println!("{mates} mates, {branching} with replies");
    assert!(mates >= 20 && branching >= 5);
}

#[test]
fn there_is_no_proof_without_a_mate() {
    let (mut position, _) = stored("idle-trigger");
    position.setup.players[Side::Runner].credits = 0;
    assert_eq!(prove(&position, Lemmas::IfLarge).unwrap_err().fault, Fault::NoMove);
}

#[test]
#[ignore = "needs ../shared"]
fn shared_mates_yield_proofs_that_verify() {
    let folders = std::fs::read_dir("../../../shared/cases").unwrap();
    let (mut mates, mut largest, mut slowest) = (0, (0, PathBuf::new()), Default::default());
    for path in folders.flat_map(|folder| boards_in(&folder.unwrap().path())) {
        let position = open(&path);
        if position.answer.as_ref().is_some_and(|answer| answer.mate == Some(true)) {
            let began = Instant::now();
            let bytes = proof_that_holds(&position, Lemmas::IfLarge).to_json().len();
            slowest = (began.elapsed(), path.clone()).max(slowest);
            (mates, largest) = (mates + 1, largest.max((bytes, path)));
        }
    }
    println!("{mates} mates; largest in bytes {largest:?}; slowest {slowest:?}");
    assert!(mates >= 30);
}
