//! How effects are joined. "Then" always begins a new instruction, and "and" never does.

use super::english::list;
use super::voice::Voice;
use netmate_rules::vocab::{Effect, Op};

/// The effect, if it only ends the instruction in hand and goes on to another.
pub fn next_instruction(effect: Effect) -> Option<Effect> {
    match *effect {
        Op::Instructions(&[first, next]) if is_nothing(first) => Some(next),
        _ => None,
    }
}

pub fn is_nothing(effect: Effect) -> bool {
    match *effect {
        Op::Instructions(parts) => parts.is_empty(),
        Op::ThisWay(_, first, then) => is_nothing(first) && is_nothing(then),
        _ => false,
    }
}

/// Whether a condition or an option in the text would seem to reach whatever follows a comma.
fn reaches(text: &str) -> bool {
    text.contains([',', ';', ':']) || text.contains(" may ")
}

/// Brackets a part whose own semicolons would blur where it ends.
pub fn enclosed(text: String) -> String {
    if text.contains(';') { format!("[{text}]") } else { text }
}

pub fn one_after_another(mut parts: Vec<String>) -> String {
    for part in parts.iter_mut().skip(1).filter(|part| part.starts_with("then ")) {
        part.replace_range(.."then ".len(), "");
    }
    let last = parts.pop().unwrap_or_default();
    let joint = if parts.iter().any(|part| reaches(part)) { "; then " } else { ", then " };
    let closed = |part: String| if part.contains(':') { format!("{part}. Then ") } else { part + joint };
    parts.into_iter().map(closed).chain([last]).collect()
}

impl Voice {
    pub fn instructions(&self, parts: &[Effect]) -> String {
        let said = parts.iter().filter(|&&part| !is_nothing(part)).map(|&part| self.effect(part));
        match (parts, one_after_another(said.collect())) {
            (_, text) if text.is_empty() => "do nothing".into(),
            (&[first, ..], text) if is_nothing(first) => format!("then {text}"),
            (_, text) => text,
        }
    }

    pub fn at_once(&self, parts: &[Effect]) -> String {
        let said: Vec<String> = parts.iter().map(|&part| self.effect(part)).collect();
        match (parts, &said[..]) {
            ([part, _], [first, second]) if first == second && matches!(**part, Op::Pick(_)) => {
                format!("{first} (2 times, at once)")
            }
            _ => self.together(said),
        }
    }

    pub fn together(&self, mut parts: Vec<String>) -> String {
        // An order would seem to be more of what the other player does.
        for index in 1..parts.len() {
            let has_subject =
                ["the ", "you ", "if ", "both "].iter().any(|start| parts[index].starts_with(start));
            let is_about_other =
                ["the ", "make the "].iter().any(|start| parts[index - 1].starts_with(start));
            if is_about_other && !has_subject && self.addresses_anyone() {
                parts[index].insert_str(0, "you ");
            }
        }
        match parts.iter().rev().skip(1).any(|part| reaches(part)) {
            true => parts.join("; and at once "),
            false => list(parts, "and"),
        }
    }

    /// `text`, and an effect that follows it in the same instruction or the next.
    pub fn followed(&self, text: String, effect: Option<Effect>) -> String {
        match effect.filter(|&effect| !is_nothing(effect)).map(|effect| (effect, next_instruction(effect))) {
            None => text,
            Some((_, Some(next))) => one_after_another(vec![text, self.effect(next)]),
            Some((effect, None)) => self.together(vec![text, self.effect(effect)]),
        }
    }

    /// What follows only in that case, such as "if installed".
    pub fn in_case(&self, case: &str, effect: Option<Effect>) -> String {
        match effect.and_then(next_instruction) {
            None => self.rider(&format!("; {case}, "), effect),
            next => self.rider(&format!("; then, {case}, "), next),
        }
    }

    /// An effect that may follow, with what leads up to it.
    pub fn rider(&self, lead: &str, effect: Option<Effect>) -> String {
        effect
            .filter(|&effect| !is_nothing(effect))
            .map_or(String::new(), |effect| format!("{lead}{}", self.effect(effect)))
    }
}
