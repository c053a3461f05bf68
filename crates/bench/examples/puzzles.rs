//! Finds the puzzles in seeded games, and writes them into a folder.
//!
//! `cargo run --release -p netmate-bench --example puzzles puzzles`
//!
//! A puzzle is a moment between actions, with every card outside the decks known, from which there is
//! a mate this turn and exactly one first move keeps it. The player's credits may be cut down.

use netmate_analysis::{Options, Verdict, solve};
use netmate_bench::games;
use netmate_cards::sets::Format;
use netmate_files::position::{Answer, Position};
use netmate_replays::View;
use netmate_rules::{Move, Side, State, Step};
use netmate_solver::{Settings, Solver};
use std::path::PathBuf;
use std::time::Duration;

const GRADES: [&str; 3] = ["Easy", "Medium", "Hard"];
const EACH_GRADE_AND_SIDE: usize = 5;
/// The grades are the easiest, middle and hardest of this many for each side.
const CANDIDATES: usize = 19;
/// A puzzle must be quick to judge, on any machine.
const MOST_NODES: u64 = 15_000;

struct Puzzle {
    position: Position,
    seed: u64,
    difficulty: usize,
}

fn limited_solver(state: &State) -> Solver {
    Solver::new(state, Settings { nodes: MOST_NODES, time: Duration::MAX, ..Settings::default() })
}

fn wins(state: &State, solver: &Solver) -> Option<bool> {
    solver.wins(std::slice::from_ref(state)).ok()
}

/// A quick test, within a count of nodes, before the full answer is asked for.
fn has_one_way_in(position: &Position) -> Option<bool> {
    let mut state = position.start().ok()?;
    let solver = limited_solver(&state);
    let (pass, mut winning) = (Step::Move(Move::Pass), 0);
    while winning < 2 && wins(&state, &solver)? {
        for step in state.choices().moves().map(Step::Move).filter(|step| *step != pass) {
            let own = state.status() == netmate_rules::Status::Decision(position.side);
            winning += usize::from(own && winning < 2 && wins(&state.after(&step), &solver)?);
        }
        if !state.is_legal(&Move::Pass) {
            break;
        }
        state.take(&pass);
    }
    Some(winning == 1)
}

fn is_mate(position: &Position) -> bool {
    position.start().is_ok_and(|state| wins(&state, &limited_solver(&state)) == Some(true))
}

/// Most wins in play have credits to spare, and so many ways in. Taking the spare away leaves one.
fn puzzle(seed: u64, state: &State) -> Option<Puzzle> {
    let position = games::position(state, View::Open);
    let with = |credits| {
        let mut poorer = position.clone();
        poorer.setup.players[position.side].credits = credits;
        poorer
    };
    let enough = (0..=state.credits(position.side)).rev().take_while(|&credits| is_mate(&with(credits)));
    enough.collect::<Vec<u64>>().into_iter().rev().take(3).find_map(|credits| judge(seed, with(credits)))
}

fn judge(seed: u64, position: Position) -> Option<Puzzle> {
    has_one_way_in(&position).filter(|&unique| unique)?;
    let mut options = Options::default();
    (options.all, options.threads) = (true, 1);
    let solved = solve(&position, &options).ok()?;
    let first_moves = solved.answer.first_moves.as_ref()?;
    let count = |verdict| first_moves.iter().filter(|first| first.verdict == verdict).count();
    let uses_card = |step: &&Step| {
        matches!(step, Step::Move(Move::Play(_) | Move::Install { .. } | Move::Use { .. } | Move::Rez(_)))
    };
    let difficulty = 2 * solved.answer.line.len()
        + 2 * solved.steps.iter().filter(uses_card).count()
        + first_moves.len() / 8;
    // Cutting the credits down makes "gain a credit first" the commonest key, and the dullest.
    let key = first_moves.iter().find(|first| first.verdict == Verdict::Mate)?;
    let worth_finding = key.notation != "credit" && solved.answer.line.len() > 1;
    (count(Verdict::Mate) == 1 && count(Verdict::Unknown) == 0 && worth_finding).then_some(Puzzle {
        position,
        seed,
        difficulty,
    })
}

/// A position file cannot hold a lingering effect.
fn is_candidate(state: &State) -> bool {
    state.clicks(state.turn()) > 1 && state.lingering().next().is_none() && games::is_critical(state)
}

fn find(side: Side) -> Vec<Puzzle> {
    let of_game = |seed| {
        let states = games::before_actions(Format::Startup, seed);
        // Wins come late in a game.
        let candidates = states.iter().rev().filter(|state| state.turn() == side && is_candidate(state));
        candidates.take(12).filter_map(|state| puzzle(seed, state)).max_by_key(|puzzle| puzzle.difficulty)
    };
    let report =
        |puzzle: &Puzzle| eprintln!("{side}: game {}, difficulty {}", puzzle.seed, puzzle.difficulty);
    let mut found: Vec<Puzzle> = (1000..).filter_map(of_game).inspect(report).take(CANDIDATES).collect();
    found.sort_by_key(|puzzle| puzzle.difficulty);
    found
}

fn main() -> std::io::Result<()> {
    let folder = PathBuf::from(std::env::args().nth(1).unwrap_or("puzzles".into()));
    std::fs::create_dir_all(&folder)?;
    let found = std::thread::scope(|scope| {
        Side::BOTH
            .map(|side| scope.spawn(move || find(side)))
            .map(|search| search.join().expect("the search does not panic"))
    });
    let mut number = 0;
    for (index, grade) in GRADES.iter().enumerate() {
        let first = index * (CANDIDATES - EACH_GRADE_AND_SIDE) / (GRADES.len() - 1);
        for puzzle in (first..first + EACH_GRADE_AND_SIDE).flat_map(|rank| [&found[1][rank], &found[0][rank]])
        {
            number += 1;
            let (mut position, side) = (puzzle.position.clone(), puzzle.position.side);
            let identity = position.setup.players[side]
                .identity
                .as_ref()
                .map(|card| netmate_cards::pool().def(card.face).title);
            let name = identity.and_then(|title| title.split(':').next()).unwrap_or_default();
            position.title = Some(format!("{name} to win"));
            position.notes = Some(format!(
                "{grade}. The {side} wins this turn, with only one first move. After seeded game {}.",
                puzzle.seed
            ));
            position.answer = Some(Answer { mate: Some(true), odds: None });
            let file = format!("{number:02}-{grade}-{side}.toml").to_lowercase();
            std::fs::write(folder.join(file), position.to_toml())?;
        }
    }
    Ok(())
}
