//! A plan in a few lines, an action at a time: "Run R&D with Jailbreak. If you find 2 points, you win".
//!
//! Outcomes that lead to the same next move are one case. The likeliest cases are spelt out first,
//! for as long as there is room.

use super::outlook::{Outlook, Sequel, Thread, headline};
use super::telling::{Case, tell_apart};
use super::{Risk, in_lower_case, percent};
use netmate_rules::Side;
use netmate_solver::{Place, Solver};
use netmate_words::wording::english::capital;

const MOST_LINES: usize = 25;
const MOST_CASES: usize = 5;
/// In all, and so on one line.
const MOST_MOVES: usize = 24;
/// Of a case's lines, only the likeliest are followed.
const MOST_THREADS: usize = 16;

/// One line of the text.
struct Line {
    lead: String,
    moves: Vec<String>,
    /// What comes after the moves, unless that is cases.
    end: Option<String>,
    /// The lines of play that have yet to be followed, with their next move unless it is a small one.
    open: Option<(Option<Sequel>, Vec<Thread>)>,
    cases: Vec<usize>,
}

struct Writer<'a> {
    solver: &'a Solver,
    asker: Side,
    lines: Vec<Line>,
}

pub fn summary(solver: &Solver, place: &Place, risk: Option<&Risk>) -> Vec<String> {
    let mut writer = Writer { solver, asker: place.state.asker(), lines: Vec::new() };
    let open = Some((headline(place), vec![Thread::first(place)]));
    writer.lines.push(Line { lead: String::new(), moves: Vec::new(), end: None, open, cases: Vec::new() });
    for _ in 0..MOST_MOVES {
        let weight = |line: &Line| Some(line.open.as_ref()?.1.iter().map(|it| it.weight).sum::<f64>());
        let open = writer.lines.iter().enumerate().filter_map(|(index, line)| Some((index, weight(line)?)));
        let Some((likeliest, _)) = open.min_by(|a, b| b.1.total_cmp(&a.1)) else { break };
        writer.go_on(likeliest);
    }
    let mut text = Vec::new();
    writer.write(0, 0, &mut text);
    text.extend(risk_line(risk, writer.asker));
    text
}

fn risk_line(risk: Option<&Risk>, asker: Side) -> Option<String> {
    let Some(risk) = risk else { return Some("Risk: the plan is too large to tell.".into()) };
    let loss = if risk.flatline { "a flatline" } else { "losing the game" };
    let chance = percent(risk.percent / 100.0);
    let about = if chance.starts_with(char::is_numeric) { "about " } else { "" };
    (risk.percent > 0.0)
        .then(|| format!("Risk: {loss}, {about}{chance} if the {} plays for it.", asker.other()))
}

fn into_cases(threads: Vec<(Sequel, Thread)>) -> Vec<Case> {
    let mut cases: Vec<Case> = Vec::new();
    for (sequel, thread) in threads {
        match cases.iter_mut().find(|case| case.sequel == sequel) {
            Some(case) => case.threads.push(thread),
            None => cases.push(Case { sequel, threads: vec![thread] }),
        }
    }
    cases.sort_by(|a, b| {
        (b.sequel == Sequel::Win).cmp(&(a.sequel == Sequel::Win)).then(b.weight().total_cmp(&a.weight()))
    });
    cases
}

fn unopposed(case: &Case) -> f64 {
    case.threads.iter().filter(|thread| thread.is_unopposed).map(|thread| thread.weight).sum()
}

/// Where some lines have met no resistance, they alone give the chances of the next move.
fn for_next_move(mut threads: Vec<Thread>) -> Vec<Thread> {
    threads.sort_by(|a, b| b.is_unopposed.cmp(&a.is_unopposed).then(b.weight.total_cmp(&a.weight)));
    let weight = |threads: &[Thread]| threads.iter().map(|thread| thread.weight).sum::<f64>();
    let all = weight(&threads);
    threads.truncate(MOST_THREADS);
    let (scale, any_unopposed) = (all / weight(&threads), threads.iter().any(|thread| thread.is_unopposed));
    for thread in &mut threads {
        thread.begin_move();
        thread.weight *= scale;
        thread.is_unopposed |= !any_unopposed;
    }
    threads
}

impl Line {
    /// "Play Jailbreak" and "Run R&D" are one action.
    fn add_move(&mut self, sequel: Option<Sequel>, details: Option<String>) {
        let played =
            self.moves.last().and_then(|last| last.strip_prefix("Play ").or(last.strip_prefix("Use ")));
        let text = match (sequel, played.map(str::to_owned)) {
            (Some(Sequel::Move(run, true)), Some(card)) => {
                self.moves.pop().map(|_| format!("{run} with {card}"))
            }
            (Some(Sequel::Move(text, _)), _) => Some(text),
            _ => None,
        };
        self.moves.extend(match (text, details) {
            (Some(text), Some(details)) => Some(format!("{text} ({details})")),
            (text, details) => text.or(details.map(|details| capital(&details))),
        });
    }

    fn leave_open(&mut self) {
        if let Some((sequel, _)) = self.open.take() {
            self.add_move(sequel, None);
            self.end = Some("…".into());
        }
    }

    fn text(&self) -> String {
        let repeated = |same: &[String]| match same.len() {
            1 => in_lower_case(&same[0]),
            2 => format!("{} twice", in_lower_case(&same[0])),
            times => format!("{} {times} times", in_lower_case(&same[0])),
        };
        let moves = self.moves.chunk_by(PartialEq::eq).map(repeated).collect::<Vec<_>>().join(", then ");
        let body = match self.end.as_deref() {
            Some(end) if moves.is_empty() => format!("{end}."),
            Some("…") => format!("{moves}, …"),
            Some(end) => format!("{moves}: {end}."),
            None if moves.is_empty() => {
                return self.lead.clone() + if self.lead.is_empty() { "" } else { ":" };
            }
            None => format!("{moves}."),
        };
        if self.lead.is_empty() { capital(&body) } else { format!("{}, {body}", self.lead) }
    }
}

impl Writer<'_> {
    /// Adds a line's next move to it, and then its cases if it has several.
    fn go_on(&mut self, index: usize) {
        let Some((sequel, threads)) = self.lines[index].open.clone() else { return };
        let weight = threads.iter().map(|thread| thread.weight).sum();
        let mut outlook = Outlook::of(self.solver, threads);
        let mut cases = into_cases(std::mem::take(&mut outlook.threads));
        // One line is kept for the risk.
        let room = (MOST_LINES - 1 - self.lines.len()).min(MOST_CASES);
        if cases.is_empty() || cases.len() > room.max(1) && room < MOST_CASES {
            return self.lines[index].leave_open();
        }
        self.lines[index].open = None;
        self.lines[index].add_move(sequel, outlook.details(weight));
        if cases.len() == 1 {
            let Line { end, open, .. } = self.line_for(String::new(), cases.remove(0), None);
            return (self.lines[index].end, self.lines[index].open) = (end, open);
        }
        let rare: Vec<Case> =
            cases.drain(if cases.len() > room { room - 1 } else { cases.len() }..).collect();
        let total: f64 = cases.iter().chain(&rare).map(unopposed).sum();
        let is_opposed = cases.iter().flat_map(|case| &case.threads).any(|thread| !thread.is_unopposed);
        if !rare.is_empty() {
            let threads = rare.into_iter().flat_map(|case| case.threads).collect();
            cases.push(Case { sequel: Sequel::Other, threads });
        }
        for (lead, case) in tell_apart(cases) {
            let share = Some(unopposed(&case) / total).filter(|&share| share > 0.0 && share < 1.0 - 1e-9);
            let line = self.line_for(lead, case, share.map(|share| self.chance_text(share, is_opposed)));
            let place = self.lines.len();
            self.lines[index].cases.push(place);
            self.lines.push(line);
        }
    }

    fn chance_text(&self, share: f64, is_opposed: bool) -> String {
        let proviso = match self.asker {
            _ if !is_opposed => "",
            Side::Runner => " if the Corp lets you through",
            Side::Corp => " if the Runner does nothing",
        };
        format!(" ({}{proviso})", percent(share))
    }

    fn line_for(&self, lead: String, case: Case, chance: Option<String>) -> Line {
        let (end, open) = match case.sequel {
            Sequel::Win => (Some(format!("you win{}", chance.unwrap_or_default())), None),
            Sequel::Loss => (Some(format!("you lose{}", chance.unwrap_or_default())), None),
            Sequel::NoWin => (Some("the plan has no win".to_owned()), None),
            Sequel::Other => (Some("see the whole plan".to_owned()), None),
            next @ Sequel::Move(..) => (None, Some((Some(next), for_next_move(case.threads)))),
        };
        Line { lead, moves: Vec::new(), end, open, cases: Vec::new() }
    }

    fn write(&mut self, index: usize, indent: usize, text: &mut Vec<String>) {
        self.lines[index].leave_open();
        let own = self.lines[index].text();
        let is_shown = !own.is_empty();
        text.extend(is_shown.then(|| format!("{}{own}", "  ".repeat(indent))));
        for case in self.lines[index].cases.clone() {
            self.write(case, indent + usize::from(is_shown), text);
        }
    }
}
