//! A plan: one move for each thing that the asker may have seen.

use crate::game::is_askers;
use crate::prune::{Dealing, Ply};
use netmate_rules::key::Key;
use netmate_rules::{State, Step};
use std::sync::Arc;

/// What the asker does at one set of states, and then for each thing that they may see.
#[derive(Debug, Default)]
pub struct Plan {
    /// `None` where it is not their move.
    pub(crate) choice: Option<Choice>,
    /// By digest. Where there is none, no win is counted on.
    pub(crate) next: Vec<(Key, Arc<Plan>)>,
    /// The digests are of lines in which cards are dealt so.
    pub(crate) dealing: Dealing,
}

/// Part of a plan, with a state that the asker may be in there.
#[derive(Clone, Debug)]
pub struct Place {
    pub state: State,
    pub plan: Arc<Plan>,
}

/// A move, apart from the handles of any one state.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    look: Key,
    ply: Ply,
}

impl Choice {
    pub(super) fn new(state: &State, ply: &Ply) -> Choice {
        let mv = ply.step.as_move().expect("the asker makes moves");
        Choice { look: state.seen_move(state.asker(), mv), ply: ply.clone() }
    }

    pub(super) fn ply_in(&self, state: &State) -> Option<Ply> {
        let model = self.ply.step.as_move().filter(|_| is_askers(state))?;
        let listed = state.choices().list.into_iter().filter_map(|choice| {
            let amount = model.amount().filter(|_| choice.first.amount().is_some());
            let is_held = amount.is_none_or(|amount| (choice.least()..=choice.most).contains(&amount));
            is_held.then(|| choice.first.with_amount(amount.unwrap_or(0)))
        });
        let unlisted = (model.subject().is_none() && state.is_legal(model)).then(|| model.clone());
        let mv = listed.chain(unlisted).find(|mv| state.seen_move(state.asker(), mv) == self.look)?;
        Some(Ply { step: Step::Move(mv), bookmark: self.ply.bookmark })
    }
}

impl Plan {
    pub(crate) fn ply_in(&self, state: &State) -> Option<Ply> {
        self.choice.as_ref()?.ply_in(state)
    }

    /// Whether it counts on no win from here.
    pub fn gives_up(&self) -> bool {
        self.choice.is_none() && self.next.is_empty()
    }

    pub(crate) fn goes_on_in(&self, state: &State) -> bool {
        if is_askers(state) {
            self.ply_in(state).is_some()
        } else {
            self.choice.is_none() && !self.gives_up()
        }
    }

    /// The asker's move, in any of the states that this part of the plan is for.
    pub fn move_in(&self, state: &State) -> Option<Step> {
        self.ply_in(state).map(|ply| ply.step)
    }

    /// The part for when a [`netmate_rules::Witness`], begun here, has this digest at the asker's
    /// next decision or the opponent's next action.
    pub fn after(&self, digest: Key) -> Option<&Arc<Plan>> {
        self.next.iter().find(|entry| entry.0 == digest).map(|entry| &entry.1)
    }
}
