//! Conditions for the cases of a summary, to be read in order like "if … else if".

use super::outlook::{Sequel, Thread};
use netmate_words::wording::english::list;
use std::collections::HashSet;

const MOST_FACTS: usize = 5;

/// The lines that lead to one next move.
pub struct Case {
    pub sequel: Sequel,
    pub threads: Vec<Thread>,
}

impl Case {
    pub fn weight(&self) -> f64 {
        self.threads.iter().map(|thread| thread.weight).sum()
    }
}

fn facts_of(thread: &Thread) -> impl Iterator<Item = (&str, bool)> {
    let now = thread.facts.iter().map(|fact| (fact.as_str(), false));
    now.chain(thread.earlier.iter().map(|fact| (fact.as_str(), true)))
}

/// A few facts that hold in no line of the other cases, and the share of this one's that they cover.
fn cover(cases: &[Case], index: usize) -> (Vec<(&str, bool)>, f64) {
    let others = cases.iter().enumerate().filter(|other| other.0 != index);
    let taken: HashSet<_> = others.flat_map(|other| &other.1.threads).flat_map(facts_of).collect();
    let (mut left, mut chosen): (Vec<&Thread>, _) = (cases[index].threads.iter().collect(), Vec::new());
    while chosen.len() < MOST_FACTS {
        let mut gains: Vec<((&str, bool), f64)> = Vec::new();
        for thread in &left {
            let mut counted = HashSet::new();
            for fact in facts_of(thread).filter(|fact| !taken.contains(fact) && counted.insert(*fact)) {
                match gains.iter_mut().find(|gain| gain.0 == fact) {
                    Some(gain) => gain.1 += thread.weight,
                    None => gains.push((fact, thread.weight)),
                }
            }
        }
        let Some((best, _)) = gains.into_iter().min_by(|a, b| b.1.total_cmp(&a.1)) else { break };
        left.retain(|thread| facts_of(thread).all(|fact| fact != best));
        chosen.push(best);
    }
    let missed: f64 = left.iter().map(|thread| thread.weight).sum();
    (chosen, 1.0 - missed / cases[index].weight())
}

/// "the Corp rezzes Tithe or Karunā, or you take damage".
fn in_words(facts: &[(&str, bool)]) -> String {
    const OPENINGS: [&str; 6] =
        ["the Corp rezzes ", "you see ", "you draw ", "the damage takes ", "you find ", "the Runner runs "];
    let mut groups: Vec<((&str, bool), Vec<&str>)> = Vec::new();
    for &(fact, is_earlier) in facts {
        let opening = OPENINGS.into_iter().find(|opening| fact.starts_with(opening)).unwrap_or(fact);
        match groups.iter_mut().find(|group| group.0 == (opening, is_earlier)) {
            Some(group) => group.1.push(&fact[opening.len()..]),
            None => groups.push(((opening, is_earlier), vec![&fact[opening.len()..]])),
        }
    }
    let words = |((opening, is_earlier), ends): ((&str, bool), Vec<&str>)| {
        format!("{}{opening}{}", if is_earlier { "earlier " } else { "" }, list(ends, "or"))
    };
    groups.into_iter().map(words).collect::<Vec<_>>().join(", or ")
}

/// The cases in the order in which they are best told apart, each with the words that lead to it.
pub fn tell_apart(mut cases: Vec<Case>) -> Vec<(String, Case)> {
    let mut told = Vec::new();
    while cases.len() > 1 {
        // What happens unless the opponent steps in reads best at the end.
        let is_main_line = |index: usize| {
            let has_quiet_line = |other: usize| cases[other].threads.iter().any(|thread| thread.is_unopposed);
            (0..cases.len()).all(|other| has_quiet_line(other) == (other == index))
        };
        let merit = |index: usize| {
            let (facts, share) = cover(&cases, index);
            let is_whole = share > 0.999;
            let brevity = MOST_FACTS - facts.len();
            let is_end = !matches!(cases[index].sequel, Sequel::Move(..));
            let is_gamble = cases[index].sequel == Sequel::Win && !is_main_line(index);
            (is_whole && is_gamble, (share * 100.0).round() as u8, !is_main_line(index), brevity, is_end)
        };
        let next = (0..cases.len()).rev().max_by_key(|&index| merit(index)).unwrap_or(0);
        let lead = match cover(&cases, next) {
            (facts, _) if facts.is_empty() => "In some cases".to_owned(),
            (facts, 0.999..) => format!("If {}", in_words(&facts)),
            (facts, _) => format!("If {}, and in some other cases", in_words(&facts)),
        };
        told.push((lead, cases.remove(next)));
    }
    let last = if told.len() == 1 { "If not" } else { "Otherwise" };
    told.extend(cases.pop().map(|case| (last.to_owned(), case)));
    told
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each case is named by its place, and has a line for each list of facts.
    fn told(cases: &[&[&[&str]]]) -> Vec<String> {
        let thread = |facts: &&[&str]| Thread {
            place: None,
            weight: 1.0,
            is_unopposed: true,
            facts: facts.iter().map(|&fact| fact.to_owned()).collect(),
            earlier: Vec::new(),
            points: 0,
        };
        let case = |(index, lines): (usize, &&[&[&str]])| Case {
            sequel: Sequel::Move(index.to_string(), false),
            threads: lines.iter().map(thread).collect(),
        };
        let line = |(lead, case): (String, Case)| match case.sequel {
            Sequel::Move(name, _) => format!("{lead}: {name}"),
            _ => lead,
        };
        tell_apart(cases.iter().enumerate().map(case).collect()).into_iter().map(line).collect()
    }

    #[test]
    fn a_class_is_named_where_it_says_enough() {
        let barriers: &[&[&str]] = &[&["you see A", "you see ice"], &["you see B", "you see ice"]];
        let rest: &[&[&str]] = &[&["you see C"], &["you see D"], &[]];
        assert_eq!(told(&[rest, barriers]), ["If you see ice: 1", "If not: 0"]);
    }

    #[test]
    fn a_case_need_only_differ_from_those_after_it() {
        let cases: [&[&[&str]]; 3] = [&[&["you see A"], &["you see B"]], &[&["you see A", "x"]], &[&[]]];
        assert_eq!(told(&cases), ["If x: 1", "If you see A or B: 0", "Otherwise: 2"]);
    }

    #[test]
    fn what_the_facts_do_not_cover_is_owned_up_to() {
        assert_eq!(told(&[&[&["x"], &[]], &[&[]]]), ["If x, and in some other cases: 0", "If not: 1"]);
    }
}
