//! Looks for a legal line of play along a trail.
//!
//! Before each action, and at the end, the board must be one of the site's. Within an action the
//! two engines pause at different moments, so there the site's boards only guide the search.

use super::guesses::guesses;
use super::picture::Picture;
use super::trail::{Traces, Trail};
use netmate_rules::key::Key;
use netmate_rules::{Event, Log, Outcome, Prompt, Side, State, Status, Step, TurnStep};
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

/// How many steps are tried from the furthest mark before earlier ones get their share.
const HEAD_START: usize = 40;
/// Of the distance to the next mark, against the surprise of the steps so far.
const DISTANCE_WEIGHT: u64 = 2;

/// Each visited state is kept, so this bounds the memory.
const WORK_FOR_A_VISIT: usize = 5;

/// What the trail ends in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    NextActionPhase,
    Win(Side),
    /// A concession, or a game that was left.
    BreakingOff,
}

struct Visited {
    state: State,
    traces: Traces,
    /// The index of the one before, and the step from it.
    way: Option<(usize, Step)>,
}

/// The steps that are yet to be tried by lines that have come as far as one mark.
#[derive(Default)]
struct Queue {
    /// The estimate, and the index of the lead; the latest goes first among equals.
    waiting: BinaryHeap<(Reverse<u64>, usize)>,
    taken: usize,
}

struct Lead {
    from: usize,
    step: Step,
    /// Of the steps since the last mark.
    surprise: u64,
}

/// The line that failed latest, and then most narrowly.
struct Miss {
    rank: (usize, Reverse<u64>),
    differences: Vec<String>,
}

pub struct Search<'a> {
    start: &'a State,
    trail: &'a Trail,
    goal: Goal,
    visited: Vec<Visited>,
    leads: Vec<Lead>,
    queues: Vec<Queue>,
    met: HashSet<(Key, usize)>,
    miss: Option<Miss>,
    /// The nearest line to a win that the site went on from, with its distance.
    early_win: Option<(u64, Vec<Step>)>,
    /// How many boards it has compared.
    pub work: usize,
}

enum Verdict {
    Arrived,
    /// The game is won, and the site's last board shows more.
    WonEarlier {
        distance: u64,
    },
    Astray,
    Going {
        mark: usize,
        distance: u64,
    },
}

impl<'a> Search<'a> {
    pub fn new(start: &'a State, trail: &'a Trail, goal: Goal) -> Search<'a> {
        let queues = trail.marks.iter().map(|_| Queue::default()).collect();
        let (visited, leads, met) = Default::default();
        Search { start, trail, goal, visited, leads, queues, met, miss: None, early_win: None, work: 0 }
    }

    /// The steps, or what differed.
    pub fn run(&mut self, most_work: usize) -> Result<Vec<Step>, String> {
        let root = Visited { state: self.start.clone(), traces: Traces::default(), way: None };
        let mut next = match self.judge(&root.state, &root.traces, 0) {
            Verdict::Arrived => return Ok(Vec::new()),
            Verdict::Astray | Verdict::WonEarlier { .. } => None,
            Verdict::Going { mark, .. } => Some((root, mark, 0)),
        };
        while let Some((node, mark, surprise)) = next {
            if self.work > most_work {
                return self.give_up("the search reached its limit");
            }
            self.visited.push(node);
            if let Some(last) = self.expand(mark, surprise) {
                return Ok(self.line(last));
            }
            next = self.take_lead();
        }
        self.give_up("no legal moves fit")
    }

    fn give_up(&mut self, cause: &str) -> Result<Vec<Step>, String> {
        self.early_win.take().map(|win| win.1).ok_or_else(|| format!("{cause}{}", self.nearest()))
    }

    /// Queues the steps from the state last visited. Returns one that reaches the goal.
    fn expand(&mut self, at: usize, surprise: u64) -> Option<Step> {
        let from = self.visited.len() - 1;
        self.work += WORK_FOR_A_VISIT;
        let mut guesses = guesses(&self.visited[from].state, self.trail, at);
        // Of steps that come to the same, the first is kept.
        guesses.sort_by_key(|guess| guess.1);
        for (step, cost) in guesses {
            let (state, traces) = self.after(from, &step);
            match self.judge(&state, &traces, at) {
                Verdict::Arrived => return Some(step),
                _ if self.goal == Goal::BreakingOff && self.passes_the_end(from, &step, at) => {
                    return Some(step);
                }
                Verdict::WonEarlier { distance }
                    if self.early_win.as_ref().is_none_or(|win| distance < win.0) =>
                {
                    self.early_win = Some((distance, self.line(step)));
                }
                Verdict::Going { mark, distance } if self.met.insert((key(&state, &traces), mark)) => {
                    let surprise = cost + if mark == at { surprise } else { 0 };
                    let estimate = surprise + DISTANCE_WEIGHT * distance;
                    self.queues[mark].waiting.push((Reverse(estimate), self.leads.len()));
                    self.leads.push(Lead { from, step, surprise });
                }
                _ => {}
            }
        }
        None
    }

    /// A game can break off at a moment when the rules ask for no decision.
    fn passes_the_end(&mut self, from: usize, step: &Step, at: usize) -> bool {
        if self.trail.marks[at].horizon < self.trail.last() {
            return false;
        }
        let Visited { state, traces, .. } = &self.visited[from];
        let mut watch = EndWatch {
            start: self.start,
            trail: self.trail,
            traces: traces.clone(),
            looks: 0,
            is_passed: false,
        };
        state.clone().take_logged(step, &mut watch);
        self.work += watch.looks;
        watch.is_passed
    }

    fn after(&self, from: usize, step: &Step) -> (State, Traces) {
        let (mut state, mut traces) = (self.visited[from].state.clone(), self.visited[from].traces.clone());
        state.take_logged(step, &mut traces);
        (state, traces)
    }

    /// Earlier marks get a share too, since a wrong guess about a hidden card may show only later.
    fn take_lead(&mut self) -> Option<(Visited, usize, u64)> {
        let open = self.queues.iter_mut().enumerate().rev().filter(|(_, queue)| !queue.waiting.is_empty());
        let (_, (mark, queue)) =
            (1..).zip(open).min_by_key(|(rank, (_, queue))| rank * (queue.taken + HEAD_START))?;
        queue.taken += 1;
        let Lead { from, step, surprise } = &self.leads[queue.waiting.pop()?.1];
        let (state, traces) = self.after(*from, step);
        Some((Visited { state, traces, way: Some((*from, step.clone())) }, mark, *surprise))
    }

    fn judge(&mut self, state: &State, traces: &Traces, at: usize) -> Verdict {
        let (trail, last) = (self.trail, self.trail.last());
        let mut picture = Picture::of_state(state, self.start);
        let is_over = matches!(state.status(), Status::Over(_));
        let is_deciding = matches!(state.status(), Status::Decision(_));
        let is_next_phase = state.turn() != self.start.turn() && state.step() >= TurnStep::Action;
        if is_over {
            // Whether a run outlasts the game is no question of the rules.
            picture.run = trail.marks[last].picture.run;
        }
        let must_fit = is_over || is_next_phase || is_deciding && matches!(state.prompt(), Prompt::Action);
        let marks = if is_over || is_next_phase { last..=last } else { at..=trail.marks[at].horizon };
        let distances: Vec<_> = marks.map(|mark| (trail.distance(&picture, traces, mark), mark)).collect();
        self.work += distances.len();
        let fitting = distances.iter().find(|entry| entry.0 == 0).map(|entry| entry.1);
        let is_goal = match self.goal {
            Goal::NextActionPhase => is_next_phase && is_deciding && state.is_between_actions(),
            Goal::Win(side) => {
                matches!(state.status(), Status::Over(Outcome::Won(winner, _)) if winner == side)
            }
            Goal::BreakingOff => true,
        };
        if is_goal && distances.contains(&(0, last)) {
            return Verdict::Arrived;
        }
        if is_goal
            && is_over
            && trail.marks[at].horizon == last
            && trail.ends_within_last_entry(&picture, traces)
        {
            return Verdict::WonEarlier { distance: distances[0].0 };
        }
        let nearest_after =
            |mark| distances.iter().filter(|entry| entry.1 > mark || entry.1 == last).min().copied();
        if is_over || is_next_phase || must_fit && fitting.is_none() {
            if let Some((distance, mark)) = nearest_after(at) {
                self.note_miss((at, Reverse(distance)), || trail.differences(&picture, traces, mark));
            }
            return Verdict::Astray;
        }
        let mark = fitting.unwrap_or(at);
        // A line that has just come to a mark goes on before any that is merely near the next.
        let distance = nearest_after(mark).filter(|_| mark == at).map_or(0, |nearest| nearest.0);
        Verdict::Going { mark, distance }
    }

    fn note_miss(&mut self, rank: (usize, Reverse<u64>), differences: impl FnOnce() -> Vec<String>) {
        // A line that has come further by one of the site's pauses alone is no nearer.
        let marks = &self.trail.marks[..=rank.0];
        let rank = (marks.iter().rposition(|mark| mark.quiet_frame.is_some()).unwrap_or(0), rank.1);
        if self.miss.as_ref().is_none_or(|miss| rank > miss.rank) {
            self.miss = Some(Miss { rank, differences: differences() });
        }
    }

    fn nearest(&self) -> String {
        let Some(Miss { rank, differences }) = &self.miss else { return String::new() };
        let picture = &self.trail.marks[rank.0].picture;
        let when = match picture.clicks() {
            _ if picture.turn != self.start.turn() => "as the next turn begins".to_owned(),
            0 => "with no click left".to_owned(),
            1 => "with 1 click left".to_owned(),
            clicks => format!("with {clicks} clicks left"),
        };
        match differences.join("; ") {
            none if none.is_empty() => format!(" {when}; the boards agree, but not on how the game stands"),
            some => format!(" {when}; the nearest differ in {some}"),
        }
    }

    fn line(&self, last: Step) -> Vec<Step> {
        let latest = self.visited.last().and_then(|node| node.way.as_ref());
        let ways = std::iter::successors(latest, |way| self.visited[way.0].way.as_ref());
        let mut steps: Vec<Step> = [last].into_iter().chain(ways.map(|way| way.1.clone())).collect();
        steps.reverse();
        steps
    }
}

/// Looks for the trail's last board within one step.
struct EndWatch<'a> {
    start: &'a State,
    trail: &'a Trail,
    traces: Traces,
    looks: usize,
    is_passed: bool,
}

impl Log for EndWatch<'_> {
    fn event(&mut self, state: &State, event: Event) {
        self.traces.event(state, event);
        if matches!(event, Event::Happened(_) | Event::Accessed(_) | Event::TurnBegan(_)) {
            let picture = Picture::of_state(state, self.start);
            self.looks += 1;
            self.is_passed |= self.trail.distance(&picture, &self.traces, self.trail.last()) == 0;
        }
    }
}

fn key(state: &State, traces: &Traces) -> Key {
    Key::of((state.exact_key(), traces))
}
