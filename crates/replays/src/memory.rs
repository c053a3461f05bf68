//! What cards ask about the turn so far and the turn before, which the replay does not record.
//!
//! A position is taken before the turn's first action, so this covers only what can happen by then.

use crate::entry::{Entry, Line};
use crate::runs::{Run, Runs};
use crate::table::{Card, Cid, Place, face_named};
use netmate_cards::{history, pool};
use netmate_rules::meaning::{Outline, Part, Unit};
use netmate_rules::vocab::{Pattern, Span, Tally};
use netmate_rules::{CardDef, Flags, Past, Side, Subtypes, Told, Types, What};
use std::collections::HashSet;
use std::sync::LazyLock;

/// Far more than a turn has. The list is copied at each entry of the replay.
const MAX_AGENDAS: usize = 30;

#[derive(Clone, Debug, Default)]
pub struct Memory {
    counts: Vec<(Tally, u64)>,
    /// Scored or stolen.
    agendas: Vec<Told>,
    runs: Runs,
    /// In the Runner's last finished turn.
    pub last_runs: Vec<Run>,
    last_steals: Vec<Told>,
    pub runner_next_clicks: i64,
    scored: Vec<Cid>,
    used: Vec<Cid>,
}

impl Memory {
    pub fn history(&self) -> Vec<Past> {
        let mut history: Vec<Past> =
            self.counts.iter().map(|&(tally, count)| Past::Counted(tally, count)).collect();
        for (span, runs, agendas) in [
            (Span::Turn, &self.runs.made, &self.agendas),
            (Span::LastTurn(Side::Runner), &self.last_runs, &self.last_steals),
        ] {
            history.extend(runs.iter().flat_map(|run| run.happenings(span)));
            history.extend(agendas.iter().map(|&told| Past::Happened(told, span, 1)));
        }
        history
    }

    fn count(&mut self, pattern: impl Into<Pattern>) {
        let tally = pattern.into().times(Span::Turn);
        match self.counts.iter_mut().find(|entry| entry.0 == tally) {
            Some(entry) => entry.1 += 1,
            None => self.counts.push((tally, 1)),
        }
    }

    pub fn flags(&self, card: &Card) -> Flags {
        let mut flags = Flags::empty();
        let installed = card.installed && card.installed_this_turn && card.owner == Side::Corp;
        flags.set(Flags::THIS_TURN, installed || self.scored.contains(&card.cid));
        flags.set(Flags::USED, self.used.contains(&card.cid));
        flags.set(Flags::FLIPPED, card.flipped && card.def().is(Types::IDENTITY));
        flags
    }

    pub fn learn(&mut self, entry: &Entry) {
        let (before, after) = (entry.before, entry.after);
        if after.turn != before.turn && !before.between_turns {
            self.end_turn(before.turn.side);
        }
        if after.turn != before.turn && after.turn.side == Side::Runner {
            self.runner_next_clicks = 0;
        }
        let changes = [
            (What::TagsTaken, after.tags > before.tags),
            (What::TagsRemoved, after.tags < before.tags),
            (What::BadPublicityTaken, after.bad_publicity > before.bad_publicity),
        ];
        changes.into_iter().filter(|change| change.1).for_each(|(what, _)| self.count(what));
        after.cards.iter().for_each(|card| self.compare(before.card(card.cid), card, entry));
        entry.lines.iter().for_each(|line| self.read(line, entry));
        self.runs.learn(entry);
        if after.between_turns && !before.between_turns {
            self.end_turn(after.turn.side);
        }
    }

    fn end_turn(&mut self, side: Side) {
        let Memory { mut agendas, runs, last_runs, last_steals, runner_next_clicks, .. } =
            std::mem::take(self);
        agendas.retain(|told| told.what == What::Stolen);
        (self.last_runs, self.last_steals) =
            if side == Side::Runner { (runs.made, agendas) } else { (last_runs, last_steals) };
        self.runner_next_clicks = runner_next_clicks;
    }

    fn compare(&mut self, old: Option<&Card>, card: &Card, entry: &Entry) {
        let def = card.def();
        let arrived = old.is_none_or(|old| old.place != card.place);
        match card.place {
            Place::Scored(side) if arrived && def.is(Types::AGENDA) => {
                self.count(history::agendas_taken());
                // An agenda can also be added to a score area, or swapped into one.
                let (what, verb) = [(What::Scored, "scores "), (What::Stolen, "steals ")][side as usize];
                if entry.says_any(&[verb]) && self.agendas.len() < MAX_AGENDAS {
                    let installed_this_turn =
                        side == Side::Corp && old.is_none_or(|old| old.installed_this_turn);
                    self.agendas.push(Told { card: Some(card.face), installed_this_turn, ..Told::new(what) });
                    self.scored.extend((side == Side::Corp).then_some(card.cid));
                }
            }
            Place::Ice(_) if card.faceup && old.is_none_or(|old| !old.faceup) => {
                self.count(history::ice_rezzed());
            }
            _ if card.installed && def.is(Types::PROGRAM) && old.is_none_or(|old| !old.installed) => {
                self.count(history::programs_installed());
            }
            _ => {}
        }
    }

    fn read(&mut self, line: &Line, entry: &Entry) {
        if let Some(def) = played(line) {
            self.count(if def.is(Types::EVENT) {
                history::events_played()
            } else {
                history::operations_played()
            });
            if def.is(Types::OPERATION) && def.has(Subtypes::DOUBLE) {
                self.count(history::doubles_played());
            }
        }
        let Some((def, deed)) = used(line) else { return };
        if def.is(Types::AGENDA | Types::OPERATION) && deed.starts_with("gain") && deed.contains("redit") {
            self.count(history::card_incomes());
        }
        if def.title == "Caveat Emptor" {
            self.runner_next_clicks += if deed.contains("gain 10") { 1 } else { -1 };
        }
        let unused = |card: &&Card| {
            let active = card.faceup && (card.installed || def.is(Types::IDENTITY));
            active && card.def().title == def.title && !self.used.contains(&card.cid)
        };
        let card = entry.after.cards.iter().find(unused).filter(|_| is_once_per_turn(def));
        self.used.extend(card.map(|card| card.cid));
    }
}

/// Whether it has an ability that marks it as used.
fn is_once_per_turn(def: &CardDef) -> bool {
    static TITLES: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let is_marking = |unit: &Unit| {
            unit.any(|outline, _| matches!(outline, Outline::Alters(Part::Flags)))
                && !unit.any(|outline, _| matches!(outline, Outline::Causes(What::Flipped, ..)))
        };
        pool()
            .cards()
            .filter(|(_, def)| def.units().iter().any(is_marking))
            .map(|(_, def)| def.title)
            .collect()
    });
    TITLES.contains(def.title)
}

/// "… to play Title." or "plays Title from Archives."
fn played(line: &Line) -> Option<&'static CardDef> {
    // A card that plays another says so too, and the play then has a line of its own.
    if used(line).is_some() || line.says_any(&["unable to play"]) {
        return None;
    }
    let paid = || Some(line.0.split_once(" to play ")?.1);
    let rest = line.0.strip_prefix("plays ").or(line.0.strip_prefix("play ")).or_else(paid)?;
    // A title can have a "from" of its own.
    let ends = [" from ", " at no cost"].into_iter().flat_map(|tail| rest.match_indices(tail).take(2));
    let mut titles = std::iter::once(rest).chain(ends.map(|(at, _)| &rest[..at]));
    titles
        .find_map(face_named)
        .map(|face| pool().def(face))
        .filter(|def| def.is(Types::EVENT | Types::OPERATION))
}

/// "uses Title to …" or "… to use Title to …", where the title may have a "to" of its own.
fn used<'a>(line: &Line<'a>) -> Option<(&'static CardDef, &'a str)> {
    let rest = line.0.strip_prefix("uses ").or(line.0.split_once(" to use ").map(|split| split.1))?;
    let mut splits = rest.match_indices(" to ").take(2);
    splits.find_map(|(at, to)| Some((pool().def(face_named(&rest[..at])?), &rest[at + to.len()..])))
}
