//! An entry of `happened` that names one of a card's tallies, for what cannot be described.

use crate::position::keys::{Table, word};
use crate::position::output::{self, Item};
use crate::position::terms::KINDS;
use crate::position::tree::{Node, Parsed};
use crate::position::{cards, choices};
use netmate_cards::pool;
use netmate_rules::vocab::{Site, Span, Tally};
use netmate_rules::{Face, Server, What};

/// Where the entry stands.
#[derive(Clone, Copy)]
pub enum Scope {
    Game(Span),
    Card,
}

/// Those that an entry can mean, in the order of the card's definition.
fn candidates(asker: Face, scope: Scope, what: Option<What>) -> Vec<Tally> {
    let lasting = pool().def(asker).tallies.iter().map(|entry| entry.0);
    let lasting = lasting.filter(|tally| matches!(tally.span, Span::Turn | Span::LastTurn(_)));
    let mut found = Vec::new();
    // One about the last turn is counted during that turn.
    for tally in lasting.flat_map(|tally| [tally.over(Span::Turn), tally]) {
        let in_scope = match scope {
            Scope::Game(span) => tally.span == span && !tally.is_per_card(),
            Scope::Card => tally.is_per_card(),
        };
        if in_scope && what.is_none_or(|what| tally.pattern.what.contains(what)) && !found.contains(&tally) {
            found.push(tally);
        }
    }
    found
}

pub fn read(node: &Node, scope: Scope) -> Parsed<(Tally, u64)> {
    let fields = node.fields(Table::Counted)?;
    let nameless =
        || node.fault("this does not say which card counts it").fix("add `counted_by = \"Title\"`");
    let asker = cards::title(fields.get("counted_by").ok_or_else(nameless)?)?;
    let what = fields.optional("what", |node| node.among(&KINDS, "a kind of happening"))?;
    let def = pool().def(asker);
    if !def.supported {
        let cause = format!("netmate does not support {}, so it counts nothing", def.title);
        return Err(node.fault(cause).fix("describe what happened, without `counted_by`"));
    }
    let tallies = candidates(asker, scope, what);
    if tallies.is_empty() {
        let kinds = candidates(asker, scope, None).into_iter().flat_map(|tally| tally.pattern.what);
        let kinds: Vec<String> =
            kinds.filter_map(|what| Some(format!("\"{}\"", word(&KINDS, what)?))).collect();
        let fix = match &kinds[..] {
            [] => "it may count under `this_turn`, under a side's `last_turn`, or on a card".to_owned(),
            _ => format!("its `what` can be {}", kinds.join(" or ")),
        };
        return Err(node.fault(format!("{} counts no such thing here", def.title)).fix(fix));
    }
    let tally = node.pick(fields.get("nth"), &tallies, def.title, "such count")?;
    if let Some(at) = fields.get("at").filter(|_| tally.pattern.at != Some(Site::Each)) {
        return Err(at
            .fault(format!("{} does not count this for each server", def.title))
            .fix("remove `at`"));
    }
    Ok((tally, fields.optional("count", Node::count)?.unwrap_or(1)))
}

/// The server whose count it is, if each has its own.
pub fn server(node: &Node) -> Parsed<Option<Server>> {
    node.fields(Table::Counted)?.optional("at", choices::server)
}

pub fn write(tally: Tally, count: u64, scope: Scope, present: &[Face]) -> Option<Item> {
    write_at(tally, None, count, scope, present)
}

/// Names one of the `present` cards if it can. `None` if no card at all asks.
pub fn write_at(
    tally: Tally,
    at: Option<Server>,
    count: u64,
    scope: Scope,
    present: &[Face],
) -> Option<Item> {
    let what = tally.pattern.what.iter().next()?;
    let mut askers = present.iter().copied().chain(pool().cards().map(|card| card.0));
    askers.find_map(|asker| {
        let tallies = candidates(asker, scope, Some(what));
        let index = tallies.iter().position(|&other| other == tally)?;
        let mut table = output::Table::default();
        table.text("counted_by", Some(pool().def(asker).title));
        table.text("what", word(&KINDS, what));
        table.ordinal(index, tallies.len());
        table.text("at", at.map(choices::spell_server).as_deref());
        table.unless_one("count", count);
        Some(Item::Table(table))
    })
}
