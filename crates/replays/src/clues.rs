//! The cards that a history entry names, which tell the follower what to try first.

use crate::entry::Entry;
use crate::table::{Cid, Place, face_of, face_titled, list};
use crate::unseen::count;
use netmate_rules::{Face, Side};
use std::collections::BTreeSet;

/// Each is far more than a real entry has.
const MAX_LINES: usize = 40;
const MAX_WORDS: usize = 80;
const MAX_ROWS: usize = 16;
const MAX_CHOICES: usize = 60;
const WORDS_IN_A_TITLE: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Clues {
    /// Those that the log says were used, or had something done to them.
    pub logged: BTreeSet<Face>,
    /// Those that a prompt or a reveal showed, or that came out of a deck.
    pub shown: BTreeSet<Face>,
    /// Cards shown together, which may be the top of a deck in its order.
    pub rows: Vec<Vec<Face>>,
    pub breaches: usize,
    /// Outside Archives.
    pub accessed: Option<Face>,
    pub jacked_out: bool,
}

impl Clues {
    pub fn read(entry: &Entry) -> Clues {
        let deeds = entry.lines.iter().take(MAX_LINES).filter(|line| !line.0.starts_with("declines"));
        let mut rows = vec![entry.revealed.iter().map(|card| card.1).collect()];
        for prompt in entry.prompts.0.iter().flatten() {
            let choices = list(prompt.choices).iter().take(MAX_CHOICES).filter_map(|choice| {
                let value = &choice["value"];
                face_titled(value["title"].as_str().or(value.as_str())?)
            });
            rows.extend([titles_in(prompt.text), choices.collect()]);
        }
        rows.retain(|row: &Vec<Face>| !row.is_empty());
        let askers = entry.prompts.0.iter().flatten().filter_map(|prompt| face_of(prompt.card).ok());
        Clues {
            logged: deeds.flat_map(|line| titles_in(line.0)).collect(),
            shown: rows.iter().flatten().copied().chain(askers).chain(newcomers(entry)).collect(),
            rows,
            breaches: entry.lines.iter().filter(|line| line.0.starts_with("breaches ")).count(),
            accessed: accessed(entry),
            jacked_out: entry.says_any(&["jacks out", "to jack out"]),
        }
    }

    /// Adds the cards that `other` names.
    pub fn absorb(&mut self, other: &Clues) {
        self.logged.extend(&other.logged);
        self.shown.extend(&other.shown);
        self.jacked_out |= other.jacked_out;
        for row in &other.rows {
            if self.rows.len() < MAX_ROWS && !self.rows.contains(row) {
                self.rows.push(row.clone());
            }
        }
    }

    pub fn name(&self, face: Face) -> bool {
        self.logged.contains(&face) || self.shown.contains(&face)
    }
}

fn accessed(entry: &Entry) -> Option<Face> {
    let prompt = entry.prompts[Side::Runner].filter(|prompt| prompt.text.starts_with("You accessed"))?;
    let place = entry.after.card(Cid::of(prompt.card)).map(|card| card.place);
    let face = face_of(prompt.card).ok().filter(|&face| face != Face::UNKNOWN);
    face.filter(|_| place != Some(Place::Discard(Side::Corp)))
}

fn newcomers(entry: &Entry) -> impl Iterator<Item = Face> {
    let [before, after] = [entry.before, entry.after].map(|table| {
        count(table.cards.iter().filter(|card| !matches!(card.place, Place::Deck(_))).map(|card| card.face))
    });
    after.into_iter().filter(move |(face, copies)| before.get(face) < Some(copies)).map(|entry| entry.0)
}

/// In order, taking the longest title wherever several begin.
fn titles_in(text: &str) -> Vec<Face> {
    let ends = text.match_indices(' ').map(|gap| gap.0).chain([text.len()]);
    let ends: Vec<usize> = ends.take(MAX_WORDS).collect();
    let (mut titles, mut word) = (Vec::new(), 0);
    while word < ends.len() {
        let start = word.checked_sub(1).map_or(0, |previous| ends[previous] + 1);
        let words = if text[start..].starts_with(char::is_lowercase) { 0 } else { WORDS_IN_A_TITLE };
        let title = (word..ends.len().min(word + words)).rev().find_map(|last| {
            let phrase = &text[start..ends[last]];
            let bare = || face_titled(phrase.strip_suffix(['.', ',', '?', ')'])?);
            Some((face_titled(phrase).or_else(bare)?, last))
        });
        titles.extend(title.map(|title| title.0));
        word = title.map_or(word, |title| title.1) + 1;
    }
    titles
}
