//! The bounds must keep every step of a line that wins against an idle opponent.
//!
//! Random play finds lines that a search of random boards seldom needs. Each is made a narrow win,
//! by asking for just the points that it reached.

use crate::boards::{Maker, hide_some};
use crate::{seeds, settings};
use fastrand::Rng;
use netmate_cards::pool;
use netmate_files::notation;
use netmate_files::position::Position;
use netmate_rules::meaning::Part::*;
use netmate_rules::*;
use netmate_solver::{Settings, Shortcuts, Solver};

const LINES_FOR_EACH_BOARD: usize = 12;
const MOST_STEPS: usize = 400;

/// Those that can bring a win nearer other than by credits, and a few of each type that cannot.
fn lively_cards() -> Vec<Face> {
    let helpful =
        CorpClicks | RunnerClicks | Advancement | Requirement | Tags | Run | HqAccesses | RdAccesses;
    let moved = Hq | Rd | Archives | Grip | Stack | Heap | CorpScore | RunnerScore;
    let is_lively = |def: &CardDef| {
        def.units().iter().any(|unit| !unit.footprint().writes().is_disjoint(helpful | moved))
    };
    let cards = pool().cards().filter(|card| card.1.supported);
    cards.filter(|(face, def)| is_lively(def) || face.0 % 8 == 0).map(|card| card.0).collect()
}

fn board(seed: u64, side: Side, cards: &[Face]) -> Position {
    let mut maker = Maker::with_cards(seed, cards.to_vec());
    loop {
        let clicks = maker.rng.u64(1..=3);
        let mut setup = maker.setup(side, clicks);
        setup.players[side].hand.extend(maker.pile(1..=2, side, !Types::IDENTITY));
        setup.players[side].credits = 30;
        setup.players[Side::Corp].deck.extend(maker.pile(2..=5, Side::Corp, !Types::IDENTITY));
        if side == Side::Runner {
            setup
                .servers
                .iter_mut()
                .filter(|_| !seed.is_multiple_of(4))
                .for_each(|server| server.ice.clear());
        }
        if seed.is_multiple_of(3) {
            hide_some(&mut maker.rng, &mut setup, side);
        }
        setup.players[side.other()].points = 0;
        setup.points_to_win = 30;
        let mut position = Position::new(setup);
        position.within = 1 + u32::from(seed.is_multiple_of(16));
        if position.start().is_ok() {
            return position;
        }
    }
}

fn eagerness(state: &State, mv: &Move) -> u32 {
    match *mv {
        Move::Score(_) | Move::Steal | Move::Break { .. } => 40,
        Move::Advance(card) if state.def(card).is(Types::AGENDA) => 20,
        Move::Play(_) | Move::Use { .. } | Move::Rez(_) | Move::Pick(_) => 12,
        Move::Run(_) | Move::Draw | Move::Pass => 6,
        Move::JackOut | Move::Credit | Move::Purge => 1,
        _ => 3,
    }
}

/// `None` where an idle opponent would have something to think about.
fn next_step(rng: &mut Rng, state: &State) -> Option<Step> {
    let Status::Decision(side) = state.status() else { return rng.choice(state.chances()).map(Step::Luck) };
    let choices = state.choices();
    if side == state.asker() {
        let keenest =
            choices.list.iter().max_by_key(|choice| rng.u32(..=100 * eagerness(state, &choice.first)))?;
        let amount = if rng.bool() { keenest.most } else { keenest.least() };
        return Some(Step::Move(keenest.first.with_amount(amount)));
    }
    if matches!(state.prompt(), Prompt::Trace { .. }) && side == Side::Runner {
        return None;
    }
    let idle = [Move::Pass, Move::Credit].into_iter().find(|mv| choices.contains(mv));
    let reorders = |mv: &Move| mv.subject().is_some_and(|card| state.card(card).zone.is_deck());
    idle.or_else(|| Some(choices.list.first()?.first.clone()).filter(|mv| !reorders(mv))).map(Step::Move)
}

fn has_won(state: &State) -> bool {
    matches!(state.status(), Status::Over(Outcome::Won(side, _)) if side == state.asker())
}

/// A line, and the most points that the asker had in it.
fn play(rng: &mut Rng, mut state: State) -> (Vec<Step>, i64) {
    let (mut line, mut points) = (Vec::new(), state.points(state.asker()));
    while !matches!(state.status(), Status::Over(_)) && line.len() < MOST_STEPS {
        let Some(step) = next_step(rng, &state) else { break };
        state.take(&step);
        line.push(step);
        points = points.max(state.points(state.asker()));
    }
    (line, points)
}

/// Says whether the line wins.
fn check(position: &Position, line: &[Step]) -> bool {
    let Ok(mut state) = position.start() else { return false };
    let mut passed = Vec::new();
    for step in line {
        if matches!(state.status(), Status::Over(_)) {
            break;
        }
        passed.push((state.clone(), step));
        state.take(step);
    }
    if !has_won(&state) || passed.is_empty() {
        return false;
    }
    let (solver, mut written) = (
        Solver::new(
            &passed[0].0,
            Settings {
                unguarded: crate::unguarded(),
                ..settings(Shortcuts::BOUNDS | Shortcuts::MIDWAY, u64::MAX)
            },
        ),
        Vec::new(),
    );
    for (before, step) in &passed {
        written.push(notation::write(before, step));
        let is_kept = !before.is_between_actions() && before.work_ahead().is_none()
            || solver.hopeful_steps(before).is_ok_and(|steps| steps.contains(step));
        assert!(
            is_kept,
            "the last of {written:?} is dropped from a line of {} steps\n{}",
            passed.len(),
            position.to_toml()
        );
    }
    true
}

fn winning_lines_are_kept(side: Side, boards: u64) {
    let (cards, mut wins) = (lively_cards(), 0);
    for seed in seeds(boards) {
        let (position, rng) = (board(seed, side, &cards), &mut Rng::with_seed(seed));
        let start = position.start().unwrap();
        for _ in 0..LINES_FOR_EACH_BOARD {
            let (line, points) = play(rng, start.clone());
            let mut narrow = position.clone();
            if points > start.points(side) {
                narrow.setup.points_to_win = points;
            }
            wins += u64::from(check(&narrow, &line));
        }
    }
    println!("{wins} winning lines");
    assert!(wins >= boards, "too few to mean anything: {wins}");
}

#[test]
fn for_the_corp() {
    winning_lines_are_kept(Side::Corp, 1500);
}

#[test]
fn for_the_runner() {
    winning_lines_are_kept(Side::Runner, 1500);
}
