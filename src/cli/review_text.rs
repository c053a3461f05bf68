//! A review as it reads in a terminal.

use super::output::bold;
use super::{answer_text, review_graph};
use netmate_analysis::review::{Finding, Review, TurnReview};
use netmate_analysis::{Answer, Player, Verdict};

/// Numbered as actions of the turn, after so many.
fn numbered(line: &[String], after: usize, indent: usize) -> impl Iterator<Item = String> {
    (after + 1..).zip(line).map(move |(number, text)| format!("{:indent$}{number:>3}. {text}", ""))
}

fn section(title: &str, line: &[String], after: usize) -> Vec<String> {
    [format!("  {title}:")].into_iter().chain(numbered(line, after, 2)).collect()
}

fn lessons(turn: &TurnReview) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(missed) = &turn.missed_win {
        lines.extend(section("The win", &missed.line, 0));
        if let Some(slip) = &missed.slip {
            let played = slip.played_line.join(" ");
            lines.push(format!("  Lost by: {played}"));
            if slip.after_actions > 0 {
                let title = format!("It was still there after action {}", slip.after_actions);
                lines.extend(section(&title, &slip.winning_line, slip.after_actions));
            }
        }
    } else if turn.finding == Finding::Win {
        if turn.player_view.line != turn.played_line {
            lines.extend(section("The win", &turn.player_view.line, 0));
        }
    } else if let Some(open) = turn.open_view.as_ref().filter(|open| open.verdict == Verdict::Mate) {
        lines.extend(section("The win with the cards open", &open.line, 0));
    }
    if turn.player_view.verdict != Verdict::Mate && !turn.player_view.line.is_empty() {
        lines.push("  The best plan:".to_owned());
        lines.extend(answer_text::line(&turn.player_view).iter().map(|line| format!("  {line}")));
    }
    if let Some(left) = &turn.left_win {
        lines.extend(section(&format!("The {}'s win", left.answer.side), &left.answer.line, 0));
    }
    match &turn.blunder {
        Some(blunder) if blunder.wins && turn.finding == Finding::Win => {}
        Some(blunder) => {
            let title = match blunder.after_actions {
                0 => "What would have saved it".to_owned(),
                kept => format!("What would have saved it, after action {kept}"),
            };
            lines.extend(section(&title, &blunder.saving_line, blunder.after_actions));
        }
        None => {}
    }
    lines
}

pub fn turn(turn: &TurnReview) -> String {
    let lessons = lessons(turn);
    let heading = format!("Turn {}, {}: {}", turn.turn, turn.side, turn.headline);
    let heading = if lessons.is_empty() { heading } else { bold(&heading) };
    let chance = (turn.finding != Finding::Win).then(|| format!(" Best chance: {}.", turn.chance.roughly()));
    let mut lines = vec![heading + &chance.unwrap_or_default()];
    lines.extend(numbered(&turn.played_line, 0, 0));
    lines.extend(turn.not_followed.iter().map(|cause| format!("     The moves were not found: {cause}.")));
    let notes = turn.notes.as_ref().filter(|_| !lessons.is_empty()).map(|notes| format!("  {notes}"));
    lines.extend(lessons.into_iter().chain(notes));
    let answers: [Option<&Answer>; 3] =
        [Some(&turn.player_view), turn.open_view.as_ref(), turn.left_win.as_ref().map(|left| &left.answer)];
    lines.extend(
        answers.into_iter().flatten().flat_map(answer_text::doubts).map(|doubt| format!("  {doubt}")),
    );
    lines.join("\n")
}

/// "2 in plain sight, 1 in hindsight", for mistakes that are each in hindsight or not, and guessed or not.
fn tally(mistakes: impl Iterator<Item = (bool, bool)> + Clone) -> String {
    let count =
        |wanted| mistakes.clone().filter(|&(hindsight, guessed)| !guessed && hindsight == wanted).count();
    let guessed = match mistakes.clone().filter(|mistake| mistake.1).count() {
        0 => String::new(),
        guessed => format!(", {guessed} resting on a guessed deck"),
    };
    format!("{} in plain sight, {} in hindsight{guessed}", count(false), count(true))
}

fn mistake(turn: &TurnReview) -> Option<String> {
    (turn.missed_win.is_some() || turn.blunder.is_some())
        .then(|| format!("Turn {}, {}: {}", turn.turn, turn.side, turn.headline))
}

pub fn summary(review: &Review) -> String {
    let turns = || review.turns.iter();
    let mut lines = review_graph::graph(&review.turns);
    lines.extend(turns().filter_map(mistake));
    let skipped = review.skipped.iter();
    lines.extend(
        skipped.map(|turn| format!("Turn {}, {}: skipped, as {}.", turn.turn, turn.side, turn.cause)),
    );
    let ending = review.winner.zip(review.reason.as_ref());
    lines.extend(ending.map(|(winner, reason)| format!("The {winner} won the game ({reason}).")));
    let missed = turns().filter_map(|turn| Some((turn.missed_win.as_ref()?.hindsight, turn.guessed_deck)));
    let blunders = turns().filter_map(|turn| turn.blunder.as_ref().map(|it| (it.hindsight, it.guessed_deck)));
    lines.push(format!("Forced wins missed: {}. Blunders: {}.", tally(missed), tally(blunders)));
    lines.push(format!(
        "Turns looked at: {}. Not followed: {}. Defence unknown: {}. Unknown: {}.",
        review.turns.len(),
        turns().filter(|turn| turn.not_followed.is_some()).count(),
        turns().filter(|turn| turn.defence_unknown && turn.blunder.is_none()).count(),
        turns().filter(|turn| turn.finding == Finding::Unknown).count(),
    ));
    let flags = review
        .guessed_decks
        .iter()
        .map(|side| if *side == Player::Corp { "--corp-deck" } else { "--runner-deck" });
    let flags = flags.collect::<Vec<_>>().join(" and ");
    lines.extend((!flags.is_empty()).then(|| format!("The chances rest on a guessed deck; give {flags}.")));
    lines.extend(answer_text::caveats(&review.conditional_on, &review.assumptions));
    lines.join("\n")
}
