use super::import::ReplayArgs;
use super::{Exit, Outcome, answer_text, output};
use netmate_analysis::Player;
use netmate_replays::{FollowedTurn, Replay};
use netmate_words::narration::narrate;
use serde::Serialize;

/// Find the legal moves that made each turn of a jinteki.net replay
#[derive(clap::Args)]
#[command(after_help = "Examples:
  netmate follow replay.json
  netmate follow replay.json --json --corp-deck corp.txt --runner-deck runner.txt")]
pub struct Args {
    #[command(flatten)]
    replay: ReplayArgs,
    /// Print one JSON object, with the moves in the notation of --after
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Game {
    turns: Vec<TurnMoves>,
    conditional_on: Vec<String>,
}

#[derive(Serialize)]
struct TurnMoves {
    turn: u32,
    side: Player,
    followed: bool,
    moves: Vec<String>,
    /// From the end of this turn to the next action phase.
    then: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<String>,
    undone: bool,
    assumptions: Vec<String>,
}

fn moves(followed: &FollowedTurn) -> TurnMoves {
    let (moves, then) = followed.line.as_ref().map(|line| line.moves()).unwrap_or_default();
    TurnMoves {
        turn: followed.turn.number,
        side: followed.turn.side.into(),
        followed: followed.line.is_ok(),
        moves,
        then,
        cause: followed.line.as_ref().err().cloned(),
        undone: followed.undone,
        assumptions: followed.assumptions.clone(),
    }
}

fn turn_record(followed: &FollowedTurn) -> Vec<String> {
    let mut lines = vec![output::bold(&format!("Turn {}, {}", followed.turn.number, followed.turn.side))];
    lines.extend(followed.assumptions.iter().map(|assumption| format!("     Assumed: {assumption}")));
    lines
        .extend(followed.undone.then(|| "     The players undid moves here, which are left out.".to_owned()));
    match &followed.line {
        Ok(line) => {
            let passages = (1..).zip(narrate(&line.start, &line.steps));
            lines.extend(passages.map(|(number, passage)| format!("{number:>3}. {}", passage.text)));
        }
        Err(cause) => lines.push(format!("     NOT FOLLOWED: {cause}.")),
    }
    lines
}

fn record(replay: &Replay, turns: &[FollowedTurn], conditional_on: &[String]) -> String {
    let mut lines: Vec<String> = turns.iter().flat_map(turn_record).collect();
    let won = replay.ending().and_then(|ending| Some((ending.winner?, ending.reason)));
    lines.extend(won.map(|(winner, reason)| format!("The {winner} won the game ({reason}).")));
    let followed = turns.iter().filter(|turn| turn.line.is_ok()).count();
    lines.push(format!("Turns followed: {followed} of {}.", turns.len()));
    lines.extend(answer_text::caveats(conditional_on, &[]));
    lines.join("\n")
}

pub fn run(args: &Args) -> Outcome {
    let (replay, decks) = args.replay.read()?;
    let turns = replay.follow(&decks)?;
    let conditional_on: Vec<String> = replay.unsupported().into_iter().map(str::to_owned).collect();
    if args.json {
        output::print_json(&Game { turns: turns.iter().map(moves).collect(), conditional_on })?
    } else {
        output::print(&record(&replay, &turns, &conditional_on))?
    };
    Ok(if turns.iter().all(|turn| turn.line.is_ok()) { Exit::Done } else { Exit::Unknown })
}
