//! What has happened before, and "the first time each turn".

use super::conditions::conjuncts;
use super::patterns::measure;
use super::verbs::Tense;
use super::voice::{Noun, Voice};
use netmate_rules::How;
use netmate_rules::vocab::{Amount, Cond, Pattern, Span, Tally, Which, on};

/// The tally, if the condition is that it has counted nothing.
pub fn not_yet(cond: &Cond) -> Option<Tally> {
    match *cond {
        Cond::Not(&Cond::AtLeast(&[Amount::Past(tally, _), Amount::Fixed(1)])) => Some(tally),
        _ => None,
    }
}

/// A pattern that only the first of its kind meets.
pub struct First<'a> {
    /// "The first time each turn".
    pub words: &'static str,
    /// The conditions that a happening must meet to count, and those that the first must also meet.
    pub counted: Vec<&'a Cond>,
    pub further: Vec<&'a Cond>,
}

/// `is_counted` says whether the happening is in the tally by the time that the pattern is read.
pub fn first_time(pattern: &Pattern, is_counted: bool) -> Option<First<'_>> {
    let conds = conjuncts(&pattern.given);
    conds.iter().find_map(|&limit| {
        let tally = match *limit {
            Cond::AtLeast(&[Amount::Fixed(1), Amount::Past(tally, 2..)]) if is_counted => tally,
            _ => not_yet(limit).filter(|_| !is_counted)?,
        };
        let words = match tally.span {
            Span::Encounter => "the first time each encounter",
            Span::Run => "the first time each run",
            Span::Turn => "the first time each turn",
            Span::LastTurn(_) => return None,
        };
        let counted = conjuncts(&tally.get().pattern.given);
        // Only one player takes basic actions in a turn.
        let by = tally.pattern.by.or(pattern.by.filter(|_| pattern.how == How::Basic));
        let is_same = Pattern { by, given: pattern.given, ..tally.pattern } == *pattern
            && counted.iter().all(|cond| conds.contains(cond));
        let further =
            conds.iter().copied().filter(|&cond| cond != limit && !counted.contains(&cond)).collect();
        // "Each run" says that there is one.
        let counted =
            counted.into_iter().filter(|&&cond| (tally.span, cond) != (Span::Run, Cond::DuringRun)).collect();
        (is_same && tally.worth == Amount::Fixed(1)).then_some(First { words, counted, further })
    })
}

fn span_words(span: Span) -> String {
    match span {
        Span::Encounter => "during this encounter".into(),
        Span::Run => "during this run".into(),
        Span::Turn => "this turn".into(),
        Span::LastTurn(side) => format!("in the {side}'s last turn"),
    }
}

impl Voice {
    /// That it has happened, or has not.
    pub fn happened(&self, tally: Tally, has: bool) -> String {
        format!("{} {}", self.occurrence(tally, has), span_words(tally.span))
    }

    /// The same, without saying when.
    pub fn occurrence(&self, tally: Tally, has: bool) -> String {
        let tense =
            if matches!(tally.span, Span::LastTurn(_)) { Tense::Past(has) } else { Tense::Perfect(has) };
        let mut voice = self.clone();
        voice.run = "a run";
        voice.pattern((&tally.pattern).into(), tense, " while ")
    }

    /// What a tally counts. The tail of the noun follows "was".
    pub fn tally_noun(&self, tally: Tally) -> Noun {
        let plain = tally.pattern.what.iter().find(|&what| tally.pattern == on(what)).and_then(measure);
        let head = match (tally.worth, &plain) {
            (Amount::Fixed(1), _) => {
                return Noun::new("time", format!("that {}", self.happened(tally, true)));
            }
            (Amount::N, Some(noun)) => noun.head.clone(),
            (Amount::PrintedPoints(Which::It), _) => "printed agenda point".into(),
            (worth, _) => format!("unit of {}", self.meeting(&tally.pattern).number(worth)),
        };
        match plain {
            Some(noun) => Noun::new(head, format!("{} {}", noun.tail, span_words(tally.span))),
            None => Noun::new(head, format!("counted as {}", self.happened(tally, true))),
        }
    }
}
