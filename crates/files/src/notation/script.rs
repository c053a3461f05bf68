//! Plays a written game for both sides, filling in what goes without saying.

use super::{Misread, legal_steps, read};
use netmate_rules::{Log, Move, Prompt, State, Status, Step};

/// Steps are separated by semicolons or line breaks.
pub fn split(script: &str) -> impl Iterator<Item = &str> {
    script.split([';', '\n']).map(str::trim).filter(|step| !step.is_empty())
}

/// Passing, paying from the first source that can, or the first of several triggers or interrupts.
pub fn unspoken(state: &State) -> Option<Move> {
    let choices = state.choices();
    let first = choices.list.first()?;
    match state.prompt() {
        _ if choices.contains(&Move::Pass) => Some(Move::Pass),
        Prompt::Pay { .. } => Some(first.first.with_amount(first.most)),
        Prompt::TriggerOrder | Prompt::Interrupt(_) => Some(first.first.clone()),
        _ => None,
    }
}

/// Takes each step at the first moment that it is legal. The error names the step that never was.
pub fn follow(state: &mut State, script: &str, log: &mut dyn Log) -> Result<(), String> {
    for text in split(script) {
        let step = loop {
            match read(state, text) {
                Ok(step) => break step,
                Err(Misread::Ambiguous(steps)) => {
                    return Err(format!("`{text}` could be: {}", steps.join("; ")));
                }
                Err(Misread::Illegal) => match (unspoken(state), state.status()) {
                    (Some(mv), _) => state.play_logged(&mv, log),
                    (None, Status::Over(outcome)) => {
                        return Err(format!("`{text}` comes after the end: {outcome:?}"));
                    }
                    (None, _) => {
                        return Err(format!(
                            "`{text}` is not legal; these are: {}",
                            legal_steps(state).join("; ")
                        ));
                    }
                },
            }
        };
        state.take_logged(&step, log);
    }
    Ok(())
}

/// Goes on to the next action, real choice, chance node or the end.
pub fn settle(state: &mut State, log: &mut dyn Log) {
    while let Some(mv) = unspoken(state) {
        state.take_logged(&Step::Move(mv), log);
    }
}
