//! What cards ask about the turn so far and the turn before, which the replay does not record.
//!
//! A position is taken before the turn's first action, so this covers only what can happen by then.

use crate::entry::{Entry, Line};
use crate::table::{Card, Cid, Place, face_named, server_named};
use netmate_cards::pool;
use netmate_rules::vocab::{Modifier, Part};
use netmate_rules::{CardDef, Flags, History, Side, Subtypes, Tally, Types};

#[derive(Clone, Debug, Default)]
pub struct Memory {
    pub history: History,
    pub runner_next_clicks: i64,
    scored: Vec<Cid>,
    used: Vec<Cid>,
    /// It has been decided whether the run in progress is successful.
    run_is_judged: bool,
}

impl Memory {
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
        self.follow_run(entry);
        if after.between_turns && !before.between_turns {
            self.end_turn(after.turn.side);
        }
    }

    fn end_turn(&mut self, side: Side) {
        let lasting = if side == Side::Runner { Tally::Successes } else { Tally::SuccessesLastTurn };
        let successes = self.history.get(lasting);
        *self = Memory { runner_next_clicks: self.runner_next_clicks, ..Memory::default() };
        self.history.set(Tally::SuccessesLastTurn, successes);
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

    /// The log never says "successful", and a run can succeed and end within one entry.
    fn follow_run(&mut self, entry: &Entry) {
        if let (None, Some(server)) = (entry.before.run, entry.after.run) {
            self.history.add(Tally::Runs, 1);
            Tally::runs_on(server).into_iter().for_each(|tally| self.history.add(tally, 1));
        }
        let breached = entry.lines.iter().find_map(|line| line.0.strip_prefix("breaches "));
        let arrived = entry.at_success
            || breached.is_some()
            || entry.has_line_starting("accesses ")
            || entry.has_line_starting("uses the replacement effect");
        let breached = breached.and_then(|name| server_named(name.trim_end_matches('.')));
        if let Some(attacked) = entry.after.run.or(entry.before.run)
            && arrived
            && !std::mem::replace(&mut self.run_is_judged, true)
        {
            let server = breached.unwrap_or(attacked);
            let mut root = entry.before.at(Place::Root(server)).chain(entry.after.at(Place::Root(server)));
            if !root.any(|card| card.faceup && card.def().hooks.modifies(Modifier::CannotSucceed)) {
                self.history.add(Tally::Successes, 1);
                Tally::successes_on(server).into_iter().for_each(|tally| self.history.add(tally, 1));
            }
        }
        self.run_is_judged &= entry.after.run.is_some();
    }
}

/// "… to play Title." or "plays Title from Archives."
fn played(line: &Line) -> Option<&'static CardDef> {
    let rest = line.0.strip_prefix("plays ").or(line.0.split_once(" to play ").map(|split| split.1))?;
    let title = rest.split(" from ").next()?;
    let def = pool().def(face_named(title)?);
    (def.is(Types::EVENT | Types::OPERATION) && !line.says_any(&["unable to play"])).then_some(def)
}

/// "uses Title to …" or "… to use Title to …", where the title may have a "to" of its own.
fn used<'a>(line: &Line<'a>) -> Option<(&'static CardDef, &'a str)> {
    let rest = line.0.strip_prefix("uses ").or(line.0.split_once(" to use ").map(|split| split.1))?;
    let mut splits = rest.match_indices(" to ").take(2);
    splits.find_map(|(at, to)| Some((pool().def(face_named(&rest[..at])?), &rest[at + to.len()..])))
}
