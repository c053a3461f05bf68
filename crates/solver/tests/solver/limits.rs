//! Limits give "unknown" or true bounds, never a guess, a hang or a crash.

use crate::{boards, bounds, exact_odds, mate, read, seeds, settings};
use netmate_rules::Side;
use netmate_solver::{Settings, Shortcuts, Solver, Stop};
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

const ENDLESS: &str = r#"
    turn = "runner"
    runner = { points = 5, clicks = 1000000000000000000 }
    corp.remote = [{ ice = ["Palisade"], root = ["Offworld Office"] }]"#;

fn stop_of(settings: Settings) -> Stop {
    let state = read(ENDLESS).start().unwrap();
    Solver::new(&state, settings).wins(&[state]).unwrap_err()
}

#[test]
fn a_very_deep_search_runs_out_of_memory_and_not_of_stack() {
    for shortcuts in [Shortcuts::all(), Shortcuts::empty()] {
        assert_eq!(
            stop_of(Settings { shortcuts, memory: 256 << 20, time: Duration::MAX, ..Settings::default() }),
            Stop::Memory
        );
    }
}

#[test]
fn time_and_cancelling_stop_a_search() {
    assert_eq!(stop_of(Settings { time: Duration::ZERO, ..Settings::default() }), Stop::Time);
    let settings = Settings::default();
    settings.signals.cancel.store(true, Relaxed);
    assert_eq!(stop_of(settings), Stop::Cancelled);
}

#[test]
fn odds_that_are_stopped_early_are_true_bounds() {
    let mut open = 0;
    for seed in seeds(150) {
        let position = boards::small(seed, Side::Runner, 1, true);
        let Some(exact) = exact_odds(&position, settings(Shortcuts::all(), 50_000)) else { continue };
        for nodes in [64, 256, 1024, 4096] {
            let (low, high) = bounds(&position, settings(Shortcuts::all(), nodes));
            assert!(
                low <= exact && exact <= high,
                "seed {seed}, {nodes} nodes: {low} to {high}, not {exact}"
            );
            open += usize::from(low < high && !low.is_zero());
        }
    }
    assert!(open >= 5, "{open}");
}

#[test]
fn a_sum_too_large_to_hold_is_unknown() {
    let position = read(
        r#"
        turn = "corp"
        [corp]
        points = 5
        credits = 1000000000000000000
        clicks = 4
        hq.cards = ["3x Back Channels"]
        remote = [{ root = [{ card = "Offworld Office", advancement = 3 }] }]"#,
    );
    assert_eq!(mate(&position, Settings::default()), Some(true), "a line that stays small still wins");
    let mut state = read(
        r#"
        turn = "corp"
        [corp]
        credits = 1000000000000000000
        hq.cards = ["3x Back Channels"]
        remote = [
            { root = [{ card = "Urtica Cipher", advancement = 1000000000000000000 }] },
            { root = [{ card = "Urtica Cipher", advancement = 1000000000000000000 }] },
            { root = [{ card = "Urtica Cipher", advancement = 1000000000000000000 }] },
        ]"#,
    )
    .start()
    .unwrap();
    let script = "play Back Channels; pick s1.root1; play Back Channels; pick s2.root1; play Back Channels";
    netmate_files::notation::follow(&mut state, script, &mut |_: &_, _: netmate_rules::Event| {}).unwrap();
    assert_eq!(Solver::new(&state, Settings::default()).wins(&[state]), Err(Stop::TooLarge));
}

#[test]
fn subroutines_that_could_resolve_each_other_for_ever_do_not_hang_the_search() {
    let position = read(
        r#"
        turn = "runner"
        runner = { points = 5, clicks = 1 }
        corp.remote = [{ ice = ["2x Mycoweb"], root = ["Offworld Office"] }]"#,
    );
    for shortcuts in [Shortcuts::all(), Shortcuts::empty()] {
        assert_eq!(mate(&position, settings(shortcuts, 10_000)), Some(true));
    }
}
