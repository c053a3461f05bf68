//! Rezzing a card no sooner than it matters.

use super::Pruner;
use super::payment::purses;
use crate::cards::{Moments, Need::*, Reach};
use crate::shortcuts::Shortcuts;
use netmate_rules::{CardId, Choices, Face, Move, Prompt, Side, State, Types, What, Zone};

impl Pruner {
    /// Guard: the Corp's credits are safe in its pool, and a rezzed card is of no use as such.
    ///
    /// Then the Corp loses nothing by waiting for the last window before the card has an effect,
    /// and keeps the choice of not paying at all.
    fn is_time_to_rez(&self, state: &State, reach: Reach, card: CardId, face: Face) -> bool {
        let (def, needs) = (state.pool().def(face), self.knowledge.dossier(face).rez);
        let can_wait =
            reach.meets(CorpWealthIsHarmless | CorpPoolIsSafe | RezzingIsUnheard | RootsAreApproached);
        let replaces_a_copy = || {
            state
                .zone(Zone::Root)
                .iter()
                .any(|&other| state.card(other).face == face && state.is_rezzed(other))
        };
        if def.is(Types::ICE) || !can_wait || def.unique && replaces_a_copy() {
            return true;
        }
        let here =
            !reach.meets(RunsStayPut) || state.run().is_some_and(|run| run.server == state.card(card).server);
        (if here { needs.anywhere | needs.own_server } else { needs.anywhere }).intersects(Moments::of(state))
    }

    pub(super) fn prune_rezzing(&self, state: &State, reach: Reach, choices: &mut Choices) {
        choices.list.retain(|choice| match choice.first {
            Move::Rez(card) => self.is_time_to_rez(state, reach, card, state.card(card).face),
            _ => true,
        });
    }

    /// A quick test that spares working out the moves of a `?` for each face.
    pub fn may_want_to_claim(&self, state: &State, reach: Reach, card: CardId, face: Face) -> bool {
        let Prompt::Window { may_score, .. } = state.prompt() else { return true };
        let def = state.pool().def(face);
        let affordable = || {
            def.cost <= Some(state.credits(Side::Corp))
                || purses(state, Side::Corp).next().is_some()
                || !def.rez_ways.is_empty()
                || state.hooks().costs.contains(What::Rezzed)
        };
        let is_timely = |reach| self.is_time_to_rez(state, reach, card, face);
        state.card(card).fit.intersects(def.fit())
            && if def.is(Types::AGENDA) {
                may_score
            } else {
                self.guarded(Shortcuts::LATE_REZZING, reach).is_none_or(is_timely) && affordable()
            }
    }
}
