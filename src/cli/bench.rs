use super::{Exit, Outcome, output};
use netmate_bench::{Part, Plan, Row};
use netmate_cards::sets::Format;
use netmate_files::{input, sets};
use std::path::PathBuf;

/// Run the benchmark suite
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate bench
  netmate bench nodes
  netmate bench --format standard mate-in-1
  netmate bench --full mate-in-1 odds
  netmate bench --full mate-in-1 review --replays games/*.json")]
pub struct Args {
    /// The parts to run [default: all]
    #[arg(ignore_case = true)]
    parts: Vec<PartArg>,
    /// Use every position and the full time limits, which takes over an hour
    #[arg(long)]
    full: bool,
    /// For the slow rows, take one position in N [default: 31; with --full, 1]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    every: Option<u16>,
    /// Take only the seeded games of this format: startup or standard [default: both]
    #[arg(long, value_name = "NAME", conflicts_with = "replays")]
    format: Option<String>,
    /// Measure on every turn of these replays, in place of the seeded games
    #[arg(long, value_name = "FILE", num_args = 1..)]
    replays: Vec<PathBuf>,
    /// [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    /// Print one JSON object a row
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum PartArg {
    StartUp,
    Engine,
    #[value(name = "mate-in-1")]
    MateIn1,
    #[value(name = "mate-in-2")]
    MateIn2,
    Odds,
    Plain,
    Threads,
    Reductions,
    Review,
    Nodes,
}

impl From<&PartArg> for Part {
    fn from(part: &PartArg) -> Part {
        use Part::*;
        [StartUp, Engine, MateIn1, MateIn2, Odds, Plain, Threads, Reductions, Review, Nodes][*part as usize]
    }
}

fn text(row: &Row) -> String {
    let memory = row.peak_mib.map_or(String::new(), |peak| format!(", peak {peak} MiB"));
    format!(
        "{}\n    {}\n    ({:.2} s, {} nodes{memory})",
        output::bold(&input::printable(&row.name)),
        row.result,
        row.seconds,
        row.nodes
    )
}

pub fn run(args: &Args) -> Outcome {
    let mut replays = Vec::new();
    for path in &args.replays {
        let name = input::name_of(path);
        let replay = netmate_replays::read(&name, &input::read_file(path, netmate_replays::MAX_BYTES)?)?;
        replays.push((name, replay));
    }
    let parts =
        if args.parts.is_empty() { <PartArg as clap::ValueEnum>::value_variants() } else { &args.parts };
    let threads = args.threads.map_or(netmate_analysis::Options::default().threads, usize::from);
    let every = args.every.unwrap_or(if args.full { 1 } else { 31 }).into();
    let formats = match &args.format {
        Some(name) => vec![sets::format("--format", name)?],
        None => Format::ALL.to_vec(),
    };
    let plan = Plan {
        parts: parts.iter().map(Part::from).collect(),
        full: args.full,
        every,
        threads,
        formats,
        replays,
    };
    netmate_bench::run(&plan, &mut |row| {
        let printed = if args.json { output::print_json(&row) } else { output::print(&text(&row)) };
        // Nobody is reading, and the suite cannot be told to stop.
        if printed.is_err() {
            std::process::exit(0);
        }
    });
    Ok(Exit::Done)
}
