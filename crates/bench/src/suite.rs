//! Which measurements make up the benchmark.

use crate::measure::{Row, median, row, show, timed};
use crate::{engine_speed, games, real_games, reductions};
use netmate_analysis::{Options, review};
use netmate_cards::sets::Format;
use netmate_files::position::Position;
use netmate_replays::{Decks, Replay, View};
use std::cell::OnceCell;
use std::process::{Command, Stdio};
use std::time::Duration;

const POSITIONS: usize = 320;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    StartUp,
    Engine,
    MateIn1,
    MateIn2,
    Odds,
    Plain,
    Threads,
    Reductions,
    Review,
    Nodes,
}

pub struct Plan {
    pub parts: Vec<Part>,
    /// The full time limits, and more games and instances.
    pub full: bool,
    /// The slow rows take one position in this many.
    pub every: usize,
    pub threads: usize,
    /// The real-game rows are measured on the seeded games of each.
    pub formats: Vec<Format>,
    /// With any, the real-game rows use every turn of these in place of the seeded games.
    pub replays: Vec<(String, Replay)>,
}

struct Positions {
    /// What the names of its rows begin with.
    label: String,
    open: Vec<Position>,
    player: Vec<Position>,
}

impl Positions {
    fn new(label: String, seen: impl Fn(View) -> Vec<Position>) -> Positions {
        Positions { label, open: seen(View::Open), player: seen(View::Player) }
    }
}

impl Plan {
    fn pools(&self) -> Vec<Positions> {
        if !self.replays.is_empty() {
            return vec![Positions::new(String::new(), |view| self.replayed(view))];
        }
        let seeded = |&format: &Format| {
            let states = games::critical_states(format, POSITIONS);
            // Scripts know the Startup rows by their plain names.
            let label =
                if format == Format::Startup { String::new() } else { format!("{}: ", format.name()) };
            Positions::new(label, |view| states.iter().map(|state| games::position(state, view)).collect())
        };
        self.formats.iter().map(seeded).collect()
    }

    fn replayed(&self, view: View) -> Vec<Position> {
        let of_replay = |replay: &Replay| -> Vec<Position> {
            replay
                .turns()
                .into_iter()
                .filter_map(|turn| replay.position(turn, view, &Decks::default()).ok())
                .collect()
        };
        self.replays.iter().flat_map(|entry| of_replay(&entry.1)).collect()
    }

    fn sample(&self, positions: &[Position]) -> Vec<Position> {
        positions.iter().step_by(self.every).cloned().collect()
    }

    fn options(&self) -> Options {
        let mut options = Options::default();
        (options.threads, options.blank_unsupported) = (self.threads, true);
        options
    }
}

pub fn run(plan: &Plan, report: &mut dyn FnMut(Row)) {
    let pools = OnceCell::new();
    let (second, long) = (Duration::from_secs(1), Duration::from_secs(if plan.full { 10 } else { 2 }));
    let mates = |name: &str, positions: &[Position], turns, time| {
        real_games::mates(name.into(), positions, turns, time, plan.threads)
    };
    for part in &plan.parts {
        let mut in_each_pool = |measure: &dyn Fn(&[Position], &[Position]) -> Row| {
            for Positions { label, open, player } in pools.get_or_init(|| plan.pools()) {
                let row = measure(open, player);
                report(Row { name: format!("{label}{}", row.name), ..row });
            }
        };
        match part {
            Part::StartUp => report(start_up()),
            Part::Engine => report(engine_speed::measure(if plan.full { 10_000 } else { 1000 })),
            Part::MateIn1 => {
                in_each_pool(&|open, _| mates("mate-in-1, open view", open, 1, second));
                in_each_pool(&|_, player| mates("mate-in-1, player view", player, 1, second));
            }
            Part::MateIn2 => {
                in_each_pool(&|open, _| mates("mate-in-2, open view", &plan.sample(open), 2, long))
            }
            Part::Odds => in_each_pool(&|_, player| {
                real_games::odds(
                    "odds for one turn, player view".into(),
                    &plan.sample(player),
                    long,
                    plan.threads,
                )
            }),
            Part::Plain => in_each_pool(&|open, _| real_games::against_plain(&plan.sample(open), long / 2)),
            Part::Threads => in_each_pool(&|open, player| {
                real_games::two_threads(&plan.sample(open), &plan.sample(player), long / 2)
            }),
            Part::Reductions => reductions::measure(if plan.full { 3 } else { 1 }, &plan.options(), report),
            Part::Review => {
                plan.replays.iter().for_each(|(name, replay)| report(review_row(name, replay, plan)))
            }
            Part::Nodes => in_each_pool(&|open, player| real_games::node_total(&[open, player].concat())),
        }
    }
}

fn review_row(name: &str, replay: &Replay, plan: &Plan) -> Row {
    row(format!("review of {name}"), || {
        let (mut options, decks) = (review::ReviewOptions::default(), Decks::default());
        (options.threads, options.blank_unsupported) = (plan.threads, true);
        let result = match review::Game::new(name, replay, &decks, &options) {
            Ok(game) => {
                let review = review::review(&game, |_| {});
                let unknown =
                    review.turns.iter().filter(|turn| turn.finding == review::Finding::Unknown).count();
                format!("{} turns, {unknown} unknown", review.turns.last().map_or(0, |turn| turn.turn))
            }
            Err(error) => error.to_string(),
        };
        (result, options.control.nodes())
    })
}

/// A whole run of this program that builds every card and prints one.
fn start_up() -> Row {
    row("start-up, with all cards", || {
        let once = || {
            let program = std::env::current_exe().ok()?;
            let (status, time) =
                timed(|| Command::new(program).args(["cards", "Hedge Fund"]).stdout(Stdio::null()).status());
            status.ok()?.success().then_some(time)
        };
        let times: Option<Vec<Duration>> = (0..21).map(|_| once()).collect();
        (
            times.map_or("the program could not be started".into(), |times| {
                format!("median {}", show(median(times)))
            }),
            0,
        )
    })
}
