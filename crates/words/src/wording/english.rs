//! Plurals, lists and other small change of the language.

use netmate_rules::vocab::Harm;
use netmate_rules::{CardDef, Counter, Types, Zone};

/// The most entries that a list spells out.
pub const LONGEST_LIST: usize = 12;

pub fn plural(noun: &str) -> String {
    let mass = ["damage", "publicity", "ice", "hardware", "strength", "memory", "more"];
    if let Some((before, after)) = noun.split_once("piece of").filter(|parts| !parts.1.contains(" or ")) {
        return format!("{before}pieces of{after}");
    }
    if let Some((before, after)) = noun.split_once("copy of") {
        return format!("{before}copies of{after}");
    }
    let last = noun.rsplit(' ').next().unwrap_or(noun);
    if mass.contains(&last) || noun.ends_with('s') { noun.to_owned() } else { format!("{noun}s") }
}

pub fn counted(count: impl Into<i128>, noun: &str) -> String {
    match count.into() {
        count @ (1 | -1) => format!("{count} {noun}"),
        count => format!("{count} {}", plural(noun)),
    }
}

/// "a, b and c", with another word for "and" if wanted.
pub fn list<S: AsRef<str>>(items: impl IntoIterator<Item = S>, last_word: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.as_ref().to_owned()).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {last_word} {last}", items.join(", ")),
        only => only.unwrap_or_default(),
    }
}

pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// An identity goes by what comes before its colon.
pub fn short_title(def: &CardDef) -> &'static str {
    match def.title.split_once(':') {
        Some((name, _)) if def.is(Types::IDENTITY) => name,
        _ => def.title,
    }
}

pub fn counter_noun(counter: Counter) -> &'static str {
    match counter {
        Counter::Advancement => "advancement counter",
        Counter::Virus => "virus counter",
        Counter::Power => "power counter",
        Counter::Agenda => "agenda counter",
        Counter::Credit => "credit",
        Counter::BadPublicity => "bad publicity",
        Counter::Boost => "strength",
        Counter::ExtraCopies | Counter::Slot => "marker",
    }
}

pub fn harm_noun(harm: Harm) -> &'static str {
    match harm {
        Harm::Net => "net damage",
        Harm::Meat => "meat damage",
        Harm::Core => "core damage",
    }
}

pub fn zone_name(zone: Zone) -> &'static str {
    match zone {
        Zone::Hq => "HQ",
        Zone::Rd => "R&D",
        Zone::Archives => "Archives",
        Zone::Grip => "the grip",
        Zone::Stack => "the stack",
        Zone::Heap => "the heap",
        Zone::CorpScore => "the Corp's score area",
        Zone::RunnerScore => "the Runner's score area",
        Zone::Rig => "the rig",
        Zone::Root => "a root",
        Zone::Ice => "a server's ice",
        Zone::Condition | Zone::Stored => "its host",
        Zone::Identity | Zone::Playing | Zone::Installing => "play",
        Zone::SetAside => "the set-aside cards",
        Zone::Removed => "outside the game",
    }
}
