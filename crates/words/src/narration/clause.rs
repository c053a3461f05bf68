//! Clauses, and how a string of them is folded into a few sentences.

use crate::wording::english::{LONGEST_LIST, capital, counted, list};
use crate::wording::verbs::third_person;
use netmate_rules::Side;

/// A longer passage loses its middle.
const MOST_SENTENCES: usize = 24;
/// The longest round of sentences that is recognised when it repeats.
const LONGEST_ROUND: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    Player(Side),
    Thing(String),
}

/// What a verb is done to. Neighbouring clauses that differ in nothing else pool these.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Object {
    Card(String),
    Noun(&'static str),
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub subject: Subject,
    pub verb: &'static str,
    pub objects: Vec<(Object, u64)>,
    pub tail: String,
    pub credits: u64,
    pub clicks: u64,
    /// Whether it starts a sentence rather than following from the clause before.
    pub opens: bool,
}

impl Clause {
    pub fn new(side: Side, verb: &'static str, tail: impl Into<String>) -> Clause {
        let subject = Subject::Player(side);
        Clause { subject, verb, objects: Vec::new(), tail: tail.into(), credits: 0, clicks: 0, opens: false }
    }

    pub fn about(thing: impl Into<String>, verb: &'static str, tail: impl Into<String>) -> Clause {
        Clause { subject: Subject::Thing(thing.into()), ..Clause::new(Side::Corp, verb, tail) }
    }

    pub fn card(self, name: impl Into<String>) -> Clause {
        Clause { objects: vec![(Object::Card(name.into()), 1)], ..self }
    }

    pub fn amount(self, count: u64, noun: &'static str) -> Clause {
        Clause { objects: vec![(Object::Noun(noun), count)], ..self }
    }

    pub fn opening(self) -> Clause {
        Clause { opens: true, ..self }
    }

    fn absorb(&mut self, next: &Clause) -> bool {
        let alike = (&self.subject, self.verb, &self.tail) == (&next.subject, next.verb, &next.tail);
        if !alike || self.objects.is_empty() || next.objects.is_empty() {
            return false;
        }
        for (object, count) in &next.objects {
            match self.objects.iter_mut().find(|entry| entry.0 == *object) {
                Some(entry) => entry.1 = entry.1.saturating_add(*count),
                None => self.objects.push((object.clone(), *count)),
            }
        }
        self.credits = self.credits.saturating_add(next.credits);
        self.clicks = self.clicks.saturating_add(next.clicks);
        true
    }

    /// Everything after the subject. The `speaker` is told what to do; others are told of.
    pub fn predicate(&self, speaker: Option<Side>) -> String {
        let own = speaker.is_some_and(|side| self.subject == Subject::Player(side));
        let verb = if own { self.verb.to_owned() } else { third_person(self.verb) };
        let objects = self.objects.iter().map(|(object, count)| match object {
            Object::Card(name) => (copies(name, *count), *count),
            Object::Noun(noun) => (counted(*count, noun), *count),
        });
        let prices = [(self.clicks, "click"), (self.credits, "credit")];
        let price =
            list(prices.iter().filter(|price| price.0 > 0).map(|price| counted(price.0, price.1)), "and");
        let price = if price.is_empty() { price } else { format!("for {price}") };
        let parts = [verb, list(cut_short(objects.collect()), "and"), self.tail.clone(), price];
        let said = parts.into_iter().filter(|part| !part.is_empty());
        said.collect::<Vec<_>>().join(" ").replace(" :", ":")
    }
}

/// "2 Ice Walls", or "2× Wall of Static" where an s would not do.
pub fn copies(name: &str, count: u64) -> String {
    let regular = name.split(' ').all(|word| word.starts_with(char::is_uppercase))
        && name.ends_with(|last: char| last.is_ascii_lowercase() && !"shxyz".contains(last));
    match (count, name.strip_prefix("a card")) {
        (1, _) => name.to_owned(),
        (_, Some(rest)) => format!("{count} cards{rest}"),
        _ if regular => format!("{count} {name}s"),
        _ => format!("{count}× {name}"),
    }
}

/// Each entry comes with how many things it stands for, so that those left out can be counted.
pub fn cut_short(mut entries: Vec<(String, u64)>) -> Vec<String> {
    if entries.len() > LONGEST_LIST {
        let rest = entries.drain(LONGEST_LIST - 1..).fold(0u64, |sum, entry| sum.saturating_add(entry.1));
        entries.push((format!("{rest} more"), rest));
    }
    entries.into_iter().map(|entry| entry.0).collect()
}

pub fn pooled(clauses: Vec<Clause>) -> Vec<Clause> {
    let mut pooled: Vec<Clause> = Vec::new();
    for clause in clauses {
        if !pooled.last_mut().is_some_and(|last| last.absorb(&clause)) {
            pooled.push(clause);
        }
    }
    pooled
}

/// Clauses with one subject share it.
pub fn joined(clauses: &[Clause], speaker: Option<Side>, separator: &str) -> String {
    let parts = clauses.chunk_by(|a, b| a.subject == b.subject).map(|same| {
        let deeds = same.iter().map(|clause| (clause.predicate(speaker), 1));
        let deeds = list(cut_short(deeds.collect()), "and");
        match &same[0].subject {
            Subject::Player(side) if speaker == Some(*side) => (deeds, 1),
            Subject::Player(side) => (format!("the {side} {deeds}"), 1),
            Subject::Thing(thing) => (format!("{thing} {deeds}"), 1),
        }
    });
    cut_short(parts.collect()).join(separator)
}

pub fn prose(clauses: Vec<Clause>, speaker: Side) -> Vec<String> {
    let clauses = pooled(clauses);
    let sentences = clauses.chunk_by(|_, next| !next.opens).map(|parts| joined(parts, Some(speaker), "; "));
    let mut sentences = without_repeats(&sentences.collect::<Vec<_>>());
    if sentences.len() > MOST_SENTENCES {
        let middle = MOST_SENTENCES / 2..sentences.len() - MOST_SENTENCES / 3;
        let note = format!("({} more things happen.)", middle.len());
        sentences.splice(middle, [note]);
    }
    sentences
}

fn without_repeats(mut rest: &[String]) -> Vec<String> {
    let mut said = Vec::new();
    while !rest.is_empty() {
        let times = |length| rest.chunks_exact(length).take_while(|round| **round == rest[..length]).count();
        let mut rounds = (1..=LONGEST_ROUND.min(rest.len())).map(|length| (length, times(length)));
        let (length, times) = rounds.find(|round| round.1 > 1).unwrap_or((1, 1));
        let round = rest[..length].join("; ");
        said.push(if times == 1 {
            format!("{}.", capital(&round))
        } else {
            format!("{times} times: {round}.")
        });
        rest = &rest[length * times..];
    }
    said
}
