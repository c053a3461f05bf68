//! A line of play as a player would say it, a click at a time.
//!
//! The asker is told what to do, and the opponent is told of. A card is named only if the asker
//! sees it.

mod action;
mod arrangement;
mod breaking;
mod clause;
mod gist;
mod interruption;
mod label;
mod moves;
pub(crate) mod names;
mod news;

pub use gist::gist;
pub use label::{label, question};
pub use news::news;

use crate::wording::english::counted;
use action::Account;
use netmate_rules::vocab::Kind;
use netmate_rules::{Counter, Event, Log, Prompt, Side, State, Status, Step, Zone};

/// One action, with what happens between it and its neighbours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    /// Whose turn it is.
    pub side: Side,
    pub text: String,
    /// How many steps of the line it covers.
    pub steps: usize,
}

pub fn narrate(start: &State, line: &[Step]) -> Vec<Passage> {
    let (mut state, mut narrator) = (start.clone(), Narrator::new(start));
    line.iter().for_each(|step| narrator.take(&mut state, step));
    narrator.finish(&state)
}

/// A passage whose sentences can still be added to.
struct Draft {
    side: Side,
    sentences: Vec<String>,
    /// The credits left, once it is complete.
    purse: String,
    steps: usize,
}

impl Draft {
    fn new(side: Side, steps: usize) -> Draft {
        Draft { side, sentences: Vec::new(), purse: String::new(), steps }
    }
}

/// Listens to a game. A chance outcome is no event, so it counts towards [`Passage::steps`] only
/// if it goes through [`Narrator::take`].
pub struct Narrator {
    done: Vec<Draft>,
    draft: Draft,
    account: Account,
    has_action: bool,
    turn_is_beginning: bool,
}

impl Narrator {
    pub fn new(state: &State) -> Narrator {
        let draft = Draft::new(state.turn(), 0);
        Narrator {
            done: Vec::new(),
            draft,
            account: Account::default(),
            has_action: false,
            turn_is_beginning: false,
        }
    }

    /// Takes a step, and listens to it.
    pub fn take(&mut self, state: &mut State, step: &Step) {
        self.draft.steps += usize::from(matches!(step, Step::Luck(_)));
        state.take_logged(step, self);
    }

    pub fn finish(mut self, state: &State) -> Vec<Passage> {
        self.close(state);
        let ending = match state.status() {
            Status::Over(outcome) => Some(label::ending(state, outcome)),
            _ => None,
        };
        if self.done.is_empty() && (self.draft.steps > 0 || ending.is_some()) {
            let sentences = ending.is_none().then(|| "Nothing happens.".into()).into_iter().collect();
            self.done.push(Draft {
                sentences,
                purse: purse(state, self.draft.side),
                ..Draft::new(self.draft.side, 0)
            });
        }
        if let Some(last) = self.done.last_mut() {
            last.steps += self.draft.steps;
            last.sentences.extend(ending);
        }
        let passage = |Draft { side, sentences, purse, steps }| Passage {
            side,
            text: format!("{} {purse}", sentences.join(" ")),
            steps,
        };
        self.done.into_iter().map(passage).collect()
    }

    fn write_up(&mut self, state: &State) {
        let beginning = std::mem::take(&mut self.turn_is_beginning) && !self.account.is_empty();
        self.draft.sentences.extend(beginning.then(|| format!("The {}'s turn begins.", self.draft.side)));
        let clauses = std::mem::take(&mut self.account).clauses();
        self.draft.sentences.extend(clause::prose(clauses, state.asker()));
    }

    /// Steps in which nothing happened are carried over to the next passage.
    fn close(&mut self, state: &State) {
        self.write_up(state);
        self.has_action = false;
        if !self.draft.sentences.is_empty() {
            self.draft.purse = purse(state, self.draft.side);
            self.done.push(std::mem::replace(&mut self.draft, Draft::new(state.turn(), 0)));
        }
        self.draft.side = state.turn();
    }
}

impl Log for Narrator {
    fn event(&mut self, state: &State, event: Event) {
        match event {
            Event::Chose { forced: false, .. } => {
                if matches!(state.prompt(), Prompt::Action) {
                    if self.has_action {
                        self.close(state)
                    } else {
                        self.write_up(state)
                    }
                    self.has_action = true;
                }
                self.draft.steps += 1;
            }
            Event::TurnBegan(_) => {
                self.close(state);
                self.turn_is_beginning = true;
            }
            _ => {}
        }
        self.account.hear(state, event);
    }
}

/// What a player has to spend.
fn purse(state: &State, side: Side) -> String {
    let cards =
        [Zone::Identity, Zone::Playing, Zone::Rig, Zone::Root].into_iter().flat_map(|zone| state.zone(zone));
    let hosted = cards.filter_map(|&id| {
        let credits = state.counter(id, Counter::Credit);
        let spendable =
            state.def(id).abilities.iter().any(|ability| matches!(ability.kind, Kind::Credits(_)));
        (credits > 0 && spendable && state.card(id).owner() == side && state.is_active(id))
            .then(|| (format!("{credits} on {}", names::title(state, id)), credits))
    });
    let all = std::iter::once((counted(state.credits(side), "credit"), 0)).chain(hosted);
    let owner = if side == state.asker() { String::new() } else { format!("{side}: ") };
    format!("[{owner}{}]", clause::cut_short(all.collect()).join(", "))
}
