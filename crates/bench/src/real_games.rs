//! The measurements on positions from games.

use crate::measure::{Row, Timing, geometric_mean, median, row, share, show, timed, verdict};
use netmate_files::position::Position;
use netmate_solver::{Settings, Shortcuts, Solver};
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);
/// Keeps the node total the same on a slow machine.
const NODES_FOR_THE_TOTAL: u64 = 200_000;

fn within(position: &Position, turns: u32) -> Position {
    let mut position = position.clone();
    position.within = turns;
    position
}

fn limited(time: Duration, threads: usize) -> Settings {
    Settings { time, threads, ..Settings::default() }
}

pub fn mates(name: String, positions: &[Position], turns: u32, time: Duration, threads: usize) -> Row {
    row(name, || {
        let timings: Vec<Timing> = positions
            .iter()
            .map(|position| verdict(&within(position, turns), limited(time, threads)))
            .collect();
        let count = |mate: fn(Option<bool>) -> bool| {
            timings.iter().filter(|timing| mate(timing.mate) && timing.time <= time).count()
        };
        let (decided, mates) =
            (share(count(|mate| mate.is_some()), timings.len()), count(|mate| mate == Some(true)));
        let median = show(median(timings.iter().map(|timing| timing.time).collect()));
        (
            format!("{decided} decided within {}; median {median}; {mates} mates", show(time)),
            timings.iter().map(|timing| timing.nodes).sum(),
        )
    })
}

/// The bounds, as numbers, and the nodes.
fn odds_of(position: &Position, settings: Settings) -> (f64, f64, u64) {
    let state = position.start().expect("the benchmark's positions are legal");
    let solver = Solver::new(&state, settings);
    if solver.wins(std::slice::from_ref(&state)) == Ok(true) {
        return (1.0, 1.0, solver.nodes());
    }
    let odds = solver.odds(&state);
    (odds.low.to_f64().value(), odds.high.to_f64().value(), solver.nodes())
}

pub fn odds(name: String, positions: &[Position], time: Duration, threads: usize) -> Row {
    row(name, || {
        let all: Vec<_> =
            positions.iter().map(|position| timed(|| odds_of(position, limited(time, threads)))).collect();
        let closed = |gap: f64| all.iter().filter(|((low, high, _), _)| high - low <= gap).count();
        let open: Vec<_> =
            all.iter().map(|entry| entry.0).filter(|&(low, high, _)| high > 0.0 && low < 1.0).collect();
        let result = format!(
            "{} within 15 points and {} within one in {}, {} exact; median {}; of those not shown to be 0 or 1, {}",
            share(closed(0.15), all.len()),
            share(closed(0.01), all.len()),
            show(time),
            closed(0.0),
            show(median(all.iter().map(|entry| entry.1).collect())),
            share(open.iter().filter(|(low, high, _)| high - low <= 0.01).count(), open.len()),
        );
        (result, all.iter().map(|entry| entry.0.2).sum())
    })
}

/// Where the plain search runs out of time, its limit stands for its time, so the ratio is a floor.
pub fn against_plain(positions: &[Position], time: Duration) -> Row {
    row("tuned against plain, where plain takes over 1 s", || {
        let (mut ratios, mut nodes, mut unfinished, mut differ) = (Vec::new(), 0, 0, 0);
        for position in positions {
            let plain = verdict(position, Settings { shortcuts: Shortcuts::empty(), ..limited(time, 1) });
            let tuned = verdict(position, limited(time, 1));
            nodes += plain.nodes + tuned.nodes;
            differ += usize::from(plain.mate.zip(tuned.mate).is_some_and(|(plain, tuned)| plain != tuned));
            if plain.time > SECOND {
                ratios.push(plain.time.as_secs_f64() / tuned.time.as_secs_f64());
                unfinished += usize::from(plain.mate.is_none());
            }
        }
        let (mean, count) = (geometric_mean(&ratios), ratios.len());
        (
            format!(
                "{mean:.0} times faster on {count} positions (plain cut off on {unfinished}); {differ} verdicts differ"
            ),
            nodes,
        )
    })
}

pub fn two_threads(open: &[Position], player: &[Position], time: Duration) -> Row {
    row("two threads against one, on solves over 1 s", || {
        let (mut ratios, mut nodes, mut differ) = (Vec::new(), 0, 0);
        let mut compare = |solve: &dyn Fn(Settings) -> (Option<f64>, u64)| {
            let (one, alone) = timed(|| solve(limited(time, 1)));
            nodes += one.1;
            if alone > SECOND && one.0.is_some() {
                let (two, together) = timed(|| solve(limited(time, 2)));
                ratios.push(alone.as_secs_f64() / together.as_secs_f64());
                differ += usize::from(one.0 != two.0);
            }
        };
        for position in open {
            compare(&|settings| {
                let timing = verdict(&within(position, 2), settings);
                (timing.mate.map(f64::from), timing.nodes)
            });
        }
        for position in player {
            compare(&|settings| {
                let (low, high, nodes) = odds_of(position, settings);
                ((low == high).then_some(low), nodes)
            });
        }
        (
            format!(
                "{:.2} times faster on {} solves; {differ} answers differ",
                geometric_mean(&ratios),
                ratios.len()
            ),
            nodes,
        )
    })
}

pub fn node_total(positions: &[Position]) -> Row {
    row("node total", || {
        let settings = || Settings { nodes: NODES_FOR_THE_TOTAL, time: Duration::MAX, ..Settings::default() };
        let mates: u64 = positions.iter().map(|position| verdict(position, settings()).nodes).sum();
        let harder = |position: &Position| {
            verdict(&within(position, 2), settings()).nodes + odds_of(position, settings()).2
        };
        let total = mates + positions.iter().step_by(20).map(harder).sum::<u64>();
        (total.to_string(), total)
    })
}
