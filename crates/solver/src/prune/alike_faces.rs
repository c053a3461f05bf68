//! Faces that a `?` can have which come to the same for the rest of the game.

use super::Pruner;
use crate::Shortcuts;
use crate::cards::{Moments, Outlook, Reach, Traits};
use netmate_rules::{Face, Side, State, Types, Uses, Zone};

/// Faces of one class can change places with no effect on who wins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Own(Face),
    /// It will never be played or installed to any effect; this is all that can be asked about it.
    Idle(Types, bool),
}

impl Pruner {
    /// Guard: it is the last turn, and no card in reach could put such a card to use.
    pub fn class_of(&self, state: &State, reach: Reach, face: Face) -> Class {
        let (def, profile) = (self.profiles.pool.def(face), &self.profiles[face]);
        let clear_of = |traits: Traits| !reach.any(traits | Traits::OUT_OF_TURN);
        let idle = match (reach.outlook, def.side) {
            _ if !self.uses(Shortcuts::ALIKE_FACES) || self.is_scripted(state) => false,
            (Outlook::RestOfCorpTurn, Some(Side::Runner)) => clear_of(Traits::RUNNER_INSTALLS),
            (Outlook::RestOfCorpTurn, Some(Side::Corp)) if def.is(Types::ICE) => {
                clear_of(Traits::ICE_PAYS | Traits::CORP_WEALTH_HURTS)
                    && !def.hooks.has(Uses::FROM_HAND | Uses::BUSY_ICE)
            }
            (Outlook::RestOfCorpTurn, Some(Side::Corp)) if def.is(Types::ASSET) => {
                clear_of(Traits::ROOTS_PAY | Traits::CORP_WEALTH_HURTS | Traits::REZZED_MATTERS)
                    && !profile.rez.anywhere.contains(Moments::IN_CORP_TURN)
            }
            (Outlook::RestOfRunnerTurn, Some(Side::Runner)) => {
                clear_of(Traits::RUNNER_INSTALLS | Traits::GAINS_CLICKS | Traits::USES_HEAP)
                    && profile.clicks_to_matter > state.clicks(Side::Runner)
            }
            (Outlook::RestOfRunnerTurn, Some(Side::Corp)) => {
                // Which ice has turned up changes what the facedown ice can be.
                let never_met = || {
                    clear_of(Traits::CORP_INSTALLS | Traits::SWAPS_ICE | Traits::REACHES_ROOTS)
                        && state.zone(Zone::Ice).iter().all(|&ice| !state.card(ice).is_unknown())
                        && state.being_dealt().is_some_and(|card| state.card(card).zone != Zone::Ice)
                };
                def.trash_cost.is_none()
                    && clear_of(Traits::TRASHES_ANYTHING)
                    && (def.is(Types::OPERATION) || def.is(Types::ICE) && never_met())
            }
            _ => false,
        };
        let odd_cost = reach.outlook == Outlook::RestOfRunnerTurn
            && def.side == Some(Side::Runner)
            && def.cost.is_some_and(|cost| cost % 2 == 1);
        if idle { Class::Idle(def.kind, odd_cost) } else { Class::Own(face) }
    }

    /// Keeps the first item of each class, and merges the others into it.
    pub fn merge_alike<T>(
        &self,
        state: &State,
        reach: Reach,
        items: impl IntoIterator<Item = T>,
        face: impl Fn(&T) -> Option<Face>,
        merge: impl Fn(&mut T, T),
    ) -> Vec<T> {
        let (mut classes, mut kept) = (Vec::new(), Vec::new());
        for item in items {
            let class = face(&item).map(|face| self.class_of(state, reach, face));
            match classes.iter().position(|known| class.is_some() && *known == class) {
                Some(index) => merge(&mut kept[index], item),
                None => {
                    classes.push(class);
                    kept.push(item);
                }
            }
        }
        kept
    }
}
