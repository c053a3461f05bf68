//! What one history entry tells besides the cards and numbers. Its text is read, and not kept.

use crate::table::{Cid, Table, face_of, is_set, key, list};
use netmate_rules::{Face, PerSide, Side};
use serde_json::Value;

/// Longer than any message of the site's.
const MAX_TEXT: usize = 2_000;

/// A line that the site wrote into the log, without the name of the player whom it is about.
pub struct Line<'a>(pub &'a str);

impl Line<'_> {
    pub fn says_any(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.0.contains(phrase))
    }
}

#[derive(Clone, Copy)]
pub struct Prompt<'a> {
    pub text: &'a str,
    pub card: &'a Value,
    pub choices: &'a Value,
}

pub struct Entry<'a> {
    pub before: &'a Table,
    pub after: &'a Table,
    pub lines: Vec<Line<'a>>,
    pub prompts: PerSide<Option<Prompt<'a>>>,
    /// The cards that have just been revealed.
    pub revealed: Vec<(Cid, Face)>,
    /// The run is past its approach of the server.
    pub at_success: bool,
    pub is_undo: bool,
}

impl Entry<'_> {
    pub fn says_any(&self, phrases: &[&str]) -> bool {
        self.lines.iter().any(|line| line.says_any(phrases))
    }

    pub fn has_line_starting(&self, start: &str) -> bool {
        self.lines.iter().any(|line| line.0.starts_with(start))
    }
}

fn text(value: &Value) -> &str {
    value.as_str().filter(|text| text.len() <= MAX_TEXT).unwrap_or("")
}

pub fn prompt(state: &Value, side: Side) -> Option<Prompt<'_>> {
    let player = &state[key(side)];
    let prompt = [&player["prompt-state"], &player["prompt"][0]].into_iter().find(|prompt| is_set(prompt))?;
    Some(Prompt { text: text(&prompt["msg"]), card: &prompt["card"], choices: &prompt["choices"] })
}

/// A user name can be any phrase, so it must not be taken for part of the message.
fn without_name<'a>(state: &Value, line: &'a str) -> Line<'a> {
    let names = Side::BOTH.map(|side| text(&state[key(side)]["user"]["username"]));
    let rests = names.iter().filter_map(|name| line.strip_prefix(name)?.strip_prefix(' '));
    Line(rests.min_by_key(|rest| rest.len()).unwrap_or(line))
}

/// How far the log and the latest reveal have been read.
#[derive(Default)]
pub struct Bookmark {
    /// Of the site's own.
    lines: usize,
    /// With chat.
    all_lines: usize,
    revealed: Vec<(Cid, Face)>,
}

impl Bookmark {
    pub fn advance<'a>(
        &mut self,
        state: &'a Value,
        log_only_grew: bool,
        before: &'a Table,
        after: &'a Table,
    ) -> Entry<'a> {
        // Reading the whole log at each entry would take time as the square of a game's length.
        let (counted, start) = if log_only_grew { (self.lines, self.all_lines) } else { (0, 0) };
        self.all_lines = list(&state["log"]).len();
        // Chat is skipped, and so are the "typing" lines that come and go in old logs.
        let log = list(&state["log"])[start..].iter().filter(|line| line["user"] == "__system__");
        let log: Vec<&str> = log.map(|line| text(&line["text"])).filter(|&line| line != "typing").collect();
        let read = std::mem::replace(&mut self.lines, counted + log.len()) - counted;
        let lines: Vec<Line> = log.iter().skip(read).map(|line| without_name(state, line)).collect();
        // Undoing a turn takes both players, and the first to ask changes nothing.
        let is_asked = lines.iter().any(|line| line.says_any(&["undo-", "/undo"])) && before != after;
        let is_undo = read > log.len() || is_asked || after.turn < before.turn;

        let shown = list(&state["last-revealed"]).iter().take(after.cards.len());
        let shown: Vec<_> = shown.filter_map(|card| Some((Cid::of(card), face_of(card).ok()?))).collect();
        let is_new = std::mem::replace(&mut self.revealed, shown) != self.revealed;
        let run = &state["run"];
        Entry {
            before,
            after,
            lines,
            prompts: PerSide(Side::BOTH.map(|side| prompt(state, side))),
            revealed: if is_new { self.revealed.clone() } else { Vec::new() },
            at_success: run["phase"] == "success" || is_set(&run["successful"]),
            is_undo,
        }
    }
}
