//! The flags that every searching command has.

use super::progress;
use netmate_analysis::{Options, Player};
use std::time::Duration;

/// What the code, the cards and the threads take, which no search counts.
const PROGRAM_BYTES: usize = 16 << 20;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum SideArg {
    Runner,
    Corp,
}

impl From<SideArg> for Player {
    fn from(side: SideArg) -> Player {
        match side {
            SideArg::Runner => Player::Runner,
            SideArg::Corp => Player::Corp,
        }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub struct SearchArgs {
    /// Use the reference search, which tries every legal move
    #[arg(long)]
    plain: bool,
    /// Answer "unknown" after this long on one position [default: 60; in a review, 5]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Answer "unknown" rather than use more: 512MiB, 4GiB, or a number of MiB
    #[arg(long, value_name = "SIZE", value_parser = bytes, default_value = "2GiB")]
    memory_limit: usize,
    /// [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    /// Treat cards that netmate lacks as having no abilities
    #[arg(long)]
    blank_unsupported: bool,
}

impl SearchArgs {
    /// From here on, Ctrl-C cancels whatever uses these options.
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.plain = self.plain;
        options.time_limit = self.time_limit.unwrap_or(options.time_limit);
        options.memory_limit = self.memory_limit.saturating_sub(PROGRAM_BYTES).max(self.memory_limit / 4);
        options.threads = self.threads.map_or(options.threads, usize::from);
        options.blank_unsupported = self.blank_unsupported;
        progress::cancel_on_interrupt(&options.control);
        options
    }
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let number = text.trim().trim_end_matches('s').parse().ok();
    number
        .and_then(|number| Duration::try_from_secs_f64(number).ok())
        .ok_or_else(|| "give a number of seconds, such as 10 or 0.5".into())
}

fn bytes(text: &str) -> Result<usize, String> {
    const MIB: f64 = 1024.0 * 1024.0;
    let (number, unit) =
        text.trim().split_at(text.trim().find(|c: char| c.is_alphabetic()).unwrap_or(text.trim().len()));
    let number: Option<f64> = number.trim().parse().ok().filter(|&number| number > 0.0);
    let scale = match unit.to_ascii_lowercase().as_str() {
        // A number too large to be MiB is bytes.
        "" if number >= Some(MIB) => Some(1.0),
        "b" => Some(1.0),
        "k" | "kb" | "kib" => Some(1024.0),
        "" | "m" | "mb" | "mib" => Some(MIB),
        "g" | "gb" | "gib" => Some(1024.0 * MIB),
        _ => None,
    };
    let size = number.zip(scale).map(|(number, scale)| ((number * scale) as usize).min(usize::MAX / 4));
    size.ok_or_else(|| "give a size, such as 512MiB or 4GiB".into())
}
