//! Writing history: under the named keys where they fit, and the rest in `happened`.

use super::counted::{self, Scope};
use super::{happened, runs, scoring, spans};
use crate::position::keys::tallies;
use crate::position::output::Table;
use netmate_rules::vocab::{Span, Tally};
use netmate_rules::{Face, Past, PerSide, Setup, Side};

/// Each side's history tables, with their keys. `present` are the cards of the position.
pub fn write(setup: &Setup, present: &[Face]) -> PerSide<Vec<(&'static str, Table)>> {
    let mut left = runs::listed(setup);
    left.retain(|past| !matches!(past, Past::Counted(_, 0) | Past::Happened(_, _, 0)));
    for (tally, least) in scoring::implied(setup) {
        left.retain(|past| !matches!(*past, Past::Counted(it, count) if it == tally && count <= least));
    }
    let mut tables = PerSide::<Vec<_>>::default();
    // The player whose turn it is goes first, and so gets the keys that both have.
    for side in [setup.turn, setup.turn.other()] {
        for (key, span) in spans(side) {
            tables[side].push((key, named_keys(&mut left, side, span, setup)));
        }
    }
    for side in Side::BOTH {
        for ((_, table), (_, span)) in tables[side].iter_mut().zip(spans(side)) {
            let here = left.iter().filter(|past| home(past, setup.turn) == (side, span));
            let entries = here.filter_map(|past| match *past {
                Past::Happened(told, _, times) => Some(happened::write(told, times, side)),
                Past::Counted(tally, count) => counted::write(tally, count, Scope::Game(span), present),
                Past::CountedAt(tally, at, count) => {
                    counted::write_at(tally, Some(at), count, Scope::Game(span), present)
                }
            });
            table.list("happened", entries.collect());
        }
    }
    tables
}

/// Takes what it writes out of `left`.
fn named_keys(left: &mut Vec<Past>, side: Side, span: Span, setup: &Setup) -> Table {
    let mut table = Table::default();
    match side {
        Side::Runner => runs::write(left, span, &mut table),
        Side::Corp => scoring::write(left, span, setup, &mut table),
    }
    for (key, tally) in tallies(side) {
        table.number(key, take_count(left, tally.over(span)));
    }
    table
}

fn take_count(left: &mut Vec<Past>, tally: Tally) -> u64 {
    let mut most = 0;
    left.retain(|past| match *past {
        Past::Counted(other, count) if other == tally => {
            most = count.max(most);
            false
        }
        _ => true,
    });
    most
}

/// The table that it stands in.
fn home(past: &Past, turn: Side) -> (Side, Span) {
    let (by, span) = match *past {
        Past::Happened(told, span, _) => (told.by, span),
        Past::Counted(tally, _) | Past::CountedAt(tally, ..) => (None, tally.span),
    };
    (if let Span::LastTurn(side) = span { side } else { by.unwrap_or(turn) }, span)
}
