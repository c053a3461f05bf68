//! The outcomes of a chance node, with faces that come to the same dealt as one.

use super::{Ply, Pruner};
use crate::cards::{Need, Outlook, Reach};
use crate::shortcuts::Shortcuts;
use dashu_int::UBig;
use netmate_rules::{CardId, Face, Flags, Luck, State, Step, Zone};
use smallvec::SmallVec;

/// How much of a `?` is dealt. Each way gives fewer outcomes than the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Dealing {
    #[default]
    Faces,
    Classes,
    /// The rest are for plans, which may ignore what they like: first the cards that are accessed
    /// and cannot be trashed; then also those that are drawn; then also those that could be trashed.
    IgnoringAccesses,
    IgnoringDraws,
    IgnoringTrashCosts,
}

pub struct Lot {
    pub ply: Ply,
    /// It takes no account of which faces the stand-ins are.
    pub weight: UBig,
    /// Those that it deals.
    pub faces: SmallVec<[Face; 8]>,
}

impl Pruner {
    /// Guard: it is the last turn, and the Runner does not install cards in the Corp's. The guards
    /// for each face are in `cards/classes.rs`.
    pub fn deals_by_class(&self, state: &State, reach: Reach) -> bool {
        let may_begin = |reach: Reach| match reach.outlook {
            Outlook::RestOfRunnerTurn => true,
            Outlook::RestOfCorpTurn => reach.meets(Need::RunnerCardsNeedActions),
            Outlook::Everything => false,
        };
        self.guarded(Shortcuts::CLASSES, reach)
            .is_some_and(|reach| may_begin(reach) || state.stand_ins(state.asker().other()).next().is_some())
    }

    pub fn stand_in(&self, face: Face) -> Option<Face> {
        self.knowledge.stand_in(face, !self.unguarded.contains(Shortcuts::CLASSES))
    }

    /// Whether the card shows a face for which another stands in elsewhere.
    pub fn is_out_of_class(&self, state: &State, id: CardId) -> bool {
        let card = state.card(id);
        card.owner() != state.asker()
            && !card.is(Flags::STAND_IN)
            && self.stand_in(card.face).is_some_and(|stand_in| stand_in != card.face)
    }

    /// Whether a card with this face is passed over when it is drawn or accessed.
    pub fn ignores(&self, state: &State, face: Face, dealing: Dealing) -> bool {
        let def = state.pool().def(face);
        let least = match def.trash_cost {
            _ if def.side == Some(state.asker()) => Dealing::IgnoringDraws,
            Some(_) => Dealing::IgnoringTrashCosts,
            None => Dealing::IgnoringAccesses,
        };
        dealing >= least && self.knowledge.is_dull(face)
    }

    /// A script that names the outcome leaves only that one.
    pub fn lots(&self, state: &State, reach: Reach, dealing: Dealing) -> Vec<Lot> {
        let scripted = self.is_scripted(state).then(|| self.plies(state, reach).list);
        let lots = state.weighted_chances().into_iter().filter_map(|(luck, weight)| {
            let step = Step::Luck(luck);
            let ply = match &scripted {
                Some(plies) => plies.iter().find(|ply| ply.step == step)?.clone(),
                None => Ply { step, bookmark: state.bookmark() },
            };
            Some(Lot { faces: ply.dealt().into_iter().collect(), ply, weight })
        });
        let join = |kept: &mut Lot, other: Lot| {
            kept.weight += other.weight;
            kept.faces.extend(other.faces);
        };
        let dealt = state.being_dealt().map(|id| state.card(id));
        let Some(card) =
            dealt.filter(|card| dealing > Dealing::Faces && scripted.is_none() && card.fit.is_all())
        else {
            return lots.collect();
        };
        // Which of them the deck has lost matters only beside cards that are named in it.
        let is_own = card.owner() == state.asker();
        let is_all_unknown =
            || state.zone(Zone::deck(card.owner())).iter().all(|&id| state.card(id).is_unknown());
        if is_own && dealing < Dealing::IgnoringDraws && is_all_unknown() {
            return self.merge_alike(state, reach, lots, |lot| lot.ply.dealt(), join);
        }
        let can_pass_over = state.can_pass_over()
            && (!is_own || self.draws_are_alike(state))
            && (card.zone != Zone::Archives
                || dealing > Dealing::Classes && !self.knowledge.asks_what_is_in_archives());
        let mut kept: Vec<Lot> = Vec::new();
        for mut lot in lots {
            let is_ignored = self.ignores(state, lot.faces[0], dealing);
            if card.is_passed_over() && !is_ignored {
                continue;
            } else if is_ignored && can_pass_over {
                lot.ply.step = Step::Luck(Luck::PassedOver);
            } else if let Some(stand_in) = self.stand_in(lot.faces[0]).filter(|_| card.zone.is_pile()) {
                lot.ply.step = Step::Luck(Luck::Like(stand_in));
            }
            match kept.iter_mut().find(|other| other.ply == lot.ply) {
                Some(other) => join(other, lot),
                None => kept.push(lot),
            }
        }
        kept
    }

    /// A named card that is shuffled in with the `?` could be told from one that is passed over.
    fn draws_are_alike(&self, state: &State) -> bool {
        state.zone(Zone::deck(state.asker())).iter().all(|&id| !state.card(id).is(Flags::SHUFFLED))
    }
}
