//! A rearrangement of ice, server by server.

use super::clause::cut_short;
use super::names;
use crate::wording::english::counted;
use netmate_rules::{CardId, Side, State, Zone};

/// A piece that the viewer sees, with the numbers in which copies of it can differ.
fn piece(state: &State, id: CardId) -> String {
    let (def, mut notes) = (state.def(id), Vec::new());
    if def.advanceable || Some(state.strength(id)) != def.strength {
        notes.push(format!("strength {}", state.strength(id)));
    }
    if !state.conditions_on(id).is_empty() {
        let subroutines = state.subroutines(id).iter().fold(0u64, |sum, sub| sum.saturating_add(sub.left));
        notes.push(counted(subroutines, "subroutine"));
    }
    let programs = state.guests(id).filter(|&guest| state.card(guest).zone == Zone::Rig);
    notes.extend(programs.map(|guest| format!("with {}", names::title(state, guest))));
    notes.extend((!state.card(id).is_faceup()).then(|| "unrezzed".into()));
    if notes.is_empty() { def.title.into() } else { format!("{} ({})", def.title, notes.join(", ")) }
}

/// What each server that changes gets, outermost first. Empty if none changes.
pub fn describe(state: &State, viewer: Side, order: &[u16]) -> String {
    let servers = state.servers();
    let mut old = Vec::new();
    for &server in &servers {
        let ice = state.ice(server);
        old.extend(ice.iter().enumerate().map(|(index, &id)| match names::sees(state, viewer, id) {
            true => piece(state, id),
            false => names::ice_place(server, ice.len() - index, ice.len()),
        }));
    }
    let (mut start, mut changes) = (0, Vec::new());
    for server in servers {
        let span = start..start + state.ice(server).len();
        start = span.end;
        let new: Vec<&String> =
            order[span.clone()].iter().rev().map(|&from| &old[usize::from(from)]).collect();
        if !new.iter().copied().eq(old[span].iter().rev()) {
            let entries = new.chunk_by(|a, b| a == b).map(|alike| match alike.len() as u64 {
                1 => (alike[0].clone(), 1),
                count => (format!("{count}× {}", alike[0]), count),
            });
            changes.push((format!("{server} gets {}", cut_short(entries.collect()).join(", ")), 1));
        }
    }
    cut_short(changes).join("; ")
}
