//! Faces that a `?` can have which come to the same for the rest of the game.

use super::Pruner;
use crate::cards::{Moments, Need::*, Outlook, Reach};
use crate::shortcuts::Shortcuts;
use netmate_rules::key::Key;
use netmate_rules::{Face, Side, State, Types, Zone};

/// Faces of one class can change places with no effect on who wins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Own(Face),
    /// It will never be played or installed to any effect; this is all that can be asked about it.
    Idle(Key),
}

impl Pruner {
    /// Guard: it is the last turn, and no card in reach could put such a card to use.
    pub fn class_of(&self, state: &State, reach: Reach, face: Face) -> Class {
        let Some(reach) = self.guarded(Shortcuts::ALIKE_FACES, reach).filter(|_| !self.is_scripted(state))
        else {
            return Class::Own(face);
        };
        let (def, profile) = (state.pool().def(face), self.knowledge.under(reach.outlook).of(face));
        let idle = match (reach.outlook, def.side) {
            _ if profile.works_unrezzed => false,
            (Outlook::RestOfCorpTurn, _) if !reach.meets(NoRunsAreMade) => false,
            (Outlook::RestOfCorpTurn, Some(Side::Runner)) => reach.meets(RunnerCardsNeedActions),
            (Outlook::RestOfCorpTurn, Some(Side::Corp)) if def.is(Types::ICE) => {
                reach.meets(IceIsIdle | CorpWealthIsHarmless) && !profile.has_abilities
            }
            (Outlook::RestOfCorpTurn, Some(Side::Corp)) if def.is(Types::ASSET) => {
                reach.meets(RootsAreIdle | CorpWealthIsHarmless | RezzingIsUnheard)
                    && !self.knowledge.dossier(face).rez.anywhere.contains(Moments::IN_CORP_TURN)
            }
            (Outlook::RestOfRunnerTurn, Some(Side::Runner)) => {
                reach.meets(RunnerCardsNeedActions | ClicksAreFixed | HeapIsUnread)
                    && profile.clicks_to_matter > state.clicks(Side::Runner)
            }
            (Outlook::RestOfRunnerTurn, Some(Side::Corp)) => {
                // Which ice has turned up changes what the facedown ice can be.
                let never_met = || {
                    state.zone(Zone::Ice).iter().all(|&ice| !state.card(ice).is_unknown())
                        && state.being_dealt().is_some_and(|card| state.card(card).zone != Zone::Ice)
                };
                def.trash_cost.is_none()
                    && reach.meets(CorpCardsNeedActions)
                    && (def.is(Types::OPERATION) || def.is(Types::ICE) && never_met())
            }
            _ => false,
        };
        if idle { Class::Idle(profile.looks) } else { Class::Own(face) }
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
