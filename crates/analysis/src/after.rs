//! The user's own moves, to be played before the solver's.

use netmate_files::input::InputError;
use netmate_files::notation::{self, Misread};
use netmate_proof::Cue;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Move, Prompt, State, Status, Step};
use netmate_solver::{Script, Unscripted, unscripted};
use std::collections::HashSet;

const MOST_MOVES: usize = 10_000;
/// How many states are tried, in looking for a line in which all the moves can be played.
const MOST_STATES: usize = 50_000;
/// The bookmark of a state with no moves left to play, as the solver sets it.
const OVER: u16 = u16::MAX;

#[derive(Clone, Default)]
pub struct After {
    steps: Vec<String>,
    /// The last step is the asker's, even where the opponent has a move that reads the same.
    ends_with_asker: bool,
}

impl Script for After {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn read(&self, state: &State, index: usize) -> Option<Step> {
        let reserved = self.ends_with_asker
            && index + 1 == self.steps.len()
            && state.status() != Status::Decision(state.asker());
        notation::read(state, &self.steps[index]).ok().filter(|_| !reserved)
    }

    fn is_action(&self, index: usize) -> bool {
        notation::is_action(&self.steps[index])
    }
}

impl After {
    pub fn new(text: &str) -> Result<After, InputError> {
        let steps: Vec<String> = notation::split(text).map(str::to_owned).collect();
        if steps.len() > MOST_MOVES {
            return Err(InputError::new("--after", format!("there are more than {MOST_MOVES} moves")));
        }
        Ok(After { steps, ends_with_asker: false })
    }

    pub fn then_asker(&self, text: &str) -> After {
        After { steps: [&self.steps[..], &[text.to_owned()]].concat(), ends_with_asker: true }
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn boxed(&self) -> Option<Box<dyn Script>> {
        (!self.is_empty()).then(|| Box::new(self.clone()) as Box<dyn Script>)
    }

    /// What the moves ask of this state, for the proof checker; `None` if none are left.
    pub fn cue(&self, state: &State) -> Option<Cue> {
        let at = state.bookmark();
        let index = Some(usize::from(at)).filter(|&index| index < self.steps.len())?;
        let (step, bookmark) = match self.read(state, index) {
            Some(step) => (Some(step), if index + 1 == self.steps.len() { OVER } else { at + 1 }),
            None if state.status() != Status::Decision(state.asker()) => (None, at),
            None => match unscripted(state, self.is_action(index)) {
                Unscripted::Abandon => (None, OVER),
                Unscripted::Pass => (Some(Step::Move(Move::Pass)), at),
                Unscripted::Free => (None, at),
            },
        };
        Some(Cue { step, bookmark })
    }

    /// One state in which all the moves have been played, or why there is none.
    pub fn play_out(&self, start: &State) -> Result<State, InputError> {
        let mut open = vec![(start.clone(), 0)];
        let mut met = HashSet::<(Key, usize), Mixing>::default();
        // Where the furthest step failed: the first place of the kind that it seems meant for.
        let mut furthest = (0, false, start.clone());
        while let Some((state, index)) = open.pop().filter(|_| met.len() < MOST_STATES) {
            if index == self.steps.len() {
                return Ok(state);
            }
            if !met.insert((state.exact_key(), index)) {
                continue;
            }
            match notation::read(&state, &self.steps[index]) {
                Ok(step) => open.push((state.after(&step), index + 1)),
                Err(Misread::Ambiguous(steps)) => {
                    return Err(self
                        .refusal(index, "could be several moves")
                        .with_fix(format!("write one of: {}", steps.join("; "))));
                }
                Err(Misread::Illegal) => {
                    open.extend(
                        self.ways_on(&state, index).iter().rev().map(|step| (state.after(step), index)),
                    );
                    let likely = state.status() == Status::Decision(state.asker())
                        && matches!(state.prompt(), Prompt::Action) == self.is_action(index);
                    if (index, likely) > (furthest.0, furthest.1) {
                        furthest = (index, likely, state);
                    }
                }
            }
        }
        let (index, _, state) = furthest;
        Err(match state.status() {
            Status::Over(_) => {
                self.refusal(index, "comes after the game, or the last turn asked about, has ended")
            }
            _ if self.steps[index].split_once(',').is_some_and(|(_, rest)| notation::is_action(rest)) => {
                self.refusal(index, "is not one move").with_fix("put semicolons between moves")
            }
            _ => self
                .refusal(index, "is not legal")
                .with_fix(format!("the legal moves there are: {}", notation::legal_steps(&state).join("; "))),
        })
    }

    /// The steps that the search may take while it waits for the next move to be legal.
    fn ways_on(&self, state: &State, index: usize) -> Vec<Step> {
        let mut steps = Vec::new();
        if state.status() == Status::Decision(state.asker()) {
            match unscripted(state, self.is_action(index)) {
                Unscripted::Abandon => return steps,
                Unscripted::Pass => return vec![Step::Move(Move::Pass)],
                Unscripted::Free => {}
            }
        }
        state.each_step(|step| {
            steps.push(step);
            steps.len() < 64
        });
        steps
    }

    fn refusal(&self, index: usize, cause: &str) -> InputError {
        InputError::new("--after", format!("move {}, `{}`, {cause}", index + 1, self.steps[index]))
    }
}
