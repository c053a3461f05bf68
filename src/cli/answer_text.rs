//! An answer as it reads in a terminal.

use super::Exit;
use super::output::bold;
use indicatif::HumanCount;
use netmate_analysis::{Answer, FirstMove, Stats, Verdict};
use netmate_files::input::printable;

pub fn exit(answer: &Answer) -> Exit {
    if answer.verdict == Verdict::Unknown { Exit::Unknown } else { Exit::Done }
}

pub fn turns(count: u32) -> String {
    if count == 1 { "1 turn".into() } else { format!("{count} turns") }
}

fn headline(answer: &Answer) -> String {
    let (side, within) = (answer.side, turns(answer.within));
    match (answer.verdict, answer.mate_in, answer.limit) {
        (Verdict::Mate, Some(soonest), _) => format!("Mate: the {side} wins in {}.", turns(soonest)),
        (Verdict::Mate, None, _) => format!("Mate: the {side} wins within {within}."),
        (Verdict::NoMate, ..) => format!("No mate: the {side} cannot force a win within {within}."),
        (Verdict::Unknown, _, Some(limit)) => format!("Unknown: {limit}."),
        (Verdict::Unknown, _, None) => "Unknown.".into(),
    }
}

/// A plan is a tree and keeps its indents; a line is numbered.
pub fn line(answer: &Answer) -> Vec<String> {
    let is_plan =
        answer.verdict != Verdict::Mate && answer.odds.as_ref().is_some_and(|odds| odds.low != "0/1");
    let show = |(number, text): (u32, &String)| {
        if is_plan { format!("  {text}") } else { format!("{number:>3}. {text}") }
    };
    (1..).zip(&answer.line).map(show).collect()
}

/// What the check of an answer has to say, unless all is well.
pub fn doubts(answer: &Answer) -> Vec<String> {
    let unverified = (answer.verified == Some(false))
        .then(|| "Not verified: the proof checker could not play the whole plan in its time.".to_owned());
    unverified.into_iter().chain(answer.fault.clone()).collect()
}

pub fn caveats(conditional_on: &[String], assumptions: &[String]) -> Vec<String> {
    let cards = conditional_on.join(", ");
    let conditional = (!cards.is_empty())
        .then(|| format!("This is conditional: these cards were taken to have no abilities: {cards}."));
    conditional
        .into_iter()
        .chain(assumptions.iter().map(|assumption| format!("Assumed: {}", printable(assumption))))
        .collect()
}

fn first_moves(moves: &[FirstMove], with_odds: bool) -> Vec<String> {
    let has_hope = |first: &&FirstMove| match &first.odds {
        Some(odds) => odds.high != "0/1",
        None => first.verdict != Verdict::NoMate,
    };
    let (shown, hopeless): (Vec<&FirstMove>, Vec<&FirstMove>) = moves.iter().partition(has_hope);
    let hopeless: Vec<&str> = hopeless.iter().map(|first| first.notation.as_str()).collect();
    let folded =
        (with_odds && !hopeless.is_empty()).then(|| format!("  No chance: {}.", hopeless.join("; ")));
    let winning = moves.iter().filter(|first| first.verdict == Verdict::Mate).count();
    let width = shown.iter().map(|first| first.notation.chars().count()).max().unwrap_or(0);
    let row = |first: &&FirstMove| {
        let odds = first.odds.as_ref().filter(|_| first.verdict != Verdict::Mate);
        let unverified = if first.verified == Some(false) { ", not verified" } else { "" };
        format!(
            "  {:width$}  {}{unverified}",
            first.notation,
            odds.map_or(first.verdict.to_string(), ToString::to_string)
        )
    };
    [format!("Winning first moves: {winning} of {}.", moves.len())]
        .into_iter()
        .chain(shown.iter().map(row))
        .chain(folded)
        .collect()
}

pub fn text(answer: &Answer) -> String {
    let mut lines = vec![bold(&headline(answer))];
    lines.extend(answer.odds.iter().map(|odds| format!("Best chance: {odds}.")));
    lines.extend(line(answer));
    lines.extend(answer.first_moves.iter().flat_map(|moves| first_moves(moves, answer.odds.is_some())));
    lines.extend(
        answer
            .limit
            .filter(|_| answer.verdict != Verdict::Unknown)
            .map(|limit| format!("Incomplete: {limit}.")),
    );
    lines.extend(doubts(answer));
    lines.extend(caveats(&answer.conditional_on, &answer.assumptions));
    let Stats { nodes, seconds, .. } = answer.stats;
    let plural = if nodes == 1 { "" } else { "s" };
    let verified = if answer.verified == Some(true) { ", verified" } else { "" };
    lines.push(format!("({} node{plural}, {seconds:.3} s{verified})", HumanCount(nodes)));
    lines.join("\n")
}
