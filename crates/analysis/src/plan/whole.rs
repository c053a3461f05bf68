//! Every branch of a plan, as parts that lead to each other.

use super::conditions::{Facts, conditions};
use netmate_files::notation;
use netmate_rules::{Move, Step};
use netmate_solver::{Place, Solver, Then};
use netmate_words::narration::{label, news};
use serde::Serialize;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

/// Writing it out may take a share of the steps that the search did, within these limits.
const STEPS: std::ops::RangeInclusive<u64> = 20_000..=100_000;
const STEPS_FOR_A_PLACE: u64 = 2000;

/// The whole plan that achieves the odds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Plan {
    /// It begins with the first. A part leads only to later ones, and several may lead to one.
    pub parts: Vec<PlanPart>,
}

/// Some moves in a row, and what may come of them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct PlanPart {
    /// In the move notation, without passes in paid ability windows.
    pub moves: Vec<String>,
    /// The same in words.
    pub labels: Vec<String>,
    /// What may be seen next, grouped where the plan goes on in the same way.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cases: Vec<PlanCase>,
    /// If it has no cases.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end: Option<PlanEnd>,
}

/// One way in which a plan goes on.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct PlanCase {
    /// In words. Any one of these leads to it.
    pub when: Vec<String>,
    /// An index into [`Plan::parts`].
    pub part: usize,
}

/// How a branch of a plan ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PlanEnd {
    /// The asker has won.
    Win,
    /// The opponent has.
    Loss,
    /// The plan counts on no win from here.
    NoWin,
    /// It goes on, but is too large to write out.
    Cut,
}

#[derive(Clone, Copy)]
enum Link {
    End(PlanEnd),
    Draft(usize),
}

/// One place of the solver's plan. Until it is visited, it is cut.
#[derive(Default)]
struct Draft {
    /// In notation and in words.
    own: Option<(String, String)>,
    branches: Vec<(Facts, Link)>,
}

pub fn whole(solver: &Solver, place: &Place) -> Plan {
    let drafts = drafts(solver, place);
    let mut writer = Writer { drafts: &drafts, parts: Vec::new(), ids: HashMap::new(), done: HashMap::new() };
    let first = writer.part(Link::Draft(0));
    Plan { parts: reachable(&writer.parts, first) }
}

/// The likeliest places are visited first.
fn drafts(solver: &Solver, start: &Place) -> Vec<Draft> {
    let mut left = (solver.nodes() / 8).clamp(*STEPS.start(), *STEPS.end());
    let (mut drafts, mut indices) = (vec![Draft::default()], HashMap::new());
    let mut open = BTreeMap::from([((1f64.to_bits(), 0), start.clone())]);
    while let Some(((weight, index), place)) = open.pop_last().filter(|_| left > 0) {
        let (state, mut allowance) = (&place.state, STEPS_FOR_A_PLACE);
        let found = solver.branches(&place, &mut allowance);
        left = left.saturating_sub(STEPS_FOR_A_PLACE - allowance);
        let is_told = |step: &Step| *step != Step::Move(Move::Pass) || label(state, step) != "Pass";
        let own = place.plan.move_in(state).filter(is_told);
        drafts[index].own = own.map(|step| (notation::write(state, &step), label(state, &step)));
        for branch in found.list {
            let link = match branch.then {
                Then::Won => Link::End(PlanEnd::Win),
                Then::Lost => Link::End(PlanEnd::Loss),
                Then::Stopped => Link::End(PlanEnd::NoWin),
                Then::Continue(next) => {
                    Link::Draft(*indices.entry(Arc::as_ptr(&next.plan)).or_insert_with(|| {
                        open.insert(
                            ((f64::from_bits(weight) * branch.likelihood).to_bits(), drafts.len()),
                            *next,
                        );
                        drafts.push(Draft::default());
                        drafts.len() - 1
                    }))
                }
            };
            drafts[index].branches.push((news(state, &branch.steps), link));
        }
        let rest =
            found.is_cut_short.then(|| (vec!["anything else happens".into()], Link::End(PlanEnd::Cut)));
        drafts[index].branches.extend(rest);
    }
    drafts
}

/// Gives equal parts one index. Each comes after those that it leads to.
struct Writer<'a> {
    drafts: &'a [Draft],
    parts: Vec<PlanPart>,
    ids: HashMap<PlanPart, usize>,
    done: HashMap<usize, usize>,
}

impl Writer<'_> {
    fn index_of(&mut self, part: PlanPart) -> usize {
        *self.ids.entry(part).or_insert_with_key(|part| {
            self.parts.push(part.clone());
            self.parts.len() - 1
        })
    }

    fn part(&mut self, link: Link) -> usize {
        let index = match link {
            Link::End(end) => return self.index_of(PlanPart { end: Some(end), ..PlanPart::default() }),
            Link::Draft(index) if self.done.contains_key(&index) => return self.done[&index],
            Link::Draft(index) => index,
        };
        let Draft { own, branches } = &self.drafts[index];
        let (mut seen, mut thens) = (Vec::<Vec<Facts>>::new(), Vec::new());
        for (facts, link) in branches {
            let then = self.part(*link);
            match thens.iter().position(|&known| known == then) {
                Some(case) => seen[case].push(facts.clone()),
                None => {
                    seen.push(vec![facts.clone()]);
                    thens.push(then);
                }
            }
        }
        let mut part = match thens[..] {
            [] => PlanPart { end: Some(PlanEnd::Cut), ..PlanPart::default() },
            [only] => self.parts[only].clone(),
            _ => {
                let cases =
                    conditions(seen).into_iter().zip(thens).map(|(when, part)| PlanCase { when, part });
                PlanPart { cases: cases.collect(), ..PlanPart::default() }
            }
        };
        part.moves.splice(..0, own.iter().map(|own| own.0.clone()));
        part.labels.splice(..0, own.iter().map(|own| own.1.clone()));
        let id = self.index_of(part);
        self.done.insert(index, id);
        id
    }
}

/// The parts that `first` leads to, numbered from it.
fn reachable(parts: &[PlanPart], first: usize) -> Vec<PlanPart> {
    let mut is_used = vec![false; parts.len()];
    is_used[first] = true;
    let (mut numbers, mut kept) = (vec![0; parts.len()], Vec::new());
    for index in (0..=first).rev() {
        if is_used[index] {
            parts[index].cases.iter().for_each(|case| is_used[case.part] = true);
            numbers[index] = kept.len();
            kept.push(parts[index].clone());
        }
    }
    kept.iter_mut().flat_map(|part| &mut part.cases).for_each(|case| case.part = numbers[case.part]);
    kept
}
