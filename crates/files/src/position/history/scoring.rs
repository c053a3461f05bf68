//! The agendas that the Corp has scored: named in its history, marked in its score area, or both.

use crate::position::cards::{self, Listed};
use crate::position::output::{Item, Table};
use crate::position::tree::{Fields, Parsed};
use netmate_cards::history::{agendas_taken, printed_points};
use netmate_cards::pool;
use netmate_rules::vocab::{Span, Tally};
use netmate_rules::{CardSetup, Face, Flags, MAX_NUMBER, Past, Setup, Side, Told, Types, What};
use std::collections::BTreeMap;

type Copies = BTreeMap<Face, u64>;

fn scored(face: Face, installed_this_turn: bool) -> Told {
    Told { card: Some(face), installed_this_turn, ..Told::new(What::Scored) }
}

fn is_marked(card: &CardSetup) -> bool {
    card.flags.contains(Flags::THIS_TURN)
}

fn copies(cards: impl Iterator<Item = (Face, u64)>) -> Copies {
    cards.fold(Copies::new(), |mut all, (face, count)| {
        let total = all.entry(face).or_default();
        *total = total.saturating_add(count).min(MAX_NUMBER);
        all
    })
}

fn marked(setup: &Setup) -> Copies {
    let area = setup.players[Side::Corp].scored.iter();
    let agendas = area.filter(|card| is_marked(card) && pool().def(card.face).is(Types::AGENDA));
    copies(agendas.map(|card| (card.face, card.count)))
}

fn named(history: &[Past]) -> Copies {
    copies(history.iter().filter_map(|past| match *past {
        Past::Happened(Told { what: What::Scored, card, .. }, Span::Turn, times) => Some((card?, times)),
        _ => None,
    }))
}

pub fn read(turn: &Fields, span: Span, setup: &mut Setup) -> Parsed<()> {
    let mut agendas = Vec::new();
    for node in turn.items("scored") {
        let card = cards::card(node, Listed::Elsewhere)?;
        let def = pool().def(card.face);
        if def.is(Types::AGENDA) {
            agendas.push(card);
        } else if span == Span::Turn {
            // Stored files may have any card under `last_turn`.
            return Err(node.fault(format!("{} is not an agenda, so it was not scored", def.title)));
        }
    }
    let alike = |fresh| {
        let cards = agendas.iter().filter(move |card| is_marked(card) == fresh);
        let cards = copies(cards.map(|card| (card.face, card.count))).into_iter();
        cards.map(move |(face, times)| Past::Happened(scored(face, fresh), span, times))
    };
    setup.history.extend(alike(false).chain(alike(true)));
    if span == Span::Turn {
        mark(copies(agendas.iter().map(|card| (card.face, card.count))), setup);
    }
    Ok(())
}

/// Sees to it that so many copies are marked, if the score area has them.
fn mark(mut wanted: Copies, setup: &mut Setup) {
    let mut take = |face, most: u64| {
        let left = wanted.entry(face).or_default();
        let taken = most.min(*left);
        *left -= taken;
        taken
    };
    for (face, count) in marked(setup) {
        take(face, count);
    }
    for card in std::mem::take(&mut setup.players[Side::Corp].scored) {
        let fresh = if is_marked(&card) { 0 } else { take(card.face, card.count) };
        let marked = CardSetup { flags: card.flags | Flags::THIS_TURN, count: fresh, ..card.clone() };
        let parts = [CardSetup { count: card.count - fresh, ..card }, marked];
        setup.players[Side::Corp].scored.extend(parts.into_iter().filter(|part| part.count > 0));
    }
}

/// A mark alone does not say when the agenda was installed, so it raises only the counts that do not ask.
pub fn implied(setup: &Setup) -> Vec<(Tally, u64)> {
    let named = named(&setup.history);
    let mut all = named.clone();
    for (face, count) in marked(setup) {
        all.insert(face, count.max(named.get(&face).copied().unwrap_or(0)));
    }
    if all == named {
        return Vec::new();
    }
    let total = |worth: fn(Face) -> u64| {
        let each = all.iter().map(|(&face, &count)| worth(face).saturating_mul(count));
        each.fold(0, u64::saturating_add).min(MAX_NUMBER)
    };
    let points = |face| pool().def(face).points.and_then(|points| u64::try_from(points).ok()).unwrap_or(0);
    vec![
        (agendas_taken().times(Span::Turn), total(|_| 1)),
        (printed_points(What::Scored, Span::Turn), total(points)),
    ]
}

/// Writes `scored`, and takes what it says out of `history`.
pub fn write(history: &mut Vec<Past>, span: Span, setup: &Setup, table: &mut Table) {
    let (named, marked) = (named(history), marked(setup));
    let would_mark = |face| {
        let has_unmarked =
            setup.players[Side::Corp].scored.iter().any(|card| card.face == face && !is_marked(card));
        span == Span::Turn && has_unmarked && named.get(&face) > marked.get(&face)
    };
    let mut agendas = BTreeMap::<(bool, Face), u64>::new();
    history.retain(|past| {
        let Past::Happened(told @ Told { card: Some(face), installed_this_turn, .. }, when, times) = *past
        else {
            return true;
        };
        let fits = when == span && told == scored(face, installed_this_turn) && !would_mark(face);
        if fits {
            let count = agendas.entry((installed_this_turn, face)).or_default();
            *count = count.saturating_add(times).min(MAX_NUMBER);
        }
        !fits
    });
    let entry = |((fresh, face), count)| {
        let mut details = Table::default();
        details.flag("installed_this_turn", fresh);
        Item::Card { title: pool().def(face).title, count, details }
    };
    table.list("scored", agendas.into_iter().map(entry).collect());
}
