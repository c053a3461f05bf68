//! Rezzing a card no sooner than it matters.

use super::Pruner;
use crate::Shortcuts;
use crate::cards::{Moments, Reach, Traits};
use netmate_rules::{CardId, Face, Prompt, Side, State, Types, Zone};

impl Pruner {
    /// Guard: the Corp's credits are safe in its pool, and a rezzed card is of no use as such.
    ///
    /// Then the Corp loses nothing by waiting for the last window before the card has an effect,
    /// and keeps the choice of not paying at all.
    pub(super) fn is_time_to_rez(&self, state: &State, reach: Reach, card: CardId, face: Face) -> bool {
        let (def, needs) = (self.profiles.pool.def(face), self.profiles[face].rez);
        let unsafe_to_wait =
            Traits::CORP_WEALTH_HURTS | Traits::DRAINS_CORP | Traits::REZZED_MATTERS | Traits::REACHES_ROOTS;
        let replaces_a_copy = || {
            state
                .zone(Zone::Root)
                .iter()
                .any(|&other| state.card(other).face == face && state.is_rezzed(other))
        };
        if !self.uses(Shortcuts::LATE_REZZING)
            || def.is(Types::ICE)
            || reach.any(unsafe_to_wait)
            || def.unique && replaces_a_copy()
        {
            return true;
        }
        let here = reach.any(Traits::REDIRECTS)
            || state.run().is_some_and(|run| run.server == state.card(card).server);
        (if here { needs.anywhere | needs.own_server } else { needs.anywhere }).intersects(Moments::of(state))
    }

    /// A quick test that spares working out the moves of a `?` for each face.
    pub fn may_want_to_claim(&self, state: &State, reach: Reach, card: CardId, face: Face) -> bool {
        let Prompt::Window { may_score, .. } = state.prompt() else { return true };
        let def = self.profiles.pool.def(face);
        let affordable = reach.any(Traits::REZZED_MATTERS)
            || def.cost <= Some(state.credits(Side::Corp))
            || !def.rez_ways.is_empty()
            || def.hooks.modifiers != 0;
        state.card(card).fit.intersects(def.fit())
            && if def.is(Types::AGENDA) {
                may_score
            } else {
                affordable && self.is_time_to_rez(state, reach, card, face)
            }
    }
}
