//! The steps that a search tries from a state.
//!
//! A move is left out only if another move from the same state is at least as good for the player
//! who makes it. So every state keeps its true value, however it was reached.

mod alike_faces;
mod bids;
mod boosts;
mod encounter;
mod installs;
mod lots;
mod payment;
mod rezzing;

pub use bids::unmatchable_bid;
pub use boosts::boosts_needed;
pub use lots::{Dealing, Lot};

use crate::budget::{Res, Stop};
use crate::cards::{Knowledge, Needs, Reach};
use crate::script::{Script, Unscripted, unscripted};
use crate::shortcuts::Shortcuts;
use netmate_rules::{Choice, Choices, Face, Log, Luck, Move, Prompt, Side, State, Status, Step};
use smallvec::SmallVec;

/// The most steps that are ever listed for one state.
const MOST_STEPS: usize = 200_000;

const SCRIPT_OVER: u16 = u16::MAX;

/// A step, and how much of the user's script has been played after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ply {
    pub step: Step,
    pub bookmark: u16,
}

impl Ply {
    /// The face that it deals, if it does.
    pub fn dealt(&self) -> Option<Face> {
        match self.step {
            Step::Luck(Luck::Face(face)) => Some(face),
            _ => None,
        }
    }

    pub fn apply(&self, state: &mut State) {
        state.set_bookmark(self.bookmark);
        state.take(&self.step);
    }

    pub fn apply_logged(&self, state: &mut State, log: &mut dyn Log) {
        state.set_bookmark(self.bookmark);
        state.take_logged(&self.step, log);
    }

    pub fn after(&self, state: &State) -> State {
        let mut next = state.clone();
        self.apply(&mut next);
        next
    }
}

#[derive(Clone, Default)]
pub struct Plies {
    pub list: SmallVec<[Ply; 8]>,
    /// There are more, too many to list.
    pub cut_short: bool,
    /// Every arrangement of the ice is a step too.
    pub rearrange: bool,
}

impl Plies {
    fn push(&mut self, step: Step, bookmark: u16) -> bool {
        self.cut_short |= self.list.len() >= MOST_STEPS;
        if !self.cut_short {
            self.list.push(Ply { step, bookmark });
        }
        !self.cut_short
    }

    pub fn forced(&self) -> Option<&Ply> {
        (self.list.len() == 1 && !self.rearrange).then(|| &self.list[0])
    }

    /// All of them, arrangements too.
    pub fn spelt_out(mut self, state: &State) -> Res<SmallVec<[Ply; 8]>> {
        if self.rearrange {
            state.each_arrangement(&state.ice_classes(), |mv| self.push(Step::Move(mv), state.bookmark()));
        }
        if self.cut_short { Err(Stop::TooLarge) } else { Ok(self.list) }
    }
}

pub struct Pruner {
    pub knowledge: Knowledge,
    pub shortcuts: Shortcuts,
    pub unguarded: Shortcuts,
    pub script: Option<Box<dyn Script>>,
    /// How many scripts there have been, to tell their states apart.
    pub scripts: u32,
}

impl Pruner {
    pub fn uses(&self, shortcut: Shortcuts) -> bool {
        self.shortcuts.contains(shortcut)
    }

    /// What a shortcut's guard is to go by; `None` if the shortcut is switched off.
    pub fn guarded(&self, shortcut: Shortcuts, reach: Reach) -> Option<Reach> {
        let unmet = if self.unguarded.contains(shortcut) { Needs::empty() } else { reach.unmet };
        self.uses(shortcut).then_some(Reach { unmet, ..reach })
    }

    /// While the script binds a player, one move is no substitute for another.
    pub fn is_scripted(&self, state: &State) -> bool {
        self.script.as_ref().is_some_and(|script| usize::from(state.bookmark()) < script.steps())
    }

    pub fn ends_script(&self, ply: &Ply) -> bool {
        ply.bookmark == SCRIPT_OVER
    }

    pub fn plies(&self, state: &State, reach: Reach) -> Plies {
        let mut plies = Plies::default();
        let mut bookmark = state.bookmark();
        let mut prune = !self.shortcuts.is_empty();
        if self.is_scripted(state) {
            match self.scripted(state) {
                Scripted::Only(ply) => {
                    plies.list.push(ply);
                    return plies;
                }
                Scripted::Free => prune = false,
                Scripted::Abandoned => bookmark = SCRIPT_OVER,
            }
        }
        let Status::Decision(side) = state.status() else {
            plies
                .list
                .extend(state.chances().into_iter().map(|luck| Ply { step: Step::Luck(luck), bookmark }));
            return plies;
        };
        let mut choices = state.choices();
        if prune {
            self.prune(state, side, reach, &mut choices);
        }
        plies.rearrange = choices.rearrange;
        // The largest amount is most often the one that matters.
        let _ = choices
            .list
            .iter()
            .flat_map(|choice| choice.moves().rev())
            .all(|mv| plies.push(Step::Move(mv), bookmark));
        for &card in &choices.open {
            let wanted = |face| !prune || self.may_want_to_claim(state, reach, card, face);
            if !state.unseen(side).any(|entry| wanted(entry.0)) {
                continue;
            }
            for face in state.possible_faces(card).into_iter().filter(|&face| wanted(face)) {
                let (assumed, mut claims) = state.claims(card, face);
                if prune && matches!(state.prompt(), Prompt::Window { .. }) {
                    self.prune(&assumed, side, reach, &mut claims);
                }
                let _ = claims.moves().all(|mv| plies.push(Step::Claim { card, face, mv }, bookmark));
            }
        }
        plies
    }

    pub fn prune(&self, state: &State, side: Side, reach: Reach, choices: &mut Choices) {
        let (guarded, view) =
            (|shortcut| self.guarded(shortcut, reach), || self.knowledge.under(reach.outlook));
        match (state.prompt(), side) {
            (Prompt::Window { .. }, Side::Runner) => guarded(Shortcuts::ENCOUNTERS)
                .map(|reach| encounter::prune(state, &self.knowledge, reach, choices)),
            (Prompt::Window { .. }, Side::Corp) => {
                guarded(Shortcuts::LATE_REZZING).map(|reach| self.prune_rezzing(state, reach, choices))
            }
            (Prompt::Pay { source, .. }, _) => guarded(Shortcuts::PAYMENTS)
                .map(|reach| payment::prune(state, &self.knowledge, side, source, reach, choices)),
            (Prompt::Trace { strength }, _) => {
                guarded(Shortcuts::BIDS).map(|reach| bids::prune(state, side, strength, reach, choices))
            }
            (Prompt::LikeCards(card), _) => guarded(Shortcuts::IDLE_INSTALLS)
                .map(|reach| installs::prune_trashing(state, view(), card, reach, choices)),
            (Prompt::Action, Side::Corp) => guarded(Shortcuts::IDLE_INSTALLS)
                .map(|reach| installs::prune_corp_actions(state, view(), reach, choices)),
            _ => None,
        };
    }

    fn scripted(&self, state: &State) -> Scripted {
        let (script, at) = (self.script.as_ref().expect("there is a script"), state.bookmark());
        if let Some(step) = script.read(state, usize::from(at)) {
            let bookmark = if usize::from(at) + 1 == script.steps() { SCRIPT_OVER } else { at + 1 };
            return Scripted::Only(Ply { step, bookmark });
        }
        if state.status() != Status::Decision(state.asker()) {
            return Scripted::Free;
        }
        match unscripted(state, script.is_action(usize::from(at))) {
            Unscripted::Abandon => Scripted::Abandoned,
            Unscripted::Pass => Scripted::Only(Ply { step: Step::Move(Move::Pass), bookmark: at }),
            Unscripted::Free => Scripted::Free,
        }
    }
}

enum Scripted {
    Only(Ply),
    Free,
    Abandoned,
}

/// Narrows a range to one amount, or says that it does not hold it.
fn narrow(choice: &mut Choice, amount: u64) -> bool {
    let held = (choice.least()..=choice.most).contains(&amount);
    *choice = Choice { first: choice.first.with_amount(amount), most: amount };
    held
}
