//! How fast the rules engine plays.

use crate::measure::{Row, row, timed};
use fastrand::Rng;
use netmate_cards::sets::Format;
use netmate_rules::{Side, State, Status, Step};
use std::time::Duration;

/// Every listed move or outcome alike.
fn any_step(rng: &mut Rng, state: &State) -> Option<Step> {
    match state.status() {
        Status::Over(_) => None,
        Status::Chance => rng.choice(&state.chances()).copied().map(Step::Luck),
        Status::Decision(_) => {
            rng.choice(&state.choices().list).map(|choice| Step::Move(choice.first.clone()))
        }
    }
}

/// Listing the legal moves and making one counts as a move; forced ones, which the engine makes
/// by itself, do not count.
pub fn measure(games: u64) -> Row {
    row("engine, random full games, one core", || {
        let (mut moves, mut time) = (0u64, Duration::ZERO);
        for seed in 0..games {
            let mut rng = Rng::with_seed(seed);
            let setup = crate::decks::opening(&mut rng, Format::Startup);
            let mut state =
                setup.start(netmate_cards::pool(), Side::Corp, None).expect("the decks are legal");
            time += timed(|| {
                while let Some(step) = any_step(&mut rng, &state) {
                    state.take(&step);
                    moves += 1;
                }
            })
            .1;
        }
        (
            format!(
                "{:.2} million moves a second, in {games} games",
                moves as f64 / time.as_secs_f64() / 1e6
            ),
            moves,
        )
    })
}
