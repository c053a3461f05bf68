//! Every board of the game as it stood in the end, with what the players took back cut out.

use crate::Turn;
use crate::clues::Clues;
use crate::scan::Moment;
use crate::table::Table;
use std::collections::BTreeSet;

/// Bounds the memory. It allows a real board some 4,000 frames.
const MAX_WEIGHT: usize = 400_000;
const WEIGHT_OF_A_FRAME: usize = 30;
/// How many frames an undo can go back.
const UNDO_DEPTH: usize = 500;

#[derive(Clone, Debug)]
pub struct Frame {
    pub moment: Moment,
    /// No run or prompt is open.
    pub is_quiet: bool,
    pub clues: Clues,
}

#[derive(Clone, Debug, Default)]
pub struct Film {
    frames: Vec<Frame>,
    /// The first frame of each action phase.
    starts: Vec<usize>,
    weight: usize,
    pub undone: BTreeSet<Turn>,
    /// Logs older than the word "breach" do not.
    pub tells_breaches: bool,
}

impl Film {
    pub fn is_full(&self) -> bool {
        self.weight > MAX_WEIGHT
    }

    pub fn add(&mut self, moment: &Moment, is_quiet: bool, clues: Clues, begins_phase: bool) {
        if self.is_full() {
            return;
        }
        self.tells_breaches |= clues.breaches > 0;
        let is_news = begins_phase || clues.breaches > 0 || clues.accessed.is_some();
        let is_same = |last: &&mut Frame| last.is_quiet == is_quiet && last.moment.table == moment.table;
        if let Some(last) = self.frames.last_mut().filter(is_same).filter(|_| !is_news) {
            return last.clues.absorb(&clues);
        }
        self.weight += WEIGHT_OF_A_FRAME + moment.table.cards.len();
        self.starts.extend(begins_phase.then_some(self.frames.len()));
        self.frames.push(Frame { moment: moment.clone(), is_quiet, clues });
    }

    /// The players went back from a board in `turn` to `table`, which leaves so many action phases.
    pub fn rewind(&mut self, turn: Turn, table: &Table, phases: usize) {
        self.undone.insert(turn);
        let dropped = self.starts.get(phases).copied().unwrap_or(self.frames.len());
        self.starts.truncate(phases);
        let earlier = || self.frames[..dropped].iter().enumerate().rev().take(UNDO_DEPTH);
        let same = earlier().find(|(_, frame)| frame.moment.table == *table);
        let last = same.or_else(|| earlier().find(|(_, frame)| frame.moment.table.turn <= table.turn));
        let last = last.map(|(index, _)| index).max(self.starts.last().copied());
        self.frames.truncate(last.map_or(0, |last| last + 1));
    }

    /// From the start of this action phase to that of the next, or to the end of the game. `None`
    /// if the game was too long to keep.
    pub fn phase(&self, index: usize) -> Option<&[Frame]> {
        let start = *self.starts.get(index)?;
        match self.starts.get(index + 1) {
            Some(&next) => self.frames.get(start..=next),
            None => self.frames.get(start..).filter(|_| !self.is_full()),
        }
    }
}
