//! Timing, and the rows of the report.

use netmate_files::position::Position;
use netmate_solver::{Settings, Solver};
use serde::Serialize;
use std::time::{Duration, Instant};

#[derive(Clone, Debug, Serialize)]
pub struct Row {
    pub name: String,
    pub result: String,
    pub seconds: f64,
    pub nodes: u64,
    /// `None` where the system does not say.
    pub peak_mib: Option<u64>,
}

/// Runs `work`, which gives its result in words and its nodes.
pub fn row(name: impl Into<String>, work: impl FnOnce() -> (String, u64)) -> Row {
    // Linux starts the high-water mark afresh on this; elsewhere there is no such file.
    let _ = std::fs::write("/proc/self/clear_refs", "5");
    let ((result, nodes), time) = timed(work);
    Row { name: name.into(), result, seconds: time.as_secs_f64(), nodes, peak_mib: peak_mib() }
}

fn peak_mib() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kib: u64 = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(kib.div_ceil(1024))
}

pub fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let began = Instant::now();
    (work(), began.elapsed())
}

pub struct Timing {
    /// `None` for unknown.
    pub mate: Option<bool>,
    pub time: Duration,
    pub nodes: u64,
}

/// From the position to the verdict, the solver's setting up and tearing down included.
pub fn verdict(position: &Position, settings: Settings) -> Timing {
    let ((mate, nodes), time) = timed(|| {
        let state = position.start().expect("the benchmark's positions are legal");
        let solver = Solver::new(&state, settings);
        (solver.wins(std::slice::from_ref(&state)).ok(), solver.nodes())
    });
    Timing { mate, time, nodes }
}

pub fn show(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds if seconds >= 1.0 => format!("{seconds:.2} s"),
        seconds if seconds >= 0.01 => format!("{:.0} ms", seconds * 1e3),
        seconds => format!("{:.2} ms", seconds * 1e3),
    }
}

pub fn share(part: usize, whole: usize) -> String {
    format!("{part} of {whole} ({:.1}%)", 100.0 * part as f64 / whole.max(1) as f64)
}

pub fn median(mut times: Vec<Duration>) -> Duration {
    times.sort_unstable();
    times.get(times.len() / 2).copied().unwrap_or_default()
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len().max(1) as f64).exp()
}
