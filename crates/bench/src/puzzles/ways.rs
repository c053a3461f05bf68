//! The different ways in which a player can begin.

use netmate_files::notation;
use netmate_rules::{Destination, Move, Prompt, State, Status, Step};
use std::collections::{BTreeSet, HashSet};

/// The first actions of the player to move after which `succeeds` holds, whatever they rez or use
/// before. `None` if there are more than `most`, or that cannot be settled.
pub fn ways_in(
    start: &State,
    most: usize,
    succeeds: &dyn Fn(&State) -> Option<bool>,
) -> Option<BTreeSet<String>> {
    let (mut ways, mut open, mut met) = (BTreeSet::new(), vec![start.clone()], HashSet::new());
    while let Some(state) = open.pop() {
        let Status::Decision(side) = state.status() else { return None };
        if side != start.turn() {
            open.push(state.is_legal(&Move::Pass).then(|| state.after(&Step::Move(Move::Pass)))?);
            continue;
        }
        if state.turn() != start.turn() || state.choices().rearrange {
            return None;
        }
        for mv in state.choices().moves() {
            let next = state.after(&Step::Move(mv.clone()));
            if !matches!(state.prompt(), Prompt::Action) {
                if met.insert(next.exact_key()) && succeeds(&next)? {
                    open.push(next);
                }
            } else if !ways.contains(&way(&state, &mv)) && succeeds(&next)? {
                ways.insert(way(&state, &mv));
            }
            if ways.len() > most {
                return None;
            }
        }
    }
    Some(ways)
}

/// Where a card other than ice is installed seldom makes another idea of it.
fn way(state: &State, mv: &Move) -> String {
    match *mv {
        Move::Install { card, to } if !matches!(to, Destination::Ice(_)) => {
            format!("install {}", state.def(card).title)
        }
        _ => notation::write(state, &Step::Move(mv.clone())),
    }
}
