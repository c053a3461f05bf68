use super::search_args::SideArg;
use super::{Outcome, output};
use netmate_analysis::Player;
use netmate_files::decklist::{self, Decklist};
use netmate_files::input::{self, InputError};
use netmate_replays::{Decks, Replay, Turn, View};
use netmate_rules::Side;
use std::path::{Path, PathBuf};

/// Write a turn of a jinteki.net replay as a position
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate import replay.json --turn 7 --side runner --output board.toml
  netmate import replay.json --turn 7 --side corp --view open | netmate solve -")]
pub struct Args {
    #[command(flatten)]
    replay: ReplayArgs,
    /// The turn, from 1; the Runner's shares the number of the Corp's before it
    #[arg(long, value_name = "N")]
    turn: u32,
    /// Whose action phase
    #[arg(long, ignore_case = true)]
    side: SideArg,
    /// Take the moment after this many actions of the turn
    #[arg(long, value_name = "K", default_value = "0")]
    actions: usize,
    #[arg(long, ignore_case = true, default_value = "player")]
    view: ViewArg,
    /// Keep cards that netmate lacks
    #[arg(long)]
    blank_unsupported: bool,
    /// Write to a file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ViewArg {
    /// What that player had seen
    Player,
    /// Every card that the replay shows
    Open,
}

#[derive(clap::Args)]
pub struct ReplayArgs {
    /// The replay, as downloaded; - is standard input
    replay: PathBuf,
    #[command(flatten)]
    decks: DeckArgs,
}

impl ReplayArgs {
    pub fn name(&self) -> String {
        input::name_of(&self.replay)
    }

    pub fn read(&self) -> Result<(Replay, Decks), InputError> {
        Ok((read_replay(&self.replay)?, self.decks.read()?))
    }
}

pub fn read_replay(path: &Path) -> Result<Replay, InputError> {
    netmate_replays::read(&input::name_of(path), &input::read_file(path, netmate_replays::MAX_BYTES)?)
}

#[derive(clap::Args)]
pub struct DeckArgs {
    /// The Corp's decklist: any of NetrunnerDB's exports, or "3 Title" lines
    #[arg(long, value_name = "FILE")]
    corp_deck: Option<PathBuf>,
    /// The Runner's decklist
    #[arg(long, value_name = "FILE")]
    runner_deck: Option<PathBuf>,
}

impl DeckArgs {
    pub fn read(&self) -> Result<Decks, InputError> {
        let deck = |path: &Option<PathBuf>, side| -> Result<Option<Decklist>, InputError> {
            let Some(path) = path else { return Ok(None) };
            decklist::read(&input::name_of(path), &input::read_file(path, decklist::MAX_BYTES)?, side)
                .map(Some)
        };
        Ok(Decks { corp: deck(&self.corp_deck, Side::Corp)?, runner: deck(&self.runner_deck, Side::Runner)? })
    }
}

pub fn run(args: &Args) -> Outcome {
    let ReplayArgs { replay, decks: DeckArgs { corp_deck, runner_deck } } = &args.replay;
    output::spare(args.output.as_deref(), [replay].into_iter().chain(corp_deck).chain(runner_deck))?;
    let (replay, decks) = args.replay.read()?;
    if !args.blank_unsupported {
        netmate_analysis::review::require_supported(&args.replay.name(), &replay)?;
    }
    let view = match args.view {
        ViewArg::Player => View::Player,
        ViewArg::Open => View::Open,
    };
    let turn = Turn { number: args.turn, side: Player::from(args.side).into() };
    let position = replay.position_after(turn, args.actions, view, &decks)?;
    let unsupported = position.unsupported().join(", ");
    if !unsupported.is_empty() {
        output::note(&format!(
            "Solve this with --blank-unsupported. The answer will be conditional on: {unsupported}."
        ));
    }
    output::deliver(args.output.as_deref(), &position.to_toml())
}
