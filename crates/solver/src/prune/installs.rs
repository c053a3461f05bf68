//! Installing, trashing and advancing that can have no effect.

use super::Pruner;
use crate::cards::{Moments, Outlook, Reach, Traits};
use netmate_rules::{CardId, Choices, Destination, Move, Side, State, Types, Zone};

/// Whether it is the Corp's last turn, so that there will be no run, and a credit does it no harm.
fn no_run_is_left(reach: Reach) -> bool {
    reach.outlook == Outlook::RestOfCorpTurn && !reach.any(Traits::OUT_OF_TURN | Traits::CORP_WEALTH_HURTS)
}

/// Guard: no card rewards a smaller rig or a fuller heap; for the Corp, no run is left and no card
/// uses Archives.
///
/// Then a program can as well be trashed later, when its memory is needed, and a Corp card does no
/// harm where it is.
pub(super) fn prune_trashing(state: &State, card: CardId, reach: Reach, choices: &mut Choices) {
    let pointless = match state.card(card).zone {
        Zone::Root => no_run_is_left(reach) && !reach.any(Traits::USES_ARCHIVES),
        // Trashing ice saves credits.
        Zone::Ice => false,
        _ => !reach.any(Traits::SMALLER_RIG_HELPS | Traits::wealth_hurts(Side::Runner)),
    };
    if pointless && choices.contains(&Move::Pass) {
        choices.list.retain(|choice| choice.first == Move::Pass);
    }
}

impl Pruner {
    /// Guard: no run is left.
    ///
    /// Then ice, virus counters, and cards that do nothing in the Corp's turn matter only if some
    /// card in reach pays for them; if none does, a credit is as good as an action spent on them.
    /// And a new remote is as good a home as one with no upgrade that could help.
    pub(super) fn prune_corp_actions(&self, state: &State, reach: Reach, choices: &mut Choices) {
        if !no_run_is_left(reach) {
            return;
        }
        let acts = |card: CardId| {
            let def = state.def(card);
            let needs = self.profiles[state.card(card).face].rez.anywhere;
            def.is(Types::AGENDA) || !def.is(Types::ICE) && needs.contains(Moments::IN_CORP_TURN)
        };
        let counts_remotes = reach.any(Traits::COUNTS_REMOTES);
        choices.list.retain(|choice| match choice.first {
            Move::Install { to: Destination::Ice(server), .. } => {
                reach.any(Traits::ICE_PAYS)
                    || counts_remotes && server.is_remote() && state.ice(server).is_empty()
            }
            Move::Install { card, to: Destination::Root(server) } => {
                let overwrites = reach.any(Traits::USES_ARCHIVES) && !state.root(server).is_empty();
                let fills = counts_remotes && server.is_remote() && state.root(server).is_empty();
                let helped = state
                    .root(server)
                    .iter()
                    .any(|&other| state.def(other).is(Types::UPGRADE) && acts(other));
                let as_good_as_new =
                    !state.server_exists(server) || helped || state.def(card).is(Types::UPGRADE);
                overwrites || fills || reach.any(Traits::ROOTS_PAY) || acts(card) && as_good_as_new
            }
            Move::Advance(card) => acts(card) || reach.any(Traits::ROOTS_PAY),
            Move::Purge => false,
            _ => true,
        });
    }
}
