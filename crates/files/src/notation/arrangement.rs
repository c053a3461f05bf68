//! `arrange hq = s1.ice2 hq.ice2 | s1 = s1.ice1 hq.ice1`: for each server that changes, where its
//! new ice comes from, outermost first.

use super::places::server_name;
use crate::spelling::fold;
use netmate_rules::{Move, State};
use std::collections::HashMap;
use std::ops::Range;

/// Each server's name, and the positions of its ice, innermost first.
fn spans(state: &State) -> Vec<(String, Range<usize>)> {
    let mut start = 0;
    let span = |server| {
        let range = start..start + state.ice(server).len();
        start = range.end;
        (server_name(state, server), range)
    };
    state.servers().into_iter().map(span).collect()
}

fn places(spans: &[(String, Range<usize>)]) -> Vec<String> {
    let of_server = |(name, range): &(String, Range<usize>)| {
        (1..=range.len()).rev().map(|number| format!("{name}.ice{number}")).collect::<Vec<_>>()
    };
    spans.iter().flat_map(of_server).collect()
}

pub fn write(state: &State, order: &[u16]) -> String {
    let spans = spans(state);
    let places = places(&spans);
    let changed = spans
        .iter()
        .filter(|(_, range)| range.clone().any(|position| usize::from(order[position]) != position));
    let parts = changed.map(|(name, range)| {
        let sources: Vec<&str> =
            order[range.clone()].iter().rev().map(|&old| places[usize::from(old)].as_str()).collect();
        format!(" {name} = {}", sources.join(" "))
    });
    format!("arrange{}", parts.collect::<Vec<_>>().join(" |"))
}

pub fn read(state: &State, text: &str) -> Option<Move> {
    let spans = spans(state);
    let places: HashMap<String, u16> = places(&spans).iter().map(|place| fold(place)).zip(0..).collect();
    let mut order: Vec<u16> = (0..).take(places.len()).collect();
    for part in text.trim().get("arrange".len()..)?.split('|').filter(|part| !part.trim().is_empty()) {
        let (server, sources) = part.split_once('=')?;
        let (_, range) = spans.iter().find(|(name, _)| *name == fold(server))?;
        let sources = sources.split([' ', ',']).filter(|place| !place.is_empty()).rev();
        let sources: Vec<u16> =
            sources.map(|place| places.get(&fold(place)).copied()).collect::<Option<_>>()?;
        if sources.len() != range.len() {
            return None;
        }
        order[range.clone()].copy_from_slice(&sources);
    }
    Some(Move::Arrange(order.into()))
}
