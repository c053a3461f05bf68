//! The searches for a plan, from the quick and rough to the complete.

use super::optimist::Defence;
use crate::prune::Dealing::{self, *};
use crate::survey::ANY_ACTIONS as ANY;
use netmate_rules::{Servers, Side, State, Zone};

/// How hard one plan is looked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sortie {
    /// How many actions the scout looks ahead from each action, and how many runs. With no limit on
    /// runs it draws cards too, and leaves out no outcome.
    pub actions_ahead: u16,
    pub runs_ahead: Option<u16>,
    /// How many runs the plan makes in all.
    pub runs: u16,
    /// The kinds of server that it may run.
    pub targets: Servers,
    /// A line that can add less than this to the odds is given up.
    pub grain: f64,
    /// So is one with less than this share of the work, which the opponent's choices divide as chance does.
    pub finest: f64,
    pub dealing: Dealing,
    /// As the scout takes it to be.
    pub defence: Defence,
    /// The opponent does not know which of their cards chance will take next.
    pub each_lot: bool,
    /// The plan makes no use of later turns, and is far smaller for it.
    pub is_for_this_turn: bool,
}

/// A rough sortie is soon over on any board, and a fine one on most.
const ROUGH: f64 = 1e-3;
const FINE: f64 = 2e-5;

impl Sortie {
    pub fn is_rough(self) -> bool {
        self.finest >= ROUGH
    }
}

const COMPLETE: Sortie = Sortie {
    actions_ahead: ANY,
    runs_ahead: None,
    runs: ANY,
    targets: Servers::ANY,
    grain: 0.0,
    finest: 0.0,
    dealing: Classes,
    defence: Defence::Free,
    each_lot: true,
    is_for_this_turn: false,
};

const fn thorough(actions_ahead: u16, grain: f64) -> Sortie {
    Sortie { actions_ahead, grain, defence: Defence::Eager, each_lot: grain < 1e-5, ..COMPLETE }
}

const fn raid(actions_ahead: u16, runs_ahead: u16, runs: u16, grain: f64, dealing: Dealing) -> Sortie {
    Sortie { runs_ahead: Some(runs_ahead), runs, dealing, ..thorough(actions_ahead, grain) }
}

/// One good run first, then run after run, then runs that are chosen together.
const RAIDS: [Sortie; 11] = [
    raid(1, 1, 1, 1e-4, IgnoringTrashCosts),
    raid(2, 1, 1, 1e-4, IgnoringTrashCosts),
    raid(ANY, 1, 1, 1e-4, IgnoringTrashCosts),
    raid(1, 1, ANY, 1e-3, IgnoringTrashCosts),
    raid(2, 2, 2, 3e-4, IgnoringTrashCosts),
    raid(2, 1, ANY, 3e-4, IgnoringDraws),
    raid(ANY, 1, ANY, 1e-4, IgnoringDraws),
    raid(ANY, 2, 2, 1e-4, IgnoringTrashCosts),
    raid(3, 2, ANY, 5e-5, IgnoringDraws),
    raid(ANY, ANY, ANY, 5e-5, IgnoringDraws),
    raid(ANY, 2, ANY, 5e-6, IgnoringDraws),
];

/// Each `?` in Archives multiplies the work of certifying a run there.
const FEW_IN_ARCHIVES: u64 = 1;

/// The server that looks best may be the one that takes longest, so each kind has a try of its own.
fn raids(state: &State) -> Vec<Sortie> {
    let is_hidden = |id: &_| state.card(*id).zone == Zone::Archives;
    let hidden =
        state.unknowns().filter(is_hidden).fold(0u64, |all, id| all.saturating_add(state.copies(id)));
    let usual = if hidden > FEW_IN_ARCHIVES { Servers::ANY - Servers::ARCHIVES } else { Servers::ANY };
    let mut raids: Vec<Sortie> = RAIDS.iter().map(|&raid| Sortie { targets: usual, ..raid }).collect();
    let kinds = [Servers::RD, Servers::HQ, Servers::ANY - Servers::RD - Servers::HQ - Servers::ARCHIVES];
    let kinds = kinds.into_iter().chain((usual != Servers::ANY).then_some(Servers::ARCHIVES));
    let by_kind = |raid: Sortie, finest| kinds.clone().map(move |targets| Sortie { targets, finest, ..raid });
    let rough = by_kind(RAIDS[0], ROUGH)
        .chain([Sortie { finest: ROUGH, ..RAIDS[3] }])
        .chain(by_kind(RAIDS[1], ROUGH));
    raids.splice(..1, rough.chain(by_kind(RAIDS[1], FINE)));
    raids.extend((usual != Servers::ANY).then_some(RAIDS[5]));
    raids
}

pub fn sorties(state: &State) -> Vec<Sortie> {
    let mut one_turn = match state.asker() {
        Side::Runner => raids(state),
        Side::Corp => vec![thorough(2, 1e-3)],
    };
    let dealing = if state.asker() == Side::Runner { IgnoringAccesses } else { Classes };
    one_turn.extend(
        [thorough(3, 1e-4), thorough(ANY, 1e-4), thorough(ANY, 1e-6)].map(|it| Sortie { dealing, ..it }),
    );
    one_turn.push(COMPLETE);
    if state.turn() != state.asker() || state.turns_left() <= Some(1) {
        return one_turn;
    }
    let hasty = one_turn.into_iter().map(|sortie| Sortie { is_for_this_turn: true, ..sortie });
    let mut all: Vec<Sortie> = hasty.collect();
    all.insert(all.len().min(3), thorough(ANY, 1e-3));
    all.extend([thorough(ANY, 1e-5), COMPLETE]);
    all
}
