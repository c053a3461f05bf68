//! What the asker sees, in broader words than a card's title.

use super::names;
use netmate_rules::{Event, Movement, Side, State, Step, Subtypes, Zone};

const KINDS_OF_ICE: [(Subtypes, &str); 3] =
    [(Subtypes::BARRIER, "a barrier"), (Subtypes::CODE_GATE, "a code gate"), (Subtypes::SENTRY, "a sentry")];

/// Short facts that hold of these steps, in no order. One event may give several.
pub fn gist(state: &State, steps: &[Step]) -> Vec<String> {
    let (asker, mut state, mut facts) = (state.asker(), state.clone(), Vec::new());
    let for_runner = |own: &str, other: &str| if asker == Side::Runner { own } else { other }.to_owned();
    let mut hear = |now: &State, event: Event| match event {
        Event::Rezzed(id) if asker == Side::Runner && now.card(id).zone == Zone::Ice => {
            let kinds = KINDS_OF_ICE.iter().filter(|kind| now.def(id).has(kind.0)).map(|kind| kind.1);
            facts.extend(["ice"].into_iter().chain(kinds).map(|kind| format!("the Corp rezzes {kind}")));
        }
        Event::Rezzed(id) if asker == Side::Runner => {
            facts.push(format!("the Corp rezzes a card in {}", now.card(id).server));
        }
        Event::Arrived(id, Movement::Drawn) if names::sees(now, asker, id) => {
            facts.push(format!("you draw {}", names::kind(now.def(id))));
        }
        Event::Accessed(id) if asker == Side::Runner && !now.card(id).is_unknown() => {
            facts.push(format!("you see {}", names::kind(now.def(id))));
        }
        Event::Damaged(..) => facts.push(for_runner("you take damage", "the Runner takes damage")),
        Event::RunEnded { successful: true } => facts.push(for_runner("you get in", "the Runner gets in")),
        Event::RunEnded { successful: false } => facts.push("the run is stopped".into()),
        _ => {}
    };
    steps.iter().for_each(|step| state.take_logged(step, &mut hear));
    facts
}
