//! The one pass through a replay's states.

use crate::clues::Clues;
use crate::entry::{Bookmark, Entry};
use crate::film::Film;
use crate::knowledge::Knowledge;
use crate::memory::Memory;
use crate::table::{Table, is_set, list, side_named};
use crate::unseen::Evidence;
use crate::{Ending, Turn};
use netmate_rules::{PerSide, Side};
use serde_json::Value;
use std::collections::VecDeque;

/// Bounds the time that a file can take to about a second. It allows a real board over 10,000 entries.
const MAX_WORK: usize = 200_000_000;
const WORK_FOR_AN_ENTRY: usize = 10_000;
const MAX_ACTION_PHASES: usize = 400;
/// How many earlier tables an undo can return to with nothing forgotten.
const UNDO_DEPTH: usize = 64;

/// The game at one moment, with what the replay leaves out.
#[derive(Clone, Debug)]
pub struct Moment {
    pub table: Table,
    pub memory: Memory,
    pub knowledge: PerSide<Knowledge>,
}

fn ignorance() -> PerSide<Knowledge> {
    PerSide(Side::BOTH.map(Knowledge::new))
}

#[derive(Default)]
pub struct Scan {
    pub action_phases: Vec<Moment>,
    pub film: Film,
    pub evidence: PerSide<Evidence>,
    pub ending: Option<Ending>,
    now: Option<Moment>,
    earlier: VecDeque<Moment>,
    bookmark: Bookmark,
    work: usize,
}

impl Scan {
    pub fn look(&mut self, state: &Value, log_only_grew: bool) -> Result<(), String> {
        let table = Table::read(state)?;
        let lines_read_again = if log_only_grew { 0 } else { list(&state["log"]).len() };
        self.work += WORK_FOR_AN_ENTRY + table.cards.len().pow(2) / 4 + lines_read_again * 25;
        if self.work > MAX_WORK {
            return Err("the replay is far longer than any game".into());
        }
        let Moment { table: before, mut memory, mut knowledge } = self.now.take().unwrap_or_else(|| {
            self.evidence = PerSide(Side::BOTH.map(|side| Evidence::new(state, &table, side)));
            Moment { table: table.clone(), memory: Memory::default(), knowledge: ignorance() }
        });
        let entry = self.bookmark.advance(state, log_only_grew, &before, &table);
        if entry.is_undo {
            (memory, knowledge) = match self.earlier.iter().rfind(|moment| moment.table == table) {
                Some(moment) => (moment.memory.clone(), moment.knowledge.clone()),
                None => (memory, ignorance()),
            };
            // An action phase that was taken back begins again, and the game goes on from the later start.
            let has_begun = table.between_turns || has_turn_begun(state, &table);
            self.action_phases
                .retain(|phase| phase.table.turn < table.turn || phase.table.turn == table.turn && has_begun);
            self.film.rewind(before.turn, &table, self.action_phases.len());
        } else {
            memory.learn(&entry);
            knowledge.0.iter_mut().for_each(|player| player.learn(&entry));
        }
        for side in Side::BOTH {
            for viewer in &knowledge.0 {
                self.evidence[side].notice(&table, side, &viewer.tops[side].known);
            }
        }
        let was_over = self.ending.is_some() && !entry.is_undo;
        self.ending = ending(state, self.ending.as_ref().map_or(table.turn, |ending| ending.turn));
        let is_quiet = is_quiet(state, &entry);
        let is_action_phase = is_quiet && self.ending.is_none() && has_turn_begun(state, &table);
        let clues = if entry.is_undo || self.film.is_full() { Clues::default() } else { Clues::read(&entry) };
        let now = Moment { table, memory, knowledge };
        let begins_phase =
            is_action_phase && self.action_phases.iter().all(|phase| phase.table.turn != now.table.turn);
        if !was_over || self.ending.is_none() {
            self.film.add(&now, is_quiet, clues, begins_phase);
        }
        if begins_phase {
            if self.action_phases.len() == MAX_ACTION_PHASES {
                return Err(format!("the game has more than {MAX_ACTION_PHASES} action phases"));
            }
            self.action_phases.push(now.clone());
        }
        if is_quiet {
            // Chat and menu clicks would otherwise push the start of the turn out of reach.
            if self.earlier.back().is_some_and(|last| last.table == now.table) {
                self.earlier.pop_back();
            }
            self.earlier.drain(..usize::from(self.earlier.len() == UNDO_DEPTH));
            self.earlier.push_back(now.clone());
        }
        self.now = Some(now);
        Ok(())
    }

    pub fn last_turn(&self) -> Option<Turn> {
        self.now.as_ref().map(|now| now.table.turn)
    }
}

fn is_quiet(state: &Value, entry: &Entry) -> bool {
    !is_set(&state["run"]) && entry.prompts.0.iter().all(Option::is_none)
}

fn has_turn_begun(state: &Value, table: &Table) -> bool {
    let starting = is_set(&state["corp-phase-12"]) || is_set(&state["runner-phase-12"]);
    table.turn.number > 0 && !table.between_turns && !starting
}

/// Reads a state or the metadata. The reason can be any text, so it is put in our own words.
pub fn ending(record: &Value, turn: Turn) -> Option<Ending> {
    let winner = side_named(&record["winner"]);
    let reason = match record["reason"].as_str() {
        None if winner.is_none() => return None,
        Some("Agenda") => "agenda points",
        Some("Flatline") => "flatline",
        Some("Decked") => "empty R&D",
        Some("Concede") => "concession",
        Some("Tie") => "tie",
        _ => "other",
    };
    Some(Ending { winner, reason: reason.to_owned(), turn })
}
