//! Progress on a terminal, and Ctrl-C.

use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use netmate_analysis::Control;
use std::io::{IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// Quick work shows nothing.
const QUIET_TIME: Duration = Duration::from_millis(100);
const REFRESH: Duration = Duration::from_millis(120);
const INTERRUPTED: i32 = 130;

/// The first Ctrl-C ends the search with the best answer so far; the second ends the program.
pub fn cancel_on_interrupt(control: &Control) {
    let control = control.clone();
    // Without a handler Ctrl-C still ends the program, so a failure here needs no word.
    let _ = ctrlc::set_handler(move || {
        if control.is_cancelled() { std::process::exit(INTERRUPTED) } else { control.cancel() }
    });
}

/// Makes room for a line of results while [`showing`] is at work.
pub fn clear_line() {
    if std::io::stderr().is_terminal() {
        _ = write!(std::io::stderr(), "\r\x1b[2K");
    }
}

/// Shows `status` and the node count on standard error while `work` runs, if that is a terminal.
pub fn showing<T>(control: &Control, status: &(dyn Fn() -> String + Sync), work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let (working, finished) = channel::<()>();
    let before = control.nodes();
    std::thread::scope(|scope| {
        // If the system refuses a thread, the work goes on with nothing shown.
        let _ = std::thread::Builder::new().spawn_scoped(scope, move || {
            let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}")
                .expect("the template is valid");
            let spinner = ProgressBar::new_spinner().with_style(style);
            let mut wait = QUIET_TIME;
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                spinner.set_message(format!(
                    "{}, {} nodes (Ctrl-C for the best so far)",
                    status(),
                    HumanCount(control.nodes() - before)
                ));
                spinner.tick();
                wait = REFRESH;
            }
            spinner.finish_and_clear();
        });
        let result = work();
        drop(working);
        result
    })
}
