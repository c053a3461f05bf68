use super::import::ReplayArgs;
use super::search_args::SearchArgs;
use super::{Exit, Outcome, answer_text, output, progress};
use netmate_analysis::review::{Finding, Review, TIME_FOR_EACH, TurnReview, review};
use netmate_files::position::MAX_WITHIN;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Find every turn of a finished jinteki.net game on which a player had a forced win
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate review replay.json
  netmate review replay.json --odds --corp-deck corp.txt --runner-deck runner.txt")]
pub struct Args {
    #[command(flatten)]
    replay: ReplayArgs,
    /// Give each player's best chance on each turn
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

fn turn_text(turn: &TurnReview) -> Vec<String> {
    let taken = if turn.taken { "won" } else { "MISSED" };
    let odds = turn.player_view.odds.as_ref().filter(|_| turn.finding != Finding::Win);
    let chance = odds.map(|odds| format!("best chance on what they could see: {odds}"));
    let (finding, line) = match (turn.finding, &turn.open_view) {
        (Finding::Win, _) => (
            Some(format!("a forced win on what they could see, {taken}")),
            answer_text::line(&turn.player_view),
        ),
        (Finding::HindsightWin, Some(open)) => {
            (Some(format!("a forced win only in hindsight, {taken}")), answer_text::line(open))
        }
        (Finding::Unknown, open) => {
            let limit = turn.player_view.limit.or(open.as_ref().and_then(|open| open.limit));
            (limit.map(|limit| format!("unknown, as {limit}")), Vec::new())
        }
        _ => (None, Vec::new()),
    };
    let said: Vec<String> = finding.into_iter().chain(chance).collect();
    let heading =
        (!said.is_empty()).then(|| format!("Turn {}, {}: {}.", turn.turn, turn.side, said.join("; ")));
    let notes = turn.notes.as_ref().filter(|_| !line.is_empty()).map(|notes| format!("     {notes}"));
    let doubts = [&turn.player_view].into_iter().chain(&turn.open_view).flat_map(answer_text::doubts);
    let doubts = doubts.map(|doubt| format!("Turn {}, {}: {doubt}", turn.turn, turn.side));
    heading
        .map(|heading| if line.is_empty() { heading } else { output::bold(&heading) })
        .into_iter()
        .chain(line)
        .chain(notes)
        .chain(doubts)
        .collect()
}

fn text(review: &Review) -> String {
    let count = |finding, taken: Option<bool>| {
        review
            .turns
            .iter()
            .filter(|turn| turn.finding == finding && taken.is_none_or(|taken| taken == turn.taken))
            .count()
    };
    let mut lines: Vec<String> = review.turns.iter().flat_map(turn_text).collect();
    let skipped = review.skipped.iter();
    lines.extend(
        skipped.map(|turn| format!("Turn {}, {}: skipped, as {}.", turn.turn, turn.side, turn.cause)),
    );
    lines.extend(
        review
            .winner
            .zip(review.reason.as_ref())
            .map(|(winner, reason)| format!("The {winner} won the game ({reason}).")),
    );
    lines.push(format!(
        "Turns looked at: {}. Forced wins missed: {} in plain sight, {} in hindsight. Unknown: {}.",
        review.turns.len(),
        count(Finding::Win, Some(false)),
        count(Finding::HindsightWin, Some(false)),
        count(Finding::Unknown, None),
    ));
    lines.extend(answer_text::caveats(&review.conditional_on, &review.assumptions));
    lines.join("\n")
}

pub fn run(args: &Args) -> Outcome {
    let (replay, decks) = args.replay.read()?;
    let mut options = args.search.options();
    options.time_limit = args.search.time_limit.unwrap_or(TIME_FOR_EACH);
    (options.odds, options.within) = (args.odds, Some(args.within));
    let (done, total) = (AtomicUsize::new(0), replay.turns().len());
    let status = || format!("{} of {total} turns", done.load(Relaxed));
    let count = || _ = done.fetch_add(1, Relaxed);
    let review = progress::showing(&options.control, &status, || {
        review(&args.replay.name(), &replay, &decks, &options, &count)
    })?;
    if args.json {
        output::print_json(&review)?
    } else {
        output::print(&text(&review))?
    };
    let is_whole =
        review.skipped.is_empty() && review.turns.iter().all(|turn| turn.finding != Finding::Unknown);
    Ok(if is_whole { Exit::Done } else { Exit::Unknown })
}
