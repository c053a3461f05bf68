//! Installing and trashing that can have no effect.

use crate::cards::{Outlook, Reach, Traits};
use netmate_rules::{Choices, Move, Side, State, Types};

/// Guard: no card rewards a smaller rig or a fuller heap, nor, in the Corp's last turn, cares what
/// is installed or in Archives.
///
/// Then a program can as well be trashed later, when its memory is needed. And in that last turn
/// the cards in a root do no harm where they are.
pub(super) fn prune_trashing(side: Side, reach: Reach, choices: &mut Choices) {
    let pointless = match side {
        Side::Runner => !reach.any(Traits::SMALLER_RIG_HELPS | Traits::RUNNER_WEALTH_HURTS),
        Side::Corp => board_is_idle(reach),
    };
    if pointless && choices.contains(&Move::Pass) {
        choices.list.retain(|choice| choice.first == Move::Pass);
    }
}

/// Credits saved by trashing ice could still matter, so ice must not be installable by an ability.
fn board_is_idle(reach: Reach) -> bool {
    let busy = Traits::BOARD_MATTERS
        | Traits::USES_ARCHIVES
        | Traits::CORP_INSTALLS
        | Traits::OUT_OF_TURN
        | Traits::CORP_WEALTH_HURTS;
    reach.outlook == Outlook::RestOfCorpTurn && !reach.any(busy)
}

/// Guard: it is the Corp's last turn, so there will be no run, and no card cares what is installed.
///
/// Then taking a credit is no worse than installing ice.
pub(super) fn prune_corp_actions(state: &State, reach: Reach, choices: &mut Choices) {
    if board_is_idle(reach) {
        choices.list.retain(
            |choice| !matches!(choice.first, Move::Install { card, .. } if state.def(card).is(Types::ICE)),
        );
    }
}
