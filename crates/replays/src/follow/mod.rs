//! Finds the legal moves that made each turn, with chance set to what happened.
//!
//! Each turn is searched from its own open position, so one that fails costs only what cards
//! remember of it.

mod difference;
mod guesses;
mod insight;
mod pauses;
mod picture;
mod recall;
mod search;
mod sightings;
mod trail;

use crate::board::Board;
use crate::scan::Moment;
use crate::unseen::Counts;
use crate::{Decks, Replay, Turn, View};
use insight::Insight;
use netmate_cards::pool;
use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_rules::{Event, Log, PerSide, Side, State, Step};
pub(crate) use recall::Recall;
use search::{Goal, Search};
use sightings::Sightings;
use std::sync::{Arc, Mutex, PoisonError};
use trail::Trail;

/// In boards compared, so that the result does not depend on the machine.
const WORK_FOR_A_TURN: usize = 150_000;
/// A game that has used this much gets only [`LEAST_WORK`] for each further turn.
const WORK_FOR_A_GAME: usize = 1_500_000;
const LEAST_WORK: usize = 10_000;
/// Several times those of a long turn.
const MAX_FRAMES: usize = 400;

/// Legal steps from the start of an action phase to that of the next, or to the end of the game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Line {
    /// The turn's open position.
    pub start: State,
    pub steps: Vec<Step>,
}

impl Line {
    /// In the move notation: the steps to the end of the turn, and those that begin the next.
    pub fn moves(&self) -> (Vec<String>, Vec<String>) {
        let (mut state, mut own, mut next) = (self.start.clone(), Vec::new(), Vec::new());
        for step in &self.steps {
            let moves = if state.turn() == self.start.turn() { &mut own } else { &mut next };
            moves.push(notation::write(&state, step));
            state.take(step);
        }
        (own, next)
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FollowedTurn {
    pub turn: Turn,
    /// The error says what differed.
    pub line: Result<Line, String>,
    /// The players took back a click or the whole turn. The line is what they played instead.
    pub undone: bool,
    /// What had to be assumed to take up the site's board at the start of this turn.
    pub assumptions: Vec<String>,
    /// For the start of the next action phase.
    recall: Option<Recall>,
    work: usize,
}

/// The first turns of the game, as followed with these decks. Each position needs all before it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Progress(Arc<Mutex<(PerSide<Counts>, Vec<FollowedTurn>)>>);

impl Replay {
    /// One entry for each action phase. Unsupported cards have no abilities.
    pub fn follow(&self, decks: &Decks) -> Result<Vec<FollowedTurn>, InputError> {
        let (cards, _) = self.decks(decks)?;
        Ok(self.with_followed(self.action_phases.len(), &cards, <[_]>::to_vec))
    }

    /// One of those entries, for which no later turn need be followed.
    pub fn follow_turn(&self, turn: Turn, decks: &Decks) -> Result<FollowedTurn, InputError> {
        let (phase, (cards, _)) = (self.phase_of(turn)?, self.decks(decks)?);
        Ok(self.with_followed(phase + 1, &cards, |turns| turns[phase].clone()))
    }

    /// `None` if the turn before was not followed.
    pub(crate) fn recall_at(&self, phase: usize, cards: &PerSide<Counts>) -> Option<Recall> {
        self.with_followed(phase, cards, |turns| turns.last()?.recall.clone())
    }

    /// The moment of this action phase that comes after so many actions, and what is recalled there.
    pub(crate) fn recall_after(
        &self,
        phase: usize,
        actions: usize,
        cards: &PerSide<Counts>,
    ) -> Result<(&Moment, Recall), String> {
        let line = self.with_followed(phase + 1, cards, |turns| turns[phase].line.clone());
        let line = line.map_err(|cause| format!("it could not be followed: {cause}"))?;
        let frames = self.film.phase(phase).expect("a followed turn has frames");
        let trail = Trail::new(frames, self.film.tells_breaches);
        let earlier = self.recall_at(phase, cards);
        let pause = pauses::after(&line, &trail, actions, self.insight_at(phase, &line, earlier.as_ref()))?;
        let moment = &frames[pause.frame].moment;
        if moment.table.between_turns {
            return Err("the site ends the turn along with that action".to_owned());
        }
        let known = pause.insight.knowledge(&moment.knowledge, &frames[..=pause.frame]);
        Ok((moment, Recall::new(&pause.state, &moment.table, &pause.seen, known, earlier.as_ref())))
    }

    /// What the players know as this action phase's line starts.
    fn insight_at(&self, phase: usize, line: &Line, recall: Option<&Recall>) -> Insight {
        let Moment { table, knowledge, .. } = &self.action_phases[phase];
        let knowledge = recall.map_or(knowledge, |recall| &recall.knowledge);
        let known = table.cards.iter().zip(knowledge[Side::Runner].knows(table)).filter(|(card, known)| {
            *known || recall.is_some_and(|it| it.exposed.contains(&(card.cid, card.place)))
        });
        let cids: Vec<_> = known.map(|(card, _)| card.cid).collect();
        Insight::new(knowledge, Sightings::of(&cids, &line.start, table), self.film.tells_breaches)
    }

    fn with_followed<T>(
        &self,
        phases: usize,
        cards: &PerSide<Counts>,
        read: impl FnOnce(&[FollowedTurn]) -> T,
    ) -> T {
        let mut progress = self.progress.0.lock().unwrap_or_else(PoisonError::into_inner);
        if progress.0 != *cards {
            *progress = (cards.clone(), Vec::new());
        }
        let turns = &mut progress.1;
        while turns.len() < phases {
            turns.push(self.follow_next(turns, cards));
        }
        read(&turns[..phases])
    }

    fn follow_next(&self, earlier: &[FollowedTurn], cards: &PerSide<Counts>) -> FollowedTurn {
        let phase = earlier.len();
        let moment = &self.action_phases[phase];
        let (turn, recall) = (moment.table.turn, earlier.last().and_then(|last| last.recall.as_ref()));
        let board = Board::new(moment, View::Open, recall);
        let assumptions = self.gap_before(phase, recall).into_iter().chain(board.assumptions()).collect();
        let spent: usize = earlier.iter().map(|turn| turn.work).sum();
        let mut work = 0;
        let line = board
            .setup(cards.clone())
            .start(pool(), turn.side, None)
            .map_err(|fault| format!("its first board is not legal: {fault}"))
            .and_then(|start| {
                let frames = self.film.phase(phase).filter(|frames| (1..=MAX_FRAMES).contains(&frames.len()));
                let trail = Trail::new(frames.ok_or("it is too long to search")?, self.film.tells_breaches);
                let mut search = Search::new(&start, &trail, self.goal(phase));
                // A turn that uses a card that netmate lacks can seldom be followed.
                let is_hopeful = trail.marks[0].ahead.logged.iter().all(|&face| pool().def(face).supported);
                let steps = search.run(if is_hopeful && spent < WORK_FOR_A_GAME {
                    WORK_FOR_A_TURN
                } else {
                    LEAST_WORK
                });
                work = search.work;
                Ok(Line { steps: steps?, start })
            });
        let recall = line.as_ref().ok().zip(self.action_phases.get(phase + 1)).map(|(line, next)| {
            let (mut end, mut seen) = (line.start.clone(), Sightings::default());
            let mut insight = self.insight_at(phase, line, recall);
            let log = &mut |state: &State, event: Event| {
                seen.event(state, event);
                insight.event(state, event);
            };
            line.steps.iter().for_each(|step| end.take_logged(step, log));
            let frames = self.film.phase(phase).expect("a followed turn has frames");
            Recall::new(&end, &next.table, &seen, insight.knowledge(&next.knowledge, frames), recall)
        });
        FollowedTurn { turn, line, undone: self.film.undone.contains(&turn), assumptions, recall, work }
    }

    fn goal(&self, phase: usize) -> Goal {
        let played_out = self.ending.as_ref().filter(|ending| ending.is_by_the_rules());
        match played_out.and_then(|ending| ending.winner) {
            _ if phase + 1 < self.action_phases.len() => Goal::NextActionPhase,
            Some(winner) => Goal::Win(winner),
            None => Goal::BreakingOff,
        }
    }

    /// What is assumed at an action phase that the followed game does not lead up to.
    pub(crate) fn gap_before(&self, phase: usize, recall: Option<&Recall>) -> Option<String> {
        let before = &self.action_phases[phase.checked_sub(1).filter(|_| recall.is_none())?];
        Some(format!(
            "The {} could not be followed, so the board after it is the site's, its history is read from the log, and no lingering effect is in force. Only runs, steals, scores, plays, program installs, ice rezzes, tags and bad publicity are read: anything else that a card asks about, such as a trashed card, a kind of action or a count for one remote, is taken not to have happened.",
            before.table.turn
        ))
    }
}
