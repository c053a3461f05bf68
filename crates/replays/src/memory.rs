//! What cards ask about the turn so far and the turn before, which the replay does not record.
//!
//! A position is taken before the turn's first action, so this covers only what can happen by then.

use crate::entry::{Entry, Line};
use crate::runs::{Run, Runs};
use crate::table::{Card, Cid, Place, face_named};
use netmate_cards::pool;
use netmate_rules::vocab::Part;
use netmate_rules::{CardDef, Flags, History, Side, Subtypes, Tally, Types};

#[derive(Clone, Debug, Default)]
pub struct Memory {
    /// All but the runs.
    history: History,
    runs: Runs,
    /// In the Runner's last finished turn.
    pub last_runs: Vec<Run>,
    pub runner_next_clicks: i64,
    scored: Vec<Cid>,
    used: Vec<Cid>,
}

impl Memory {
    pub fn history(&self) -> History {
        let mut history = self.history;
        for &Run { server, successful } in &self.runs.made {
            let made = [Some(Tally::Runs), Tally::runs_on(server)];
            let succeeded =
                [Some(Tally::Successes), Tally::successes_on(server)].into_iter().filter(|_| successful);
            made.into_iter().chain(succeeded).flatten().for_each(|tally| history.add(tally, 1));
        }
        history
            .set(Tally::SuccessesLastTurn, self.last_runs.iter().filter(|run| run.successful).count() as u64);
        history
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
        self.history.add(Tally::TagsTaken, u64::from(after.tags > before.tags));
        self.history.add(Tally::TagsRemoved, u64::from(after.tags < before.tags));
        self.history.add(Tally::BadPublicityTaken, u64::from(after.bad_publicity > before.bad_publicity));
        after.cards.iter().for_each(|card| self.compare(before.card(card.cid), card, entry));
        entry.lines.iter().for_each(|line| self.read(line, entry));
        self.runs.learn(entry);
        if after.between_turns && !before.between_turns {
            self.end_turn(after.turn.side);
        }
    }

    fn end_turn(&mut self, side: Side) {
        let last_runs =
            std::mem::take(if side == Side::Runner { &mut self.runs.made } else { &mut self.last_runs });
        *self = Memory { runner_next_clicks: self.runner_next_clicks, last_runs, ..Memory::default() };
    }

    fn compare(&mut self, old: Option<&Card>, card: &Card, entry: &Entry) {
        let def = card.def();
        let arrived = old.is_none_or(|old| old.place != card.place);
        match card.place {
            Place::Scored(side) if arrived && def.is(Types::AGENDA) => {
                self.history.add(Tally::AgendasTaken, 1);
                if side == Side::Corp && entry.says_any(&["scores "]) {
                    self.scored.push(card.cid);
                    self.history.add(Tally::PrintedPointsScored, def.points.unwrap_or(0).unsigned_abs());
                    let old = old.is_some_and(|old| !old.installed_this_turn);
                    self.history.add(Tally::OldAgendasScored, u64::from(old));
                }
            }
            Place::Ice(_) if card.faceup && old.is_none_or(|old| !old.faceup) => {
                self.history.add(Tally::IceRezzed, 1);
            }
            _ if card.installed && def.is(Types::PROGRAM) && old.is_none_or(|old| !old.installed) => {
                self.history.add(Tally::ProgramsInstalled, 1);
            }
            _ => {}
        }
    }

    fn read(&mut self, line: &Line, entry: &Entry) {
        if let Some(def) = played(line) {
            let kind = if def.is(Types::EVENT) { Tally::EventsPlayed } else { Tally::OperationsPlayed };
            self.history.add(kind, 1);
            self.history.add(Tally::DoublesPlayed, u64::from(def.has(Subtypes::DOUBLE)));
        }
        let Some((def, deed)) = used(line) else { return };
        if def.is(Types::AGENDA | Types::OPERATION) && deed.starts_with("gain") && deed.contains("redit") {
            self.history.add(Tally::CardIncomes, 1);
        }
        if def.title == "Caveat Emptor" {
            self.runner_next_clicks += if deed.contains("gain 10") { 1 } else { -1 };
        }
        let mut once_per_turn = false;
        def.walk(&mut |part| once_per_turn |= matches!(part, Part::Cost(cost) if cost.once_per_turn));
        let unused = |card: &&Card| {
            let active = card.faceup && (card.installed || def.is(Types::IDENTITY));
            active && card.def().title == def.title && !self.used.contains(&card.cid)
        };
        let card = entry.after.cards.iter().find(unused).filter(|_| once_per_turn);
        self.used.extend(card.map(|card| card.cid));
    }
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
