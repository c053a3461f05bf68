//! What has happened, as far as the cards of the game ask.

use crate::wording::english::capital;
use crate::wording::voice::Voice;
use netmate_rules::vocab::{Amount, Span, Tally};
use netmate_rules::{CardId, Flags, Past, Server, State, Zone};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct HistoryView {
    /// "This turn", or "Runner's last turn".
    pub when: String,
    /// Such as "a run on HQ has succeeded".
    pub facts: Vec<String>,
}

/// This turn first. A turn of which nothing is remembered is left out.
pub fn of_game(state: &State) -> Vec<HistoryView> {
    let history = state.snapshot().history;
    let spans = [Span::Turn, Span::LastTurn(state.turn().other()), Span::LastTurn(state.turn())];
    let view = |span| {
        let mut facts: Vec<String> = Vec::new();
        for past in &history {
            let fact = match *past {
                Past::Counted(tally, count) if tally.span == span => fact(tally, count),
                Past::CountedAt(tally, server, count) if tally.span == span => {
                    at_server(&fact(tally, count), server)
                }
                _ => continue,
            };
            facts.push(fact);
        }
        // The engine's order is that in which the tallies were first made.
        facts.sort();
        facts.dedup();
        let when = match span {
            Span::LastTurn(side) => format!("{side}'s last turn"),
            _ => "This turn".into(),
        };
        (!facts.is_empty()).then_some(HistoryView { when, facts })
    };
    spans.into_iter().filter_map(view).collect()
}

fn at_server(fact: &str, server: Server) -> String {
    match fact.split_once("any one server") {
        Some((before, after)) => format!("{before}{server}{after}"),
        None => format!("{server}: {fact}"),
    }
}

/// What a card on the table remembers of this turn, in short marks.
pub fn marks(state: &State, id: CardId) -> Vec<&'static str> {
    let card = state.card(id);
    let marks = [
        (card.is(Flags::THIS_TURN) && card.zone.is_installed(), "installed this turn"),
        (card.is(Flags::THIS_TURN) && card.zone == Zone::CorpScore, "scored this turn"),
        (card.is(Flags::USED), "used this turn"),
        (card.is(Flags::SECOND_USED), "second ability used"),
    ];
    marks.into_iter().filter(|mark| mark.0).map(|mark| mark.1).collect()
}

/// What a card has counted about itself this turn, in sentences.
pub fn of_card(state: &State, id: CardId) -> Vec<String> {
    let asked = state.def(id).tallies.iter().map(|entry| entry.0);
    let own =
        asked.filter(|tally| tally.span == Span::Turn && state.past(*tally, id) > 0 && tally.is_per_card());
    let mut facts: Vec<String> = own
        .map(|tally| {
            format!(
                "{} this turn.",
                capital(fact(tally, state.past(tally, id)).trim_end_matches(" this turn"))
            )
        })
        .collect();
    facts.dedup();
    facts
}

/// A count stops where the cards stop asking, so it is only the least.
fn fact(tally: Tally, count: u64) -> String {
    let what = Voice::new(&[]).occurrence(tally, true);
    match tally.worth {
        Amount::Fixed(1) if count == 1 => what,
        Amount::Fixed(1) => format!("{what} ({count}+ times)"),
        Amount::PrintedPoints(_) => format!("{what} ({count}+ points)"),
        _ => format!("{what} ({count}+ in all)"),
    }
}
