//! A person plays the asker, and the solver plays the opponent and chance.
//!
//! The solver commits to nothing that the person has not seen: it keeps every game that looks the
//! same to them, and may go on in whichever suits it. So a lucky guess never wins.

use crate::after::After;
use crate::lookalikes::{World, follow, is_pause, outlooks};
use crate::referee::Referee;
use crate::{Options, Verdict};
use netmate_rules::{Move, Outcome, State, Status, Step};

pub struct Game {
    /// The first is the one that is on record.
    worlds: Vec<World>,
    /// Whether `worlds` has every game that looks like the first.
    complete: bool,
    referee: Referee,
}

/// Whether the person can force a win, or has won. The fields are as in [`crate::Answer`].
pub struct Standing {
    pub verdict: Verdict,
    pub verified: Option<bool>,
    pub fault: Option<String>,
}

impl Game {
    /// The game after `steps`, which must be legal.
    pub fn resume(start: &State, steps: &[Step], options: &Options) -> Game {
        let worlds = vec![World { state: start.clone(), steps: Vec::new() }];
        let mut game = Game { worlds, complete: true, referee: Referee::new(start, options) };
        let (mut state, mut from) = (start.clone(), 0);
        for (index, step) in steps.iter().enumerate() {
            state.take(step);
            if is_pause(&state) || index + 1 == steps.len() {
                let (worlds, complete) = follow(&game.worlds, &steps[from..=index]);
                (game.worlds, game.complete, from) = (worlds, game.complete && complete, index + 1);
            }
        }
        game
    }

    pub fn state(&self) -> &State {
        &self.worlds[0].state
    }

    /// From the start. Steps that the person did not see may change as the game goes on.
    pub fn steps(&self) -> &[Step] {
        &self.worlds[0].steps
    }

    /// The other states that the person may be in, unless there are too many.
    pub fn lookalikes(&self) -> Option<impl Iterator<Item = &State>> {
        self.complete.then(|| self.worlds[1..].iter().map(|world| &world.state))
    }

    pub fn standing(&mut self) -> Standing {
        let (states, is_whole) = (states(&self.worlds), self.complete || self.is_over());
        let settled = self.referee.settle(|referee| match wins(referee, &states) {
            Some(true) if is_whole => {
                let time = referee.time_to_check(referee.elapsed());
                Ok((Verdict::Mate, Some(referee.check(&states, &After::default(), time)?)))
            }
            Some(false) => Ok((Verdict::NoMate, None)),
            _ => Ok((Verdict::Unknown, None)),
        });
        let (verdict, verified) = settled.unwrap_or((Verdict::Unknown, None));
        Standing { verdict, verified, fault: self.referee.fault.clone() }
    }

    fn is_over(&self) -> bool {
        matches!(self.state().status(), Status::Over(_))
    }

    /// The first steps of a win from here, if one can be forced on what the person has seen.
    pub fn hint(&self) -> Vec<Step> {
        if !self.complete || self.is_over() || self.wins(&self.worlds) != Some(true) {
            return Vec::new();
        }
        match &self.worlds[..] {
            [only] => self.referee.solver.line(&only.state, true).unwrap_or_default(),
            worlds => self
                .referee
                .solver
                .winning_move(&states(worlds))
                .into_iter()
                .flatten()
                .map(Step::Move)
                .collect(),
        }
    }

    /// How a further try fails. Empty where that turns on a guess, or there is nothing left to try.
    pub fn refutation(&self) -> Vec<Step> {
        let lost = self.wins(&self.worlds[..1]) == Some(false);
        lost.then(|| self.referee.solver.line(self.state(), false).ok()).flatten().unwrap_or_default()
    }

    /// Makes the person's move, which must be legal, and replies until they decide again.
    pub fn play(&mut self, mv: &Move) {
        self.advance(Some(mv), &mut Vec::new());
        self.reply();
    }

    /// As [`Game::play`], unless that would give away a forced win. Says whether the move was made.
    pub fn play_unless_it_loses(&mut self, mv: &Move) -> bool {
        let (worlds, complete) = (self.worlds.clone(), self.complete);
        self.play(mv);
        let loses = self.wins(&self.worlds) != Some(true) && self.wins(&worlds) == Some(true);
        if loses {
            (self.worlds, self.complete) = (worlds, complete);
        }
        !loses
    }

    /// Takes the steps of the opponent and of chance.
    pub fn reply(&mut self) {
        let asker = self.state().asker();
        let mut planned = Vec::new();
        while !self.is_over() && self.state().status() != Status::Decision(asker) {
            self.advance(None, &mut planned);
        }
    }

    fn wins(&self, worlds: &[World]) -> Option<bool> {
        wins(&self.referee, &states(worlds))
    }

    /// To the next pause. `planned` is the rest of the solver's line, last step first.
    fn advance(&mut self, own: Option<&Move>, planned: &mut Vec<Step>) {
        let mut state = self.state().clone();
        let mut steps: Vec<Step> = own.cloned().map(Step::Move).into_iter().collect();
        steps.iter().for_each(|step| state.take(step));
        while steps.is_empty() || !is_pause(&state) {
            if planned.is_empty() {
                let won = self.referee.wins(std::slice::from_ref(&state));
                *planned = won.and_then(|won| self.referee.solver.line(&state, won)).unwrap_or_default();
                planned.reverse();
            }
            let step = planned.pop().unwrap_or_else(|| any_step(&state));
            state.take(&step);
            steps.push(step);
        }
        let (mut worlds, complete) = follow(&self.worlds, &steps);
        // The solver's line is the best reply in the first world, but another may hold a better one.
        if self.worlds.len() > 1 && self.wins(&worlds) == Some(true) {
            let mut outlooks = outlooks(&self.worlds, own);
            // The reply with the least fuss comes first.
            outlooks.sort_by_cached_key(|outlook| {
                outlook[0]
                    .steps
                    .iter()
                    .filter(|step| step.as_move().is_some_and(|mv| *mv != Move::Pass))
                    .count()
            });
            if let Some(lost) = outlooks.into_iter().find(|outlook| self.wins(outlook) == Some(false)) {
                (worlds, *planned) = (lost, Vec::new());
            }
        }
        (self.worlds, self.complete) = (worlds, self.complete && complete);
    }
}

fn wins(referee: &Referee, states: &[State]) -> Option<bool> {
    match states[0].status() {
        Status::Over(Outcome::TooLarge) => None,
        Status::Over(outcome) => Some(matches!(outcome, Outcome::Won(side, _) if side == states[0].asker())),
        _ => referee.wins(states).ok(),
    }
}

fn states(worlds: &[World]) -> Vec<State> {
    worlds.iter().map(|world| world.state.clone()).collect()
}

/// For when nothing is at stake any more, or time has run out.
fn any_step(state: &State) -> Step {
    let mut first = Step::Move(Move::Pass);
    if state.status() == Status::Chance || !state.is_legal(&Move::Pass) {
        state.each_step(|step| {
            first = step;
            false
        });
    }
    first
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::referee::faults::{GUESS, always_wins, patient, read};

    #[test]
    fn a_false_mate_is_not_the_standing() {
        let mut game = Game::resume(&read(GUESS).start().unwrap(), &[], &patient());
        game.referee.search.wins = always_wins;
        let standing = game.standing();
        assert_eq!((standing.verdict, standing.verified), (Verdict::NoMate, None));
        assert!(standing.fault.is_some() && game.hint().is_empty());
    }
}
