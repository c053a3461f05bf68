//! The moves of one followed turn, cut at the ends of its actions.

use crate::handover::{self, Handover};
use netmate_files::notation;
use netmate_replays::Line;
use netmate_rules::{Event, Prompt, State, Status, Step};
use netmate_words::narration::{Passage, narrate};
use std::ops::Range;

pub struct Played {
    pub start: State,
    /// To the end of the turn.
    pub steps: Vec<Step>,
    /// The same in the move notation.
    pub moves: Vec<String>,
    /// For each count of finished actions, from 0, how many steps had been taken by then.
    pub pauses: Vec<usize>,
    /// None if the game ended or broke off within the turn.
    pub handover: Option<Handover>,
    /// Whether the turn or the game came to its end by the rules.
    pub is_whole: bool,
}

impl Played {
    pub fn new(line: &Line) -> Played {
        let moves = line.moves().0;
        let steps = line.steps[..moves.len()].to_vec();
        let (mut state, mut pauses, mut handover) = (line.start.clone(), vec![0], None);
        for (taken, step) in (1..).zip(&steps) {
            state.clone().take_logged(step, &mut |_: &State, event: Event| {
                pauses.extend(matches!(event, Event::ActionFinished(_)).then_some(taken));
            });
            handover = handover::take(&mut state, step);
        }
        let is_whole = handover.is_some() || matches!(state.status(), Status::Over(_));
        Played { start: line.start.clone(), steps, moves, pauses, handover, is_whole }
    }

    /// How many actions were finished.
    pub fn actions(&self) -> usize {
        self.pauses.len() - 1
    }

    /// Whether the turn went on after so many actions.
    pub fn goes_on_after(&self, actions: usize) -> bool {
        self.pauses[actions] < self.steps.len()
    }

    /// The steps between so many actions and the next, or the end of the turn.
    pub fn window_after(&self, actions: usize) -> Range<usize> {
        let (mut state, from) = (self.state_after(actions), self.pauses[actions]);
        let is_before_the_action = |step: &&Step| {
            let acts = state.status() != Status::Chance && matches!(state.prompt(), Prompt::Action);
            state.take(step);
            !acts
        };
        from..from + self.steps[from..].iter().take_while(is_before_the_action).count()
    }

    pub fn state_after(&self, actions: usize) -> State {
        let mut state = self.start.clone();
        self.steps[..self.pauses[actions]].iter().for_each(|step| state.take(step));
        state
    }
}

/// In words, without the start of the next turn, which the last step may run on into.
pub fn told(state: &State, steps: &[Step]) -> Vec<Passage> {
    let mut passages = narrate(state, steps);
    passages.retain(|passage| passage.side == state.turn());
    passages
}

/// Each step with the state before it, and its text in the move notation.
pub fn written<'a>(
    start: &State,
    steps: &'a [Step],
) -> impl Iterator<Item = (State, &'a Step, String)> + use<'a> {
    steps.iter().scan(start.clone(), |state, step| {
        let before = state.clone();
        state.take(step);
        let text = notation::write(&before, step);
        Some((before, step, text))
    })
}
