//! A plan as a small indented tree: "If you see Manegarm Skunkworks: trash it; …".

use crate::conditions::{Facts, conditions, counted};
use netmate_rules::{Move, State, Status, Step};
use netmate_solver::{Place, Plan, Solver, Then};
use netmate_words::narration::{label, news};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

const MOST_PLACES: usize = 4000;
const MOST_LINES: usize = 60;
const MOST_ALTERNATIVES: usize = 4;

/// Some moves, and then either cases or an end.
#[derive(Clone, Default, PartialEq, Eq)]
struct Tree {
    moves: Vec<String>,
    /// What may be seen, grouped where the plan goes on the same way.
    cases: Vec<(Vec<String>, Rc<Tree>)>,
    end: Option<&'static str>,
}

const WIN: &str = "win";
const NO_WIN: &str = "no win";

fn ending(end: &'static str) -> Rc<Tree> {
    Rc::new(Tree { end: Some(end), ..Tree::default() })
}

struct Writer<'a> {
    solver: &'a Solver,
    known: HashMap<*const Plan, Rc<Tree>>,
}

pub fn lines(solver: &Solver, start: &State, plan: &Arc<Plan>) -> Vec<String> {
    let tree = Writer { solver, known: HashMap::new() }
        .tree(&Place { states: vec![start.clone()], plan: plan.clone() });
    // Deep cases are cut first, so that the whole plan's beginning always shows.
    let at_depth = |depth| {
        let mut lines = Vec::new();
        write(&tree, "", 0, depth, &mut lines);
        lines
    };
    let mut best = at_depth(1);
    for depth in 2..32 {
        let lines = at_depth(depth);
        if lines.len() > MOST_LINES || lines == best {
            break;
        }
        best = lines;
    }
    best
}

impl Writer<'_> {
    fn tree(&mut self, place: &Place) -> Rc<Tree> {
        if let Some(tree) = self.known.get(&Arc::as_ptr(&place.plan)) {
            return tree.clone();
        }
        let branches = (self.known.len() < MOST_PLACES).then(|| self.solver.branches(place).ok()).flatten();
        let Some(branches) = branches else { return ending("…") };
        let first = &place.states[0];
        let own = place.plan.move_in(first).filter(|step| {
            *step != Step::Move(Move::Pass) && first.status() == Status::Decision(first.asker())
        });
        let mut tree = Tree { moves: own.iter().map(|step| label(first, step)).collect(), ..Tree::default() };
        let (mut seen, mut thens) = (Vec::<Vec<Facts>>::new(), Vec::new());
        for branch in branches {
            let then = match &branch.then {
                Then::Won => ending(WIN),
                Then::Failed => ending(NO_WIN),
                Then::Continue(place) => self.tree(place),
            };
            let facts = news(&place.states[branch.origin], &branch.steps);
            match thens.iter().position(|known| *known == then) {
                Some(case) => seen[case].push(facts),
                None => {
                    seen.push(vec![facts]);
                    thens.push(then);
                }
            }
        }
        tree.cases = conditions(seen).into_iter().zip(thens).collect();
        if let [(_, only)] = &tree.cases[..] {
            tree = Tree { moves: [&tree.moves[..], &only.moves].concat(), ..(**only).clone() };
        }
        tree.cases.sort_by_key(|case| (case.1.end == Some(NO_WIN) && case.1.moves.is_empty(), case.0.len()));
        let tree = Rc::new(tree);
        self.known.insert(Arc::as_ptr(&place.plan), tree.clone());
        tree
    }
}

/// "Gain 1 credit (2 times); run HQ". Labels begin with a capital, which only a line's first keeps.
fn in_a_row(moves: &[String], begins_line: bool) -> impl Iterator<Item = String> {
    counted(moves).enumerate().map(move |(index, mut text)| {
        if let Some(initial) = text.get_mut(..1).filter(|_| index > 0 || !begins_line) {
            initial.make_ascii_lowercase();
        }
        text
    })
}

fn write(tree: &Tree, lead: &str, indent: usize, depth: usize, lines: &mut Vec<String>) {
    let cut = depth == 0 && !tree.cases.is_empty();
    let end = if cut { Some("…") } else { tree.end };
    let parts: Vec<String> = in_a_row(&tree.moves, lead.is_empty()).chain(end.map(str::to_owned)).collect();
    let text = format!("{lead}{}", parts.join("; "));
    let shown = !text.trim().is_empty();
    lines.extend(shown.then(|| format!("{}{}", "  ".repeat(indent), text.trim_end())));
    for (index, (seen, then)) in tree.cases.iter().enumerate().filter(|_| !cut) {
        if lines.len() > MOST_LINES {
            return;
        }
        let lead = match seen.len().saturating_sub(MOST_ALTERNATIVES) {
            _ if index + 1 == tree.cases.len() && seen.len() > 1 => "Otherwise: ".to_owned(),
            0 => format!("If {}: ", seen.join(", or ")),
            more => format!("If {}, or in {more} more such cases: ", seen[..MOST_ALTERNATIVES].join(", or ")),
        };
        write(then, &lead, indent + usize::from(shown), depth - 1, lines);
    }
}
