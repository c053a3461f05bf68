use super::search_args::{SearchArgs, SideArg};
use super::{Exit, Failure, Outcome, answer_text, open, output, progress, prove};
use netmate_analysis::{Answer, Options, Solved};
use netmate_files::input::{self, InputError};
use netmate_files::position::{MAX_WITHIN, Position};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// On a full board the bounds seldom come close, and most of what they will say is said by then.
const USUAL_ODDS_TIME: Duration = Duration::from_secs(5);

/// Say whether a player can force a win, and show the line
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate solve examples/theorem-1.toml
  netmate solve board.toml --odds --all
  netmate solve board.toml --after \"credit; run s1\"
  netmate solve board.toml --side corp --within 2 --proof board.proof")]
pub struct Args {
    /// Position files, TOML or JSON; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Who is to win [default: as the file says]
    #[arg(long, ignore_case = true)]
    side: Option<SideArg>,
    /// Within how many of their own turns [default: as the file says]
    #[arg(long, value_name = "TURNS", value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_WITHIN)))]
    within: Option<u32>,
    /// Give the best chance of a win, and the plan that achieves it
    #[arg(long)]
    odds: bool,
    /// Stop once the odds are known to so many percentage points [default: 2, or after 5 s unless --time-limit is given; exact on a small position]
    #[arg(long, value_name = "POINTS", value_parser = points, requires = "odds")]
    precision: Option<f64>,
    /// List every winning first move; with --odds, every first move and its chance
    #[arg(long)]
    all: bool,
    /// Play these moves first, separated by semicolons
    #[arg(long, value_name = "MOVES")]
    after: Option<String>,
    /// Write a mate's whole plan to this file, for `netmate verify`
    #[arg(long, value_name = "FILE", conflicts_with = "after")]
    proof: Option<PathBuf>,
    /// Print one JSON object a line, for each file
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    search: SearchArgs,
}

fn points(text: &str) -> Result<f64, String> {
    let points = text.trim().trim_end_matches('%').parse().ok();
    points
        .filter(|points| (0.0..=100.0).contains(points))
        .ok_or_else(|| "give a number of percentage points from 0 to 100, such as 5 or 0.5".into())
}

#[derive(serde::Serialize)]
struct Row<'a> {
    file: String,
    #[serde(flatten)]
    answer: &'a Answer,
}

pub fn with_progress(position: &Position, options: &Options) -> Result<Solved, InputError> {
    let status = || match options.control.odds().filter(|_| options.odds) {
        Some(odds) => format!("best chance {}", odds.roughly()),
        None => format!("solving {}", input::printable(position.name())),
    };
    progress::showing(&options.control, &status, || netmate_analysis::solve(position, options))
}

pub fn run(args: &Args) -> Outcome {
    args.proof.iter().try_for_each(|proof| check_proof_path(proof, &args.files))?;
    let mut options = args.search.options();
    options.side = args.side.map(Into::into);
    options.within = args.within;
    (options.odds, options.precision, options.all) = (args.odds, args.precision, args.all);
    options.whole_plan = args.json;
    if args.precision.is_none() && args.search.time_limit.is_none() && !options.plain {
        options.odds_time = USUAL_ODDS_TIME;
    }
    options.after.clone_from(&args.after);
    if args.proof.is_some() {
        // A plan that would fail as a proof must not be printed as a mate first.
        options.least_check_time = options.time_limit;
    }
    let mut worst = Exit::Done;
    for file in &args.files {
        worst = worst.max(match solve_file(args, file, &options) {
            // One bad file does not keep the others from their answers.
            Err(Failure::Input(error)) => output::complain(&error),
            outcome => outcome?,
        });
    }
    Ok(worst)
}

fn check_proof_path(proof: &Path, files: &[PathBuf]) -> Result<(), InputError> {
    let (cause, fix) = match files {
        _ if proof == Path::new("-") => ("standard output is for the answer", "give --proof a file's name"),
        [file] => return output::spare(Some(proof), [file]),
        _ => ("a proof is of one position", "solve one file at a time"),
    };
    Err(InputError::new("--proof", cause).with_fix(fix))
}

fn solve_file(args: &Args, file: &Path, options: &Options) -> Outcome {
    let position = open(file)?;
    if !args.json {
        output::warn_of_slips(&position);
    }
    let solved = with_progress(&position, options)?;
    let (answer, file) = (&solved.answer, input::name_of(file));
    if args.json {
        output::print_json(&Row { file, answer })?;
    } else if args.files.len() > 1 {
        output::print(&format!("{}\n{}\n", input::printable(&file), answer_text::text(answer)))?;
    } else {
        output::print(&answer_text::text(answer))?;
    }
    let exit = answer_text::exit(answer);
    let Some(path) = &args.proof else { return Ok(exit) };
    Ok(exit.max(prove::save(solved, options, path)?))
}
