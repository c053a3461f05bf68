//! Moves that the user wants played first.

use netmate_rules::{Move, Prompt, State, Step};

/// A state's bookmark counts the steps that have been played. While the next one is not legal, the
/// opponent and chance are free to do anything.
pub trait Script: Send + Sync {
    fn steps(&self) -> usize;
    /// The step at `index`, if it can be taken in this state.
    fn read(&self, state: &State, index: usize) -> Option<Step>;
    /// Whether that step is an action, as opposed to a part of one.
    fn is_action(&self, index: usize) -> bool;
}

/// What the asker does at a decision where the script's next step is not legal.
pub enum Unscripted {
    /// That step cannot be taken in this line, so they play on as they like.
    Abandon,
    Pass,
    /// The solver chooses, and the script waits.
    Free,
}

/// Before their next action, the user leaves the rest of a run or an ability to the solver.
pub fn unscripted(state: &State, next_is_action: bool) -> Unscripted {
    match state.prompt() {
        Prompt::Action => Unscripted::Abandon,
        _ if next_is_action && !state.is_between_actions() => Unscripted::Free,
        _ if state.choices().contains(&Move::Pass) => Unscripted::Pass,
        _ => Unscripted::Free,
    }
}
