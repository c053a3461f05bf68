//! The moves that the asker could make first.

use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_rules::{Move, Prompt, State, Status, Step};
use netmate_words::narration;

/// Of a longer range, only the ends are listed.
const LONGEST_RANGE: u64 = 32;
const MOST_STATES: usize = 256;

/// Each in notation and in words. A paid ability window is looked through, to the actions behind it.
pub fn list(start: &State) -> Result<Vec<(String, String)>, InputError> {
    let mut moves: Vec<(String, String)> = Vec::new();
    let mut open = vec![start.clone()];
    let pass = Step::Move(Move::Pass);
    for _ in 0..MOST_STATES {
        let Some(state) = open.pop() else { break };
        match state.status() {
            Status::Over(_) => {}
            Status::Chance => {
                open.extend(state.chances().into_iter().rev().map(|luck| state.after(&Step::Luck(luck))))
            }
            Status::Decision(side) if side != state.asker() => match state.prompt() {
                Prompt::Action => {
                    let cause = format!("the {side} moves before the {} does", state.asker());
                    return Err(InputError::new("--all", cause).with_fix("give their moves with --after"));
                }
                _ if state.is_legal(&Move::Pass) => open.push(state.after(&pass)),
                _ => open.extend(state.choices().moves().take(1).map(|mv| state.after(&Step::Move(mv)))),
            },
            Status::Decision(_) => {
                let between_actions =
                    matches!(state.prompt(), Prompt::Window { .. }) && state.is_between_actions();
                open.extend(between_actions.then(|| state.after(&pass)));
                for choice in &state.choices().list {
                    let listed = |mv: &Move| {
                        choice.most - choice.least() < LONGEST_RANGE || mv.amount() == Some(choice.least())
                    };
                    let last = choice.moves().next_back().filter(|mv| !listed(mv));
                    for step in choice.moves().take_while(listed).chain(last).map(Step::Move) {
                        let text = notation::write(&state, &step);
                        if !(between_actions && step == pass) && moves.iter().all(|known| known.0 != text) {
                            moves.push((text, narration::label(&state, &step)));
                        }
                    }
                }
            }
        }
    }
    Ok(moves)
}
