//! The site's boards of one turn, as marks that a line of play has to pass in order.

use super::difference::{differences, distance};
use super::picture::Picture;
use crate::clues::Clues;
use crate::film::Frame;
use netmate_cards::pool;
use netmate_rules::{Event, Face, Log, State, What};

/// What has happened in the turn that may leave no trace on the board.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Traces {
    breaches: usize,
    /// Each with the number of its breach.
    accessed: Vec<(usize, Face)>,
}

impl Traces {
    fn access(&mut self, face: Face) {
        if let Err(index) = self.accessed.binary_search(&(self.breaches, face)) {
            self.accessed.insert(index, (self.breaches, face));
        }
    }
}

impl Log for Traces {
    fn event(&mut self, state: &State, event: Event) {
        match event {
            Event::Happened(happening) if happening.what == What::Breached => self.breaches += 1,
            Event::Accessed(card) => self.access(state.card(card).face),
            _ => {}
        }
    }
}

pub struct Mark {
    pub picture: Picture,
    traces: Traces,
    /// The first frame with this board and no run or prompt open.
    pub quiet_frame: Option<usize>,
    /// The last mark that can be reached from here before another action.
    pub horizon: usize,
    /// From here to the horizon.
    pub near: Clues,
    /// From here to the end of the turn.
    pub ahead: Clues,
}

pub struct Trail {
    /// Never empty.
    pub marks: Vec<Mark>,
    tells_breaches: bool,
}

impl Trail {
    /// `frames` is not empty.
    pub fn new(frames: &[Frame], tells_breaches: bool) -> Trail {
        let (mut marks, mut traces) = (Vec::<Mark>::new(), Traces::default());
        for (index, frame) in frames.iter().enumerate() {
            let picture = Picture::of_table(&frame.moment.table, &frames[0].moment.table);
            // The first frame's entry led up to the action phase, and so belongs to the turn before.
            let clues =
                if index == 0 { Clues { breaches: 0, ..frame.clues.clone() } } else { frame.clues.clone() };
            traces.breaches += clues.breaches;
            clues.accessed.into_iter().for_each(|face| traces.access(face));
            let quiet_frame = frame.is_quiet.then_some(index);
            match marks.last_mut().filter(|last| last.picture == picture && last.traces == traces) {
                Some(last) => {
                    last.near.absorb(&clues);
                    last.quiet_frame = last.quiet_frame.or(quiet_frame);
                }
                None => {
                    let (traces, ahead) = (traces.clone(), Clues::default());
                    marks.push(Mark { picture, traces, quiet_frame, horizon: 0, near: clues, ahead });
                }
            }
        }
        for index in 0..marks.len() {
            let horizon = horizon(&marks, index);
            let (mark, later) = marks[index..].split_first_mut().expect("the index is in range");
            later[..horizon - index].iter().for_each(|other| mark.near.absorb(&other.near));
            mark.horizon = horizon;
        }
        let mut ahead = Clues::default();
        for mark in marks.iter_mut().rev() {
            ahead.absorb(&mark.near);
            mark.ahead = ahead.clone();
        }
        Trail { marks, tells_breaches }
    }

    pub fn last(&self) -> usize {
        self.marks.len() - 1
    }

    /// 0 just if a line of play with this board and these traces has come to that mark.
    pub fn distance(&self, picture: &Picture, traces: &Traces, mark: usize) -> u64 {
        let mark = &self.marks[mark];
        let breaches = self.tells_breaches && traces.breaches != mark.traces.breaches;
        distance(picture, &mark.picture) + u64::from(breaches) + self.missed(traces, mark).count() as u64
    }

    /// Whether a game that ends on this board falls short of the site's only within its last entry.
    /// The site goes on resolving abilities after a win, and the rules do not (rule_game_win).
    pub fn ends_within_last_entry(&self, picture: &Picture, traces: &Traces) -> bool {
        let [.., before, after] = &self.marks[..] else { return false };
        let breaches = before.traces.breaches..=after.traces.breaches;
        picture.is_between(&before.picture, &after.picture)
            && (!self.tells_breaches || breaches.contains(&traces.breaches))
            && self.missed(traces, before).next().is_none()
    }

    pub fn differences(&self, picture: &Picture, traces: &Traces, mark: usize) -> Vec<String> {
        let mark = &self.marks[mark];
        let mut all = differences(picture, &mark.picture);
        let (ours, theirs) = (traces.breaches, mark.traces.breaches);
        if self.tells_breaches && ours != theirs {
            all.push(format!("breaches: {ours} by the rules, {theirs} on the site"));
        }
        let missed = self.missed(traces, mark).map(|face| pool().def(face).title);
        all.extend(missed.map(|title| format!("the access of {title}, which only the site has")));
        all
    }

    /// The site does not show every access, so only those that it shows are looked for.
    fn missed(&self, traces: &Traces, mark: &Mark) -> impl Iterator<Item = Face> {
        let is_made = |&(breach, face): &(usize, Face)| {
            traces.accessed.iter().any(|ours| ours.1 == face && (ours.0 == breach || !self.tells_breaches))
        };
        mark.traces.accessed.iter().filter(move |access| !is_made(access)).map(|access| access.1)
    }
}

/// The end of the stretch of boards that follows the next change in clicks.
fn horizon(marks: &[Mark], from: usize) -> usize {
    let time = |index: usize| (marks[index].picture.turn, marks[index].picture.clicks());
    let last = marks.len() - 1;
    let rest = (from..last).find(|&index| marks[index].quiet_frame.is_some() && time(index) != time(from));
    match rest {
        Some(rest) if time(rest).1 > 0 => (rest..last).find(|&index| time(index + 1) != time(rest)),
        _ => None,
    }
    .unwrap_or(last)
}
