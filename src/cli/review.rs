use super::import::{DeckArgs, read_replay};
use super::search_args::{SearchArgs, seconds};
use super::{Exit, Outcome, output, progress, review_text};
use netmate::SAMPLE_GAME;
use netmate_analysis::review::{Finding, Game, News, ReviewOptions, review};
use netmate_files::input;
use netmate_files::position::MAX_WITHIN;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

/// Go through a jinteki.net game: each turn's chance of a win, the missed wins and the blunders
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate review --sample
  netmate review replay.json --corp-deck corp.txt --runner-deck runner.txt
  netmate review replay.json --game-time 60 --json")]
pub struct Args {
    /// The replay, as downloaded; - is standard input
    #[arg(required_unless_present = "sample")]
    replay: Option<PathBuf>,
    /// Review the game that comes with netmate
    #[arg(long, conflicts_with = "replay")]
    sample: bool,
    #[command(flatten)]
    decks: DeckArgs,
    /// Take about this long for the whole game [default: 9, or no limit with --time-limit or --odds]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    game_time: Option<Duration>,
    /// Work longer on each turn's chance, and give the plan for it
    #[arg(long)]
    odds: bool,
    /// Look for wins within this many of the player's turns
    #[arg(long, value_name = "TURNS", default_value = "1", value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_WITHIN)))]
    within: u32,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    search: SearchArgs,
}

impl Args {
    fn options(&self) -> ReviewOptions {
        let (search, mut options) = (self.search.options(), ReviewOptions::default());
        match self.game_time {
            Some(time) => options.set_game_time(time),
            None if self.odds || self.search.time_limit.is_some() => options.game_time = Duration::MAX,
            None => {}
        }
        options.time_limit = self.search.time_limit.unwrap_or(options.time_limit);
        (options.odds, options.within) = (self.odds, self.within);
        (options.plain, options.blank_unsupported) = (search.plain, search.blank_unsupported);
        (options.memory_limit, options.threads) = (search.memory_limit, search.threads);
        options.control = search.control;
        options
    }
}

pub fn run(args: &Args) -> Outcome {
    let (name, replay) = match &args.replay {
        Some(path) => (input::name_of(path), read_replay(path)?),
        None => ("the sample game".to_owned(), netmate_replays::read("the sample game", SAMPLE_GAME)?),
    };
    let (decks, options) = (args.decks.read()?, args.options());
    let game = Game::new(&name, &replay, &decks, &options)?;
    let (done, total) = (AtomicUsize::new(0), replay.turns().len());
    let status = || format!("{} of {total} turns", done.load(Relaxed));
    let mut printed = Ok(Exit::Done);
    let hear = |news: News| {
        done.store(news.done, Relaxed);
        for turn in news.finished.iter().filter(|_| !args.json) {
            if printed.is_ok() {
                progress::clear_line();
                printed = output::print(&review_text::turn(turn));
            } else {
                options.control.cancel();
            }
        }
    };
    let review = progress::showing(&options.control, &status, || review(&game, hear));
    printed?;
    if args.json {
        output::print_json(&review)?
    } else {
        output::print(&review_text::summary(&review))?
    };
    let is_whole =
        review.skipped.is_empty() && review.turns.iter().all(|turn| turn.finding != Finding::Unknown);
    Ok(if is_whole { Exit::Done } else { Exit::Unknown })
}
