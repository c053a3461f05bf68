//! What one move of a plan can lead to, up to the next that is worth a mention of its own.

use super::in_lower_case;
use netmate_rules::{Move, Prompt, Side, State, Step, Types};
use netmate_solver::{Branch, Place, Solver, Then};
use netmate_words::narration::{gist, label, news};
use netmate_words::wording::english::{counted, list};
use std::collections::BTreeMap;

/// How many steps are played for one move, and for each place within it.
const STEPS_FOR_A_MOVE: u64 = 1200;
const STEPS_FOR_A_PLACE: u64 = 300;
const MOST_DETAILS: usize = 3;
const LONGEST_DETAIL: usize = 48;

#[derive(Clone, PartialEq, Eq)]
pub enum Sequel {
    Win,
    Loss,
    NoWin,
    /// Any of several rare ones.
    Other,
    /// With whether it is part of the action before.
    Move(String, bool),
}

/// One line of play.
#[derive(Clone)]
pub struct Thread {
    /// If it goes on.
    pub place: Option<Place>,
    pub weight: f64,
    /// Since the move in hand. The weight is then a chance.
    pub is_unopposed: bool,
    /// What has been seen since the move in hand, and before.
    pub facts: Vec<String>,
    pub earlier: Vec<String>,
    /// The asker's, when the move in hand was made.
    pub points: i64,
}

#[derive(Default)]
pub struct Outlook {
    pub threads: Vec<(Sequel, Thread)>,
    /// The small moves along the way, by how often they are made.
    breakers: Vec<(String, f64)>,
    paid_off: Vec<(String, f64)>,
    left_to_fire: Vec<(String, f64)>,
    details: Vec<(String, f64)>,
}

/// The move there, unless it is a small one: part of a run or of a payment, or a pass.
pub fn headline(place: &Place) -> Option<Sequel> {
    let (state, step) = (&place.state, place.plan.move_in(&place.state)?);
    let is_small = state.run().is_some() || matches!(step, Step::Move(Move::Pass | Move::Spend(_)));
    let goes_on = matches!(step, Step::Move(Move::Run(_))) && !matches!(state.prompt(), Prompt::Action);
    (!is_small).then(|| Sequel::Move(label(state, &step), goes_on))
}

/// A case is better named by what the opponent does than by what they leave undone.
fn is_inaction(fact: &str) -> bool {
    [" passes", " does not rez", " chooses no more"].iter().any(|end| fact.ends_with(end))
}

/// Between the asker's actions, the opponent's moves that end a plan mostly just show that its
/// gamble was lost anyway, as when they rez the asset that might have been an agenda.
fn is_aside(state: &State, branch: &Branch) -> bool {
    let is_quiet = |state: &State| state.run().is_none() && state.turn() == state.asker();
    let stays_quiet = || {
        let mut now = state.clone();
        is_quiet(&now) && branch.steps.iter().all(|step| (now.take(step), is_quiet(&now)).1)
    };
    !branch.is_unopposed && matches!(branch.then, Then::Stopped) && stays_quiet()
}

fn tally(list: &mut Vec<(String, f64)>, text: String, weight: f64) {
    match list.iter_mut().find(|entry| entry.0 == text) {
        Some(entry) => entry.1 += weight,
        None => list.push((text, weight)),
    }
}

impl Outlook {
    /// The likeliest lines come first, and the rest are left out once the steps are spent.
    pub fn of(solver: &Solver, threads: Vec<Thread>) -> Outlook {
        let (mut outlook, mut left) = (Outlook::default(), STEPS_FOR_A_MOVE);
        let (mut open, mut count) = (BTreeMap::new(), u64::MAX);
        let mut add = |open: &mut BTreeMap<_, _>, thread: Thread| {
            count -= 1;
            open.insert((thread.is_unopposed, thread.weight.to_bits(), count), thread);
        };
        threads.into_iter().for_each(|thread| add(&mut open, thread));
        while let Some((_, mut thread)) = open.pop_last().filter(|_| left > 0) {
            let Some(place) = thread.place.take() else { continue };
            let mut allowance = STEPS_FOR_A_PLACE;
            let branches = solver.branches(&place, &mut allowance);
            left = left.saturating_sub(STEPS_FOR_A_PLACE - allowance);
            if branches.list.iter().any(|branch| matches!(branch.then, Then::Won | Then::Continue(_))) {
                outlook.note_detail(&place, thread.weight);
            }
            for branch in branches.list {
                if !is_aside(&place.state, &branch) {
                    match thread.after(&place.state, branch) {
                        (Some(sequel), next) => outlook.threads.push((sequel, next)),
                        (None, next) => add(&mut open, next),
                    }
                }
            }
        }
        outlook
    }

    fn note_detail(&mut self, place: &Place, weight: f64) {
        let state = &place.state;
        let Some(step @ Step::Move(_)) = place.plan.move_in(state).filter(|_| headline(place).is_none())
        else {
            return;
        };
        let lets_it_fire =
            || state.encounter().is_some_and(|it| it.subroutines.iter().any(|sub| sub.left > 0));
        match step.as_move() {
            Some(&(Move::Break { card, .. } | Move::BreakAllBut { card, .. })) => {
                let list =
                    if state.def(card).is(Types::ICE) { &mut self.paid_off } else { &mut self.breakers };
                tally(list, state.def(card).title.to_owned(), weight);
            }
            Some(Move::Pass) if state.asker() == Side::Runner && lets_it_fire() => {
                let ice = state.encounter().map_or("the ice", |it| state.def(it.ice).title);
                tally(&mut self.left_to_fire, ice.to_owned(), weight);
            }
            Some(Move::Use { .. }) if state.encounter().is_some() && state.asker() == Side::Runner => {}
            Some(Move::Use { .. } | Move::Option(_) | Move::Rez(_) | Move::Install { .. })
            | Some(Move::TrashAccessed | Move::JackOut | Move::Number(_)) => {
                let text = Some(in_lower_case(&label(state, &step))).filter(|it| it.len() <= LONGEST_DETAIL);
                text.into_iter().for_each(|text| tally(&mut self.details, text, weight));
            }
            _ => {}
        }
    }

    /// "break with Cleaver; trash Manegarm Skunkworks", for what is done in a fair share of `weight`.
    pub fn details(&self, weight: f64) -> Option<String> {
        let commonest = |list: &[(String, f64)]| {
            let mut list: Vec<_> = list.iter().filter(|entry| entry.1 >= weight / 20.0).cloned().collect();
            list.sort_by(|a, b| b.1.total_cmp(&a.1));
            list.into_iter().take(MOST_DETAILS).map(|entry| entry.0).collect::<Vec<_>>()
        };
        let around = |before: &str, cards: &[(String, f64)], after: &str| {
            (!commonest(cards).is_empty())
                .then(|| format!("{before} {}{after}", list(commonest(cards), "and")))
        };
        let on_ice = [
            around("break with", &self.breakers, ""),
            around("use the break ability on", &self.paid_off, ""),
            around("let", &self.left_to_fire, " fire"),
        ];
        let parts: Vec<String> = on_ice.into_iter().flatten().chain(commonest(&self.details)).collect();
        (!parts.is_empty()).then(|| parts.join("; "))
    }
}

impl Thread {
    pub fn first(place: &Place) -> Thread {
        let (facts, earlier, points) = (Vec::new(), Vec::new(), place.state.points(place.state.asker()));
        Thread { place: Some(place.clone()), weight: 1.0, is_unopposed: true, facts, earlier, points }
    }

    /// For the move that it has come to.
    pub fn begin_move(&mut self) {
        self.earlier.append(&mut self.facts);
        self.points = self.place.as_ref().map_or(0, |place| place.state.points(place.state.asker()));
    }

    /// With what it has come to, unless that is a small move.
    fn after(&self, state: &State, branch: Branch) -> (Option<Sequel>, Thread) {
        let mut next = self.clone();
        next.weight *= branch.likelihood;
        next.is_unopposed &= branch.is_unopposed;
        next.facts.extend(news(state, &branch.steps).into_iter().filter(|fact| !is_inaction(fact)));
        next.facts.extend(gist(state, &branch.steps));
        let sequel = match branch.then {
            Then::Won => Some(Sequel::Win),
            Then::Lost => Some(Sequel::Loss),
            Then::Stopped => Some(Sequel::NoWin),
            Then::Continue(place) => headline(next.place.insert(*place)),
        };
        if sequel.is_some() {
            let mut end = state.clone();
            branch.steps.iter().for_each(|step| end.take(step));
            next.note_points(&end);
        }
        (sequel, next)
    }

    fn note_points(&mut self, end: &State) {
        let (needed, found) = (end.points_to_win() - self.points, end.points(end.asker()) - self.points);
        let has_seen = self.facts.iter().any(|fact| fact == "you get in");
        let facts = match found {
            _ if end.asker() == Side::Corp => return,
            1.. if found >= needed => {
                vec![format!("you find {}", counted(needed, "point")), "you find the points you need".into()]
            }
            1.. => vec![format!("you find only {}", counted(found, "point"))],
            _ => has_seen.then(|| "you find no points".to_owned()).into_iter().collect(),
        };
        // Of facts that say as much, the first is used.
        self.facts.splice(..0, facts);
    }
}
