//! Both players' chances and points over a game, in a few rows of text.

use netmate_analysis::Player;
use netmate_analysis::review::{Finding, TurnReview};

/// So many fit 80 columns.
const TURNS_IN_A_ROW: usize = 16;
/// For a chance that is neither none nor certain.
const BARS: [char; 7] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇'];

fn bar(percent: f64) -> char {
    match percent {
        ..=0.0 => '·',
        100.0.. => '█',
        _ => BARS[(percent / 100.0 * BARS.len() as f64) as usize],
    }
}

fn chance(turn: &TurnReview) -> String {
    let mark = match (&turn.missed_win, &turn.blunder, turn.finding) {
        (Some(_), ..) => 'M',
        (_, Some(_), _) => 'B',
        (.., Finding::Unknown) => '?',
        _ => ' ',
    };
    [bar(turn.chance.low_percent), bar(turn.chance.high_percent), mark].into_iter().collect()
}

/// With an empty line before and after.
pub fn graph(turns: &[TurnReview]) -> Vec<String> {
    let rounds: Vec<&[TurnReview]> = turns.chunk_by(|a, b| a.turn == b.turn).collect();
    let mut lines = Vec::new();
    for rounds in rounds.chunks(TURNS_IN_A_ROW) {
        let row = |label: &str, cell: &dyn Fn(&[TurnReview]) -> String| {
            let cells: String = rounds.iter().map(|round| format!(" {:3}", cell(round))).collect();
            format!("{label:14}{cells}").trim_end().to_owned()
        };
        lines.extend([String::new(), row("Turn", &|round| round[0].turn.to_string())]);
        for side in [Player::Corp, Player::Runner] {
            let own = |round: &[TurnReview]| round.iter().find(|turn| turn.side == side).map(chance);
            let points = |round: &[TurnReview]| {
                let points = round[round.len() - 1].points;
                if side == Player::Corp { points.corp } else { points.runner }.to_string()
            };
            lines.push(row(&format!("{side} chance"), &|round| own(round).unwrap_or_default()));
            lines.push(row(&format!("{side} points"), &points));
        }
    }
    let key = "A chance is two bars, at least and at most. M: missed win. B: blunder. ?: unknown.";
    lines.extend((!turns.is_empty()).then(|| [key.to_owned(), String::new()]).into_iter().flatten());
    lines
}
