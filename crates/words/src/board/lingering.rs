//! The effects that have outlasted the abilities that made them.

use crate::narration::names;
use crate::wording::english::capital;
use crate::wording::voice::{Noted, Voice};
use netmate_rules::vocab::Ability;
use netmate_rules::{CardId, LingeringSetup, Side, Spotted, State, Zone, Zones};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct LingeringView {
    /// The title of the card that made it.
    pub source: &'static str,
    /// A sentence that says what it does, and until when.
    pub text: String,
}

pub fn of(state: &State, side: Side) -> Vec<LingeringView> {
    let own: Vec<(Ability, CardId)> =
        state.lingering().filter(|&(_, source)| state.card(source).owner() == side).collect();
    // A snapshot leaves out those that end with the run.
    let mut lasting = if own.is_empty() { Vec::new() } else { state.snapshot().lingering };
    let view = |(ability, source): (Ability, CardId)| {
        let mut voice = Voice::new(&[]);
        voice.this = names::title(state, source).into();
        let is_same = |effect: &LingeringSetup| {
            (effect.ability, effect.source) == (Some(ability), state.card(source).face)
        };
        let text = match lasting.iter().position(is_same).map(|index| lasting.remove(index)) {
            Some(LingeringSetup { until, on, number, .. }) => {
                voice.it = on.map_or(voice.it, |card| spotted(state, card));
                voice.noting(Noted::Amount(number.into())).lingering(ability, until)
            }
            None => voice.run_rider(ability),
        };
        LingeringView { source: state.def(source).title, text: format!("{}.", capital(&text)) }
    };
    own.into_iter().map(view).collect()
}

/// By its place if the asker does not see it.
fn spotted(state: &State, card: Spotted) -> String {
    let id = match card {
        Spotted::Titled(face, nth) => {
            let installed = Zones::INSTALLED.iter().flat_map(|zone| state.zone(zone));
            installed.filter(|&&id| state.card(id).face == face).nth(nth.unwrap_or(0).into())
        }
        Spotted::Ice(server, index) => state.ice(server).iter().rev().nth(index.into()),
        Spotted::Rig(index) => state.zone(Zone::Rig).get(usize::from(index)),
        Spotted::Root(server, index) => state.root(server).get(usize::from(index)),
    };
    id.map_or("that card".into(), |&id| names::exact(state, state.asker(), id))
}
