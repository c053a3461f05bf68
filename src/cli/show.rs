use super::{Outcome, open, output};
use netmate_words::board;
use std::path::PathBuf;

/// Draw a position's board
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  netmate show board.toml\n  netmate show board.toml --svg --output board.svg"
)]
pub struct Args {
    /// A position file; - is standard input
    file: PathBuf,
    /// As a standalone picture
    #[arg(long)]
    svg: bool,
    /// Write to a file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw cards that netmate lacks, with no abilities
    #[arg(long)]
    blank_unsupported: bool,
}

pub fn run(args: &Args) -> Outcome {
    output::spare(args.output.as_deref(), [&args.file])?;
    let position = open(&args.file)?;
    if !args.blank_unsupported {
        position.require_supported()?;
    }
    output::warn_of_slips(&position);
    let (view, title) = (board::view(&position.lay_out()?), position.title.as_deref());
    let colour = args.output.is_none() && output::wants_colour(&std::io::stdout());
    output::deliver(
        args.output.as_deref(),
        &if args.svg { board::svg(&view, title) } else { board::text(&view, title, colour) },
    )
}
