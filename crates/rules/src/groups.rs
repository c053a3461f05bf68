//! "Those cards": what an ability keeps track of for as long as it is at work.

use crate::{CardId, State, Zone};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Member {
    /// With none, it is the last ice that was encountered in the run.
    pub source: CardId,
    pub card: CardId,
    /// Where it lies or is about to. Once it leaves, it is another card (rule_no_memory).
    pub zone: Zone,
}

impl State {
    pub(crate) fn is_member(&self, source: CardId, card: CardId) -> bool {
        self.groups.contains(&Member { source, card, zone: self.board[card].zone })
    }

    pub(crate) fn in_same_groups(&self, a: CardId, b: CardId) -> bool {
        self.groups.iter().all(|it| self.is_member(it.source, a) == self.is_member(it.source, b))
    }

    pub(crate) fn enlist(&mut self, source: CardId, card: CardId, zone: Zone) {
        let member = Member { source, card, zone };
        if let Err(index) = self.groups.binary_search(&member) {
            self.groups.insert(index, member);
        }
    }

    pub(crate) fn disband(&mut self, source: CardId) {
        self.groups.retain(|member| member.source != source);
    }

    /// Drops the groups of the abilities that have finished.
    pub(crate) fn disband_finished(&mut self) {
        let mut groups = std::mem::take(&mut self.groups);
        groups.retain(|it| !it.source.is_some() || self.cards_at_work().any(|card| card == it.source));
        self.groups = groups;
    }
}
