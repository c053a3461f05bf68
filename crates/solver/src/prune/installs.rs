//! Installing, trashing and advancing that can have no effect.

use crate::cards::{Moments, Need::*, Outlook, Reach, View};
use netmate_rules::{CardId, Choices, Destination, Move, State, Types, Zone};

/// Whether it is the Corp's last turn, so that there will be no run, and a credit does it no harm.
fn no_run_is_left(reach: Reach) -> bool {
    reach.outlook == Outlook::RestOfCorpTurn && reach.meets(NoRunsAreMade | CorpWealthIsHarmless)
}

/// Whether the Corp could gain by trashing this card of its own, once no run is left.
fn is_worth_trashing(state: &State, view: View, reach: Reach, card: CardId) -> bool {
    let profile = view.of(state.card(card).face);
    !reach.meets(TrashingIsUnheard | ArchivesIsUnread)
        || profile.works_unrezzed
        || profile.may_hinder && state.card(card).is_faceup()
        || state.guests(card).next().is_some()
}

/// Guard: no card rewards a smaller rig or a fuller heap; for the Corp, no run is left and nothing
/// follows from the trashing.
///
/// Then a program can as well be trashed later, when its memory is needed, and a Corp card does no
/// harm where it is.
pub(super) fn prune_trashing(state: &State, view: View, card: CardId, reach: Reach, choices: &mut Choices) {
    let is_pointless = |trashed| match state.card(card).zone {
        Zone::Root => no_run_is_left(reach) && !is_worth_trashing(state, view, reach, trashed),
        // Trashing ice saves credits.
        Zone::Ice => false,
        _ => {
            let is_harmless = || {
                !view.of(state.card(trashed).face).whole.contains(ProgramsAreAssets)
                    && state.guests(trashed).next().is_none()
            };
            reach.meets(ProgramsAreUncounted | RunnerWealthIsHarmless)
                && (reach.meets(ProgramsAreAssets) || is_harmless())
        }
    };
    if choices.contains(&Move::Pass) {
        choices.list.retain(|choice| !choice.first.subject().is_some_and(is_pointless));
    }
}

/// Guard: no run is left, and one action is as good as another.
///
/// Then ice, virus counters, and cards that do nothing in the Corp's turn matter only if some
/// card in reach pays for them; if none does, a credit is as good as an action spent on them.
/// And a new remote is as good a home as one with no upgrade that could help.
pub(super) fn prune_corp_actions(state: &State, view: View, reach: Reach, choices: &mut Choices) {
    if !no_run_is_left(reach) || !reach.meets(ActionsAreAlike) || !choices.contains(&Move::Credit) {
        return;
    }
    let acts = |card: CardId| {
        let (def, face) = (state.def(card), state.card(card).face);
        let when_rezzed = match def.is(Types::ICE) {
            true => view.of(face).has_abilities,
            false => view.knowledge.dossier(face).rez.anywhere.contains(Moments::IN_CORP_TURN),
        };
        def.is(Types::AGENDA) || view.of(face).works_unrezzed || when_rezzed
    };
    let is_idle = |card| {
        !acts(card) && reach.meets(if state.def(card).is(Types::ICE) { IceIsIdle } else { RootsAreIdle })
    };
    // Installing among these cards could change what is counted, or be a way to trash one.
    let stirs = |cards: &[CardId]| match cards {
        [] => !reach.meets(ServersAreUncounted),
        _ => cards.iter().any(|&card| is_worth_trashing(state, view, reach, card)),
    };
    let new_home = Destination::Root(state.new_remote());
    let can_move_house = reach.meets(RootsAreIdle | IceIsIdle | ServersAreUncounted);
    let with_new_home: smallvec::SmallVec<[CardId; 8]> = choices
        .list
        .iter()
        .filter_map(|choice| match choice.first {
            Move::Install { card, to }
                if can_move_house && to == new_home && !state.def(card).is(Types::UPGRADE) =>
            {
                Some(card)
            }
            _ => None,
        })
        .collect();
    choices.list.retain(|choice| match choice.first {
        Move::Install { card, to: Destination::Ice(server) } => !is_idle(card) || stirs(state.ice(server)),
        Move::Install { card, to: to @ Destination::Root(server) } => {
            let helps = |&other: &CardId| state.def(other).is(Types::UPGRADE) && acts(other);
            let is_second_best =
                to != new_home && with_new_home.contains(&card) && !state.root(server).iter().any(helps);
            !is_idle(card) && !is_second_best || stirs(state.root(server))
        }
        Move::Advance(card) => !is_idle(card),
        Move::Purge => !reach.meets(PurgingIsIdle),
        _ => true,
    });
}
