//! Steps as the page sends them and shows them.

use super::frame::{mover, with_amount};
use netmate_analysis::Player;
use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_rules::{Move, Prompt, State, Status, Step};
use netmate_words::narration;
use serde::Deserialize;
use serde_json::{Value, json};

const MOST_STEPS: usize = 10_000;
/// How many states are tried, in looking for the one where a step is legal.
const MOST_STATES: usize = 256;

/// A step that the user has chosen. For a range, `text` is its first move.
#[derive(Deserialize)]
pub struct Attempt {
    text: String,
    amount: Option<String>,
    /// Further steps of the same offer.
    #[serde(default)]
    pub rest: Vec<String>,
}

impl Attempt {
    /// The step, after any passes, replies and chance outcomes that must come before it.
    pub fn read(&self, start: &State) -> Result<Vec<Step>, InputError> {
        let mut open = vec![(start.clone(), Vec::new())];
        for _ in 0..MOST_STATES {
            let Some((state, before)) = open.pop() else { break };
            if read_step(&state, &self.text).is_ok() {
                return Ok([before, vec![self.read_in(&state)?]].concat());
            }
            let onward = match state.status() {
                Status::Chance => state.chances().into_iter().rev().map(Step::Luck).collect(),
                Status::Decision(_)
                    if matches!(state.prompt(), Prompt::Window { .. }) && state.is_between_actions() =>
                {
                    vec![Step::Move(Move::Pass)]
                }
                // Such as a secret setting, which the list of first moves looks past too.
                Status::Decision(side)
                    if side != state.asker() && !matches!(state.prompt(), Prompt::Action) =>
                {
                    state.choices().moves().take(1).map(Step::Move).collect()
                }
                _ => Vec::new(),
            };
            open.extend(onward.into_iter().map(|step| (state.after(&step), [&before[..], &[step]].concat())));
        }
        Ok(vec![self.read_in(start)?])
    }

    pub fn read_in(&self, state: &State) -> Result<Step, InputError> {
        let step = read_step(state, &self.text)?;
        let Some(typed) = &self.amount else { return Ok(step) };
        let is_legal = |step: &Step| match step {
            Step::Move(mv) => state.is_legal(mv),
            Step::Claim { card, face, mv } => state.claims(*card, *face).1.contains(mv),
            Step::Luck(_) => false,
        };
        let step = typed.trim().parse().ok().map(|amount| with_amount(&step, amount)).filter(is_legal);
        step.ok_or_else(|| {
            InputError::new("the move", format!("`{typed}` is not a whole number in its range"))
        })
    }
}

pub fn read_step(state: &State, text: &str) -> Result<Step, InputError> {
    let step = (!matches!(state.status(), Status::Over(_))).then(|| notation::read(state, text).ok());
    step.flatten().ok_or_else(|| InputError::new("the move", format!("`{text}` is not legal there")))
}

pub struct Line {
    pub start: State,
    pub steps: Vec<Step>,
}

impl Line {
    pub fn read(start: State, texts: &[String]) -> Result<Line, InputError> {
        if texts.len() > MOST_STEPS {
            return Err(InputError::new("the line", format!("the board shows at most {MOST_STEPS} steps")));
        }
        let mut state = start.clone();
        let steps = texts.iter().map(|text| read_step(&state, text).inspect(|step| state.take(step)));
        Ok(Line { steps: steps.collect::<Result<_, _>>()?, start })
    }

    pub fn state_after(&self, steps: usize) -> State {
        let mut state = self.start.clone();
        self.steps[..steps].iter().for_each(|step| state.take(step));
        state
    }

    /// Takes the attempt after `at` steps, and says how many steps that makes. The rest of the line
    /// is kept only if it went that way already.
    pub fn branch(&mut self, at: usize, attempt: &Attempt) -> Result<usize, InputError> {
        let mut state = self.state_after(at);
        let mut taken = attempt.read(&state)?;
        taken.iter().for_each(|step| state.take(step));
        taken.extend(Line::read(state, &attempt.rest)?.steps);
        let end = at + taken.len();
        if !self.steps[at..].starts_with(&taken) {
            self.steps.splice(at.., taken);
        }
        Ok(end)
    }

    fn describe<T>(&self, describe: impl Fn(&State, &Step) -> T) -> Vec<T> {
        let mut state = self.start.clone();
        let each = |step| {
            let described = describe(&state, step);
            state.take(step);
            described
        };
        self.steps.iter().map(each).collect()
    }

    pub fn texts(&self) -> Vec<String> {
        self.describe(notation::write)
    }

    /// A click at a time, as the asker sees it. The single steps tell what they do not see, too.
    pub fn passages(&self, with_steps: bool) -> Value {
        let step = |state: &State, step: &Step| json!({ "label": narration::label(state, step), "side": mover(state), "pass": *step == Step::Move(Move::Pass) });
        let mut steps = if with_steps { self.describe(step) } else { Vec::new() }.into_iter();
        let passage = |passage: narration::Passage| {
            let steps: Value = steps.by_ref().take(passage.steps).collect();
            json!({ "side": Player::from(passage.side), "text": passage.text, "steps": steps })
        };
        narration::narrate(&self.start, &self.steps).into_iter().map(passage).collect()
    }
}
