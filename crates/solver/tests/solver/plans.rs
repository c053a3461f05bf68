//! On real boards, good plans are found, and win as often as `low` says.

use crate::{read, seeds, settings};
use fastrand::Rng;
use netmate_bench::games;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::key::Key;
use netmate_rules::{CardId, Counter, Face, Luck, Move, Outcome, Prompt, Side, State, Status, Step, Witness};
use netmate_solver::{Odds, Plan, Shortcuts, Solver};
use std::collections::HashMap;

const GAMES: u64 = 150;

/// The face of each `?`, by its name.
struct Deal(HashMap<u64, Face>);

fn draw<T>(rng: &mut Rng, mut lots: Vec<(T, f64)>) -> T {
    let mut lot = rng.f64() * lots.iter().map(|entry| entry.1).sum::<f64>();
    let index = lots.iter().position(|entry| (lot -= entry.1, lot <= 0.0).1);
    lots.swap_remove(index.unwrap_or(0)).0
}

impl Deal {
    fn random(rng: &mut Rng, start: &State) -> Deal {
        let (mut state, mut faces) = (start.clone(), HashMap::new());
        while let Some(card) = { state.unknowns().next() } {
            let weights =
                state.weighted_faces(card).into_iter().map(|(face, it)| (face, it.to_f64().value()));
            let face = draw(rng, weights.collect());
            faces.insert(state.counter(card, Counter::Slot), face);
            state.assume(card, face);
        }
        Deal(faces)
    }

    fn face(&self, state: &State, card: CardId) -> Face {
        self.0[&state.counter(card, Counter::Slot)]
    }
}

/// The game as the plan takes it to be, with cards dealt by class.
#[derive(Clone)]
struct Follower<'a> {
    state: State,
    plan: &'a Plan,
    witness: Witness,
}

struct Table<'a> {
    solver: &'a Solver,
    deal: Deal,
    known: HashMap<Key, f64>,
}

impl<'a> Follower<'a> {
    /// `Err` with whether it has won, if the game or the plan is over.
    fn take(&self, step: &Step) -> Result<Follower<'a>, bool> {
        let (mut next, asker) = (self.clone(), self.state.asker());
        next.state.take_logged(step, &mut next.witness);
        match next.state.status() {
            Status::Over(outcome) => return Err(matches!(outcome, Outcome::Won(side, _) if side == asker)),
            Status::Decision(side) if side == asker || matches!(next.state.prompt(), Prompt::Action) => {
                next.plan = self.plan.after(next.witness.digest()).ok_or(false)?;
                next.witness = Witness::new(asker);
            }
            _ => {}
        }
        next.state = next.state.separate_unknowns().unwrap();
        Ok(next)
    }
}

impl Table<'_> {
    /// With their chances. Unless it `is_played`, the asker's deck is left to chance.
    fn steps(&self, at: &Follower, is_played: bool) -> Vec<(Step, f64)> {
        let state = &at.state;
        if state.status() == Status::Decision(state.asker()) {
            return at.plan.move_in(state).map(|step| (step, 1.0)).into_iter().collect();
        }
        let ways = self.solver.ways(state, at.plan).into_iter();
        let is_known = |card: CardId| is_played || state.card(card).owner() != state.asker();
        let kept = ways.filter_map(|way| match (&way.ply.step, state.being_dealt(), &way.given) {
            (&Step::Claim { card, .. }, _, Some((_, faces))) | (_, Some(card), Some((_, faces)))
                if is_known(card) =>
            {
                faces.contains(&self.deal.face(state, card)).then_some((way.ply.step, 1.0))
            }
            _ => Some((way.ply.step, way.likelihood)),
        });
        kept.collect()
    }

    /// The plan's chance after this step, as an opponent reckons who knows it and their own cards.
    fn value(&mut self, at: &Follower, step: &Step) -> f64 {
        let next = match at.take(step) {
            Ok(next) => next,
            Err(won) => return f64::from(won),
        };
        let key = Key::of((next.state.exact_key(), std::ptr::from_ref(next.plan), next.witness.digest()));
        if let Some(&value) = self.known.get(&key) {
            return value;
        }
        let steps = self.steps(&next, false);
        let value = match next.state.status() {
            Status::Chance => steps.iter().map(|(step, chance)| chance * self.value(&next, step)).sum(),
            _ => self.worst(&next, steps).map_or(0.0, |worst| worst.1),
        };
        *self.known.entry(key).or_insert(value)
    }

    fn worst(&mut self, at: &Follower, steps: Vec<(Step, f64)>) -> Option<(Step, f64)> {
        let mut worst: Option<(Step, f64)> = None;
        for (step, _) in steps {
            if worst.as_ref().is_some_and(|worst| worst.1 == 0.0) {
                break;
            }
            let value = self.value(at, &step);
            worst = worst.filter(|worst| worst.1 <= value).or(Some((step, value)));
        }
        worst
    }

    /// Whether the plan wins the real game, in which every card has its own face.
    fn play(&mut self, rng: &mut Rng, mut at: Follower) -> bool {
        let mut real = at.state.clone();
        loop {
            let steps = self.steps(&at, true);
            let step = match at.state.status() {
                _ if steps.len() < 2 => steps.into_iter().next().map(|only| only.0),
                Status::Chance => Some(draw(rng, steps)),
                _ => self.worst(&at, steps).map(|worst| worst.0),
            };
            let Some(step) = step else { return false };
            self.mirror(&mut real, Some((&at.state, &step)));
            at = match at.take(&step) {
                Ok(next) => next,
                Err(false) => return false,
                Err(true) => break,
            };
        }
        self.mirror(&mut real, None);
        matches!(real.status(), Status::Over(Outcome::Won(side, _)) if side == real.asker())
    }

    /// Takes the same step in the real game, or plays that out. What only the real game asks is declined.
    fn mirror(&self, real: &mut State, like: Option<(&State, &Step)>) {
        while !matches!(real.status(), Status::Over(_)) {
            *real = real.separate_unknowns().unwrap();
            if let Some(card) = real.being_dealt() {
                real.take(&Step::Luck(Luck::Face(self.deal.face(real, card))));
                continue;
            }
            let is_level = |state: &State| {
                let kind = |state: &State| std::mem::discriminant(&state.prompt());
                state.status() == real.status()
                    && (state.status() == Status::Chance || kind(state) == kind(real))
            };
            let step = match like {
                Some((state, _)) if state.being_dealt().is_some() => return,
                Some((state, step)) if is_level(state) => return real.take(&same_step(real, state, step)),
                Some((state, _)) if state.status() == Status::Chance => return,
                _ if real.status() == Status::Chance => Step::Luck(real.chances()[0]),
                _ if real.is_legal(&Move::Pass) => Step::Move(Move::Pass),
                _ => Step::Move(real.choices().moves().next().unwrap()),
            };
            real.take(&step);
        }
    }
}

/// Of alike cards, the real game may list another.
fn same_step(real: &State, state: &State, step: &Step) -> Step {
    let mv = match step {
        Step::Claim { card, mv, .. } if !real.card(*card).is_unknown() => mv,
        Step::Move(mv) => mv,
        _ => return step.clone(),
    };
    let has_same_card = |other: &Move| match (other.subject(), mv.subject()) {
        (Some(a), Some(b)) => {
            std::mem::discriminant(other) == std::mem::discriminant(mv)
                && real.card(a).face == real.card(b).face
        }
        _ => real.seen_move(real.asker(), other) == state.seen_move(real.asker(), mv),
    };
    let choices = real.choices();
    let other = || choices.moves().find(has_same_card).or(choices.moves().next());
    Step::Move(if real.is_legal(mv) { mv.clone() } else { other().unwrap() })
}

fn assert_plan_wins(name: &str, solver: &Solver, odds: &Odds, seed: u64) {
    let (place, low) = (odds.plan.as_ref().unwrap(), odds.low.to_f64().value());
    let (mut rng, mut start) = (Rng::with_seed(seed), place.state.clone());
    start.name_unknowns();
    let games = seeds(GAMES).count() as f64;
    let wins = |_: &u64| {
        let mut table = Table { solver, deal: Deal::random(&mut rng, &start), known: HashMap::new() };
        let state = start.separate_unknowns().unwrap();
        table.play(&mut rng, Follower { state, plan: &place.plan, witness: Witness::new(start.asker()) })
    };
    let share = seeds(GAMES).filter(wins).count() as f64 / games;
    println!("{name}: won {share:.3} of {games} games, with low at {low:.3}");
    let error = (low * (1.0 - low) / games).sqrt();
    assert!(share >= low - 4.0 * error, "{name}: won {share} with low at {low}");
}

fn solve(position: &Position, nodes: u64) -> (Solver, Odds) {
    let state = position.start().unwrap();
    let solver = Solver::new(&state, settings(Shortcuts::all(), nodes));
    let odds = solver.odds(&state);
    (solver, odds)
}

#[test]
fn known_plans_are_matched_and_win_on_sampled_deals() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/floors")).unwrap();
    let mut count = 0;
    for path in files.map(|file| file.unwrap().path()) {
        let (name, text) =
            (path.file_name().unwrap().to_str().unwrap(), std::fs::read_to_string(&path).unwrap());
        let percent: f64 = text.split_once("wins ").unwrap().1.split_once('%').unwrap().0.parse().unwrap();
        let is_matched = |found: &(Solver, Odds)| 100.0 * found.1.low.to_f64().value() > percent - 1.0;
        let tries = [15_000, 80_000, 400_000].into_iter().map(|nodes| solve(&read(&text), nodes));
        let (solver, odds) =
            tries.into_iter().find(is_matched).unwrap_or_else(|| panic!("{name}: no such plan"));
        assert!(100.0 * odds.high.to_f64().value() > percent - 0.01, "{name}: high is {}", odds.high);
        assert_plan_wins(name, &solver, &odds, 1);
        count += 1;
    }
    assert_eq!(count, 13);
}

#[test]
fn plans_for_late_turns_of_games_win_on_sampled_deals() {
    let mut played = 0;
    for seed in seeds(80) {
        let is_wanted = |state: &State| state.turn() == Side::Runner && state.points(Side::Runner) >= 5;
        let Some(state) = games::action_phases(seed).into_iter().rfind(is_wanted) else { continue };
        let (solver, odds) = solve(&games::position(&state, View::Player), 20_000);
        if odds.plan.is_some() && !odds.low.is_one() {
            assert_plan_wins(&format!("seed {seed}"), &solver, &odds, seed);
            played += 1;
        }
        if played == seeds(3).count() {
            break;
        }
    }
    assert!(played >= 3, "{played}");
}
