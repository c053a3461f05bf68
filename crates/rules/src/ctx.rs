//! What an ability's words refer to while it resolves.

use crate::CardId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ctx {
    pub this: CardId,
    pub it: CardId,
    pub other: CardId,
    /// The instruction is being carried out to pay a cost.
    pub as_cost: bool,
    pub n: u64,
}

impl Ctx {
    pub const NONE: Ctx = Ctx::of(CardId::NONE);

    pub const fn of(this: CardId) -> Ctx {
        Ctx { this, it: CardId::NONE, other: CardId::NONE, as_cost: false, n: 0 }
    }

    pub fn about(self, it: CardId) -> Ctx {
        Ctx { it, other: self.it, ..self }
    }

    pub fn noting(self, n: u64) -> Ctx {
        Ctx { n, ..self }
    }

    pub(crate) fn paying(self) -> Ctx {
        Ctx { as_cost: true, ..self }
    }
}
