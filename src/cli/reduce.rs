use super::search_args::SearchArgs;
use super::{Outcome, answer_text, output, solve};
use netmate_analysis::{Answer, Verdict};
use netmate_files::input::{self, InputError};
use netmate_files::numbers;
use netmate_reductions::{ALL, Construction, Parts};
use std::path::PathBuf;

/// Build the position for a number problem; with no name, list the constructions
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate reduce
  netmate reduce runner-mate-in-1 3 1 1 2 2 1 --output board.toml
  netmate reduce corp-mate-in-2 3,1,1,2,2,1 --solve
  netmate reduce corp-mate-in-2 --file numbers.txt --solve --json")]
pub struct Args {
    /// The construction
    name: Option<String>,
    /// Positive whole numbers, split by spaces or commas; - reads them from standard input
    #[arg(value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// Read the numbers from a file
    #[arg(long, value_name = "FILE", conflicts_with = "numbers")]
    file: Option<PathBuf>,
    /// Solve the position, and read the partition off the winning line
    #[arg(long, requires = "name")]
    solve: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write the position to a file
    #[arg(long, short, value_name = "FILE", requires = "name")]
    output: Option<PathBuf>,
    #[command(flatten)]
    search: SearchArgs,
}

#[derive(serde::Serialize)]
struct Row<'a> {
    #[serde(flatten)]
    answer: &'a Answer,
    #[serde(skip_serializing_if = "Option::is_none")]
    partition: Option<&'a Parts>,
}

fn list(json: bool) -> Outcome {
    if json {
        let row = |c: &Construction| serde_json::json!({ "name": c.name, "problem": c.problem.describe(), "summary": c.summary });
        return output::print_json(&ALL.iter().map(row).collect::<Vec<_>>());
    }
    let row = |c: &Construction| {
        format!("{:20}{}\n{:20}Splits the numbers into {}.", c.name, c.summary, "", c.problem.describe())
    };
    output::print(&ALL.iter().map(row).collect::<Vec<_>>().join("\n"))
}

fn read_numbers(args: &Args) -> Result<Vec<u64>, InputError> {
    match args.file.clone().or_else(|| (args.numbers == ["-"]).then(|| "-".into())) {
        Some(path) => numbers::read(&input::name_of(&path), &input::read_file(&path, numbers::MAX_BYTES)?),
        // The shell has already split them, so a space between two cannot be a thousands mark.
        None => numbers::read("the numbers", args.numbers.join("\n").as_bytes()),
    }
}

fn partition_text(parts: &Parts) -> String {
    let part = |part: &Vec<u64>| part.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
    let sum: u128 = parts[0].iter().map(|&number| u128::from(number)).sum();
    format!("Partition: {} (each sums to {sum})", parts.iter().map(part).collect::<Vec<_>>().join(" | "))
}

pub fn run(args: &Args) -> Outcome {
    let Some(name) = &args.name else { return list(args.json) };
    let construction = netmate_reductions::named(name).ok_or_else(|| {
        let names: Vec<&str> = ALL.iter().map(|construction| construction.name).collect();
        InputError::new(name, "there is no such construction")
            .with_fix(format!("there are: {}", names.join(", ")))
    })?;
    output::spare(args.output.as_deref(), &args.file)?;
    let numbers = read_numbers(args)?;
    let position = construction.position(&numbers)?;
    if !args.solve || args.output.is_some() {
        let text = if args.json { format!("{}\n", position.to_json()) } else { position.to_toml() };
        let written = output::deliver(args.output.as_deref(), &text)?;
        if !args.solve {
            return Ok(written);
        }
    }
    let solved = solve::with_progress(&position, &args.search.options())?;
    let (answer, mate) = (&solved.answer, solved.answer.verdict == Verdict::Mate);
    let partition = mate.then(|| construction.partition(&numbers, &solved.start, &solved.steps)).flatten();
    if args.json {
        output::print_json(&Row { answer, partition: partition.as_ref() })?;
    } else {
        let conclusion = match (&partition, answer.verdict) {
            (Some(parts), _) => format!("\n{}", partition_text(parts)),
            (None, Verdict::NoMate) => {
                format!("\nSo the numbers do not split into {}.", construction.problem.describe())
            }
            (None, _) => String::new(),
        };
        output::print(&(answer_text::text(answer) + &conclusion))?;
    }
    Ok(answer_text::exit(answer))
}
