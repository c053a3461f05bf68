//! Steps as the page sends them and shows them.

use super::frame::behind_window;
use netmate_analysis::Player;
use netmate_formats::input::InputError;
use netmate_formats::{narration, notation};
use netmate_rules::{Move, State, Status, Step};
use serde::Deserialize;
use serde_json::{Value, json};

const MOST_STEPS: usize = 10_000;

/// A step that the user has chosen. For a range, `text` is its first move.
#[derive(Deserialize)]
pub struct Attempt {
    text: String,
    amount: Option<String>,
}

impl Attempt {
    /// The step, after the passes that close a paid ability window if it lies behind one.
    pub fn read(&self, state: &State) -> Result<Vec<Step>, InputError> {
        match (self.read_in(state), behind_window(state)) {
            (Err(error), Some((passes, behind))) => {
                let step = self.read_in(&behind).map_err(|_| error)?;
                Ok(std::iter::repeat_n(Step::Move(Move::Pass), passes).chain([step]).collect())
            }
            (step, _) => Ok(vec![step?]),
        }
    }

    pub fn read_in(&self, state: &State) -> Result<Step, InputError> {
        let step = read_step(state, &self.text)?;
        let Some(typed) = &self.amount else { return Ok(step) };
        let with_amount = |amount| match &step {
            Step::Move(mv) => Some(mv.with_amount(amount)).filter(|mv| state.is_legal(mv)).map(Step::Move),
            &Step::Claim { card, face, ref mv } => Some(mv.with_amount(amount))
                .filter(|mv| state.claims(card, face).1.contains(mv))
                .map(|mv| Step::Claim { card, face, mv }),
            Step::Luck(_) => None,
        };
        let step = typed.trim().parse().ok().and_then(with_amount);
        step.ok_or_else(|| {
            InputError::new("the move", format!("`{typed}` is not a whole number in its range"))
        })
    }
}

fn read_step(state: &State, text: &str) -> Result<Step, InputError> {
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
        let taken = attempt.read(&self.state_after(at))?;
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
        let step = |state: &State, step: &Step| {
            let side =
                if let Status::Decision(side) = state.status() { Some(Player::from(side)) } else { None };
            json!({ "label": narration::label(state, step), "side": side, "pass": *step == Step::Move(Move::Pass) })
        };
        let mut steps = if with_steps { self.describe(step) } else { Vec::new() }.into_iter();
        let passage = |passage: narration::Passage| {
            let steps: Value = steps.by_ref().take(passage.steps).collect();
            json!({ "side": Player::from(passage.side), "text": passage.text, "steps": steps })
        };
        narration::narrate(&self.start, &self.steps).into_iter().map(passage).collect()
    }
}
