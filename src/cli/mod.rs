//! The command line: one file a command.

mod answer_text;
mod bench;
mod cards;
mod follow;
mod import;
mod output;
mod progress;
mod prove;
mod reduce;
mod review;
mod review_graph;
mod review_text;
mod search_args;
mod serve;
mod show;
mod solve;
mod test;
mod verify;

use clap::{CommandFactory, Parser, Subcommand};
use netmate_files::input::{self, InputError};
use netmate_files::position::{self, Position};
use std::path::Path;
use std::process::ExitCode;

/// A mate solver for the card game Netrunner.
#[derive(Parser)]
#[command(
    name = "netmate",
    version,
    after_help = "Examples:
  netmate solve examples/theorem-1.toml
  netmate review replay.json

Exit status: 0 for an answer, 1 for a failed test or proof, 2 for bad input, 3 for unknown."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Args),
    Test(test::Args),
    Reduce(reduce::Args),
    Show(show::Args),
    Verify(verify::Args),
    Cards(cards::Args),
    Import(import::Args),
    Follow(follow::Args),
    Review(review::Args),
    Bench(bench::Args),
    Serve(serve::Args),
    /// Print a completion script for your shell
    #[command(
        after_help = "Examples:\n  netmate completions bash > ~/.local/share/bash-completion/completions/netmate"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
    /// Print the JSON Schema of position files, for editors
    #[command(after_help = "Examples:\n  netmate schema > position.schema.json")]
    Schema,
}

/// How a command ended. Of several, the greatest is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done,
    Unknown,
    Failed,
    BadInput,
}

enum Failure {
    Input(InputError),
    /// Standard output could not be written.
    Output(std::io::Error),
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Failure {
        Failure::Input(error)
    }
}

type Outcome = Result<Exit, Failure>;

fn open(path: &Path) -> Result<Position, InputError> {
    let name = input::name_of(path);
    let read = input::read_file(path, position::MAX_BYTES).and_then(|bytes| position::read(&name, &bytes));
    read.map_err(|error| {
        if !is_replay(path) {
            return error;
        }
        InputError::new(name, "this is a replay, not a position").with_fix(
            "`netmate review` goes through its turns, and `netmate import` writes one as a position",
        )
    })
}

fn is_replay(path: &Path) -> bool {
    path.is_file()
        && input::read_file(path, netmate_replays::MAX_BYTES)
            .is_ok_and(|bytes| netmate_replays::read("", &bytes).is_ok())
}

/// A refusal quotes the argument, which may be a file's name with control codes in it.
fn arguments() -> Cli {
    Cli::try_parse().unwrap_or_else(|error| {
        let printable = std::env::args_os().map(|argument| input::printable(&argument.to_string_lossy()));
        Cli::try_parse_from(printable).err().unwrap_or(error).exit()
    })
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Solve(args) => solve::run(&args),
        Command::Test(args) => test::run(&args),
        Command::Reduce(args) => reduce::run(&args),
        Command::Show(args) => show::run(&args),
        Command::Verify(args) => verify::run(&args),
        Command::Cards(args) => cards::run(&args),
        Command::Import(args) => import::run(&args),
        Command::Follow(args) => follow::run(&args),
        Command::Review(args) => review::run(&args),
        Command::Bench(args) => bench::run(&args),
        Command::Serve(args) => serve::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "netmate", &mut script);
            output::print(String::from_utf8_lossy(&script).trim_end())
        }
        Command::Schema => output::print(include_str!("../../docs/position.schema.json").trim_end()),
    }
}

pub fn main() -> ExitCode {
    let exit = match run(arguments().command) {
        Ok(exit) => exit,
        // The reader has all that it wants.
        Err(Failure::Output(error)) if error.kind() == std::io::ErrorKind::BrokenPipe => Exit::Done,
        Err(Failure::Output(error)) => {
            output::complain(&InputError::new("standard output", error.to_string()))
        }
        Err(Failure::Input(error)) => output::complain(&error),
    };
    ExitCode::from(match exit {
        Exit::Done => 0,
        Exit::Failed => 1,
        Exit::BadInput => 2,
        Exit::Unknown => 3,
    })
}
