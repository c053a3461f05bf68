//! Writes a game on netmate's engine as a replay file, with just the fields that netmate reads.

mod diff;
mod site_state;

pub use diff::history;

use crate::table::key;
use netmate_cards::pool;
use netmate_rules::{
    Event, Log, Move, Outcome, Phase, Prompt, Setup, SetupError, Side, State, Status, Step, TurnStep,
    Victory, What, Zone,
};
use serde_json::{Value, json};
use site_state::{Names, site_state};
use std::collections::BTreeMap;

/// A game in which no card is `?`, as it is played.
pub struct Recording {
    state: State,
    recorder: Recorder,
}

struct Recorder {
    names: Names,
    states: Vec<Value>,
    log: Vec<Value>,
    turn: u32,
    decklists: Value,
}

impl Recording {
    pub fn new(setup: &Setup) -> Result<Recording, SetupError> {
        let table = setup.lay_out(pool(), Side::Corp, None)?;
        let decklists = Side::BOTH.into_iter().map(|side| (key(side), decklist(&table, side))).collect();
        let has_begun = setup.phase == Phase::Action || setup.turn == Side::Runner;
        let mut recorder = Recorder {
            names: Names::default(),
            states: Vec::new(),
            log: Vec::new(),
            turn: has_begun.into(),
            decklists,
        };
        recorder.enter(&table, Some(json!({ "msg": "" })));
        let state = setup.start_logged(pool(), Side::Corp, None, &mut recorder)?;
        recorder.pause(&state);
        Ok(Recording { state, recorder })
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn take(&mut self, step: &Step) {
        self.state.take_logged(step, &mut self.recorder);
        self.recorder.pause(&self.state);
    }

    /// With one history entry on each line.
    pub fn file(&self) -> String {
        let last = self.recorder.states.last().expect("the first state is recorded at once");
        let metadata = json!({ "winner": last["winner"], "reason": last["reason"] });
        let entries: Vec<String> = history(&self.recorder.states).iter().map(Value::to_string).collect();
        format!("{{\"metadata\":{metadata},\"history\":[\n{}\n]}}\n", entries.join(",\n"))
    }
}

fn decklist(state: &State, side: Side) -> Value {
    let mut rows = BTreeMap::<&str, u64>::new();
    for &id in state.cards() {
        if state.card(id).owner() == side && state.card(id).zone != Zone::Identity {
            *rows.entry(state.def(id).title).or_default() += state.copies(id);
        }
    }
    rows.into_iter().map(|row| json!(row)).collect()
}

impl Recorder {
    fn say(&mut self, line: String) {
        self.log.push(json!({ "user": "__system__", "text": line }));
    }

    /// An entry where the engine waits.
    fn pause(&mut self, state: &State) {
        match state.status() {
            Status::Chance => {}
            Status::Over(_) => self.enter(state, None),
            Status::Decision(_) => {
                let is_free = state.is_between_actions()
                    && matches!(state.prompt(), Prompt::Action | Prompt::Window { .. });
                self.enter(state, (!is_free).then(|| json!({ "msg": "" })));
            }
        }
    }

    /// The site tells an action phase, and the moments between its actions, by there being no prompt.
    fn enter(&mut self, state: &State, prompt: Option<Value>) {
        let mut entry = site_state(state, &mut self.names);
        (entry["turn"], entry["decklists"]) = (json!(self.turn), self.decklists.clone());
        entry["log"] = self.log.clone().into();
        entry["runner"]["prompt-state"] = prompt.into();
        entry[format!("{}-phase-12", key(state.turn()))] = json!(state.step() < TurnStep::Action);
        if let Status::Over(Outcome::Won(winner, victory)) = state.status() {
            entry["winner"] = json!(key(winner));
            entry["reason"] = json!(match victory {
                Victory::Points => "Agenda",
                Victory::Flatline => "Flatline",
                Victory::EmptyDeck => "Decked",
                Victory::Ability => "Ability",
            });
        }
        if self.states.last() != Some(&entry) {
            self.states.push(entry);
        }
    }
}

impl Log for Recorder {
    fn event(&mut self, state: &State, event: Event) {
        match event {
            Event::TurnBegan(side) => self.turn += u32::from(side == Side::Corp),
            Event::ActionFinished(_) | Event::RunBegan(_) => self.enter(state, None),
            Event::Shuffled(_) => self.say("shuffles".to_owned()),
            Event::Chose { mv: Move::JackOut, .. } => self.say("jacks out".to_owned()),
            Event::Chose { mv, forced: false, .. } => {
                let used = match (mv, state.prompt()) {
                    (
                        Move::Install { .. }
                        | Move::Advance(_)
                        | Move::Access(_)
                        | Move::Pick(_)
                        | Move::Pass,
                        _,
                    ) => None,
                    (Move::Option(_), Prompt::Effect(_, ctx)) => ctx.this.get(),
                    _ => mv.subject(),
                };
                used.into_iter().for_each(|card| self.say(format!("uses {}", state.def(card).title)));
            }
            Event::Happened(happening) if happening.what == What::Breached => {
                self.say("breaches a server".to_owned());
                self.enter(state, Some(json!({ "msg": "" })));
            }
            Event::Accessed(card) if state.card(card).zone != Zone::Archives => {
                if state.card(card).zone == Zone::Rd {
                    self.say("accesses an unseen card".to_owned());
                }
                let shown = self.names.accessed(state, card);
                self.enter(state, Some(json!({ "msg": "You accessed", "card": shown })));
            }
            _ => {}
        }
    }
}
